//! The verdict on one set, with its reason.

use std::io;
use std::sync::LazyLock;

use super::cell::{Cell, amount, amounts, formula, known, named, why_unknown};
use super::field::{Field, field, object, within};
use super::page::Page;
use super::render::{Numbers, Room};
use super::table::{self, excess, greedy, minimal, vector};
use crate::algorithm::{
    Answer, Budget, Check, Effort, Extent, Failures, Natural, NumericalSemigroup, Payment, Reason,
    Repairs, Row, Summary, Unknown,
};
use crate::notation::phrases;

/// This many starts are listed in a sentence. More get a block of their own.
const FEW_STARTS: usize = 8;

/// What is said of the semigroup itself. The headings are for a survey.
pub(super) fn set_fields() -> Vec<Field<Summary>> {
    vec![
        field(|set: &Summary| Cell::Set(&set.coins))
            .key("generators")
            .text("generators")
            .fact("generators")
            .in_headline(),
        field(|set: &Summary| known(&set.minimal_generators, Cell::Set))
            .key("minimal_generators")
            .fact("minimal generators"),
        field(|set: &Summary| amount(set.coins.smallest().clone())).fact("multiplicity"),
        field(|set: &Summary| known(&set.extent, frobenius))
            .key("frobenius")
            .symbol("F")
            .fact("Frobenius number"),
        field(|set: &Summary| known(&set.extent, |extent| extent.genus.clone().into()))
            .key("genus")
            .number("genus")
            .fact("genus"),
        field(|set: &Summary| {
            known(&set.critical_range, |range| range.as_ref().map(Cell::Range).into())
        })
        .key("critical_range")
        .fact("critical range"),
    ]
}

/// Without gaps it is −1 by convention, which is no amount of money.
fn frobenius(extent: &Extent) -> Cell<'_> {
    if extent.genus.is_zero() {
        Cell::Count(extent.frobenius())
    } else {
        amount(extent.frobenius())
    }
}

/// The same, and then the verdict.
pub(super) fn summary_fields() -> Vec<Field<Summary>> {
    static ROW: LazyLock<Vec<Field<Row>>> = LazyLock::new(table::fields);
    let verdict = vec![
        field(|set: &Summary| set.is_greedy().ok().into()).key("greedy").text("greedy"),
        field(|set: &Summary| {
            known(&set.first_failure, |row| {
                if row.is_none() { "greedy" } else { "not greedy" }.into()
            })
        })
        .fact("verdict")
        .in_headline(),
        field(|set: &Summary| set.counterexample().map(|row| object(&ROW, row)).into())
            .json("counterexample"),
    ];
    let counterexample = vec![
        field(|row: &Row| amount(row.comparison.k.clone()))
            .csv("counterexample")
            .number("fails at")
            .fact("first failure"),
        field(|row| vector(greedy(row), row)).csv("greedy_vector"),
        field(|row| vector(minimal(row), row)).csv("minimal_vector"),
        field(|row| excess(row).into()).csv("excess"),
        field(|row| greedy(row).map_or(Cell::Absent, |greedy| with_cost(greedy, row)))
            .fact("greedy"),
        field(|row: &Row| {
            row.comparison.paid().map_or(Cell::Absent, |paid| {
                known(&paid.minimal, |minimal| with_cost(minimal, row))
            })
        })
        .fact("minimal"),
        field(witness).fact("witness"),
    ];
    [set_fields(), verdict, within(counterexample, Summary::counterexample, Cell::Absent)]
        .into_iter()
        .flatten()
        .collect()
}

pub(super) fn failure_fields() -> Vec<Field<Failures>> {
    vec![
        field(failures_object).json("failures"),
        field(|all: &Failures| amount(all.modulus())).csv("failure_modulus"),
        field(|all: &Failures| Cell::Amounts(all.starts())).csv("failure_starts"),
        field(|all: &Failures| all.starts().len().into()).csv("failing_classes"),
        field(|all: &Failures| all.worst_excess().into()).csv("worst_excess"),
    ]
}

