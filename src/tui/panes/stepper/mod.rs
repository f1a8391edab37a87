//! The stepper, which animates the paper's algorithms.
//!
//! ```text
//!  pseudocode │ trace │ the variables, or at the end each first coin
//!  greedy     ▆▆▆ ▆▆▆ ▆▆▆▆▆▆▆▆▆
//!           0 ●─○─○─●─○─○─●─●─○─● k
//!  minimal    ▆▆▆▆▆▆ ▆▆▆▆▆▆ ▆▆▆▆▆▆
//!  the reason, in plain words
//! ```

mod aside;
mod code;
mod figure;
mod line;
mod moment;
mod outcome;
mod picture;
mod playback;
mod scale;
mod trace;
mod words;
mod zoom;

use std::sync::Arc;

use super::pane::{Context, Exports, Pane, Reaction};
use crate::algorithm::trace::{Algorithm, Event, Trace};
use crate::algorithm::{Answer, Comparison, Direction, Natural, Unknown};
use crate::notation::write;
use crate::tui::action::{Action, Control, Motion};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::fit;
use crate::tui::draw::frame::Frame;
use crate::tui::draw::geometry::Size;
use crate::tui::figure::Figure;
use crate::tui::keys::{HORIZONTAL, Hint, VERTICAL, hint};
use crate::tui::layout::{Needs, Want};
use crate::tui::report::Report;
use crate::tui::scene::{Cue, Probe, Scene};
use crate::tui::work::Memo;
use moment::Moment;
use outcome::Outcome;
use picture::Picture;
use playback::Playback;

/// Four lines of code, four of picture, two of words, and a border.
const LEAST_HEIGHT: usize = 12;
const MOST_HEIGHT: usize = 24;

/// Below this width the trace has no room beside the pseudocode, and takes its place.
const SIDE_BY_SIDE: usize = 66;

#[derive(Default)]
pub struct Stepper {
    playback: Playback,
    /// The scene's opening and the question that the run belongs to.
    loaded: Option<(u64, Question)>,
    /// The last opening whose cue has been followed.
    cued: u64,
    /// A key that came before the run was known.
    waiting: Option<Control>,
    is_coming: bool,
    fetched: Option<Fetched>,
    traces: Memo<Question, Answer<Option<Arc<Trace>>>>,
    outcomes: Memo<Natural, Outcome>,
    holes: line::Holes,
}

/// Algorithm 4 chooses k itself, and so is asked with 0.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Question {
    algorithm: Algorithm,
    k: Natural,
}

struct Fetched {
    row: Arc<Comparison>,
    outcome: Arc<Outcome>,
    picture: Picture,
    plan: Plan,
}

/// The heights of the parts.
#[derive(Clone, Copy)]
struct Plan {
    top: usize,
    space: usize,
    coin: usize,
    words: usize,
}

impl Plan {
    fn new(size: Size) -> Self {
        let height = size.height;
        let words = if size.width < SIDE_BY_SIDE { 4 } else { 2 + usize::from(height >= 19) };
        let space = usize::from(height >= 14);
        let coin = if height >= 17 { 3 } else { 1 };
        let top = height.saturating_sub(line::height(coin) + words + 2 * space);
        Self { top, space, coin, words }
    }
}

