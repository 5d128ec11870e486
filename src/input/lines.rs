//! The lines at the top of a text, and their fields.

use csv::ReaderBuilder;

/// A header is likelier to hold a later one in a name than an earlier one. The space stands for any run of blanks.
pub const DELIMITERS: [u8; 5] = [b'\t', b';', b'|', b',', b' '];
/// A header is looked for this far down.
const MAX_PREAMBLE: usize = 200;
const MAX_LINE_LENGTH: usize = 1 << 20;

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: u64,
    pub text: &'a str,
    pub above: &'a str,
    /// This line and all below it.
    pub onward: &'a str,
}

/// The lines that may lie above a table's values.
pub fn top_lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let lines = text.split_inclusive('\n').zip(1..).scan(0, move |offset, (line, number)| {
        let (above, onward) = text.split_at(std::mem::replace(offset, *offset + line.len()));
        Some(Line { number, text: line, above, onward })
    });
    lines
        .filter(|line| !line.text.trim().is_empty())
        .take(MAX_PREAMBLE)
        .take_while(|line| line.text.len() < MAX_LINE_LENGTH)
}

/// The fields of one line.
pub fn split(line: &str, delimiter: u8) -> Vec<String> {
    if delimiter == b' ' {
        let mut fields: Vec<String> = Vec::new();
        for word in words(line.trim_start().trim_start_matches('#')) {
            match fields.last_mut().filter(|_| word.starts_with(['[', '('])) {
                Some(name) => *name += &format!(" {word}"),
                None => fields.push(tidy(word).to_owned()),
            }
        }
        return fields;
    }
    // Setting a CSV reader up costs more than reading a line, and only quotes need one.
    if !line.contains('"') {
        return line.split(char::from(delimiter)).map(|field| tidy(field).to_owned()).collect();
    }
    let first = reader(line, delimiter).into_records().next().and_then(Result::ok);
    first.map_or(Vec::new(), |record| record.iter().map(|field| tidy(field).to_owned()).collect())
}

pub fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split_whitespace().take_while(|word| !word.starts_with('#')).map(|word| word.trim_end_matches([',', ';']))
}

pub fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes())
}

/// A space before a quote keeps the CSV reader from removing it.
pub fn tidy(field: &str) -> &str {
    match field.as_bytes() {
        [b'0'..=b'9'] | [b'-' | b'0'..=b'9', .., b'0'..=b'9'] => field,
        _ => field.trim().trim_matches('"').trim(),
    }
}

pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    // A spreadsheet's error is a missing value.
    line.starts_with('#') && !["#N/A", "#DIV/0", "#VALUE"].iter().any(|error| line.starts_with(error))
}
