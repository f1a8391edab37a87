//! The table of k: greedy beside minimal.

use ratatui::style::Style;
use ratatui::text::Span;

use super::canvas::{Border, Canvas};
use super::columns::{self, Column};
use super::vector::Form;
use crate::algorithm::{Comparison, Factorization, Generators, Payments, Semigroup, Unknown};
use crate::notation::phrases;
use crate::tui::action::Action;
use crate::tui::layout;
use crate::tui::state::Explorer;
use crate::tui::theme::{Theme, mark};

pub const TITLE: &str = "Greedy vs minimal";

/// The cursor and the mark of the critical range.
const MARGIN: u16 = 2;

type Cells = Vec<Span<'static>>;

/// Both vectors of each row, in one form.
#[derive(Default)]
struct Vectors {
    greedy: Cells,
    minimal: Cells,
    /// The minimal vector only where it differs, which takes less room.
    better: Cells,
}

pub fn draw(explorer: &Explorer, semigroup: &Semigroup, border: Border, canvas: &mut Canvas<'_>) {
    let (table, pane, theme) = (&explorer.table, explorer.areas.table, canvas.theme);
    let title = if table.is_filtered { "Counterexamples only" } else { TITLE }.into();
    let filter = canvas.hint(&[Action::OnlyCounterexamples], "every k");
    if table.is_filtered && semigroup.verdict().is_greedy() {
        canvas.border(pane, Border { title, legend: vec![filter], ..border });
        let text = format!("There are none. {}", phrases::why_greedy(semigroup));
        return canvas.paragraph(layout::padded(pane), &text, Style::new());
    }
    let area = layout::inside(pane);
    let body = layout::right_of(area, MARGIN);
    let fitted = fitted(&table.rows, semigroup.generators(), body.width.into(), theme);
    let legend = [
        fitted.is_cut.then(|| canvas.hint(&[Action::Confirm], "row in full")),
        table.is_filtered.then_some(filter),
        Some(canvas.legend(mark::CRITICAL_RANGE, theme.apery, "critical range")),
        Some(canvas.legend(mark::WITNESS, theme.losing, "witness")),
    ];
    canvas.border(pane, Border { title, legend: legend.into_iter().flatten().collect(), ..border });
    canvas.line(body, 0, fitted.heading.style(theme.faint));
    canvas.lines(layout::below(body, 1), fitted.rows);

    let critical = semigroup.critical_range();
    for (row, line) in table.rows.iter().zip(layout::below(area, 1).rows()) {
        let is_critical = critical.as_ref().is_some_and(|range| range.contains(&row.k));
        let range_mark = Span::styled(
            if is_critical { mark::CRITICAL_RANGE } else { ' ' }.to_string(),
            theme.apery,
        );
        canvas.line(layout::right_of(line, 1), 0, range_mark);
        if row.k == explorer.k {
            canvas.select(line);
        }
    }
}

