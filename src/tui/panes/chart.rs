//! Greedy and minimal cost against k, above the description of all counterexamples.

use std::sync::Arc;

use ratatui::style::Style;

use super::pane::{Context, Pane, Reaction};
use super::walk::{Stops, Walk};
use crate::algorithm::number::{difference, ratio};
use crate::algorithm::{Answer, Direction, Effort, Natural, Solver, Stretch};
use crate::notation::{phrases, write};
use crate::tui::action::{Action, Motion};
use crate::tui::draw::canvas::{Canvas, Point, Size};
use crate::tui::draw::fit;
use crate::tui::draw::frame::{Frame, legend};
use crate::tui::figure::{Anchor, Area, CHARACTER, Figure};
use crate::tui::keys::{HORIZONTAL, Hint, hint};
use crate::tui::layout::{Needs, Rank, Want};
use crate::tui::report::Report;
use crate::tui::scene::Scene;
use crate::tui::theme::{Theme, mark, paper};
use crate::tui::work::Memo;

/// The axis with its marks, and the values of k.
const AXIS_HEIGHT: usize = 2;
const DESCRIPTION_HEIGHT: usize = 4;

/// Room for a cost of seven digits, and the axis.
const SCALE_WIDTH: usize = 8;

#[derive(Default)]
pub struct Chart {
    /// Beside other panes it comes without the description.
    is_extra: bool,
    walk: Walk,
    stops: Stops,
    /// The columns from one bar to the next.
    pitch: usize,
    bars: Vec<Arc<Answer<Option<Bar>>>>,
    description: Option<Arc<String>>,
    costs: Memo<Natural, Answer<Option<Bar>>>,
    descriptions: Memo<Natural, String>,
}

struct Bar {
    greedy_cost: Natural,
    excess: Answer<Natural>,
}

impl Bar {
    fn at(solver: &Solver, k: &Natural, effort: &Effort) -> Answer<Option<Self>> {
        Ok(solver
            .greedy_cost(k, effort)?
            .map(|greedy_cost| Self { greedy_cost, excess: solver.excess(k, effort) }))
    }

    fn minimal_cost(&self) -> Natural {
        self.excess.as_ref().map_or(self.greedy_cost.clone(), |excess| &self.greedy_cost - excess)
    }
}

/// How costs become rows. Either a coin takes several rows, or a row takes several coins.
struct Scale {
    /// The cost at the foot of the bars.
    base: Natural,
    rows_a_coin: usize,
    coins_a_row: Natural,
}

impl Scale {
    fn new<'a>(bars: impl Iterator<Item = &'a Bar> + Clone, height: usize) -> Self {
        let most = bars.clone().map(|bar| &bar.greedy_cost).max().cloned().unwrap_or_default();
        let least = bars.map(Bar::minimal_cost).min().unwrap_or_default();
        let starts_at_zero = most <= height.into() || least <= &most / 4_u8;
        let base = if starts_at_zero { Natural::ZERO } else { least - 1_u8 };
        let span = (most - &base).max(Natural::ONE);
        let rows_a_coin = (height / &span).clamp(1, 4);
        Self { base, rows_a_coin, coins_a_row: (span - 1_u8) / height.max(1) + 1_u8 }
    }

    fn rows(&self, cost: &Natural) -> usize {
        let above = difference(cost, &self.base).unwrap_or_default();
        usize::try_from((above + &self.coins_a_row - 1_u8) / &self.coins_a_row).unwrap_or(0)
            * self.rows_a_coin
    }

    /// The cost at the top of `row`, counted from 1, if that is a whole number.
    fn label(&self, row: usize) -> Option<Natural> {
        row.is_multiple_of(self.rows_a_coin)
            .then(|| &self.base + row / self.rows_a_coin * &self.coins_a_row)
    }
}

fn describe(solver: &Solver, residue: &Natural, effort: &Effort) -> String {
    const LISTED: usize = 8;
    let failures = match solver.failures(effort) {
        Ok(failures) => failures,
        Err(unknown) => return format!("The description of all counterexamples is {unknown}."),
    };
    let starts = failures.starts();
    let modulus = failures.modulus();
    let which = match starts.len() {
        ..=LISTED => phrases::listed(starts),
        many => format!(
            "{} and {} more",
            phrases::joined(&starts[..LISTED / 2], ", "),
            many - LISTED / 2
        ),
    };
    let class = match failures.start_in_class(residue % modulus) {
        Some(start) => format!("fails from {start} on"),
        None => "never fails".into(),
    };
    format!(
        "The counterexamples are {which}, {}.\nTheir density is {}, and the worst excess is {}. The class {residue} mod {modulus} {class}.",
        phrases::plus_multiples(starts, modulus),
        failures.density(),
        failures.worst_excess(),
    )
}

impl Chart {
    pub fn extra() -> Self {
        Self { is_extra: true, ..Self::default() }
    }

    fn known_bars(&self) -> impl Iterator<Item = (usize, &Bar)> + Clone {
        self.bars
            .iter()
            .enumerate()
            .filter_map(|(index, bar)| Some((index, bar.as_ref().as_ref().ok()?.as_ref()?)))
    }

