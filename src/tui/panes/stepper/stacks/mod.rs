//! A stack of coins over each amount, with links from one amount back to what its first coin leaves.
//!
//! ```text
//!              ╭── 7 ──────╮
//!          3   │   3       3
//!          3   7   3   ○   3
//!  amount  6   7   9  11  14
//!  coins   2   1   3       4
//! ```

pub mod reach;

use std::iter;

use unicode_width::UnicodeWidthStr;

use crate::algorithm::number::ratio;
use crate::algorithm::{Answer, Natural, Payment, Stack, Stretch};
use crate::notation::unit::CoinSystem;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::picture::{Anchor, Area, Click, Dot, Ink, Paint, Picture, Sample};
use crate::tui::widgets::{coins, fit};

/// The names of the two rows under the stacks.
const NAME_WIDTH: usize = 7;
const FOOT_HEIGHT: usize = 2;
const TALLEST_COIN: usize = 2;
const WIDEST_PITCH: usize = 9;

/// The most digits that a count or an amount keeps.
const DIGITS: usize = 6;

/// What holds still all through a run.
pub struct StackScale<'a> {
    pub set: &'a CoinSystem,
    pub size: Size,
    /// No stack has more coins, and no column a larger amount.
    pub most_coins: Natural,
    pub last: &'a Natural,
    /// The rows above the stacks that are kept for links.
    pub link_rows: usize,
}

pub enum Stand {
    Amount {
        amounts: Stretch,
        content: Pile,
        ink: Ink,
    },
    /// Where amounts are left out.
    Break,
}

pub enum Pile {
    Paid(Payment),
    Gap,
    Unknown,
    /// The run has not come to it yet.
    Blank,
}

impl Pile {
    pub fn of(payment: &Answer<Option<Payment>>) -> Self {
        match payment {
            Ok(Some(payment)) => Self::Paid(payment.clone()),
            Ok(None) => Self::Gap,
            Err(_) => Self::Unknown,
        }
    }
}

/// Coins of the kind at `index`, which lead from one amount back to another.
pub struct Link {
    pub from: Natural,
    pub to: Natural,
    pub index: usize,
    pub words: String,
    pub ink: Ink,
}

/// The stacks in their places.
pub struct Stacks<'a> {
    scale: &'a StackScale<'a>,
    columns: &'a [Stand],
    left: usize,
    pitch: usize,
}

impl StackScale<'_> {
    fn stack_rows(&self) -> usize {
        self.size.height.saturating_sub(FOOT_HEIGHT + self.link_rows)
    }

    pub fn least_pitch(&self) -> usize {
        let amount = fit::tail(&self.set.amount(self.last).short(), DIGITS).width();
        let count = fit::number(&self.most_coins, DIGITS).width();
        amount.max(count).max(coins::widest_short_name(self.set)).max(3) + 1
    }

    /// How many columns have room.
    pub fn capacity(&self) -> usize {
        (self.size.width.saturating_sub(NAME_WIDTH) / self.least_pitch()).max(1)
    }

    pub fn has_row_for_each_coin(&self) -> bool {
        self.most_coins <= self.stack_rows().into()
    }

    /// Adds the coins of `payment`, from `first` up, over `columns`. Returns the row of its top.
    ///
    /// Where not every coin can have a row, it is a plain bar, which tells only their number.
    pub fn add_stack(
        &self,
        payment: &Payment,
        first: Option<usize>,
        columns: Area,
        is_faint: bool,
        picture: &mut Picture,
    ) -> usize {
        let foot = self.amount_row();
        let rows = self.stack_rows();
        let Some(most) =
            usize::try_from(&self.most_coins).ok().filter(|_| self.has_row_for_each_coin())
        else {
            let cost = payment.cost() + usize::from(first.is_some());
            let top = foot as f64 - ratio(&(cost * rows), &self.most_coins).min(rows as f64);
            let bar = columns.across(columns.x + 1.0, columns.x + columns.width);
            picture.bar(bar.down(top, foot as f64), is_faint);
            return top as usize;
        };
        let height = (rows / most.max(1)).min(TALLEST_COIN);
        let each = |stack: &Stack| {
            iter::repeat_n(stack.index, usize::try_from(&stack.count).unwrap_or(most))
        };
        let mut top = foot;
        for index in
            first.into_iter().chain(payment.stacks().iter().rev().flat_map(each)).take(most)
        {
            top -= height;
            let paint = if is_faint { Paint::Dim(index) } else { Paint::Coin(index) };
            let area = columns.down(top as f64, (top + height) as f64);
            picture.tile(area, paint, coins::short_name(self.set, index));
        }
        top
    }

    pub fn amount_row(&self) -> usize {
        self.link_rows + self.stack_rows()
    }
}

