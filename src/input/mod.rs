//! Readers of what users write: text files, tables, weather, draws, formulas and quantities with units.

pub mod draws;
pub mod formula;
pub mod performance;
pub mod quantity;
#[cfg(feature = "cli")]
pub mod setting;
pub mod table;
pub mod text;
pub mod time_table;
pub mod timestamp;
pub mod weather;

use std::path::Path;

/// A fault in a file, with its line where that is known.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub line: Option<u64>,
    pub cause: String,
}

impl Fault {
    pub fn at(line: u64, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }

    pub fn whole(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into() }
    }

    pub fn in_file(&self, file: &Path) -> String {
        let line = self.line.map_or(String::new(), |line| format!(", line {line}"));
        format!("{}{line}: {}", file.display(), self.cause)
    }
}

/// Reads a text file with `parse`, and names the file in any fault.
pub fn read<T>(file: &Path, parse: impl FnOnce(&str) -> Result<T, Fault>) -> Result<T, String> {
    text::load(file).and_then(|text| parse(&text)).map_err(|fault| fault.in_file(file))
}

/// Quotes a user's text in a message, cut short if it is long.
pub fn quoted(text: &str) -> String {
    let short: String = text.chars().take(60).collect();
    format!("{short:?}{}", if short.len() < text.len() { "..." } else { "" })
}
