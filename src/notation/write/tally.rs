//! The counts of a survey.

use std::io;
use std::iter::Sum;

use super::cell::Cell;
use super::format::Format;
use super::page::Page;
use super::sheet::{self, Column};
use crate::notation::phrases::counted;

#[derive(Clone, Copy, Default)]
pub struct Tally {
    greedy: u64,
    not_greedy: u64,
    pub errors: u64,
    /// The sets by their own verdict and then their image's, greedy first.
    pairs: [u64; 4],
}

const COLUMNS: [Column; 9] = [
    Column::key("sets").words("sets"),
    Column::key("greedy").words("greedy"),
    Column::key("not_greedy").words("not greedy"),
    Column::key("errors").words("errors"),
    Column::key("greedy_to_greedy").words("greedy, image greedy"),
    Column::key("greedy_to_not_greedy").words("greedy, image not"),
    Column::key("not_greedy_to_greedy").words("not greedy, image greedy"),
    Column::key("not_greedy_to_not_greedy").words("not greedy, image not"),
    Column::key("no_image").words("no image"),
];

impl Tally {
    pub const ERROR: Self = Self { greedy: 0, not_greedy: 0, errors: 1, pairs: [0; 4] };

    pub fn of(is_greedy: bool) -> Self {
        Self { greedy: is_greedy.into(), not_greedy: (!is_greedy).into(), ..Self::default() }
    }

    /// For the tally of one set.
    pub fn with_image(mut self, is_greedy: bool) -> Self {
        self.pairs[2 * self.not_greedy as usize + usize::from(!is_greedy)] = 1;
        self
    }

    pub fn write(self, page: Page<'_>, has_images: bool) -> io::Result<()> {
        let Self { greedy, not_greedy, errors, pairs } = self;
        let sets = greedy + not_greedy;
        let imageless = sets - pairs.iter().sum::<u64>();
        if page.format != Format::Text {
            let counts = [sets, greedy, not_greedy, errors]
                .into_iter()
                .chain(pairs)
                .chain([imageless])
                .map(Cell::from);
            let length = if has_images { COLUMNS.len() } else { 4 };
            return sheet::write(page, COLUMNS.into_iter().take(length), |sheet| {
                sheet.row(counts.take(length))
            });
        }
        let out = page.out;
        write!(out, "{}: {greedy} greedy, {not_greedy} not greedy", counted(sets, "set"))?;
        match errors {
            0 => writeln!(out),
            _ => writeln!(out, "; {} with an error", counted(errors, "more row")),
        }?;
        let names = if has_images { &["greedy", "other"][..] } else { &[] };
        for (name, images) in names.iter().zip(pairs.chunks(2)) {
            writeln!(
                out,
                "images of the {name} sets: {} greedy, {} not greedy",
                images[0], images[1]
            )?;
        }
        if has_images && imageless > 0 {
            writeln!(out, "{} with no image, or no verdict on it", counted(imageless, "set"))?;
        }
        Ok(())
    }
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), |total, next| Self {
            greedy: total.greedy + next.greedy,
            not_greedy: total.not_greedy + next.not_greedy,
            errors: total.errors + next.errors,
            pairs: std::array::from_fn(|pair| total.pairs[pair] + next.pairs[pair]),
        })
    }
}
