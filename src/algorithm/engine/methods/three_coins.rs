//! The one candidate of three coins up to 10⁷. It gives the verdict in O(log s₃) steps.

use crate::algorithm::budget::Budget;
use crate::algorithm::engine::memory::Decision;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::outcome::{Miss, Outcome};
use crate::algorithm::tables::three_generators::Ends;

pub fn verdict(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Decision> {
    let tables = set.tables.as_ref().ok_or(Miss::NotApplicable)?;
    let &[s1, s2, s3] = tables.generators.as_slice() else { return Err(Miss::NotApplicable) };
    budget.announce(100)?;
    Ok(Ends::new(s1, s3).first_failure(s2).into())
}
