//! Every lattice point of a simplex, or of its difference body, by a search along the reduced basis.
//!
//! A branch is cut by Hölder's inequality: for the projection w of a point, ‖w‖² is at most the
//! largest product of w with a vertex. That is judged in floating point, with margins far above its
//! rounding, so a cut branch certainly holds no point. What is kept is confirmed exactly by the caller.

use super::count::Count;
use super::exchange::Exchange;
use super::kernel::Kernel;
use super::vector::{Vector, add_multiple, dot};
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::number::{Integer, Natural, ratio};
use crate::algorithm::outcome::{Miss, Outcome};

/// With coefficients up to this, a centre is known to within 10⁻⁸.
const MOST_COEFFICIENT: f64 = 1e6;
const MARGIN: f64 = 1e-7;

/// The Gram–Schmidt form of a basis, rounded from exact values. Lengths are in units of the first.
pub struct Geometry {
    basis: Vec<Vec<Count>>,
    coefficients: Vec<Vec<f64>>,
    lengths: Vec<f64>,
    /// Entry (j, i): along direction j, the vector that pays `unit` with coin i alone.
    vertices: Vec<Vec<f64>>,
    /// Entry (i, j): the worth of entry i of basis vector j, in `unit`s.
    worths: Vec<Vec<f64>>,
    /// For each basis vector, the most that rounding can add to the worths of one step along it.
    errors: Vec<f64>,
    unit: Natural,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Body<'a> {
    /// The payments of an amount.
    Simplex,
    /// The vectors of the lattice up to some worth, each with one of its signs.
    Differences { worth_above: &'a Natural },
}

fn signed_ratio(part: &Integer, whole: &Integer) -> f64 {
    let [(sign, part), (_, whole)] = [part, whole].map(|value| value.clone().into_parts());
    sign * ratio(&part, &whole)
}

fn counts(vector: &[Integer]) -> Vec<Count> {
    vector.iter().cloned().map(Count::from).collect()
}

impl Geometry {
    /// There is none if floating point cannot hold it.
    pub fn of(kernel: &Kernel, budget: &Budget) -> Answer<Option<Self>> {
        let lll = &kernel.reduced;
        let rank = kernel.rank();
        let d = &kernel.reduced.determinants;
        budget.spend((rank as u64).pow(3) * super::vector::work(&d[rank]))?;
        let unit = super::vector::payment(&lll.basis[0]).worth(&kernel.coins);
        let lengths: Vec<f64> =
            (0..rank).map(|j| signed_ratio(&d[j + 1], &(&d[j] * &d[1])).sqrt()).collect();
        if !lengths.iter().all(|length| (1e-30..1e30).contains(length)) {
            return Ok(None);
        }
        let of_coins: Vec<Vector> = (0..=rank)
            .map(|i| {
                lll.orthogonalised(
                    kernel.basis().iter().map(|basic| &basic[i] * &kernel.weights[i]),
                )
            })
            .collect();
        let vertex = |j: usize, i: usize| {
            signed_ratio(&(&of_coins[i][j] * &unit), &(&d[j + 1] * &kernel.values[i])) * lengths[j]
        };
        let worth = |j: usize, i: usize| {
            signed_ratio(&(&lll.basis[j][i] * &kernel.values[i]), unit.as_ibig())
        };
        let worths: Vec<Vec<f64>> =
            (0..=rank).map(|i| (0..rank).map(|j| worth(j, i)).collect()).collect();
        let error = |j: usize| MARGIN * worths.iter().map(|row| row[j].abs()).sum::<f64>();
        let coefficients =
            lll.coefficients[..rank].iter().map(|row| Self::rounded(row, d)).collect();
        Ok(Some(Self {
            basis: kernel.basis().iter().map(|basic| counts(basic)).collect(),
            coefficients,
            vertices: (0..rank).map(|j| (0..=rank).map(|i| vertex(j, i)).collect()).collect(),
            errors: (0..rank).map(error).collect(),
            worths,
            lengths,
            unit,
        }))
    }

    /// How many times longer than the shortest direction the longest is.
    pub fn spread(&self) -> f64 {
        let lengths = self.lengths.iter().copied();
        lengths.clone().fold(0.0, f64::max) / lengths.fold(f64::MAX, f64::min)
    }

    fn rounded(row: &[Integer], determinants: &[Integer]) -> Vec<f64> {
        row.iter()
            .zip(&determinants[1..])
            .map(|(entry, determinant)| signed_ratio(entry, determinant))
            .collect()
    }

