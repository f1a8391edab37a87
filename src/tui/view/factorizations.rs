//! All the factorizations of k.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::{self, Border, Canvas};
use super::columns::{self, Column};
use super::footer::{HORIZONTAL, VERTICAL};
use super::vector::{self, Form};
use crate::algorithm::{Factorization, Payments};
use crate::tui::action::Action;
use crate::tui::layout;
use crate::tui::state::Explorer;
use crate::tui::state::listing::{HEAD_HEIGHT, Listing};

pub fn draw(explorer: &Explorer, border: Border, canvas: &mut Canvas<'_>) {
    let (listing, pane, k) = (&explorer.listing, explorer.areas.lower, explorer.k);
    let legend = vec![
        canvas.hint(&VERTICAL, "scroll"),
        canvas.hint(&HORIZONTAL, "change k"),
        canvas.hint(&[Action::Confirm], "in full"),
        canvas.hint(&[Action::Back], "back"),
    ];
    let title = format!("Factorizations of {k}");
    canvas.border(pane, Border { title, status: status(listing), legend, ..border });
    let area = layout::padded(pane);
    let Some(payments) = explorer.comparison.as_ref().and_then(|row| row.payments.as_ref()) else {
        return canvas.paragraph(area, &format!("{k} is a gap, so it has none."), Style::new());
    };
    canvas.line(area, 0, summary(explorer, payments, area.width.into(), canvas));
    let fitted = rows(explorer, area.width.saturating_sub(1).into());
    let body = layout::right_of(area, 1);
    canvas.line(body, 1, fitted.heading.style(canvas.theme.faint));
    canvas.lines(layout::below(body, HEAD_HEIGHT), fitted.rows);
    let mut lines = layout::below(layout::inside(pane), HEAD_HEIGHT).rows();
    if let Some(line) = lines.nth(listing.cursor.saturating_sub(listing.window.start) as usize) {
        canvas.select(line);
    }
}

fn status(listing: &Listing) -> String {
    let count = listing.found.len();
    match count {
        0 => String::new(),
        _ if listing.is_complete => format!("{} of {count}", listing.cursor + 1),
        _ if listing.is_full => {
            format!("{} of the first {count}, the list's limit", listing.cursor + 1)
        }
        _ => format!("{} of {count} so far", listing.cursor + 1),
    }
}

/// A minimal one may be billions of rows down, so it is named here.
fn summary(
    explorer: &Explorer,
    payments: &Payments,
    width: usize,
    canvas: &Canvas<'_>,
) -> Line<'static> {
    let described = |vector: &Factorization| {
        let length = format!(", length {}", vector.cost());
        let room = (width / 2).saturating_sub(length.len() + 10);
        if room < 8 {
            length[2..].into()
        } else {
            vector::fitted(vector, explorer.generators(), room) + &length
        }
    };
    let theme = canvas.theme;
    let minimal = payments.minimal.as_ref().map_or_else(ToString::to_string, described);
    let greedy_style = theme.by_loss(payments.excess() > Some(0));
    let pieces = vec![
        canvas.legend("greedy", greedy_style.bold(), &described(&payments.greedy)),
        canvas.legend("minimal", theme.optimal.bold(), &minimal),
    ];
    canvas::pieces(pieces, width)
}

fn rows(explorer: &Explorer, width: usize) -> columns::Fitted {
    let (listing, theme, least) = (&explorer.listing, &explorer.theme, explorer.minimal_cost());
    let cells = |write: &dyn Fn(usize, &Factorization) -> String| -> Vec<Span<'static>> {
        let visible = listing.found.iter().enumerate().skip(listing.window.start as usize);
        let cell = |(index, vector): (usize, &Factorization)| {
            let style = match index {
                _ if least == Some(vector.cost()) => theme.optimal,
                0 if least.is_some() => theme.losing,
                _ => Style::new(),
            };
            Span::styled(write(index, vector), style)
        };
        visible.take(listing.window.length as usize).map(cell).collect()
    };
    let numbers = cells(&|index, _| (index + 1).to_string());
    let lengths = cells(&|_, vector| vector.cost().to_string());
    let notes = cells(&|index, vector| {
        String::from(match (index == 0, least == Some(vector.cost())) {
            (true, true) => "greedy, minimal",
            (true, false) => "greedy",
            (false, true) => "minimal",
            (false, false) => "",
        })
    });
    let in_form = |form: &Form| cells(&|_, vector| form.write(vector, explorer.generators()));
    let forms: Vec<_> = Form::choices(explorer.generators(), width).iter().map(in_form).collect();
    let choice = |vectors| {
        vec![
            Column::numbers("", &numbers),
            Column::text("factorization", vectors),
            Column::numbers("length", &lengths),
            Column::text("", &notes),
        ]
    };
    let mut choices: Vec<_> = forms.iter().map(|vectors| choice(vectors)).collect();
    if let [_, _, sums, _] = &forms[..] {
        choices.insert(0, choices[0].clone());
        choices[0].insert(2, Column::text("", sums));
    }
    columns::fit(&choices, width)
}
