//! The table of k: greedy beside minimal.
//!
//! ```text
//!  counts:  k   a₁ a₂ a₃ Σ   a₁ a₂ a₃ Σ  +3  ■■■■■■■
//!  sums:    k   6×3 + 10 Σ   4×7      Σ  +3
//!  costs:   k            Σ            Σ  +3      and under it the selected row in full
//! ```

mod row;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Margin;

use self::row::{Compared, Detail};
use super::pane::{Context, Needs, Pane};
use super::report::Report;
use super::walk::{self, Stops};
use crate::algorithm::{Direction, Natural, Stretch};
use crate::notation::phrases::LONGEST_VECTOR;
use crate::notation::unit::Unit;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Control, Motion, Reaction};
use crate::tui::state::keys::{Hint, VERTICAL, hint};
use crate::tui::widgets::coins;
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::{Size, rows, span};
use crate::tui::widgets::phrase::{self, Phrase};
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::table::Table;
use crate::tui::widgets::theme::mark;
use ratatui::layout::Rect;

const HEADING_HEIGHT: usize = 2;

#[derive(Default)]
pub struct Comparisons {
    stops: Stops,
}

/// The selected k has its row all the same.
fn lists_counterexamples(scene: &Scene) -> bool {
    scene.place.view.only_counterexamples && !scene.facts.is_greedy()
}

fn hints(scene: &Scene) -> Vec<Hint> {
    let first = match scene.place.view.only_counterexamples {
        true => hint(&[Action::OnlyCounterexamples], "every k"),
        false => hint(&[Action::Stepper(Control::Play)], "play"),
    };
    vec![first, hint(VERTICAL, "k")]
}

fn legend(scene: &Scene, explains_sum: bool) -> Vec<Phrase> {
    let range = scene.facts.critical_range();
    let word = scene.coins().unit.as_ref().and_then(Unit::word);
    let has_failures = row::has_two_sides(scene) && scene.shows_outcome();
    [
        scene.follows_plain_greedy().then(|| Phrase::legend(mark::IN_A_HOLE, Ink::Losing, "stuck")),
        range.map(|_| Phrase::legend(mark::CRITICAL_RANGE, Ink::Range, "critical range")),
        has_failures.then(|| Phrase::legend(mark::WITNESS, Ink::Losing, "witness")),
        explains_sum.then(|| Phrase::legend("Σ", Ink::Strong, "coins used")),
        has_failures.then(|| Phrase::legend("+", Ink::Losing, "coins wasted")),
        word.map(|word| Phrase::faint(format!("in {word}"))),
    ]
    .into_iter()
    .flatten()
    .collect()
}

/// What stands in for the grid.
fn no_gaps(scene: &Scene) -> String {
    let smallest = scene.coins().coin(0);
    match scene.coins().stride() {
        Some(_) => format!("every multiple of {smallest} can be paid"),
        None => format!("with a coin {smallest}, there are no gaps"),
    }
}

impl Comparisons {
    fn follow(&mut self, scene: &Scene, length: usize) {
        let alone = |k: Natural| Stretch { first: k.clone(), last: k };
        if lists_counterexamples(scene) {
            self.stops.follow(alone(scene.k().clone()), length, |stop, direction| {
                scene.counterexample_beside(&stop.first, direction).ok().flatten().map(alone)
            });
        } else {
            let work = &scene.work;
            self.stops.follow(walk::stop_at(scene.k(), work), length, |stop, direction| {
                walk::stop_beside(stop, direction, work)
            });
        }
    }

    /// The amount that stands for each row in sight.
    fn amounts<'a>(&'a self, scene: &'a Scene) -> impl Iterator<Item = &'a Natural> {
        let stops = self.stops.visible().iter();
        stops.map(|stop| if stop.contains(scene.k()) { scene.k() } else { &stop.first })
    }
}