impl<'a> Stacks<'a> {
    pub fn new(scale: &'a StackScale<'a>, columns: &'a [Stand]) -> Self {
        let room = scale.size.width.saturating_sub(NAME_WIDTH);
        let pitch = (room / columns.len().max(1)).min(WIDEST_PITCH).max(scale.least_pitch());
        Self {
            scale,
            columns,
            left: NAME_WIDTH + room.saturating_sub(pitch * columns.len()) / 2,
            pitch,
        }
    }

    fn area(&self, place: usize) -> Area {
        Area::new(self.left + place * self.pitch, 0, self.pitch, 0)
    }

    fn middle(&self, place: usize) -> usize {
        self.left + place * self.pitch + self.pitch.div_ceil(2)
    }

    fn place_of(&self, k: &Natural) -> Option<usize> {
        self.columns.iter().position(
            |column| matches!(column, Stand::Amount { amounts, .. } if amounts.contains(k)),
        )
    }

    /// A click on a column selects its amount.
    pub fn add_buttons(&self, picture: &mut Picture) {
        for (place, column) in self.columns.iter().enumerate() {
            if let Stand::Amount { amounts, .. } = column {
                let area = self.area(place).down(0.0, self.scale.size.height as f64);
                picture.button(area, Click::Select(amounts.first.clone()));
            }
        }
    }

    /// `count_name` says what the row of counts holds. A faint column has dim coins.
    pub fn picture(&self, count_name: &str, links: &[Link]) -> Picture {
        let mut picture = Picture::default();
        let y = self.scale.amount_row();
        picture.text(self.left - NAME_WIDTH, y, "amount", Ink::Faint);
        picture.text(self.left - NAME_WIDTH, y + 1, count_name, Ink::Faint);
        let tops: Vec<usize> =
            (0..self.columns.len()).map(|place| self.add_column(place, &mut picture)).collect();
        for (y, link) in (0..self.scale.link_rows).zip(links) {
            self.add_link(link, y, &tops, &mut picture);
        }
        picture.explain_if_drawn(Sample::Dot(Dot::Gap), "gaps");
        picture.explain_if_drawn(Sample::Dot(Dot::Break), "amounts left out");
        picture
    }

    /// Returns the row of its top.
    fn add_column(&self, place: usize, picture: &mut Picture) -> usize {
        let x = self.middle(place) as f64;
        let y = self.scale.amount_row();
        let Stand::Amount { amounts, content, ink } = &self.columns[place] else {
            picture.dot(x - 1.0, y, Dot::Break);
            return y;
        };
        let amount = match amounts.first == amounts.last {
            true => fit::tail(&self.scale.set.amount(&amounts.first).short(), self.pitch - 1),
            false => "…".into(),
        };
        picture.text_at(x, y, Anchor::Middle, amount, *ink);
        match content {
            Pile::Paid(payment) => {
                let count = fit::number(&payment.cost(), self.pitch - 1);
                picture.text_at(x, y + 1, Anchor::Middle, count, *ink);

                let is_faint = *ink == Ink::Faint;
                return self.scale.add_stack(payment, None, self.area(place), is_faint, picture);
            }
            Pile::Gap => picture.dot(x, y + 1, Dot::Gap),
            Pile::Unknown => picture.dot(x, y + 1, Dot::Unknown),
            Pile::Blank => {}
        }
        y
    }

    fn add_link(&self, link: &Link, y: usize, tops: &[usize], picture: &mut Picture) {
        let set = self.scale.set;
        let (Some(to), Some(from)) = (self.place_of(&link.to), self.place_of(&link.from)) else {
            return;
        };
        let [left, right] = [to, from].map(|place| self.middle(place));
        picture.link([left, right], y, [tops[to], tops[from]], link.index);
        let name = format!(" {} ", coins::short_name(set, link.index));
        let words = if link.words.is_empty() { String::new() } else { format!(" {} ", link.words) };
        let width = name.width() + words.width();
        let start = if left + 2 + width <= right {
            left + 2
        } else if right + 1 + width <= self.scale.size.width {
            right + 1
        } else {
            // Further left, it would pass for the label of a longer link.
            left.min(self.scale.size.width.saturating_sub(width))
        };
        picture.text(start + name.width(), y, words, link.ink);
        picture.text(start, y, name, Ink::Coin(link.index));
    }
}
