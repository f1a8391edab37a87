//! The proof of a family's theorem, class by class, to be checked by hand.

use std::io::{self, Write};

use super::cell::Cell;
use super::format::Format;
use super::latex;
use super::page::Page;
use super::sheet::{self, Column};
use crate::algorithm::family::{Class, Members, Polynomial, PolynomialRule, Reason, Theorem};
use crate::algorithm::{Budget, NumericalSemigroup};
use crate::notation::algebra::{exchange, factor, polynomial};
use crate::notation::phrases::{joined, subscript};
use crate::notation::{ascii, statement};

const TEXT_WIDTH: usize = 80;
const METHOD: &str = "Write the coins as $s₁ < … < sₜ$. An exchange replaces some coins by others of the same worth, and gets more of the largest coin whose number it changes. \
Repeated exchanges come to an end. If the gcd is 1, each residue modulo $sₜ$ has one greedy payment without $sₜ$, and no exchange applies to it. \
So if only $sₜ$ payments without $sₜ$ contain no left side of a list of exchanges, those are the greedy ones, and the list turns any payment into the greedy one. \
The set is then greedy if no exchange takes more coins. It is not if one does, and its right side contains no left side. \
Below, every equality is an identity in $m$. Every inequality holds in the stated range $m ≥ m₀$, because the difference has no negative coefficient in $m − m₀$.";

/// Writes paragraphs, in which formulas stand between dollar signs, as text or LaTeX.
pub struct Pen<'a> {
    pub out: &'a mut dyn Write,
    pub format: Format,
}

impl Pen<'_> {
    pub fn paragraph(&mut self, lead: &str, sentences: &str) -> io::Result<()> {
        match self.format {
            Format::Latex => writeln!(
                self.out,
                "\\medskip\\noindent{{\\raggedright\\textbf{{{}}} {}\\par}}",
                latex::prose(lead),
                latex::prose(sentences)
            ),
            _ => self.wrapped(format!("{lead} {sentences}").trim(), ""),
        }
    }

    /// A line that goes on with the paragraph before it.
    fn line(&mut self, is_indented: bool, sentences: &str) -> io::Result<()> {
        let indent = if is_indented { "\\leftskip=3em\\parindent=-1.5em " } else { "\\noindent " };
        match self.format {
            Format::Latex => {
                writeln!(self.out, "{{\\raggedright{indent}{}\\par}}", latex::prose(sentences))
            }
            _ => self.wrapped(sentences, if is_indented { "    " } else { "" }),
        }
    }

    fn wrapped(&mut self, sentences: &str, indent: &str) -> io::Result<()> {
        let further = indent.repeat(2);
        let options = textwrap::Options::new(TEXT_WIDTH)
            .initial_indent(indent)
            .subsequent_indent(&further)
            .break_words(false);
        let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation);
        writeln!(
            self.out,
            "{}",
            textwrap::fill(&ascii::spell(&statement::plain(sentences)), options)
        )
    }

    pub fn section(&mut self, lead: &str, sentences: &str) -> io::Result<()> {
        writeln!(self.out)?;
        self.paragraph(lead, sentences)
    }
}

