//! Which method a question goes to.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

use super::by_lattice::{ByLattice, FEW_GENERATORS};
use super::by_multiplicity::ByMultiplicity;
use super::by_tables::ByTables;
use crate::algorithm::budget::{Answer, Budget, Lazy, Unknown};
use crate::algorithm::coins::Coins;
use crate::algorithm::number::{Natural, gcd, word};

/// A table of this many steps takes about as long as any lattice method does to start.
const QUICK_TABLE: u64 = 300_000;

/// The table of a prefix may take this many steps.
const HEAD_TABLE: u64 = 20_000_000;

/// What one answer from the lattice costs beside a lookup, in steps of a table.
const LATTICE_ANSWER: u64 = 300;

pub struct Methods {
    coins: Coins,
    /// There are none for a set past their limits.
    pub tables: Option<ByTables>,
    pub lattice: ByLattice,
    multiplicity: Lazy<ByMultiplicity>,
    head: OnceLock<Option<Head>>,
    /// What the lattice has been asked for so far.
    rent: AtomicU64,
}

/// The tables of the first few coins, which answer for all amounts below the next one.
pub struct Head {
    pub tables: ByTables,
    /// The gcd of those coins, by which they are divided.
    pub divisor: Natural,
    pub end: Natural,
}

/// Where membership and greedy payments come from.
pub enum Source<'a> {
    Tables(&'a ByTables),
    /// With a coin 1, greedy is Algorithm 1.
    Division,
    Multiplicity(&'a ByMultiplicity),
    Lattice(&'a ByLattice),
}

impl Methods {
    pub fn new(coins: &Coins) -> Self {
        Self {
            coins: coins.clone(),
            tables: coins.in_words().map(ByTables::new),
            lattice: ByLattice::new(coins.clone()),
            multiplicity: Lazy::default(),
            head: OnceLock::new(),
            rent: AtomicU64::new(0),
        }
    }

    /// The tables, if they are there or cost less than doing without.
    ///
    /// Many small answers add up, so they are built once the lattice has been asked for as much work.
    pub fn worthwhile_tables(&self) -> Option<&ByTables> {
        self.tables.as_ref().filter(|tables| {
            let work = tables.generators.table_work();
            tables.apery_at_hand().is_some()
                || work <= QUICK_TABLE.max(self.rent.load(Ordering::Relaxed))
        })
    }

    /// Notes that the lattice has been asked for about `steps`, and returns all that it has been so far.
    pub fn pay_rent(&self, steps: u64) -> u64 {
        self.rent.fetch_add(steps, Ordering::Relaxed) + steps
    }

    pub fn source(&self, budget: &Budget) -> Answer<Source<'_>> {
        if let Some(tables) = self.worthwhile_tables() {
            return Ok(Source::Tables(tables));
        } else if self.coins.smallest().is_one() {
            return Ok(Source::Division);
        }
        let table_work = self.tables.as_ref().map(|tables| tables.generators.table_work());
        // A table is certain, so the rules get only a share of what it would take.
        if let Some(certain) = table_work.or(ByMultiplicity::work(&self.coins)) {
            let has_chance =
                self.coins.len() <= FEW_GENERATORS && self.multiplicity.at_hand().is_none();
            let rules = if has_chance {
                budget.limited(certain / 2, || self.lattice.rules(budget)).map(drop)
            } else {
                Err(Unknown::PastBudget)
            };
            match (rules, &self.tables) {
                (Ok(()), _) => {}
                (Err(Unknown::Pending), _) => return Err(Unknown::Pending),
                (Err(_), Some(tables)) => return Ok(Source::Tables(tables)),
                (Err(_), None) => {
                    let build = || ByMultiplicity::build(&self.coins, budget);
                    return self
                        .multiplicity
                        .get("building the Apéry set", budget, build)
                        .map(Source::Multiplicity);
                }
            }
        }
        self.pay_rent(LATTICE_ANSWER);
        Ok(Source::Lattice(&self.lattice))
    }

    /// There is none if it would be the whole set, or fewer than three coins.
    pub fn head(&self) -> Option<&Head> {
        let build = || {
            let fits = |&(index, coin): &(usize, &Natural)| {
                word(coin).is_some_and(|coin| coin <= HEAD_TABLE / (index as u64 + 3))
            };
            let length = self.coins.iter().enumerate().take_while(fits).count();
            let end = self.coins.get(length).filter(|_| length >= 3)?.clone();
            let divisor = gcd(&self.coins[..length]);
            let divided =
                Coins::new(self.coins[..length].iter().map(|coin| coin / &divisor).collect())
                    .ok()?;
            Some(Head { tables: ByTables::new(divided.in_words()?), divisor, end })
        };
        self.head.get_or_init(build).as_ref()
    }

    /// The head, and `k` in its units, if it answers for `k`.
    pub fn head_for(&self, k: &Natural) -> Option<(&ByTables, Natural)> {
        let head = self.head().filter(|head| *k < head.end && (k % &head.divisor).is_zero())?;
        Some((&head.tables, k / &head.divisor))
    }
}
