//! The mathematics: exact, with no terminal and no I/O.
//!
//! Start from a set of [`Generators`] S = {s₁ < … < sₜ} and build its [`Semigroup`].
//! Those take generators up to 10⁷, and [`big`] takes any.
//! The paper's Algorithms 1 to 4 stand as printed in [`paper`]. Everything else is a fast
//! method, proved in `docs/mathematics.md` and tested against a naive version.
//!
//! ```
//! use apery::algorithm::{Generators, Semigroup, Verdict};
//!
//! let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
//! assert_eq!(semigroup.verdict(), Verdict::FailsAt(28));
//! assert_eq!(semigroup.greedy(28)?.counts(), [6, 0, 1]);
//! assert_eq!(semigroup.minimal(28)?.counts(), [0, 4, 0]);
//! # Ok::<(), apery::algorithm::Error>(())
//! ```

pub mod big;
mod budget;
mod coins;
pub(crate) mod description;
mod direction;
mod engine;
mod extent;
pub(crate) mod family;
pub(crate) mod invariants;
mod lattice;
pub(crate) mod limits;
mod monitor;
pub(crate) mod number;
mod operation;
pub mod paper;
mod payment;
mod tables;

#[cfg(test)]
pub(crate) mod tests;

pub use tables::factorization::{Factorization, Term};
pub use tables::failures::{Density, Failures};
pub use tables::generators::{Error, Generators};
pub use tables::semigroup::{Semigroup, Witness};
pub use tables::verdict::{Verdict, three_generator_test};

pub(crate) use budget::{Answer, Budget, Progress, Unknown};
pub(crate) use coins::{Coins, CoinsError};
pub(crate) use direction::Direction;
pub(crate) use engine::comparison::{BetterStart, Comparison, Payments};
pub(crate) use engine::landmarks::{self, Stretch};
pub(crate) use engine::semigroup::NumericalSemigroup;
pub(crate) use engine::variation::Variation;
pub(crate) use engine::wrong_turn::{Choice, WrongTurn};
pub(crate) use extent::Extent;
pub(crate) use lattice::rule::Rule;
#[cfg(test)]
pub(crate) use monitor::Monitor;
pub(crate) use number::{Integer, Natural};
pub(crate) use operation::{Operation, OperationError};
pub(crate) use paper::trace;
pub(crate) use payment::{Payment, Stack};
pub(crate) use tables::census::{self, Census};
pub(crate) use tables::genus::ByGenus;
