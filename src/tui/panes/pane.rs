//! What a pane is.

use ratatui::layout::Constraint::{self, Fill, Length};
use ratatui::layout::{Margin, Rect};

use super::report::Report;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Reaction};
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::{Size, span};
use crate::tui::widgets::theme::Theme;

/// A pane reads the scene. It keeps only what belongs to its picture, such as how far it is scrolled.
pub trait Pane {
    fn content(&mut self, context: Context<'_>) -> Content;

    /// The room that it wants in a body of this size. It has none where it is not to be shown.
    fn needs(&self, _scene: &Scene, _body: Size) -> Option<Needs> {
        Some(Needs::default())
    }

    /// The content has been asked for since the scene last changed, if the pane is in sight.
    fn act(&mut self, _action: Action, _scene: &mut Scene) -> Reaction {
        Reaction::Ignored
    }

    /// What can be copied or saved from it, the likeliest first.
    fn reports(&self, _scene: &Scene) -> Vec<Report> {
        Vec::new()
    }

    /// The rows that it takes on paper in `width` columns, if they depend on what it shows.
    fn height_on_paper(&self, _scene: &Scene, _width: usize) -> Option<usize> {
        None
    }
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub scene: &'a Scene,
    pub theme: &'a Theme,
    /// The room inside the border.
    pub area: Rect,
    pub medium: Medium,
    /// Whether no other pane is in sight.
    pub is_alone: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Screen,
    /// A page or a figure, which has no keys and no cursors.
    Paper,
}

/// The border is included.
#[derive(Clone, Copy)]
pub struct Needs {
    /// What shows the content whole. The panes of a row share its width in this proportion.
    pub width: usize,
    /// That of the first pane in a row counts.
    pub height: Constraint,
    pub priority: Priority,
}

/// What becomes of a pane if its row is too narrow for all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Priority {
    Usual,
    /// It is left out, the last one first.
    Extra,
    /// It takes the place of the pane before it.
    Urgent,
}

impl Default for Needs {
    fn default() -> Self {
        Self { width: 1, height: Fill(1), priority: Priority::Usual }
    }
}

impl Needs {
    pub fn rows(height: usize) -> Self {
        Self { height: Length(span(height)), ..Self::default() }
    }
}

impl Context<'_> {
    /// The area, less a free column at either side.
    pub fn padded(&self) -> Rect {
        self.area.inner(Margin::new(1, 0))
    }

    pub fn is_paper(&self) -> bool {
        self.medium == Medium::Paper
    }
}
