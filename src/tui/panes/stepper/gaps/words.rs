//! Each step towards the Apéry set, in plain words.

use super::WalkStage;
use crate::algorithm::Natural;
use crate::algorithm::why::gaps::AperyWalk;
use crate::notation::phrases::{counted, joined, listed};
use crate::notation::unit::CoinSystem;

/// More numbers than this are counted, and not listed.
const MOST_LISTED: usize = 4;
const MOST_IN_A_SET: usize = 7;

pub fn sentences(walk: &AperyWalk, stage: WalkStage, set: &CoinSystem) -> Vec<String> {
    let modulus = set.amount(&walk.columns());
    let Some(frobenius) = walk.largest_gap().filter(|_| !walk.genus.is_zero()) else {
        return without_gaps(walk, stage, set);
    };
    match stage {
        WalkStage::Finding(place) => finding(walk, place, set),
        WalkStage::AperySet => {
            let elements = walk.found.iter().map(|sum| set.amount(&sum.amount).short());
            let all = match walk.columns() {
                ..=MOST_IN_A_SET => format!(": {}", joined(elements, ", ")),
                _ => String::new(),
            };
            vec![
                format!("The first payable amounts of the columns form the Apéry set{all}."),
                "An amount can be paid exactly when it is at least that of its column.".into(),
            ]
        }
        WalkStage::Genus => {
            let sum = match walk.columns() {
                ..=MOST_IN_A_SET => format!("{} = ", joined(walk.gap_counts(), " + ")),
                _ => String::new(),
            };
            vec![
                format!("The columns hold {sum}{}.", counted(&walk.genus, "gap")),
                "The number of gaps is called the genus.".into(),
            ]
        }
        WalkStage::Frobenius => {
            let gap = set.amount(&frobenius);
            let largest = set.amount(walk.largest());
            vec![
                format!(
                    "The largest gap stands one row before the largest Apéry element, {largest}."
                ),
                format!("It is the Frobenius number: F = {largest} − {modulus} = {gap}."),
            ]
        }
    }
}

fn without_gaps(walk: &AperyWalk, stage: WalkStage, set: &CoinSystem) -> Vec<String> {
    let one = set.coin(0);
    match stage {
        WalkStage::Finding(place) => finding(walk, place, set),
        _ => vec![
            format!("With a coin {one}, every multiple of {one} can be paid. There are no gaps."),
            "Try a set without that coin, to see some. ".into(),
        ],
    }
}

fn finding(walk: &AperyWalk, place: usize, set: &CoinSystem) -> Vec<String> {
    let modulus = set.amount(&walk.columns());
    let sum = &walk.found[place];
    let (Some(from), Some(index)) = (sum.from(set), sum.coin) else {
        let second = match walk.columns() {
            1 => "That column is the only one.",
            _ => "To reach the other columns, add each other coin to what has been found.",
        };
        let zero = set.amount(&0);
        return vec![
            format!("{zero} takes no coins. Adding {modulus} again and again fills its column."),
            second.into(),
        ];
    };
    let [from, coin] = [&from, &set[index]].map(|term| set.amount(term));
    let amount = set.amount(&sum.amount);
    let count = &sum.amount / walk.columns();
    let gap = |row: usize| {
        set.amount(&(Natural::from(row * walk.columns()) + &sum.amount % walk.columns()))
    };
    let gaps = match usize::try_from(&count) {
        Ok(0) => "That column has no gap".into(),
        Ok(1) => format!("Before it, {} is a gap", gap(0)),
        Ok(count @ ..=MOST_LISTED) => {
            format!("Before it, {} are gaps", listed(&Vec::from_iter((0..count).map(gap))))
        }
        _ => format!("In its column, the {count} amounts before it are gaps"),
    };
    vec![
        format!("{from} + {coin} = {amount} is the least sum that reaches a new column."),
        format!("{gaps}. Adding {modulus} fills the rest."),
    ]
}
