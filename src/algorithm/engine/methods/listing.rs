//! Short lists of lattice points, which suit many coins and small amounts.
//!
//! It finds the smallest counterexample, and with the checker's help all the rules. It applies while
//! a list stays short, and floating point can steer the search.

use std::ops::RangeInclusive;

use crate::algorithm::budget::Budget;
use crate::algorithm::engine::memory::Decision;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::engine::turn::Method;
use crate::algorithm::lattice::certificate::Certified;
use crate::algorithm::lattice::enumeration::{Body, Geometry};
use crate::algorithm::lattice::kernel::Kernel;
use crate::algorithm::lattice::rule::{self, Rule};
use crate::algorithm::lattice::sieve;
use crate::algorithm::number::Natural;
use crate::algorithm::outcome::{Miss, Outcome, applies_if};
use crate::algorithm::payment::Payment;

const MOST_POINTS: usize = 20_000;

/// With fewer coins completion is as quick, and with more only structured sets are within reach.
const SIFTED_COINS: RangeInclusive<usize> = 6..=10;

struct Lattice<'a> {
    kernel: &'a Kernel,
    geometry: &'a Geometry,
}

fn lattice<'a>(set: &'a NumericalSemigroup, budget: &Budget) -> Outcome<Lattice<'a>> {
    applies_if(set.coins().len() > 1)?;
    let structures = set.structures();
    let kernel = Kernel::shared(&structures.kernel, set.coins(), budget)?;
    let geometry =
        structures.geometry.get("reducing the lattice", budget, || Geometry::of(kernel, budget))?;
    Ok(Lattice { kernel, geometry: geometry.as_ref().ok_or(Miss::NotApplicable)? })
}

/// Lists the exchanges up to a rising worth.
pub fn verdict(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Decision> {
    let coins = set.coins();
    let Lattice { kernel, geometry } = lattice(set, budget)?;
    let mut bound = kernel.least_basic_worth() * 3_u8 / 4_u8;
    loop {
        // Each round lists about four times as many as the last.
        bound += &bound * 3_u8 / (2 * kernel.rank()) + 1_u8;
        let mut exchanges: Vec<Rule> = Vec::new();
        let body = Body::Differences { worth_above: &Natural::ZERO };
        geometry.search(kernel, body, &bound, budget, &mut |exchange| {
            let rule = exchange.into_rule(coins);
            if !rule.value.is_zero() && rule.value <= bound {
                exchanges.push(rule);
            }
            applies_if(exchanges.len() <= MOST_POINTS)
        })?;
        budget.spend(100 + (exchanges.len() as u64).pow(2))?;
        // All exchanges up to the bound are here, so a payment that holds no left side is greedy.
        let gets_greedy = |rule: &&Rule| {
            rule.lengthens() && !exchanges.iter().any(|other| rule.get.includes(&other.give))
        };
        if let Some(failure) = rule::first_failure(exchanges.iter().filter(gets_greedy)) {
            return Ok(Some(failure).into());
        }
    }
}

pub fn rules(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Certified> {
    applies_if(set.methods.has(Method::Listing) && SIFTED_COINS.contains(&set.coins().len()))?;
    let Lattice { kernel, geometry } = lattice(set, budget)?;
    sieve::rules(kernel, geometry, budget)
}

/// In no particular order.
fn all_payments(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Outcome<Vec<Payment>> {
    let Lattice { kernel, geometry } = lattice(set, budget)?;
    let mut all = Vec::new();
    geometry.search(kernel, Body::Simplex, k, budget, &mut |vector| {
        if vector.entries().iter().all(|entry| entry.count.is_positive()) {
            all.push(vector.payment_given());
        }
        applies_if(all.len() <= MOST_POINTS)
    })?;
    Ok(all)
}

fn best(all: Vec<Payment>, beats: fn(&Payment, &Payment) -> bool) -> Option<Payment> {
    all.into_iter().reduce(|best, other| if beats(&other, &best) { other } else { best })
}

pub fn contains(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Outcome<bool> {
    Ok(!all_payments(set, k, budget)?.is_empty())
}

pub fn greedy(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Outcome<Option<Payment>> {
    Ok(best(all_payments(set, k, budget)?, Payment::is_greedier_than))
}

pub fn improvement(
    set: &NumericalSemigroup,
    k: &Natural,
    cost: &Natural,
    budget: &Budget,
) -> Outcome<Option<Payment>> {
    let minimal = best(all_payments(set, k, budget)?, Payment::is_better_than);
    Ok(minimal.filter(|minimal| minimal.cost() < *cost))
}

pub fn factorization_after(
    set: &NumericalSemigroup,
    k: &Natural,
    previous: &Payment,
    budget: &Budget,
) -> Outcome<Option<Payment>> {
    let mut all = all_payments(set, k, budget)?;
    all.retain(|payment| previous.is_greedier_than(payment));
    Ok(best(all, Payment::is_greedier_than))
}
