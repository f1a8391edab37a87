//! The fewest coins, found by hand. It is Lemma 1 of arXiv:2412.10884.
//!
//! An amount tries each coin as its first. The rest is smaller, so its fewest coins are known already.

use crate::algorithm::number::{bytes, difference};
use crate::algorithm::{Answer, Budget, Coins, Natural, Unknown, cost, limits};

/// One coin, tried as the first for an amount.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Try {
    pub index: usize,
    /// The fewest coins for the rest. A gap has none.
    pub rest_cost: Option<Natural>,
}

/// The fewest coins for `k`, and the largest first coin that leads to them. 0 has no first coin.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fewest {
    pub k: Natural,
    pub cost: Natural,
    pub first: Option<usize>,
}

/// Each coin that fits in `k`, the best first. Of two equally good ones, that is the larger.
pub fn tries(
    coins: &Coins,
    k: &Natural,
    cost_of: impl Fn(&Natural) -> Answer<Option<Natural>>,
) -> Answer<Vec<Try>> {
    let mut tries = Vec::new();
    for index in (0..coins.up_to(k)).rev() {
        tries.push(Try { index, rest_cost: cost_of(&(k - &coins[index]))? });
    }
    tries.sort_by(|Try { rest_cost: one, .. }, Try { rest_cost: other, .. }| {
        (one.is_none(), one).cmp(&(other.is_none(), other))
    });
    Ok(tries)
}

/// Each payable amount up to `last`, in rising order. It takes O(t) look-ups for each.
pub fn table(coins: &Coins, last: &Natural, budget: &Budget) -> Answer<Vec<Fewest>> {
    const TOO_MANY: Unknown =
        Unknown::OutOfReach("more than 1,000,000 amounts up to k can be paid");
    if last / coins.smallest() >= limits::FILLED_AMOUNTS.into() {
        return Err(TOO_MANY);
    }
    let mut rows = vec![Fewest { k: Natural::ZERO, cost: Natural::ZERO, first: None }];

    while let Some(k) = next_payable(coins, &rows).filter(|k| k <= last) {
        budget.spend(coins.len() as u64 * (cost::RULE / 2 + 2 * bytes(&k) as u64))?;
        if rows.len() as u64 == limits::FILLED_AMOUNTS {
            return Err(TOO_MANY);
        }
        let cost_of = |rest: &Natural| {
            Ok(first_from(rest, &rows).filter(|row| row.k == *rest).map(|row| row.cost.clone()))
        };
        let best = tries(coins, &k, cost_of)?.swap_remove(0);
        let cost = best.rest_cost.expect("k is a coin more than a payable amount") + 1_u8;
        rows.push(Fewest { k, cost, first: Some(best.index) });
    }
    Ok(rows)
}

fn first_from<'a>(least: &Natural, rows: &'a [Fewest]) -> Option<&'a Fewest> {
    rows.get(rows.partition_point(|row| row.k < *least))
}

/// The least amount past those in `rows` that is a coin more than one of them.
fn next_payable(coins: &Coins, rows: &[Fewest]) -> Option<Natural> {
    let past = &rows.last()?.k + 1_u8;
    let with = |coin: &Natural| {
        let rest = first_from(&difference(&past, coin).unwrap_or_default(), rows)?;
        Some(&rest.k + coin)
    };
    coins.iter().filter_map(with).min()
}
