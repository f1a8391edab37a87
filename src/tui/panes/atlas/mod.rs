//! The atlas: a map of verdicts as two generators vary and the others stay fixed.

mod map;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Margin;

use self::map::{Map, set_at};
use super::pane::{Context, Pane};
use super::report::Report;
use crate::algorithm::{Coins, CoinsError, Direction, Natural, NumericalSemigroup};
use crate::notation::phrases;
use crate::notation::unit::{CoinSystem, Unit};
use crate::read::{ReadError, SetOrFamily};
use crate::talk::view::{Axes, Spot};
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion, Reaction};
use crate::tui::state::keys::{HORIZONTAL, VERTICAL, hint};
use crate::tui::widgets::coins::{name, symbol};
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::{Point, rows};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::{Area, Highlight, Ink};
use crate::tui::widgets::verdict;
use crate::write::Page;
use crate::write::survey::{self, BareVerdict};

/// The title writes out a set of up to this many generators.
const LONGEST_PATTERN: usize = 8;

#[derive(Default)]
pub struct Atlas {
    map: Map,
}

fn cursor(scene: &Scene) -> Option<Spot> {
    let home = || Some(Spot::home(Axes::usual(scene.coins())?, scene.coins()));
    scene.place.view.cursors.atlas.clone().or_else(home)
}

/// Gives one axis the next generator that the other does not have. Two generators swap.
fn change_axis(mut axes: Axes, is_across: bool, set: &CoinSystem) -> Spot {
    let Axes { across, down } = &mut axes;
    let [changed, other] = if is_across { [across, down] } else { [down, across] };
    let next = |index| Direction::Forward.around(index, set.len());
    match next(*changed) {
        taken if taken == *other && set.len() == 2 => std::mem::swap(changed, other),
        taken if taken == *other => *changed = next(taken),
        free => *changed = free,
    }
    Spot::home(axes, set)
}

/// ` of {3, s₂, s₃}`, unless that is long.
fn pattern(set: &CoinSystem, axes: Axes) -> String {
    let varies = |index| index == axes.across || index == axes.down;
    let entry = |index| if varies(index) { symbol(index) } else { name(set, index) };
    match set.len() {
        ..=LONGEST_PATTERN => {
            format!(" of {{{}}}", phrases::joined((0..set.len()).map(entry), ", "))
        }
        _ => String::new(),
    }
}

/// It names a unit that the labels have no room for.
fn directions(set: &CoinSystem, axes: Axes) -> String {
    let word = set.unit.as_ref().and_then(Unit::word);
    let unit = word.map_or(String::new(), |word| format!(", in {word}"));
    format!("{} across, {} down{unit}", symbol(axes.across), symbol(axes.down))
}

/// Why a spot has no set.
fn refusal(error: CoinsError, base: &CoinSystem) -> String {
    ReadError::from(error).in_terms_of(base)
}

impl Atlas {
    fn moved(&self, mut cursor: Spot, motion: Motion) -> Spot {
        let shift = |value: &mut Natural, direction: Direction, distance: usize| {
            let shifted = direction.shifted(value, &distance.into());
            *value = shifted.filter(|value| !value.is_zero()).unwrap_or(Natural::ONE);
        };
        match motion {
            Motion::Across(direction) => shift(&mut cursor.x, direction, 1),
            Motion::Edge(direction) => shift(&mut cursor.x, direction, self.map.columns.length),
            Motion::Line(direction) => shift(&mut cursor.y, direction, 1),
            Motion::Page(direction) => shift(&mut cursor.y, direction, self.map.rows.length),
        }
        cursor
    }

    /// The set at the cursor, and its verdict.
    fn readout(&self, base: &CoinSystem, width: usize) -> Phrase {
        match (set_at(&self.map.cursor, base), self.map.finding_at_cursor()) {
            (Ok(set), Some(Some(first))) => verdict::after_set(first, &base.with_coins(set), width),
            (Err(error), _) => Phrase::faint(format!("Not a valid set: {}", refusal(error, base))),
            _ => Phrase::default(),
        }
    }
}

impl Pane for Atlas {
    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let Some(cursor) = cursor(scene) else { return Reaction::Ignored };
        let moved = match action {
            Action::Move(motion) => self.moved(cursor, motion),
            Action::Pick(direction) => {
                change_axis(cursor.axes, direction == Direction::Forward, scene.coins())
            }
            Action::Choose(cell) => self.map.spot(cell),
            Action::Confirm => {
                let base = scene.coins();
                match set_at(&cursor, base) {
                    Ok(set) => scene.explore(SetOrFamily::Set(base.with_coins(set)).into()),
                    Err(error) => {
                        scene.complain(format!("This cannot be opened: {}.", refusal(error, base)))
                    }
                }
                return Reaction::Done;
            }
            _ => return Reaction::Ignored,
        };
        scene.place.view.cursors.atlas = Some(moved);
        Reaction::Done
    }

    fn content(&mut self, context: Context<'_>) -> Content {
        const AXES: &[Action] =
            &[Action::Pick(Direction::Forward), Action::Pick(Direction::Backward)];
        let scene = context.scene;
        let set = scene.coins();
        let Some(cursor) = cursor(scene) else {
            self.map = Map::default();
            let refusal = "The atlas varies two generators, and this set has only one.";
            return Content::titled("Atlas").saying(context.padded(), refusal);
        };
        let mut content = Content::titled(format!("Atlas{}", pattern(set, cursor.axes)));
        content.status = directions(set, cursor.axes);
        content.hints = vec![
            hint(HORIZONTAL, "across"),
            hint(VERTICAL, "down"),
            hint(&[Action::Confirm], "explore it"),
            hint(AXES, "axes"),
        ];
        let [above, _, below] = rows(context.area, [Fill(1), Length(1), Length(1)]);
        self.map.fetch(cursor.clone(), set, above.into(), &scene.work);

        let mut picture = self.map.picture(set);
        picture.note(format!("blank: gcd above {}", set.amount(&1)));
        if !context.is_paper() {
            let home = Spot::home(cursor.axes, set);
            for (spot, sign) in [(&home, "()"), (&cursor, "[]")] {
                if let Some(Point { x, y }) = self.map.point_of(spot) {
                    picture.text(x, y, sign, Ink::Plain);
                    picture
                        .highlight(Area::new(x, y, sign.len(), 1), Highlight::Ink(Ink::Selected));
                }
            }
            // The cursor covers the mark of the user's own set.
            let sign = if home == cursor { "[]" } else { "()" };
            content.legend.push(Phrase::legend(sign, Ink::Selected, "your set"));
        }
        content.picture(above, picture);
        let readout = self.readout(set, context.padded().width.into());
        content.saying(below.inner(Margin::new(1, 0)), readout)
    }

    fn reports(&self, _: &Scene) -> Vec<Report> {
        let spots = self.map.spots();
        vec![Report::new("the verdicts in the atlas", move |job| {
            let sets = spots.iter().filter_map(|spot| set_at(spot, job.semigroup.coins()).ok());
            let verdict = |coins: Coins| BareVerdict {
                first_failure: NumericalSemigroup::new(coins.clone()).first_failure(job.budget),
                coins,
            };
            survey::write_verdicts(Page { set: None, ..job.page }, sets.map(verdict))
        })]
    }
}
