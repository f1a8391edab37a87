//! The picture of Algorithm 4: greedy's stack of coins over each k of the range.
//!
//! ```text
//!   5   3       6
//!   3           3
//!   3   3       3
//!   3  10   ○   3
//!  15  16  17  18
//!   ✓   ✓   ▲
//! ```

use std::sync::Arc;

use unicode_width::UnicodeWidthStr;

use super::playback::Playback;
use crate::algorithm::number::ratio;
use crate::algorithm::{Answer, Direction, Natural, Payment, Stretch};
use crate::notation::unit::CoinSystem;
use crate::tui::draw::geometry::Size;
use crate::tui::draw::{coins, fit};
use crate::tui::panes::walk::Walk;
use crate::tui::picture::{Anchor, Area, Dot, Ink, Paint, Picture, Sample};
use crate::tui::scene::Scene;
use crate::tui::theme::mark;
use crate::tui::work::{Memo, Work};

pub const FIGURE_SIZE: Size = Size { width: 96, height: 15 };

/// The rows under the stacks: k, and what was found there.
const FOOT_HEIGHT: usize = 2;
const WIDEST_PITCH: usize = 12;
/// The most digits that a count or a k keeps.
const DIGITS: usize = 6;

#[derive(Default)]
pub struct Stacks {
    walk: Walk,
    payments: Memo<Natural, Answer<Option<Payment>>>,
    columns: Vec<Column>,
    /// The first column starts here, and each takes `pitch`.
    left: usize,
    pitch: usize,
}

struct Column {
    /// One k, or a long run of gaps.
    amounts: Stretch,
    /// There is none while a talk holds back what the search has not come to.
    greedy: Option<Arc<Answer<Option<Payment>>>>,
}

impl Column {
    fn payment(&self) -> Option<&Payment> {
        self.greedy.as_deref()?.as_ref().ok()?.as_ref()
    }
}

impl Stacks {
    pub fn amount_at(&self, x: usize) -> Option<Natural> {
        let index = x.checked_sub(self.left)?.checked_div(self.pitch)?;
        Some(self.columns.get(index)?.amounts.first.clone())
    }

    pub fn picture(
        &mut self,
        playback: &Playback,
        scene: &Scene,
        size: Size,
        work: &mut Work,
    ) -> Picture {
        let mut picture = Picture::default();
        self.columns.clear();
        let Some(range) = scene.facts.critical_range() else { return picture };
        let set = scene.coins();
        let reached = playback.position.as_ref().map(|position| &position.round);
        let rows = size.height.saturating_sub(FOOT_HEIGHT);
        let amount_width = fit::tail(&range.last.to_string(), DIGITS).width();
        let mut pitch = amount_width.max(coins::widest_name(set)).max(2) + 1;
        self.gather(scene, range, reached, size.width / pitch, work);
        if self.most_coins() > rows.into() {
            let stacks = self.columns.iter().filter_map(Column::payment).flat_map(Payment::stacks);
            let labels = stacks
                .map(|stack| coins::label(&stack.count, &coins::name(set, stack.index), DIGITS));
            pitch = labels.map(|label| label.width() + 1).fold(pitch, usize::max);
            self.gather(scene, range, reached, size.width / pitch, work);
        }
        self.pitch = (size.width / self.columns.len()).min(WIDEST_PITCH).max(pitch);
        self.left = size.width.saturating_sub(self.pitch * self.columns.len()) / 2;
        for (x, column) in (self.left..).step_by(self.pitch).zip(&self.columns) {
            self.add_stack(column, set, Area::new(x, 0, self.pitch, rows), &mut picture);
            add_foot(column, playback, Area::new(x, rows, self.pitch, 1), &mut picture);
        }
        picture.explain(Sample::Dot(Dot::Check), "no better start");
        if self.columns.iter().any(|column| matches!(column.greedy.as_deref(), Some(Ok(None)))) {
            picture.explain(Sample::Dot(Dot::Gap), "gaps");
        }
        let is_whole = self.columns[0].amounts.first == range.first
            && self.columns[self.columns.len() - 1].amounts.last >= range.last;
        picture.note(if is_whole {
            "greedy's coins for each k"
        } else {
            "the range near the search"
        });
        picture
    }

