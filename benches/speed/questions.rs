//! The questions that people ask after the verdict, as whole commands.

use std::time::Duration;

use crate::commands::{measure, megabytes, printed};
use crate::report::{heading, row, shown};

pub fn all() {
    heading(&["question", "time", "peak memory"]);
    for (line, milliseconds) in [
        ("factorizations 1 2 5 10 20 50 100 200 -k 10^18 --count", 50),
        ("factorizations prime(1),...,prime(40) -k 10^6 --count", 1000),
        ("factorizations 1001,1101,...,4901 -k 10^6 --count", 1000),
        ("table 100003 234567 456789 789013 999983 -k 10^6", 100),
        ("check 1 5 10 20 25 --repairs", 100),
        ("check 61 73 88 97 100 --repairs", 100),
        ("check 2 95 97 99 100 --repairs", 100),
    ] {
        assert!(!printed(&format!("{line} --json")).contains("not_computed"), "{line}");
        let run = measure(line);
        let target = Duration::from_millis(milliseconds);
        let cells = [&format!("`{line}`"), &shown(run.median), &megabytes(run.result)];
        row(&cells.map(String::as_str), &shown(target), run.median <= target);
    }

    heading(&["census", "plain", "with prefixes", "ratio"]);
    for (size, largest) in [(4, 60), (6, 24)] {
        let line = format!("survey --size {size} --min 1 --max {largest} --json");
        let [plain, with] =
            ["", " --with prefixes"].map(|flag| measure(&format!("{line}{flag}")).median);
        let ratio = with.div_duration_f64(plain);
        let cells = [&format!("`{line}`"), &shown(plain), &shown(with), &format!("{ratio:.2}×")];
        row(&cells.map(String::as_str), &format!("{size}×"), ratio <= f64::from(size));
    }
}
