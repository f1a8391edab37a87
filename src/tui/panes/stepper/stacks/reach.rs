//! Which amounts have a column.

use crate::algorithm::{Direction, Natural, Stretch};
use crate::tui::panes::walk;
use crate::tui::state::work::Work;

pub struct Reach<'a> {
    /// The amounts that the run may look at.
    pub whole: &'a Stretch,
    /// The amount that it has come to.
    pub here: &'a Natural,
    /// Earlier amounts that must be in sight too, in rising order.
    pub linked: &'a [Natural],
    pub capacity: usize,
}

impl Reach<'_> {
    /// The part of `next` that follows `stop`. A linked amount stands by itself, even among gaps.
    fn cut_short(&self, mut next: Stretch, stop: &Stretch, direction: Direction) -> Stretch {
        if direction == Direction::Forward {
            next.first = &stop.last + 1_u8;
            return next;
        }
        next.last = &stop.first - 1_u8;
        if let Some(linked) = self.linked.iter().rfind(|linked| next.contains(linked)) {
            next.first = (linked + 1_u8).min(next.last.clone());
        }
        next
    }

    /// All of the whole if that has room, and otherwise the part around `here`.
    ///
    /// A long run of gaps takes one column. `None` stands where amounts are left out.
    pub fn columns(&self, work: &Work) -> Vec<Option<Stretch>> {
        let Self { whole, capacity, .. } = *self;
        let here = Stretch { first: self.here.clone(), last: self.here.clone() };
        let stops = |direction| -> Vec<Stretch> {
            let beside = |stop: &Stretch| {
                Some(self.cut_short(walk::stop_beside(stop, direction, work)?, stop, direction))
            };
            let is_within = |stop: &Stretch| stop.last >= whole.first && stop.first <= whole.last;
            let stops = std::iter::successors(Some(here.clone()), beside).take(capacity);
            stops.take_while(is_within).skip(1).collect()
        };
        let before = stops(Direction::Backward);
        let after = stops(Direction::Forward);
        let back = before.len().min(capacity - 1 - after.len().min(capacity / 8));
        let near: Vec<Stretch> =
            before.into_iter().take(back).rev().chain([here]).chain(after).take(capacity).collect();

        // An amount that is further back takes two of the first columns, one of them for the break.
        let near = &near;
        let far = |start: usize| self.linked.iter().filter(move |k| **k < near[start].first);
        let start = (0..=back).find(|&start| 2 * far(start).count() <= start).unwrap_or(back);
        let alone = |k: &Natural| [Some(Stretch { first: k.clone(), last: k.clone() }), None];
        let mut columns: Vec<Option<Stretch>> =
            far(start).take(start / 2).flat_map(alone).collect();
        columns.extend(near[start..].iter().cloned().map(Some));
        columns
    }
}
