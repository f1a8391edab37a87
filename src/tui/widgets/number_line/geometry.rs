//! Where the parts of the number line lie in a given room.

use std::fmt::Display;

use unicode_width::UnicodeWidthStr;

use super::content::{NumberLine, Run, cost};
use super::scale::Scale;
use crate::algorithm::Natural;
use crate::algorithm::number::ratio;
use crate::notation::phrases;
use crate::notation::unit::CoinSystem;
use crate::tui::state::Scene;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::{coins, fit};

/// A lane's name, before the line starts.
const NAME_WIDTH: usize = 8;

/// In a narrower room, the lanes' names and counts stand in rows of their own if there are enough.
const LEAST_WIDTH_FOR_NAMES: usize = 56;

const CAPTION_ROWS: usize = 2;

const TALLEST_COIN: usize = 5;

/// The rows that the line takes with coins that are `coin` rows tall, and labels above and below.
pub fn height(coin: usize) -> usize {
    2 * coin + 3
}

pub struct Geometry<'a> {
    pub line: &'a NumberLine,
    pub set: &'a CoinSystem,
    /// There is no gap from here on. It is k if F is not known.
    pub gaps_end: Natural,
    pub scale: Scale,
    pub size: Size,
    /// The columns of 0 and of k.
    pub left: usize,
    pub right: usize,
    /// The columns before 0. Too few for a name means that the lanes have captions.
    pub name_width: usize,
    pub coin_height: usize,
    pub axis_row: usize,
    /// The rows for labels over the upper lane and under the lower one, where there is room.
    pub label_rows: [Option<usize>; 2],
    /// The first of the tally's two rows, if there is a tally.
    pub tally_row: Option<usize>,
}

/// `value` as it is written beside a line of this width.
fn short(value: &impl Display, width: usize) -> String {
    fit::number(value, (width / 8).max(9))
}

impl<'a> Geometry<'a> {
    pub fn new(line: &'a NumberLine, scene: &'a Scene, size: Size) -> Self {
        let set = scene.coins();
        let most_coins = short(&(&line.k / set.smallest()), size.width);
        let has_captions =
            size.width < LEAST_WIDTH_FOR_NAMES && size.height >= height(1) + CAPTION_ROWS;
        let name_width = if has_captions { "0 ".len() } else { NAME_WIDTH };
        let count_width = if has_captions { 0 } else { most_coins.width() + " coins".len() };
        let margin = short(&set.amount(&line.k), size.width).width().max(count_width);
        let room = size.width.saturating_sub(name_width + margin + 2).max(1);
        let tail = most_coins.width() + coins::widest_name(set) + 8;
        // What sticks out is to scale up to half of k. It may take the name's place.
        let past_zero = line.overshoot.clone().min(&line.k / 2_u8);
        let free = (ratio(&past_zero, &(&line.k + &past_zero)) * (room + name_width) as f64).ceil()
            as usize;
        let free = free.saturating_sub(name_width).min(room - 1);
        let scale = Scale::new(&line.k, &line.planned, room - free, tail);
        let left = name_width + free.max((room - scale.width) / 2);
        let conductor = scene.facts.extent().map_or(&line.k, |extent| &extent.conductor);
        let mut geometry = Self {
            line,
            set,
            gaps_end: conductor.min(&line.k).clone(),
            size,
            left,
            right: left + scale.width,
            scale,
            name_width,
            coin_height: 1,
            axis_row: 1,
            label_rows: [None; 2],
            tally_row: None,
        };
        geometry.share_rows();
        geometry
    }

    fn share_rows(&mut self) {
        // The rows follow from the upper payment alone, so that they tell nothing of the lower one.
        let tally = match self.size.height {
            _ if !self.is_hard_to_count() || self.has_captions() => 0,
            ..6 => 0,
            6..8 => 1,
            _ => 3,
        };
        let has_tally =
            tally > 0 && matches!(&self.line.planned[..], [one, other] if cost(one) != cost(other));
        let captions = if self.has_captions() { CAPTION_ROWS } else { 0 };
        let rows = self.size.height - tally - captions;
        self.coin_height = (rows.saturating_sub(3) / 2).clamp(1, TALLEST_COIN);
        let used = rows.min(height(self.coin_height));
        let top = (rows - used + captions) / 2;
        let has_upper_labels = rows > 3;
        self.axis_row = top + usize::from(has_upper_labels) + self.coin_height;
        self.label_rows = [
            has_upper_labels.then_some(top),
            (rows > 4 && !(has_tally && tally == 1)).then(|| top + used - 1),
        ];
        self.tally_row = has_tally.then(|| top + used + tally - 2);
    }

    pub fn has_captions(&self) -> bool {
        self.name_width < NAME_WIDTH
    }

    /// Stripes are, so two different counts are then set side by side as well.
    fn is_hard_to_count(&self) -> bool {
        let is_striped = |run: &Run| !run.count.is_one() && !self.has_room_for_name(run.index);
        !self.scale.is_shortened()
            && self.line.planned.first().is_some_and(|runs| runs.iter().any(is_striped))
    }

    /// Whether the coin at `index` is wide enough to stand by itself, with its name on it.
    pub fn has_room_for_name(&self, index: usize) -> bool {
        self.scale.length(&self.set[index]) + 1e-6
            >= (coins::short_name(self.set, index).width() + 1) as f64
    }

    /// The column of `amount`.
    pub fn x(&self, amount: &Natural) -> f64 {
        self.left as f64 + self.scale.place(amount)
    }

    pub fn written(&self, amount: &Natural) -> String {
        short(&self.set.amount(amount), self.size.width)
    }

    /// `7 coins`.
    pub fn counted(&self, count: &Natural) -> String {
        phrases::coins(short(count, self.size.width))
    }

    /// `32×123`.
    pub fn label(&self, index: usize, count: &Natural) -> String {
        coins::label(count, &coins::short_name(self.set, index), (self.size.width / 8).max(9))
    }
}
