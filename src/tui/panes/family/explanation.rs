//! What there is to say of the selected member: that of its whole class, where one is proved.

use super::questions::SelectedMember;
use super::shifts;
use crate::algorithm::cost::UNMEASURED;
use crate::algorithm::family::{
    Claim, Class, Piece, Polynomial, PolynomialRule, Shifts, Study, Theorem,
};
use crate::algorithm::number::magnitude;
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, Payment, Rule, Unknown};
use crate::notation::algebra::{self, Words};
use crate::notation::statement;
use crate::notation::unit::CoinSystem;
use crate::tui::widgets::coins;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;

/// The steps spent on the rules of a member that no class speaks for.
const RULES_WORK: u64 = 20_000_000;
const MOST_RULES: usize = 500;

/// Each rule is copied as a whole vector, which a frame has time for up to this many entries.
const MOST_ENTRIES: usize = 100_000;

pub struct Explanation {
    pub title: String,
    /// Or why there is no set to show.
    pub coins: Result<CoinSystem, String>,
    pub first_failure: Answer<Option<Natural>>,
    /// Those that lengthen come first.
    pub exchanges: Vec<Swap>,
    /// How many there are in all.
    pub count: usize,
    /// The formula for F, the conclusion, and the formula for the first failure, as far as there are any.
    pub sentences: Vec<String>,
}

pub struct Swap {
    pub give: SwapSide,
    pub get: SwapSide,
    pub change: Phrase,
}

pub struct SwapSide {
    pub sum: Phrase,
    /// In the selected member, if there is a set to show.
    pub payment: Option<Payment>,
}

impl Explanation {
    /// `shifted` is the set in a unit whose shifts the family is, if it is that.
    pub fn of(
        member: &SelectedMember,
        shifted: Option<&CoinSystem>,
        budget: &Budget,
    ) -> Answer<Self> {
        let n = member.n;
        let theorem = match member.study() {
            Some(Study::Proved(theorem)) => Some(theorem),
            _ => None,
        };
        let class = theorem.and_then(|theorem| theorem.class_of(n));
        let is_quick =
            class.is_some_and(|class| !matches!(class.reason, Claim::Narrow | Claim::Offsets));
        if is_quick {
            budget.announce(2000)?;
        } else {
            budget.announce(UNMEASURED)?;
        }
        let coins = shifts::member(&member.family, n, shifted).map_err(|error| {
            let lead = if error.is_past_limit() { "Too large to show" } else { "No valid set" };
            format!("{lead}: {}.", shifts::refusal(error, shifted))
        });
        let semigroup = coins.as_ref().ok().map(|set| NumericalSemigroup::new(set.coins.clone()));
        let words = class.map_or(Words::CONSTANTS, Words::of);
        let rules = match (class.and_then(Class::staircase), &semigroup) {
            (Some(staircase), _) => Some(staircase.rules.clone()),
            (None, Some(semigroup)) => rules_of_member(semigroup, budget)?,
            (None, None) => Some(Vec::new()),
        };
        let conclusion = match (class, &rules) {
            (Some(class), _) => conclusion(class, theorem, shifted),
            (None, _) if coins.is_err() => String::new(),
            (None, Some(_)) => {
                "This member is decided by itself, and says nothing of the others.".into()
            }
            (None, None) => "Its exchanges are too many to show here.".into(),
        };
        let (mut rules, others): (Vec<_>, Vec<_>) =
            rules.unwrap_or_default().into_iter().partition(|rule| rule.lengthens());
        rules.extend(others);
        let m = class.map_or(0, |class| n / class.progression.period);
        let exchange = |rule| Swap::of(rule, words, coins.is_ok().then_some(m));
        let formula = |letter, pieces: &[Piece]| {
            let piece = pieces.iter().find(|piece| piece.covers(n))?;
            Some(statement::plain(&algebra::equation(letter, piece)))
        };
        let preface = shifts::preface(shifted);
        let article = if preface.is_empty() { "The" } else { "the" };
        let frobenius = theorem.and_then(|theorem| formula('F', &theorem.frobenius));
        let failure = theorem.and_then(|theorem| formula('k', &theorem.first_failure));
        let sentences = [
            frobenius.map(|formula| format!("{preface}{formula}.")),
            Some(conclusion).filter(|words| !words.is_empty()),
            failure.map(|formula| format!("{preface}{article} first failure is {formula}.")),
        ];
        Ok(Self {
            title: match class {
                Some(_) => format!("Why, for {}", words.class().unwrap_or_else(|| words.range())),
                None => format!("Why, for n = {n} alone"),
            },
            first_failure: semigroup.map_or(Err(Unknown::Pending), |own| own.first_failure(budget)),
            exchanges: rules.iter().take(MOST_RULES).map(exchange).collect(),
            count: rules.len(),
            sentences: sentences.into_iter().flatten().collect(),
            coins,
        })
    }
}

