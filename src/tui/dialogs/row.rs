//! Everything about the selected k, with nothing left out.

use ratatui::text::Line;

use super::page::Page;
use crate::algorithm::{Budget, Comparison, Natural, NumericalSemigroup, Payment, WrongTurn};
use crate::notation::phrases;
use crate::notation::unit::CoinSystem;
use crate::tui::draw::fit;
use crate::tui::scene::Scene;
use crate::tui::theme::Theme;
use crate::tui::work::{Memo, Work};

struct Passage {
    term: &'static str,
    text: String,
}

#[derive(Default)]
pub struct RowPage {
    entries: Memo<Natural, Vec<Passage>>,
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
) -> Vec<Passage> {
    let row = Comparison::at(semigroup, k, budget);
    let entry = |term, text| Passage { term, text };
    let amount = coins.amount(k);
    let paid = match &row.payments {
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
        entries.push(entry(
            "why",
            opening
                + &phrases::wrong_turn(&turn, coins, |index| coins.coin(index).to_string())
                    .join("\n"),
        ));
    }
    if let Ok(Some(start)) = row.witness(semigroup, budget) {
        entries.push(entry("witness", phrases::inequality(k, &paid.greedy.cost(), &start, coins)));
    }
    entries
}

impl RowPage {
    pub fn lines(
        &self,
        scene: &Scene,
        width: usize,
        theme: &Theme,
        work: &mut Work,
    ) -> Vec<Line<'static>> {
        /// A longer set would take thousands of lines, and `e` shows it.
        const LONGEST_SET: usize = 20_000;
        let set = scene.coins().clone();
        let mut page = Page::new(10, width, theme);
        for Passage { term, text } in work
            .ask(&self.entries, scene.k().clone(), move |semigroup, k, budget| {
                entries(semigroup, &set, k, budget)
            })
            .iter()
        {
            page.entry(term, theme.strong, text);
        }
        if let Some(listed) = &scene.listed {
            page.entry("listed", theme.strong, &in_full(listed, scene.coins()));
        }
        let set = phrases::set(scene.coins());
        page.entry("set", theme.strong, &fit::truncated(&set, LONGEST_SET));
        page.lines
    }
}
