//! The list of the runs that can be stepped through.

use crate::algorithm::listed;
use crate::algorithm::trace::Algorithm;

pub struct RunEntry {
    /// Its name in `--algorithm` and in a talk file.
    pub key: &'static str,
    pub title: &'static str,
    /// What the paper calls it.
    pub source: &'static str,
    pub about: &'static str,
    pub topic: Topic,
    /// The name of its picture.
    pub figure: &'static str,
    /// The first version of the talk file that has it.
    pub version: i64,
}

/// What a run is about, and so what a new k does to it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Topic {
    Amount,
    /// It moves k itself.
    Range,
    Set,
}

listed! {
    #[derive(Default)]
    pub enum RunName: RunEntry {
        Plain => RunEntry {
            key: "1",
            title: "Plain greedy",
            source: "Algorithm 1",
            about: "It takes all that fit of each coin, and can be stuck though the amount can be paid.",
            topic: Topic::Amount,
            figure: "the number line",
            version: 1,
        },
        #[default]
        Subtraction => RunEntry {
            key: "2",
            title: "Greedy that looks ahead",
            source: "Algorithm 2",
            about: "It takes a coin only if the rest can still be paid, one coin at a time.",
            topic: Topic::Amount,
            figure: "the number line",
            version: 1,
        },
        Division => RunEntry {
            key: "3",
            title: "The same, by division",
            source: "Algorithm 3",
            about: "It finds the same payment as Algorithm 2, with one step for each kind of coin.",
            topic: Topic::Amount,
            figure: "the number line",
            version: 1,
        },
        Search => RunEntry {
            key: "4",
            title: "The search for a witness",
            source: "Algorithm 4",
            about: "It tries another first coin at each amount of the critical range, and so decides the set.",
            topic: Topic::Range,
            figure: "the search",
            version: 1,
        },
        Gaps => RunEntry {
            key: "gaps",
            title: "Where the gaps come from",
            source: "the Apéry set",
            about: "It finds the Apéry set column by column, and then the genus and the Frobenius number.",
            topic: Topic::Set,
            figure: "the columns",
            version: 3,
        },
        Minimal => RunEntry {
            key: "minimal",
            title: "How the fewest coins are found",
            source: "Lemma 1",
            about: "Each amount tries each first coin, which gives a minimal payment and its cost.",
            topic: Topic::Amount,
            figure: "the fewest coins",
            version: 3,
        },
        Bound => RunEntry {
            key: "bound",
            title: "Why the search may stop",
            source: "Theorem 1",
            about: "It acts out the bound that ends the critical range, where Algorithm 4 stops.",
            topic: Topic::Set,
            figure: "the argument for the bound",
            version: 3,
        },
        ThreeCoins => RunEntry {
            key: "three-coins",
            title: "One test for three coins",
            source: "Lemma 4",
            about: "It finds the one multiple of the middle coin that decides a set of three coins.",
            topic: Topic::Set,
            figure: "the test for three coins",
            version: 4,
        },
    }
}

impl RunName {
    pub fn of(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::Plain => Self::Plain,
            Algorithm::Subtraction => Self::Subtraction,
            Algorithm::Division => Self::Division,
            Algorithm::WitnessSearch => Self::Search,
        }
    }

    pub fn key(self) -> &'static str {
        self.entry().key
    }

    /// `Algorithm 2` or `Why: gaps`.
    pub fn label(self) -> String {
        format!("{} {}", if self.paper().is_some() { "Algorithm" } else { "Why:" }, self.key())
    }

    /// The algorithm of the paper that it is, if it is one.
    pub fn paper(self) -> Option<Algorithm> {
        Algorithm::ALL.into_iter().find(|&algorithm| Self::of(algorithm) == self)
    }
}
