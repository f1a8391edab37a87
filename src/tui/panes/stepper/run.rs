//! What a run is. The stepper gives every run its keys, its layout, its figure and its slides.

use std::ops::Range;
use std::sync::Arc;

use super::panel::Panel;
use super::playback::Playback;
use crate::algorithm::trace::Trace;
use crate::algorithm::{Answer, Natural};
use crate::tui::draw::geometry::Size;
use crate::tui::picture::Picture;
use crate::tui::scene::Scene;
use crate::tui::work::Work;

pub trait Run {
    /// The steps for the scene as it is. There are none where there is nothing to run.
    fn steps(&mut self, scene: &Scene, work: &mut Work) -> Answer<Option<Arc<Trace>>>;

    /// All that is shown at the step that `playback` has come to.
    fn still(&self, playback: &Playback, scene: &Scene, room: Room, work: &mut Work) -> Still;

    /// Tells the other panes what to follow.
    fn share(&self, _playback: &Playback, _scene: &mut Scene) {}

    /// The fewest rows in which its picture does well. The panels have the rest.
    fn picture_rows(&self, all_rows: usize) -> usize;

    fn figure_size(&self) -> Size;
}

#[derive(Clone, Copy)]
pub struct Room {
    /// It is empty where there is room for the picture alone.
    pub panels: Size,
    pub picture: Size,
}

/// One moment of a run.
#[derive(Default)]
pub struct Still {
    pub title: String,
    pub panels: Vec<Panel>,
    pub picture: Picture,
    pub sentences: Vec<String>,
    pub targets: Vec<Target>,
}

/// Columns of the picture where a click selects an amount.
pub struct Target {
    pub columns: Range<usize>,
    pub k: Natural,
}
