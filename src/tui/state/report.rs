//! The results that can be taken away, written as the commands write them.

use std::io::Cursor;

use super::{Explorer, Lower};
use crate::notation::write::{self, Format};
use crate::tui::layout::Pane;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Report {
    Row,
    Table,
    Trace,
    Verdict,
    Semigroup,
    Factorizations,
}

pub struct Text {
    pub start: String,
    pub is_whole: bool,
}

impl Explorer {
    /// Those that there is something to write for just now.
    pub(super) fn reports(&self) -> Vec<Report> {
        use Report::*;
        let is_at_hand = |report: &Report| match report {
            Row | Verdict | Semigroup => true,
            Table => !self.table.rows.is_empty(),
            Trace => self.stepper.trace.is_some(),
            Factorizations => self.lower == Lower::Factorizations && !self.listing.found.is_empty(),
        };
        [Row, Table, Trace, Verdict, Semigroup, Factorizations]
            .into_iter()
            .filter(is_at_hand)
            .collect()
    }

    pub(super) fn report_in_focus(&self) -> Report {
        match (self.focus, self.lower) {
            (Pane::Grid, _) => Report::Semigroup,
            (Pane::Table, _) if self.stepper.position.is_none() => Report::Row,
            (Pane::Table, _) | (_, Lower::Stepper) => Report::Trace,
            (_, Lower::Factorizations) => Report::Factorizations,
            (_, Lower::Chart) => Report::Verdict,
        }
    }

    /// Writing stops at `limit` bytes, since a trace may have 10¹⁷ steps.
    pub(super) fn report(&self, report: Report, format: Format, limit: usize) -> Option<Text> {
        let (semigroup, set, k) = (self.semigroup()?, self.generators(), self.k);
        let out = &mut Cursor::new(vec![0; limit].into_boxed_slice());
        let written = match report {
            Report::Row => write::table::write(out, format, set, self.comparison.iter().cloned()),
            Report::Table => write::table::write(out, format, set, self.table.rows.iter().cloned()),
            Report::Trace => write::trace::write(
                out,
                format,
                set,
                self.stepper.algorithm,
                self.stepper.trace.as_ref()?,
            ),
            Report::Verdict => {
                let failures = semigroup.known_failures().map_err(|unknown| unknown.to_string());
                write::check::write(out, format, semigroup, failures)
            }
            Report::Semigroup => write::info::write(out, format, semigroup, self.grid.modulus(set)),
            Report::Factorizations => write::factorizations::write(
                out,
                format,
                set,
                k,
                &self.listing.found,
                self.minimal_cost(),
            ),
        };
        let start = String::from_utf8_lossy(&out.get_ref()[..out.position() as usize]).into();
        Some(Text { start, is_whole: written.is_ok() })
    }
}
