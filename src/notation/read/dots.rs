//! What dots stand for: `5..9`, `5, 8, ..., 17` and `1, 2, 4, ..., 64`.

use super::entry::shown;
use super::error::Problem;
use crate::algorithm::number::Rational;
use crate::algorithm::{CoinsError, limits};

pub enum Pace {
    Adding(Rational),
    Multiplying(Rational),
}

impl Pace {
    /// What the `run` of entries before an ellipsis sets.
    pub fn of_ellipsis(run: &[Rational]) -> Result<Self, Problem> {
        let [.., before, last] = run else { return Ok(Self::Adding(Rational::ONE)) };
        let step = last - before;
        let ratio = last / before;
        if run.windows(2).all(|pair| &pair[1] - &pair[0] == step) {
            Ok(Self::Adding(step))
        } else if run.windows(2).all(|pair| &pair[1] / &pair[0] == ratio) {
            Ok(Self::Multiplying(ratio))
        } else if step.is_one() {
            Ok(Self::Adding(step))
        } else {
            Err(Problem::UnevenSteps)
        }
    }

    /// The values after `from`, up to and with `to`.
    pub fn fill(&self, from: &Rational, to: &Rational) -> Result<Vec<Rational>, Problem> {
        let next = |value: &Rational| match self {
            Self::Adding(step) => value + step,
            Self::Multiplying(ratio) => value * ratio,
        };
        let heading = from.cmp(to);
        let mut values = vec![from.clone()];
        let is_on_course = heading.is_eq() || from.cmp(&next(from)) == heading;
        while let Some(last) =
            values.last().filter(|&last| is_on_course && last != to && last.cmp(to) == heading)
        {
            if values.len() > limits::COIN_COUNT {
                return Err(CoinsError::TooMany.into());
            }
            super::arithmetic::check_size(last.denominator().as_ibig())?;
            values.push(next(last));
        }
        let from = shown(from);
        let to_shown = shown(to);
        match self {
            _ if values.last() == Some(to) => Ok(values.split_off(1)),
            Self::Adding(step) if step.is_one() && !is_on_course => Err(Problem::BackwardRange),
            Self::Adding(step) => Err(Problem::MissedEnd {
                pace: format!("steps of {}", shown(step)),
                from,
                to: to_shown,
            }),
            Self::Multiplying(ratio) => Err(Problem::MissedEnd {
                pace: format!("factors of {}", shown(ratio)),
                from,
                to: to_shown,
            }),
        }
    }
}
