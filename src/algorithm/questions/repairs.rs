//! The single coins whose adding or removal makes a set greedy.
//!
//! A coin above the first failure k is in no payment of k, so k still fails. Only the coins up to k are tried.

use super::charged::is_greedy;
use crate::algorithm::number::word;
use crate::algorithm::{
    Answer, Budget, Coins, Natural, NumericalSemigroup, Stretch, Unknown, cost,
};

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

pub fn repairs(set: &NumericalSemigroup, budget: &Budget) -> Answer<Option<Repairs>> {
    let Some(failure) = set.first_failure(budget)? else { return Ok(None) };
    let mut repairs = Repairs::default();
    let search = || {
        find_removals(set.coins(), &failure, &mut repairs.remove, budget)?;
        find_additions(set, &failure, &mut repairs.add, budget)
    };
    match budget.during("looking for repairs", || budget.shared(search)) {
        Err(Unknown::Pending) => Err(Unknown::Pending),
        outcome => Ok(Some(Repairs { cut_short: outcome.err(), ..repairs })),
    }
}

fn find_removals(
    coins: &Coins,
    k: &Natural,
    found: &mut Vec<Natural>,
    budget: &Budget,
) -> Answer<()> {
    for coin in &coins[..coins.up_to(k)] {
        budget.spend(coins.bytes() as u64)?;
        if let Ok(fewer) = coins.without_coin(coin)
            && is_greedy(fewer, budget)?
        {
            found.push(coin.clone());
        }
    }
    Ok(())
}

fn find_additions(
    set: &NumericalSemigroup,
    k: &Natural,
    found: &mut Vec<Natural>,
    budget: &Budget,
) -> Answer<()> {
    const TOO_LARGE: Unknown = Unknown::OutOfReach("one more coin would pass the limits of a set");
    let coins = set.coins();
    let fewest = set.minimal_cost(k, budget)?.unwrap_or_default();
    set.prepare_for(k, budget)?;
    for (done, coin) in (0..).zip(Stretch { first: Natural::ONE, last: k.clone() }.amounts()) {
        budget.spend(cost::RULE)?;
        budget.report(done, word(k).unwrap_or(u64::MAX))?;
        let wastes = |k: &Natural, enough: &Natural| {
            cost_with(set, &coin, k, budget).map(|cost| cost.is_some_and(|cost| cost > *enough))
        };
        // The least multiple of sₜ above a new largest coin is where most such sets fail.
        let copies = &coin / coins.largest() + 1_u8;
        let is_new = coins.binary_search(&coin).is_err();
        let may_help =
            is_new && !wastes(k, &fewest)? && !wastes(&(&copies * coins.largest()), &copies)?;
        if may_help && is_greedy(coins.with_coin(coin.clone()).or(Err(TOO_LARGE))?, budget)? {
            found.push(coin);
        }
    }
    Ok(())
}

/// The greedy cost of `k` with `coin` as a new largest one, where that is quick to find.
///
/// Greedy takes as many new coins as leave an old element. No payment of that rest has a new coin, so
/// greedy pays it as before.
fn cost_with(
    set: &NumericalSemigroup,
    coin: &Natural,
    k: &Natural,
    budget: &Budget,
) -> Answer<Option<Natural>> {
    let Ok(most @ ..=MOST_COPIES) = u8::try_from(k / coin) else { return Ok(None) };
    if coin < set.coins().largest() {
        return Ok(None);
    }
    for copies in (0..=most).rev() {
        if let Some(cost) = set.greedy_cost(&(k - coin * copies), budget)? {
            return Ok(Some(cost + copies));
        }
    }
    Ok(None)
}
