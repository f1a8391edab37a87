//! The stepper, which animates the paper's algorithms.
//!
//! ```text
//!  pseudocode │ the paper's table │ the coins in hand, if there is room     top
//!  a = (1, 0, 3)
//!  the number line, or for Algorithm 4 the stacks                           line, stacks
//!  the reason, in plain words                                               words
//! ```

mod aside;
mod code;
mod line;
mod moment;
mod outcome;
mod plan;
mod playback;
mod rows;
mod stacks;
mod starts;
mod table;
mod top;
mod vector;
mod words;

use std::ops::Range;
use std::sync::Arc;

use super::pane::{Context, Exports, Pane, Reaction};
use crate::algorithm::trace::{Algorithm, Event, Trace};
use crate::algorithm::{Answer, Comparison, Direction, Natural, Unknown};
use crate::notation::view::Tab;
use crate::notation::{phrases, write};
use crate::tui::action::{Action, Control, Motion};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::frame::Frame;
use crate::tui::draw::geometry::Size;
use crate::tui::figure::Figure;
use crate::tui::keys::{HORIZONTAL, Hint, hint};
use crate::tui::layout::{Needs, Rank, Want};
use crate::tui::number_line::{self, Holes};
use crate::tui::picture::{Picture, cells};
use crate::tui::report::Report;
use crate::tui::scene::{Cue, Probe, Scene};
use crate::tui::work::{Memo, Work};
use moment::Moment;
use outcome::Outcome;
use plan::Plan;
use playback::Playback;
use stacks::Stacks;

#[derive(Default)]
pub struct Stepper {
    playback: Playback,
    /// What the playback's run is of.
    loaded: Option<Loaded>,
    /// The scene's count of choices of k, at the last fetch.
    choices: u64,
    /// A key that came before the run was known.
    waiting: Option<Control>,
    is_coming: bool,
    traces: Memo<Question, Answer<Option<Arc<Trace>>>>,
    painter: Painter,
    fetched: Option<Fetched>,
}

#[derive(PartialEq, Eq)]
struct Loaded {
    opening: u64,
    question: Question,
}

/// Algorithm 4 chooses k itself, and so is asked with 0.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Question {
    algorithm: Algorithm,
    k: Natural,
}

/// Makes the picture of a moment, for the screen or for a figure.
#[derive(Default)]
struct Painter {
    outcomes: Memo<Natural, Outcome>,
    holes: Holes,
    stacks: Stacks,
}

struct Fetched {
    row: Arc<Comparison>,
    outcome: Arc<Outcome>,
    picture: Picture,
    /// A single lane moves down this many rows, to the middle of its room.
    drop: usize,
}

impl Painter {
    fn fetch(
        &mut self,
        playback: &Playback,
        scene: &Scene,
        size: Size,
        work: &mut Work,
    ) -> Fetched {
        let row = scene.row(scene.k(), work);
        if scene.view.algorithm == Algorithm::WitnessSearch {
            let picture = self.stacks.picture(playback, scene, size, work);
            return Fetched { row, outcome: Arc::default(), picture, drop: 0 };
        }
        let outcome = work.ask(&self.outcomes, row.k.clone(), |semigroup, k, budget| {
            Outcome::at(semigroup, k, budget)
        });
        let moment =
            Moment { scene, row: &row, outcome: &outcome, playback, step: playback.step() };
        let line = line::of(&moment);
        let drop = if line.below.is_none() { size.height.saturating_sub(3) / 4 } else { 0 };
        Fetched { picture: line.picture(scene, size, &self.holes, work), drop, row, outcome }
    }
}

