//! Be greedy: choose each coin as Algorithm 2 would. Nothing on the screen gives the answer away.

use super::hand::{self, Advice, Standing};
use super::task::{Assignment, Clue, Remarks};
use crate::algorithm::number::difference;
use crate::algorithm::{Answer, Natural, Payment, Stack};
use crate::notation::phrases::{coins, listed};
use crate::tui::state::Scene;
use crate::tui::widgets::coins::{label, name};
use crate::tui::widgets::number_line::{NumberLine, Trial};
use crate::tui::widgets::picture::Ink;

/// The gaps are listed for the user if there are no more than this.
const FEW_GAPS: u8 = 12;

pub struct BeGreedy;

/// There are none if there are many.
fn few_gaps(scene: &Scene) -> Vec<Natural> {
    scene.work.ask((), |semigroup, (), budget| {
        let few = || match semigroup.genus(budget)? <= FEW_GAPS.into() {
            true => semigroup.gaps(budget)?.collect(),
            false => Answer::Ok(Vec::new()),
        };
        few().unwrap_or_default()
    })
}

/// The coins that Algorithm 2 takes next, which are all of one kind.
fn next_stack(standing: &Standing) -> Option<&Stack> {
    standing.rest.paid()?.greedy.stacks().last()
}

fn refusal(index: usize, standing: &Standing, scene: &Scene) -> Vec<String> {
    let coin = name(scene.coins(), index);
    let left = scene.amount(&standing.rest.k);
    let is_too_small = next_stack(standing).is_some_and(|next| index < next.index);
    match difference(&standing.rest.k, &scene.coins()[index]) {
        None => vec![format!("Not that one: {coin} is more than the {left} that is left.")],
        Some(_) if is_too_small => vec![
            "Not that one: a larger coin fits, and leaves an amount that can be paid.".into(),
            "Algorithm 2 tries the coins from the largest down.".into(),
        ],
        Some(rest) => vec![
            format!("Not that one: {left} − {coin} = {} is a gap.", scene.amount(&rest)),
            "Algorithm 2 looks before it takes.".into(),
        ],
    }
}

impl Assignment for BeGreedy {
    fn title(&self, scene: &Scene) -> String {
        format!("Be greedy: pay {} as Algorithm 2 would", scene.amount(scene.k()))
    }

    fn instruction(&self, scene: &Scene) -> String {
        let rule = "Always take the largest coin that leaves an amount that can be paid.";
        format!("Pay {} as Algorithm 2 would. {rule}", scene.amount(scene.k()))
    }

    fn status(&self, standing: &Standing, scene: &Scene) -> String {
        match scene.place.hand.is_shown {
            true => "the answer".into(),
            false => format!("{} right, {} wrong", standing.cost, scene.place.hand.mistakes),
        }
    }

    fn challenge(&self, standing: &Standing, scene: &Scene) -> String {
        let k = scene.amount(&standing.whole.k);
        let gaps: Vec<String> =
            few_gaps(scene).iter().map(|gap| scene.amount(gap).short()).collect();
        let gaps = match gaps.len() {
            0 => String::new(),
            1 => format!(" The only gap is {}.", gaps[0]),
            _ => format!(" The gaps are {}.", listed(&gaps)),
        };
        match &standing.whole.payments {
            _ if standing.whole.k.is_zero() => {
                format!("{k} takes no coins.")
            }
            Ok(None) => {
                format!("{k} is a gap, so Algorithm 2 has nothing to do.")
            }
            Err(unknown) => format!("What Algorithm 2 does at {k} is {unknown}."),
            Ok(Some(_)) if standing.is_paid() => format!("{k} is paid.{gaps}"),
            Ok(Some(_)) => format!("Which coin comes next?{gaps}"),
        }
    }

    fn solution<'a>(&self, standing: &'a Standing) -> Option<&'a Payment> {
        standing.whole.paid().map(|paid| &paid.greedy)
    }

    fn advice(&self, standing: &Standing) -> Advice {
        next_stack(standing).cloned().map_or(Advice::Unknown, Advice::Take)
    }

    /// The coins before the first wrong one are taken.
    fn take(
        &self,
        stacks: Vec<Stack>,
        standing: &Standing,
        scene: &mut Scene,
    ) -> Result<(), String> {
        let mut due = match standing.rest.paid() {
            Some(paid) if !standing.rest.k.is_zero() => paid.greedy.stacks().to_vec(),
            _ => return Err("there is no step of Algorithm 2 to compare it with".into()),
        };
        for Stack { index, count } in stacks {
            let right = match due.last_mut() {
                Some(next) if next.index == index => {
                    let right = count.clone().min(next.count.clone());
                    next.count -= &right;
                    hand::take(vec![Stack { index, count: right.clone() }], scene)?;
                    right
                }
                _ => Natural::ZERO,
            };
            due.retain(|stack| !stack.count.is_zero());
            if right < count {
                scene.place.hand.mistakes += 1;
                scene.place.hand.refused = Some(index);
                break;
            }
        }
        Ok(())
    }

    fn complete(&self, line: &mut NumberLine, standing: &Standing, scene: &Scene) {
        let left = &standing.rest.k;
        let Some(index) = scene.place.hand.refused else { return };
        line.trial = Some(Trial { index, count: Natural::ONE, top: left.clone(), slid: 1.0 });
        if next_stack(standing).is_some_and(|next| index > next.index) {
            line.dead_ends.extend(difference(left, &scene.coins()[index]));
            line.landing = line.dead_ends.first().cloned();
        }
    }

    fn remarks(&self, standing: &Standing, scene: &Scene) -> Remarks {
        let (sentences, ink) = match (scene.place.hand.refused, scene.place.hand.stacks.last()) {
            (Some(index), _) => (refusal(index, standing, scene), Ink::Losing),
            _ if standing.is_paid() => {
                let fewest = standing.fewest().map(|fewest| match fewest < standing.cost {
                    true => format!("Greedy is not the best here: {} would do.", coins(fewest)),
                    false => "No payment uses fewer coins.".into(),
                });
                let done =
                    format!("That is Algorithm 2's payment, with {}.", coins(&standing.cost));
                ([done].into_iter().chain(fewest).collect(), Ink::Winning)
            }
            (None, Some(last)) => {
                let taken = label(&last.count, &name(scene.coins(), last.index), 24);
                let lead = match scene.place.hand.is_shown {
                    true => format!("Algorithm 2 takes {taken}."),
                    false => "Right.".into(),
                };
                let left = scene.amount(&standing.rest.k);
                (vec![format!("{lead} That leaves {left}, which can be paid.")], Ink::Strong)
            }
            (None, None) if next_stack(standing).is_some() => {
                (hand::how_to_take(scene), Ink::Plain)
            }
            (None, None) => (Vec::new(), Ink::Plain),
        };
        Remarks { sentences, ink }
    }

    /// It names the test to make, and not its result.
    fn hint(&self, standing: &Standing, scene: &Scene) -> Clue {
        let left = &standing.rest.k;
        let words = match scene.coins().up_to(left).checked_sub(1) {
            Some(_) if scene.coins().smallest().is_one() => {
                "Hint: these coins leave no gaps, so take the largest one that fits.".into()
            }
            Some(index) => format!(
                "Hint: the largest coin that fits is {}. It leaves {}. If that is a gap, try the next smaller coin.",
                name(scene.coins(), index),
                scene.amount(&(left - &scene.coins()[index]))
            ),
            None => "Hint: no coin fits.".into(),
        };
        Clue { words, coin: None }
    }
}
