//! Exchange rules and lattice search, in integers of any size.
//!
//! The lattice is {z : Σ zᵢsᵢ = 0}: the differences between two payments of the same amount.

pub mod branching;
pub mod certificate;
pub mod completion;
mod enumeration;
pub mod euclid;
pub mod kernel;
pub mod listing;
mod lll;
pub mod pearson;
mod polytope;
pub mod rewriting;
pub mod rule;
pub mod staircase;
mod vector;
