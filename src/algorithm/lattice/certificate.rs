//! The checker, which confirms a list of rules and trusts nothing about how it was found.
//!
//! Exchanges that keep the worth and move towards greedy hold all the rules exactly when sₜ payments
//! without sₜ contain no left side. Those payments are the staircase, and their worths the Apéry set.

use super::rule::Rule;
use super::staircase;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::extent::Extent;
use crate::algorithm::number::Natural;

/// All the rules of a set, confirmed.
pub struct Certified {
    rules: Vec<Rule>,
    extent: Extent,
}

impl Certified {
    /// There is none if `rules` are wrong or incomplete.
    pub fn check(coins: &Coins, rules: Vec<Rule>, budget: &Budget) -> Answer<Option<Self>> {
        let is_sound = |Rule { value, give, get }: &Rule| {
            give.worth(coins) == *value
                && get.worth(coins) == *value
                && get.is_greedier_than(give)
                && give.count_of(coins.len() - 1).is_zero()
        };
        if !rules.iter().all(is_sound) {
            return Ok(None);
        }
        let Some(staircase) = Staircase::under(coins, &rules, budget)? else { return Ok(None) };
        let modulus = coins.largest();
        if staircase.cells != *modulus {
            return Ok(None);
        }
        budget.spend((rules.len() * rules.len()) as u64)?;
        for (index, rule) in rules.iter().enumerate() {
            let is_needless = |(other, smaller): (usize, &Rule)| {
                rule.get.includes(&smaller.give)
                    || other != index && rule.give.includes(&smaller.give)
            };
            if rules.iter().enumerate().any(is_needless) {
                return Ok(None);
            }
        }
        // The Apéry set adds up to sₜ·genus, plus all the residues.
        let genus = (staircase.twice_the_sum / modulus + 1_u8 - modulus) / 2_u8;
        Ok(Some(Self {
            rules,
            extent: Extent { conductor: staircase.highest + 1_u8 - modulus, genus },
        }))
    }

    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    pub fn extent(&self) -> &Extent {
        &self.extent
    }
}

#[derive(Default)]
struct Staircase {
    cells: Natural,
    twice_the_sum: Natural,
    highest: Natural,
}

impl Staircase {
    /// There is none if it is endless.
    fn under(coins: &Coins, rules: &[Rule], budget: &Budget) -> Answer<Option<Self>> {
        let mut staircase = Self::default();
        let is_finite = staircase::boxes_under(coins, rules, budget, |sides| {
            let mut cells = Natural::ONE;
            let mut lowest = Natural::ZERO;
            let mut highest = Natural::ZERO;
            for (side, coin) in sides.iter().zip(coins.iter()) {
                cells *= side.end - side.start;
                lowest += side.start * coin;
                highest += (side.end - 1_u8) * coin;
            }
            staircase.twice_the_sum += (lowest + &highest) * &cells;
            staircase.cells += cells;
            staircase.highest = highest.max(std::mem::take(&mut staircase.highest));
            Ok(())
        })?;
        Ok(is_finite.then_some(staircase))
    }
}
