//! Whether the terminal can show more than ASCII.

use std::env;

use crate::notation::ascii;

/// With no locale set at all, as on Windows, it is taken to have UTF-8.
pub fn lacks_utf8() -> bool {
    let mut names = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().filter_map(env::var_os);
    let locale = names.find(|name| !name.is_empty());
    locale.is_some_and(|name| !is_utf8(&name.to_string_lossy()))
}

/// Whether the explorer must do without its signs. The fonts of consoles have few of them.
pub fn lacks_signs() -> bool {
    lacks_utf8() || env::var("TERM").is_ok_and(|name| is_console(&name))
}

fn is_console(terminal: &str) -> bool {
    let family = terminal.split('-').next().unwrap_or_default();
    matches!(family, "linux" | "cons25" | "wsvt25" | "vt100" | "vt102" | "vt220")
}

/// A locale that names no encoding, such as `en_IN`, has UTF-8 today. `@euro` means Latin-9.
fn is_utf8(locale: &str) -> bool {
    let name = locale.to_lowercase().replace('-', "");
    let is_legacy = name.contains('.') || name.ends_with("@euro") || name == "c" || name == "posix";
    name.contains("utf8") || !is_legacy
}

/// `text` for a terminal in such a locale.
pub fn in_ascii(text: &str) -> String {
    ascii::spell(text).replace(|character: char| !character.is_ascii(), "?")
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_legacy_locale_lacks_utf8() {
        assert!(["en_IN", "C.UTF-8", "de_DE.utf8@euro", "UTF-8"].into_iter().all(super::is_utf8));
        assert!(!["C", "POSIX", "en_US.ISO-8859-1", "de_DE@euro"].into_iter().any(super::is_utf8));
    }
}
