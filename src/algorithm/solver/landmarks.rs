//! The stretches of the number line that matter: the critical range, and runs of gaps.

use super::front::Solver;
use crate::algorithm::effort::{Answer, Effort};
use crate::algorithm::number::Natural;

/// The amounts from `first` to `last`, both included.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Stretch {
    pub first: Natural,
    pub last: Natural,
}

impl Stretch {
    pub fn contains(&self, k: &Natural) -> bool {
        (&self.first..=&self.last).contains(&k)
    }

    pub fn length(&self) -> Natural {
        &self.last - &self.first + 1_u8
    }

    pub fn amounts(self) -> impl Iterator<Item = Natural> {
        std::iter::successors(Some(self.first), move |k| (*k < self.last).then(|| k + 1_u8))
    }
}

/// The range of Theorem 1. There is none when it is empty, or with fewer than three generators.
pub fn critical_range(solver: &Solver, effort: &Effort) -> Answer<Option<Stretch>> {
    let [s1, _, s3, ..] = &solver.coins()[..] else { return Ok(None) };
    let first = if s1.is_one() { s3 + 2_u8 } else { s3 + s1 + 2_u8 };
    let largest_two: Natural = solver.coins().iter().rev().take(2).sum();
    let last = solver.extent(effort)?.conductor + largest_two - 1_u8;
    Ok((first <= last).then_some(Stretch { first, last }))
}

/// The end of the critical range, or without one, a k that is one sₜ past all the gaps.
pub fn horizon(solver: &Solver, effort: &Effort) -> Answer<Natural> {
    Ok(match critical_range(solver, effort)? {
        Some(range) => range.last,
        None => solver.extent(effort)?.conductor + solver.coins().largest(),
    })
}

/// The gaps on both sides of `k`, if it is one. A very long run comes in parts.
pub fn gap_run(solver: &Solver, k: &Natural, effort: &Effort) -> Answer<Option<Stretch>> {
    let smallest = solver.coins().smallest();
    if solver.contains(k, effort)? {
        return Ok(None);
    } else if k < smallest {
        return Ok(Some(Stretch { first: Natural::ONE, last: smallest - 1_u8 }));
    }
    if !solver.has_tables()
        && let Some(run) = gap_run_among_few(solver.coins(), k, effort)?
    {
        return Ok(Some(run));
    }
    let part = solver.quick_tests();
    let mut first = k.clone();
    let mut last = k.clone();
    while &first % part != 0 && !solver.contains(&(&first - 1_u8), effort)? {
        first -= 1_u8;
    }
    while &last % part != part - 1 && !solver.contains(&(&last + 1_u8), effort)? {
        last += 1_u8;
    }
    effort.admit(u64::try_from(&last - &first).unwrap_or(part) * 4)?;
    Ok(Some(Stretch { first, last }))
}

/// The run around the gap `k`, from all the payments below it, if those are few.
pub fn gap_run_among_few(
    coins: &[Natural],
    k: &Natural,
    effort: &Effort,
) -> Answer<Option<Stretch>> {
    const MOST_SUMS: usize = 1000;
    // Payments of s₁ alone would be too many already.
    if k / &coins[0] > MOST_SUMS.into() {
        return Ok(None);
    }
    let mut below = Natural::ZERO;
    let mut above = k + &coins[0];
    // Each sum goes on with the coins from its last one up, so no payment comes twice.
    let mut open = vec![(Natural::ZERO, 0)];
    let mut made = 0;
    while let Some((sum, last)) = open.pop() {
        for (index, coin) in coins.iter().enumerate().skip(last) {
            let next = &sum + coin;
            if next > *k {
                above = above.min(next);
                break;
            }
            open.push((next, index));
            made += 1;
        }
        below = below.max(sum);
        if made > MOST_SUMS {
            break;
        }
    }
    effort.admit(10 * made as u64)?;
    Ok((made <= MOST_SUMS).then(|| Stretch { first: below + 1_u8, last: above - 1_u8 }))
}

/// The gaps in ascending order.
pub fn gaps<'a>(
    solver: &'a Solver,
    effort: &'a Effort,
) -> Answer<impl Iterator<Item = Answer<Natural>> + 'a> {
    let all = Stretch { first: Natural::ZERO, last: solver.extent(effort)?.conductor }.amounts();
    Ok(all.filter_map(|k| {
        solver.contains(&k, effort).map(|is_paid| (!is_paid).then_some(k)).transpose()
    }))
}

/// The Apéry set of the positive element `modulus`, by residue.
pub fn apery_set<'a>(
    solver: &'a Solver,
    modulus: &'a Natural,
    effort: &'a Effort,
) -> impl Iterator<Item = Answer<Natural>> + 'a {
    let residues = Stretch { first: Natural::ZERO, last: modulus - 1_u8 }.amounts();
    residues.map(|residue| solver.least_in_class(&residue, modulus, effort))
}
