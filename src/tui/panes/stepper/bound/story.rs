//! The argument for the bound, as three payments and the sentences that lead from one to the next.

use crate::algorithm::why::bound::{Argument, Case};
use crate::algorithm::{Natural, Stack};
use crate::notation::phrases::coins;
use crate::notation::unit::CoinSystem;
use crate::tui::widgets::coins::name;
use crate::tui::widgets::number_line::{Ladder, Lane, Mark, Run, Rung};
use crate::tui::widgets::picture::Ink;

/// The bound, a step for each of the three payments, what follows from them, and the theorem.
pub const STEPS: usize = 6;

pub struct Story<'a> {
    pub argument: &'a Argument,
    pub set: &'a CoinSystem,
}

fn one(index: usize) -> Stack {
    Stack { index, count: Natural::ONE }
}

/// `stacks` from the largest down, with one coin of the largest set apart from the others.
fn split_first(stacks: &[Stack]) -> Vec<Stack> {
    let Some((largest, smaller)) = stacks.split_last() else { return Vec::new() };
    let others = Stack { index: largest.index, count: &largest.count - 1_u8 };
    [one(largest.index), others].into_iter().chain(smaller.iter().rev().cloned()).collect()
}

impl Story<'_> {
    fn largest(&self) -> String {
        name(self.set, self.set.len() - 1)
    }

    fn keeps_largest(&self) -> bool {
        self.argument.kept == self.set.len() - 1
    }

    /// What greedy leaves of the rest after the largest coin, which is more than F.
    fn landing(&self) -> Option<Natural> {
        (!self.keeps_largest()).then(|| &self.argument.rest - self.set.largest())
    }

    fn rung(&self, caption: String, stacks: &[Stack], ink: Ink) -> Rung {
        let stacks = stacks.iter().filter(|stack| !stack.count.is_zero());
        let runs = Run::in_order(stacks, self.set, &self.argument.k);
        Rung { caption, lane: Lane { ink, ..Lane::new("", runs) } }
    }

    fn rungs(&self) -> Vec<Rung> {
        let Argument { k, case, payment, kept, rest, greedy_rest, .. } = self.argument;
        let [k, rest] = [k, rest].map(|amount| self.set.amount(amount));
        let largest = self.largest();
        let own = split_first(payment.stacks());
        let mut changed = [vec![one(*kept)], split_first(greedy_rest.stacks())].concat();
        let kept_coin = name(self.set, *kept);
        let keeping = format!("Keep one coin of {kept_coin}, and let greedy pay the other {rest}.");
        match case {
            Case::Holds => {
                let rival = format!("A rival pays {k} without the largest coin, {largest}.");
                let moving = format!("Move that coin of {largest} to the start, on the right.");
                let first = self.rung(rival, &own, Ink::Plain);
                let second = self.rung(keeping, &changed, Ink::Plain);
                changed.swap(0, 1);
                vec![first, second, self.rung(moving, &changed, Ink::Winning)]
            }
            Case::Fails { greedy } => vec![
                self.rung(format!("Greedy pays {k}."), &split_first(greedy.stacks()), Ink::Losing),
                self.rung(format!("A best payment of {k}."), &own, Ink::Winning),
                self.rung(keeping, &changed, Ink::Losing),
            ],
        }
    }

    pub fn ladder(&self, step: usize) -> Ladder {
        let Argument { frobenius, bound, k, rest, case, .. } = self.argument;
        let mark = |amount: &Natural, prefix, ink| Mark { amount: amount.clone(), prefix, ink };
        let largest_gap = Natural::try_from(frobenius.clone()).ok();
        let mut marks = Vec::from_iter(largest_gap.map(|gap| mark(&gap, "F = ", Ink::Faint)));
        let keeping_step = if matches!(case, Case::Holds) { 2 } else { 3 };
        if (keeping_step..STEPS - 1).contains(&step) {
            marks.extend(self.landing().map(|landing| mark(&landing, "", Ink::Strong)));
            marks.push(mark(rest, "", Ink::Strong));
        } else {
            marks.push(mark(bound, "", Ink::Strong));
        }
        Ladder { k: k.clone(), rungs: self.rungs(), shown: step.clamp(1, 3), marks }
    }

    pub fn sentences(&self, step: usize) -> [String; 2] {
        let bound = self.set.amount(&self.argument.bound);
        match (step, &self.argument.case) {
            (0, _) => self.opening(),
            (1..=4, Case::Holds) => self.where_it_holds(step),
            (1..=4, Case::Fails { greedy }) => self.where_it_fails(step, greedy.cost()),
            _ => [
                format!("Past {bound}, greedy can fail only if it has failed at a smaller amount."),
                format!(
                    "So the first failure, if there is one, comes by {bound}. The search may stop."
                ),
            ],
        }
    }

    fn opening(&self) -> [String; 2] {
        let Argument { frobenius, bound, k, .. } = self.argument;
        let [bound, k] = [bound, k].map(|amount| self.set.amount(amount));
        let gap = self.set.amount(frobenius);
        let first = match self.set.smallest().is_one() {
            true => format!(
                "With no gaps, F counts as {gap}. Adding the two largest coins gives {bound}."
            ),
            false => {
                format!("The largest gap F is {gap}. Adding the two largest coins gives {bound}.")
            }
        };
        [first, format!("Could greedy fail for the first time past that, say at {k}?")]
    }

    /// Why greedy starts the rest with the largest coin.
    fn start_of_rest(&self, landing: &Natural) -> String {
        let [rest, left] = [&self.argument.rest, landing].map(|amount| self.set.amount(amount));
        let largest = self.largest();
        format!(
            "Greedy starts {rest} with {largest}, since that leaves {left}, which is more than F."
        )
    }

    fn where_it_holds(&self, step: usize) -> [String; 2] {
        let [k, rest] =
            [&self.argument.k, &self.argument.rest].map(|amount| self.set.amount(amount));
        let largest = self.largest();
        let after = self.set.amount(&(&self.argument.k - self.set.largest()));
        let bound = self.set.amount(&self.argument.bound);
        let second = name(self.set, self.set.len() - 2);
        match step {
            1 => [
                format!(
                    "Suppose that greedy is right below {k}. It takes {largest}, as {after} is more than F."
                ),
                format!(
                    "No rival with that coin wins, as greedy pays {after} best. This one has none."
                ),
            ],
            2 => [
                format!("{rest} is less than {k}, so greedy pays it best. The count cannot grow."),
                self.start_of_rest(&self.landing().unwrap_or_default()),
            ],
            3 => [
                format!(
                    "Now the rival starts with {largest}, as greedy does, and has gained no coin."
                ),
                format!("Greedy pays the other {after} best, so the rival cannot beat it."),
            ],
            _ => [
                format!(
                    "This works past {bound} for any rival, whose kept coin is at most {second}."
                ),
                format!(
                    "That coin and a coin of {largest} leave more than {bound} − {second} − {largest} = F."
                ),
            ],
        }
    }

    fn where_it_fails(&self, step: usize, greedy_cost: Natural) -> [String; 2] {
        let Argument { k, rest, payment, greedy_rest, .. } = self.argument;
        let [k, rest] = [k, rest].map(|amount| self.set.amount(amount));
        let largest = self.largest();
        let fewest = payment.cost() - 1_u8;
        match (step, self.landing()) {
            (1, _) => [
                format!("Greedy starts {k} with {largest}, since that leaves more than F."),
                format!("It takes {} in all.", coins(greedy_cost)),
            ],
            (2, landing) => [
                format!("{} suffice, so greedy does fail at {k}.", coins(payment.cost())),
                match landing {
                    Some(_) => format!("No best payment of {k} has a coin of {largest}."),
                    None => format!("This payment starts with {largest} too."),
                },
            ],
            (3, Some(landing)) => [
                self.start_of_rest(&landing),
                format!("With that coin of {largest}, the whole cannot be a best payment."),
            ],
            (3, None) => [
                format!("Both payments start with {largest}, so that coin wastes nothing."),
                format!("The waste must lie in the other {rest}."),
            ],
            _ => [
                format!(
                    "Greedy pays {rest} with {}, where {fewest} suffice.",
                    coins(greedy_rest.cost())
                ),
                format!("So the failure at {k} is not the first. It comes from one at {rest}."),
            ],
        }
    }
}
