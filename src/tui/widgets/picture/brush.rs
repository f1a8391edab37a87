//! A part of the screen, with its own coordinates. Nothing drawn on it can leave it.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::cells;
use crate::notation::is_mark;
use crate::tui::widgets::phrase::{Phrase, Piece};
use crate::tui::widgets::theme::Theme;

pub struct Brush<'a> {
    buffer: &'a mut Buffer,

    area: Rect,
    pub theme: &'a Theme,
}

impl<'a> Brush<'a> {
    /// As much of `area` as is in `buffer`.
    pub fn new(buffer: &'a mut Buffer, area: Rect, theme: &'a Theme) -> Self {
        Self { area: area.intersection(buffer.area), buffer, theme }
    }

    fn height(&self) -> usize {
        self.area.height.into()
    }

    /// Returns the column after the text, which ends with `…` if it is too long.
    ///
    /// ratatui's own lines search for graphemes, which is the costliest part of a large frame.
    /// Here a character with no width simply joins the one before it.
    pub fn put(&mut self, mut x: usize, y: usize, text: &str, style: Style) -> usize {
        let cells = self.row(y);
        let mut last: Option<usize> = None;
        for character in text.chars() {
            let width = character.width().unwrap_or(0);
            if x + width > cells.len() {
                if let Some(cell) = cells.last_mut()
                    && character != ' '
                {
                    cell.set_char('…');
                }
                return x + width;
            } else if width > 0 {
                cells[x].fg = Color::Reset;
                cells[x].modifier = Modifier::empty();
                cells[x].set_char(character).set_style(style);
                last = Some(x);
            } else if let Some(cell) = last.map(|x| &mut cells[x])
                && is_mark(character)
            {
                let joined = format!("{}{character}", cell.symbol());
                cell.set_symbol(&joined);
            }
            x += width;
        }
        x
    }

    /// Puts `text` so that it ends just before column `end`.
    pub fn put_before(&mut self, end: usize, y: usize, text: &str, style: Style) {
        self.put(end.saturating_sub(text.width()), y, text, style);
    }

    pub fn phrase(&mut self, x: usize, y: usize, phrase: &Phrase) -> usize {
        let theme = self.theme;
        let put =
            |x, Piece { text, ink }: &Piece| self.put(x, y, text, cells::ink_style(*ink, theme));
        phrase.pieces.iter().fold(x, put)
    }

    /// Covers `width` cells with `glyph`, whatever they held.
    pub fn fill(&mut self, x: usize, y: usize, width: usize, glyph: &str, style: Style) {
        let mut model = Cell::default();
        model.set_symbol(glyph).set_style(style);
        self.row(y).iter_mut().skip(x).take(width).for_each(|cell| cell.clone_from(&model));
    }

    pub fn row(&mut self, y: usize) -> &mut [Cell] {
        if y >= self.height() || self.area.is_empty() {
            return &mut [];
        }
        let start = self.buffer.index_of(self.area.x, self.area.y + y as u16);
        &mut self.buffer.content[start..start + usize::from(self.area.width)]
    }
}
