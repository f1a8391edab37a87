//! What is to be written to a file, and what came of it.

use std::io::ErrorKind;
use std::sync::Arc;

use super::action::Action;
use super::keys;
use crate::notation::{echo, printable};
use crate::talk::{Edit, Slide, Talk, TalkError};
use crate::write::file;

pub const USUAL_FILE: &str = "talk.toml";

/// It holds all that it needs, so that it can be carried out on another thread.
#[derive(Clone)]
pub enum Save {
    File(NewFile),
    /// `open` is the open talk, if it is in that file.
    Slide {
        name: String,
        slide: Box<Slide>,
        open: Option<Talk>,
    },
    Edit {
        talk: Talk,
        edit: Edit,
    },
    Undo(Talk),
    As {
        talk: Talk,
        name: String,
    },
}

#[derive(Clone)]
pub struct NewFile {
    pub name: String,
    pub text: Arc<str>,
    /// What the user is told that it holds.
    pub what: String,
    pub may_replace: bool,
}

pub struct Saved {
    /// As it is on disk now. It may have changed there, even if nothing was written.
    pub talk: Option<Talk>,
    /// What to tell the user.
    pub outcome: Result<String, Failure>,
}

pub struct Failure {
    pub notice: String,
    /// The same save, for a user who agrees to replace the file that is in its way.
    pub replacing: Option<Box<Save>>,
}

fn failure(notice: String) -> Failure {
    Failure { notice: printable(&notice), replacing: None }
}

fn write_file(new: NewFile) -> Result<String, Failure> {
    let Err(error) = file::write(&file::path(&new.name), new.text.as_bytes(), new.may_replace)
    else {
        return Ok(format!("Saved {} to {}.", new.what, printable(&new.name)));
    };
    let failure = failure(format!("Not saved: cannot write {}: {error}.", echo(&new.name)));
    let again = Box::new(Save::File(NewFile { may_replace: true, ..new }));
    Err(Failure {
        replacing: (error.kind() == ErrorKind::AlreadyExists).then_some(again),
        ..failure
    })
}

fn add_slide(name: &str, slide: Box<Slide>, open: Option<Talk>) -> Saved {
    let add = || {
        let mut talk = open.map_or_else(|| Talk::at(&file::path(name)), Ok)?;
        talk.edit(&Edit::Add(slide)).map(|()| talk)
    };
    let added = add();
    let outcome = match &added {
        Ok(talk) => Ok(format!("Added as slide {} of {}.", talk.slides().len(), printable(name))),
        Err(error) => Err(failure(format!("{} is unchanged: {error}.", echo(name)))),
    };
    Saved { talk: added.ok(), outcome }
}

fn change(
    mut talk: Talk,
    notice: String,
    change: impl FnOnce(&mut Talk) -> Result<(), TalkError>,
) -> Saved {
    let outcome = change(&mut talk)
        .map(|()| notice)
        .map_err(|error| failure(format!("The file was not written: {error}.")));
    Saved { talk: Some(talk), outcome }
}

impl Save {
    pub fn carry_out(self) -> Saved {
        match self {
            Self::File(new) => Saved { talk: None, outcome: write_file(new) },
            Self::Slide { name, slide, open } => add_slide(&name, slide, open),
            Self::Edit { talk, edit } => {
                let undo = keys::name(Action::Undo);
                let notice = match edit {
                    Edit::Delete(index) => {
                        format!("Slide {} is deleted. {undo} brings it back.", index + 1)
                    }
                    Edit::Add(_) | Edit::Write { .. } | Edit::Swap(_) => String::new(),
                };
                change(talk, notice, |talk| talk.edit(&edit))
            }
            Self::Undo(talk) => change(talk, String::new(), Talk::undo),
            Self::As { talk, name } => {
                change(talk, String::new(), |talk| talk.save_as(&file::path(&name)))
            }
        }
    }
}
