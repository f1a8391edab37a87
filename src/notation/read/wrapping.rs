//! Takes off what surrounds a list: prompts, labels, constructor calls and brackets.

use super::error::{Problem, ReadError};
use super::parser::{self, MAX_DEPTH};
use super::tokens::{Bracket, Kind, Token};

/// Calls in GAP, Sage, Mathematica, Python and R whose arguments are generators.
const CONSTRUCTORS: &[&str] = &[
    "NumericalSemigroup",
    "NumericalSemigroupByGenerators",
    "NumericalSemigroupByMinimalGenerators",
    "numerical_semigroup",
    "NumericalMonoid",
    "FrobeniusNumber",
    "frobenius",
    "frobenius_number",
    "Set",
    "frozenset",
    "List",
    "tuple",
    "vector",
    "array",
    "np.array",
    "c",
];

/// Calls that make one set from another, and so are no mere wrapping.
pub const OPERATIONS: [&str; 3] = ["quotient", "duplication", "shift"];
/// Words that may introduce a list.
const INTRODUCTIONS: &[&str] = &[
    "let",
    "the",
    "set",
    "numerical",
    "semigroup",
    "monoid",
    "generated",
    "by",
    "generators",
    "minimalgenerators",
    "coins",
];

const PROMPTS: &[&str] = &["gap", "brk", "julia", "magma", "gp"];

/// A word that holds one of these names some other list than the generators.
const OTHER_LISTS: &[&str] =
    &["gaps", "holes", "elements", "apery", "apéry", "pseudo", "factorizations"];

/// Labels of things that are not generators.
const OTHER_LABELS: &[&str] = &["ap", "pf", "k"];

pub struct Unwrapped<'a> {
    pub tokens: &'a [Token],
    /// The brackets that stood directly around the list.
    pub brackets: Option<Bracket>,
}

pub fn unwrap(tokens: &[Token]) -> Result<Unwrapped<'_>, ReadError> {
    refuse_other_lists(tokens)?;
    let mut list = Unwrapped { tokens: without_prompt(trimmed(tokens)), brackets: None };
    for _ in 0..=MAX_DEPTH {
        let tokens = trimmed(list.tokens);
        let label = label_length(tokens)?;
        list.tokens = match tokens {
            _ if label > 0 => &tokens[label..],
            [first, inside @ .., _] if is_one_group(tokens)? => {
                list.brackets = if let Kind::Open(kind) = first.kind { Some(kind) } else { None };
                inside
            }
            [new, _, open, close, rest @ ..]
                if new.is_one_of(&["new"])
                    && open.kind == Kind::Open(Bracket::Square)
                    && close.kind == Kind::Close(Bracket::Square) =>
            {
                rest
            }
            [word, rest @ ..] if word.is_one_of(INTRODUCTIONS) => rest,
            [name, call @ ..] if is_call(name, call)? && !name.is_one_of(&OPERATIONS) => {
                if !name.is_one_of(CONSTRUCTORS) {
                    return Err(Problem::NotGenerators(name.echo()).at(name.span));
                }
                call
            }
            _ => return Ok(Unwrapped { tokens, ..list }),
        };
    }
    Err(Problem::TooDeep.into())
}

fn refuse_other_lists(tokens: &[Token]) -> Result<(), ReadError> {
    for token in tokens {
        let word = token.word().unwrap_or_default().to_lowercase();
        if token.kind == Kind::Arrow {
            return Err(Problem::Endless.at(token.span));
        } else if OTHER_LISTS.iter().any(|other| word.contains(other)) {
            return Err(Problem::NotGenerators(token.echo()).at(token.span));
        }
    }
    Ok(())
}

fn trimmed(tokens: &[Token]) -> &[Token] {
    let is_content = |token: &Token| !token.kind.is_separator() && token.kind != Kind::FullStop;
    let end = tokens.iter().rposition(is_content).map_or(0, |last| last + 1);
    let start = tokens[..end].iter().take_while(|token| token.kind.is_separator()).count();
    &tokens[start..end]
}

/// Without `gap>`, `>>>` or `In[1]:=`.
fn without_prompt(tokens: &[Token]) -> &[Token] {
    let is_chevron = |token: &Token| token.kind == Kind::Close(Bracket::Angle);
    match tokens {
        [name, chevron, rest @ ..] if name.is_one_of(PROMPTS) && is_chevron(chevron) => rest,
        [name, _, _, _, equals, rest @ ..]
            if name.is_one_of(&["in", "out"]) && equals.kind == Kind::Equals =>
        {
            rest
        }
        _ => &tokens[tokens.iter().take_while(|token| is_chevron(token)).count()..],
    }
}

/// How many tokens a leading label takes, such as `S_1 =`, `sage:` or `S(n) =`. It is 0 for none.
pub fn label_length(tokens: &[Token]) -> Result<usize, ReadError> {
    let (words, rest) = tokens.split_at(tokens.iter().map_while(Token::word).count());
    let Some(name) = words.last() else { return Ok(0) };
    let argument = &rest[..group_length(rest)?];
    if rest.get(argument.len()).is_none_or(|token| token.kind != Kind::Equals) {
        return Ok(0);
    }
    // G(S) and the like are made from a semigroup, while S(n) names a family.
    let names_generators = match argument {
        [] => !name.is_one_of(OTHER_LABELS),
        [_, variable, _] if variable.is_one_of(&["n"]) => true,
        _ => name.is_one_of(&["msg", "gens", "generators", "minimalgenerators"]),
    };
    if names_generators {
        Ok(words.len() + argument.len() + 1)
    } else {
        Err(Problem::NotGenerators(name.echo()).at(name.span))
    }
}

fn is_call(name: &Token, rest: &[Token]) -> Result<bool, ReadError> {
    Ok(name.word().is_some() && !parser::knows(name) && is_one_group(rest)?)
}

fn is_one_group(tokens: &[Token]) -> Result<bool, ReadError> {
    Ok(!tokens.is_empty() && group_length(tokens)? == tokens.len())
}

/// How many tokens a leading pair of brackets takes, with all that is inside. It is 0 for none.
pub fn group_length(tokens: &[Token]) -> Result<usize, ReadError> {
    let mut open: Vec<&Token> = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open(_) if open.len() == MAX_DEPTH => return Err(Problem::TooDeep.at(token.span)),
            Kind::Open(_) => open.push(token),
            _ if index == 0 => break,
            Kind::Close(bracket) if open.pop().is_none_or(|o| o.kind != Kind::Open(bracket)) => {
                return Err(Problem::Unbalanced.at(token.span));
            }
            _ if open.is_empty() => return Ok(index + 1),
            _ => {}
        }
    }
    open.last().map_or(Ok(0), |unclosed| Err(Problem::Unbalanced.at(unclosed.span)))
}
