//! Answers from the residue tables, for amounts of any size.

use std::sync::Arc;

use crate::algorithm::budget::{Answer, Budget, Lazy, Unknown};
use crate::algorithm::coins::Coins;
use crate::algorithm::direction::Direction;
use crate::algorithm::lattice::rule::{self, Rule};
use crate::algorithm::number::{Natural, word};
use crate::algorithm::payment::Payment;
use crate::algorithm::tables::apery_table::AperyTable;
use crate::algorithm::tables::corners::visit_left_sides;
use crate::algorithm::tables::factorization::Factorization;
use crate::algorithm::tables::factorizations::search_after;
use crate::algorithm::tables::failures::Failures;
use crate::algorithm::tables::generators::Generators;
use crate::algorithm::tables::lazy_tables::{LazyTables, Missing, Table};
use crate::algorithm::tables::minimal::Lookup;

/// From here on a larger amount only adds copies of sₜ, since every threshold is below sₜ².
const FAR: u64 = 1 << 61;

const MOST_RULES: usize = 1_000_000;

pub struct ByTables {
    pub generators: Generators,
    apery: Lazy<AperyTable>,
    lazy: LazyTables,
}

/// An amount as a machine word, and the copies of sₜ that were set aside to make it one.
struct Lowered {
    k: u64,
    copies: Natural,
}

/// Gives up where the answer needs Pareto points that may not be stored.
fn unless_stored<T>(answer: Result<T, Missing>, may_store: bool) -> Result<Answer<T>, Missing> {
    match answer {
        Err(Missing::Needs(Table::ParetoPoints { .. })) if !may_store => {
            Ok(Err(Unknown::PastBudget))
        }
        answer => answer.map(Ok),
    }
}

impl ByTables {
    pub fn new(generators: Generators) -> Self {
        Self { generators, apery: Lazy::default(), lazy: LazyTables::default() }
    }

    pub fn apery(&self, budget: &Budget) -> Answer<&AperyTable> {
        self.apery.get("building the Apéry set", budget, || {
            budget.announce(self.generators.table_work())?;
            AperyTable::build(self.generators.clone(), budget)
        })
    }

    pub fn apery_at_hand(&self) -> Option<&AperyTable> {
        self.apery.at_hand()
    }

    pub fn greedy_cost(&self, k: &Natural, budget: &Budget) -> Answer<Option<Natural>> {
        let Lowered { k, copies } = self.lowered(k);
        Ok(self.apery(budget)?.greedy_cost(k).map(|cost| copies + cost))
    }

    pub fn greedy(&self, k: &Natural, budget: &Budget) -> Answer<Option<Payment>> {
        let Lowered { k, copies } = self.lowered(k);
        Ok(self.apery(budget)?.greedy(k).map(|vector| self.raised(vector, copies)))
    }

    pub fn excess(&self, k: &Natural, may_store: bool, budget: &Budget) -> Answer<Natural> {
        let k = self.lowered(k).k;
        self.settle(budget, |tables| unless_stored(tables.excess(k), may_store))?.map(Natural::from)
    }

    /// The minimal payment of `k`, if `k` is a counterexample.
    pub fn improvement(
        &self,
        k: &Natural,
        may_store: bool,
        budget: &Budget,
    ) -> Answer<Option<Payment>> {
        let Lowered { k, copies } = self.lowered(k);
        let better =
            self.settle(budget, |tables| unless_stored(tables.improvement(k), may_store))??;
        Ok(better.map(|vector| self.raised(vector, copies)))
    }

