//! One entry of a list, and what stands before it.

use super::error::{Problem, ReadError, Span};
use super::expression::Expression;
use super::number::Number;
use crate::algorithm::{CoinsError, limits};

/// What stands before an entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    Start,
    /// A comma with nothing on either side.
    BareComma,
    ThinSpace,
    Space,
    /// A comma with a space or a quote beside it.
    Comma,
    /// A semicolon or a tab.
    Divider,
    /// A line break alone.
    LineBreak,
    /// A line break with a separator: the list goes on.
    Wrap,
    Range,
    Ellipsis,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub expression: Expression,
    pub span: Span,
    pub joint: Joint,
    /// The number, if the entry is nothing else.
    pub literal: Option<Number>,
}

impl Entry {
    pub fn value(&self, n: u64) -> Result<i128, ReadError> {
        self.expression.value(n).map_err(|problem| problem.at(self.span))
    }

    pub fn generator(&self, n: u64) -> Result<i128, ReadError> {
        let problem = match self.value(n)? {
            0 => CoinsError::Zero.into(),
            value @ ..0 => Problem::NegativeGenerator(value),
            value if value > limits::GENERATOR.into() => Problem::GeneratorTooLarge(value),
            value => return Ok(value),
        };
        Err(problem.at(self.span))
    }
}
