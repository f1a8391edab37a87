//! Verdicts on many sets that share one budget.

use crate::algorithm::{Answer, Budget, Coins, NumericalSemigroup, cost};

/// A table is built whatever the budget, so its work is counted here.
pub fn is_greedy(coins: Coins, budget: &Budget) -> Answer<bool> {
    budget.spend(cost::LOOKUP * coins.bytes() as u64)?;
    let semigroup = NumericalSemigroup::new(coins);
    let is_greedy = semigroup.is_greedy(budget)?;
    let built = semigroup.tables.iter().filter(|tables| tables.apery.at_hand().is_some());
    budget.spend(built.map(|tables| tables.generators.table_work()).sum())?;
    Ok(is_greedy)
}
