//! Delimited text as people and spreadsheets save it.

use csv::{ReaderBuilder, StringRecord};

use super::{Fault, quoted};

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// A header is looked for this far down.
const MAX_PREAMBLE: usize = 200;
const MISSING_WORDS: [&str; 8] = ["", "-", "?", "na", "n/a", "#n/a", "nan", "null"];

/// A column's name without case, spaces or punctuation, and the unit in its brackets.
#[derive(Clone, Debug, PartialEq)]
pub struct Heading {
    pub key: String,
    pub unit: String,
}

impl Heading {
    pub fn new(field: &str) -> Self {
        let (name, unit) = field.split_once(['(', '[']).unwrap_or((field, ""));
        let unit = unit.trim().strip_suffix([')', ']']).unwrap_or(unit);
        let key = name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect();
        Self { key, unit: unit.trim().to_owned() }
    }
}

/// The first column that has one of the keys, trying them in order.
pub fn find(headings: &[Heading], keys: &[&str]) -> Option<usize> {
    keys.iter().find_map(|key| headings.iter().position(|heading| heading.key == *key))
}

pub struct Table<'a> {
    /// The lines above the header.
    pub preamble: &'a str,
    pub headings: Vec<Heading>,
    pub header_line: u64,
    body: &'a str,
    delimiter: u8,
    decimal_comma: bool,
}

/// One row that is not blank.
pub struct Record<'a> {
    pub line: u64,
    pub fields: &'a StringRecord,
    decimal_comma: bool,
}

/// The fields of one line.
pub fn split(line: &str, delimiter: u8) -> Vec<String> {
    // Setting a CSV reader up costs more than reading a line, and only quotes need one.
    if !line.contains('"') {
        return line.split(char::from(delimiter)).map(|field| tidy(field).to_owned()).collect();
    }
    let first = reader(line, delimiter).into_records().next().and_then(Result::ok);
    first.map_or(Vec::new(), |record| record.iter().map(|field| tidy(field).to_owned()).collect())
}

fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes())
}

/// A space before a quote keeps the CSV reader from removing it.
fn tidy(field: &str) -> &str {
    match field.as_bytes() {
        [b'0'..=b'9'] | [b'-' | b'0'..=b'9', .., b'0'..=b'9'] => field,
        _ => field.trim().trim_matches('"').trim(),
    }
}

impl<'a> Table<'a> {
    /// Starts below the first line that `is_header` accepts with some delimiter.
    pub fn below(text: &'a str, is_header: impl Fn(&[Heading]) -> bool) -> Option<Self> {
        let mut offset = 0;
        for (line, header_line) in text.split_inclusive('\n').take(MAX_PREAMBLE).zip(1..) {
            for delimiter in DELIMITERS {
                let headings: Vec<_> = split(line, delimiter).iter().map(|field| Heading::new(field)).collect();
                if is_header(&headings) {
                    let (preamble, body) = (&text[..offset], &text[offset + line.len()..]);
                    let mut table = Self { preamble, headings, header_line, body, delimiter, decimal_comma: false };
                    table.decimal_comma = table.uses_decimal_commas();
                    return Some(table);
                }
            }
            offset += line.len();
        }
        None
    }

    pub fn delimiter(&self) -> u8 {
        self.delimiter
    }

    /// True if some number has a comma that cannot be a thousands separator, or none has a decimal point.
    fn uses_decimal_commas(&self) -> bool {
        // Only a quoted field can hold the delimiter.
        if !self.body.contains(if self.delimiter == b',' { '"' } else { ',' }) {
            return false;
        }
        let (mut comma, mut point) = (false, false);
        for record in reader(self.body, self.delimiter).into_records().take(10_000).flatten() {
            for field in
                record.iter().map(tidy).filter(|field| field.bytes().all(|byte| b"0123456789+-.,".contains(&byte)))
            {
                match field.rfind([',', '.']).map(|at| (field.as_bytes()[at], field.len() - at - 1)) {
                    Some((b',', decimals)) if decimals != 3 => return true,
                    Some((b',', _)) => comma = true,
                    Some(_) if field.matches('.').count() == 1 => point = true,
                    _ => {}
                }
            }
        }
        comma && !point && self.delimiter != b','
    }