fn fitted(
    rows: &[Comparison],
    generators: &Generators,
    width: usize,
    theme: &Theme,
) -> columns::Fitted {
    let cells = |cell: &dyn Fn(&Payments) -> Span<'static>| -> Cells {
        rows.iter().map(|row| row.payments.as_ref().map(cell).unwrap_or_default()).collect()
    };
    let style = |row: &Comparison| if row.payments.is_none() { theme.faint } else { Style::new() };
    let amounts: Cells =
        rows.iter().map(|row| Span::styled(row.k.to_string(), style(row))).collect();
    let cost = |vector: &Factorization| vector.cost().to_string();
    let greedy_costs = cells(&|payments| greedy(payments, cost, theme));
    let minimal_costs = cells(&|payments| {
        payments.minimal.as_ref().map_or("".into(), |_| minimal(payments, cost, theme))
    });
    let long_notes = cells(&|payments| note(payments, "witness", theme));
    let short_notes = cells(&|payments| note(payments, &mark::WITNESS.to_string(), theme));
    let forms = Form::choices(generators, width / 2).iter();
    let forms: Vec<Vectors> =
        forms.map(|&form| Vectors::new(rows, form, generators, theme)).collect();

    let (k, long_notes, short_notes) = (
        Column::numbers("k", &amounts),
        Column::text("excess", &long_notes),
        Column::text("excess", &short_notes),
    );
    let costs = [&greedy_costs, &minimal_costs].map(|costs| Column::numbers("cost", costs));
    let vectors = |heading, cells| Column::text(heading, cells).with_heading_style(theme.heading);
    let greedy: Vec<_> = forms.iter().map(|form| vectors("greedy", &form.greedy)).collect();
    let minimal: Vec<_> = forms.iter().map(|form| vectors("minimal", &form.minimal)).collect();
    let better: Vec<_> = forms.iter().map(|form| vectors("minimal", &form.better)).collect();
    let sums = match &forms[..] {
        [spaced, _, sums, _] => Some([
            unless_repeated(&sums.greedy, &spaced.greedy),
            unless_repeated(&sums.minimal, &spaced.minimal),
        ]),
        _ => None,
    };
    let mut choices = Vec::new();
    // With room to spare, each vector has its sum beside it.
    if let Some(sums) = &sums {
        let sums = sums.each_ref().map(|sums| Column::text("", sums));
        let [greedy, minimal] = [greedy[0], minimal[0]];
        choices.push(vec![k, greedy, sums[0], costs[0], minimal, sums[1], costs[1], long_notes]);
    }
    for (&greedy, &minimal) in greedy.iter().zip(&minimal).chain(greedy.iter().zip(&better)) {
        for notes in [long_notes, short_notes, short_notes.headed("")] {
            choices.push(vec![k, greedy, costs[0], minimal, costs[1], notes]);
        }
    }
    columns::fit(&choices, width)
}

/// A word in place of a vector, such as "gap", is said once.
fn unless_repeated(sums: &Cells, vectors: &Cells) -> Cells {
    let pairs = sums.iter().zip(vectors);
    pairs.map(|(sum, vector)| if sum == vector { Span::default() } else { sum.clone() }).collect()
}

impl Vectors {
    fn new(rows: &[Comparison], form: Form, generators: &Generators, theme: &Theme) -> Self {
        let write = |vector: &Factorization| form.write(vector, generators);
        let mut all = Self::default();
        for row in rows {
            let [greedy, minimal, better] = match &row.payments {
                None => [Span::styled("gap", theme.faint), Span::default(), Span::default()],
                Some(payments) if payments.excess() == Some(0) => {
                    let text = write(&payments.greedy);
                    [
                        text.clone().into(),
                        Span::styled(text, theme.faint),
                        Span::styled("same", theme.faint),
                    ]
                }
                Some(payments) => {
                    let minimal = minimal(payments, write, theme);
                    [greedy(payments, write, theme), minimal.clone(), minimal]
                }
            };
            all.greedy.push(greedy);
            all.minimal.push(minimal);
            all.better.push(better);
        }
        all
    }
}

fn loses(payments: &Payments) -> bool {
    payments.excess() > Some(0) || payments.witness.is_some()
}

fn greedy(
    payments: &Payments,
    write: impl Fn(&Factorization) -> String,
    theme: &Theme,
) -> Span<'static> {
    Span::styled(write(&payments.greedy), if loses(payments) { theme.losing } else { Style::new() })
}

fn minimal(
    payments: &Payments,
    write: impl Fn(&Factorization) -> String,
    theme: &Theme,
) -> Span<'static> {
    match &payments.minimal {
        Ok(vector) => {
            Span::styled(write(vector), if loses(payments) { theme.optimal } else { theme.faint })
        }
        Err(Unknown::Needs(_)) => Span::styled("not yet", theme.faint),
        Err(Unknown::PastLimit(_)) => Span::styled("not computed", theme.faint),
    }
}

fn note(payments: &Payments, witness: &str, theme: &Theme) -> Span<'static> {
    let excess = payments.excess().filter(|&excess| excess > 0).map(|excess| format!("+{excess}"));
    let words = excess.into_iter().chain(payments.witness.map(|_| witness.into()));
    Span::styled(phrases::joined(words, " "), theme.losing.bold())
}
