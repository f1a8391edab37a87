//! The payments that contain none of some corners, split into boxes.
//!
//! Only the order of the counts matters, so they may be numbers or polynomials.

use std::ops::Range;

use super::rule::Rule;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::number::Natural;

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
    let mut ranks = Vec::new();
    for corner in corners {
        let rank =
            |(marks, count): (&Vec<&T>, &&T)| marks.partition_point(|mark| mark < count) as u32;
        ranks.extend(marks.iter().zip(corner).map(rank));
    }
    let mut visit = |low: &[u32], high: &[u32]| {
        let side = |axis: usize| marks[axis][low[axis] as usize]..marks[axis][high[axis] as usize];
        visit((0..axes).map(side).collect())
    };
    let mut sweep = Sweep { low: vec![0; axes], high: vec![0; axes], budget, visit: &mut visit };
    sweep.under(&ranks, axes)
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

/// Counts are replaced by their ranks, and a list of corners holds one after another.
struct Sweep<'a> {
    low: Vec<u32>,
    high: Vec<u32>,
    budget: &'a Budget<'a>,
    visit: &'a mut Visitor<'a>,
}

type Visitor<'a> = dyn FnMut(&[u32], &[u32]) -> Answer<()> + 'a;

impl Sweep<'_> {
    /// Goes up the last of the first `axes`. The cells that a corner is the first to cover form a
    /// smaller staircase, which reaches up to that corner. No corner is below `low`.
    fn under(&mut self, corners: &[u32], axes: usize) -> Answer<bool> {
        let Some(axis) = axes.checked_sub(1) else {
            return (self.visit)(&self.low, &self.high).map(|()| true);
        };
        let mut rising: Vec<&[u32]> = corners.chunks(axes).collect();
        rising.sort_by_key(|corner| corner[axis]);
        let floor = self.low[..axis].to_vec();
        let mut passed: Vec<u32> = Vec::new();
        let mut around = Vec::new();
        for corner in rising {
            let (foot, height) = (&corner[..axis], corner[axis]);
            if height > self.low[axis] {
                let mut steps = 20;
                around.clear();
                for other in passed.chunks(axis.max(1)) {
                    steps +=
                        add_minimal(&mut around, other.iter().zip(foot).map(|(a, b)| *a.max(b)));
                }
                self.budget.spend(steps)?;
                self.low[..axis].copy_from_slice(foot);
                self.high[axis] = height;
                if !self.under(&around, axis)? {
                    return Ok(false);
                }
            }
            if foot == floor {
                return Ok(true);
            }
            self.budget.spend(add_minimal(&mut passed, foot.iter().copied()))?;
        }
        Ok(false)
    }
}

/// Adds a corner unless it holds another, and drops those that hold it. Returns the steps taken.
fn add_minimal(corners: &mut Vec<u32>, new: impl Iterator<Item = u32>) -> u64 {
    let holds = |whole: &[u32], part: &[u32]| {
        whole.iter().zip(part).fold(true, |all, (a, b)| all & (a >= b))
    };
    let mut end = corners.len();
    corners.extend(new);
    let axes = corners.len() - end;
    let (old, new) = corners.split_at_mut(end);
    if let Some(place) = old.chunks(axes).rev().position(|other| holds(new, other)) {
        corners.truncate(end);
        return ((place + 2) * axes / 2) as u64;
    }
    let steps = (end + axes) as u64;
    for start in (0..end).step_by(axes).rev() {
        if holds(&old[start..start + axes], new) {
            end -= axes;
            old.copy_within(end..end + axes, start);
        }
    }
    let new_start = old.len();
    corners.drain(end..new_start);
    steps
}
