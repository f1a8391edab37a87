//! The one front. It picks a method for each question, and no caller learns which.

use std::sync::{Arc, OnceLock};

use super::by_lattice::FEW_GENERATORS;
use super::by_tables::ByTables;
use super::deciding::{Decision, decide};
use super::methods::{Methods, Source};
use crate::algorithm::budget::{Answer, Budget, Lazy, Unknown, or_else};
use crate::algorithm::coins::Coins;
use crate::algorithm::direction::Direction;
use crate::algorithm::extent::Extent;
use crate::algorithm::lattice::pearson::plain_payment;
use crate::algorithm::lattice::rule::{Failure, Rule};
use crate::algorithm::limits;
use crate::algorithm::number::{Natural, difference, largest_holding, word};
use crate::algorithm::payment::Payment;
use crate::algorithm::tables::failures::Failures;

/// About what branching takes for one amount, and how much of that makes the Pareto points worth storing.
const BRANCHING_WORK: u64 = 100_000;
const PARETO_WORK: u64 = 1_000_000_000;

/// Without a table, a jump looks at this many neighbours of k.
const NEIGHBOURS: u8 = 200;

const NO_TABLE: Unknown = Unknown::OutOfReach("it takes a table, and so generators up to 10^7");

/// All that is known of one set. It learns as it is asked, and threads may share it.
pub struct NumericalSemigroup {
    coins: Coins,
    methods: Methods,
    decision: Lazy<Decision>,
    extent: Lazy<Extent>,
    minimal_generators: Lazy<Coins>,
    reduced: OnceLock<Box<NumericalSemigroup>>,
    rules: Lazy<Arc<[Rule]>>,
}

impl NumericalSemigroup {
    pub fn new(coins: Coins) -> Self {
        let (decision, extent, minimal_generators, reduced, rules) = Default::default();
        Self {
            methods: Methods::new(&coins),
            coins,
            decision,
            extent,
            minimal_generators,
            reduced,
            rules,
        }
    }

    pub fn coins(&self) -> &Coins {
        &self.coins
    }

    fn decision(&self, budget: &Budget) -> Answer<&Decision> {
        self.decision.get("deciding the set", budget, || decide(&self.coins, &self.methods, budget))
    }

    /// The smallest counterexample. A greedy set has none.
    pub fn first_failure(&self, budget: &Budget) -> Answer<Option<Natural>> {
        Ok(match self.decision(budget)? {
            Decision::Greedy => None,
            Decision::FailsAt(k) | Decision::Fails(Failure { k, .. }) => Some(k.clone()),
        })
    }

    /// The payments of `k`, if it is the smallest counterexample and they came with the verdict.
    fn failure_at(&self, k: &Natural) -> Option<&Failure> {
        if let Decision::Fails(failure) = self.decision.at_hand()?
            && failure.k == *k
        {
            Some(failure)
        } else {
            None
        }
    }

    /// All the exchange rules, by value and then by what they give.
    pub fn rules(&self, budget: &Budget) -> Answer<Arc<[Rule]>> {
        let build = || match (self.methods.source(budget), &self.methods.tables) {
            (Err(Unknown::Pending), _) => Err(Unknown::Pending),
            (Ok(Source::Tables(tables)), _) if self.coins.len() > 3 => {
                tables.rules(&self.coins, budget)
            }
            (_, tables) => or_else(
                self.methods.lattice.rules(budget).map(|certified| certified.rules().into()),
                || tables.as_ref().ok_or(Unknown::PastBudget)?.rules(&self.coins, budget),
            ),
        };
        self.rules.get("finding the exchange rules", budget, build).cloned()
    }

    pub fn extent(&self, budget: &Budget) -> Answer<Extent> {
        let build = || match self.methods.source(budget)? {
            Source::Tables(tables) => tables.apery(budget).map(|apery| Extent {
                conductor: apery.conductor.into(),
                genus: apery.genus.into(),
            }),
            Source::Division => Ok(Extent { conductor: Natural::ZERO, genus: Natural::ZERO }),
            Source::Multiplicity(table) => Ok(table.extent()),
            Source::Lattice(lattice) => Ok(lattice.rules(budget)?.extent().clone()),
        };
        self.extent.get("finding F and the genus", budget, build).cloned()
    }

