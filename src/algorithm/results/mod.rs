//! The results that the commands write and the explorer shows. Each is worked out here, once.

mod check;
mod row;
mod summary;

pub use check::{Check, Reason};
pub use row::Row;
pub use summary::{Effort, Summary};
