//! The ways to pay k, one a row: all of them, or those in minimal generators by their groups.

mod groups;
mod listing;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Margin, Rect};

use self::groups::Split;
use self::listing::Listing;
use super::pane::{Context, Pane};
use super::report::Report;
use crate::algorithm::{Natural, Payment, Payments};
use crate::notation::unit::CoinSystem;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion, Reaction};
use crate::tui::state::keys::{HORIZONTAL, VERTICAL, hint};
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::{rows, span};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::strip::Strip;
use crate::tui::widgets::table::{Column, Row, Table};
use crate::tui::widgets::{coins, fit};
use crate::write;

#[derive(Default)]
pub struct Ways {
    scroll: Scroll,
}

pub struct Groups;

/// The factorization at the cursor of their list.
pub fn selected(scene: &Scene) -> Option<Payment> {
    let cursor = scene.place.view.cursors.factorization;
    Listing::up_to(cursor, scene).get(cursor).cloned()
}

/// The rows of payments, with a column for each coin where those have room, and otherwise with sums.
fn table(
    set: &CoinSystem,
    area: Rect,
    build: impl Fn(Vec<Column>, &dyn Fn(&Payment, Phrase) -> Row) -> Table,
) -> Table {
    let with = |middle: Vec<Column>, cells: &dyn Fn(&Payment) -> Vec<Phrase>| {
        let row = |payment: &Payment, note: Phrase| {
            let ink = note.pieces.first().map_or(Ink::Plain, |piece| piece.ink);
            let cost = Phrase::new(payment.cost().to_string(), ink);
            Row {
                strip: Some(Strip::of(payment, set)),
                ..Row::of([vec![cost], cells(payment), vec![note]].concat())
            }
        };
        build([vec![Column::numbers("coins")], middle, vec![Column::text("")]].concat(), &row)
    };
    let counts = coins::count_columns(set)
        .map(|columns| with(columns, &|payment| coins::counts(payment, set, Ink::Plain)));
    let fitting = counts.filter(|table| table.needed_width(usize::MAX) <= area.width.into());
    fitting
        .unwrap_or_else(|| with(vec![Column::text("")], &|payment| vec![coins::sum(payment, set)]))
}

/// A minimal one may be billions of rows down, so it is named above the list.
fn summary(paid: &Payments, set: &CoinSystem) -> Table {
    let minimal = match (&paid.minimal, paid.better()) {
        (_, Some(better)) => coins::counted_sum(better, set, Ink::Winning),
        (Ok(_), None) => Phrase::faint("the same"),
        (Err(unknown), None) => Phrase::faint(unknown.to_string()),
    };
    let greedy = coins::counted_sum(&paid.greedy, set, Ink::by_loss(paid.better().is_some()));
    let rows =
        [Row::of([Phrase::faint("greedy"), greedy]), Row::of([Phrase::faint("minimal"), minimal])];
    Table::new([Column::text(""), Column::text("")], rows)
}

fn note(is_greedy: bool, payment: &Payment, paid: &Payments) -> Phrase {
    let is_minimal = paid.minimal.as_ref().map(|minimal| minimal.cost() == payment.cost());
    match (is_greedy, is_minimal) {
        (true, Ok(true)) => Phrase::new("greedy, minimal", Ink::Winning),
        (true, Ok(false)) => Phrase::new("greedy", Ink::Losing),
        (true, Err(_)) => Phrase::strong("greedy"),
        (false, Ok(true)) => Phrase::new("minimal", Ink::Winning),
        (false, _) => Phrase::default(),
    }
}

impl Ways {
    fn status(&self, listing: &Listing, scene: &Scene) -> String {
        let count = listing.length;
        let ways =
            || scene.work.ask(scene.k().clone(), |semigroup, k, budget| semigroup.ways(k, budget));
        let all = match listing.is_complete {
            true => count.to_string(),
            false => {
                scene.work.last(ways).map_or(format!("{count} so far"), |all| fit::number(&all, 24))
            }
        };
        let ending = if listing.is_cut_short {
            format!("; the list ends at {count}")
        } else {
            String::new()
        };
        format!("{} of {all}{ending}", count.min(self.scroll.cursor + 1))
    }
}