    /// The coins that are not sums of others.
    pub fn minimal_generators(&self, budget: &Budget) -> Answer<Coins> {
        let build = || {
            if let Some(tables) = self.methods.worthwhile_tables().or(self
                .methods
                .tables
                .as_ref()
                .filter(|_| self.coins.len() > FEW_GENERATORS))
            {
                return Ok((&tables.apery(budget)?.minimal_generators()).into());
            }
            let rules = self.methods.lattice.rules_at_hand();
            let mut minimal = Vec::new();
            for coin in self.coins.iter() {
                let mut is_sum = rules.is_some_and(|certified| {
                    certified.rules().iter().any(|rule| rule.value == *coin)
                });
                for smaller in minimal.iter().filter(|_| rules.is_none()) {
                    budget.spend(10)?;
                    is_sum = is_sum || self.contains(&(coin - smaller), budget)?;
                }
                minimal.extend((!is_sum).then(|| coin.clone()));
            }
            Ok(Coins::new(minimal).unwrap_or(self.coins.clone()))
        };
        self.minimal_generators.get("finding the minimal generators", budget, build).cloned()
    }

    /// The semigroup of the minimal generators.
    pub fn reduced(&self, budget: &Budget) -> Answer<&Self> {
        let minimal = self.minimal_generators(budget)?;
        Ok(if minimal == self.coins {
            self
        } else {
            self.reduced.get_or_init(|| Box::new(Self::new(minimal)))
        })
    }

    pub fn contains(&self, k: &Natural, budget: &Budget) -> Answer<bool> {
        if k <= self.coins.smallest()
            || self.extent.at_hand().is_some_and(|extent| *k >= extent.conductor)
        {
            return Ok(k.is_zero() || k >= self.coins.smallest());
        }
        match self.methods.source(budget)? {
            Source::Tables(tables) => Ok(tables.greedy_cost(k, budget)?.is_some()),
            Source::Division => Ok(true),
            Source::Multiplicity(table) => Ok(table.contains(k)),
            Source::Lattice(lattice) => lattice.contains(k, budget),
        }
    }

    /// Whether `k` − `less` is an element. A negative number is not.
    pub fn contains_difference(
        &self,
        k: &Natural,
        less: &Natural,
        budget: &Budget,
    ) -> Answer<bool> {
        difference(k, less).map_or(Ok(false), |rest| self.contains(&rest, budget))
    }

    /// The least element that is `residue` modulo the element `modulus`.
    pub fn least_in_class(
        &self,
        residue: &Natural,
        modulus: &Natural,
        budget: &Budget,
    ) -> Answer<Natural> {
        let words = word(residue).zip(word(modulus).filter(|&modulus| modulus <= limits::AMOUNT));
        if let (Some((residue, modulus)), Source::Tables(tables)) =
            (words, self.methods.source(budget)?)
        {
            return Ok(tables.apery(budget)?.least_in_class(residue, modulus).into());
        }
        // A class holds its gaps first, and none of them is above F.
        let most = self.extent(budget)?.conductor / modulus + 1_u8;
        if modulus == self.coins.largest() {
            let high = residue + &most * modulus;
            let copies = self
                .greedy(&high, budget)?
                .map(|greedy| greedy.count_of(self.coins.len() - 1).clone());
            return Ok(high - copies.unwrap_or_default() * modulus);
        }
        let is_gap =
            |gaps: &Natural| Ok(!self.contains(&(residue + (gaps - 1_u8) * modulus), budget)?);
        Ok(residue + largest_holding(&most, is_gap)? * modulus)
    }

    /// What Algorithm 2 returns. A gap has none.
    pub fn greedy(&self, k: &Natural, budget: &Budget) -> Answer<Option<Payment>> {
        if k < self.coins.smallest() {
            return Ok(k.is_zero().then(Payment::default));
        } else if let Some(failure) = self.failure_at(k) {
            return Ok(Some(failure.greedy.clone()));
        }
        match self.methods.source(budget)? {
            Source::Tables(tables) => tables.greedy(k, budget),
            Source::Division => Ok(Some(plain_payment(&self.coins, k))),
            Source::Multiplicity(table) => budget.limited(u64::MAX, || table.greedy(k, budget)),
            Source::Lattice(lattice) => lattice.greedy(k, budget),
        }
    }

