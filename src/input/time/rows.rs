//! Telling rows of values from what else stands among and below them.

use super::layout::weekday;
use crate::input::number::{is_missing_word, is_value};
use crate::input::table::{Heading, Record, Table};
use crate::input::unheaded;

/// What rows of sums and extremes below a table begin with.
const SUMMARIES: [&str; 9] = ["total", "sum", "mean", "average", "avg", "maximum", "minimum", "gesamt", "mittel"];

#[derive(PartialEq)]
pub enum Kind {
    Values,
    /// A legend, a logger's message or the header again.
    Remark,
    Summary,
    NextTable,
}

/// `is_summed_up` says that a summary has begun above.
pub fn kind_of(record: &Record, table: &Table, is_summed_up: bool) -> Kind {
    let Some((column, lead)) = record.texts().enumerate().find(|(_, text)| !text.is_empty()) else {
        return Kind::Remark;
    };
    if lead.starts_with(|first: char| first.is_ascii_digit() || "+-.\u{2212}".contains(first)) {
        return Kind::Values;
    }
    let is_as_first = table.first.get(column).is_some_and(|first| !first.is_empty() && !is_value(first));
    let lists_days =
        || table.first.get(column).is_some_and(|first| !first.contains(['.', '_']) && weekday(first).is_some());
    let names_summary = || SUMMARIES.iter().any(|word| lead.to_lowercase().starts_with(word));
    let keys = || record.texts().filter(|text| !text.is_empty()).map(|text| Heading::new(text).key);
    let own_keys =
        || table.headings.iter().filter(|heading| !heading.name.is_empty()).map(|heading| heading.key.clone());
    match () {
        () if unheaded::declares_matrix(lead) || (lead == "double" && table.is_unheaded()) => Kind::NextTable,
        () if is_summed_up || ((!is_as_first || lists_days()) && names_summary()) => Kind::Summary,
        () if record.texts().any(is_value) || (is_missing_word(lead) && table.headings.len() == 1) => Kind::Values,
        () if keys().count() > 1 && keys().next() == own_keys().next() && !keys().eq(own_keys()) => Kind::NextTable,
        () if table.headings.len() == 1
            || is_as_first && record.texts().any(|text| text.contains(':') && text.contains(char::is_numeric)) =>
        {
            Kind::Values
        }
        () => Kind::Remark,
    }
}
