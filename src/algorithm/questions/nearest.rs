//! The nearest amounts that can be paid.

use crate::algorithm::engine::landmarks::{gap_run, gap_run_among_few};
use crate::algorithm::number::word;
use crate::algorithm::{Answer, Budget, Direction, Natural, NumericalSemigroup};

/// The steps that each part of a run of gaps is counted as, for each coin.
const PART_WORK: u64 = 2000;

pub fn payable(
    set: &NumericalSemigroup,
    mut k: Natural,
    side: Direction,
    budget: &Budget,
) -> Answer<Natural> {
    budget.shared(|| {
        while !set.contains(&k, budget)? {
            let among_few = gap_run_among_few(set.coins(), &k, budget)?;
            if let (None, Some(tables), Some(gap)) = (&among_few, &set.tables, word(&k)) {
                let table = tables.apery(budget)?;
                // A multiple of s₁ is never further away than that.
                let farthest = tables.generators.smallest();
                budget.announce(farthest)?;
                let mut beside = (1..=farthest).map(|distance| side.moved(gap, distance));
                let nearest = beside.find(|&amount| table.contains(amount));
                return Ok(nearest.unwrap_or_default().into());
            }
            let gaps = among_few.map_or_else(|| gap_run(set, &k, budget), |all| Ok(Some(all)))?;
            let Some(gaps) = gaps else { break };
            budget.spend(PART_WORK * set.coins().len() as u64)?;
            k = match side {
                Direction::Backward => gaps.first - 1_u8,
                Direction::Forward => gaps.last + 1_u8,
            };
        }
        Ok(k)
    })
}
