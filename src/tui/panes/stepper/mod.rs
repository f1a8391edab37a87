//! The stepper, which plays a run. At rest it shows how the run ends.
//!
//! ```text
//!  the code in plain words │ the paper's table        tables
//!  the number line, or stacks of coins                picture
//!  the reason, in plain words                         sentences
//! ```

mod bound;
mod code;
mod gaps;
mod minimal;
mod payment;
mod plan;
mod playback;
mod run;
mod search;
mod stacks;
mod steps;
mod three_coins;

use self::plan::Plan;
use self::playback::Playback;
use self::run::{Illustration, Run};
use super::pane::{Context, Needs, Pane, Priority};
use super::report::Report;
use crate::algorithm::trace::Algorithm;
use crate::algorithm::{Coins, Direction, Natural};
use crate::talk::run_name::RunName;
use crate::talk::tab::Tab;
use crate::tui::state::action::{Action, Control, Motion, Reaction};
use crate::tui::state::keys::{self, HORIZONTAL, Hint, VERTICAL, hint};
use crate::tui::state::{Landing, Scene};
use crate::tui::widgets::content::{Content, inked};
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::phrase::{self};
use crate::tui::widgets::picture::Ink;

pub use run::Probe;

pub struct Stepper;

/// The code and the steps of a payment, in a pane beside the grid.
pub struct StepsPane;

/// Whether the run is one of Algorithms 1 to 3.
fn is_paying(scene: &Scene) -> bool {
    scene.place.view.run.paper().is_some_and(|algorithm| algorithm != Algorithm::WitnessSearch)
}

/// The present step, or at rest the last one. What is held back rests at its start, except for the room's own payment.
fn shown(playback: &Playback, context: Context<'_>) -> Playback {
    let scene = context.scene;
    match playback.position {
        None if scene.shows_verdict()
            || scene.is_asking() && is_paying(scene) && !context.is_paper() =>
        {
            playback.at_end()
        }
        _ if context.is_paper() => playback.without_motion(),
        _ => playback.clone(),
    }
}

fn run_of(name: RunName) -> &'static dyn Run {
    match name {
        RunName::Plain => &payment::Paying(Algorithm::Plain),
        RunName::Subtraction => &payment::Paying(Algorithm::Subtraction),
        RunName::Division => &payment::Paying(Algorithm::Division),
        RunName::Search => &search::Searching,
        RunName::Gaps => &gaps::Gaps,
        RunName::Minimal => &minimal::Minimal,
        RunName::Bound => &bound::Bound,
        RunName::ThreeCoins => &three_coins::ThreeCoins,
    }
}

/// What the present step looks at, while a run goes on.
pub fn probe(scene: &Scene) -> Option<Probe> {
    scene.place.step.as_ref()?;
    let playback = Playback::of(scene).filter(|playback| !playback.is_finished())?;
    run_of(scene.place.view.run).probe(&playback, scene)
}

/// Whether it is a run that says why, and cannot be given for this set.
fn is_out_of_reach(scene: &Scene) -> bool {
    scene.place.view.run.paper().is_none()
        && Playback::of(scene).is_some_and(|playback| playback.steps.is_none())
}

/// For a run that is out of reach with the user's own set.
fn open_small_example(scene: &mut Scene) {
    let coins = Coins::divided(run_of(scene.place.view.run).example().map(Natural::from).into());
    scene.open(coins.into(), Landing::Failure);
}

fn status(playback: &Playback, scene: &Scene) -> String {
    match &playback.position {
        Some(_) => playback.status(),
        None if scene.is_asking() && !scene.shows_outcome() => "the answer is held back".into(),
        None if scene.slide().is_some() || playback.is_at_edge(Direction::Forward) => String::new(),
        None => format!("{} shows each step", keys::name(Action::Stepper(Control::Play))),
    }
}

fn hints(scene: &Scene) -> Vec<Hint> {
    let verb = if scene.pace.is_playing { "pause" } else { "play" };
    let play = hint(&[Action::Stepper(Control::Play)], verb);
    if !scene.is_running() {
        return vec![play, hint(VERTICAL, "k")];
    }
    let next = match scene.is_searching() {
        true => hint(&[Action::Confirm], "watch greedy pay it"),
        false if is_paying(scene) => hint(&[Action::Toggle(Tab::BeGreedy)], "be greedy"),
        false => hint(&[Action::Watch], "more to watch"),
    };
    vec![play, hint(HORIZONTAL, "step"), hint(&[Action::Back], "back"), next]
}

