//! What a command is run with: where it writes, and how hard it works.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Seek, Write};
use std::path::Path;
use std::sync::Arc;

use anyhow::Context;

use super::arguments::{SetArgument, Shared};
use super::meter::{self, Metered};
use crate::algorithm::{Effort, Solver};
use crate::notation::file;
use crate::notation::unit::Unit;
use crate::notation::write::Page;

pub struct Session<'a> {
    pub out: &'a mut dyn Write,
    pub flags: &'a Shared,
    pub effort: &'a Effort<'a>,
    unit: Option<Unit>,
}

impl Session<'_> {
    /// Runs `command`, with its output going where `flags` say.
    pub fn run(
        flags: &Shared,
        command: impl FnOnce(&mut Session<'_>) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        let run = |out: &mut dyn Write, is_terminal| {
            let out = &mut BufWriter::with_capacity(1 << 16, Metered { out, is_terminal });
            let effort = &Effort::with_budget(flags.budget).watched(&meter::hear);
            meter::during(|| {
                command(&mut Session { out, flags, effort, unit: None })
                    .and_then(|()| Ok(out.flush()?))
            })
        };
        let Some(path) = flags.output.as_deref().filter(|&path| path != Path::new("-")) else {
            return run(&mut io::stdout().lock(), io::stdout().is_terminal());
        };
        let unwritable = || format!("cannot write {}", path.display());
        if fs::metadata(path).is_ok_and(|old| !old.is_file()) {
            return run(&mut File::create(path).with_context(unwritable)?, false);
        }
        // A file with no name leaves nothing behind, however the command ends.
        let mut draft = tempfile::tempfile_in(file::folder(path)).with_context(unwritable)?;
        run(&mut draft, false)?;
        draft.rewind().and_then(|()| file::write(path, draft, true)).with_context(unwritable)
    }

    /// Reads the set, whose unit every page then names.
    pub fn solver(&mut self, set: &SetArgument) -> anyhow::Result<Arc<Solver>> {
        let system = set.read(self.flags.rescale())?;
        self.unit = system.unit;
        Ok(Arc::new(Solver::new(system.coins)))
    }

    pub fn page(&mut self) -> Page<'_> {
        Page { unit: self.unit.as_ref(), ..Page::new(self.out, self.flags.format()) }
    }
}
