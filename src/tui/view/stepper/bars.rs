//! Which two payments the stepper sets side by side.

use ratatui::style::Style;

use crate::algorithm::trace::{Algorithm, Event, Step};
use crate::algorithm::{Factorization, Semigroup, Term};
use crate::notation::phrases::coins;
use crate::tui::state::Explorer;

/// One payment of k, in the order that its coins are laid down.
pub struct Bar {
    pub label: String,
    pub terms: Vec<Term>,
    /// How many of the coins have been taken so far.
    pub taken: u64,
    pub note: String,
    pub style: Style,
}

pub struct Bars {
    pub k: u64,
    pub bars: Vec<Bar>,
}

fn whole(label: &str, vector: &Factorization, semigroup: &Semigroup, style: Style) -> Bar {
    let terms = vector.terms(semigroup.generators()).rev().collect();
    Bar { label: label.into(), terms, taken: vector.cost(), note: coins(vector.cost()), style }
}

pub fn of(explorer: &Explorer, semigroup: &Semigroup) -> Bars {
    let bars = match (explorer.stepper.algorithm, explorer.stepper.step()) {
        (Algorithm::WitnessSearch, Some(step)) => first_coins(explorer, semigroup, step),
        _ => payments(explorer, semigroup),
    };
    Bars { k: explorer.k, bars: bars.unwrap_or_default() }
}

/// The algorithm's payment so far, above a minimal one.
fn payments(explorer: &Explorer, semigroup: &Semigroup) -> Option<Vec<Bar>> {
    let (stepper, theme) = (&explorer.stepper, &explorer.theme);
    let trace = stepper.trace.as_ref()?;
    let (result, paid) = (trace.paid(trace.last())?, trace.paid(stepper.position)?);
    let stranded = trace.last().map_or(0, |last| trace.step(last).k_after());
    let loses = stranded > 0 || explorer.minimal_cost().is_some_and(|least| least < result.cost());
    let label = if stepper.algorithm == Algorithm::Plain { "plain" } else { "greedy" };
    let mut running =
        Bar { taken: paid.cost(), ..whole(label, &result, semigroup, theme.by_loss(loses)) };
    if !stepper.is_finished() {
        running.note = format!("{} so far", paid.cost());
    } else if stranded > 0 {
        running.terms.push(Term { count: 1, generator: stranded });
        running.note = format!("{stranded} unpaid");
    }
    let minimal =
        explorer.comparison.as_ref()?.payments.as_ref().map(|payments| match &payments.minimal {
            Ok(vector) => whole("minimal", vector, semigroup, theme.optimal),
            Err(_) => Bar {
                label: "minimal".into(),
                terms: Vec::new(),
                taken: 0,
                note: "not computed".into(),
                style: theme.faint,
            },
        });
    Some([running].into_iter().chain(minimal).collect())
}

/// The two sides of Algorithm 4's inequality: greedy, and one sᵢ followed by greedy.
fn first_coins(explorer: &Explorer, semigroup: &Semigroup, step: Step) -> Option<Vec<Bar>> {
    let theme = &explorer.theme;
    let greedy = whole(
        "greedy",
        &semigroup.greedy(step.k).ok()?,
        semigroup,
        theme.by_loss(step.finds_witness()),
    );
    let Event::Compared { cost, cost_of_rest: Some(rest) } = step.event else {
        return Some(vec![greedy]);
    };
    let style = if rest < cost { theme.optimal } else { Style::new() };
    let label = format!("{} first", step.generator);
    let mut other =
        whole(&label, &semigroup.greedy(step.k - step.generator).ok()?, semigroup, style);
    other.terms.insert(0, Term { count: 1, generator: step.generator });
    Some(vec![greedy, Bar { taken: rest + 1, note: coins(rest + 1), ..other }])
}
