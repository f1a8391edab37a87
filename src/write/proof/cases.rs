//! The large members, class by class.

use std::io;

use crate::algorithm::family::{
    Claim, Class, Formulas, Polynomial, Shifts, Sides, Staircase, Theorem,
};
use crate::notation::algebra::Words;
use crate::notation::phrases::{joined, subscript};
use crate::write::page::Page;
use crate::write::render::ProseKind;

/// What the lemma on narrow sets says of this family, if it is used.
pub fn write_bound(page: &mut Page<'_>, theorem: &Theorem) -> io::Result<()> {
    if !theorem.uses_narrowness() {
        return Ok(());
    }
    let Some(Shifts { deficits, step, bound, is_sharpened, .. }) = theorem.shape.shifts() else {
        return Ok(());
    };
    let deficits = joined(deficits.iter().map(|deficit| deficit / step), ", ");
    let excess = match is_sharpened {
        true => format!("Tabulating $P$ gives $E = {bound}$"),
        false => format!("The lemma's bound gives $E ≤ {bound}$"),
    };
    let sentences =
        format!("In every member $g = {step}$, and the deficits are ${deficits}$. {excess}.");
    page.section("The shape.", &sentences)
}

pub fn write(page: &mut Page<'_>, classes: &[Class], formulas: &Formulas) -> io::Result<()> {
    for class in classes {
        let words = Words::of(class);
        let lead = match words.class() {
            Some(name) => format!("Case ${name}$, with ${}$.", words.range()),
            None => format!("Case ${}$.", words.range()),
        };
        let generator = |index: usize| words.formula(&class.generators[index]);
        let minimal =
            if formulas.is_reduced { " All are minimal, since $2s₁ > sₜ$." } else { "" };
        let sentences = match &class.reason {
            Claim::Fraction(index) => {
                format!("The generator ${}$ is not whole.", generator(*index))
            }
            Claim::NotPositive => format!("The generator ${}$ is not positive.", generator(0)),
            Claim::CommonDivisor(divisor) => {
                format!("Every generator is a multiple of ${}$.", words.formula(divisor))
            }
            Claim::MissedEnd => {
                "The number of steps is not whole, so the dots miss their end.".into()
            }
            Claim::Offsets => format!(
                "Here $a = {}$ and $g = {}$ are whole, positive and coprime.{minimal} So the set is greedy, by the lemma on greedy offsets.",
                generator(0),
                words.formula(&(&class.generators[1] - &class.generators[0]))
            ),
            Claim::Narrow => format!(
                "The smallest generator is $s₁ = {}$.{minimal} It is above $E$, so the set is greedy, by the lemma on narrow sets.",
                generator(0)
            ),
            Claim::Rules(_) => {
                let coin = |index| format!("$s{} = {}$", subscript(index + 1), generator(index));
                let coins = joined((0..class.generators.len()).map(coin), ", ");
                format!("Here {coins}.{minimal} The exchanges are:")
            }
        };
        page.section(&lead, &sentences)?;
        if let Some(staircase) = class.staircase() {
            write_staircase(page, staircase, class.generators.len(), words)?;
        }
    }
    Ok(())
}

fn write_staircase(
    page: &mut Page<'_>,
    staircase: &Staircase,
    coins: usize,
    words: Words,
) -> io::Result<()> {
    for (number, rule) in (1..).zip(&staircase.rules) {
        let exchange = format!("{} → {}", words.payment(&rule.give), words.payment(&rule.get));
        let change = words.change(rule);
        page.prose(ProseKind::Indented, &format!("({number}) ${exchange}$, which {change}."))?;
    }
    let is_sparse = staircase.boxes.iter().flatten().any(is_only_zero);
    let rest = if is_sparse { ", in which a count that is not named is 0" } else { "" };
    page.prose(ProseKind::Line, &format!("Their staircase is made of these boxes{rest}:"))?;
    for (number, sides) in (1..).zip(&staircase.boxes) {
        page.prose(ProseKind::Indented, &format!("[{number}] {}.", position(sides, words)))?;
    }
    let count = joined(staircase.boxes.iter().map(|sides| cells(sides, words)), " + ");
    let last = subscript(coins);
    let verdict = match staircase.witness {
        Some(place) => format!(
            "Exchange ({}) takes more coins, and its right side contains no left side. So the set is not greedy.",
            place + 1
        ),
        None => "No exchange takes more coins. So the set is greedy.".into(),
    };
    let frobenius = staircase.summit.as_ref().map_or(String::new(), |summit| {
        format!(
            " For ${}$ the top corner of box [{}] is worth most, so $F = {}$.",
            words.range_from(summit.start),
            summit.place + 1,
            words.formula(&summit.value)
        )
    });
    let failure = staircase.first_failure.as_ref().map_or(String::new(), |least| {
        format!(
            " For ${}$, (b) holds of exchange ({}), and none of less worth takes more coins, so $k = {}$.",
            words.range_from(least.start),
            least.place + 1,
            words.formula(&least.value)
        )
    });
    let sentences =
        format!("They hold ${count} = s{last}$ payments. {verdict}{failure}{frobenius}");
    page.prose(ProseKind::Line, &sentences)
}

fn is_only_zero(side: &std::ops::Range<Polynomial>) -> bool {
    side.start.is_zero() && side.end.less_one().is_zero()
}

/// `0 ≤ a₁ < m + 1, a₂ = 3`.
fn position(sides: &Sides, words: Words) -> String {
    let named = (1..).zip(sides).filter(|(_, side)| !is_only_zero(side)).map(|(index, side)| {
        let count = format!("a{}", subscript(index));
        let start = words.formula(&side.start);
        match side.end.less_one() == side.start {
            true => format!("${count} = {start}$"),
            false => format!("${start} ≤ {count} < {}$", words.formula(&side.end)),
        }
    });
    let named: Vec<String> = named.collect();
    if named.is_empty() { "The empty payment".into() } else { joined(named, ", ") }
}

fn cells(sides: &Sides, words: Words) -> String {
    let lengths = sides.iter().filter_map(|side| words.multiplier(&(&side.end - &side.start)));
    let lengths: Vec<String> = lengths.collect();
    if lengths.is_empty() { "1".into() } else { joined(lengths, "⋅") }
}
