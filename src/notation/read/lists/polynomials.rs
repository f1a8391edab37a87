//! Entries as formulas that the prover knows: polynomials in n or in bⁿ, and Fibonacci forms.

use super::list::List;
use crate::algorithm::Natural;
use crate::algorithm::family::fibonacci::Sequence;
use crate::algorithm::family::{Formulas, Polynomial, Progression, Ring};
use crate::algorithm::number::{Rational, word};
use crate::notation::read::formulas::arithmetic::{self, Fuel};
use crate::notation::read::formulas::expression::{Expression, Function, Operation, Operator};

const HIGHEST_DEGREE: usize = 30;
/// The largest c of fib(n + c), either way.
const FARTHEST_INDEX: u64 = 1000;
/// A longer formula is not expanded.
const MOST_OPERATIONS: usize = 2000;
/// Nor is a longer list.
const MOST_OPERATIONS_IN_LIST: usize = 10_000;

/// Any n would do, since what is found there is then checked as an identity.
const PROBE: u64 = 1009;

/// Expands the entries of one list.
#[derive(Default)]
struct Expander {
    fuel: Fuel,
    /// The least n at which no index of a sequence is negative.
    defined_from: u64,
}

/// `slope`·n + `offset`.
struct Line {
    slope: usize,
    offset: i64,
}

/// A family's `list` with its dots written out, if they stand for the same formulas at every n.
pub fn without_dots(list: List) -> List {
    let expanded = |expression: &Expression| Expander::default().expand(expression);
    let is_identity = |one: &Expression, other: &Expression| {
        expanded(one).is_some_and(|one| Some(one) == expanded(other))
    };
    list.written_out_for_all(&PROBE.into(), is_identity).unwrap_or(list)
}

/// There are none unless all the entries are of one ring.
pub fn of_list(list: &List) -> Option<Formulas> {
    let operations: usize = list.entries().iter().map(|entry| entry.expression.0.len()).sum();
    if operations > MOST_OPERATIONS_IN_LIST || !list.is_plain() || list.has_ranges() {
        return None;
    }
    of_expressions(list.entries().iter().map(|entry| &entry.expression))
}

pub fn of_expressions<'a>(all: impl IntoIterator<Item = &'a Expression>) -> Option<Formulas> {
    let mut expander = Expander::default();
    let generators = all.into_iter().map(|one| expander.expand(one)).collect::<Option<_>>()?;
    let formulas = Formulas { generators, is_reduced: false, defined_from: expander.defined_from };
    let ring = formulas.ring();
    formulas.generators.iter().all(|generator| generator.is_in(ring)).then_some(formulas)
}

impl Expander {
    fn expand(&mut self, expression: &Expression) -> Option<Polynomial> {
        let mut stack = Vec::<Polynomial>::new();
        for operation in Some(&expression.0).filter(|all| all.len() <= MOST_OPERATIONS)? {
            let value = match operation {
                Operation::Push(value) => Polynomial::constant(value.clone()),
                Operation::Variable => Polynomial::line(1, 0),
                Operation::Apply(function) => self.applied(*function, &stack.pop()?)?,
                Operation::Combine(operator) => {
                    let right = stack.pop()?;
                    self.combined(&stack.pop()?, *operator, &right)?
                }
            };
            stack.push(Some(value).filter(is_within_limits)?);
        }
        stack.pop()
    }

    fn applied(&mut self, function: Function, argument: &Polynomial) -> Option<Polynomial> {
        if let Some(argument) = argument.as_constant() {
            return function.of(argument, &mut self.fuel).ok().map(Polynomial::constant);
        }
        let sequence = match function {
            Function::Negate => return Some(-argument),
            Function::Fibonacci => Sequence::fibonacci(),
            Function::Lucas => Sequence::lucas(),
            Function::Prime | Function::Factorial => return None,
        };
        let Line { slope: 1, offset } = Line::of(argument)? else { return None };
        if offset.unsigned_abs() > FARTHEST_INDEX {
            return None;
        }
        self.fuel.burn(10 * offset.unsigned_abs() as usize).ok()?;
        self.defined_from = self.defined_from.max(offset.min(0).unsigned_abs());
        Some(Polynomial::of_sequence(sequence.moved(offset)))
    }

