//! The sets of a family, one by one.

use super::claim::Formulas;
use super::pattern::Finding;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::engine::semigroup::NumericalSemigroup;

/// The steps that it takes to work out a member and start on it.
pub const MEMBER_WORK: u64 = 500;

/// A family of sets, for n from 1 on.
pub trait Members {
    /// There is none where the set is not valid.
    fn member(&self, n: u64) -> Answer<Option<Coins>>;

    fn formulas(&self) -> Option<Formulas>;

    /// Why there are no formulas, if the reason is not their kind.
    fn obstacle(&self) -> Option<&'static str> {
        None
    }

    /// Tables are charged to no budget, so a loop over members pays for them here.
    fn member_charged(&self, n: u64, budget: &Budget) -> Answer<Option<Coins>> {
        let member = self.member(n)?;
        // A few generators turn to searches, which are charged, before a table is large.
        let table = member.as_ref().and_then(Coins::as_u64s).map_or(0, |set| match set.count() {
            ..=3 => 0,
            few @ 4..=7 => set.table_work().min(2500 * (few as u64).pow(2)),
            _ => set.table_work(),
        });
        budget.spend(MEMBER_WORK + table)?;
        Ok(member)
    }

    fn decide(&self, n: u64, budget: &Budget) -> Answer<Finding> {
        let Some(coins) = self.member_charged(n, budget)? else { return Ok(Finding::Invalid) };
        let failure = NumericalSemigroup::new(coins).first_failure(budget)?;
        Ok(failure.map_or(Finding::Greedy, |_| Finding::NotGreedy))
    }
}
