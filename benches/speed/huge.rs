//! Sets beyond the tables, beside 4ti2 where it is installed.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, io, thread};

use apery::algorithm::big::{Number, Semigroup};

use crate::report::{heading, row, shown, time};

/// 4ti2 is stopped after this long, which then stands as a lower bound.
const PATIENCE: Duration = Duration::from_secs(60);

/// The first coprime set of `count` numbers from a fixed stream of digits.
fn random(count: usize, digits: usize) -> Vec<Number> {
    let mut state = 10_884_u64;
    let mut digit = |place: usize| {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        let least = u64::from(place == 0);
        (least + (state >> 33) % (10 - least)).to_string()
    };
    loop {
        let mut number = |_| (0..digits).map(&mut digit).collect::<String>().parse().unwrap();
        let mut set: Vec<Number> = (0..count).map(&mut number).collect();
        set.sort();
        if Semigroup::new(set.clone()).is_ok() {
            return set;
        }
    }
}

fn semigroup(set: &[Number]) -> Semigroup {
    Semigroup::new(set.to_vec()).unwrap()
}

struct Rival {
    time: Duration,
    /// There is no count if it was stopped.
    rules: Option<usize>,
}

impl Rival {
    fn on(set: &[Number]) -> io::Result<Self> {
        let (folder, size) = (tempfile::tempdir()?, set.len());
        let entries: Vec<String> = set.iter().map(Number::to_string).collect();
        fs::write(folder.path().join("set.mat"), format!("1 {size}\n{}\n", entries.join(" ")))?;
        let prefers = |coin| (0..size).map(move |other| if other == coin { "-1 " } else { "0 " });
        let cost: String = (0..size).rev().flat_map(prefers).collect();
        fs::write(folder.path().join("set.cost"), format!("{size} {size}\n{cost}\n"))?;
        let (start, mut command) = (Instant::now(), Command::new("4ti2-groebner"));
        let mut child = command
            .args(["-parb", "-q", "set"])
            .current_dir(&folder)
            .stdout(Stdio::null())
            .spawn()?;
        while child.try_wait()?.is_none() {
            if start.elapsed() > PATIENCE {
                child.kill()?;
                return child.wait().map(|_| Self { time: PATIENCE, rules: None });
            }
            thread::sleep(Duration::from_micros(200));
        }
        let (time, basis) = (start.elapsed(), fs::read_to_string(folder.path().join("set.gro"))?);
        Ok(Self {
            time,
            rules: basis.split_whitespace().next().and_then(|count| count.parse().ok()),
        })
    }
}

fn race(work: &str, ours: Duration, rival: io::Result<Rival>, factor: f64) {
    let Ok(Rival { time, rules }) = rival else {
        return println!("| {work} | {} | not installed | | {factor}× | |", shown(ours));
    };
    let (over, speedup) = (if rules.is_some() { "" } else { "over " }, time.div_duration_f64(ours));
    let cells =
        [work, &shown(ours), &format!("{over}{}", shown(time)), &format!("{over}{speedup:.1}×")];
    row(&cells, &format!("{factor}×"), speedup > factor);
}

pub fn against_4ti2() {
    heading(&["random, of 18 digits", "apery", "4ti2", "speed-up"]);
    for count in 5..=7 {
        let set = random(count, 18);
        let (ours, rival) = (time(|| semigroup(&set).rules().unwrap().len()), Rival::on(&set));
        let theirs = rival.as_ref().ok().and_then(|rival| rival.rules);
        assert!(theirs.is_none_or(|theirs| theirs == ours.result));
        race(&format!("all {} rules of {count} generators", ours.result), ours.median, rival, 1.0);
    }
    let set = random(8, 18);
    let ours = time(|| semigroup(&set).counterexample().unwrap());
    race("verdict on 8 generators", ours.median, Rival::on(&set), 100.0);
}

pub fn any_size() {
    heading(&["work", "time"]);
    let measure = |work: &str, set: &[Number], milliseconds, ask: fn(Semigroup)| {
        let (median, target) =
            (time(|| ask(semigroup(set))).median, Duration::from_millis(milliseconds));
        row(&[work, &shown(median)], &shown(target), median <= target);
    };
    let verdict = |semigroup: Semigroup| drop(semigroup.counterexample().unwrap());
    measure(
        "verdict, F and genus of 3 generators of 1,000 digits",
        &random(3, 1000),
        10,
        |semigroup| {
            drop((
                semigroup.counterexample().unwrap(),
                semigroup.frobenius().unwrap(),
                semigroup.genus().unwrap(),
            ));
        },
    );
    measure("verdict on 20 random generators of 18 digits", &random(20, 18), 500, verdict);
    let coins = [vec![Number::from(1)], random(399, 9)].concat();
    measure("verdict on 1 and 399 random coins of 9 digits", &coins, 1000, verdict);
    let steps = (0..400).map(|step| Number::from(1 + step * 2_500_000));
    measure("verdict on 400 greedy coins from 1 to 10⁹", &Vec::from_iter(steps), 1000, verdict);
}
