//! Greedy and minimal cost against k, above the description of all counterexamples.

mod bars;

use std::sync::Arc;

use ratatui::style::Style;

use super::pane::{Context, Exports, Pane, Reaction};
use super::walk::Stops;
use crate::algorithm::{Budget, Direction, Natural, NumericalSemigroup};
use crate::notation::{phrases, write};
use crate::tui::action::{Action, Motion};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::frame::Frame;
use crate::tui::draw::geometry::{Point, Size};
use crate::tui::figure::Figure;
use crate::tui::keys::{HORIZONTAL, hint};
use crate::tui::layout::{Needs, Rank, Want};
use crate::tui::picture::cells;
use crate::tui::report::Report;
use crate::tui::scene::Scene;
use crate::tui::work::Memo;
use bars::Bars;

const DESCRIPTION_HEIGHT: usize = 4;

/// Forty bars.
const FIGURE_SIZE: Size = Size { width: 8 + 40 * 2, height: 14 };

#[derive(Default)]
pub struct Chart {
    /// Beside other panes it comes without the description.
    is_beside_others: bool,
    bars: Bars,
    description: Option<Arc<String>>,
    descriptions: Memo<Natural, String>,
}

fn describe(semigroup: &NumericalSemigroup, residue: &Natural, budget: &Budget) -> String {
    const LISTED: usize = 8;
    let failures = match semigroup.failures(budget) {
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

fn figure() -> Figure {
    let mut bars = Bars::default();
    Figure::new("the chart", move |scene, work| {
        bars.stops = Stops::default();
        bars.fetch(scene.k(), FIGURE_SIZE, work);
        let mut picture = bars.picture();
        picture.note(format!("Coins against k, for the 40 places nearest to {}.", scene.k()));
        if bars.stops.visible().iter().any(|stop| stop.first != stop.last) {
            picture.note("Six or more gaps in a row take one place.");
        }
        Some(picture)
    })
}

impl Chart {
    pub fn beside_others() -> Self {
        Self { is_beside_others: true, ..Self::default() }
    }

    fn status(&self, k: &Natural) -> String {
        match self.bars.selected() {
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
        match self.is_beside_others {
            true => Needs {
                width: Want { least: 70, ample: 70, stretch: 3 },
                rank: Rank::Extra,
                ..Needs::default()
            },
            false => Needs::default(),
        }
    }

    fn fetch(&mut self, Context { scene, size, work, .. }: Context<'_>) {
        let has_description = !self.is_beside_others && size.height >= 12;
        let height = size.height - if has_description { DESCRIPTION_HEIGHT } else { 0 };
        self.bars.fetch(scene.k(), Size { height, ..size }, work);
        self.description = has_description.then(|| {
            if scene.facts.is_greedy() {
                return Arc::new(
                    "There are no counterexamples: every amount is paid with the fewest coins."
                        .into(),
                );
            }
            let residue = scene.k() % scene.coins().largest();
            work.ask(&self.descriptions, residue, |semigroup, residue, budget| {
                describe(semigroup, residue, budget)
            })
        });
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let stops = &self.bars.stops;
        let target = match action {
            Action::Move(Motion::Across(direction) | Motion::Line(direction)) => {
                stops.away(direction, 1)
            }
            Action::Move(Motion::Page(direction)) => stops.away(direction, stops.visible().len()),
            Action::Move(Motion::Edge(direction)) => {
                scene.move_to_edge(direction);
                None
            }
            Action::Click(point) => self.bars.amount_at(point.x),
            _ => return Reaction::Ignored,
        };
        if let Some(k) = target {
            scene.select(k);
        }
        Reaction::Done
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let theme = canvas.theme;
        let picture = self.bars.picture();
        cells::draw(&picture, canvas);
        let Point { x, y } = self.bars.foot();
        canvas.fill(x, y, 1, "▲", theme.strong);
        if let Some(description) = &self.description {
            let top = canvas.height() - DESCRIPTION_HEIGHT + 1;
            let sentences: Vec<String> = description.lines().map(String::from).collect();
            canvas.inset(1, top).sentences(&sentences, Style::new());
        }
        Frame {
            title: "Coins used".into(),
            status: self.status(scene.k()),
            legend: cells::legend(&picture, theme),
            hints: vec![
                hint(HORIZONTAL, "k"),
                hint(&[Action::Seek(Direction::Forward)], "next failure"),
            ],
        }
    }

    fn exports(&self, _: &Scene) -> Exports {
        let stops = self.bars.stops.visible();
        let amounts: Vec<Natural> = stops.iter().map(|stop| stop.first.clone()).collect();
        let rows = Report::new("the costs in the chart", move |job| {
            write::table::write(job.page, job.semigroup, amounts.iter().cloned(), job.budget)
        });
        Exports { reports: vec![rows], figures: vec![figure()] }
    }
}
