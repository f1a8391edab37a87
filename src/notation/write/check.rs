//! The verdict on one set, with its reason.

use std::io::{self, Write};

use super::cell::{Cell, Field};
use super::facts::{self, Basics, answer_cell};
use super::format::Format;
use super::page::Page;
use super::sheet::{self, Column};
use super::table;
use super::tabular::Room;
use crate::algorithm::{
    Answer, Budget, Comparison, Extent, Failures, NumericalSemigroup, Payment, Spread,
};
use crate::notation::phrases;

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

pub(super) const NOT_COMPUTED: Column = Column::key("not_computed");

const FAILURE_COLUMNS: [Column; 5] = [
    Column::key("failures").only(Format::Json),
    Column::key("failure_modulus").only(Format::Csv),
    Column::key("failure_starts").only(Format::Csv),
    Column::key("failing_classes").only(Format::Csv),
    Column::key("worst_excess").only(Format::Csv),
];

/// A set's invariants, and the row of its smallest counterexample.
pub(super) struct Check<'a> {
    semigroup: &'a NumericalSemigroup,
    budget: &'a Budget<'a>,
    basics: Basics<'a>,
    first: Answer<Option<Comparison>>,
}

/// Up to this largest generator, all counterexamples are described unasked. It is always quick.
const ALWAYS_DESCRIBED: u64 = 10_000;

/// The steps spent on counting the rules of a greedy set.
const COUNTING_WORK: u64 = 2_000_000;

/// Unless it `is_thorough`, it leaves out what may take long.
pub fn write<'a>(
    page: Page<'_>,
    semigroup: &'a NumericalSemigroup,
    is_thorough: bool,
    budget: &'a Budget<'a>,
) -> io::Result<()> {
    let mut page = Page { set: None, ..page };
    let is_for_people = matches!(page.format, Format::Text | Format::Latex);
    let first = semigroup.first_failure(budget);
    if is_for_people {
        page.write_preface()?;
    }
    if page.format == Format::Text {
        let set = Cell::Set(semigroup.coins()).text();
        match &first {
            Ok(None) => writeln!(page.out, "{set} is greedy."),
            Ok(Some(k)) => writeln!(page.out, "{set} is not greedy: it fails first at {k}."),
            Err(unknown) => writeln!(page.out, "The verdict on {set} is {unknown}."),
        }?;
        page.out.flush()?;
    }
    let check = Check::new(semigroup, is_thorough, budget);
    let failures = match is_thorough
        || *semigroup.coins().largest() <= ALWAYS_DESCRIBED.into()
        || first == Ok(None)
        || !semigroup.has_tables()
    {
        true => semigroup.failures(budget).map_err(|unknown| unknown.to_string()),
        false => Err("add --all to describe them all".into()),
    };
    if is_for_people {
        return check.explain(page.out, page.format, failures);
    }
    let columns = COLUMNS.into_iter().chain(FAILURE_COLUMNS).chain([NOT_COMPUTED]);
    let cells = check
        .cells(page.format)
        .into_iter()
        .chain(failure_cells(failures.ok()))
        .chain([check.not_computed()]);
    sheet::write(page, columns, |sheet| sheet.row(cells))
}