    fn draw_bars(&self, scale: &Scale, height: usize, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        for row in 1..=height {
            let label = scale.label(row).map(|cost| fit::number(&cost, SCALE_WIDTH - 1));
            canvas.put_before(
                SCALE_WIDTH - 1,
                height - row,
                label.as_deref().unwrap_or(""),
                theme.faint,
            );
            canvas.put(
                SCALE_WIDTH - 1,
                height - row,
                if label.is_some() { "┤" } else { "│" },
                theme.line,
            );
        }
        for (index, bar) in self.known_bars() {
            let top = scale.rows(&bar.greedy_cost).min(height);
            // However coarse the scale is, an excess keeps a row of its own.
            let minimal_top = scale.rows(&bar.minimal_cost()).min(top.saturating_sub(1));
            for row in 1..=top {
                let (glyph, style) = match &bar.excess {
                    Err(_) => (mark::UNKNOWN, theme.faint),
                    Ok(excess) if !excess.is_zero() && row > minimal_top => {
                        (mark::SOLID, Theme::ink_of(theme.losing_fill))
                    }
                    Ok(_) if index == self.stops.place() => (mark::SHADED, Style::new()),
                    Ok(_) => (mark::SHADED, theme.muted),
                };
                canvas.fill(
                    SCALE_WIDTH + index * self.pitch,
                    height - row,
                    (self.pitch - 1).max(1),
                    glyph,
                    style,
                );
            }
        }
    }

    fn draw_axis(&self, scale: &Scale, y: usize, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        canvas.fill(SCALE_WIDTH, y, usize::MAX, "─", theme.line);
        if scale.base.is_zero() {
            canvas.put_before(SCALE_WIDTH - 1, y, "0", theme.faint);
            canvas.put(SCALE_WIDTH - 1, y, "└", theme.line);
        } else {
            canvas.put_before(SCALE_WIDTH, y, mark::BREAK, theme.strong);
        }
        let mut free = 0;
        for (index, (stop, bar)) in self.stops.visible().iter().zip(&self.bars).enumerate() {
            let x = SCALE_WIDTH + index * self.pitch;
            let is_labelled = x >= free && (&stop.first % 5_u8 == 0 || x >= free + 6 * self.pitch);
            let label = if is_labelled {
                fit::tail(&stop.first.to_string(), 9).into()
            } else {
                String::new()
            };
            if is_labelled && x + label.len() <= canvas.width() {
                free = canvas.put(x, y + 1, &label, theme.faint) + 2;
                canvas.put(x, y, "┬", theme.line);
            }
            match &**bar {
                _ if index == self.stops.place() => canvas.fill(x, y, 1, "▲", theme.strong),
                Ok(None) => canvas.fill(x, y, 1, mark::GAP, theme.faint),
                Err(_) => canvas.fill(x, y, 1, mark::UNKNOWN, theme.faint),
                Ok(Some(_)) => {}
            }
        }
    }

    fn status(&self, k: &Natural) -> String {
        match self.bars.get(self.stops.place()).map(|bar| &**bar) {
            Some(Ok(None)) => format!("{k} is a gap"),
            Some(Ok(Some(bar))) if bar.excess.is_ok() => {
                format!("k = {k}: greedy {}, minimal {}", bar.greedy_cost, bar.minimal_cost())
            }
            Some(Ok(Some(bar))) => format!("k = {k}: greedy {}", bar.greedy_cost),
            _ => format!("k = {k}"),
        }
    }
}

impl Pane for Chart {
    fn needs(&self, _: &Scene, _: Size) -> Needs {
        match self.is_extra {
            true => Needs {
                width: Want { least: 70, ample: 70, stretch: 0 },
                rank: Rank::Extra,
                ..Needs::default()
            },
            false => Needs::default(),
        }
    }

    fn fetch(&mut self, Context { scene, size, work, .. }: Context<'_>) {
        let width = size.width.saturating_sub(SCALE_WIDTH);
        self.pitch = (width / 40).clamp(2, 3);
        let here = self.walk.stop_at(scene.k(), work);
        self.stops.follow(here, width / self.pitch, |stop, direction| {
            self.walk.stop_beside(stop, direction, work)
        });
        let bar = |stop: &Stretch| {
            work.ask(&self.costs, stop.first.clone(), |solver, k, effort| {
                Bar::at(solver, k, effort)
            })
        };
        self.bars = self.stops.visible().iter().map(bar).collect();
        self.description = match &*scene.facts.first_failure {
            _ if self.is_extra || size.height < 12 => None,
            Ok(None) => {
                Some(format!("There are no counterexamples. {}", scene.why_greedy()).into())
            }
            _ => Some(work.ask(
                &self.descriptions,
                scene.k() % scene.coins().largest(),
                |solver, residue, effort| describe(solver, residue, effort),
            )),
        };
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let target = match action {
            Action::Move(Motion::Across(direction) | Motion::Line(direction)) => {
                self.stops.away(direction, 1)
            }
            Action::Move(Motion::Page(direction)) => self.stops.away(direction, self.bars.len()),
            Action::Move(Motion::Edge(direction)) => {
                scene.move_to_edge(direction);
                None
            }
            _ => return Reaction::Ignored,
        };
        target.into_iter().for_each(|k| scene.select(k));
        Reaction::Done
    }

