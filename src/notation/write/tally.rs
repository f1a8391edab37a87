//! The counts of a survey.

use std::io;
use std::iter::Sum;

use super::field::{Field, field};
use super::format::Format;
use super::page::Page;
use super::render::Room;
use crate::notation::phrases::counted;

#[derive(Clone, Copy, Default)]
pub struct Tally {
    greedy: u64,
    not_greedy: u64,
    pub errors: u64,
    /// The sets by their own verdict and then their image's, greedy first.
    pairs: [u64; 4],
}

fn fields(has_images: bool) -> Vec<Field<Tally>> {
    let count = |value: fn(&Tally) -> u64| field(move |tally| value(tally).into());
    let mut fields = vec![
        count(Tally::sets).key("sets").number("sets"),
        count(|tally| tally.greedy).key("greedy").number("greedy"),
        count(|tally| tally.not_greedy).key("not_greedy").number("not greedy"),
        count(|tally| tally.errors).key("errors").number("errors"),
    ];
    if has_images {
        fields.extend([
            count(|tally| tally.pairs[0]).key("greedy_to_greedy").number("greedy, image greedy"),
            count(|tally| tally.pairs[1]).key("greedy_to_not_greedy").number("greedy, image not"),
            count(|tally| tally.pairs[2])
                .key("not_greedy_to_greedy")
                .number("not greedy, image greedy"),
            count(|tally| tally.pairs[3])
                .key("not_greedy_to_not_greedy")
                .number("not greedy, image not"),
            count(Tally::imageless).key("no_image").number("no image"),
        ]);
    }
    fields
}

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

    fn sets(&self) -> u64 {
        self.greedy + self.not_greedy
    }

    fn imageless(&self) -> u64 {
        self.sets() - self.pairs.iter().sum::<u64>()
    }

    pub fn write(self, mut page: Page<'_>, has_images: bool) -> io::Result<()> {
        if page.format != Format::Text {
            return page.table(fields(has_images), Room::PAGE, [Ok(self)]);
        }
        let Self { greedy, not_greedy, errors, pairs } = self;
        let [sets, imageless] = [self.sets(), self.imageless()];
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
