//! The tables that a semigroup builds only when a question needs them.
//!
//! Methods named `known_…` never build one: they say which is missing, so that the explorer can
//! build it in the background. The public methods build it and ask again.

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use super::monitor::Unwatched;
use super::prefix_tables::PrefixTables;
use super::residue_table::{Point, least_overhead_table};
use super::staircase::Staircase;
use super::{Error, Failures, Monitor, Semigroup, limits};

/// One of the tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Table {
    LeastOverheads,
    Staircase { up_to: u64 },
    Failures,
}

/// Why a question has no answer yet.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unknown {
    #[error("not computed yet")]
    Needs(Table),
    #[error(transparent)]
    PastLimit(Error),
}

impl Unknown {
    pub fn needed(&self) -> Option<Table> {
        match self {
            Self::Needs(table) => Some(*table),
            Self::PastLimit(_) => None,
        }
    }
}

#[derive(Default)]
pub struct LazyTables {
    pub least_overheads: OnceLock<Vec<Point>>,
    pub failures: OnceLock<Result<Failures, Error>>,
    pub prefixes: OnceLock<PrefixTables>,
    staircase: Mutex<Arc<Staircase>>,
    /// Held while a table is built, so that two threads cannot both spend the memory budget.
    building: Mutex<()>,
}

impl LazyTables {
    pub fn staircase(&self) -> Arc<Staircase> {
        Arc::clone(&lock(&self.staircase))
    }

    pub fn replace_staircase(&self, staircase: Staircase) {
        let old = std::mem::replace(&mut *lock(&self.staircase), Arc::new(staircase));
        drop(old);
    }
}

/// The values are only ever replaced whole, so a panic elsewhere cannot have damaged them.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Semigroup {
    /// Builds `table`, unless it is there already.
    pub(crate) fn prepare<M: Monitor + ?Sized>(
        &self,
        table: Table,
        monitor: &M,
    ) -> Result<(), M::Stop> {
        let _building = lock(&self.lazy.building);
        match table {
            Table::LeastOverheads => {
                self.least_overheads(monitor)?;
            }
            Table::Failures if self.lazy.failures.get().is_none() => {
                let failures = Failures::find(self, limits::SWEPT_POINTS, monitor)?;
                self.lazy.failures.get_or_init(|| failures);
            }
            Table::Staircase { up_to } if !self.lazy.staircase().covers(up_to) => {
                // The old one goes first: the budget has no room for both.
                self.lazy.replace_staircase(Staircase::default());
                let largest = self.generators().largest();
                // A margin keeps a rising k from rebuilding it at every step.
                let last = up_to.saturating_add(up_to / 4 + 4 * largest);
                let capacity = limits::stored_points(largest);
                let staircase = Staircase::build(self.generators(), last, capacity, monitor)?;
                self.lazy.replace_staircase(staircase);
            }
            Table::Failures | Table::Staircase { .. } => {}
        }
        Ok(())
    }

    pub(super) fn least_overheads<M: Monitor + ?Sized>(
        &self,
        monitor: &M,
    ) -> Result<&[Point], M::Stop> {
        if let Some(table) = self.lazy.least_overheads.get() {
            return Ok(table);
        }
        let table = least_overhead_table(self.generators(), monitor)?;
        Ok(self.lazy.least_overheads.get_or_init(|| table))
    }

    /// Asks `question` until it has an answer, building what it needs on this thread.
    pub(super) fn settle<T>(&self, question: impl Fn() -> Result<T, Unknown>) -> Result<T, Error> {
        loop {
            match question() {
                Ok(answer) => return Ok(answer),
                Err(Unknown::PastLimit(error)) => return Err(error),
                Err(Unknown::Needs(table)) => {
                    let Ok(()) = self.prepare(table, &Unwatched);
                }
            }
        }
    }
}
