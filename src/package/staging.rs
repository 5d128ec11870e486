//! Files that appear whole or not at all, so that a failure never damages earlier ones.

use std::fs::File;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use anyhow::{Context, Result, bail, ensure};
use tempfile::NamedTempFile;

/// The files that this command reads, each with its reader.
static INPUTS: Mutex<Vec<(String, PathBuf)>> = Mutex::new(Vec::new());

/// A file being written beside its destination. It has no name yet, so even a killed program leaves no trace of it.
pub struct Staged {
    pub file: File,
    destination: PathBuf,
}

fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn unwritable(destination: &Path) -> String {
    format!("{} cannot be written", destination.display())
}

impl Staged {
    /// From now on, nothing is staged that would replace `file`.
    pub fn spare(reader: &str, file: &Path) {
        INPUTS.lock().expect("no holder panics").extend(file.canonicalize().map(|file| (reader.to_owned(), file)));
    }

    pub fn new(destination: &Path) -> Result<Self> {
        let folder = folder_of(destination);
        ensure!(!destination.is_dir(), "{} is a folder", destination.display());
        std::fs::create_dir_all(folder).with_context(|| format!("the folder {} cannot be made", folder.display()))?;
        if let Ok(existing) = destination.canonicalize()
            && let Some((reader, _)) = INPUTS.lock().expect("no holder panics").iter().find(|input| input.1 == existing)
        {
            bail!("{reader} reads {}, which the run would replace; choose another --out", destination.display());
        }
        let file = tempfile::tempfile_in(folder).with_context(|| unwritable(destination))?;
        Ok(Self { file, destination: destination.into() })
    }

    pub fn holding(mut self, contents: impl AsRef<[u8]>) -> Result<Self> {
        self.file.write_all(contents.as_ref()).with_context(|| unwritable(&self.destination))?;
        Ok(self)
    }

    /// Only a file with a name can be moved into place.
    fn named(&mut self) -> std::io::Result<NamedTempFile> {
        // Opening it the plain way gives it the permissions of any other new file.
        let mut copy = tempfile::Builder::new()
            .prefix(".heatblocks-")
            .make_in(folder_of(&self.destination), |path| File::create_new(path))?;
        self.file.rewind()?;
        std::io::copy(&mut self.file, copy.as_file_mut())?;
        Ok(copy)
    }

    /// Moves finished files into place, once it is clear that none is locked by another program.
    pub fn publish(files: impl IntoIterator<Item = Self>) -> Result<()> {
        let blocked = |destination: &Path| {
            format!("{} cannot be replaced; is it open in another program?", destination.display())
        };
        let mut copies = Vec::new();
        for mut staged in files {
            if staged.destination.is_file() {
                File::options().append(true).open(&staged.destination).with_context(|| blocked(&staged.destination))?;
            }
            copies.push((staged.named().with_context(|| unwritable(&staged.destination))?, staged.destination));
        }
        copies.into_iter().try_for_each(|(copy, destination)| {
            copy.persist(&destination).map(drop).with_context(|| blocked(&destination))
        })
    }
}
