//! Algorithms 1 to 4 of arXiv:2412.10884, as printed.
//!
//! They are here to be read, and to test the fast methods of [`Semigroup`](super::Semigroup)
//! against. Indices count from 0, so `s[0]` is the paper's s₁.

mod algorithm_1;
mod algorithm_2;
mod algorithm_3;
mod algorithm_4;
pub(crate) mod trace;

pub use algorithm_1::{PlainPayment, algorithm_1};
pub use algorithm_2::algorithm_2;
pub use algorithm_3::algorithm_3;
pub use algorithm_4::algorithm_4;
