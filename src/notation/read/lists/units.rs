//! Finds the words that are units: `50p`, `10 JPY`, `2.5kg`, `4-cent`.

use std::borrow::Cow;

use super::money;
use crate::notation::read::formulas::parser;
use crate::notation::read::tokens::{Kind, Spacing, Token};

/// These are units beside any number. Another word is one only if every number has it.
const MEASURES: &[&str] =
    &["kg", "g", "mg", "lb", "lbs", "oz", "m", "km", "cm", "mm", "ft", "ml", "L"];

/// These change a number, and so are no unit of it.
const NO_UNITS: &[&str] = &["squared", "cubed", "th", "to", "or", "mod", "times", "plus", "minus"];

fn is_number(token: &Token) -> bool {
    matches!(token.kind, Kind::Number(_))
}

/// Makes a [`Kind::Currency`] of each unit. `known` is one that the context gives.
pub fn marked<'a>(tokens: &'a [Token], known: Option<&str>) -> Cow<'a, [Token]> {
    if tokens.iter().all(|token| token.word().is_none()) {
        return tokens.into();
    }
    let tokens = &mut tokens.to_vec();
    join_dollar_signs(tokens);
    let shared = shared_word(tokens);
    let is_unit = |word: &str| {
        let is_word = |unit: &str| money::is_same_unit(unit, word);
        money::is_name(word)
            || MEASURES.contains(&word)
            || shared.as_deref().is_some_and(is_word)
            || known.is_some_and(is_word)
    };
    let mut marked: Vec<Token> = Vec::with_capacity(tokens.len());
    let mut rest = std::mem::take(tokens).into_iter().peekable();
    while let Some(mut token) = rest.next() {
        let next = rest.peek();
        let is_label = next.is_some_and(|next| next.kind == Kind::Equals);
        if let Some(word) = token.word().filter(|word| is_unit(word) && !is_label) {
            if matches!(&marked[..], [.., number, dash] if is_hyphen(number, dash, &token)) {
                marked.pop();
            }
            let may_lead = money::is_name(word) && !money::is_hundredth(word);
            if marked.last().is_some_and(is_number) || may_lead && next.is_some_and(is_number) {
                token.kind = Kind::Currency(word.into());
            }
        }
        marked.push(token);
    }
    if let [.., Token { kind: Kind::Currency(_), .. }, noun] = &marked[..]
        && noun.is_one_of(&["coins", "stamps", "notes", "weights", "plates"])
    {
        marked.pop();
    }
    marked.into()
}

/// `US$` is one sign.
fn join_dollar_signs(tokens: &mut Vec<Token>) {
    tokens.dedup_by(|sign, word| {
        let is_prefix = word.word().is_some_and(|word| {
            word.len() <= 2 && word.bytes().all(|byte| byte.is_ascii_uppercase())
        });
        let is_one_sign =
            is_prefix && sign.spacing == Spacing::None && matches!(sign.kind, Kind::Currency(_));
        if is_one_sign {
            word.kind = Kind::Currency(format!("{}{}", word.text, sign.text));
        }
        is_one_sign
    });
}

fn is_hyphen(number: &Token, dash: &Token, word: &Token) -> bool {
    is_number(number) && dash.kind == Kind::Minus && dash.spacing.max(word.spacing) == Spacing::None
}

/// The word that follows each of two or more numbers. One letter is more likely a variable.
fn shared_word(tokens: &[Token]) -> Option<String> {
    let word_after = |index: usize| match &tokens[index..] {
        [number, dash, word, ..] if is_hyphen(number, dash, word) => Some(word),
        [_, word, ..] => Some(word),
        _ => None,
    };
    let numbers = (0..tokens.len()).filter(|&index| is_number(&tokens[index]));
    let followers: Vec<&Token> = numbers.map(word_after).collect::<Option<_>>()?;
    let [first, _, ..] = followers[..] else { return None };
    let word = first.word().filter(|word| word.chars().count() > 1 && !word.starts_with('\\'))?;
    let is_shared = |token: &&Token| token.word().is_some_and(|own| money::is_same_unit(own, word));
    let has_other_use = parser::knows(first) || first.is_one_of(NO_UNITS);
    (followers.iter().all(is_shared) && !has_other_use).then(|| word.into())
}
