//! How hard a question may be worked on, and why it may have no answer.
//!
//! Work is counted in steps of a few nanoseconds each, and never in seconds, so results repeat.

use std::cell::Cell;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use super::limits;
use super::monitor::Monitor;
use super::tables::generators::Error;

pub type Answer<T> = Result<T, Unknown>;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unknown {
    /// It was more than a glance, or the work was stopped. Asking again may give an answer.
    #[error("not computed yet")]
    Pending,
    #[error("not computed: it would pass the budget of work, which --budget raises")]
    PastBudget,
    #[error("not computed: {0}")]
    OutOfReach(&'static str),
    #[error(transparent)]
    PastLimit(Error),
}

/// `answer`, or else `other` if the first method gave up for good. The first to say why is heard.
pub fn or_else<T>(answer: Answer<T>, other: impl FnOnce() -> Answer<T>) -> Answer<T> {
    match answer {
        Ok(_) | Err(Unknown::Pending) => answer,
        Err(Unknown::PastBudget) => other(),
        Err(why) => {
            other().map_err(|unknown| if unknown == Unknown::Pending { unknown } else { why })
        }
    }
}

/// How far some work has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub activity: &'static str,
    pub percent: Option<u8>,
}

impl Progress {
    /// Whether `activity` is work that many questions share.
    pub fn is_shared(activity: &str) -> bool {
        activity != SEARCHING
    }
}

/// Hears of the progress, and answers whether to go on.
pub type Watcher<'a> = &'a dyn Fn(Progress) -> bool;

/// The steps between two reports of a search.
const REPORT_EVERY: u64 = 1 << 18;

/// The activity of work that belongs to one question alone.
const SEARCHING: &str = "computing";

pub struct Budget<'a> {
    watcher: Option<Watcher<'a>>,
    /// The steps that are left of a glance.
    allowance: Option<Cell<u64>>,
    /// The steps that the search under way may take, and those that it has left.
    budget: Cell<u64>,
    left: Cell<u64>,
    /// The steps of all searches so far.
    spent: Cell<u64>,
    unreported: Cell<u64>,
    activity: Cell<&'static str>,
    interruption: Cell<Option<&'static str>>,
}

impl Default for Budget<'_> {
    fn default() -> Self {
        Self::of(limits::BUDGET)
    }
}

impl<'a> Budget<'a> {
    /// The tables have limits of their own, and no budget.
    pub fn of(steps: u64) -> Self {
        Self {
            budget: steps.into(),
            left: steps.into(),
            spent: 0.into(),
            unreported: 0.into(),
            watcher: None,
            allowance: None,
            activity: SEARCHING.into(),
            interruption: None.into(),
        }
    }

    pub fn watched(self, watcher: Watcher<'a>) -> Self {
        Self { watcher: Some(watcher), ..self }
    }

    /// Gives up with [`Unknown::Pending`] sooner than take more than `steps`.
    pub fn with_patience(self, steps: u64) -> Self {
        Self { allowance: Some(steps.into()), ..self }
    }

    /// The steps that are left of a glance.
    pub fn patience(&self) -> Option<u64> {
        self.allowance.as_ref().map(Cell::get)
    }

