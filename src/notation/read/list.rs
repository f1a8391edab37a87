//! A list of entries, with ranges and ellipses between them.

use super::arithmetic::{self, Fuel};
use super::dots::Pace;
use super::entry::{Entry, Joint};
use super::error::{Problem, ReadError};
use super::money::{self, Rescale, Sum, Writing};
use super::parser::{self, Grammar};
use super::separators;
use super::tokens::{Bracket, Kind, Spacing, Token};
use super::wrapping::{self, Unwrapped};
use crate::algorithm::number::Rational;
use crate::algorithm::{CoinsError, Natural, limits};
use crate::notation::unit::CoinSystem;

/// Ranges may overlap, so a valid list can be longer than its set. It cannot be longer than this.
const MAX_VALUES: usize = 10 * limits::COIN_COUNT;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct List {
    entries: Vec<Entry>,
    /// The indices of the entries that end a range with a step, as in GAP's [5, 8 .. 17].
    stepped: Vec<usize>,
    /// And of those that end a range in brackets of its own.
    enclosed: Vec<usize>,
    grammar: Grammar,
}

impl List {
    pub fn read(tokens: &[Token], grammar: Grammar) -> Result<Self, ReadError> {
        let merged =
            separators::with_decimal_commas(tokens).filter(|_| grammar == Grammar::Numbers);
        let Unwrapped { mut tokens, brackets } =
            wrapping::unwrap(merged.as_deref().unwrap_or(tokens))?;
        let mut list =
            Self { entries: Vec::new(), stepped: Vec::new(), enclosed: Vec::new(), grammar };
        // In `a = 3, b = 7` the first label has gone with the wrapping. The rest must agree.
        let mut are_labelled = None;
        while !tokens.is_empty() {
            let joint =
                if list.entries.is_empty() { Joint::Start } else { take_joint(&mut tokens)? };
            let label = wrapping::label_length(tokens)?;
            if joint != Joint::Start && *are_labelled.get_or_insert(label > 0) != (label > 0) {
                return Err(tokens[0].unexpected());
            }
            tokens = &tokens[label..];
            if !list.take_enclosed_range(&mut tokens, joint)? {
                list.entries.push(take_entry(&mut tokens, joint, grammar)?);
            }
        }
        if brackets == Some(Bracket::Square) && list.entries.len() == 3 {
            list.stepped.push(2);
        }
        separators::refuse_unclear(&list.entries, brackets.is_some())?;
        Ok(list)
    }

    /// Takes `[4..6]` or `[5, 8 .. 17]` from among other entries, if that comes next.
    fn take_enclosed_range(
        &mut self,
        tokens: &mut &[Token],
        mut joint: Joint,
    ) -> Result<bool, ReadError> {
        let (group, rest) = tokens.split_at(wrapping::group_length(tokens)?);
        let [_, inside @ .., _] = group else { return Ok(false) };
        if !inside.iter().any(|token| token.kind == Kind::Range) {
            return Ok(false);
        }
        let mut inside = inside;
        let start = self.entries.len();
        loop {
            self.entries.push(take_entry(&mut inside, joint, self.grammar)?);
            if inside.is_empty() {
                break;
            }
            joint = match take_joint(&mut inside)? {
                Joint::BareComma => Joint::Comma,
                joint => joint,
            };
        }
        let last = self.entries.len() - 1;
        if last - start == 2 { &mut self.stepped } else { &mut self.enclosed }.push(last);
        *tokens = rest;
        Ok(true)
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Whether it names no currency and has no decimals, and so is never rescaled as money.
    pub fn is_plain(&self) -> bool {
        self.entries.iter().all(|entry| {
            entry.currency.is_none()
                && entry.literal.as_ref().is_none_or(|number| number.places == 0)
        })
    }

    pub fn has_ranges(&self) -> bool {
        self.entries.iter().any(|entry| matches!(entry.joint, Joint::Range | Joint::Ellipsis))
    }

    /// The entries as whole numbers. Outside a list with ranges, 0 may be among them.
    pub fn amounts(&self, n: &Rational) -> Result<Vec<Natural>, ReadError> {
        if !self.has_ranges() {
            return self.entries.iter().map(|entry| entry.amount(n)).collect();
        }
        let whole = |sum: Sum<'_>| {
            arithmetic::whole(sum.value)
                .map(|value| value.into_parts().1)
                .map_err(|problem| problem.at(sum.span))
        };
        self.values(n)?.into_iter().map(whole).collect()
    }

    pub fn system(&self, n: &Rational, rescale: Rescale) -> Result<CoinSystem, ReadError> {
        let sums = self.values(n)?;
        if let Some(sum) =
            sums.iter().find(|sum| self.grammar == Grammar::Family && !sum.value.is_int())
        {
            return Err(Problem::NotWholeResult.at(sum.span));
        }
        let has_cents = self
            .entries
            .iter()
            .filter_map(|entry| entry.literal.as_ref())
            .any(|number| number.places == 2);
        let has_fractions = self.entries.iter().any(|entry| entry.expression.divides());
        money::system(sums, Writing { has_cents, has_fractions }, rescale)
    }

