//! Answers from the exchange rules and from searches of the lattice.

use std::sync::Arc;

use crate::algorithm::budget::{Answer, Budget, Lazy, Unknown, or_else};
use crate::algorithm::coins::Coins;
use crate::algorithm::lattice::certificate::Certified;
use crate::algorithm::lattice::kernel::Kernel;
use crate::algorithm::lattice::listing::Listing;
use crate::algorithm::lattice::rewriting::{Exchange, settle};
use crate::algorithm::lattice::rule::{self, Failure};
use crate::algorithm::lattice::{branching, completion, euclid};
use crate::algorithm::number::{BitTest, Integer, Natural};
use crate::algorithm::payment::Payment;

/// Up to this many generators, completion and branching come before listing.
pub const FEW_GENERATORS: usize = 7;

/// With more than this, completion ends at once or never.
const MANY_GENERATORS: usize = 12;
/// The steps for a method that is tried because it may be far quicker than the next.
const A_TRY: u64 = 1_000_000;

pub struct ByLattice {
    coins: Coins,
    kernel: Lazy<Kernel>,
    listing: Lazy<Listing>,
    rules: Lazy<Arc<Certified>>,
    exchanges: Lazy<Vec<Exchange>>,
}

impl ByLattice {
    pub fn new(coins: Coins) -> Self {
        Self {
            coins,
            kernel: Lazy::default(),
            listing: Lazy::default(),
            rules: Lazy::default(),
            exchanges: Lazy::default(),
        }
    }

    fn kernel(&self, budget: &Budget) -> Answer<&Kernel> {
        self.kernel.get("reducing the lattice", budget, || Kernel::of(&self.coins, budget))
    }

    fn listing(&self, budget: &Budget) -> Answer<(&Listing, &Kernel)> {
        let kernel = self.kernel(budget)?;
        Ok((
            self.listing.get("reducing the lattice", budget, || Listing::of(kernel, budget))?,
            kernel,
        ))
    }