pub fn write(
    pen: &mut Pen<'_>,
    family: &dyn Members,
    theorem: &Theorem,
    budget: &Budget,
) -> io::Result<()> {
    pen.section("Proof.", METHOD)?;
    if theorem.classes.iter().any(|class| matches!(class.reason, Reason::Rules { .. })) {
        let pairs = theorem
            .common
            .factors
            .iter()
            .zip(&theorem.formulas.generators)
            .filter(|(own, _)| !own.is_zero());
        let terms = pairs
            .map(|(own, generator)| format!("{}⋅{}", factor(own, 'n'), factor(generator, 'n')));
        let bound = polynomial(&theorem.common.sum, 'n');
        let consequence = match bound.as_str() {
            "1" => "the gcd is 1 wherever the generators are whole".into(),
            _ => format!(
                "the gcd divides ${bound}$. Modulo the prime factors of that number, the generators are never all 0 in a case that lists exchanges"
            ),
        };
        pen.section(
            "The gcd.",
            &format!("Since ${} = {bound}$, {consequence}.", joined(terms, " + ")),
        )?;
    }
    for class in &theorem.classes {
        write_class(pen, class, theorem.formulas.is_reduced)?;
    }
    if theorem.small.is_empty() {
        return pen.section("", "These cases cover every $n ≥ 1$, which ends the proof.");
    }
    pen.section("Small values.", "The remaining members are decided one by one, which ends the proof. Where one is not greedy, its smallest counterexample is given.")?;
    writeln!(pen.out, "{}", if pen.format == Format::Latex { "\\nobreak\\smallskip" } else { "" })?;
    let columns = [
        Column::SHOWN.formula("n"),
        Column::SHOWN.words("generators").left(),
        Column::SHOWN.words("greedy").left(),
        Column::SHOWN.words("fails at"),
    ];
    sheet::write(Page::new(pen.out, pen.format), columns, |sheet| {
        theorem.small.iter().try_for_each(|&(n, finding)| {
            let coins = family.member(n).map_err(io::Error::other)?;
            let first = coins
                .clone()
                .map(|coins| NumericalSemigroup::new(coins).first_failure(budget))
                .transpose()
                .map_err(io::Error::other)?;
            sheet.row([
                n.into(),
                coins.as_ref().map_or("not a valid set".into(), Cell::from),
                finding.is_greedy().into(),
                first.flatten().into(),
            ])
        })
    })
}

fn write_class(pen: &mut Pen<'_>, class: &Class, is_reduced: bool) -> io::Result<()> {
    let in_m = |value: &Polynomial| polynomial(value, 'm');
    let least = class.start.max(u64::from(class.progression.residue == 0));
    let lead = format!("Case $n = {}$, with $m ≥ {least}$.", in_m(&class.progression.n()));
    let (rules, boxes, witness) = match &class.reason {
        Reason::Fraction(index) => {
            return pen.section(
                &lead,
                &format!("The generator ${}$ is not whole.", in_m(&class.generators[*index])),
            );
        }
        Reason::NotPositive => {
            return pen.section(
                &lead,
                &format!("The generator ${}$ is not positive.", in_m(&class.generators[0])),
            );
        }
        Reason::CommonDivisor(divisor) => {
            return pen
                .section(&lead, &format!("Every generator is a multiple of ${}$.", in_m(divisor)));
        }
        Reason::Rules { rules, boxes, witness } => (rules, boxes, witness),
    };
    let coins = (1..)
        .zip(&class.generators)
        .map(|(index, generator)| format!("$s{} = {}$", subscript(index), in_m(generator)));
    let minimal = if is_reduced { " All are minimal, since $2s₁ > sₜ$." } else { "" };
    pen.section(&lead, &format!("Here {}.{minimal} The exchanges are:", joined(coins, ", ")))?;
    for (number, rule) in (1..).zip(rules) {
        pen.line(true, &format!("({number}) ${}$, {}.", exchange(rule), change(rule)))?;
    }
    let product = |sides: &Vec<Polynomial>| {
        let factors: Vec<String> =
            sides.iter().map(|side| factor(side, 'm')).filter(|side| side != "1").collect();
        if factors.is_empty() { "1".into() } else { factors.join("⋅") }
    };
    let last = subscript(class.generators.len());
    let count = joined(boxes.iter().map(product), " + ");
    let conclusion = match witness {
        Some(place) => format!(
            "Exchange ({}) takes more coins, and its right side contains no left side. So the set is not greedy.",
            place + 1
        ),
        None => "No exchange takes more coins. So the set is greedy.".into(),
    };
    pen.line(
        false,
        &format!("They leave ${count} = s{last}$ payments without $s{last}$. {conclusion}"),
    )
}

fn change(rule: &PolynomialRule) -> String {
    let [given, got] = rule.costs();
    match given.cmp(&got) {
        std::cmp::Ordering::Less => {
            format!("which takes ${}$ more", polynomial(&(&got - &given), 'm'))
        }
        std::cmp::Ordering::Equal => "which takes as many".into(),
        std::cmp::Ordering::Greater => {
            format!("which saves ${}$", polynomial(&(&given - &got), 'm'))
        }
    }
}
