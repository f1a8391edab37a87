//! Your turn: the user pays k by hand, and is compared with greedy and with the minimum.
//!
//! ```text
//!  the challenge
//!  the user's coins on the number line
//!  the coins to choose from, or at the end greedy's coins
//!  what is typed, and what has come of the last coin
//! ```

mod hand;
mod tray;
mod words;

use std::sync::Arc;

use ratatui::style::Style;

use super::pane::{Context, Exports, Pane, Reaction};
use crate::algorithm::{Comparison, Direction, Natural, Payment, Stack, WrongTurn};
use crate::notation::{phrases, printable, read};
use crate::tui::action::{Action, Control, Motion};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::fit;
use crate::tui::draw::frame::Frame;
use crate::tui::draw::geometry::Size;
use crate::tui::figure::Figure;
use crate::tui::keys::{HORIZONTAL, Hint, hint};
use crate::tui::number_line::{self, Holes, Lane, NumberLine, Run};
use crate::tui::picture::{Ink, Picture, cells};
use crate::tui::scene::{Cue, Scene};
use crate::tui::work::{Memo, Work};
use hand::{Advice, Standing};

const LONGEST_ENTRY: usize = 4096;

/// A clicker takes up to this many coins of a kind one by one.
const FEW: u8 = 6;

#[derive(Default)]
pub struct YourTurn {
    /// The index of the coin that Enter takes.
    cursor: Option<usize>,
    /// The coins that are being typed.
    entry: String,
    wants_hint: bool,
    holes: Holes,
    wrong_turns: Memo<Natural, Option<WrongTurn>>,
    fetched: Option<Fetched>,
}

struct Fetched {
    standing: Standing,
    wrong_turn: Arc<Option<WrongTurn>>,
    picture: Picture,
}

/// The first row of each part.
struct Plan {
    challenge: usize,
    line: usize,
    line_height: usize,
    tray: usize,
    words: usize,
}

impl Plan {
    fn new(height: usize, challenge_lines: usize) -> Self {
        const WORDS_HEIGHT: usize = 4;
        let height = height.saturating_sub(challenge_lines - 1);
        let coin = [5, 3, 2].into_iter().find(|coin| height >= 2 * coin + 13).unwrap_or(1);
        let space = usize::from(height >= 30);
        let line_height = number_line::height(coin);
        let tray_height = height.saturating_sub(1 + line_height + WORDS_HEIGHT).clamp(2, 5);
        let whole = 1 + space + line_height + tray_height + WORDS_HEIGHT;
        let challenge = height.saturating_sub(whole) / 2;
        let line = challenge + challenge_lines + space;
        let tray = line + line_height;
        Self { challenge, line, line_height, tray, words: tray + tray_height }
    }
}

fn challenge_lines(standing: &Standing, scene: &Scene, width: usize) -> usize {
    fit::paragraph(&words::challenge(standing, scene), width, 2).len().max(1)
}

fn standing(scene: &Scene, work: &mut Work) -> Standing {
    Standing {
        whole: scene.row(scene.k(), work),
        rest: scene.row(&hand::left(scene), work),
        cost: scene.hand.iter().map(|stack| &stack.count).sum(),
    }
}

fn line(standing: &Standing, scene: &Scene) -> NumberLine {
    let k = scene.k();
    let mut yours =
        Lane::new("you", Run::in_order(hand::merged(&scene.hand).iter(), scene.coins(), k));
    let runs = |payment: &Payment| Run::of(payment, scene.coins(), k);
    let paid = standing.whole.paid();
    let compared = if standing.is_paid() { paid } else { None };
    let greedy = compared.map(|paid| {
        let mut lane = Lane::new("greedy", runs(&paid.greedy));
        if let Some(fewest) = standing.fewest() {
            yours.ink = Ink::by_loss(standing.cost > fewest);
            lane.ink = Ink::by_loss(lane.cost() > fewest);
        }
        lane
    });
    let left = &standing.rest.k;
    // Until the user's payment is whole, a minimal one stands in for it.
    let own = match paid.and_then(|paid| paid.minimal.as_ref().ok()) {
        Some(minimal) if !standing.is_paid() => runs(minimal),
        _ => yours.runs.clone(),
    };
    let planned = paid.map_or(Vec::new(), |paid| vec![own, runs(&paid.greedy)]);
    NumberLine {
        k: k.clone(),
        planned,
        landing: scene.hand.last().map(|_| left.clone()),
        above: Some(yours),
        below: greedy,
        remainder: (!left.is_zero()).then(|| left.clone()),
        dead_ends: standing.is_in_a_gap().then(|| left.clone()).into_iter().collect(),
        ..NumberLine::default()
    }
}

