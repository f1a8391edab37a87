//! A formula in n or m, as a mathematician writes it or as it is typed.

use super::ascii::superscript;
use crate::algorithm::family::fibonacci::{self, Sequence};
use crate::algorithm::family::{Polynomial, Ring};
use crate::algorithm::number::{common_denominator, magnitude};
use crate::algorithm::{Natural, Rational};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// With this letter for the variable of a plain polynomial.
    Printed(char),
    /// In n, with every `*` in place, and no index below n.
    Typed,
}

#[derive(Clone)]
struct Summand {
    coefficient: Rational,
    atom: Atom,
}

#[derive(Clone)]
enum Atom {
    Power(usize),
    /// `base` to the n + `offset`.
    Exponential {
        base: Natural,
        offset: usize,
    },
    /// A term of a sequence, at `multiple`·n + `offset`.
    Call {
        name: &'static str,
        multiple: usize,
        offset: i64,
    },
}

/// `16m² − m + 4`, `(fib(n + 2) − 1)/2` or `3⋅4ⁿ − 2ⁿ⁺¹`.
pub fn printed(value: &Polynomial, variable: char) -> String {
    written(value, Style::Printed(variable))
}

/// The same as a factor of a product: in brackets if it needs them.
pub fn factor(value: &Polynomial, variable: char) -> String {
    let terms = terms(value, Style::Printed(variable));
    let is_bare = |term: &Summand| term.coefficient.is_int() && term.coefficient > Rational::ZERO;
    let text = printed(value, variable);
    if terms.len() <= 1 && terms.iter().all(is_bare) { text } else { format!("({text})") }
}

/// `(n^2 - 2*n)/4`, which reads back as the same formula.
pub fn typed(value: &Polynomial) -> String {
    written(value, Style::Typed).replace('−', "-")
}

fn written(value: &Polynomial, style: Style) -> String {
    let terms = terms(value, style);
    let denominator = common_denominator(terms.iter().map(|term| &term.coefficient));
    let mut text = String::new();
    for Summand { coefficient, atom } in &terms {
        text += match (*coefficient < Rational::ZERO, text.is_empty()) {
            (false, true) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (true, false) => " − ",
        };
        text += &atom.times(&magnitude(&(coefficient * &denominator)), style);
    }
    match (terms.len(), denominator.is_one()) {
        (0, _) => "0".into(),
        (_, true) => text,
        (1, false) => format!("{text}/{denominator}"),
        (_, false) => format!("({text})/{denominator}"),
    }
}

impl Atom {
    fn times(&self, count: &Natural, style: Style) -> String {
        if let Self::Power(0) = self {
            return count.to_string();
        }
        let name = self.name(style);
        let sign = match (style, self) {
            (Style::Typed, _) => "*",
            (_, Self::Exponential { .. } | Self::Call { .. }) => "⋅",
            (_, Self::Power(_)) => "",
        };
        if count.is_one() { name } else { format!("{count}{sign}{name}") }
    }

    fn name(&self, style: Style) -> String {
        let raised = |exponent: String| match style {
            Style::Printed(_) => exponent.chars().filter_map(superscript).collect(),
            Style::Typed if exponent.contains('+') => format!("^({exponent})"),
            Style::Typed => format!("^{exponent}"),
        };
        let variable = if let Style::Printed(variable) = style { variable } else { 'n' };
        match self {
            Self::Power(1) => variable.into(),
            Self::Power(power) => format!("{variable}{}", raised(power.to_string())),
            Self::Exponential { base, offset: 0 } => format!("{base}{}", raised("n".into())),
            Self::Exponential { base, offset } => {
                format!("{base}{}", raised(format!("n+{offset}")))
            }
            Self::Call { name, multiple, offset } => {
                let index = Polynomial::line(*multiple, *offset);
                let style = if style == Style::Typed { style } else { Style::Printed('n') };
                format!("{name}({})", written(&index, style).replace(' ', ""))
            }
        }
    }
}

