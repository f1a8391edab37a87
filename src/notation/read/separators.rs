//! Separators that may not separate: `7, 10,500` could hold two numbers or three.

use super::entry::{Entry, Joint};
use super::error::{Problem, ReadError};

pub fn refuse_unclear(entries: &[Entry], is_bracketed: bool) -> Result<(), ReadError> {
    let uses = |joint: Joint| entries.iter().any(|entry| entry.joint == joint);
    let on_one_line =
        [Joint::BareComma, Joint::ThinSpace, Joint::Space, Joint::Comma, Joint::Divider];
    let kinds = on_one_line.into_iter().filter(|&joint| uses(joint)).count();
    let has_divider = uses(Joint::Divider);
    for (before, entry) in entries.iter().zip(entries.iter().skip(1)) {
        let (Some(left), Some(right)) = (before.literal, entry.literal) else { continue };
        let is_tight = matches!(entry.joint, Joint::BareComma | Joint::ThinSpace | Joint::Space);
        let looks_grouped = is_tight && left.length <= 3 && right.length == 3;
        if looks_grouped && (right.value < 100 || kinds > 1) {
            return Err(Problem::Thousands.at(before.span.through(entry.span)));
        }
        if entry.joint == Joint::BareComma && has_divider {
            return Err(Problem::DecimalComma.at(before.span.through(entry.span)));
        }
    }
    // A column is one set, and so is a list that wraps inside its brackets.
    match entries.iter().find(|entry| entry.joint == Joint::LineBreak) {
        Some(entry) if kinds > 0 && !is_bracketed => Err(Problem::SeveralSets.at(entry.span)),
        _ => Ok(()),
    }
}
