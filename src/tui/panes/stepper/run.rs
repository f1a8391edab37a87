//! What a run is. The stepper gives every run its keys, its layout, its figure and its slides.

use std::sync::Arc;

use super::playback::Playback;
use crate::algorithm::trace::Steps;
use crate::algorithm::{Answer, Natural, Unknown};
use crate::tui::panes::pane::Context;
use crate::tui::panes::report::Report;
use crate::tui::state::Scene;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::picture::Picture;
use crate::tui::widgets::table::Table;

/// A run keeps nothing. It asks the scene's work for all that it needs.
pub trait Run {
    /// The steps for the scene as it is. There are none where there is nothing to run.
    fn steps(&self, scene: &Scene) -> Answer<Option<Arc<dyn Steps>>>;

    /// What is shown at the step that `playback` has come to, with a picture that fills the context's area.
    fn illustrate(&self, playback: &Playback, context: Context<'_>) -> Answer<Illustration>;

    /// What stands side by side above the picture: the code, and then the steps.
    fn tables(&self, _playback: &Playback, _scene: &Scene, _room: Size) -> Vec<Table> {
        Vec::new()
    }

    /// The amounts that the grid should light.
    fn probe(&self, _playback: &Playback, _scene: &Scene) -> Option<Probe> {
        None
    }

    /// The fewest rows in which its picture does well. The tables have the rest.
    fn picture_rows(&self, all_rows: usize) -> usize {
        all_rows
    }

    /// The rows that its picture takes on paper, in `width` columns.
    fn figure_height(&self, _scene: &Scene, _width: usize) -> usize {
        13
    }

    /// The set that is offered where the run is out of reach with the user's own.
    fn example(&self) -> [u8; 3] {
        [5, 7, 11]
    }

    /// Its rows, as `apery trace` writes them.
    fn report(&self, _scene: &Scene) -> Option<Report> {
        None
    }
}

/// The amounts that a running algorithm is looking at.
pub struct Probe {
    pub remainder: Natural,
    pub tested: Option<Natural>,
    /// Whether the result of the test may show.
    pub has_landed: bool,
}

/// One moment of a run.
pub struct Illustration {
    pub title: String,

    pub picture: Picture,
    pub sentences: Vec<String>,

    /// Whether greedy is seen to waste coins, so that a repair is worth offering.
    pub shows_a_failure: bool,
}

impl Illustration {
    /// Under the title of the scene's run.
    pub fn new(scene: &Scene, picture: Picture, sentences: impl Into<Vec<String>>) -> Self {
        let title = scene.place.view.run.entry().title.into();
        Self { title, picture, sentences: sentences.into(), shows_a_failure: false }
    }

    /// For a run that has no steps for this set.
    pub fn without_steps(scene: &Scene, unknown: &Unknown) -> Self {
        let sentence = match unknown {
            Unknown::Pending => "Working on it…".into(),
            Unknown::OutOfReach(cause) => format!("This run is out of reach: {cause}."),
            _ => format!("This run is {unknown}."),
        };
        Self::new(scene, Picture::default(), [sentence])
    }
}