/// The largest first, and none that is 0.
fn terms(value: &Polynomial, style: Style) -> Vec<Summand> {
    let constant = Summand { coefficient: value.coefficient(0).clone(), atom: Atom::Power(0) };
    let powers = value.coefficients().iter().cloned().enumerate().skip(1).rev();
    let mut terms: Vec<Summand> = match value.ring() {
        Ring::Plain => powers
            .map(|(power, coefficient)| Summand { coefficient, atom: Atom::Power(power) })
            .collect(),
        Ring::Powers { base, .. } => {
            powers.map(|(power, own)| exponential(own, Natural::from(base).pow(power))).collect()
        }
        Ring::Fibonacci { .. } => {
            let sequences = fibonacci::sequences(value.coefficients()).into_iter().enumerate();
            let largest_first = sequences.skip(1).rev();
            largest_first.flat_map(|(multiple, own)| calls(own, multiple, style)).collect()
        }
    };
    terms.push(constant);
    terms.retain(|term| !term.coefficient.is_zero());
    terms
}

/// A coefficient that is a power of `base` goes into the exponent.
fn exponential(coefficient: Rational, base: Natural) -> Summand {
    let size = coefficient.numerator().clone().into_parts().1;
    let power = (!size.is_zero()).then(|| size.ilog(&base));
    let offset = power.filter(|&power| base.pow(power) == size).unwrap_or(0);
    Summand {
        coefficient: coefficient / base.pow(offset),
        atom: Atom::Exponential { base, offset },
    }
}

/// The shortest way to write `sequence` with two neighbouring Fibonacci numbers, or Lucas numbers.
fn calls(sequence: Sequence, multiple: usize, style: Style) -> [Summand; 2] {
    let Sequence { this, next } = &sequence;
    // 5·fib(N) = 2·lucas(N + 1) − lucas(N), and 5·fib(N + 1) = lucas(N + 1) + 2·lucas(N).
    let five = Natural::from(5_u8);
    let in_lucas =
        Sequence { this: (next + next - this) / &five, next: (this + this + next) / five };
    let in_fibonacci = Spelling::shortest("fib", sequence, style);
    let in_lucas = Spelling::shortest("lucas", in_lucas, style);
    let best = if in_lucas.length() < in_fibonacci.length() { in_lucas } else { in_fibonacci };
    let Spelling { name, offset, factors } = best;
    let term =
        |coefficient, offset| Summand { coefficient, atom: Atom::Call { name, multiple, offset } };
    [term(factors.next, offset + 1), term(factors.this, offset)]
}

/// `factors` of the terms of a sequence at N + `offset`, and at the next index.
#[derive(Clone)]
struct Spelling {
    name: &'static str,
    offset: i64,
    factors: Sequence,
}

impl Spelling {
    /// The factors shrink towards one offset, and grow on either side of it.
    fn shortest(name: &'static str, factors: Sequence, style: Style) -> Self {
        let mut best = Self { name, offset: 0, factors };
        for step in if style == Style::Typed { &[1][..] } else { &[1, -1] } {
            loop {
                let factors = best.factors.clone().moved(-step);
                let beside = Self { name, offset: best.offset + step, factors };
                if beside.length() >= best.length() {
                    break;
                }
                best = beside;
            }
        }
        best
    }

    /// The sum of the whole numbers that it is written with.
    fn length(&self) -> Natural {
        let Sequence { this, next } = &self.factors;
        let denominator = common_denominator([this, next]);
        magnitude(&(this * &denominator)) + magnitude(&(next * &denominator)) + denominator
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithm::family::Progression;
    use crate::algorithm::tests::seeded;
    use crate::notation::ascii;
    use crate::read;

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn a_written_formula_reads_back(kind in 0..4_u64, terms in prop::collection::vec(-40..40_i32, 1..6), denominator in 1..7_u8, n in 20..26_u64) {
            let class = Progression::ALL;
            let ring = match kind {
                0 => Ring::Plain,
                1 => Ring::Fibonacci { class },
                base => Ring::Powers { base, class },
            };
            let value = Polynomial::new(ring, terms.iter().map(|&term| Rational::from_parts(term.into(), denominator.into())).collect());
            // It is made whole and positive, so that it can be a coin.
            let lift = Natural::from(10_u8).pow(70);
            let wanted = magnitude(&(value.at(n) * Natural::from(denominator) + &lift));
            for text in [typed(&value), ascii::spell(&printed(&value, 'n'))] {
                let family = read::Family::read(&format!("1, 0*n + {denominator}*({text}) + 10^70")).unwrap();
                prop_assert_eq!(family.semigroup(n).unwrap().coins().largest().clone(), wanted.clone(), "{}", text);
            }
        }
    }
}
