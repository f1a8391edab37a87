//! The one amount that a column of the chart shows, out of all that it spans.

use crate::algorithm::{
    Answer, Budget, Direction, Natural, NumericalSemigroup, Stretch, landmarks,
};

/// A stretch up to this long is searched amount by amount, which takes no table.
const LONGEST_SCAN: u8 = 200;

/// What a look at one amount, or at one run of gaps, counts as.
const STEPS_A_LOOK: u64 = 20;

/// A column has this share of the budget, since a chart has dozens of them.
const COLUMNS_A_BUDGET: u64 = 100;

#[derive(Clone)]
pub struct Bar {
    pub k: Natural,
    pub greedy_cost: Natural,
    pub excess: Answer<Natural>,
}

impl Bar {
    /// That of the first counterexample in `stretch`, so that none is hidden, or else that of its
    /// first payable amount. A stretch of gaps has none. An excess that is not shown counts as 0.
    pub fn of(
        semigroup: &NumericalSemigroup,
        stretch: &Stretch,
        shows_excess: bool,
        budget: &Budget,
    ) -> Answer<Option<Self>> {
        let shown = if stretch.first == stretch.last {
            Some(stretch.first.clone())
        } else if !shows_excess {
            budget.limited(budget.steps() / COLUMNS_A_BUDGET, || {
                first_payable(semigroup, stretch, budget)
            })?
        } else {
            // The verdict serves every column, so it is not charged to this one.
            semigroup.first_failure(budget)?;
            budget.limited(budget.steps() / COLUMNS_A_BUDGET, || {
                match first_counterexample(semigroup, stretch, budget)? {
                    None => first_payable(semigroup, stretch, budget),
                    found => Ok(found),
                }
            })?
        };
        let Some(k) = shown else { return Ok(None) };
        let cost = semigroup.greedy_cost(&k, budget)?;
        let excess = |k: &Natural| {
            if shows_excess { semigroup.excess(k, budget) } else { Ok(Natural::ZERO) }
        };
        Ok(cost.map(|greedy_cost| Self { greedy_cost, excess: excess(&k), k }))
    }

    /// The coins that greedy is known to waste.
    pub fn waste(&self) -> Natural {
        self.excess.clone().unwrap_or_default()
    }

    pub fn minimal_cost(&self) -> Natural {
        &self.greedy_cost - self.waste()
    }
}

fn first_counterexample(
    semigroup: &NumericalSemigroup,
    stretch: &Stretch,
    budget: &Budget,
) -> Answer<Option<Natural>> {
    if stretch.length() > LONGEST_SCAN.into() {
        // 0 is no counterexample, so a search may start after it.
        let before = Direction::Backward.shifted(&stretch.first, &Natural::ONE).unwrap_or_default();
        let next = semigroup.counterexample_beside(&before, Direction::Forward, budget)?;
        return Ok(next.filter(|next| *next <= stretch.last));
    }
    let mut k = stretch.first.clone();
    while k <= stretch.last {
        budget.spend(STEPS_A_LOOK)?;
        if semigroup.fails_at(&k, budget)? {
            return Ok(Some(k));
        }
        k += 1_u8;
    }
    Ok(None)
}

fn first_payable(
    semigroup: &NumericalSemigroup,
    stretch: &Stretch,
    budget: &Budget,
) -> Answer<Option<Natural>> {
    let mut k = stretch.first.clone();
    while k <= stretch.last {
        budget.spend(STEPS_A_LOOK)?;
        match landmarks::gap_run(semigroup, &k, budget)? {
            Some(run) => k = run.last + 1_u8,
            None => return Ok(Some(k)),
        }
    }
    Ok(None)
}
