//! What the Family tab asks. A member may take long to be worked out, so none is tried at a glance.

use crate::algorithm::family::{Finding, Members, Study};
use crate::algorithm::{Answer, Budget, Unknown};
use crate::notation::read::Family;

/// Most theorems come at once. Any other study waits for the members in sight.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Depth {
    Quick,
    Thorough,
}

/// A member that the study does not reach is decided by itself.
pub fn decide(family: &Family, n: u64, budget: &Budget) -> Answer<Finding> {
    budget.refuse_quick_try()?;
    family.decide(n, budget)
}

pub fn study(family: &Family, depth: Depth, budget: &Budget) -> Answer<Study> {
    // It is as much as a family of shifts spends on its formulas for F.
    const QUICK: u64 = 100_000_000;
    budget.refuse_quick_try()?;
    match depth {
        Depth::Thorough => Study::of(family, Study::USUAL_RANGE, budget),
        Depth::Quick => Some(budget.lowered(QUICK, || Study::of(family, 0, budget))?)
            .filter(|study| matches!(study, Study::Proved(_)))
            .ok_or(Unknown::Pending),
    }
}
