//! Beside the columns: the sums that were looked at last, those to come, and the Apéry set so far.

use unicode_width::UnicodeWidthStr;

use super::Stage;
use crate::algorithm::Natural;
use crate::algorithm::why::gaps::{AperyWalk, Sum};
use crate::notation::unit::CoinSystem;
use crate::tui::draw::geometry::Size;
use crate::tui::draw::{coins, fit};
use crate::tui::picture::{Area, Ink, Paint, Picture};
use crate::tui::theme::mark;

const MOST_DIGITS: usize = 7;
const FIRST: &str = "first in its column";

/// The columns keep this much, or there is no list.
const LEAST_FOR_COLUMNS: usize = 24;

/// The rows of the Apéry set, with a free one and its name.
const SET_HEIGHT: usize = 4;

pub struct List<'a> {
    walk: &'a AperyWalk,
    set: &'a CoinSystem,
    room: Size,
    digits: usize,
    coin_width: usize,
}

impl<'a> List<'a> {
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

    /// With a margin at its left. It is 0 where the list has no room.
    pub fn width(&self) -> usize {
        let width =
            " ▶ ".width() + 2 * self.digits + " +  =   ".len() + self.coin_width + FIRST.len();
        if width + LEAST_FOR_COLUMNS <= self.room.width { width } else { 0 }
    }

    fn written(&self, amount: &Natural) -> String {
        fit::tail(&self.set.amount(amount).short(), MOST_DIGITS)
    }

    /// `coming` are the sums after the latest element.
    pub fn add(&self, stage: Stage, coming: &[Sum], picture: &mut Picture) {
        if self.width() == 0 {
            return;
        }
        let left = self.room.width - self.width() + 3;
        let latest = stage.latest(self.walk);
        let rows = self.room.height.saturating_sub(2 + SET_HEIGHT);
        let earlier = if coming.is_empty() {
            rows
        } else {
            (rows / 3).max(rows.saturating_sub(coming.len()))
        };
        let found =
            &self.walk.found[(latest + 1).saturating_sub(earlier.max(1)).max(1)..latest + 1];
        if self.walk.columns() > 1 {
            picture.text(left, 0, "sums, the least first", Ink::Faint);
        }
        let mut y = 2;
        for sum in found {
            let is_latest = stage == Stage::Finding(self.walk.place_for(&sum.amount));
            self.add_sum(
                sum,
                FIRST,
                if is_latest { Ink::Winning } else { Ink::Plain },
                left,
                y,
                picture,
            );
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
        self.add_set(stage, left, (y + 1).max(2 + rows.min(8) + 1).min(2 + rows + 1), picture);
    }

    /// What a sum that is still to come would add, after the smaller ones in `before`.
    fn prospect(&self, sum: &Sum, before: &[Sum], latest: usize) -> (String, Ink) {
        let place = self.walk.place_for(&sum.amount);
        let over = match place <= latest {
            true => Some(&self.walk.found[place]),
            false => before.iter().find(|other| self.walk.place_for(&other.amount) == place),
        };
        match over {
            Some(over) => (format!("column has {}", self.written(&over.amount)), Ink::Faint),
            None => ("in an empty column".into(), Ink::Plain),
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

    fn add_set(&self, stage: Stage, left: usize, y: usize, picture: &mut Picture) {
        const NAME: &str = " Apéry set ";
        let found = &self.walk.found[..=stage.latest(self.walk)];
        picture.tile(Area::new(left, y, NAME.width() + 1, 1), Paint::Apery, NAME);
        if found.len() < self.walk.columns() {
            let count = format!("{} of {} so far", found.len(), self.walk.columns());
            picture.text(left + NAME.width() + 2, y, count, Ink::Faint);
        }
        let amounts = found.iter().map(|sum| self.written(&sum.amount));
        let last = format!("… {}", self.written(&found[found.len() - 1].amount));
        for (y, line) in (y + 1..).zip(fit::list(amounts, &last, self.room.width - left, 2)) {
            picture.text(left, y, line, Ink::Strong);
        }
    }
}
