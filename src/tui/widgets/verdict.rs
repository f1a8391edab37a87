//! A verdict in one line.

use super::fit;
use super::phrase::Phrase;
use super::picture::Ink;
use crate::algorithm::{Answer, Natural, Unknown};
use crate::notation::abridged;
use crate::notation::unit::CoinSystem;

/// The fullest wording of a verdict that fits. `costs` are greedy's and the minimal one.
pub fn line(
    first: &Answer<Option<Natural>>,
    costs: Option<[Natural; 2]>,
    set: &CoinSystem,
    width: usize,
) -> Phrase {
    let (word, ink, reasons) = match first {
        Err(Unknown::Pending) => ("No verdict yet", Ink::Faint, vec![]),
        Err(_) => ("Verdict not computed", Ink::Faint, vec![]),
        Ok(None) => ("Greedy", Ink::Winning, vec![": it never wastes a coin".into()]),
        Ok(Some(k)) => {
            let k = &set.amount(k);
            let full = costs.map(|[greedy, least]| {
                format!(": {k} takes {greedy} coins, where {least} suffice")
            });
            let short =
                fit::SQUEEZES.map(|widest| format!(", first at {}", fit::number(k, widest)));
            ("Not greedy", Ink::Losing, full.into_iter().chain(short).collect())
        }
    };
    let wordings = reasons.into_iter().chain([String::new()]);
    let reason = fit::first_fitting(wordings, width.saturating_sub(word.len()));
    Phrase::new(word, ink).and(reason, Ink::Plain)
}

/// Another set than the one in the header, and its verdict.
pub fn after_set(first: &Answer<Option<Natural>>, set: &CoinSystem, width: usize) -> Phrase {
    let verdict = line(first, None, set, width / 2);
    let name = fit::shortened(&abridged::set(set), width.saturating_sub(verdict.width() + 2));
    Phrase::strong(name + "  ").then(verdict)
}
