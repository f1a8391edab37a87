//! What each action does, where no pane has a use for it.

use std::mem;

use super::{Effect, Explorer, Saving};
use crate::algorithm::Direction;
use crate::notation::printable;
use crate::read::Rescale;
use crate::talk::run_name::RunName;
use crate::talk::tab::Tab;
use crate::talk::{Slide, Talk, gallery};
use crate::tui::dialogs::make_greedy::Repairing;
use crate::tui::dialogs::picker::Picker;
use crate::tui::dialogs::prompt::{self, Prompt};
use crate::tui::dialogs::reader::Reader;
use crate::tui::dialogs::slides::Slides;
use crate::tui::dialogs::{add_to_talk, choices, export, find};
use crate::tui::state::action::{Action, Control, Motion, Reaction, SlideEdit, Variation};
use crate::tui::state::save::USUAL_FILE;
use crate::tui::state::{keys, what_if};
use crate::write::file;

impl Explorer {
    /// An action that lacks an answer waits, and so do more of its kind. Any other action goes before them all.
    pub(super) fn perform(&mut self, action: Action) {
        let first_kind = self.waiting.front().map(mem::discriminant);
        if first_kind == Some(mem::discriminant(&action)) {
            return self.waiting.push_back(action);
        }
        let was_waiting = !mem::take(&mut self.waiting).is_empty();
        if was_waiting && action == Action::Back && self.dialogs.is_empty() {
            return;
        }
        if let Reaction::Waiting(action) = self.react(action) {
            self.waiting.push_back(action);
        }
    }

    pub(super) fn retry(&mut self) {
        while let Some(action) = self.waiting.pop_front() {
            if let Reaction::Waiting(action) = self.react(action) {
                return self.waiting.push_front(action);
            }
            self.scene.follow_slide();
            self.scene.learn();
        }
    }

    /// The one order in which Esc leaves things.
    pub(super) fn escape(&mut self) {
        let scene = &mut self.scene;
        let is_exploring = scene.place.view.tab == Tab::Explore;
        if self.dialogs.pop().is_some() {
            if self.saving == Saving::ForTheDialog {
                self.saving = Saving::Unwatched;
            }
        } else if !scene.place.hand.entry.is_empty() {
            scene.place.hand.entry.clear();
        } else if is_exploring
            && scene.place.view.run.paper().is_none()
            && scene.presentation.is_none()
        {
            scene.run(RunName::of(scene.last_algorithm()));
        } else if is_exploring && scene.place.step.is_some() && !scene.is_on_detour() {
            scene.stop_run();
        } else if is_exploring && scene.pace.is_playing {
            scene.pace.is_playing = false;
        } else if is_exploring && scene.place.view.only_counterexamples {
            scene.place.view.only_counterexamples = false;
        } else if scene.zoomed().is_some() {
            scene.place.view.zoom = None;
        } else if scene.way_back().is_some() {
            scene.go_back();
        } else if scene.is_on_detour() && !self.screen.is_waiting {
            scene.return_to_slide();
        } else {
            self.is_work_stopped = true;
        }
    }