impl Pane for Ways {
    fn content(&mut self, context: Context<'_>) -> Content {
        let Context { scene, area, .. } = context;
        let set = scene.coins();
        let k = scene.amount(scene.k());
        let mut content = Content::titled(format!("The ways to pay {k}"));
        content.hints = vec![
            hint(VERTICAL, "scroll"),
            hint(HORIZONTAL, "k"),
            hint(&[Action::Confirm], "in full"),
        ];
        let row = scene.row(scene.k());
        let paid = match &row.payments {
            Ok(Some(paid)) => paid,
            Ok(None) => {
                let nearest = scene.beside_gap().unwrap_or_default();
                return content
                    .saying(context.padded(), format!("{k} is a gap, so it has none. {nearest}"));
            }
            Err(unknown) => {
                return content.saying(context.padded(), format!("They are {unknown}."));
            }
        };

        let [above, below] = rows(area, [Length(3), Fill(1)]);
        let height = usize::from(below.height.saturating_sub(1));
        self.scroll.cursor = scene.place.view.cursors.factorization;
        let listing = Listing::up_to(self.scroll.cursor + 2 * height, scene);
        self.scroll.fit(height, listing.length);
        content.table(above, summary(paid, set));
        let listed = table(set, below, |columns, row| {
            self.scroll.table(columns, |index| match listing.get(index) {
                Some(payment) => row(payment, note(index == 0, payment, paid)),
                None => Row::default(),
            })
        });
        content.table(below, listed);
        if !context.is_paper() || !self.scroll.is_all_in_sight() {
            content.status = self.status(&listing, scene);
        }
        content
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        match action {
            Action::Move(Motion::Across(direction)) => scene.move_k(direction, &Natural::ONE),
            Action::Move(motion) => {
                self.scroll.move_by(motion);
                scene.place.view.cursors.factorization = self.scroll.cursor;
            }
            Action::Choose(index) => scene.place.view.cursors.factorization = index,
            _ => return Reaction::Ignored,
        }
        Reaction::Done
    }

    fn reports(&self, scene: &Scene) -> Vec<Report> {
        let k = scene.k().clone();
        let wanted = scene.place.view.cursors.factorization + 2 * self.scroll.height();
        let listing = Listing::up_to(wanted, scene);
        let count = listing.length.max(1);
        let which =
            if listing.is_complete { "all the".into() } else { format!("the first {count}") };
        let name = format!("{which} factorizations of {}", scene.amount(&k));
        vec![Report::new(name, move |job| {
            let payments = job.semigroup.factorizations(&k, job.budget).take(count);
            let row = job.semigroup.row(k.clone(), job.budget);
            write::factorizations::write(job.page, row, payments)
        })]
    }
}

impl Pane for Groups {
    fn content(&mut self, context: Context<'_>) -> Content {
        let Context { scene, area, .. } = context;
        let with =
            if groups::fewer_coins(scene).is_some() { " with minimal generators" } else { "" };
        let k = scene.amount(scene.k());
        let mut content = Content::titled(format!("The ways to pay {k}{with}, in groups"));
        content.hints = vec![hint(HORIZONTAL, "Betti element"), hint(VERTICAL, "k")];
        let split = match Split::at_k(scene) {
            Ok(split) => split,
            Err(unknown) => {
                return content.saying(context.padded(), format!("They are {unknown}."));
            }
        };

        let conclusion = split.conclusion(scene);
        let lines = fit::paragraph(&conclusion, context.padded().width.into(), 2).len();
        let [above, below] = rows(area, [Fill(1), Length(span(lines))]);
        let room = usize::from(above.height);
        let height =
            |most: usize| split.groups.iter().map(|group| group.len().min(most) + 1).sum::<usize>();
        let most = (1..=room).rfind(|&most| height(most) <= room).unwrap_or(1);
        if !split.is_complete || height(usize::MAX) > room {
            content.status = "only some are shown".into();
        }
        let grouped = table(scene.coins(), above, |columns, row| {
            let mut table = Table::new(columns, []);
            for group in &split.groups {
                if !table.rows.is_empty() {
                    table.rows.push(Row::of([Phrase::faint("··· no coin in common ···")]));
                }
                let shown = group.iter().take(most);
                table.rows.extend(shown.map(|payment| row(payment, Phrase::default())));
            }
            table
        });
        content.table(above, grouped);
        content.saying(below.inner(Margin::new(1, 0)), Phrase::strong(conclusion))
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        match action {
            Action::Move(Motion::Across(direction)) => {
                return groups::select_betti_element(direction, scene);
            }
            Action::Move(Motion::Line(direction)) => scene.move_k(direction, &Natural::ONE),
            _ => return Reaction::Ignored,
        }
        Reaction::Done
    }
}
