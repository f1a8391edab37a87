//! Where a survey's sets come from.

use std::fs::File;
use std::io;
use std::ops::RangeInclusive;
use std::path::Path;

use anyhow::{Context, anyhow, bail, ensure};

use crate::algorithm::number::word;
use crate::algorithm::{
    Activity, ByGenus, Coins, Generators, Part, Progress, Stretch, census, limits,
};
use crate::cli::meter::tell_note;
use crate::notation::unit::CoinSystem;
use crate::read::{Family, FileError, FileOptions, Item, ReadError, Rescale, SetFile};
use crate::write::survey::Numbering;

/// More sets than this would take days.
const MOST_SETS: u64 = 1_000_000_000_000;

pub struct CandidateSet {
    /// Its n or its line.
    pub number: u64,
    pub label: Option<String>,
    pub set: Offer,
}

pub enum Offer {
    /// A census stays in machine words, in which it is decided fastest.
    Small(Generators),
    Read(Box<Result<CoinSystem, ReadError>>),
}

impl From<Offer> for CandidateSet {
    fn from(set: Offer) -> Self {
        Self { number: 0, label: None, set }
    }
}

impl From<Coins> for CandidateSet {
    fn from(coins: Coins) -> Self {
        Offer::Read(Box::new(Ok(coins.into()))).into()
    }
}

impl Offer {
    pub fn coins(&self) -> Option<Coins> {
        match self {
            Self::Small(set) => Some(set.into()),
            Self::Read(set) => Some(set.as_ref().as_ref().ok()?.coins.clone()),
        }
    }
}

pub struct SetSource {
    steps: SourceSteps,
    pub numbering: Numbering,
    /// The steps of the other parts hold no candidate.
    part: Part,
    position: u64,
    length: Option<u64>,
}

enum SourceSteps {
    Listed(Box<dyn Iterator<Item = Option<CandidateSet>>>),
    File { items: Box<SetFile<'static>>, name: String },
}

impl SetSource {
    fn new(steps: SourceSteps, numbering: Numbering, length: Option<u64>) -> Self {
        Self { steps, numbering, part: Part::WHOLE, position: 0, length }
    }

    pub fn listed(steps: impl Iterator<Item = Option<CandidateSet>> + 'static) -> Self {
        let length = steps.size_hint().1.map(|length| length as u64);
        Self::new(SourceSteps::Listed(Box::new(steps)), Numbering::None, length)
    }

    pub fn census(
        size: usize,
        values: &Stretch,
        minimal: bool,
        part: Part,
    ) -> anyhow::Result<Self> {
        let (Some(min), Some(max @ ..=limits::GENERATOR)) =
            (word(&values.first), word(&values.last))
        else {
            bail!("--max is past the limit of 10^7 for a whole census; --sample takes any size");
        };
        // A minimal generating set has no more members than its smallest one.
        let least = if minimal && min > 0 { min.max(size as u64) } else { min };
        let census = census::sets(size, least..=max)?;
        let length = checked_length(census::subsets(size, (max + 1).saturating_sub(least)))?;
        // Triples are shared out by their ends, as the quick count of them is.
        let is_ours = move |set: &Generators| {
            size != 3 || part.has_triples_with(set.smallest(), set.largest())
        };
        let steps = census.map(move |set| Some(Offer::Small(set.filter(is_ours)?).into()));
        let further_part = if size == 3 { Part::WHOLE } else { part };
        Ok(Self { length, ..Self::listed(steps) }.shared(further_part))
    }

    /// It takes its `part` by skipping whole branches of its tree.
    pub fn genus(genus: u64, part: Part) -> anyhow::Result<Self> {
        let too_many =
            format!("a genus above {} is past the limit of 10^12 sets", ByGenus::LARGEST);
        let all = ByGenus::new(genus, part).context(too_many)?;
        Ok(Self::listed(all.map(|set| Some(Offer::Small(set).into()))))
    }

    pub fn family(family: Family, n: Vec<RangeInclusive<u64>>) -> anyhow::Result<Self> {
        let length =
            n.iter().try_fold(0_u64, |sum, range| sum.checked_add(range.end() - range.start() + 1));
        let numbering = Numbering::ByN { is_rescaled: family.rescale == Rescale::Always };
        let member = move |n| {
            Some(CandidateSet { number: n, label: None, set: Offer::Read(family.at(n).into()) })
        };
        let steps = SourceSteps::Listed(Box::new(n.into_iter().flatten().map(member)));
        Ok(Self::new(steps, numbering, checked_length(length)?))
    }

    pub fn file(path: &Path, options: FileOptions) -> anyhow::Result<Self> {
        let (name, items) = if path == Path::new("-") {
            ("standard input".into(), SetFile::new(io::stdin(), options))
        } else {
            let items = File::open(path).and_then(|file| SetFile::new(file, options));
            (path.display().to_string(), items)
        };
        let items = items.map_err(|error| match Family::read(&name) {
            Ok(_) => anyhow!("there is no file {name}; for a family, use --family and --n"),
            Err(_) => unreadable(&name, &error),
        })?;
        Ok(Self::new(SourceSteps::File { items: items.into(), name }, Numbering::ByLine, None))
    }

    pub fn shared(self, part: Part) -> Self {
        Self { part, ..self }
    }

    pub fn progress(&self) -> Progress {
        let percent =
            self.length.and_then(|length| self.position.saturating_mul(100).checked_div(length));
        Progress::of(Activity::Shared("surveying"), percent.map(|percent| percent.min(100) as u8))
    }

    /// Whether the next step may have to wait for input.
    pub fn may_wait(&self) -> bool {
        matches!(&self.steps, SourceSteps::File { items, .. } if !items.has_item_ready())
    }

    /// Looks at one more subset, n or item of a file, which need not hold a candidate. `None` is the end.
    pub fn step(&mut self) -> anyhow::Result<Option<Option<CandidateSet>>> {
        let is_ours = self.part.has(self.position);
        self.position += 1;
        let step = match &mut self.steps {
            SourceSteps::Listed(steps) => steps.next(),
            SourceSteps::File { items, name } => match items.next() {
                None => None,
                Some(Err(FileError::Unreadable(error))) => bail!(unreadable(name, &error)),
                Some(Err(unclear)) => bail!("in {name}, {unclear}"),
                Some(Ok(Item::Set { line, label, set })) => {
                    Some(Some(CandidateSet { number: line, label, set: Offer::Read(set.into()) }))
                }
                Some(Ok(Item::Note(note))) => {
                    tell_note(&note);
                    Some(None)
                }
            },
        };
        Ok(step.map(|candidate| candidate.filter(|_| is_ours)))
    }
}

/// There is no `length` if it has overflowed.
fn checked_length(length: Option<u64>) -> anyhow::Result<Option<u64>> {
    let is_in_reach = length.is_some_and(|length| length <= MOST_SETS);
    ensure!(is_in_reach, "the survey is past the limit of 10^12 sets");
    Ok(length)
}

fn unreadable(name: &str, error: &io::Error) -> anyhow::Error {
    anyhow!("cannot read {name}: {error}")
}
