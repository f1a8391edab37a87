//! The field's words, each explained in a line or two, for the help and for Find.

pub struct Term {
    pub word: &'static str,
    /// It follows the word and a colon.
    pub gist: &'static str,
    pub more: &'static str,
    /// Whether the set's own gaps illustrate it.
    pub is_of_gaps: bool,
}

const fn term(word: &'static str, gist: &'static str, more: &'static str) -> Term {
    Term { word, gist, more, is_of_gaps: false }
}

const fn of_gaps(word: &'static str, gist: &'static str, more: &'static str) -> Term {
    Term { is_of_gaps: true, ..term(word, gist, more) }
}

const IN_MINIMAL_GENERATORS: &str = "Only the minimal generators are used.";

#[rustfmt::skip]
pub const TERMS: &[Term] = &[
    term("generator", "a coin", "The coins are s₁ < … < sₜ. Their gcd is 1."),
    term("minimal generators", "the coins that are no sums of others",
        "Another coin pays nothing new, but it can change what greedy does."),
    of_gaps("semigroup", "all the amounts that the coins can pay", "It is written ⟨S⟩."),
    of_gaps("gap", "an amount that no coins can pay", "On the number line it is a hole."),
    of_gaps("Frobenius number", "the largest gap", "It is written F. Every larger amount can be paid."),
    of_gaps("genus", "the number of gaps", ""),
    of_gaps("conductor", "the amount from which all can be paid", "It is F + 1."),
    term("embedding dimension", "the number of minimal generators", ""),
    term("type", "the number of pseudo-Frobenius numbers", ""),
    term("symmetric", "of type 1", "Then exactly one of k and F − k can be paid, for every k."),
    term("Apéry set", "the first payable amount in each class",
        "The classes are the remainders modulo one coin, such as the largest or the smallest."),
    term("modulus", "the width of the grid", "Each column holds the amounts with one remainder."),
    term("factorization", "one way to pay an amount", "It is also called a payment or a representation."),
    term("vector", "a payment's counts, smallest coin first", "With 3, 7 and 10, (6, 0, 1) pays 28."),
    term("cost", "the number of coins in a payment", ""),
    term("greedy payment", "always take the largest coin that leaves a payable amount", ""),
    term("minimal payment", "one with the fewest coins", "Of several, the one with the largest coins is shown."),
    term("greedy set", "one where greedy never wastes a coin", ""),
    term("canonical", "another word for a greedy set of coins", "Such a set is also called orderly."),
    term("orderly", "another word for a greedy set of coins", "Such a set is also called canonical."),
    term("change-making problem", "to pay an amount with the fewest coins", "The table sets greedy's answer beside a minimal payment."),
    of_gaps("coin problem", "to find the largest amount that cannot be paid", "Its answer is the Frobenius number."),
    term("dynamic programming", "finding the fewest coins for each amount from those of smaller ones", "The run for Lemma 1 shows it."),
    term("counterexample", "an amount where greedy wastes coins", ""),
    term("excess", "how many coins greedy wastes", ""),
    term("wrong turn", "the first coin of greedy's that no minimal payment follows", ""),
    term("witness", "an amount where another first coin, and then greedy, beats greedy alone",
        "GreedyCost(k) > GreedyCost(k − sᵢ) + 1. The smallest counterexample is always one."),
    term("critical range", "where the smallest counterexample must lie",
        "It runs from s₃ + s₁ + 2 (or s₃ + 2 when s₁ = 1) to F + sₜ + sₜ₋₁."),
    term("exchange rule", "a swap of some coins for larger ones of the same worth",
        "The rules turn any payment into the greedy one. The set is greedy if none takes more coins."),
    term("staircase", "the Apéry set, laid out by the coins that greedy takes",
        "Each corner just outside it is an exchange rule."),
    term("family", "a set for each n", "Such as n, n+1, n+2. Type one in place of a set."),
    term("shift", "the set with one number added to every coin", ""),
    term("quotient", "all x for which d×x can be paid", ""),
    term("duplication", "all 2x and 2x + b, for x that can be paid", ""),
    term("pseudo-Frobenius number", "a gap that any coin makes payable", ""),
    term("Betti element", "an amount whose payments form groups that share no coin", IN_MINIMAL_GENERATORS),
    term("catenary degree", "swaps of this many coins link all payments of an amount", IN_MINIMAL_GENERATORS),
    term("tame degree", "the most coins to swap to bring a chosen coin in", IN_MINIMAL_GENERATORS),
    term("elasticity", "the largest ratio of two payments' numbers of coins", IN_MINIMAL_GENERATORS),
    term("the paper", "Greedy Sets and Greedy Numerical Semigroups",
        "It is by Pérez-Rosés, Serradilla-Merinero and Bras-Amorós, arXiv:2412.10884."),
];

impl Term {
    pub fn meaning(&self) -> String {
        format!("{}. {}", self.gist, self.more).trim_end().into()
    }
}
