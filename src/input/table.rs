//! Delimited text as people, loggers and spreadsheets save it.

use csv::StringRecord;

use super::heading::as_unit;
pub use super::heading::{Heading, find};
use super::lines::{DELIMITERS, Line, is_comment, reader, split, tidy, top_lines, words};
use super::number::{Evidence, Mark, is_missing_word, is_value, parse_number};
use super::{Fault, quoted};

/// Rows of units and the like between the header and the values.
const MAX_SUBHEADERS: usize = 6;
const SETTLED_BY: &str = "set format = \"decimal comma\" or \"decimal point\"";

pub struct Table<'a> {
    /// The lines above the header.
    pub preamble: &'a str,
    pub headings: Vec<Heading>,
    pub header_line: u64,
    /// The fields of the first row of values, if there is one.
    pub first: Vec<String>,
    body: Line<'a>,
    delimiter: u8,
    marks: Vec<Mark>,
}

/// One row that is not blank.
pub struct Record<'a> {
    pub line: u64,
    pub fields: &'a StringRecord,
    marks: &'a [Mark],
}

impl<'a> Table<'a> {
    /// Starts below the first line that `is_header` accepts with some delimiter, or below a later one that is still
    /// above the values. A row of units gives them to the headings.
    pub fn below(text: &'a str, is_header: impl Fn(&[Heading]) -> bool) -> Option<Self> {
        let mut found: Option<Self> = None;
        for line in top_lines(text) {
            if found.as_ref().is_some_and(|table| !table.first.is_empty() && line.number >= table.body.number) {
                break;
            }
            let candidates = DELIMITERS.iter().filter_map(|&delimiter| Self::headed(line, delimiter, &is_header));
            let best = candidates.min_by_key(|table| table.first.is_empty());
            let is_units = |table: &Self| {
                2 * table.headings.iter().filter(|heading| as_unit(&heading.name).is_some()).count()
                    > table.headings.len()
            };
            found = best.filter(|table| found.is_none() || !(table.first.is_empty() || is_units(table))).or(found);
        }
        found.map(Self::surveyed)
    }

    fn headed(header: Line<'a>, delimiter: u8, is_header: impl Fn(&[Heading]) -> bool) -> Option<Self> {
        let names = split(header.text, delimiter);
        // A single column may have decimal commas.
        if names.len() < 2 && (delimiter != b';' || header.text.trim().contains(['\t', '|', ','])) {
            return None;
        }
        let mut headings: Vec<_> = names.iter().map(|name| Heading::new(name)).collect();
        if headings.iter().all(|heading| heading.key.is_empty()) || !is_header(&headings) {
            return None;
        }
        let next = Line { number: header.number + 1, onward: &header.onward[header.text.len()..], ..header };
        let (mut body, mut first, mut units) = (next, Vec::new(), (0, Vec::new()));
        for line in top_lines(next.onward).filter(|line| !is_comment(line.text)).take(MAX_SUBHEADERS + 1) {
            let fields = split(line.text, delimiter);
            // A unit may be 1.
            if fields.iter().enumerate().any(|(column, field)| is_value(field) && (column == 0 || field != "1")) {
                (body, first) = (Line { number: header.number + line.number, ..line }, fields);
                break;
            }
            let bare: Vec<_> = fields.iter().map(|field| unbracketed(field).to_owned()).collect();
            let known = bare.iter().filter(|field| as_unit(field).is_some()).count();
            units = if known > units.0 { (known, bare) } else { units };
        }
        let fits = if delimiter == b' ' { first.len() == names.len() } else { (first.len() > 1) == (names.len() > 1) };
        if !fits && !first.is_empty() {
            return None;
        }
        for (heading, unit) in headings.iter_mut().zip(units.1).filter(|(heading, _)| as_unit(&heading.unit).is_none())
        {
            heading.unit = as_unit(&unit).unwrap_or(if unit == "-" { String::new() } else { unit });
        }
        let (preamble, header_line) = (header.above, header.number);
        Some(Self { preamble, headings, header_line, first, body, delimiter, marks: Vec::new() })
    }

    /// Starts with a line of values, under headings that come from elsewhere.
    pub fn from_line(line: Line<'a>, delimiter: u8, headings: Vec<Heading>) -> Self {
        let (preamble, header_line, first) = (line.above, line.number, split(line.text, delimiter));
        Self { preamble, headings, header_line, first, body: line, delimiter, marks: Vec::new() }.surveyed()
    }

    pub fn is_unheaded(&self) -> bool {
        self.header_line == self.body.number
    }

    pub fn delimiter(&self) -> u8 {
        self.delimiter
    }

