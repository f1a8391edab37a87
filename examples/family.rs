//! Proves for which n a family is greedy, and looks at a quotient of one member.
//!
//! `cargo run --example family`

use apery::{Budget, Family, NumericalSemigroup, Operation, Study, invariants};

fn main() -> anyhow::Result<()> {
    let budget = &Budget::default();
    let family = Family::read("n^2, (n+1)^2, (n+2)^2")?;
    match family.study(300, budget)? {
        Study::Proved(theorem) => println!("By class of n: {:?}", theorem.pattern.classes),
        Study::Observed(observation) => println!("No proof, because {}", observation.obstacle),
    }
    let member = family.semigroup(6)?;
    let half = Operation::Quotient(2_u8.into()).on(member.coins().iter())?;
    let catenary = invariants::catenary_degree(&NumericalSemigroup::new(half.clone()), budget)?;
    println!("Half of {} is {half}, with the catenary degree {catenary}.", member.coins());
    Ok(())
}
