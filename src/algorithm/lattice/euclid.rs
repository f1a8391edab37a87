//! The rules of up to three generators, by Rødseth's form of Euclid's algorithm.

use dashu_int::ops::{ExtendedGcd, RemEuclid};

use super::exchange::Exchange;
use super::rule::Rule;
use super::vector::{ceiling, floor, signed};
use crate::algorithm::coins::Coins;
use crate::algorithm::number::Integer;

/// A solution of x·s₁ ≡ y·s₂ (mod s₃), with its surplus (x·s₁ − y·s₂)/s₃.
#[derive(Clone)]
struct Pair {
    x: Integer,
    y: Integer,
    surplus: Integer,
}

impl Pair {
    /// `factor`·self − `other_factor`·`other`.
    fn combined(&self, factor: &Integer, other_factor: &Integer, other: &Self) -> Self {
        let entry = |own: &Integer, others: &Integer| own * factor - others * other_factor;
        Self {
            x: entry(&self.x, &other.x),
            y: entry(&self.y, &other.y),
            surplus: entry(&self.surplus, &other.surplus),
        }
    }

    fn rule(&self, coins: &Coins) -> Rule {
        Exchange::new(0.., &[self.x.clone(), -&self.y, -&self.surplus]).into_rule(coins)
    }
}

/// Takes O(log s₃) steps.
pub fn rules(coins: &Coins) -> Vec<Rule> {
    let s = signed(coins);
    let [s1, s2, s3] = match &s[..] {
        [s1, s2, s3] => [s1, s2, s3],
        [s1, s2] => return vec![Exchange::new(0.., &[s2.clone(), -s1]).into_rule(coins)],
        _ => return Vec::new(),
    };
    let (divisor, inverse, _) = (&coins[0]).gcd_ext(&coins[2]);
    let y = Integer::from(divisor.clone());
    let period = s3 / divisor;
    let x = Integer::from((inverse * s2).rem_euclid(&period));
    let mut before = Pair { surplus: s1 / &y, x: period, y: Integer::ZERO };
    let mut pair = Pair { surplus: (&x * s1 - &y * s2) / s3, x, y };
    while pair.surplus >= Integer::ZERO {
        let quotient = ceiling(&before.x, &pair.x);
        (before, pair) = if quotient == 2.into() {
            // A run of quotients 2 goes in equal steps, so one division finds its end.
            let steps = floor(&pair.x, &(&before.x - &pair.x))
                .min(floor(&pair.surplus, &(&before.surplus - &pair.surplus)) + 1_u8);
            (
                pair.combined(&steps, &(&steps - 1_u8), &before),
                pair.combined(&(&steps + 1_u8), &steps, &before),
            )
        } else {
            let next = pair.combined(&quotient, &Integer::ONE, &before);
            (pair, next)
        };
    }
    let mut rules = vec![before.rule(coins), pair.rule(coins)];
    // The inner corner of the L, unless the staircase is a rectangle.
    if !before.y.is_zero() && !pair.x.is_zero() {
        rules.push(before.combined(&Integer::ONE, &Integer::ONE, &pair).rule(coins));
    }
    rules
}
