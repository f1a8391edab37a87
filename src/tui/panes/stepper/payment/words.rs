//! Why a step went as it did, in plain words.

use super::moment::Moment;
use crate::algorithm::number::difference;
use crate::algorithm::trace::{Algorithm, Event, Step};
use crate::algorithm::{Direction, WrongTurn};
use crate::notation::phrases::{self, coins};
use crate::talk::Slide;
use crate::tui::state::Scene;

pub fn title(moment: &Moment<'_>, width: usize) -> String {
    const WIDTH_FOR_RANGE: usize = 74;
    // A lesson may not have come to the critical range yet.
    let is_lesson = moment.scene.slide().is_some_and(Slide::has_text);
    let manner = match moment.algorithm {
        Algorithm::Plain => " without looking ahead",
        Algorithm::Division => " by division",
        _ if is_lesson || width < WIDTH_FOR_RANGE => "",
        _ => place_in_range(moment.scene),
    };
    let algorithm = moment.algorithm.number();
    let k = moment.amount(&moment.row.k);
    match moment.row.payments {
        Ok(None) => format!("Algorithm {algorithm} cannot pay {k}"),
        _ => format!("Algorithm {algorithm} pays {k}{manner}"),
    }
}

/// A first failure at either end of the critical range is pointed out.
fn place_in_range(scene: &Scene) -> &'static str {
    match scene.failing_end() {
        _ if scene.facts.counterexample() != Some(scene.k()) => "",
        Some(Direction::Backward) => ", the start of the critical range",
        Some(Direction::Forward) => ", the end of the critical range",
        None => "",
    }
}

/// With `has_grid`, a test is told as a look-up in the grid that stands beside it.
pub fn sentences(moment: &Moment<'_>, has_grid: bool) -> Vec<String> {
    match &moment.step {
        _ if moment.is_refused() => {
            let why = match moment.row.k < *moment.scene.coins().smallest() {
                true => "even the smallest coin is too large",
                false => "whichever coin you take, it leaves another gap",
            };
            let gap = format!("{} is a gap: {why}.", moment.amount(&moment.row.k));
            [gap].into_iter().chain(moment.scene.beside_gap()).collect()
        }
        _ if moment.trace.is_none() => {
            let unknown =
                moment.row.unknown().map_or("not computed yet".into(), ToString::to_string);
            vec![format!("The run is {unknown}.")]
        }
        None if moment.row.k.is_zero() => {
            vec!["0 takes no coins, so there is nothing to run.".into()]
        }
        None => opening(moment),
        Some(_) if moment.is_over() => ending(moment),
        Some(step) if !moment.playback.has_landed() => vec![question(moment, step)],
        Some(step) => vec![question(moment, step), answer(moment, step, has_grid)],
    }
}

fn opening(moment: &Moment<'_>) -> Vec<String> {
    let idea = match moment.algorithm {
        Algorithm::Plain => "Plain greedy takes all that fit of each coin, and never looks ahead.",
        Algorithm::Division => {
            "This is greedy again, but it takes all the coins of one kind at once."
        }
        _ => "Greedy always takes the largest coin that leaves a payable amount.",
    };
    vec![
        idea.into(),
        format!("Does that pay {} with the fewest coins?", moment.amount(&moment.row.k)),
    ]
}

/// The plain reading of the step's line of code.
fn question(moment: &Moment<'_>, step: &Step) -> String {
    let k = moment.amount(&step.k);
    let coin = moment.name(step.index);
    match step.event {
        Event::Divided { .. } if moment.is_plain() => {
            format!("How many coins of {coin} fit into {k}?")
        }
        Event::Divided { .. } => {
            format!("How many coins of {coin} can be taken from {k}, so that the rest can be paid?")
        }
        _ if step.k < step.generator => format!("Can a coin of {coin} be taken?"),
        _ => format!(
            "Can the rest be paid? Taking {coin} would leave {}.",
            moment.amount(&(&step.k - &step.generator))
        ),
    }
}

fn answer(moment: &Moment<'_>, step: &Step, has_grid: bool) -> String {
    let coin = moment.name(step.index);
    let rest = step.k_after();
    let left = moment.amount(&rest);
    let taken = step.coins_taken();
    let one_more = difference(&rest, &step.generator).map(|gap| moment.amount(&gap));
    match (&step.event, one_more) {
        _ if step.k < step.generator => {
            format!("{coin} is more than the {left} that is left. Try the next coin.")
        }
        (Event::Divided { .. }, _) if moment.is_plain() => {
            format!("Take {}, which leaves {left}. Nobody asks if that can be paid.", coins(taken))
        }
        (Event::Divided { .. }, None) => {
            format!("All that fit: take {}, which leaves {left}.", coins(taken))
        }
        (Event::Divided { .. }, Some(gap)) if taken.is_zero() => {
            format!("None: even one would leave {gap}, a gap. Try the next coin.")
        }
        (Event::Divided { .. }, Some(gap)) => format!(
            "Take {}, which leaves {left}. One more would leave {gap}, a gap.",
            coins(taken)
        ),
        _ => test(moment, step, has_grid),
    }
}

