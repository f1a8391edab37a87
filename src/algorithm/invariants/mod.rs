//! The factorization invariants of ⟨S⟩. As in GAP, all are of its minimal generators.

mod betti;
mod probe;
mod pseudo_frobenius;
mod tame;

pub use betti::{Group, betti_elements, catenary_degree, groups};
pub use pseudo_frobenius::pseudo_frobenius;
pub use tame::tame_degree;

use super::budget::{Answer, Budget};
use super::engine::semigroup::NumericalSemigroup;
use super::number::Rational;

/// The largest ratio between the lengths of two factorizations of one element, which is sₜ/s₁.
pub fn elasticity(semigroup: &NumericalSemigroup, budget: &Budget) -> Answer<Rational> {
    let minimal = semigroup.minimal_generators(budget)?;
    Ok(Rational::from_parts(minimal.largest().clone().into(), minimal.smallest().clone()))
}
