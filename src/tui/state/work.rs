//! Which job the screen is waiting for, and what its findings change.
//!
//! Nothing queues jobs. Each frame works out the one that is wanted now, and any other is cancelled.

use std::cell::RefCell;
use std::sync::Arc;

use super::overlay::Overlay;
use super::{Effect, Explorer, Knowledge, Lower};
use crate::algorithm::{Table, Unknown};
use crate::notation::printable;
use crate::tui::job::{Cancelled, Finding, Job, JobId, Listener};
use crate::tui::layout;

#[derive(Default)]
pub struct Work {
    pub running: Option<Running>,
    /// It is not tried again until a set is opened.
    failed: Option<Job>,
    last_id: JobId,
}

pub struct Running {
    pub job: Job,
    pub percent: Option<u64>,
}

impl Work {
    pub fn has_failed(&self) -> bool {
        self.failed.is_some()
    }
}

impl Listener for RefCell<Vec<Finding>> {
    fn hear(&self, finding: Finding) -> Result<(), Cancelled> {
        self.borrow_mut().push(finding);
        Ok(())
    }
}

impl Explorer {
    /// Runs what `wanted` asks for while that is light, and gives the first heavy job to the worker.
    pub(super) fn work_on(&mut self, wanted: impl Fn(&mut Self) -> Option<Job>) {
        let heavy = self.work_if_light(wanted);
        match (heavy, &self.work.running) {
            (Some(job), Some(running)) if running.job.serves(&job) => {}
            (Some(job), _) => {
                self.work.last_id.0 += 1;
                self.work.running = Some(Running { job: job.clone(), percent: None });
                self.effects.push(Effect::Start(self.work.last_id, job));
            }
            (None, _) => self.cancel_job(),
        }
    }

    /// Returns the first job that is too heavy to run on the spot.
    pub(super) fn work_if_light(
        &mut self,
        wanted: impl Fn(&mut Self) -> Option<Job>,
    ) -> Option<Job> {
        loop {
            let job = wanted(self)?;
            if self.work.failed.as_ref().is_some_and(|failed| failed.serves(&job)) {
                return None;
            } else if !job.is_light() {
                return Some(job);
            }
            self.cancel_job();
            self.work.running = Some(Running { job: job.clone(), percent: None });
            let findings = RefCell::new(Vec::new());
            job.run(&findings);
            findings.take().into_iter().for_each(|finding| self.learn(self.work.last_id, finding));
        }
    }

    fn cancel_job(&mut self) {
        if self.work.running.take().is_some() {
            self.effects.push(Effect::Cancel);
        }
    }

    pub(super) fn stop_work(&mut self) {
        self.cancel_job();
        self.work.failed = None;
    }

    pub fn learn(&mut self, id: JobId, finding: Finding) {
        let Some(running) = self.work.running.as_mut().filter(|_| id == self.work.last_id) else {
            return;
        };
        match (finding, &running.job) {
            (Finding::Progress { .. }, Job::Map { .. }) => {}
            (Finding::Progress { done, total }, _) => {
                running.percent = (done * 100).checked_div(total)
            }
            (Finding::Verdict(verdict), _) => self.come_to_know(Knowledge::Verdict(verdict)),
            (Finding::Built(semigroup), _) => self.come_to_know(Knowledge::Semigroup(semigroup)),
            (Finding::Listed(next), Job::List { k, .. }) => self.listing.add(*k, next),
            (Finding::Mapped { spot, verdict }, Job::Map { plane, .. }) => {
                if let Some(atlas) = self.atlas.as_mut().filter(|atlas| atlas.plane == *plane) {
                    atlas.record(spot, verdict);
                }
            }
            (Finding::Listed(_) | Finding::Mapped { .. }, _) => {}
            (Finding::Finished, _) => self.work.running = None,
            (Finding::Failed(cause), job) => {
                let report = format!("A bug stopped {}: {}.", job.activity(), printable(&cause));
                self.work.failed = self.work.running.take().map(|running| running.job);
                self.complain(report);
            }
        }
    }

    fn come_to_know(&mut self, knowledge: Knowledge) {
        self.knowledge = knowledge;
        self.land();
    }

    pub(super) fn job_for(&self, table: Table) -> Option<Job> {
        Some(Job::Prepare { semigroup: Arc::clone(self.semigroup()?), table })
    }

    /// Fetches what each visible pane shows, and returns the most pressing job for what is missing.
    pub(super) fn refresh_panes(&mut self) -> Option<Job> {
        if let Some(atlas) = &mut self.atlas {
            return atlas.refresh(self.areas.body);
        }
        let Some(semigroup) = self.semigroup().cloned() else {
            return Some(Job::Build(self.generators().clone()));
        };
        let for_seeks = self.settle_seeks();
        let (k, areas) = (self.k, self.areas);
        let comparison = self.comparison.insert(semigroup.known_comparison(k));
        let for_selection = comparison.unknown().and_then(Unknown::needed);
        let is_exporting = matches!(self.overlay, Some(Overlay::Export(_)));
        let shows = |view| self.lower == view && !areas.lower.is_empty();
        let for_description = (shows(Lower::Chart) || is_exporting)
            .then(|| semigroup.known_failures().err()?.needed())
            .flatten();
        let listing = shows(Lower::Factorizations)
            .then(|| self.listing.refresh(&semigroup, k, layout::inside(areas.lower)))
            .flatten();
        let for_chart =
            shows(Lower::Chart).then(|| self.chart.refresh(&semigroup, k, areas.lower)).flatten();
        let for_table = self.table.refresh(&semigroup, k, layout::inside(areas.table));
        let anchor = self.stepper.remainder().filter(|_| shows(Lower::Stepper)).unwrap_or(k);
        let for_grid = self.grid.refresh(&semigroup, anchor, layout::inside(areas.grid));
        let tables = [for_seeks, for_selection, for_table, for_grid, for_chart, for_description];
        listing.or_else(|| self.job_for(tables.into_iter().flatten().next()?))
    }
}
