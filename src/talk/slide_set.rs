//! The set of a slide. A few signs may stand for megabytes of coins, so a large one is kept as it is written.

use std::collections::HashMap;
use std::sync::Arc;

use super::Slide;
use crate::notation::unit::Unit;
use crate::notation::{abridged, phrases, printable};
use crate::read::{ReadError, SetOrFamily, Setting, set_or_family_with};

/// A set that takes more than this is not kept whole.
const SMALL_BYTES: usize = 1 << 10;

const LONGEST_NAME: usize = 80;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SlideSet {
    Whole(Arc<SetOrFamily>),
    Written(Arc<Written>),
}

/// A set that has been read once without a mistake.
#[derive(Debug, PartialEq, Eq)]
pub struct Written {
    text: String,
    setting: Setting,
    name: String,
    unit: Option<Unit>,
}

/// The large sets that have been read, by their text.
pub struct Checked(HashMap<String, Arc<Written>>);

impl From<SetOrFamily> for SlideSet {
    fn from(set: SetOrFamily) -> Self {
        Self::Whole(set.into())
    }
}

impl SlideSet {
    pub fn expanded(&self) -> Arc<SetOrFamily> {
        match self {
            Self::Whole(set) => Arc::clone(set),
            Self::Written(written) => set_or_family_with(&written.text, written.setting)
                .expect("it has been read before")
                .into(),
        }
    }

    /// Short enough for a list of slides.
    pub fn name(&self) -> String {
        match self {
            Self::Whole(set) => abridged::set(set.system()),
            Self::Written(written) => written.name.clone(),
        }
    }

    pub fn unit(&self) -> Option<&Unit> {
        match self {
            Self::Whole(set) => set.system().unit.as_ref(),
            Self::Written(written) => written.unit.as_ref(),
        }
    }
}

impl Checked {
    pub fn among(slides: &[Slide]) -> Self {
        let written = |slide: &Slide| match &slide.set {
            Some(SlideSet::Written(written)) => Some((written.text.clone(), Arc::clone(written))),
            _ => None,
        };
        Self(slides.iter().filter_map(written).collect())
    }

    pub fn read(&mut self, text: String, setting: Setting) -> Result<SlideSet, ReadError> {
        if let Some(known) = self.0.get(&text).filter(|known| known.setting == setting) {
            return Ok(SlideSet::Written(Arc::clone(known)));
        }
        let set = set_or_family_with(&text, setting)?;
        if set.bytes() <= SMALL_BYTES {
            return Ok(set.into());
        }
        let is_short = text.len() <= LONGEST_NAME;
        let name = if is_short { printable(&text) } else { phrases::coins(set.generators().len()) };
        let written = Arc::new(Written {
            text: text.clone(),
            setting,
            name,
            unit: set.system().unit.clone(),
        });
        self.0.insert(text, Arc::clone(&written));
        Ok(SlideSet::Written(written))
    }
}
