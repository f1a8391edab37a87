//! Text into a given width. Whatever is left out leaves the mark `…`.

use std::fmt::Display;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::geometry::Size;
use super::phrase::{self, Phrase};
use crate::algorithm::Unknown;
use crate::notation::phrases;

/// The widths to which long numbers give way, one after the other.
pub const SQUEEZES: [usize; 3] = [usize::MAX, 24, 8];

/// The start of `text`.
pub fn truncated(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.into();
    }
    let Some(mut room) = width.checked_sub(1) else { return String::new() };
    let fits = |character: &char| {
        room.checked_sub(character.width().unwrap_or(0)).map(|left| room = left).is_some()
    };
    let start: String = text.chars().take_while(fits).collect();
    format!("{}…", start.trim_end_matches('…'))
}

pub fn wrap(text: &str, width: usize) -> Vec<String> {
    textwrap::wrap(text, wrapping(width)).into_iter().map(String::from).collect()
}

/// `text` with the middle digits left out of each number that is wider than `widest`: `354…9075`.
pub fn short_numbers(text: &str, widest: usize) -> String {
    let kept = widest.max(3) - 1;
    let mut short = String::with_capacity(text.len().min(256));
    let mut rest = text;
    while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
        let end = start + rest[start..].bytes().take_while(u8::is_ascii_digit).count();
        if end - start > kept + 1 {
            short.extend([&rest[..start + kept / 2], "…", &rest[end - kept.div_ceil(2)..end]]);
        } else {
            short.push_str(&rest[..end]);
        }
        rest = &rest[end..];
    }
    short + rest
}

pub fn number(value: &impl Display, widest: usize) -> String {
    let text = value.to_string();
    if text.len() <= widest { text } else { short_numbers(&text, widest) }
}

/// `text` on one line, if shortening its long numbers is enough for that.
pub fn whole_line(text: &str, width: usize) -> Option<String> {
    let mut lines = SQUEEZES.into_iter().map(|widest| short_numbers(text, widest));
    lines.find(|line| line.width() <= width)
}

/// `text` on one line. Long numbers give way before words do.
pub fn shortened(text: &str, width: usize) -> String {
    whole_line(text, width).unwrap_or_else(|| truncated(&short_numbers(text, 8), width))
}

/// Why something is not known, if there is room for the reason.
pub fn unknown(unknown: &Unknown, width: usize) -> String {
    first_fitting([phrases::unknown(unknown), unknown.to_string(), "not computed".into()], width)
}

/// The first of `wordings` that fits, or else the start of the last.
pub fn first_fitting(wordings: impl IntoIterator<Item = String>, width: usize) -> String {
    let mut last = String::new();
    for wording in wordings {
        if wording.width() <= width {
            return wording;
        }
        last = wording;
    }
    truncated(&last, width)
}

pub fn wrapping(width: usize) -> textwrap::Options<'static> {
    textwrap::Options::new(width.max(1)).word_splitter(textwrap::WordSplitter::NoHyphenation)
}

/// `text` in at most `height` lines. Long numbers give way before words do.
pub fn paragraph(text: &str, width: usize, height: usize) -> Vec<String> {
    phrase::lines(&[text.into()], Size { width, height }).iter().map(Phrase::text).collect()
}

/// As many `items` as fit in `height` lines, each of them whole, and then `more` if any are left.
pub fn list(
    items: impl Iterator<Item = impl Display>,
    more: &str,
    width: usize,
    height: usize,
) -> Vec<String> {
    let mut lines: Vec<Vec<String>> = vec![Vec::new()];
    let used = |line: &[String]| line.iter().map(|item| item.width() + 1).sum::<usize>();
    for item in items.map(|item| number(&item, (width / 2).max(8))) {
        let is_last_line = lines.len() >= height;
        let Some(line) = lines.last_mut() else { break };
        if used(line) + item.width() <= width {
            line.push(item);
        } else if is_last_line {
            while used(line) + more.width() > width && line.pop().is_some() {}
            line.push(more.into());
            break;
        } else {
            lines.push(vec![item]);
        }
    }
    lines.iter().take(height).map(|line| line.join(" ")).collect()
}

/// The end of a number, for telling neighbours apart.
pub fn tail(number: &str, width: usize) -> String {
    if number.width() <= width {
        return number.into();
    }
    let left_out = (number.chars().count() + 1).saturating_sub(width);
    std::iter::once('…').chain(number.chars().skip(left_out)).collect()
}

/// The last of the [`SQUEEZES`].
pub const SHORTEST: usize = SQUEEZES[SQUEEZES.len() - 1];
