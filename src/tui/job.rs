//! Work that can outlast a frame.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;

use super::state::atlas::{Plane, Spot};
use crate::algorithm::{Factorization, Generators, Monitor, Semigroup, Table, Verdict};

/// Up to this many steps, a job is quicker than a frame and runs on the spot.
const LIGHT_WORK: u64 = 100_000;

/// The comparisons spent looking for an early verdict before the table is built.
const EARLY_SCAN_WORK: u64 = 4_000_000;

#[derive(Clone)]
pub enum Job {
    Build(Generators),
    Prepare {
        semigroup: Arc<Semigroup>,
        table: Table,
    },
    List {
        semigroup: Arc<Semigroup>,
        k: u64,
        after: Option<Factorization>,
        count: usize,
    },
    /// Decides the sets at `spots`, starting from those nearest to `cursor`.
    Map {
        plane: Plane,
        cursor: Spot,
        spots: Vec<Spot>,
    },
}

/// What a job has found. The tables that it builds need no report: the semigroup keeps them.
pub enum Finding {
    Progress {
        done: u64,
        total: u64,
    },
    Verdict(Verdict),
    Built(Arc<Semigroup>),
    /// `None` ends the list.
    Listed(Option<Factorization>),
    /// There is no verdict where the generators make no valid set.
    Mapped {
        spot: Spot,
        verdict: Option<Verdict>,
    },
    Finished,
    Failed(String),
}

/// Tells the findings of the current job from those of a cancelled one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct JobId(pub u64);

pub struct Cancelled;

/// Takes the findings of a job, and may cancel it.
pub trait Listener {
    fn hear(&self, finding: Finding) -> Result<(), Cancelled>;
}

impl Monitor for dyn Listener + '_ {
    type Stop = Cancelled;

    fn report(&self, done: u64, total: u64) -> Result<(), Cancelled> {
        self.hear(Finding::Progress { done, total })
    }
}

thread_local! {
    static IS_IN_JOB: Cell<bool> = const { Cell::new(false) };
}

/// Whether a panic on this thread will be caught and shown in the explorer.
pub fn is_running_here() -> bool {
    IS_IN_JOB.get()
}

impl Job {
    pub fn is_light(&self) -> bool {
        match self {
            Self::Build(generators) => generators.table_work() <= LIGHT_WORK,
            Self::Prepare { semigroup, table: Table::LeastOverheads } => {
                semigroup.generators().table_work() <= LIGHT_WORK
            }
            // A set has fewer than sₜ² Pareto points.
            Self::Prepare { semigroup, .. } | Self::List { semigroup, .. } => {
                let generators = semigroup.generators();
                generators.table_work() * generators.largest() <= LIGHT_WORK
            }
            Self::Map { .. } => false,
        }
    }

    /// Whether this job, for the same set, is worth going on with when `wanted` is asked for.
    pub fn serves(&self, wanted: &Self) -> bool {
        use Table::Staircase;
        match (self, wanted) {
            (Self::Build(_), Self::Build(_)) => true,
            (Self::Prepare { table, .. }, Self::Prepare { table: wanted, .. }) => {
                match (*table, *wanted) {
                    (Staircase { up_to }, Staircase { up_to: k }) => up_to.abs_diff(k) <= up_to / 4,
                    (table, wanted) => table == wanted,
                }
            }
            (Self::List { k, .. }, Self::List { k: wanted, .. }) => k == wanted,
            (Self::Map { plane, cursor, .. }, Self::Map { plane: other, cursor: at, .. }) => {
                plane == other && cursor == at
            }
            _ => false,
        }
    }

    pub fn activity(&self) -> &'static str {
        match self {
            Self::Build(_) => "building the Apéry set",
            Self::Prepare { table: Table::Failures, .. } => "finding all counterexamples",
            Self::Prepare { .. } => "finding minimal payments",
            Self::List { .. } => "listing factorizations",
            Self::Map { .. } => "mapping",
        }
    }

    /// Unless the job is cancelled, its last finding is `Finished` or `Failed`.
    pub fn run(self, listener: &dyn Listener) {
        IS_IN_JOB.set(true);
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| self.work(listener)));
        IS_IN_JOB.set(false);
        let _ = listener.hear(match outcome {
            Ok(Ok(())) => Finding::Finished,
            Ok(Err(Cancelled)) => return,
            Err(panic) => {
                let written = panic.downcast_ref::<String>().map(String::as_str);
                let cause = written.or(panic.downcast_ref::<&str>().copied());
                Finding::Failed(cause.unwrap_or("its cause is unknown").into())
            }
        });
    }

    fn work(self, listener: &dyn Listener) -> Result<(), Cancelled> {
        match self {
            Self::Build(generators) => {
                let affordable = EARLY_SCAN_WORK / generators.count() as u64;
                let scan_to = affordable.min(generators.largest());
                if let Some(verdict) = Verdict::without_table(&generators, scan_to, listener)? {
                    listener.hear(Finding::Verdict(verdict))?;
                }
                listener.hear(Finding::Built(Arc::new(Semigroup::build(generators, listener)?)))
            }
            Self::Prepare { semigroup, table } => semigroup.prepare(table, listener),
            Self::List { semigroup, k, mut after, count } => {
                for _ in 0..count {
                    after = semigroup.factorization_after(k, after.as_ref(), listener)?;
                    listener.hear(Finding::Listed(after.clone()))?;
                    if after.is_none() {
                        break;
                    }
                }
                Ok(())
            }
            Self::Map { plane, cursor, mut spots } => {
                spots.sort_by_key(|spot| spot.distance(cursor));
                spots.into_iter().try_for_each(|spot| {
                    let verdict =
                        plane.set_at(spot).ok().map(|set| Verdict::decide(&set, listener));
                    listener.hear(Finding::Mapped { spot, verdict: verdict.transpose()? })
                })
            }
        }
    }
}
