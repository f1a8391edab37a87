//! Reports for people that are not rows and columns: named facts, and long lists of numbers.

use std::io::{self, Write};

use super::cell::{Cell, Field};
use super::format::Format;
use super::latex::{self, Typeset};
use super::tabular::{self, Room};
use crate::algorithm::{
    Answer, Budget, Coins, Extent, Natural, NumericalSemigroup, Stretch, Unknown,
};

const TEXT_WIDTH: usize = 80;

/// What the reports say of the semigroup itself.
pub struct Basics<'a> {
    pub coins: &'a Coins,
    pub minimal_generators: Answer<Coins>,
    pub extent: Answer<Extent>,
    pub critical_range: Answer<Option<Stretch>>,
}

impl<'a> Basics<'a> {
    /// Unless it `is_thorough`, it does without what is costly for a huge set.
    pub fn of(semigroup: &'a NumericalSemigroup, is_thorough: bool, budget: &Budget) -> Self {
        const CHEAP: u64 = 50_000_000;
        if !is_thorough && !semigroup.has_tables() {
            let mut cheap = budget.lowered(CHEAP, || Self::of(semigroup, true, budget));
            let unknowns = [
                cheap.extent.as_mut().err(),
                cheap.minimal_generators.as_mut().err(),
                cheap.critical_range.as_mut().err(),
            ];
            for unknown in
                unknowns.into_iter().flatten().filter(|unknown| **unknown == Unknown::PastBudget)
            {
                *unknown = Unknown::OutOfReach("it is costly, and check --all tries harder");
            }
            return cheap;
        }
        Self {
            coins: semigroup.coins(),
            extent: semigroup.extent(budget),
            minimal_generators: semigroup.minimal_generators(budget),
            critical_range: semigroup.critical_range(budget),
        }
    }

    pub fn facts(&self) -> Vec<Field<'_>> {
        let range = |range: &Option<Stretch>| range.clone().map_or("none".into(), Cell::from);
        vec![
            Field::new("generators", self.coins),
            Field::new("minimal generators", answer_cell(self.minimal_generators.as_ref())),
            Field::new("multiplicity", self.coins.smallest()),
            Field::new(
                "Frobenius number",
                answer_cell(self.extent.as_ref().map(Extent::frobenius)),
            ),
            Field::new("genus", answer_cell(self.extent.as_ref().map(|extent| &extent.genus))),
            Field::new("critical range", answer_cell(self.critical_range.as_ref().map(range))),
        ]
    }
}

/// A value for people, or why there is none.
pub fn answer_cell<'a>(answer: Result<impl Into<Cell<'a>>, &Unknown>) -> Cell<'a> {
    answer.map_or_else(|unknown| unknown.to_string().into(), Into::into)
}

/// One fact a line, in text or LaTeX.
pub fn write(out: &mut dyn Write, format: Format, facts: &[Field<'_>]) -> io::Result<()> {
    if format == Format::Latex {
        let pairs: Vec<[Typeset; 2]> =
            facts.iter().map(|fact| [latex::text(fact.name), fact.cell.latex()]).collect();
        return tabular::write_pairs(
            out,
            &pairs.iter().map(<[Typeset; 2]>::each_ref).collect::<Vec<_>>(),
            Room::FRAME,
        );
    }
    let width = facts.iter().map(|fact| fact.name.len()).max().unwrap_or(0);
    facts.iter().try_for_each(|fact| writeln!(out, "{:width$}  {}", fact.name, fact.cell.text()))
}

/// A titled block of `numbers`, none above `largest`, in text or LaTeX.
pub fn write_numbers(
    out: &mut dyn Write,
    format: Format,
    title: &str,
    largest: &Natural,
    room: Room,
    mut numbers: impl Iterator<Item = Answer<Natural>>,
) -> io::Result<()> {
    let digits = largest.to_string().len();
    let across = if format == Format::Latex {
        tabular::numbers_across(digits, room)
    } else {
        (TEXT_WIDTH / (digits + 2)).max(1)
    };
    let next_line = || {
        let line: Answer<Vec<Natural>> = numbers.by_ref().take(across).collect();
        Some(line.map_err(io::Error::other)).filter(|line| !line.as_ref().is_ok_and(Vec::is_empty))
    };
    let mut lines = std::iter::from_fn(next_line).peekable();
    if format != Format::Latex {
        writeln!(out, "\n{title}:{}", if lines.peek().is_none() { " none" } else { "" })?;
        return lines.try_for_each(|line| {
            line?.iter().try_for_each(|number| write!(out, "  {number:digits$}"))?;
            writeln!(out)
        });
    }
    let typeset =
        |line: Vec<Natural>| line.iter().map(|number| Cell::from(number).latex()).collect();
    while lines.peek().is_some() {
        let part: io::Result<Vec<Vec<Typeset>>> =
            lines.by_ref().take(room.lines).map(|line| line.map(typeset)).collect();
        write!(out, "\n\\smallskip")?;
        tabular::write_numbers(out, &latex::text(title), across, &part?, room)?;
    }
    Ok(())
}
