//! Something that is worked out once, when it is first asked for.

use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};

use super::budget::{Answer, Budget, Unknown};

pub struct Lazy<T> {
    answer: OnceLock<Answer<T>>,
    /// It has been cancelled before, so no quick try waits for it again.
    is_slow: AtomicBool,
    /// A try with fewer steps would only repeat one that has failed.
    least_steps: AtomicU64,
}

impl<T> Default for Lazy<T> {
    fn default() -> Self {
        Self { answer: OnceLock::new(), is_slow: false.into(), least_steps: 0.into() }
    }
}

impl<T> Lazy<T> {
    pub fn get(
        &self,
        activity: &'static str,
        budget: &Budget,
        build: impl FnOnce() -> Answer<T>,
    ) -> Answer<&T> {
        if let Some(answer) = self.answer.get() {
            return answer.as_ref().map_err(Clone::clone);
        }
        let steps = budget.steps();
        if steps < self.least_steps.load(Relaxed) {
            return Err(Unknown::PastBudget);
        } else if budget.allowance().is_some() && self.is_slow.load(Relaxed) {
            return Err(budget.during(activity, || budget.interrupt()));
        }
        match budget.during(activity, build) {
            Err(Unknown::Pending) => {
                self.is_slow.store(true, Relaxed);
                Err(Unknown::Pending)
            }
            Err(Unknown::PastBudget) => {
                self.least_steps.fetch_max(steps.saturating_add(steps / 16 + 1), Relaxed);
                Err(Unknown::PastBudget)
            }
            built => self.answer.get_or_init(|| built).as_ref().map_err(Clone::clone),
        }
    }

    /// The answer, if it has been found.
    pub fn at_hand(&self) -> Option<&T> {
        self.answer.get()?.as_ref().ok()
    }
}
