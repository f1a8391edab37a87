//! The tables of residues modulo sₜ, for coins up to 10⁷ and amounts of any size.
//!
//! Each takes O(t·sₜ) steps and is sure to end, so it is charged to no budget. They answer everything.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::{CHEAP_TABLE, FEW_COINS};
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::engine::memory::Decision;
use crate::algorithm::engine::question::{After, Beside, Cheaper};
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::engine::turn::Method;
use crate::algorithm::extent::Extent;
use crate::algorithm::lattice::rule::{Rule, RuleCollector};
use crate::algorithm::number::{Natural, word};
use crate::algorithm::outcome::{NoAnswer, Outcome, applies_if};
use crate::algorithm::payment::Payment;
use crate::algorithm::tables::corners::visit_left_sides;
use crate::algorithm::tables::factorization::Factorization;
use crate::algorithm::tables::factorizations::search_after;
use crate::algorithm::tables::first_failure::first_failure;
use crate::algorithm::tables::minimal::Shortcut;
use crate::algorithm::tables::store::Tables;
use crate::algorithm::{cost, limits};

/// From here on a larger amount only adds copies of sₜ, since every threshold is below sₜ².
const FAR: u64 = 1 << 61;

/// About what one greedy payment and one minimal payment take without a table.
const REWRITING_WORK: u64 = 300;
const BRANCHING_WORK: u64 = 100_000;

/// About the most that storing Pareto points takes, before the memory is full.
const STORING_WORK: u64 = 1_000_000_000;

fn tables(set: &NumericalSemigroup) -> Outcome<&Tables> {
    applies_if(set.methods.has(Method::Table))?;
    set.tables.as_ref().ok_or(NoAnswer::NotApplicable)
}

pub fn work(set: &NumericalSemigroup) -> Option<u64> {
    Some(tables(set).ok()?.generators.table_work())
}

pub fn is_cheap(set: &NumericalSemigroup) -> bool {
    tables(set).is_ok_and(|tables| {
        tables.generators.table_work() <= CHEAP_TABLE || tables.apery.at_hand().is_some()
    })
}

/// Whether storing Pareto points costs less than branching for each amount.
pub fn is_worth_storing(set: &NumericalSemigroup) -> bool {
    let amounts = set.answers.expected_amounts.load(Relaxed).max(100);
    tables(set).is_ok_and(|tables| {
        set.coins().len() > FEW_COINS
            || tables.sweep_work().min(STORING_WORK) <= amounts.saturating_mul(BRANCHING_WORK)
    })
}

pub fn has_thresholds(set: &NumericalSemigroup) -> bool {
    tables(set).is_ok_and(|tables| tables.failures.at_hand().is_some())
}

pub fn build_if_it_pays(set: &NumericalSemigroup, amounts: u64, budget: &Budget) -> Answer<()> {
    let pays =
        |own: &&Tables| own.generators.table_work() <= amounts.saturating_mul(REWRITING_WORK);
    tables(set).ok().filter(pays).map_or(Ok(()), |tables| tables.apery(budget).map(drop))
}

/// An amount as a machine word, and the copies of sₜ that were set aside to make it one.
struct Lowered {
    k: u64,
    copies: Natural,
}

fn lowered(k: &Natural, tables: &Tables) -> Lowered {
    if let Some(k @ ..=FAR) = word(k) {
        return Lowered { k, copies: Natural::ZERO };
    }
    let above = k - FAR;
    let modulus = tables.generators.largest();
    Lowered { k: FAR + &above % modulus, copies: above / modulus }
}

fn raised(vector: Factorization, copies: Natural) -> Payment {
    let last = vector.0.len() - 1;
    Payment::from_counts(vector.0).plus(last, copies)
}

