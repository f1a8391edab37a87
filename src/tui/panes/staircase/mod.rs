//! The Apéry set as greedy pays it: a staircase, whose outer corners are what the rules give up.
//!
//! Three generators make an L. With more, it is the slice through the selected rule.

mod plot;
mod slice;

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin};

use self::plot::Plot;
use self::slice::Slice;
use super::pane::{Context, Pane};
use crate::algorithm::Answer;
use crate::notation::unit::Unit;
use crate::tui::panes::rules;
use crate::tui::state::action::Action;
use crate::tui::state::keys::{VERTICAL, hint};
use crate::tui::widgets::coins;
use crate::tui::widgets::content::{Content, inked};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::{Ink, Paint, Sample};
use crate::tui::widgets::theme::mark;

pub struct StaircasePane;

impl Pane for StaircasePane {
    fn content(&mut self, context: Context<'_>) -> Content {
        let scene = context.scene;
        let set = scene.coins();
        let mut content = Content::titled("The Apéry set, as greedy pays it");
        content.hints = vec![hint(VERTICAL, "rule"), hint(&[Action::Confirm], "watch it")];
        let Some(rule) = rules::selected(scene) else { return content };
        let answer = scene.work.ask(rule.give, |semigroup, selected, budget| {
            let rules = semigroup.rules(budget)?;
            budget.announce(30 * rules.len() as u64)?;
            Answer::Ok(Arc::new(Slice::through(selected, &rules, semigroup.coins())))
        });
        let Ok(slice) = answer.as_deref() else { return content };

        let area = context.padded();
        let has_words = area.width >= 74 && !context.is_paper();
        let beside = if has_words { (area.width / 4).clamp(22, 40) } else { 0 };
        let [left, right] = area.layout(&Layout::horizontal([Fill(1), Length(beside)]).spacing(1));
        let plot = Plot::new(slice, set, left.into(), context.medium);
        let mut picture = plot.picture();
        if context.is_paper() {
            picture.explain(Sample::Tile(Paint::Stair), "Apéry set");
            picture.explain(Sample::Tile(Paint::Winning), "an exchange");
            picture.explain(Sample::Tile(Paint::Losing), "one that takes more coins");
        }
        if !plot.is_to_scale() {
            picture.note("not to scale");
        }
        if let Some(word) = set.unit.as_ref().and_then(Unit::word) {
            picture.note(format!("worths in {word}"));
        }
        if slice.corners.iter().any(|corner| corner.is_rule && corner.lengthens) {
            content.legend.push(Phrase::legend(mark::FAILS, Ink::Losing, "takes more coins"));
        }
        content.picture(left, picture);
        let tiles = format!("One tile for each remainder mod {}.", coins::name(set, set.len() - 1));
        let corners = "Each corner just outside the shape is an exchange.";
        content.text(right.inner(Margin::new(0, 1)), inked([&tiles, "", corners], Ink::Faint));
        content.status = slice.name(set);
        content
    }
}
