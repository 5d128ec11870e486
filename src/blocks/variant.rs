//! A block with changed start values, and how an FMU tells the one library which it is.
//!
//! The GUID names the block and holds a checksum of the changes, which stand in a resource file. So a library that
//! cannot find that file knows that it is missing, and never runs with the wrong values.

use super::catalogue::CATALOGUE;
use super::column::COLUMN;
use super::formula::FORMULA;
use crate::model::{BlockKind, Instance, Kind, Value, checksum};

pub const START_VALUES_FILE: &str = "start-values.txt";

pub struct Variant {
    pub kind: &'static BlockKind,
    /// Lines of `+option` and of `name=value`, and comments that begin with `#`.
    pub start_values: String,
}

impl Variant {
    pub fn of(instance: &Instance) -> Self {
        let options = instance.schema.options.iter().map(|option| format!("+{option}\n"));
        let values = instance.changes().map(|(variable, value)| format!("{}={value}\n", variable.name));
        Self { kind: instance.kind, start_values: options.chain(values).collect() }
    }

    pub fn guid(&self) -> String {
        let [block, values] = [self.kind.name, &self.start_values].map(|text| checksum(text.as_bytes()));
        format!("{{{block:08x}-6862-4c6b-a000-0000{values:08x}}}")
    }

    /// `read` yields the resource file, and is called only if the GUID says that there is one.
    pub fn from_guid(guid: &str, read: impl FnOnce() -> Result<String, String>) -> Result<Self, String> {
        let bare = |guid: &str| guid.trim_matches(['{', '}']).to_ascii_lowercase();
        let plain = |kind| Self { kind, start_values: String::new() };
        let same_block =
            |variant: &Self| bare(guid).len() == 36 && bare(guid).get(..28) == bare(&variant.guid()).get(..28);
        let mut variant =
            (CATALOGUE.iter().chain([&COLUMN, &FORMULA]).map(plain).find(same_block)).ok_or_else(|| {
                format!("the GUID {guid:?} belongs to no heatblocks FMU; pass the one in modelDescription.xml")
            })?;
        if bare(guid) != bare(&variant.guid()) {
            variant.start_values = read()?;
        }
        match bare(guid) == bare(&variant.guid()) {
            true => Ok(variant),
            false => {
                Err(format!("resources/{START_VALUES_FILE} does not belong to the GUID {guid}; export the FMU again"))
            }
        }
    }

    pub fn instantiate(&self) -> Result<Instance, String> {
        let mut instance = Instance::new(self.kind);
        self.start_values.lines().filter_map(|line| line.strip_prefix('+')).for_each(|option| instance.include(option));
        for (name, text) in
            self.start_values.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once('='))
        {
            let value = match instance.schema.by_name(name).map(|variable| variable.kind) {
                Some(Kind::Text) => Value::Text(text.to_owned()),
                _ => text.parse().map_or_else(|_| Value::Text(text.to_owned()), Value::Number),
            };
            instance.set(name, value)?;
        }
        Ok(instance)
    }
}
