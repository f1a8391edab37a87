//! Everything about the selected k, with nothing left out.

use std::sync::Arc;

use super::term_list::TermList;
use crate::algorithm::number::bytes;
use crate::algorithm::{Budget, Comparison, Natural, NumericalSemigroup, Payment, WrongTurn};
use crate::notation::unit::CoinSystem;
use crate::notation::{abridged, phrases};
use crate::talk::tab::Tab;
use crate::tui::panes::ways;
use crate::tui::state::Scene;
use crate::tui::widgets::fit;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::theme::Theme;
use crate::write;

/// A longer set would take thousands of lines, and `e` shows it.
const LONGEST_SET: usize = 20_000;

struct Fact {
    term: &'static str,
    text: String,
}

#[derive(PartialEq, Eq, Hash)]
struct Request {
    k: Natural,
    listed: Option<Payment>,
    width: usize,
}

fn in_full(payment: &Payment, coins: &CoinSystem) -> String {
    let cost = phrases::coins(payment.cost());
    let sum = phrases::sum(payment, coins);
    format!("{cost}: {sum}\n{}", payment.vector(coins.len()))
}

fn entries(
    semigroup: &NumericalSemigroup,
    coins: &CoinSystem,
    k: &Natural,
    budget: &Budget,
) -> Vec<Fact> {
    let row = Comparison::at(semigroup, k, budget);
    let entry = |term, text| Fact { term, text };
    let amount = coins.amount(k);
    let kinds = row.paid().map_or(0, |paid| paid.greedy.stacks().len());
    let payments =
        budget.announce((kinds * bytes(coins.largest())) as u64).and(row.payments.clone());
    let paid = match &payments {
        Err(unknown) => {
            return vec![entry("k", amount.to_string()), entry("greedy", unknown.to_string())];
        }
        Ok(None) => return vec![entry("k", format!("{amount} is a gap."))],
        Ok(Some(paid)) => paid,
    };
    let minimal =
        paid.minimal.as_ref().map_or_else(ToString::to_string, |minimal| in_full(minimal, coins));
    let mut entries = vec![
        entry("k", amount.to_string()),
        entry("greedy", in_full(&paid.greedy, coins)),
        entry("minimal", minimal),
    ];
    entries.extend(paid.excess().map(|excess| entry("excess", phrases::coins(excess))));
    if let Ok(Some(turn)) = WrongTurn::of(semigroup, &row, budget) {
        let opening = if turn.amount == *k {
            String::new()
        } else {
            format!("Both payments open alike, until {} is left.\n", coins.amount(&turn.amount))
        };
        let why = phrases::wrong_turn(&turn, coins, |index| coins.coin(index).to_string());
        entries.push(entry("why", opening + &why.join("\n")));
    }
    let witness = write::table::witness_in_words(&semigroup.row(k.clone(), budget), coins);
    entries.extend(witness.map(|words| entry("witness", words)));
    entries
}

/// Only as many coins are written out as it takes to fill [`LONGEST_SET`].
fn start_of(set: &CoinSystem) -> String {
    let mut length = 0;
    let is_short = |coin: &&Natural| {
        length += coin.to_string().len() + ", ".len();
        length <= LONGEST_SET
    };
    let most = set.iter().take_while(is_short).count() + 1;
    fit::truncated(&abridged::set_within(set, most), LONGEST_SET)
}

pub fn lines(scene: &Scene, width: usize, &theme: &Theme) -> Arc<Vec<Phrase>> {
    let set = scene.coins().clone();
    let request = Request {
        k: scene.k().clone(),
        listed: ways::selected(scene).filter(|_| scene.place.view.tab == Tab::Factorizations),
        width,
    };
    let weigh = |lines: &Vec<Phrase>| lines.iter().map(Phrase::width).sum();
    scene.work.ask_weighed(request, weigh, move |semigroup, request, budget| {
        let mut page = TermList::new(10, request.width, &theme);
        for Fact { term, text } in entries(semigroup, &set, &request.k, budget) {
            page.entry(term, Ink::Strong, &text);
        }
        if let Some(listed) = &request.listed {
            page.entry("listed", Ink::Strong, &in_full(listed, &set));
        }
        page.entry("set", Ink::Strong, &start_of(&set));
        page.lines
    })
}
