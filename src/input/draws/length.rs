//! How long each draw of a list lasts.

use crate::input::heading::find_with_unit;
use crate::input::table::{Record, Table};
use crate::input::time::{END_KEYS, LENGTH_KEYS, Layout, parse_clock, parse_written};
use crate::input::{Fault, quantity, quoted};
use crate::physics::DAY;

/// The column that says so.
#[derive(Clone, Copy)]
pub enum Length {
    Duration(usize),
    End(usize),
}

impl Length {
    pub fn of(table: &Table) -> Option<Self> {
        let by_word = || table.headings.iter().position(|heading| heading.has_word(&["duration", "dauer"]));
        let duration = find_with_unit(&table.headings, &LENGTH_KEYS, "s").or_else(by_word);
        duration.map(Self::Duration).or(find_with_unit(&table.headings, &END_KEYS, "s").map(Self::End))
    }

    pub fn column(self) -> usize {
        let (Self::Duration(column) | Self::End(column)) = self;
        column
    }

    /// Makes the reader of a row's length, which gets the row's start as its time of day or since the start.
    pub fn reader<'t>(
        self,
        table: &'t Table,
        layout: &Layout,
    ) -> impl Fn(&Record, f64) -> Result<f64, Fault> + use<'t> {
        let heading = &table.headings[self.column()];
        let own_unit = heading
            .unit_for("s", &[&LENGTH_KEYS[..], &END_KEYS].concat())
            .and_then(|unit| quantity::convert(1.0, unit, "s", false).ok());
        let notation = format!("{} {}", heading.name, heading.unit).to_lowercase();
        let is_minutes = (notation.contains("mm:ss") && !notation.contains("h:m")) || own_unit == Some(60.0);
        let is_clear = is_minutes || notation.contains("h:m");
        let (start_unit, is_dated) = (layout.unit().filter(|_| layout.parts.len() <= 1), layout.dates.is_some());
        move |record, start| {
            let text = record.text(self.column())?;
            let unclear = || {
                record.fault(format!(
                    "the column {} needs a unit in brackets, such as [min] or [mm:ss]",
                    quoted(&heading.name)
                ))
            };
            let clock = || parse_clock(text, is_minutes).or_else(|| parse_written(text)?.1).map(|clock| clock.seconds);
            let number = |unit: Option<f64>| {
                Ok::<_, Fault>(record.number(self.column())?.clamp(-1e12, 1e12) * unit.ok_or_else(unclear)?)
            };
            let length = match (self, text.contains(':').then(clock).flatten()) {
                (Self::Duration(_), Some(_)) if !is_clear && text.matches(':').count() == 1 => return Err(unclear()),
                (Self::Duration(_), Some(seconds)) => seconds,
                (Self::Duration(_), None) => number(own_unit)?,
                // A draw may run through midnight, but not for half a day.
                (Self::End(_), Some(end)) => (end - start + 0.5 * DAY).rem_euclid(DAY) - 0.5 * DAY,
                (Self::End(_), None) if is_dated => {
                    (number(own_unit.or(start_unit))? - start + 0.5 * DAY).rem_euclid(DAY) - 0.5 * DAY
                }
                (Self::End(_), None) => number(own_unit.or(start_unit))? - start,
            };
            if (0.0..1e9).contains(&length) {
                Ok(length)
            } else {
                Err(record.fault("the draw ends before it begins, or lasts far too long"))
            }
        }
    }
}