    /// Shows `visit` every point of `body` at `size`, and perhaps some just outside.
    pub fn search(
        &self,
        kernel: &Kernel,
        body: Body,
        size: &Natural,
        budget: &Budget,
        visit: &mut dyn FnMut(Exchange) -> Outcome<()>,
    ) -> Outcome<()> {
        let rank = kernel.rank();
        budget.spend(
            4 * (rank as u64).pow(2) * super::vector::work(&kernel.reduced.determinants[rank]),
        )?;
        let scale = ratio(size, &self.unit);
        let hollow = match body {
            Body::Simplex => 0.0,
            Body::Differences { worth_above } => ratio(worth_above, &self.unit),
        };
        let worth = if body == Body::Simplex { size.clone() } else { Natural::ZERO };
        let mut origin = kernel.worth(&worth);
        let weighted: Vector =
            origin.iter().zip(&kernel.weights).map(|(entry, weight)| entry * weight).collect();
        let mut row =
            kernel.reduced.orthogonalised(kernel.basis().iter().map(|basic| dot(basic, &weighted)));
        for j in (0..rank).rev() {
            add_multiple(&mut origin, &kernel.reduced.shorten_row(&mut row, j), &kernel.basis()[j]);
        }
        let farthest = (0..=rank)
            .map(|i| self.vertices.iter().map(|along| along[i].powi(2)).sum::<f64>())
            .fold(0.0, f64::max);
        let radius = scale * farthest.sqrt() * if body == Body::Simplex { 1.001 } else { 2.001 };
        let offsets = Self::rounded(&row, &kernel.reduced.determinants);
        let steps = vec![0.0; rank];
        let products = vec![vec![0.0; rank + 1]; rank + 1];
        Search {
            geometry: self,
            body,
            scale,
            hollow,
            radius,
            origin: counts(&origin),
            offsets,
            steps,
            products,
            budget,
            visit,
        }
        .descend(rank, 0.0)
    }
}

struct Search<'a> {
    geometry: &'a Geometry,
    body: Body<'a>,
    /// The size of the body, and of the part within it that is not wanted, in `unit`s.
    scale: f64,
    hollow: f64,
    radius: f64,
    origin: Vec<Count>,
    offsets: Vec<f64>,
    /// The whole multiples of the basis vectors that have been chosen.
    steps: Vec<f64>,
    /// At each level, the products of the projection with the vertices.
    products: Vec<Vec<f64>>,
    budget: &'a Budget<'a>,
    visit: &'a mut dyn FnMut(Exchange) -> Outcome<()>,
}

impl Search<'_> {
    /// The steps from `level` on are chosen, and give a projection of squared length `square`.
    fn descend(&mut self, level: usize, square: f64) -> Outcome<()> {
        let Some(j) = level.checked_sub(1) else { return self.arrive() };
        let Geometry { coefficients, lengths, vertices, .. } = self.geometry;
        let offset = self.offsets[j]
            + (level..self.steps.len()).map(|i| self.steps[i] * coefficients[i][j]).sum::<f64>();
        let reach = (self.radius.powi(2) - square).max(0.0).sqrt() / lengths[j] + 2.0 * MARGIN;
        let is_first =
            self.body != Body::Simplex && self.steps[level..].iter().all(|&step| step == 0.0);
        let first = if is_first { 0.0 } else { (-offset - reach).ceil() };
        let last = (reach - offset).floor();
        if first.abs().max(last.abs()) > MOST_COEFFICIENT {
            return Err(Miss::NotApplicable);
        }
        self.budget.spend(((last - first + 2.0) as u64) * self.steps.len() as u64 / 4)?;
        for step in first as i64..=last as i64 {
            // The inequality holds for any w that is nearer to 0 than the projection is.
            let exact = step as f64 + offset;
            let along = (exact.abs() - MARGIN).max(0.0).copysign(exact) * lengths[j];
            let square = square + along * along;
            let mut most = f64::MIN;
            let mut least = f64::MAX;
            let (lower, upper) = self.products.split_at_mut(level);
            for ((product, above), vertex) in lower[j].iter_mut().zip(&upper[0]).zip(&vertices[j]) {
                *product = above + along * vertex;
                most = if *product > most { *product } else { most };
                least = if *product < least { *product } else { least };
            }
            let support = if self.body == Body::Simplex { most } else { most - least };
            if square <= self.scale * support + MARGIN * self.radius.powi(2) {
                self.steps[j] = step as f64;
                self.descend(j, square)?;
            }
        }
        Ok(())
    }

    fn arrive(&mut self) -> Outcome<()> {
        let size = self.origin.len() as u64;
        self.budget.spend(size * size / 4)?;
        if self.body != Body::Simplex && self.is_surely_outside() {
            return Ok(());
        }
        self.budget.spend(100 + 3 * size * size)?;
        let mut point = self.origin.clone();
        for (&step, basic) in self.steps.iter().zip(&self.geometry.basis) {
            let factor = Count::Small(-step as i64);
            point.iter_mut().zip(basic).for_each(|(own, entry)| own.subtract(&factor, entry));
        }
        (self.visit)(Exchange::of_counts(point))
    }

    /// Whether the exchange that the steps make is worth too much or too little.
    fn is_surely_outside(&self) -> bool {
        let Geometry { worths, errors, .. } = self.geometry;
        let terms = |row| self.steps.iter().zip(row).map(|(step, entry): (_, &f64)| step * entry);
        let both_sides: f64 = worths.iter().map(|row| terms(row).sum::<f64>().abs()).sum();
        let error: f64 = terms(errors).map(f64::abs).sum();
        both_sides - error > 2.001 * self.scale || both_sides + error < 1.999 * self.hollow
    }
}
