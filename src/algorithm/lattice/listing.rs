//! Answers from short lists of lattice points, which suit many generators and small amounts.

use super::enumeration::{Body, Geometry};
use super::kernel::Kernel;
use super::rule::{self, Failure, Rule};
use super::vector::payment;
use crate::algorithm::budget::{Answer, Budget, Unknown};
use crate::algorithm::number::{Integer, Natural};
use crate::algorithm::payment::Payment;

/// A longer list is not the way to an answer.
const MOST_POINTS: usize = 20_000;

pub struct Listing(Geometry);

fn keep<T>(list: &mut Vec<T>, item: Option<T>) -> Answer<()> {
    list.extend(item);
    if list.len() > MOST_POINTS { Err(Unknown::PastBudget) } else { Ok(()) }
}

impl Listing {
    pub fn of(kernel: &Kernel, budget: &Budget) -> Answer<Self> {
        Geometry::of(kernel, budget).map(Self)
    }

    /// Lists the exchanges up to a rising worth. It can find a counterexample, but not that there is none.
    pub fn first_failure(&self, kernel: &Kernel, budget: &Budget) -> Answer<Failure> {
        let coins = &kernel.coins;
        let shortest = kernel
            .basis()
            .iter()
            .map(|basic| payment(basic).worth(coins))
            .min()
            .unwrap_or_default();
        let mut bound = shortest * 3_u8 / 4_u8;
        loop {
            // Each round lists about four times as many as the last.
            bound += &bound * 3_u8 / (2 * kernel.rank()) + 1_u8;
            let mut exchanges: Vec<Rule> = Vec::new();
            self.0.search(kernel, Body::Differences, &bound, budget, &mut |vector| {
                keep(
                    &mut exchanges,
                    Some(Rule::along(&vector, coins))
                        .filter(|rule| !rule.value.is_zero() && rule.value <= bound),
                )
            })?;
            budget.spend(100 + (exchanges.len() as u64).pow(2))?;
            // All exchanges up to the bound are here, so a payment that holds no left side is greedy.
            let gets_greedy = |rule: &&Rule| {
                rule.lengthens() && !exchanges.iter().any(|other| rule.get.includes(&other.give))
            };
            if let Some(failure) = rule::first_failure(exchanges.iter().filter(gets_greedy)) {
                return Ok(failure);
            }
        }
    }

    /// In no particular order.
    pub fn factorizations(
        &self,
        kernel: &Kernel,
        k: &Natural,
        budget: &Budget,
    ) -> Answer<Vec<Payment>> {
        let mut all = Vec::new();
        self.0.search(kernel, Body::Simplex, k, budget, &mut |vector| {
            keep(
                &mut all,
                vector.iter().all(|count| *count >= Integer::ZERO).then(|| payment(&vector)),
            )
        })?;
        Ok(all)
    }
}
