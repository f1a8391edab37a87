//! What a record is to its file: blank, a comment, a heading, or perhaps data.

use super::cells::{Cell, Holding};
use super::columns;
use super::items::Items;
use super::records::Record;
use crate::algorithm::limits;
use crate::notation::echo;
use crate::read::formulas::parser::Grammar;
use crate::read::lists::money::{self, Rescale};
use crate::read::lists::units;
use crate::read::sets;
use crate::read::tokens::{Bracket, Kind, Spacing, Token};

/// A row with more numbers is neither a header nor a set, and is refused when it is read.
pub const MOST_CELLS: usize = 2 * limits::COIN_COUNT;

const COMMENT_SIGNS: [char; 3] = ['#', '%', '/'];

pub fn is_comment(record: &Record) -> bool {
    let first_line = || record.tokens().iter().take_while(|token| token.kind != Kind::LineBreak);
    record.text.trim_start_matches([' ', '\t', '"']).starts_with(COMMENT_SIGNS)
        && first_line().all(|token| token.kind.is_separator())
}

/// Whether `record` is blank or a comment. A comment that could be data gets a note.
pub fn is_passed_over(record: &Record, items: &mut Items) -> bool {
    if !is_comment(record) {
        return is_blank(&record.text);
    } else if could_be_data(record) && record.text.contains(char::is_numeric) {
        items.note(format!("line {} is read as a comment: {}", record.line, echo(&record.text)));
    }
    true
}

pub fn heading_note(record: &Record) -> String {
    format!("line {} is read as a heading: {}", record.line, echo(&record.text))
}

/// Empty cells, Markdown's fence, or the rule under the header of a Markdown or LaTeX table.
pub fn is_blank(text: &str) -> bool {
    let text = text.trim();
    let is_language =
        |name: &str| name.chars().all(|sign| sign.is_alphabetic() || "`~+ ".contains(sign));
    text.chars().all(|sign| sign.is_whitespace() || ",;|\"-:\u{200B}".contains(sign))
        || text == "\\hline"
        || ["```", "~~~"].iter().filter_map(|fence| text.strip_prefix(fence)).any(is_language)
}

/// What `text` has between any of the `delimiters`, since the file's own is not known yet.
fn parts<'a>(text: &'a str, delimiters: &'a str) -> impl Iterator<Item = Cell> + 'a {
    let parts = text.split(|sign| delimiters.contains(sign)).map(|part| Cell::new(part, false));
    parts.filter(|part| !part.is_empty())
}

/// How many numbers `text` has, also behind the sign of a comment. It stops at [`MOST_CELLS`].
pub fn numbers_in(text: &str) -> usize {
    let words = parts(text, " \t\n,;|\"#%");
    words.map(|word| word.numbers()).filter(|&count| count > 0).take(MOST_CELLS).sum()
}

/// A header that numbers its columns: `0, 1, 2`, `name, 1, 2, 3`, or pandas's `,0`.
fn is_numbering(text: &str) -> bool {
    let words: Vec<String> = parts(text, " \t,;\"").map(|word| word.text).collect();
    let counts = |words: &[String], start: usize| {
        words.len() > 1 && (start..).zip(words).all(|(index, word)| *word == index.to_string())
    };
    let is_named = |name: &[String]| {
        columns::are_headings(name) && !columns::names_sets(&name[0]) && name[0].len() > 1
    };
    text == ",0"
        || counts(&words, 0)
        || words.len() > 2
            && is_named(&words[..1])
            && (counts(&words[1..], 0) || counts(&words[1..], 1))
}

/// A header that would pass for coins with a unit: `V1, V2, V3`, or `Set, Coin 2, Coin 1`.
pub fn is_series(record: &Record) -> bool {
    let is_name = |word: &str| !word.contains(char::is_numeric);
    let mut tokens = record.tokens();
    while let [name, separator, rest @ ..] = tokens
        && name.word().is_some_and(is_name)
        && separator.kind.is_separator()
    {
        tokens = rest;
    }
    let tokens = units::marked(tokens, Grammar::Numbers.into());
    let mut numbers = Vec::new();
    for name in tokens.split(|token| token.kind.is_separator()).flat_map(|names| names.chunks(2)) {
        let [stem, number] = name else { return false };
        let (Some(stem), Some(value)) = (stem.unit(), number.number()) else { return false };
        let is_glued_code = money::is_code(stem) && number.spacing == Spacing::None;
        if money::converts(stem) && !is_glued_code {
            return false;
        }
        numbers.push(&value.value);
    }
    numbers.sort_by(Ord::cmp);
    numbers.len() > 1 && numbers.windows(2).all(|pair| (pair[1] - pair[0]).is_one())
}

/// `C1, C5` is a header above bare numbers, and a set above more of its kind.
pub fn has_only_names(record: &Record) -> bool {
    let is_money = || {
        let tokens = units::marked(record.tokens(), Grammar::Numbers.into());
        let mut units = tokens.iter().filter_map(Token::unit);
        units.any(|unit| money::converts(unit) && !money::is_code(unit))
    };
    record.tokens().iter().all(|token| token.word().is_some() || token.kind.is_separator())
        && numbers_in(&record.text) == 0
        && !is_money()
}

/// A title may hold a year, and a header `coin 1`. Any other line with a number could be data.
pub fn could_be_data(record: &Record) -> bool {
    let text = record.text.trim_start();
    let cells = || parts(text, ",;\t|");
    let is_year =
        |cell: &Cell| cell.text.parse().is_ok_and(|year: u16| (1900..2100).contains(&year));
    let is_wordy = |cell: &Cell| {
        cell.content() == Holding::Text && (numbers_in(&cell.text) < 2 || !cell.text.contains(' '))
    };
    let opens_list =
        |token: &Token| matches!(token.kind, Kind::Open(Bracket::Square | Bracket::Curly));
    match numbers_in(text) {
        MOST_CELLS.. => true,
        _ if is_numbering(text) || is_series(record) => false,
        // A lone `Q1` is a title.
        count
            if sets::of_tokens(record.tokens(), Rescale::Always)
                .is_ok_and(|set| count > 0 || set.system.len() > 1) =>
        {
            true
        }
        0 => {
            !text.contains(char::is_alphabetic) && !text.contains('\u{FFFD}')
                || record.tokens().first().is_some_and(opens_list)
        }
        1 if record.tokens().iter().any(opens_list) || text.starts_with(char::is_numeric) => true,
        1 => !cells().all(|cell| is_wordy(&cell) || is_year(&cell)),
        _ => cells().count() < 2 || !cells().all(|cell| is_wordy(&cell)),
    }
}
