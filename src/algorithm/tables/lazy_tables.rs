//! The tables that are built only when a question needs them.

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use super::apery_table::AperyTable;
use super::failures::Failures;
use super::generators::Error;
use super::pareto_points::ParetoPoints;
use super::prefix_tables::PrefixTables;
use super::residue_table::{Point, least_overhead_table};
use crate::algorithm::limits;
use crate::algorithm::monitor::Monitor;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Table {
    LeastOverheads,
    ParetoPoints { up_to: u64 },
    Failures,
    Prefixes,
}

/// Why the tables at hand have no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Missing {
    Needs(Table),
    PastLimit(Error),
}

#[derive(Default)]
pub struct LazyTables {
    pub least_overheads: OnceLock<Vec<Point>>,
    pub failures: OnceLock<Result<Failures, Error>>,
    pub prefixes: OnceLock<PrefixTables>,
    pareto_points: Mutex<Arc<ParetoPoints>>,
    /// Held during a Pareto sweep, so that two threads cannot both spend the memory budget.
    sweeping: Mutex<()>,
}

impl LazyTables {
    pub fn failures(&self) -> Result<&Failures, Missing> {
        let found = self.failures.get().ok_or(Missing::Needs(Table::Failures))?;
        found.as_ref().map_err(|error| Missing::PastLimit(error.clone()))
    }

    pub fn pareto_points(&self) -> Arc<ParetoPoints> {
        Arc::clone(&lock(&self.pareto_points))
    }

    pub fn replace_pareto_points(&self, points: ParetoPoints) {
        let old = std::mem::replace(&mut *lock(&self.pareto_points), Arc::new(points));
        drop(old);
    }

    /// Builds `table`, unless it is there already.
    pub fn build<M: Monitor + ?Sized>(
        &self,
        table: Table,
        apery: &AperyTable,
        monitor: &M,
    ) -> Result<(), M::Stop> {
        let sweeps = matches!(table, Table::Failures | Table::ParetoPoints { .. });
        let _sweeping = sweeps.then(|| lock(&self.sweeping));
        let generators = &apery.generators;
        match table {
            Table::LeastOverheads => _ = self.least_overheads(apery, monitor)?,
            Table::Failures if self.failures.get().is_none() => {
                let fails = apery.first_failure.is_some();
                let least = if fails { self.least_overheads(apery, monitor)? } else { &[] };
                let failures = Failures::find(apery, least, limits::SWEPT_POINTS, monitor)?;
                self.failures.get_or_init(|| failures);
            }
            Table::ParetoPoints { up_to } if !self.pareto_points().covers(up_to) => {
                // The old ones go first: the budget has no room for both.
                self.replace_pareto_points(ParetoPoints::default());
                // A margin keeps a rising k from rebuilding them at every step.
                let last = up_to.saturating_add(up_to / 4 + 4 * generators.largest());
                let capacity = limits::stored_points(generators.largest());
                self.replace_pareto_points(ParetoPoints::build(
                    generators, last, capacity, monitor,
                )?);
            }
            Table::Prefixes if self.prefixes.get().is_none() => {
                let built = PrefixTables::build(generators, limits::PREFIX_ENTRIES, monitor)?;
                self.prefixes.get_or_init(|| built);
            }
            Table::Failures | Table::ParetoPoints { .. } | Table::Prefixes => {}
        }
        Ok(())
    }

    fn least_overheads<M: Monitor + ?Sized>(
        &self,
        apery: &AperyTable,
        monitor: &M,
    ) -> Result<&[Point], M::Stop> {
        if let Some(table) = self.least_overheads.get() {
            return Ok(table);
        }
        let table = least_overhead_table(&apery.generators, monitor)?;
        Ok(self.least_overheads.get_or_init(|| table))
    }
}

/// The values are only ever replaced whole, so a panic elsewhere cannot have damaged them.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
