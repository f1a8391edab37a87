//! Writing a file without ever losing one.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// The path that a typed name stands for. No shell has expanded a leading `~`.
pub fn path(name: &str) -> PathBuf {
    match (Path::new(name).strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => name.into(),
    }
}

/// Fails with `AlreadyExists` if anything is at `path`.
pub fn create(path: &Path, text: &str) -> io::Result<()> {
    let written = write_all(&mut File::create_new(path)?, text);
    if written.is_err() {
        let _ = fs::remove_file(path);
    }
    written
}

/// Replaces the file at `path`, which stays as it was if that fails.
pub fn replace(path: &Path, text: &str) -> io::Result<()> {
    let path = fs::canonicalize(path)?;
    let old = fs::metadata(&path)?;
    if !old.is_file() {
        return Err(io::Error::other("it is not an ordinary file"));
    } else if old.permissions().readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    let mut new = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    new.as_file().set_permissions(old.permissions())?;
    write_all(new.as_file_mut(), text)?;
    new.persist(&path)?;
    Ok(())
}

/// A full disk may not be reported until the data is synced.
fn write_all(file: &mut File, text: &str) -> io::Result<()> {
    file.write_all(text.as_bytes())?;
    file.sync_all()
}
