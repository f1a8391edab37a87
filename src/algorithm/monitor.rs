//! Progress reports from long computations, and a way to stop them.

use std::convert::Infallible;

/// Hears how far a computation has come, and may answer by stopping it.
pub trait Monitor {
    type Stop;

    fn report(&self, done: u64, total: u64) -> Result<(), Self::Stop>;
}

/// Lets a computation run to its end.
pub struct Unwatched;

impl Monitor for Unwatched {
    type Stop = Infallible;

    fn report(&self, _done: u64, _total: u64) -> Result<(), Infallible> {
        Ok(())
    }
}

/// How many cheap steps a loop takes between reports.
pub const REPORT_EVERY: usize = 1 << 14;
