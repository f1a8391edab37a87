//! What a talk holds back until its run has ended. Only this file decides that.

use super::state::Scene;
use super::subject::Caption;
use crate::algorithm::{Answer, Natural};
use crate::notation::view::PaneName;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Curtain {
    Closed,
    Open,
}

impl Scene {
    /// Returns whether anything was held back.
    pub fn reveal(&mut self) -> bool {
        std::mem::replace(&mut self.curtain, Curtain::Open) == Curtain::Closed
    }

    /// Whether anything may tell how the run ends before it has come there.
    pub fn shows_outcome(&self) -> bool {
        self.curtain == Curtain::Open
    }

    pub fn shows_pane(&self, name: PaneName) -> bool {
        self.shows_outcome()
            || matches!(name, PaneName::Grid | PaneName::Stepper | PaneName::YourTurn)
    }

    /// The smallest counterexample, or that there is none, if the room may know it.
    pub fn shown_verdict(&self) -> Option<&Answer<Option<Natural>>> {
        self.shows_outcome().then(|| &*self.facts.first_failure)
    }

    /// Whether counterexamples are marked among the amounts.
    pub fn marks_counterexamples(&self) -> bool {
        self.shown_verdict().is_some_and(|first| *first != Ok(None))
    }

    /// A point tells the outcome, and a title does not.
    pub fn shown_caption(&self) -> Option<Caption> {
        let mut caption = self.caption()?;
        if !self.shows_outcome() {
            caption.point.clear();
        }
        Some(caption)
    }
}
