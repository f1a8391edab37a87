//! The set under study, and the ways to change it.

use super::overlay::Overlay;
use super::{Explorer, Knowledge, Lower};
use crate::algorithm::{Direction, Generators};
use crate::notation::phrases::{generator_list, subscript};
use crate::notation::read::{Member, SetOrFamily};
use crate::tui::action::{Action, Control, Variation};
use crate::tui::job::Job;
use crate::tui::keys;

const UNDO_DEPTH: usize = 1000;

#[derive(Clone, PartialEq, Eq)]
pub struct Subject {
    pub set: SetOrFamily,
    /// Its index in the gallery, if it came from there.
    pub example: Option<usize>,
}

/// Which k a new set opens at.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Landing {
    At(u64),
    FailureOrSameK,
    FailureOrHorizon,
}

#[derive(Default)]
pub struct History {
    past: Vec<Scene>,
    future: Vec<Scene>,
    /// Where a walk through the gallery goes on from, even after the set has been changed.
    last_example: Option<usize>,
}

struct Scene {
    subject: Subject,
    k: u64,
}

impl From<SetOrFamily> for Subject {
    fn from(set: SetOrFamily) -> Self {
        Self { set, example: None }
    }
}

impl From<Generators> for Subject {
    fn from(generators: Generators) -> Self {
        SetOrFamily::Set(generators).into()
    }
}

impl Subject {
    pub fn member(&self) -> Option<&Member> {
        match &self.set {
            SetOrFamily::Family(member) => Some(member),
            SetOrFamily::Set(_) => None,
        }
    }

    pub fn has_caption(&self) -> bool {
        self.example.is_some() || self.member().is_some()
    }

    /// Text that reads back as the same set.
    pub fn text(&self) -> String {
        match &self.set {
            SetOrFamily::Set(generators) => generator_list(generators),
            SetOrFamily::Family(member) => format!("{} at n = {}", member.family.text(), member.n),
        }
    }
}

impl Explorer {
    /// Changes the set, as a step that can be undone.
    pub(super) fn open(&mut self, subject: Subject, landing: Landing) {
        if subject != self.subject {
            if self.history.past.len() == UNDO_DEPTH {
                self.history.past.remove(0);
            }
            self.history.past.push(self.scene());
            self.history.future.clear();
        }
        self.show(subject, landing);
    }

    pub(super) fn show(&mut self, subject: Subject, landing: Landing) {
        if subject.set.generators() != self.generators() || self.work.has_failed() {
            if subject.set.generators().count() != self.generators().count() {
                self.picked = subject.set.generators().count() - 1;
            }
            self.forget_set();
        }
        self.subject = subject;
        (self.landing, self.seeks) = (Some(landing), 0);
        self.land();
        self.work_if_light(|explorer| {
            explorer.semigroup().is_none().then(|| Job::Build(explorer.generators().clone()))
        });
    }

    fn forget_set(&mut self) {
        self.stop_work();
        (self.knowledge, self.comparison) = (Knowledge::Nothing, None);
        self.grid = Default::default();
        self.listing = Default::default();
        self.chart = Default::default();
        self.table.rows.clear();
    }

    /// Moves k to where the new set opens, as soon as that is known.
    pub(super) fn land(&mut self) {
        let k = match (self.landing, self.verdict().map(|verdict| verdict.counterexample())) {
            (Some(Landing::At(k)), _) | (Some(_), Some(Some(k))) => Some(k),
            (Some(Landing::FailureOrSameK), Some(None)) => Some(self.k),
            (Some(Landing::FailureOrHorizon), _) => self.semigroup().map(|known| known.horizon()),
            (None, _) | (_, None) => None,
        };
        if let Some(k) = k {
            (self.k, self.landing) = (k, None);
        }
        self.load_stepper();
    }

    fn scene(&self) -> Scene {
        Scene { subject: self.subject.clone(), k: self.k }
    }

