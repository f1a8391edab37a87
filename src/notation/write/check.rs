//! The verdict on one set, with its reason.

use std::io::{self, Write};

use super::cell::{Cell, Field};
use super::sheet::{self, Column};
use super::{Format, facts, table};
use crate::algorithm::{Comparison, Factorization, Failures, Generators, Semigroup};
use crate::notation::{ascii, phrases};

/// This many starts are listed in a sentence. More get a block of their own.
const FEW_STARTS: usize = 8;

/// The headings are for a survey, which has one of these rows for each set.
pub(super) const COLUMNS: [Column; 12] = [
    Column::key("generators").words("generators").left(),
    Column::key("minimal_generators"),
    Column::key("frobenius").formula("F"),
    Column::key("genus").words("genus"),
    Column::key("critical_range"),
    Column::key("greedy").words("greedy").left(),
    Column::key("counterexample").only(Format::Json),
    Column::key("counterexample").only(Format::Csv),
    Column::SHOWN.words("fails at"),
    Column::key("greedy_vector").only(Format::Csv),
    Column::key("minimal_vector").only(Format::Csv),
    Column::key("excess").only(Format::Csv),
];

const FAILURE_COLUMNS: [Column; 5] = [
    Column::key("failures").only(Format::Json),
    Column::key("failure_modulus").only(Format::Csv),
    Column::key("failure_starts").only(Format::Csv),
    Column::key("failing_classes").only(Format::Csv),
    Column::key("worst_excess").only(Format::Csv),
];

/// A semigroup, with the row of its smallest counterexample.
pub(super) struct Check<'a> {
    semigroup: &'a Semigroup,
    first: Option<Comparison>,
}

/// `failures` describes all counterexamples, or says why they are not described.
pub fn write(
    out: &mut dyn Write,
    format: Format,
    semigroup: &Semigroup,
    failures: Result<&Failures, String>,
) -> io::Result<()> {
    let check = Check::new(semigroup);
    if matches!(format, Format::Text | Format::Latex) {
        return check.explain(out, format, failures);
    }
    let columns = COLUMNS.into_iter().chain(FAILURE_COLUMNS);
    let described = failure_cells(semigroup.generators(), failures.ok());
    sheet::write(out, format, columns, |sheet| {
        sheet.row(check.cells().into_iter().chain(described))
    })
}

fn failure_cells<'a>(generators: &Generators, failures: Option<&'a Failures>) -> [Cell<'a>; 5] {
    let Some(failures) = failures else { return [const { Cell::Null }; 5] };
    let (modulus, starts) = (generators.largest(), Cell::List(failures.starts()));
    let density = failures.density();
    let object = Cell::Object(vec![
        Field::new("modulus", modulus),
        Field::new("starts", starts.clone()),
        Field::new(
            "density",
            Cell::Object(vec![
                Field::new("numerator", density.numerator),
                Field::new("denominator", density.denominator),
            ]),
        ),
        Field::new("worst_excess", failures.worst_excess()),
    ]);
    let failing = failures.starts().len() as u64;
    [object, modulus.into(), starts, failing.into(), failures.worst_excess().into()]
}

impl<'a> Check<'a> {
    pub fn new(semigroup: &'a Semigroup) -> Self {
        let first = semigroup.verdict().counterexample().map(|k| semigroup.compare(k));
        Self { semigroup, first }
    }

    pub fn cells(&self) -> [Cell<'_>; 12] {
        let semigroup = self.semigroup;
        let row = self.first.as_ref().map(|first| table::cells(first, semigroup.generators()));
        let [k, greedy, _, minimal, _, excess, ..] =
            row.clone().unwrap_or([const { Cell::Null }; 9]);
        [
            semigroup.generators().into(),
            semigroup.minimal_generators().into(),
            semigroup.frobenius().into(),
            semigroup.genus().into(),
            semigroup.critical_range().into(),
            semigroup.verdict().is_greedy().into(),
            row.map(|row| sheet::object(&table::COLUMNS, row)).into(),
            k.clone(),
            k,
            greedy,
            minimal,
            excess,
        ]
    }

    fn explain(
        &self,
        out: &mut dyn Write,
        format: Format,
        failures: Result<&Failures, String>,
    ) -> io::Result<()> {
        let mut facts = self.verdict_facts();
        let modulus = self.semigroup.generators().largest();
        let starts = failures.as_ref().map_or(&[][..], |failures| failures.starts());
        match failures {
            _ if self.first.is_none() => {}
            Err(why) => facts.push(Field::new("counterexamples", why)),
            Ok(failures) => {
                let which = match starts.len() {
                    ..=FEW_STARTS => phrases::listed(starts),
                    many => format!("the {many} starts below"),
                };
                facts.extend([
                    Field::new(
                        "counterexamples",
                        format!("{which}, {}", phrases::plus_multiples(starts, modulus)),
                    ),
                    Field::new("density", Cell::Formula(failures.density().to_string())),
                    Field::new("worst excess", failures.worst_excess()),
                ]);
            }
        }
        facts.splice(..0, facts::invariants(self.semigroup));
        if format == Format::Text {
            writeln!(out, "{}\n", self.headline())?;
            facts.retain(|fact| !matches!(fact.name, "generators" | "verdict" | "reason"));
        }
        facts::write(out, format, &facts)?;
        match starts {
            [.., last] if starts.len() > FEW_STARTS => {
                let title = format!("Where each class modulo {modulus} starts to fail");
                facts::write_numbers(out, format, &title, *last, starts.iter().copied())
            }
            _ => Ok(()),
        }
    }

    fn headline(&self) -> String {
        let set = Cell::Set(self.semigroup.generators()).text();
        match &self.first {
            None => format!("{set} is greedy.\n{}", self.why_greedy()),
            Some(first) => format!("{set} is not greedy: it fails first at {}.", first.k),
        }
    }

    fn why_greedy(&self) -> String {
        ascii::spell(&phrases::why_greedy(self.semigroup))
    }

    fn verdict_facts(&self) -> Vec<Field<'_>> {
        let Some(Comparison { k, payments: Some(payments) }) = &self.first else {
            return vec![Field::new("verdict", "greedy"), Field::new("reason", self.why_greedy())];
        };
        let paid = |vector: &Factorization| {
            let written = Cell::Vector(vector, self.semigroup.generators()).formula();
            Cell::Formula(format!("{written}, {}", phrases::coins(vector.cost())))
        };
        vec![
            Field::new("verdict", "not greedy"),
            Field::new("first failure", *k),
            Field::new("greedy", paid(&payments.greedy)),
            Field::new("minimal", payments.minimal.as_ref().ok().map(paid)),
            Field::new("witness", payments.witness.map(|w| Cell::Formula(phrases::inequality(&w)))),
        ]
    }
}
