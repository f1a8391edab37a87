//! The exercises, in which the user pays k by hand: Your turn, and Be greedy.
//!
//! ```text
//!  the challenge
//!  the user's coins on the number line
//!  the coins to choose from, or at the end greedy's coins
//!  what is typed, and what has come of the last coin
//! ```

mod fewest;
mod greedy;
mod hand;
pub mod script;
pub mod task;
mod tray;

use std::{iter, mem};

use ratatui::layout::Constraint::Length;
use ratatui::layout::{Flex, Layout};

use self::hand::{Advice, Standing};
use self::task::{Assignment, Remarks};
use super::pane::{Context, Pane};
use crate::algorithm::{Direction, Natural, Stack, Unknown};
use crate::notation::printable;
use crate::read;
use crate::talk::tab::Tab;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Control, Motion, Reaction};
use crate::tui::state::hand::Hand;
use crate::tui::state::keys::{HORIZONTAL, Hint, hint};
use crate::tui::widgets::content::Content;
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::span;
use crate::tui::widgets::number_line::{self, Lane, NumberLine, Run};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;

const LONGEST_ENTRY: usize = 4096;

/// A clicker takes up to this many coins of a kind one by one.
const FEW: u8 = 6;

const WORDS_HEIGHT: u16 = 4;

pub struct YourTurn;

fn task_of(scene: &Scene) -> &'static dyn Assignment {
    if scene.place.view.tab == Tab::BeGreedy { &greedy::BeGreedy } else { &fewest::PayFewest }
}

fn line(standing: &Standing, scene: &Scene) -> NumberLine {
    let yours =
        Run::in_order(hand::merged(&scene.place.hand.stacks).iter(), scene.coins(), scene.k());
    let left = &standing.rest.k;
    let mut line = NumberLine {
        k: scene.k().clone(),
        landing: scene.place.hand.stacks.last().map(|_| left.clone()),
        above: Some(Lane::new("you", yours)),
        remainder: (!left.is_zero()).then(|| left.clone()),
        dead_ends: standing.is_in_a_gap().then(|| left.clone()).into_iter().collect(),
        ..NumberLine::default()
    };
    task_of(scene).complete(&mut line, standing, scene);
    line
}

/// A clicker shows the solution, a coin or a stack at a time. Returns whether it had a step.
fn show_next(standing: &Standing, scene: &mut Scene) -> bool {
    match task_of(scene).advice(standing) {
        Advice::Take(Stack { index, count }) => {
            let count = if count > FEW.into() { count } else { Natural::ONE };
            scene.place.hand.stacks.push(Stack { index, count });
        }
        Advice::TakeBack if !standing.is_paid() && standing.whole.paid().is_some() => {
            scene.place.hand.stacks.clear()
        }
        Advice::TakeBack | Advice::Unknown => return false,
    }
    true
}

/// It starts on the largest coin that fits. On a slide it starts on the smallest, since → from
/// the largest goes on with the talk.
fn cursor(scene: &Scene) -> usize {
    let start =
        if scene.slide().is_some() { 0 } else { scene.coins().up_to(scene.k()).saturating_sub(1) };
    scene.place.hand.cursor.unwrap_or(start)
}

fn take(stacks: Result<Vec<Stack>, String>, standing: &Standing, scene: &mut Scene) {
    let last = stacks.iter().flatten().next_back().map(|stack| stack.index);
    match stacks.and_then(|stacks| task_of(scene).take(stacks, standing, scene)) {
        Ok(()) => {
            scene.place.hand.cursor = last;
            scene.place.hand.is_shown = false;
        }
        Err(cause) => scene.complain(format!("Not taken: {cause}.")),
    }
}

/// An entry starts as a number, a sum of money or a symbol such as s2 does.
fn edit_entry(action: Action, standing: &Standing, scene: &mut Scene) -> Reaction {
    let entry = &mut scene.place.hand.entry;
    let is_typing = !entry.is_empty();
    match action {
        Action::Type(sign)
            if is_typing
                || sign.is_ascii_digit()
                || sign == 's'
                || read::is_currency_sign(sign) =>
        {
            entry.extend((entry.len() < LONGEST_ENTRY).then_some(sign))
        }
        Action::TakeBack if is_typing => _ = entry.pop(),
        Action::Confirm if is_typing => {
            let typed = mem::take(entry);
            scene.place.hand.refused = None;
            let stacks = read::handful(&typed, scene.coins());
            take(stacks.map_err(|error| error.to_string()), standing, scene);
        }
        _ => return Reaction::Ignored,
    }
    scene.place.hand.wants_hint = false;
    Reaction::Done
}

fn hints(standing: &Standing, scene: &Scene) -> Vec<Hint> {
    let another = hint(&[Action::AnotherAmount], "another amount");
    let take_back = hint(&[Action::TakeBack], "undo");
    if !scene.place.hand.entry.is_empty() {
        vec![hint(&[Action::Confirm], "take it"), hint(&[Action::Back], "cancel")]
    } else if standing.whole.k.is_zero()
        || standing.whole.paid().is_none() && scene.place.view.tab == Tab::BeGreedy
    {
        vec![another]
    } else if standing.is_paid() {
        vec![hint(&[Action::Confirm], "again"), another, take_back]
    } else {
        vec![
            hint(HORIZONTAL, "choose"),
            hint(&[Action::Confirm], "take"),
            if scene.place.hand.stacks.is_empty() {
                hint(&[Action::Hint], "hint")
            } else {
                take_back
            },
        ]
    }
}

