//! Which part of the number line is drawn to scale.

use crate::algorithm::number::difference;
use crate::algorithm::trace::{Event, Step};
use crate::algorithm::{Coins, Natural, Payment, Stretch};

/// Coins of one kind, laid end to end from `top` down.
#[derive(Clone)]
pub struct Run {
    pub index: usize,
    pub count: Natural,
    pub top: Natural,
    pub bottom: Natural,
}

/// The runs of `payment` from `k` down, largest coin first.
pub fn runs(payment: &Payment, coins: &Coins, k: &Natural) -> Vec<Run> {
    let mut left = k.clone();
    let run = |stack: &crate::algorithm::Stack| {
        let top = left.clone();
        left -= &stack.count * &coins[stack.index];
        Run { index: stack.index, count: stack.count.clone(), top, bottom: left.clone() }
    };
    payment.stacks().iter().rev().map(run).collect()
}

impl Run {
    /// The coins of the run that lie wholly from `low` to `high`.
    pub fn between(&self, low: &Natural, high: &Natural, coins: &Coins) -> Option<Self> {
        let coin = &coins[self.index];
        let above =
            difference(&self.top, high).map_or(Natural::ZERO, |over| (over + coin - 1_u8) / coin);
        let top = difference(&self.top, &(above * coin))?;
        let count = difference(&top, low.max(&self.bottom))? / coin;
        (!count.is_zero()).then(|| Self {
            index: self.index,
            bottom: &top - &count * coin,
            top,
            count,
        })
    }
}

/// Up to this many amounts a column, the line shows all of k, and stretches the thinnest runs.
const AMOUNTS_A_COLUMN: usize = 4;

/// A part that is less than this share of the line is too small to read.
const LEAST_SHARE: u8 = 7;

/// Chooses windows on a line of `width` columns, for a run that pays `k` with `runs`.
pub struct Zoom<'a> {
    pub k: &'a Natural,
    pub runs: &'a [Run],
    pub width: usize,
}

impl Zoom<'_> {
    pub fn whole(&self) -> Stretch {
        Stretch { first: Natural::ZERO, last: self.k.clone() }
    }

    fn up_to(&self, last: Option<&Natural>) -> Stretch {
        let is_short = *self.k <= (AMOUNTS_A_COLUMN * self.width).into();
        Stretch { last: last.filter(|_| !is_short).unwrap_or(self.k).clone(), ..self.whole() }
    }

    /// The longest window that ends between two runs, and in which `amount` is no small part.
    pub fn around(&self, amount: &Natural) -> Stretch {
        let mut tops = self.runs.iter().map(|run| &run.top).filter(|&top| top >= amount);
        self.up_to(tops.find(|&top| amount * LEAST_SHARE >= *top).or(Some(amount)))
    }

    /// Shows the runs after the first few, where those would crowd them out.
    pub fn on_small_change(&self, coins: &Coins) -> Stretch {
        let is_crowding = |run: &&Run| {
            !run.bottom.is_zero() && &run.bottom * LEAST_SHARE < run.top && run.count > 4_u8.into()
        };
        // Two of the large coins stay, to compare the small ones with.
        let last = self
            .runs
            .iter()
            .take_while(is_crowding)
            .last()
            .map(|run| &run.bottom + &coins[run.index] * 2_u8);
        self.up_to(last.as_ref())
    }

    /// Shows the coin that `step` tries, whose name is `label_width` wide.
    pub fn on_step(&self, step: &Step, label_width: usize) -> Stretch {
        let Event::Tested { taken, .. } = &step.event else { return self.around(&step.k) };
        let coin = &step.generator;
        let start = &step.k + taken * &step.generator;
        let window = self.around(&start);
        if window.last == *self.k && self.up_to(Some(&Natural::ZERO)) == window
            || coin * self.width >= window.last
        {
            return window;
        }
        // A long run is shown a page at a time.
        let page = (self.width / 2 / (label_width + 2)).max(2);
        let last = start - taken / page * page * coin;
        Stretch { first: difference(&last, &(coin * (page + 1))).unwrap_or_default(), last }
    }
}
