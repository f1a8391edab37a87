//! A family of sets in n, such as `2, n, 2n-4`.

use super::error::{Problem, ReadError};
use super::expression::{Grammar, is_variable};
use super::lexer;
use super::list::List;
use super::tokens::{Kind, Token};
use super::wrapping;
use crate::algorithm::{Coins, Direction, limits};

/// How many values of n are tried in the search for a valid set.
const SEARCH_LENGTH: u64 = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family {
    list: List,
    text: String,
}

/// One set of a family.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Member {
    pub family: Family,
    pub n: u64,
    pub generators: Coins,
}

impl Family {
    pub fn read(text: &str) -> Result<Self, ReadError> {
        let tokens = lexer::read(text)?;
        let list = List::read(&tokens, Grammar::Family)?;
        if !uses_variable(&tokens)? {
            return Err(Problem::NoVariable.into());
        }
        Ok(Self { list, text: text.trim().into() })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn at(&self, n: u64) -> Result<Coins, ReadError> {
        self.list.generators(n)
    }

    fn member(&self, n: u64) -> Result<Member, ReadError> {
        Ok(Member { generators: self.at(n)?, family: self.clone(), n })
    }

    /// The first member from n = 2 on. One whose entries all differ is more typical, and preferred.
    fn first_member(&self) -> Result<Member, ReadError> {
        let mut candidates = 2..2 + SEARCH_LENGTH;
        let is_typical = |&n: &u64| {
            let written = self.list.values(n).map_or(0, |values| values.len());
            self.at(n).is_ok_and(|set| set.len() == written)
        };
        let typical = candidates.clone().find(is_typical);
        self.member(typical.or_else(|| candidates.find(|&n| self.at(n).is_ok())).unwrap_or(2))
    }
}

impl Member {
    /// Reads a family and an optional ending `at n = 5`. It is `None` if the text does not use n.
    pub(super) fn read(text: &str) -> Result<Option<Self>, ReadError> {
        let tokens = lexer::read(text)?;
        if !uses_variable(&tokens)? {
            return Ok(None);
        }
        match &tokens[..] {
            [_, .., link, variable, equals, value]
                if (link.is_one_of(&["at", "for", "with"]) || link.kind.is_separator())
                    && is_variable(variable)
                    && equals.kind == Kind::Equals =>
            {
                let Kind::Number(number) = value.kind else { return Err(value.unexpected()) };
                let n = u64::try_from(number.value).ok().filter(|&n| n <= limits::AMOUNT);
                let family: String = text.chars().take(link.span.start).collect();
                Family::read(&family)?.member(n.ok_or(Problem::AmountTooLarge.at(value.span))?)
            }
            _ => Family::read(text)?.first_member(),
        }
        .map(Some)
    }

    /// The nearest valid member in `direction`. Without one, the trouble with the very next n.
    pub fn beside(&self, direction: Direction) -> Result<Self, ReadError> {
        let candidates = (1..=SEARCH_LENGTH).map(|distance| direction.moved(self.n, distance));
        let mut members = candidates.filter(|&n| n != self.n).map(|n| self.family.member(n));
        let next = members.next().unwrap_or(Err(Problem::NegativeAmount(-1).into()));
        next.or_else(|trouble| members.find_map(Result::ok).ok_or(trouble))
    }
}

fn uses_variable(tokens: &[Token]) -> Result<bool, ReadError> {
    Ok(wrapping::unwrap(tokens)?.tokens.iter().any(is_variable))
}
