//! Your turn: pay k with the fewest coins, and be compared with greedy.

use std::cmp::Ordering;

use super::hand::{self, Advice, Standing};
use super::task::{self, Assignment, Clue, Remarks};
use crate::algorithm::{Direction, Natural, Payment, Stack, WrongTurn};
use crate::notation::phrases::{self, coins};
use crate::tui::state::Scene;
use crate::tui::state::action::Reaction;
use crate::tui::state::keys::{self, VERTICAL};
use crate::tui::widgets::coins::{label, name};
use crate::tui::widgets::number_line::{Lane, NumberLine, Run};
use crate::tui::widgets::picture::Ink;

pub struct PayFewest;

impl Assignment for PayFewest {
    fn title(&self, scene: &Scene) -> String {
        format!("Your turn: pay {}", scene.amount(scene.k()))
    }

    fn instruction(&self, scene: &Scene) -> String {
        format!("Pay {} with as few coins as you can.", scene.amount(scene.k()))
    }

    fn status(&self, standing: &Standing, _: &Scene) -> String {
        format!("{}{}", coins(&standing.cost), if standing.is_paid() { "" } else { " so far" })
    }

    fn challenge(&self, standing: &Standing, scene: &Scene) -> String {
        let k = scene.amount(&standing.whole.k);
        let paid = match &standing.whole.payments {
            _ if standing.whole.k.is_zero() => {
                return format!("{k} takes no coins.");
            }
            Ok(None) => return format!("{k} is a gap. Try, and see why no coins can pay it."),
            Err(_) => return format!("Can you pay {k}? What greedy does is not computed."),
            Ok(Some(paid)) => paid,
        };
        let question = match &paid.minimal {
            _ if !scene.shows_outcome() => "Can it be done with fewer?",
            Ok(minimal) if *minimal == paid.greedy => "Nobody needs fewer. Can you match it?",
            Ok(_) => "Can you do it with fewer?",
            Err(_) => "Can you do as well?",
        };
        format!("Greedy needs {}. {question}", coins(paid.greedy.cost()))
    }

    fn solution<'a>(&self, standing: &'a Standing) -> Option<&'a Payment> {
        hand::minimal(&standing.whole)
    }

    fn advice(&self, standing: &Standing) -> Advice {
        match (standing.fewest(), hand::minimal(&standing.rest)) {
            (Some(fewest), Some(rest)) if &standing.cost + rest.cost() == fewest => {
                rest.stacks().last().cloned().map_or(Advice::Unknown, Advice::Take)
            }
            (Some(_), Some(_)) => Advice::TakeBack,
            _ if standing.is_in_a_gap() && !standing.cost.is_zero() => Advice::TakeBack,
            _ => Advice::Unknown,
        }
    }

    fn take(&self, stacks: Vec<Stack>, _: &Standing, scene: &mut Scene) -> Result<(), String> {
        hand::take(stacks, scene)
    }

    fn complete(&self, line: &mut NumberLine, standing: &Standing, scene: &Scene) {
        let (Some(paid), Some(yours)) = (standing.whole.paid(), &mut line.above) else { return };
        let runs = |payment: &Payment| Run::of(payment, scene.coins(), scene.k());
        // Until the user's payment is whole, a minimal one stands in for it.
        let own = match &paid.minimal {
            Ok(minimal) if !standing.is_paid() => {
                runs(if scene.shows_outcome() { minimal } else { &paid.greedy })
            }
            _ => yours.runs.clone(),
        };
        line.planned = vec![runs(&paid.greedy), own];
        if standing.is_paid() {
            let mut greedy = Lane::new("greedy", runs(&paid.greedy));
            if let Some(fewest) = standing.fewest() {
                yours.ink = Ink::by_loss(standing.cost > fewest);
                greedy.ink = Ink::by_loss(greedy.cost() > fewest);
            }
            line.below = Some(greedy);
        }
    }

    fn remarks(&self, standing: &Standing, scene: &Scene) -> Remarks {
        if !standing.is_paid() {
            let ink = if scene.place.hand.stacks.is_empty() { Ink::Plain } else { Ink::Strong };
            return Remarks { sentences: progress(standing, scene), ink };
        }
        let is_best = standing.fewest().as_ref() == Some(&standing.cost);
        let mut sentences = ending(standing, scene.wrong_turn().as_ref(), scene);
        if !is_best && scene.slide().is_some() {
            sentences.push(format!("Press {} to try again.", keys::name(VERTICAL[0])));
        }
        Remarks { sentences, ink: if is_best { Ink::Winning } else { Ink::Strong } }
    }

    fn hint(&self, standing: &Standing, scene: &Scene) -> Clue {
        if scene.is_asking() && !scene.shows_outcome() {
            return Clue { words: "A hint would give the answer away.".into(), coin: None };
        }
        let advice = self.advice(standing);
        let words = match (&advice, scene.place.hand.stacks.last()) {
            _ if standing.whole.payments == Ok(None) => {
                "Hint: every coin leaves another gap.".into()
            }
            (Advice::Take(stack), _) => {
                let count =
                    if stack.count > 3_u8.into() { stack.count.clone() } else { Natural::ONE };
                format!("Hint: take {} next.", written(&Stack { count, ..*stack }, scene))
            }
            (Advice::TakeBack, Some(last)) => {
                let last = written(last, scene);
                format!("Hint: no shortest payment has all these coins. Take the {last} back.")
            }
            _ => "There is no hint: a minimal payment is not computed.".into(),
        };
        let coin = if let Advice::Take(stack) = advice { Some(stack.index) } else { None };
        Clue { words, coin }
    }

    /// The next counterexample, if there is one.
    fn offer_another_amount(&self, standing: &Standing, scene: &mut Scene) -> Reaction {
        match scene.facts.first_failure {
            Ok(Some(_)) if !scene.is_asking() => scene.seek(Direction::Forward),
            _ => task::offer_larger_amount(standing, scene),
        }
    }
}

