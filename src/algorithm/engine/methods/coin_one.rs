//! Sets with a coin 1. Greedy is plain division, and Pearson's test decides in O(t³) steps.
//! Most greedy sets pass the one-point test sooner, in O(t²) steps.

use std::sync::Arc;

use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::engine::memory::Decision;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::extent::Extent;
use crate::algorithm::lattice::rule::{Failure, Rule, RuleList};
use crate::algorithm::number::{BitTest, Natural, count_up_to, length_in_words};
use crate::algorithm::outcome::{Outcome, applies_if};
use crate::algorithm::payment::{Payment, Stack};

/// The steps that it takes to find the next coin and divide by it, if the numbers are small.
const DIVISION_WORK: u64 = 8;

/// What Algorithm 1 takes.
pub fn plain_payment(coins: &[Natural], k: &Natural) -> Payment {
    let mut left = k.clone();
    let mut usable = coins;
    let take = || {
        usable = &usable[..count_up_to(usable, &left)];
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

pub fn verdict(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Decision> {
    applies_if(set.coins().smallest().is_one())?;
    Ok(match first_failed_test(set.coins(), budget)? {
        None => Decision::Greedy,
        Some(_) => by_pearson(set.coins(), budget)?.into(),
    })
}

pub fn extent(set: &NumericalSemigroup, _: &Budget) -> Outcome<Extent> {
    applies_if(set.coins().smallest().is_one())?;
    Ok(Extent { conductor: Natural::ZERO, genus: Natural::ZERO })
}

pub fn minimal_generators(set: &NumericalSemigroup, _: &Budget) -> Outcome<Coins> {
    applies_if(set.coins().smallest().is_one())?;
    Ok(Coins::divided(vec![Natural::ONE]))
}

pub fn rules(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Arc<[Rule]>> {
    applies_if(set.coins().smallest().is_one())?;
    let mut rules = RuleList::default();
    visit_rules(set.coins(), budget, |rule| rules.push(rule, budget))?;
    Ok(rules.sorted())
}

/// Each rule gives the greedy payment of some sᵢ − 1, with one more of some coin and none of the
/// smaller ones. It must pass sᵢ by less than any such payment that has one more of a larger coin.
pub fn visit_rules(
    coins: &Coins,
    budget: &Budget,
    mut visit: impl FnMut(Rule) -> Answer<()>,
) -> Answer<()> {
    for (above, coin) in coins.iter().enumerate().skip(1) {
        let below = plain_payment(coins, &(coin - 1_u8));
        let mut worth = Natural::ZERO;
        let mut least: Option<Natural> = None;
        for index in (0..above).rev() {
            budget.spend(DIVISION_WORK + length_in_words(coin))?;
            worth += below.count_of(index) * &coins[index];
            let value = &worth + &coins[index];
            if least.as_ref().is_none_or(|least| value < *least) {
                least = Some(value.clone());
                let get = plain_payment(coins, &value);
                visit(Rule { value, give: one_more(&below, index), get })?;
            }
        }
    }
    Ok(())
}

/// `payment` with one more of the coin at `index`, and none of the smaller ones.
fn one_more(payment: &Payment, index: usize) -> Payment {
    let kept = payment.stacks().iter().filter(|stack| stack.index >= index);
    kept.cloned().collect::<Payment>().plus(index, Natural::ONE)
}

/// The test of Magazine, Nemhauser and Trotter on the least multiple of one coin that reaches the next.
///
/// If the coins before the next one are a greedy set, they stay so with it exactly when this passes.
#[derive(Clone, Debug)]
pub struct OnePoint {
    pub copies: Natural,
    /// What greedy pays that multiple with.
    pub greedy: Payment,
}

impl OnePoint {
    /// One for each coin from the third on.
    pub fn all(coins: &[Natural]) -> impl Iterator<Item = Self> {
        (2..coins.len()).map(|next| {
            let coin = &coins[next - 1];
            let copies = (&coins[next] + coin - 1_u8) / coin;
            Self { greedy: plain_payment(&coins[..=next], &(&copies * coin)), copies }
        })
    }

    pub fn passes(&self) -> bool {
        self.greedy.cost() <= self.copies
    }
}

fn first_failed_test(coins: &Coins, budget: &Budget) -> Answer<Option<OnePoint>> {
    let division = DIVISION_WORK + length_in_words(coins.largest());
    for test in OnePoint::all(coins) {
        budget.spend(division * (2 + test.greedy.stacks().len() as u64))?;
        if !test.passes() {
            return Ok(Some(test));
        }
    }
    Ok(None)
}

/// The verdict alone, on coins that start with 1. Where a prefix fails, the whole set mostly does too.
pub fn is_greedy(coins: &Coins, budget: &Budget) -> Answer<bool> {
    let Some(failed) = first_failed_test(coins, budget)? else { return Ok(true) };
    let in_whole_set = plain_payment(coins, &failed.greedy.worth(coins));
    Ok(in_whole_set.cost() <= failed.copies && by_pearson(coins, budget)?.is_none())
}

/// The minimal payment of the smallest counterexample is what some rule gives.
fn by_pearson(coins: &Coins, budget: &Budget) -> Answer<Option<Failure>> {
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
                let found = Failure { k, greedy, minimal: one_more(&below, index) };
                best = best
                    .filter(|best| best.k == found.k && best.minimal.is_better_than(&found.minimal))
                    .or(Some(found));
            }
        }
    }
    Ok(best)
}
