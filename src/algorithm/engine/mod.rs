//! The one front to the mathematics, and the questions that are answered through it.

mod by_lattice;
mod by_multiplicity;
mod by_tables;
pub mod comparison;
mod deciding;
pub mod landmarks;
mod methods;
pub mod semigroup;
pub mod variation;
pub mod wrong_turn;
