//! The field for a set, a k or a modulus, with what is wrong in it.

use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthChar;

use super::canvas::{Border, Canvas};
use crate::notation::is_printable;
use crate::tui::action::Action;
use crate::tui::state::field::Field;
use crate::tui::state::prompt::{Prompt, Question};
use crate::tui::{fit, layout};

const MOST_MESSAGE_LINES: usize = 3;

pub fn draw(prompt: &Prompt, body: Rect, canvas: &mut Canvas<'_>) {
    let [title, advice] = match prompt.question {
        Question::Set => [
            "Edit the set",
            "Change this set or type over it: 5 8 9, or 20..25, or a family n, n+1, n+2",
        ],
        Question::Amount => ["Go to k", "Such as 28, 1_000_000 or 10^18"],
        Question::Modulus => {
            ["Modulus of the grid", "Any positive element. Empty means the largest generator."]
        }
    };
    let mistake = prompt.field.mistake.as_ref();
    let message = mistake.map_or(advice, |mistake| &mistake.cause);
    let lines = fit::paragraph(message, body.width.saturating_sub(4).into(), MOST_MESSAGE_LINES);
    let area = layout::below(body, body.height.saturating_sub(lines.len() as u16 + 3));
    let remedy = mistake.and_then(|mistake| mistake.remedy.as_ref());
    let legend = remedy
        .map(|_| canvas.hint(&[Action::Confirm], "take the divided set"))
        .into_iter()
        .collect();
    canvas.dialog(area, Border { title: title.into(), legend, ..Border::default() });
    let inside = layout::padded(area);
    field(&prompt.field, inside, canvas);
    let style = if mistake.is_some() { canvas.theme.losing.bold() } else { canvas.theme.faint };
    canvas.lines(layout::below(inside, 1), lines.into_iter().map(|line| Span::styled(line, style)));
}

/// Draws the part of `field` around its cursor in the first row of `area`.
pub fn field(field: &Field, area: Rect, canvas: &mut Canvas<'_>) {
    if area.is_empty() {
        return;
    }
    let shown: Vec<char> = field.text().chars().map(stand_in).collect();
    let width = |character: &char| character.width().unwrap_or(1) as u16;
    let cursor = field.input.cursor().min(shown.len());
    // One column is kept for the mark of what is left out, and one for the cursor.
    let (mut start, mut column) = (cursor, 0);
    while start > 0 && column + width(&shown[start - 1]) + 2 <= area.width {
        start -= 1;
        column += width(&shown[start]);
    }
    let span = field.mistake.as_ref().and_then(|mistake| mistake.span);
    let usual = if field.is_offered { canvas.theme.selected } else { Style::new() };
    let mut line = Line::from(if start > 0 { "…" } else { "" });
    column += line.width() as u16;
    for (index, character) in shown.iter().enumerate().skip(start).take(usize::from(area.width) + 1)
    {
        let is_wrong = span.is_some_and(|span| (span.start..span.end).contains(&index));
        let style = if is_wrong { canvas.theme.losing.reversed() } else { usual };
        line.push_span(Span::styled(character.to_string(), style));
    }
    canvas.line(area, 0, line);
    canvas.cursor = Some(Position::new(area.x + column.min(area.width - 1), area.y));
}

/// What shows in place of a character that the terminal would obey.
fn stand_in(character: char) -> char {
    match character {
        '\n' | '\r' => '↵',
        '\t' => '→',
        _ if is_printable(character) => character,
        _ => char::REPLACEMENT_CHARACTER,
    }
}
