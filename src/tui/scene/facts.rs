//! What is known of the set as a whole.

use std::sync::Arc;

use crate::algorithm::{
    Answer, Coins, Comparison, Effort, Extent, Natural, Solver, Stretch, Unknown, landmarks,
};
use crate::tui::work::{Memo, Work};

/// The facts come in two lots, so that the verdict waits for nothing else.
pub struct Facts {
    pub first_failure: Arc<Answer<Option<Natural>>>,
    pub outline: Arc<Outline>,
    verdicts: Memo<(), Answer<Option<Natural>>>,
    outlines: Memo<(), Outline>,
}

pub struct Outline {
    pub first_row: Option<Comparison>,
    pub extent: Answer<Extent>,
    pub critical_range: Answer<Option<Stretch>>,
    pub horizon: Answer<Natural>,
    pub minimal_generators: Answer<Coins>,
}

impl Outline {
    fn of(solver: &Solver, effort: &Effort) -> Self {
        Self {
            first_row: solver
                .first_failure(effort)
                .ok()
                .flatten()
                .map(|k| Comparison::at(solver, &k, effort)),
            extent: solver.extent(effort),
            critical_range: landmarks::critical_range(solver, effort),
            horizon: landmarks::horizon(solver, effort),
            minimal_generators: solver.minimal_generators(effort),
        }
    }
}

impl Facts {
    pub fn unknown() -> Self {
        let outline = Outline {
            first_row: None,
            extent: Err(Unknown::Pending),
            critical_range: Err(Unknown::Pending),
            horizon: Err(Unknown::Pending),
            minimal_generators: Err(Unknown::Pending),
        };
        Self {
            first_failure: Arc::new(Err(Unknown::Pending)),
            outline: Arc::new(outline),
            verdicts: Memo::default(),
            outlines: Memo::default(),
        }
    }

    pub fn fetch_verdict(&mut self, work: &mut Work) {
        self.first_failure =
            work.ask(&self.verdicts, (), |solver, (), effort| solver.first_failure(effort));
    }

    pub fn fetch_outline(&mut self, work: &mut Work) {
        self.outline = work.ask(&self.outlines, (), |solver, (), effort| {
            effort.within(effort.budget() / 5, || Outline::of(solver, effort))
        });
    }

    pub fn is_greedy(&self) -> bool {
        *self.first_failure == Ok(None)
    }

    pub fn critical_range(&self) -> Option<&Stretch> {
        self.outline.critical_range.as_ref().ok()?.as_ref()
    }
}
