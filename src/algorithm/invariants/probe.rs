//! Questions to the semigroup of the minimal generators, which all draw on one budget.

use crate::algorithm::budget::{Account, Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::number::Natural;

pub struct Probe<'a> {
    pub semigroup: &'a NumericalSemigroup,
    pub coins: &'a Coins,
    pub budget: &'a Budget<'a>,
    account: Account<'a>,
}

impl<'a> Probe<'a> {
    pub fn new(semigroup: &'a NumericalSemigroup, budget: &'a Budget<'a>) -> Answer<Self> {
        let semigroup = semigroup.reduced(budget)?;
        Ok(Self { semigroup, coins: semigroup.coins(), budget, account: budget.account(u64::MAX) })
    }

    /// Whether some payment of `worth` holds the coin at `index`.
    pub fn can_use(&self, worth: &Natural, index: usize) -> Answer<bool> {
        self.account.spend(10)?;
        self.semigroup.contains_difference(worth, &self.coins[index], self.budget)
    }

    /// The fewest coins of a payment of `worth` that holds the coin at `index`, as one must.
    pub fn cost_using(&self, worth: &Natural, index: usize) -> Answer<Natural> {
        self.account.spend(50)?;
        Ok(self
            .semigroup
            .minimal_cost(&(worth - &self.coins[index]), self.budget)?
            .unwrap_or_default()
            + 1_u8)
    }
}
