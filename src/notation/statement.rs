//! What is known of a family, in words. Formulas stand between dollar signs.

use super::phrases::{self, counted, joined};
use crate::algorithm::Natural;
use crate::algorithm::family::{Finding, Observation, Pattern, Study, Theorem};
use crate::algorithm::number::magnitude;

/// More exceptions than this are counted first, and listed last.
const FEW_EXCEPTIONS: usize = 8;

/// What is known of a family.
pub struct Statement {
    /// A sentence each, the weightiest first.
    pub conclusion: Vec<String>,
    /// The exceptions that the conclusion only counts.
    pub list: Option<String>,
}

/// For a terminal.
pub fn plain(sentences: &str) -> String {
    sentences.replace('$', "")
}

/// `2, 5, 6, …, 9 or 11`. Two numbers before the dots show their step.
fn values(values: &[u64], conjunction: &str) -> String {
    let runs = values.chunk_by(|one, next| one + 1 == *next).flat_map(|run| match run {
        [first, second, _, _, .., last] => vec![format!("{first}, {second}, …, {last}")],
        _ => run.iter().map(u64::to_string).collect(),
    });
    match &runs.collect::<Vec<_>>()[..] {
        [most @ .., last] if !most.is_empty() => {
            format!("{}$ {conjunction} ${last}", joined(most, ", "))
        }
        all => joined(all, ""),
    }
}

/// The n at which `pattern` has the `wanted` finding, as a clause, unless there are none.
fn when(pattern: &Pattern, wanted: Finding) -> Option<String> {
    let only = |finding| if finding == wanted { Finding::Greedy } else { Finding::NotGreedy };
    let known = pattern.exceptions.iter().map(|(&n, &finding)| (n, only(finding)));
    let pattern = Pattern::new(pattern.classes.iter().copied().map(only).collect(), known);
    let extra = exceptions(&pattern, Finding::Greedy);
    let missing = exceptions(&pattern, Finding::NotGreedy);
    let residues: Vec<u64> = (0..pattern.period())
        .filter(|&residue| pattern.classes[residue as usize] == Finding::Greedy)
        .collect();
    let first = (1..).find(|&n| missing.get(n as usize - 1) != Some(&n)).unwrap_or(1);
    let mut clause = match (&residues[..], pattern.period()) {
        ([], _) => return (!extra.is_empty()).then(|| format!("$n = {}$", values(&extra, "or"))),
        (_, 1) if missing.len() as u64 == first - 1 => return Some(format!("$n ≥ {first}$")),
        (_, 1) => return Some(format!("$n$ is not ${}$", values(&missing, "or"))),
        ([0], 2) => "$n$ is even".into(),
        ([1], 2) => "$n$ is odd".into(),
        (_, period) => format!("$n ≡ {} (mod {period})$", values(&residues, "or")),
    };
    clause.extend(
        (!missing.is_empty()).then(|| format!(" and $n$ is not ${}$", values(&missing, "or"))),
    );
    clause.extend((!extra.is_empty()).then(|| format!(", or when $n = {}$", values(&extra, "or"))));
    Some(clause)
}

/// `greedy exactly when n ≡ 2 (mod 4)`.
fn verdict(pattern: &Pattern) -> String {
    match [Finding::Greedy, Finding::NotGreedy, Finding::Invalid]
        .map(|finding| when(pattern, finding))
    {
        [None, None, _] => "never a valid set".into(),
        [None, ..] => "never greedy".into(),
        [_, None, None] => "always greedy".into(),
        [_, None, _] => "greedy whenever it is a valid set".into(),
        [Some(clause), ..] => format!("greedy exactly when {clause}"),
    }
}

fn invalid(pattern: &Pattern) -> Option<String> {
    when(pattern, Finding::Greedy)
        .or(when(pattern, Finding::NotGreedy))
        .and(when(pattern, Finding::Invalid))
}

/// The verdicts that were seen, or their count where they show no pattern.
fn seen(observation: &Observation) -> String {
    let count = |wanted| observation.findings.iter().filter(|&&finding| finding == wanted).count();
    let [greedy, failing] = [Finding::Greedy, Finding::NotGreedy].map(count);
    let valid = greedy + failing;
    let counted = format!("greedy in {greedy} of its {valid} valid sets, with no period");
    observation.pattern.as_ref().map_or(counted, verdict)
}

impl Statement {
    pub fn of(study: &Study) -> Self {
        match study {
            Study::Proved(theorem) => of_shifts(theorem).unwrap_or_else(|| proved(theorem)),
            Study::Observed(observation) => Self { conclusion: observed(observation), list: None },
        }
    }

    pub fn whole(&self) -> String {
        joined(self.conclusion.iter().chain(&self.list), " ")
    }
}

