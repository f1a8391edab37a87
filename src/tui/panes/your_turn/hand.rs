//! The coins that the user has taken, and what they come to.

use std::sync::Arc;

use crate::algorithm::{Coins, Comparison, Natural, Payment, Stack};
use crate::tui::state::Scene;
use crate::tui::state::action::Action;
use crate::tui::state::keys::{self, HORIZONTAL, VERTICAL};
use crate::tui::widgets::coins;

/// The most times that the kind of coin may change, which keeps every frame quick.
const LONGEST_HAND: usize = 10_000;

/// How the user's payment stands.
pub struct Standing {
    pub whole: Arc<Comparison>,
    /// At what is left to pay.
    pub rest: Arc<Comparison>,
    /// How many coins are in hand.
    pub cost: Natural,
}

/// What leads to a payment with the fewest coins.
pub enum Advice {
    /// The largest coins of a minimal payment of the rest.
    Take(Stack),
    TakeBack,
    Unknown,
}

fn worth(stacks: &[Stack], set: &Coins) -> Natural {
    stacks.iter().map(|stack| &stack.count * &set[stack.index]).sum()
}

pub fn left(scene: &Scene) -> Natural {
    scene.k() - worth(&scene.place.hand.stacks, scene.coins())
}

/// Takes all of `stacks`, or says why it takes none.
pub fn take(stacks: Vec<Stack>, scene: &mut Scene) -> Result<(), String> {
    let left = left(scene);
    let worth = worth(&stacks, scene.coins());
    if worth > left {
        let what = match &stacks[..] {
            [Stack { index, count }] => {
                coins::label(count, &coins::name(scene.coins(), *index), 24)
            }
            _ => format!("{} in all", scene.amount(&worth)),
        };
        return Err(format!("{what} is too much: only {} is left", scene.amount(&left)));
    } else if scene.place.hand.stacks.len() + stacks.len() > LONGEST_HAND {
        return Err("that is too many coins to take one by one: give counts, as in 40x7".into());
    }
    scene.place.hand.stacks.extend(stacks);
    Ok(())
}

/// Neighbouring coins of one kind, as one stack.
pub fn merged(hand: &[Stack]) -> Vec<Stack> {
    let stack = |alike: &[Stack]| Stack {
        index: alike[0].index,
        count: alike.iter().map(|stack| &stack.count).sum(),
    };
    hand.chunk_by(|one, next| one.index == next.index).map(stack).collect()
}

pub fn how_to_take(scene: &Scene) -> Vec<String> {
    let [left, right, up, down, confirm] =
        [HORIZONTAL[0], HORIZONTAL[1], VERTICAL[0], VERTICAL[1], Action::Confirm].map(keys::name);
    if scene.slide().is_some() {
        return vec![
            format!(
                "Choose a coin with {left} and {right}. Take it with {up} or {confirm}, and {down} takes it back."
            ),
            format!("To see the answer instead, keep pressing {right} past the last coin."),
        ];
    }
    let coin = coins::name(scene.coins(), 0).replace('₁', "1");
    vec![
        format!("Take a coin: click it, type it, or use {left} {right} and {confirm}."),
        format!("A count takes many at once, as in 4x{coin}."),
    ]
}

pub fn minimal(row: &Comparison) -> Option<&Payment> {
    row.paid()?.minimal.as_ref().ok()
}

impl Standing {
    pub fn of(scene: &Scene) -> Self {
        Self {
            whole: scene.row(scene.k()),
            rest: scene.row(&left(scene)),
            cost: scene.place.hand.stacks.iter().map(|stack| &stack.count).sum(),
        }
    }

    pub fn is_paid(&self) -> bool {
        self.rest.k.is_zero() && !self.whole.k.is_zero()
    }

    pub fn is_in_a_gap(&self) -> bool {
        self.rest.payments == Ok(None)
    }

    pub fn fewest(&self) -> Option<Natural> {
        minimal(&self.whole).map(Payment::cost)
    }
}
