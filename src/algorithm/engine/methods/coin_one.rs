//! Sets with a coin 1. Greedy is plain division, and Pearson's test decides in O(t³) steps.

use crate::algorithm::budget::Budget;
use crate::algorithm::coins::Coins;
use crate::algorithm::engine::memory::Decision;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::lattice::rule::Failure;
use crate::algorithm::number::{BitTest, Natural, length_in_words};
use crate::algorithm::outcome::{Outcome, applies_if};
use crate::algorithm::payment::{Payment, Stack};

/// The steps that it takes to find the next coin and divide by it, if the numbers are small.
const DIVISION_WORK: u64 = 8;

/// What Algorithm 1 takes.
pub fn plain_payment(coins: &Coins, k: &Natural) -> Payment {
    let mut left = k.clone();
    let mut usable = &coins[..];
    let take = || {
        usable = &usable[..usable.partition_point(|coin| *coin <= left)];
        let count = &left / usable.last()?;
        left -= &count * usable.last()?;
        Some(Stack { index: usable.len() - 1, count })
    };
    std::iter::from_fn(take).collect()
}

pub fn greedy(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Outcome<Option<Payment>> {
    applies_if(set.coins().smallest().is_one())?;
    let division = DIVISION_WORK + length_in_words(k);
    budget.announce(division)?;
    let payment = plain_payment(set.coins(), k);
    budget.deduct(division * payment.stacks().len() as u64);
    Ok(Some(payment))
}

/// The minimal payment of the smallest counterexample is the greedy payment of some sᵢ − 1, with one
/// more of some coin and none of the smaller ones.
pub fn verdict(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Decision> {
    let coins = set.coins();
    applies_if(coins.smallest().is_one())?;
    let mut best: Option<Failure> = None;
    for (above, coin) in coins.iter().enumerate().skip(2) {
        if best.as_ref().is_some_and(|best| best.k < *coin) {
            break;
        }
        let below = plain_payment(coins, &(coin - 1_u8));
        let mut worth = Natural::ZERO;
        let mut cost = Natural::ONE;
        for index in (1..above).rev() {
            worth += below.count_of(index) * &coins[index];
            cost += below.count_of(index);
            let k = &worth + &coins[index];
            if best.as_ref().is_some_and(|best| best.k < k) {
                continue;
            }
            let greedy = plain_payment(coins, &k);
            budget.spend((2 + greedy.stacks().len() as u64) * (4 + k.bit_len() as u64 / 256))?;
            if greedy.cost() > cost {
                let kept: Payment =
                    below.stacks().iter().filter(|stack| stack.index >= index).cloned().collect();
                let found = Failure { k, greedy, minimal: kept.plus(index, Natural::ONE) };
                best = best
                    .filter(|best| best.k == found.k && best.minimal.is_better_than(&found.minimal))
                    .or(Some(found));
            }
        }
    }
    Ok(best.into())
}