impl Stepper {
    /// Starts afresh with each new set, k or algorithm, or at the step that the scene asks for.
    fn load(&mut self, scene: &mut Scene, work: &mut Work) {
        let algorithm = scene.view.algorithm;
        let is_search = algorithm == Algorithm::WitnessSearch;
        let question =
            Question { algorithm, k: if is_search { Natural::ZERO } else { scene.k().clone() } };
        let answer = work.ask(&self.traces, question.clone(), |semigroup, question, budget| {
            Trace::new(semigroup, question.algorithm, &question.k, budget)
                .map(|trace| trace.map(Arc::new))
        });
        self.is_coming = scene.is_landing() || matches!(*answer, Err(Unknown::Pending));
        let trace = answer.as_ref().clone().ok().flatten().filter(|_| !self.is_coming);
        let loaded = Some(Loaded { opening: scene.openings, question });
        let has_chosen = std::mem::replace(&mut self.choices, scene.choices) != scene.choices;
        if loaded != self.loaded || self.playback.trace.is_none() {
            self.playback.load(trace.clone());
            self.loaded = loaded;
        } else if is_search && has_chosen {
            self.playback.rest_at(trace.as_ref().and_then(|trace| trace.position_at(scene.k())));
        }

        if self.is_coming {
            return;
        }
        match scene.cue.take().zip(trace) {
            Some((Cue::Step(position), _)) => self.playback.rest_at(Some(position)),
            Some((Cue::End, trace)) => self.playback.rest_at(trace.last().cloned()),
            None => {}
        }
        if let Some(control) = self.waiting.take() {
            self.playback.control(control);
        }
    }

    /// Tells the other panes what to follow.
    fn share(&self, scene: &mut Scene) {
        let Playback { trace, position, .. } = &self.playback;
        if scene.view.algorithm == Algorithm::WitnessSearch {
            // The k that a set opens at would give the witness away.
            let start =
                trace.as_ref().and_then(|trace| trace.first()).filter(|_| !scene.shows_outcome());
            scene.follow_search(position.as_ref().or(start).map(|position| position.round.clone()));
        }
        if self.playback.is_finished() && position.is_some() {
            scene.reveal();
        }
        scene.step.clone_from(position);
        scene.probe = self.playback.step().filter(|_| !self.playback.is_finished()).map(|step| {
            let remainder = if let Event::Divided { .. } = step.event {
                step.k_after()
            } else {
                step.k.clone()
            };
            let tested = Direction::Backward.shifted(&remainder, &step.generator);
            Probe { remainder, tested: tested.filter(|_| step.event != Event::SkippedGap) }
        });
    }

    fn control(&mut self, control: Control) -> Reaction {
        match control {
            _ if self.is_coming => self.waiting = Some(control),
            Control::Clicker(direction) if self.playback.is_at_edge(direction) => {
                return Reaction::Ignored;
            }
            _ => self.playback.control(control),
        }
        Reaction::Done
    }

    fn hints(&self, scene: &Scene) -> Vec<Hint> {
        const SPEED: &[Action] = &[
            Action::Stepper(Control::Speed(Direction::Backward)),
            Action::Stepper(Control::Speed(Direction::Forward)),
        ];
        vec![
            hint(
                &[Action::Stepper(Control::Play)],
                if self.playback.is_playing { "pause" } else { "play" },
            ),
            hint(HORIZONTAL, "step"),
            match scene.is_searching() {
                true => hint(&[Action::Confirm], "watch greedy pay it"),
                false => hint(&[Action::Toggle(Tab::YourTurn)], "your turn"),
            },
            hint(&[Action::NextAlgorithm], "algorithm"),
            hint(&[Action::Stepper(Control::Finish)], "end"),
            hint(SPEED, "speed"),
            hint(&[Action::Stepper(Control::Restart)], "restart"),
        ]
    }

    fn figure(&self, algorithm: Algorithm) -> Figure {
        let playback = self.playback.at_rest();
        let mut painter = Painter::default();
        let is_search = algorithm == Algorithm::WitnessSearch;
        let size = if is_search { stacks::FIGURE_SIZE } else { number_line::FIGURE_SIZE };
        Figure::new(if is_search { "the search" } else { "the number line" }, move |scene, work| {
            let has_picture = !is_search || scene.facts.critical_range().is_some();
            has_picture.then(|| painter.fetch(&playback, scene, size, work).picture)
        })
    }
}

