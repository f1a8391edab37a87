//! From one place to another, and the ways back.

use std::mem;
use std::sync::Arc;

use super::facts::Facts;
use super::hand::Hand;
use super::trail::Trail;
use super::{Caption, Landing, Mode, Place, Scene, Subject};
use crate::algorithm::Direction;
use crate::algorithm::trace::Algorithm;
use crate::talk::Slide;
use crate::talk::run_name::RunName;
use crate::talk::tab::Tab;
use crate::talk::view::{Cursors, View};

#[derive(Default)]
pub struct WaysBack {
    undo: Trail,
    redo: Trail,
    /// The places that a set or an amount was opened from.
    origins: Trail,
    /// The tabs that were passed since the last of those. Going back to one keeps the set and k.
    tabs: Vec<Tab>,
    /// The algorithm that was shown before a run that says why.
    algorithm: Algorithm,
}

impl Scene {
    /// The present place, with the k that it has landed on.
    fn here(&self) -> Place {
        Place {
            k: self.place.k(&self.facts).cloned().map_or(self.place.k.clone(), Landing::At),
            ..self.place.clone()
        }
    }

    /// Every change of the set comes through here.
    fn arrive(&mut self, place: Place) {
        let coins = place.subject.set.generators();
        if *coins != self.coins().coins {
            self.picked = self.picked.filter(|_| coins.len() == self.coins().len());
            self.facts = Facts::unknown(coins);
            self.chart_zoom = 0;
        }
        // Answers that are kept as words name the unit.
        if place.subject.set != self.place.subject.set {
            self.work = self.work.turned_to(coins);
            if !self.shows_verdict() {
                self.mode = Mode::HeldBack;
            }
        }
        self.stop_run();
        self.place = place;
    }

    /// A change of the set can be undone.
    pub(super) fn go_to(&mut self, place: Place) {
        if place.subject != self.place.subject {
            self.ways.undo.push(self.here());
            self.ways.redo = Trail::default();
        }
        self.arrive(place);
    }

    /// `subject` in the present view, less the cursors that belong to other coins.
    fn in_this_view(&self, subject: Subject, k: Landing) -> Place {
        let mut view = self.place.view.clone();
        view.cursors.member = None;
        if *subject.set.generators() != self.coins().coins {
            view.cursors = Cursors::default();
        }
        Place::new(subject, self.discreet(k), view)
    }

    /// A set that the user brings is not lost to an Esc.
    pub fn open(&mut self, subject: Subject, k: Landing) {
        if !matches!(k, Landing::FailureOr(_)) {
            self.ways.origins = Trail::default();
        }
        self.go_to(self.in_this_view(subject, k));
    }

    /// Opens a set that another tab has led to, on the first tab. Esc leads back.
    pub fn explore(&mut self, subject: Subject) {
        self.remember_place();
        self.go_to(self.in_this_view(subject, Landing::Failure));
        self.place.view.tab = Tab::Explore;
    }

    pub fn remember_place(&mut self) {
        self.ways.origins.push(self.here());
        self.ways.tabs.clear();
    }

    /// Shows `place`, with no way back for Esc.
    pub(super) fn present(&mut self, place: Place) {
        self.go_to(place);
        self.ways.origins = Trail::default();
        self.ways.tabs.clear();
        self.focus = None;
    }

    /// Shows an example of the gallery, under its caption.
    pub fn show_example(&mut self, example: &Slide) {
        let Some(mut place) = Place::of_slide(example) else { return };
        Arc::make_mut(&mut place.subject).caption =
            Some(Caption { title: example.title.clone(), point: example.point.clone() });
        if !self.shows_verdict() {
            place.k = Landing::RangeStart;
        }
        self.present(place);
    }

    /// Coming round to a tab that has just been passed makes no loop in the way back.
    pub fn show_tab(&mut self, tab: Tab) {
        let from = mem::replace(&mut self.place.view.tab, tab);
        let tabs = &mut self.ways.tabs;
        match tabs.iter().position(|&passed| passed == tab) {
            Some(place) => tabs.truncate(place),
            None if from != tab => tabs.push(from),
            None => {}
        }
        if tab.is_exercise() && from != tab {
            self.place.hand = Hand::default();
        }
    }

    /// Going along the bar leaves only its start on the way back.
    pub fn show_next_tab(&mut self, direction: Direction) {
        let bar = Tab::bar();
        let here = bar.iter().position(|&tab| tab == self.place.view.tab).unwrap_or(0);
        self.show_tab(bar[direction.around(here, bar.len())]);
        self.ways.tabs.truncate(1);
    }

    /// The tab that Esc leads to, if it leads anywhere.
    pub fn way_back(&self) -> Option<Tab> {
        let origin = self.ways.origins.0.back().map(|place| place.view.tab);
        let home = (self.place.view.tab != Tab::Explore).then_some(Tab::Explore);
        self.ways.tabs.last().copied().or(origin).or(home)
    }

    pub fn go_back(&mut self) {
        if self.ways.tabs.is_empty()
            && let Some(place) = self.ways.origins.pop()
        {
            return self.go_to(place);
        }
        self.place.view.tab = self.ways.tabs.pop().unwrap_or_default();
    }

    pub fn run(&mut self, run: RunName) {
        self.ways.algorithm = self.last_algorithm();
        self.place.view.run = run;
        self.focus = None;
        self.stop_run();
    }

    /// The one of the paper's algorithms that is shown, or was last.
    pub fn last_algorithm(&self) -> Algorithm {
        self.place.view.run.paper().unwrap_or(self.ways.algorithm)
    }

    pub fn forget_history(&mut self) {
        self.ways = WaysBack::default();
    }

    /// Undoes a change of the set, or going `Forward` does it again. The view stays.
    pub fn travel(&mut self, direction: Direction) {
        let here = self.here();
        let WaysBack { undo, redo, .. } = &mut self.ways;
        let (from, to, verb) = match direction {
            Direction::Backward => (undo, redo, "undo"),
            Direction::Forward => (redo, undo, "redo"),
        };
        let Some(Place { subject, k, view, .. }) = from.pop() else {
            return self.say(format!("There is nothing to {verb}."));
        };
        to.push(here);
        let view = View { cursors: view.cursors, ..self.place.view.clone() };
        self.arrive(Place { subject, k, view, step: None, hand: Hand::default() });
    }
}