    /// Up to `count` columns of the range, with the k that is `reached` near their end.
    fn gather(
        &mut self,
        scene: &Scene,
        range: &Stretch,
        reached: Option<&Natural>,
        count: usize,
        work: &mut Work,
    ) {
        let count = count.max(1);
        let here = self.walk.stop_at(reached.unwrap_or(&range.first), work);
        let mut stops = |direction| -> Vec<Stretch> {
            let beside = |stop: &Stretch| self.walk.stop_beside(stop, direction, work);
            let is_in_range = |stop: &Stretch| stop.last >= range.first && stop.first <= range.last;
            std::iter::successors(Some(here.clone()), beside)
                .take(count)
                .take_while(is_in_range)
                .skip(1)
                .collect()
        };
        let before = stops(Direction::Backward);
        let after = stops(Direction::Forward);
        let back = before.len().min(count - 1 - after.len().min(count / 4));
        let all = before.into_iter().take(back).rev().chain([here]).chain(after).take(count);
        let column = |mut amounts: Stretch| {
            amounts.first = amounts.first.max(range.first.clone());
            let is_shown =
                scene.shows_outcome() || reached.is_some_and(|reached| amounts.first <= *reached);
            let greedy = is_shown.then(|| {
                work.ask(&self.payments, amounts.first.clone(), |semigroup, k, budget| {
                    semigroup.greedy(k, budget)
                })
            });
            Column { amounts, greedy }
        };
        self.columns = all.map(column).collect();
    }

    fn most_coins(&self) -> Natural {
        self.columns
            .iter()
            .filter_map(Column::payment)
            .map(Payment::cost)
            .fold(Natural::ONE, Ord::max)
    }

    fn add_stack(&self, column: &Column, set: &CoinSystem, room: Area, picture: &mut Picture) {
        let rows = room.height as usize;
        let middle = room.x + room.width / 2.0;
        let Some(payment) = column.payment() else {
            match column.greedy.as_deref() {
                Some(Ok(_)) => picture.dot(middle.floor(), rows.saturating_sub(1), Dot::Gap),
                _ => picture.dot(middle.floor(), rows.saturating_sub(1), Dot::Unknown),
            }
            return;
        };
        let mut top = rows;
        for Block { height, paint, label } in blocks(payment, set, &self.most_coins(), rows) {
            top -= height;
            picture.tile(room.down(top as f64, (top + height) as f64), paint, label);
        }
        if let Some(y) = top.checked_sub(1) {
            let cost = fit::number(&payment.cost(), self.pitch - 1);
            picture.text_at(middle.floor(), y, Anchor::Middle, cost, Ink::Faint);
        }
    }
}

struct Block {
    height: usize,
    paint: Paint,
    label: String,
}

/// From the bottom up: a block for each coin if `most` coins fit in `rows`, or else for each kind.
fn blocks(payment: &Payment, set: &CoinSystem, most: &Natural, rows: usize) -> Vec<Block> {
    let stacks = payment.stacks().iter().rev();
    if let Some(most) = usize::try_from(most).ok().filter(|&most| most <= rows) {
        let height = ((rows - 1) / most).clamp(1, 3);
        let coin =
            |index| Block { height, paint: Paint::Coin(index), label: coins::name(set, index) };
        let indices = stacks.flat_map(|stack| {
            (0..most).take_while(|&made| stack.count > made.into()).map(|_| stack.index)
        });
        return indices.map(coin).collect();
    }
    // The top row is kept for the cost.
    let rows = rows.saturating_sub(1);
    let height = ((ratio(&payment.cost(), most) * rows as f64).ceil() as usize).min(rows);
    let kinds = payment.stacks().len();
    if kinds > rows {
        return vec![Block { height, paint: Paint::Muted, label: String::new() }];
    }
    let mut spare = height.saturating_sub(kinds);
    let mut left = payment.cost();
    let mut blocks = Vec::new();
    for stack in stacks {
        let more = ((ratio(&stack.count, &left) * spare as f64).round() as usize).min(spare);
        spare -= more;
        left -= &stack.count;
        let label = coins::label(&stack.count, &coins::name(set, stack.index), DIGITS);
        blocks.push(Block { height: 1 + more, paint: Paint::Coin(stack.index), label });
    }
    blocks
}

/// The k of a column in the row `room`, and under it what the search has found there.
fn add_foot(column: &Column, playback: &Playback, room: Area, picture: &mut Picture) {
    let x = (room.x + room.width / 2.0).floor();
    let y = room.y as usize;
    let step = playback.step();
    let here = step.as_ref().filter(|step| column.amounts.contains(&step.k));
    let is_passed = step.as_ref().is_some_and(|step| column.amounts.last < step.k);
    let k = here.map_or(&column.amounts.first, |step| &step.k).to_string();
    let label = fit::tail(&k, DIGITS.max(room.width as usize - 1));
    if here.is_some_and(|step| step.finds_witness()) {
        picture.tile(room.across(room.x + 1.0, room.x + room.width), Paint::Losing, label);
        picture.text_at(x, y + 1, Anchor::Middle, mark::FAILS, Ink::Losing);
        return;
    }
    picture.text_at(
        x,
        y,
        Anchor::Middle,
        label,
        if here.is_some() { Ink::Strong } else { Ink::Faint },
    );
    if here.is_some() && !playback.is_finished() {
        picture.text_at(x, y + 1, Anchor::Middle, "▲", Ink::Strong);
    } else if (is_passed || here.is_some()) && column.payment().is_some() {
        picture.dot(x, y + 1, Dot::Check);
    }
}
