//! Minimal representations of any k, from the cheapest table that settles it.

use std::sync::Arc;

use super::arithmetic::largest_holding;
use super::residue_table::{Place, Point};
use super::staircase::Staircase;
use super::{Error, Factorization, Semigroup, Table, Unknown};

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
    Staircase(Arc<Staircase>),
}

impl PointSource<'_> {
    fn has(&self, place: Place, coins: u64) -> bool {
        let point = match self {
            Self::LeastOverheads(table) => Some(table[place.residue]),
            Self::Staircase(staircase) => staircase.best(place),
        };
        point.is_some_and(|point| u64::from(point.level) == place.level && point.coins() == coins)
    }
}

impl Semigroup {
    /// A representation of `k` with the fewest coins.
    ///
    /// Of those, it is the lexicographically largest from sₜ down, so it is the greedy one whenever
    /// that is optimal. The first call past the smallest counterexample may build tables; after
    /// that a call takes O(t log k) lookups.
    ///
    /// # Errors
    ///
    /// [`Error::Gap`] when `k` cannot be paid, and [`Error::MemoryLimit`] when the tables would not
    /// fit in 1 GiB. They always fit when sₜ ≤ 10⁴.
    ///
    /// ```
    /// use apery::algorithm::{Generators, Semigroup};
    ///
    /// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
    /// assert_eq!(semigroup.minimal(1_000_000_008)?.counts(), [0, 4, 99_999_998]);
    /// # Ok::<(), apery::algorithm::Error>(())
    /// ```
    pub fn minimal(&self, k: u64) -> Result<Factorization, Error> {
        match self.settle(|| self.known_improvement(k))? {
            Some(better) => Ok(better),
            None => self.greedy(k),
        }
    }

    /// How many coins greedy wastes on `k`. It is 0 on a gap.
    pub(crate) fn known_excess(&self, k: u64) -> Result<u64, Unknown> {
        let Some(greedy_cost) = self.greedy_cost(k) else { return Ok(0) };
        Ok(match self.shortcut(k)? {
            None => 0,
            Some(Shortcut::FirstCoin { cost, .. }) => greedy_cost - cost,
            Some(Shortcut::Point(point, _)) => greedy_cost - self.place(k).cost_by(point),
        })
    }

    /// The minimal representation of `k`, if `k` is a counterexample.
    pub(super) fn known_improvement(&self, k: u64) -> Result<Option<Factorization>, Unknown> {
        Ok(self.shortcut(k)?.and_then(|shortcut| match shortcut {
            Shortcut::FirstCoin { index, .. } => {
                let mut rest = self.greedy_if_element(k - self.generators().as_slice()[index])?;
                rest.0[index] += 1;
                Some(rest)
            }
            Shortcut::Point(point, source) => Some(self.unfold(k, point, &source)),
        }))
    }

    /// `None` when greedy is optimal at `k`, or `k` is a gap.
    fn shortcut(&self, k: u64) -> Result<Option<Shortcut<'_>>, Unknown> {
        let first = self.verdict().counterexample().filter(|&first| first <= k);
        let (Some(first), Some(greedy_cost)) = (first, self.greedy_cost(k)) else {
            return Ok(None);
        };
        if k - first < self.multiplicity() {
            return Ok(self.best_first_coin(k, greedy_cost));
        }
        let place = self.place(k);
        let if_better = |point: Point, source| {
            (place.cost_by(point) < greedy_cost).then_some(Shortcut::Point(point, source))
        };
        let table = self.lazy.least_overheads.get().ok_or(Unknown::Needs(Table::LeastOverheads))?;
        let least = table[place.residue];
        if place.reaches(least) || place.cost_by(least) == greedy_cost {
            return Ok(if_better(least, PointSource::LeastOverheads(table)));
        }
        let staircase = self.lazy.staircase();
        if staircase.covers(k) {
            let best = staircase.best(place);
            Ok(best.and_then(|point| if_better(point, PointSource::Staircase(staircase))))
        } else if staircase.is_full() {
            Err(Unknown::PastLimit(Error::MemoryLimit))
        } else {
            Err(Unknown::Needs(Table::Staircase { up_to: k }))
        }
    }

    /// For a `k` so near the smallest counterexample that greedy is optimal after any first coin.
    fn best_first_coin(&self, k: u64, greedy_cost: u64) -> Option<Shortcut<'_>> {
        let generators = self.generators().as_slice().iter().enumerate().rev();
        let costs = generators.filter_map(|(index, &generator)| {
            Some((index, self.greedy_cost(k.checked_sub(generator)?)? + 1))
        });
        let (index, cost) = costs.min_by_key(|&(_, cost)| cost)?;
        (cost < greedy_cost).then_some(Shortcut::FirstCoin { index, cost })
    }

    /// Any part of a Pareto point is one too, so each count is a binary search in `source`.
    fn unfold(&self, k: u64, point: Point, source: &PointSource<'_>) -> Factorization {
        let generators = self.generators();
        let copies_of_largest = self.place(k).level - u64::from(point.level);
        let mut value = k - copies_of_largest * generators.largest();
        let mut coins = point.coins();
        let mut counts = vec![0; generators.count()];
        counts[generators.count() - 1] = copies_of_largest;
        for (count, &generator) in counts.iter_mut().zip(generators.below_largest()).rev() {
            *count = largest_holding(coins.min(value / generator), |q| {
                source.has(self.place(value - q * generator), coins - q)
            });
            value -= *count * generator;
            coins -= *count;
        }
        Factorization(counts)
    }
}
