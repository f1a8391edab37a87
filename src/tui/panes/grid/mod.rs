//! The semigroup pane: the integers in one column for each residue.
//!
//! ```text
//!  numbers               or, when the modulus is too wide:   shape  │ numbers near k
//!  the gaps
//!  the Apéry set
//! ```

mod figure;
mod lists;
mod numbers;
mod shape;

use ratatui::text::Line;

use super::pane::{Context, Exports, Pane, Reaction};
use crate::algorithm::{Direction, Natural};
use crate::notation::{phrases, write};
use crate::tui::action::{Action, Motion};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::coins;
use crate::tui::draw::frame::{Frame, legend};
use crate::tui::draw::geometry::{Point, Size};
use crate::tui::keys::{HORIZONTAL, VERTICAL, hint};
use crate::tui::layout::{Needs, Want};
use crate::tui::picture::cells;
use crate::tui::report::Report;
use crate::tui::scene::Scene;
use crate::tui::theme::mark;
use lists::Lists;
use numbers::Numbers;
use shape::Shape;

#[derive(Default)]
pub struct Grid {
    numbers: Numbers,
    shape: Shape,
    lists: Lists,
    /// The shape takes the columns before this one.
    numbers_start: usize,
    /// The rows above the lists.
    picture_height: usize,
}

/// The width of every class side by side, unless that is hopeless.
fn whole_width(scene: &Scene, cell_width: usize) -> Option<usize> {
    u16::try_from(scene.modulus()).ok().map(|modulus| usize::from(modulus) * cell_width)
}

/// Says which coins are no minimal generators, if some are not.
fn redundancy(scene: &Scene) -> Option<String> {
    let set = scene.coins();
    let minimal = scene.facts.outline.minimal_generators.as_ref().ok()?;
    let sums = (0..set.len()).filter(|&index| minimal.binary_search(&set[index]).is_err());
    let names: Vec<String> = sums.take(3).map(|index| coins::name(set, index)).collect();
    match &names[..] {
        [] => None,
        [one] => Some(format!("{one} is a sum of others")),
        [one, other] => Some(format!("{one} and {other} are sums of others")),
        _ => Some(format!("{} coins are sums of others", set.len() - minimal.len())),
    }
}

impl Pane for Grid {
    fn needs(&self, scene: &Scene, body: Size) -> Needs {
        let whole = whole_width(scene, self.numbers.tight_cell_width).map(|width| width + 2);
        let width = match whole.filter(|&whole| whole + 24 <= body.width) {
            Some(whole) => Want { least: 26, ample: whole.max(34), stretch: 1 },
            // It has a use for all that the table can spare.
            None => Want {
                least: 26,
                ample: body.width.saturating_sub(30).min(body.width * 3 / 5),
                stretch: 6,
            },
        };
        Needs { width, ..Needs::default() }
    }

    fn fetch(&mut self, Context { scene, theme, size, work }: Context<'_>) {
        let list_height = match size.height {
            ..5 => 0,
            height => (height / 9).clamp(1, 3),
        };
        self.picture_height = size.height - 2 * list_height - usize::from(size.height >= 12);
        let anchor = scene.probe.as_ref().map_or(scene.k(), |probe| &probe.remainder);
        self.numbers.follow_rows(
            scene,
            anchor,
            Size { height: self.picture_height, ..size },
            theme.needs_marks(),
        );
        let cell_width = self.numbers.least_cell_width;
        let is_too_wide = whole_width(scene, cell_width)
            .is_none_or(|whole| whole > (2 * size.width).max(24 * cell_width));
        self.numbers_start = 0;
        if is_too_wide && size.width >= 20 && Shape::is_telling(scene) {
            let beside = (size.width / 3 / cell_width).max(1) * cell_width;
            self.numbers_start = size.width.saturating_sub(beside);
            let room =
                Size { width: self.numbers_start.saturating_sub(2), height: self.picture_height };
            work.last(|work| self.shape.fetch(scene, room, work));
        }
        self.numbers.fetch(scene, anchor, size.width - self.numbers_start, work);
        self.lists.fetch(scene, Size { height: list_height, ..size }, work);
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let modulus = scene.modulus().clone();
        match action {
            Action::Move(Motion::Across(direction)) => scene.move_k(direction, &Natural::ONE),
            Action::Move(Motion::Line(direction)) => scene.move_k(direction, &modulus),
            Action::Move(Motion::Page(direction)) => {
                let page = Natural::from(self.picture_height);
                let rows = if direction == Direction::Forward {
                    page
                } else {
                    page.min(scene.k() / &modulus)
                };
                scene.move_k(direction, &(rows * modulus));
            }
            Action::Move(Motion::Edge(direction)) => scene.move_to_edge(direction),
            Action::Click(at) => {
                let amount = match at.x.checked_sub(self.numbers_start) {
                    Some(x) => self.numbers.amount_at(Point { x, ..at }),
                    None => self.shape.amount_at(at, scene),
                };
                if let Some(k) = amount {
                    scene.select(k);
                }
            }
            _ => return Reaction::Ignored,
        }
        Reaction::Done
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let theme = canvas.theme;
        let mut marks: Vec<Line<'static>> = Vec::new();
        if self.numbers_start > 0 {
            let picture = self.shape.picture();
            self.shape.draw(
                &picture,
                &mut canvas.part(1, 0, self.numbers_start - 1, self.picture_height),
            );
            marks = cells::legend(&picture, theme);
            marks.extend(["gaps above".into(), "classes sorted across".into()]);
        } else if theme.needs_marks() {
            marks.extend([
                legend(mark::APERY, theme.strong, "Apéry"),
                legend(mark::FAILS, theme.losing, "fails"),
            ]);
            marks.push(legend(mark::APERY_AND_FAILS, theme.losing, "both"));
        } else if scene.marks_counterexamples() {
            marks.push(legend(mark::ONE_COIN, theme.losing, "greedy fails"));
        }
        marks.extend(scene.probe.as_ref().map(|_| legend("  ", theme.neutral_fill, "on trial")));
        self.numbers
            .draw(scene, &mut canvas.part(self.numbers_start, 0, usize::MAX, self.picture_height));
        self.lists.draw(canvas);
        marks.extend(
            self.numbers.has_unknown().then(|| legend(mark::UNKNOWN, theme.strong, "not computed")),
        );
        let mut status = format!("mod {}", scene.modulus());
        if let Some(columns) = self.numbers.columns(scene).filter(|_| self.numbers_start == 0) {
            let fuller = format!("{status}, columns {}", phrases::range(&columns, scene.coins()));
            status =
                Some(fuller).filter(|fuller| fuller.len() + 20 <= canvas.width()).unwrap_or(status);
        }
        marks.extend(redundancy(scene).map(Line::from));
        Frame {
            title: "What can be paid".into(),
            status,
            legend: marks,
            hints: vec![
                hint(HORIZONTAL, "k"),
                hint(VERTICAL, "along its class"),
                hint(&[Action::Modulus], "modulus"),
            ],
        }
    }

    fn exports(&self, scene: &Scene) -> Exports {
        let modulus = scene.modulus().clone();
        let lists = Report::new("the gaps and the Apéry set", move |job| {
            write::info::write(job.page, job.semigroup, &modulus, true, job.budget)
        });
        Exports { reports: vec![lists], figures: vec![figure::new()] }
    }
}
