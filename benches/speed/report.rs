//! Timing, and the rows of the tables.

use std::time::{Duration, Instant};

/// Work is repeated until it has had this long, or has run `MOST_RUNS` times.
const BUDGET: Duration = Duration::from_secs(3);
const MOST_RUNS: usize = 51;

pub struct Timed<T> {
    pub result: T,
    pub median: Duration,
}

pub fn time<T>(mut work: impl FnMut() -> T) -> Timed<T> {
    let began = Instant::now();
    let mut times = Vec::new();
    loop {
        let start = Instant::now();
        let result = std::hint::black_box(work());
        times.push(start.elapsed());
        if began.elapsed() > BUDGET || times.len() == MOST_RUNS {
            return Timed { result, median: percentile(&mut times, 50) };
        }
    }
}

pub fn percentile(times: &mut [Duration], percent: usize) -> Duration {
    times.sort();
    times[(times.len() - 1) * percent / 100]
}

pub fn shown(time: Duration) -> String {
    match time.as_secs_f64() {
        seconds @ 1.0.. => format!("{seconds:.1} s"),
        seconds @ 0.01.. => format!("{:.0} ms", seconds * 1e3),
        seconds @ 0.0001.. => format!("{:.1} ms", seconds * 1e3),
        seconds => format!("{:.1} µs", seconds * 1e6),
    }
}

pub fn heading(columns: &[&str]) {
    println!(
        "\n| {} | target | met |\n|{}",
        columns.join(" | "),
        " --- |".repeat(columns.len() + 2)
    );
}

pub fn row(cells: &[&str], target: &str, is_met: bool) {
    println!("| {} | {target} | {} |", cells.join(" | "), if is_met { "yes" } else { "**no**" });
}
