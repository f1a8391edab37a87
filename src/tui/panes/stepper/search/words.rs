//! What Algorithm 4 finds at each step, in plain words.

use crate::algorithm::Unknown;
use crate::algorithm::trace::{Event, Step};
use crate::notation::phrases::{self, coins};
use crate::tui::state::Scene;
use crate::tui::widgets::coins::name;

pub fn title(scene: &Scene) -> String {
    match scene.facts.critical_range().zip(scene.facts.bound_as_sum(scene.coins())) {
        Some((range, sum)) => format!(
            "Algorithm 4 searches {} to {} = {sum}",
            scene.amount(&range.first),
            scene.amount(&range.last)
        ),
        None => "Algorithm 4 searches for a witness".into(),
    }
}

pub fn sentences(is_known: bool, step: Option<&Step>, is_over: bool, scene: &Scene) -> Vec<String> {
    match step {
        _ if !is_known => {
            let unknown = scene.facts.summary.critical_range.as_ref().err();
            let unknown = unknown.or(scene.facts.first_failure.as_ref().err());
            vec![format!("The run is {}.", unknown.unwrap_or(&Unknown::Pending))]
        }
        Some(step) if step.finds_witness() || !is_over => reason(step, scene),
        _ if is_over => no_witness(scene),
        _ => vec![
            "A witness is an amount where another first coin, and then greedy, beats greedy alone."
                .into(),
            "The set is greedy if the critical range has none.".into(),
        ],
    }
}

fn reason(step: &Step, scene: &Scene) -> Vec<String> {
    let k = scene.amount(&step.k);
    let coin = name(scene.coins(), step.index);
    let left = scene.coins().amount(&step.difference());
    let row = scene.row(&step.k);
    let first = row.paid().and_then(|paid| paid.greedy.stacks().last());
    let is_greedys_own = first.is_some_and(|first| first.index == step.index);
    match &step.event {
        Event::SkippedGap => vec![format!("{k} is a gap, so there is nothing to compare.")],
        Event::Compared { cost_of_rest: None, .. } => {
            vec![format!(
                "Starting {k} with {coin} would leave {left}, a gap. So that is no way to start."
            )]
        }
        Event::Compared { cost, cost_of_rest: Some(rest) } if step.finds_witness() => vec![
            format!(
                "Greedy pays {k} with {}. After {coin} first, it pays {left} with only {}.",
                coins(cost),
                coins(rest)
            ),
            format!("So {k} is a witness, and the set is not greedy."),
        ],
        Event::Compared { cost, .. } if is_greedys_own => vec![
            format!("Greedy pays {k} with {}.", coins(cost)),
            format!("It starts with {coin} itself, so that start changes nothing."),
        ],
        Event::Compared { cost, cost_of_rest: Some(rest) } => vec![
            format!("Greedy pays {k} with {}.", coins(cost)),
            format!(
                "{coin} first, and then greedy, takes {}, which is no better.",
                coins(rest + 1_u8)
            ),
        ],
        _ => vec![format!("The costs at {k} are not computed.")],
    }
}

fn no_witness(scene: &Scene) -> Vec<String> {
    match scene.facts.critical_range() {
        Some(range) => vec![
            format!(
                "No k in {} is a witness, so the set is greedy.",
                phrases::range(range, scene.coins())
            ),
            "If greedy ever wasted a coin, the first such amount would be a witness.".into(),
        ],
        None if scene.coins().len() < 3 => vec![
            "With fewer than three coins there is nothing to search: the set is greedy.".into(),
        ],
        None => vec![
            "The critical range is empty, so there is nothing to search: the set is greedy.".into(),
        ],
    }
}