/// While something is left to pay.
fn progress(standing: &Standing, scene: &Scene) -> Vec<String> {
    let left = scene.amount(&standing.rest.k);
    match scene.place.hand.stacks.last() {
        None if standing.rest.k.is_zero() => Vec::new(),
        None => hand::how_to_take(scene),
        Some(_) if standing.whole.payments == Ok(None) => {
            let why = match standing.rest.k < *scene.coins().smallest() {
                true => "Every coin is too large for it.",
                false => "Take another coin, and see where that ends.",
            };
            vec![format!("{left} is left, and that is a gap too."), why.into()]
        }
        Some(last) if standing.is_in_a_gap() => {
            let last = written(last, scene);
            vec![format!("{left} is a gap: no coins can pay it. Take the {last} back.")]
        }
        Some(last) if scene.place.hand.is_shown => {
            vec![format!("The answer takes {}, which leaves {left}.", written(last, scene))]
        }
        Some(_) if standing.rest.paid().is_some() => {
            vec![format!("{left} is left, and it can be paid.")]
        }
        Some(_) => vec![format!("{left} is left.")],
    }
}

/// Once all is paid: the conclusion first, and then where greedy went wrong, if the user did better.
fn ending(standing: &Standing, wrong_turn: Option<&WrongTurn>, scene: &Scene) -> Vec<String> {
    let Some(paid) = standing.whole.paid() else {
        return vec![format!("You paid it with {}.", coins(&standing.cost))];
    };
    let greedy = paid.greedy.cost();
    let order = standing.cost.cmp(&greedy);
    let comparison = match (order, scene.place.hand.is_shown) {
        (Ordering::Less, true) => "This answer beats greedy".into(),
        (Ordering::Equal, true) => "This answer matches greedy".into(),
        (Ordering::Less, false) => "You beat greedy".into(),
        (Ordering::Equal, false) => "You matched greedy".into(),
        (Ordering::Greater, _) => {
            format!("You took {} more than greedy", coins(&standing.cost - &greedy))
        }
    };
    let conclusion = match standing.fewest() {
        Some(fewest) if fewest == standing.cost => {
            format!("{comparison}, and no payment has fewer coins.")
        }
        Some(fewest) if fewest == greedy => format!("{comparison}, whose payment is the shortest."),
        Some(fewest) => {
            format!("{comparison}. There is a shorter payment, with {}.", coins(fewest))
        }
        None => format!("{comparison}. Whether fewer coins would do is not computed."),
    };
    let why = if standing.fewest().as_ref() == Some(&standing.cost) { wrong_turn } else { None };
    let why = why
        .map(|turn| phrases::wrong_turn(turn, scene.coins(), |index| name(scene.coins(), index)));
    [conclusion].into_iter().chain(why.into_iter().flatten()).collect()
}

fn written(stack: &Stack, scene: &Scene) -> String {
    label(&stack.count, &name(scene.coins(), stack.index), 24)
}
