//! A search of the payments of one amount, by branching on a reduced basis, after Aardal and Lenstra.
//!
//! The cost grows steeply with the number of coins, and hardly with their size or with k.

use crate::algorithm::budget::Budget;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::lattice::contest::Contest;
use crate::algorithm::lattice::kernel::Kernel;
use crate::algorithm::lattice::polytope::Polytope;
use crate::algorithm::lattice::vector::{counts, negated, unit};
use crate::algorithm::number::{Integer, Natural};
use crate::algorithm::outcome::{Outcome, applies_if};
use crate::algorithm::payment::Payment;

fn all_payments(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Outcome<Polytope> {
    applies_if(set.coins().len() <= Polytope::MOST_COINS)?;
    let kernel = Kernel::shared(&set.structures().kernel, set.coins(), budget)?;
    Ok(Polytope::simplex(kernel, k))
}

pub fn contains(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Outcome<bool> {
    Ok(all_payments(set, k, budget)?.find(budget)?.is_some())
}

pub fn greedy(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Outcome<Option<Payment>> {
    let contest = Contest::among(all_payments(set, k, budget)?, budget)?;
    contest.map(|contest| contest.greediest(set.coins().len(), budget)).transpose()
}

pub fn improvement(
    set: &NumericalSemigroup,
    k: &Natural,
    cost: &Natural,
    budget: &Budget,
) -> Outcome<Option<Payment>> {
    let length = set.coins().len();
    let ones = vec![Integer::ONE; length];
    let cheaper = all_payments(set, k, budget)?.cut(&ones, &(cost.as_ibig() - 1_u8), budget)?;
    let Some(mut contest) = Contest::among(cheaper, budget)? else { return Ok(None) };
    contest.minimise(&ones, budget)?;
    contest.greediest(length, budget).map(Some)
}

pub fn factorization_after(
    set: &NumericalSemigroup,
    k: &Natural,
    previous: &Payment,
    budget: &Budget,
) -> Outcome<Option<Payment>> {
    let length = set.coins().len();
    let counts = counts(previous, length);
    let mut field = all_payments(set, k, budget)?;
    // Each has fewer of one coin, and as many of all the larger ones.
    let mut rivals = Vec::new();
    for index in (1..length).rev() {
        let form = unit(index, length);
        rivals.push((index, field.cut(&form, &(&counts[index] - 1_u8), budget)?));
        field = field.cut(&form, &counts[index], budget)?;
        field = field.cut(&negated(&form), &-&counts[index], budget)?;
    }
    while let Some((index, field)) = rivals.pop() {
        if let Some(contest) = Contest::among(field, budget)? {
            return contest.greediest(index + 1, budget).map(Some);
        }
    }
    Ok(None)
}
