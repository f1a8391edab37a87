//! The first stage: text becomes tokens.

pub mod characters;
pub mod latex;
pub mod lexer;
pub mod number;

use self::number::Number;
use super::error::{Problem, ReadError, Span};
use crate::notation::echo;

/// Twenty for each generator of the largest set.
pub const MOST_TOKENS: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Number(Number),
    /// A name, with its subscripts and primes.
    Word(String),
    /// A comma, or the word "and".
    Comma,
    /// A semicolon, a tab, `&` or `|`.
    Divider,
    LineBreak,
    Open(Bracket),
    Close(Bracket),
    Plus,
    Minus,
    Times,
    Slash,
    Power,
    Bang,
    /// The sign or the name of a currency or another unit, beside a number.
    Unit(String),
    /// `..`
    Range,
    /// `...`
    Ellipsis,
    FullStop,
    /// `=`, `:`, `:=` or `<-`.
    Equals,
    Arrow,
    Other,
    /// A number that cannot be read, or a text that is too long.
    Invalid(Box<Problem>),
}

impl Kind {
    pub fn word(word: String) -> Self {
        if word.eq_ignore_ascii_case("and") { Self::Comma } else { Self::Word(word) }
    }

    pub fn is_separator(&self) -> bool {
        matches!(self, Self::Comma | Self::Divider | Self::LineBreak)
    }
}

/// What lay between a token and the one before it. Quotes and `$` count as `Quote`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Spacing {
    None,
    Thin,
    Plain,
    Quote,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    pub spacing: Spacing,
    pub text: String,
}

impl Token {
    /// A token that the structure of a file stands for, such as the edge of a cell.
    pub fn unwritten(kind: Kind) -> Self {
        Self { kind, span: Span { start: 0, end: 1 }, spacing: Spacing::None, text: String::new() }
    }

    pub fn unit(&self) -> Option<&str> {
        match &self.kind {
            Kind::Unit(unit) => Some(unit),
            _ => None,
        }
    }

    /// 1 for an opening bracket, -1 for a closing one, and 0 for anything else.
    pub fn depth_change(&self) -> isize {
        isize::from(self.is_opening()) - isize::from(self.is_closing())
    }

    pub fn is_opening(&self) -> bool {
        matches!(self.kind, Kind::Open(_))
    }

    pub fn is_closing(&self) -> bool {
        matches!(self.kind, Kind::Close(_))
    }

    /// Whether it was meant as a number, even if it cannot be read as one.
    pub fn is_numeral(&self) -> bool {
        matches!(self.kind, Kind::Number(_) | Kind::Invalid(_))
    }

    pub fn word(&self) -> Option<&str> {
        match &self.kind {
            Kind::Word(word) => Some(word),
            _ => None,
        }
    }

    /// The letter, if it is a word of one.
    pub fn letter(&self) -> Option<char> {
        self.word().and(self.text.parse().ok()).filter(|letter: &char| letter.is_alphabetic())
    }

    pub fn number(&self) -> Option<&Number> {
        match &self.kind {
            Kind::Number(number) => Some(number),
            _ => None,
        }
    }

    /// Whether this is one of `words`, in any case.
    pub fn is_one_of(&self, words: &[&str]) -> bool {
        self.word().is_some_and(|word| words.iter().any(|other| word.eq_ignore_ascii_case(other)))
    }

    pub fn echo(&self) -> String {
        echo(&self.text)
    }

    pub fn unexpected(&self) -> ReadError {
        match self.kind {
            Kind::Word(ref word) if word.len() == 1 => Problem::Letter(self.echo()),
            Kind::Word(_) => Problem::Word(self.echo()),
            _ if self.text.starts_with(char::REPLACEMENT_CHARACTER) => Problem::Encoding,
            _ => Problem::Unexpected(self.echo()),
        }
        .at(self.span)
    }
}

/// The brackets that `tokens` open, less those that they close.
pub fn balance(tokens: &[Token]) -> isize {
    tokens.iter().map(Token::depth_change).sum()
}

/// Refuses tokens that are too many, or of which one is invalid.
pub fn check(tokens: &[Token]) -> Result<(), ReadError> {
    for token in tokens {
        match &token.kind {
            Kind::Invalid(problem) if **problem == Problem::TooLong => {
                return Err(Problem::TooLong.into());
            }
            Kind::Invalid(problem) => return Err((**problem).clone().at(token.span)),
            _ => {}
        }
    }
    if tokens.len() > MOST_TOKENS { Err(Problem::TooLong.into()) } else { Ok(()) }
}

pub enum Lexeme {
    Token(Kind),
    Space(Spacing),
}
