//! Applying exchanges to a payment until none fits.

use super::vector::{Vector, add_multiple, minus, positive_part, work};
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::number::{Integer, Natural, ratio};
use crate::algorithm::payment::Payment;

/// A vector of the lattice: what is given, less what is got.
pub struct Exchange {
    pub vector: Vector,
    /// What is given, rounded. Rounding keeps the order, so this can only let too much through.
    pub outline: Vec<f64>,
    /// A bit for each coin that is given.
    pub support: u64,
}

/// The count of sₜ is left out, since no exchange gives it up, and it may be negative on the way.
fn outline(counts: &[Integer]) -> impl Iterator<Item = f64> {
    let rounded = |count: &Natural| {
        u64::try_from(count).map_or_else(|_| 2e19 + ratio(count, &Natural::ONE), |word| word as f64)
    };
    counts[..counts.len() - 1].iter().map(move |count| count.as_ubig().map_or(0.0, rounded))
}

fn support(outline: &[f64]) -> u64 {
    outline.iter().rev().fold(0, |bits, &count| bits << 1 | u64::from(count > 0.0))
}

/// How often the positive entries of `vector` fit into `counts`.
fn times_within(vector: &[Integer], counts: &[Integer]) -> Integer {
    let pairs = vector
        .iter()
        .zip(counts)
        .take(counts.len() - 1)
        .filter(|(given, _)| **given > Integer::ZERO);
    pairs.map(|(given, count)| count / given).min().unwrap_or_default()
}

impl Exchange {
    /// From a vector or its negative, whichever moves towards greedy. Zero is no exchange.
    pub fn along(mut vector: Vector) -> Option<Self> {
        if *vector.iter().rfind(|entry| !entry.is_zero())? > Integer::ZERO {
            vector.iter_mut().for_each(|entry| *entry = -&*entry);
        }
        let outline: Vec<f64> = outline(&vector).collect();
        Some(Self { support: support(&outline), outline, vector })
    }

    pub fn between(give: &Payment, get: &Payment, length: usize) -> Option<Self> {
        Self::along(
            (0..length)
                .map(|index| give.count_of(index).as_ibig() - get.count_of(index).as_ibig())
                .collect(),
        )
    }

    fn may_fit(&self, outline: &[f64], support: u64) -> bool {
        self.support & !support == 0
            && self.outline.iter().zip(outline).all(|(given, count)| given <= count)
    }

    /// Whether all that this gives is among what `other` gives.
    pub fn is_part_of(&self, other: &Self) -> bool {
        self.may_fit(&other.outline, other.support)
            && times_within(&self.vector, &positive_part(&other.vector)) > Integer::ZERO
    }
}

/// Rewrites `counts` with `exchanges` for as long as one fits.
pub fn settle<'a>(
    mut counts: Vector,
    exchanges: impl Iterator<Item = &'a Exchange> + Clone,
    budget: &Budget,
) -> Answer<Vector> {
    let mut earlier = Vec::new();
    let mut rounded = Vec::new();
    for step in 1_u64.. {
        rounded.clear();
        rounded.extend(outline(&counts));
        let held = support(&rounded);
        let mut looked = 0;
        let mut candidates = exchanges
            .clone()
            .inspect(|_| looked += 1)
            .filter(|exchange| exchange.may_fit(&rounded, held));
        let fitting = candidates.find_map(|exchange| {
            Some((exchange, times_within(&exchange.vector, &counts)))
                .filter(|(_, times)| !times.is_zero())
        });
        budget.spend(looked / 2 + 3 * counts.iter().map(work).sum::<u64>())?;
        let Some((exchange, times)) = fitting else { break };
        add_multiple(&mut counts, &-times, &exchange.vector);
        // A few exchanges may take turns for ages. All that they did together can be done many times.
        if step > 8 {
            let together = minus(&earlier, &counts);
            let times = times_within(&together, &counts);
            add_multiple(&mut counts, &-times, &together);
        }
        if step.is_multiple_of(8) {
            earlier.clone_from(&counts);
        }
    }
    Ok(counts)
}
