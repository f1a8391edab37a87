//! Changing the set with one key.

use anyhow::{Context, anyhow, ensure};

use super::Explorer;
use super::subject::{Landing, Subject};
use crate::algorithm::Direction;
use crate::notation::phrases::subscript;
use crate::notation::read::SetOrFamily;
use crate::tui::action::{Action, Variation};
use crate::tui::keys;

impl Explorer {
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
        let semigroup = self.semigroup().context("the minimal generators are not known yet")?;
        let minimal = semigroup.minimal_generators();
        ensure!(minimal != self.generators(), "no generator is redundant");
        Ok(minimal.clone().into())
    }

    fn next_in_family(&mut self, direction: Direction) -> anyhow::Result<Subject> {
        let member = self.subject.member().context("this is not a family, such as n, n+1, n+2")?;
        let (old, next) = (member.n, direction.moved(member.n, 1));
        let new = member
            .beside(direction)
            .map_err(|error| anyhow!("at n = {next}, {}", error.unplaced()))?;
        if new.n.abs_diff(old) > 1 {
            self.say(format!(
                "n went from {old} to {}: the values between give no valid set.",
                new.n
            ));
        }
        Ok(SetOrFamily::Family(new).into())
    }
}
