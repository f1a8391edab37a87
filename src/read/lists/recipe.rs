//! A list of generators, or an operation on one: `quotient([5, 18, 27], 2)`.

use super::caveat::Reading;
use super::entry::Entry;
use super::list::{List, Setting};
use super::money::Rescale;
use super::polynomials;
use super::wrapping::{self, OPERATIONS};
use crate::algorithm::family::{Formulas, Polynomial};
use crate::algorithm::formula::expander;
use crate::algorithm::number::Rational;
use crate::algorithm::{CoinsError, Operation};
use crate::notation::unit::CoinSystem;
use crate::read::error::{Problem, ReadError, Span};
use crate::read::formulas::parser::Grammar;
use crate::read::tokens::{Kind, Token, lexer};

const USAGES: [&str; 3] =
    ["quotient(S, d)", "duplication(S, b) or duplication(S, b, E)", "shift(S, n)"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Recipe {
    List(List),
    /// The S of a [`Mapping`].
    Given,
    Call {
        call: Box<Call>,
        set: Box<Recipe>,
        span: Span,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Call {
    Quotient(Entry),
    Duplication(Option<Entry>, Option<List>),
    Shift(Entry),
}

/// An operation on any set S, such as `quotient(S, 2)`.
#[derive(Clone, Debug)]
pub struct Mapping(Recipe);

impl Mapping {
    pub fn read(text: &str) -> Result<Self, ReadError> {
        let recipe = Recipe::nested(&lexer::read(text), Grammar::Numbers, true)?;
        let mut innermost = &recipe;
        while let Recipe::Call { set, .. } = innermost {
            innermost = set;
        }
        if *innermost == Recipe::Given {
            Ok(Self(recipe))
        } else {
            Err(Problem::NoPlaceholder.into())
        }
    }

    pub fn of(&self, set: &CoinSystem) -> Result<CoinSystem, ReadError> {
        Ok(self.0.reading(Rescale::MoneyOnly.into(), Some(set))?.system)
    }
}

/// Splits at the commas that are outside all brackets.
fn arguments(tokens: &[Token]) -> Vec<&[Token]> {
    let mut depth = 0_isize;
    let is_boundary = |token: &Token| {
        depth += token.depth_change();
        depth == 0 && matches!(token.kind, Kind::Comma | Kind::Divider)
    };
    tokens.split(is_boundary).collect()
}

impl Recipe {
    pub fn read(tokens: &[Token], grammar: Grammar) -> Result<Self, ReadError> {
        Self::nested(tokens, grammar, false)
    }

    /// The brackets of a call have been matched, so the depth is within their limit.
    fn nested(
        tokens: &[Token],
        grammar: Grammar,
        has_placeholder: bool,
    ) -> Result<Self, ReadError> {
        let bare = wrapping::unwrap(tokens).map_or(tokens, |unwrapped| unwrapped.tokens);
        let which =
            |name: &Token| OPERATIONS.iter().position(|operation| name.is_one_of(&[operation]));
        let (Some(which), [name, group @ ..]) = (bare.first().and_then(which), bare) else {
            return match bare {
                [only] if has_placeholder && only.is_one_of(&["s"]) => Ok(Self::Given),
                _ => Ok(Self::List(polynomials::without_dots(List::read(tokens, grammar)?))),
            };
        };
        let (arguments, span) = match group {
            [_, inside @ .., close] if wrapping::is_one_group(group)? => {
                (arguments(inside), name.span.through(close.span))
            }
            _ => (Vec::new(), name.span),
        };
        let misused = || Problem::Arguments(USAGES[which]).at(span);
        let number = |tokens: &[Token]| match List::read(tokens, grammar)?.entries() {
            [only] if only.currency.is_none() => Ok(only.clone()),
            _ => Err(misused()),
        };
        let call = match (OPERATIONS[which], &arguments[..]) {
            (_, [[] | [Token { kind: Kind::Number(_), .. }], ..]) => return Err(misused()),
            ("quotient", [_, divisor]) => Call::Quotient(number(divisor)?),
            ("shift", [_, distance]) => Call::Shift(number(distance)?),
            ("duplication", [_]) => Call::Duplication(None, None),
            ("duplication", [_, b]) => Call::Duplication(Some(number(b)?), None),
            ("duplication", [_, b, ideal]) => {
                Call::Duplication(Some(number(b)?), Some(List::read(ideal, grammar)?))
            }
            _ => return Err(misused()),
        };
        Ok(Self::Call {
            call: call.into(),
            set: Self::nested(arguments[0], grammar, has_placeholder)?.into(),
            span,
        })
    }

    /// `given` is the S of a [`Mapping`].
    pub fn reading(
        &self,
        setting: Setting,
        given: Option<&CoinSystem>,
    ) -> Result<Reading, ReadError> {
        let (call, set, span) = match self {
            Self::List(list) => return list.reading(setting),
            Self::Given => return Ok(given.ok_or(Problem::NoPlaceholder)?.clone().into()),
            Self::Call { call, set, span } => (call, set, *span),
        };
        let (generators, unit) = match set.reading(setting, given) {
            Ok(Reading { system, .. }) => (system.coins.to_vec(), system.unit),
            Err(ReadError {
                problem: Problem::Set(CoinsError::CommonDivisor { divisor, divided }),
                ..
            }) if matches!((&**call, &**set), (Call::Shift(_), Self::List(_))) => {
                (divided.iter().map(|coin| coin * &divisor).collect(), None)
            }
            Err(error) => return Err(error),
        };
        let coins = call.operation(setting.n)?.on(generators);
        let coins = coins.map_err(|error| Problem::from(error).at(span))?;
        Ok(CoinSystem { coins, unit }.into())
    }

    /// About the memory that its list takes.
    pub fn bytes(&self) -> usize {
        let bytes = |entry: &Entry| size_of::<Entry>() + entry.expression.bytes();
        match self {
            Self::List(list) => list.entries().iter().map(bytes).sum(),
            Self::Given => 0,
            Self::Call { set, .. } => set.bytes(),
        }
    }

    /// There are none unless the generators are of a kind that the prover knows.
    pub fn formulas(&self) -> Option<Formulas> {
        let (call, set) = match self {
            Self::List(list) => return polynomials::of_list(list),
            Self::Call { call, set, .. } => (&**call, &**set),
            Self::Given => return None,
        };
        let (Call::Shift(distance), Self::List(list)) = (call, set) else { return None };
        list.reading(Rescale::Always.into()).ok()?;
        let fixed = polynomials::of_list(list).filter(|own| own.growth.is_none())?.generators;
        let distance = expander::formulas([&distance.expression])?;
        let shifted = |coin: &Polynomial| {
            coin.as_constant().filter(Rational::is_int).map(|_| coin + &distance.generators[0])
        };
        let generators = fixed.iter().map(shifted).collect::<Option<_>>()?;
        Some(Formulas { generators, is_reduced: true, ..distance })
    }
}

impl Call {
    fn operation(&self, n: u64) -> Result<Operation, ReadError> {
        Ok(match self {
            Self::Quotient(divisor) => Operation::Quotient(divisor.amount(n)?),
            Self::Duplication(b, ideal) => Operation::Duplication {
                b: b.as_ref().map(|b| b.amount(n)).transpose()?,
                ideal: ideal.as_ref().map(|ideal| ideal.amounts(n)).transpose()?,
            },
            Self::Shift(distance) => Operation::Shift(distance.integer(n)?),
        })
    }
}
