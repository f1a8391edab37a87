//! Compares F of the Mersenne semigroups with the formula 4ⁿ − 2ⁿ − 1, and counts their rules.
//!
//! `cargo run --release --example mersenne`

use apery::{Budget, Integer, NumericalSemigroup};

fn main() -> anyhow::Result<()> {
    let budget = &Budget::default();
    let power = |exponent: usize| Integer::from(2).pow(exponent);
    for n in [5, 10, 20, 40] {
        let semigroup = NumericalSemigroup::generated_by((n..2 * n).map(|i| power(i) - 1))?;
        let frobenius = semigroup.frobenius(budget)?;
        let agrees = frobenius == power(2 * n) - power(n) - 1;
        let rules = semigroup.rules(budget)?.len();
        println!("n = {n}: {rules} rules, F = {frobenius}, as the formula says: {agrees}");
    }
    Ok(())
}
