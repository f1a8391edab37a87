//! What a survey does with each set.

use std::io;

use clap::{Args, ValueEnum};

use super::source::{Candidate, Offer};
use crate::algorithm::{Budget, Coins, NumericalSemigroup, Verdict};
use crate::cli::arguments::with_offer;
use crate::notation::read::Mapping;
use crate::notation::write::invariants::Invariant;
use crate::notation::write::survey::Refusal;
use crate::notation::write::survey::{Form, Image, Row, RowName};
use crate::notation::write::tally::Tally;

#[derive(Args)]
pub struct Judge {
    /// Keep only the minimal generating sets
    #[arg(long)]
    pub minimal: bool,
    /// Keep only the sets with this verdict
    #[arg(long, value_name = "VERDICT")]
    pub only: Option<Only>,
    /// Add these invariants to each row
    #[arg(long, value_name = "NAME,...", value_delimiter = ',', ignore_case = true)]
    with: Vec<Invariant>,
    /// Also decide each set's image under an operation, such as "quotient(S, 2)"
    #[arg(long, value_name = "OPERATION", value_parser = Mapping::read)]
    pub apply: Option<Mapping>,
    /// Print only the counts
    #[arg(long)]
    pub summary: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Only {
    Greedy,
    #[value(alias = "not_greedy", alias = "non-greedy")]
    NotGreedy,
}

/// What one candidate adds to the output.
#[derive(Default)]
pub struct Outcome {
    pub tally: Tally,
    pub row: Option<Row>,
}

impl Outcome {
    /// Joins it to the last of `outcomes` where it can, so that few pieces pass between threads.
    pub fn after(self, mut outcomes: Vec<Self>) -> Vec<Self> {
        let Some(last) = outcomes.last_mut() else { return vec![self] };
        match (&mut last.row, &self.row) {
            (_, None) => {}
            (Some(Row::Lines(lines)), Some(Row::Lines(more))) => lines.extend_from_slice(more),
            _ => {
                outcomes.push(self);
                return outcomes;
            }
        }
        last.tally = [last.tally, self.tally].into_iter().sum();
        outcomes
    }
}

impl Judge {
    /// Each once, in the order that they were asked for.
    pub fn invariants(&self) -> Vec<Invariant> {
        let is_new =
            |&(place, invariant): &(usize, &Invariant)| !self.with[..place].contains(invariant);
        self.with.iter().enumerate().filter(is_new).map(|(_, &invariant)| invariant).collect()
    }

    fn keeps(&self, is_greedy: bool) -> bool {
        self.only.is_none_or(|only| (only == Only::Greedy) == is_greedy)
    }

    pub fn outcome(
        &self,
        Candidate { number, label, set }: Candidate,
        form: &Form,
        budget: u64,
    ) -> io::Result<Outcome> {
        let name = RowName { number, label: label.as_deref() };
        let refused = |refusal: Refusal| {
            let row =
                (!self.summary && self.only.is_none()).then(|| form.error_row(name, &refusal));
            Ok(Outcome { tally: Tally::ERROR, row: row.transpose()? })
        };
        let system = match set {
            Offer::Small(set) if self.summary && !self.minimal && self.apply.is_none() => {
                let is_greedy =
                    Some(Verdict::of(&set).is_greedy()).filter(|&is_greedy| self.keeps(is_greedy));
                return Ok(Outcome {
                    tally: is_greedy.map(Tally::of).unwrap_or_default(),
                    row: None,
                });
            }
            Offer::Small(set) => Coins::from(&set).into(),
            Offer::Read(read) => match *read {
                Ok(system) => system,
                Err(error) => {
                    return refused(Refusal { cause: error.cause(), message: with_offer(&error) });
                }
            },
        };
        let semigroup = NumericalSemigroup::new(system.coins.clone());
        let budget = &Budget::of(budget);
        if self.minimal
            && semigroup.minimal_generators(budget).is_ok_and(|minimal| minimal != system.coins)
        {
            return Ok(Outcome::default());
        }
        let tally = match semigroup.first_failure(budget) {
            Ok(first) if self.keeps(first.is_none()) => Tally::of(first.is_none()),
            Ok(_) => return Ok(Outcome::default()),
            Err(unknown) => return refused(format!("the verdict is {unknown}").into()),
        };
        let image: Option<Image> = self.apply.as_ref().map(|mapping| {
            mapping
                .of(&system)
                .map(|image| NumericalSemigroup::new(image.coins))
                .map_err(|error| error.unplaced().to_string())
        });
        let images_first =
            image.as_ref().and_then(|image| image.as_ref().ok()?.first_failure(budget).ok());
        let row = (!self.summary)
            .then(|| form.set_row(name, &semigroup, system.unit.as_ref(), image.as_ref(), budget));
        Ok(Outcome {
            tally: images_first.map_or(tally, |first| tally.with_image(first.is_none())),
            row: row.transpose()?,
        })
    }
}