    /// The entries at `n`, with the ranges filled in and repeats kept.
    pub fn values(&self, n: &Rational) -> Result<Vec<Sum<'_>>, ReadError> {
        let mut sums = Vec::<Sum<'_>>::new();
        let fuel = &mut Fuel::default();
        // The entries since the last range, which set the pace of the next one.
        let mut run: Vec<Rational> = Vec::new();
        for (index, entry) in self.entries.iter().enumerate() {
            let to = entry.generator(n, fuel)?;
            let mark = entry.currency.as_deref();
            let sum = |value| Sum { value, mark, span: entry.span };
            let (Joint::Range | Joint::Ellipsis, Some(from)) = (entry.joint, sums.last()) else {
                run.push(to.clone());
                sums.push(sum(to));
                continue;
            };
            let filled = match self.pace(&run, index, &to) {
                _ if sums.len() > MAX_VALUES => Err(CoinsError::TooMany.into()),
                _ if from.mark.is_some() && mark.is_some() && from.mark != mark => {
                    Err(Problem::NoUnit)
                }
                pace => pace.and_then(|pace| pace.fill(&from.value, &to)),
            };
            sums.extend(filled.map_err(|problem| problem.at(entry.span))?.into_iter().map(sum));
            run.clear();
        }
        Ok(sums)
    }

    fn pace(&self, run: &[Rational], index: usize, to: &Rational) -> Result<Pace, Problem> {
        let [.., before, from] = run else { return Ok(Pace::Adding(Rational::ONE)) };
        let step = from - before;
        let may_be_stepped =
            self.entries.len() == 3 && !self.enclosed.contains(&index) && step > Rational::ONE;
        match self.entries[index].joint {
            Joint::Ellipsis => Pace::of_ellipsis(run),
            _ if self.stepped.contains(&index) && !self.enclosed.contains(&index) => {
                Ok(Pace::Adding(step))
            }
            _ if may_be_stepped && to > from && ((to - from) / step).is_int() => {
                Err(Problem::UnclearStep)
            }
            _ => Ok(Pace::Adding(Rational::ONE)),
        }
    }
}

/// Takes an expression, with the currency before it or after it.
fn take_entry(tokens: &mut &[Token], joint: Joint, grammar: Grammar) -> Result<Entry, ReadError> {
    let take_currency = |tokens: &mut &[Token]| {
        let Kind::Currency(mark) = &tokens.first()?.kind else { return None };
        *tokens = &tokens[1..];
        Some(mark.clone())
    };
    let before = take_currency(tokens);
    let start = *tokens;
    let expression = parser::take(tokens, grammar)?;
    let taken = &start[..start.len() - tokens.len()];
    let literal = match taken {
        [Token { kind: Kind::Number(number), .. }] => Some(number.clone()),
        _ => None,
    };
    // In `50 $1` the sign belongs to the next number.
    let is_next_ones = matches!(tokens, [sign, next, ..] if sign.spacing != Spacing::None && next.spacing == Spacing::None && matches!(next.kind, Kind::Number(_)));
    let currency = if before.is_some() || is_next_ones { before } else { take_currency(tokens) };
    Ok(Entry {
        expression,
        span: taken[0].span.through(taken[taken.len() - 1].span),
        joint,
        literal,
        currency,
    })
}

/// Takes all that stands between two entries.
fn take_joint(tokens: &mut &[Token]) -> Result<Joint, ReadError> {
    let is_joint =
        |kind: &Kind| kind.is_separator() || matches!(kind, Kind::Range | Kind::Ellipsis);
    let (between, rest) = tokens.split_at(tokens.iter().take_while(|t| is_joint(&t.kind)).count());
    let has = |kind: Kind| between.iter().any(|token| token.kind == kind);
    let Some(next) = rest.first() else {
        return Err(between
            .last()
            .map_or(Problem::NoNumber.into(), |dots| Problem::Endless.at(dots.span)));
    };
    *tokens = rest;
    Ok(match between {
        [] => match next.spacing {
            Spacing::None => return Err(next.unexpected()),
            Spacing::Thin => Joint::ThinSpace,
            Spacing::Plain | Spacing::Quote => Joint::Space,
        },
        [_] if has(Kind::Range) => Joint::Range,
        _ if has(Kind::Range) || has(Kind::Ellipsis) => Joint::Ellipsis,
        _ if between.iter().all(|token| token.kind == Kind::LineBreak) => Joint::LineBreak,
        _ if has(Kind::LineBreak) => Joint::Wrap,
        _ if has(Kind::Divider) => Joint::Divider,
        [comma] if comma.spacing.max(next.spacing) == Spacing::None => Joint::BareComma,
        _ => Joint::Comma,
    })
}
