//! The verdict on one set, with its reason.

use std::io;
use std::sync::LazyLock;

use itertools::chain;

use super::cell::{Cell, amount, amounts, formula, known, named, why_unknown};
use super::field::Fields;
use super::page::Page;
use super::render::{NumberList, PrintArea};
use super::table::{self, excess, greedy, minimal, vector};
use crate::algorithm::{
    Answer, Check, Coins, Extent, Failures, Natural, Payment, Reason, Repairs, Row, Rule, Summary,
    Unknown,
};
use crate::notation::phrases;

/// This many starts are listed in a sentence. More get a block of their own.
const FEW_STARTS: usize = 8;

/// What is said of the semigroup itself. The headings are for a survey.
pub(super) fn set_fields() -> Fields<Summary> {
    let mut fields = Fields::<Summary>::new();
    let coins = fields.add(|set| Cell::Set(&set.coins));
    coins.key("generators").text("generators").fact("generators").is_in_headline = true;
    let minimal = fields.add(|set| known(&set.minimal_generators, Cell::Set));
    minimal.key("minimal_generators").fact("minimal generators");
    fields.add(|set| amount(set.coins.smallest().clone())).fact("multiplicity");
    let frobenius = fields.add(|set| known(&set.extent, frobenius));
    frobenius.key("frobenius").symbol("F").fact("Frobenius number");
    let genus = fields.add(|set| known(&set.extent, |extent| extent.genus.clone().into()));
    genus.key("genus").number("genus").fact("genus");
    let range =
        fields.add(|set| known(&set.critical_range, |own| own.as_ref().map(Cell::Range).into()));
    range.key("critical_range").fact("critical range");
    fields
}

/// Without gaps it is −1 by convention, which is no amount of money.
fn frobenius(extent: &Extent) -> Cell<'_> {
    let cell = if extent.genus.is_zero() { Cell::Count } else { Cell::Amount };
    cell(extent.frobenius())
}

/// The same, and then the verdict.
pub(super) fn summary_fields() -> Fields<Summary> {
    static ROW: LazyLock<Fields<Row>> = LazyLock::new(table::fields);
    let mut fields = set_fields();
    fields.add(|set| set.is_greedy().ok().into()).key("greedy").text("greedy");
    fields.add(verdict).fact("verdict").is_in_headline = true;
    fields.add(|set| set.counterexample().map(|row| ROW.object(row)).into()).json("counterexample");
    fields.include(counterexample_fields(), Summary::counterexample);
    fields
}

fn counterexample_fields() -> Fields<Row> {
    let mut fields = Fields::<Row>::new();
    let k = fields.add(|row| amount(row.comparison.k.clone()));
    k.csv("counterexample").number("fails at").fact("first failure");
    fields.add(|row| vector(greedy(row), row)).csv("greedy_vector");
    fields.add(|row| vector(minimal(row), row)).csv("minimal_vector");
    fields.add(|row| excess(row).into()).csv("excess");
    fields.add(|row| greedy(row).map_or(Cell::Absent, |paid| with_cost(paid, row))).fact("greedy");
    fields.add(minimal_with_cost).fact("minimal");
    fields.add(witness).fact("witness");
    fields
}

pub(super) fn failure_fields() -> Fields<Failures> {
    let mut fields = Fields::new();
    fields.add(failures_object).json("failures");
    fields.add(|all| amount(all.modulus())).csv("failure_modulus");
    fields.add(|all| Cell::Amounts(all.starts())).csv("failure_starts");
    fields.add(|all| all.starts().len().into()).csv("failing_classes");
    fields.add(|all| all.worst_excess().into()).csv("worst_excess");
    fields
}

fn fields() -> Fields<Check> {
    let mut fields = Fields::<Check>::new();
    fields.include(summary_fields(), |check| Some(&check.summary));
    fields.include_or(Cell::Null, failure_fields(), |check| check.failures.as_ref().ok());
    let why = fields.add(|check| reason(check).unwrap_or(Cell::Absent));
    why.fact("reason").is_in_headline = true;
    fields.add(counterexamples).fact("counterexamples");
    fields.add(|check| why_unknown(check.summary.unknown())).key("not_computed");
    let mut sizes = Fields::<Failures>::new();
    sizes.add(|all| formula![all.density().to_string()]).fact("density");
    sizes.add(|all| all.worst_excess().into()).fact("worst excess");
    fields.include(sizes, |check| check.summary.counterexample().and(check.failures.as_ref().ok()));
    fields
}

/// They come last, where new columns move no others.
fn add_repairs(fields: &mut Fields<Check>) {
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
    fields.add(|check| found(check).map(repairs_object).into()).json("repairs");
    let instead = fields.add(|check| match &check.repairs {
        Some(Ok(None)) => "none is needed".into(),
        Some(Err(unknown)) => Cell::Unknown(unknown),
        _ => Cell::Absent,
    });
    instead.fact("repairs");
    let mut repairs = Fields::<Repairs>::new();
    repairs.add(|all| amounts(&all.add)).csv("repairs_add");
    repairs.add(|all| amounts(&all.remove)).csv("repairs_remove");
    repairs.add(|all| in_words(&all.add, all)).fact("single coins to add");
    repairs.add(|all| in_words(&all.remove, all)).fact("single coins to remove");
    let further = repairs.add(|all| why_unknown(all.cut_short.as_ref()));
    further.csv("repairs_not_computed").fact("further repairs");
    fields.include(repairs, found);
}

