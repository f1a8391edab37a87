//! From amounts to columns: to scale, except that no run is too thin for its label.

use crate::algorithm::number::{difference, ratio};
use crate::algorithm::{Natural, Stretch};

/// The amounts from `bottom` to `top` must take at least `width` columns.
pub struct Claim {
    pub bottom: Natural,
    pub top: Natural,
    pub width: usize,
}

#[derive(Default)]
pub struct Scale {
    /// Ascending amounts, between which the scale is even.
    knots: Vec<Natural>,
    columns: Vec<f64>,
}

impl Scale {
    /// Maps `window` to columns from 0 to at most `width`, unless the claims are too many for that.
    pub fn fit(window: &Stretch, claims: &[Claim], width: usize) -> Option<Self> {
        let ends = claims.iter().flat_map(|claim| [&claim.bottom, &claim.top]);
        let mut knots: Vec<Natural> = ends.chain([&window.first, &window.last]).cloned().collect();
        knots.sort_unstable();
        knots.dedup();
        let length = &window.last - &window.first;
        let knot = |amount| knots.partition_point(|knot| knot < amount);
        let shares: Vec<f64> =
            knots.windows(2).map(|pair| ratio(&(&pair[1] - &pair[0]), &length)).collect();
        let spans: Vec<[usize; 3]> = claims
            .iter()
            .map(|claim| [knot(&claim.bottom), knot(&claim.top), claim.width])
            .collect();
        let columns = |even_width: f64| {
            let mut columns = vec![0.0];
            for (index, share) in shares.iter().enumerate() {
                let claimed = spans
                    .iter()
                    .filter(|span| span[1] == index + 1)
                    .map(|span| columns[span[0]] + span[2] as f64);
                columns.push(claimed.fold(columns[index] + share * even_width, f64::max));
            }
            Some(columns).filter(|columns| columns[shares.len()] <= width as f64 + 1e-6)
        };
        // Where every amount has a dot, the dots are a whole number of columns apart.
        let dots = usize::try_from(&length).ok().filter(|&length| length > 0);
        let mut whole_pitches = dots
            .into_iter()
            .flat_map(|length| (1..=width / length).rev().map(move |pitch| pitch * length));
        let columns = whole_pitches
            .find_map(|even| columns(even as f64))
            .or_else(|| (0..=width).rev().find_map(|even| columns(even as f64)))?;
        Some(Self { knots, columns })
    }

    /// An amount outside the window is at its edge.
    pub fn column(&self, amount: &Natural) -> usize {
        (self.place(amount) + 1e-6).round() as usize
    }

    /// The same, unrounded.
    pub fn place(&self, amount: &Natural) -> f64 {
        let after = self.knots.partition_point(|knot| knot < amount);
        match (after.checked_sub(1), self.knots.get(after)) {
            (Some(before), Some(next)) => {
                let part = |amount| difference(amount, &self.knots[before]).unwrap_or_default();
                self.columns[before]
                    + ratio(&part(amount), &part(next))
                        * (self.columns[after] - self.columns[before])
            }
            (None, _) => 0.0,
            (Some(last), None) => self.columns[last],
        }
    }
}
