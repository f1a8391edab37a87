//! The wheel scrolls and a click selects.

use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::overlay::Overlay;
use super::{Explorer, Lower, listing};
use crate::algorithm::Direction;
use crate::tui::action::Motion;
use crate::tui::layout::{self, Pane};

impl Explorer {
    pub(super) fn point(&mut self, mouse: MouseEvent) {
        let position = Position::new(mouse.column, mouse.row);
        match mouse.kind {
            MouseEventKind::ScrollUp => self.scroll(Direction::Down, position),
            MouseEventKind::ScrollDown => self.scroll(Direction::Up, position),
            MouseEventKind::Down(MouseButton::Left) => {
                self.notice = None;
                self.click(position);
            }
            _ => {}
        }
    }

    fn scroll(&mut self, direction: Direction, position: Position) {
        let motion = Motion::Line(direction);
        match (&mut self.overlay, &mut self.atlas, self.areas.pane_at(position)) {
            (Some(Overlay::Reader(reader)), ..) => reader.move_by(motion),
            (Some(Overlay::Gallery(menu)), ..) => menu.move_by(motion, self.gallery.len()),
            (Some(_), ..) | (None, None, None) => {}
            (None, Some(atlas), _) => atlas.move_by(motion),
            (None, None, Some(Pane::Lower)) if self.lower == Lower::Stepper => {
                self.move_in(Pane::Lower, Motion::Across(direction));
            }
            (None, None, Some(pane)) => self.move_in(pane, motion),
        }
    }

    fn click(&mut self, position: Position) -> Option<()> {
        match (&self.overlay, &mut self.atlas) {
            (Some(Overlay::Gallery(menu)), _) => {
                let index = menu.example_at(position)?;
                self.overlay = None;
                self.open_example(index);
            }
            (Some(_), _) => {}
            (None, Some(atlas)) => atlas.cursor = atlas.spot_at(position)?,
            (None, None) => self.click_in_pane(position)?,
        }
        Some(())
    }

    fn click_in_pane(&mut self, position: Position) -> Option<()> {
        self.focus = self.areas.pane_at(position)?;
        let place = layout::within(layout::inside(self.areas.of(self.focus)), position)?;
        match (self.focus, self.lower) {
            (Pane::Grid, _) => self.select(self.grid.amount_at(place)?),
            (Pane::Table, _) => {
                self.select(self.table.rows.get(usize::from(place.y.checked_sub(1)?))?.k)
            }
            (Pane::Lower, Lower::Chart) => self.select(self.chart.amount_at(position)?),
            (Pane::Lower, Lower::Factorizations) => {
                self.listing.cursor =
                    self.listing.window.at(place.y.checked_sub(listing::HEAD_HEIGHT)?)?;
            }
            (Pane::Lower, Lower::Stepper) => {}
        }
        Some(())
    }
}
