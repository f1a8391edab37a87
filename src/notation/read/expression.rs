//! Exact integer arithmetic in one entry of a list: `10^4`, `2n-4`, `fib(n+2)`.

use super::error::{Problem, ReadError};
use super::tokens::{Bracket, Kind, Spacing, Token};

pub const MAX_DEPTH: usize = 32;

const VARIABLE: &[&str] = &["n"];
const FIBONACCI: &[&str] = &["fib", "fibonacci"];
const LUCAS: &[&str] = &["luc", "lucas", "lucasl"];

/// A family adds n, exact division, and products with no sign such as `2n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grammar {
    Numbers,
    Family,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Operation {
    Push(i128),
    Variable,
    Negate,
    Fibonacci,
    Lucas,
    Add,
    Subtract,
    Multiply,
    Divide,
    Raise,
}

/// Kept in postfix order, so that a long sum needs no deep recursion.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expression(Vec<Operation>);

/// Whether `token` is a word that has a meaning in an expression.
pub fn knows(token: &Token) -> bool {
    [VARIABLE, FIBONACCI, LUCAS].iter().any(|words| token.is_one_of(words))
}

pub fn is_variable(token: &Token) -> bool {
    token.is_one_of(VARIABLE)
}

impl Expression {
    /// Takes the longest expression from the front of `tokens`.
    pub fn take(tokens: &mut &[Token], grammar: Grammar) -> Result<Self, ReadError> {
        let mut parser = Parser { tokens, grammar, depth: 0, brackets: 0, postfix: Vec::new() };
        parser.sum()?;
        *tokens = parser.tokens;
        Ok(Self(parser.postfix))
    }

    pub fn value(&self, n: u64) -> Result<i128, Problem> {
        let mut stack: Vec<i128> = Vec::new();
        for operation in &self.0 {
            let mut pop = || stack.pop().ok_or(Problem::NoNumber);
            let value = match *operation {
                Operation::Push(value) => Some(value),
                Operation::Variable => Some(n.into()),
                Operation::Negate => pop()?.checked_neg(),
                Operation::Fibonacci => recurrence([0, 1], pop()?)?,
                Operation::Lucas => recurrence([2, 1], pop()?)?,
                Operation::Add => pop()?.checked_add(pop()?),
                Operation::Multiply => pop()?.checked_mul(pop()?),
                Operation::Subtract => pop().and_then(|right| Ok(pop()?.checked_sub(right)))?,
                Operation::Divide => pop().and_then(|right| divide(pop()?, right))?,
                Operation::Raise => pop().and_then(|right| raise(pop()?, right))?,
            };
            stack.push(value.ok_or(Problem::Overflow)?);
        }
        stack.pop().ok_or(Problem::NoNumber)
    }
}

/// In these three, `None` is an overflow.
fn divide(dividend: i128, divisor: i128) -> Result<Option<i128>, Problem> {
    match dividend.checked_rem(divisor) {
        Some(0) => Ok(dividend.checked_div(divisor)),
        _ => Err(Problem::NotWholeResult),
    }
}

fn raise(base: i128, exponent: i128) -> Result<Option<i128>, Problem> {
    // Past 128 only 0 and ±1 stay in range, and for them only the parity matters.
    let exponent = exponent.min(128 + exponent % 2);
    Ok(base.checked_pow(u32::try_from(exponent).or(Err(Problem::NotWholeResult))?))
}

fn recurrence(start: [i128; 2], index: i128) -> Result<Option<i128>, Problem> {
    if index < 0 {
        return Err(Problem::NegativeIndex);
    }
    Ok((0..index).try_fold(start, |[a, b], _| Some([b, a.checked_add(b)?])).map(|[term, _]| term))
}

struct Parser<'a> {
    tokens: &'a [Token],
    grammar: Grammar,
    depth: usize,
    brackets: usize,
    postfix: Vec<Operation>,
}

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Result<(), ReadError> {
        self.product()?;
        while let [sign, rest @ ..] = self.tokens {
            let operation = match sign.kind {
                Kind::Plus => Operation::Add,
                Kind::Minus => Operation::Subtract,
                _ => break,
            };
            // In `3 -5` the sign starts a new entry. In a family, `2n -4` is one entry.
            let hugs_next = rest.first().is_some_and(|next| next.spacing == Spacing::None);
            let is_bare = self.grammar == Grammar::Numbers && self.brackets == 0;
            if is_bare && sign.spacing != Spacing::None && hugs_next {
                break;
            }
            self.tokens = rest;
            self.product()?;
            if let (true, Operation::Subtract, [_, _]) = (is_bare, operation, &self.postfix[..]) {
                return Err(Problem::Dash.at(sign.span));
            }
            self.postfix.push(operation);
        }
        Ok(())
    }

    fn product(&mut self) -> Result<(), ReadError> {
        self.power()?;
        while let [next, rest @ ..] = self.tokens {
            let in_family = self.grammar == Grammar::Family;
            let adjoins = in_family && next.spacing == Spacing::None;
            let (operation, rest) = match next.kind {
                Kind::Times => (Operation::Multiply, rest),
                Kind::Slash if in_family => (Operation::Divide, rest),
                Kind::Word(_) | Kind::Open(Bracket::Round) if adjoins => {
                    (Operation::Multiply, self.tokens)
                }
                _ => break,
            };
            self.tokens = rest;
            self.power()?;
            self.postfix.push(operation);
        }
        Ok(())
    }

    /// Every kind of nesting passes through here, so this is where it is limited.
    fn power(&mut self) -> Result<(), ReadError> {
        let first = self.take()?;
        self.depth += 1;
        match first.kind {
            _ if self.depth > MAX_DEPTH => return Err(Problem::TooDeep.at(first.span)),
            Kind::Plus => self.power()?,
            Kind::Minus => {
                self.power()?;
                self.postfix.push(Operation::Negate);
            }
            _ => {
                self.atom(first)?;
                if self.tokens.first().is_some_and(|next| next.kind == Kind::Power) {
                    self.take()?;
                    self.power()?;
                    self.postfix.push(Operation::Raise);
                }
            }
        }
        self.depth -= 1;
        Ok(())
    }

    fn atom(&mut self, first: &Token) -> Result<(), ReadError> {
        let in_family = self.grammar == Grammar::Family;
        let operation = match first.kind {
            Kind::Number(number) => Operation::Push(number.value),
            Kind::Open(_) => return self.group(first),
            _ if in_family && is_variable(first) => Operation::Variable,
            _ if first.is_one_of(FIBONACCI) || first.is_one_of(LUCAS) => {
                let open = self.take()?;
                self.group(open)?;
                if first.is_one_of(LUCAS) { Operation::Lucas } else { Operation::Fibonacci }
            }
            Kind::Word(_) if in_family => {
                return Err(Problem::WordInFamily(first.echo()).at(first.span));
            }
            _ => return Err(first.unexpected()),
        };
        self.postfix.push(operation);
        Ok(())
    }

    fn group(&mut self, open: &Token) -> Result<(), ReadError> {
        let Kind::Open(bracket) = open.kind else { return Err(open.unexpected()) };
        self.brackets += 1;
        self.sum()?;
        self.brackets -= 1;
        match self.take() {
            Ok(close) if close.kind == Kind::Close(bracket) => Ok(()),
            Ok(next) if next.kind.is_separator() => Err(open.unexpected()),
            Ok(next) => Err(next.unexpected()),
            Err(_) => Err(Problem::Unbalanced.at(open.span)),
        }
    }

    fn take(&mut self) -> Result<&'a Token, ReadError> {
        self.tokens.split_off_first().ok_or(Problem::NoNumber.into())
    }
}
