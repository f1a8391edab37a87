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

/// Where a path leads, once its links are followed.
pub enum Destination {
    /// An ordinary file, which need not exist.
    File(PathBuf),
    StandardOutput,
    /// A device, a pipe, or a file that is open already. It is written to, and never replaced.
    Stream,
}

impl Destination {
    /// As many as Linux follows.
    const MOST_LINKS: usize = 40;

    pub fn of(path: &Path) -> io::Result<Self> {
        let mut path = path.to_owned();
        for _ in 0..Self::MOST_LINKS {
            let place = fs::canonicalize(folder(&path))?;
            let ours = Path::new("/proc").join(std::process::id().to_string());
            if place.ends_with("fd")
                && (place.starts_with("/proc") || place == Path::new("/dev/fd"))
            {
                let is_output =
                    path.ends_with("1") && (place.starts_with(ours) || place.starts_with("/dev"));
                return Ok(if is_output { Self::StandardOutput } else { Self::Stream });
            }
            match fs::symlink_metadata(&path) {
                Ok(found) if found.is_symlink() => path = place.join(fs::read_link(&path)?),
                Ok(found) if !found.is_file() => return Ok(Self::Stream),
                _ => return Ok(Self::File(path)),
            }
        }
        Err(io::Error::other("its links go round in a circle"))
    }
}

/// Puts `content` at `path` in one move. Unless it `may_replace` what is there, that gives
/// `AlreadyExists`.
pub fn write(path: &Path, mut content: impl Read, may_replace: bool) -> io::Result<()> {
    let Destination::File(path) = Destination::of(path)? else {
        return Err(io::Error::other("it is not an ordinary file"));
    };
    let old = fs::metadata(&path).ok();
    match &old {
        Some(_) if !may_replace => return Err(ErrorKind::AlreadyExists.into()),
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
