//! Text to tokens.

use super::characters::{Characters, THIN_SPACE};
use super::error::{Problem, ReadError, Span};
use super::latex;
use super::number::{self, Number};
use crate::notation::echo;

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
    /// `..`
    Range,
    /// `...`
    Ellipsis,
    FullStop,
    /// `=`, `:`, `:=` or `<-`.
    Equals,
    Arrow,
    Other,
}

impl Kind {
    pub fn word(word: String) -> Self {
        if word == "and" { Self::Comma } else { Self::Word(word) }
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
    text: String,
}

impl Token {
    pub fn word(&self) -> Option<&str> {
        match &self.kind {
            Kind::Word(word) => Some(word),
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

pub enum Piece {
    Token(Kind),
    Space(Spacing),
}

pub fn read(text: &str) -> Result<Vec<Token>, ReadError> {
    let mut text = Characters::new(text)?;
    let (mut tokens, mut spacing) = (Vec::new(), Spacing::None);
    while let Some(first) = text.peek() {
        let start = text.position;
        let is_detached = spacing != Spacing::None
            || tokens.last().is_none_or(|last: &Token| last.kind == Kind::LineBreak);
        let piece = match text.ahead() {
            ['0'..='9', ..] | ['.', '0'..='9', ..] => match number::take(&mut text) {
                Ok(number) => Piece::Token(Kind::Number(number)),
                Err(problem) => return Err(problem.at(text.span_from(start))),
            },
            ['%', '0'..='9', ..] => take_sign(&mut text),
            ['#', '#', '#', ..] if !is_detached => take_cell_error(&mut text),
            ['#', rest @ ..] if is_cell_error(rest) => take_cell_error(&mut text),
            ['#', ..] => take_comment(&mut text),
            ['%', ..] | ['/', '/', ..] if is_detached => take_comment(&mut text),
            _ if first.is_alphabetic() => Piece::Token(Kind::word(take_word(&mut text))),
            _ => take_sign(&mut text),
        };
        match piece {
            Piece::Space(more) => spacing = spacing.max(more),
            Piece::Token(kind) => {
                let (span, written) = (text.span_from(start), text.text_from(start));
                tokens.push(Token { kind, span, spacing, text: written });
                spacing = Spacing::None;
            }
        }
    }
    Ok(tokens)
}

/// Whether what follows a `#` makes it a spreadsheet's error, such as `#REF!`, and no comment.
fn is_cell_error(rest: &[char]) -> bool {
    let is_in_name = |sign: &&char| sign.is_uppercase() || matches!(sign, '/' | '0' | '¡' | '¿');
    let (name, after) = rest.split_at(rest.iter().take_while(is_in_name).count());
    matches!((name, after), ([_, _, ..], ['!' | '?', ..]) | (['N', '/', _] | ['N', 'V'], _))
}

fn take_cell_error(text: &mut Characters) -> Piece {
    Piece::Token(Kind::Word(text.take_while(|sign| !sign.is_whitespace() && !",;".contains(sign))))
}

fn take_comment(text: &mut Characters) -> Piece {
    text.take_while(|character| character != '\n');
    Piece::Space(Spacing::Plain)
}

/// Takes a name such as `S_1`, `S_{12}`, `S₁'` or `np.array`.
pub fn take_word(text: &mut Characters) -> String {
    let start = text.position;
    loop {
        match text.ahead() {
            ['_', '{', ..] => {
                text.take();
                latex::take_argument(text);
            }
            ['.', next, ..] if next.is_alphabetic() => text.position += 1,
            [next, ..] if next.is_alphanumeric() || *next == '_' => text.position += 1,
            _ => break,
        }
    }
    let word = text.text_from(start);
    text.take_while(|character| character == '\'');
    word
}

fn take_sign(text: &mut Characters) -> Piece {
    Piece::Token(match text.take().unwrap_or(' ') {
        '\\' => return latex::take_command(text),
        ' ' | '~' | '\u{B}' | '\u{C}' => return Piece::Space(Spacing::Plain),
        THIN_SPACE => return Piece::Space(Spacing::Thin),
        '"' | '\'' | '`' | '$' => return Piece::Space(Spacing::Quote),
        ',' => Kind::Comma,
        ';' | '\t' | '&' | '|' => Kind::Divider,
        '\n' => Kind::LineBreak,
        '<' if text.ahead().starts_with(&['-', ' ']) && text.take_if('-') => Kind::Equals,
        '(' => Kind::Open(Bracket::Round),
        '[' => Kind::Open(Bracket::Square),
        '{' => Kind::Open(Bracket::Curly),
        '<' => Kind::Open(Bracket::Angle),
        ')' => Kind::Close(Bracket::Round),
        ']' => Kind::Close(Bracket::Square),
        '}' => Kind::Close(Bracket::Curly),
        '>' => Kind::Close(Bracket::Angle),
        '+' => Kind::Plus,
        '-' if text.take_if('>') => Kind::Arrow,
        '-' => Kind::Minus,
        '*' if text.take_if('*') => Kind::Power,
        '*' => Kind::Times,
        '/' => Kind::Slash,
        '^' => Kind::Power,
        '→' | '∞' => Kind::Arrow,
        '…' => Kind::Ellipsis,
        '.' => take_dots(text),
        ':' | '=' => {
            text.take_if('=');
            Kind::Equals
        }
        _ => Kind::Other,
    })
}

/// Counts the dots after a first one. Text copied from a PDF has them spaced: `. . .`
fn take_dots(text: &mut Characters) -> Kind {
    let mut dots = 1;
    while let ['.', ..] | [' ' | THIN_SPACE, '.', ..] = text.ahead() {
        dots += usize::from(text.take() == Some('.'));
    }
    match dots {
        1 => Kind::FullStop,
        2 => Kind::Range,
        _ => Kind::Ellipsis,
    }
}
