//! Minimal representations of any k, from the cheapest table that settles it.

use std::sync::Arc;

use super::apery_table::AperyTable;
use super::arithmetic::largest_holding;
use super::factorization::Factorization;
use super::generators::Error;
use super::lazy_tables::{LazyTables, Missing, Table};
use super::pareto_points::ParetoPoints;
use super::residue_table::{Place, Point};
use crate::algorithm::direction::Direction;

/// How a counterexample is paid with the fewest coins.
enum Shortcut<'a> {
    /// With the generator at this index, and then greedily.
    FirstCoin { index: usize, cost: u64 },
    /// With a Pareto point, and then with sₜ.
    Point(Point, PointSource<'a>),
}

/// A table that holds a Pareto point and every part of it.
enum PointSource<'a> {
    LeastOverheads(&'a [Point]),
    Stored(Arc<ParetoPoints>),
}

impl PointSource<'_> {
    fn has(&self, place: Place, coins: u64) -> bool {
        let point = match self {
            Self::LeastOverheads(table) => Some(table[place.residue]),
            Self::Stored(stored) => stored.best(place),
        };
        point.is_some_and(|point| u64::from(point.level) == place.level && point.coins() == coins)
    }
}

/// The lookups spent on the neighbours of k, which take up to t each.
const NEARBY_WORK: u64 = 8192;

/// Answers from the tables at hand. It builds none, and says which one is missing.
#[derive(Clone, Copy)]
pub struct Lookup<'a> {
    pub apery: &'a AperyTable,
    pub lazy: &'a LazyTables,
}

impl<'a> Lookup<'a> {
    /// How many coins greedy wastes on `k`. It is 0 on a gap.
    pub fn excess(&self, k: u64) -> Result<u64, Missing> {
        let Some(greedy_cost) = self.apery.greedy_cost(k) else { return Ok(0) };
        Ok(match self.shortcut(k)? {
            None => 0,
            Some(Shortcut::FirstCoin { cost, .. }) => greedy_cost - cost,
            Some(Shortcut::Point(point, _)) => greedy_cost - self.apery.place(k).cost_by(point),
        })
    }

    /// The minimal representation of `k`, if `k` is a counterexample.
    pub fn improvement(&self, k: u64) -> Result<Option<Factorization>, Missing> {
        Ok(self.shortcut(k)?.and_then(|shortcut| match shortcut {
            Shortcut::FirstCoin { index, .. } => {
                let mut rest = self.apery.greedy(k - self.apery.generators.as_slice()[index])?;
                rest.0[index] += 1;
                Some(rest)
            }
            Shortcut::Point(point, source) => Some(self.unfold(k, point, &source)),
        }))
    }

    /// `None` when greedy is optimal at `k`, or `k` is a gap.
    fn shortcut(&self, k: u64) -> Result<Option<Shortcut<'a>>, Missing> {
        let first = self.apery.first_failure.filter(|&first| first <= k);
        let (Some(first), Some(greedy_cost)) = (first, self.apery.greedy_cost(k)) else {
            return Ok(None);
        };
        if k - first < self.apery.generators.smallest() {
            return Ok(self.best_first_coin(k, greedy_cost));
        }
        let place = self.apery.place(k);
        let if_better = |point: Point, source| {
            (place.cost_by(point) < greedy_cost).then_some(Shortcut::Point(point, source))
        };
        let table = self.lazy.least_overheads.get().ok_or(Missing::Needs(Table::LeastOverheads))?;
        let least = table[place.residue];
        if place.reaches(least) || place.cost_by(least) == greedy_cost {
            return Ok(if_better(least, PointSource::LeastOverheads(table)));
        }
        let stored = self.lazy.pareto_points();
        if stored.covers(k) {
            let best = stored.best(place);
            Ok(best.and_then(|point| if_better(point, PointSource::Stored(stored))))
        } else if stored.is_full() {
            Err(Missing::PastLimit(Error::MemoryLimit))
        } else {
            Err(Missing::Needs(Table::ParetoPoints { up_to: k }))
        }
    }

    /// For a `k` so near the smallest counterexample that greedy is optimal after any first coin.
    fn best_first_coin(&self, k: u64, greedy_cost: u64) -> Option<Shortcut<'a>> {
        let generators = self.apery.generators.as_slice().iter().enumerate().rev();
        let costs = generators.filter_map(|(index, &generator)| {
            Some((index, self.apery.greedy_cost(k.checked_sub(generator)?)? + 1))
        });
        let (index, cost) = costs.min_by_key(|&(_, cost)| cost)?;
        (cost < greedy_cost).then_some(Shortcut::FirstCoin { index, cost })
    }

    /// Any part of a Pareto point is one too, so each count is a binary search in `source`.
    fn unfold(&self, k: u64, point: Point, source: &PointSource<'_>) -> Factorization {
        let generators = &self.apery.generators;
        let copies_of_largest = self.apery.place(k).level - u64::from(point.level);
        let mut value = k - copies_of_largest * generators.largest();
        let mut coins = point.coins();
        let mut counts = vec![0; generators.count()];
        counts[generators.count() - 1] = copies_of_largest;
        for (count, &generator) in counts.iter_mut().zip(generators.below_largest()).rev() {
            *count = largest_holding(coins.min(value / generator), |q| {
                source.has(self.apery.place(value - q * generator), coins - q)
            });
            value -= *count * generator;
            coins -= *count;
        }
        Factorization(counts)
    }

    /// The nearest counterexample in `direction`.
    pub fn counterexample_beside(
        &self,
        k: u64,
        direction: Direction,
    ) -> Result<Option<u64>, Missing> {
        let Some(first) = self.apery.first_failure else { return Ok(None) };
        match (direction, self.lazy.failures()) {
            (Direction::Up, _) if k < first => Ok(Some(first)),
            (Direction::Down, _) if k <= first => Ok(None),
            (_, Ok(failures)) => Ok(failures.beside(k, direction)),
            (_, Err(undescribed)) => match self.nearby_counterexample(k, direction) {
                Ok(Some(near)) => Ok(Some(near)),
                // The description takes far less memory than the stored points, so it is tried first.
                Err(Missing::Needs(Table::ParetoPoints { .. }))
                    if matches!(undescribed, Missing::Needs(_)) =>
                {
                    Err(undescribed)
                }
                Err(needs @ Missing::Needs(_)) => Err(needs),
                Ok(None) | Err(Missing::PastLimit(_)) => Err(undescribed),
            },
        }
    }

    /// Tries the neighbours of `k` in turn, since describing all counterexamples can take long.
    fn nearby_counterexample(&self, k: u64, direction: Direction) -> Result<Option<u64>, Missing> {
        for distance in 1..=NEARBY_WORK / self.apery.generators.count() as u64 {
            let near = direction.moved(k, distance);
            if near != k && self.excess(near)? > 0 {
                return Ok(Some(near));
            }
        }
        Ok(None)
    }
}
