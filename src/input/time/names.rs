//! What the columns that tell the time are called.

use super::written::parse_zone;
use crate::input::heading::{Heading, find, find_with_unit};
use crate::physics::{DAY, HOUR};

pub const DATES: [&str; 8] =
    ["datetime", "timestamp", "timestamps", "date", "datum", "zeitstempel", "messdatum", "epoch"];
#[rustfmt::skip]
pub const TIMES: [&str; 27] = [
    "time", "timeutc", "timestamputc", "timestampsutc", "localtime", "timeofday", "elapsed", "elapsedtime",
    "unixtime", "start", "starttime", "begin", "periodstart", "lastchanged", "lastupdated", "observationtime", "zeit",
    "uhrzeit", "beginn", "hhmm", "utc", "lst", "est", "cst", "mst", "pst", "xvalue",
];
pub const END_KEYS: [&str; 8] = ["end", "endtime", "stop", "stoptime", "periodend", "finish", "until", "ende"];
pub const LENGTH_KEYS: [&str; 5] = ["duration", "drawduration", "runtime", "length", "dauer"];
pub const ZONES: [&str; 5] = ["utcoffset", "timezone", "tz", "gmtoffset", "offsetutc"];
/// From the finest. The short names count only beside another of these columns.
pub const COUNTS: [(&[&str], &[&str], f64); 4] = [
    (&["second", "seconds", "sekunde"], &["sec", "ss"], 1.0),
    (&["minute", "minutes", "minuteofday", "minuteofyear"], &["min", "mi"], 60.0),
    (&["hour", "hours", "hourofday", "hourofyear", "hoy", "hy", "stunde"], &["hr", "hh"], HOUR),
    (&["day", "days", "weekday", "dayofweek", "tag"], &["dy", "dd"], DAY),
];
pub const MONTHS: [&str; 3] = ["month", "monat", "mo"];
pub const DAYS_OF_YEAR: [&str; 4] = ["doy", "dayofyear", "julianday", "yday"];

pub fn is_named(headings: &[Heading]) -> bool {
    find_with_unit(headings, &[&DATES[..], &TIMES].concat(), "s").is_some()
        || [&MONTHS[..], &DAYS_OF_YEAR, &["periodend"]]
            .into_iter()
            .chain(COUNTS.map(|count| count.0))
            .any(|keys| find(headings, keys).is_some())
}

/// As in `time(UTC)` and `Date Time, GMT+01:00`.
pub fn zone_in(heading: &Heading) -> Option<f64> {
    let name = format!("{} {}", heading.name, heading.unit).to_ascii_lowercase();
    let onward = &name[name.find("utc").or(name.find("gmt"))?..];
    let after = onward[3..].trim_start_matches(|letter: char| letter.is_ascii_digit() || "+-:. ".contains(letter));
    parse_zone(&onward[..onward.len() - after.len()])
}