fn failure_cells(failures: Option<&Failures>) -> [Cell<'_>; 5] {
    let Some(failures) = failures else { return [const { Cell::Null }; 5] };
    let modulus = failures.modulus();
    let starts = Cell::List(failures.starts());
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
    pub fn new(
        semigroup: &'a NumericalSemigroup,
        is_thorough: bool,
        budget: &'a Budget<'a>,
    ) -> Self {
        let first = semigroup
            .first_failure(budget)
            .map(|first| first.map(|k| Comparison::at(semigroup, &k, budget)));
        Self { semigroup, budget, basics: Basics::of(semigroup, is_thorough, budget), first }
    }

    /// Those of columns that `format` does not have may be left empty.
    pub fn cells(&self, format: Format) -> [Cell<'_>; 12] {
        let Basics { coins, minimal_generators, extent, critical_range } = &self.basics;
        let first = self.first.as_ref().ok();
        let row = first
            .and_then(Option::as_ref)
            .map(|first| table::cells(first, self.semigroup, self.budget));
        let (object, row) = match format {
            Format::Json => (row.map(|row| sheet::object(&table::COLUMNS, row)), None),
            _ => (None, row),
        };
        let [k, greedy, _, minimal, _, excess, ..] = row.unwrap_or([const { Cell::Null }; 9]);
        [
            (*coins).into(),
            minimal_generators.as_ref().ok().into(),
            extent.as_ref().ok().map(Extent::frobenius).into(),
            extent.as_ref().ok().map(|extent| &extent.genus).into(),
            critical_range.clone().ok().into(),
            first.map(Option::is_none).into(),
            object.into(),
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
        let modulus = failures.as_ref().map_or(0, |failures| failures.modulus());
        let starts = failures.as_ref().map_or(&[][..], |failures| failures.starts());
        match failures {
            _ if !matches!(self.first, Ok(Some(_))) => {}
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
        facts.splice(..0, self.basics.facts());
        if format == Format::Text {
            if self.first == Ok(None) {
                writeln!(out, "{}", self.why_greedy())?;
            }
            writeln!(out)?;
            facts.retain(|fact| !matches!(fact.name, "generators" | "verdict" | "reason"));
        }
        facts::write(out, format, &facts)?;
        match starts {
            [.., last] if starts.len() > FEW_STARTS => {
                let title = format!("Where each class modulo {modulus} starts to fail");
                facts::write_numbers(
                    out,
                    format,
                    &title,
                    &(*last).into(),
                    Room::FRAME,
                    starts.iter().map(|&start| Ok(start.into())),
                )
            }
            _ => Ok(()),
        }
    }

    pub fn not_computed(&self) -> Cell<'static> {
        let Basics { extent, minimal_generators, .. } = &self.basics;
        let unknown = self
            .first
            .as_ref()
            .err()
            .or(extent.as_ref().err())
            .or(minimal_generators.as_ref().err());
        unknown.map_or(Cell::Absent, |unknown| unknown.to_string().into())
    }

    fn why_greedy(&self) -> String {
        let coins = self.semigroup.coins();
        if let Some(spread) =
            Spread::of(coins).filter(|spread| coins.len() > 2 && spread.settles(coins.smallest()))
        {
            return phrases::why_narrow(&spread);
        }
        let rules = self.budget.limited(COUNTING_WORK, || self.semigroup.rules(self.budget));
        phrases::why_greedy(rules.ok().map(|rules| rules.len()))
    }

    fn verdict_facts(&self) -> Vec<Field<'_>> {
        let first = match &self.first {
            Ok(Some(first)) => first,
            Ok(None) => {
                return vec![
                    Field::new("verdict", "greedy"),
                    Field::new("reason", self.why_greedy()),
                ];
            }
            Err(unknown) => return vec![Field::new("verdict", unknown.to_string())],
        };
        let coins = self.semigroup.coins();
        let paid = |vector: &Payment| {
            let written = Cell::Vector(vector, coins).formula();
            Cell::Formula(format!("{written}, {}", phrases::coins(vector.cost())))
        };
        let mut facts =
            vec![Field::new("verdict", "not greedy"), Field::new("first failure", &first.k)];
        if let Some(payments) = first.paid() {
            let inequality = |start| {
                Cell::Formula(phrases::inequality(
                    &first.k,
                    &payments.greedy.cost(),
                    start,
                    &coins.into(),
                ))
            };
            let witness = first.witness(self.semigroup, self.budget);
            facts.extend([
                Field::new("greedy", paid(&payments.greedy)),
                Field::new("minimal", answer_cell(payments.minimal.as_ref().map(paid))),
                Field::new(
                    "witness",
                    answer_cell(witness.as_ref().map(|start| start.as_ref().map(inequality))),
                ),
            ]);
        }
        facts
    }
}
