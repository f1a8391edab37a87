//! The bars near the selected k: the minimal cost, with greedy's excess on top.

use unicode_width::UnicodeWidthStr;

use super::bar::Bar;
use super::scale::{CostScale, LABEL_DIGITS, Measure};
use super::zoom::Zoom;
use crate::algorithm::{Answer, Direction, Natural, Stretch};
use crate::notation::unit::CoinSystem;
use crate::tui::panes::pane::Medium;
use crate::tui::panes::walk::{self, Stops};
use crate::tui::state::Scene;
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::picture::{Area, Click, Dot, Ink, Paint, Picture, Sample, Stroke};

/// The axis with its marks, and the values of k.
const AXIS_HEIGHT: usize = 2;

/// The labels of the upright axis, and the axis.
pub const SCALE_WIDTH: usize = LABEL_DIGITS + 1;

/// A label of the level axis keeps this much of its end, besides the width of a column's span.
const LABEL_TAIL: usize = 8;
const WIDEST_LABEL: usize = 24;

/// The rows that an excess takes at least, so that it shows on paper too.
const THINNEST_EXCESS: f64 = 0.2;

#[derive(Default)]
pub struct Bars {
    zoom: Zoom,
    pub stops: Stops,
    size: Size,
    /// The columns from one bar to the next.
    pitch: usize,
    /// A gap has none.
    all: Vec<Answer<Option<Bar>>>,
    /// That of k itself, which its column may not show.
    selected: Option<Answer<Option<Bar>>>,
    scale: CostScale,
}

fn known(bar: &Answer<Option<Bar>>) -> Option<&Bar> {
    bar.as_ref().ok()?.as_ref()
}

impl Bars {
    pub fn fetch(&mut self, scene: &Scene, size: Size) {
        let k = scene.k();
        let work = &scene.work;
        let zoom = Zoom(scene.chart_zoom);
        let width = size.width.saturating_sub(SCALE_WIDTH);
        self.size = size;
        self.pitch = (width / 40).clamp(2, 3);
        self.zoom = zoom;
        if zoom.is_out() {
            let span = zoom.span();
            self.stops.follow(zoom.stretch_at(k), width / self.pitch, |stop, direction| {
                let first = direction.shifted(&stop.first, &span)?;
                Some(Stretch { last: &first + &span - 1_u8, first })
            });
        } else {
            self.stops.follow(walk::stop_at(k, work), width / self.pitch, |stop, direction| {
                walk::stop_beside(stop, direction, work)
            });
        }
        let ask = |first: &Natural, last: &Natural| {
            let stretch = Stretch { first: first.clone(), last: last.clone() };
            let shows_excess =
                scene.shows_verdict() || first == last && scene.shows_outcome_at(first);
            work.ask((stretch, shows_excess), |semigroup, (stretch, shows_excess), budget| {
                Bar::of(semigroup, stretch, *shows_excess, budget)
            })
        };
        self.selected = Some(ask(k, k));
        // A folded run holds only gaps, so its first amount speaks for it.
        let bar = |Stretch { first, last }: &Stretch| {
            ask(first, if zoom.is_out() { last } else { first })
        };
        self.all = self.stops.visible().iter().map(bar).collect();
        let bars: Vec<&Bar> = self.all.iter().filter_map(known).collect();
        self.scale = CostScale::new(&bars, self.height(), scene.shows_verdict());
    }

    pub fn selected(&self) -> Option<&Answer<Option<Bar>>> {
        self.selected.as_ref()
    }

    /// The column of the bar that spans `amount`, or the side on which it is out of sight.
    pub fn column_of(&self, amount: &Natural) -> Result<usize, Direction> {
        let stops = self.stops.visible();
        let side = if *amount < stops[0].first { Direction::Backward } else { Direction::Forward };
        let index = stops.iter().position(|stop| stop.contains(amount)).ok_or(side)?;
        Ok(self.column(index))
    }

    pub fn measure(&self) -> Measure {
        self.scale.measure
    }

    /// What each column in sight shows.
    pub fn amounts(&self) -> impl Iterator<Item = &Natural> {
        let columns = self.stops.visible().iter().zip(&self.all);
        columns.map(|(stop, bar)| known(bar).map_or(&stop.first, |bar| &bar.k))
    }

    /// What the column next to the selected one shows.
    pub fn amount_beside(&self, direction: Direction) -> Option<Natural> {
        let place = match direction {
            Direction::Forward => self.stops.place() + 1,
            Direction::Backward => self.stops.place().checked_sub(1)?,
        };
        self.amounts().nth(place).cloned().or_else(|| self.stops.away(direction, 1))
    }

