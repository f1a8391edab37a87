//! What is held back from the room. Only this file decides that.

use std::mem;

use super::{Landing, Scene};
use crate::algorithm::{Answer, Direction, Natural};
use crate::talk::pane_name::PaneName;
use crate::talk::run_name::{RunName, Topic};

#[derive(Clone, PartialEq, Eq)]
pub enum Mode {
    Open,
    /// The verdict, the minimal payments and every mark of failure are held back.
    HeldBack,
    /// The same, except at this amount, whose run has ended.
    HeldBackBut(Natural),
}

impl Scene {
    /// Returns whether anything was held back.
    pub fn reveal(&mut self) -> bool {
        mem::replace(&mut self.mode, Mode::Open) != Mode::Open
    }

    /// Holds the answers back, or reveals them if they are held back.
    pub fn ask_the_room(&mut self) {
        if !self.reveal() {
            self.mode = Mode::HeldBack;
            self.place.view.only_counterexamples &= self.slide().is_some();
        }
    }

    /// The end of a slide's run reveals all. That of any other reveals its own amount.
    pub fn end_run(&mut self) {
        if self.slide().is_some() {
            self.reveal();
        } else if !self.shows_verdict()
            && (self.place.view.run.entry().topic != Topic::Set
                || self.place.view.tab.is_exercise())
        {
            self.mode = Mode::HeldBackBut(self.k().clone());
        }
    }

    pub fn shows_verdict(&self) -> bool {
        self.mode == Mode::Open
    }

    /// Whether anything may tell how greedy compares with the minimal payment of `k`.
    pub fn shows_outcome_at(&self, k: &Natural) -> bool {
        match &self.mode {
            Mode::Open => true,
            Mode::HeldBack => false,
            Mode::HeldBackBut(revealed) => revealed == k,
        }
    }

    pub fn shows_outcome(&self) -> bool {
        self.shows_outcome_at(self.k())
    }

    /// Whether the room is asked about a set of its own. A slide's run is meant to be stepped through to its answer.
    pub fn is_asking(&self) -> bool {
        !self.shows_verdict() && self.slide().is_none()
    }

    /// The other panes are made of answers, so nothing of them can be shown.
    pub fn shows_pane(&self, name: PaneName) -> bool {
        match name {
            PaneName::Stepper => {
                !self.is_asking()
                    || !matches!(
                        self.place.view.run,
                        RunName::Minimal | RunName::Bound | RunName::ThreeCoins
                    )
            }
            PaneName::Table => self.shows_verdict() || !self.place.view.only_counterexamples,
            PaneName::Grid
            | PaneName::Steps
            | PaneName::SideChart
            | PaneName::Chart
            | PaneName::YourTurn => true,
            PaneName::Factorizations => self.shows_outcome(),
            _ => self.shows_verdict(),
        }
    }

    /// The smallest counterexample, or that there is none, if the room may know it.
    pub fn shown_verdict(&self) -> Option<&Answer<Option<Natural>>> {
        self.shows_verdict().then_some(&self.facts.first_failure)
    }

    pub fn is_shown_greedy(&self) -> bool {
        self.shown_verdict() == Some(&Ok(None))
    }

    /// The end of the critical range that the first failure lies at, if it is shown to lie at one.
    pub fn failing_end(&self) -> Option<Direction> {
        let first = self.shown_verdict()?.as_ref().ok()?.as_ref()?;
        let range = self.facts.critical_range()?;
        [(Direction::Forward, &range.last), (Direction::Backward, &range.first)]
            .into_iter()
            .find_map(|(end, amount)| (amount == first).then_some(end))
    }

    /// Where a new set lands, so that the amount gives nothing away.
    pub(super) fn discreet(&self, k: Landing) -> Landing {
        match k {
            Landing::Failure if !self.shows_verdict() => Landing::RangeStart,
            Landing::FailureOr(k) if !self.shows_verdict() => Landing::At(k),
            k => k,
        }
    }
}
