//! The members below the cases, each with its reason.

use std::io;

use crate::algorithm::family::{Finding, Members, Theorem};
use crate::algorithm::number::{gcd, magnitude};
use crate::algorithm::{Answer, Coins, Grounds, Payment, Rational, Rule};
use crate::notation::phrases::{self, joined};
use crate::notation::printable;
use crate::read::Family;
use crate::write::page::Page;
use crate::write::render::ProseKind;

const MOST_MEMBERS: usize = 60;
/// The exchanges that are printed for one member.
const MOST_RULES: usize = 15;

/// Gives the grounds of the few sets that a proof shows.
pub type GroundsOf<'a> = &'a dyn Fn(&Coins) -> Answer<Grounds>;

/// Whether some member is greedy for a reason that takes the lemma on exchanges.
pub fn lists_exchanges(family: &Family, theorem: &Theorem) -> bool {
    let has_three_coins = |n| family.at(n).is_ok_and(|set| set.coins.len() > 2);
    theorem.small.iter().any(|small| small.finding == Finding::Greedy && has_three_coins(small.n))
}

pub fn write(
    page: &mut Page<'_>,
    family: &Family,
    theorem: &Theorem,
    grounds: GroundsOf<'_>,
) -> io::Result<()> {
    let Some(last) = theorem.small.last() else {
        return page.section("", "These cases cover every $n ≥ 1$, which proves the verdicts.");
    };
    let mut printed = &theorem.small[..];
    if printed.len() <= MOST_MEMBERS {
        let has_payments = printed.iter().any(|small| small.finding == Finding::NotGreedy)
            || lists_exchanges(family, theorem);
        let products =
            if has_payments { " A product $a⋅s$ stands for $a$ coins $s$." } else { "" };
        page.section("Small values.", &format!("The members below the cases are decided one by one, which proves the verdicts.{products}"))?;
    } else {
        let failure = printed.iter().rposition(|small| small.finding == Finding::NotGreedy);
        printed = failure.map_or(&[], |place| &theorem.small[place..=place]);
        let count = theorem.small.len();
        page.section("Small values.", &format!("The {count} members below the cases were decided one by one, which proves the verdicts. They are too many to print. This command repeats them, each with its smallest counterexample:"))?;
        let name = printable(family.text());
        let command = format!("apery survey --family '{name}' --n 1..{}", last.n);
        page.prose(ProseKind::Command, &command)?;
        if !printed.is_empty() {
            page.prose(ProseKind::Line, "The last of them that fails is:")?;
        }
    }
    for small in printed {
        let reason = of_member(family, small.n, grounds)?;
        page.prose(ProseKind::Indented, &format!("$n = {}$: {reason}", small.n))?;
    }
    Ok(())
}

/// The verdict on the member `n`, with its reason.
pub fn of_member(family: &Family, n: u64, grounds: GroundsOf<'_>) -> Answer<String> {
    let Some(coins) = family.member(n)? else { return Ok(flaw(family, n)) };
    Ok(verdict(&coins, &grounds(&coins)?))
}

/// A sentence that starts with the set.
pub fn verdict(coins: &Coins, grounds: &Grounds) -> String {
    let paid = |own: &Payment| format!("${}$, {}", sum(own, coins), phrases::coins(own.cost()));
    let exchange =
        |rule: &Rule| format!("${} → {}$", sum(&rule.give, coins), sum(&rule.get, coins));
    let verdict = match (grounds, coins.len()) {
        (Grounds::Fails { k, greedy, minimal }, _) => {
            format!("not greedy. Greedy pays ${k}$ as {}, against {}", paid(greedy), paid(minimal))
        }
        (_, 1) => "greedy, since each amount has one payment".into(),
        (_, 2) => "greedy, since more of the larger coin means fewer coins in all".into(),
        (Grounds::Greedy { rules: Some(rules) }, _) if rules.len() <= MOST_RULES => {
            let all = joined(rules.iter().map(exchange), "; ");
            format!("greedy by the lemma on exchanges, since none takes more coins: {all}")
        }
        _ => "greedy, since no exchange takes more coins. They are too many to print; the command apery rules, followed by the coins, lists them".into(),
    };
    format!("${}$ is {verdict}.", phrases::set(&coins.into()))
}

pub fn sum(payment: &Payment, coins: &Coins) -> String {
    phrases::sum(payment, &coins.into()).replace('×', "⋅")
}

/// Why the member `n` is no valid set.
fn flaw(family: &Family, n: u64) -> String {
    let Some(formulas) = family.formulas().filter(|formulas| formulas.growth.is_none()) else {
        let cause = joined(family.at(n).err().map(|error| error.unplaced()), "");
        return format!("no valid set: {}.", printable(&cause).replace('$', ""));
    };
    let values: Vec<Rational> =
        formulas.generators.iter().map(|generator| generator.at(n)).collect();
    let cause = if values.iter().all(|value| value.is_int() && *value > Rational::ZERO) {
        format!("its gcd is ${}$", gcd(&values.iter().map(magnitude).collect::<Vec<_>>()))
    } else {
        "not all are positive integers".into()
    };
    format!("${{{}}}$ is no valid set, since {cause}.", joined(values, ", "))
}
