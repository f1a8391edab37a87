//! Text in several inks, and how it is fitted into lines.

use std::borrow::Cow;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::fit;
use super::geometry::Size;
use super::picture::Ink;
use super::theme::Theme;

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Phrase {
    pub pieces: Vec<Piece>,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Piece {
    pub text: String,
    pub ink: Ink,
}

impl<T: Into<String>> From<T> for Phrase {
    fn from(text: T) -> Self {
        Self::plain(text)
    }
}

impl Phrase {
    pub fn new(text: impl Into<String>, ink: Ink) -> Self {
        Self::default().and(text, ink)
    }

    pub fn plain(text: impl Into<String>) -> Self {
        Self::new(text, Ink::Plain)
    }

    pub fn faint(text: impl Into<String>) -> Self {
        Self::new(text, Ink::Faint)
    }

    pub fn strong(text: impl Into<String>) -> Self {
        Self::new(text, Ink::Strong)
    }

    /// A sample of a mark, and what it means.
    pub fn legend(sample: impl Into<String>, ink: Ink, meaning: &str) -> Self {
        Self::new(sample, ink).and(format!(" {meaning}"), Ink::Faint)
    }

    pub fn and(mut self, text: impl Into<String>, ink: Ink) -> Self {
        self.pieces.push(Piece { text: text.into(), ink });
        self
    }

    pub fn then(mut self, more: Self) -> Self {
        self.pieces.extend(more.pieces);
        self
    }

    pub fn joined(all: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        all.into_iter()
            .reduce(|before, next| before.and(separator, Ink::Plain).then(next))
            .unwrap_or_default()
    }

    /// Those of `all` that fit in one line, the earlier ones first.
    pub fn those_that_fit(
        all: impl IntoIterator<Item = Self>,
        separator: &str,
        width: usize,
    ) -> Self {
        let mut room = width + separator.width();
        let fits = |phrase: &Self| {
            room.checked_sub(phrase.width() + separator.width()).map(|left| room = left).is_some()
        };
        Self::joined(all.into_iter().filter(fits), separator)
    }

    pub fn width(&self) -> usize {
        self.pieces.iter().map(|piece| piece.text.width()).sum()
    }

    pub fn text(&self) -> String {
        self.pieces.iter().map(|piece| piece.text.as_str()).collect()
    }

    pub fn spelled(&self, theme: &Theme) -> Cow<'_, Self> {
        if theme.is_ascii {
            Cow::Owned(self.rewritten(|text| theme.spell(text)))
        } else {
            Cow::Borrowed(self)
        }
    }

    /// With no number wider than `widest`.
    pub fn squeezed(&self, widest: usize) -> Self {
        self.rewritten(|text| fit::short_numbers(text, widest))
    }

    /// On one line. Long numbers give way before words do.
    pub fn fitted(&self, width: usize) -> Self {
        let mut squeezed = fit::SQUEEZES.into_iter().map(|widest| self.squeezed(widest));
        squeezed
            .find(|phrase| phrase.width() <= width)
            .unwrap_or_else(|| self.squeezed(fit::SHORTEST).cut(width))
    }

    /// As much of it as leaves room for a closing `…`.
    fn cut(&self, width: usize) -> Self {
        let kept = fit::truncated(&(self.text() + "……"), width);
        let ending = if kept.is_empty() { "" } else { "…" };
        self.part(0..kept.trim_end_matches('…').len()).and(ending, Ink::Faint)
    }

    fn rewritten(&self, rewrite: impl Fn(&str) -> String) -> Self {
        let piece = |piece: &Piece| Piece { text: rewrite(&piece.text), ink: piece.ink };
        Self { pieces: self.pieces.iter().map(piece).collect() }
    }

    /// The part with these bytes of its text.
    fn part(&self, bytes: Range<usize>) -> Self {
        let mut part = Self::default();
        let mut start = 0;
        for Piece { text, ink } in &self.pieces {
            let [from, to] =
                [bytes.start, bytes.end].map(|end| end.saturating_sub(start).min(text.len()));
            if from < to {
                part = part.and(&text[from..to], *ink);
            }
            start += text.len();
        }
        part
    }

    pub fn wrapped(&self, width: usize) -> Vec<Self> {
        let text = self.text();
        let mut end = 0;
        let line = |line: String| {
            let start = end + text[end..].find(&line).unwrap_or(0);
            end = start + line.len();
            self.part(start..end)
        };
        fit::wrap(&text, width).into_iter().map(line).collect()
    }
}

/// `sentences` in the room of `size`. Each starts a line if they fit so, and otherwise they run together.
/// Long numbers give way next, and then the later sentences.
pub fn lines(sentences: &[Phrase], size: Size) -> Vec<Phrase> {
    let wrapped = |paragraphs: &[Phrase], widest: usize| -> Vec<Phrase> {
        let widest = widest.min(size.width.max(fit::SHORTEST));
        let squeezed = paragraphs.iter().map(|paragraph| paragraph.squeezed(widest));
        squeezed.flat_map(|paragraph| paragraph.wrapped(size.width)).collect()
    };
    let mut lines = Vec::new();
    for count in (1..=sentences.len()).rev() {
        let apart = &sentences[..count];
        for widest in fit::SQUEEZES {
            lines = wrapped(apart, widest);
            if lines.len() > size.height {
                lines = wrapped(&[Phrase::joined(apart.to_vec(), " ")], widest);
            }
            if lines.len() <= size.height {
                return lines;
            }
        }
    }
    lines.truncate(size.height);
    if let Some(last) = lines.last_mut() {
        *last = last.cut(size.width);
    }
    lines
}
