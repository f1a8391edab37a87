//! The examples in the manual show what the program really prints.

use std::process::Command;

const PAGES: [&str; 4] = [
    include_str!("../README.md"),
    include_str!("../docs/commands.md"),
    include_str!("../docs/families.md"),
    include_str!("../docs/open-problems.md"),
];

/// Splits at spaces, except inside double quotes.
fn arguments(line: &str) -> Vec<&str> {
    let parts = line.split('"').enumerate();
    let words = |(index, part): (usize, _)| match index % 2 {
        0 => str::split_whitespace(part).collect(),
        _ => vec![part],
    };
    parts.flat_map(words).collect()
}

#[test]
fn console_examples_are_true() {
    for page in PAGES {
        let page = page.replace("\r\n", "\n");
        let blocks = page.split("```console\n").skip(1).filter_map(|rest| rest.split("```").next());
        let examples: Vec<&str> =
            blocks.flat_map(|block| block.split("$ apery ").skip(1)).collect();
        assert!(!examples.is_empty());
        for example in examples {
            let (line, expected) = example.split_once('\n').unwrap();
            let output =
                Command::new(env!("CARGO_BIN_EXE_apery")).args(arguments(line)).output().unwrap();
            let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            assert_eq!(printed.trim_end(), expected.trim_end(), "apery {line}");
        }
    }
}
