//! The factorization invariants, with a plain line on each.

use std::sync::Arc;

use ratatui::style::Style;

use super::pane::{Context, Exports, Pane};
use crate::algorithm::Answer;
use crate::notation::abridged;
use crate::notation::phrases;
use crate::notation::unit::CoinSystem;
use crate::notation::write::invariants::{self, Invariant, Value};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::fit;
use crate::tui::draw::frame::Frame;
use crate::tui::draw::geometry::Size;
use crate::tui::keys::{HORIZONTAL, hint};
use crate::tui::layout::{Needs, Want};
use crate::tui::panel::{Cell, Panel};
use crate::tui::picture::Ink;
use crate::tui::report::Report;
use crate::tui::scene::Scene;
use crate::tui::work::Memo;

/// The columns that a value may take on a page.
const PAGE_WIDTH: usize = 200;
const NAME_WIDTH: usize = 19;

#[derive(Default)]
pub struct Invariants {
    values: Vec<Arc<Answer<Value>>>,
    memo: Memo<Invariant, Answer<Value>>,
}

fn meaning(invariant: Invariant) -> &'static str {
    match invariant {
        Invariant::PseudoFrobenius => "gaps that become payable when any coin is added",
        Invariant::BettiElements => "amounts whose payments form groups that share no coin",
        Invariant::CatenaryDegree => "swaps of this many coins link all payments of an amount",
        Invariant::TameDegree => "the most coins to swap to bring a chosen coin in",
        Invariant::Elasticity => "the largest ratio of two payments' numbers of coins",
    }
}

fn written(value: &Value, set: &CoinSystem, width: usize) -> String {
    match value {
        Value::Numbers(all) if all.is_empty() => "none".into(),
        Value::Numbers(all) => {
            let rest = format!("… {} in all", all.len());
            fit::list(all.iter().map(|amount| set.amount(amount)), &rest, width, 1).concat()
        }
        Value::Number(number) => fit::shortened(&phrases::coins(number), width),
        Value::Ratio(ratio) => fit::shortened(&ratio.to_string(), width),
    }
}

impl Pane for Invariants {
    fn needs(&self, _: &Scene, body: Size) -> Needs {
        let lines = 2 + usize::from(body.height >= 40);
        Needs {
            height: Want { least: 7, ample: 2 + lines * Invariant::ALL.len(), stretch: 0 },
            ..Needs::default()
        }
    }

    fn fetch(&mut self, Context { work, .. }: Context<'_>) {
        let value = |invariant| {
            work.ask(&self.memo, invariant, |semigroup, invariant, budget| {
                invariant.value(semigroup, budget)
            })
        };
        self.values = Invariant::ALL.into_iter().map(value).collect();
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let theme = canvas.theme;
        let width = canvas.width().saturating_sub(NAME_WIDTH + 1);
        let pitch = (canvas.height() / Invariant::ALL.len()).clamp(1, 3);
        for ((y, invariant), value) in (0..).step_by(pitch).zip(Invariant::ALL).zip(&self.values) {
            canvas.put(1, y, invariant.name(), Style::new());
            match &**value {
                Ok(value) => {
                    canvas.put(NAME_WIDTH, y, &written(value, scene.coins(), width), theme.strong)
                }
                Err(unknown) => {
                    canvas.put(NAME_WIDTH, y, &fit::unknown(unknown, width), theme.faint)
                }
            };
            if pitch > 1 {
                canvas.put(NAME_WIDTH, y + 1, meaning(invariant), theme.faint);
            }
        }
        let mut frame =
            Frame::titled("Invariants").with_hints(vec![hint(HORIZONTAL, "Betti element")]);
        if let Ok(minimal) = &scene.facts.summary.minimal_generators {
            let list = abridged::list(&scene.coins().with_coins(minimal.clone()));
            frame.title = format!("Invariants of ⟨{list}⟩");
            if *minimal != scene.coins().coins {
                frame.status = "only the minimal generators count".into();
            }
        }
        frame
    }

    fn exports(&self, scene: &Scene) -> Exports {
        let all = Report::new("the invariants", |job| {
            invariants::write(job.page, job.semigroup, job.budget)
        });
        let row = |(invariant, value): (Invariant, &Arc<Answer<Value>>)| {
            let value = match &**value {
                Ok(value) => written(value, scene.coins(), PAGE_WIDTH),
                Err(unknown) => unknown.to_string(),
            };
            vec![
                Cell::plain(invariant.name()),
                Cell::new(value, Ink::Strong),
                Cell::faint(meaning(invariant)),
            ]
        };
        let table = Panel::headed(
            &["invariant", "value", "meaning"],
            Invariant::ALL.into_iter().zip(&self.values).map(row),
        );
        Exports { reports: vec![all], table: Some(table), ..Exports::default() }
    }
}
