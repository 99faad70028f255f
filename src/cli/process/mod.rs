//! Threads, memory, messages and the exit status.

pub(crate) mod batch;
pub(crate) mod console;
pub(crate) mod failure;
pub(crate) mod memory;
