//! The payments that contain none of some corners, split into boxes.
//!
//! Only the order of the counts matters, so they may be numbers or polynomials.

use std::mem::take;
use std::ops::Range;

use super::rule::Rule;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::number::Natural;
use crate::algorithm::sorting::Arrange;

/// The place of a count among the marks of its axis.
type Rank = i32;

const FEW_AXES: usize = 8;

/// The counts that the corners have along `axis`, and `zero`, in ascending order.
pub fn marks<'a, T: Ord>(corners: &[Vec<&'a T>], axis: usize, zero: &'a T) -> Vec<&'a T> {
    let mut marks: Vec<&T> = corners.iter().map(|corner| corner[axis]).chain([zero]).collect();
    marks.arrange_by(Ord::cmp);
    marks.dedup();
    marks
}

/// Visits each box by its sides. Returns whether the staircase is finite.
pub fn boxes<'a, T: Ord>(
    corners: &[Vec<&'a T>],
    axes: usize,
    zero: &'a T,
    budget: &Budget,
    mut visit: impl FnMut(&[Range<&'a T>]) -> Answer<()>,
) -> Answer<bool> {
    let marks: Vec<Vec<&T>> = (0..axes).map(|axis| marks(corners, axis, zero)).collect();
    let rank = |(marks, count): (&Vec<&T>, &&T)| marks.partition_point(|mark| mark < count) as Rank;
    let ranks = corners.iter().map(|corner| marks.iter().zip(corner).map(rank));
    let mut sides = Vec::new();
    let mut visit = |ranks: &[Range<Rank>]| {
        sides.clear();
        for (marks, side) in marks.iter().zip(ranks) {
            sides.push(marks[side.start as usize]..marks[side.end as usize]);
        }
        visit(&sides)
    };
    let mut sweep = Sweep { sides: vec![0..0; axes], budget, visit: &mut visit };
    // Arrays of a fixed length are compared in a few instructions.
    match axes <= FEW_AXES {
        true => sweep.over([0; FEW_AXES], ranks),
        false => sweep.over(vec![0; axes], ranks),
    }
}

/// The same for the payments without sₜ that contain no left side of `rules`.
pub fn boxes_under<'a>(
    coins: &Coins,
    rules: &'a [Rule],
    budget: &Budget,
    visit: impl FnMut(&[Range<&'a Natural>]) -> Answer<()>,
) -> Answer<bool> {
    static ZERO: Natural = Natural::ZERO;
    let axes = coins.len() - 1;
    budget.spend((20 * rules.len() * axes) as u64)?;
    let corners: Vec<Vec<&Natural>> =
        rules.iter().map(|rule| rule.give.counts(axes).collect()).collect();
    boxes(&corners, axes, &ZERO, budget, visit)
}

struct Sweep<'a> {
    /// Those of the box in hand.
    sides: Vec<Range<Rank>>,
    budget: &'a Budget<'a>,
    visit: &'a mut Visitor<'a>,
}

type Visitor<'a> = dyn FnMut(&[Range<Rank>]) -> Answer<()> + 'a;

impl Sweep<'_> {
    fn over<C: Corner>(
        &mut self,
        origin: C,
        ranks: impl Iterator<Item = impl Iterator<Item = Rank>>,
    ) -> Answer<bool> {
        let mut corners: Vec<C> = ranks.map(|ranks| origin.raised_to(ranks)).collect();
        self.under(&mut corners, origin, self.sides.len())
    }

    /// Goes up the last of the first `axes`. The cells that a corner is the first to cover form a
    /// smaller staircase, which reaches up to that corner. No corner is below `floor`.
    fn under<C: Corner>(&mut self, corners: &mut [C], mut floor: C, axes: usize) -> Answer<bool> {
        let Some(axis) = axes.checked_sub(1) else {
            return (self.visit)(&self.sides).map(|()| true);
        };
        let ground = take(&mut floor.as_mut()[axis]);
        corners.sort_by_key(|corner| corner.as_ref()[axis]);
        let mut passed: Vec<C> = Vec::new();
        let mut around = Vec::new();
        for foot in corners {
            let height = take(&mut foot.as_mut()[axis]);
            if height > ground {
                let mut steps = 20;
                around.clear();
                for other in &passed {
                    steps +=
                        add_minimal(&mut around, foot.raised_to(other.as_ref().iter().copied()));
                }
                self.budget.spend(steps)?;
                self.sides[axis] = ground..height;
                if !self.under(&mut around, foot.clone(), axis)? {
                    return Ok(false);
                }
            }
            if floor.holds(foot) {
                return Ok(true);
            }
            self.budget.spend(add_minimal(&mut passed, foot.clone()))?;
        }
        Ok(false)
    }
}

/// A rank for each axis. It is 0 along those that the sweep has left behind.
trait Corner: AsRef<[Rank]> + AsMut<[Rank]> + Clone {
    fn holds(&self, part: &Self) -> bool {
        let pairs = self.as_ref().iter().zip(part.as_ref());
        pairs.fold(true, |all, (own, other)| all & (own >= other))
    }

    fn raised_to(&self, ranks: impl Iterator<Item = Rank>) -> Self {
        let mut raised = self.clone();
        raised.as_mut().iter_mut().zip(ranks).for_each(|(own, rank)| *own = rank.max(*own));
        raised
    }
}

impl Corner for [Rank; FEW_AXES] {}
impl Corner for Vec<Rank> {}

/// Adds a corner unless it holds another, and drops those that hold it. Returns the steps taken.
fn add_minimal<C: Corner>(corners: &mut Vec<C>, new: C) -> u64 {
    let steps_each = new.as_ref().len().div_ceil(FEW_AXES);
    if let Some(place) = corners.iter().rev().position(|other| new.holds(other)) {
        return ((place + 2) * steps_each) as u64;
    }
    let steps = 2 * (corners.len() + 1) * steps_each;
    corners.retain(|other| !other.holds(&new));
    corners.push(new);
    steps as u64
}
