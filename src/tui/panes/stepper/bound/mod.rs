//! Why the search may stop: Theorem 1, acted out on an amount past the bound.

mod story;

use std::sync::Arc;

use self::story::Story;
use super::playback::Playback;
use super::run::{Illustration, Run};
use super::steps::{self, Numbered};
use crate::algorithm::trace::Steps;
use crate::algorithm::why::bound::Argument;
use crate::algorithm::{Answer, Unknown};
use crate::notation::phrases;
use crate::tui::panes::pane::Context;
use crate::tui::state::Scene;

pub struct Bound;

fn argument(scene: &Scene) -> Answer<Arc<Argument>> {
    scene.work.ask((), |semigroup, (), budget| {
        let argument = Argument::of(semigroup, budget)?.map(Arc::new);
        argument.ok_or(Unknown::OutOfReach("a single coin leaves nothing to search"))
    })
}

impl Run for Bound {
    fn steps(&self, scene: &Scene) -> Answer<Option<Arc<dyn Steps>>> {
        argument(scene)?;
        Ok(Some(Arc::new(Numbered::new(story::STEPS, 0_u8))))
    }

    /// In a narrow one, a caption takes two rows.
    fn figure_height(&self, _: &Scene, width: usize) -> usize {
        if width < 70 { 15 } else { 13 }
    }

    fn illustrate(&self, playback: &Playback, context: Context<'_>) -> Answer<Illustration> {
        let scene = context.scene;
        let argument = &argument(scene)?;
        let set = scene.coins();
        let story = Story { argument, set };
        let step = steps::number(playback.position.as_ref());
        let sum = phrases::bound_as_sum(&argument.frobenius, set);
        let picture = story.ladder(step).picture(scene, context.area.into());
        let mut illustration = Illustration::new(scene, picture, story.sentences(step));
        illustration.title += &format!(" at {sum} = {}", set.amount(&argument.bound));
        Ok(illustration)
    }
}