/// The result of Algorithm 2's test. In the grid it is a comparison with the Apéry element of a column.
fn test(moment: &Moment<'_>, step: &Step, has_grid: bool) -> String {
    let tested = &step.k - &step.generator;
    let Scene { work, .. } = moment.scene;
    let modulus = moment.scene.modulus();
    let ask = || {
        work.ask((&tested % modulus, modulus.clone()), |semigroup, (residue, modulus), budget| {
            semigroup.least_in_class(residue, modulus, budget)
        })
    };
    let start = has_grid.then(|| work.last(ask).ok()).flatten().map(|start| moment.amount(&start));
    let tested = moment.amount(&tested);
    match (start, step.coins_taken().is_zero()) {
        (Some(start), true) => {
            format!("Its column starts only at {start}, so {tested} is a gap. Try the next coin.")
        }
        (Some(start), false) => {
            format!("Its column starts at {start}, so {tested} can be paid. Take the coin.")
        }
        (None, true) => format!("No, {tested} is a gap. Try the next coin."),
        (None, false) => format!("Yes, {tested} can be paid. Take the coin."),
    }
}

/// A counterexample that is no witness comes from a smaller one.
fn way_down(moment: &Moment<'_>, turn: &WrongTurn) -> [String; 2] {
    let k = moment.amount(&moment.row.k);
    let coin = moment.name(turn.better.index);
    let [left, fork] = [&turn.better.leaves, &turn.amount].map(|amount| moment.amount(amount));
    let second = match turn.amount == moment.row.k {
        true => {
            format!("A minimal payment takes {coin} and leaves {left}, where greedy fails too.")
        }
        false => format!("Both payments start alike and leave {fork}, where greedy fails too."),
    };
    [format!("{k} is no witness: no other first coin, and then greedy, does better."), second]
}

/// The question for the room.
fn riddle(moment: &Moment<'_>, payment: String) -> Vec<String> {
    let range = moment.scene.facts.critical_range().map(|range| {
        let [first, last] = [&range.first, &range.last].map(|end| moment.amount(end));
        format!("If greedy ever fails, it fails first between {first} and {last}.")
    });
    let may_be_beaten = moment.row.paid().is_none_or(|paid| paid.greedy.cost() > 2_u8.into());
    let question = if may_be_beaten {
        "Can it be done with fewer?"
    } else {
        "Is there an amount where it loses?"
    };
    [format!("{payment} {question}")].into_iter().chain(range).collect()
}

fn ending(moment: &Moment<'_>) -> Vec<String> {
    let k = moment.amount(&moment.row.k);
    if let Some(left) = moment.stranded() {
        let left = moment.amount(&left);
        let stuck = format!("Stuck: {left} is left, and no coin fits.");
        return match moment.misstep() {
            Some(misstep) => {
                let gap = moment.amount(&(&misstep.amount - &moment.scene.coins()[misstep.index]));
                let from = moment.amount(&misstep.amount);
                let coin = moment.name(misstep.index);
                vec![
                    format!("{stuck} Yet {k} can be paid."),
                    format!(
                        "Taking {coin} from {from} left {gap}, a gap. Algorithm 2 checks for that."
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
        return match moment.scene.witness(&moment.row.k) {
            Ok(None) => way_down(moment, &turn).into(),
            _ => {
                phrases::wrong_turn(&turn, moment.scene.coins(), |index| moment.name(index)).into()
            }
        };
    }
    let Some(paid) = moment.row.paid() else { return Vec::new() };
    let who = if moment.is_plain() { "Plain greedy" } else { "Greedy" };
    let payment = format!("{who} pays {k} with {}.", coins(paid.greedy.cost()));
    if !moment.scene.shows_outcome() {
        return riddle(moment, payment);
    }
    let second = match &paid.minimal {
        Ok(minimal) if *minimal == paid.greedy => {
            "No payment uses fewer, so greedy's is minimal.".into()
        }
        Ok(minimal) => format!("{} suffice.", coins(minimal.cost())),
        Err(_) => "Whether fewer would do is not computed.".into(),
    };
    vec![payment, second]
}
