//! What lies on the number line at one moment, and where.

use unicode_width::UnicodeWidthStr;

use super::moment::{Misstep, Moment};
use super::scale::{Claim, Scale};
use super::zoom::{Run, Zoom, runs};
use crate::algorithm::number::difference;
use crate::algorithm::trace::{Event, Step};
use crate::algorithm::{Coins, Natural, Payment, Stretch};
use crate::notation::phrases;
use crate::tui::draw::{coins, fit};

/// The names of the lanes, with the 0 that starts the line.
pub const LEFT_MARGIN: usize = 9;

/// What a break in the line takes.
pub const BREAK_WIDTH: usize = 4;

pub struct Picture {
    pub k: Natural,
    /// The amounts that are drawn to scale.
    pub window: Stretch,
    pub scale: Scale,
    pub brevity: Brevity,
    /// The columns at which the window and the whole line end, and the tallies start.
    pub start: usize,
    pub end: usize,
    /// Above the line and below it.
    pub lanes: [Lane; 2],
    pub trial: Option<Trial>,
    pub remainder: Option<Natural>,
    pub misstep: Option<Misstep>,
    /// Amounts that are known to be gaps, and are crossed out.
    pub dead_ends: Vec<Natural>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Standing {
    #[default]
    Open,
    Loses,
    Wins,
}

#[derive(Default)]
pub struct Lane {
    pub name: String,
    pub runs: Vec<Run>,
    /// How much of it shows, from the right.
    pub laid: f64,
    pub tally: String,
    pub standing: Standing,
    /// Stands in for coins.
    pub note: &'static str,
}

/// Coins on their way from the remainder at `top`.
pub struct Trial {
    pub index: usize,
    pub count: Natural,
    pub top: Natural,
    /// There is none where they overshoot 0.
    pub bottom: Option<Natural>,
    pub slid: f64,
}

/// How labels are shortened when there is no room.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Brevity {
    Whole,
    ShortCounts,
    Symbols,
    CountsOnly,
}

impl Brevity {
    pub fn name(self, set: &Coins, index: usize) -> String {
        let name = coins::name(set, index);
        let symbol = coins::symbol(index);
        if matches!(self, Self::Whole | Self::ShortCounts) || name.width() <= symbol.width() {
            name
        } else {
            symbol
        }
    }

    pub fn label(self, set: &Coins, index: usize, count: &Natural) -> String {
        match self {
            Self::Whole => coins::label(count, &self.name(set, index), 24),
            Self::ShortCounts | Self::Symbols => coins::label(count, &self.name(set, index), 7),
            Self::CountsOnly => format!("{}×", fit::number(count, 5)),
        }
    }

    fn claim(self, set: &Coins, run: &Run) -> Claim {
        let one_by_one = u8::try_from(&run.count).map_or(usize::MAX, |count| {
            usize::from(count) * (self.name(set, run.index).width() + 1)
        });
        Claim {
            bottom: run.bottom.clone(),
            top: run.top.clone(),
            width: one_by_one.min(self.label(set, run.index, &run.count).width() + 1),
        }
    }
}

fn lane(name: &str, payment: &Payment, moment: &Moment<'_>) -> Lane {
    let runs = runs(payment, moment.scene.coins(), &moment.row.k);
    Lane {
        name: name.into(),
        runs,
        laid: 1.0,
        tally: phrases::coins(payment.cost()),
        ..Lane::default()
    }
}

