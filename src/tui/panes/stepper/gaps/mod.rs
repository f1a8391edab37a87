//! Where the gaps come from: the Apéry set column by column, and then F and the genus.

mod columns;
mod sums;
mod words;

use std::sync::Arc;

use super::playback::Playback;
use super::run::{Illustration, Run};
use super::steps::{self, Numbered};
use crate::algorithm::Answer;
use crate::algorithm::number::bytes;
use crate::algorithm::trace::Steps;
use crate::algorithm::why::gaps::{AperyWalk, Sum};
use crate::tui::panes::pane::Context;
use crate::tui::panes::report::Report;
use crate::tui::state::Scene;
use crate::tui::widgets::picture::Picture;
use crate::write;

/// More sums than any window lists.
const LISTED_SUMS: usize = 12;

/// On paper. In a narrower picture, the sums stand under the columns.
const LEAST_FOR_BOTH: usize = 64;
const LEAST_HEIGHT: usize = 12;
const MOST_HEIGHT: usize = 16;

pub struct Gaps;

#[derive(Clone, Copy, PartialEq, Eq)]
enum WalkStage {
    /// The Apéry element at this place has just been found.
    Finding(usize),
    AperySet,
    Genus,
    Frobenius,
}

impl WalkStage {
    const ENDING: [Self; 3] = [Self::AperySet, Self::Genus, Self::Frobenius];

    fn at(step: usize, walk: &AperyWalk) -> Self {
        step.checked_sub(walk.columns()).map_or(Self::Finding(step), |past| Self::ENDING[past])
    }

    /// The place of the latest Apéry element.
    fn latest(self, walk: &AperyWalk) -> usize {
        if let Self::Finding(place) = self { place } else { walk.columns() - 1 }
    }
}

fn walk(scene: &Scene) -> Answer<Arc<AperyWalk>> {
    let weigh = |walk: &AperyWalk| walk.columns() * (size_of::<Sum>() + bytes(walk.largest()));
    scene.work.ask_whole(scene.modulus().clone(), weigh, |semigroup, modulus, budget| {
        AperyWalk::new(semigroup.coins(), modulus, budget)
    })
}

/// The sums that come after the element at the place `found`.
fn sums_after(found: usize, walk: Arc<AperyWalk>, scene: &Scene) -> Answer<Vec<Sum>> {
    scene.work.ask((scene.modulus().clone(), found), move |semigroup, (_, found), budget| {
        budget.announce(20 * semigroup.coins().bytes() as u64)?;
        Ok(walk.sums_after(*found, LISTED_SUMS))
    })
}

impl Run for Gaps {
    fn steps(&self, scene: &Scene) -> Answer<Option<Arc<dyn Steps>>> {
        let walk = walk(scene)?;
        let ending = if walk.genus.is_zero() { 1 } else { WalkStage::ENDING.len() };
        Ok(Some(Arc::new(Numbered::new(walk.columns() + ending, walk.columns()))))
    }

    fn illustrate(&self, playback: &Playback, context: Context<'_>) -> Answer<Illustration> {
        let scene = context.scene;
        let walk = &walk(scene)?;
        let set = scene.coins();
        let stage = WalkStage::at(steps::number(playback.position.as_ref()), walk);
        let coming = match stage {
            WalkStage::Finding(found) => {
                sums_after(found, Arc::clone(walk), scene).unwrap_or_default()
            }
            _ => Vec::new(),
        };
        let mut picture = Picture::default();
        let list = sums::Sums::new(walk, set, context.area.into());
        columns::add(walk, stage, set, list.rest(), &mut picture);
        list.add(stage, &coming, &mut picture);
        Ok(Illustration::new(scene, picture, words::sentences(walk, stage, set)))
    }

    fn figure_height(&self, scene: &Scene, width: usize) -> usize {
        let rows =
            walk(scene).map_or(0, |walk| columns::height(&walk)).clamp(LEAST_HEIGHT, MOST_HEIGHT);
        if width < LEAST_FOR_BOTH { sums::HEIGHT_FOR_BOTH } else { rows }
    }

    fn report(&self, scene: &Scene) -> Option<Report> {
        let modulus = scene.modulus().clone();
        Some(Report::new("how the Apéry set is found", move |job| {
            let coins = job.semigroup.coins();
            let walk = AperyWalk::new(coins, &modulus, job.budget)?;
            write::why::gaps(job.page, coins, &walk)
        }))
    }
}
