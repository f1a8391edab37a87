//! Make it greedy: the single coins to add or to remove, and what each does at the first failure.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Rect;

use super::dialog::Reply;
use super::picker::{Menu, Outline};
use crate::algorithm::{Answer, Coins, Natural, NumericalSemigroup, Payment, Repairs, Unknown};
use crate::notation::unit::CoinSystem;
use crate::notation::{abridged, phrases};
use crate::read::SetOrFamily;
use crate::tui::state::action::Action;
use crate::tui::state::keys::{self, hint};
use crate::tui::state::{Landing, Scene};
use crate::tui::widgets::content::{Content, inked};
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::rows;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::strip::Strip;
use crate::tui::widgets::table::{Column, Row, Table};

const MOST_ROWS: usize = 8;

pub struct Repairing;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Change {
    is_addition: bool,
    coin: Natural,
}

fn repairs(scene: &Scene) -> Answer<Option<Arc<Repairs>>> {
    scene.work.ask((), |semigroup, (), budget| Ok(semigroup.repairs(budget)?.map(Arc::new)))
}

impl Change {
    fn at(index: usize, scene: &Scene) -> Option<Self> {
        let Repairs { add, remove, .. } = &*repairs(scene).ok()??;
        let coin = add.iter().chain(remove).nth(index)?.clone();
        Some(Self { is_addition: index < add.len(), coin })
    }

    fn made_to(&self, coins: &Coins) -> Coins {
        let changed = if self.is_addition {
            coins.with_coin(self.coin.clone())
        } else {
            coins.without_coin(&self.coin)
        };
        changed.expect("a repair leaves a valid set")
    }

    /// Greedy's payment of the first failure, with the set as it is and with the change.
    fn before_and_after(&self, scene: &Scene) -> Option<Table> {
        let set = scene.coins();
        let failure = &scene.facts.summary.counterexample()?.comparison;
        let after =
            scene.work.ask((self.clone(), failure.k.clone()), |semigroup, (change, k), budget| {
                budget.announce(semigroup.coins().bytes() as u64)?;
                NumericalSemigroup::new(change.made_to(semigroup.coins())).greedy(k, budget)
            });
        let paid = |name: &str, payment: &Payment, own: &CoinSystem, ink: Ink| Row {
            strip: Some(Strip::in_colours_of(set, payment, own)),
            ..Row::of([
                Phrase::faint(name),
                Phrase::new(phrases::coins(payment.cost()), ink),
                Phrase::default(),
            ])
        };
        let after = match &after {
            Ok(Some(payment)) => {
                paid("after", payment, &set.with_coins(self.made_to(set)), Ink::Winning)
            }
            Ok(None) => Row::of([Phrase::faint("after"), "It becomes a gap.".into()]),
            Err(unknown) => Row::of(["after".into(), unknown.to_string()].map(Phrase::faint)),
        };
        let rows = [paid("before", &failure.paid()?.greedy, set, Ink::Losing), after];
        Some(Table {
            title: format!("greedy pays {}", fit::number(&set.amount(&failure.k), 12)),
            ..Table::new(vec![Column::text(""); 3], rows)
        })
    }
}

fn sentences(change: Option<&Change>, scene: &Scene) -> Vec<String> {
    let repairs = match repairs(scene) {
        Err(Unknown::Pending) => return vec!["Working on it…".into()],
        Err(unknown) => return vec![format!("The repairs are {}.", phrases::unknown(&unknown))],
        Ok(None) => return vec!["This set is greedy already.".into()],
        Ok(Some(repairs)) => repairs,
    };
    let finding = match change {
        Some(Change { is_addition, coin }) => {
            let having = if *is_addition { "With" } else { "Without" };
            format!("{having} a coin of {}, greedy never wastes a coin.", scene.amount(coin))
        }
        None if repairs.cut_short.is_some() => "No such coin was found.".into(),
        None => "No single coin makes it greedy, whether added or removed.".into(),
    };
    let limit = match (&repairs.cut_short, &scene.facts.first_failure) {
        (Some(unknown), _) => {
            format!("The list was cut short. The rest is {}.", phrases::unknown(unknown))
        }
        (None, Ok(Some(k))) => {
            format!("No coin above {0} can help, since {0} would still fail.", scene.amount(k))
        }
        (None, _) => String::new(),
    };
    vec![finding, limit]
}

impl Menu for Repairing {
    fn outline(&self, scene: &Scene) -> Outline {
        let repairs = repairs(scene).unwrap_or_default();
        let count = repairs.map_or(0, |repairs| repairs.add.len() + repairs.remove.len());
        Outline {
            title: "Make it greedy, with one change".into(),
            count,
            columns: vec![
                Column::text("").wide_enough_for("remove"),
                Column::numbers(""),
                Column::text(""),
            ],
            height: count.min(MOST_ROWS),
            description_height: if count == 0 { 3 } else { 8 },
            hints: vec![hint(&[Action::Confirm], "open that set")],
        }
    }

    fn row(&self, index: usize, scene: &Scene) -> Row {
        let Some(change) = Change::at(index, scene) else { return Row::default() };
        let set = scene.coins();
        let colour = set.binary_search(&change.coin).unwrap_or(set.len());
        Row::of([
            if change.is_addition { "add" } else { "remove" }.into(),
            Phrase::new(format!(" {} ", set.amount(&change.coin)), Ink::Coin(colour)),
            Phrase::faint(abridged::set(&set.with_coins(change.made_to(set)))),
        ])
    }

    fn describe(&self, index: Option<usize>, scene: &Scene, area: Rect, content: &mut Content) {
        let change = index.and_then(|index| Change::at(index, scene));
        let [above, below] = rows(area, [Fill(1), Length(3)]);
        if let Some(table) = change.as_ref().and_then(|change| change.before_and_after(scene)) {
            content.table(above, table);
        }
        content.text(below, inked(sentences(change.as_ref(), scene), Ink::Strong));
    }

    fn choose(&mut self, index: usize, scene: &mut Scene) -> Reply {
        let Some(change) = Change::at(index, scene) else { return Reply::Stay };
        let Some(failure) = scene.facts.counterexample().cloned() else { return Reply::Stay };
        let changed = scene.coins().with_coins(change.made_to(scene.coins()));
        scene.open(SetOrFamily::Set(changed).into(), Landing::At(failure));
        let undo = keys::name(Action::Undo);
        scene.say(format!("This set is greedy. Press {undo} to return to your own."));
        Reply::Close
    }

    fn act(&mut self, action: Action, _: usize, _: &mut Scene) -> Reply {
        if action == Action::Repair { Reply::Close } else { Reply::Ignored }
    }
}