fn repairs_object(all: &Repairs) -> Cell<'_> {
    Cell::Object(vec![
        named("add", amounts(&all.add)),
        named("remove", amounts(&all.remove)),
        named("not_computed", why_unknown(all.cut_short.as_ref())),
    ])
}

fn verdict(set: &Summary) -> Cell<'_> {
    known(&set.first_failure, |row| if row.is_none() { "greedy" } else { "not greedy" }.into())
}

fn minimal_with_cost(row: &Row) -> Cell<'_> {
    let Some(paid) = row.comparison.paid() else { return Cell::Absent };
    known(&paid.minimal, |minimal| with_cost(minimal, row))
}

fn with_cost<'a>(payment: &'a Payment, row: &'a Row) -> Cell<'a> {
    formula![Cell::Vector(payment, &row.coins), ", ", phrases::coins(payment.cost())]
}

fn witness(row: &Row) -> Cell<'_> {
    let Some(greedy) = greedy(row) else { return Cell::Absent };
    let inequality = |start| table::inequality(&row.comparison.k, greedy.cost(), start, &row.coins);
    known(&row.witness, |start| start.as_ref().map(inequality).into())
}

/// What a reader of the paper can check comes first.
fn reason(check: &Check) -> Option<Cell<'_>> {
    let coins = &check.summary.coins;
    if let Some(rule) = &check.deciding_sum {
        return Some(deciding_sum(rule, coins));
    }
    let argument = argument(check.reason.as_ref()?);
    Some(match &check.summary.critical_range {
        Ok(Some(range)) if coins.as_u64s().is_some() => Cell::Sentence(vec![
            "Theorem 2 of the paper gives the test: no amount from ".into(),
            amount(range.first.clone()),
            " to ".into(),
            amount(range.last.clone()),
            " is a witness. ".into(),
            argument,
        ]),
        _ => argument,
    })
}

fn deciding_sum<'a>(rule: &'a Rule, coins: &'a Coins) -> Cell<'a> {
    Cell::Sentence(vec![
        formula![Cell::Sum(&rule.give, coins), " = ", Cell::Sum(&rule.get, coins)],
        ", which takes no more coins. With three coins that decides, since it is how greedy pays the least multiple of ".into(),
        amount(coins[1].clone()),
        " that can use a coin ".into(),
        amount(coins[2].clone()),
        ".".into(),
    ])
}

fn argument(reason: &Reason) -> Cell<'static> {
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
    let mut parts = match starts {
        [] => return "none".into(),
        [only] => vec![amount(*only)],
        [first, further @ .., last] if starts.len() <= FEW_STARTS => {
            let further = further.iter().flat_map(|&start| [", ".into(), amount(start)]);
            chain!([amount(*first)], further, [" and ".into(), amount(*last)]).collect()
        }
        many => vec![format!("the {} starts {place}", many.len()).into()],
    };
    parts.push(format!(", {}", phrases::plus_multiples(starts, "")).into());
    parts.push(amount(all.modulus()));
    Cell::Sentence(parts)
}

fn counterexamples(check: &Check) -> Cell<'_> {
    match (check.summary.counterexample(), &check.failures) {
        (None, _) => Cell::Absent,
        (_, Err(Unknown::LeftOut)) => "add --all to describe them all".into(),
        (_, failures) => known(failures, |all| failures_in_words(all, "below")),
    }
}

fn headline<'a>(coins: &'a Coins, first_failure: &'a Answer<Option<Natural>>) -> Vec<Cell<'a>> {
    let set = Cell::Set(coins);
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

/// The verdict is told before the `rest` is worked out.
pub fn write(
    mut page: Page<'_>,
    coins: &Coins,
    first_failure: &Answer<Option<Natural>>,
    rest: impl FnOnce() -> Check,
) -> io::Result<()> {
    page.set = None;
    page.preface()?;
    let has_headline = page.for_people().is_some_and(|setter| setter.is_read_at_once());
    if has_headline {
        page.sentence(&headline(coins, first_failure))?;
        page.out.flush()?;
    }
    let check = rest();
    let mut fields = fields();
    if check.repairs.is_some() {
        add_repairs(&mut fields);
    }
    if has_headline {
        reason(&check).into_iter().try_for_each(|why| page.sentence(&[why]))?;
        page.sentence(&[])?;
        let repeated = fields.columns.iter_mut().filter(|column| column.is_in_headline);
        repeated.for_each(|column| column.fact = None);
    }
    let many = check.failures.clone().ok().filter(|all| all.starts().len() > FEW_STARTS);
    page.record(fields, check)?;
    let Some(all) = many else { return Ok(()) };
    let modulus = amount(all.modulus()).spelled(page.unit.as_ref());
    page.numbers(NumberList {
        title: format!("Where each class modulo {modulus} starts to fail"),
        largest: all.starts()[all.starts().len() - 1].into(),
        amounts: Box::new(all.starts().iter().map(|&start| Ok(start.into()))),
        unit: page.unit.clone(),
        room: PrintArea::FRAME,
    })
}
