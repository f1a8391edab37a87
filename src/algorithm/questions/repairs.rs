//! The single coins whose adding or removal makes a set greedy.
//!
//! A coin above the first failure k is in no payment of k, so k still fails. Only the coins up to k are tried.

use crate::algorithm::number::difference;
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, Stretch, Unknown};

/// The steps that the quick test of one coin is counted as.
const TEST_WORK: u64 = 100;

/// The quick test is made only where a new coin fits at most this many times.
const MOST_COPIES: u8 = 64;

/// The single coins whose adding or removal makes a set greedy. Each list is rising.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repairs {
    /// The coins that may be added.
    pub add: Vec<Natural>,
    /// The coins that may be removed. The gcd stays 1.
    pub remove: Vec<Natural>,
    /// Why the lists may lack some, if they were cut short. Those that they have are right.
    pub cut_short: Option<Unknown>,
}

impl NumericalSemigroup {
    /// The ways to make the set greedy with one change. There are none to look for if it is greedy already.
    ///
    /// It may take a verdict for each amount up to the first failure. Those share the budget.
    ///
    /// # Errors
    ///
    /// [`Unknown`] if the set's own verdict is not known, or the work is cancelled.
    ///
    /// ```
    /// # use apery::{Budget, NumericalSemigroup};
    /// let coins = NumericalSemigroup::generated_by([1, 5, 10, 20, 25])?;
    /// let repairs = coins.repairs(&Budget::default())?.unwrap();
    /// assert_eq!(repairs.add, [15_u8, 40].map(Into::into));
    /// assert_eq!(repairs.remove, [20_u8, 25].map(Into::into));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn repairs(&self, budget: &Budget) -> Answer<Option<Repairs>> {
        let Some(failure) = self.first_failure(budget)? else { return Ok(None) };
        let mut repairs = Repairs::default();
        let search = || {
            self.find_removals(&failure, &mut repairs.remove, budget)
                .and_then(|()| self.find_additions(&failure, &mut repairs.add, budget))
        };
        match budget.during("looking for repairs", || budget.shared(search)) {
            Err(Unknown::Pending) => Err(Unknown::Pending),
            outcome => Ok(Some(Repairs { cut_short: outcome.err(), ..repairs })),
        }
    }

    fn find_removals(
        &self,
        failure: &Natural,
        found: &mut Vec<Natural>,
        budget: &Budget,
    ) -> Answer<()> {
        let coins = self.coins();
        for coin in &coins[..coins.up_to(failure)] {
            budget.spend(coins.bytes() as u64)?;
            if let Ok(fewer) = coins.without_coin(coin)
                && super::is_greedy(fewer, budget)?
            {
                found.push(coin.clone());
            }
        }
        Ok(())
    }

    fn find_additions(
        &self,
        failure: &Natural,
        found: &mut Vec<Natural>,
        budget: &Budget,
    ) -> Answer<()> {
        let coins = self.coins();
        let fewest = self.minimal_cost(failure, budget)?.unwrap_or_default();
        let total = u64::try_from(failure).unwrap_or(u64::MAX);
        self.prepare_for(failure, budget)?;
        for (done, coin) in
            (0..).zip(Stretch { first: Natural::ONE, last: failure.clone() }.amounts())
        {
            budget.spend(TEST_WORK)?;
            budget.report(done, total)?;
            // The least multiple of sₜ above a new largest coin is where most such sets fail.
            let largest_coins = &coin / coins.largest() + 1_u8;
            if coins.binary_search(&coin).is_ok()
                || self.loses_with(&coin, failure, &fewest, budget)?
                || self.loses_with(
                    &coin,
                    &(&largest_coins * coins.largest()),
                    &largest_coins,
                    budget,
                )?
            {
                continue;
            }
            let more = coins
                .with_coin(coin.clone())
                .or(Err(Unknown::OutOfReach("one more coin would pass the limits of a set")))?;
            if super::is_greedy(more, budget)? {
                found.push(coin);
            }
        }
        Ok(())
    }

    /// A quick test: whether, with `coin` as a new largest one, greedy surely pays `k` with more than `enough` coins.
    ///
    /// Greedy takes as many new coins as leave an old element. No payment of that rest has a new coin, so
    /// greedy pays it as before.
    fn loses_with(
        &self,
        coin: &Natural,
        k: &Natural,
        enough: &Natural,
        budget: &Budget,
    ) -> Answer<bool> {
        let Ok(most @ ..=MOST_COPIES) = u8::try_from(k / coin) else { return Ok(false) };
        if coin < self.coins().largest() {
            return Ok(false);
        }
        for copies in (0..=most).rev() {
            let rest = difference(k, &(coin * copies)).unwrap_or_default();
            if let Some(cost) = self.greedy_cost(&rest, budget)? {
                return Ok(cost + copies > *enough);
            }
        }
        Ok(false)
    }
}
