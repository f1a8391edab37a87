//! Where a survey's sets come from.

use std::fs::File;
use std::io;
use std::ops::RangeInclusive;
use std::path::Path;

use anyhow::ensure;

use crate::algorithm::{Census, Generators};
use crate::cli::failure::{BadInput, tell};
use crate::notation::echo;
use crate::notation::read::{Family, Line, ReadError, SetFile};
use crate::notation::write::survey::Numbering;

/// More sets than this would take days.
const MOST_SETS: u64 = 1_000_000_000_000;

pub struct Candidate {
    /// Its n or its line.
    pub number: u64,
    pub set: Result<Generators, Box<ReadError>>,
}

pub struct Source {
    kind: Kind,
    position: u64,
    length: Option<u64>,
}

enum Kind {
    Census(Census),
    Family(Family, RangeInclusive<u64>),
    File { lines: SetFile<'static>, name: String, is_ended: bool },
}

impl Source {
    pub fn census(size: usize, range: RangeInclusive<u64>, minimal: bool) -> anyhow::Result<Self> {
        let (min, max) = range.into_inner();
        ensure!(min <= max, BadInput(format!("--min {min} is above --max {max}")));
        // A minimal generating set has no more members than its smallest one.
        let least = if minimal && min > 0 { min.max(size as u64) } else { min };
        let census = Census::new(size, least..=max)?;
        let length = census.subsets();
        Self::counted(Kind::Census(census), length)
    }

    pub fn family(family: Family, n: RangeInclusive<u64>) -> anyhow::Result<Self> {
        let length = n.end() - n.start() + 1;
        Self::counted(Kind::Family(family, n), Some(length))
    }

    pub fn file(path: &Path) -> anyhow::Result<Self> {
        let (name, lines) = if path == Path::new("-") {
            ("standard input".into(), SetFile::new(io::stdin()))
        } else {
            (path.display().to_string(), File::open(path).and_then(SetFile::new))
        };
        let lines = lines.map_err(|error| match Family::read(&name) {
            Ok(_) => {
                BadInput(format!("there is no file {name}; for a family, use --family and --n"))
            }
            Err(_) => unreadable(&name, &error),
        })?;
        Ok(Self { kind: Kind::File { lines, name, is_ended: false }, position: 0, length: None })
    }

    fn counted(kind: Kind, length: Option<u64>) -> anyhow::Result<Self> {
        let too_many = BadInput("the survey is past the limit of 10^12 sets".into());
        ensure!(length.is_some_and(|length| length <= MOST_SETS), too_many);
        Ok(Self { kind, position: 0, length })
    }

    pub fn numbering(&self) -> Numbering {
        match self.kind {
            Kind::Census(_) => Numbering::None,
            Kind::Family(..) => Numbering::ByN,
            Kind::File { .. } => Numbering::ByLine,
        }
    }

    /// How many steps there are, if that is known.
    pub fn length(&self) -> Option<u64> {
        self.length
    }

    pub fn position(&self) -> u64 {
        self.position
    }

    /// Whether the next step may have to wait for input.
    pub fn may_wait(&self) -> bool {
        matches!(&self.kind, Kind::File { lines, .. } if !lines.has_line_ready())
    }

    /// Looks at one more subset, n or line, which need not hold a candidate. `None` is the end.
    pub fn step(&mut self) -> anyhow::Result<Option<Option<Candidate>>> {
        self.position += 1;
        let number = self.position;
        Ok(match &mut self.kind {
            Kind::Census(census) => {
                census.next().map(|subset| subset.map(|set| Candidate { number, set: Ok(set) }))
            }
            Kind::Family(family, range) => {
                range.next().map(|n| Some(Candidate { number: n, set: in_words(family.at(n)) }))
            }
            // A terminal would be read again after its end.
            Kind::File { is_ended: true, .. } => None,
            Kind::File { lines, name, is_ended } => {
                let line = lines.next().transpose().map_err(|error| unreadable(name, &error))?;
                *is_ended = line.is_none();
                line.map(|line| match line {
                    Line::Blank => None,
                    Line::Heading(text) => {
                        tell(&format!("note: line {number} is read as a heading: {}", echo(&text)));
                        None
                    }
                    Line::Set(set) => Some(Candidate { number, set: in_words(set) }),
                })
            }
        })
    }
}

fn unreadable(name: &str, error: &io::Error) -> BadInput {
    BadInput(format!("cannot read {name}: {error}"))
}

fn in_words(set: Result<crate::algorithm::Coins, ReadError>) -> Result<Generators, Box<ReadError>> {
    Ok(set?.in_words().expect("coins are within the tables' limits"))
}