    pub fn picture(&self, scene: &Scene, medium: Medium) -> Picture {
        let set = scene.coins();
        let axis = self.height();
        // On paper the axis is a line through the middle of its row, and the bars stand on that.
        let foot = match medium {
            Medium::Screen => axis as f64,
            Medium::Paper => axis as f64 + 0.5,
        };
        let mut picture = Picture::default();
        self.add_costs(&mut picture);
        self.add_amounts(set, &mut picture);
        for (index, bar) in self.all.iter().enumerate() {
            let x = self.column(index);
            match bar {
                Ok(Some(bar)) => self.add_bar(bar, x, foot, &mut picture),
                Ok(None) => picture.dot(x as f64, axis, Dot::Gap),
                Err(_) => picture.dot(x as f64, axis, Dot::Unknown),
            }
        }
        for (index, k) in self.amounts().enumerate() {
            let column = Area::new(self.column(index), 0, self.pitch, self.size.height);
            picture.button(column, Click::Select(k.clone()));
        }
        if medium == Medium::Screen {
            picture.text(self.column(self.stops.place()), axis, "▲", Ink::Strong);
        }
        self.add_legend(scene.shows_verdict(), &mut picture);
        picture
    }

    fn height(&self) -> usize {
        self.size.height.saturating_sub(AXIS_HEIGHT)
    }

    fn column(&self, index: usize) -> usize {
        SCALE_WIDTH + index * self.pitch
    }

    fn add_bar(&self, bar: &Bar, x: usize, foot: f64, picture: &mut Picture) {
        let column = Area::new(x, 0, self.pitch - 1, 0);
        let level = |coins: &Natural| (foot - self.scale.rows(coins)).max(0.0);
        match (self.scale.measure, &bar.excess) {
            (Measure::Cost, excess) => {
                let top = level(&bar.greedy_cost);
                let paint = if excess.is_ok() { Paint::Muted } else { Paint::Unknown };
                picture.patch(column.down(top, foot), paint);
                if !bar.waste().is_zero() {
                    let bottom = level(&bar.minimal_cost()).max(top + THINNEST_EXCESS).min(foot);
                    picture.patch(column.down(top, bottom), Paint::Losing);
                }
            }
            (Measure::Excess, Err(_)) => picture.dot(x as f64, self.height(), Dot::Unknown),
            (Measure::Excess, Ok(excess)) if excess.is_zero() => {
                picture.dot(x as f64, self.height(), Dot::Payable)
            }
            (Measure::Excess, Ok(excess)) => {
                let top = level(excess).min(foot - THINNEST_EXCESS);
                picture.patch(column.down(top, foot), Paint::Losing);
            }
        }
    }

    fn add_legend(&self, shows_excess: bool, picture: &mut Picture) {
        if shows_excess || picture.has(Sample::Patch(Paint::Losing)) {
            picture.explain(Sample::Patch(Paint::Losing), "greedy's excess");
        }
        match self.scale.measure {
            _ if !shows_excess => picture.explain(Sample::Patch(Paint::Muted), "greedy's coins"),
            Measure::Cost => picture.explain(Sample::Patch(Paint::Muted), "minimal"),
            Measure::Excess => picture.explain(Sample::Dot(Dot::Payable), "no excess"),
        }
        let has_runs = self.stops.visible().iter().any(|stop| stop.first != stop.last);
        let gaps = match (self.zoom.is_out(), has_runs) {
            (true, _) => "only gaps",
            (false, true) => "a gap, or a long run of them",
            (false, false) => "a gap",
        };
        picture.explain_if_drawn(Sample::Dot(Dot::Gap), gaps);
        if picture.has(Sample::Dot(Dot::Unknown)) || picture.has(Sample::Patch(Paint::Unknown)) {
            picture.explain(Sample::Dot(Dot::Unknown), "not computed");
        }
    }

    /// The upright axis.
    fn add_costs(&self, picture: &mut Picture) {
        let height = self.height();
        let mut ticks = Vec::new();
        for row in 1..=height {
            if let Some(cost) = self.scale.label(row) {
                let label = fit::number(&cost, LABEL_DIGITS);
                picture.text_before(LABEL_DIGITS, height - row, label, Ink::Faint);
                ticks.push(height - row);
            }
        }
        picture.axis(LABEL_DIGITS, height, ticks);
        picture.text_before(LABEL_DIGITS, height, "0", Ink::Faint);
    }

    /// The level axis.
    fn add_amounts(&self, set: &CoinSystem, picture: &mut Picture) {
        let y = self.height();
        picture.line(SCALE_WIDTH as f64, self.size.width as f64 - 1.0, y, Stroke::Thin);
        let span = self.zoom.span();
        let tail = LABEL_TAIL + set.amount(&span).to_string().width();
        let round = span * 5_u8;
        let mut free = 0;
        for (index, stop) in self.stops.visible().iter().enumerate() {
            let x = self.column(index);
            let is_round = (&stop.first % &round).is_zero();
            if x < free || !is_round && x < free.max(SCALE_WIDTH) + 6 * self.pitch {
                continue;
            }
            let label = fit::tail(&set.amount(&stop.first).to_string(), tail);
            let label = fit::number(&label, WIDEST_LABEL);
            let end = x + label.width();
            if end <= self.size.width {
                free = end + 2;
                picture.text(x, y + 1, label, Ink::Faint);
                picture.dot(x as f64, y, Dot::Tick);
            }
        }
    }
}
