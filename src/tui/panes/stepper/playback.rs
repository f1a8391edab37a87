//! Where a run stands, and how it moves.
//!
//! A key changes the position at once. The motion that follows is only how the change is shown.

use std::sync::Arc;
use std::time::Duration;

use super::run_of;
use super::steps::Manner;
use crate::algorithm::trace::{Passage, Position, Steps};
use crate::algorithm::{Direction, Unknown};
use crate::tui::panes::walk::LONG_RUN;
use crate::tui::state::Scene;
use crate::tui::state::action::Control;
use crate::tui::state::pace::{FRAME, Pace};

/// How long a trial coin takes to land, and then the minimal payment to be laid.
const SLIDE: Duration = Duration::from_millis(400);
const LAY: Duration = Duration::from_millis(330);

/// How long play stays on a step that repeats the last.
const REPEAT: Duration = Duration::from_millis(330);

/// Play goes through any passage in about this many steps.
const STRIDES: u8 = 10;

const MOST_STEPS_A_FRAME: usize = 100;
/// A clicker goes through a passage of up to this many steps one by one, and through a run in this many clicks.
const SHORT_PASSAGE: u8 = 8;
const MOST_CLICKS: usize = 30;

#[derive(Clone, Default)]
pub struct Playback {
    /// There is none on a gap, or before it is known.
    pub steps: Option<Arc<dyn Steps>>,
    /// The step that was made last. There is none at rest.
    pub position: Option<Position>,
    manner: Manner,
    pace: Pace,
}

impl Playback {
    /// The run as the scene has it, unless its steps are still being worked out.
    pub fn of(scene: &Scene) -> Option<Self> {
        let answer = run_of(scene.place.view.run).steps(scene);
        if scene.is_landing() || matches!(answer, Err(Unknown::Pending)) {
            return None;
        }
        let steps = answer.unwrap_or_default();
        let position = scene.place.step.clone().filter(|_| steps.is_some());
        let manner = Manner::of(scene.place.view.run);
        let playback = Self { steps, position: None, manner, pace: scene.pace };
        Some(Self { position: position.or_else(|| playback.start()), ..playback })
    }

    /// Makes this the scene's step.
    pub fn store(self, scene: &mut Scene) {
        let has_ended = self.is_finished() && self.position.is_some();
        scene.move_to_step(self.position);
        if has_ended {
            scene.end_run();
        }
        scene.pace = self.pace;
    }

    /// The same step, with all motion ended.
    pub fn without_motion(&self) -> Self {
        Self { pace: Pace::default(), ..self.clone() }
    }

    pub fn at_end(&self) -> Self {
        let position = self.steps.as_ref().and_then(|steps| steps.last()).cloned();
        Self { position, ..self.without_motion() }
    }

    pub fn is_finished(&self) -> bool {
        self.steps.as_ref().is_some_and(|steps| steps.last() == self.position.as_ref())
    }

    /// How far the trial coin has come, from 0 to 1. It slows down as it lands.
    pub fn slid(&self) -> f64 {
        1.0 - (1.0 - self.pace.age.div_duration_f64(self.slide()).min(1.0)).powi(2)
    }

    pub fn has_landed(&self) -> bool {
        self.pace.age >= self.slide()
    }

    /// How much of the minimal payment has been laid, from 0 to 1.
    pub fn laid(&self) -> f64 {
        if self.is_finished() {
            self.pace.age.saturating_sub(self.slide()).div_duration_f64(LAY).min(1.0)
        } else {
            0.0
        }
    }

    pub fn status(&self) -> String {
        let Some(steps) = &self.steps else { return String::new() };
        let place = match (steps.steps_made(self.position.as_ref()), steps.steps_made(steps.last()))
        {
            _ if self.is_finished() => Some("done".into()),
            (Some(made), Some(all)) => Some(format!("step {made} of {all}")),
            _ => None,
        };
        let speed = (self.pace.speed != Pace::USUAL_SPEED)
            .then(|| format!("speed ×{}", Pace::SPEEDS[self.pace.speed]));
        let parts = [place, self.pace.is_playing.then(|| "playing".into()), speed];
        parts.into_iter().flatten().collect::<Vec<String>>().join(", ")
    }

    pub fn next_tick(&self) -> Option<Duration> {
        let motion = self.slide() + if self.is_finished() { LAY } else { Duration::ZERO };
        if self.pace.age < motion {
            Some(FRAME)
        } else {
            self.pace.is_playing.then(|| self.pace.dwell.saturating_sub(self.pace.age).max(FRAME))
        }
    }

    pub fn tick(&mut self, elapsed: Duration) {
        self.pace.age = self.pace.age.saturating_add(elapsed);
        for _ in 0..MOST_STEPS_A_FRAME {
            let Some(spare) = self.pace.age.checked_sub(self.pace.dwell) else {
                break;
            };
            if !self.pace.is_playing {
                break;
            }
            self.play_on();
            self.pace.age = spare.min(FRAME);
        }
    }

