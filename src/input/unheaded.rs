//! Tables with no header: Modelica's text format, and bare columns of numbers.

use super::heading::Heading;
use super::lines::{DELIMITERS, Line, is_comment, split, top_lines};
use super::number::{is_missing_word, is_value};
use super::table::Table;
use super::time::is_named;

/// It begins with `#1`, and declares each matrix as in `double tab(4,2)`.
pub fn is_modelica(text: &str) -> bool {
    text.trim_start().trim_start_matches('"').starts_with("#1")
        && top_lines(text).any(|line| declares_matrix(line.text))
}

pub fn declares_matrix(line: &str) -> bool {
    ["double ", "float "].iter().any(|kind| line.trim_start().trim_start_matches('"').starts_with(kind))
}

/// Starts at the first line of values alone. The columns have their names from the comments above, or else their numbers.
pub fn table(text: &str) -> Option<Table<'_>> {
    let (line, (delimiter, width)) =
        top_lines(text).filter(|line| !is_comment(line.text)).find_map(|line| Some((line, values_in(line)?)))?;
    let comments = || top_lines(line.above).filter_map(|line| line.text.trim().strip_prefix('#'));
    let numbered: Vec<_> = comments().filter_map(numbered).collect();
    let as_header = |(comment, delimiter): (&str, u8)| {
        let headings = Vec::from_iter(split(comment, delimiter).iter().map(|name| Heading::new(name)));
        // Any sentence has words, and may speak of time.
        (headings.len() == width && is_named(&headings[..if delimiter == b' ' { 1 } else { width }]))
            .then_some(headings)
    };
    let splits = comments().flat_map(|comment| DELIMITERS.map(|delimiter| (comment, delimiter)));
    let in_one_line = splits.filter(|_| numbered.is_empty()).filter_map(as_header).last();
    let heading = |number: usize| match numbered.iter().find(|(column, _)| *column == number) {
        Some((_, name)) => Heading::new(name),
        None => Heading::new(&number.to_string()),
    };
    Some(Table::from_line(line, delimiter, in_one_line.unwrap_or_else(|| (1..=width).map(heading).collect())))
}

/// Whether nothing but comments and a spreadsheet's line `sep=;` stands above a table's values.
pub fn is_bare(table: &Table) -> bool {
    table.is_unheaded() && top_lines(table.preamble).all(|line| is_comment(line.text) || line.text.starts_with("sep="))
}

/// The delimiter and the count of fields, if all are values.
fn values_in(line: Line) -> Option<(u8, usize)> {
    let width = |delimiter: u8| {
        let fields = split(line.text, delimiter);
        let width = fields.iter().rposition(|field| !field.is_empty())? + 1;
        (is_value(&fields[0]) && fields.iter().all(|field| is_value(field) || is_missing_word(field))).then_some(width)
    };
    let several =
        DELIMITERS.iter().find_map(|&delimiter| Some((delimiter, width(delimiter).filter(|width| *width > 1)?)));
    several.or_else(|| DELIMITERS.iter().find_map(|&delimiter| Some((delimiter, width(delimiter)?))))
}

/// From a comment such as `C2 Dry bulb temperature` or `Column 2: power [W]`.
fn numbered(comment: &str) -> Option<(usize, &str)> {
    let after_letter = comment.trim_start().strip_prefix(['C', 'c'])?;
    let rest = after_letter.strip_prefix("olumn").unwrap_or(after_letter).trim_start();
    let name = rest.trim_start_matches(|letter: char| letter.is_ascii_digit());
    Some((rest[..rest.len() - name.len()].parse().ok()?, name.trim_start_matches([' ', ':', '-', '='])))
}
