//! The columns and the rows of the table, in each of its forms.

use std::sync::Arc;

use crate::algorithm::{Comparison, Natural, Payment, Payments, Stack, Stretch, Unknown};
use crate::tui::panes::plain;
use crate::tui::state::Scene;
use crate::tui::widgets::coins;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::{Click, Ink};
use crate::tui::widgets::table::{Column, Row, Table};
use crate::tui::widgets::theme::mark;

/// A row with more coins than this has no picture of them.
const LONGEST_TALLY: u8 = 40;
/// A longer run of gaps has no room for its length.
const MOST_COUNTED: u16 = 9999;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Counts,
    Sums,
    Costs,
}

/// One amount, or a long run of gaps.
pub struct Compared {
    pub stop: Stretch,
    pub comparison: Arc<Comparison>,
}

/// A greedy set has one side, since its minimal payments are the greedy ones.
pub fn has_two_sides(scene: &Scene) -> bool {
    !scene.is_shown_greedy() || scene.follows_plain_greedy()
}

fn unknown_in_short(unknown: &Unknown) -> Phrase {
    Phrase::faint(if *unknown == Unknown::Pending { "not yet" } else { "not computed" })
}

/// There is none if the set has too many coins for such detail.
pub fn table(
    entries: &[Compared],
    detail: Detail,
    cost_heading: &str,
    scene: &Scene,
) -> Option<Table> {
    let details = match detail {
        Detail::Counts => coins::count_columns(scene.coins())?,
        Detail::Sums => vec![Column::text("")],
        Detail::Costs => Vec::new(),
    };
    let side = |name: &'static str| match detail {
        Detail::Costs => vec![Column::numbers(name)],
        Detail::Counts | Detail::Sums => {
            let mut columns = details.clone();
            columns.push(Column::numbers(cost_heading).wide_enough_for("00"));
            columns.iter_mut().for_each(|column| column.group = name);
            columns
        }
    };
    let mut columns = [
        vec![Column::numbers("k").wide_enough_for("00")],
        side(if scene.follows_plain_greedy() { "plain" } else { "greedy" }),
    ]
    .concat();
    if has_two_sides(scene) {
        columns.extend(side("minimal"));
        columns.push(Column::text("").wide_enough_for("+0◆"));
    }
    let mut paid = entries.iter().filter_map(|entry| entry.comparison.paid());
    let has_tally = detail != Detail::Costs
        && !scene.follows_plain_greedy()
        && paid.all(|paid| paid.greedy.cost() <= LONGEST_TALLY.into());
    if has_tally {
        columns.push(Column::text("each coin").optional());
    }
    Some(Table::new(columns, entries.iter().map(|entry| entry.row(detail, has_tally, scene))))
}

/// One square a coin, largest first.
fn tally(payment: &Payment) -> Phrase {
    let squares = |stack: &Stack| {
        let count = usize::try_from(&stack.count).unwrap_or(0);
        Phrase::new(mark::ONE_COIN.repeat(count), Ink::Tint(stack.index))
    };
    Phrase::joined(payment.stacks().iter().rev().map(squares), "")
}

/// The coins that greedy wastes at `k`, with the mark of a witness.
fn excess(k: &Natural, paid: &Payments, scene: &Scene) -> Phrase {
    let Some(excess) = paid.excess().filter(|excess| !excess.is_zero()) else {
        return Phrase::default();
    };
    let sign = match scene.witness(k) {
        Ok(Some(_)) => mark::WITNESS,
        Ok(None) => "",
        Err(_) => mark::UNKNOWN,
    };
    Phrase::new(format!("+{excess}{sign}"), Ink::Losing)
}

impl Compared {
    /// What stands in for the payments where there are none.
    fn note(&self) -> Phrase {
        match &self.comparison.payments {
            Err(unknown) => unknown_in_short(unknown),
            Ok(_) if self.stop.first == self.stop.last => {
                Phrase::faint(format!("{} gap", mark::GAP))
            }
            Ok(_) if self.stop.length() > MOST_COUNTED.into() => {
                Phrase::faint(format!("{} gaps", mark::GAP))
            }
            Ok(_) => Phrase::faint(format!("{} {} gaps", mark::GAP, self.stop.length())),
        }
    }

