//! All that the explorer knows. An event updates it, and `refresh` readies it for drawing.

pub mod atlas;
pub mod chart;
pub mod export;
pub mod field;
pub mod grid;
pub mod listing;
pub mod menu;
mod mouse;
mod navigation;
pub mod overlay;
pub mod prompt;
pub mod report;
pub mod stepper;
pub mod subject;
pub mod table;
mod update;
mod what_if;
pub mod window;
pub mod work;

use std::sync::Arc;

use ratatui::layout::Rect;

use super::Options;
use super::gallery::{self, Example};
use super::job::{Job, JobId};
use super::layout::{Areas, Needs, Pane};
use super::theme::Theme;
use crate::algorithm::{Comparison, Generators, Semigroup, Verdict};
use atlas::Atlas;
use chart::Chart;
use grid::Grid;
use listing::Listing;
use overlay::Overlay;
use stepper::Stepper;
use subject::{History, Landing, Subject};
use table::Table;
use work::Work;

pub struct Explorer {
    pub theme: Theme,
    pub gallery: Vec<Example>,
    /// Where a walk through the gallery goes on from, even after the set has been changed.
    last_example: Option<usize>,

    pub subject: Subject,
    pub knowledge: Knowledge,
    /// The index of the generator that a nudge moves.
    pub picked: usize,
    history: History,

    /// The one selected amount, which every pane follows.
    pub k: u64,
    pub comparison: Option<Comparison>,
    /// Set while k waits for the verdict.
    landing: Option<Landing>,
    /// The jumps between counterexamples that wait for a table. Backward ones count as negative.
    seeks: i64,

    pub areas: Areas,
    pub focus: Pane,
    pub lower: Lower,
    pub is_zoomed: bool,
    pub grid: Grid,
    pub table: Table,
    pub stepper: Stepper,
    pub listing: Listing,
    pub chart: Chart,
    /// While it is open, it takes the place of the panes.
    pub atlas: Option<Atlas>,
    pub overlay: Option<Overlay>,
    pub notice: Option<Notice>,

    pub work: Work,
    has_mouse: bool,
    effects: Vec<Effect>,
}

/// How much is known about the current set.
pub enum Knowledge {
    Nothing,
    Verdict(Verdict),
    Semigroup(Arc<Semigroup>),
}

/// What the lower pane shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lower {
    Stepper,
    Factorizations,
    Chart,
}

/// A message that stands in for the key hints until the next key.
pub struct Notice {
    pub text: String,
    pub is_trouble: bool,
}

/// What only the runtime can do.
pub enum Effect {
    Start(JobId, Job),
    Cancel,
    Copy(String),
    CaptureMouse(bool),
    Redraw,
    Suspend,
    Quit,
}

impl Explorer {
    pub fn new(options: Options) -> anyhow::Result<Self> {
        let subject = Subject::from(options.set);
        let mut explorer = Self {
            theme: Theme::new(options.is_ascii, options.has_color),
            gallery: gallery::load()?,
            last_example: None,
            picked: subject.set.generators().count() - 1,
            subject: subject.clone(),
            knowledge: Knowledge::Nothing,
            history: History::default(),
            k: 0,
            comparison: None,
            landing: None,
            seeks: 0,
            areas: Areas::default(),
            focus: Pane::Table,
            lower: Lower::Stepper,
            is_zoomed: false,
            grid: Grid::default(),
            table: Table::default(),
            stepper: Stepper::default(),
            listing: Listing::default(),
            chart: Chart::default(),
            atlas: None,
            overlay: None,
            notice: None,
            work: Work::default(),
            has_mouse: options.has_mouse,
            effects: Vec::new(),
        };
        explorer.show(subject, options.k.map_or(Landing::FailureOrHorizon, Landing::At));
        Ok(explorer)
    }

    /// Fits the panes to `window`, fetches what is visible in them, and asks for what is missing.
    pub fn refresh(&mut self, window: Rect) {
        let needs = Needs {
            has_caption: self.subject.has_caption(),
            has_long_rows: self.generators().count() > 4 || self.k >= 1000,
            modulus: self.grid.modulus(self.generators()),
            focus: self.focus,
            is_zoomed: self.is_zoomed,
        };
        self.areas = Areas::new(window, needs);
        self.work_on(Self::refresh_panes);
        self.refresh_overlay();
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    pub fn generators(&self) -> &Generators {
        self.subject.set.generators()
    }

    pub fn semigroup(&self) -> Option<&Arc<Semigroup>> {
        match &self.knowledge {
            Knowledge::Semigroup(semigroup) => Some(semigroup),
            _ => None,
        }
    }

    pub fn verdict(&self) -> Option<Verdict> {
        match &self.knowledge {
            Knowledge::Nothing => None,
            Knowledge::Verdict(verdict) => Some(*verdict),
            Knowledge::Semigroup(semigroup) => Some(semigroup.verdict()),
        }
    }

    /// The fewest coins that pay k, if that is known.
    pub fn minimal_cost(&self) -> Option<u64> {
        Some(self.comparison.as_ref()?.payments.as_ref()?.minimal.as_ref().ok()?.cost())
    }

    fn say(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice { text: text.into(), is_trouble: false });
    }

    fn complain(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice { text: text.into(), is_trouble: true });
    }
}