fn fields() -> Vec<Field<Check>> {
    let of_failures = vec![
        field(|all: &Failures| formula![all.density().to_string()]).fact("density"),
        field(|all: &Failures| all.worst_excess().into()).fact("worst excess"),
    ];
    [
        within(summary_fields(), |check: &Check| Some(&check.summary), Cell::Absent),
        within(failure_fields(), |check: &Check| check.failures.as_ref().ok(), Cell::Null),
        vec![
            field(|check: &Check| check.reason.as_ref().map_or(Cell::Absent, reason))
                .fact("reason")
                .in_headline(),
            field(counterexamples).fact("counterexamples"),
            field(|check: &Check| why_unknown(check.summary.unknown())).key("not_computed"),
        ],
        within(
            of_failures,
            |check: &Check| check.summary.counterexample().and(check.failures.as_ref().ok()),
            Cell::Absent,
        ),
    ]
    .into_iter()
    .flatten()
    .collect()
}

/// They come last, where new columns move no others.
fn repair_fields() -> Vec<Field<Check>> {
    fn found(check: &Check) -> Option<&Repairs> {
        check.repairs.as_ref()?.as_ref().ok()?.as_ref()
    }
    fn in_words(coins: &[Natural], all: &Repairs) -> Cell<'static> {
        match (coins, &all.cut_short) {
            ([], Some(_)) => "none found".into(),
            ([], None) => Cell::Null,
            _ => amounts(coins),
        }
    }
    let as_object = |all: &Repairs| {
        Cell::Object(vec![
            named("add", amounts(&all.add)),
            named("remove", amounts(&all.remove)),
            named("not_computed", why_unknown(all.cut_short.as_ref())),
        ])
    };
    let of_repairs = vec![
        field(|all: &Repairs| amounts(&all.add)).csv("repairs_add"),
        field(|all: &Repairs| amounts(&all.remove)).csv("repairs_remove"),
        field(|all: &Repairs| in_words(&all.add, all)).fact("single coins to add"),
        field(|all: &Repairs| in_words(&all.remove, all)).fact("single coins to remove"),
        field(|all: &Repairs| why_unknown(all.cut_short.as_ref()))
            .csv("repairs_not_computed")
            .fact("further repairs"),
    ];
    let mut fields = vec![
        field(move |check| found(check).map(as_object).into()).json("repairs"),
        field(|check: &Check| match &check.repairs {
            Some(Ok(None)) => "none is needed".into(),
            Some(Err(unknown)) => Cell::Unknown(unknown),
            _ => Cell::Absent,
        })
        .fact("repairs"),
    ];
    fields.extend(within(of_repairs, found, Cell::Absent));
    fields
}

fn with_cost<'a>(payment: &'a Payment, row: &'a Row) -> Cell<'a> {
    formula![Cell::Vector(payment, &row.coins), ", ", phrases::coins(payment.cost())]
}

fn witness(row: &Row) -> Cell<'_> {
    let Some(greedy) = greedy(row) else { return Cell::Absent };
    let inequality = |start| table::inequality(&row.comparison.k, greedy.cost(), start, &row.coins);
    known(&row.witness, |start| start.as_ref().map(inequality).into())
}

fn reason(reason: &Reason) -> Cell<'static> {
    let finding = match reason {
        Reason::Narrow { above } => {
            let theorem = "By the theorem on narrow sets, any set with gcd 1 and these differences between its coins is greedy if its smallest coin is above ";
            return Cell::Sentence(vec![theorem.into(), amount(above.clone()), ".".into()]);
        }
        Reason::Offsets { step } => {
            return Cell::Sentence(vec![
                "The other coins lie above the smallest by whole steps of ".into(),
                amount(step.clone()),
                ". Those numbers of steps are a greedy set, so the theorem on greedy offsets applies.".into(),
            ]);
        }
        Reason::Rules { count: Some(0) } => {
            return "With one coin there is only one way to pay.".into();
        }
        Reason::Rules { count: Some(1) } => "its one exchange does not take".into(),
        Reason::Rules { count: Some(count) } => format!("none of its {count} exchanges takes"),
        Reason::Rules { count: None } => "none takes".into(),
    };
    format!("Exchanges turn any payment into the greedy one, and {finding} more coins.").into()
}

