//! Where the parts of the number line lie in a given room.

use unicode_width::UnicodeWidthStr;

use super::content::{NumberLine, Run};
use super::scale::{Claim, Demands, Scale};
use crate::algorithm::Natural;
use crate::notation::phrases;
use crate::notation::unit::CoinSystem;
use crate::tui::draw::geometry::Size;
use crate::tui::draw::{coins, fit};

/// A lane's name, and the 0 that starts the line.
const NAME_WIDTH: usize = 9;

/// The rows that the line takes with coins that are `coin` rows tall, and names above and below.
pub fn height(coin: usize) -> usize {
    2 * coin + 3
}

pub struct Layout<'a> {
    pub line: &'a NumberLine,
    pub set: &'a CoinSystem,
    /// There is no gap from here on. It is k if F is not known.
    pub gaps_end: Natural,
    pub scale: Scale,
    pub brevity: Brevity,
    pub width: usize,
    /// The columns of 0 and of k.
    pub left: usize,
    pub right: usize,
    pub coin_height: usize,
    pub axis_row: usize,
    /// In a low room the lanes are named at their ends, and not above and below.
    pub names_are_beside: bool,
}

/// How labels are shortened when there is no room.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Brevity {
    Whole,
    ShortCounts,
    Symbols,
}

impl Brevity {
    pub fn name(self, set: &CoinSystem, index: usize) -> String {
        let name = coins::name(set, index);
        let symbol = coins::symbol(index);
        if self == Self::Symbols && symbol.width() < name.width() { symbol } else { name }
    }

    pub fn label(self, set: &CoinSystem, index: usize, count: &Natural) -> String {
        let digits = match self {
            Self::Whole => 20,
            Self::ShortCounts => 7,
            Self::Symbols => 5,
        };
        coins::label(count, &self.name(set, index), digits)
    }

    fn claim(self, set: &CoinSystem, run: &Run) -> Claim {
        let as_one = self.label(set, run.index, &run.count).width() + 1;
        let each = self.name(set, run.index).width() + 1;
        let width =
            u8::try_from(&run.count).map_or(as_one, |count| as_one.min(usize::from(count) * each));
        Claim { bottom: run.bottom.clone(), top: run.top.clone(), width }
    }
}

/// `value` as it is written at the end of a line of this width.
pub fn short(value: &Natural, width: usize) -> String {
    fit::number(value, (width / 8).max(9))
}

impl<'a> Layout<'a> {
    pub fn new(
        line: &'a NumberLine,
        set: &'a CoinSystem,
        conductor: Option<&Natural>,
        size: Size,
    ) -> Self {
        let names_are_beside = size.height < height(1);
        let coin_height = (size.height.saturating_sub(3) / 2).max(1);
        let mut margin = short(&line.k, size.width).width();
        if names_are_beside {
            let most = &line.k / set.smallest();
            margin = margin.max(phrases::coins(short(&most, size.width)).width());
        }
        let left = if names_are_beside { NAME_WIDTH } else { 2 };
        let right = size.width.saturating_sub(margin + 2).max(left + 1);
        let mut layout = Self {
            line,
            set,
            gaps_end: conductor.map_or(&line.k, |conductor| conductor.min(&line.k)).clone(),
            scale: Scale::even(&line.k, right - left),
            brevity: Brevity::Symbols,
            width: size.width,
            left,
            right,
            coin_height,
            axis_row: 1 + coin_height,
            names_are_beside,
        };
        layout.fit(&line.to_come);
        // A long run is under way, whose single coins are too thin for the steady scale.
        let present = layout.present_runs();
        if present.iter().any(|run| !layout.has_room_for(run)) {
            let begun = |planned: &Run| {
                present.iter().any(|run| run.top == planned.top && run.index == planned.index)
            };
            let later = line.to_come.iter().filter(|planned| !begun(planned));
            layout.fit(&present.iter().chain(later).cloned().collect::<Vec<_>>());
        }
        layout
    }

    /// The column of `amount`.
    pub fn x(&self, amount: &Natural) -> f64 {
        self.left as f64 + self.scale.place(amount)
    }

    /// All the coins that are drawn now.
    fn present_runs(&self) -> Vec<Run> {
        let NumberLine { above, below, trial, .. } = self.line;
        let mut runs: Vec<Run> =
            above.iter().chain(below).flat_map(|lane| lane.runs.clone()).collect();
        runs.extend(trial.iter().filter(|trial| !trial.top.is_zero()).map(|trial| Run {
            index: trial.index,
            count: trial.count.clone(),
            top: trial.top.clone(),
            bottom: trial.bottom.clone().unwrap_or(Natural::ZERO),
        }));
        runs
    }

    fn has_room_for(&self, run: &Run) -> bool {
        self.x(&run.top) - self.x(&run.bottom) + 1e-6
            >= self.brevity.claim(self.set, run).width as f64
    }

    /// Takes the first scale that fits: it gives up digits before holes, and holes before names.
    fn fit(&mut self, runs: &[Run]) {
        let room = self.right - self.left;
        let k = &self.line.k;
        let holes_fit = |pitch: usize, most: usize| &self.gaps_end * pitch <= most.into();
        let pitches = [
            (*k > room.into() && holes_fit(2, room / 3)).then_some(2),
            (*k <= room.into() || holes_fit(1, room * 4 / 5)).then_some(1),
            Some(0),
        ];
        let mut choices = Vec::new();
        for pitch in pitches.into_iter().flatten() {
            choices.extend([(pitch, Brevity::Whole), (pitch, Brevity::ShortCounts)]);
        }
        choices.push((0, Brevity::Symbols));
        for (gap_pitch, brevity) in choices.into_iter().filter(|_| runs.len() <= room) {
            let claims: Vec<Claim> = runs.iter().map(|run| brevity.claim(self.set, run)).collect();
            let largest_coin = &self.set[self.set.up_to(k).saturating_sub(1)];
            let demands = Demands {
                k,
                room,
                claims: &claims,
                largest_coin,
                gaps_end: &self.gaps_end,
                gap_pitch,
            };
            if let Some(scale) = Scale::fit(demands) {
                self.scale = scale;
                self.brevity = brevity;
                return;
            }
        }
    }
}
