//! Choosing among the gallery's examples.

use ratatui::layout::{Position, Rect, Size};

use super::overlay::Overlay;
use super::subject::{Landing, Subject};
use super::window::Window;
use super::{Explorer, Lower};
use crate::algorithm::Direction;
use crate::tui::action::{Control, Motion};
use crate::tui::layout;

#[derive(Default)]
pub struct Menu {
    pub area: Rect,
    pub cursor: usize,
    pub window: Window,
}

impl Menu {
    /// The lines under the list, for the point of the example at the cursor.
    const FOOT_HEIGHT: u16 = 2;

    pub fn refresh(&mut self, body: Rect, count: u16) {
        self.area = layout::centered(body, Size::new(84, count + Self::FOOT_HEIGHT + 2));
        let height = layout::inside(self.area).height.saturating_sub(Self::FOOT_HEIGHT);
        self.window.follow(self.cursor as u64, height, 0..=u64::from(count) - 1);
    }

    pub fn move_by(&mut self, motion: Motion, count: usize) {
        self.cursor =
            motion.applied(self.cursor as u64, self.window.length, count as u64 - 1) as usize;
    }

    pub fn example_at(&self, position: Position) -> Option<usize> {
        let place = layout::within(layout::inside(self.area), position)?;
        self.window.at(place.y).map(|index| index as usize)
    }
}

impl Explorer {
    pub(super) fn open_gallery(&mut self) {
        let menu = Menu { cursor: self.last_example.unwrap_or(0), ..Menu::default() };
        self.overlay = Some(Overlay::Gallery(menu));
    }

    pub(super) fn walk_gallery(&mut self, direction: Direction) {
        let beside = |index| direction.around(index, self.gallery.len());
        self.open_example(self.last_example.map_or(0, beside));
    }

    pub(super) fn open_example(&mut self, index: usize) {
        let example = &self.gallery[index];
        let (set, k, algorithm) = (example.set.clone(), example.k, example.algorithm);
        self.last_example = Some(index);
        (self.lower, self.table.is_filtered) = (Lower::Stepper, false);
        self.stepper.control(Control::Choose(algorithm));
        self.open(Subject { set, example: Some(index) }, Landing::At(k));
    }
}