/// The algorithm's coins so far, above a minimal payment once it is done.
fn payment_lanes(moment: &Moment<'_>) -> [Lane; 2] {
    let is_plain = moment.algorithm() == crate::algorithm::trace::Algorithm::Plain;
    let mut upper = lane(
        if is_plain { "plain" } else { "greedy" },
        &moment.in_hand().unwrap_or_default(),
        moment,
    );
    let mut lower = Lane { name: "minimal".into(), ..Lane::default() };
    match moment.row.paid().map(|paid| (paid, &paid.minimal)) {
        None if moment.row.payments.is_ok() => lower.note = "there is no payment",
        None => {}
        Some(_) if !moment.playback.is_finished() => lower.note = "shown when the run is done",
        Some((_, Err(_))) => lower.note = "not computed",
        Some((paid, Ok(minimal))) => {
            lower = Lane {
                laid: moment.playback.laid(),
                standing: Standing::Wins,
                ..lane("minimal", minimal, moment)
            };
            upper.standing = if paid.better().is_some() { Standing::Loses } else { Standing::Wins };
        }
    }
    if moment.stranded().is_some() && moment.playback.has_landed() {
        upper.tally = "stuck".into();
        upper.standing = Standing::Loses;
    } else if moment.step.is_none() {
        upper.tally.clear();
    }
    [upper, lower]
}

/// The two sides of Algorithm 4's inequality: greedy, and one sᵢ followed by greedy.
fn search_lanes(moment: &Moment<'_>, after_first: Option<&Payment>) -> [Lane; 2] {
    let (Some(step), Some(paid)) = (&moment.step, moment.row.paid()) else {
        return Default::default();
    };
    let name = Brevity::Symbols.name(moment.scene.coins(), step.index);
    let mut lanes = [
        lane("greedy", &paid.greedy, moment),
        Lane { name: format!("{name} first"), ..Lane::default() },
    ];
    let rest = difference(&step.k, &step.generator).unwrap_or_default();
    lanes[1].runs.push(Run {
        index: step.index,
        count: Natural::ONE,
        top: step.k.clone(),
        bottom: rest.clone(),
    });
    lanes[1].laid = moment.playback.slid();
    if let Some(payment) = after_first {
        lanes[1].runs.extend(runs(payment, moment.scene.coins(), &rest));
        lanes[1].tally = phrases::coins(payment.cost() + 1_u8);
    }
    if step.finds_witness() {
        lanes[0].standing = Standing::Loses;
        lanes[1].standing = Standing::Wins;
    }
    lanes
}

fn trial(moment: &Moment<'_>, step: &Step) -> Option<Trial> {
    let taken = step.coins_taken();
    let is_moving = !moment.playback.has_landed();
    let count = if taken.is_zero() { Natural::ONE } else { taken.clone() };
    let bottom = difference(&step.k, &(&count * &step.generator));
    (is_moving || taken.is_zero() && !moment.playback.is_finished()).then(|| Trial {
        index: step.index,
        count,
        top: step.k.clone(),
        bottom,
        slid: moment.playback.slid(),
    })
}

fn dead_ends(moment: &Moment<'_>) -> Vec<Natural> {
    let k = &moment.row.k;
    match &moment.step {
        None if moment.is_refused() => moment
            .outcome
            .openings
            .iter()
            .map(|opening| &opening.leaves)
            .chain([k])
            .cloned()
            .collect(),
        Some(_) if !moment.playback.has_landed() => Vec::new(),
        Some(step) => match step.event {
            Event::SkippedGap => Some(k.clone()),
            Event::Tested { is_member: false, .. } | Event::Compared { cost_of_rest: None, .. } => {
                difference(&step.k, &step.generator)
            }
            Event::Divided { .. }
                if moment.algorithm() == crate::algorithm::trace::Algorithm::Plain =>
            {
                moment.stranded()
            }
            Event::Divided { .. } => difference(&step.k_after(), &step.generator),
            _ => None,
        }
        .into_iter()
        .collect(),
        None => Vec::new(),
    }
}