    pub fn greedy_cost(&self, k: &Natural, budget: &Budget) -> Answer<Option<Natural>> {
        match self.methods.worthwhile_tables() {
            Some(tables) => tables.greedy_cost(k, budget),
            None => Ok(self.greedy(k, budget)?.as_ref().map(Payment::cost)),
        }
    }

    /// The tables, if they should give the minimal payments even where that means storing Pareto points.
    fn tables_for_minima(&self) -> Option<&ByTables> {
        let tables = self.methods.tables.as_ref()?;
        let all_points = tables.generators.table_work() * tables.generators.largest();
        (self.coins.len() > FEW_GENERATORS
            || all_points <= 100 * BRANCHING_WORK
            || self.methods.pay_rent(0) >= all_points.min(PARETO_WORK))
        .then_some(tables)
    }

    /// Asks the tables if they suit, and otherwise a `search` of the lattice from greedy's cost.
    /// `optimal` is the answer where greedy is.
    fn about_minimum<T>(
        &self,
        k: &Natural,
        budget: &Budget,
        look_up: impl Fn(&ByTables, &Natural, bool) -> Answer<T>,
        from_payment: impl Fn(Option<Payment>) -> Answer<T>,
        search: impl FnOnce(&Natural) -> Answer<T>,
    ) -> Answer<T> {
        let first = or_else(self.first_failure(budget).map(Some), || Ok(None))?;
        if first.as_ref().is_some_and(|first| first.as_ref().is_none_or(|first| k < first)) {
            return from_payment(None);
        } else if let Some(failure) = self.failure_at(k) {
            return from_payment(Some(failure.minimal.clone()));
        }
        let stored = self
            .tables_for_minima()
            .map(|tables| (tables, true))
            .or(self.methods.worthwhile_tables().map(|tables| (tables, false)));
        let looked_up = stored
            .map_or(Err(Unknown::PastBudget), |(tables, may_store)| look_up(tables, k, may_store));
        or_else(looked_up, || {
            let Some(cost) = self.greedy_cost(k, budget)? else { return from_payment(None) };
            let is_near_first =
                first.flatten().is_some_and(|first| k - first < *self.coins.smallest());
            if &cost * self.coins.largest() < k + self.coins.largest() {
                from_payment(None)
            } else if is_near_first
                && (self.coins.len() <= FEW_GENERATORS
                    || !matches!(self.methods.source(budget)?, Source::Lattice(_)))
            {
                from_payment(self.best_first_coin(k, budget)?.filter(|best| best.cost() < cost))
            } else if let Some((head, k)) =
                self.methods.head_for(k).filter(|_| self.coins.len() > FEW_GENERATORS)
            {
                look_up(head, &k, true)
            } else {
                self.methods.pay_rent(BRANCHING_WORK);
                search(&cost)
            }
        })
    }

    /// For a `k` so near the smallest counterexample that greedy is optimal after any first coin.
    fn best_first_coin(&self, k: &Natural, budget: &Budget) -> Answer<Option<Payment>> {
        let mut best: Option<Payment> = None;
        for (index, coin) in self.coins[..self.coins.up_to(k)].iter().enumerate() {
            budget.announce(50)?;
            let payment =
                self.greedy(&(k - coin), budget)?.map(|rest| rest.plus(index, Natural::ONE));
            best = payment
                .filter(|payment| best.as_ref().is_none_or(|best| payment.is_better_than(best)))
                .or(best);
        }
        Ok(best)
    }

    /// The lexicographically largest minimal payment, if `k` is a counterexample.
    pub fn improvement(&self, k: &Natural, budget: &Budget) -> Answer<Option<Payment>> {
        let look_up =
            |tables: &ByTables, k: &Natural, may_store| tables.improvement(k, may_store, budget);
        self.about_minimum(k, budget, look_up, Ok, |cost| {
            self.methods.lattice.improvement(k, cost, budget)
        })
    }

