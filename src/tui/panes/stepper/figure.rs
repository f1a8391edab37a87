//! The number line, for paper.

use super::line::Holes;
use super::moment::Moment;
use super::picture::{BREAK_WIDTH, LEFT_MARGIN, Lane, Picture, Standing};
use super::words;
use crate::algorithm::number::ratio;
use crate::algorithm::{Coins, Natural};
use crate::tui::draw::fit;
use crate::tui::old_figure::{Anchor, Area, CHARACTER, Figure};
use crate::tui::theme::paper;

const LANE: f64 = 34.0;
/// The tops of the two lanes. The line is at 0.
const TOPS: [f64; 2] = [-LANE - 14.0, 34.0];

struct Sketch<'a> {
    figure: Figure,
    picture: &'a Picture,
    set: &'a Coins,
}

fn at(column: usize) -> f64 {
    (column as f64 - LEFT_MARGIN as f64) * (CHARACTER + 3.0)
}

pub fn of(picture: &Picture, holes: &Holes, moment: &Moment<'_>) -> Figure {
    let mut sketch = Sketch {
        figure: Figure::new("the number line", moment.scene),
        picture,
        set: moment.scene.coins(),
    };
    sketch.axis(holes);
    picture.lanes.iter().zip(TOPS).for_each(|(lane, y)| sketch.lane(lane, y));
    sketch.marks();
    let mut figure = sketch.figure;
    if picture.has_dots() {
        figure.legend(&[(paper::INK, "can be paid"), (paper::WHITE, "a gap")]);
    }
    for sentence in words::sentences(moment) {
        figure.note(sentence.split("Press ").next().unwrap_or_default());
    }
    figure
}

impl Sketch<'_> {
    fn x(&self, amount: &Natural) -> f64 {
        at(self.picture.start) + self.picture.scale.place(amount) * (CHARACTER + 3.0)
    }

    fn end(&self) -> f64 {
        if self.picture.window.last == self.picture.k {
            self.x(&self.picture.k)
        } else {
            at(self.picture.end)
        }
    }

    fn axis(&mut self, holes: &Holes) {
        let Picture { window, k, .. } = self.picture;
        let end = self.end();
        self.figure.line([0.0, 0.0], [end, 0.0], paper::FAINT);
        let pitch =
            (self.x(&window.last) - self.x(&window.first)) * ratio(&Natural::ONE, &window.length());
        let is_numbered = self.picture.has_dots()
            && pitch >= CHARACTER * window.last.to_string().len() as f64 + 2.0;
        for (amount, is_payable) in window.clone().amounts().zip(holes.are_payable.iter()) {
            let fill = is_payable.as_ref().map_or(paper::UNKNOWN, |&is_payable| {
                if is_payable { paper::INK } else { paper::WHITE }
            });
            self.figure.dot([self.x(&amount), 0.0], 4.0, fill, paper::INK);
            if is_numbered && !amount.is_zero() && amount != *k {
                self.figure.text(
                    [self.x(&amount), 18.0],
                    Anchor::Middle,
                    &amount.to_string(),
                    paper::FAINT,
                );
            }
        }
        self.figure.text([0.0, 18.0], Anchor::Middle, "0", paper::INK);
        self.figure.text([end, 18.0], Anchor::Middle, &fit::number(k, 24), paper::INK);
        let breaks = [
            (!window.first.is_zero()).then_some(at(LEFT_MARGIN + 2)),
            (window.last < *k).then(|| self.x(&window.last) + 20.0),
        ];
        for x in breaks.into_iter().flatten().flat_map(|x| [x, x + 6.0]) {
            self.figure.line([x - 4.0, 9.0], [x + 4.0, -9.0], paper::INK);
        }
    }

    fn lane(&mut self, lane: &Lane, y: f64) {
        let (window, area) =
            (&self.picture.window, |x: f64, end: f64| Area { x, y, width: end - x, height: LANE });
        if lane.runs.is_empty() {
            return;
        }
        for run in
            lane.runs.iter().filter_map(|run| run.between(&window.first, &window.last, self.set))
        {
            self.figure.coins(
                area(self.x(&run.bottom), self.x(&run.top)),
                self.set,
                run.index,
                &run.count,
            );
        }
        let beyond: Vec<_> = lane
            .runs
            .iter()
            .rev()
            .filter_map(|run| run.between(&window.last, &run.top, self.set))
            .collect();
        let start = at(self.picture.column(&window.last) + BREAK_WIDTH);
        let width = (self.end() - start) / beyond.len().max(1) as f64;
        for (place, run) in beyond.iter().enumerate() {
            let x = start + place as f64 * width;
            self.figure.coins(area(x, x + width), self.set, run.index, &run.count);
        }
        let ink = if lane.standing == Standing::Open {
            paper::INK
        } else {
            paper::by_loss(lane.standing == Standing::Loses)
        };
        self.figure.text([-12.0, y + LANE / 2.0], Anchor::End, &lane.name, paper::FAINT);
        self.figure.text(
            [self.end() + 12.0, y + LANE / 2.0],
            Anchor::Start,
            &fit::short_numbers(&lane.tally, 24),
            ink,
        );
    }

    fn marks(&mut self) {
        let Picture { trial, misstep, dead_ends, window, .. } = self.picture;
        if let Some(trial) = trial {
            let x = trial.bottom.as_ref().map_or(-8.0, |bottom| self.x(bottom));
            let label = self.picture.brevity.label(self.set, trial.index, &trial.count);
            self.figure.tile(
                Area { x, y: TOPS[0], width: self.x(&trial.top) - x, height: LANE },
                paper::TILE,
                &format!("{label}?"),
                paper::INK,
            );
        }
        for gap in dead_ends.iter().filter(|gap| window.contains(gap)) {
            let x = self.x(gap);
            [7.0, -7.0]
                .into_iter()
                .for_each(|y| self.figure.line([x - 7.0, y], [x + 7.0, -y], paper::LOSING_INK));
        }
        if let Some(misstep) = misstep {
            let x = self
                .x(&misstep.amount)
                .midpoint(self.x(&(&misstep.amount - &self.set[misstep.index])));
            self.figure.line([x, TOPS[0]], [x, TOPS[0] - 10.0], paper::LOSING_INK);
            self.figure.text(
                [x, TOPS[0] - 21.0],
                Anchor::Middle,
                "the wrong turn",
                paper::LOSING_INK,
            );
        }
    }
}
