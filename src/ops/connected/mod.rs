//! Connected regions.

mod bitmap;
pub(crate) mod components;
pub(crate) mod connectivity;
pub(crate) mod disjoint_sets;
pub(crate) mod holes;
pub(crate) mod links;
pub(super) mod sieve;
