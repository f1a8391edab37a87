//! The steps of an algorithm, laid out as in the paper's Tables 1 and 2.

use std::io;

use super::cell::Cell;
use super::format::Format;
use super::page::Page;
use super::sheet::{self, Column};
use super::tabular::Room;
use crate::algorithm::number::bytes;
use crate::algorithm::trace::{Algorithm, Event, Step, Trace};
use crate::algorithm::{Budget, Coins};
use crate::notation::phrases::{coins, signed, subscript};

const I: Column = Column::key("i").formula("i");
const K: Column = Column::key("k").formula("k");
const GENERATOR: Column = Column::key("generator").formula("sᵢ");

fn columns(algorithm: Algorithm) -> Vec<Column> {
    match algorithm {
        Algorithm::Plain | Algorithm::Division => vec![
            I,
            K,
            GENERATOR,
            Column::key("quotient").words("quotient"),
            Column::key("remainder").words("remainder"),
        ],
        Algorithm::Subtraction => vec![
            I,
            K,
            GENERATOR,
            Column::SHOWN.formula("aᵢ"),
            Column::key("remainder").formula("k − sᵢ"),
            Column::key("member"),
            Column::SHOWN.words("test").left(),
            Column::SHOWN.words("action").left(),
        ],
        Algorithm::WitnessSearch => vec![
            K,
            I,
            GENERATOR,
            Column::key("greedy_cost").formula("GreedyCost(k)"),
            Column::key("remainder").formula("k − sᵢ"),
            Column::key("remainder_cost").formula("GreedyCost(k − sᵢ)"),
            Column::key("witness"),
            Column::SHOWN.words("test").left(),
        ],
    }
}

pub fn write(page: Page<'_>, generators: &Coins, trace: &Trace, budget: &Budget) -> io::Result<()> {
    let Page { out, format, .. } = page;
    sheet::write(Page { out, ..page }, columns(trace.algorithm), |sheet| {
        sheet.room = Room::FRAME;
        trace.steps(budget).try_for_each(|step| {
            sheet::charge_row(bytes(&step.k) + bytes(&step.generator), budget)?;
            sheet.row(cells(&step))
        })
    })?;
    match format {
        Format::Text => writeln!(out, "\n{}", outcome(generators, trace)),
        Format::Latex => writeln!(out, "% {}", outcome(generators, trace)),
        Format::Json | Format::Csv => Ok(()),
    }
}

/// The test that a step of Algorithm 2 or 4 makes, with its result: `18 ∈ S` or `7 > 3 + 1`.
fn test(step: &Step) -> Option<String> {
    let difference = signed(&step.difference());
    Some(match &step.event {
        Event::Divided { .. } | Event::Undecided => return None,
        Event::Tested { is_member: true, .. } => format!("{difference} ∈ ⟨S⟩"),
        Event::Tested { .. } | Event::Compared { cost_of_rest: None, .. } => {
            format!("{difference} ∉ ⟨S⟩")
        }
        Event::SkippedGap => format!("{} ∉ ⟨S⟩", step.k),
        Event::Compared { cost, cost_of_rest: Some(rest) } => {
            format!("{cost} {} {rest} + 1", if step.finds_witness() { '>' } else { '≤' })
        }
    })
}

fn cells(step: &Step) -> Vec<Cell<'static>> {
    let [i, k, generator] = [&(step.index + 1).into(), &step.k, &step.generator].map(Cell::from);
    let test = test(step).map(Cell::Formula).into();
    let difference = step.difference().into();
    match &step.event {
        Event::Divided { quotient } => {
            vec![i, k, generator, quotient.into(), step.k_after().into()]
        }
        Event::Tested { taken, is_member } => {
            let action = Cell::Formula(if *is_member {
                format!(
                    "k := {}, a{} := {}",
                    step.k_after(),
                    subscript(step.index + 1),
                    taken + 1_u8
                )
            } else {
                "i := i − 1".into()
            });
            vec![i, k, generator, taken.into(), difference, (*is_member).into(), test, action]
        }
        Event::Compared { cost, cost_of_rest } => {
            let is_witness = step.finds_witness().into();
            vec![
                k,
                i,
                generator,
                cost.into(),
                difference,
                cost_of_rest.as_ref().into(),
                is_witness,
                test,
            ]
        }
        Event::SkippedGap => {
            [k].into_iter().chain([const { Cell::Null }; 5]).chain([false.into(), test]).collect()
        }
        Event::Undecided => {
            vec![
                k,
                i,
                generator,
                Cell::Null,
                difference,
                Cell::Null,
                Cell::Null,
                "not computed".into(),
            ]
        }
    }
}

fn outcome(generators: &Coins, trace: &Trace) -> String {
    let last = trace.last().map(|position| trace.step(position));
    let Some(paid) = trace.result() else {
        return match last {
            Some(step) if step.finds_witness() => {
                format!("Return FALSE: {} is a witness, so the set is not greedy.", step.k)
            }
            Some(_) => "Return TRUE: there is no witness, so the set is greedy.".into(),
            None => "Return TRUE: there is no critical range, so the set is greedy.".into(),
        };
    };
    let vector = Cell::Vector(paid, generators).text();
    match last.map(|step| step.k_after()).filter(|left| !left.is_zero()) {
        None => format!("Return {vector}: {}.", coins(paid.cost())),
        Some(stranded) => format!("Stranded: {vector} leaves {stranded}, which no coin fits."),
    }
}
