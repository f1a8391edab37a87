//! The few strokes that every pane is drawn with. None of them can leave its area.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Clear, Widget};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::tui::action::Action;
use crate::tui::theme::{Theme, mark};
use crate::tui::{fit, keys};

pub struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: &'a Theme,
    pub cursor: Option<Position>,
}

#[derive(Default)]
pub struct Border {
    pub title: String,
    /// At the top right, if there is room.
    pub status: String,
    /// Along the bottom, as many as there is room for.
    pub legend: Vec<Line<'static>>,
    pub is_focused: bool,
}

impl Canvas<'_> {
    /// Writes over blank cells, and ends with `…` if the line is too long.
    ///
    /// All that we draw has one character to a glyph. ratatui's own lines search for graphemes,
    /// which is the costliest part of a large frame.
    pub fn line<'l>(&mut self, area: Rect, row: usize, line: impl Into<Line<'l>>) {
        let Some(row) = area.rows().nth(row).filter(|row| !row.is_empty()) else { return };
        let (line, start) = (line.into(), self.buffer.index_of(row.x, row.y));
        let cells = &mut self.buffer.content[start..start + usize::from(row.width)];
        let (mut column, mut last) = (0, 0);
        for span in &line.spans {
            let style = line.style.patch(span.style);
            let is_plain = style == Style::new();
            for character in span.content.chars() {
                let width = character.width().unwrap_or(0);
                if column + width > cells.len() {
                    cells[if column < cells.len() { column } else { last }].set_char('…');
                    return;
                } else if width > 0 && !(is_plain && character == ' ') {
                    cells[column].set_char(character).set_style(style);
                }
                (last, column) = (column, column + width);
            }
        }
    }

    pub fn lines<'l>(&mut self, area: Rect, lines: impl IntoIterator<Item = impl Into<Line<'l>>>) {
        for (row, line) in area.rows().zip(lines) {
            self.line(row, 0, line);
        }
    }

    pub fn paragraph(&mut self, area: Rect, text: &str, style: Style) {
        let lines = fit::paragraph(&self.theme.spell(text), area.width.into(), area.height.into());
        self.lines(area, lines.into_iter().map(|line| Span::styled(line, style)));
    }

    /// Frames `area`. The focus shows in the weight of the line, as well as its colour.
    pub fn border(&mut self, area: Rect, border: Border) {
        let theme = self.theme;
        let room = usize::from(area.width.saturating_sub(4));
        let title =
            fit::first_fitting([border.title.clone(), fit::short_numbers(&border.title, 6)], room);
        let (kind, style) = match border.is_focused {
            true => (BorderType::Thick, theme.focused),
            false => (BorderType::Rounded, theme.faint),
        };
        let unstyled = Style::reset();
        let title_style =
            unstyled.patch(if border.is_focused { theme.focused } else { theme.strong });
        let mut block = Block::bordered().border_type(kind).border_style(style);
        if !border.status.is_empty() && title.width() + border.status.width() + 3 <= room {
            block =
                block.title(Line::styled(format!(" {} ", border.status), unstyled).right_aligned());
        }
        block = block.title(Span::styled(format!(" {title} "), title_style));
        let legend = pieces(border.legend, room);
        if legend.width() > 0 {
            let spaced = [vec![" ".into()], legend.spans, vec![" ".into()]].concat();
            block = block.title_bottom(Line::from(spaced).style(unstyled));
        }
        block.render(area, self.buffer);
    }

    /// Frames `area` over whatever has been drawn there.
    pub fn dialog(&mut self, area: Rect, border: Border) {
        Clear.render(area, self.buffer);
        self.border(area, Border { is_focused: true, ..border });
    }

    /// Marks a drawn row as the selected one. Its first column is free for the cursor.
    pub fn select(&mut self, row: Rect) {
        self.line(row, 0, mark::CURSOR.to_string());
        self.buffer.set_style(row, self.theme.selected_row);
    }

    /// The keys for `actions`, and a word or two on what they do.
    pub fn hint(&self, actions: &[Action], words: &str) -> Line<'static> {
        self.legend(keys::label(actions, self.theme), self.theme.key, words)
    }

    pub fn legend(&self, mark: impl ToString, style: Style, words: &str) -> Line<'static> {
        Line::from_iter([Span::styled(mark.to_string(), style), format!(" {words}").into()])
    }
}

/// Those of `pieces` that fit in one line, the earlier ones first.
pub fn pieces(pieces: Vec<Line<'static>>, width: usize) -> Line<'static> {
    let full_width: usize = pieces.iter().map(|piece| piece.width() + 3).sum();
    let gap = if full_width <= width + 3 { "   " } else { "  " };
    let mut line = Line::default();
    for piece in pieces {
        let gap = if line.spans.is_empty() { "" } else { gap };
        if line.width() + gap.len() + piece.width() <= width {
            line.push_span(gap);
            line.spans.extend(piece.spans);
        }
    }
    line
}
