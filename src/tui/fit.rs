//! Text into a given width. Whatever is left out leaves the mark `…`.

use std::fmt::Display;

use ratatui::text::Span;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// No number has more digits than this.
pub const ALL_DIGITS: usize = 40;

pub fn digits(value: u64) -> usize {
    value.checked_ilog10().map_or(1, |log| log as usize + 1)
}

pub fn spaces(count: usize) -> Span<'static> {
    const FEW: &str = "                                ";
    FEW.get(..count).map_or_else(|| " ".repeat(count).into(), Span::raw)
}

/// The start of `text`.
pub fn head(text: &str, width: usize) -> String {
    if text.width() <= width { text.into() } else { cut(text, width) }
}

fn cut(text: &str, width: usize) -> String {
    let Some(mut room) = width.checked_sub(1) else { return String::new() };
    let fits = |character: &char| {
        room.checked_sub(character.width().unwrap_or(0)).map(|left| room = left).is_some()
    };
    let start: String = text.chars().take_while(fits).collect();
    format!("{}…", start.trim_end_matches('…'))
}

/// Whether `text` has a number too long to take in at a glance. Only those are worth shortening.
pub fn has_long_number(text: &str) -> bool {
    text.as_bytes().split(|byte| !byte.is_ascii_digit()).any(|number| number.len() > 9)
}

/// `text` with each long number reduced to its first digit and its last `kept`: `9…990`.
pub fn short_numbers(text: &str, kept: usize) -> String {
    let mut short = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
        let length = rest[start..].bytes().take_while(u8::is_ascii_digit).count();
        if length > kept + 2 {
            short.extend([&rest[..=start], "…", &rest[start + length - kept..start + length]]);
        } else {
            short.push_str(&rest[..start + length]);
        }
        rest = &rest[start + length..];
    }
    short + rest
}

/// How many characters [`short_numbers`] has, without making it.
pub fn short_width(text: &str, kept: usize) -> usize {
    let numbers = text.as_bytes().split(|byte| !byte.is_ascii_digit());
    text.chars().count()
        - numbers.map(|number| number.len().saturating_sub(kept + 2)).sum::<usize>()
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
    head(&last, width)
}

pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let options =
        textwrap::Options::new(width.max(1)).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(String::from).collect()
}

/// `text` in at most `height` lines. Long numbers give way before words do.
pub fn paragraph(text: &str, width: usize, height: usize) -> Vec<String> {
    let mut lines = wrap(text, width);
    for kept in [12, 8, 3] {
        if lines.len() > height && has_long_number(text) {
            lines = wrap(&short_numbers(text, kept), width);
        }
    }
    if lines.len() > height {
        lines.truncate(height);
        if let Some(last) = lines.last_mut() {
            *last = cut(last, width);
        }
    }
    lines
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
    for item in items.map(|item| item.to_string()) {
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
