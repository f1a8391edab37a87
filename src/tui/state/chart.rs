//! The costs around k that the chart shows.

use ratatui::layout::{Position, Rect};

use super::window::Window;
use crate::algorithm::{Semigroup, Table, Unknown, limits};
use crate::tui::layout;

/// Room for a cost of five digits, and the axis.
pub const SCALE_WIDTH: u16 = 6;

/// In a narrower pane the description goes under the plot.
const SIDE_BY_SIDE: u16 = 60;

#[derive(Default)]
pub struct Chart {
    pub amounts: Window,
    /// One for each amount, and `None` on a gap.
    pub bars: Vec<Option<Bar>>,
    /// The columns from one bar to the next.
    pub pitch: u16,
    /// The bars, with their scale and the two lines under them.
    pub plot: Rect,
    pub description: Rect,
}

pub struct Bar {
    pub greedy_cost: u64,
    pub excess: Result<u64, Unknown>,
}

impl Chart {
    /// Returns a table that the bars are waiting for.
    pub fn refresh(&mut self, semigroup: &Semigroup, k: u64, pane: Rect) -> Option<Table> {
        let area = layout::inside(pane);
        if area.width >= SIDE_BY_SIDE {
            self.plot = Rect { width: area.width - (area.width / 4).max(28), ..area };
            self.description = layout::right_of(area, self.plot.width + 2);
        } else {
            self.plot = Rect { height: area.height - (area.height / 3).min(7), ..area };
            self.description = layout::right_of(layout::below(area, self.plot.height), 1);
        }
        let width = self.plot.width.saturating_sub(SCALE_WIDTH);
        self.pitch = (width / 45).clamp(1, 3);
        self.amounts.follow(k, width / self.pitch, 0..=limits::AMOUNT);
        let bar = |k| {
            Some(Bar { greedy_cost: semigroup.greedy_cost(k)?, excess: semigroup.known_excess(k) })
        };
        self.bars = self.amounts.range().map(bar).collect();
        self.bars.iter().flatten().find_map(|bar| bar.excess.as_ref().err()?.needed())
    }

    pub fn amount_at(&self, position: Position) -> Option<u64> {
        let place = layout::within(layout::right_of(self.plot, SCALE_WIDTH), position)?;
        self.amounts.at(place.x.checked_div(self.pitch)?)
    }
}
