//! The atlas: a map of verdicts as two generators vary and the others stay fixed.

use std::collections::HashMap;

use ratatui::layout::{Position, Rect};

use super::Explorer;
use super::subject::Landing;
use super::window::Window;
use crate::algorithm::{Direction, Error, Generators, Verdict, limits};
use crate::tui::action::{Action, Motion};
use crate::tui::job::Job;
use crate::tui::{fit, layout};

/// Two columns make a cell about square.
pub const CELL_WIDTH: u16 = 2;

/// Past this many verdicts, those that are out of sight are forgotten.
const MOST_VERDICTS: usize = 200_000;

/// The sets that differ from `base` only in the generators at two indices.
#[derive(Clone, PartialEq, Eq)]
pub struct Plane {
    pub base: Generators,
    pub across: usize,
    pub down: usize,
}

/// Values for the two generators that vary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Spot {
    pub x: u64,
    pub y: u64,
}

pub struct Atlas {
    pub plane: Plane,
    pub cursor: Spot,
    pub columns: Window,
    pub rows: Window,
    /// Where the cells are. The labels are above them and to their left.
    pub map: Rect,
    /// A spot with no valid set has `None`, and one that is not decided yet has no entry.
    pub verdicts: HashMap<Spot, Option<Verdict>>,
}

impl Plane {
    pub fn set_at(&self, spot: Spot) -> Result<Generators, Error> {
        let mut values = self.base.as_slice().to_vec();
        (values[self.across], values[self.down]) = (spot.x, spot.y);
        Generators::new(values)
    }

    pub fn home(&self) -> Spot {
        Spot { x: self.base.as_slice()[self.across], y: self.base.as_slice()[self.down] }
    }
}

impl Spot {
    pub fn distance(self, other: Self) -> u64 {
        self.x.abs_diff(other.x).max(self.y.abs_diff(other.y))
    }
}

impl Atlas {
    fn new(plane: Plane) -> Self {
        let (columns, rows, map, verdicts) = Default::default();
        Self { cursor: plane.home(), plane, columns, rows, map, verdicts }
    }

    /// Returns the job that decides the visible spots, if any are left.
    pub fn refresh(&mut self, body: Rect) -> Option<Job> {
        let area = layout::padded(body);
        let height = area.height.saturating_sub(3);
        self.rows.follow(self.cursor.y, height, 1..=limits::GENERATOR);
        let label_width = fit::digits(self.rows.range().end).max(3) as u16 + 1;
        self.map = Rect { height, ..layout::below(layout::right_of(area, label_width), 1) };
        self.columns.follow(self.cursor.x, self.map.width / CELL_WIDTH, 1..=limits::GENERATOR);
        if self.verdicts.len() > MOST_VERDICTS {
            let (columns, rows) = (self.columns.range(), self.rows.range());
            self.verdicts.retain(|spot, _| columns.contains(&spot.x) && rows.contains(&spot.y));
        }
        let visible =
            self.rows.range().flat_map(|y| self.columns.range().map(move |x| Spot { x, y }));
        let spots: Vec<Spot> = visible.filter(|spot| !self.verdicts.contains_key(spot)).collect();
        (!spots.is_empty()).then(|| Job::Map {
            plane: self.plane.clone(),
            cursor: self.cursor,
            spots,
        })
    }

    pub fn record(&mut self, spot: Spot, verdict: Option<Verdict>) {
        self.verdicts.insert(spot, verdict);
    }

    pub fn move_by(&mut self, motion: Motion) {
        let (value, direction, distance) = match motion {
            Motion::Across(direction) => (&mut self.cursor.x, direction, 1),
            Motion::Edge(direction) => (&mut self.cursor.x, direction, self.columns.length),
            Motion::Line(direction) => (&mut self.cursor.y, direction, 1),
            Motion::Page(direction) => (&mut self.cursor.y, direction, self.rows.length),
        };
        *value = direction.moved(*value, distance).clamp(1, limits::GENERATOR);
    }

    pub fn spot_at(&self, position: Position) -> Option<Spot> {
        let place = layout::within(self.map, position)?;
        Some(Spot { x: self.columns.at(place.x / CELL_WIDTH)?, y: self.rows.at(place.y)? })
    }

    /// Gives one axis the next generator that the other does not have. Two generators swap.
    fn change_axis(&mut self, is_across: bool) {
        let mut plane = self.plane.clone();
        let Plane { base, across, down } = &mut plane;
        let (changed, other) = if is_across { (across, down) } else { (down, across) };
        let next = |index| Direction::Up.around(index, base.count());
        match next(*changed) {
            taken if taken == *other && base.count() == 2 => std::mem::swap(changed, other),
            taken if taken == *other => *changed = next(taken),
            free => *changed = free,
        }
        *self = Self::new(plane);
    }
}

impl Explorer {
    pub(super) fn open_atlas(&mut self) {
        let base = self.generators().clone();
        let Some(down) = base.count().checked_sub(2) else {
            return self.complain("The atlas varies two generators, and this set has only one.");
        };
        self.stepper.is_playing = false;
        self.atlas = Some(Atlas::new(Plane { base, across: down + 1, down }));
    }

    /// Whether the atlas took `action`. One that is meant for the panes closes the atlas first.
    pub(super) fn perform_in_atlas(&mut self, action: Action) -> bool {
        let Some(atlas) = &mut self.atlas else { return false };
        match action {
            Action::Move(motion) => atlas.move_by(motion),
            Action::Pick(direction) => atlas.change_axis(direction == Direction::Up),
            Action::Confirm => match atlas.plane.set_at(atlas.cursor) {
                Ok(set) => self.open(set.into(), Landing::FailureOrHorizon),
                Err(error) => self.complain(format!("This cannot be opened: {error}.")),
            },
            Action::Back | Action::Atlas => self.atlas = None,
            Action::Zoom | Action::Focus(_) => {}
            Action::Help
            | Action::ToggleMouse
            | Action::Redraw
            | Action::Suspend
            | Action::Quit => {
                return false;
            }
            _ => {
                self.atlas = None;
                return false;
            }
        }
        true
    }
}