    /// Refuses a column that stands twice, since either could be meant.
    pub fn column(&self, keys: &[&str]) -> Result<Option<usize>, Fault> {
        let Some(column) = find(&self.headings, keys) else { return Ok(None) };
        match self.headings[column + 1..].contains(&self.headings[column]) {
            true => Err(Fault::at(
                self.header_line,
                format!("there are two columns {}", quoted(&self.headings[column].key)),
            )),
            false => Ok(Some(column)),
        }
    }

    /// Visits each row, passing over blank ones and comments.
    pub fn for_each(&self, mut visit: impl FnMut(Record) -> Result<(), Fault>) -> Result<(), Fault> {
        let (mut reader, mut fields) = (reader(self.body, self.delimiter), StringRecord::new());
        loop {
            let start = reader.position().clone();
            let blank_lines =
                self.body.as_bytes()[start.byte() as usize..].iter().take_while(|byte| **byte == b'\n').count();
            let line = self.header_line + start.line() + blank_lines as u64;
            if !reader.read_record(&mut fields).map_err(|error| Fault::at(line, error.to_string()))? {
                return Ok(());
            }
            // A quoted remark may have several lines, but none of them looks like a row.
            let is_row = |text: &str| {
                text.starts_with(|first: char| first.is_ascii_digit()) && text.contains(char::from(self.delimiter))
            };
            if fields.as_slice().split('\n').skip(1).any(is_row) {
                return Err(Fault::at(line, "a quote that opens here swallows the rows below; close it or remove it"));
            }
            if fields.as_slice().trim().is_empty() || fields[0].trim_start().starts_with('#') {
                continue;
            }
            visit(Record { line, fields: &fields, decimal_comma: self.decimal_comma })?;
        }
    }

    /// Like `for_each`, for a table whose rows have one field for each heading.
    pub fn for_each_row(&self, mut visit: impl FnMut(Record) -> Result<(), Fault>) -> Result<(), Fault> {
        self.for_each(|record| {
            match record.fields.iter().skip(self.headings.len()).all(|field| field.trim().is_empty()) {
                true => visit(record),
                false => {
                    Err(record.fault("the row has more fields than the header; is a decimal comma also the delimiter?"))
                }
            }
        })
    }
}

impl Record<'_> {
    pub fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault::at(self.line, cause)
    }

    pub fn text(&self, column: usize) -> Result<&str, Fault> {
        let short = || {
            self.fault(format!("the row ends after {} fields, and field {} is needed", self.fields.len(), column + 1))
        };
        self.fields.get(column).map(tidy).ok_or_else(short)
    }

    /// `None` for an empty field or a word for a missing value.
    pub fn optional_number(&self, column: usize) -> Result<Option<f64>, Fault> {
        let field = self.text(column)?;
        match parse_number(field, self.decimal_comma) {
            None if !MISSING_WORDS.iter().any(|word| field.eq_ignore_ascii_case(word)) => {
                Err(self.fault(format!("field {} is {}, which is not a number", column + 1, quoted(field))))
            }
            number => Ok(number),
        }
    }

    pub fn number(&self, column: usize) -> Result<f64, Fault> {
        self.optional_number(column)?.ok_or_else(|| self.fault(format!("field {} has no value", column + 1)))
    }
}

/// A finite number, with its thousands set apart or not.
pub fn parse_number(field: &str, decimal_comma: bool) -> Option<f64> {
    let finite = |text: &str| text.parse::<f64>().ok().filter(|number| number.is_finite());
    if let Some(plain) = finite(field).filter(|_| !decimal_comma || !field.contains('.')) {
        return Some(plain);
    }
    let (decimal, thousands) = if decimal_comma { (',', '.') } else { ('.', ',') };
    let field = field.replace('\u{2212}', "-");
    let (whole, fraction) = field.split_once(decimal).unwrap_or((&field, ""));
    let groups: Vec<_> = whole.split([thousands, ' ', '\'', '\u{a0}', '\u{202f}']).collect();
    let lead = groups[0].trim_start_matches(['-', '+']);
    if groups.len() == 1
        || ((1..=3).contains(&lead.len()) && lead != "0" && groups[1..].iter().all(|group| group.len() == 3))
    {
        finite(&format!("{}.{fraction}", groups.concat())).or_else(|| finite(&field))
    } else {
        finite(&field)
    }
}
