//! One field from several, or from objects.

pub(crate) mod objects;
pub(crate) mod paint;
pub(crate) mod set;
pub(crate) mod sum;