    pub(super) fn react(&mut self, action: Action) -> Reaction {
        if self.has_dialog() {
            return self.react_in_dialog(action);
        }
        if self.scene.presentation.is_some() {
            let reaction = self.perform_in_talk(action);
            if reaction != Reaction::Ignored {
                return reaction;
            }
        }
        if let Some(home) = action.home() {
            self.panes.bring_into_sight(home, &mut self.scene);
        }
        let reaction = self.panes.act(action, &mut self.scene);
        if reaction != Reaction::Ignored {
            return reaction;
        }
        let scene = &mut self.scene;
        match action {
            Action::Back => self.escape(),
            Action::Focus(direction) => self.panes.focus_beside(direction, scene),
            Action::NextTab(direction) => scene.show_next_tab(direction),
            Action::Toggle(tab) if tab == scene.place.view.tab => scene.go_back(),
            Action::Show(tab) | Action::Toggle(tab) => scene.show_tab(tab),
            Action::Zoom if scene.zoomed().is_some() => scene.place.view.zoom = None,
            Action::Zoom => {
                scene.place.view.zoom = self.panes.has_several().then(|| self.panes.focused(scene))
            }
            Action::Run(name) => {
                scene.run(name);
                if name.paper().is_some() {
                    return self.react(Action::Stepper(Control::Step(Direction::Forward)));
                }
            }
            Action::Tabs => self.open(choices::tabs(&self.scene)),
            Action::Reveal => scene.ask_the_room(),
            Action::Seek(_)
            | Action::OnlyCounterexamples
            | Action::Repair
            | Action::Confirm
            | Action::Copy
            | Action::Save
                if !scene.shows_verdict() =>
            {
                let key = keys::name(Action::Reveal);
                scene.say(format!(
                    "That would give the answer away. Press {key} to reveal it first."
                ));
            }
            Action::OnlyCounterexamples => {
                scene.place.view.only_counterexamples ^= true;
                let fails = scene.row(scene.k()).paid().is_some_and(|paid| paid.better().is_some());
                if scene.place.view.only_counterexamples && !fails {
                    return scene.seek(Direction::Forward);
                }
            }
            Action::Confirm => self.open(Reader::row()),
            Action::Help => self.open(Reader::help(self.screen.hints.clone())),
            Action::Watch => {
                let run = self.panes.focused(scene).explained_by(scene.place.view.run);
                self.open(choices::to_watch(run, &self.scene));
            }
            Action::Find => self.open(find::new(&self.scene)),
            Action::GoTo if scene.place.view.tab == Tab::Family => {
                self.open(Prompt::Member.form(""))
            }
            Action::GoTo => self.open(Prompt::Amount.form("")),
            Action::LargestGap => self.scene.move_to_largest_gap(),
            Action::Seek(direction) => return self.scene.seek(direction),
            Action::Modulus => self.open(Prompt::Modulus.form("")),
            Action::Edit => self.open(Prompt::Set.form(self.scene.place.subject.set.text())),
            Action::Operate(name) => self.open(prompt::operation(name, self.scene.coins())),
            Action::Repair => self.open(Picker::new(Repairing, 0)),
            Action::Gallery => self.open(choices::gallery(self.example, &self.scene)),
            Action::OpenExample(index) => self.choose_example(index),
            Action::Example(direction) => {
                let count = gallery::examples().len();
                self.open_example(self.example.map_or(0, |index| direction.around(index, count)));
            }
            Action::AddToTalk => self.open(add_to_talk::form(&self.scene)),
            Action::Slides => self.open_slides(None),
            Action::Slide(edit) => self.open_slides(Some(edit)),
            Action::Tour => self.scene.give(gallery::tour(), 0),
            Action::Paper => self.scene.give(gallery::paper(), 0),
            Action::Advance(_) | Action::Blank | Action::LeaveTalk => scene.say(format!(
                "No talk is being given. {} tour starts one.",
                keys::name(Action::Find)
            )),
            Action::Copy | Action::Save => {
                let reports = self.panes.reports(scene);
                let figures = self.panes.figures(scene);
                let export = export::form(reports, figures, scene, action == Action::Save);
                self.open(export);
            }
            Action::Pick(direction) => self.pick(what_if::beside_picked(&self.scene, direction)),
            Action::Coin(index) => self.pick(index),
            Action::Vary(variation) => what_if::vary(&mut self.scene, variation),
            Action::Undo => self.scene.travel(Direction::Backward),
            Action::Redo => self.scene.travel(Direction::Forward),
            Action::ToggleMouse => self.effects.push(Effect::ToggleMouse),
            Action::Redraw => self.effects.push(Effect::Redraw),
            Action::Suspend => self.effects.push(Effect::Suspend),
            Action::Quit => self.effects.push(Effect::Quit),
            // The panes have had their chance at the rest.
            Action::Move(_)
            | Action::ZoomChart(_)
            | Action::Stepper(_)
            | Action::Type(_)
            | Action::TakeBack
            | Action::Hint
            | Action::AnotherAmount
            | Action::Choose(_)
            | Action::ChooseMember(_)
            | Action::Wheel(_)
            | Action::EndOfSlide
            | Action::Tick(_) => {}
        }
        Reaction::Done
    }