fn part<'a>(rows: &Range<usize>, canvas: &'a mut Canvas<'_>) -> Canvas<'a> {
    canvas.part(0, rows.start, usize::MAX, rows.len())
}

impl Pane for Stepper {
    fn needs(&self, scene: &Scene, body: Size) -> Needs {
        Needs {
            width: Want::at_least(70),
            height: plan::want(scene.view.algorithm, body.height),
            rank: Rank::First,
        }
    }

    fn fetch(&mut self, Context { scene, size, work, .. }: Context<'_>) {
        self.load(scene, work);
        self.share(scene);
        let width = size.width.saturating_sub(2);
        let height = Plan::new(scene.view.algorithm, Size { width, ..size }).picture.len();
        self.fetched =
            Some(self.painter.fetch(&self.playback, scene, Size { width, height }, work));
        work.next_tick = self.playback.next_tick().filter(|_| !size.is_empty());
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let is_search = scene.view.algorithm == Algorithm::WitnessSearch;
        match action {
            Action::Stepper(control) => return self.control(control),
            Action::Move(Motion::Across(direction)) | Action::Wheel(direction) => {
                return self.control(Control::Step(direction));
            }
            Action::Move(Motion::Line(direction) | Motion::Page(direction)) => {
                self.playback.move_by_passage(direction)
            }
            Action::Move(Motion::Edge(Direction::Backward)) => {
                self.playback.control(Control::Restart)
            }
            Action::Move(Motion::Edge(Direction::Forward)) => {
                self.playback.control(Control::Finish)
            }
            Action::Back if self.playback.is_playing => self.playback.control(Control::Play),
            Action::Tick(elapsed) => self.playback.tick(elapsed),
            Action::NextAlgorithm => scene.run(scene.view.algorithm.next()),
            Action::Run(algorithm) => scene.run(algorithm),
            Action::Confirm if scene.is_searching() => {
                scene.remember_place();
                scene.select(scene.k().clone());
                scene.run(Algorithm::Subtraction);
                self.waiting = Some(Control::Play);
            }
            Action::Click(at) if is_search => {
                if let Some(k) = self.painter.stacks.amount_at(at.x.saturating_sub(1)) {
                    scene.select(k);
                }
            }
            _ => return Reaction::Ignored,
        }
        Reaction::Done
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let Some(Fetched { row, outcome, picture, drop }) = &self.fetched else {
            return Frame::default();
        };
        let theme = canvas.theme;
        let moment =
            Moment { scene, row, outcome, playback: &self.playback, step: self.playback.step() };
        let canvas = &mut canvas.inset(1, 0);
        let plan = Plan::new(scene.view.algorithm, canvas.size());
        top::draw(&moment, &mut part(&plan.top, canvas));
        cells::draw(picture, &mut part(&plan.picture, canvas).inset(0, *drop));
        part(&plan.words, canvas).sentences(&words::sentences(&moment), theme.strong);
        Frame {
            title: words::title(&moment),
            // A search with nothing to do would be done from the start.
            status: if !scene.shows_outcome() && self.playback.is_finished() {
                String::new()
            } else {
                self.playback.status()
            },
            legend: cells::legend(picture, theme),
            hints: self.hints(scene),
        }
    }

    fn exports(&self, scene: &Scene) -> Exports {
        let algorithm = scene.view.algorithm;
        let k = scene.k().clone();
        let mut trace =
            Report::new(format!("the trace of Algorithm {}", algorithm.number()), move |job| {
                let trace = Trace::new(job.semigroup, algorithm, &k, job.budget)
                    .map_err(std::io::Error::other)?;
                let trace = trace.ok_or_else(|| std::io::Error::other(phrases::gap(&k)))?;
                write::trace::write(job.page, job.semigroup.coins(), &trace)
            });
        trace.is_foremost = self.playback.position.is_some();
        let reports = if self.playback.trace.is_some() { vec![trace] } else { Vec::new() };
        Exports { reports, figures: vec![self.figure(algorithm)] }
    }
}
