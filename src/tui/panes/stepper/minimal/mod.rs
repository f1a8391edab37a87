//! How the fewest coins are found: each amount tries each first coin, and then k is walked back.

mod lesson;
mod picture;
mod words;

use std::sync::Arc;

use self::lesson::Lesson;
use super::playback::Playback;
use super::run::{Illustration, Run};
use super::steps::{self, Numbered};
use crate::algorithm::Answer;
use crate::algorithm::trace::Steps;
use crate::algorithm::why::minimal;
use crate::tui::panes::pane::Context;
use crate::tui::panes::report::Report;
use crate::tui::state::Scene;
use crate::write;

pub struct Minimal;

fn lesson(scene: &Scene) -> Answer<Arc<Lesson>> {
    scene.work.ask_whole(scene.k().clone(), Lesson::bytes, |semigroup, k, budget| {
        budget.shared(|| Lesson::of(semigroup, k, budget))
    })
}

impl Run for Minimal {
    fn steps(&self, scene: &Scene) -> Answer<Option<Arc<dyn Steps>>> {
        let lesson = lesson(scene)?;
        Ok(Some(Arc::new(Numbered::new(lesson.steps(), lesson.filled.len()))))
    }

    fn illustrate(&self, playback: &Playback, context: Context<'_>) -> Answer<Illustration> {
        let scene = context.scene;
        let set = scene.coins();
        let lesson = &lesson(scene)?;
        let stage = lesson.stage(steps::number(playback.position.as_ref()));
        let picture = picture::of(lesson, stage, set, context.area.into(), &scene.work);
        let mut illustration =
            Illustration::new(scene, picture, words::sentences(lesson, stage, set));
        illustration.title += &format!(" for {}", set.amount(&lesson.last().k));
        Ok(illustration)
    }

    fn report(&self, scene: &Scene) -> Option<Report> {
        let k = scene.k().clone();
        Some(Report::new("the fewest coins for each amount up to k", move |job| {
            let coins = job.semigroup.coins();
            let rows = minimal::table(coins, &k, job.budget)?;
            write::why::minimal(job.page, coins, rows)
        }))
    }
}
