//! Whether a set is still greedy when its largest coins are left out.

use crate::algorithm::{Answer, Budget, Coins, NumericalSemigroup};

impl NumericalSemigroup {
    /// The verdict on each prefix {s₁, …, sᵢ}, after dividing it by its gcd. Takes t verdicts.
    ///
    /// # Errors
    ///
    /// [`Unknown`](crate::Unknown) if they pass the budget together.
    ///
    /// ```
    /// # use apery::{Budget, NumericalSemigroup};
    /// let coins = NumericalSemigroup::generated_by([1, 2, 4, 5, 8])?;
    /// assert_eq!(coins.prefixes(&Budget::default())?, [true, true, true, false, true]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn prefixes(&self, budget: &Budget) -> Answer<Vec<bool>> {
        budget.shared(|| {
            (1..=self.coins().len()).map(|length| self.is_prefix_greedy(length, budget)).collect()
        })
    }

    /// Whether all its [`prefixes`](Self::prefixes) are greedy. It stops at the first that is not.
    ///
    /// # Errors
    ///
    /// As for [`prefixes`](Self::prefixes).
    ///
    /// ```
    /// # use apery::{Budget, NumericalSemigroup};
    /// let coins = NumericalSemigroup::generated_by([1, 2, 4, 5, 8])?;
    /// assert!(!coins.is_totally_greedy(&Budget::default())?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn is_totally_greedy(&self, budget: &Budget) -> Answer<bool> {
        let mut verdicts =
            (1..=self.coins().len()).map(|length| self.is_prefix_greedy(length, budget));
        budget.shared(|| verdicts.find(|verdict| *verdict != Ok(true)).unwrap_or(Ok(true)))
    }

    fn is_prefix_greedy(&self, length: usize, budget: &Budget) -> Answer<bool> {
        let coins = self.coins();
        match length {
            ..=2 => Ok(true),
            _ if length == coins.len() => self.is_greedy(budget),
            _ => budget.during("deciding the prefixes", || {
                budget.report(length as u64, coins.len() as u64)?;
                super::is_greedy(Coins::divided(coins[..length].to_vec()), budget)
            }),
        }
    }
}
