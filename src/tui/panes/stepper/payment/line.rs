//! What a run of Algorithm 1, 2 or 3 has put on the number line.

use super::moment::Moment;
use crate::algorithm::number::difference;
use crate::algorithm::trace::{Event, Step, Trace};
use crate::algorithm::{Natural, Payment};
use crate::tui::widgets::number_line::{Lane, NumberLine, Run, Trial};
use crate::tui::widgets::picture::Ink;

/// Of the gaps that the first coins of a gap lead to, this many are marked.
const MOST_DEAD_ENDS: usize = 8;

pub fn of(moment: &Moment<'_>) -> NumberLine {
    let runs = |payment: &Payment| Run::of(payment, moment.scene.coins(), &moment.row.k);
    let result = moment.trace.as_deref().and_then(Trace::result);
    let paid = moment.row.paid().filter(|_| moment.scene.shows_outcome());
    let minimal = paid.and_then(|paid| paid.minimal.as_ref().ok());
    let name = if moment.is_plain() { "plain" } else { "greedy" };
    let mut line = NumberLine {
        k: moment.row.k.clone(),
        above: moment.in_hand().map(|in_hand| Lane::new(name, runs(&in_hand))),
        planned: result.into_iter().chain(minimal).map(runs).collect(),
        ..NumberLine::default()
    };
    if moment.is_refused() {
        let set = moment.scene.coins();
        let fitting = set[..set.up_to(&line.k)].iter().rev().take(MOST_DEAD_ENDS);
        line.dead_ends = fitting.map(|coin| &line.k - coin).chain([line.k.clone()]).collect();
    }
    if let Some(step) = &moment.step {
        line.trial = trial(moment, step);
        line.remainder = Some(moment.remainder()).filter(|left| !left.is_zero());
        if moment.playback.has_landed() {
            line.dead_ends.extend(dead_end(moment, step));
            line.landing = match step.coins_taken().is_zero() {
                true => line.dead_ends.first().cloned(),
                false => line.dead_ends.first().or(line.remainder.as_ref()).cloned(),
            };
        }
    }
    if let Some(own) = &mut line.above
        && moment.is_over()
    {
        own.is_stuck = moment.stranded().is_some();
        if minimal.is_some() || own.is_stuck {
            own.ink = Ink::by_loss(minimal != result);
        }
        line.below = minimal.map(|minimal| Lane {
            laid: moment.playback.laid(),
            ink: Ink::Winning,
            ..Lane::new("minimal", runs(minimal))
        });
        if !moment.scene.shows_outcome() && moment.row.paid().is_some() {
            line.below = Some(Lane { is_held_back: true, ..Lane::new("minimal", Vec::new()) });
        }
    }
    if moment.playback.laid() >= 1.0 {
        line.misstep = moment.misstep();
    }
    line.overshoot = overshoot(&line, moment);
    line
}

/// The most by which any coin that the run tries is too large.
fn overshoot(line: &NumberLine, moment: &Moment<'_>) -> Natural {
    let set = moment.scene.coins();
    let stops = line.planned.iter().take(1).flatten().map(|run| (&set[run.index], &run.bottom));
    let tries = stops.chain([(set.largest(), &line.k)]).filter(|(_, left)| !left.is_zero());
    tries.filter_map(|(coin, left)| difference(coin, left)).fold(Natural::ZERO, Ord::max)
}

/// A coin that was refused goes back before the next one comes.
fn trial(moment: &Moment<'_>, step: &Step) -> Option<Trial> {
    /// The part of the motion that the way back takes.
    const RETURN: f64 = 0.6;
    let of = |step: &Step, slid: f64| Trial {
        index: step.index,
        count: step.coins_taken().max(Natural::ONE),
        top: step.k.clone(),
        slid,
    };
    let slid = moment.playback.slid();
    let is_refused = step.coins_taken().is_zero() && !moment.playback.is_finished();
    match moment.step_before().filter(|before| before.coins_taken().is_zero()) {
        _ if moment.playback.has_landed() => is_refused.then(|| of(step, 1.0)),
        Some(refused) if slid < RETURN => Some(of(&refused, 1.0 - slid / RETURN)),
        Some(_) => Some(of(step, (slid - RETURN) / (1.0 - RETURN))),
        None => Some(of(step, slid)),
    }
}

fn dead_end(moment: &Moment<'_>, step: &Step) -> Option<Natural> {
    match step.event {
        Event::Tested { is_member: false, .. } => difference(&step.k, &step.generator),
        Event::Divided { .. } if moment.is_plain() => moment.stranded(),
        Event::Divided { .. } => difference(&step.k_after(), &step.generator),
        _ => None,
    }
}
