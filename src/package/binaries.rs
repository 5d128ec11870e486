//! The libraries that go into an FMU, one for each platform.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

/// Built by build.rs for the platform of this program.
static OWN_LIBRARY: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/library"));

/// By folder and file extension.
pub struct Binaries(BTreeMap<(&'static str, &'static str), Vec<u8>>);

impl Binaries {
    /// This program's library, and those in `extra` files, which are libraries or FMUs. A later one replaces an
    /// earlier one for the same platform.
    pub fn with(extra: &[PathBuf]) -> Result<Self> {
        let mut binaries = Self(BTreeMap::new());
        binaries.add(OWN_LIBRARY.to_vec())?;
        for file in extra {
            binaries.add_file(file).with_context(|| format!("--binary {}", file.display()))?;
        }
        Ok(binaries)
    }

    fn add_file(&mut self, file: &Path) -> Result<()> {
        let contents = std::fs::read(file)?;
        if !contents.starts_with(b"PK") {
            return self.add(contents);
        }
        let (mut archive, mut found) = (zip::ZipArchive::new(Cursor::new(contents))?, false);
        for index in 0..archive.len() {
            let entry = archive.by_index(index)?;
            if entry.is_file() && entry.enclosed_name().is_some_and(|name| name.starts_with("binaries")) {
                let mut library = Vec::new();
                entry.take(1 << 28).read_to_end(&mut library)?;
                self.add(library)?;
                found = true;
            }
        }
        ensure!(found, "the archive holds no binaries");
        Ok(())
    }

    fn add(&mut self, library: Vec<u8>) -> Result<()> {
        let platform = platform(&library)?;
        /// Only the program holds this text, and it holds the library's mark too.
        const PROGRAM: &str = "this is the heatblocks program, not its library; pass an FMU that it exported";
        let holds = |text: &str| {
            library.windows(text.len()).any(|window| window[0] == text.as_bytes()[0] && window == text.as_bytes())
        };
        ensure!(holds(crate::LIBRARY_MARK), "this is not the {}", crate::LIBRARY_MARK.trim_end_matches(';'));
        ensure!(self.0.is_empty() || !holds(PROGRAM), PROGRAM);
        // FMI 2.0 has one folder for all 64-bit processors under Linux. An ELF header names its own at byte 18.
        let differs = |earlier: &Vec<u8>| platform.1 == "so" && earlier.get(18..20) != library.get(18..20);
        ensure!(
            !self.0.get(&platform).is_some_and(differs),
            "this would replace the {} library of another processor",
            platform.0
        );
        self.0.insert(platform, library);
        Ok(())
    }

    /// The entries of an FMU's archive.
    pub fn entries(&self, identifier: &str) -> impl Iterator<Item = (String, Vec<u8>)> {
        self.0.iter().map(move |((folder, extension), library)| {
            (format!("binaries/{folder}/{identifier}.{extension}"), library.clone())
        })
    }
}

/// Read from the file's own header, so that no library can land in the wrong folder.
fn platform(library: &[u8]) -> Result<(&'static str, &'static str)> {
    let pe_kind = || {
        let header = u32::from_le_bytes(*library.get(0x3c..)?.first_chunk()?) as usize;
        library.get(header.checked_add(24)?..)?.first_chunk::<2>().copied()
    };
    Ok(match library {
        [0x7f, b'E', b'L', b'F', 1, ..] => ("linux32", "so"),
        [0x7f, b'E', b'L', b'F', 2, ..] => ("linux64", "so"),
        [b'M', b'Z', ..] if pe_kind() == Some([0x0b, 1]) => ("win32", "dll"),
        [b'M', b'Z', ..] if pe_kind() == Some([0x0b, 2]) => ("win64", "dll"),
        [0xcf, 0xfa, 0xed, 0xfe, ..] | [0xca, 0xfe, 0xba, 0xbe, ..] => ("darwin64", "dylib"),
        _ => bail!("this is neither an FMU nor a library for Linux, Windows or macOS"),
    })
}

#[cfg(test)]
mod tests {
    use super::platform;

    #[test]
    fn each_kind_of_library_has_its_folder() {
        let mut windows = vec![0; 0x100];
        windows[..2].copy_from_slice(b"MZ");
        windows[0x3c] = 0x80;
        windows[0x98..0x9a].copy_from_slice(&[0x0b, 2]);
        assert_eq!(platform(&windows).unwrap(), ("win64", "dll"));
        assert_eq!(platform(b"\xcf\xfa\xed\xfe").unwrap(), ("darwin64", "dylib"));
        assert!(platform(b"MZ").is_err());
    }
}
