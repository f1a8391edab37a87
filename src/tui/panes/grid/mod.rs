//! The semigroup pane: the amounts in one column for each residue, and under them the lists.

mod lists;
mod numbers;
mod plan;

use ratatui::layout::Constraint::{Fill, Length};

use self::numbers::Numbers;
use self::plan::GridPlan;
use super::pane::{Context, Needs, Pane};
use super::report::Report;
use super::stepper;
use crate::algorithm::{Direction, Extent, GapListing, Natural};
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion, Reaction};
use crate::tui::state::keys::{HORIZONTAL, hint};
use crate::tui::widgets::content::{Content, inked};
use crate::tui::widgets::geometry::{Size, rows, span};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::{Ink, Paint, Sample};
use crate::tui::widgets::{coins, fit};
use crate::write;

#[derive(Default)]
pub struct Grid {
    numbers: Numbers,

    plan: GridPlan,
}

/// Says which coins are no minimal generators, if some are not.
fn redundancy(scene: &Scene) -> Option<String> {
    let set = scene.coins();
    let minimal = scene.facts.summary.minimal_generators.as_ref().ok()?;
    if minimal.len() == set.len() {
        return None;
    }
    let mut next_minimal = minimal.iter().peekable();
    let sums = (0..set.len()).filter(|&index| next_minimal.next_if_eq(&&set[index]).is_none());
    let names: Vec<String> = sums.take(3).map(|index| coins::name(set, index)).collect();
    match &names[..] {
        [] => None,
        [one] => Some(format!("the coin {one} is a sum of others")),
        [one, other] => Some(format!("the coins {one} and {other} are sums of others")),
        _ => Some(format!("{} coins are sums of others", set.len() - minimal.len())),
    }
}

fn extent_in_words(scene: &Scene) -> Vec<Phrase> {
    let sentence = |extent: &Extent| {
        let frobenius = scene.coins().amount(&extent.frobenius());
        format!("The largest gap is F = {frobenius}, and the number of gaps is {}.", extent.genus)
    };
    inked(scene.facts.extent().filter(|extent| !extent.genus.is_zero()).map(sentence), Ink::Plain)
}

impl Pane for Grid {
    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let modulus = self.plan.modulus.clone();
        match action {
            Action::Move(Motion::Across(direction)) => scene.move_k(direction, &Natural::ONE),
            Action::Move(Motion::Line(direction)) => scene.move_k(direction, &modulus),
            Action::Move(Motion::Page(direction)) => {
                let page = Natural::from(self.plan.height);
                let is_forward = direction == Direction::Forward;
                let rows = if is_forward { page } else { page.min(scene.k() / &modulus) };
                scene.move_k(direction, &(rows * modulus));
            }
            Action::Move(Motion::Edge(direction)) => scene.move_to_edge(direction),

            _ => return Reaction::Ignored,
        }
        Reaction::Done
    }

    fn needs(&self, scene: &Scene, body: Size) -> Option<Needs> {
        let modulus = scene.modulus();
        let whole =
            modulus * Numbers::tight_width(scene, &(modulus * body.height / 3_u8), false) + 2_u8;
        let width = usize::try_from(whole).ok().filter(|&whole| whole + 36 <= body.width);
        scene.has_grid().then_some(Needs { width: width.unwrap_or(40).max(32), ..Needs::default() })
    }

    fn content(&mut self, context: Context<'_>) -> Content {
        let Context { scene, area, theme, .. } = context;
        let size = Size::from(area);
        let probe = stepper::probe(scene);
        let anchor = match &probe {
            _ if context.is_paper() => &Natural::ZERO,
            Some(probe) => probe.tested.as_ref().unwrap_or(&probe.remainder),
            None => scene.k(),
        };

        // The plan follows k alone, so that it holds still during a run.
        self.plan = if context.is_paper() {
            GridPlan::on_paper(scene, size.height)
        } else {
            GridPlan::new(scene, size, theme.needs_marks())
        };
        self.numbers.follow_rows(&self.plan, scene, anchor, size.width, theme.needs_marks());
        self.numbers.fetch(anchor, size.width, scene);
        let mut picture = self.numbers.picture(scene, probe.as_ref());
        let [above, below] = rows(area, [Length(span(self.plan.height)), Fill(1)]);
        let lists = lists::picture(scene, below.into()).filter(|_| !context.is_paper());

        let mut content = Content::titled("What can be paid");
        let rows = format!("rows of {}", scene.amount(scene.modulus()));
        match self.numbers.has_all_columns() {
            true => content.status = format!("in {rows}"),
            false => picture.note(fit::short_numbers(&format!("part of {rows}"), 9)),
        }
        if lists.is_none() {
            picture.explain(Sample::Tile(Paint::Gap), "gap");
        }
        if picture.has(Sample::Tile(Paint::Fails))
            || picture.has(Sample::Tile(Paint::AperyAndFails))
        {
            let failure =
                if scene.follows_plain_greedy() { "plain greedy is stuck" } else { "greedy fails" };
            picture.explain(Sample::Tile(Paint::Fails), failure);
        }
        if lists.is_none() || theme.needs_marks() {
            picture.explain(Sample::Tile(Paint::Apery), lists::apery_name(scene));
        }
        picture.explain_if_drawn(Sample::Tile(Paint::Unknown), "not computed");
        if let Some(stride) = scene.coins().stride() {
            picture.note(format!("multiples of {stride} only"));
        }
        content.legend.extend(redundancy(scene).map(Phrase::faint));
        content.picture(above, picture);
        if let Some(lists) = lists {
            content.picture(below, lists);
        }
        if context.is_paper() {
            content.text(below, extent_in_words(scene));
        }
        content.hints = vec![hint(HORIZONTAL, "k"), hint(&[Action::Modulus], "length of the rows")];
        content
    }

    fn reports(&self, scene: &Scene) -> Vec<Report> {
        let modulus = scene.modulus().clone();
        vec![Report::new("the gaps and the Apéry set", move |job| {
            write::info::write(job.page, GapListing::of(job.semigroup, &modulus, true, job.budget)?)
        })]
    }
}
