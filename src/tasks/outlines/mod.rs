//! `boundary`, `chaincode` and `mpp`.

mod boundary;
mod curves;
mod grouping;

pub use boundary::Boundary;
pub use curves::{Chaincode, Mpp};
