//! The best payment of an amount, by branching on a reduced basis, after Aardal and Lenstra.

use super::kernel::Kernel;
use super::polytope::Polytope;
use super::vector::{Vector, counts, dot, floor, minus, negated, payment, unit};
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::number::{Integer, Natural};
use crate::algorithm::payment::Payment;

/// Payments that are still in the running, and the best that has been seen.
struct Contest {
    field: Polytope,
    leader: Vector,
}

impl Contest {
    fn among(mut field: Polytope, budget: &Budget) -> Answer<Option<Self>> {
        Ok(field.find(budget)?.map(|leader| Self { field, leader }))
    }

    /// Finds a leader with a `form` of at most `most`, if there is one, and drops the others.
    fn challenge(&mut self, form: &[Integer], most: &Integer, budget: &Budget) -> Answer<bool> {
        let better = Self::among(self.field.cut(form, most, budget)?, budget)?;
        Ok(better.map(|better| *self = better).is_some())
    }

    /// Keeps only the payments with the least `form`.
    fn minimise(&mut self, form: &[Integer], budget: &Budget) -> Answer<()> {
        let mut least = self.field.least(form).unwrap_or_default();
        // The leader is often the best already, which one challenge shows.
        for round in 0_u64.. {
            let to_beat = dot(form, &self.leader) - 1_u8;
            if to_beat < least {
                break;
            }
            let most = if round.is_multiple_of(4) {
                to_beat
            } else {
                floor(&(&least + to_beat), &2.into())
            };
            if !self.challenge(form, &most, budget)? {
                least = most + 1_u8;
            }
        }
        self.field = self.field.cut(form, &dot(form, &self.leader), budget)?;
        Ok(())
    }

    /// The lexicographically largest, from the coin before `end` down. The last two fix each other.
    fn greediest(mut self, end: usize, budget: &Budget) -> Answer<Payment> {
        for index in (1..end).rev() {
            self.minimise(&negated(&unit(index, self.leader.len())), budget)?;
        }
        Ok(payment(&self.leader))
    }
}

/// Whether a positive `k` can be paid.
pub fn contains(kernel: &Kernel, k: &Natural, budget: &Budget) -> Answer<bool> {
    Ok(Polytope::simplex(kernel, k).find(budget)?.is_some())
}

pub fn greedy(kernel: &Kernel, k: &Natural, budget: &Budget) -> Answer<Option<Payment>> {
    let contest = Contest::among(Polytope::simplex(kernel, k), budget)?;
    contest.map(|contest| contest.greediest(kernel.values.len(), budget)).transpose()
}

/// A rule whose left side is part of `give`, which is not greedy.
///
/// A payment is not greedy when its coins below some sⱼ can be changed for sⱼ and more. Whatever comes
/// back in that change was not needed.
pub fn rule_within(kernel: &Kernel, mut give: Vector, budget: &Budget) -> Answer<Vector> {
    let length = give.len();
    for index in (0..length).rev() {
        for above in 1..length {
            let change = dot(&give[..above], &kernel.values) - &kernel.values[above];
            let Some(change) = change.as_ubig().filter(|_| !give[index].is_zero()) else {
                continue;
            };
            let Some(mut contest) = Contest::among(Polytope::simplex(kernel, change), budget)?
            else {
                continue;
            };
            if above <= index {
                give[index] = Integer::ZERO;
            } else {
                contest.minimise(&negated(&unit(index, length)), budget)?;
                give[index] = (&give[index] - &contest.leader[index]).max(Integer::ZERO);
            }
        }
    }
    let worth = Natural::try_from(dot(&give, &kernel.values)).unwrap_or_default();
    let get = greedy(kernel, &worth, budget)?.unwrap_or_default();
    Ok(minus(&give, &counts(&get, length)))
}

/// The lexicographically largest minimal payment of `k`, if one has fewer coins than `cost`.
pub fn improvement(
    kernel: &Kernel,
    k: &Natural,
    cost: &Natural,
    budget: &Budget,
) -> Answer<Option<Payment>> {
    let Some(mut contest) = cheaper(kernel, k, cost, budget)? else { return Ok(None) };
    contest.minimise(&vec![Integer::ONE; kernel.values.len()], budget)?;
    contest.greediest(kernel.values.len(), budget).map(Some)
}

/// Whether some payment of `k` has fewer coins than `cost`.
pub fn can_improve(kernel: &Kernel, k: &Natural, cost: &Natural, budget: &Budget) -> Answer<bool> {
    Ok(cheaper(kernel, k, cost, budget)?.is_some())
}

fn cheaper(
    kernel: &Kernel,
    k: &Natural,
    cost: &Natural,
    budget: &Budget,
) -> Answer<Option<Contest>> {
    let field = Polytope::simplex(kernel, k).cut(
        &vec![Integer::ONE; kernel.values.len()],
        &(cost.as_ibig() - 1_u8),
        budget,
    )?;
    Contest::among(field, budget)
}

/// The factorization that follows `previous` in descending lexicographic order.
pub fn factorization_after(
    kernel: &Kernel,
    previous: &Payment,
    budget: &Budget,
) -> Answer<Option<Payment>> {
    let length = kernel.values.len();
    let counts = counts(previous, length);
    let mut field = Polytope::simplex(kernel, &previous.worth(&kernel.coins));
    // Each has fewer of one coin, and as many of all the larger ones.
    let mut rivals = Vec::new();
    for index in (1..length).rev() {
        let form = unit(index, length);
        rivals.push((index, field.cut(&form, &(&counts[index] - 1_u8), budget)?));
        field = field.cut(&form, &counts[index], budget)?.cut(
            &negated(&form),
            &-&counts[index],
            budget,
        )?;
    }
    while let Some((index, field)) = rivals.pop() {
        if let Some(contest) = Contest::among(field, budget)? {
            return contest.greediest(index + 1, budget).map(Some);
        }
    }
    Ok(None)
}
