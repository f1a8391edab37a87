//! Which steps of a run have a row of its table.
//!
//! Every step has one, and the rows scroll. Only where a coin is taken more often than there are
//! rows do those between the first and the latest fold into one, as in the paper's Table 1.

use crate::algorithm::Natural;
use crate::algorithm::trace::{Passage, Position, Trace};

pub enum Row {
    Step(Position),
    /// Stands for this many steps.
    Fold(Natural),
}

/// The last `height` rows of a run that has come to `position`, in their order.
pub fn up_to(trace: &Trace, position: &Position, height: usize) -> Vec<Row> {
    let kept = (height / 4).max(1);
    let mut rows = Vec::new();
    let mut next = Some(position.clone());
    while let Some(latest) = next.take().filter(|_| rows.len() < height) {
        let Passage { first, last } = trace.passage(&latest);
        let is_folded = first.round == last.round
            && &last.turn - &first.turn >= height.into()
            && &latest.turn - &first.turn > (2 * kept).into();
        if !is_folded {
            next = trace.before(&latest);
            rows.push(Row::Step(latest));
            continue;
        }
        let step = |turn| Row::Step(Position { round: latest.round.clone(), turn });
        rows.extend((0..kept).map(|back| step(&latest.turn - back)));
        rows.push(Row::Fold(&latest.turn - &first.turn + 1_u8 - 2 * kept));
        rows.extend((0..kept).rev().map(|on| step(&first.turn + on)));
        next = trace.before(&first);
    }
    rows.truncate(height);
    rows.reverse();
    rows
}
