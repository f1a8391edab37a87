//! Entries as polynomials in n, where they are such.

use super::arithmetic::{self, Fuel};
use super::expression::{Expression, Function, Operation, Operator};
use super::list::List;
use crate::algorithm::Natural;
use crate::algorithm::family::Polynomial;
use crate::algorithm::number::Rational;

const HIGHEST_DEGREE: usize = 30;
/// A longer formula is not expanded.
const MOST_OPERATIONS: usize = 2000;

/// Any n would do, since what is found there is then checked as an identity.
const PROBE: u64 = 1009;

/// A family's `list` with its dots written out, if they stand for the same formulas at every n.
pub fn without_dots(list: List) -> List {
    let is_identity = |one: &Expression, other: &Expression| {
        of_expression(one).is_some_and(|one| Some(one) == of_expression(other))
    };
    list.written_out_for_all(&PROBE.into(), is_identity).unwrap_or(list)
}

pub fn of_list(list: &List) -> Option<Vec<Polynomial>> {
    let operations: usize = list.entries().iter().map(|entry| entry.expression.0.len()).sum();
    if operations > MOST_OPERATIONS || !list.is_plain() || list.has_ranges() {
        return None;
    }
    list.entries().iter().map(|entry| of_expression(&entry.expression)).collect()
}

pub fn of_expression(expression: &Expression) -> Option<Polynomial> {
    let mut stack = Vec::<Polynomial>::new();
    let fuel = &mut Fuel::default();
    for operation in Some(&expression.0).filter(|all| all.len() <= MOST_OPERATIONS)? {
        let value = match operation {
            Operation::Push(value) => Polynomial::constant(value.clone()),
            Operation::Variable => Polynomial::line(1, 0),
            Operation::Apply(Function::Negate) => &Polynomial::ZERO - &stack.pop()?,
            Operation::Apply(function) => {
                Polynomial::constant(function.of(stack.pop()?.as_constant()?, fuel).ok()?)
            }
            Operation::Combine(operator) => {
                let right = stack.pop()?;
                combined(&stack.pop()?, *operator, &right, fuel)?
            }
        };
        let is_small = |term: &Rational| {
            arithmetic::check_size(term.numerator())
                .and(arithmetic::check_size(term.denominator().as_ibig()))
                .is_ok()
        };
        stack.push(Some(value).filter(|value| {
            value.degree() <= HIGHEST_DEGREE && value.coefficients().iter().all(is_small)
        })?);
    }
    stack.pop()
}

fn combined(
    left: &Polynomial,
    operator: Operator,
    right: &Polynomial,
    fuel: &mut Fuel,
) -> Option<Polynomial> {
    if let Some((left, right)) = left.as_constant().zip(right.as_constant()) {
        return operator.of(left, right, fuel).ok().map(Polynomial::constant);
    }
    let times = || {
        usize::try_from(arithmetic::whole(right.as_constant()?).ok()?)
            .ok()
            .filter(|&times| times <= HIGHEST_DEGREE / left.degree())
    };
    let one = Polynomial::constant(1);
    Some(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => {
            left.scaled(&arithmetic::divide(Rational::ONE, right.as_constant()?).ok()?)
        }
        Operator::Raise => (0..times()?).fold(one, |power, _| &power * left),
        Operator::Binomial => (0..times().filter(|_| left.is_whole())?).fold(one, |ways, taken| {
            (&ways * &(left - &Polynomial::constant(taken)))
                .scaled(&(Rational::ONE / Natural::from(taken + 1)))
        }),
    })
}