    /// The actions that mean something else while a talk is being given.
    fn perform_in_talk(&mut self, action: Action) -> Reaction {
        let scene = &mut self.scene;
        match action {
            Action::Move(Motion::Page(_)) if scene.is_on_detour() => scene.return_to_slide(),
            Action::Move(Motion::Page(direction)) => return self.turn_page(direction),
            Action::Advance(direction) if scene.is_on_detour() => {
                return self.react(Action::Move(Motion::Across(direction)));
            }
            Action::Advance(direction) => {
                if self.panes.act(action, scene) == Reaction::Ignored {
                    return self.turn_page(direction);
                }
            }
            Action::EndOfSlide => {
                return match self.panes.act(Action::Stepper(Control::Finish), scene) {
                    Reaction::Waiting(_) => Reaction::Waiting(action),
                    _ => Reaction::Done,
                };
            }
            Action::Blank => {
                scene.presentation.iter_mut().for_each(|presentation| presentation.is_blank = true)
            }
            Action::Confirm | Action::Stepper(Control::Play) if scene.shows_text_alone() => {
                return self.turn_page(Direction::Forward);
            }
            Action::Move(_) | Action::Stepper(_) | Action::Zoom | Action::Focus(_)
                if scene.shows_text_alone() => {}
            Action::Example(direction) => _ = scene.show_slide_beside(direction),

            Action::LeaveTalk => scene.stop_presenting(),
            Action::Undo if scene.is_on_detour() => {
                if !scene.has_set_of_slide() {
                    scene.travel(Direction::Backward);
                }
                if scene.has_set_of_slide() {
                    scene.return_to_slide();
                }
            }
            _ => return Reaction::Ignored,
        }
        Reaction::Done
    }

    /// What a clicker does: the rest of a long text, a step of the run, the verdict, and then the next slide.
    fn turn_page(&mut self, direction: Direction) -> Reaction {
        let scene = &mut self.scene;
        if direction == Direction::Forward && self.slide_text.turn(direction, scene) {
            return Reaction::Done;
        }
        if scene.slide().is_some_and(Slide::has_run) {
            match self.panes.act(Action::Stepper(Control::Clicker(direction)), scene) {
                Reaction::Ignored => {}
                Reaction::Done => return Reaction::Done,
                Reaction::Waiting(_) => {
                    return Reaction::Waiting(Action::Move(Motion::Page(direction)));
                }
            }
        }
        let has_moved = match direction {
            Direction::Forward => scene.reveal(),
            Direction::Backward => self.slide_text.turn(direction, scene),
        };
        if has_moved {
            return Reaction::Done;
        }
        let has_turned = scene.show_slide_beside(direction);
        // The slide before is shown at its end.
        if has_turned && direction == Direction::Backward && scene.reveal() {
            return Reaction::Waiting(Action::EndOfSlide);
        }
        Reaction::Done
    }

    /// A slide of the paper opens with its text, unless that would end another talk or answer the room.
    fn choose_example(&mut self, index: usize) {
        let paper = gallery::paper();
        let place = paper.slides().iter().position(|slide| *slide == gallery::examples()[index]);
        let is_free = match self.scene.presentation {
            Some(_) => self.scene.slides() == paper.slides(),
            None => self.scene.shows_verdict(),
        };
        match place {
            Some(place) if is_free => self.scene.give(paper, place),
            _ => self.open_example(index),
        }
        self.example = Some(index);
    }

    fn open_example(&mut self, index: usize) {
        self.example = Some(index);
        self.scene.show_example(&gallery::examples()[index]);
    }

    /// Without an open talk, it is the one in the usual file.
    fn open_slides(&mut self, edit: Option<SlideEdit>) {
        if self.scene.talk.is_none() {
            let path = file::path(USUAL_FILE);
            let [add, find] = [Action::AddToTalk, Action::Find].map(keys::name);
            match Talk::open(&path, Rescale::Always, None, |_| {}) {
                Ok(talk) => self.scene.talk = Some(talk),
                Err(_) if !path.exists() => {
                    let tour = format!("{find} tour opens a talk to start from");
                    return self.scene.say(format!(
                        "There is no talk yet. {add} adds a first slide, and {tour}."
                    ));
                }
                Err(error) => {
                    let cause = format!("{USUAL_FILE} does not open: {error}.");
                    return self.scene.complain(printable(&cause));
                }
            }
        }
        let cursor = self.scene.presentation.as_ref().map_or(0, |presentation| presentation.index);
        self.open(Picker::new(Slides::default(), cursor));
        // A slide is only deleted or moved once the user has seen which it is.
        if let Some(edit @ (SlideEdit::Write(_) | SlideEdit::AddText)) = edit {
            self.react(Action::Slide(edit));
        }
    }

    fn pick(&mut self, index: usize) {
        let nudges = [Direction::Backward, Direction::Forward]
            .map(|way| Action::Vary(Variation::Nudge(way)));
        what_if::pick(&mut self.scene, index, &keys::label(&nudges, self.theme.is_ascii));
    }
}
