//! The examples that are walked through: the gallery, or the user's talk.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use super::scene::{Caption, Cue, Landing, Scene, Subject, TalkPlace};
use crate::algorithm::Direction;
use crate::notation::read::Rescale;
use crate::notation::talk::{self, Example};

/// It has at least one example.
pub struct Talk {
    pub path: PathBuf,
    pub examples: Vec<Example>,
}

pub struct Playlist {
    /// Without one, it is the gallery.
    talk: Option<Talk>,
    /// Where a walk goes on from, even after the set has been changed.
    pub current: Option<usize>,

    bookmark: Option<Bookmark>,
}

/// How far the talk's current example has come.
struct Bookmark {
    /// The scene's opening that shows it.
    opening: u64,
    subject: Subject,
    cue: Option<Cue>,
    is_held_back: bool,
}

impl Playlist {
    pub fn new(talk: Option<Talk>) -> Self {
        Self { talk, current: None, bookmark: None }
    }

    pub fn examples(&self) -> &[Example] {
        // It is only read when it is wanted, which is never for the first frame.
        static GALLERY: LazyLock<Vec<Example>> = LazyLock::new(|| {
            talk::parse(include_str!("../../assets/gallery.toml"), Rescale::MoneyOnly)
                .expect("a test opens every example")
        });
        self.talk.as_ref().map_or_else(|| &*GALLERY, |talk| &talk.examples)
    }

    pub fn is_talk(&self) -> bool {
        self.talk.is_some()
    }

    /// Follows the talk's own file, when an example has been added at `path`.
    pub fn extend(&mut self, path: &Path, example: Example) {
        if let Some(talk) = self
            .talk
            .as_mut()
            .filter(|talk| talk.path.canonicalize().ok() == path.canonicalize().ok())
        {
            talk.examples.push(example);
        }
    }

    pub fn open(&mut self, index: usize, scene: &mut Scene) {
        let Example { title, point, set, k, algorithm } = self.examples()[index].clone();
        let subject = Subject { set, caption: Some(Caption { title, point }) };
        scene.open(subject.clone(), k.map_or(Landing::FailureOrHorizon, Landing::At));
        scene.view.algorithm = algorithm;
        scene.is_held_back = self.is_talk();
        self.current = Some(index);
        self.bookmark = self.is_talk().then_some(Bookmark {
            opening: scene.openings,
            subject,
            cue: None,
            is_held_back: true,
        });
    }

    /// The example beside the current one. The gallery goes round, and a talk has two ends.
    pub fn beside(&self, direction: Direction) -> Option<usize> {
        let Some(current) = self.current else { return Some(0) };
        let around = direction.around(current, self.examples().len());
        (!self.is_talk() || around != current && (around > current) == (direction == Direction::Up))
            .then_some(around)
    }

    /// Whether the screen has left the talk, for a question from the room.
    pub fn is_interrupted(&self, scene: &Scene) -> bool {
        self.bookmark.as_ref().is_some_and(|bookmark| bookmark.opening != scene.openings)
    }

    pub fn resume(&mut self, scene: &mut Scene) {
        let (Some(index), Some(Bookmark { cue, is_held_back, .. })) =
            (self.current, self.bookmark.take())
        else {
            return;
        };
        self.open(index, scene);
        scene.is_held_back = is_held_back;
        if let Some(Cue::Step { k, algorithm, .. }) = &cue {
            scene.select(k.clone());
            scene.view.algorithm = *algorithm;
        }
        scene.cue = cue;
    }

    /// Before the panes are fetched. An undo that leads back to the example goes on with it.
    pub fn announce(&mut self, scene: &mut Scene) {
        if self.is_interrupted(scene)
            && self.bookmark.as_ref().is_some_and(|bookmark| bookmark.subject == scene.subject)
        {
            self.resume(scene);
        }
        let place = |index| TalkPlace {
            number: index + 1,
            count: self.examples().len(),
            is_interrupted: self.is_interrupted(scene),
        };
        scene.talk = self.current.filter(|_| self.is_talk()).map(place);
    }

    /// After the panes are fetched.
    pub fn keep_place(&mut self, scene: &Scene) {
        if let Some(bookmark) =
            self.bookmark.as_mut().filter(|bookmark| bookmark.opening == scene.openings)
        {
            bookmark.cue = scene.cue.clone();
            bookmark.is_held_back = scene.is_held_back;
        }
    }
}
