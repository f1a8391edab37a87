//! Many verdicts: a row for each set.

use std::io::{self, Write};
use std::sync::LazyLock;

use super::cell::{Cell, amount, known, why_unknown};
use super::check;
use super::field::{Field, columns, field, object, within};
use super::format::Format;
use super::invariants;
use super::page::Page;
use super::render::Room;
use super::sheet::{self, Layout};
use crate::algorithm::{
    Answer, Budget, Coins, Failures, Invariant, Invariants, Natural, NumericalSemigroup, Summary,
};
use crate::notation::phrases::joined;
use crate::notation::printable;
use crate::notation::unit::Unit;

pub use super::sheet::{Encoded, Sheet};

/// What tells a row's set from the others, besides its generators.
#[derive(Clone, Copy)]
pub enum Numbering {
    None,
    ByN { is_rescaled: bool },
    ByLine,
}

/// What `--with` adds to each row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extra {
    Invariant(Invariant),
    Prefixes,
    Failures,
}

impl Extra {
    pub fn invariant(&self) -> Option<Invariant> {
        if let Self::Invariant(invariant) = self { Some(*invariant) } else { None }
    }

    fn fields(self) -> Vec<Field<Findings>> {
        match self {
            Self::Invariant(invariant) => {
                let value = vec![invariants::field_of(invariant)];
                within(value, |found: &Findings| found.invariants.as_deref(), Cell::Absent)
            }
            Self::Prefixes => {
                let listed = |spell: fn(bool) -> &'static str| {
                    field(move |all: &Answer<Vec<bool>>| {
                        known(all, |all| {
                            format!("({})", joined(all.iter().copied().map(spell), ", ")).into()
                        })
                    })
                };
                let verdicts = vec![
                    field(|all: &Answer<Vec<bool>>| {
                        known(all, |all| all.iter().copied().collect())
                    })
                    .json("prefixes"),
                    listed(|is_greedy| if is_greedy { "true" } else { "false" }).csv("prefixes"),
                    listed(|is_greedy| if is_greedy { "yes" } else { "no" })
                        .text("greedy prefixes"),
                ];
                within(verdicts, |found: &Findings| found.prefixes.as_ref(), Cell::Absent)
            }
            Self::Failures => {
                let mut fields = within(
                    check::failure_fields(),
                    |found: &Findings| found.failures.as_ref()?.as_ref().ok(),
                    Cell::Null,
                );
                let in_words = field(|all: &Answer<Failures>| {
                    known(all, |all| check::failures_in_words(all, "that check lists"))
                });
                fields.extend(within(
                    vec![in_words.text("counterexamples")],
                    |found: &Findings| found.failures.as_ref(),
                    Cell::Absent,
                ));
                fields
            }
        }
    }
}

/// One row of a survey.
pub struct SurveyRow {
    /// Its n or its line.
    pub number: u64,
    pub label: Option<String>,
    pub unit: Option<Unit>,
    pub findings: Result<Findings, Refusal>,
}

pub struct Findings {
    pub summary: Summary,
    pub invariants: Option<Box<Invariants>>,
    pub prefixes: Option<Answer<Vec<bool>>>,
    pub failures: Option<Answer<Failures>>,
    /// What an operation made of the set, or why it made nothing.
    pub image: Option<Result<Summary, String>>,
}

/// Why a row has no verdict.
pub struct Refusal {
    pub cause: String,
    /// The cause, and any advice on it.
    pub message: String,
}

impl From<String> for Refusal {
    fn from(message: String) -> Self {
        Self { cause: message.clone(), message }
    }
}

/// The columns of a survey. It makes rows on any thread.
pub struct Form {
    fields: Vec<Field<SurveyRow>>,
    layout: Layout<'static>,
}

fn absent_or<'a>(value: Option<impl Into<Cell<'a>>>) -> Cell<'a> {
    value.map_or(Cell::Absent, Into::into)
}

fn image_fields() -> Vec<Field<Findings>> {
    static SUMMARY: LazyLock<Vec<Field<Summary>>> = LazyLock::new(check::summary_fields);
    let of_image = vec![
        field(|image| object(&SUMMARY, image)).json("image"),
        field(|image: &Summary| Cell::Set(&image.coins)).csv("image").text("image"),
        field(|image: &Summary| image.is_greedy().ok().into())
            .csv("image_greedy")
            .text("image greedy"),
        field(|image: &Summary| {
            image.counterexample().map(|row| amount(row.comparison.k.clone())).into()
        })
        .csv("image_counterexample"),
    ];
    let mut fields =
        within(of_image, |found: &Findings| found.image.as_ref()?.as_ref().ok(), Cell::Null);
    let error = field(|found: &Findings| match &found.image {
        Some(Ok(image)) => why_unknown(image.unknown()),
        Some(Err(error)) => error.as_str().into(),
        None => Cell::Absent,
    });
    fields.push(error.key("image_error").text(""));
    fields
}

