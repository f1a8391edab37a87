//! Exchange rules.

use crate::algorithm::number::Natural;
use crate::algorithm::payment::Payment;

/// Gives up a payment that is not greedy, though all its parts are, and gets the greedy one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// What both payments are worth.
    pub value: Natural,
    /// The left side.
    pub give: Payment,
    /// The right side, which is greedy.
    pub get: Payment,
}

/// The smallest counterexample, with both its payments.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    pub k: Natural,
    pub greedy: Payment,
    pub minimal: Payment,
}

impl Rule {
    /// Whether it gets more coins than it gives. A set is greedy exactly when no rule does.
    pub fn lengthens(&self) -> bool {
        self.get.cost() > self.give.cost()
    }
}

/// By value, and then by what they give, as vectors.
pub fn sort(rules: &mut [Rule]) {
    fn entries(rule: &Rule) -> impl Iterator<Item = (std::cmp::Reverse<usize>, &Natural)> {
        rule.give.stacks().iter().map(|stack| (std::cmp::Reverse(stack.index), &stack.count))
    }
    rules.sort_by(|one, other| {
        one.value.cmp(&other.value).then_with(|| entries(one).cmp(entries(other)))
    });
}

/// The least of `exchanges` that lengthens, each of which gets a greedy payment.
pub fn first_failure<'a>(exchanges: impl Iterator<Item = &'a Rule>) -> Option<Failure> {
    let is_before = |one: &Rule, other: &Rule| {
        one.value < other.value || one.value == other.value && one.give.is_better_than(&other.give)
    };
    let rule = exchanges
        .filter(|rule| rule.lengthens())
        .reduce(|best, rule| if is_before(rule, best) { rule } else { best })?;
    Some(Failure { k: rule.value.clone(), greedy: rule.get.clone(), minimal: rule.give.clone() })
}