    pub(super) fn travel(&mut self, direction: Direction) {
        let here = self.scene();
        let History { past, future, .. } = &mut self.history;
        let (from, to, verb) = match direction {
            Direction::Down => (past, future, "undo"),
            Direction::Up => (future, past, "redo"),
        };
        let Some(scene) = from.pop() else {
            return self.say(format!("There is nothing to {verb}."));
        };
        to.push(here);
        self.show(scene.subject, Landing::At(scene.k));
    }

    pub(super) fn pick(&mut self, direction: Direction) {
        self.picked = direction.around(self.picked, self.generators().count());
        let nudges =
            [Direction::Down, Direction::Up].map(|way| Action::Vary(Variation::Nudge(way)));
        self.say(format!(
            "s{} = {} is picked. Nudge it with the keys {}",
            subscript(self.picked + 1),
            self.generators().as_slice()[self.picked],
            keys::label(&nudges, &self.theme),
        ));
    }

    pub(super) fn vary(&mut self, variation: Variation) {
        let varied = match variation {
            Variation::Nudge(direction) => self.nudged(direction),
            Variation::Shift(direction) => self.shifted(direction),
            Variation::Reduce => self.reduced(),
            Variation::Family(direction) => self.next_in_family(direction),
        };
        match varied {
            Ok(subject) => self.open(subject, Landing::FailureOrSameK),
            Err(cause) => self.complain(format!("No change: {cause}.")),
        }
    }

    fn nudged(&mut self, direction: Direction) -> anyhow::Result<Subject> {
        let old = self.generators().as_slice()[self.picked];
        let nudged = self.generators().nudged(self.picked, direction)?;
        let new = direction.moved(old, nudged.distance);
        self.picked = nudged.generators.as_slice().partition_point(|&generator| generator < new);
        if nudged.distance > 1 {
            self.say(format!(
                "{old} went to {new}: nearer values repeat a generator or share a divisor."
            ));
        }
        Ok(nudged.generators.into())
    }

    fn shifted(&mut self, direction: Direction) -> anyhow::Result<Subject> {
        let shifted = self.generators().shifted(direction)?;
        if shifted.distance > 1 {
            self.say(format!("Shifted by {}: nearer sets share a divisor.", shifted.distance));
        }
        Ok(shifted.generators.into())
    }

    fn reduced(&self) -> anyhow::Result<Subject> {
        let Some(semigroup) = self.semigroup() else {
            anyhow::bail!("its minimal generators are not known yet")
        };
        let minimal = semigroup.minimal_generators();
        anyhow::ensure!(minimal != self.generators(), "no generator is redundant");
        Ok(minimal.clone().into())
    }

    fn next_in_family(&mut self, direction: Direction) -> anyhow::Result<Subject> {
        let Some(member) = self.subject.member() else {
            anyhow::bail!("it is not a family; edit it to one such as n, n+1, n+2")
        };
        let (old, next) = (member.n, direction.moved(member.n, 1));
        let new = member
            .beside(direction)
            .map_err(|error| anyhow::anyhow!("at n = {next}, {}", error.unplaced()))?;
        if new.n.abs_diff(old) > 1 {
            self.say(format!(
                "n went from {old} to {}: the values between give no valid set.",
                new.n
            ));
        }
        Ok(SetOrFamily::Family(new).into())
    }

    pub(super) fn open_gallery(&mut self) {
        self.overlay = Some(Overlay::gallery(self.history.last_example.unwrap_or(0)));
    }

    pub(super) fn walk_gallery(&mut self, direction: Direction) {
        let beside = |index| direction.around(index, self.gallery.len());
        self.open_example(self.history.last_example.map_or(0, beside));
    }

    pub(super) fn open_example(&mut self, index: usize) {
        let example = &self.gallery[index];
        let (set, k, algorithm) = (example.set.clone(), example.k, example.algorithm);
        self.history.last_example = Some(index);
        (self.atlas, self.lower, self.table.is_filtered) = (None, Lower::Stepper, false);
        self.stepper.control(Control::Choose(algorithm));
        self.open(Subject { set, example: Some(index) }, Landing::At(k));
    }
}