pub fn verdict(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Decision> {
    let apery = tables(set)?.apery(budget)?;
    let first = first_failure(&apery.generators, &apery.points, budget)?;
    Ok(first.map_or(Decision::Greedy, |k| Decision::FailsAt(k.into())))
}

pub fn extent(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Extent> {
    let apery = tables(set)?.apery(budget)?;
    Ok(Extent { conductor: apery.conductor.into(), genus: apery.genus.into() })
}

pub fn minimal_generators(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Coins> {
    let minimal = tables(set)?.apery(budget)?.minimal_generators();
    Ok(if minimal.count() == set.coins().len() { set.coins().clone() } else { (&minimal).into() })
}

pub fn rules(set: &NumericalSemigroup, budget: &Budget) -> Outcome<Arc<[Rule]>> {
    let apery = tables(set)?.apery(budget)?;
    let mut rules = RuleCollector::default();
    budget.spend(4 * apery.generators.table_work())?;
    visit_left_sides(apery, budget, |value, give| {
        budget.spend(8 * cost::RULE + 3 * give.0.len() as u64)?;
        let get = apery.greedy(value).expect("the left side pays it");
        let [give, get] = [give.0, get.0].map(Payment::from_counts);
        rules.push(Rule { value: value.into(), give, get }, budget)
    })?;
    Ok(rules.sorted())
}

pub fn contains(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Outcome<bool> {
    Ok(greedy_cost(set, k, budget)?.is_some())
}

pub fn least_in_class(
    set: &NumericalSemigroup,
    residue: &Natural,
    modulus: &Natural,
    budget: &Budget,
) -> Outcome<Natural> {
    let modulus = word(modulus).filter(|&modulus| modulus <= limits::AMOUNT);
    let (residue, modulus) = word(residue).zip(modulus).ok_or(NoAnswer::NotApplicable)?;
    Ok(tables(set)?.apery(budget)?.least_in_class(residue, modulus).into())
}

pub fn greedy_cost(
    set: &NumericalSemigroup,
    k: &Natural,
    budget: &Budget,
) -> Outcome<Option<Natural>> {
    let tables = tables(set)?;
    let Lowered { k, copies } = lowered(k, tables);
    Ok(tables.apery(budget)?.greedy_cost(k).map(|cost| copies + cost))
}

pub fn greedy(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Outcome<Option<Payment>> {
    let tables = tables(set)?;
    let Lowered { k, copies } = lowered(k, tables);
    Ok(tables.apery(budget)?.greedy(k).map(|vector| raised(vector, copies)))
}

pub fn excess(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Outcome<Natural> {
    let tables = tables(set)?;
    let shortcut = Shortcut::of(tables, lowered(k, tables).k, budget)?;
    Ok(shortcut.map_or(0, |shortcut| shortcut.excess).into())
}

pub fn improvement(asked: &Cheaper, budget: &Budget) -> Outcome<Option<Payment>> {
    let &Cheaper { set, k, .. } = asked;
    let tables = tables(set)?;
    let Lowered { k, copies } = lowered(k, tables);
    let shortcut = Shortcut::of(tables, k, budget)?;
    Ok(shortcut.map(|shortcut| raised(shortcut.unfolded(&tables.generators), copies)))
}

pub fn improvement_by_storing(asked: &Cheaper, budget: &Budget) -> Outcome<Option<Payment>> {
    let tables = tables(asked.set)?;
    let k = lowered(asked.k, tables).k;
    loop {
        match improvement(asked, budget) {
            Err(NoAnswer::NotApplicable) => tables.store_pareto_points(k, budget)?,
            outcome => return outcome,
        }
    }
}

pub fn fails_at(set: &NumericalSemigroup, k: &Natural) -> Outcome<bool> {
    let failures = tables(set)?.failures.at_hand().ok_or(NoAnswer::NotApplicable)?;
    let start = failures.start_in_class(k % failures.modulus());
    Ok(start.is_some_and(|start| Natural::from(start) <= *k))
}

pub fn counterexample_beside(asked: &Beside, budget: &Budget) -> Outcome<Option<Natural>> {
    let &Beside { set, k, direction } = asked;
    let tables = tables(set)?;
    let Lowered { k, copies } = lowered(k, tables);
    let found = tables.failures(budget)?.beside(k, direction);
    Ok(found.map(|found| copies * tables.generators.largest() + found))
}

pub fn factorization_after(asked: &After, budget: &Budget) -> Outcome<Option<Payment>> {
    let &After { set, previous, .. } = asked;
    let tables = tables(set)?;
    let prefixes = tables.prefixes(budget)?;
    // The next one gives up fewer than s₁ copies of sₜ, so any others can wait outside.
    let last = tables.generators.count() - 1;
    let kept = previous.count_of(last).min(set.coins().smallest());
    let counts: Option<Vec<u64>> = previous.counts(last).chain([kept]).map(word).collect();
    let counts = Factorization(counts.ok_or(NoAnswer::NotApplicable)?);
    budget.announce(cost::LIST * counts.0.len() as u64)?;
    let next = search_after(tables.apery(budget)?, prefixes, &counts, budget)?;
    Ok(next.map(|vector| raised(vector, previous.count_of(last) - kept)))
}
