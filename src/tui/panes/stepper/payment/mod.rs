//! The runs of Algorithms 1, 2 and 3, which pay one amount.

mod line;
mod moment;
mod rows;
mod tables;
mod trace;
mod words;

use std::sync::Arc;

use self::moment::Moment;
use super::Probe;
use super::playback::Playback;
use super::run::{Illustration, Run};
use crate::algorithm::Answer;
use crate::algorithm::number::{bytes, difference};
use crate::algorithm::trace::{Algorithm, Event, Steps, Trace};
use crate::tui::panes::pane::Context;
use crate::tui::panes::report::Report;
use crate::tui::state::Scene;
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::number_line::NumberLine;
use crate::tui::widgets::table::Table;

pub struct Paying(pub Algorithm);

impl Paying {
    fn trace(&self, scene: &Scene) -> Answer<Option<Arc<Trace>>> {
        // A trace keeps a few numbers for each coin.
        let size = 4 * scene.coins().len() * bytes(scene.k());
        let key = (self.0, scene.k().clone());
        let weigh = move |_: &_| size;
        let answer = scene.work.ask_weighed(key, weigh, |semigroup, (algorithm, k), budget| {
            Ok(Trace::new(semigroup, *algorithm, k, budget)?.map(Arc::new))
        });
        Answer::clone(&answer)
    }

    fn moment<'a>(&self, playback: &'a Playback, scene: &'a Scene) -> Moment<'a> {
        let trace = playback.steps.as_ref().and_then(|_| self.trace(scene).ok()?);
        let step = trace.as_ref().zip(playback.position.as_ref()).map(|(trace, at)| trace.step(at));
        Moment { algorithm: self.0, scene, row: scene.row(scene.k()), playback, trace, step }
    }
}

impl Run for Paying {
    fn steps(&self, scene: &Scene) -> Answer<Option<Arc<dyn Steps>>> {
        Ok(self.trace(scene)?.map(|trace| trace as _))
    }

    fn illustrate(&self, playback: &Playback, context: Context<'_>) -> Answer<Illustration> {
        let scene = context.scene;
        let moment = self.moment(playback, scene);
        let line = NumberLine { is_on_paper: context.is_paper(), ..line::of(&moment) };
        Ok(Illustration {
            title: words::title(&moment, context.area.width.into()),
            picture: line.picture(scene, context.area.into()),
            sentences: words::sentences(&moment, scene.has_grid() && !context.is_alone),
            shows_a_failure: moment.wrong_turn().is_some() && scene.shows_verdict(),
        })
    }

    fn tables(&self, playback: &Playback, scene: &Scene, room: Size) -> Vec<Table> {
        tables::of(&self.moment(playback, scene), room)
    }

    fn probe(&self, playback: &Playback, scene: &Scene) -> Option<Probe> {
        let step = self.trace(scene).ok()??.step(playback.position.as_ref()?);
        // A division leaves its rest, which is what it asks about.
        let tested = match step.event {
            Event::Divided { .. } if !step.coins_taken().is_zero() => Some(step.k_after()),
            _ => difference(&step.k, &step.generator),
        };
        Some(Probe { tested, remainder: step.k, has_landed: playback.has_landed() })
    }

    fn picture_rows(&self, all_rows: usize) -> usize {
        (all_rows / 2).clamp(10, 14).min(all_rows - 7)
    }

    fn figure_height(&self, _: &Scene, _: usize) -> usize {
        8
    }

    fn report(&self, scene: &Scene) -> Option<Report> {
        Some(Report::trace(self.0, scene.k().clone()))
    }
}

/// The code above the steps, for a narrow pane beside the grid.
pub fn listing(algorithm: Algorithm, playback: &Playback, context: Context<'_>) -> Content {
    tables::stacked(&Paying(algorithm).moment(playback, context.scene), context.area)
}