impl Stepper {
    fn moment<'a>(
        &'a self,
        scene: &'a Scene,
        row: &'a Comparison,
        outcome: &'a Outcome,
    ) -> Moment<'a> {
        Moment { scene, row, outcome, playback: &self.playback, step: self.playback.step() }
    }

    /// Algorithm 4 chooses k itself, and the other panes go along.
    fn lead(&self, scene: &mut Scene) {
        if let (Algorithm::WitnessSearch, Some(position)) =
            (scene.view.algorithm, &self.playback.position)
        {
            scene.select(position.round.clone());
        }
    }

    fn share(&self, scene: &mut Scene) {
        if self.playback.trace.is_some() {
            scene.is_held_back &= !self.playback.is_finished() || self.playback.position.is_none();
            scene.cue = Some(Cue::Step {
                k: scene.k().clone(),
                algorithm: scene.view.algorithm,
                position: self.playback.position.clone(),
            });
        }
        scene.probe = self.playback.step().filter(|_| !self.playback.is_finished()).map(|step| {
            let remainder = if matches!(step.event, Event::Divided { .. }) {
                step.k_after()
            } else {
                step.k.clone()
            };
            let tested = Direction::Down
                .shifted(&remainder, &step.generator)
                .filter(|_| step.event != Event::SkippedGap);
            Probe { remainder, tested }
        });
    }

    fn hints(&self) -> Vec<Hint> {
        const SPEED: &[Action] = &[
            Action::Stepper(Control::Speed(Direction::Down)),
            Action::Stepper(Control::Speed(Direction::Up)),
        ];
        vec![
            hint(
                &[Action::Stepper(Control::Play)],
                if self.playback.is_playing { "pause" } else { "play" },
            ),
            hint(HORIZONTAL, "step"),
            hint(VERTICAL, "row"),
            hint(&[Action::Stepper(Control::Finish)], "end"),
            hint(&[Action::NextAlgorithm], "algorithm"),
            hint(SPEED, "speed"),
            hint(&[Action::Stepper(Control::Restart)], "restart"),
        ]
    }

    fn draw_top(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        let height = canvas.height();
        let mut x = 0;
        let rule = |x: usize, canvas: &mut Canvas<'_>| {
            (0..height).for_each(|y| _ = canvas.put(x, y, "│", theme.line))
        };
        if canvas.width() >= SIDE_BY_SIDE {
            x = code::draw(moment, canvas.width() >= 170, canvas) + 3;
            rule(x - 2, canvas);
        }
        let rest = canvas.width().saturating_sub(x);
        let trace_width = if rest >= 80 && moment.row.k.to_string().len() < rest / 16 {
            (rest / 2).max(46)
        } else {
            rest
        };
        trace::draw(moment, &mut canvas.part(x, 0, trace_width, height));
        if trace_width < rest {
            rule(x + trace_width + 1, canvas);
            aside::draw(moment, &mut canvas.part(x + trace_width + 3, 0, usize::MAX, height));
        }
    }
}

impl Pane for Stepper {
    fn needs(&self, _: &Scene, body: Size) -> Needs {
        let ample = (LEAST_HEIGHT + body.height.saturating_sub(21) * 2 / 3).min(MOST_HEIGHT);
        Needs {
            width: Want::at_least(70),
            height: Want { least: LEAST_HEIGHT, ample, stretch: 0 },
            ..Needs::default()
        }
    }