impl Picture {
    /// `after_first` is how greedy goes on after the coin that Algorithm 4 is trying.
    pub fn of(moment: &Moment<'_>, after_first: Option<&Payment>, width: usize) -> Self {
        let k = &moment.row.k;
        let set = moment.scene.coins();
        let is_over = moment.playback.is_finished();
        let lanes = if moment.is_search() {
            search_lanes(moment, after_first)
        } else {
            payment_lanes(moment)
        };
        // The scale is fitted to all the coins that will come, so that it holds still as they do.
        let planned = moment
            .trace()
            .and_then(|trace| trace.result())
            .map_or(lanes[0].runs.clone(), |all| runs(all, set, k));
        let minimal = moment
            .row
            .paid()
            .and_then(|paid| paid.minimal.as_ref().ok())
            .filter(|_| !moment.is_search());
        let beneath = minimal.map_or(lanes[1].runs.clone(), |minimal| runs(minimal, set, k));
        let most_coins = moment.row.paid().map(|paid| paid.greedy.cost()).unwrap_or_default();
        let tally_width = phrases::coins(fit::number(&most_coins, (width / 10).max(8)))
            .width()
            .max(fit::number(k, 9).width())
            .max(7)
            + 2;
        let end = width.saturating_sub(tally_width).max(LEFT_MARGIN + 1);
        let zoom = Zoom { k, runs: &planned, width: end - LEFT_MARGIN - 1 };
        let misstep = moment.misstep().filter(|_| !moment.is_search());
        let window = match (&moment.step, &misstep) {
            _ if moment.is_search() => zoom.whole(),
            (Some(step), _) if !is_over => zoom.on_step(step, moment.name(step.index).width()),
            (Some(_), Some(misstep)) => zoom.around(&misstep.amount),
            (Some(_), None) => zoom.on_small_change(set),
            (None, _) => zoom.whole(),
        };
        let start = LEFT_MARGIN + if window.first.is_zero() { 0 } else { BREAK_WIDTH };
        let beyond = if window.last == *k {
            0
        } else {
            BREAK_WIDTH + Self::beyond_width(&planned, &window, set, zoom.width)
        };
        let room = end.saturating_sub(start + beyond + 1);
        let is_paged = !is_over && window != zoom.whole();
        let claimants = planned
            .iter()
            .chain(&beneath)
            .filter(|_| !is_paged)
            .filter_map(|run| run.between(&window.first, &window.last, set));
        let claimants: Vec<Run> = claimants.take(4 * room + 1).collect();
        let fitted = [Brevity::Whole, Brevity::ShortCounts, Brevity::Symbols, Brevity::CountsOnly]
            .into_iter()
            .find_map(|brevity| {
                let claims: Vec<Claim> =
                    claimants.iter().map(|run| brevity.claim(set, run)).collect();
                Some((brevity, Scale::fit(&window, &claims, room)?))
            });
        let (brevity, scale) = fitted.unwrap_or_else(|| {
            (Brevity::CountsOnly, Scale::fit(&window, &[], room).unwrap_or_default())
        });
        let step = moment.step.as_ref().filter(|_| !moment.is_search());
        Self {
            k: k.clone(),
            end: if beyond == 0 && !k.is_zero() { start + scale.column(k) + 1 } else { end },
            trial: step.and_then(|step| trial(moment, step)),
            remainder: moment
                .step
                .as_ref()
                .filter(|_| !is_over || moment.is_search())
                .map(|_| moment.remainder()),
            misstep: misstep.filter(|_| moment.playback.laid() >= 1.0),
            dead_ends: dead_ends(moment),
            window,
            scale,
            brevity,
            start,
            lanes,
        }
    }

    /// The columns for the coins to the right of the window.
    fn beyond_width(runs: &[Run], window: &Stretch, set: &Coins, width: usize) -> usize {
        let beyond =
            runs.iter().filter_map(|run| run.between(&window.last, &run.top, set)).take(width);
        let labels = |brevity: Brevity| {
            beyond.clone().map(|run| brevity.label(set, run.index, &run.count).width() + 3).sum()
        };
        let wanted: usize = Some(labels(Brevity::Whole))
            .filter(|&whole| whole <= width / 3)
            .unwrap_or(labels(Brevity::ShortCounts));
        wanted.max(10).min(width / 2)
    }

    pub fn column(&self, amount: &Natural) -> usize {
        self.start + self.scale.column(amount)
    }

    /// Whether every amount in the window has a column of its own.
    pub fn has_dots(&self) -> bool {
        &self.window.last - &self.window.first <= self.scale.column(&self.window.last).into()
    }
}
