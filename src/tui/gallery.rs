//! The examples in `assets/gallery.toml`.

use anyhow::Context;
use serde::Deserialize;

use crate::algorithm::Verdict;
use crate::algorithm::trace::Algorithm;
use crate::notation::read::{self, SetOrFamily};

pub struct Example {
    pub title: String,
    pub point: String,
    pub set: SetOrFamily,
    pub k: u64,
    pub algorithm: Algorithm,
    pub verdict: Verdict,
}

#[derive(Deserialize)]
struct File {
    example: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    title: String,
    set: String,
    k: u64,
    algorithm: Option<u8>,
    point: String,
}

pub fn load() -> anyhow::Result<Vec<Example>> {
    let file: File = toml::from_str(include_str!("../../assets/gallery.toml"))?;
    let example = |Entry { title, set, k, algorithm, point }| {
        let set = read::set_or_family(&set)?;
        let algorithm = Algorithm::numbered(algorithm.unwrap_or(2)).context("no such algorithm")?;
        Ok(Example { verdict: Verdict::of(set.generators()), title, point, set, k, algorithm })
    };
    file.example.into_iter().map(example).collect()
}
