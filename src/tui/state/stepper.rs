//! Where the run of an algorithm stands, and how it plays.

use std::sync::Arc;
use std::time::Duration;

use crate::algorithm::trace::{Algorithm, Position, Step, Trace};
use crate::algorithm::{Direction, Semigroup};
use crate::tui::action::Control;

/// The speeds, in steps a minute.
const SPEEDS: [u32; 9] = [15, 30, 60, 120, 240, 600, 1800, 18_000, 180_000];
const USUAL_SPEED: usize = 2;

/// At higher speeds than this, a frame shows several steps at once.
const FRAMES_A_MINUTE: u32 = 1800;

pub struct Stepper {
    pub algorithm: Algorithm,
    /// There is none on a gap, or before the semigroup is built.
    pub trace: Option<Trace>,
    /// The step that was made last. There is none at the start.
    pub position: Option<Position>,
    pub is_playing: bool,
    speed: usize,
}

impl Default for Stepper {
    fn default() -> Self {
        let algorithm = Algorithm::Subtraction;
        Self { algorithm, trace: None, position: None, is_playing: false, speed: USUAL_SPEED }
    }
}

impl Stepper {
    /// Starts a new run, paused.
    pub fn load(&mut self, semigroup: Option<&Arc<Semigroup>>, k: u64) {
        self.trace = semigroup.and_then(|semigroup| Trace::new(semigroup, self.algorithm, k).ok());
        (self.position, self.is_playing) = (None, false);
    }

    /// Takes Algorithm 4 to `k`, if its search comes there.
    pub fn catch_up_with(&mut self, k: u64) {
        self.position = self.trace.as_ref().and_then(|trace| trace.position_of(k));
    }

    pub fn step(&self) -> Option<Step> {
        Some(self.trace.as_ref()?.step(self.position?))
    }

    pub fn is_finished(&self) -> bool {
        self.trace.as_ref().is_some_and(|trace| trace.last() == self.position)
    }

    /// What the current step starts from, unless the run is not under way.
    pub fn remainder(&self) -> Option<u64> {
        self.step().filter(|_| !self.is_finished()).map(|step| step.k)
    }

    pub fn steps_a_minute(&self) -> u32 {
        SPEEDS[self.speed]
    }

    pub fn tick_interval(&self) -> Option<Duration> {
        let ticks_a_minute = self.steps_a_minute().min(FRAMES_A_MINUTE);
        self.is_playing.then(|| Duration::from_secs(60) / ticks_a_minute)
    }

    pub fn tick(&mut self) {
        if self.is_playing {
            (0..self.steps_a_minute().div_ceil(FRAMES_A_MINUTE)).for_each(|_| self.advance());
        }
    }

    pub fn control(&mut self, control: Control) {
        let was_playing = std::mem::take(&mut self.is_playing);
        match (control, &self.trace) {
            (Control::Choose(algorithm), _) => self.algorithm = algorithm,
            (Control::Speed(direction), _) => {
                self.speed = (direction.moved(self.speed as u64, 1) as usize).min(SPEEDS.len() - 1);
                self.is_playing = was_playing;
            }
            (_, None) => {}
            (Control::Play, _) if was_playing => {}
            (Control::Play, _) => {
                self.position = self.position.filter(|_| !self.is_finished());
                self.is_playing = true;
                self.advance();
            }
            (Control::Step(Direction::Up), _) => self.advance(),
            (Control::Step(Direction::Down), Some(trace)) => {
                self.position = self.position.and_then(|position| trace.before(position));
            }
            (Control::NextRound, Some(trace)) => {
                self.position = self.position.map(|at| trace.next_round(at)).or(trace.first());
            }
            (Control::Finish, Some(trace)) => self.position = trace.last(),
            (Control::Restart, _) => self.position = None,
        }
    }

    fn advance(&mut self) {
        let Some(trace) = &self.trace else { return };
        self.position = self.position.map_or(trace.first(), |at| trace.after(at)).or(self.position);
        self.is_playing &= !self.is_finished();
    }
}
