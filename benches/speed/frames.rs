//! The explorer in a pseudo-terminal of 200×60, timed to the last byte of a frame.

use std::time::{Duration, Instant};

use crate::minimal;
use crate::pty::{APERY, Pty, command, size};
use crate::report::{heading, percentile, row, shown};

const RIGHT: &str = "\x1b[C";
const FIVE_LARGE: &str = "1000003 2345678 4567891 7890123 9999991";

fn spawn(line: &str) -> Pty {
    Pty::spawn(command(APERY, &line.split_whitespace().collect::<Vec<_>>()), size(200, 60))
}

fn report(work: &str, times: &mut [Duration], target: Duration) {
    let [median, slow] = [50, 95].map(|percent| percentile(times, percent));
    row(
        &[work, &shown(median), &shown(slow)],
        &format!("{} ms", target.as_millis()),
        median <= target,
    );
}

pub fn start() {
    heading(&["start to first frame", "median", "95th percentile"]);
    for set in ["3 7 10", "20..60", "20000..21000", FIVE_LARGE, "498001..500000"] {
        let once = |_| {
            let start = Instant::now();
            spawn(set).shows("quit").arrival - start
        };
        report(set, &mut Vec::from_iter((0..41).map(once)), Duration::from_millis(20));
    }
}

pub fn keys() {
    const DOWN: &str = "\x1b[B";
    const PAGE_UP: &str = "\x1b[5~";
    heading(&["key to finished frame", "median", "95th percentile", "minimal program", "ratio"]);
    for (work, line, opening, key) in [
        ("3 7 10, down", "3 7 10", "", DOWN),
        ("3 7 10, nudge", "3 7 10", "", "."),
        ("3 7 10 at 10¹⁸, page up", "3 7 10 -k 1e18", "", PAGE_UP),
        ("3 7 10 at 10¹⁸, step", "3 7 10 -k 1e18", "", RIGHT),
        ("3 7 10 at 10¹⁸, chart, page up", "3 7 10 -k 1e18", "c", PAGE_UP),
        ("five up to 10⁷ at 10¹⁸, page up", &format!("{FIVE_LARGE} -k 1e18"), "", PAGE_UP),
        ("five up to 10⁷, next counterexample", FIVE_LARGE, "n", "n"),
        ("20000..21000 at 10¹⁸, down", "20000..21000 -k 10^18-1000", "", DOWN),
        ("20000..21000 at 10¹⁸, page up", "20000..21000 -k 1e18", "", PAGE_UP),
        ("2,000 generators, not greedy, at 10¹⁸, page up", "7, 8001..9999 -k 1e18", "", PAGE_UP),
    ] {
        let mut yardstick = command(std::env::current_exe().unwrap().to_str().unwrap(), &[]);
        yardstick.env(minimal::CHILD, "1");
        let mut programs = [spawn(line), Pty::spawn(yardstick, size(200, 60))];
        programs[0].shows("genus").send(opening);
        programs[1].shows("quit");
        // The two take turns, so that they meet the same load on the machine.
        let mut times = [Vec::new(), Vec::new()];
        for turn in 0..2 * 201 {
            times[turn % 2].push(press(&mut programs[turn % 2], key));
        }
        let [ours, theirs] = times.each_mut().map(|times| percentile(times, 50));
        let slow = percentile(&mut times[0], 95);
        let ratio = ours.div_duration_f64(theirs);
        row(
            &[work, &shown(ours), &shown(slow), &shown(theirs), &format!("{ratio:.2}")],
            "1.5",
            ratio <= 1.5,
        );
    }
}

fn press(pty: &mut Pty, key: &str) -> Duration {
    // Work in the background, and a coin that is still moving, are not part of the measure.
    let is_busy = |pty: &Pty| pty.screen().lines().last().is_some_and(|hints| hints.contains('…'));
    while pty.receive(Duration::from_millis(if key == RIGHT { 50 } else { 5 })) {}
    pty.wait_until(|pty| pty.has_whole_frame() && !is_busy(pty));
    pty.output.clear();
    let start = Instant::now();
    pty.send(key).wait_until(Pty::has_whole_frame).arrival - start
}
