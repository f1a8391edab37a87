//! Narrow sets: coins that lie close together for their size, however many and however large.
//!
//! The theorem on narrow sets gives the verdict in O(t) steps. F and the genus take a table as long
//! as the set is wide.

use std::mem::take;

use crate::algorithm::budget::Budget;
use crate::algorithm::coins::Coins;
use crate::algorithm::engine::memory::Decision;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::extent::Extent;
use crate::algorithm::number::{Gcd, Natural, word};
use crate::algorithm::outcome::{NoAnswer, Outcome, applies_if};
use crate::algorithm::tables::generators::Generators;
use crate::algorithm::tables::pareto_sweep::ParetoSweep;
use crate::algorithm::tables::residue_table::Point;
use crate::algorithm::{cost, limits};

/// How the coins lie above the smallest.
pub struct Spread {
    /// The gcd g of the differences.
    pub step: Natural,
    /// (sₜ − s₁)/g.
    pub width: Natural,
    /// The set is greedy if g·s₁ is above this: (w/g − 1)(sₜ₋₁ − s₁).
    pub bound: Natural,
}

impl Spread {
    /// There is none for one coin. The coins ascend, and may have any gcd.
    pub fn of(coins: &[Natural]) -> Option<Self> {
        let [.., second_largest, largest] = coins else { return None };
        let smallest = &coins[0];
        let divide =
            |step: Natural, coin| if step.is_one() { step } else { step.gcd(coin - smallest) };
        let step = coins[1..].iter().fold(largest - smallest, divide);
        let width = (largest - smallest) / &step;
        let bound = (&width - 1_u8) * (second_largest - smallest);
        Some(Self { step, width, bound })
    }

    pub fn settles(&self, smallest: &Natural) -> bool {
        smallest * &self.step > self.bound
    }

    /// The largest s₁ for which the theorem does not apply.
    pub fn last_unsettled(&self) -> Natural {
        &self.bound / &self.step
    }
}

pub fn verdict(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Decision> {
    let coins = set.coins();
    budget.announce(cost::LOOKUP * coins.len() as u64)?;
    applies_if(Spread::of(coins).is_none_or(|spread| spread.settles(coins.smallest())))?;
    Ok(Decision::Greedy)
}

/// A coin that is a sum of others is a sum of at least g + 1, and so at least g·s₁ above s₁.
pub fn minimal_generators(set: &NumericalSemigroup, _: &Budget) -> Outcome<Coins> {
    let coins = set.coins();
    applies_if(Spread::of(coins).is_none_or(|spread| *coins.smallest() > spread.width))?;
    Ok(coins.clone())
}

/// The amounts of one class modulo the width that one Pareto point pays best.
struct Stride {
    first: Natural,
    length: Natural,
    /// The offsets that the first is made of.
    coins: u64,
}

/// Write each coin as s₁ + g·a. The Apéry set of s₁ is M(A)·s₁ + g·A, where A is in the Apéry set of
/// s₁ among the sums of the offsets a, and M(A) is the fewest offsets that add up to A.
pub fn extent(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Extent> {
    let coins = set.coins();
    let smallest = coins.smallest();
    let spread = Spread::of(coins).ok_or(NoAnswer::NotApplicable)?;
    applies_if(*smallest >= spread.width.sqr())?;
    let width = word(&spread.width).filter(|&width| width <= limits::GENERATOR);
    let width = width.ok_or(NoAnswer::NotApplicable)?;
    let point_work = cost::RULE + coins.len() as u64 + 10 * smallest.as_words().len().pow(2) as u64;
    // There are at least as many Pareto points as classes.
    applies_if(width * point_work <= budget.steps())?;
    let offsets = coins[1..].iter().filter_map(|coin| word(&((coin - smallest) / &spread.step)));
    let offsets = Generators::already_valid(offsets.collect());

    let mut highest = Natural::ZERO;
    let mut twice_the_sum = Natural::ZERO;
    let mut add = |stride: Stride| {
        let first = smallest * stride.coins + stride.first * &spread.step;
        let last = &first + (&stride.length - 1_u8) * coins.largest();
        twice_the_sum += (first + &last) * stride.length;
        highest = last.max(take(&mut highest));
    };
    let value = |residue: usize, point: Point| u64::from(point.level) * width + residue as u64;
    let mut least = vec![0; width as usize];
    let mut latest: Vec<Option<Point>> = vec![None; width as usize];
    for swept in ParetoSweep::new(&offsets) {
        budget.spend(point_work)?;
        match latest[swept.residue].replace(swept.point) {
            None => least[swept.residue] = swept.value,
            Some(before) => add(Stride {
                first: value(swept.residue, before).into(),
                length: (swept.point.level - before.level).into(),
                coins: before.coins(),
            }),
        }
    }
    for (residue, point) in latest.into_iter().flatten().enumerate() {
        // The class leaves the Apéry set s₁ above the least sum of another class.
        let other = (residue as u64 + width - smallest % width) % width;
        let first = value(residue, point);
        let length = (smallest + least[other as usize] - first) / width;
        add(Stride { first: first.into(), length, coins: point.coins() });
    }
    let genus = (twice_the_sum / smallest + 1_u8 - smallest) / 2_u8;
    Ok(Extent { conductor: highest + 1_u8 - smallest, genus })
}
