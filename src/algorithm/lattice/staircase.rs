//! The payments that contain none of some corners, split into boxes.
//!
//! Only the order of the counts matters, so they may be numbers or polynomials.

use std::ops::Range;

use super::rule::Rule;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::number::Natural;

/// A box, and the corners that may cut into it. Counts are replaced by their ranks.
struct Region<'a> {
    low: Vec<usize>,
    high: Vec<usize>,
    corners: Vec<&'a [usize]>,
}

/// The counts that the corners have along `axis`, and `zero`, in ascending order.
pub fn marks<'a, T: Ord>(corners: &[Vec<&'a T>], axis: usize, zero: &'a T) -> Vec<&'a T> {
    let mut marks: Vec<&T> = corners.iter().map(|corner| corner[axis]).chain([zero]).collect();
    marks.sort_unstable();
    marks.dedup();
    marks
}

/// Visits each box by its sides. Returns whether the staircase is finite.
pub fn boxes<'a, T: Ord>(
    corners: &[Vec<&'a T>],
    axes: usize,
    zero: &'a T,
    budget: &Budget,
    mut visit: impl FnMut(Vec<Range<&'a T>>) -> Answer<()>,
) -> Answer<bool> {
    let marks: Vec<Vec<&T>> = (0..axes).map(|axis| marks(corners, axis, zero)).collect();
    let ranks = |corner: &Vec<&T>| {
        marks
            .iter()
            .zip(corner)
            .map(|(marks, count)| marks.partition_point(|mark| mark < count))
            .collect()
    };
    let corners: Vec<Vec<usize>> = corners.iter().map(ranks).collect();
    let mut regions = vec![Region {
        low: vec![0; axes],
        high: marks.iter().map(Vec::len).collect(),
        corners: corners.iter().map(Vec::as_slice).collect(),
    }];
    while let Some(mut region) = regions.pop() {
        budget.spend((30 + 2 * region.corners.len() * axes) as u64)?;
        if !region.trim() {
            continue;
        } else if let Some(upper) = region.split() {
            regions.extend([upper, region]);
            continue;
        }
        let side =
            |axis: usize| Some(marks[axis][region.low[axis]]..*marks[axis].get(region.high[axis])?);
        let Some(sides) = (0..axes).map(side).collect() else { return Ok(false) };
        visit(sides)?;
    }
    Ok(true)
}

/// The same for the payments without sₜ that contain no left side of `rules`.
pub fn boxes_under<'a>(
    coins: &Coins,
    rules: &'a [Rule],
    budget: &Budget,
    visit: impl FnMut(Vec<Range<&'a Natural>>) -> Answer<()>,
) -> Answer<bool> {
    static ZERO: Natural = Natural::ZERO;
    let axes = coins.len() - 1;
    budget.spend((20 * rules.len() * axes) as u64)?;
    let corners: Vec<Vec<&Natural>> =
        rules.iter().map(|rule| rule.give.counts(axes).collect()).collect();
    boxes(&corners, axes, &ZERO, budget, visit)
}

impl Region<'_> {
    /// The axes along which `corner` lies inside the box, and not at its start.
    fn inner_axes<'c>(low: &'c [usize], corner: &'c [usize]) -> impl Iterator<Item = usize> + 'c {
        (0..low.len()).filter(|&axis| corner[axis] > low[axis])
    }

    /// Cuts off what a corner covers from one side. Returns whether anything is left.
    fn trim(&mut self) -> bool {
        for corner in &self.corners {
            let mut inner = Self::inner_axes(&self.low, corner);
            match (inner.next(), inner.next()) {
                (None, _) => return false,
                (Some(axis), None) => self.high[axis] = self.high[axis].min(corner[axis]),
                _ => {}
            }
        }
        self.corners.retain(|corner| corner.iter().zip(&self.high).all(|(rank, high)| rank < high));
        true
    }

    /// Splits off the upper part, at a corner, unless none is left.
    fn split(&mut self) -> Option<Self> {
        let corner = *self
            .corners
            .iter()
            .min_by_key(|corner| Self::inner_axes(&self.low, corner).count())?;
        let balance = |&axis: &usize| {
            let above = self.corners.iter().filter(|other| other[axis] >= corner[axis]).count();
            above.min(self.corners.len() - above + 1)
        };
        let axis = Self::inner_axes(&self.low, corner).max_by_key(balance)?;
        let mut upper =
            Self { low: self.low.clone(), high: self.high.clone(), corners: self.corners.clone() };
        upper.low[axis] = corner[axis];
        self.high[axis] = corner[axis];
        Some(upper)
    }
}
