//! One method a file. Each says when it applies, what it costs, and which questions it answers.

pub mod branching;
pub mod coin_one;
pub mod first_coin;
pub mod listing;
pub mod membership;
pub mod multiplicity;
pub mod narrow;
pub mod offsets;
pub mod prefix;
pub mod reduced;
pub mod rules;
pub mod table;
pub mod three_coins;

/// Up to this many coins, completion and branching nearly always end.
pub const FEW_COINS: usize = 7;

/// A table of this many steps takes about as long as any search does to start.
pub const CHEAP_TABLE: u64 = 300_000;
