//! The ways to write a vector in a column.

use crate::algorithm::{Factorization, Generators};
use crate::notation::phrases;
use crate::tui::fit;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// `(6, 0, 1)`
    Spaced,
    /// `(6,0,1)`
    Tight,
    /// `6×3 + 1×10`
    Sum,
}

impl Form {
    /// The forms that might fit in `width`, the most readable first.
    pub fn choices(generators: &Generators, width: usize) -> &'static [Self] {
        const MOST_ENTRIES: usize = 12;
        let is_readable = generators.count() <= MOST_ENTRIES && 2 * generators.count() < width;
        if is_readable { &[Self::Spaced, Self::Tight, Self::Sum] } else { &[Self::Sum] }
    }

    pub fn write(self, vector: &Factorization, generators: &Generators) -> String {
        match self {
            Self::Spaced => vector.to_string(),
            Self::Tight => vector.to_string().replace(' ', ""),
            Self::Sum => phrases::sum(vector, generators),
        }
    }
}

/// `vector` in the most readable form that fits, or else as a sum that is cut short.
pub fn fitted(vector: &Factorization, generators: &Generators, width: usize) -> String {
    let forms = Form::choices(generators, width).iter();
    fit::first_fitting(forms.map(|form| form.write(vector, generators)), width)
}