impl Swap {
    fn of(rule: &PolynomialRule, words: Words, m: Option<u64>) -> Self {
        let side = |counts: &[Polynomial]| {
            let named = counts.iter().enumerate().filter(|(_, count)| !count.is_zero());
            let term = |(index, count)| {
                Phrase::plain(words.multiplier(count).map_or(String::new(), |text| text + " "))
                    .and(format!(" {} ", coins::symbol(index)), Ink::Coin(index))
            };
            let at = |m| Payment::from_counts(counts.iter().map(|count| magnitude(&count.at(m))));
            SwapSide { sum: Phrase::joined(named.map(term), " + "), payment: m.map(at) }
        };
        let give = side(&rule.give);
        let get = side(&rule.get);
        let lengthens = match give.payment.as_ref().zip(get.payment.as_ref()) {
            Some((given, got)) => got.cost() > given.cost(),
            None => rule.lengthens(),
        };
        let is_by_one = rule.gain().as_constant().is_some_and(|gain| magnitude(&gain).is_one());
        let noun = if is_by_one { "coin" } else { "coins" };
        let change = format!("{} {noun}", statement::plain(&words.change(rule)));
        Self { give, get, change: Phrase::new(change, Ink::by_loss(lengthens)) }
    }
}

fn conclusion(class: &Class, theorem: Option<&Theorem>, shifted: Option<&CoinSystem>) -> String {
    let words = Words::of(class);
    let all = format!("for every {}", words.range());
    match &class.reason {
        Claim::Fraction(_) => format!("A generator is not whole, {all}."),
        Claim::NotPositive => format!("A generator is not positive, {all}."),
        Claim::CommonDivisor(divisor) => {
            let unit = shifted.map_or(String::new(), |set| format!(" units of {}", set.amount(&1)));
            format!("All generators are multiples of {}{unit}, {all}.", words.formula(divisor))
        }
        Claim::MissedEnd => format!("The dots miss their end, {all}."),
        Claim::Offsets => {
            "Each such set is greedy, because its offsets (sᵢ − s₁)/(s₂ − s₁) are.".into()
        }
        Claim::Narrow => match theorem.and_then(|theorem| theorem.shape.shifts()) {
            Some(Shifts { bound, .. }) => format!(
                "The theorem on narrow sets applies to every smallest coin above {}.",
                shifted.map_or(bound.to_string(), |set| set.amount(bound).to_string())
            ),
            None => format!("The theorem on narrow sets applies, {all}."),
        },
        Claim::Rules(staircase) if staircase.witness.is_none() => {
            format!("These are all the exchanges, {all}, and none takes more coins.")
        }
        Claim::Rules(_) => format!("An exchange takes more coins, {all}, so greedy fails."),
    }
}

/// There are none if they are too many.
fn rules_of_member(
    semigroup: &NumericalSemigroup,
    budget: &Budget,
) -> Answer<Option<Vec<PolynomialRule>>> {
    let coins = semigroup.coins().len();
    let constants =
        |payment: &Payment| payment.counts(coins).cloned().map(Polynomial::constant).collect();
    let fixed =
        |rule: &Rule| PolynomialRule { give: constants(&rule.give), get: constants(&rule.get) };
    Ok(match budget.limited(RULES_WORK, || semigroup.rules(budget)) {
        Err(Unknown::Pending) => return Err(Unknown::Pending),
        Ok(rules) if rules.len() * coins <= MOST_ENTRIES => Some(rules.iter().map(fixed).collect()),
        _ => None,
    })
}
