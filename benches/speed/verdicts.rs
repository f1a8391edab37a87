//! Verdicts, beside the baseline's. The two must agree.

use std::process::Command;
use std::time::Duration;

use apery::algorithm::{Generators, Verdict};
use num_integer::gcd;

use crate::baseline::Baseline;
use crate::pty::APERY;
use crate::report::{heading, row, shown, time};

struct Race {
    baseline: Duration,
    ours: Duration,
}

impl Race {
    fn on(set: &[u64]) -> Self {
        let generators = Generators::new(set.iter().copied()).unwrap();
        let ours = time(|| Verdict::of(&generators).counterexample());
        let baseline = time(|| Baseline::default().counterexample(set));
        assert_eq!(ours.result, baseline.result);
        Self { baseline: baseline.median, ours: ours.median }
    }

    fn speedup(&self) -> f64 {
        self.baseline.div_duration_f64(self.ours)
    }

    fn print(&self, work: &str, target: &str, is_met: bool) {
        let speedup = format!("{:.1$}×", self.speedup(), usize::from(self.speedup() < 100.0));
        row(&[work, &shown(self.baseline), &shown(self.ours), &speedup], target, is_met);
    }
}

pub fn against_baseline() {
    heading(&["verdict on", "baseline", "apery", "speed-up"]);
    let race = Race::on(&[100_000, 100_001, 100_002, 100_003]);
    race.print("100000..100003", "10,000×", race.speedup() >= 10_000.0);
    let race = Race::on(&Vec::from_iter(20_000..=21_000));
    race.print("20000..21000", "0.5 s", race.ours <= Duration::from_millis(500));
    for set in [
        &[1, 3, 4, 10_000_000][..],
        &[4, 180_738, 234_949, 253_363],
        &[12_223, 12_224, 36_674, 61_119, 85_569],
        &[7, 5_000_001, 7_000_003, 9_999_991],
        &[1_222_300, 1_222_301, 3_667_399, 6_111_900, 8_556_900],
        &[100_003, 123_457, 234_567, 345_679, 456_791],
        &[1_000_003, 2_345_678, 4_567_891, 7_890_123, 9_999_991],
    ] {
        let race = Race::on(set);
        let is_met = race.speedup() >= 0.5 || race.ours < Duration::from_millis(10);
        race.print(&format!("{set:?}").replace(['[', ']', ','], ""), "0.5× or 10 ms", is_met);
    }
}

pub fn census() {
    const MAX: u64 = 200;
    heading(&["census", "baseline, one core", "apery, all cores", "speed-up"]);
    let baseline = time(|| {
        let (mut baseline, mut failing) = (Baseline::default(), 0);
        for (a, b) in (2..=MAX).flat_map(|a| (a + 1..=MAX).map(move |b| (a, b))) {
            let common = gcd(a, b);
            let coprime = (b + 1..=MAX).filter(|&c| common == 1 || gcd(common, c) == 1);
            failing += coprime.filter_map(|c| baseline.counterexample(&[a, b, c])).count();
        }
        failing
    });
    let arguments = format!("survey --size 3 --min 2 --max {MAX} --summary");
    let ours = time(|| Command::new(APERY).args(arguments.split(' ')).output().unwrap().stdout);
    assert!(
        String::from_utf8_lossy(&ours.result).contains(&format!(" {} not greedy", baseline.result))
    );
    let race = Race { baseline: baseline.median, ours: ours.median };
    race.print("triples in 2..200", "65×", race.speedup() >= 65.0);
}
