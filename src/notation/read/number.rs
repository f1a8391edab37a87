//! One written number: `28`, `10_000`, `10{,}000`, `3.0` or `2.5e6`.

use super::characters::Characters;
use super::error::Problem;
use crate::notation::echo;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number {
    pub value: i128,
    /// How many digits it was written with before any point, leading zeros included.
    pub length: usize,
}

/// Takes a number that starts with a digit, or with a point and a digit.
pub fn take(text: &mut Characters) -> Result<Number, Problem> {
    let start = text.position;
    let digits = |text: &mut Characters| text.take_while(|character| character.is_ascii_digit());
    let mut whole = digits(text);
    while let ['_', '0'..='9', ..] | ['{', ',', '}', '0'..='9', ..] = text.ahead() {
        text.take_while(|character| !character.is_ascii_digit());
        let group = digits(text);
        if group.len() != 3 {
            return Err(Problem::Thousands);
        }
        whole += &group;
    }
    let mut fraction = String::new();
    if let ['.', '0'..='9', ..] = text.ahead() {
        text.take();
        fraction = digits(text);
    }
    let mut exponent = 0;
    if let ['e' | 'E', '0'..='9', ..] | ['e' | 'E', '+' | '-', '0'..='9', ..] = text.ahead() {
        text.take();
        let sign = text.take_while(|character| matches!(character, '+' | '-'));
        exponent = i64::from((sign + &digits(text)).parse::<i32>().or(Err(Problem::Overflow))?);
    } else if fraction == "000" || matches!(text.ahead(), ['\'', '0'..='9', ..]) {
        return Err(Problem::Thousands);
    }

    let length = whole.len();
    let all = whole + &fraction;
    let significant = all.trim_end_matches('0');
    let zeros = exponent - fraction.len() as i64 + (all.len() - significant.len()) as i64;
    let value = if significant.is_empty() {
        0
    } else {
        let zeros =
            u32::try_from(zeros).map_err(|_| Problem::NotWhole(echo(&text.text_from(start))))?;
        let significant: i128 = significant.parse().or(Err(Problem::Overflow))?;
        let scaled = 10_i128.checked_pow(zeros).and_then(|scale| scale.checked_mul(significant));
        scaled.ok_or(Problem::Overflow)?
    };
    Ok(Number { value, length })
}
