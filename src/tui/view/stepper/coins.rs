//! Payments drawn to scale.
//!
//! Coins that are too thin to draw go in one block for each kind. When k is large, both payments
//! start with the same long run of the largest coin. That run is drawn short, and the rest to scale.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::bars::{Bar, Bars};
use crate::algorithm::Term;
use crate::notation::phrases;
use crate::tui::theme::{Theme, mark};
use crate::tui::view::canvas::Canvas;
use crate::tui::{fit, layout};

/// Fixed, so that the scale holds still as the count goes up.
const NOTE_WIDTH: usize = 10;

/// One coin, or several of a kind.
struct Block {
    width: usize,
    label: String,
    is_taken: bool,
    is_to_scale: bool,
}

/// Maps amounts to columns, after a run of coins that both payments share.
struct Scale {
    shared: Option<Term>,
    shared_width: usize,
    amount: u64,
    width: usize,
}

pub fn draw(payments: &Bars, area: Rect, height: u16, canvas: &mut Canvas<'_>) {
    let Bars { k: 1.., bars } = payments else { return };
    let note = |bar: &Bar| {
        fit::short_numbers(&bar.note, if area.width < 120 { 3 } else { fit::ALL_DIGITS })
    };
    let label_width = bars.iter().map(|bar| bar.label.width()).fold(8, usize::max) as u16 + 1;
    let note_width =
        bars.iter().map(|bar| note(bar).width() + 1).fold(NOTE_WIDTH, usize::max) as u16;
    let width = area.width.saturating_sub(label_width + note_width);
    let scale = Scale::new(payments, width.into());
    for (index, bar) in (0..).zip(bars) {
        let rows = layout::below(area, index * height);
        let middle = usize::from(height / 2);
        canvas.line(rows, middle, Span::styled(bar.label.clone(), bar.style.bold()));
        canvas.line(layout::right_of(rows, label_width + width + 1), middle, note(bar));
        let blocks = scale.blocks(bar);
        let row = |row| {
            Line::from_iter(blocks.iter().map(|block| block.row(row, height, bar, canvas.theme)))
        };
        let lines: Vec<Line<'_>> = (0..height).map(row).collect();
        canvas.lines(layout::right_of(rows, label_width), lines);
    }
}

impl Scale {
    fn new(payments: &Bars, width: usize) -> Self {
        let whole = Self { shared: None, shared_width: 0, amount: payments.k, width };
        let drawn = || payments.bars.iter().filter(|bar| !bar.terms.is_empty());
        let firsts = drawn().map(|bar| bar.terms[0]);
        let Some(shared) = firsts.clone().min_by_key(|term| term.count) else { return whole };
        let is_crowded =
            drawn().flat_map(|bar| &bar.terms).any(|term| !whole.shows_each(term.generator));
        let amount = payments.k - shared.count * shared.generator;
        if !is_crowded
            || shared.count < 3
            || amount == 0
            || firsts.into_iter().any(|first| first.generator != shared.generator)
        {
            return whole;
        }
        let shared_width = (phrases::term(shared).width() + 4).min(width / 3);
        Self { shared: Some(shared), shared_width, amount, width: width - shared_width }
    }

    /// Whether one coin has room for its value and two edges.
    fn shows_each(&self, generator: u64) -> bool {
        self.column(generator) >= fit::digits(generator) + 2
    }

    fn column(&self, amount: u64) -> usize {
        (u128::from(amount) * self.width as u128 / u128::from(self.amount)) as usize
    }

    fn blocks(&self, bar: &Bar) -> Vec<Block> {
        let (mut blocks, mut terms, mut taken) = (Vec::new(), bar.terms.clone(), bar.taken);
        let mut push = |term: Term, width: usize, label: String, is_to_scale: bool| {
            blocks.push(Block { width, label, is_taken: taken >= term.count, is_to_scale });
            taken = taken.saturating_sub(term.count);
        };
        if let (Some(shared), Some(first)) = (self.shared, terms.first_mut()) {
            first.count -= shared.count;
            push(shared, self.shared_width, phrases::term(shared), false);
        }
        let mut paid = 0;
        for term in terms.into_iter().filter(|term| term.count > 0) {
            let is_split = self.shows_each(term.generator) || term.count == 1;
            let part = Term { count: if is_split { 1 } else { term.count }, ..term };
            for _ in 0..term.count / part.count {
                let start = self.column(paid);
                paid += part.count * part.generator;
                let label = if is_split { part.generator.to_string() } else { phrases::term(part) };
                push(part, self.column(paid) - start, label, true);
            }
        }
        blocks
    }
}

impl Block {
    /// One of the `height` rows of the block. One that is still to be taken is only a shadow.
    fn row(&self, row: u16, height: u16, bar: &Bar, theme: &Theme) -> Span<'static> {
        let is_middle = row == height / 2;
        let edge = if self.is_to_scale { '─' } else { mark::NOT_TO_SCALE };
        let [left, fill, right] = match (self.is_taken, height, row) {
            (false, ..) => [mark::UNPAID, mark::UNPAID, ' '],
            (true, 1, _) => ['[', edge, ']'],
            (true, _, 0) => ['╭', edge, '╮'],
            (true, ..) if is_middle => ['│', ' ', '│'],
            (true, ..) => ['╰', edge, '╯'],
        };
        let text = match self.width.checked_sub(2) {
            None if self.is_taken => "│".repeat(self.width),
            None => left.to_string().repeat(self.width),
            Some(inner) => {
                let wordings =
                    [self.label.clone(), fit::short_numbers(&self.label, 3), String::new()];
                let label =
                    if is_middle { fit::first_fitting(wordings, inner) } else { String::new() };
                let spare = inner - label.width();
                let filled = |count| fill.to_string().repeat(count);
                format!("{left}{}{label}{}{right}", filled(spare / 2), filled(spare - spare / 2))
            }
        };
        Span::styled(text, if self.is_taken { bar.style } else { theme.faint })
    }
}
