//! Files that appear whole or not at all, so that a failure never damages earlier ones.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tempfile::NamedTempFile;

/// A file being written beside its destination. Dropping it leaves no trace.
pub struct Staged {
    pub file: NamedTempFile,
    destination: PathBuf,
}

impl Staged {
    pub fn new(destination: &Path) -> Result<Self> {
        let folder = destination.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        ensure!(!destination.is_dir(), "{} is a folder", destination.display());
        std::fs::create_dir_all(folder).with_context(|| format!("the folder {} cannot be made", folder.display()))?;
        // Opening it the plain way gives it the permissions of any other new file.
        let file =
            tempfile::Builder::new().prefix(".heatblocks-").make_in(folder, |path| std::fs::File::create_new(path));
        Ok(Self {
            file: file.with_context(|| format!("{} cannot be written", destination.display()))?,
            destination: destination.into(),
        })
    }

    pub fn holding(mut self, contents: impl AsRef<[u8]>) -> Result<Self> {
        self.file
            .write_all(contents.as_ref())
            .with_context(|| format!("{} cannot be written", self.destination.display()))?;
        Ok(self)
    }

    /// Moves finished files into place, once it is clear that none is locked by another program.
    pub fn publish(files: impl IntoIterator<Item = Self>) -> Result<()> {
        let files: Vec<_> = files.into_iter().collect();
        let blocked = |destination: &Path| {
            format!("{} cannot be replaced; is it open in another program?", destination.display())
        };
        for Self { destination, .. } in files.iter().filter(|staged| staged.destination.is_file()) {
            std::fs::File::options().append(true).open(destination).with_context(|| blocked(destination))?;
        }
        files.into_iter().try_for_each(|Self { file, destination }| {
            file.persist(&destination).map(drop).with_context(|| blocked(&destination))
        })
    }
}
