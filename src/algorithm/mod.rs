//! The mathematics: exact, with no terminal and no I/O.
//!
//! [`NumericalSemigroup`] is the engine, and the crate's root names all that goes with it.
//!
//! The types of the first releases are thin layers over it. They keep working, but are left out of
//! this documentation, since they can do nothing that it cannot.

mod budget;
mod coins;
pub(crate) mod cost;
pub(crate) mod description;
mod direction;
mod engine;
mod extent;
pub(crate) mod family;
pub(crate) mod formula;
pub mod invariants;
mod lattice;
mod lazy;
pub(crate) mod limits;
mod listed;
pub(crate) mod number;
mod older;
mod operation;
mod outcome;
pub mod paper;
mod part;
mod payment;
mod questions;
pub(crate) mod random;
mod results;
mod tables;
pub(crate) mod why;

#[cfg(test)]
pub(crate) mod tests;

pub use budget::{Answer, Budget, Progress, Unknown};
pub use coins::{Coins, CoinsError};
pub use engine::semigroup::NumericalSemigroup;
pub use engine::turn::Method;
pub use lattice::rule::Rule;
pub use number::{Amount, Integer, Natural, Rational, Whole};
pub use operation::{Operation, OperationError};
pub use payment::{Payment, Stack};
pub use tables::failures::{Density, Failures};
pub use tables::generators::Error;

pub(crate) use budget::Activity;
#[cfg(test)]
pub(crate) use budget::HURRIED_STEPS;
pub(crate) use direction::Direction;
pub use engine::comparison::{BetterStart, Comparison, Payments};
pub(crate) use engine::landmarks;
pub use engine::landmarks::Stretch;
pub(crate) use engine::methods::coin_one::OnePoint;
pub(crate) use engine::methods::narrow::Spread;
pub(crate) use engine::variation::Variation;
pub(crate) use engine::wrong_turn::{Choice, WrongTurn};
pub use extent::Extent;
pub(crate) use listed::listed;
pub use paper::PlainGreedy;
pub(crate) use paper::trace;
pub(crate) use part::Part;
pub use questions::Repairs;
pub(crate) use results::{
    Amounts, GapListing, Grounds, Invariant, InvariantEntry, SetInvariants, Tally, Verdicts,
};
pub use results::{Check, Effort, Invariants, Reason, Row, Summary};
pub(crate) use tables::census;
pub(crate) use tables::genus::ByGenus;

#[doc(hidden)]
pub use {
    older::big,
    older::small::{Semigroup, Witness},
    older::verdict::{Verdict, three_generator_test},
    tables::factorization::{Factorization, Term},
    tables::generators::Generators,
};
