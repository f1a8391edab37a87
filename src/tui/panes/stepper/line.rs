//! What a run of Algorithm 1, 2 or 3 has put on the number line.

use super::moment::Moment;
use crate::algorithm::number::difference;
use crate::algorithm::trace::{Event, Step, Trace};
use crate::algorithm::{Natural, Payment};
use crate::tui::number_line::{Lane, NumberLine, Run, Trial};
use crate::tui::picture::Ink;

pub fn of(moment: &Moment<'_>) -> NumberLine {
    let playback = moment.playback;
    let runs = |payment: &Payment| Run::of(payment, moment.scene.coins(), &moment.row.k);
    let result = moment.trace().and_then(Trace::result);
    let minimal = moment.row.paid().and_then(|paid| paid.minimal.as_ref().ok());
    // A minimal payment is only drawn where it differs from the run's own.
    let other = minimal.filter(|&minimal| Some(minimal) != result);
    let is_over = playback.is_finished() && playback.has_landed();
    let name = if moment.is_plain() { "plain" } else { "greedy" };
    let mut above = moment.in_hand().map(|in_hand| Lane::new(name, runs(&in_hand)));
    if let Some(lane) =
        above.as_mut().filter(|_| is_over && (minimal.is_some() || moment.stranded().is_some()))
    {
        lane.ink = Ink::by_loss(other.is_some() || moment.stranded().is_some());
    }
    let below = other.filter(|_| is_over).map(|minimal| Lane {
        laid: playback.laid(),
        ink: Ink::Winning,
        ..Lane::new("minimal", runs(minimal))
    });
    let is_scaled_for_other = is_over || moment.scene.shows_outcome();
    NumberLine {
        k: moment.row.k.clone(),
        above,
        below,
        to_come: result
            .into_iter()
            .chain(other.filter(|_| is_scaled_for_other))
            .flat_map(runs)
            .collect(),
        trial: moment.step.as_ref().and_then(|step| trial(moment, step)),
        remainder: moment.step.as_ref().map(|_| moment.remainder()).filter(|left| !left.is_zero()),
        misstep: moment.misstep().filter(|_| playback.laid() >= 1.0),
        dead_ends: dead_ends(moment),
    }
}

fn trial(moment: &Moment<'_>, step: &Step) -> Option<Trial> {
    let is_refused = step.coins_taken().is_zero() && !moment.playback.is_finished();
    let count = step.coins_taken().max(Natural::ONE);
    (is_refused || !moment.playback.has_landed()).then(|| Trial {
        index: step.index,
        bottom: difference(&step.k, &(&count * &step.generator)),
        count,
        top: step.k.clone(),
        slid: moment.playback.slid(),
    })
}

fn dead_ends(moment: &Moment<'_>) -> Vec<Natural> {
    if moment.is_refused() {
        let left = moment.outcome.openings.iter().map(|opening| &opening.leaves);
        return left.chain([&moment.row.k]).cloned().collect();
    }
    let dead_end = |step: &Step| match step.event {
        Event::Tested { is_member: false, .. } => difference(&step.k, &step.generator),
        Event::Divided { .. } if moment.is_plain() => moment.stranded(),
        Event::Divided { .. } => difference(&step.k_after(), &step.generator),
        _ => None,
    };
    moment.step.iter().filter(|_| moment.playback.has_landed()).filter_map(dead_end).collect()
}
