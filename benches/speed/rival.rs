//! 4ti2, which finds the same rules as a Gröbner basis.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, io, thread};

use apery::Natural;

use crate::report::{row, shown, time};

/// It is stopped after this long, which then stands as a lower bound.
const TIMEOUT: Duration = Duration::from_secs(20);

pub struct Rival {
    pub time: Duration,
    /// There is no count if it was stopped.
    pub rules: Option<usize>,
}

impl Rival {
    /// It is an error if 4ti2 is not installed.
    pub fn on(set: &[Natural]) -> io::Result<Self> {
        let folder = tempfile::tempdir()?;
        let size = set.len();
        fs::write(folder.path().join("set.mat"), format!("1 {size}\n{}\n", words(set)))?;
        let prefers = |coin| (0..size).map(move |other| if other == coin { "-1 " } else { "0 " });
        let cost: String = (0..size).rev().flat_map(prefers).collect();
        fs::write(folder.path().join("set.cost"), format!("{size} {size}\n{cost}\n"))?;

        let mut command = Command::new("4ti2-groebner");
        command.args(["-parb", "-q", "set"]).current_dir(&folder).stdout(Stdio::null());
        let run = time(|| finishes(&mut command));
        if !run.result? {
            return Ok(Self { time: TIMEOUT, rules: None });
        }
        let basis = fs::read_to_string(folder.path().join("set.gro"))?;
        let rules = basis.split_whitespace().next().and_then(|count| count.parse().ok());
        Ok(Self { time: run.median, rules })
    }
}

fn finishes(command: &mut Command) -> io::Result<bool> {
    let start = Instant::now();
    let mut child = command.spawn()?;
    while child.try_wait()?.is_none() {
        if start.elapsed() > TIMEOUT {
            child.kill()?;
            return child.wait().map(|_| false);
        }
        thread::sleep(Duration::from_micros(200));
    }
    Ok(true)
}

pub fn words(set: &[Natural]) -> String {
    set.iter().map(Natural::to_string).collect::<Vec<_>>().join(" ")
}

/// Prints a row that starts with `cells`. Returns the speed-up, if 4ti2 finished.
pub fn race(cells: &[&str], ours: Duration, rival: &io::Result<Rival>, factor: f64) -> Option<f64> {
    let Ok(Rival { time, rules }) = rival else {
        println!("| {} | {} | not installed | | {factor}× | |", cells.join(" | "), shown(ours));
        return None;
    };
    let over = if rules.is_some() { "" } else { "over " };
    let speedup = time.div_duration_f64(ours);
    let times = [shown(ours), format!("{over}{}", shown(*time)), format!("{over}{speedup:.1}×")];
    let cells: Vec<&str> = cells.iter().copied().chain(times.iter().map(String::as_str)).collect();
    row(&cells, &format!("{factor}×"), speedup > factor);
    rules.map(|_| speedup)
}
