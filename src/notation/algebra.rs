//! Families and their classes, as a mathematician writes them.

use super::ascii::superscript;
use super::formula;
use super::phrases::{joined, subscript};
use crate::algorithm::family::{
    Class, Growth, Piece, Polynomial, PolynomialRule, Progression, Ring,
};

/// The words for the formulas of one class. Polynomials are in m, and all else is in n.
#[derive(Clone, Copy)]
pub struct Words {
    class: Progression,
    /// The least m.
    first: u64,
    variable: char,
}

impl Words {
    /// For a single member, whose counts are constants.
    pub const CONSTANTS: Self = Self { class: Progression::ALL, first: 0, variable: 'n' };

    pub fn of(class: &Class) -> Self {
        let is_plain = class.generators.iter().all(|generator| generator.ring() == Ring::Plain);
        let variable = if is_plain && class.progression.period > 1 { 'm' } else { 'n' };
        Self { class: class.progression, first: class.first(), variable }
    }

    /// `n = 4m + 2`, or `n ≡ 2 (mod 6)`. There is none for all n.
    pub fn class(self) -> Option<String> {
        let Progression { period, residue } = self.class;
        match self.variable {
            'm' => Some(format!("n = {}", self.formula(&Polynomial::line(period, residue)))),
            _ => congruence(self.class),
        }
    }

    /// `m ≥ 3`, or `n ≥ 14`.
    pub fn range(self) -> String {
        self.range_from(self.first)
    }

    pub fn range_from(self, m: u64) -> String {
        let m = m.max(self.first);
        format!("{} ≥ {}", self.variable, if self.variable == 'm' { m } else { self.class.at(m) })
    }

    pub fn formula(self, value: &Polynomial) -> String {
        formula::printed(value, self.variable)
    }

    pub fn factor(self, value: &Polynomial) -> String {
        formula::factor(value, self.variable)
    }

    /// What stands before a coin's name. There is nothing for one coin.
    pub fn multiplier(self, count: &Polynomial) -> Option<String> {
        (*count != Polynomial::constant(1)).then(|| self.factor(count))
    }

    /// `(4m + 3)s₁ + 4s₂`.
    pub fn payment(self, counts: &[Polynomial]) -> String {
        let term = |(index, count): (usize, &Polynomial)| {
            let multiplier = self.multiplier(count).unwrap_or_default();
            let sign = if count.is_constant() || multiplier.starts_with('(') { "" } else { "⋅" };
            format!("{multiplier}{sign}s{}", subscript(index))
        };
        let terms: Vec<String> =
            (1..).zip(counts).filter(|(_, count)| !count.is_zero()).map(term).collect();
        if terms.is_empty() { "0".into() } else { joined(terms, " + ") }
    }

    /// What `rule` does to the number of coins. More or fewer is said only if it holds throughout.
    pub fn change(self, rule: &PolynomialRule) -> String {
        let gain = rule.gain();
        let holds = |value: &Polynomial| value.is_plainly_nonnegative_from(self.first);
        if gain.is_zero() {
            "takes as many".into()
        } else if holds(&gain) {
            format!("takes ${}$ more", self.formula(&gain))
        } else if holds(&-&gain) {
            format!("saves ${}$", self.formula(&-&gain))
        } else {
            format!("changes the count by ${}$", self.formula(&gain))
        }
    }
}

/// `n ≡ 2 (mod 6)`. There is none for all n.
fn congruence(class: Progression) -> Option<String> {
    (class.period > 1).then(|| format!("n ≡ {} (mod {})", class.residue, class.period))
}

/// `$F = (n² − 2)/2$ for $n ≡ 0 (mod 2)$, $n ≥ 2$`.
pub fn equation(letter: char, piece: &Piece) -> String {
    let class = congruence(piece.class).map_or(String::new(), |class| format!("${class}$, "));
    let formula = formula::printed(&piece.formula, 'n');
    format!("${letter} = {formula}$ for {class}$n ≥ {}$", piece.from)
}

/// `1, n, n + 1, …, n + 30`. Two formulas before the dots show their step.
pub fn generators(all: &[Polynomial]) -> String {
    let printed = |value: &Polynomial| formula::printed(value, 'n');
    let run = |run: &[Polynomial]| match run {
        [first, second, _, _, _, .., last] => {
            format!("{}, {}, …, {}", printed(first), printed(second), printed(last))
        }
        _ => joined(run.iter().map(printed), ", "),
    };
    joined(all.chunk_by(|one, next| *one == next.less_one()).map(run), ", ")
}

/// `the set ${n, n + 1, …, 2n − 1}$`. Without a formula for its end, its length is given.
pub fn growing(growth: &Growth) -> String {
    let printed = |value: &Polynomial| formula::printed(value, 'n');
    let to_show_the_pace =
        2 + usize::from(!growth.terms.ratio.is_one()) + usize::from(growth.has_fixed_coin);
    let first = joined(growth.coins().take(to_show_the_pace).map(|coin| printed(&coin)), ", ");
    match &growth.last {
        Some(last) => format!("the set ${{{first}, …, {}}}$", printed(last)),
        None => {
            let count = &growth.steps + &Polynomial::constant(1 + u8::from(growth.has_fixed_coin));
            format!("the set of the first ${}$ of the numbers ${first}, …$", printed(&count))
        }
    }
}

/// A typed family with its powers raised, if it is nothing but plain arithmetic in n.
pub fn typeset(typed: &str) -> Option<String> {
    let typed = typed.trim_matches(['{', '}', '[', ']', '<', '>']);
    let is_plain = typed.chars().all(|sign| sign.is_ascii_digit() || "n+-*/^(), .".contains(sign));
    let dotted = typed.replace("...", "…");
    if !is_plain || !typed.contains(',') || typed.contains("**") || dotted.contains('.') {
        return None;
    }
    let mut parts = dotted.split('^').peekable();
    let mut text = parts.next()?.to_owned();
    while let Some(part) = parts.next() {
        let (exponent, rest) = match part.strip_prefix('(') {
            Some(inside) => inside.split_once(')')?,
            None if part.starts_with('n') => part.split_at(1),
            None => {
                part.split_at(part.find(|sign: char| !sign.is_ascii_digit()).unwrap_or(part.len()))
            }
        };
        // An exponent that is missing, or is itself raised, has no such form.
        if exponent.is_empty() || rest.trim().is_empty() && parts.peek().is_some() {
            return None;
        }
        let signs = exponent.chars().filter(|&sign| sign != ' ');
        text += &signs.map(superscript).collect::<Option<String>>()?;
        text += rest;
    }
    Some(joined(text.split(',').map(str::trim), ", ").replace('*', "⋅").replace('-', "−"))
}

/// The same, or else the family as it was typed.
pub fn name(typed: &str) -> String {
    typeset(typed).unwrap_or(typed.into())
}
