//! Greedy and minimal cost against k, above the description of all counterexamples.

mod bar;
mod bars;
mod bracket;
mod description;
mod scale;
mod zoom;

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Margin;

use self::bars::Bars;
use self::scale::Measure;
use self::zoom::Zoom;
use super::pane::{Context, Needs, Pane, Priority};
use super::report::Report;
use crate::algorithm::Direction;
use crate::notation::phrases;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion, Reaction};
use crate::tui::state::keys::{HORIZONTAL, hint};
use crate::tui::widgets::content::{Content, inked};
use crate::tui::widgets::geometry::{Size, rows};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;

const DESCRIPTION_HEIGHT: u16 = 4;

/// At the widest zoom, no more columns than this reach from 0 to the end of the critical range.
const COLUMNS_TO_THE_HORIZON: u8 = 10;

#[derive(Default)]
pub struct Chart {
    /// Beside other panes it comes without the description.
    is_beside_others: bool,
    bars: Bars,
}

impl Chart {
    pub fn beside_others() -> Self {
        Self { is_beside_others: true, ..Self::default() }
    }

    fn status(&self, scene: &Scene) -> String {
        let k = scene.amount(scene.k());
        match self.bars.selected() {
            Some(Ok(None)) => format!("{k} is a gap"),
            Some(Ok(Some(bar))) => {
                let greedy = format!("k = {k}: greedy {}", phrases::coins(&bar.greedy_cost));
                match bar.excess {
                    Ok(_) if scene.shows_outcome() => {
                        format!("{greedy}, minimal {}", phrases::coins(bar.minimal_cost()))
                    }
                    _ => greedy,
                }
            }
            _ => format!("k = {k}"),
        }
    }
}

fn change_zoom(direction: Direction, scene: &mut Scene) {
    let zoom = Zoom(scene.chart_zoom);
    let horizon = scene.facts.horizon.clone().unwrap_or(scene.k().clone());
    let widest = (horizon / COLUMNS_TO_THE_HORIZON).max(scene.coins().largest().clone());
    match direction {
        Direction::Forward if zoom.is_out() => scene.chart_zoom -= 1,
        Direction::Forward => scene.say("Each bar is one amount already."),
        Direction::Backward if zoom.span() < widest => scene.chart_zoom += 1,
        Direction::Backward => scene.say("The chart zooms out no further."),
    }
}

fn description(scene: &Scene) -> Vec<Phrase> {
    if !scene.shows_verdict() {
        return vec!["Each bar is greedy's number of coins. Could any be lower?".into()];
    }
    if scene.facts.is_greedy() {
        return vec![description::NONE.into()];
    }
    let subject = Arc::clone(&scene.place.subject);
    let text =
        scene.work.ask(scene.k() % scene.coins().largest(), move |semigroup, residue, budget| {
            description::describe(semigroup, subject.set.system(), residue, budget)
        });
    let lead = end_of_range(scene).map(Phrase::strong);
    lead.into_iter().chain(inked(text.lines(), Ink::Plain)).collect()
}

/// A first failure at either end of the critical range shows that this end cannot be moved.
fn end_of_range(scene: &Scene) -> Option<String> {
    let range = scene.facts.critical_range()?;
    let (first, end) = match scene.failing_end()? {
        Direction::Backward => (&range.first, "start"),
        Direction::Forward => (&range.last, "end"),
    };
    let first = scene.amount(first);
    Some(format!("The first failure, {first}, is the very {end} of the critical range."))
}

impl Pane for Chart {
    fn needs(&self, _: &Scene, _: Size) -> Option<Needs> {
        Some(Needs {
            width: 66,
            priority: if self.is_beside_others { Priority::Extra } else { Priority::Usual },
            ..Needs::default()
        })
    }

    fn content(&mut self, context: Context<'_>) -> Content {
        const ZOOM: &[Action] =
            &[Action::ZoomChart(Direction::Backward), Action::ZoomChart(Direction::Forward)];
        let Context { scene, area, medium, .. } = context;
        let zoom = Zoom(scene.chart_zoom);
        let is_described = !self.is_beside_others && area.height >= 12;
        let words = if is_described { DESCRIPTION_HEIGHT } else { 0 };
        let [above, middle, below] =
            rows(area, [Length(zoom.is_out().into()), Fill(1), Length(words)]);
        let Size { width, height } = middle.into();
        let for_bracket = scene.facts.critical_range().map_or(0, |_| bracket::HEIGHT);
        let height = height.saturating_sub(for_bracket);
        self.bars.fetch(scene, Size { width, height });

        let mut picture = self.bars.picture(scene, medium);
        bracket::add(&self.bars, scene, width, height, &mut picture);
        let title = match self.bars.measure() {
            Measure::Cost => "Coins used",
            Measure::Excess => {
                picture.note("the costs are too large to draw");
                "Coins wasted"
            }
        };
        let mut content = Content { status: self.status(scene), ..Content::titled(title) };
        if zoom.is_out() && context.is_paper() {
            picture.note(zoom.caption(scene));
        } else if zoom.is_out() {
            content.text(above.inner(Margin::new(1, 0)), vec![Phrase::faint(zoom.caption(scene))]);
        }
        content.picture(middle, picture);
        if is_described {
            content.text(below.inner(Margin::new(1, 0)), description(scene));
        }
        content.hints = vec![hint(HORIZONTAL, "k")];
        let seek = hint(&[Action::Seek(Direction::Forward)], "next failure");
        content.hints.extend(scene.shows_verdict().then_some(seek));
        content.hints.extend((!self.is_beside_others).then_some(hint(ZOOM, "zoom")));
        content
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let stops = &self.bars.stops;
        let target = match action {
            Action::Move(Motion::Across(direction) | Motion::Line(direction)) => {
                self.bars.amount_beside(direction)
            }
            Action::Move(Motion::Page(direction)) => stops.away(direction, stops.visible().len()),
            Action::Move(Motion::Edge(direction)) => {
                scene.move_to_edge(direction);
                None
            }
            Action::ZoomChart(direction) => {
                change_zoom(direction, scene);
                None
            }
            _ => return Reaction::Ignored,
        };
        if let Some(k) = target {
            scene.select(k);
        }
        Reaction::Done
    }

    fn reports(&self, _: &Scene) -> Vec<Report> {
        vec![Report::rows("the costs in the chart", self.bars.amounts().cloned().collect())]
    }
}
