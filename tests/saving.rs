//! What becomes of a file that is written over.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::process::Command;

const APERY: &str = env!("CARGO_BIN_EXE_apery");
const NOBODY: u32 = 65534;

#[test]
fn hard_links_stay_one_file() {
    let folder = tempfile::tempdir().unwrap();
    let [path, link] = ["a.txt", "b.txt"].map(|name| folder.path().join(name));
    let expected = Command::new(APERY).args(["check", "3", "7"]).output().unwrap().stdout;
    fs::write(&path, "").unwrap();
    fs::hard_link(&path, &link).unwrap();
    for old_length in [5, 5000] {
        fs::write(&path, "x".repeat(old_length)).unwrap();
        let status = Command::new(APERY).args(["check", "3", "7", "-o"]).arg(&path).status();
        assert!(status.unwrap().success());
        assert_eq!(fs::read(&link).unwrap(), expected);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }
}

/// Only root can give files to two users, so for anyone else there is nothing to try.
#[test]
fn a_strangers_file_is_written_only_if_it_may_be_and_stays_theirs() {
    if !rustix::process::geteuid().is_root() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    fs::set_permissions(folder.path(), Permissions::from_mode(0o777)).unwrap();
    let [program, path] = ["apery", "a.txt"].map(|name| folder.path().join(name));
    // The build may lie in a private folder. Another process copies it, since a program cannot
    // start while a child of ours has it open for writing.
    assert!(Command::new("cp").arg(APERY).arg(&program).status().unwrap().success());
    for (owner, mode, user, is_written) in
        [(0, 0o644, NOBODY, false), (0, 0o666, NOBODY, true), (NOBODY, 0o600, 0, true)]
    {
        fs::write(&path, "old").unwrap();
        chown(&path, Some(owner), Some(owner)).unwrap();
        fs::set_permissions(&path, Permissions::from_mode(mode)).unwrap();
        let mut command = Command::new(&program);
        command.args(["check", "3", "7", "-o"]).arg(&path).uid(user).gid(user);
        assert_eq!(command.output().unwrap().status.success(), is_written);
        assert_eq!(fs::read(&path).unwrap() != b"old", is_written);
        let after = fs::metadata(&path).unwrap();
        assert_eq!((after.uid(), after.gid(), after.mode() & 0o777), (owner, owner, mode));
    }
}
