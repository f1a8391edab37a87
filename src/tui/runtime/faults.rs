//! Failures on request, so that tests can prove what a real one does. Only debug builds have them.

use anyhow::ensure;

fn is_requested(fault: &str) -> bool {
    std::env::var_os("APERY_FAULT").is_some_and(|requested| requested == fault)
}

pub fn on_input() -> anyhow::Result<()> {
    assert!(!is_requested("panic"), "a requested panic");
    ensure!(!is_requested("error"), "a requested error");
    Ok(())
}

pub fn on_progress() {
    assert!(!is_requested("worker"), "a requested fault");
}
