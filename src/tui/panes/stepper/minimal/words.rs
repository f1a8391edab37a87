//! Each step towards the fewest coins, in plain words.

use super::lesson::{Filled, Lesson, Stage, Stride};
use crate::algorithm::{Payment, Stack};
use crate::notation::phrases::{self, coins, joined};
use crate::notation::unit::CoinSystem;
use crate::tui::widgets::coins::{label, name};

/// A longer payment is given by its number of coins alone.
const MOST_TERMS: usize = 4;

pub fn sentences(lesson: &Lesson, stage: Stage<'_>, set: &CoinSystem) -> Vec<String> {
    match stage {
        Stage::Filling(filled) => filling(lesson, filled, set),
        Stage::WalkingBack(strides) => {
            strides.last().map_or(Vec::new(), |last| walking_back(last, strides.len(), set))
        }
        Stage::Done => match (&lesson.minimal, &lesson.greedy) {
            (Some(minimal), Some(greedy)) => ending(minimal, greedy, lesson, set),
            _ => Vec::new(),
        },
    }
}

fn filling(lesson: &Lesson, filled: &Filled, set: &CoinSystem) -> Vec<String> {
    let k = set.amount(&filled.k);
    let (Some(cost), Some(best)) = (filled.cost(), filled.tries.first()) else {
        return match filled.k.is_zero() {
            true => vec![
                format!("{k} takes no coins. That is the one answer that is known at the start."),
                "Each larger amount builds on the answers to its left.".into(),
            ],
            false => vec![
                format!("Each coin is too large for {k}, or leaves a gap."),
                format!("So {k} is a gap too, and has no payment."),
            ],
        };
    };
    if cost.is_one() {
        return vec![format!("{k} is one of the coins."), format!("So {k} takes 1 coin.")];
    }
    let rest = set.amount(&(&filled.k - &set[best.index]));
    let coin = name(set, best.index);
    let others = coins(&cost - 1_u8);
    let second = match filled.k == lesson.filled[0].k {
        true => {
            format!("So {k} takes {}. Smaller amounts were done alike.", coins(&cost))
        }
        false => format!("So {k} takes 1 + {} = {}.", &cost - 1_u8, coins(&cost)),
    };
    vec![format!("The best first coin for {k} is {coin}. The other {rest} takes {others}."), second]
}

/// `number` counts the strides from 1.
fn walking_back(
    Stride { from, coins: taken, to }: &Stride,
    number: usize,
    set: &CoinSystem,
) -> Vec<String> {
    let coin = name(set, taken.index);
    let first = match number {
        1 => format!("To see the coins themselves, walk back from {}.", set.amount(from)),
        _ => format!("Go on from {}.", set.amount(from)),
    };
    let often = if taken.count.is_one() {
        String::new()
    } else {
        format!(", {} in a row", phrases::times(&taken.count))
    };
    vec![first, format!("The best first coin is {coin}{often}. That leaves {}.", set.amount(to))]
}

fn ending(minimal: &Payment, greedy: &Payment, lesson: &Lesson, set: &CoinSystem) -> Vec<String> {
    let k = set.amount(&lesson.last().k);
    let term = |stack: &Stack| label(&stack.count, &name(set, stack.index), usize::MAX);
    let terms = minimal.stacks().iter().rev().map(term);
    let is_short = minimal.stacks().len() <= MOST_TERMS;
    let sum = if is_short { format!(": {}", joined(terms, " + ")) } else { String::new() };
    let cost = coins(greedy.cost());
    let comparison = match greedy.stacks().last() {
        Some(start) if greedy != minimal => {
            let start = name(set, start.index);
            format!("Greedy never compares. It starts with {start}, and takes {cost}.")
        }
        _ => "Greedy never compares, but here it finds the same payment.".into(),
    };
    vec![format!("So {k} takes {} at the fewest{sum}.", coins(minimal.cost())), comparison]
}
