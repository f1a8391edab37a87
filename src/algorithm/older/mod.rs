//! What is kept for programs that were written against the first releases.
//!
//! Each type is a thin layer over [`NumericalSemigroup`](super::NumericalSemigroup), and keeps the path
//! that it was released under.

pub mod big;
pub mod paper;
pub mod small;
pub mod verdict;
