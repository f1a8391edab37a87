//! The examples in `assets/gallery.toml`.

use anyhow::Context;
use serde::Deserialize;

use super::scene::{Caption, Landing, Scene, Subject};
use crate::algorithm::Natural;
use crate::algorithm::trace::Algorithm;
use crate::notation::read::{self, Rescale, SetOrFamily};

#[derive(Clone)]
pub struct Example {
    pub title: String,
    pub point: String,
    pub set: SetOrFamily,
    pub k: Natural,
    pub algorithm: Algorithm,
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
        let set = read::set_or_family(&set, Rescale::MoneyOnly)?;
        let algorithm = Algorithm::numbered(algorithm.unwrap_or(2)).context("no such algorithm")?;
        Ok(Example { title, point, set, k: k.into(), algorithm })
    };
    file.example.into_iter().map(example).collect()
}

impl Example {
    pub fn open(&self, scene: &mut Scene) {
        let caption = Some(Caption { title: self.title.clone(), point: self.point.clone() });
        scene.open(Subject { set: self.set.clone(), caption }, Landing::At(self.k.clone()));
        scene.algorithm = self.algorithm;
    }
}
