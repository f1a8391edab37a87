//! A page of text, on which terms have their explanations in a column beside them.

use crate::tui::widgets::fit;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::theme::Theme;

pub struct TermList<'a> {
    pub lines: Vec<Phrase>,
    term_width: usize,
    width: usize,
    theme: &'a Theme,
}

impl<'a> TermList<'a> {
    pub fn new(term_width: usize, width: usize, theme: &'a Theme) -> Self {
        Self { lines: Vec::new(), term_width, width, theme }
    }

    pub fn heading(&mut self, title: &'static str) {
        if !self.lines.is_empty() {
            self.lines.push(Phrase::default());
        }
        self.lines.push(Phrase::new(title, Ink::Heading));
    }

    pub fn prose(&mut self, text: &str) {
        self.lines
            .extend(fit::wrap(&self.theme.spell(text), self.width).into_iter().map(Phrase::plain));
    }

    pub fn entry(&mut self, term: Phrase, text: &str) {
        let is_stacked = term.width() >= self.term_width || self.width < 2 * self.term_width;
        let indent = if self.width < 2 * self.term_width { 2 } else { self.term_width };
        let mut term = Some(term);
        if is_stacked {
            self.lines.extend(term.take());
        }
        for text in fit::wrap(&self.theme.spell(text), self.width.saturating_sub(indent)) {
            let term = term.take().unwrap_or_default();
            let padding = " ".repeat(indent - term.width());
            self.lines.push(term.and(padding + &text, Ink::Plain));
        }
    }
}
