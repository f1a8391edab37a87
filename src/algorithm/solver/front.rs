//! The one front. It picks a method for each question, and no caller learns which.

use super::by_tables::ByTables;
use crate::algorithm::coins::Coins;
use crate::algorithm::direction::Direction;
use crate::algorithm::effort::{Answer, Effort, Lazy};
use crate::algorithm::limits;
use crate::algorithm::number::{Integer, Natural, difference, largest_holding, word};
use crate::algorithm::payment::Payment;
use crate::algorithm::tables::failures::Failures;
use crate::algorithm::tables::verdict::Verdict;

/// The comparisons spent looking for an early verdict before a table is built.
const EARLY_SCAN_WORK: u64 = 4_000_000;

/// All that is known of one set. It learns as it is asked, and threads may share it.
pub struct Solver {
    coins: Coins,
    tables: ByTables,
    first_failure: Lazy<Option<Natural>>,
    minimal_generators: Lazy<Coins>,
}

/// How far the gaps go, and how many there are.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Extent {
    /// F + 1.
    pub conductor: Natural,
    pub genus: Natural,
}

impl Extent {
    pub fn frobenius(&self) -> Integer {
        Integer::from(self.conductor.clone()) - 1_u8
    }
}

impl Solver {
    pub fn new(coins: Coins) -> Self {
        let tables = ByTables::new(coins.in_words().expect("coins are within the tables' limits"));
        Self { coins, tables, first_failure: Lazy::default(), minimal_generators: Lazy::default() }
    }

    pub fn coins(&self) -> &Coins {
        &self.coins
    }

    /// The smallest counterexample. A greedy set has none.
    pub fn first_failure(&self, effort: &Effort) -> Answer<Option<Natural>> {
        let generators = &self.tables.generators;
        let found = self.first_failure.get("deciding the set", effort, || {
            if self.tables.apery_at_hand().is_none() {
                let scan_to = generators.largest().min(EARLY_SCAN_WORK / generators.count() as u64);
                effort.admit(scan_to * generators.count() as u64)?;
                if let Some(verdict) = Verdict::without_table(generators, scan_to, effort)? {
                    return Ok(verdict.counterexample().map(Natural::from));
                }
            }
            Ok(self.tables.apery(effort)?.first_failure.map(Natural::from))
        });
        found.cloned()
    }

    pub fn extent(&self, effort: &Effort) -> Answer<Extent> {
        let apery = self.tables.apery(effort)?;
        Ok(Extent { conductor: apery.conductor.into(), genus: apery.genus.into() })
    }

    /// The coins that are not sums of others.
    pub fn minimal_generators(&self, effort: &Effort) -> Answer<Coins> {
        let build = || Ok((&self.tables.apery(effort)?.minimal_generators()).into());
        self.minimal_generators.get("finding the minimal generators", effort, build).cloned()
    }

    pub fn contains(&self, k: &Natural, effort: &Effort) -> Answer<bool> {
        Ok(self.greedy_cost(k, effort)?.is_some())
    }

    /// Whether `k` − `less` is an element. A negative number is not.
    pub fn contains_difference(
        &self,
        k: &Natural,
        less: &Natural,
        effort: &Effort,
    ) -> Answer<bool> {
        difference(k, less).map_or(Ok(false), |rest| self.contains(&rest, effort))
    }

    /// The least element that is `residue` modulo the element `modulus`.
    pub fn least_in_class(
        &self,
        residue: &Natural,
        modulus: &Natural,
        effort: &Effort,
    ) -> Answer<Natural> {
        if let Some([residue, modulus]) =
            word(modulus).filter(|&m| m <= limits::AMOUNT).zip(word(residue)).map(|(m, r)| [r, m])
        {
            return Ok(self.tables.apery(effort)?.least_in_class(residue, modulus).into());
        }
        // A class holds its gaps first, and none of them is above F.
        let most = self.extent(effort)?.conductor / modulus + 1_u8;
        let is_gap =
            |gaps: &Natural| Ok(!self.contains(&(residue + (gaps - 1_u8) * modulus), effort)?);
        Ok(residue + largest_holding(&most, is_gap)? * modulus)
    }

    /// What Algorithm 2 returns. A gap has none.
    pub fn greedy(&self, k: &Natural, effort: &Effort) -> Answer<Option<Payment>> {
        self.tables.greedy(k, effort)
    }

    pub fn greedy_cost(&self, k: &Natural, effort: &Effort) -> Answer<Option<Natural>> {
        self.tables.greedy_cost(k, effort)
    }

    /// The lexicographically largest minimal payment, if `k` is a counterexample.
    pub fn improvement(&self, k: &Natural, effort: &Effort) -> Answer<Option<Payment>> {
        self.tables.improvement(k, effort)
    }

    /// How many coins greedy wastes. It is 0 on a gap.
    pub fn excess(&self, k: &Natural, effort: &Effort) -> Answer<Natural> {
        self.tables.excess(k, effort)
    }

    /// Whether `k` is a counterexample.
    pub fn fails_at(&self, k: &Natural, effort: &Effort) -> Answer<bool> {
        let Some(failures) = self.tables.failures_at_hand() else {
            return Ok(!self.excess(k, effort)?.is_zero());
        };
        let start = failures.start_in_class(k % failures.modulus());
        Ok(start.is_some_and(|start| Natural::from(start) <= *k))
    }

    /// The description of all counterexamples.
    pub fn failures(&self, effort: &Effort) -> Answer<&Failures> {
        self.tables.failures(effort)
    }

    /// The nearest counterexample in `direction`.
    pub fn counterexample_beside(
        &self,
        k: &Natural,
        direction: Direction,
        effort: &Effort,
    ) -> Answer<Option<Natural>> {
        self.tables.counterexample_beside(k, direction, effort)
    }

    /// The factorizations of `k` come in descending lexicographic order, from the greedy one on.
    pub fn factorization_after(
        &self,
        k: &Natural,
        previous: Option<&Payment>,
        effort: &Effort,
    ) -> Answer<Option<Payment>> {
        match previous {
            None => self.greedy(k, effort),
            Some(previous) => self.tables.factorization_after(previous, effort),
        }
    }

    /// How many neighbouring amounts can be tested for membership in the blink of an eye.
    pub fn quick_tests(&self) -> u64 {
        1 << 13
    }
}