    pub fn rules<'a>(&'a self, budget: &Budget) -> Answer<&'a Arc<Certified>> {
        self.rules.get("finding the exchange rules", budget, || {
            if self.coins.len() > 3 {
                return completion::rules(self.kernel(budget)?, budget).map(Arc::new);
            }
            budget.announce(200 + (self.coins.largest().bit_len() as u64).pow(2) / 20)?;
            let mut rules = euclid::rules(&self.coins);
            rule::sort(&mut rules);
            let checked = Certified::check(&self.coins, rules, &Budget::default())?;
            checked
                .map(Arc::new)
                .ok_or(Unknown::OutOfReach("the checker refused the rules, which is a bug"))
        })
    }

    pub fn rules_at_hand(&self) -> Option<&Arc<Certified>> {
        self.rules.at_hand()
    }

    pub fn first_failure(&self, budget: &Budget) -> Answer<Option<Failure>> {
        let by_rules = || Ok(rule::first_failure(self.rules(budget)?.rules().iter()));
        let by_listing = || {
            let (listing, kernel) = self.listing(budget)?;
            budget.limited(u64::MAX, || listing.first_failure(kernel, budget)).map(Some)
        };
        if self.coins.len() <= 3 || self.rules_at_hand().is_some() {
            return by_rules();
        }
        self.listing(budget).map(drop).or_else(|unknown| {
            if unknown == Unknown::PastBudget { Ok(()) } else { Err(unknown) }
        })?;
        // Neither can be told beforehand to be the quicker, so they take turns with rising budgets.
        let mut steps = A_TRY / 10;
        let last_turn =
            if self.coins.len() > MANY_GENERATORS { A_TRY } else { budget.steps() / 16 };
        while steps < last_turn {
            let for_rules = if self.coins.len() <= FEW_GENERATORS { 4 * steps } else { steps / 4 };
            match or_else(budget.limited(steps, by_listing), || budget.limited(for_rules, by_rules))
            {
                Err(Unknown::PastBudget) => steps *= 16,
                answer => return answer,
            }
        }
        or_else(by_listing(), by_rules)
    }

    /// The rules, if they are at hand or likely to be found.
    fn exchanges(&self, budget: &Budget) -> Answer<&Vec<Exchange>> {
        let rules = budget
            .limited(if self.coins.len() <= FEW_GENERATORS { 200 * A_TRY } else { A_TRY }, || {
                self.rules(budget)
            })?
            .rules();
        let build = || {
            Ok(rules
                .iter()
                .filter_map(|rule| Exchange::between(&rule.give, &rule.get, self.coins.len()))
                .collect())
        };
        self.exchanges.get("finding the exchange rules", budget, build)
    }

    fn by_rewriting(&self, k: &Natural, budget: &Budget) -> Answer<Option<Payment>> {
        let exchanges = self.exchanges(budget)?;
        let kernel = self.kernel(budget)?;
        let counts = budget.limited(50 * A_TRY, || {
            settle(kernel.nearly_a_payment(k, 0), exchanges.iter(), budget)
        })?;
        Ok(counts
            .into_iter()
            .map(|count: Integer| Natural::try_from(count).ok())
            .collect::<Option<Vec<_>>>()
            .map(Payment::from_counts))
    }

    /// Picks from all the payments of `k` where there are many generators, and otherwise branches.
    fn search<T>(
        &self,
        k: &Natural,
        budget: &Budget,
        pick: impl FnOnce(Vec<Payment>) -> T,
        branch: impl FnOnce(&Kernel) -> Answer<T>,
    ) -> Answer<T> {
        let listed = || {
            if self.coins.len() <= FEW_GENERATORS {
                return Err(Unknown::PastBudget);
            }
            let (listing, kernel) = self.listing(budget)?;
            budget
                .limited(budget.steps() / 2, || listing.factorizations(kernel, k, budget))
                .map(pick)
        };
        or_else(listed(), || {
            let kernel = self.kernel(budget)?;
            budget.limited(u64::MAX, || branch(kernel))
        })
    }

    /// These take a `k` that is at least s₁.
    pub fn contains(&self, k: &Natural, budget: &Budget) -> Answer<bool> {
        let searched = || {
            self.search(
                k,
                budget,
                |all| !all.is_empty(),
                |kernel| branching::contains(kernel, k, budget),
            )
        };
        or_else(self.by_rewriting(k, budget).map(|greedy| greedy.is_some()), searched)
    }

    pub fn greedy(&self, k: &Natural, budget: &Budget) -> Answer<Option<Payment>> {
        let searched = || {
            self.search(
                k,
                budget,
                |all| best(all, Payment::is_greedier_than),
                |kernel| branching::greedy(kernel, k, budget),
            )
        };
        or_else(self.by_rewriting(k, budget), searched)
    }

    pub fn improvement(
        &self,
        k: &Natural,
        cost: &Natural,
        budget: &Budget,
    ) -> Answer<Option<Payment>> {
        let pick =
            |all| best(all, Payment::is_better_than).filter(|minimal| minimal.cost() < *cost);
        self.search(k, budget, pick, |kernel| branching::improvement(kernel, k, cost, budget))
    }

    pub fn can_improve(&self, k: &Natural, cost: &Natural, budget: &Budget) -> Answer<bool> {
        let pick = |all: Vec<Payment>| all.iter().any(|payment| payment.cost() < *cost);
        self.search(k, budget, pick, |kernel| branching::can_improve(kernel, k, cost, budget))
    }

    pub fn factorization_after(
        &self,
        k: &Natural,
        previous: &Payment,
        budget: &Budget,
    ) -> Answer<Option<Payment>> {
        let pick = |mut all: Vec<Payment>| {
            all.retain(|payment| previous.is_greedier_than(payment));
            best(all, Payment::is_greedier_than)
        };
        self.search(k, budget, pick, |kernel| {
            branching::factorization_after(kernel, previous, budget)
        })
    }
}

fn best(all: Vec<Payment>, beats: fn(&Payment, &Payment) -> bool) -> Option<Payment> {
    all.into_iter().reduce(|best, other| if beats(&other, &best) { other } else { best })
}
