//! One plain sentence on why a step went as it did.

use crate::algorithm::trace::{Algorithm, Event, Step};
use crate::algorithm::{Factorization, Payments, Semigroup, Witness};
use crate::notation::phrases::{self, coins};
use crate::tui::state::Explorer;
use crate::tui::view::vector;

/// The room that a vector gets in a sentence.
const VECTOR_WIDTH: usize = 30;

pub fn text(explorer: &Explorer, semigroup: &Semigroup) -> String {
    let (stepper, k) = (&explorer.stepper, explorer.k);
    let Some(trace) = &stepper.trace else {
        return format!(
            "{k} is a gap: no combination of the coins pays it, so there is nothing to run."
        );
    };
    let payments = explorer.comparison.as_ref().and_then(|row| row.payments.as_ref());
    match (stepper.step(), trace.paid(stepper.position)) {
        (step, None) if stepper.is_finished() => verdict(semigroup, step),
        (None, Some(_)) if k == 0 => "0 takes no coins, so there is nothing to run.".into(),
        (None, _) => opening(stepper.algorithm, semigroup, k, payments),
        (Some(step), Some(paid)) if stepper.is_finished() => {
            outcome(explorer, &paid, step.k_after(), payments)
        }
        (Some(step), _) => reason(stepper.algorithm, step),
    }
}

fn opening(
    algorithm: Algorithm,
    semigroup: &Semigroup,
    k: u64,
    payments: Option<&Payments>,
) -> String {
    match algorithm {
        Algorithm::Plain => {
            "Plain greedy takes as many of each coin as fit, largest first. It never asks whether \
             the rest can be paid."
                .into()
        }
        Algorithm::Subtraction => {
            let result = payments.map_or(String::new(), |payments| {
                format!("\nFor {k} that makes {}.", tally(&payments.greedy, Some(payments)))
            });
            format!("Greedy keeps taking the largest coin that leaves a payable amount.{result}")
        }
        Algorithm::Division => {
            "This pays as Algorithm 2 does, but takes all the coins of one kind at once: as many as \
             leave a payable amount."
                .into()
        }
        Algorithm::WitnessSearch => format!(
            "If greedy ever loses, some k in {} has a better first coin than greedy's. G is \
             greedy's cost, and t′ counts the coins up to k.",
            semigroup.critical_range().map(phrases::range).unwrap_or_default()
        ),
    }
}

fn reason(algorithm: Algorithm, step: Step) -> String {
    let Step { k, generator, .. } = step;
    let (difference, left) = (step.difference(), step.k_after());
    match step.event {
        _ if k < generator => {
            format!("{generator} is more than the {k} that is left, so go on to the next coin.")
        }
        Event::Tested { is_member: true, .. } => {
            format!("{k} − {generator} = {left} can still be paid, so take a {generator}.")
        }
        Event::Tested { is_member: false, .. } => {
            format!(
                "{k} − {generator} = {difference} is a gap, so {generator} would lead to a dead end."
            )
        }
        Event::Divided { quotient, .. } if algorithm == Algorithm::Plain => {
            format!(
                "{k} = {quotient}×{generator} + {left}, so take {quotient}, whether or not {left} can be paid."
            )
        }
        Event::Divided { quotient, .. } if left < generator => {
            format!(
                "{k} = {quotient}×{generator} + {left}, and {left} can be paid, so take all {quotient} that fit."
            )
        }
        Event::Divided { quotient, .. } => format!(
            "{k} = {quotient}×{generator} + {left}, and {left} can be paid. One more {generator} would leave {}, a gap.",
            left - generator
        ),
        Event::SkippedGap => format!("{k} is a gap, so it has no cost to compare."),
        Event::Compared { cost_of_rest: None, .. } => {
            format!(
                "{k} − {generator} = {difference} is a gap, so no payment of {k} uses a {generator}."
            )
        }
        Event::Compared { cost, cost_of_rest: Some(rest) } => format!(
            "G({k}) = {cost} ≤ G({difference}) + 1 = {}, so starting with a {generator} is no better than greedy.",
            rest + 1
        ),
    }
}

/// `7 coins, where 4 suffice`.
fn tally(paid: &Factorization, payments: Option<&Payments>) -> String {
    let count = coins(paid.cost());
    match payments.and_then(|payments| payments.minimal.as_ref().ok()).map(Factorization::cost) {
        Some(least) if least < paid.cost() => format!("{count}, where {least} suffice"),
        Some(_) => format!("{count}, the fewest possible"),
        None => count,
    }
}

fn outcome(
    explorer: &Explorer,
    paid: &Factorization,
    left: u64,
    payments: Option<&Payments>,
) -> String {
    let (k, vector) = (explorer.k, vector::fitted(paid, explorer.generators(), VECTOR_WIDTH));
    let Some(payments) = payments else {
        return format!(
            "Stranded: {vector} leaves {left}, which no coin fits. {k} is a gap, so every method fails."
        );
    };
    if left > 0 {
        return format!(
            "Stranded: {vector} leaves {left}, which no coin fits. Yet {k} can be paid, and Algorithm 2 does it by looking ahead."
        );
    }
    let proof = match payments.witness {
        Some(witness) => format!("\nA witness: {}.", phrases::inequality(&witness)),
        None if payments.excess() > Some(0) => {
            "\nNo other first coin alone does better, so it is not a witness.".into()
        }
        None => String::new(),
    };
    format!("Greedy pays {k} as {vector}: {}.{proof}", tally(paid, Some(payments)))
}

fn verdict(semigroup: &Semigroup, last: Option<Step>) -> String {
    let witness = last.and_then(|step| semigroup.witness(step.k));
    match witness {
        Some(witness @ Witness { k, .. }) => {
            format!(
                "{}.\nSo {k} is a witness, and the set is not greedy.",
                phrases::inequality(&witness)
            )
        }
        None => format!("The set is greedy. {}", phrases::why_greedy(semigroup)),
    }
}
