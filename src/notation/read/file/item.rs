//! What is asked of a file, and what comes out of it.

use std::io;

use crate::notation::read::error::ReadError;
use crate::notation::read::money::Rescale;
use crate::notation::unit::CoinSystem;

#[derive(Clone, Default)]
pub struct FileOptions {
    pub rescale: Rescale,
    /// Names, or numbers from 1. Without any, the columns are chosen on evidence.
    pub columns: Vec<String>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Item {
    Set {
        line: u64,
        set: Result<CoinSystem, ReadError>,
    },
    /// How the file is being read.
    Note(String),
}

/// What ends the reading.
#[derive(Debug, thiserror::Error)]
pub enum FileError {
    #[error(transparent)]
    Unreadable(#[from] io::Error),
    #[error(
        "{doubt}. The columns are {columns}: name those that hold the generators with --columns"
    )]
    Unclear { doubt: String, columns: String },
}
