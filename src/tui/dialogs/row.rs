//! Everything about the selected k, with nothing left out.

use std::sync::Arc;

use super::term_list::TermList;
use crate::algorithm::number::bytes;
use crate::algorithm::{
    Budget, Comparison, Natural, NumericalSemigroup, Payment, Unknown, WrongTurn,
};
use crate::notation::unit::CoinSystem;
use crate::notation::{abridged, phrases};
use crate::talk::tab::Tab;
use crate::tui::panes::ways;
use crate::tui::state::Scene;
use crate::tui::widgets::fit;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::theme::Theme;
use crate::write;

/// A longer set would take thousands of lines, and `e` shows it.
const LONGEST_SET: usize = 20_000;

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

/// Tells `add` each term with its text.
fn describe(
    semigroup: &NumericalSemigroup,
    coins: &CoinSystem,
    k: &Natural,
    budget: &Budget,
    mut add: impl FnMut(&str, String),
) {
    let row = Comparison::at(semigroup, k, budget);
    let kinds = row.paid().map_or(0, |paid| paid.greedy.stacks().len());
    let payments =
        budget.announce((kinds * bytes(coins.largest())) as u64).and(row.payments.clone());
    let ending = if payments == Ok(None) { " is a gap." } else { "" };
    add("k", format!("{}{ending}", coins.amount(k)));
    let paid = match payments {
        Err(unknown) => return add("greedy", unknown.to_string()),
        Ok(None) => return,
        Ok(Some(paid)) => paid,
    };
    add("greedy", in_full(&paid.greedy, coins));
    let minimal = paid.minimal.as_ref().map(|minimal| in_full(minimal, coins));
    add("minimal", minimal.unwrap_or_else(Unknown::to_string));
    if let Some(excess) = paid.excess() {
        add("excess", phrases::coins(excess));
    }
    if let Ok(Some(turn)) = WrongTurn::of(semigroup, &row, budget) {
        let mut why =
            phrases::wrong_turn(&turn, coins, |index| coins.coin(index).to_string()).to_vec();
        if turn.amount != *k {
            let left = coins.amount(&turn.amount);
            why.insert(0, format!("Both payments open alike, until {left} is left."));
        }
        add("why", why.join("\n"));
    }
    if let Some(words) = write::table::witness_in_words(&semigroup.row(k.clone(), budget), coins) {
        add("witness", words);
    }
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
        let mut add = |term: &str, text: String| page.entry(Phrase::strong(term), &text);
        describe(semigroup, &set, &request.k, budget, &mut add);
        if let Some(listed) = &request.listed {
            add("listed", in_full(listed, &set));
        }
        add("set", start_of(&set));
        page.lines
    })
}