/// What has come of the last choice, or the hint that was asked for.
fn remarks(standing: &Standing, scene: &Scene) -> Vec<Phrase> {
    if scene.place.hand.wants_hint && !standing.is_paid() {
        return vec![Phrase::strong(task_of(scene).hint(standing, scene).words)];
    }
    let Remarks { sentences, ink } = task_of(scene).remarks(standing, scene);
    let inks = iter::once(ink).chain(iter::repeat(Ink::Plain));
    sentences.into_iter().zip(inks).map(|(sentence, ink)| Phrase::new(sentence, ink)).collect()
}

impl Pane for YourTurn {
    fn content(&mut self, context: Context<'_>) -> Content {
        let scene = context.scene;
        let area = context.padded();
        let task = task_of(scene);
        let standing = &Standing::of(scene);
        let mut content = Content::titled(task.title(scene));
        let challenge = task.challenge(standing, scene);
        let lines = span(fit::paragraph(&challenge, area.width.into(), 2).len());
        let coin =
            [5, 3, 2].into_iter().find(|coin| area.height >= 2 * coin + 12 + lines).unwrap_or(1);
        let line_height = span(number_line::height(coin.into()));
        let tray_height =
            area.height.saturating_sub(lines + line_height + WORDS_HEIGHT).clamp(2, 5);
        let heights =
            [lines + u16::from(area.height >= 30), line_height, tray_height, 1, WORDS_HEIGHT - 1]
                .map(Length);
        let [above, middle, tray, entry, below] =
            area.layout(&Layout::vertical(heights).flex(Flex::Center));
        content.text(above, vec![Phrase::strong(challenge)]);
        content.picture(middle, line(standing, scene).picture(scene, middle.into()));
        if context.is_paper() {
            return content;
        }

        if !standing.is_paid() {
            content
                .picture(tray, tray::picture(cursor(scene), &standing.rest.k, scene, tray.into()));
        }
        if !scene.place.hand.entry.is_empty() {
            let room = usize::from(area.width).saturating_sub(8);
            let typed = fit::shortened(&printable(&scene.place.hand.entry), room);
            let line = Phrase::faint("Take: ").and(typed, Ink::Strong).and("_", Ink::Selected);
            content.text(entry, vec![line]);
        }
        content.text(below, remarks(standing, scene));
        content.status = task.status(standing, scene);
        content.hints = hints(standing, scene);
        content
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let standing = &Standing::of(scene);
        let reaction = match edit_entry(action, standing, scene) {
            Reaction::Ignored => choose(action, standing, scene),
            done => done,
        };
        scene.place.hand.is_shown &= !scene.place.hand.stacks.is_empty();
        if reaction == Reaction::Done && hand::left(scene).is_zero() {
            scene.end_run();
        }
        reaction
    }
}

/// What the keys do while no coin is being typed.
fn choose(action: Action, standing: &Standing, scene: &mut Scene) -> Reaction {
    let task = task_of(scene);
    let cursor = cursor(scene);
    let last = scene.coins().len() - 1;
    let is_on_slide = scene.slide().is_some();
    // On a slide the four arrows do it all.
    let action = match action {
        Action::Tick(_) | Action::Type(_) => return Reaction::Ignored,
        Action::Move(Motion::Line(Direction::Backward)) if is_on_slide => Action::Confirm,
        Action::Move(Motion::Line(Direction::Forward)) if is_on_slide => Action::TakeBack,
        Action::Advance(direction) => match Motion::Across(direction) {
            motion if standing.is_paid() || motion.applied(cursor, 1, last) == cursor => {
                return Reaction::Ignored;
            }
            motion => Action::Move(motion),
        },
        action => action,
    };
    scene.place.hand.refused = None;
    let one = |index| Ok(vec![Stack { index, count: Natural::ONE }]);
    match action {
        Action::Confirm | Action::Move(Motion::Edge(Direction::Backward)) if standing.is_paid() => {
            scene.place.hand = Hand::default()
        }
        Action::Confirm => take(one(cursor), standing, scene),
        Action::Coin(index) => take(one(index), standing, scene),
        Action::Move(Motion::Line(direction)) => scene.move_k(direction, &Natural::ONE),
        Action::Move(motion) => scene.place.hand.cursor = Some(motion.applied(cursor, 10, last)),
        Action::Wheel(direction) => {
            scene.place.hand.cursor = Some(Motion::Across(direction).applied(cursor, 1, last))
        }
        Action::TakeBack => _ = scene.place.hand.stacks.pop(),
        Action::Hint => {
            scene.place.hand.cursor = task.hint(standing, scene).coin.or(scene.place.hand.cursor)
        }
        Action::AnotherAmount => return task.offer_another_amount(standing, scene),
        Action::Stepper(Control::Finish) => match task.solution(standing) {
            Some(solution) => {
                scene.place.hand.stacks = solution.stacks().iter().rev().cloned().collect();
                scene.place.hand.is_shown = true;
            }
            None if standing.whole.unknown() == Some(&Unknown::Pending) => {
                return Reaction::Waiting(action);
            }
            None => {}
        },
        Action::Stepper(Control::Clicker(Direction::Forward)) if show_next(standing, scene) => {
            scene.place.hand.is_shown = true
        }
        Action::Stepper(Control::Clicker(Direction::Backward))
            if scene.place.hand.stacks.pop().is_some() => {}
        _ => return Reaction::Ignored,
    }
    scene.place.hand.entry.clear();
    scene.place.hand.wants_hint = action == Action::Hint;
    Reaction::Done
}
