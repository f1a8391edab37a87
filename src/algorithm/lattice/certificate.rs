//! The checker, which confirms a list of rules and trusts nothing about how it was found.
//!
//! Exchanges that keep the worth and move towards greedy hold all the rules exactly when sₜ payments
//! without sₜ contain no left side. Those payments are the staircase, and their worths the Apéry set.

use super::rule::Rule;
use crate::algorithm::coins::Coins;
use crate::algorithm::effort::{Answer, Effort};
use crate::algorithm::extent::Extent;
use crate::algorithm::number::Natural;

/// All the rules of a set, confirmed.
pub struct Certified {
    rules: Vec<Rule>,
    extent: Extent,
}

impl Certified {
    /// There is none if `rules` are wrong or incomplete.
    pub fn check(coins: &Coins, rules: Vec<Rule>, effort: &Effort) -> Answer<Option<Self>> {
        let is_sound = |Rule { value, give, get }: &Rule| {
            give.worth(coins) == *value && get.worth(coins) == *value && get.is_greedier_than(give)
        };
        if !rules.iter().all(is_sound) {
            return Ok(None);
        }
        let Some(staircase) = Staircase::under(coins, &rules, effort)? else { return Ok(None) };
        let modulus = coins.largest();
        if staircase.cells != *modulus {
            return Ok(None);
        }
        effort.spend((rules.len() * rules.len()) as u64)?;
        for (index, rule) in rules.iter().enumerate() {
            let is_needless = |(other, smaller): (usize, &Rule)| {
                rule.get.includes(&smaller.give)
                    || other != index && rule.give.includes(&smaller.give)
            };
            if rules.iter().enumerate().any(is_needless) {
                return Ok(None);
            }
        }
        // The Apéry set adds up to sₜ·genus, plus all the residues.
        let genus = (staircase.twice_the_sum / modulus + 1_u8 - modulus) / 2_u8;
        Ok(Some(Self {
            rules,
            extent: Extent { conductor: staircase.highest + 1_u8 - modulus, genus },
        }))
    }

    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    pub fn extent(&self) -> &Extent {
        &self.extent
    }
}

#[derive(Default)]
struct Staircase {
    cells: Natural,
    twice_the_sum: Natural,
    highest: Natural,
}

/// A box, and the corners that may cut into it. Counts are replaced by their ranks.
struct Region<'a> {
    low: Vec<usize>,
    high: Vec<usize>,
    corners: Vec<&'a [usize]>,
}

impl Staircase {
    /// Splits it into boxes. There is none if it is endless.
    fn under(coins: &Coins, rules: &[Rule], effort: &Effort) -> Answer<Option<Self>> {
        let (axes, none) = (coins.len() - 1, Natural::ZERO);
        let marks = |axis: usize| {
            let mut marks: Vec<&Natural> =
                rules.iter().map(|rule| rule.give.count_of(axis)).chain([&none]).collect();
            marks.sort_unstable();
            marks.dedup();
            marks
        };
        effort.spend((20 * rules.len() * axes) as u64)?;
        let marks: Vec<Vec<&Natural>> = (0..axes).map(marks).collect();
        let ranks = |rule: &Rule| {
            (0..axes)
                .map(|axis| marks[axis].partition_point(|&mark| mark < rule.give.count_of(axis)))
                .collect()
        };
        let corners: Vec<Vec<usize>> = rules.iter().map(ranks).collect();
        let whole = Region {
            low: vec![0; axes],
            high: marks.iter().map(Vec::len).collect(),
            corners: corners.iter().map(Vec::as_slice).collect(),
        };
        let (mut staircase, mut regions) = (Self::default(), vec![whole]);
        while let Some(mut region) = regions.pop() {
            effort.spend((30 + 2 * region.corners.len() * axes) as u64)?;
            if !region.trim() {
                continue;
            } else if let Some(upper) = region.split() {
                regions.extend([upper, region]);
                continue;
            }
            let (mut cells, mut lowest, mut highest) = (Natural::ONE, Natural::ZERO, Natural::ZERO);
            for (axis, marks) in marks.iter().enumerate() {
                let (low, Some(&high)) = (marks[region.low[axis]], marks.get(region.high[axis]))
                else {
                    return Ok(None);
                };
                cells *= high - low;
                lowest += low * &coins[axis];
                highest += (high - 1_u8) * &coins[axis];
            }
            staircase.twice_the_sum += (lowest + &highest) * &cells;
            staircase.cells += cells;
            staircase.highest = staircase.highest.max(highest);
        }
        Ok(Some(staircase))
    }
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
        (upper.low[axis], self.high[axis]) = (corner[axis], corner[axis]);
        Some(upper)
    }
}
