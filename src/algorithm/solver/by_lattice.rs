//! Answers from the exchange rules and from searches of the lattice.

use std::sync::Arc;

use crate::algorithm::coins::Coins;
use crate::algorithm::effort::{Answer, Effort, Lazy, Unknown, or_else};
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

    fn kernel(&self, effort: &Effort) -> Answer<&Kernel> {
        self.kernel.get("reducing the lattice", effort, || Kernel::of(&self.coins, effort))
    }

    fn listing(&self, effort: &Effort) -> Answer<(&Listing, &Kernel)> {
        let kernel = self.kernel(effort)?;
        Ok((
            self.listing.get("reducing the lattice", effort, || Listing::of(kernel, effort))?,
            kernel,
        ))
    }

    pub fn rules<'a>(&'a self, effort: &Effort) -> Answer<&'a Arc<Certified>> {
        self.rules.get("finding the exchange rules", effort, || {
            if self.coins.len() > 3 {
                return completion::rules(self.kernel(effort)?, effort).map(Arc::new);
            }
            effort.admit(200 + (self.coins.largest().bit_len() as u64).pow(2) / 20)?;
            let mut rules = euclid::rules(&self.coins);
            rule::sort(&mut rules);
            let checked = Certified::check(&self.coins, rules, &Effort::full())?;
            checked
                .map(Arc::new)
                .ok_or(Unknown::OutOfReach("the checker refused the rules, which is a bug"))
        })
    }

    pub fn rules_at_hand(&self) -> Option<&Arc<Certified>> {
        self.rules.at_hand()
    }

    pub fn first_failure(&self, effort: &Effort) -> Answer<Option<Failure>> {
        let by_rules = || Ok(rule::first_failure(self.rules(effort)?.rules().iter()));
        let by_listing = || {
            let (listing, kernel) = self.listing(effort)?;
            effort.within(u64::MAX, || listing.first_failure(kernel, effort)).map(Some)
        };
        if self.coins.len() <= 3 || self.rules_at_hand().is_some() {
            return by_rules();
        }
        self.listing(effort).map(drop).or_else(|unknown| {
            if unknown == Unknown::PastBudget { Ok(()) } else { Err(unknown) }
        })?;
        // Neither can be told beforehand to be the quicker, so they take turns with rising budgets.
        let mut steps = A_TRY / 10;
        let last_turn =
            if self.coins.len() > MANY_GENERATORS { A_TRY } else { effort.budget() / 16 };
        while steps < last_turn {
            let for_rules = if self.coins.len() <= FEW_GENERATORS { 4 * steps } else { steps / 4 };
            match or_else(effort.within(steps, by_listing), || effort.within(for_rules, by_rules)) {
                Err(Unknown::PastBudget) => steps *= 16,
                answer => return answer,
            }
        }
        or_else(by_listing(), by_rules)
    }

    /// The rules, if they are at hand or likely to be found.
    fn exchanges(&self, effort: &Effort) -> Answer<&Vec<Exchange>> {
        let rules = effort
            .within(if self.coins.len() <= FEW_GENERATORS { 200 * A_TRY } else { A_TRY }, || {
                self.rules(effort)
            })?
            .rules();
        let build = || {
            Ok(rules
                .iter()
                .filter_map(|rule| Exchange::between(&rule.give, &rule.get, self.coins.len()))
                .collect())
        };
        self.exchanges.get("finding the exchange rules", effort, build)
    }

    fn by_rewriting(&self, k: &Natural, effort: &Effort) -> Answer<Option<Payment>> {
        let exchanges = self.exchanges(effort)?;
        let kernel = self.kernel(effort)?;
        let counts = effort.within(50 * A_TRY, || {
            settle(kernel.nearly_a_payment(k, 0), exchanges.iter(), effort)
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
        effort: &Effort,
        pick: impl FnOnce(Vec<Payment>) -> T,
        branch: impl FnOnce(&Kernel) -> Answer<T>,
    ) -> Answer<T> {
        let listed = || {
            if self.coins.len() <= FEW_GENERATORS {
                return Err(Unknown::PastBudget);
            }
            let (listing, kernel) = self.listing(effort)?;
            effort
                .within(effort.budget() / 2, || listing.factorizations(kernel, k, effort))
                .map(pick)
        };
        or_else(listed(), || {
            let kernel = self.kernel(effort)?;
            effort.within(u64::MAX, || branch(kernel))
        })
    }

    /// These take a `k` that is at least s₁.
    pub fn contains(&self, k: &Natural, effort: &Effort) -> Answer<bool> {
        let searched = || {
            self.search(
                k,
                effort,
                |all| !all.is_empty(),
                |kernel| branching::contains(kernel, k, effort),
            )
        };
        or_else(self.by_rewriting(k, effort).map(|greedy| greedy.is_some()), searched)
    }

    pub fn greedy(&self, k: &Natural, effort: &Effort) -> Answer<Option<Payment>> {
        let searched = || {
            self.search(
                k,
                effort,
                |all| best(all, Payment::is_greedier_than),
                |kernel| branching::greedy(kernel, k, effort),
            )
        };
        or_else(self.by_rewriting(k, effort), searched)
    }

    pub fn improvement(
        &self,
        k: &Natural,
        cost: &Natural,
        effort: &Effort,
    ) -> Answer<Option<Payment>> {
        let pick =
            |all| best(all, Payment::is_better_than).filter(|minimal| minimal.cost() < *cost);
        self.search(k, effort, pick, |kernel| branching::improvement(kernel, k, cost, effort))
    }

    pub fn can_improve(&self, k: &Natural, cost: &Natural, effort: &Effort) -> Answer<bool> {
        let pick = |all: Vec<Payment>| all.iter().any(|payment| payment.cost() < *cost);
        self.search(k, effort, pick, |kernel| branching::can_improve(kernel, k, cost, effort))
    }

    pub fn factorization_after(
        &self,
        k: &Natural,
        previous: &Payment,
        effort: &Effort,
    ) -> Answer<Option<Payment>> {
        let pick = |mut all: Vec<Payment>| {
            all.retain(|payment| previous.is_greedier_than(payment));
            best(all, Payment::is_greedier_than)
        };
        self.search(k, effort, pick, |kernel| {
            branching::factorization_after(kernel, previous, effort)
        })
    }
}

fn best(all: Vec<Payment>, beats: fn(&Payment, &Payment) -> bool) -> Option<Payment> {
    all.into_iter().reduce(|best, other| if beats(&other, &best) { other } else { best })
}
