//! From amounts to columns. It is to scale, but for three things that keep the line readable:
//! a thin run is widened for its label, the gaps are magnified, and a very long stretch is broken.

use crate::algorithm::Natural;
use crate::algorithm::number::ratio;

/// A stretch is broken if it is this many times as long as all the shorter ones together.
const LONG: u8 = 4;

/// The columns that a broken stretch keeps.
const BREAK_WIDTH: f64 = 6.0;

/// The amounts from `bottom` to `top` must take at least `width` columns.
#[derive(Clone)]
pub struct Claim {
    pub bottom: Natural,
    pub top: Natural,
    pub width: usize,
}

/// What a scale has to do.
#[derive(Clone, Copy)]
pub struct Demands<'a> {
    pub k: &'a Natural,
    pub room: usize,
    pub claims: &'a [Claim],
    /// No stretch shorter than a few of these coins is broken.
    pub largest_coin: &'a Natural,
    /// There is no gap from here on.
    pub gaps_end: &'a Natural,
    /// The least number of columns for each amount before that.
    pub gap_pitch: usize,
}

pub struct Scale {
    /// They follow each other from 0 to k, and within each the scale is even.
    pub segments: Vec<Segment>,
    pub is_magnified: bool,
    pub is_widened: bool,
}

pub struct Segment {
    pub bottom: Natural,
    pub top: Natural,
    pub start: f64,
    pub end: f64,
    pub is_broken: bool,
    /// Its part of the line, before any claim.
    share: f64,
    least_width: f64,
}

impl Segment {
    fn length(&self) -> Natural {
        &self.top - &self.bottom
    }

    /// The columns from one amount to the next.
    pub fn pitch(&self) -> f64 {
        (self.end - self.start) * ratio(&Natural::ONE, &self.length()) + 1e-6
    }
}

fn segments(demands: Demands<'_>) -> Vec<Segment> {
    let Demands { k, claims, gaps_end, gap_pitch, .. } = demands;
    let zero = Natural::ZERO;
    let mut knots = vec![&zero, gaps_end, k];
    knots.extend(claims.iter().flat_map(|claim| [&claim.bottom, &claim.top]));
    knots.sort_unstable();
    knots.dedup();
    let segment = |pair: &[&Natural]| {
        let pitch = if pair[1] <= gaps_end { gap_pitch } else { 0 };
        Segment {
            least_width: ratio(&((pair[1] - pair[0]) * pitch), &Natural::ONE),
            bottom: pair[0].clone(),
            top: pair[1].clone(),
            start: 0.0,
            end: 0.0,
            is_broken: false,
            share: 0.0,
        }
    };
    knots.windows(2).map(segment).collect()
}

/// A broken segment counts as much as all the shorter ones.
fn give_shares(segments: &mut [Segment], demands: Demands<'_>) {
    let may_break = segments.len() > 1 && *demands.k > (3 * demands.room).into();
    let mut by_length: Vec<&mut Segment> = segments.iter_mut().collect();
    by_length.sort_by_cached_key(|segment| segment.length());
    let mut total = Natural::ZERO;
    let mut lengths = Vec::new();
    for segment in &mut by_length {
        let shorter = total.clone().max(demands.largest_coin * 2_u8);
        segment.is_broken =
            may_break && segment.least_width == 0.0 && segment.length() > &shorter * LONG;
        let length = if segment.is_broken { shorter } else { segment.length() };
        total += &length;
        lengths.push(length);
    }
    for (segment, length) in by_length.into_iter().zip(lengths) {
        segment.share = ratio(&length, &total);
        if segment.is_broken {
            segment.least_width = BREAK_WIDTH;
        }
    }
}

impl Scale {
    /// Spans the room, unless the demands are too many for that.
    pub fn fit(demands: Demands<'_>) -> Option<Self> {
        let mut scale =
            Self { segments: segments(demands), is_magnified: false, is_widened: false };
        give_shares(&mut scale.segments, demands);
        let mut claims_ending = vec![Vec::new(); scale.segments.len()];
        for claim in demands.claims {
            let first = scale.segments.partition_point(|segment| segment.top <= claim.bottom);
            let last = scale.segments.partition_point(|segment| segment.top < claim.top);
            claims_ending[last].push((first, claim.width as f64));
        }
        // Lays the segments end to end with `even` columns to share, and returns where they end.
        let lay = |even: f64, segments: &mut [Segment]| {
            let mut x = 0.0;
            for (index, claims) in claims_ending.iter().enumerate() {
                segments[index].start = x;
                x += (segments[index].share * even).max(segments[index].least_width);
                x = claims
                    .iter()
                    .fold(x, |x, (first, width)| x.max(segments[*first].start + width));
                segments[index].end = x;
            }
            x
        };
        let room = demands.room as f64 + 1e-9;
        let mut even = 0.0..room;
        for _ in 0..40 {
            let middle = even.start.midpoint(even.end);
            if lay(middle, &mut scale.segments) <= room {
                even.start = middle;
            } else {
                even.end = middle;
            }
        }
        if lay(even.start, &mut scale.segments) > room {
            return None;
        }
        for segment in scale.segments.iter().filter(|segment| !segment.is_broken) {
            let natural = segment.share * even.start;
            scale.is_magnified |= segment.least_width > 1.2 * natural;
            scale.is_widened |=
                segment.end - segment.start > 1.2 * natural.max(segment.least_width) + 2.0;
        }
        Some(scale)
    }

    /// One even scale, which fits in any room.
    pub fn even(k: &Natural, room: usize) -> Self {
        let whole = Segment {
            bottom: Natural::ZERO,
            top: k.clone(),
            start: 0.0,
            end: room as f64,
            is_broken: false,
            share: 1.0,
            least_width: 0.0,
        };
        Self { segments: vec![whole], is_magnified: false, is_widened: false }
    }

    /// `amount` is at most k.
    pub fn place(&self, amount: &Natural) -> f64 {
        self.segments.iter().find(|segment| *amount <= segment.top).map_or(0.0, |segment| {
            let part = ratio(&(amount - &segment.bottom), &segment.length());
            segment.start + part * (segment.end - segment.start)
        })
    }

    /// The fewest columns from one amount to the next, anywhere from `bottom` to `top`.
    pub fn least_pitch(&self, bottom: &Natural, top: &Natural) -> f64 {
        let within =
            self.segments.iter().filter(|segment| segment.top > *bottom && segment.bottom < *top);
        within.map(Segment::pitch).fold(f64::INFINITY, f64::min)
    }
}
