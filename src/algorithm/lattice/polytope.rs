//! The real payments of one amount under some bounds, and Lenstra's search for a whole one.
//!
//! The polytope is held by its exact vertices, in the coordinates of a basis of the lattice. The search
//! turns that basis until the polytope is thin along the first coordinate, and then tries each slice.

use super::kernel::Kernel;
use super::lll::Reduced;
use super::vector::{Vector, add_multiple, ceiling, determinant, dot, floor, work};
use crate::algorithm::budget::Budget;
use crate::algorithm::number::{BitTest, Gcd, Integer, Natural};
use crate::algorithm::outcome::{Miss, Outcome};

/// Up to this many slices are tried without looking for a thinner direction.
const FEW_SLICES: u8 = 2;

#[derive(Clone)]
struct Vertex {
    numerators: Vector,
    denominator: Integer,
    /// A bit for each bound that it lies on.
    tight: u128,
}

#[derive(Clone)]
pub struct Polytope {
    /// The payment at coordinates 0, whose entries may be negative.
    origin: Vector,
    basis: Vec<Vector>,
    vertices: Vec<Vertex>,
}

impl Vertex {
    /// The point between the two at which a linear form is 0, from its values at them.
    fn between([inner, outer]: [&Self; 2], [below, above]: [&Integer; 2]) -> Self {
        let mixed = |inner: &Integer, outer: &Integer| determinant([inner, outer], [below, above]);
        let mut numerators: Vector = inner
            .numerators
            .iter()
            .zip(&outer.numerators)
            .map(|(inner, outer)| mixed(inner, outer))
            .collect();
        let mut denominator = mixed(&inner.denominator, &outer.denominator);
        if denominator.bit_len() > 60 {
            let common = numerators
                .iter()
                .fold(denominator.clone(), |common, entry| (&common).gcd(entry).into());
            numerators.iter_mut().chain([&mut denominator]).for_each(|entry| *entry /= &common);
        }
        Self { numerators, denominator, tight: inner.tight & outer.tight }
    }
}

impl Polytope {
    /// A vertex has a bit for each coin, and needs some to spare for further bounds.
    pub const MOST_COINS: usize = 64;

    /// All payments of a positive `k`.
    pub fn simplex(kernel: &Kernel, k: &Natural) -> Self {
        let rank = kernel.rank();
        let all = (1_u128 << kernel.values.len()) - 1;
        let vertex = |(coin, value): (usize, &Integer)| Vertex {
            numerators: kernel.reduced.dual[..rank].iter().map(|dual| &dual[coin] * k).collect(),
            denominator: value.clone(),
            tight: all & !(1 << coin),
        };
        Self {
            origin: kernel.worth(k),
            basis: kernel.basis().to_vec(),
            vertices: kernel.values.iter().enumerate().map(vertex).collect(),
        }
    }

    /// `form`·payment − `level` at each vertex, times its denominator.
    fn values(&self, form: &[Integer], level: &Integer) -> Vec<Integer> {
        let (slopes, constant): (Vector, _) = (
            self.basis.iter().map(|basic| dot(form, basic)).collect(),
            dot(form, &self.origin) - level,
        );
        self.vertices
            .iter()
            .map(|vertex| dot(&slopes, &vertex.numerators) + &constant * &vertex.denominator)
            .collect()
    }

    /// No whole payment has a smaller `form`.
    pub fn least(&self, form: &[Integer]) -> Option<Integer> {
        self.values(form, &Integer::ZERO)
            .iter()
            .zip(&self.vertices)
            .map(|(value, vertex)| ceiling(value, &vertex.denominator))
            .min()
    }

    /// The part where `form`·payment is at most `most`.
    pub fn cut(&self, form: &[Integer], most: &Integer, budget: &Budget) -> Outcome<Self> {
        let values = self.values(form, most);
        // A bound that no vertex lies on any more has no use for its bit.
        let bit =
            (!self.vertices.iter().fold(0, |used, vertex| used | vertex.tight)).trailing_zeros();
        let bit = 1_u128.checked_shl(bit).ok_or(Miss::NotApplicable)?;
        let mut vertices = self.section(&values, budget)?;
        vertices.iter_mut().for_each(|vertex| vertex.tight |= bit);
        vertices.extend(
            self.vertices
                .iter()
                .zip(&values)
                .filter(|(_, value)| **value < Integer::ZERO)
                .map(|(vertex, _)| vertex.clone()),
        );
        Ok(Self { origin: self.origin.clone(), basis: self.basis.clone(), vertices })
    }

    /// The vertices of the part where a linear form, with these `values`, is 0.
    fn section(&self, values: &[Integer], budget: &Budget) -> Outcome<Vec<Vertex>> {
        let with_sign = |sign| {
            (0..values.len()).filter(move |&index| values[index].cmp(&Integer::ZERO) == sign)
        };
        let mut vertices: Vec<Vertex> = with_sign(std::cmp::Ordering::Equal)
            .map(|index| self.vertices[index].clone())
            .collect();
        for inner in with_sign(std::cmp::Ordering::Less) {
            budget.spend((values.len() * values.len() / 2) as u64)?;
            for outer in with_sign(std::cmp::Ordering::Greater) {
                // Two vertices share an edge when no third lies on all the bounds that both do.
                let common = self.vertices[inner].tight & self.vertices[outer].tight;
                if self
                    .vertices
                    .iter()
                    .filter(|vertex| vertex.tight & common == common)
                    .nth(2)
                    .is_none()
                {
                    vertices.push(Vertex::between(
                        [&self.vertices[inner], &self.vertices[outer]],
                        [&values[inner], &values[outer]],
                    ));
                }
            }
        }
        self.charge(3 * (vertices.len() + values.len()), budget)?;
        Ok(vertices)
    }

