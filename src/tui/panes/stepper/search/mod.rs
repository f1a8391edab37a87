//! The run of Algorithm 4, which searches the critical range for a witness.

mod picture;
mod starts;
mod words;

use std::sync::Arc;

use super::Probe;
use super::code::{self, CodePart, Gloss};
use super::playback::Playback;
use super::run::{Illustration, Run};
use crate::algorithm::number::difference;
use crate::algorithm::trace::{Algorithm, Event, Step, Steps, Trace};
use crate::algorithm::{Answer, Natural};
use crate::tui::panes::pane::Context;
use crate::tui::panes::report::Report;
use crate::tui::state::Scene;
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::table::Table;

pub struct Searching;

fn trace(scene: &Scene) -> Answer<Option<Arc<Trace>>> {
    scene.work.ask((), |semigroup, (), budget| {
        Ok(Trace::new(semigroup, Algorithm::WitnessSearch, &Natural::ZERO, budget)?.map(Arc::new))
    })
}

fn step(playback: &Playback, scene: &Scene) -> Option<Step> {
    let position = playback.position.as_ref()?;
    Some(trace(scene).ok()??.step(position))
}

/// A search with nothing to do is over from the start, which a talk must not tell.
fn is_over(playback: &Playback, scene: &Scene) -> bool {
    playback.is_finished() && (scene.shows_verdict() || playback.position.is_some())
}

fn lit(step: Option<&Step>, is_over: bool) -> CodePart {
    match step {
        Some(step) if step.finds_witness() => CodePart::Return,
        _ if is_over => CodePart::ReturnTrue,
        Some(step) if step.event != Event::SkippedGap => CodePart::Test,
        _ => CodePart::Loop,
    }
}

impl Run for Searching {
    fn steps(&self, scene: &Scene) -> Answer<Option<Arc<dyn Steps>>> {
        Ok(trace(scene)?.map(|trace| trace as _))
    }

    fn illustrate(&self, playback: &Playback, context: Context<'_>) -> Answer<Illustration> {
        let scene = context.scene;
        let size = context.area.into();
        let step = step(playback, scene);
        let is_over = is_over(playback, scene);
        let last = playback.steps.as_ref().and_then(|steps| steps.last());
        let picture = last.map(|last| picture::of(step.as_ref(), &last.round, scene, size));
        let sentences = words::sentences(playback.steps.is_some(), step.as_ref(), is_over, scene);
        let illustration = Illustration::new(scene, picture.unwrap_or_default(), sentences);
        Ok(Illustration { title: words::title(scene), ..illustration })
    }

    fn tables(&self, playback: &Playback, scene: &Scene, room: Size) -> Vec<Table> {
        let Ok(Some(trace)) = trace(scene) else { return Vec::new() };
        let lit = lit(step(playback, scene).as_ref(), is_over(playback, scene));
        let steps =
            starts::steps(&trace, playback.position.as_ref(), room.height.saturating_sub(2));
        let starts = starts::table(&steps, scene.coins());
        let codes = [Gloss::Beside, Gloss::LeftOut]
            .map(|gloss| code::table(Algorithm::WitnessSearch, Some(lit), gloss));
        let code = codes.into_iter().find(|code| {
            code.whole_width(1) + starts.needed_width(fit::SHORTEST) + 4 <= room.width
        });
        code.into_iter().chain([starts]).collect()
    }

    fn probe(&self, playback: &Playback, scene: &Scene) -> Option<Probe> {
        let step = step(playback, scene).filter(|step| step.event != Event::SkippedGap)?;
        Some(Probe {
            tested: difference(&step.k, &step.generator),
            remainder: step.k,
            has_landed: true,
        })
    }

    fn picture_rows(&self, all_rows: usize) -> usize {
        all_rows - (all_rows / 3).clamp(6, 9)
    }

    fn report(&self, _: &Scene) -> Option<Report> {
        Some(Report::trace(Algorithm::WitnessSearch, Natural::ZERO))
    }
}
