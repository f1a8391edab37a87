//! The factorization invariants, with a plain line on each.

use std::sync::Arc;

use super::pane::{Context, Pane, Reaction};
use crate::algorithm::Answer;
use crate::notation::phrases;
use crate::notation::write::invariants::{self, Invariant};
use crate::tui::action::Action;
use crate::tui::draw::canvas::{Canvas, Size};
use crate::tui::draw::fit;
use crate::tui::draw::frame::Frame;
use crate::tui::keys::{HORIZONTAL, Hint, hint};
use crate::tui::layout::{Needs, Want};
use crate::tui::report::Report;
use crate::tui::scene::Scene;
use crate::tui::work::Memo;

const NAME_WIDTH: usize = 19;

#[derive(Default)]
pub struct Invariants {
    values: Vec<Arc<Answer<String>>>,
    memo: Memo<Invariant, Answer<String>>,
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
            work.ask(&self.memo, invariant, |solver, invariant, effort| {
                invariant.formula(solver, effort)
            })
        };
        self.values = Invariant::ALL.into_iter().map(value).collect();
    }

    fn act(&mut self, _: Action, _: &mut Scene) -> Reaction {
        Reaction::Ignored
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let theme = canvas.theme;
        let width = canvas.width().saturating_sub(NAME_WIDTH + 1);
        let pitch = (canvas.height() / Invariant::ALL.len()).clamp(1, 3);
        for ((y, invariant), value) in (0..).step_by(pitch).zip(Invariant::ALL).zip(&self.values) {
            canvas.put(1, y, invariant.name(), Default::default());
            let (text, style) = match &**value {
                Ok(list) if list == "{}" => ("none".into(), theme.strong),
                Ok(value) => {
                    let items = value.trim_matches(['{', '}']).split(", ");
                    let rest = format!("… {} in all", items.clone().count());
                    (
                        if value.starts_with('{') {
                            fit::list(items, &rest, width, 1).concat()
                        } else {
                            fit::shortened(value, width)
                        },
                        theme.strong,
                    )
                }
                Err(unknown) => (unknown.to_string(), theme.faint),
            };
            canvas.put(
                NAME_WIDTH,
                y,
                &text.replace('-', if value.is_ok() { "−" } else { "-" }),
                style,
            );
            canvas.put(
                NAME_WIDTH,
                y + 1,
                if pitch > 1 { meaning(invariant) } else { "" },
                theme.faint,
            );
        }
        let minimal = scene.facts.outline.minimal_generators.as_ref().ok();
        Frame {
            status: if minimal.is_some_and(|minimal| minimal != scene.coins()) {
                "its minimal generators"
            } else {
                ""
            }
            .into(),
            ..Frame::titled(minimal.map_or("Invariants".into(), |minimal| {
                format!("Invariants of ⟨{}⟩", phrases::generator_list(minimal))
            }))
        }
    }

    fn hints(&self) -> Vec<Hint> {
        vec![hint(HORIZONTAL, "Betti element")]
    }

    fn reports(&self, _: &Scene) -> Vec<Report> {
        vec![Report::new("the invariants", |job| {
            invariants::write(job.page, job.solver, job.effort)
        })]
    }
}