    fn click(&mut self, at: Point, scene: &mut Scene) {
        let index = at.x.checked_sub(SCALE_WIDTH).and_then(|x| x.checked_div(self.pitch));
        if let Some(stop) = index.and_then(|index| self.stops.visible().get(index)) {
            scene.select(stop.first.clone());
        }
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let theme = canvas.theme;
        let below = AXIS_HEIGHT + self.description.as_ref().map_or(0, |_| DESCRIPTION_HEIGHT);
        let height = canvas.height().saturating_sub(below);
        let scale = Scale::new(self.known_bars().map(|(_, bar)| bar), height);
        self.draw_bars(&scale, height, canvas);
        self.draw_axis(&scale, height, canvas);
        if let Some(description) = &self.description {
            canvas.inset(1, height + AXIS_HEIGHT + 1).paragraph(0, description, Style::new());
        }
        let marks = [
            Some(legend(mark::SOLID, Theme::ink_of(theme.losing_fill), "greedy's excess")),
            Some(legend(mark::SHADED, theme.muted, "minimal")),
            (!scale.base.is_zero()).then(|| {
                legend(
                    mark::BREAK,
                    theme.strong,
                    &format!("bars start at {}", fit::number(&scale.base, 11)),
                )
            }),
            Some(legend(mark::GAP, theme.faint, "gaps")),
        ];
        Frame {
            title: "Coins used".into(),
            status: self.status(scene.k()),
            legend: marks.into_iter().flatten().collect(),
        }
    }

    fn figure(&self, scene: &Scene) -> Option<Figure> {
        const HEIGHT: f64 = 260.0;
        let mut figure = Figure::new("the chart", scene);
        let base = Scale::new(self.known_bars().map(|(_, bar)| bar), 12).base;
        let span =
            (self.known_bars().map(|(_, bar)| &bar.greedy_cost).max()? - &base).max(Natural::ONE);
        let width = (720.0 / self.bars.len() as f64).clamp(10.0, 30.0);
        let y = |cost: &Natural| -ratio(&(cost - &base), &span) * HEIGHT;
        let step = (&span - 1_u8) / 12_u8 + 1_u8;
        let end = width * self.bars.len() as f64;
        for cost in
            (0..=12_u8).map(|tick| &base + &step * tick).take_while(|cost| cost - &base <= span)
        {
            figure.line(
                [0.0, y(&cost)],
                [end, y(&cost)],
                if cost == base { paper::FAINT } else { paper::TILE },
            );
            figure.text([-8.0, y(&cost)], Anchor::End, &fit::number(&cost, 15), paper::FAINT);
        }
        let mut free = f64::MIN;
        for (index, (stop, bar)) in self.stops.visible().iter().zip(&self.bars).enumerate() {
            let x = index as f64 * width;
            let label = fit::tail(&stop.first.to_string(), 9).into_owned();
            let part = |top: f64, bottom: f64| Area {
                x: x + width * 0.15,
                y: top,
                width: width * 0.7,
                height: bottom - top,
            };
            match &**bar {
                Ok(Some(bar)) => {
                    figure.patch(
                        part(y(&bar.greedy_cost), 0.0),
                        if bar.excess.is_ok() { paper::MUTED } else { paper::UNKNOWN },
                    );
                    figure.patch(part(y(&bar.greedy_cost), y(&bar.minimal_cost())), paper::LOSING);
                }
                gap => figure.dot(
                    [x + width / 2.0, 0.0],
                    3.5,
                    if gap.is_ok() { paper::WHITE } else { paper::UNKNOWN },
                    paper::INK,
                ),
            }
            if x + width / 2.0 - label.len() as f64 * CHARACTER / 2.0 > free {
                free = figure.text([x + width / 2.0, 16.0], Anchor::Middle, &label, paper::FAINT)
                    + 6.0;
            }
        }
        figure.text([end + 10.0, 0.0], Anchor::Start, "k", paper::INK);
        figure.text([-8.0, -HEIGHT - 22.0], Anchor::End, "coins", paper::INK);
        figure.legend(&[
            (paper::MUTED, "a minimal payment"),
            (paper::LOSING, "greedy's excess"),
            (paper::WHITE, "gaps"),
        ]);
        if !base.is_zero() {
            figure.note(&format!("The bars start at {base}, not at 0."));
        }
        Some(figure)
    }

    fn hints(&self) -> Vec<Hint> {
        vec![hint(HORIZONTAL, "k"), hint(&[Action::Seek(Direction::Up)], "next failure")]
    }

    fn reports(&self, _: &Scene) -> Vec<Report> {
        let amounts: Vec<Natural> =
            self.stops.visible().iter().map(|stop| stop.first.clone()).collect();
        let rows = Report::new("the costs in the chart", move |job| {
            write::table::write(job.page, job.solver, amounts.iter().cloned(), job.effort)
        });
        vec![rows]
    }
}
