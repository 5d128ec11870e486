//! Readers of what users write: text files, tables, weather, draws, formulas and quantities with units.

pub mod draws;
pub mod encoding;
pub mod format;
pub mod formula;
mod heading;
mod json;
mod lines;
mod number;
pub mod performance;
pub mod quantity;
mod selection;
#[cfg(feature = "cli")]
pub mod setting;
#[cfg(feature = "cli")]
pub mod survey;
mod symbols;
pub mod table;
pub mod text;
pub mod time;
pub mod time_table;
mod unheaded;
pub mod weather;
#[cfg(feature = "cli")]
mod workbook;

use std::path::Path;

use crate::model::Context;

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

/// What a reader has to say of a file that it accepts.
#[derive(Debug, Default)]
pub struct Remarks {
    pub warnings: Vec<Fault>,
    /// One line with the format, rows, span, step and total.
    pub understood: String,
}

impl Remarks {
    pub fn warn(&mut self, line: u64, cause: impl Into<String>) {
        self.warnings.push(Fault::at(line, cause));
    }
}

/// Counts rows with the same flaw, so that one warning speaks for all.
#[derive(Default)]
pub struct Tally {
    pub count: usize,
    pub first_line: u64,
}

impl Tally {
    pub fn add(&mut self, line: u64) {
        self.first_line = if self.count == 0 { line } else { self.first_line };
        self.count += 1;
    }

    pub fn report(&self, remarks: &mut Remarks, flaw: &str) {
        match self.count {
            0 => {}
            1 => remarks.warn(self.first_line, flaw),
            count => remarks.warn(self.first_line, format!("{flaw} ({count} times, first here)")),
        }
    }
}

/// Reads a file with `parse`, and names the file in any fault.
pub fn read<T>(file: &Path, parse: impl Fn(&str) -> Result<T, Fault>) -> Result<T, String> {
    read_with_remarks(file, |text, _| parse(text)).map(|(value, _)| value)
}

pub fn read_with_remarks<T>(
    file: &Path,
    parse: impl Fn(&str, &mut Remarks) -> Result<T, Fault>,
) -> Result<(T, Remarks), String> {
    text::load(file).and_then(|text| interpret(&text, parse)).map_err(|fault| fault.in_file(file))
}

/// Reads a block's file, and hands the remarks to its context.
pub fn read_for<T>(
    context: &mut Context,
    name: &str,
    parse: impl Fn(&str, &mut Remarks) -> Result<T, Fault>,
) -> Result<T, String> {
    let file = context.locate(name);
    let (value, Remarks { warnings, understood }) = read_with_remarks(&file, parse)?;
    context.warnings.extend(warnings.iter().map(|warning| warning.in_file(&file)));
    context.notes = vec![Fault::whole(understood).in_file(&file)];
    Ok(value)
}

/// Gives `parse` a text as it is, JSON as a table, and a workbook sheet by sheet.
pub fn interpret<T>(
    text: &text::Decoded,
    parse: impl Fn(&str, &mut Remarks) -> Result<T, Fault>,
) -> Result<(T, Remarks), Fault> {
    let attempt = |part: &str| {
        let mut remarks = Remarks { warnings: Vec::from_iter(text.doubt.clone()), ..Remarks::default() };
        parse(part, &mut remarks).map(|value| (value, remarks))
    };
    match text.text.strip_prefix(text::SHEET_MARK) {
        Some(sheets) => first_fitting_sheet(sheets, attempt),
        None if json::is_json(&text.text) => json::read(&text.text, attempt),
        None => attempt(&text.text),
    }
}

fn first_fitting_sheet<T>(
    sheets: &str,
    attempt: impl Fn(&str) -> Result<(T, Remarks), Fault>,
) -> Result<(T, Remarks), Fault> {
    let (mut found, mut faults) = (None::<(T, Remarks)>, Vec::new());
    for (name, rows) in sheets.split(text::SHEET_MARK).filter_map(|sheet| sheet.split_once('\n')) {
        let sheet = format!("sheet {}", quoted(name));
        match (attempt(rows), &mut found) {
            (Ok(_), Some((_, remarks))) => remarks
                .warnings
                .push(Fault::whole(format!("{sheet} would fit too, and only the first that does is read"))),
            (Ok((value, remarks)), None) => {
                found = Some((value, Remarks { understood: format!("{sheet}, {}", remarks.understood), ..remarks }))
            }
            (Err(fault), _) => faults.push(Fault { cause: format!("{sheet}: {}", fault.cause), ..fault }),
        }
    }
    // A fault with a line comes from a sheet that has the table.
    let likeliest = faults.into_iter().min_by_key(|fault| fault.line.is_none());
    match (found, likeliest) {
        (Some((value, mut remarks)), fault) => {
            remarks.warnings.extend(fault.filter(|fault| fault.line.is_some()));
            Ok((value, remarks))
        }
        (None, fault) => Err(fault.unwrap_or_else(|| Fault::whole("has no sheet with anything on it"))),
    }
}

/// Quotes a user's text in a message, cut short if it is long.
pub fn quoted(text: &str) -> String {
    let short: String = text.chars().take(60).collect();
    format!("{short:?}{}", if short.len() < text.len() { "..." } else { "" })
}

/// Four digits, for a message.
pub fn rounded(number: f64) -> f64 {
    format!("{number:.3e}").parse().unwrap_or(number) + 0.0
}
