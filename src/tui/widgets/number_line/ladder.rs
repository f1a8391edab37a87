//! Several payments of one amount above one number line, each under its caption.

use unicode_width::UnicodeWidthStr;

use super::content::{Lane, NumberLine};
use super::geometry::Geometry;
use super::{axis, lanes};
use crate::algorithm::Natural;
use crate::tui::state::Scene;
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::label_row::LabelRow;
use crate::tui::widgets::picture::{Area, Ink, Picture, cells};

const TALLEST_COIN: usize = 3;

pub struct Ladder {
    pub k: Natural,
    pub rungs: Vec<Rung>,
    /// How many of the rungs show so far.
    pub shown: usize,
    /// Amounts that are named under the line, the most telling first.
    pub marks: Vec<Mark>,
}

pub struct Rung {
    pub caption: String,
    pub lane: Lane,
}

pub struct Mark {
    pub amount: Natural,
    /// It stands before the number, as in `F = 8`.
    pub prefix: &'static str,
    pub ink: Ink,
}

impl Ladder {
    pub fn picture(&self, scene: &Scene, size: Size) -> Picture {
        let work = &scene.work;
        let line = NumberLine { k: self.k.clone(), ..NumberLine::default() };

        let mut geometry = Geometry::new(&line, scene, size);
        // The line and its marks take two rows. The last rung needs no free row under it.
        let pitch = (size.height.saturating_sub(1) / self.rungs.len()).clamp(2, TALLEST_COIN + 2);
        let space = usize::from(pitch > 2);
        let coin_height = pitch - 1 - space;
        let used = pitch * self.rungs.len() - space;
        let top = size.height.saturating_sub(used + 2) / 2;
        geometry.axis_row = top + used;

        let mut picture = Picture::default();
        axis::add(&geometry, work, &mut picture);
        for (place, Rung { caption, lane }) in self.rungs.iter().take(self.shown).enumerate() {
            let y = top + place * pitch;
            let ink = if place + 1 == self.shown { Ink::Plain } else { Ink::Faint };
            let count = geometry.counted(&lane.cost());
            let with_count = format!("{caption} That is {count}.");
            let caption = if geometry.has_captions() { &with_count } else { caption };
            // A long caption takes the free row above it too.
            let lines = fit::paragraph(caption, size.width, 1 + space.min(y));
            for (y, line) in (0..=y).rev().zip(lines.into_iter().rev()) {
                picture.text(0, y, line, ink);
            }
            lanes::add_lane(&geometry, lane, Area::new(0, y + 1, 0, coin_height), &mut picture);
            if !geometry.has_captions() {
                picture.text(geometry.right + 2, y + 1 + (coin_height - 1) / 2, count, lane.ink);
            }
        }
        let mut row = LabelRow::new(geometry.axis_row + 1, size.width);
        for Mark { amount, prefix, ink } in &self.marks {
            let number = geometry.written(amount);
            let start =
                cells::column(geometry.x(amount)).saturating_sub(prefix.len() + number.width() / 2);
            let label = format!("{prefix}{number}");
            row.put(&[start, start + 1, start + 2], &label, *ink, &mut picture);
        }
        picture
    }
}
