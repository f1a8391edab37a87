//! Polynomials and families, as a mathematician writes them.

use super::phrases::{joined, subscript};
use crate::algorithm::family::{Polynomial, PolynomialRule};
use crate::algorithm::{Integer, Natural};

fn raised(digit: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize)
}

/// `16m² − m + 4`, or `(n² + n)/2`.
pub fn polynomial(polynomial: &Polynomial, variable: char) -> String {
    let denominator = polynomial.denominator();
    let mut text = String::new();
    for (power, coefficient) in polynomial
        .coefficients()
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, coefficient)| !coefficient.is_zero())
    {
        let whole = (coefficient * &denominator).trunc();
        text += match (whole < Integer::ZERO, text.is_empty()) {
            (false, true) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (true, false) => " − ",
        };
        let size: Natural = whole.into_parts().1;
        text.extend((power == 0 || !size.is_one()).then(|| size.to_string()));
        text.extend((power > 0).then_some(variable));
        text.extend(power.to_string().chars().filter_map(raised).filter(|_| power > 1));
    }
    match denominator.is_one() {
        _ if text.is_empty() => "0".into(),
        true => text,
        false if text.contains(' ') => format!("({text})/{denominator}"),
        false => format!("{text}/{denominator}"),
    }
}

/// The same as a factor of a product: in brackets if it needs them.
pub fn factor(value: &Polynomial, variable: char) -> String {
    let text = polynomial(value, variable);
    if text.contains([' ', '/', '−']) { format!("({text})") } else { text }
}

/// What stands before a coin's name: nothing for one coin.
pub fn multiplier(count: &Polynomial) -> String {
    Some(factor(count, 'm')).filter(|text| text != "1").unwrap_or_default()
}

/// `(4m + 3)s₁ + 4s₂ → (4m + 3)s₃`.
pub fn exchange(rule: &PolynomialRule) -> String {
    let side = |counts: &[Polynomial]| {
        let terms =
            (1..).zip(counts).filter(|(_, count)| !count.is_zero()).map(|(index, count)| {
                let count = multiplier(count);
                format!(
                    "{count}{}s{}",
                    if count.ends_with('m') { " " } else { "" },
                    subscript(index)
                )
            });
        joined(terms, " + ")
    };
    format!("{} → {}", side(&rule.give), side(&rule.get))
}

/// A typed family with its powers raised, if it is nothing but plain arithmetic in n.
pub fn typeset(typed: &str) -> Option<String> {
    let typed = typed.trim_matches(['{', '}', '[', ']', '<', '>']);
    let is_plain = typed.chars().all(|sign| sign.is_ascii_digit() || "n+-*/^(), ".contains(sign));
    let mut parts = typed.split('^').peekable();
    let mut text = parts
        .next()
        .filter(|_| is_plain && typed.contains(',') && !typed.contains("**"))?
        .to_owned();
    while let Some(part) = parts.next() {
        let rest = part.trim_start_matches(|sign: char| sign.is_ascii_digit());
        // An exponent that is no number, or is itself raised, has no such form.
        if rest == part || rest.is_empty() && parts.peek().is_some() {
            return None;
        }
        text.extend(part.chars().map_while(raised).chain(rest.chars()));
    }
    Some(joined(text.split(',').map(str::trim), ", ").replace('*', "⋅").replace('-', "−"))
}

/// The same, or else the family as it was typed.
pub fn name(typed: &str) -> String {
    typeset(typed).unwrap_or(typed.into())
}