fn failures_object(all: &Failures) -> Cell<'_> {
    let density = vec![
        named("numerator", all.density().numerator),
        named("denominator", all.density().denominator),
    ];
    Cell::Object(vec![
        named("modulus", all.modulus()),
        named("starts", Cell::Amounts(all.starts())),
        named("density", Cell::Object(density)),
        named("worst_excess", all.worst_excess()),
    ])
}

/// `28, 35 and 42, each plus multiples of 10`. Too many starts are counted, and said to be at `place`.
pub(super) fn failures_in_words(all: &Failures, place: &str) -> Cell<'static> {
    let starts = all.starts();
    let mut parts = match starts.len() {
        0 => return "none".into(),
        1..=FEW_STARTS => listed(starts.iter().copied().map(amount).collect()),
        many => vec![format!("the {many} starts {place}").into()],
    };
    parts.extend([
        format!(", {}", phrases::plus_multiples(starts, "")).into(),
        amount(all.modulus()),
    ]);
    Cell::Sentence(parts)
}

/// With commas between them, and `and` before the last.
fn listed(items: Vec<Cell<'_>>) -> Vec<Cell<'_>> {
    let last = items.len().saturating_sub(1);
    let joint = |place| {
        if place == 0 {
            ""
        } else if place == last {
            " and "
        } else {
            ", "
        }
    };
    items.into_iter().enumerate().flat_map(|(place, item)| [joint(place).into(), item]).collect()
}

fn counterexamples(check: &Check) -> Cell<'_> {
    match &check.failures {
        _ if check.summary.counterexample().is_none() => Cell::Absent,
        Err(Unknown::LeftOut) => "add --all to describe them all".into(),
        failures => known(failures, |all| failures_in_words(all, "below")),
    }
}

fn headline<'a>(
    semigroup: &'a NumericalSemigroup,
    first_failure: &'a Answer<Option<Natural>>,
) -> Vec<Cell<'a>> {
    let set = Cell::Set(semigroup.coins());
    match first_failure {
        Ok(None) => vec![set, " is greedy.".into()],
        Ok(Some(k)) => {
            vec![set, " is not greedy: it fails first at ".into(), amount(k.clone()), ".".into()]
        }
        Err(unknown) => {
            vec!["The verdict on ".into(), set, " is ".into(), Cell::Unknown(unknown), ".".into()]
        }
    }
}

pub fn write(
    page: Page<'_>,
    semigroup: &NumericalSemigroup,
    effort: Effort,
    has_repairs: bool,
    budget: &Budget,
) -> io::Result<()> {
    let mut page = Page { set: None, ..page };
    page.preface()?;
    let has_headline = page.for_people().is_some_and(|setter| setter.is_read_at_once());
    // The verdict is told before the rest is worked out.
    if has_headline {
        page.sentence(&headline(semigroup, &semigroup.first_failure(budget)))?;
        page.out.flush()?;
    }
    let mut check = semigroup.check(effort, budget);
    check.repairs = has_repairs.then(|| semigroup.repairs(budget));
    let mut fields = fields();
    if has_repairs {
        fields.extend(repair_fields());
    }
    if has_headline {
        check.reason.iter().try_for_each(|why| page.sentence(&[reason(why)]))?;
        page.sentence(&[])?;
        fields.retain(|field| !field.column.is_in_headline);
    }
    let failures = check.failures.clone();
    page.record(fields, check)?;
    match failures {
        Ok(all) if all.starts().len() > FEW_STARTS => page.numbers(Numbers {
            title: format!(
                "Where each class modulo {} starts to fail",
                amount(all.modulus()).spelled(page.unit)
            ),
            largest: all.starts()[all.starts().len() - 1].into(),
            amounts: &mut all.starts().iter().map(|&start| Ok(start.into())),
            room: Room::FRAME,
        }),
        _ => Ok(()),
    }
}
