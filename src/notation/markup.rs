//! Text in SVG and HTML.

use super::printable;

/// `text` as it is, whatever it holds. It may stand in an element, or in an attribute in double quotes.
pub fn escaped(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}
