//! Moving the selected k.

use super::{Explorer, Lower};
use crate::algorithm::{Direction, Table, Unknown, limits};
use crate::notation::phrases;
use crate::tui::action::{Control, Motion};
use crate::tui::layout::Pane;

impl Explorer {
    /// Selects `k` on the user's behalf, which overrides any jump that was still to come.
    pub(super) fn select(&mut self, k: u64) {
        (self.landing, self.seeks) = (None, 0);
        self.set_k(k);
    }

    fn set_k(&mut self, k: u64) {
        let k = k.min(limits::AMOUNT);
        if k != self.k {
            self.k = k;
            self.load_stepper();
            self.stepper.catch_up_with(k);
        }
    }

    pub(super) fn move_by(&mut self, motion: Motion) {
        self.move_in(self.focus, motion);
    }

    pub(super) fn move_in(&mut self, pane: Pane, motion: Motion) {
        use Motion::{Across, Edge, Line, Page};
        let lower = (pane == Pane::Lower).then_some(self.lower);
        let modulus = self.grid.modulus(self.generators());
        let rows = self.table.page();
        match (pane, lower, motion) {
            (Pane::Table, _, Across(direction)) | (_, Some(Lower::Stepper), Across(direction)) => {
                self.control_stepper(Control::Step(direction));
            }
            (_, _, Across(direction)) => self.move_k(direction, 1),
            (_, Some(Lower::Factorizations), _) => self.listing.move_by(motion),
            (_, Some(Lower::Stepper), Edge(Direction::Down)) => {
                self.control_stepper(Control::Restart)
            }
            (_, Some(Lower::Stepper), Edge(Direction::Up)) => self.control_stepper(Control::Finish),
            (_, _, Edge(direction)) => self.move_to_edge(direction),
            (Pane::Grid, _, Line(direction)) => self.move_k(direction, modulus),
            (Pane::Grid, _, Page(direction)) => {
                let page = modulus.saturating_mul(self.grid.rows.length);
                self.move_k(direction, page.min(self.room(direction) / modulus * modulus));
            }
            (_, Some(Lower::Chart), Page(direction)) => {
                self.move_k(direction, self.chart.amounts.length)
            }
            (_, _, Line(direction)) => self.move_rows(direction, 1),
            (_, _, Page(direction)) => self.move_rows(direction, rows),
        }
    }

    /// How far k can go in `direction`.
    fn room(&self, direction: Direction) -> u64 {
        if direction == Direction::Up { limits::AMOUNT - self.k } else { self.k }
    }

    fn move_k(&mut self, direction: Direction, distance: u64) {
        if distance <= self.room(direction) {
            self.select(direction.moved(self.k, distance));
        }
    }

    fn move_rows(&mut self, direction: Direction, rows: u64) {
        if self.is_listing_counterexamples() {
            (0..rows).for_each(|_| self.seek(direction));
        } else {
            self.select(direction.moved(self.k, rows));
        }
    }

    fn move_to_edge(&mut self, direction: Direction) {
        let Some(semigroup) = self.semigroup() else { return };
        let first = semigroup.verdict().counterexample().filter(|_| self.table.is_filtered);
        self.select(match direction {
            Direction::Down => first.unwrap_or(0),
            Direction::Up => semigroup.horizon(),
        });
    }

    fn is_listing_counterexamples(&self) -> bool {
        self.table.is_filtered && self.verdict().is_none_or(|verdict| !verdict.is_greedy())
    }

    pub(super) fn toggle_filter(&mut self) {
        self.table.is_filtered = !self.table.is_filtered;
        self.reveal(Pane::Table);
        let fails = self.semigroup().map(|semigroup| semigroup.known_to_fail(self.k));
        if self.is_listing_counterexamples() && fails == Some(Ok(false)) {
            self.seek(Direction::Up);
        }
    }

    pub(super) fn seek(&mut self, direction: Direction) {
        self.seeks += if direction == Direction::Up { 1 } else { -1 };
        self.work_if_light(|explorer| {
            let table = explorer.settle_seeks()?;
            explorer.job_for(table)
        });
    }

    /// Makes the jumps that are waiting, or says which table they wait for.
    pub(super) fn settle_seeks(&mut self) -> Option<Table> {
        let semigroup = self.semigroup()?.clone();
        while self.seeks != 0 {
            let direction = if self.seeks > 0 { Direction::Up } else { Direction::Down };
            match semigroup.known_counterexample(self.k, direction) {
                Err(Unknown::Needs(table)) => return Some(table),
                Ok(Some(k)) if k <= limits::AMOUNT => {
                    self.seeks -= self.seeks.signum();
                    self.set_k(k);
                    continue;
                }
                Ok(Some(_)) => self.say("The next counterexample is past the limit of 10^18."),
                Ok(None) => self.say(match semigroup.verdict().counterexample() {
                    Some(first) => format!("There is none before this: the smallest is {first}."),
                    None => format!("The set is greedy. {}", phrases::why_greedy(&semigroup)),
                }),
                Err(Unknown::PastLimit(error)) => {
                    self.complain(format!("The other counterexamples are {error}."));
                }
            }
            self.seeks = 0;
        }
        None
    }
}
