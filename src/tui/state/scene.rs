//! All that the panes read. Only actions change it, apart from the answers that come in.

use super::facts::Facts;
use super::moves::WaysBack;
use super::pace::Pace;
use super::presenting::Presentation;
use super::work::Work;
use super::{Mode, Place, selection};
use crate::algorithm::Natural;
use crate::algorithm::trace::Position;
use crate::notation::unit::{Amount, CoinSystem};
use crate::talk::pane_name::PaneName;
use crate::talk::run_name::RunName;
use crate::talk::tab::Tab;
use crate::talk::{Slide, Talk};

pub struct Scene {
    pub place: Place,
    pub mode: Mode,
    pub work: Work,
    pub facts: Facts,
    pub pace: Pace,
    /// The pane that gets the keys, if the user has chosen one.
    pub focus: Option<PaneName>,
    /// The generator that a nudge moves. It is the largest until one is picked.
    pub picked: Option<usize>,
    /// How many times the chart is zoomed out.
    pub chart_zoom: usize,
    pub(super) ways: WaysBack,
    /// The talk that is being built or given.
    pub talk: Option<Talk>,
    pub presentation: Option<Presentation>,
    pub notice: Option<Notice>,
}

/// A message that stands in for the key hints until the next key.
pub struct Notice {
    pub text: String,
    pub is_trouble: bool,
}

impl Scene {
    pub fn new(place: Place, budget: u64) -> Self {
        let coins = place.subject.set.generators();
        Self {
            work: Work::new(coins, budget),
            facts: Facts::unknown(coins),
            place,
            mode: Mode::Open,
            pace: Pace::default(),
            focus: None,
            picked: None,
            chart_zoom: 0,
            ways: WaysBack::default(),
            talk: None,
            presentation: None,
            notice: None,
        }
    }

    /// Begins a frame's work with the facts, and with the row of k as soon as that is known.
    pub fn learn(&mut self) {
        let Self { place, work, .. } = self;
        self.facts.learn(work, |facts| _ = place.k(facts).map(|k| selection::row(k, work)));
    }

    /// What is on the screen.
    pub fn as_slide(&self) -> Slide {
        let mut view = self.place.view.clone().for_slide();
        if view.run == RunName::Gaps {
            view.cursors.modulus = Some(self.modulus().clone());
        }
        Slide {
            k: self.place.k(&self.facts).cloned(),
            view,
            ..Slide::of(self.place.subject.set.clone())
        }
    }

    pub fn coins(&self) -> &CoinSystem {
        self.place.subject.set.system()
    }

    /// Every amount on the screen is written through this, or through [`CoinSystem::amount`].
    pub fn amount(&self, units: &Natural) -> Amount<'_> {
        self.coins().amount(units)
    }

    /// A run that says why has no rest.
    pub fn is_running(&self) -> bool {
        self.place.step.is_some() || self.place.view.run.paper().is_none()
    }

    /// Whether a run has the stage.
    pub fn has_run(&self) -> bool {
        self.is_running() || self.slide().is_some_and(Slide::has_run)
    }

    /// A run that starts takes the focus.
    pub fn move_to_step(&mut self, step: Option<Position>) {
        if self.place.step.is_none() && step.is_some() {
            self.focus = None;
        }
        self.place.step = step;
    }

    pub fn stop_run(&mut self) {
        self.place.step = None;
        self.pace = Pace { speed: self.pace.speed, ..Pace::default() };
    }

    /// With a coin 1 there are no gaps, so the grid is only shown to one who asks for a modulus.
    pub fn has_grid(&self) -> bool {
        !self.coins().smallest().is_one() || self.place.view.cursors.modulus.is_some()
    }

    /// Whether the grid and the table follow Algorithm 1.
    pub fn follows_plain_greedy(&self) -> bool {
        self.place.view.run == RunName::Plain
    }

    pub fn is_finding_gaps(&self) -> bool {
        self.place.view.tab == Tab::Explore && self.place.view.run == RunName::Gaps
    }

    /// The length of the grid's rows, and so the element whose Apéry set is shown.
    pub fn modulus(&self) -> &Natural {
        let set = self.coins();
        match &self.place.view.cursors.modulus {
            Some(chosen) => chosen,
            None if *set.largest() <= 10_u8.into() => set.largest(),
            None => set.smallest(),
        }
    }

    pub fn choose_modulus(&mut self, modulus: Option<Natural>) {
        self.place.view.cursors.modulus = modulus;
        if self.place.view.run == RunName::Gaps {
            self.stop_run();
        }
    }

    /// The pane of the tab in sight that has the window to itself.
    pub fn zoomed(&self) -> Option<PaneName> {
        self.place.view.zoom.filter(|&name| self.place.view.tab.has(name))
    }

    /// A zoom goes along with the focus.
    pub fn focus_on(&mut self, name: PaneName) {
        // The steps belong to the stepper.
        let name = if name == PaneName::Steps { PaneName::Stepper } else { name };
        self.focus = Some(name);
        if self.zoomed().is_some() {
            self.place.view.zoom = Some(name);
        }
    }

    pub fn say(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice { text: text.into(), is_trouble: false });
    }

    pub fn complain(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice { text: text.into(), is_trouble: true });
    }
}
