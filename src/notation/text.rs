//! Users' text, made safe to show.

use unicode_normalization::UnicodeNormalization;
use unicode_width::UnicodeWidthChar;

/// The most characters of a user's text that a message repeats.
const ECHO_LENGTH: usize = 40;

/// `text` with everything that a terminal would obey, or not show, written as an escape.
pub fn printable(text: &str) -> String {
    let mut shown = String::new();
    // An accent that comes after its letter joins it, since alone it would have no width.
    for character in text.nfc() {
        if is_printable(character) {
            shown.push(character);
        } else {
            shown.extend(character.escape_default());
        }
    }
    shown
}

/// Control and direction characters have no width, and line separators should have none.
pub fn is_printable(character: char) -> bool {
    character.width().is_some_and(|width| width > 0)
        && !matches!(character, '\u{2028}' | '\u{2029}')
}

/// The start of a user's text, quoted and safe to print.
pub fn echo(text: &str) -> String {
    let start: String = text.chars().take(ECHO_LENGTH).collect();
    format!("'{}{}'", printable(&start), if start.len() < text.len() { "..." } else { "" })
}