fn no_set(pattern: &Pattern, theorem: &Theorem) -> Option<String> {
    let clause = invalid(pattern)?;
    let no_set = "is not a set of positive integers with gcd 1";
    Some(match theorem.may_miss_its_end() {
        true => format!("Its dots miss their end, or it {no_set}, when {clause}."),
        false => format!("It {no_set} when {clause}."),
    })
}

fn exceptions(pattern: &Pattern, wanted: Finding) -> Vec<u64> {
    pattern.exceptions.iter().filter(|(_, own)| **own == wanted).map(|(&n, _)| n).collect()
}

/// The first sentence on a family of shifts, if any fails. `amount` says how a coin is written.
pub fn of_large_shifts(theorem: &Theorem, amount: impl Fn(&Natural) -> String) -> Option<String> {
    theorem.shape.shifts()?;
    let pattern = &theorem.pattern;
    let failures = exceptions(pattern, Finding::NotGreedy);
    let smallest = theorem.formulas.generators.iter().min()?;
    let bound = failures.iter().map(|&n| smallest.at(n)).max()?;
    let which = if pattern.classes.contains(&Finding::Invalid) { "Each valid set" } else { "It" };
    let bound = amount(&magnitude(&bound));
    Some(format!("{which} is greedy whenever the smallest coin is above {bound}."))
}

/// There is none unless it is a family of shifts, of which some fail.
fn of_shifts(theorem: &Theorem) -> Option<Statement> {
    let mut conclusion = vec![of_large_shifts(theorem, Natural::to_string)?];
    let failures = exceptions(&theorem.pattern, Finding::NotGreedy);
    let list = format!("$n = {}$", values(&failures, "and"));
    let is_long = failures.len() > FEW_EXCEPTIONS;
    conclusion.push(match is_long {
        true => format!("Up to there it fails for {} of $n$.", counted(failures.len(), "value")),
        false => format!("Up to there it fails only for {list}."),
    });
    conclusion.extend(no_set(&theorem.pattern, theorem));
    Some(Statement { conclusion, list: is_long.then(|| format!("It fails for {list}.")) })
}

fn proved(theorem: &Theorem) -> Statement {
    let pattern = &theorem.pattern;
    let from = |first: u64, pattern: &Pattern| {
        format!("For all $n ≥ {first}$, it is {}.", verdict(pattern))
    };
    let listed: Vec<u64> = pattern.exceptions.keys().copied().collect();
    let runs = listed.chunk_by(|one, next| one + 1 == *next).count();
    if runs <= FEW_EXCEPTIONS {
        let conclusion = [from(1, pattern)].into_iter().chain(no_set(pattern, theorem)).collect();
        return Statement { conclusion, list: None };
    }
    let last = &listed[listed.len() - 1];
    let rule = Pattern::new(pattern.classes.clone(), std::iter::empty());
    let mut conclusion = vec![from(last + 1, &rule)];
    conclusion.extend(no_set(&rule, theorem));
    conclusion.push(format!("Below that, {} values of $n$ are exceptions.", listed.len()));
    let sentence = |(finding, words)| {
        let listed = exceptions(pattern, finding);
        (!listed.is_empty()).then(|| format!("It {words} for $n = {}$.", values(&listed, "and")))
    };
    let kinds = [
        (Finding::Greedy, "is greedy"),
        (Finding::NotGreedy, "fails"),
        (Finding::Invalid, "is no valid set"),
    ];
    Statement { conclusion, list: Some(joined(kinds.into_iter().filter_map(sentence), " ")) }
}

fn observed(observation: &Observation) -> Vec<String> {
    let last = observation.findings.len();
    let invalid = observation.pattern.as_ref().and_then(invalid);
    let cut_short = observation.cut_short.as_ref();
    let advice = if observation.is_past_budget { phrases::BUDGET_ADVICE } else { "" };
    let all = [
        (last > 0).then(|| format!("For $n$ from 1 to {last} only, it was {}.", seen(observation))),
        invalid.map(|clause| format!("In that range it was no valid set when {clause}.")),
        cut_short.map(|unknown| {
            format!("The verdict at $n = {}$ is {}.", last + 1, phrases::unknown(unknown))
        }),
        Some(format!(
            "Nothing is claimed for any other $n$, because {}{advice}.",
            observation.obstacle
        )),
    ];
    all.into_iter().flatten().collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithm::tests::seeded;
    use crate::read;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn a_printed_list_means_its_members(members in prop::collection::btree_set(1..40_u64, 1..35)) {
            let members = Vec::from_iter(members);
            let printed = plain(&values(&members, "and"));
            let meant: Vec<u64> = read::indices(&printed).unwrap().into_iter().flatten().collect();
            prop_assert_eq!(meant, members, "{}", printed);
        }
    }
}
