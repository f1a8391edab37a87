//! A bar for each k near the selected one: the minimal cost, with greedy's excess on top.

use std::sync::Arc;

use crate::algorithm::number::{difference, ratio};
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, Stretch};
use crate::tui::draw::fit;
use crate::tui::draw::geometry::{Point, Size};
use crate::tui::panes::walk::{Stops, Walk};
use crate::tui::picture::{Area, Dot, Ink, Paint, Picture, Sample, Stroke};
use crate::tui::work::{Memo, Work};

/// The axis with its marks, and the values of k.
const AXIS_HEIGHT: usize = 2;

/// Room for a cost of seven digits, and the axis.
const SCALE_WIDTH: usize = 8;

#[derive(Default)]
pub struct Bars {
    walk: Walk,
    pub stops: Stops,
    size: Size,
    /// The columns from one bar to the next.
    pitch: usize,
    /// A gap has none.
    all: Vec<Arc<Answer<Option<Bar>>>>,
    memo: Memo<Natural, Answer<Option<Bar>>>,
}

pub struct Bar {
    pub greedy_cost: Natural,
    pub excess: Answer<Natural>,
}

/// How costs become rows. Either a coin takes several rows, or a row takes several coins.
struct Scale {
    /// The cost at the foot of the bars.
    base: Natural,
    rows_a_coin: usize,
    coins_a_row: Natural,
}

impl Bar {
    fn at(semigroup: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Answer<Option<Self>> {
        let cost = semigroup.greedy_cost(k, budget)?;
        Ok(cost.map(|greedy_cost| Self { greedy_cost, excess: semigroup.excess(k, budget) }))
    }

    pub fn minimal_cost(&self) -> Natural {
        self.excess.as_ref().map_or(self.greedy_cost.clone(), |excess| &self.greedy_cost - excess)
    }
}

impl Scale {
    fn new(bars: &[&Bar], height: usize) -> Self {
        let most = bars.iter().map(|bar| bar.greedy_cost.clone()).fold(Natural::ZERO, Ord::max);
        let least = bars.iter().map(|bar| bar.minimal_cost()).fold(most.clone(), Ord::min);
        let starts_at_zero = most <= height.into() || least <= &most / 4_u8;
        let base = if starts_at_zero { Natural::ZERO } else { least - 1_u8 };
        let span = (most - &base).max(Natural::ONE);
        let rows_a_coin = (height / &span).clamp(1, 4);
        Self { base, rows_a_coin, coins_a_row: (span - 1_u8) / height.max(1) + 1_u8 }
    }

    fn rows(&self, cost: &Natural) -> f64 {
        let coins =
            difference(cost, &self.base).map_or(0.0, |above| ratio(&above, &self.coins_a_row));
        coins * self.rows_a_coin as f64
    }

    /// The cost at the top of `row`, counted from 1, if that is a whole number.
    fn label(&self, row: usize) -> Option<Natural> {
        row.is_multiple_of(self.rows_a_coin)
            .then(|| &self.base + row / self.rows_a_coin * &self.coins_a_row)
    }
}

impl Bars {
    pub fn fetch(&mut self, k: &Natural, size: Size, work: &mut Work) {
        let width = size.width.saturating_sub(SCALE_WIDTH);
        self.size = size;
        self.pitch = (width / 40).clamp(2, 3);
        let here = self.walk.stop_at(k, work);
        self.stops.follow(here, width / self.pitch, |stop, direction| {
            self.walk.stop_beside(stop, direction, work)
        });
        let bar = |stop: &Stretch| {
            work.ask(&self.memo, stop.first.clone(), |semigroup, k, budget| {
                Bar::at(semigroup, k, budget)
            })
        };
        self.all = self.stops.visible().iter().map(bar).collect();
    }

    pub fn selected(&self) -> Option<&Answer<Option<Bar>>> {
        self.all.get(self.stops.place()).map(|bar| &**bar)
    }

