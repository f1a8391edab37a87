//! The nearest amounts that can be paid.

use crate::algorithm::engine::landmarks::{gap_run, gap_run_among_few};
use crate::algorithm::number::word;
use crate::algorithm::{Answer, Budget, Direction, Natural, NumericalSemigroup, Stretch};

/// The steps that each part of a run of gaps is counted as, for each coin.
const PART_WORK: u64 = 1000;

impl NumericalSemigroup {
    /// The largest amount up to `k` that can be paid. It is `k` itself unless that is a gap.
    ///
    /// # Errors
    ///
    /// [`Unknown`](crate::Unknown) past the budget, which a set with a table never is. That takes O(s₁) look-ups.
    ///
    /// ```
    /// # use apery::{Budget, NumericalSemigroup};
    /// let coins = NumericalSemigroup::generated_by([6, 9, 20])?;
    /// assert_eq!(coins.payable_at_most(43_u8, &Budget::default())?, 42_u8.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn payable_at_most(&self, k: impl Into<Natural>, budget: &Budget) -> Answer<Natural> {
        self.nearest_payable(k.into(), Direction::Backward, budget)
    }

    /// The least amount from `k` on that can be paid.
    ///
    /// # Errors
    ///
    /// As for [`payable_at_most`](Self::payable_at_most).
    ///
    /// ```
    /// # use apery::{Budget, NumericalSemigroup};
    /// let coins = NumericalSemigroup::generated_by([6, 9, 20])?;
    /// assert_eq!(coins.payable_at_least(1_u8, &Budget::default())?, 6_u8.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn payable_at_least(&self, k: impl Into<Natural>, budget: &Budget) -> Answer<Natural> {
        self.nearest_payable(k.into(), Direction::Forward, budget)
    }

    fn nearest_payable(
        &self,
        mut k: Natural,
        direction: Direction,
        budget: &Budget,
    ) -> Answer<Natural> {
        if let (Some(tables), Some(gap)) = (&self.tables, word(&k))
            && !self.contains(&k, budget)?
            && gap_run_among_few(self.coins(), &k, budget)?.is_none()
        {
            let table = tables.apery(budget)?;
            budget.announce(tables.generators.smallest())?;
            // A multiple of s₁ is never further away than that.
            let mut beside =
                (1..=tables.generators.smallest()).map(|distance| direction.moved(gap, distance));
            return Ok(beside.find(|&amount| table.contains(amount)).unwrap_or_default().into());
        }
        budget.shared(|| {
            while let Some(gaps) = self.gaps_around(&k, budget)? {
                budget.spend(PART_WORK * self.coins().len() as u64)?;
                k = match direction {
                    Direction::Backward => gaps.first - 1_u8,
                    Direction::Forward => gaps.last + 1_u8,
                };
            }
            Ok(k)
        })
    }

    fn gaps_around(&self, k: &Natural, budget: &Budget) -> Answer<Option<Stretch>> {
        if self.contains(k, budget)? {
            return Ok(None);
        }
        gap_run_among_few(self.coins(), k, budget)?
            .map_or_else(|| gap_run(self, k, budget), |all| Ok(Some(all)))
    }
}
