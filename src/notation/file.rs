//! Writing a file without ever losing one, or leaving half of one.

use std::fs;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

/// The path that a typed name stands for. No shell has expanded a leading `~`.
pub fn path(name: &str) -> PathBuf {
    match (Path::new(name).strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => name.into(),
    }
}

/// The folder that `path` is in.
pub fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Puts `content` at `path` in one move. Unless it `may_replace` what is there, that gives
/// `AlreadyExists`.
pub fn write(path: &Path, mut content: impl Read, may_replace: bool) -> io::Result<()> {
    let path = fs::canonicalize(path).unwrap_or(path.into());
    let old = fs::metadata(&path).ok();
    match &old {
        Some(_) if !may_replace => return Err(ErrorKind::AlreadyExists.into()),
        Some(old) if !old.is_file() => return Err(io::Error::other("it is not an ordinary file")),
        Some(old) if old.permissions().readonly() => {
            return Err(io::Error::other("it is read-only"));
        }
        _ => {}
    }
    let mut new =
        tempfile::Builder::new().make_in(folder(&path), |path| fs::File::create_new(path))?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
    }
    io::copy(&mut content, new.as_file_mut())?;
    // A full disk may not be reported until the data is synced.
    new.as_file().sync_all()?;
    if may_replace { new.persist(&path) } else { new.persist_noclobber(&path) }?;
    Ok(())
}