impl Pane for Comparisons {
    /// The width follows from the set and the length of k, so that it holds still while the rows scroll.
    fn needs(&self, scene: &Scene, body: Size) -> Option<Needs> {
        let set = scene.coins();
        let digits = (scene.k() / set.largest() + 10_u8).to_string().len();
        let counts = set.len().min(LONGEST_VECTOR) * (coins::widest_short_name(set).max(2) + 1);
        let width = scene.amount(scene.k()).short().len() + 2 * (counts + 2 * digits) + 10;
        Some(Needs { width: width.min(body.width * 3 / 4), ..Needs::default() })
    }

    fn content(&mut self, context: Context<'_>) -> Content {
        let Context { scene, area, theme, .. } = context;
        let title = match scene.place.view.only_counterexamples {
            true => "Counterexamples only",
            false if scene.follows_plain_greedy() => "Plain greedy vs minimal",
            false if scene.is_shown_greedy() => "Greedy is minimal",
            false => "Greedy vs minimal",
        };
        let mut content = Content { hints: hints(scene), ..Content::titled(title) };
        if scene.place.view.only_counterexamples && scene.facts.is_greedy() {
            return content.saying(context.padded(), "There are none: greedy never wastes a coin.");
        }
        if !scene.has_grid() {
            content.status = no_gaps(scene);
        }

        self.follow(scene, usize::from(area.height).saturating_sub(HEADING_HEIGHT));
        let entry = |(stop, k): (&Stretch, &Natural)| Compared {
            stop: stop.clone(),
            comparison: scene.row(k),
        };
        let entries: Vec<Compared> =
            self.stops.visible().iter().zip(self.amounts(scene)).map(entry).collect();
        let cost_heading = if area.width >= 56 { "coins".into() } else { theme.spell("Σ") };
        let table = |detail: Detail| {
            Some(Table {
                cursor: Some(self.stops.place()),
                ..row::table(&entries, detail, &cost_heading, scene)?
            })
        };
        // On a page each coin has a margin of its own.
        let margins = if context.is_paper() { 2 * scene.coins().len() } else { 0 };
        let fits = |table: &Table| table.needed_width(usize::MAX) + margins <= area.width.into();
        if let Some(table) = [Detail::Counts, Detail::Sums].into_iter().filter_map(table).find(fits)
        {
            content.table(area, table);
            content.legend = legend(scene, area.width < 56);
        } else if let Some(table) = table(Detail::Costs) {
            let in_full = entries[self.stops.place()].in_full(scene);
            let room = Rect { height: area.height.saturating_sub(2), ..context.padded() };
            let lines = phrase::lines(&in_full, room.into());
            let is_cut =
                lines.len() < in_full.len() || lines.iter().any(|line| line.text().contains('…'));
            if is_cut && !context.is_paper() {
                content.offer(Action::Confirm, "shows it in full");
            }
            let [above, below] = rows(area, [Fill(1), Length(span(lines.len()))]);
            content.table(above, table);
            content.legend.extend(legend(scene, false));
            content.text(below.inner(Margin::new(1, 0)), in_full);
        }
        content
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let Action::Move(motion) = action else { return Reaction::Ignored };
        let target = match motion {
            Motion::Across(_) => return Reaction::Ignored,
            Motion::Line(direction) if lists_counterexamples(scene) => {
                return scene.seek(direction);
            }
            Motion::Line(direction) => self.stops.away(direction, 1),
            Motion::Page(direction) => self.stops.away(direction, self.stops.visible().len()),
            Motion::Edge(Direction::Backward) if lists_counterexamples(scene) => {
                scene.facts.first_failure.clone().unwrap_or_default()
            }
            Motion::Edge(direction) => {
                scene.move_to_edge(direction);
                None
            }
        };
        if let Some(k) = target {
            scene.select(k);
        }
        Reaction::Done
    }

    fn reports(&self, scene: &Scene) -> Vec<Report> {
        let k = scene.k();
        vec![
            Report::rows(format!("the row of k = {}", scene.amount(k)), vec![k.clone()]),
            Report::rows("the rows of the table on screen", self.amounts(scene).cloned().collect()),
        ]
    }
}
