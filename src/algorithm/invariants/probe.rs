//! Questions to the solver of the minimal generators, which all draw on one budget.

use crate::algorithm::coins::Coins;
use crate::algorithm::effort::{Account, Answer, Effort};
use crate::algorithm::number::Natural;
use crate::algorithm::solver::front::Solver;

pub struct Probe<'a> {
    pub solver: &'a Solver,
    pub coins: &'a Coins,
    pub effort: &'a Effort<'a>,
    account: Account<'a>,
}

impl<'a> Probe<'a> {
    pub fn new(solver: &'a Solver, effort: &'a Effort<'a>) -> Answer<Self> {
        let solver = solver.reduced(effort)?;
        Ok(Self { solver, coins: solver.coins(), effort, account: effort.account(u64::MAX) })
    }

    /// Whether some payment of `worth` holds the coin at `index`.
    pub fn can_use(&self, worth: &Natural, index: usize) -> Answer<bool> {
        self.account.spend(10)?;
        self.solver.contains_difference(worth, &self.coins[index], self.effort)
    }

    /// The fewest coins of a payment of `worth` that holds the coin at `index`, as one must.
    pub fn cost_using(&self, worth: &Natural, index: usize) -> Answer<Natural> {
        self.account.spend(50)?;
        Ok(self
            .solver
            .minimal_cost(&(worth - &self.coins[index]), self.effort)?
            .unwrap_or_default()
            + 1_u8)
    }
}