    fn combined(
        &mut self,
        left: &Polynomial,
        operator: Operator,
        right: &Polynomial,
    ) -> Option<Polynomial> {
        let fuel = &mut self.fuel;
        match (left.as_constant(), operator, right.as_constant()) {
            (Some(left), _, Some(right)) => {
                operator.of(left, right, fuel).ok().map(Polynomial::constant)
            }
            (Some(base), Operator::Raise, None) => exponential(&base, Line::of(right)?),
            (None, _, None) if left.ring() != right.ring() => None,
            (_, Operator::Add, _) => Some(left + right),
            (_, Operator::Subtract, _) => Some(left - right),
            (_, Operator::Multiply, _) => product(left, right),
            (_, Operator::Divide, divisor) => {
                Some(left.scaled(&arithmetic::divide(Rational::ONE, divisor?).ok()?))
            }
            (_, Operator::Raise, exponent) => (0..times(exponent?, left)?)
                .try_fold(Polynomial::constant(1), |power, _| product(&power, left)),
            (_, Operator::Binomial, chosen) => {
                if left.whole_from() != Some(0) {
                    return None;
                }
                let chosen = times(chosen?, left)?;
                (0..chosen).try_fold(Polynomial::constant(1), |ways, taken| {
                    let ways = product(&ways, &(left - &Polynomial::constant(taken)))?;
                    Some(ways.scaled(&(Rational::ONE / Natural::from(taken + 1))))
                })
            }
        }
    }
}

impl Line {
    fn of(value: &Polynomial) -> Option<Self> {
        let whole = |place| arithmetic::whole(value.coefficient(place).clone()).ok();
        let line = Self { slope: whole(1)?.try_into().ok()?, offset: whole(0)?.try_into().ok()? };
        (value.ring() == Ring::Plain && value.degree() == 1).then_some(line)
    }
}

fn is_within_limits(value: &Polynomial) -> bool {
    let is_small = |term: &Rational| {
        arithmetic::check_size(term.numerator()).is_ok()
            && arithmetic::check_size(term.denominator().as_ibig()).is_ok()
    };
    value.degree() <= HIGHEST_DEGREE && value.coefficients().iter().all(is_small)
}

/// A product of two Fibonacci forms has no one formula for all n.
fn product(left: &Polynomial, right: &Polynomial) -> Option<Polynomial> {
    let is_form = |value: &Polynomial| matches!(value.ring(), Ring::Fibonacci { .. });
    (!is_form(left) || !is_form(right)).then(|| left * right)
}

/// How often `factor`, which is not constant, is multiplied.
fn times(count: Rational, factor: &Polynomial) -> Option<usize> {
    let count = usize::try_from(arithmetic::whole(count).ok()?).ok()?;
    (count <= HIGHEST_DEGREE / factor.degree()).then_some(count)
}

/// It is written in the least root of `base`, so that 2ⁿ and 4ⁿ are of one ring.
fn exponential(base: &Rational, exponent: Line) -> Option<Polynomial> {
    let whole = Natural::try_from(arithmetic::whole(base.clone()).ok()?).ok()?;
    let root_degree = (1..64).rfind(|&degree| whole.nth_root(degree).pow(degree) == whole)?;
    let root = word(&whole.nth_root(root_degree)).filter(|&root| root > 1)?;
    let degree = root_degree.checked_mul(exponent.slope).filter(|&own| own <= HIGHEST_DEGREE)?;
    let mut coefficients = vec![Rational::ZERO; degree];
    coefficients.push(arithmetic::raise(base.clone(), exponent.offset.into()).ok()?);
    Some(Polynomial::new(Ring::Powers { base: root, class: Progression::ALL }, coefficients))
}
