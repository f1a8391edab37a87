//! Which steps of a run have a row of its table.
//!
//! Every step has one, and the rows scroll. Only where a coin is taken almost as often as there
//! are rows do those between the first and the latest fold into one, as in the paper's Table 1.

use crate::algorithm::Natural;
use crate::algorithm::trace::{Passage, Position, Steps, Trace};

/// With no more rows than this, each is needed for a step.
const FEWEST_FOR_A_NOTE: usize = 3;

pub enum TraceRow {
    Step(Position),
    /// Stands for this many steps.
    Fold(Natural),
    /// Stands for the first steps, which have scrolled away.
    Earlier(Natural),
}

impl TraceRow {
    fn steps(&self) -> Natural {
        match self {
            Self::Step(_) => Natural::ONE,
            Self::Fold(count) | Self::Earlier(count) => count.clone(),
        }
    }
}

/// The last `height` rows of a run that has come to `position`, in their order.
pub fn up_to(trace: &Trace, position: &Position, height: usize) -> Vec<TraceRow> {
    let kept = (height / 4).max(1);
    let mut rows = Vec::new();
    let mut next = Some(position.clone());
    while let Some(latest) = next.take()
        && rows.len() < height
    {
        let Passage { first, last } = trace.passage(&latest);
        let is_folded = height > FEWEST_FOR_A_NOTE
            && first.round == last.round
            && &last.turn - &first.turn + 3_u8 >= height.into()
            && &latest.turn - &first.turn > (2 * kept).into();
        if !is_folded {
            next = trace.before(&latest);
            rows.push(TraceRow::Step(latest));
            continue;
        }
        let step = |turn| TraceRow::Step(Position { round: latest.round.clone(), turn });
        rows.extend((0..kept).map(|back| step(&latest.turn - back)));
        rows.push(TraceRow::Fold(&latest.turn - &first.turn + 1_u8 - 2 * kept));
        rows.extend((0..kept).rev().map(|on| step(&first.turn + on)));
        next = trace.before(&first);
    }
    let made = trace.steps_made(Some(position)).unwrap_or_default();
    let shown = |rows: &[TraceRow]| -> Natural { rows.iter().map(TraceRow::steps).sum() };
    rows.truncate(height);
    if shown(&rows) < made && height > FEWEST_FOR_A_NOTE {
        rows.pop();
        // A fold is read from the step above it.
        if let Some(TraceRow::Fold(_)) = rows.last() {
            rows.pop();
        }
        rows.push(TraceRow::Earlier(made - shown(&rows)));
    }
    rows.reverse();
    rows
}
