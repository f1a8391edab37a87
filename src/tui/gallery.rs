//! The examples that come with the explorer.

use std::sync::LazyLock;

use crate::notation::read::Rescale;
use crate::notation::talk::{self, Example};

/// They are only read when they are wanted, which is never for the first frame.
pub fn examples() -> &'static [Example] {
    static GALLERY: LazyLock<Vec<Example>> = LazyLock::new(|| {
        talk::parse(include_str!("../../assets/gallery.toml"), Rescale::MoneyOnly)
            .expect("a test opens every example")
    });
    &GALLERY
}
