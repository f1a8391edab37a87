//! What Your turn says.

use std::cmp::Ordering;

use super::hand::{Advice, Standing};
use crate::algorithm::{Stack, WrongTurn};
use crate::notation::phrases::{self, coins};
use crate::tui::draw::coins::{label, name};
use crate::tui::scene::Scene;

pub fn challenge(standing: &Standing, scene: &Scene) -> String {
    let k = scene.amount(&standing.whole.k);
    let paid = match &standing.whole.payments {
        _ if standing.whole.k.is_zero() => {
            return "0 takes no coins. Press n for an amount to pay.".into();
        }
        Ok(None) => return format!("{k} is a gap. Try, and see why no coins can pay it."),
        Err(_) => return format!("Can you pay {k}? What greedy does is not computed."),
        Ok(Some(paid)) => paid,
    };
    let question = match &paid.minimal {
        Ok(minimal) if *minimal == paid.greedy => "Nobody needs fewer. Can you match it?",
        Ok(_) => "Can you do it with fewer?",
        Err(_) => "Can you do as well?",
    };
    format!("Greedy needs {}. {question}", coins(paid.greedy.cost()))
}

/// While something is left to pay.
pub fn progress(standing: &Standing, scene: &Scene) -> Vec<String> {
    let left = scene.amount(&standing.rest.k);
    match scene.hand.last() {
        None if standing.rest.k.is_zero() => Vec::new(),
        None => {
            let coin = name(scene.coins(), 0).replace('₁', "1");
            vec![
                "Take a coin: click it, choose it with the arrows, or type it.".into(),
                format!("A count takes many at once, as in 4x{coin}."),
            ]
        }
        Some(_) if standing.whole.payments == Ok(None) => {
            vec![format!("{left} is left, and that is a gap too. Press n for another amount.")]
        }
        Some(last) if standing.is_in_a_gap() => {
            vec![format!(
                "{left} is a gap: no coins can pay it. Take the {} back.",
                written(last, scene)
            )]
        }
        Some(_) if standing.rest.paid().is_some() => {
            vec![format!("{left} is left, and it can be paid.")]
        }
        Some(_) => vec![format!("{left} is left.")],
    }
}

pub fn hint(standing: &Standing, scene: &Scene) -> String {
    match (standing.advice(), scene.hand.last()) {
        (Advice::Take(stack), _) if stack.count > 3_u8.into() => {
            format!("Hint: take {} next.", written(&stack, scene))
        }
        (Advice::Take(stack), _) => {
            format!("Hint: take {} next.", name(scene.coins(), stack.index))
        }
        (Advice::TakeBack, Some(last)) => {
            format!(
                "Hint: no shortest payment has all these coins. Take the {} back.",
                written(last, scene)
            )
        }
        _ if standing.whole.payments == Ok(None) => "Hint: every coin leaves another gap.".into(),
        _ => "There is no hint: a minimal payment is not computed.".into(),
    }
}

/// Once all is paid: the conclusion first, and then where greedy went wrong, if the user did better.
pub fn ending(standing: &Standing, wrong_turn: Option<&WrongTurn>, scene: &Scene) -> Vec<String> {
    let Some(paid) = standing.whole.paid() else {
        return vec![format!("You paid it with {}.", coins(&standing.cost))];
    };
    let greedy = paid.greedy.cost();
    let order = standing.cost.cmp(&greedy);
    let comparison = match order {
        Ordering::Less => "You beat greedy".into(),
        Ordering::Equal => "You matched greedy".into(),
        Ordering::Greater => {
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
