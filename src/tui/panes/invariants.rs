//! The invariants, with a plain line on each.

use std::sync::Arc;

use super::pane::{Context, Needs, Pane};
use super::report::Report;
use crate::algorithm::{self, Integer, Invariant, SetInvariants, Unknown};
use crate::notation::unit::CoinSystem;
use crate::notation::{abridged, phrases};
use crate::tui::state::Scene;
use crate::tui::state::keys::{HORIZONTAL, hint};
use crate::tui::widgets::content::Content;
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::table::{Column, Row, Table};
use crate::write::invariants;

/// With the margin before it, and the gap after it.
const NAME_WIDTH: usize = 23;

/// After values of up to this width, the meanings stand under one another.
const VALUE_WIDTH: usize = 8;

pub struct Invariants;

fn written<'a>(
    invariant: Invariant,
    all: &'a algorithm::Invariants,
    set: &CoinSystem,
    width: usize,
) -> Result<String, &'a Unknown> {
    let text = match invariant {
        Invariant::PseudoFrobenius => {
            return Ok(listed(all.pseudo_frobenius.as_ref()?, set, width));
        }
        Invariant::BettiElements => return Ok(listed(all.betti_elements.as_ref()?, set, width)),
        Invariant::CatenaryDegree => phrases::coins(all.catenary_degree.as_ref()?),
        Invariant::TameDegree => phrases::coins(all.tame_degree.as_ref()?),
        Invariant::Elasticity => all.elasticity.as_ref()?.to_string(),
        Invariant::Conductor => set.amount(all.conductor.as_ref()?).to_string(),
        Invariant::EmbeddingDimension => all.embedding_dimension.as_ref()?.to_string(),
        Invariant::Type => all.semigroup_type.as_ref()?.to_string(),
        Invariant::Symmetric => if *all.symmetric.as_ref()? { "yes" } else { "no" }.into(),
    };
    Ok(fit::shortened(&text, width))
}

fn listed(amounts: &[impl Clone + Into<Integer>], set: &CoinSystem, width: usize) -> String {
    if amounts.is_empty() {
        return "none".into();
    }
    let rest = format!("… {} in all", amounts.len());
    fit::list(amounts.iter().map(|amount| set.amount(amount)), &rest, width, 1).concat()
}

/// Whether the set stays greedy as its largest coins are left out.
fn prefixes_in_words(verdicts: &[bool], width: usize) -> String {
    let failing: Vec<usize> = (0..verdicts.len()).filter(|&index| !verdicts[index]).collect();
    let Some(&first) = failing.first() else {
        let whole = "all are greedy: any number of the first coins alone";
        return fit::first_fitting([whole.into(), "all are greedy".into()], width);
    };
    if first + 1 == verdicts.len() {
        let whole = "all are greedy, except the whole set";
        return fit::first_fitting([whole.into(), "only the last fails".into()], width);
    }
    let alone = format!("the first {} coins alone are not greedy", first + 1);
    let verb = if failing.len() == 1 { "fails" } else { "fail" };
    let count = format!("{} of {} {verb}", failing.len(), verdicts.len());
    fit::first_fitting([format!("{count}: {alone}"), count], width)
}

/// The meaning follows the value, where there is room for it.
fn row(name: &str, value: Result<String, &Unknown>, meaning: &str, width: usize) -> Row {
    let value = value.map_or_else(
        |unknown| Phrase::faint(fit::unknown(unknown, width)),
        |value| Phrase::strong(format!("{value:VALUE_WIDTH$}")),
    );
    Row::of([name.into(), Phrase::those_that_fit([value, Phrase::faint(meaning)], "  ", width)])
}

impl Pane for Invariants {
    fn needs(&self, _: &Scene, _: Size) -> Option<Needs> {
        Some(Needs::rows(3 + Invariant::ALL.len()))
    }

    fn content(&mut self, Context { scene, area, .. }: Context<'_>) -> Content {
        let set = scene.coins();
        let width = usize::from(area.width).saturating_sub(NAME_WIDTH);
        let mut table = Table::new([Column::text(""), Column::text("")], []);
        for &invariant in Invariant::ALL {
            // Each is a question of its own, so that none waits for another.
            let value = scene.work.ask(invariant, |semigroup, invariant, budget| {
                Arc::new(algorithm::Invariants::among(&[*invariant], semigroup, budget))
            });
            let value = written(invariant, &value, set, width);
            table.rows.push(row(invariant.entry().name, value, invariant.entry().meaning, width));
        }
        let prefixes = || scene.work.ask((), |semigroup, (), budget| semigroup.prefixes(budget));
        let prefixes = scene.work.last(prefixes);
        let words = prefixes.as_ref().map(|all| prefixes_in_words(all, width));
        table.rows.push(row("prefixes", words, "", width));

        let mut content = Content::titled("Invariants");
        content.table(area, table);
        content.hints = vec![hint(HORIZONTAL, "Betti element")];
        if let Ok(minimal) = &scene.facts.summary.minimal_generators {
            content.title =
                format!("Invariants of ⟨{}⟩", abridged::list(&set.with_coins(minimal.clone())));
            if *minimal != set.coins {
                content.status = "only the minimal generators count".into();
            }
        }
        content
    }

    fn reports(&self, _: &Scene) -> Vec<Report> {
        vec![Report::new("the invariants", |job| {
            invariants::write(job.page, SetInvariants::of(job.semigroup, job.budget))
        })]
    }
}
