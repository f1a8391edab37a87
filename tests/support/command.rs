//! Runs the real binary through pipes, as a script does.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

pub fn apery(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_apery"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Runs a command line whose arguments hold no spaces.
pub fn run(line: &str, input: &[u8]) -> Output {
    let mut child = apery(&line.split_whitespace().collect::<Vec<_>>()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

pub fn printed(line: &str, input: &[u8]) -> String {
    let output = run(line, input);
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

pub fn json_rows(text: &str) -> Vec<Value> {
    text.lines().map(|row| serde_json::from_str(row).unwrap()).collect()
}
