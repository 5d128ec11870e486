//! Deciding how a column tells the time: by its heading, and then by its numbers.

use super::layout::{Dates, Part};
use super::names::{TIMES, zone_in};
use super::search::{Extent, Search};
use super::written::parse_clock;
use crate::input::heading::find;
use crate::input::{Fault, quantity, quoted};
use crate::physics::{DAY, HOUR};

impl Search<'_> {
    /// What the user or the heading says of a column's notation.
    fn notation(&self, column: usize) -> String {
        let heading = &self.table.headings[column];
        let in_heading = heading.unit_for("s", &[&TIMES[..], &["t"]].concat()).unwrap_or(&heading.unit);
        if self.format.notation.is_empty() { in_heading.to_lowercase() } else { self.format.notation.clone() }
    }

    pub fn unit(&self, column: usize) -> Option<f64> {
        quantity::convert(1.0, &self.notation(column), "s", false).ok()
    }

    /// How to read a column, if its notation or its colons say so.
    fn stated_part(&self, column: usize) -> Option<Part> {
        let notation = self.notation(column);
        let name = format!("{} {notation}", self.table.headings[column].name.to_lowercase());
        match self.unit(column) {
            unit if self.has_clock(column) => {
                let says_minutes =
                    ["mm:ss", "min:s", "m:s"].iter().any(|word| name.contains(word)) && !name.contains("h:m");
                Some(Part::Colons { is_minutes: says_minutes || notation == "mm:ss" || unit == Some(60.0) })
            }
            _ if name.contains("hhmm") => Some(Part::Digits { has_seconds: name.contains("hhmmss") }),
            unit => unit.map(|unit| Part::Count { unit, from: 0.0 }),
        }
    }

    pub fn time_of_day(&mut self, time: Option<usize>, counts: &[(usize, f64)]) -> Result<(), Fault> {
        let Some(column) = time else {
            self.layout.parts = self.chain(&Vec::from_iter(counts.iter().copied().filter(|count| count.1 < DAY)));
            return Ok(());
        };
        let name = quoted(&self.table.headings[column].name);
        let part = match self.stated_part(column) {
            Some(part) => part,
            None => {
                match self.extent(column) {
                    Extent { padded: padded @ (4 | 6), .. } => Part::Digits { has_seconds: padded == 6 },
                    Extent { most: ..=1.0, has_fractions: true, .. } => Part::Count { unit: DAY, from: 0.0 },
                    Extent { most: ..=24.0, .. } => Part::Count { unit: HOUR, from: 0.0 },
                    Extent { most: most @ ..=2400.0, is_sexagesimal: true, has_fractions: false, .. } => {
                        if most < 2300.0 {
                            self.remarks.warn(self.table.header_line, format!("{name} is read as hhmm; if it counts minutes or seconds, set format = \"min\" or \"s\""));
                        }
                        Part::Digits { has_seconds: false }
                    }
                    _ => {
                        let cause = format!(
                            "it is unclear how {name} tells the time of day; set format = \"s\", \"min\" or \"hhmmss\""
                        );
                        return Err(Fault::at(self.table.header_line, cause));
                    }
                }
            }
        };
        self.layout.parts.push((column, part));
        Ok(())
    }

    /// Each count adds to the finer ones, unless those run on through it.
    pub fn chain(&self, counts: &[(usize, f64)]) -> Vec<(usize, Part)> {
        let (mut parts, mut reach) = (Vec::new(), 0.0);
        for &(column, unit) in counts {
            let extent = (counts.len() > 1).then(|| self.extent(column));
            if !parts.is_empty() && (reach > unit || extent.as_ref().is_some_and(|extent| extent.has_fractions)) {
                break;
            }
            let from = extent.as_ref().map_or(0.0, |extent| if unit == DAY && extent.least >= 1.0 { 1.0 } else { 0.0 });
            parts.push((
                column,
                if unit < DAY || self.first_number(column).is_some() {
                    Part::Count { unit, from }
                } else {
                    Part::Weekday
                },
            ));
            reach = extent.map_or(0.0, |extent| extent.most * unit);
        }
        parts
    }

    /// A column with no date beside it: it counts from the start or from an epoch, or through each `day`.
    pub fn alone(&mut self, column: usize, is_called_date: bool, day: Option<usize>) -> Result<(), Fault> {
        let (notation, stated, heading) =
            (self.notation(column), self.stated_part(column), &self.table.headings[column]);
        let Some(first) = self.first_number(column).or(stated.map(|_| 0.0)) else {
            self.layout.dates = Some(Dates::Written(column));
            return Ok(());
        };
        // Unix time passed 8e8 in 1995. No table begins so long after its own start.
        let scale = [1e-9, 1e-6, 1e-3, 1.0].into_iter().find(|scale| first * scale >= 8e8);
        if (scale.is_some() && self.unit(column).is_none_or(|unit| unit <= 1.0)) || notation.starts_with("unix") {
            self.layout.dates = Some(Dates::Unix(column, scale.unwrap_or(1.0)));
            return Ok(());
        }
        let is_trnsys = (heading.key == "time" || self.table.is_unheaded())
            && self.first(column).starts_with('+')
            && self.first(column).contains('E');
        let could_be_serial = stated.is_none() && !is_trnsys && (32_874.0..62_000.0).contains(&first);
        let extent = (could_be_serial || day.is_some() || self.first(column).len() == 4).then(|| self.extent(column));
        let near = extent.as_ref().filter(|extent| could_be_serial && extent.most - extent.least < 4000.0);
        if notation == "spreadsheet" || near.is_some_and(|extent| is_called_date || extent.has_fractions) {
            self.layout.dates = Some(Dates::Serial(column));
            return Ok(());
        }
        if near.is_some_and(|extent| extent.most - extent.least < 400.0 && first % 60.0 != 0.0) {
            let cause =
                "the times are read as seconds; if they are a spreadsheet's dates, set format = \"spreadsheet\"";
            self.remarks.warn(self.table.header_line, cause);
        }
        if stated.is_none() && !notation.is_empty() && zone_in(heading).is_none() && !heading.brackets.is_empty() {
            quantity::convert(1.0, &notation, "s", false).map_err(|cause| Fault::at(self.table.header_line, cause))?;
        }
        let count = |unit| Part::Count { unit, from: 0.0 };
        let part = stated.unwrap_or_else(|| match extent {
            _ if is_trnsys => count(HOUR),
            Some(Extent { padded: 4, is_sexagesimal: true, most: ..=2400.0, .. }) => {
                Part::Digits { has_seconds: false }
            }
            Some(Extent { most: ..=24.0, .. }) if day.is_some() => count(HOUR),
            _ => count(1.0),
        });
        self.layout.is_bare = stated.is_none() && part == count(1.0);
        self.layout.parts.push((column, part));
        if is_trnsys {
            // Its printegrator sums over the period before each time.
            (self.layout.maker, self.layout.marks_ends) =
                (Some("TRNSYS"), find(&self.table.headings, &["period", "month"]) == Some(0));
        }
        let runs_on = match (part, &extent) {
            (Part::Count { unit, .. }, Some(extent)) => extent.most * unit > DAY,
            _ => {
                day.is_some()
                    && self.any_row(column, |text| parse_clock(text, false).is_some_and(|clock| clock.seconds > DAY))
            }
        };
        if let Some(day) = day.filter(|_| !runs_on) {
            let days = self.extent(day);
            let from = if days.least >= 1.0 { 1.0 } else { 0.0 };
            let part = if self.first_number(day).is_some() { Part::Count { unit: DAY, from } } else { Part::Weekday };
            self.layout.parts.extend((!days.has_fractions).then_some((day, part)));
        }
        Ok(())
    }
}
