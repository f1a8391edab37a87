//! An exercise with all that the explorer would say in it, for a page that works nothing out.

use std::collections::{BTreeMap, BTreeSet};

use super::hand::{self, Standing};
use super::task::Remarks;
use super::task_of;
use crate::algorithm::{Natural, Stack};
use crate::tui::state::Scene;
use crate::tui::state::hand::Hand;
use crate::tui::widgets::picture::Ink;

/// The amount times the number of coins may be this much.
const MOST_CHOICES: usize = 4000;

const MOST_COINS: usize = 12;

pub struct Exercise {
    pub instruction: String,
    pub challenge: String,
    /// There is none if the exercise is too large, or has nothing to choose.
    pub script: Option<Script>,
}

pub struct Script {
    pub k: usize,
    pub gaps: Vec<usize>,
    /// By what is left to pay.
    pub moments: BTreeMap<usize, Situation>,
    /// What is said when all is paid, by the number of coins.
    pub endings: BTreeMap<usize, Remarks>,
}

pub struct Situation {
    /// What is left, in the user's own units.
    pub left: String,
    /// What comes of each coin.
    pub replies: Vec<Response>,
}

pub struct Response {
    /// What is left then. It is as before if the coin is refused.
    pub left: usize,
    pub remark: Remarks,
}

/// Tries the coin at `index` after those in `before`, and leaves the hand as that makes it.
fn reply(before: &[Stack], index: usize, scene: &mut Scene) -> Option<Response> {
    scene.place.hand = Hand { stacks: before.to_vec(), ..Hand::default() };
    let coin = vec![Stack { index, count: Natural::ONE }];
    let remark = match task_of(scene).take(coin, &Standing::of(scene), scene) {
        Ok(()) => task_of(scene).remarks(&Standing::of(scene), scene),
        Err(cause) => Remarks { sentences: vec![format!("Not taken: {cause}.")], ink: Ink::Losing },
    };
    Some(Response { left: hand::left(scene).try_into().ok()?, remark })
}

fn script(scene: &mut Scene) -> Option<Script> {
    let count = scene.coins().len();
    let k = usize::try_from(scene.k())
        .ok()
        .filter(|&k| count <= MOST_COINS && k <= MOST_CHOICES / count)?;
    let is_gap = |amount: &usize| scene.row(&(*amount).into()).payments == Ok(None);
    let mut script = Script {
        k,
        gaps: (0..=k).filter(is_gap).collect(),
        moments: BTreeMap::new(),
        endings: BTreeMap::new(),
    };
    // One hand that leaves each amount, and the numbers of coins of all that do.
    let mut hands = BTreeMap::from([(k, Vec::new())]);
    let mut costs = BTreeMap::from([(k, BTreeSet::from([0_usize]))]);
    while let Some((left, before)) = hands.pop_last() {
        let so_far = costs.remove(&left)?;
        if left == 0 {
            scene.place.hand = Hand { stacks: before, ..Hand::default() };
            let ending = |cost: usize| {
                let standing = Standing { cost: cost.into(), ..Standing::of(scene) };
                (cost, task_of(scene).remarks(&standing, scene))
            };
            script.endings = so_far.into_iter().map(ending).collect();
            break;
        }
        let mut replies = Vec::new();
        for index in 0..count {
            let reply = reply(&before, index, scene)?;
            if reply.left < left {
                hands.insert(reply.left, hand::merged(&scene.place.hand.stacks));
                costs.entry(reply.left).or_default().extend(so_far.iter().map(|cost| cost + 1));
            }
            replies.push(reply);
        }
        script
            .moments
            .insert(left, Situation { left: scene.amount(&left.into()).short(), replies });
    }
    let has_choice = script.moments.get(&k)?.replies.iter().any(|reply| reply.left < k);
    has_choice.then_some(script)
}

impl Exercise {
    /// It tries every coin in the scene's hand, which it leaves empty.
    pub fn of(scene: &mut Scene) -> Self {
        let task = task_of(scene);
        let script = script(scene);
        scene.place.hand = Hand::default();
        Self {
            instruction: task.instruction(scene),
            challenge: task.challenge(&Standing::of(scene), scene),
            script,
        }
    }
}
