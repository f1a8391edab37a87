//! The gaps from which every generator leads into the semigroup.

use super::probe::Probe;
use crate::algorithm::effort::{Answer, Effort};
use crate::algorithm::lattice::staircase;
use crate::algorithm::number::{Integer, Natural};
use crate::algorithm::solver::front::Solver;
use crate::algorithm::solver::landmarks;

/// With more generators than this, a table has fewer entries than the staircase has boxes.
const FEW_GENERATORS: usize = 6;

/// In ascending order. Each is sₜ below an element of its Apéry set that no coin can be added to.
pub fn pseudo_frobenius(solver: &Solver, effort: &Effort) -> Answer<Vec<Integer>> {
    let probe = Probe::new(solver, effort)?;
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
    if coins.len() > FEW_GENERATORS && probe.solver.has_tables() {
        landmarks::apery_set(probe.solver, coins.largest(), effort)
            .try_for_each(|element| consider(element?))?;
    } else {
        let rules = probe.solver.rules(effort)?;
        effort.within(u64::MAX, || {
            staircase::boxes_under(coins, &rules, effort, |sides| {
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
