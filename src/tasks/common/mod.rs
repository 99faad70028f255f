//! What the tasks share with each other and with the front ends.

pub mod advice;
pub mod files;
pub mod format;
pub mod frames;
pub mod keywords;
pub mod values;