    /// Finds each column's decimal mark.
    fn surveyed(mut self) -> Self {
        // Only a quoted field can hold the delimiter.
        if self.delimiter == b';' || self.body.onward.contains(if self.delimiter == b',' { '"' } else { ',' }) {
            let mut columns: Vec<Evidence> = Vec::new();
            // Reading the rows finds any fault again.
            let _ = self.for_each(|record| {
                columns.resize(columns.len().max(record.fields.len()), Evidence::default());
                columns.iter_mut().zip(record.fields).for_each(|(column, field)| column.add(tidy(field)));
                Ok(())
            });
            self.marks = Evidence::marks(&columns, self.delimiter);
        }
        self
    }

    pub fn set_decimal_comma(&mut self, is_comma: Option<bool>) {
        let Some(is_comma) = is_comma else { return };
        let width = self.marks.len().max(self.headings.len());
        self.marks = vec![if is_comma { Mark::Comma } else { Mark::Point }; width];
    }

    /// A warning, if a column's decimal mark is only a guess.
    pub fn doubt(&self, column: usize) -> Option<Fault> {
        let Mark::Guess { comma } = *self.marks.get(column)? else { return None };
        let (name, mark) = (quoted(&self.headings.get(column)?.name), if comma { "comma" } else { "point" });
        Some(Fault::at(
            self.header_line,
            format!("{name} is read with a decimal {mark}; if that is wrong, {SETTLED_BY}"),
        ))
    }

    /// Refuses a column that stands twice, since either could be meant.
    pub fn alone(&self, column: usize) -> Result<usize, Fault> {
        let Heading { key, brackets, .. } = &self.headings[column];
        match self.headings.iter().filter(|other| other.key == *key && other.brackets == *brackets).count() {
            1 => Ok(column),
            _ => Err(Fault::at(self.header_line, format!("there are two columns {}", quoted(key)))),
        }
    }

    /// Visits each row, passing over blank ones and comments.
    pub fn for_each(&self, mut visit: impl FnMut(Record) -> Result<(), Fault>) -> Result<(), Fault> {
        let mut offer =
            |line, fields: &StringRecord| match fields.as_slice().trim().is_empty() || is_comment(&fields[0]) {
                true => Ok(()),
                false => visit(Record { line, fields, marks: &self.marks }),
            };
        let (body, mut fields) = (self.body.onward, StringRecord::new());
        if self.delimiter == b' ' {
            return body.lines().zip(self.body.number..).try_for_each(|(text, line)| {
                fields.clear();
                fields.extend(words(text));
                offer(line, &fields)
            });
        }
        let mut reader = reader(body, self.delimiter);
        loop {
            let start = reader.position().clone();
            let blank_lines =
                body.as_bytes()[start.byte() as usize..].iter().take_while(|byte| **byte == b'\n').count();
            let line = self.body.number - 1 + start.line() + blank_lines as u64;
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
            offer(line, &fields)?;
        }
    }

    pub fn check_width(&self, record: &Record) -> Result<(), Fault> {
        match record.fields.iter().skip(self.headings.len()).all(|field| field.trim().is_empty()) {
            true => Ok(()),
            false => {
                Err(record.fault("the row has more fields than the header; is a decimal comma also the delimiter?"))
            }
        }
    }
}

fn unbracketed(field: &str) -> &str {
    field.strip_prefix(['[', '(']).and_then(|inner| inner.strip_suffix([']', ')'])).unwrap_or(field)
}

impl Record<'_> {
    pub fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault::at(self.line, cause)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.fields.iter().map(tidy)
    }

    pub fn text(&self, column: usize) -> Result<&str, Fault> {
        let short = || {
            self.fault(format!("the row ends after {} fields, and field {} is needed", self.fields.len(), column + 1))
        };
        self.fields.get(column).map(tidy).ok_or_else(short)
    }

    /// `None` for an empty field or a word for a missing value.
    pub fn optional_number(&self, column: usize) -> Result<Option<f64>, Fault> {
        let (field, mark) = (self.text(column)?, self.marks.get(column).copied().unwrap_or_default());
        let refusal =
            |cause: &str| Err(self.fault(format!("field {} is {}, which {cause}", column + 1, quoted(field))));
        match parse_number(field, matches!(mark, Mark::Comma | Mark::Guess { comma: true })) {
            Some(_) if mark == Mark::Unclear && field.contains([',', '.']) => {
                refusal(&format!("is ambiguous: its mark could set decimals or thousands apart; {SETTLED_BY}"))
            }
            None if !is_missing_word(field) => refusal("is not a number"),
            number => Ok(number),
        }
    }

    pub fn number(&self, column: usize) -> Result<f64, Fault> {
        self.optional_number(column)?.ok_or_else(|| self.fault(format!("field {} has no value", column + 1)))
    }
}
