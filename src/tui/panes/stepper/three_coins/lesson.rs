//! What the test for three coins shows and says at one step.

use std::cmp::Ordering;

use crate::algorithm::number::difference;
use crate::algorithm::why::three_coins::{Multiple, Test};
use crate::algorithm::{Integer, Natural, Payment};
use crate::notation::phrases::coins;
use crate::notation::unit::CoinSystem;
use crate::tui::panes::stepper::playback::Playback;
use crate::tui::widgets::coins::{name, short_chip, short_name};
use crate::tui::widgets::number_line::{Lane, NumberLine, Run, Trial};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::table::{Column, Row, Table};

pub const STEPS_AFTER_TRIES: u8 = 2;

/// Of the gaps that the largest coin has landed in, the latest stay marked.
const MOST_DEAD_ENDS: usize = 8;
const MOST_TO_ONE_SCALE: u8 = 20;

#[derive(PartialEq, Eq)]
pub enum TestStage {
    /// The largest coin is tried on a multiple.
    Trying,
    /// Greedy pays the multiple that decides.
    Paid,
    Weighed,
}

pub struct Weighing<'a> {
    test: &'a Test,
    set: &'a CoinSystem,
    pub multiple: Multiple,
    pub stage: TestStage,
}

impl<'a> Weighing<'a> {
    pub fn at(playback: &Playback, test: &'a Test, set: &'a CoinSystem) -> Self {
        let step =
            playback.position.as_ref().map_or(Natural::ZERO, |position| position.round.clone());
        let tries = &test.deciding.count;
        let stage = match step.cmp(tries) {
            Ordering::Less => TestStage::Trying,
            Ordering::Equal => TestStage::Paid,
            Ordering::Greater => TestStage::Weighed,
        };
        Self { test, set, multiple: test.multiple((step + 1_u8).min(tries.clone())), stage }
    }

    /// This multiple, and those before it.
    fn latest(&self) -> impl Iterator<Item = Multiple> {
        let before = |count: &Natural| (!count.is_one()).then(|| count - 1_u8);
        std::iter::successors(Some(self.multiple.count.clone()), before)
            .map(|count| self.test.multiple(count))
    }

    /// What a largest coin leaves of `multiple`, unless that can be paid.
    fn dead_end(&self, multiple: &Multiple) -> Option<Natural> {
        difference(&multiple.k, self.set.largest()).filter(|_| multiple.k != self.test.deciding.k)
    }

    pub fn line(&self, playback: &Playback) -> NumberLine {
        let Multiple { k, greedy, .. } = &self.multiple;
        let end = &self.test.deciding;
        let middle_alone = |multiple: &Multiple| {
            let payment = Payment::from_counts([Natural::ZERO, multiple.count.clone()]);
            Run::of(&payment, self.set, &multiple.k)
        };
        let mut line = NumberLine {
            k: end.k.clone(),
            below: Some(Lane::new("middle", middle_alone(&self.multiple))),
            planned: vec![Run::of(&end.greedy, self.set, &end.k), middle_alone(end)],
            ..NumberLine::default()
        };
        if self.stage == TestStage::Trying {
            line.trial = Some(Trial {
                index: 2,
                count: Natural::ONE,
                top: k.clone(),
                slid: playback.slid(),
            });
            let landed =
                self.latest().skip(usize::from(!playback.has_landed())).take(MOST_DEAD_ENDS);
            line.dead_ends = landed.filter_map(|multiple| self.dead_end(&multiple)).collect();
            line.planned.truncate(1);
            // On the whole line, the first multiples of a long run would be specks.
            if end.count > MOST_TO_ONE_SCALE.into() {
                line.k = k.clone();
                line.planned.clear();
            }
        } else {
            line.above = Some(Lane {
                ink: Ink::by_loss(end.fails()),
                ..Lane::new("greedy", Run::of(greedy, self.set, k))
            });
        }
        line
    }

    /// The latest `most` multiples.
    pub fn table(&self, most: usize) -> Table {
        let row = |multiple: Multiple| {
            let rest = Integer::from(multiple.k.clone()) - self.set.largest();
            let finding = match self.dead_end(&multiple) {
                Some(_) => Phrase::new("a gap", Ink::Losing),
                None if rest < Integer::ZERO => Phrase::faint("below 0"),
                None => Phrase::new("payable", Ink::Winning),
            };
            let times =
                Phrase::plain(format!("{} × ", multiple.count)).then(short_chip(self.set, 1));
            Row::of([
                times,
                self.set.amount(&multiple.k).short().into(),
                self.set.amount(&rest).short().into(),
                finding,
            ])
        };
        let mut rows: Vec<Row> = self.latest().take(most).map(row).collect();
        rows.reverse();
        let columns = [
            Column::numbers("multiple"),
            Column::numbers("amount"),
            Column::numbers(format!("minus {}", short_name(self.set, 2))),
            Column::text(""),
        ];
        Table { cursor: rows.len().checked_sub(1), ..Table::new(columns, rows) }
    }

    pub fn sentences(&self) -> [String; 2] {
        let Multiple { count, k, greedy } = &self.multiple;
        let [middle, largest] = [1, 2].map(|index| name(self.set, index));
        let amount = self.set.amount(k);
        let cost = coins(greedy.cost());
        match self.stage {
            TestStage::Trying => [
                format!(
                    "Which multiple of {middle} is the first that can be paid with a coin of {largest}?"
                ),
                self.finding(),
            ],
            TestStage::Paid => [
                format!("Greedy pays {amount} with {cost}, against {count} coins of {middle}."),
                "If three coins ever fail, they fail first at this amount.".into(),
            ],
            TestStage::Weighed => {
                let (size, number) = match greedy.cost().cmp(count) {
                    Ordering::Greater => ("smaller than", "more of them"),
                    Ordering::Equal => ("exactly", "just as many"),
                    Ordering::Less => ("larger than", "fewer of them"),
                };
                let verdict = if self.multiple.fails() { "not greedy" } else { "greedy" };
                [
                    format!("Greedy's coins are {size} {middle} on average, so it needs {number}."),
                    format!("With three coins this one amount decides: the set is {verdict}."),
                ]
            }
        }
    }

    fn finding(&self) -> String {
        let k = &self.multiple.k;
        let amount = self.set.amount(k);
        let largest = name(self.set, 2);
        let Some(rest) = difference(k, self.set.largest()) else {
            return format!("Not {amount}: a coin of {largest} is too much.");
        };
        let rest = self.set.amount(&rest);
        match *k == self.test.deciding.k {
            true => {
                format!("It is {amount}: a coin of {largest} leaves {rest}, which can be paid.")
            }
            false => {
                format!("Not {amount}: a coin of {largest} would leave {rest}, which is a gap.")
            }
        }
    }
}
