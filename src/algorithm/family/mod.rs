//! Verdicts on whole families of sets.
//!
//! For polynomials in n, `guess` interpolates the rules of each class of n, and `checker` proves or
//! refuses them. Any other family is only observed.

mod checker;
mod claim;
mod coprime;
mod guess;
mod pattern;
mod polynomial;
mod study;
#[cfg(test)]
mod tests;

pub use checker::{Class, Reason};
pub use claim::{Formulas, PolynomialRule};
pub use pattern::{Finding, Pattern};
pub use polynomial::Polynomial;
pub use study::{Members, Observation, Study, Theorem};
