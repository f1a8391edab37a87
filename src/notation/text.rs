//! Users' text, made safe to show.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_width::UnicodeWidthChar;

/// The most characters of a user's text that a message repeats.
const ECHO_LENGTH: usize = 40;

/// The most marks on one letter.
const MOST_MARKS: usize = 5;

/// `text` with everything that a terminal would obey, or not show, written as an escape.
pub fn printable(text: &str) -> String {
    let mut shown = String::new();
    // A mark needs a letter to sit on, and a tall pile of them would cover the lines above.
    let mut room_for_marks = 0;
    for character in text.nfc() {
        if is_printable(character) {
            shown.push(character);
            room_for_marks = MOST_MARKS;
        } else if is_mark(character) && room_for_marks > 0 {
            shown.push(character);
            room_for_marks -= 1;
        } else {
            shown.extend(character.escape_default());
            room_for_marks = 0;
        }
    }
    shown
}

/// Whether `character` is a part of the letter before it, as many vowels of Hindi and Thai are.
/// A variation selector is not, since terminals disagree on the width that it gives.
pub fn is_mark(character: char) -> bool {
    let is_joiner = matches!(character, '\u{200C}' | '\u{200D}');
    let is_selector = matches!(character, '\u{FE00}'..='\u{FE0F}' | '\u{E0100}'..='\u{E01EF}');
    (is_joiner || is_combining_mark(character) && !is_selector) && character.width() == Some(0)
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
