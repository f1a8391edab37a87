//! Changing the set with one key.

use anyhow::{Context, anyhow, ensure};

use super::action::Variation;
use super::scene::Scene;
use super::{Landing, Subject};
use crate::algorithm::{self, Coins, Direction};
use crate::notation::phrases::subscript;
use crate::read::SetOrFamily;

fn picked(scene: &Scene) -> usize {
    scene.picked.unwrap_or(scene.coins().len() - 1)
}

/// The index of the generator beside the picked one.
pub fn beside_picked(scene: &Scene, direction: Direction) -> usize {
    direction.around(picked(scene), scene.coins().len())
}

/// `nudge_keys` names the keys that move the picked generator.
pub fn pick(scene: &mut Scene, index: usize, nudge_keys: &str) {
    scene.picked = Some(index);
    let lowered = subscript(index + 1);
    let coin = scene.coins().coin(index);
    scene.say(format!("s{lowered} = {coin} is picked. Nudge it with the keys {nudge_keys}"));
}

pub fn vary(scene: &mut Scene, variation: Variation) {
    let varied = match variation {
        Variation::Nudge(direction) => nudged(scene, direction),
        Variation::Shift(direction) => shifted(scene, direction),
        Variation::Reduce => reduced(scene),
        Variation::Family(direction) => next_in_family(scene, direction),
    };
    match varied {
        Ok(subject) => scene.open(subject, Landing::FailureOr(scene.chosen_k().clone())),
        Err(cause) => scene.complain(format!("No change: {cause}.")),
    }
}

fn in_same_unit(scene: &Scene, coins: Coins) -> Subject {
    SetOrFamily::Set(scene.coins().with_coins(coins)).into()
}

fn nudged(scene: &mut Scene, direction: Direction) -> anyhow::Result<Subject> {
    let old = scene.coins()[picked(scene)].clone();
    let nudged = algorithm::Variation::nudge(scene.coins(), picked(scene), direction)?;
    let new = direction.shifted(&old, &nudged.distance).unwrap_or_default();
    scene.picked = nudged.coins.binary_search(&new).ok();
    if !nudged.distance.is_one() {
        let [old, new] = [old, new].map(|coin| scene.amount(&coin));
        scene.say(format!(
            "{old} went to {new}: nearer values repeat a generator or share a divisor."
        ));
    }
    Ok(in_same_unit(scene, nudged.coins))
}

fn shifted(scene: &mut Scene, direction: Direction) -> anyhow::Result<Subject> {
    let shifted = algorithm::Variation::shift(scene.coins(), direction)?;
    if !shifted.distance.is_one() {
        let distance = scene.amount(&shifted.distance);
        scene.say(format!("Shifted by {distance}: nearer sets share a divisor."));
    }
    Ok(in_same_unit(scene, shifted.coins))
}

fn reduced(scene: &Scene) -> anyhow::Result<Subject> {
    let minimal = scene.facts.summary.minimal_generators.clone();
    let minimal = minimal.map_err(|unknown| anyhow!("the minimal generators are {unknown}"))?;
    ensure!(minimal != scene.coins().coins, "no coin is a sum of others");
    Ok(in_same_unit(scene, minimal))
}

fn next_in_family(scene: &mut Scene, direction: Direction) -> anyhow::Result<Subject> {
    let member =
        scene.place.subject.member().context("this is not a family, such as n, n+1, n+2")?;
    let old = member.n;
    let next = direction.moved(member.n, 1);
    let new =
        member.beside(direction).map_err(|error| anyhow!("at n = {next}, {}", error.unplaced()))?;
    if new.n.abs_diff(old) > 1 {
        scene.say(format!("n went from {old} to {}: the values between give no valid set.", new.n));
    }
    Ok(SetOrFamily::Family(new).into())
}