    fn charge(&self, vectors: usize, budget: &Budget) -> Outcome<()> {
        let size = self.vertices.first().and_then(|vertex| {
            vertex.numerators.iter().chain([&vertex.denominator]).map(work).max()
        });
        Ok(budget.spend((2 * vectors * (self.basis.len() + 1)) as u64 * size.unwrap_or(0) + 40)?)
    }

    /// The first and the last whole value of a coordinate.
    fn range(&self, axis: usize) -> Option<[Integer; 2]> {
        let first = self
            .vertices
            .iter()
            .map(|vertex| ceiling(&vertex.numerators[axis], &vertex.denominator))
            .min()?;
        let last = self
            .vertices
            .iter()
            .map(|vertex| floor(&vertex.numerators[axis], &vertex.denominator))
            .max()?;
        (first <= last).then_some([first, last])
    }

    /// Changes to a basis along which the polytope is thin. Returns whether that was any change.
    fn turn(&mut self, budget: &Budget) -> Outcome<bool> {
        let (size, Some(base)) = (self.basis.len(), self.vertices.first()) else {
            return Ok(false);
        };
        let shift: Vector =
            base.numerators.iter().map(|entry| floor(entry, &base.denominator)).collect();
        for (step, basic) in shift.iter().zip(&self.basis) {
            add_multiple(&mut self.origin, step, basic);
        }
        self.vertices
            .iter_mut()
            .for_each(|vertex| add_multiple(&mut vertex.numerators, &-&vertex.denominator, &shift));
        let bits = |vertex: &Vertex| {
            vertex
                .numerators
                .iter()
                .map(|entry| entry.bit_len().saturating_sub(vertex.denominator.bit_len()))
                .max()
        };
        let precision = self.vertices.iter().filter_map(bits).max().unwrap_or(0) / 2 + 10;
        let rounded = |axis: usize| {
            let mut values: Vector = self
                .vertices
                .iter()
                .map(|vertex| (&vertex.numerators[axis] << precision) / &vertex.denominator)
                .collect();
            let mean = values.iter().sum::<Integer>() / values.len();
            values.iter_mut().for_each(|value| *value -= &mean);
            values
        };
        let spreads: Vec<Vector> = (0..size).map(rounded).collect();
        let gram: Vec<Vector> = (0..size)
            .map(|i| (0..size).map(|j| dot(&spreads[i], &spreads[j]) + u8::from(i == j)).collect())
            .collect();
        self.charge(self.vertices.len() * (size + 1), budget)?;
        let Reduced { basis: directions, dual, .. } = Reduced::of(&gram, budget)?;
        for vertex in &mut self.vertices {
            vertex.numerators =
                directions.iter().map(|direction| dot(direction, &vertex.numerators)).collect();
        }
        let combined = |factors: &Vector| {
            let mut sum = vec![Integer::ZERO; self.origin.len()];
            for (factor, basic) in factors.iter().zip(&self.basis) {
                add_multiple(&mut sum, factor, basic);
            }
            sum
        };
        self.basis = dual.iter().map(combined).collect();
        Ok(directions.iter().flatten().any(|entry| entry.bit_len() > 3))
    }

    /// Some whole payment in it. Its basis is left as it suited the search.
    pub fn find(&mut self, budget: &Budget) -> Outcome<Option<Vector>> {
        if self.basis.is_empty() {
            return Ok((!self.vertices.is_empty()).then(|| self.origin.clone()));
        }
        let mut may_turn = self.basis.len() > 1;
        let (axis, [first, last]) = loop {
            let ranges: Option<Vec<[Integer; 2]>> =
                (0..self.basis.len()).map(|axis| self.range(axis)).collect();
            let Some(thinnest) = ranges.and_then(|ranges| {
                ranges.into_iter().enumerate().min_by_key(|(_, [first, last])| last - first)
            }) else {
                return Ok(None);
            };
            if !may_turn || &thinnest.1[1] - &thinnest.1[0] < FEW_SLICES.into() {
                break thinnest;
            }
            may_turn = self.turn(budget)?;
        };
        // From the middle outwards, since the middle of a thick polytope holds a point.
        let (mut level, mut stride): (Integer, i64) = (floor(&(&first + &last), &2.into()), 1);
        while (&first..=&last).contains(&&level) {
            if let Some(found) = self.slice(axis, &level, budget)?.find(budget)? {
                return Ok(Some(found));
            }
            level += stride;
            stride = -stride - stride.signum();
        }
        Ok(None)
    }

    fn slice(&self, axis: usize, level: &Integer, budget: &Budget) -> Outcome<Self> {
        let values: Vec<Integer> = self
            .vertices
            .iter()
            .map(|vertex| {
                determinant([&vertex.numerators[axis], &vertex.denominator], [level, &Integer::ONE])
            })
            .collect();
        let mut slice = Self {
            origin: self.origin.clone(),
            basis: self.basis.clone(),
            vertices: self.section(&values, budget)?,
        };
        add_multiple(&mut slice.origin, level, &slice.basis.remove(axis));
        slice.vertices.iter_mut().for_each(|vertex| _ = vertex.numerators.remove(axis));
        Ok(slice)
    }
}