/// Moves the run on or back, as soon as its steps are known.
fn move_run(action: Action, scene: &mut Scene, change: impl FnOnce(&mut Playback)) -> Reaction {
    let Some(mut playback) = Playback::of(scene) else { return Reaction::Waiting(action) };
    if let Action::Stepper(Control::Clicker(direction)) = action
        && playback.is_at_edge(direction)
    {
        return Reaction::Ignored;
    }
    change(&mut playback);
    playback.store(scene);
    Reaction::Done
}

fn control(control: Control, scene: &mut Scene) -> Reaction {
    move_run(Action::Stepper(control), scene, |playback| playback.control(control))
}

impl Pane for Stepper {
    fn needs(&self, scene: &Scene, body: Size) -> Option<Needs> {
        Some(Needs::rows(plan::height(scene, body.height)))
    }

    fn content(&mut self, context: Context<'_>) -> Content {
        let scene = context.scene;
        let run = run_of(scene.place.view.run);
        let plan = Plan::new(run, context);
        let playback = Playback::of(scene).unwrap_or_default();
        let shown = shown(&playback, context);
        let illustration = run.illustrate(&shown, Context { area: plan.picture, ..context });
        let Illustration { title, picture, mut sentences, shows_a_failure } =
            illustration.unwrap_or_else(|unknown| Illustration::without_steps(scene, &unknown));

        let mut content = Content::titled(title);
        if !context.is_paper() {
            content.status = status(&playback, scene);
            if is_out_of_reach(scene) {
                let [confirm, undo] = [Action::Confirm, Action::Undo].map(keys::name);
                sentences.push(format!("Press {confirm} to see it on a small example, and then {undo} for your own set."));
            }
        }
        if !plan.tables.is_empty() {
            let tables = run.tables(&shown, scene, plan.tables.into());
            content.tables(plan.tables, tables);
        }
        let sentences = inked(sentences, Ink::Strong);
        let roomy = plan.margin.union(plan.words);
        let words = match phrase::lines(&sentences, roomy.into()).len() {
            _ if picture.is_empty() && content.parts.is_empty() => context.padded(),
            lines if lines > plan.words.height.into() => roomy,
            _ => plan.words,
        };
        content.picture(plan.picture, picture);
        content.text(words, sentences);
        if shows_a_failure && scene.slide().is_none() {
            content.offer(Action::Repair, "make it greedy");
        }
        content.hints = hints(scene);
        content.next_tick = playback.next_tick();
        content
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        match action {
            Action::Stepper(own) => return control(own, scene),
            Action::Move(Motion::Across(direction)) | Action::Wheel(direction) => {
                return control(Control::Step(direction), scene);
            }
            Action::Move(Motion::Line(direction)) if !scene.is_running() => {
                scene.move_k(direction, &Natural::ONE)
            }
            Action::Move(Motion::Line(direction) | Motion::Page(direction)) => {
                return move_run(action, scene, |playback| playback.move_by_passage(direction));
            }
            Action::Move(Motion::Edge(Direction::Backward)) => {
                return control(Control::Restart, scene);
            }
            Action::Move(Motion::Edge(Direction::Forward)) => {
                return control(Control::Finish, scene);
            }
            Action::Tick(elapsed) if scene.place.step.is_some() => {
                _ = move_run(action, scene, |playback| playback.tick(elapsed))
            }
            Action::Confirm if is_out_of_reach(scene) => open_small_example(scene),
            Action::Confirm if scene.is_searching() => {
                let k = scene.k().clone();
                scene.remember_place();
                scene.run(RunName::default());
                scene.select(k);
                return control(Control::Play, scene);
            }
            _ => return Reaction::Ignored,
        }
        Reaction::Done
    }

    fn reports(&self, scene: &Scene) -> Vec<Report> {
        let has_steps = Playback::of(scene).is_some_and(|playback| playback.steps.is_some());
        run_of(scene.place.view.run).report(scene).filter(|_| has_steps).into_iter().collect()
    }

    fn height_on_paper(&self, scene: &Scene, width: usize) -> Option<usize> {
        let around: usize = plan::AROUND_ON_PAPER.iter().sum();
        Some(run_of(scene.place.view.run).figure_height(scene, width) + around)
    }
}

impl Pane for StepsPane {
    /// In a narrow window it takes the table's place during a run.
    fn needs(&self, scene: &Scene, body: Size) -> Option<Needs> {
        let priority = if scene.has_run() { Priority::Urgent } else { Priority::Extra };
        plan::lists_apart(scene, body.height).then_some(Needs {
            width: 38,
            priority,
            ..Needs::default()
        })
    }

    fn content(&mut self, context: Context<'_>) -> Content {
        let playback = shown(&Playback::of(context.scene).unwrap_or_default(), context);
        payment::listing(context.scene.last_algorithm(), &playback, context)
    }
}
