//! One stack's coins as blocks, on the scale that all the stacks share.

use super::{DIGITS, Scale};
use crate::algorithm::number::ratio;
use crate::algorithm::{Natural, Payment, Stack};
use crate::tui::draw::coins;

const TALLEST_COIN: usize = 2;

pub struct Block {
    pub index: usize,
    pub height: usize,
    pub label: String,
}

/// From the bottom up: the coin at `first`, if there is one, and then `payment`, largest coin first.
///
/// Each coin is a block if the tallest stack has room for that. Otherwise each kind of coin is one,
/// and a kind with too few coins for a row is left out.
pub fn of(payment: &Payment, first: Option<usize>, scale: &Scale<'_>) -> Vec<Block> {
    let rows = scale.stack_rows();
    let first = first.map(|index| Stack { index, count: Natural::ONE });
    let stacks = first.iter().chain(payment.stacks().iter().rev());
    let block = |index, height| Block { index, height, label: coins::short_name(scale.set, index) };
    if let Some(most) = usize::try_from(&scale.most_coins).ok().filter(|&most| most <= rows) {
        let height = (rows / most.max(1)).min(TALLEST_COIN);
        let each = stacks.flat_map(|stack| {
            std::iter::repeat_n(stack.index, usize::try_from(&stack.count).unwrap_or(most))
        });
        return each.take(most).map(|index| block(index, height)).collect();
    }
    let mut blocks = Vec::new();
    let mut counted = Natural::ZERO;
    let mut filled = 0;
    for stack in stacks {
        counted += &stack.count;
        let top = (ratio(&(&counted * rows), &scale.most_coins).ceil() as usize).min(rows);
        if top > filled {
            let label =
                coins::label(&stack.count, &coins::short_name(scale.set, stack.index), DIGITS);
            blocks.push(Block { index: stack.index, height: top - filled, label });
        }
        filled = top;
    }
    blocks
}
