//! A list of entries, with ranges and ellipses between them.

use super::entry::{Entry, Joint};
use super::error::{Problem, ReadError};
use super::expression::{Expression, Grammar};
use super::separators;
use super::tokens::{Bracket, Kind, Spacing, Token};
use super::wrapping::{self, Unwrapped};
use crate::algorithm::{Coins, CoinsError, Error, limits};

/// Ranges may overlap, so a valid list can be longer than its set. It cannot be longer than this.
const MAX_VALUES: usize = 50 * limits::GENERATOR_COUNT;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct List {
    entries: Vec<Entry>,
    brackets: Option<Bracket>,
}

impl List {
    pub fn read(tokens: &[Token], grammar: Grammar) -> Result<Self, ReadError> {
        let Unwrapped { mut tokens, brackets } = wrapping::unwrap(tokens)?;
        let mut entries: Vec<Entry> = Vec::new();
        // In `a = 3, b = 7` the first label has gone with the wrapping. The rest must agree.
        let mut are_labelled = None;
        while !tokens.is_empty() {
            let joint = if entries.is_empty() { Joint::Start } else { take_joint(&mut tokens)? };
            let label = wrapping::label_length(tokens)?;
            if joint != Joint::Start && *are_labelled.get_or_insert(label > 0) != (label > 0) {
                return Err(tokens[0].unexpected());
            }
            let start = &tokens[label..];
            tokens = start;
            let expression = Expression::take(&mut tokens, grammar)?;
            let taken = &start[..start.len() - tokens.len()];
            let literal = match taken {
                [Token { kind: Kind::Number(number), .. }] => Some(*number),
                _ => None,
            };
            let span = taken[0].span.through(taken[taken.len() - 1].span);
            entries.push(Entry { expression, span, joint, literal });
        }
        separators::refuse_unclear(&entries, brackets.is_some())?;
        Ok(Self { entries, brackets })
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn generators(&self, n: u64) -> Result<Coins, ReadError> {
        Ok(Coins::new(self.values(n)?.into_iter().map(Into::into).collect())?)
    }

    /// The entries at `n`, with the ranges filled in and repeats kept.
    pub fn values(&self, n: u64) -> Result<Vec<u64>, ReadError> {
        let mut values: Vec<u64> = Vec::new();
        // The entries since the last range, which set the step of the next one.
        let mut run: Vec<i128> = Vec::new();
        for entry in &self.entries {
            let to = entry.generator(n)?;
            let (Joint::Range | Joint::Ellipsis, Some(&from)) = (entry.joint, values.last()) else {
                values.push(to as u64);
                run.push(to);
                continue;
            };
            let from = i128::from(from);
            let step =
                self.step(&run, entry.joint, to).map_err(|problem| problem.at(entry.span))?;
            let count = steps_between(from, step, to).map_err(|problem| problem.at(entry.span))?;
            if count >= limits::GENERATOR_COUNT as i128 || values.len() > MAX_VALUES {
                return Err(
                    Problem::from(CoinsError::PastLimit(Error::TooManyGenerators)).at(entry.span)
                );
            }
            values.extend((1..=count).map(|taken| (from + taken * step) as u64));
            run.clear();
        }
        Ok(values)
    }

    fn step(&self, run: &[i128], joint: Joint, to: i128) -> Result<i128, Problem> {
        let [.., before, from] = *run else { return Ok(1) };
        let step = from - before;
        match joint {
            Joint::Ellipsis if step == 1 || run.windows(2).all(|w| w[1] - w[0] == step) => Ok(step),
            Joint::Ellipsis => Err(Problem::UnevenSteps),
            // Only [5, 8 .. 17] is GAP's range with a step.
            _ if self.entries.len() != 3 => Ok(1),
            _ if self.brackets == Some(Bracket::Square) => Ok(step),
            _ if step > 1 && to > from && (to - from) % step == 0 => Err(Problem::UnclearStep),
            _ => Ok(1),
        }
    }
}

fn steps_between(from: i128, step: i128, to: i128) -> Result<i128, Problem> {
    match (to - from).checked_rem(step) {
        Some(0) if (to - from) / step >= 0 => Ok((to - from) / step),
        _ if step == 1 => Err(Problem::BackwardRange),
        _ => Err(Problem::MissedEnd { from, step, to }),
    }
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
