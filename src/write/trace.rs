//! The steps of an algorithm, laid out as in the paper's Tables 1 and 2.

use std::io;

use super::cell::{Cell, amount, formula};
use super::field::Fields;
use super::page::Page;
use super::render::PrintArea;
use crate::algorithm::trace::{Algorithm, Event, Step, Steps, Trace};
use crate::algorithm::{Coins, Natural};
use crate::notation::ascii;
use crate::notation::phrases::{coins, subscript};

/// Algorithm 4 leaves such a `cell` empty where it passes over a gap.
fn of_a_coin(step: &Step, cell: Cell<'static>) -> Cell<'static> {
    if step.event == Event::SkippedGap { Cell::Null } else { cell }
}

fn difference(step: &Step) -> Cell<'_> {
    of_a_coin(step, amount(step.difference()))
}

fn fields(algorithm: Algorithm) -> Fields<Step> {
    let mut fields = Fields::<Step>::new();
    // The outer loop's variable comes first.
    if algorithm == Algorithm::WitnessSearch {
        fields.add(|step| amount(step.k.clone())).key("k").symbol("k");
    }
    fields.add(|step| of_a_coin(step, (step.index + 1).into())).key("i").symbol("i");
    if algorithm != Algorithm::WitnessSearch {
        fields.add(|step| amount(step.k.clone())).key("k").symbol("k");
    }
    let coin = fields.add(|step| of_a_coin(step, amount(step.generator.clone())));
    coin.key("generator").symbol("sᵢ");
    match algorithm {
        Algorithm::Plain | Algorithm::Division => {
            fields.add(|step| step.coins_taken().into()).key("quotient").number("quotient");
            fields.add(|step| amount(step.k_after())).key("remainder").number("remainder");
        }
        Algorithm::Subtraction => {
            fields.add(|step| in_hand(step).into()).symbol("aᵢ");
            fields.add(difference).key("remainder").symbol("k − sᵢ");
            fields.add(|step| step.coins_taken().is_one().into()).key("member");
            fields.add(test).text("test");
            fields.add(action).text("action");
        }
        Algorithm::WitnessSearch => {
            let cost = fields.add(|step| costs(step)[0].cloned().into());
            cost.key("greedy_cost").symbol("GreedyCost(k)");
            fields.add(difference).key("remainder").symbol("k − sᵢ");
            let cost_of_rest = fields.add(|step| costs(step)[1].cloned().into());
            cost_of_rest.key("remainder_cost").symbol("GreedyCost(k − sᵢ)");
            let is_decided = |step: &Step| step.event != Event::Undecided;
            fields
                .add(move |step| is_decided(step).then(|| step.finds_witness()).into())
                .key("witness");
            fields.add(test).text("test");
        }
    }
    fields
}

/// aᵢ before a step of Algorithm 2.
fn in_hand(step: &Step) -> Natural {
    if let Event::Tested { taken, .. } = &step.event { taken.clone() } else { Natural::ZERO }
}

/// Greedy's costs of k and of k − sᵢ, where Algorithm 4 has them.
fn costs(step: &Step) -> [Option<&Natural>; 2] {
    match &step.event {
        Event::Compared { cost, cost_of_rest } => [Some(cost), cost_of_rest.as_ref()],
        _ => [None, None],
    }
}

/// The test that a step of Algorithm 2 or 4 makes, with its result: `18 ∈ ⟨S⟩` or `7 > 3 + 1`.
fn test(step: &Step) -> Cell<'_> {
    match &step.event {
        Event::Divided { .. } => Cell::Null,
        Event::Undecided => "not computed".into(),
        Event::Tested { is_member: true, .. } => formula![amount(step.difference()), " ∈ ⟨S⟩"],
        Event::Tested { .. } | Event::Compared { cost_of_rest: None, .. } => {
            formula![amount(step.difference()), " ∉ ⟨S⟩"]
        }
        Event::SkippedGap => formula![amount(step.k.clone()), " ∉ ⟨S⟩"],
        Event::Compared { cost, cost_of_rest: Some(rest) } => {
            let sign = if step.finds_witness() { " > " } else { " ≤ " };
            formula![cost.clone(), sign, rest.clone(), " + 1"]
        }
    }
}

fn action(step: &Step) -> Cell<'_> {
    if step.coins_taken().is_zero() {
        return formula!["i := i − 1"];
    }
    let count = format!("a{} := {}", subscript(step.index + 1), in_hand(step) + 1_u8);
    formula!["k := ", amount(step.k_after()), ", ", count]
}

fn outcome<'a>(generators: &'a Coins, trace: &'a Trace) -> Cell<'a> {
    let last = trace.last().map(|position| trace.step(position));
    let Some(paid) = trace.result() else {
        return match last {
            Some(step) if step.finds_witness() => formula![
                "Return FALSE: ",
                amount(step.k),
                " is a witness, so the set is not greedy."
            ],
            Some(_) => "Return TRUE: there is no witness, so the set is greedy.".into(),
            None => "Return TRUE: there is no critical range, so the set is greedy.".into(),
        };
    };
    let vector = Cell::Vector(paid, generators);
    match last.map(|step| step.k_after()).filter(|left| !left.is_zero()) {
        None => formula!["Return ", vector, ": ", coins(paid.cost()), "."],
        Some(stranded) => {
            formula!["Stranded: ", vector, " leaves ", amount(stranded), ", which no coin fits."]
        }
    }
}

pub fn write(mut page: Page<'_>, generators: &Coins, trace: &Trace) -> io::Result<()> {
    page.table(fields(trace.algorithm), PrintArea::FRAME, trace.steps(page.budget).map(Ok))?;
    let Some(setter) = page.for_people() else { return Ok(()) };
    let words = ascii::spell(&outcome(generators, trace).spelled(page.unit.as_ref()));
    setter.afterword(page.out, &words)
}
