//! One test for three coins: the first multiple of s₂ that can be paid with s₃ is found, and weighed.

mod beam;
mod lesson;

use std::io;
use std::sync::Arc;

use super::Probe;
use super::playback::Playback;
use super::run::{Illustration, Run};
use super::steps::Numbered;
use crate::algorithm::number::difference;
use crate::algorithm::trace::Steps;
use crate::algorithm::why::three_coins::Test;
use crate::algorithm::{Answer, Unknown};
use crate::tui::panes::pane::Context;
use crate::tui::panes::report::Report;
use crate::tui::state::Scene;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::picture::Picture;
use crate::tui::widgets::table::Table;
use crate::write;
use lesson::{TestStage, Weighing};

/// The rows of the number line, and the fewest of the beam under it.
const LINE_ROWS: usize = 5;

const BEAM_ROWS: usize = 6;

pub struct ThreeCoins;

fn test(scene: &Scene) -> Answer<Arc<Test>> {
    scene.work.ask((), |semigroup, (), budget| {
        let test = Test::of(semigroup, budget)?.map(Arc::new);
        test.ok_or(Unknown::OutOfReach("it needs exactly three coins"))
    })
}

impl Run for ThreeCoins {
    fn steps(&self, scene: &Scene) -> Answer<Option<Arc<dyn Steps>>> {
        let tries = &test(scene)?.deciding.count;
        Ok(Some(Arc::new(Numbered::new(tries + lesson::STEPS_AFTER_TRIES, tries - 1_u8))))
    }

    fn illustrate(&self, playback: &Playback, context: Context<'_>) -> Answer<Illustration> {
        let scene = context.scene;
        let test = test(scene)?;
        let lesson = Weighing::at(playback, &test, scene.coins());
        let Size { width, height } = context.area.into();
        let has_room_for_both = height >= LINE_ROWS + BEAM_ROWS;
        let line_rows = if has_room_for_both {
            (height / 2).clamp(LINE_ROWS, height - BEAM_ROWS)
        } else {
            height
        };
        let is_weighed = lesson.stage == TestStage::Weighed;
        let mut picture = Picture::default();
        if has_room_for_both || !is_weighed {
            picture = lesson.line(playback).picture(scene, Size { width, height: line_rows });
        }
        if is_weighed {
            let top = if has_room_for_both { line_rows } else { 0 };
            beam::add(&lesson.multiple, scene.coins(), width, top..height, &mut picture);
        }
        let illustration = Illustration::new(scene, picture, lesson.sentences());
        Ok(Illustration { shows_a_failure: is_weighed && lesson.multiple.fails(), ..illustration })
    }

    fn tables(&self, playback: &Playback, scene: &Scene, room: Size) -> Vec<Table> {
        let Ok(test) = test(scene) else { return Vec::new() };
        vec![Weighing::at(playback, &test, scene.coins()).table(room.height.saturating_sub(1))]
    }

    fn probe(&self, playback: &Playback, scene: &Scene) -> Option<Probe> {
        let k = Weighing::at(playback, &*test(scene).ok()?, scene.coins()).multiple.k;
        Some(Probe {
            tested: difference(&k, scene.coins().largest()),
            remainder: k,
            has_landed: playback.has_landed(),
        })
    }

    fn picture_rows(&self, all_rows: usize) -> usize {
        (all_rows * 3 / 4).max(LINE_ROWS + BEAM_ROWS)
    }

    fn figure_height(&self, _: &Scene, _: usize) -> usize {
        15
    }

    fn example(&self) -> [u8; 3] {
        [3, 7, 10]
    }

    fn report(&self, _: &Scene) -> Option<Report> {
        Some(Report::new("the multiples of the middle coin", |job| {
            let test = Test::of(job.semigroup, job.budget)?;
            let test = test.ok_or_else(|| io::Error::other("it needs exactly three coins"))?;
            write::why::three_coins(job.page, job.semigroup.coins(), &test)
        }))
    }
}
