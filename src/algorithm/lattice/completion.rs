//! Buchberger's completion, which finds all the rules.
//!
//! Pairs are taken in order of worth, and most are passed over by the criterion of Gebauer and Möller.
//! That may be judged on rounded numbers, because only the checker says when the list is complete.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::branching;
use super::certificate::Certified;
use super::kernel::Kernel;
use super::rewriting::{Exchange, settle};
use super::rule::{self, Rule};
use super::vector::{Vector, minus, negated, positive_part};
use crate::algorithm::budget::{Answer, Budget, Unknown};
use crate::algorithm::number::{BitTest, Integer, Natural, ratio};

/// The bytes that the exchanges and their pairs may take.
const MOST_BYTES: usize = 400 << 20;

/// An entry crawls if it is as good as equal, to this many bits, to each of so many ancestors in a row.
const CRAWL_BITS: usize = 7;
const CRAWL_LENGTH: usize = 6;

struct Entry {
    exchange: Exchange,
    crawl: usize,
    is_alive: bool,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Pair {
    /// The bits of a rounded worth, which sort as it does.
    worth: u64,
    earlier: usize,
    later: usize,
}

struct Completion<'a> {
    kernel: &'a Kernel,
    budget: &'a Budget<'a>,
    /// The coins, as shares of the largest.
    shares: Vec<f64>,
    entries: Vec<Entry>,
    /// The entries whose left sides hold no other's.
    alive: Vec<usize>,
    pairs: BinaryHeap<Reverse<Pair>>,
}

pub fn rules<'a>(kernel: &'a Kernel, budget: &'a Budget<'a>) -> Answer<Certified> {
    let shares = kernel.coins.iter().map(|coin| ratio(coin, kernel.coins.largest())).collect();
    let mut completion = Completion {
        kernel,
        budget,
        shares,
        entries: Vec::new(),
        alive: Vec::new(),
        pairs: BinaryHeap::new(),
    };
    for vector in kernel.basis().iter().cloned().chain([kernel.nearly_a_payment(&Natural::ZERO, 1)])
    {
        completion.add(vector, None)?;
    }
    loop {
        while let Some(Reverse(Pair { earlier, later, .. })) = completion.pairs.pop() {
            let [one, other] = [earlier, later].map(|index| &completion.entries[index]);
            if one.is_alive && other.is_alive {
                completion.add(minus(&other.exchange.vector, &one.exchange.vector), Some(later))?;
            }
        }
        if let Some(certified) =
            Certified::check(&kernel.coins, completion.reduced_rules()?, budget)?
        {
            return Ok(certified);
        }
        completion.queue_every_pair()?;
    }
}

impl Completion<'_> {
    fn exchanges(&self) -> impl Iterator<Item = &Exchange> + Clone {
        self.alive.iter().map(|&index| &self.entries[index].exchange)
    }

    fn settled(&self, vector: &[Integer]) -> Answer<Vector> {
        settle(positive_part(vector), self.exchanges(), self.budget)
    }

    fn add(&mut self, vector: Vector, parent: Option<usize>) -> Answer<()> {
        let mut waiting = vec![(vector, parent)];
        while let Some((vector, parent)) = waiting.pop() {
            let Some(exchange) =
                Exchange::along(minus(&self.settled(&vector)?, &self.settled(&negated(&vector))?))
            else {
                continue;
            };
            let index = self.entries.len();
            let crawl = self.crawl(&exchange.vector, parent);
            let bytes =
                100 + exchange.vector.iter().map(|entry| 32 + entry.bit_len() / 8).sum::<usize>();
            if index * bytes + self.pairs.len() * size_of::<Pair>() * 2 > MOST_BYTES {
                return Err(Unknown::OutOfReach("the rules would pass the memory limit"));
            }
            let entries = &mut self.entries;
            self.alive.retain(|&other| {
                entries[other].is_alive = !exchange.is_part_of(&entries[other].exchange);
                waiting.extend(
                    (!entries[other].is_alive)
                        .then(|| (entries[other].exchange.vector.clone(), Some(other))),
                );
                entries[other].is_alive
            });
            self.entries.push(Entry { exchange, crawl, is_alive: true });
            self.queue_pairs(index)?;
            self.alive.push(index);
            if crawl == CRAWL_LENGTH {
                let give = positive_part(&self.entries[index].exchange.vector);
                waiting.push((branching::rule_within(self.kernel, give, self.budget)?, None));
            }
        }
        Ok(())
    }

    /// Entries may crawl through w − g, w − 2g, … for ages. This is how long `vector` has.
    fn crawl(&self, vector: &[Integer], parent: Option<usize>) -> usize {
        let Some(parent) = parent.map(|parent| &self.entries[parent]) else { return 0 };
        let drifts = [
            minus(vector, &parent.exchange.vector),
            minus(&negated(vector), &parent.exchange.vector),
        ];
        let size = self.size(vector);
        if drifts.iter().any(|drift| self.size(drift) + CRAWL_BITS < size) {
            parent.crawl % CRAWL_LENGTH + 1
        } else {
            0
        }
    }

    /// The bits of its most valuable entry.
    fn size(&self, vector: &[Integer]) -> usize {
        let worths = vector.iter().zip(&self.kernel.values).map(|(entry, coin)| entry * coin);
        worths.map(|worth| worth.bit_len()).max().unwrap_or(0)
    }

    fn pair(&self, earlier: usize, later: usize) -> Pair {
        let outlines = self.entries[earlier]
            .exchange
            .outline
            .iter()
            .zip(&self.entries[later].exchange.outline);
        let worth: f64 =
            outlines.zip(&self.shares).map(|((one, other), share)| one.max(*other) * share).sum();
        Pair { worth: worth.to_bits(), earlier, later }
    }

    /// A pair is needless if another with `later` has a smaller overlap, or if the two give no coin alike.
    fn queue_pairs(&mut self, later: usize) -> Answer<()> {
        let mut pairs: Vec<Pair> =
            self.alive.iter().map(|&earlier| self.pair(earlier, later)).collect();
        pairs.sort_unstable();
        let (new, mut kept, mut looked) =
            (&self.entries[later].exchange, Vec::<&Exchange>::new(), 0);
        for pair in pairs {
            let exchange = &self.entries[pair.earlier].exchange;
            let is_within = |other: &&Exchange| {
                looked += 1;
                other
                    .outline
                    .iter()
                    .zip(&exchange.outline)
                    .zip(&new.outline)
                    .all(|((other, one), new)| other <= one || other <= new)
            };
            if !kept.iter().any(is_within) {
                kept.push(exchange);
                self.pairs.extend((exchange.support & new.support != 0).then_some(Reverse(pair)));
            }
        }
        self.budget.spend(looked + 12 * self.alive.len() as u64)
    }

    fn queue_every_pair(&mut self) -> Answer<()> {
        self.budget.spend(50 * (self.alive.len() as u64).pow(2))?;
        for (place, &later) in self.alive.iter().enumerate() {
            let pairs: Vec<Pair> =
                self.alive[..place].iter().map(|&earlier| self.pair(earlier, later)).collect();
            self.pairs.extend(pairs.into_iter().map(Reverse));
        }
        Ok(())
    }

    fn reduced_rules(&self) -> Answer<Vec<Rule>> {
        let reduced = |exchange: &Exchange| {
            Ok(Rule::along(
                &minus(&positive_part(&exchange.vector), &self.settled(&exchange.vector)?),
                &self.kernel.coins,
            ))
        };
        let mut rules = self.exchanges().map(reduced).collect::<Answer<Vec<Rule>>>()?;
        rule::sort(&mut rules);
        Ok(rules)
    }
}
