//! Why a step went as it did, in plain words.

use super::moment::Moment;
use crate::algorithm::trace::{Algorithm, Event, Step};
use crate::notation::phrases::{self, coins, signed};

pub fn title(moment: &Moment<'_>) -> String {
    let k = &moment.row.k;
    match moment.algorithm() {
        Algorithm::Plain => format!("Algorithm 1 pays {k} without looking ahead"),
        Algorithm::Subtraction => format!("Algorithm 2 pays {k}"),
        Algorithm::Division => format!("Algorithm 3 pays {k} by division"),
        Algorithm::WitnessSearch => match moment.scene.facts.critical_range() {
            Some(range) => format!("Algorithm 4 searches {} to {}", range.first, range.last),
            None => "Algorithm 4 searches for a witness".into(),
        },
    }
}

pub fn sentences(moment: &Moment<'_>) -> Vec<String> {
    let k = &moment.row.k;
    match &moment.step {
        _ if moment.is_refused() && !moment.is_search() => vec![
            format!("{k} is a gap: no coins can pay it, so greedy has nothing to do."),
            match moment.outcome.openings.is_empty() {
                true => "Even the smallest coin is too large.".into(),
                false => "Whichever coin you take, it leaves another gap.".into(),
            },
        ],
        _ if moment.trace().is_none() => {
            let range = moment
                .scene
                .facts
                .outline
                .critical_range
                .as_ref()
                .err()
                .filter(|_| moment.is_search());
            let unknown = range
                .or(moment.row.unknown())
                .map_or("not computed yet".into(), ToString::to_string);
            vec![format!("The run is {unknown}.")]
        }
        None if !moment.scene.shows_outcome() && moment.is_search() => opening(moment),
        _ if moment.playback.is_finished() && moment.is_search() => verdict(moment),
        None if moment.playback.is_finished() => {
            vec!["0 takes no coins, so there is nothing to run.".into()]
        }
        None => opening(moment),
        Some(_) if moment.playback.is_finished() => ending(moment),
        Some(step) => vec![reason(moment, step)],
    }
}

fn opening(moment: &Moment<'_>) -> Vec<String> {
    let idea = match moment.algorithm() {
        Algorithm::Plain => "Plain greedy takes all that fit of each coin, and never looks ahead.",
        Algorithm::Subtraction => {
            "Greedy always takes the largest coin that leaves a payable amount."
        }
        Algorithm::Division => {
            "This is greedy again, but it takes all the coins of one kind at once."
        }
        Algorithm::WitnessSearch => {
            "A witness is an amount with a better first coin than greedy's."
        }
    };
    let question = match moment.is_search() {
        true => "The set is greedy exactly if it has none.".into(),
        false => format!("Does that pay {} with the fewest coins?", moment.row.k),
    };
    let advice = if moment.scene.slide().is_some() { "" } else { " Press space to watch." };
    vec![idea.into(), question + advice]
}

fn reason(moment: &Moment<'_>, step: &Step) -> String {
    let k = &step.k;
    let coin = moment.name(step.index);
    let left = step.k_after();
    let difference = signed(&step.difference());
    match &step.event {
        _ if *k < step.generator => {
            format!("{coin} is more than the {k} that is left. Try the next coin.")
        }
        Event::Tested { is_member: true, .. } => {
            format!("Taking {coin} leaves {left}, which can still be paid. So take it.")
        }
        Event::Divided { quotient } if moment.algorithm() == Algorithm::Plain => {
            format!(
                "{coin} fits into {k} {}, and leaves {left}. Nobody asks if that can be paid.",
                phrases::times(quotient)
            )
        }
        Event::Divided { quotient } if left < step.generator => {
            format!(
                "{coin} fits into {k} {}, and leaves {left}, which can still be paid.",
                phrases::times(quotient)
            )
        }
        Event::Divided { quotient } if !quotient.is_zero() => format!(
            "Taking {coin} {} leaves {left}, which can be paid. One more would leave {}, a gap.",
            phrases::times(quotient),
            &left - &step.generator
        ),
        Event::Tested { .. } | Event::Divided { .. } => {
            format!(
                "Taking {coin} would leave {difference}, a gap that no coins can pay. Try the next coin."
            )
        }
        Event::SkippedGap => format!("{k} is a gap, so there is nothing to compare."),
        Event::Undecided => format!("The costs at {k} are not computed."),
        Event::Compared { cost_of_rest: None, .. } => {
            format!(
                "Starting {k} with {coin} would leave {difference}, a gap. So that is no way to start."
            )
        }
        Event::Compared { cost, cost_of_rest: Some(rest) } => {
            format!(
                "Greedy pays {k} with {}. Starting with {coin} takes {}, which is no better.",
                coins(cost),
                rest + 1_u8
            )
        }
    }
}

fn ending(moment: &Moment<'_>) -> Vec<String> {
    let k = &moment.row.k;
    if let Some(left) = moment.stranded() {
        let stuck = format!("Stuck: {left} is left, and no coin fits.");
        return match moment.misstep() {
            Some(misstep) => {
                let gap = &misstep.amount - &moment.scene.coins()[misstep.index];
                let coin = moment.name(misstep.index);
                vec![
                    format!("{stuck} Yet {k} can be paid."),
                    format!(
                        "Taking {coin} from {} left {gap}, a gap. Algorithm 2 checks for that.",
                        misstep.amount
                    ),
                ]
            }
            None if moment.row.payments == Ok(None) => {
                vec![stuck, format!("{k} is a gap, so no method could pay it.")]
            }
            None => vec![stuck],
        };
    }
    if let Some(turn) = moment.wrong_turn() {
        return phrases::wrong_turn(turn, moment.scene.coins(), |index| moment.name(index)).into();
    }
    let Some(paid) = moment.row.paid() else { return Vec::new() };
    let who = if moment.is_plain() { "Plain greedy" } else { "Greedy" };
    let second = match &paid.minimal {
        Ok(minimal) if *minimal == paid.greedy => {
            "No payment uses fewer, so greedy is optimal here.".into()
        }
        Ok(minimal) => format!("{} suffice.", minimal.cost()),
        Err(_) => "Whether fewer would do is not computed.".into(),
    };
    vec![format!("{who} pays {k} with {}.", coins(paid.greedy.cost())), second]
}

fn verdict(moment: &Moment<'_>) -> Vec<String> {
    match (&moment.step, moment.scene.facts.critical_range()) {
        (
            Some(step @ Step { k, event: Event::Compared { cost, cost_of_rest: Some(rest) }, .. }),
            _,
        ) if step.finds_witness() => vec![
            format!(
                "Greedy pays {k} with {}. Start with {}, and it pays the rest with {rest}.",
                coins(cost),
                moment.name(step.index)
            ),
            format!("So {k} is a witness, and the set is not greedy."),
        ],
        (_, Some(range)) => vec![
            format!(
                "No k in {} has a better first coin, so the set is greedy.",
                phrases::range(range, moment.scene.coins())
            ),
            "If greedy ever wasted a coin, the first such amount would be a witness.".into(),
        ],
        _ if moment.scene.coins().len() < 3 => vec![
            "With fewer than three coins there is nothing to search: the set is greedy.".into(),
        ],
        _ => vec![
            "The critical range is empty, so there is nothing to search: the set is greedy.".into(),
        ],
    }
}