fn not_computed(row: &SurveyRow) -> Cell<'_> {
    let Ok(found) = &row.findings else { return Cell::Absent };
    let of_invariants = found.invariants.as_ref().and_then(|all| all.unknowns().last());
    let of_prefixes = found.prefixes.as_ref().and_then(|all| all.as_ref().err());
    let of_failures = found.failures.as_ref().and_then(|all| all.as_ref().err());
    why_unknown(of_invariants.or(of_prefixes).or(of_failures).or(found.summary.unknown()))
}

impl Form {
    pub fn new(format: Format, numbering: Numbering, extras: &[Extra], has_image: bool) -> Self {
        let mut of_findings =
            within(check::summary_fields(), |found: &Findings| Some(&found.summary), Cell::Absent);
        of_findings.extend(extras.iter().flat_map(|extra| extra.fields()));
        if has_image {
            of_findings.extend(image_fields());
        }

        let number = field(|row: &SurveyRow| row.number.into());
        let mut fields = Vec::from_iter(match numbering {
            Numbering::None => None,
            Numbering::ByN { .. } => Some(number.key("n").symbol("n")),
            Numbering::ByLine => Some(number.key("line").number("line")),
        });
        // People read the label first. Programs find it last, where a new column moves no other.
        fields
            .push(field(|row: &SurveyRow| absent_or(row.label.as_deref().map(printable))).text(""));
        fields.extend(within(
            of_findings,
            |row: &SurveyRow| row.findings.as_ref().ok(),
            Cell::Absent,
        ));
        if !matches!(numbering, Numbering::None) {
            // A printed table has room for the cause, and no use for the advice after it.
            let is_printed = format == Format::Latex;
            let error =
                field(move |row: &SurveyRow| {
                    absent_or(row.findings.as_ref().err().map(|refusal| {
                        if is_printed { &*refusal.cause } else { &*refusal.message }
                    }))
                });
            fields.push(error.key("error").remark());
        }
        let unit = field(|row: &SurveyRow| absent_or(row.unit.as_ref().map(Unit::to_string)));
        match numbering {
            Numbering::None => {}
            Numbering::ByN { is_rescaled: false } => fields.push(unit.json("unit")),
            Numbering::ByN { is_rescaled: true } | Numbering::ByLine => {
                fields.push(unit.key("unit"))
            }
        }
        fields.push(field(not_computed).key("not_computed"));
        if let Numbering::ByLine = numbering {
            fields.push(field(|row: &SurveyRow| absent_or(row.label.as_deref())).key("label"));
        }
        Self { layout: Layout::new(format, &columns(&fields), Vec::new()), fields }
    }

    pub fn begin<'a>(&'a self, out: &'a mut dyn Write) -> io::Result<Sheet<'a>> {
        self.layout.begin(out, Room::PAGE)
    }

    pub fn encode(&self, row: &SurveyRow) -> Encoded {
        self.layout.encode(&|place| (self.fields[place].value)(row), row.unit.as_ref())
    }
}

struct Decided {
    coins: Coins,
    first_failure: Option<Option<Natural>>,
}

/// The verdicts alone.
pub fn write_verdicts(
    mut page: Page<'_>,
    sets: impl Iterator<Item = Coins>,
    budget: &Budget,
) -> io::Result<()> {
    let fields = vec![
        field(|set: &Decided| Cell::Set(&set.coins)).key("generators").text("generators"),
        field(|set: &Decided| set.first_failure.as_ref().map(Option::is_none).into())
            .key("greedy")
            .text("greedy"),
        field(|set: &Decided| set.first_failure.clone().flatten().map(amount).into())
            .key("fails_at")
            .number("fails at"),
    ];
    let decided = |coins: Coins| {
        sheet::charge_row(coins.bytes(), budget)?;
        Ok(Decided {
            first_failure: NumericalSemigroup::new(coins.clone()).first_failure(budget).ok(),
            coins,
        })
    };
    page.table(fields, Room::PAGE, sets.map(decided))
}