    fn fetch(&mut self, Context { scene, size, work, .. }: Context<'_>) {
        let algorithm = scene.view.algorithm;
        let k = scene.k();
        let is_search = algorithm == Algorithm::WitnessSearch;
        let question = Question { algorithm, k: if is_search { Natural::ZERO } else { k.clone() } };
        let trace = work.ask(&self.traces, question.clone(), |solver, question, effort| {
            Trace::new(solver, question.algorithm, &question.k, effort)
                .map(|trace| trace.map(Arc::new))
        });
        let loaded = Some((scene.openings, question));
        if loaded != self.loaded || self.playback.trace.is_none() {
            self.playback
                .load(trace.as_ref().clone().ok().flatten().filter(|_| !scene.is_landing()));
            self.loaded = loaded;
            match &scene.cue {
                _ if self.cued == scene.openings => {}
                Some(Cue::Step { k: cued, algorithm: its, position })
                    if *its == algorithm && (is_search || cued == k) =>
                {
                    self.playback
                        .rest_at(position.clone().filter(|_| self.playback.trace.is_some()))
                }
                Some(Cue::End) => self
                    .playback
                    .rest_at(self.playback.trace.as_ref().and_then(|trace| trace.last().cloned())),
                _ => {}
            }
            if self.playback.trace.is_some() {
                self.cued = scene.openings;
            }
        } else if is_search {
            self.playback.catch_up_with(k, self.fetched.as_ref().map(|fetched| &fetched.row.k));
        }
        self.is_coming = scene.is_landing() || matches!(*trace, Err(Unknown::Pending));
        if let Some(control) = self.waiting.take_if(|_| !self.is_coming) {
            self.playback.control(control);
        }
        let row = scene.row(k, work);
        let outcome =
            work.ask(&self.outcomes, k.clone(), |solver, k, effort| Outcome::at(solver, k, effort));
        let moment = self.moment(scene, &row, &outcome);
        let rest = moment
            .step
            .as_ref()
            .filter(|_| is_search)
            .and_then(|step| Direction::Down.shifted(&step.k, &step.generator));
        let rest = rest.map(|rest| scene.row(&rest, work));
        let after_first = rest.as_ref().and_then(|rest| rest.paid()).map(|paid| &paid.greedy);
        let picture = Picture::of(&moment, after_first, size.width.saturating_sub(2));
        self.holes.fetch(&picture, work);
        self.fetched = Some(Fetched { row, outcome, picture, plan: Plan::new(size) });
        self.share(scene);
        work.next_tick = self.playback.next_tick().filter(|_| !size.is_empty());
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        match action {
            Action::Stepper(Control::Clicker(direction))
                if !self.is_coming && self.playback.is_at_edge(direction) =>
            {
                return Reaction::Ignored;
            }
            Action::Stepper(control) if self.playback.trace.is_none() => {
                self.waiting = Some(control)
            }
            Action::Stepper(control) => self.playback.control(control),
            Action::Move(Motion::Across(direction)) => {
                self.playback.control(Control::Step(direction))
            }
            Action::Move(Motion::Line(direction) | Motion::Page(direction)) => {
                self.playback.move_by_passage(direction)
            }
            Action::Move(Motion::Edge(Direction::Down)) => self.playback.control(Control::Restart),
            Action::Move(Motion::Edge(Direction::Up)) => self.playback.control(Control::Finish),
            Action::Back if self.playback.is_playing => self.playback.control(Control::Play),
            Action::Wheel(direction) => self.playback.control(Control::Step(direction)),
            Action::Tick(elapsed) => {
                let was_playing = self.playback.is_playing;
                self.playback.tick(elapsed);
                if !was_playing {
                    return Reaction::Done;
                }
            }
            Action::NextAlgorithm => {
                scene.view.algorithm = Algorithm::numbered(scene.view.algorithm.number() + 1)
                    .unwrap_or(Algorithm::Plain);
                return Reaction::Done;
            }
            _ => return Reaction::Ignored,
        }
        self.lead(scene);
        Reaction::Done
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let Some(Fetched { row, outcome, picture, plan }) = &self.fetched else {
            return Frame::default();
        };
        let moment = self.moment(scene, row, outcome);
        let canvas = &mut canvas.inset(1, 0);
        let width = canvas.width();
        let line_top = plan.top + plan.space;
        Self::draw_top(&moment, &mut canvas.part(0, 0, width, plan.top));
        let legend = line::draw(
            picture,
            &self.holes,
            scene,
            &mut canvas.part(0, line_top, width, line::height(plan.coin)),
        );
        let sentences = words::sentences(&moment);
        let text = fit::paragraph(&canvas.theme.spell(&sentences.join("\n")), width, plan.words);
        for (y, line) in (line_top + line::height(plan.coin) + plan.space..).zip(text) {
            canvas.put(0, y, &line, canvas.theme.strong);
        }
        Frame {
            title: words::title(&moment),
            status: self.playback.status(),
            legend,
            hints: self.hints(),
        }
    }

    fn exports(&self, scene: &Scene) -> Exports {
        let algorithm = scene.view.algorithm;
        let k = scene.k().clone();
        let mut trace =
            Report::new(format!("the trace of Algorithm {}", algorithm.number()), move |job| {
                let trace = Trace::new(job.solver, algorithm, &k, job.effort)
                    .map_err(std::io::Error::other)?;
                let trace = trace
                    .ok_or_else(|| std::io::Error::other(crate::notation::phrases::gap(&k)))?;
                write::trace::write(job.page, job.solver.coins(), &trace)
            });
        trace.is_foremost = self.playback.position.is_some();
        let mut line = Figure::new("the number line", |_, _| None);
        line.drawn = self.fetched.as_ref().map(|Fetched { row, outcome, picture, .. }| {
            figure::of(picture, &self.holes, &self.moment(scene, row, outcome)).into_svg()
        });
        Exports {
            reports: self.playback.trace.iter().map(|_| trace.clone()).collect(),
            figures: vec![line],
        }
    }
}
