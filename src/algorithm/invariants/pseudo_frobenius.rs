//! The gaps from which every generator leads into the semigroup.

use super::probe::Probe;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::engine::landmarks;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::lattice::staircase;
use crate::algorithm::number::{Integer, Natural};

/// With more generators than this, a table has fewer entries than the staircase has boxes.
const FEW_GENERATORS: usize = 6;

/// In ascending order. Each is sₜ below an element of its Apéry set that no coin can be added to.
pub fn pseudo_frobenius(semigroup: &NumericalSemigroup, budget: &Budget) -> Answer<Vec<Integer>> {
    let probe = Probe::new(semigroup, budget)?;
    let mut found = Vec::new();
    let coins = probe.coins;
    let last = probe.coins.len() - 1;
    let mut consider = |element: Natural| {
        for coin in &coins[..last] {
            if !probe.can_use(&(&element + coin), last)? {
                return Ok(());
            }
        }
        found.push(Integer::from(element) - coins.largest());
        Ok(())
    };
    if coins.len() > FEW_GENERATORS && probe.semigroup.has_tables() {
        landmarks::apery_set(probe.semigroup, coins.largest(), budget)
            .try_for_each(|element| consider(element?))?;
    } else {
        let rules = probe.semigroup.rules(budget)?;
        budget.limited(u64::MAX, || {
            staircase::boxes_under(coins, &rules, budget, |sides| {
                consider(
                    sides
                        .iter()
                        .zip(coins.iter())
                        .map(|(side, coin)| (side.end - 1_u8) * coin)
                        .sum(),
                )
            })
        })?;
    }
    found.sort_unstable();
    Ok(found)
}
