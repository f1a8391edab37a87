//! Aligned columns that give way gracefully when the pane is narrow.
//!
//! The cells hold only our own text, where every character is one column wide.

use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::tui::fit::{self, ALL_DIGITS};

/// How many last digits long numbers keep, from the first choice to the last.
const KEPT_DIGITS: [usize; 4] = [ALL_DIGITS, 12, 8, 3];

const WIDEST_GAP: usize = 3;

#[derive(Clone, Copy)]
pub struct Column<'a> {
    heading: &'a str,
    heading_style: Style,
    cells: &'a [Span<'a>],
    is_number: bool,
    /// The width of the cells for each of `KEPT_DIGITS`.
    widths: [usize; KEPT_DIGITS.len()],
    has_long_number: bool,
}

impl<'a> Column<'a> {
    pub fn numbers(heading: &'a str, cells: &'a [Span<'a>]) -> Self {
        Self { is_number: true, ..Self::text(heading, cells) }
    }

    pub fn text(heading: &'a str, cells: &'a [Span<'a>]) -> Self {
        let has_long_number = cells.iter().any(|cell| fit::has_long_number(&cell.content));
        let width = |kept| {
            cells.iter().map(|cell| fit::short_width(&cell.content, kept)).max().unwrap_or(0)
        };
        let widths = if has_long_number {
            KEPT_DIGITS.map(width)
        } else {
            [width(ALL_DIGITS); KEPT_DIGITS.len()]
        };
        Self {
            heading,
            heading_style: Style::new(),
            cells,
            is_number: false,
            widths,
            has_long_number,
        }
    }

    pub fn with_heading_style(self, heading_style: Style) -> Self {
        Self { heading_style, ..self }
    }

    pub fn headed(self, heading: &'a str) -> Self {
        Self { heading, ..self }
    }
}

pub struct Fitted {
    pub heading: Line<'static>,
    pub rows: Vec<Line<'static>>,
    /// Whether a part of some cell is left out.
    pub is_cut: bool,
}

/// Lays out the first of `choices` that fits. Failing that, long numbers lose their middle digits,
/// and in the end the narrowest choice has its text cut short.
pub fn fit(choices: &[Vec<Column<'_>>], width: usize) -> Fitted {
    let total = |widths: &[usize]| (widths.iter().sum::<usize>() + widths.len()).saturating_sub(1);
    for squeeze in 0..KEPT_DIGITS.len() {
        for columns in choices {
            let widths = widths(columns, squeeze);
            if total(&widths) <= width {
                let spare = (width - total(&widths)) / columns.len();
                return lay_out(columns, &widths, squeeze, (1 + spare).min(WIDEST_GAP));
            }
        }
    }
    let squeeze = KEPT_DIGITS.len() - 1;
    let narrowest = choices.iter().min_by_key(|columns| total(&widths(columns, squeeze)));
    let columns = narrowest.map_or(&[][..], Vec::as_slice);
    let mut widths = widths(columns, squeeze);
    widths.iter_mut().for_each(|column| *column = width.min(*column));
    for _ in width..total(&widths) {
        let texts = widths.iter_mut().zip(columns).filter(|(_, column)| !column.is_number);
        if let Some((widest, _)) = texts.max_by_key(|(width, _)| **width) {
            *widest = widest.saturating_sub(1).max(1);
        }
    }
    Fitted { is_cut: true, ..lay_out(columns, &widths, squeeze, 1) }
}

/// The heading of numbers may reach left into the room that the heading before it leaves.
fn widths(columns: &[Column<'_>], squeeze: usize) -> Vec<usize> {
    let mut slack = 0;
    let width = |column: &Column<'_>| {
        let heading =
            column.heading.width().saturating_sub(if column.is_number { slack } else { 0 });
        let width = column.widths[squeeze].max(heading);
        slack = if column.is_number { 0 } else { width - heading };
        width
    };
    columns.iter().map(width).collect()
}

fn lay_out(columns: &[Column<'_>], widths: &[usize], squeeze: usize, gap: usize) -> Fitted {
    let height = columns.iter().map(|column| column.cells.len()).max().unwrap_or(0);
    let (mut heading, mut rows) = (Line::default(), vec![Line::default(); height]);
    let (mut left, mut before) = (0, 0);
    for (column, &width) in columns.iter().zip(widths) {
        let title =
            if column.is_number { column.heading.into() } else { fit::head(column.heading, width) };
        let start =
            if column.is_number { (left + width).saturating_sub(title.width()) } else { left };
        heading.push_span(fit::spaces(start.saturating_sub(heading.width()).max(before.min(1))));
        heading.push_span(Span::styled(title, column.heading_style));
        for (row, cell) in rows.iter_mut().zip(column.cells) {
            let mut text = match column.has_long_number && squeeze > 0 {
                true => fit::short_numbers(&cell.content, KEPT_DIGITS[squeeze]),
                false => cell.content.to_string(),
            };
            if column.widths[squeeze] > width {
                text = fit::head(&text, width);
            }
            let spare = width - text.chars().count();
            let after = if column.is_number { 0 } else { spare };
            row.spans.extend([
                fit::spaces(before + spare - after),
                Span::styled(text, cell.style),
                fit::spaces(after),
            ]);
        }
        (left, before) = (left + width + gap, gap);
    }
    Fitted { heading, rows, is_cut: squeeze > 0 }
}
