//! The examples that are walked through: the gallery, or the user's talk.

use std::path::{Path, PathBuf};

use super::scene::{Caption, Cue, Landing, Scene, Subject, TalkPlace};
use crate::algorithm::Direction;
use crate::algorithm::Natural;
use crate::algorithm::trace::{Algorithm, Position};
use crate::notation::talk::Example;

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
    place: Option<(Natural, Algorithm, Option<Position>)>,
    is_held_back: bool,
}

impl Playlist {
    pub fn new(talk: Option<Talk>) -> Self {
        Self { talk, current: None, bookmark: None }
    }

    pub fn examples(&self) -> &[Example] {
        self.talk.as_ref().map_or_else(|| super::gallery::examples(), |talk| &talk.examples)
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
            place: None,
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
        let (Some(index), Some(Bookmark { place, is_held_back, .. })) =
            (self.current, self.bookmark.take())
        else {
            return;
        };
        self.open(index, scene);
        scene.is_held_back = is_held_back;
        if let Some((k, algorithm, step)) = place {
            scene.select(k);
            scene.run(algorithm);
            scene.cue = step.map(Cue::Step);
        }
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
            bookmark.place = (!scene.is_landing())
                .then(|| (scene.chosen_k().clone(), scene.view.algorithm, scene.step.clone()));
            bookmark.is_held_back = scene.is_held_back;
        }
    }
}
