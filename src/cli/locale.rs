//! Whether the terminal can show more than ASCII.

use std::env;

use crate::notation::ascii;

/// With no locale set at all, as on Windows, it is taken to have UTF-8.
pub fn lacks_utf8() -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
        .into_iter()
        .filter_map(env::var_os)
        .find(|name| !name.is_empty());
    locale.is_some_and(|name| {
        !name.to_string_lossy().to_lowercase().replace('-', "").contains("utf8")
    })
}

/// `text` for a terminal in such a locale.
pub fn in_ascii(text: &str) -> String {
    ascii::spell(text).replace(|character: char| !character.is_ascii(), "?")
}