    /// The first activity that was given up, which leaves whatever was asked incomplete.
    pub fn interruption(&self) -> Option<&'static str> {
        self.interruption.get()
    }

    /// Announces work whose length is known beforehand. Only a glance refuses it.
    pub fn announce(&self, steps: u64) -> Answer<()> {
        let Some(allowance) = &self.allowance else { return Ok(()) };
        allowance.set(allowance.get().checked_sub(steps).ok_or_else(|| self.interrupt())?);
        Ok(())
    }

    pub fn steps(&self) -> u64 {
        self.budget.get()
    }

    /// Counts the steps of a search.
    pub fn spend(&self, steps: u64) -> Answer<()> {
        self.left.set(self.left.get().checked_sub(steps).ok_or(Unknown::PastBudget)?);
        self.announce(steps)?;
        self.spent.set(self.spent.get().saturating_add(steps));
        self.unreported.set(self.unreported.get() + steps);
        if self.unreported.get() > REPORT_EVERY {
            self.unreported.set(0);
            self.report(0, 0)?;
        }
        Ok(())
    }

    /// Gives `search` a whole budget of its own, of at most `steps`.
    pub fn limited<T>(&self, steps: u64, search: impl FnOnce() -> T) -> T {
        let steps = steps.min(self.steps());
        let budget = self.budget.replace(steps);
        let left = self.left.replace(steps);
        let result = search();
        self.budget.set(budget);
        self.left.set(left);
        result
    }

    /// Opens a budget of at most `steps` that all searches from now on draw on together.
    pub fn account(&self, steps: u64) -> Account<'_> {
        Account { budget: self, end: self.spent.get().saturating_add(steps.min(self.steps())) }
    }

    /// Does `work` that many questions share, under a name that progress reports use.
    pub fn during<T>(&self, activity: &'static str, work: impl FnOnce() -> T) -> T {
        let outer = self.activity.replace(activity);
        let result = work();
        self.activity.set(outer);
        result
    }

    fn interrupt(&self) -> Unknown {
        self.interruption.set(self.interruption.get().or(Some(self.activity.get())));
        Unknown::Pending
    }
}

/// The budget of work that asks many questions, each of which has a budget of its own.
pub struct Account<'a> {
    pub budget: &'a Budget<'a>,
    end: u64,
}

impl Account<'_> {
    pub fn spend(&self, steps: u64) -> Answer<()> {
        self.budget.limited(u64::MAX, || self.budget.spend(steps))?;
        if self.budget.spent.get() > self.end { Err(Unknown::PastBudget) } else { Ok(()) }
    }
}

impl Monitor for Budget<'_> {
    type Stop = Unknown;

    fn report(&self, done: u64, total: u64) -> Answer<()> {
        let percent = (u128::from(done.min(total)) * 100).checked_div(total.into());
        let progress =
            Progress { activity: self.activity.get(), percent: percent.map(|p| p as u8) };
        if self.watcher.is_none_or(|watcher| watcher(progress)) {
            Ok(())
        } else {
            Err(self.interrupt())
        }
    }
}

/// Something that is worked out once, when it is first asked for.
pub struct Lazy<T> {
    answer: OnceLock<Answer<T>>,
    /// A glance has failed, so no other is spent on it.
    is_heavy: AtomicBool,
    /// The largest budget that was too small.
    too_little: AtomicU64,
}

impl<T> Default for Lazy<T> {
    fn default() -> Self {
        Self {
            answer: OnceLock::new(),
            is_heavy: AtomicBool::new(false),
            too_little: AtomicU64::new(0),
        }
    }
}

impl<T> Lazy<T> {
    pub fn get(
        &self,
        activity: &'static str,
        budget: &Budget,
        build: impl FnOnce() -> Answer<T>,
    ) -> Answer<&T> {
        let answer = match self.answer.get() {
            Some(answer) => answer,
            None if budget.steps() <= self.too_little.load(Ordering::Relaxed) => {
                return Err(Unknown::PastBudget);
            }
            None => {
                let is_hopeless =
                    budget.allowance.is_some() && self.is_heavy.load(Ordering::Relaxed);
                let built = budget.during(activity, || {
                    if is_hopeless {
                        Err(budget.interrupt())
                    } else {
                        budget.limited(u64::MAX, build)
                    }
                });
                if let Err(Unknown::Pending) = built {
                    self.is_heavy.store(true, Ordering::Relaxed);
                    return Err(Unknown::Pending);
                } else if let Err(Unknown::PastBudget) = built {
                    self.too_little.fetch_max(budget.steps(), Ordering::Relaxed);
                    return Err(Unknown::PastBudget);
                }
                self.answer.get_or_init(|| built)
            }
        };
        answer.as_ref().map_err(Clone::clone)
    }

    /// The answer, if it has been found.
    pub fn at_hand(&self) -> Option<&T> {
        self.answer.get()?.as_ref().ok()
    }
}
