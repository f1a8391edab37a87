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
    /// `6×3+1×10`
    TightSum,
}

impl Form {
    /// The forms that might fit in `width`, the most readable first.
    pub fn choices(generators: &Generators, width: usize) -> &'static [Self] {
        let is_readable =
            generators.count() <= phrases::LONGEST_VECTOR && 2 * generators.count() < width;
        let all = &[Self::Spaced, Self::Tight, Self::Sum, Self::TightSum];
        if is_readable { all } else { &all[2..] }
    }

    pub fn write(self, vector: &Factorization, generators: &Generators) -> String {
        match self {
            Self::Spaced => vector.to_string(),
            Self::Tight => vector.to_string().replace(' ', ""),
            Self::Sum => phrases::sum(vector, generators),
            Self::TightSum => phrases::sum(vector, generators).replace(' ', ""),
        }
    }
}

/// `vector` in the most readable form that fits, or else as a sum that is cut short.
pub fn fitted(vector: &Factorization, generators: &Generators, width: usize) -> String {
    let forms = Form::choices(generators, width).iter().map(|form| form.write(vector, generators));
    let shortened = |text: String| {
        if fit::has_long_number(&text) { fit::short_numbers(&text, 3) } else { text }
    };
    fit::first_fitting(forms.clone().chain(forms.map(shortened)), width)
}