    /// The foot of the selected bar, on the axis.
    pub fn foot(&self) -> Point {
        Point { x: self.column(self.stops.place()), y: self.height() }
    }

    pub fn amount_at(&self, x: usize) -> Option<Natural> {
        let index = x.checked_sub(SCALE_WIDTH)?.checked_div(self.pitch)?;
        Some(self.stops.visible().get(index)?.first.clone())
    }

    pub fn picture(&self) -> Picture {
        let known: Vec<&Bar> =
            self.all.iter().filter_map(|bar| bar.as_ref().as_ref().ok()?.as_ref()).collect();
        let scale = Scale::new(&known, self.height());
        let mut picture = Picture::default();
        picture.explain(Sample::Patch(Paint::Losing), "greedy's excess");
        picture.explain(Sample::Patch(Paint::Muted), "minimal");
        self.add_costs(&scale, &mut picture);
        self.add_amounts(&mut picture);
        for (index, bar) in self.all.iter().enumerate() {
            let x = self.column(index);
            match &**bar {
                Ok(Some(bar)) => self.add_bar(bar, x, &scale, &mut picture),
                Ok(None) => picture.dot(x as f64, self.height(), Dot::Gap),
                Err(_) => picture.dot(x as f64, self.height(), Dot::Unknown),
            }
        }
        picture.explain(Sample::Dot(Dot::Gap), "gaps");
        picture
    }

    fn height(&self) -> usize {
        self.size.height.saturating_sub(AXIS_HEIGHT)
    }

    fn column(&self, index: usize) -> usize {
        SCALE_WIDTH + index * self.pitch
    }

    fn add_bar(&self, bar: &Bar, x: usize, scale: &Scale, picture: &mut Picture) {
        let foot = self.height() as f64;
        let column = Area::new(x, 0, self.pitch - 1, 0);
        let top = (foot - scale.rows(&bar.greedy_cost)).max(0.0);
        let paint = if bar.excess.is_ok() { Paint::Muted } else { Paint::Unknown };
        picture.patch(column.down(top, foot), paint);
        if bar.excess.as_ref().is_ok_and(|excess| !excess.is_zero()) {
            picture.patch(column.down(top, foot - scale.rows(&bar.minimal_cost())), Paint::Losing);
        }
    }

    /// The upright axis.
    fn add_costs(&self, scale: &Scale, picture: &mut Picture) {
        let height = self.height();
        let mut ticks = Vec::new();
        for row in 1..=height {
            if let Some(cost) = scale.label(row) {
                let label = fit::number(&cost, SCALE_WIDTH - 1);
                picture.text_before(SCALE_WIDTH - 1, height - row, label, Ink::Faint);
                ticks.push(height - row);
            }
        }
        picture.axis(SCALE_WIDTH - 1, height, ticks);
        if scale.base.is_zero() {
            picture.text_before(SCALE_WIDTH - 1, height, "0", Ink::Faint);
        } else {
            picture.dot((SCALE_WIDTH - 2) as f64, height, Dot::Break);
            let start = format!("bars start at {}", fit::number(&scale.base, 11));
            picture.explain(Sample::Dot(Dot::Break), start);
        }
    }

    /// The level axis.
    fn add_amounts(&self, picture: &mut Picture) {
        let y = self.height();
        picture.line(SCALE_WIDTH as f64, self.size.width as f64 - 1.0, y, Stroke::Thin);
        let mut free = 0;
        for (index, stop) in self.stops.visible().iter().enumerate() {
            let x = self.column(index);
            let is_due = x >= free && (&stop.first % 5_u8 == 0 || x >= free + 6 * self.pitch);
            let label = fit::tail(&stop.first.to_string(), 9);
            let end = x + label.chars().count();
            if is_due && end <= self.size.width {
                free = end + 2;
                picture.text(x, y + 1, label, Ink::Faint);
                picture.dot(x as f64, y, Dot::Tick);
            }
        }
    }
}