/// A clicker shows a shortest payment, a coin or a stack at a time. Returns whether it had a step.
fn click_on(standing: &Standing, scene: &mut Scene) -> bool {
    match standing.advice() {
        Advice::Take(Stack { index, count }) => {
            let count = if count > FEW.into() { count } else { Natural::ONE };
            scene.hand.push(Stack { index, count });
        }
        Advice::TakeBack if !standing.is_paid() => scene.hand.clear(),
        _ => return false,
    }
    true
}

/// The next counterexample, or with a greedy set a larger amount that can be paid.
fn offer_another_amount(standing: &Standing, scene: &mut Scene) {
    if matches!(*scene.facts.first_failure, Ok(Some(_))) {
        return scene.seek(Direction::Forward, 1);
    }
    let set = scene.coins();
    let from = if standing.whole.paid().is_some() { scene.k() } else { set.largest() };
    let coin = &set[from % set.len()];
    scene.select(from + coin + set.smallest());
}

impl YourTurn {
    /// It starts on the largest coin that fits.
    fn cursor(&self, scene: &Scene) -> usize {
        let largest = scene.coins().up_to(scene.k()).saturating_sub(1);
        self.cursor.map_or(largest, |cursor| cursor.min(scene.coins().len() - 1))
    }

    fn take(&mut self, stacks: Result<Vec<Stack>, String>, scene: &mut Scene) {
        match stacks.and_then(|stacks| hand::take(stacks, scene)) {
            Ok(()) => self.cursor = scene.hand.last().map(|stack| stack.index),
            Err(cause) => scene.complain(format!("Not taken: {cause}.")),
        }
    }

    fn take_one(&mut self, index: usize, scene: &mut Scene) {
        self.take(Ok(vec![Stack { index, count: Natural::ONE }]), scene);
    }

    /// An entry starts as a number, a sum of money or a symbol such as s2 does.
    fn edit_entry(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let is_typing = !self.entry.is_empty();
        match action {
            Action::Type(sign)
                if is_typing
                    || sign.is_ascii_digit()
                    || sign == 's'
                    || read::is_currency_sign(sign) =>
            {
                self.entry.extend((self.entry.len() < LONGEST_ENTRY).then_some(sign));
            }
            Action::TakeBack if is_typing => _ = self.entry.pop(),
            Action::Back if is_typing => self.entry.clear(),
            Action::Confirm if is_typing => {
                let stacks =
                    read::handful(&std::mem::take(&mut self.entry), scene.subject.set.system());
                self.take(stacks.map_err(|error| error.to_string()), scene);
            }
            _ => return Reaction::Ignored,
        }
        self.wants_hint = false;
        Reaction::Done
    }

    fn hints(&self, standing: &Standing) -> Vec<Hint> {
        let another = hint(&[Action::AnotherAmount], "another amount");
        let take_back = hint(&[Action::TakeBack], "undo");
        if !self.entry.is_empty() {
            vec![hint(&[Action::Confirm], "take it"), hint(&[Action::Back], "cancel")]
        } else if standing.is_paid() {
            vec![hint(&[Action::Confirm], "again"), another, take_back]
        } else {
            let take = hint(&[Action::Confirm], "take");
            vec![
                hint(HORIZONTAL, "choose"),
                take,
                take_back,
                hint(&[Action::Hint], "hint"),
                another,
            ]
        }
    }

    fn draw_words(&self, fetched: &Fetched, scene: &Scene, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        let standing = &fetched.standing;
        if !self.entry.is_empty() {
            let x = canvas.put(0, 0, "Take: ", theme.faint);
            let entry =
                fit::shortened(&printable(&self.entry), canvas.width().saturating_sub(x + 1));
            let x = canvas.put(x, 0, &entry, theme.strong);
            canvas.put(x, 0, " ", theme.selected);
        }
        let (sentences, style) = if standing.is_paid() {
            let is_best = standing.fewest().as_ref() == Some(&standing.cost);
            let ending = words::ending(standing, Option::as_ref(&fetched.wrong_turn), scene);
            (ending, if is_best { theme.winning } else { theme.strong })
        } else if self.wants_hint {
            (vec![words::hint(standing, scene)], theme.strong)
        } else {
            (
                words::progress(standing, scene),
                if scene.hand.is_empty() { Style::new() } else { theme.strong },
            )
        };
        let Some((first, rest)) = sentences.split_first() else { return };
        let y = canvas.paragraph(1.min(canvas.height().saturating_sub(2)), first, style);
        canvas.inset(0, y).sentences_if_room(rest, Style::new());
    }
}

