//! Residue tables, in machine words, for generators up to 10⁷.

pub mod apery_table;
mod arithmetic;
pub mod census;
pub mod corners;
pub mod early_search;
pub mod factorization;
pub mod factorizations;
pub mod failures;
mod first_failure;
pub mod generators;
pub mod genus;
pub mod lazy_tables;
pub mod minimal;
pub mod pareto_points;
mod pareto_sweep;
pub mod prefix_tables;
pub mod residue_set;
mod residue_table;
mod round_robin;
pub mod semigroup;
mod three_generators;
pub mod verdict;
