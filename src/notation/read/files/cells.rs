//! What a cell seems to hold.

use crate::notation::echo;
use crate::notation::read::error::Problem;
use crate::notation::read::tokens::Kind;
use crate::notation::read::tokens::lexer;

/// How programs write a cell that has no value.
const MISSING: &[&str] = &["", "na", "nan", "<na>", "null", "none", "-", "–", "—"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Missing,
    /// One number, or something that was meant to be one.
    Number,
    List,
    Text,
}

fn is_digits(cell: &str) -> bool {
    !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn content(cell: &str) -> Content {
    if is_digits(cell) {
        return Content::Number;
    } else if MISSING.iter().any(|missing| cell.eq_ignore_ascii_case(missing)) {
        return Content::Missing;
    }
    let has_digit = cell.contains(char::is_numeric);
    let letters = cell.chars().filter(|sign| sign.is_alphabetic()).count();
    let Ok(tokens) = lexer::read(cell) else {
        return if letters > 1 || is_date(cell) { Content::Text } else { Content::Number };
    };
    let numbers = tokens.iter().filter(|token| matches!(token.kind, Kind::Number(_))).count();
    let has_words = tokens.iter().any(|token| token.word().is_some());
    let has_list = tokens.iter().any(|token| {
        token.kind.is_separator() || matches!(token.kind, Kind::Range | Kind::Open(_))
    });
    let is_mistyped = cell.starts_with(char::is_numeric) && letters == 1;
    match numbers {
        _ if is_date(cell) || numbers == 0 || !has_digit => Content::Text,
        _ if has_words && !is_mistyped && !cell.ends_with([')', ']', '}', '⟩', '>']) => {
            Content::Text
        }
        _ if Grouping::of(cell).is_some() => Content::Number,
        2.. if has_list || cell.contains(' ') => Content::List,
        _ if has_list => Content::List,
        _ => Content::Number,
    }
}

pub fn is_date(text: &str) -> bool {
    let parts: Vec<&str> =
        text.split([' ', 'T']).next().unwrap_or("").split(['-', '/', '.', ':']).collect();
    let is_number = |part: &&str| {
        (1..=4).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    };
    parts.len() == 3 && parts.iter().all(is_number) && parts[1].len() <= 2
}

/// One number as a spreadsheet shows it, with marks between its digits: `1,234.50` or `0,05 €`.
pub struct Grouping<'a> {
    around: [&'a str; 2],
    groups: Vec<&'a str>,
    marks: Vec<char>,
}

impl<'a> Grouping<'a> {
    pub fn of(cell: &'a str) -> Option<Self> {
        let is_mark = |sign: char| ",.' ’\u{A0}\u{202F}\u{2009}".contains(sign);
        let start = cell.find(|sign: char| sign.is_ascii_digit())?;
        let end = cell.rfind(|sign: char| sign.is_ascii_digit())? + 1;
        let number = &cell[start..end];
        let around = [&cell[..start], &cell[end..]];
        let (groups, marks): (Vec<&str>, Vec<char>) = (
            number.split(is_mark).collect(),
            number.chars().filter(|&sign| is_mark(sign)).collect(),
        );
        let grouping = Self { around, groups, marks };
        let is_bare = !around.concat().contains(['(', '[', '{', '<', '⟨', '.', ',']);
        (is_bare
            && grouping.groups.iter().all(|group| is_digits(group))
            && [',', '.'].into_iter().any(|mark| grouping.allows(mark)))
        .then_some(grouping)
    }

    /// Whether it makes sense with `decimal_mark`, and any other mark between thousands.
    fn allows(&self, decimal_mark: char) -> bool {
        let thousands = self.marks.strip_suffix(&[decimal_mark]).unwrap_or(&self.marks);
        let is_lead = self.groups[0].len() <= 3 && !self.groups[0].starts_with('0');
        let are_even = self.groups[1..=thousands.len()].iter().all(|group| group.len() == 3);
        thousands
            .iter()
            .all(|&mark| mark == thousands[0] && mark != decimal_mark && is_lead && are_even)
    }

    /// The decimal mark that this number proves, if only one makes sense of it.
    pub fn evidence(&self) -> Option<char> {
        (self.allows(',') != self.allows('.')).then(|| if self.allows(',') { ',' } else { '.' })
    }

    /// The cell in our own notation. `decimal_mark` is what the rest of the file shows.
    pub fn plain(&self, decimal_mark: Option<char>) -> Result<String, Problem> {
        let has_doubt = self.marks.iter().any(|mark| matches!(mark, ',' | '.'));
        let mark = self
            .evidence()
            .or(decimal_mark)
            .or((!has_doubt).then_some('.'))
            .ok_or(Problem::Thousands)?;
        let (whole, decimals) =
            self.groups.split_at(self.groups.len() - usize::from(self.marks.last() == Some(&mark)));
        // A fourth place shows the reader of lists that this point is a decimal one.
        let decimals = decimals.first().map_or(String::new(), |digits| {
            format!(".{digits}{}", if digits.len() == 3 { "0" } else { "" })
        });
        Ok(format!("{}{}{decimals}{}", self.around[0], whole.concat(), self.around[1]))
    }
}

/// The decimal mark of some numeric `cells`, if any show it and none disagree.
pub fn decimal_mark<'a>(cells: impl Iterator<Item = &'a str>) -> Option<char> {
    let mut marks = cells.filter_map(|cell| Grouping::of(cell)?.evidence());
    marks.next().filter(|&first| marks.all(|mark| mark == first))
}

/// Cells of one number each, as one list.
pub fn joined<'a>(
    cells: impl Iterator<Item = &'a str>,
    decimal_mark: Option<char>,
) -> Result<String, Problem> {
    let mut list = String::new();
    for cell in cells {
        match content(cell) {
            _ if is_digits(cell) => list += cell,
            Content::Missing => continue,
            // In a list these would start a comment, and the rest of the row would vanish.
            _ if cell.contains(['#', '%']) || cell.contains("//") => {
                return Err(Problem::Word(echo(cell)));
            }
            _ => match Grouping::of(cell) {
                Some(number) => list += &number.plain(decimal_mark)?,
                None => list += cell,
            },
        }
        list += "; ";
    }
    Ok(list)
}
