//! Minimal representations of any k: a Pareto point, and then copies of sₜ.

use std::sync::Arc;

use super::arithmetic::largest_holding;
use super::factorization::Factorization;
use super::generators::Generators;
use super::pareto_points::ParetoPoints;
use super::residue_table::{Division, Point};
use super::store::Tables;
use crate::algorithm::budget::Budget;
use crate::algorithm::outcome::{Outcome, applies_if};

/// How a counterexample is paid with the fewest coins.
pub struct Shortcut<'a> {
    pub excess: u64,
    k: u64,
    point: Point,
    source: PointTable<'a>,
}

/// A table that holds a Pareto point and every part of it.
enum PointTable<'a> {
    LeastOverheads(&'a [Point]),
    Stored(Arc<ParetoPoints>),
}

impl PointTable<'_> {
    fn best(&self, place: Division) -> Option<Point> {
        match self {
            Self::LeastOverheads(table) => Some(table[place.residue]),
            Self::Stored(stored) => stored.best(place),
        }
    }

    fn has(&self, place: Division, coins: u64) -> bool {
        let is_it = |point: Point| u64::from(point.level) == place.level && point.coins() == coins;
        self.best(place).is_some_and(is_it)
    }
}

impl<'a> Shortcut<'a> {
    /// There is none unless `k` is a counterexample. It stores no Pareto points, and may need some.
    pub fn of(tables: &'a Tables, k: u64, budget: &Budget) -> Outcome<Option<Self>> {
        let apery = tables.apery(budget)?;
        let Some(greedy_cost) = apery.greedy_cost(k) else { return Ok(None) };
        let place = apery.place(k);
        let table = tables.least_overheads(budget)?;
        let least = table[place.residue];
        let source = if place.reaches(least) || place.cost_by(least) == greedy_cost {
            PointTable::LeastOverheads(table)
        } else {
            let stored = tables.pareto_points();
            applies_if(stored.covers(k))?;
            PointTable::Stored(stored)
        };
        let point = source.best(place).filter(|&point| place.cost_by(point) < greedy_cost);
        Ok(point.map(|point| Self { excess: greedy_cost - place.cost_by(point), k, point, source }))
    }

    /// Any part of a Pareto point is one too, so each count is a binary search.
    pub fn unfolded(&self, generators: &Generators) -> Factorization {
        let largest = generators.largest();
        let copies_of_largest = self.k / largest - u64::from(self.point.level);
        let mut value = self.k - copies_of_largest * largest;
        let mut coins = self.point.coins();
        let mut counts = vec![0; generators.count()];
        counts[generators.count() - 1] = copies_of_largest;
        for (count, &generator) in counts.iter_mut().zip(generators.below_largest()).rev() {
            *count = largest_holding(coins.min(value / generator), |q| {
                self.source.has(Division::of(value - q * generator, largest), coins - q)
            });
            value -= *count * generator;
            coins -= *count;
        }
        Factorization(counts)
    }
}
