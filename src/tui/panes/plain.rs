//! Plain greedy, which the grid and the table follow while Algorithm 1 is chosen.

use crate::algorithm::number::bytes;
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, Payment, PlainGreedy};
use crate::tui::state::Scene;

pub fn pay(semigroup: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Answer<PlainGreedy> {
    budget.announce((semigroup.coins().len() * bytes(k)) as u64)?;
    Ok(semigroup.algorithm_1(k.clone()))
}

/// The coins that it has taken when it is stuck at `k`, if it is, and is being followed.
pub fn stuck_with(k: &Natural, scene: &Scene) -> Answer<Option<Payment>> {
    if !scene.follows_plain_greedy() {
        return Ok(None);
    }
    let plain = scene.work.ask(k.clone(), |semigroup, k, budget| pay(semigroup, k, budget))?;
    Ok((!plain.stranded.is_zero()).then_some(plain.paid))
}
