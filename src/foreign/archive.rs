//! An FMU's file: reading what it says, and unpacking what it needs to run.

use std::env::consts::{ARCH, DLL_EXTENSION, OS};
use std::fs::{self, File};
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use tempfile::TempDir;
use zip::ZipArchive;

use super::model_description::Model;
use crate::input::encoding::{from_utf_8_or_windows, from_utf_16};
use crate::input::quoted;

/// Of all that an archive holds, and of one XML file in it, unpacked.
const MAX_BYTES: u64 = 2 << 30;
const MAX_XML_BYTES: u64 = 256 << 20;
const MAX_FILES: usize = 100_000;

type Zip = ZipArchive<BufReader<File>>;

pub struct Archive {
    pub path: PathBuf,
    pub model: Model,
    /// The text of terminalsAndIcons.xml, if there is one.
    pub terminals: Option<String>,
    /// Of each entry, with forward slashes.
    names: Vec<String>,
}

fn broken(error: impl std::fmt::Display) -> String {
    format!("it is no whole zip archive ({error}); copy or export the FMU again")
}

fn open_zip(path: &Path) -> Result<Zip, String> {
    let unreadable = |error| format!("it cannot be read: {error}");
    if !fs::metadata(path).map_err(unreadable)?.is_file() {
        return Err("it is not a file; name the packed .fmu".to_owned());
    }
    ZipArchive::new(BufReader::new(File::open(path).map_err(unreadable)?)).map_err(broken)
}

/// Checks that every entry stays inside the folder, and all of them within the limits.
fn names(zip: &mut Zip) -> Result<Vec<String>, String> {
    let (mut names, mut bytes) = (Vec::new(), 0u64);
    for index in 0..zip.len() {
        let entry = zip.by_index_raw(index).map_err(broken)?;
        // Tools on Windows write backslashes.
        let name = entry.name().map_err(broken)?.replace('\\', "/");
        if name.starts_with('/') || name.split('/').any(|part| part == ".." || (cfg!(windows) && part.contains(':'))) {
            return Err(format!(
                "its entry {} would be unpacked outside its folder; do not trust this FMU",
                quoted(&name)
            ));
        }
        bytes = bytes.saturating_add(entry.size());
        if bytes > MAX_BYTES || index >= MAX_FILES {
            return Err(format!(
                "it holds more than the limit of 2 GiB or {MAX_FILES} files; export it with fewer resources"
            ));
        }
        names.push(name.trim_start_matches("./").to_owned());
    }
    Ok(names)
}

/// An entry may lie about its size.
fn copy(zip: &mut Zip, index: usize, out: &mut impl io::Write) -> io::Result<()> {
    let mut entry = zip.by_index(index)?;
    let size = entry.size();
    io::copy(&mut entry.by_ref().take(size), out)?;
    match entry.read(&mut [0])? {
        0 => Ok(()),
        _ => Err(io::Error::other("an entry is larger than it states")),
    }
}

impl Archive {
    pub fn open(path: &Path) -> Result<Self, String> {
        Self::read(path).map_err(|cause| format!("{}: {cause}", path.display()))
    }

    fn read(path: &Path) -> Result<Self, String> {
        let mut zip = open_zip(path)?;
        let names = names(&mut zip)?;
        let mut xml = |name: &str| -> Result<Option<String>, String> {
            let Some(index) = names.iter().position(|known| known == name) else { return Ok(None) };
            if zip.by_index_raw(index).map_err(broken)?.size() > MAX_XML_BYTES {
                return Err(format!("its {name} is over the limit of 256 MiB; export it with fewer variables"));
            }
            let mut bytes = Vec::new();
            copy(&mut zip, index, &mut bytes).map_err(broken)?;
            let text = from_utf_16(&bytes).unwrap_or_else(|| from_utf_8_or_windows(bytes));
            Ok(Some(text.trim_start_matches('\u{feff}').to_owned()))
        };
        let lacking = "it has no modelDescription.xml at its top, and so is no FMU; export it again";
        let model = Model::parse(&xml("modelDescription.xml")?.ok_or(lacking)?)?;
        let terminals = xml("terminalsAndIcons/terminalsAndIcons.xml")?;
        Ok(Self { path: path.to_owned(), model, terminals, names })
    }

    /// The folders of `binaries` that hold something.
    pub fn platforms(&self) -> Vec<&str> {
        let files = self.names.iter().filter_map(|name| name.strip_prefix("binaries/")?.split_once('/'));
        let mut folders: Vec<_> = files.filter(|(_, file)| !file.is_empty()).map(|(folder, _)| folder).collect();
        folders.sort_unstable();
        folders.dedup();
        folders
    }

    /// The entry that is the library for this machine.
    pub fn library(&self) -> Result<&str, String> {
        let system = if OS == "macos" { "darwin" } else { OS };
        let usual = format!("{}{}", if OS == "windows" { "win" } else { system }, usize::BITS);
        let file = format!("{}.{DLL_EXTENSION}", self.model.identifier);
        let wanted = [format!("binaries/{ARCH}-{system}/{file}"), format!("binaries/{usual}/{file}")];
        let found = wanted.iter().find_map(|wanted| self.names.iter().find(|name| *name == wanted));
        found.map(String::as_str).ok_or_else(|| {
            let platforms = self.platforms().join(", ");
            let has = if platforms.is_empty() { "no binaries".to_owned() } else { format!("binaries for {platforms}") };
            let advice = format!("export it again on this platform, or compile its sources for {usual}");
            format!("{}: it has {has}, and this machine needs {}; {advice}", self.path.display(), wanted[1])
        })
    }

    /// Into a new folder of its own. A link in the archive becomes a plain file, so nothing can lead out of that folder.
    pub fn unpack(&self) -> Result<TempDir, String> {
        let mut zip = open_zip(&self.path)?;
        if names(&mut zip)? != self.names {
            return Err(format!("{} has changed since it was read", self.path.display()));
        }
        let is_needed = |name: &str| {
            !name.ends_with('/') && !["sources/", "documentation/"].iter().any(|top| name.starts_with(top))
        };
        let mut unpack = || -> io::Result<TempDir> {
            let folder = tempfile::Builder::new().prefix("heatblocks-").tempdir()?;
            fs::create_dir(folder.path().join("resources"))?;
            for (index, name) in self.names.iter().enumerate().filter(|(_, name)| is_needed(name)) {
                let path = folder.path().join(name);
                path.parent().map_or(Ok(()), fs::create_dir_all)?;
                let mut options = File::options();
                // An FMU may start programs that it brings along.
                #[cfg(unix)]
                std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o700);
                copy(&mut zip, index, &mut options.write(true).create(true).truncate(true).open(path)?)?;
            }
            Ok(folder)
        };
        unpack().map_err(|error| format!("{} cannot be unpacked: {error}", self.path.display()))
    }
}
