//! A theorem about a family, or what was observed of it.

use std::io;

use super::cell::{Cell, Field};
use super::format::Format;
use super::page::Page;
use super::proof::{self, Pen};
use super::sheet::{self, Column};
use crate::algorithm::Budget;
use crate::algorithm::family::{Finding, Study};
use crate::notation::read::Family;
use crate::notation::{algebra, ascii, phrases, printable, statement};

/// LaTeX always has the proof, and text only if it is asked for.
pub fn write(
    page: Page<'_>,
    family: &Family,
    study: &Study,
    has_proof: bool,
    budget: &Budget,
) -> io::Result<()> {
    let page = Page { set: None, unit: None, ..page };
    match page.format {
        Format::Json => write_object(page, family, study),
        Format::Csv => write_rows(page, study),
        Format::Text | Format::Latex => {
            let sentences = statement::sentences(study).join(" ");
            let mut pen = Pen { out: page.out, format: page.format };
            let Study::Proved(theorem) = study else {
                let name = printable(family.text()).replace('$', "");
                return pen.paragraph(
                    "Observed, not proved.",
                    &format!(
                        "The family is {}. {sentences}",
                        algebra::typeset(&name).map_or(name, |set| format!("${{{set}}}$"))
                    ),
                );
            };
            let expanded = || {
                phrases::joined(
                    theorem
                        .formulas
                        .generators
                        .iter()
                        .map(|generator| algebra::polynomial(generator, 'n')),
                    ", ",
                )
            };
            let set = algebra::typeset(family.text()).unwrap_or_else(expanded);
            let which = if theorem.formulas.is_reduced {
                "the minimal generators among"
            } else {
                "the set"
            };
            pen.paragraph("Theorem.", &format!("Take {which} ${{{set}}}$. {sentences}"))?;
            if has_proof || pen.format == Format::Latex {
                return proof::write(&mut pen, family, theorem, budget);
            }
            let classes = theorem.classes.len();
            let small = phrases::counted(theorem.small.len(), "small value");
            let small = if theorem.small.is_empty() {
                String::new()
            } else {
                format!(", and by deciding {small} of n directly")
            };
            let each = if classes > 1 {
                format!(" in each class of n mod {classes}")
            } else {
                String::new()
            };
            pen.section(
                "Proved",
                &format!("by exact polynomial identities{each}{small}. --proof prints the proof."),
            )
        }
    }
}

fn write_object(page: Page<'_>, family: &Family, study: &Study) -> io::Result<()> {
    let verdicts = |findings: &[Finding]| {
        findings.iter().map(|finding| finding.is_greedy()).collect::<Cell<'_>>()
    };
    let exception = |(&n, finding): (&u64, &Finding)| {
        Cell::Object(vec![Field::new("n", n), Field::new("greedy", finding.is_greedy())])
    };
    let pattern = study.pattern();
    let mut fields = vec![
        Field::new("family", family.text()),
        Field::new("proved", matches!(study, Study::Proved(_))),
        Field::new("period", pattern.map(|pattern| pattern.period())),
        Field::new("classes", pattern.map(|pattern| verdicts(&pattern.classes))),
        Field::new(
            "exceptions",
            pattern.map(|pattern| pattern.exceptions.iter().map(exception).collect::<Cell<'_>>()),
        ),
        Field::new(
            "statement",
            ascii::spell(&statement::plain(&statement::sentences(study).join(" "))),
        ),
    ];
    if let Study::Observed(observation) = study {
        fields.extend([
            Field::new("checked_up_to", observation.findings.len()),
            Field::new("verdicts", verdicts(&observation.findings)),
        ]);
    }
    Cell::Object(fields).write_json(page.out)?;
    writeln!(page.out)
}

/// A row for each class and each exception of a theorem, or for each n that was observed.
fn write_rows(page: Page<'_>, study: &Study) -> io::Result<()> {
    sheet::write(page, ["kind", "n", "period", "greedy"].map(Column::key), |sheet| {
        let mut row = |kind: &str, n: u64, period: Option<u64>, finding: Finding| {
            sheet.row([kind.into(), n.into(), period.into(), finding.is_greedy().into()])
        };
        match study {
            Study::Proved(theorem) => {
                let pattern = &theorem.pattern;
                (0..).zip(&pattern.classes).try_for_each(|(n, &finding)| {
                    row("proved class", n, Some(pattern.period()), finding)
                })?;
                pattern
                    .exceptions
                    .iter()
                    .try_for_each(|(&n, &finding)| row("exception", n, None, finding))
            }
            Study::Observed(observation) => (1..)
                .zip(&observation.findings)
                .try_for_each(|(n, &finding)| row("observed", n, None, finding)),
        }
    })
}