    pub fn rules(&self, coins: &Coins, budget: &Budget) -> Answer<Arc<[Rule]>> {
        let apery = self.apery(budget)?;
        let mut rules = Vec::new();
        let size = coins.len() as u64;
        budget.spend(4 * self.generators.table_work())?;
        visit_left_sides(apery, budget, |value, give| {
            budget.spend(1000 + 3 * size)?;
            if rules.len() == MOST_RULES {
                return Err(Unknown::OutOfReach("the rules would pass the memory limit"));
            }
            let get = Payment::from_counts(
                apery.greedy(value).map(|vector| vector.0).unwrap_or_default(),
            );
            rules.push(Rule { value: value.into(), give: Payment::from_counts(give.0), get });
            Ok(())
        })?;
        rule::sort(&mut rules);
        Ok(rules.into())
    }

    pub fn failures(&self, budget: &Budget) -> Answer<&Failures> {
        self.settle(budget, |tables| tables.lazy.failures())
    }

    pub fn failures_at_hand(&self) -> Option<&Failures> {
        self.lazy.failures().ok()
    }

    pub fn counterexample_beside(
        &self,
        k: &Natural,
        direction: Direction,
        budget: &Budget,
    ) -> Answer<Option<Natural>> {
        let Lowered { k, copies } = self.lowered(k);
        let found = self.settle(budget, |tables| tables.counterexample_beside(k, direction))?;
        Ok(found.map(|found| copies * self.generators.largest() + found))
    }

    pub fn factorization_after(
        &self,
        previous: &Payment,
        budget: &Budget,
    ) -> Answer<Option<Payment>> {
        let prefixes = self.settle(budget, |tables| {
            tables.lazy.prefixes.get().ok_or(Missing::Needs(Table::Prefixes))
        })?;
        // The next one gives up fewer than s₁ copies of sₜ, so any others can wait outside.
        let last = self.generators.count() - 1;
        let plenty = self.generators.smallest();
        let kept = word(previous.count_of(last)).map_or(plenty, |count| count.min(plenty));
        let mut counts: Vec<u64> =
            previous.counts(last).map(|count| word(count).unwrap_or(0)).collect();
        counts.push(kept);
        // A search that may backtrack for long is no glance.
        budget.announce(if prefixes.is_complete() {
            counts.len() as u64 * 20
        } else {
            u64::MAX
        })?;
        let next = search_after(self.apery(budget)?, prefixes, &Factorization(counts), budget)?;
        Ok(next.map(|vector| self.raised(vector, previous.count_of(last) - kept)))
    }

    fn lowered(&self, k: &Natural) -> Lowered {
        match word(k) {
            Some(k) if k <= FAR => Lowered { k, copies: Natural::ZERO },
            _ => {
                let above = k - FAR;
                let modulus = self.generators.largest();
                Lowered { k: FAR + &above % modulus, copies: above / modulus }
            }
        }
    }

    fn raised(&self, vector: Factorization, copies: Natural) -> Payment {
        Payment::from_counts(vector.0).plus(self.generators.count() - 1, copies)
    }

    /// Asks `question` until it has an answer, building the tables that it needs.
    fn settle<'a, T>(
        &'a self,
        budget: &Budget,
        question: impl Fn(Lookup<'a>) -> Result<T, Missing>,
    ) -> Answer<T> {
        let apery = self.apery(budget)?;
        loop {
            let table = match question(Lookup { apery, lazy: &self.lazy }) {
                Ok(answer) => return Ok(answer),
                Err(Missing::PastLimit(error)) => return Err(Unknown::PastLimit(error)),
                Err(Missing::Needs(table)) => table,
            };
            // A set has fewer than sₜ² Pareto points.
            let one_table = self.generators.table_work();
            let all_points = one_table * self.generators.largest();
            let (activity, steps) = match table {
                Table::LeastOverheads => ("finding minimal payments", one_table),
                Table::ParetoPoints { .. } => ("finding minimal payments", all_points),
                Table::Failures if apery.first_failure.is_none() => {
                    ("finding all counterexamples", 0)
                }
                Table::Failures => ("finding all counterexamples", all_points),
                Table::Prefixes => ("listing factorizations", one_table),
            };
            budget.during(activity, || {
                budget.announce(steps)?;
                self.lazy.build(table, apery, budget)
            })?;
        }
    }
}
