//! The mathematics: exact, with no terminal and no I/O.
//!
//! [`NumericalSemigroup`] is the engine, which the program uses too. Two thin layers over it need no
//! [`Budget`]: [`Semigroup`] for [`Generators`] up to 10⁷, in machine words, and [`big::Semigroup`].
//! The paper's Algorithms 1 to 4 stand as printed in [`paper`].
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

mod budget;
mod coins;
pub(crate) mod description;
mod direction;
mod engine;
mod extent;
pub(crate) mod family;
pub mod invariants;
mod lattice;
mod lazy;
pub(crate) mod limits;
pub(crate) mod number;
mod older;
mod operation;
mod outcome;
pub mod paper;
mod payment;
mod tables;
pub(crate) mod why;

#[cfg(test)]
pub(crate) mod tests;

pub use budget::{Answer, Budget, Progress, Unknown};
pub use coins::{Coins, CoinsError};
pub use engine::semigroup::NumericalSemigroup;
pub use lattice::rule::Rule;
pub use number::{Integer, Natural, Rational, Whole};
pub use older::big;
pub use older::small::{Semigroup, Witness};
pub use older::verdict::{Verdict, three_generator_test};
pub use operation::{Operation, OperationError};
pub use payment::{Payment, Stack};
pub use tables::factorization::{Factorization, Term};
pub use tables::failures::{Density, Failures};
pub use tables::generators::{Error, Generators};

pub(crate) use budget::Activity;
#[cfg(test)]
pub(crate) use budget::HURRIED_STEPS;
pub(crate) use direction::Direction;
pub(crate) use engine::comparison::{BetterStart, Comparison, Payments};
pub(crate) use engine::landmarks::{self, Stretch};
pub(crate) use engine::methods::narrow::Spread;
pub(crate) use engine::variation::Variation;
pub(crate) use engine::wrong_turn::{Choice, WrongTurn};
pub(crate) use extent::Extent;
pub(crate) use paper::trace;
pub(crate) use tables::census::{self, Census};
pub(crate) use tables::genus::ByGenus;