    /// How many coins greedy wastes. It is 0 on a gap.
    pub fn excess(&self, k: &Natural, budget: &Budget) -> Answer<Natural> {
        let wasted = |better: Option<Payment>| match better {
            Some(better) => Ok(self.greedy_cost(k, budget)?.unwrap_or_default() - better.cost()),
            None => Ok(Natural::ZERO),
        };
        let look_up =
            |tables: &ByTables, k: &Natural, may_store| tables.excess(k, may_store, budget);
        self.about_minimum(k, budget, look_up, wasted, |cost| {
            wasted(self.methods.lattice.improvement(k, cost, budget)?)
        })
    }

    /// The fewest coins that pay `k`. A gap has none.
    pub fn minimal_cost(&self, k: &Natural, budget: &Budget) -> Answer<Option<Natural>> {
        self.greedy_cost(k, budget)?.map(|greedy| Ok(greedy - self.excess(k, budget)?)).transpose()
    }

    /// Whether `k` is a counterexample.
    pub fn fails_at(&self, k: &Natural, budget: &Budget) -> Answer<bool> {
        if let Some(failures) = self.methods.tables.as_ref().and_then(ByTables::failures_at_hand) {
            return Ok(failures
                .start_in_class(k % failures.modulus())
                .is_some_and(|start| Natural::from(start) <= *k));
        }
        let look_up = |tables: &ByTables, k: &Natural, may_store| {
            Ok(!tables.excess(k, may_store, budget)?.is_zero())
        };
        self.about_minimum(
            k,
            budget,
            look_up,
            |better| Ok(better.is_some()),
            |cost| self.methods.lattice.can_improve(k, cost, budget),
        )
    }

    /// The description of all counterexamples.
    pub fn failures(&self, budget: &Budget) -> Answer<&Failures> {
        self.methods.tables.as_ref().ok_or(NO_TABLE)?.failures(budget)
    }

    /// The nearest counterexample in `direction`.
    pub fn counterexample_beside(
        &self,
        k: &Natural,
        direction: Direction,
        budget: &Budget,
    ) -> Answer<Option<Natural>> {
        match (self.first_failure(budget)?, direction) {
            (None, _) => return Ok(None),
            (Some(first), Direction::Up) if *k < first => return Ok(Some(first)),
            (Some(first), Direction::Down) if *k <= first => return Ok(None),
            _ => {}
        }
        if let Some(tables) = &self.methods.tables {
            return tables.counterexample_beside(k, direction, budget);
        }
        for near in (1..=NEIGHBOURS).map_while(|distance| direction.shifted(k, &distance.into())) {
            if self.fails_at(&near, budget)? {
                return Ok(Some(near));
            }
        }
        Err(Unknown::OutOfReach(
            "none is within 200 of k, and a longer jump takes generators up to 10^7",
        ))
    }

    /// The factorizations of `k` come in descending lexicographic order, from the greedy one on.
    pub fn factorization_after(
        &self,
        k: &Natural,
        previous: Option<&Payment>,
        budget: &Budget,
    ) -> Answer<Option<Payment>> {
        match (previous, &self.methods.tables) {
            (None, _) => self.greedy(k, budget),
            _ if k.is_zero() => Ok(None),
            (Some(previous), Some(tables)) => tables.factorization_after(previous, budget),
            (Some(previous), None) => match self.methods.head_for(k) {
                Some((head, _)) => head.factorization_after(previous, budget),
                None => self.methods.lattice.factorization_after(k, previous, budget),
            },
        }
    }

    /// How many neighbouring amounts can be tested for membership in the blink of an eye.
    pub fn quick_tests(&self) -> u64 {
        match &self.methods.tables {
            Some(tables) if tables.generators.table_work() <= 2_000_000 => 1 << 13,
            _ if self.coins.len() <= FEW_GENERATORS && word(self.coins.largest()).is_some() => {
                1 << 6
            }
            _ => 1,
        }
    }

    /// Whether F and the genus are certain to come soon.
    pub fn has_tables(&self) -> bool {
        self.methods.tables.is_some()
    }
}
