//! The commands as a script written against a release uses them.
//!
//! A file in `releases` holds what that release printed. It is never remade.

#[path = "support/command.rs"]
mod command;

use command::{json_rows, printed};
use serde_json::Value;

/// What `survey -` was given.
const INPUT: &[u8] = b"3 7 10\n4 6\n";

/// Each cell is filed under its position and its heading, since scripts go by either.
fn csv_rows(text: &str) -> Vec<Value> {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let headings = reader.headers().unwrap().clone();
    let filed = |row: csv::StringRecord| {
        let cells = headings.iter().zip(&row).enumerate();
        cells.map(|(position, (heading, cell))| (format!("{position} {heading}"), cell)).collect()
    };
    reader.records().map(|row| filed(row.unwrap())).collect()
}

/// A later release may add fields, and may add advice to an error.
fn keeps(today: &Value, released: &Value) -> bool {
    let Value::Object(fields) = released else { return today == released };
    fields.iter().all(|(name, released)| match (today.get(name), released) {
        (Some(Value::String(today)), Value::String(cause))
            if name.ends_with("error") && !cause.is_empty() =>
        {
            today.starts_with(cause)
        }
        (today, _) => today.is_some_and(|today| keeps(today, released)),
    })
}

#[test]
fn released_fields_and_columns_keep_their_values() {
    let releases = [include_str!("releases/7d9d3db.txt"), include_str!("releases/5230add.txt")];
    let runs: Vec<_> = releases.iter().flat_map(|all| all.split("$ apery ").skip(1)).collect();
    assert!(!runs.is_empty());
    for run in runs {
        let (line, released) = run.split_once('\n').unwrap();
        let rows = if line.trim().ends_with("json") { json_rows } else { csv_rows };
        let input = if line.starts_with("survey - ") { INPUT } else { b"" };
        let (today, released) = (rows(&printed(line, input)), rows(released));
        assert_eq!(today.len(), released.len(), "{line}");
        for (today, released) in today.iter().zip(&released) {
            assert!(keeps(today, released), "{line}\nwas {released}\nis  {today}");
        }
    }
}

#[test]
fn the_other_released_flags_and_commands_are_taken() {
    assert!(printed("3 7 10 -k 28 --ascii --no-mouse -h", b"").contains("Usage"));
    assert!(printed("-V", b"").starts_with("apery "));
    assert!(printed("man", b"").contains(".TH apery 1"));
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(printed(&format!("completions {shell}"), b"").contains("survey"), "{shell}");
    }
}
