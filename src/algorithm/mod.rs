//! The mathematics: exact, with no terminal and no I/O.
//!
//! Start from a set of [`Generators`] S = {s₁ < … < sₜ} and build its [`Semigroup`].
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

mod apery_set;
mod arithmetic;
mod census;
mod comparison;
mod early_search;
mod error;
mod factorization;
mod factorizations;
mod failures;
mod generators;
mod greedy;
mod jumps;
mod lazy_tables;
pub(crate) mod limits;
mod minimal;
mod monitor;
pub mod paper;
mod pareto_sweep;
mod prefix_tables;
mod residue_set;
mod residue_table;
mod round_robin;
mod semigroup;
mod staircase;
mod three_generators;
pub(crate) mod trace;
mod variation;
mod verdict;
mod witness;

#[cfg(test)]
pub(crate) mod tests;

pub use error::Error;
pub use factorization::{Factorization, Term};
pub use failures::{Density, Failures};
pub use generators::Generators;
pub use semigroup::Semigroup;
pub use three_generators::three_generator_test;
pub use verdict::Verdict;
pub use witness::Witness;

pub(crate) use census::Census;
pub(crate) use comparison::{Comparison, Payments};
pub(crate) use lazy_tables::{Table, Unknown};
pub(crate) use monitor::Monitor;
pub(crate) use variation::Direction;
