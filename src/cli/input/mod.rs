//! The files that a command reads, and the options for that.

pub(crate) mod cases;
pub(crate) mod framing;
pub(crate) mod idle;
pub(crate) mod job;
pub(crate) mod many_inputs;
pub(crate) mod one_input;
pub(crate) mod reading;
pub(crate) mod sources;
pub(crate) mod stack;
pub(crate) mod work;
