//! The best payment of an amount, by branching on a reduced basis, after Aardal and Lenstra.

use super::kernel::Kernel;
use super::polytope::Polytope;
use super::vector::{Vector, counts, dot, floor, minus, negated, payment, unit};
use crate::algorithm::budget::Budget;
use crate::algorithm::number::Integer;
use crate::algorithm::outcome::Outcome;
use crate::algorithm::payment::Payment;

/// Payments that are still in the running, and the best that has been seen.
pub struct Contest {
    field: Polytope,
    leader: Vector,
}

impl Contest {
    pub fn among(mut field: Polytope, budget: &Budget) -> Outcome<Option<Self>> {
        Ok(field.find(budget)?.map(|leader| Self { field, leader }))
    }

    /// Finds a leader with a `form` of at most `most`, if there is one, and drops the others.
    fn challenge(&mut self, form: &[Integer], most: &Integer, budget: &Budget) -> Outcome<bool> {
        let better = Self::among(self.field.cut(form, most, budget)?, budget)?;
        Ok(better.map(|better| *self = better).is_some())
    }

    /// Keeps only the payments with the least `form`.
    pub fn minimise(&mut self, form: &[Integer], budget: &Budget) -> Outcome<()> {
        let mut least = self.field.least(form).expect("the leader is in the field");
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
    pub fn greediest(mut self, end: usize, budget: &Budget) -> Outcome<Payment> {
        for index in (1..end).rev() {
            self.minimise(&negated(&unit(index, self.leader.len())), budget)?;
        }
        Ok(payment(&self.leader))
    }
}

/// A rule whose left side is part of `give`, which is not greedy.
///
/// A payment is not greedy when its coins below some sⱼ can be changed for sⱼ and more. Whatever comes
/// back in that change was not needed.
pub fn rule_within(kernel: &Kernel, mut give: Vector, budget: &Budget) -> Outcome<Vector> {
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
    let worth = payment(&give).worth(&kernel.coins);
    let contest = Contest { field: Polytope::simplex(kernel, &worth), leader: give.clone() };
    let get = contest.greediest(length, budget)?;
    Ok(minus(&give, &counts(&get, length)))
}
