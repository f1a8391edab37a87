//! The results that the commands write and the explorer shows. Each is worked out here, once.

mod check;
mod gap_listing;
mod grounds;
mod invariants;
mod row;
mod summary;
mod tally;

pub use check::{Check, Reason};
pub use gap_listing::{Amounts, GapListing};
pub use grounds::Grounds;
pub use invariants::{Invariant, InvariantEntry, Invariants, SetInvariants};
pub use row::Row;
pub use summary::{Effort, Summary};
pub use tally::{Tally, Verdicts};

use super::budget::NEGATIVE;
use super::number::Amount;
use super::{Budget, Comparison, Natural, NumericalSemigroup};

impl NumericalSemigroup {
    /// The verdict with its reason or its counterexamples, and the facts of [`summary`](Self::summary).
    ///
    /// ```
    /// # use apery::{Budget, NumericalSemigroup};
    /// let coins = NumericalSemigroup::generated_by([3, 7, 10])?;
    /// let check = coins.check(apery::Effort::Quick, &Budget::default());
    /// assert_eq!(check.failures?.starts(), [28, 35, 42]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn check(&self, effort: Effort, budget: &Budget) -> Check {
        Check::of(self, effort, budget)
    }

    /// The verdict, F, the genus, the critical range and the minimal generators together.
    ///
    /// ```
    /// # use apery::{Budget, NumericalSemigroup};
    /// let coins = NumericalSemigroup::generated_by([3, 7, 10])?;
    /// let summary = coins.summary(apery::Effort::Quick, &Budget::default());
    /// assert_eq!(summary.counterexample().unwrap().comparison.k, 28_u8.into());
    /// assert_eq!(summary.extent?.genus, 6_u8.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn summary(&self, effort: Effort, budget: &Budget) -> Summary {
        let first_failure =
            self.first_failure(budget).map(|first| first.map(|k| self.row(k, budget)));
        Summary { first_failure, ..Summary::without_verdict(self, effort, budget) }
    }

    /// Greedy beside minimal at `k`, and whether `k` is a witness. Each part that is not known says why.
    ///
    /// A negative `k` gives a row at 0 of which nothing is known.
    ///
    /// ```
    /// # use apery::{Budget, NumericalSemigroup};
    /// let coins = NumericalSemigroup::generated_by([3, 7, 10])?;
    /// let row = coins.row(28, &Budget::default());
    /// assert_eq!(row.comparison.paid().unwrap().excess(), Some(3_u8.into()));
    /// assert_eq!(row.witness?.map(|start| start.index), Some(1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn row<K>(&self, k: impl Amount<K>, budget: &Budget) -> Row {
        let comparison = match k.amount() {
            Some(k) => Comparison::at(self, &k, budget),
            None => Comparison { k: Natural::ZERO, payments: Err(NEGATIVE) },
        };
        Row { coins: self.coins().clone(), witness: comparison.witness(self, budget), comparison }
    }

    /// All the factorization [`invariants`](crate::invariants) together, and four of the gaps and generators.
    ///
    /// ```
    /// # use apery::{Budget, NumericalSemigroup};
    /// let boxes = NumericalSemigroup::generated_by([6, 9, 20])?;
    /// let all = boxes.invariants(&Budget::default());
    /// assert_eq!(all.betti_elements?, [18_u8.into(), 60_u8.into()]);
    /// assert_eq!(all.catenary_degree?, 7_u8.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn invariants(&self, budget: &Budget) -> Invariants {
        Invariants::among(Invariant::ALL, self, budget)
    }
}
