//! A theorem about a family, or what was observed of it.

use std::io;

use super::cell::{Cell, named};
use super::field::Fields;
use super::format::Format;
use super::page::Page;
use super::proof::{self, GroundsOf};
use super::render::{PrintArea, ProseKind, json};
use crate::algorithm::family::{Finding, Piece, Study, Theorem};
use crate::notation::phrases::counted;
use crate::notation::statement::{self, Statement};
use crate::notation::{algebra, ascii, formula, printable};
use crate::read::Family;

/// More formulas for one quantity than this are printed only with the proof.
const FEW_FORMULAS: usize = 24;

/// LaTeX always has the proof, and text only if it is asked for.
pub fn write(
    mut page: Page<'_>,
    family: &Family,
    study: &Study,
    has_proof: bool,
    grounds: GroundsOf<'_>,
) -> io::Result<()> {
    page.set = None;
    page.unit = None;
    match page.format {
        Format::Json => return write_object(page, family, study),
        Format::Csv => return write_rows(page, study),
        Format::Text | Format::Latex => {}
    }
    let statement = Statement::of(study);
    let Study::Proved(theorem) = study else {
        let name = printable(family.text()).replace('$', "");
        let name = algebra::typeset(&name).map_or(name, |set| format!("${{{set}}}$"));
        let sentences = format!("The family is {name}. {}", statement.whole());
        return page.prose(ProseKind::Paragraph { lead: "Observed, not proved." }, &sentences);
    };
    let has_proof = has_proof || page.format == Format::Latex;
    let conclusion = statement.conclusion.join(" ");
    let sentences = format!("Take {}. {conclusion}", subject(family, theorem));
    page.prose(ProseKind::Paragraph { lead: "Theorem." }, &sentences)?;
    write_pieces(&mut page, "Its Frobenius number", 'F', &theorem.frobenius, has_proof)?;
    write_pieces(&mut page, "Its smallest counterexample", 'k', &theorem.first_failure, has_proof)?;
    if let Some(n) = theorem.first_failure.iter().map(|piece| piece.from).min()
        && let Ok(failure) = proof::of_member(family, n, grounds)
    {
        page.prose(ProseKind::Line, &format!("For example, at $n = {n}$ the set {failure}"))?;
    }
    if let Some(list) = &statement.list {
        page.section("Exceptions.", list)?;
    }
    match has_proof {
        true => proof::write(&mut page, family, theorem, grounds),
        false => page.section("Proved", &method(theorem)),
    }
}

fn subject(family: &Family, theorem: &Theorem) -> String {
    let typed = algebra::typeset(family.text());
    if let (Some(growth), None) = (&theorem.formulas.growth, &typed) {
        return algebra::growing(growth);
    }
    let expanded = || algebra::generators(&theorem.formulas.generators);
    let which =
        if theorem.formulas.is_reduced { "the minimal generators among" } else { "the set" };
    format!("{which} ${{{}}}$", typed.unwrap_or_else(expanded))
}

fn write_pieces(
    page: &mut Page<'_>,
    name: &str,
    letter: char,
    pieces: &[Piece],
    has_proof: bool,
) -> io::Result<()> {
    if pieces.is_empty() {
        return Ok(());
    } else if pieces.len() > FEW_FORMULAS && !has_proof {
        let count = pieces.len();
        let sentences = format!(
            "{name} has a formula in each of {count} classes of $n$, which --proof and --format json give."
        );
        return page.prose(ProseKind::Line, &sentences);
    }
    page.prose(ProseKind::Line, &format!("{name} is"))?;
    for (number, piece) in (1..).zip(pieces) {
        let end = if number == pieces.len() { '.' } else { ';' };
        let equation = algebra::equation(letter, piece);
        page.prose(ProseKind::Indented, &format!("{equation}{end}"))?;
    }
    Ok(())
}

fn method(theorem: &Theorem) -> String {
    let large = if theorem.uses_offsets() {
        "the theorem on greedy offsets".into()
    } else if theorem.uses_narrowness() {
        "the theorem on narrow sets".into()
    } else if let period @ 2.. = theorem.classes.len() {
        format!("exact identities in each class of n mod {period}")
    } else {
        "exact identities".into()
    };
    let small = match theorem.small.len() {
        0 => String::new(),
        count => format!(", and by deciding {} of n directly", counted(count, "small value")),
    };
    format!("by {large}{small}. --proof prints the proof.")
}

fn write_object(page: Page<'_>, family: &Family, study: &Study) -> io::Result<()> {
    let verdicts = |findings: &[Finding]| {
        findings.iter().map(|finding| finding.is_greedy()).collect::<Cell<'_>>()
    };
    let exception = |(&n, finding): (&u64, &Finding)| {
        Cell::Object(vec![named("n", n), named("greedy", finding.is_greedy())])
    };
    let piece = |piece: &Piece| {
        Cell::Object(vec![
            named("modulus", piece.class.period),
            named("residue", piece.class.residue),
            named("from", piece.from),
            named("formula", formula::typed(&piece.formula)),
        ])
    };
    let theorem = if let Study::Proved(theorem) = study { Some(theorem) } else { None };
    let frobenius = theorem.iter().flat_map(|theorem| &theorem.frobenius);
    let first_failure = theorem.iter().flat_map(|theorem| &theorem.first_failure);
    let pattern = study.pattern();
    let exceptions = pattern.map(|pattern| pattern.exceptions.iter().map(exception));
    let mut fields = vec![
        named("family", family.text()),
        named("proved", matches!(study, Study::Proved(_))),
        named("period", pattern.map(|pattern| pattern.period())),
        named("classes", pattern.map(|pattern| verdicts(&pattern.classes))),
        named("exceptions", exceptions.map(Cell::from_iter)),
        named("statement", ascii::spell(&statement::plain(&Statement::of(study).whole()))),
        named("frobenius", frobenius.map(piece).collect::<Cell<'_>>()),
        named("first_failure", first_failure.map(piece).collect::<Cell<'_>>()),
    ];
    if let Study::Observed(observation) = study {
        fields.push(named("checked_up_to", observation.findings.len()));
        fields.push(named("verdicts", verdicts(&observation.findings)));
    }
    page.out.write_all(&json::line(fields))
}

/// A row of CSV.
struct FindingRow {
    kind: &'static str,
    n: u64,
    period: Option<u64>,
    finding: Finding,
}

/// A row for each class and each exception of a theorem, or for each n that was observed.
fn write_rows(mut page: Page<'_>, study: &Study) -> io::Result<()> {
    let mut fields = Fields::<FindingRow>::new();
    fields.add(|row| row.kind.into()).csv("kind");
    fields.add(|row| row.n.into()).csv("n");
    fields.add(|row| row.period.into()).csv("period");
    fields.add(|row| row.finding.is_greedy().into()).csv("greedy");
    let row = |kind, period| {
        move |(n, &finding): (u64, &Finding)| Ok(FindingRow { kind, n, period, finding })
    };
    let pattern = match study {
        Study::Proved(theorem) => &theorem.pattern,
        Study::Observed(observation) => {
            let observed = (1..).zip(&observation.findings).map(row("observed", None));
            return page.table(fields, PrintArea::PAGE, observed);
        }
    };
    let classes = (0..).zip(&pattern.classes).map(row("proved class", Some(pattern.period())));
    let exceptions = pattern.exceptions.iter().map(|(&n, finding)| (n, finding));
    page.table(fields, PrintArea::PAGE, classes.chain(exceptions.map(row("exception", None))))
}
