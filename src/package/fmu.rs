//! An FMU: a block with its start values and the files that they name.

use std::collections::BTreeSet;
use std::io::{Cursor, Read};

use anyhow::{Error, Result};

use super::binaries::{Binaries, LICENCES};
use super::documentation::index_html;
use super::model_description::model_description;
use super::staging::Staged;
use super::{icon, terminals};
use crate::blocks::{START_VALUES_FILE, Variant};
use crate::input::text;
use crate::model::{Instance, Value, checksum};

pub struct Fmu {
    /// Its parameter for a file names the packed copy.
    pub instance: Instance,
    resource: Option<(String, Vec<u8>)>,
}

impl Fmu {
    /// Builds the block first, so that no FMU is written that could not start.
    pub fn new(mut instance: Instance) -> Result<Self> {
        instance.build().map_err(Error::msg)?;
        let mut resource = None;
        if let Some((parameter, path)) = instance.file().map(|(parameter, path)| (parameter.name.clone(), path)) {
            Staged::spare(instance.kind.name, &path);
            let (ending, contents) = text::for_packing(&path).map_err(|fault| Error::msg(fault.in_file(&path)))?;
            // Not every host's unzip copes with other letters.
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let name =
                name.replace(|letter: char| !letter.is_ascii_alphanumeric() && !".-".contains(letter), "_") + ending;
            let name = if name.eq_ignore_ascii_case(START_VALUES_FILE) { format!("_{name}") } else { name };
            instance.set(&parameter, Value::Text(name.clone())).map_err(Error::msg)?;
            resource = Some((name, contents));
        }
        Ok(Self { instance, resource })
    }

    /// The options and changed values of an FMU, or of all those in an SSP archive. `None` for any other file.
    pub fn settings_in(archive: &[u8]) -> Option<BTreeSet<String>> {
        settings_in(archive, true)
    }

    fn variant(&self) -> Variant {
        let mut variant = Variant::of(&self.instance);
        // Some hosts take FMUs with one GUID for the same FMU.
        if let Some((name, contents)) = &self.resource {
            variant.start_values += &format!("# CRC-32 of {name}: {:08x}\n", checksum(contents));
        }
        variant
    }

    pub fn archive(&self, binaries: &Binaries) -> Result<Vec<u8>> {
        let (kind, variant) = (self.instance.kind, self.variant());
        let mut entries = vec![
            ("modelDescription.xml".to_owned(), model_description(&self.instance, &variant.guid()).into_bytes()),
            ("model.png".to_owned(), icon::png(kind.icon, 200)?),
            ("documentation/index.html".to_owned(), index_html(&self.instance).into_bytes()),
            ("documentation/licenses/license.txt".to_owned(), LICENCES.into()),
        ];
        entries.extend(terminals::entries(&self.instance)?);
        entries.extend(binaries.by_folder().map(|(folder, platform, library)| {
            (format!("binaries/{folder}/{}.{}", kind.name, platform.extension), library.to_vec())
        }));
        if !variant.start_values.is_empty() {
            entries.push((format!("resources/{START_VALUES_FILE}"), variant.start_values.into_bytes()));
        }
        entries.extend(self.resource.iter().map(|(name, contents)| (format!("resources/{name}"), contents.clone())));
        super::archive::zip(&entries)
    }
}

fn settings_in(archive: &[u8], may_hold_fmus: bool) -> Option<BTreeSet<String>> {
    let (mut archive, mut settings) = (zip::ZipArchive::new(Cursor::new(archive)).ok()?, BTreeSet::new());
    for index in 0..archive.len() {
        let entry = archive.by_index(index).ok()?;
        let name = entry.enclosed_name()?.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let inner = name.strip_suffix(".fmu").filter(|_| may_hold_fmus);
        if name != START_VALUES_FILE && inner.is_none() {
            continue;
        }
        let mut contents = Vec::new();
        entry.take(1 << 28).read_to_end(&mut contents).ok()?;
        match inner {
            Some(block) => {
                settings.extend(settings_in(&contents, false)?.iter().map(|setting| format!("{block}: {setting}")))
            }
            None => settings.extend(
                String::from_utf8_lossy(&contents).lines().map(|line| line.trim_start_matches("# ").to_owned()),
            ),
        }
    }
    Some(settings)
}
