//! One entry of a list, and what stands before it.

use crate::algorithm::number::Rational;
use crate::algorithm::{CoinsError, Natural, limits};
use crate::notation::read::error::{Problem, ReadError, Span};
use crate::notation::read::formulas::arithmetic;
use crate::notation::read::formulas::expression::{Evaluator, Expression};
use crate::notation::read::tokens::number::Number;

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

impl Joint {
    pub fn is_dots(self) -> bool {
        matches!(self, Self::Range | Self::Ellipsis)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub expression: Expression,
    pub span: Span,
    pub joint: Joint,
    /// The number, if the entry is nothing else but for a currency.
    pub literal: Option<Number>,
    pub currency: Option<String>,
}

impl Entry {
    pub fn generator(&self, at: &mut Evaluator<'_>) -> Result<Rational, ReadError> {
        let problem = match at.value(&self.expression) {
            Err(problem) => problem,
            Ok(value) if value.is_zero() => CoinsError::Zero.into(),
            Ok(value) if value < Rational::ZERO => Problem::NegativeGenerator(shown(&value)),
            Ok(value) => return Ok(value),
        };
        Err(problem.at(self.span))
    }

    /// A whole number that is not negative.
    pub fn amount(&self, n: &Rational) -> Result<Natural, ReadError> {
        let amount = || {
            let value = Evaluator::at(n).value(&self.expression)?;
            let negative = Problem::NegativeAmount(shown(&value));
            let amount = Natural::try_from(arithmetic::whole(value)?).or(Err(negative))?;
            if limits::is_within_digits(&amount) {
                Ok(amount)
            } else {
                Err(Problem::AmountTooLarge)
            }
        };
        amount().map_err(|problem: Problem| problem.at(self.span))
    }
}

/// A value for a message.
pub fn shown(value: &Rational) -> String {
    Some(value.to_string()).filter(|text| text.len() <= 40).unwrap_or("this number".into())
}