    pub fn control(&mut self, control: Control) {
        let was_playing = std::mem::take(&mut self.pace.is_playing);
        let (Some(steps), at) = (self.steps.clone(), self.position.clone()) else { return };
        match control {
            Control::Speed(direction) => {
                self.pace.speed = (direction.moved(self.pace.speed as u64, 1) as usize)
                    .min(Pace::SPEEDS.len() - 1);
                self.pace.is_playing = was_playing;
            }
            Control::Play if was_playing => self.rest_at(at),
            Control::Play => {
                if self.is_finished() {
                    self.position = None;
                }
                self.play_on();
            }
            Control::Step(Direction::Forward) => {
                let from = self.long_gap().map(|gaps| gaps.last).or(at);
                let next = |from| steps.after(&from).or(Some(from));
                self.slide_to(from.map_or(steps.first().cloned(), next))
            }
            Control::Step(Direction::Backward) => {
                let from = self.long_gap().map(|gaps| gaps.first).or(at);
                self.rest_at(from.and_then(|from| steps.before(&from)))
            }
            Control::Clicker(direction) => self.click(&*steps, direction),
            Control::NextRound => {
                self.slide_to(at.map_or(steps.first().cloned(), |at| Some(steps.next_round(&at))))
            }
            Control::Finish => {
                self.slide_to(steps.last().cloned());
                self.pace.age = self.pace.age.max(self.slide());
            }
            Control::Restart => self.rest_at(steps.first().cloned()),
        }
    }

    /// To the end of the row of the trace before or after this one.
    pub fn move_by_passage(&mut self, direction: Direction) {
        let Some(steps) = self.steps.clone() else { return };
        let beside = match (&self.position, direction) {
            (None, Direction::Forward) => steps.first().cloned(),
            (None, Direction::Backward) => None,
            (Some(at), Direction::Forward) => steps.after(at).or(Some(at.clone())),
            (Some(at), Direction::Backward) => steps.before(&steps.passage(at).first),
        };
        self.rest_at(beside.map(|beside| steps.passage(&beside).last));
    }

    fn click(&mut self, steps: &dyn Steps, direction: Direction) {
        self.pace.clicks = direction.moved(self.pace.clicks as u64, 1) as usize;
        let Some(at) = self.position.clone() else {
            return match self.manner {
                Manner::Searching => self.move_by_passage(direction),
                _ => self.control(Control::Step(direction)),
            };
        };
        let Passage { first, last } = steps.passage(&at);
        let is_long = first.round != last.round || &last.turn - &first.turn >= SHORT_PASSAGE.into();
        match direction {
            Direction::Forward if self.pace.clicks >= MOST_CLICKS => self.control(Control::Finish),
            _ if self.manner == Manner::Searching => self.move_by_passage(direction),
            Direction::Forward if is_long && at != last => self.slide_to(Some(last)),
            Direction::Backward if is_long && at != first => self.rest_at(Some(first)),
            _ => self.control(Control::Step(direction)),
        }
    }

    /// Whether a clicker has nowhere left to go in `direction`.
    pub fn is_at_edge(&self, direction: Direction) -> bool {
        let has_not_begun = self.position == self.start();
        self.steps.is_none()
            || if direction == Direction::Forward { self.is_finished() } else { has_not_begun }
    }

    /// The gaps around the position, if they are so many that Algorithm 4 passes them in one step.
    fn long_gap(&self) -> Option<Passage> {
        let at = self.position.as_ref().filter(|_| self.manner == Manner::Searching)?;
        let gaps = self.steps.as_ref()?.passage(at);
        (&gaps.last.round - &gaps.first.round + 1_u8 >= LONG_RUN.into()).then_some(gaps)
    }

    /// Where it stands before any key.
    fn start(&self) -> Option<Position> {
        self.steps.as_ref()?.first().filter(|_| self.manner == Manner::Explaining).cloned()
    }

    fn slide(&self) -> Duration {
        if self.pace.is_playing { SLIDE.min(self.pace.dwell) } else { SLIDE }
    }

    pub fn rest_at(&mut self, position: Option<Position>) {
        self.position = position.or_else(|| self.start());
        self.pace.age = SLIDE + LAY;
        self.pace.is_playing = false;
    }

    fn slide_to(&mut self, position: Option<Position>) {
        if position > self.position {
            self.position = position;
            self.pace.age = Duration::ZERO;
        }
    }

    fn play_on(&mut self) {
        let Some(steps) = self.steps.clone() else { return };
        let Some(next) =
            self.position.as_ref().map_or(steps.first().cloned(), |at| steps.after(at))
        else {
            return self.pace.is_playing = false;
        };
        let passage = steps.passage(&next);
        let dwell = if next == passage.first { self.manner.dwell() } else { REPEAT };
        self.slide_to(Some(if next == passage.first { next } else { stride(next, passage) }));
        self.pace.dwell = dwell.div_f64(Pace::SPEEDS[self.pace.speed]);
        self.pace.is_playing = !self.is_finished();
    }
}

/// `next`, or a step further on in a long `passage`.
fn stride(next: Position, Passage { first, last }: Passage) -> Position {
    let further = if first.round == last.round {
        Position { turn: (&last.turn - first.turn) / STRIDES + next.turn, ..next }
    } else {
        Position::start_of((&last.round - first.round) / STRIDES + next.round)
    };
    further.min(last)
}
