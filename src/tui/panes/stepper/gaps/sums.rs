//! Beside the columns: the sums that were looked at last, those to come, and the Apéry set so far.

use unicode_width::UnicodeWidthStr;

use super::{WalkStage, columns};
use crate::algorithm::Natural;
use crate::algorithm::why::gaps::{AperyWalk, Sum};
use crate::notation::unit::CoinSystem;
use crate::tui::widgets::geometry::{Point, Size};
use crate::tui::widgets::picture::{Area, Ink, Paint, Picture};
use crate::tui::widgets::theme::mark;
use crate::tui::widgets::{coins, fit};

const MOST_DIGITS: usize = 7;
const FIRST: &str = "a new column";

/// The columns keep this much, or there is no list.
const LEAST_FOR_COLUMNS: usize = 24;

/// The rows of the Apéry set, with a free one and its name.
const SET_HEIGHT: usize = 4;

/// What the list takes where it stands under the columns, with a free row above it.
const HEIGHT_BELOW: usize = 9;
const LEAST_ABOVE: usize = 10;
pub const HEIGHT_FOR_BOTH: usize = HEIGHT_BELOW + LEAST_ABOVE;

pub struct Sums<'a> {
    walk: &'a AperyWalk,
    set: &'a CoinSystem,
    room: Size,
    digits: usize,
    coin_width: usize,
}

impl<'a> Sums<'a> {
    pub fn new(walk: &'a AperyWalk, set: &'a CoinSystem, room: Size) -> Self {
        let largest = set.amount(&(walk.largest() + set.largest())).short();
        Self {
            walk,
            set,
            room,
            digits: fit::tail(&largest, MOST_DIGITS).width(),
            coin_width: coins::widest_short_name(set) + 2,
        }
    }

    /// With a margin at its left.
    fn width(&self) -> usize {
        " ▶ ".width() + 2 * self.digits + " +  =   ".len() + self.coin_width + FIRST.len()
    }

    /// Its top left corner: beside the columns, or else under them, if either has room.
    fn corner(&self) -> Option<Point> {
        let Size { width, height } = self.room;
        // All the columns go before the list, if they can have room at all.
        let whole = columns::width(self.walk, self.set);
        if self.width() + if whole <= width { whole } else { LEAST_FOR_COLUMNS } <= width {
            Some(Point { x: width - self.width(), y: 0 })
        } else if self.width() <= width && HEIGHT_FOR_BOTH <= height {
            Some(Point { x: 0, y: height + 1 - HEIGHT_BELOW })
        } else {
            None
        }
    }

    /// The room that is left for the columns.
    pub fn rest(&self) -> Size {
        match self.corner() {
            None => self.room,
            Some(Point { x, y: 0 }) => Size { width: x, ..self.room },
            Some(Point { y, .. }) => Size { height: y - 1, ..self.room },
        }
    }

    fn written(&self, amount: &Natural) -> String {
        fit::tail(&self.set.amount(amount).short(), MOST_DIGITS)
    }

    /// `coming` are the sums after the latest element.
    pub fn add(&self, stage: WalkStage, coming: &[Sum], picture: &mut Picture) {
        let Some(Point { x, y: top }) = self.corner() else { return };
        let left = x + 3;
        let latest = stage.latest(self.walk);
        let rows = self.room.height.saturating_sub(top + 2 + SET_HEIGHT);
        let earlier = (rows / 3).max(rows.saturating_sub(coming.len()));
        let found =
            &self.walk.found[(latest + 1).saturating_sub(earlier.max(1)).max(1)..latest + 1];
        if self.walk.columns() > 1 {
            picture.text(left, top, "sums, the least first", Ink::Faint);
        }
        let mut y = top + 2;
        for sum in found {
            let is_latest = stage == WalkStage::Finding(self.walk.place_for(&sum.amount));
            let ink = if is_latest { Ink::Winning } else { Ink::Plain };
            self.add_sum(sum, FIRST, ink, left, y, picture);
            if is_latest {
                picture.text(left - 2, y, mark::CURSOR, Ink::Strong);
            }
            y += 1;
        }
        for (before, sum) in coming.iter().enumerate().take(rows.saturating_sub(found.len())) {
            let (words, ink) = self.prospect(sum, &coming[..before], latest);
            self.add_sum(sum, &words, ink, left, y, picture);
            y += 1;
        }
        // It holds still for as long as the list above it allows.
        self.add_set(stage, left, y.clamp(top + 2 + rows.min(8), top + 2 + rows) + 1, picture);
    }

    /// What a sum that is still to come would add, after the smaller ones in `before`.
    fn prospect(&self, sum: &Sum, before: &[Sum], latest: usize) -> (String, Ink) {
        let place = self.walk.place_for(&sum.amount);
        let over = match place <= latest {
            true => Some(&self.walk.found[place]),
            false => before.iter().find(|other| self.walk.place_for(&other.amount) == place),
        };
        match over {
            Some(over) => (format!("after {}", self.written(&over.amount)), Ink::Faint),
            None => ("empty column".into(), Ink::Plain),
        }
    }

    fn add_sum(
        &self,
        sum: &Sum,
        words: &str,
        ink: Ink,
        left: usize,
        y: usize,
        picture: &mut Picture,
    ) {
        let (Some(from), Some(index)) = (sum.from(self.set), sum.coin) else { return };
        let coin = left + self.digits + 3;
        let end = coin + self.coin_width + 3 + self.digits;
        picture.text_before(coin - 1, y, format!("{} +", self.written(&from)), ink);
        let name = format!("{:>1$} ", coins::short_name(self.set, index), self.coin_width - 1);
        picture.text(coin, y, name, Ink::Coin(index));
        picture.text(coin + self.coin_width + 1, y, "=", ink);
        picture.text_before(end, y, self.written(&sum.amount), ink);
        picture.text(end + 2, y, words, ink);
    }

    fn add_set(&self, stage: WalkStage, left: usize, y: usize, picture: &mut Picture) {
        const NAME: &str = " Apéry set ";
        let found = &self.walk.found[..=stage.latest(self.walk)];
        picture.tile(Area::new(left, y, NAME.width() + 1, 1), Paint::Apery, NAME);
        if found.len() < self.walk.columns() {
            let count = format!("{} of {}", found.len(), self.walk.columns());
            picture.text(left + NAME.width() + 2, y, count, Ink::Faint);
        }
        let amounts = found.iter().map(|sum| self.written(&sum.amount));
        let last = format!("… {}", self.written(&found[found.len() - 1].amount));
        for (y, line) in (y + 1..).zip(fit::list(amounts, &last, self.room.width - left, 2)) {
            picture.text(left, y, line, Ink::Strong);
        }
    }
}