impl Pane for YourTurn {
    fn fetch(&mut self, Context { scene, size, work, .. }: Context<'_>) {
        let mut standing = standing(scene, work);
        if matches!(scene.cue, Some(Cue::End))
            && let Some(minimal) = standing.whole.paid().and_then(|paid| paid.minimal.as_ref().ok())
        {
            scene.cue = None;
            scene.hand = minimal.stacks().iter().rev().cloned().collect();
            standing = self::standing(scene, work);
        }
        if standing.is_paid() {
            scene.reveal();
        }
        let wrong_turn = match standing.is_paid() {
            true => work.ask(&self.wrong_turns, scene.k().clone(), |semigroup, k, budget| {
                WrongTurn::of(semigroup, &Comparison::at(semigroup, k, budget), budget)
                    .ok()
                    .flatten()
            }),
            false => Arc::default(),
        };
        let width = size.width.saturating_sub(2);
        let plan = Plan::new(size.height, challenge_lines(&standing, scene, width));
        let room = Size { width, height: plan.line_height };
        let picture = line(&standing, scene).picture(scene, room, &self.holes, work);
        self.fetched = Some(Fetched { standing, wrong_turn, picture });
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        if self.edit_entry(action, scene) == Reaction::Done {
            return Reaction::Done;
        }
        let Some(Fetched { standing, .. }) = &self.fetched else { return Reaction::Ignored };
        let cursor = self.cursor(scene);
        match action {
            Action::Confirm | Action::Move(Motion::Edge(Direction::Backward))
                if standing.is_paid() =>
            {
                scene.hand.clear()
            }
            Action::Confirm => self.take_one(cursor, scene),
            Action::Coin(index) => self.take_one(index, scene),
            Action::Move(Motion::Line(direction)) => scene.move_k(direction, &Natural::ONE),
            Action::Move(motion) => {
                self.cursor = Some(motion.applied(cursor, 10, scene.coins().len() - 1))
            }
            Action::Wheel(direction) => {
                self.cursor =
                    Some(Motion::Across(direction).applied(cursor, 1, scene.coins().len() - 1))
            }
            Action::TakeBack => _ = scene.hand.pop(),
            Action::Hint => {
                if let Advice::Take(stack) = standing.advice() {
                    self.cursor = Some(stack.index);
                }
            }
            Action::AnotherAmount => offer_another_amount(standing, scene),
            Action::Stepper(Control::Clicker(Direction::Forward)) if click_on(standing, scene) => {}
            Action::Stepper(Control::Clicker(Direction::Backward))
                if scene.hand.pop().is_some() => {}
            _ => return Reaction::Ignored,
        }
        self.entry.clear();
        self.wants_hint = action == Action::Hint;
        Reaction::Done
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let Some(fetched @ Fetched { standing, picture, .. }) = &self.fetched else {
            return Frame::default();
        };
        let theme = canvas.theme;
        let canvas = &mut canvas.inset(1, 0);
        let plan = Plan::new(canvas.height(), challenge_lines(standing, scene, canvas.width()));
        let challenge = &mut canvas.part(0, plan.challenge, usize::MAX, plan.line - plan.challenge);
        challenge.paragraph(0, &words::challenge(standing, scene), theme.strong);
        cells::draw(picture, &mut canvas.part(0, plan.line, usize::MAX, plan.line_height));
        if !standing.is_paid() {
            let room = &mut canvas.part(0, plan.tray, usize::MAX, plan.words - plan.tray);
            tray::draw(self.cursor(scene), &standing.rest.k, scene, room);
        }
        self.draw_words(fetched, scene, &mut canvas.inset(0, plan.words));
        let so_far = if standing.is_paid() { "" } else { " so far" };
        Frame {
            title: format!("Your turn: pay {}", scene.amount(scene.k())),
            status: format!("{}{so_far}", phrases::coins(&standing.cost)),
            legend: cells::legend(picture, theme),
            hints: self.hints(standing),
        }
    }

    fn exports(&self, _: &Scene) -> Exports {
        let holes = Holes::default();
        let figure = Figure::new("your payment", move |scene, work| {
            let line = line(&standing(scene, work), scene);
            Some(line.picture(scene, number_line::FIGURE_SIZE, &holes, work))
        });
        Exports { figures: vec![figure], ..Exports::default() }
    }
}
