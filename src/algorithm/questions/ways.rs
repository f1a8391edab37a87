//! The number of ways to pay an amount, without listing them.
//!
//! It is the coefficient of xᵏ in P(x)/∏(1 − x^sᵢ), with P = 1. Multiply above and below by 1 + x^sᵢ
//! for each odd sᵢ. The denominator is then a function of x², so only the coefficients of P with the
//! parity of k matter, and k and each even sᵢ can be halved. This is the halving of Bostan and Mori (2021).

use crate::algorithm::number::{BitTest, word};
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, Unknown, cost};

/// What the coefficients may take, of the 1 GiB that there is.
const MOST_COEFFICIENT_BYTES: u64 = 500 << 20;

/// The steps that adding two coefficients is counted as, besides one for every few words.
const ADDITION_WORK: u64 = 3;

pub fn ways(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Answer<Natural> {
    let coins = set.coins();
    if let [smaller, _] = &coins[..] {
        // Each way has s₁ coins s₂ fewer than the one before.
        let most = set.greedy(k, budget)?;
        return Ok(most.map_or(Natural::ZERO, |most| most.count_of(1) / smaller + 1_u8));
    }
    let usable = &coins[..coins.up_to(k)];
    let Some(work) = halving_work(usable, k).filter(|&work| work <= budget.steps()) else {
        return by_listing(set, k, budget);
    };
    budget.announce(work)?;
    by_halving(usable.iter().filter_map(word).collect(), k.clone(), budget)
}

fn by_listing(set: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Answer<Natural> {
    // Each s₁ coins sₜ of the greedy payment can be changed into coins s₁, which gives another way.
    let coins = set.coins();
    let way_work = 2 * cost::RULE + coins.len() as u64 * cost::LOOKUP / 4;
    let greedy = set.greedy(k, budget)?.unwrap_or_default();
    if greedy.count_of(coins.len() - 1) / coins.smallest() * way_work > budget.steps().into() {
        return Err(Unknown::PastBudget);
    }
    let mut ways = Natural::ZERO;
    for way in set.factorizations(k, budget) {
        way.and_then(|_| budget.spend(way_work))?;
        ways += 1_u8;
    }
    Ok(ways)
}

/// About the steps that halving takes, unless it would not fit in memory.
fn halving_work(coins: &[Natural], k: &Natural) -> Option<u64> {
    let count = coins.len() as u64;
    let degree = word(&(coins.iter().sum::<Natural>() * 2_u8).min(k.clone()))?;
    // No coefficient is much above the answer, which has at most this many bits.
    let most_bits: u64 = coins.iter().skip(1).map(|coin| (k / coin).bit_len() as u64).sum();
    let mut work = 0_u64;
    for halvings in 0..k.bit_len() {
        let length =
            word(&(k >> halvings)).map_or(degree, |left| left.min(degree)).checked_add(1)?;
        let words = most_bits.min(count * (halvings as u64 + 1)) / 64 + 1;
        if length.checked_mul(8 * words + 32)? > MOST_COEFFICIENT_BYTES {
            return None;
        }
        work = work.checked_add(length * count * (ADDITION_WORK + words / 4))?;
    }
    Some(work)
}

fn by_halving(mut coins: Vec<u64>, mut k: Natural, budget: &Budget) -> Answer<Natural> {
    let bits = k.bit_len() as u64;
    let mut numerator = vec![Natural::ONE];
    while !k.is_zero() {
        // A coefficient past that of xᵏ is never needed.
        let longest = usize::try_from(&k + 1_u8).unwrap_or(usize::MAX);
        for coin in &mut coins {
            if coin.is_multiple_of(2) {
                *coin /= 2;
                continue;
            }
            budget.report(bits - k.bit_len() as u64, bits)?;
            let shift = *coin as usize;
            numerator.resize((numerator.len() + shift).min(longest), Natural::ZERO);
            for high in (shift..numerator.len()).rev() {
                let (lower, upper) = numerator.split_at_mut(high);
                upper[0] += &lower[high - shift];
            }
        }
        numerator = numerator.into_iter().skip(usize::from(k.bit(0))).step_by(2).collect();
        k >>= 1;
    }
    Ok(numerator.into_iter().next().unwrap_or_default())
}