    fn row(&self, detail: Detail, has_tally: bool, scene: &Scene) -> Row {
        let k = &self.comparison.k;
        let ink = match self.comparison.paid() {
            _ if k == scene.k() => Ink::Strong,
            Some(_) => Ink::Plain,
            None => Ink::Faint,
        };
        let mut row = Row::of([Phrase::new(scene.amount(k).short(), ink)]);
        row.click = Some(Click::Select(k.clone()));
        if scene.facts.critical_range().is_some_and(|range| range.contains(k)) {
            row.mark = Phrase::new(mark::CRITICAL_RANGE, Ink::Range);
        }
        let Some(paid) = self.comparison.paid() else {
            row.cells.push(self.note());
            return row;
        };

        let side = |payment: &Payment, ink: Ink, cost_ink: Ink| {
            let mut cells = match detail {
                Detail::Counts => coins::counts(payment, scene.coins(), ink),
                Detail::Sums if ink == Ink::Faint => vec![Phrase::faint("same")],
                Detail::Sums => vec![coins::sum(payment, scene.coins())],
                Detail::Costs => Vec::new(),
            };
            cells.push(Phrase::new(payment.cost().to_string(), cost_ink));
            cells
        };
        let is_shown = scene.shows_outcome_at(k);
        let fails = is_shown && paid.better().is_some();
        let stuck = match plain::stuck_with(k, scene) {
            Ok(stuck) => stuck,
            Err(unknown) => {
                row.cells.push(unknown_in_short(&unknown));
                return row;
            }
        };
        let cost_ink = if fails { Ink::Losing } else { Ink::Strong };
        let greedy = side(stuck.as_ref().unwrap_or(&paid.greedy), Ink::Plain, cost_ink);
        let held_back = || {
            let mut cells = vec![Phrase::default(); greedy.len()];
            cells[greedy.len() - 1] = Phrase::faint(mark::UNKNOWN);
            cells
        };
        let minimal = match &paid.minimal {
            _ if !has_two_sides(scene) => Ok(Vec::new()),
            _ if !is_shown => Ok(held_back()),
            Ok(minimal) if fails || stuck.is_some() => Ok(side(minimal, Ink::Plain, Ink::Winning)),
            Ok(minimal) => Ok(side(minimal, Ink::Faint, Ink::Faint)),
            Err(unknown) => Err(unknown),
        };
        row.cells.extend(greedy);
        if let Some(cost) = row.cells.last_mut().filter(|_| stuck.is_some()) {
            *cost = Phrase::new(mark::IN_A_HOLE, Ink::Losing);
        }
        match minimal {
            Ok(cells) => row.cells.extend(cells),
            Err(unknown) => {
                row.cells.push(unknown_in_short(unknown));
                return row;
            }
        }
        if has_two_sides(scene) {
            let wastes = fails && stuck.is_none();
            row.cells.push(if wastes { excess(k, paid, scene) } else { Phrase::default() });
        }
        if has_tally {
            row.cells.push(tally(&paid.greedy));
        }
        row
    }

    /// Its payments, each on a line of its own.
    pub fn in_full(&self, scene: &Scene) -> Vec<Phrase> {
        let Some(paid) = self.comparison.paid() else { return Vec::new() };
        let line = |name: &str, payment: &Payment, ink: Ink| {
            Phrase::faint(name).then(coins::counted_sum(payment, scene.coins(), ink))
        };
        let better = paid.better().filter(|_| scene.shows_outcome());
        let ink = if better.is_some() { Ink::Losing } else { Ink::Strong };
        let greedy = line("greedy  ", &paid.greedy, ink);
        let minimal = better.map(|better| line("minimal ", better, Ink::Winning));
        [greedy].into_iter().chain(minimal).collect()
    }
}
