//! The time that one row states.

use super::calendar::{Date, Day, NO_YEAR, Order};
use super::written::{Clock, month_named, parse_clock, parse_written, parse_zone};
use crate::input::table::Record;
use crate::input::{Fault, quoted};
use crate::physics::{DAY, HOUR};

const WEEKDAYS: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const GERMAN_WEEKDAYS: [&str; 7] = ["montag", "dienstag", "mittwoch", "donnerstag", "freitag", "samstag", "sonntag"];
/// The serial number that spreadsheets give to 1 January 1970.
const SERIAL_1970: f64 = 25_569.0;

/// The columns that hold the date.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dates {
    Written(usize),
    /// A spreadsheet's count of days.
    Serial(usize),
    /// With the seconds in one of its units.
    Unix(usize, f64),
    Apart {
        year: Option<usize>,
        month: usize,
        day: Option<usize>,
    },
    DayOfYear {
        year: Option<usize>,
        day: usize,
    },
}

/// How a column adds to the time of day, or to the time since the start.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    /// The seconds in one unit, and the number that the count begins with.
    Count {
        unit: f64,
        from: f64,
    },
    Colons {
        is_minutes: bool,
    },
    /// 0730 or 073000.
    Digits {
        has_seconds: bool,
    },
    /// Monday is day 0.
    Weekday,
}

/// Where a table keeps its times. With neither dates nor parts it has none, and its rows are counted.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub dates: Option<Dates>,
    pub parts: Vec<(usize, Part)>,
    pub order: Option<Order>,
    /// A column with each row's zone.
    pub zones: Option<usize>,
    /// The zone that a heading states, in seconds east of UTC.
    pub zone: Option<f64>,
    /// Whether a time is the end of its row's interval.
    pub marks_ends: bool,
    /// Whether the times are taken for seconds only because nothing says otherwise.
    pub is_bare: bool,
    /// The program that writes its times this way.
    pub maker: Option<&'static str>,
}

pub fn weekday(text: &str) -> Option<f64> {
    let begins =
        |whole: &str, part: &str| whole.get(..part.len()).is_some_and(|start| start.eq_ignore_ascii_case(part));
    let short = text.trim_end_matches('.');
    let is_named = |&day: &usize| {
        begins(text, WEEKDAYS[day])
            || (short.len() > 1 && [WEEKDAYS[day], GERMAN_WEEKDAYS[day]].iter().any(|name| begins(name, short)))
    };
    (0..7).find(is_named).map(|day| day as f64)
}

fn unlike(record: &Record, column: usize, example: &str) -> Fault {
    record.fault(format!("{} is not {example}", quoted(record.text(column).unwrap_or_default())))
}

impl Part {
    pub fn read(self, record: &Record, column: usize) -> Result<Clock, Fault> {
        let seconds = match self {
            Self::Count { unit, from } => (record.number(column)?.clamp(-1e15, 1e15) - from) * unit,
            Self::Colons { is_minutes } => {
                return parse_clock(record.text(column)?, is_minutes)
                    .ok_or_else(|| unlike(record, column, "a time such as 07:30"));
            }
            Self::Digits { has_seconds } => {
                let digits = record.number(column)?.clamp(-1.0, 1e9) * if has_seconds { 1.0 } else { 100.0 };
                let (minutes, seconds) = ((digits / 100.0).floor() % 100.0, digits % 100.0);
                if digits < 0.0 || minutes >= 60.0 || seconds >= 60.0 {
                    return Err(unlike(record, column, "a time such as 0730"));
                }
                (digits / 1e4).floor() * HOUR + minutes * 60.0 + seconds
            }
            Self::Weekday => {
                weekday(record.text(column)?).ok_or_else(|| unlike(record, column, "a day of the week"))? * DAY
            }
        };
        Ok(Clock { seconds, offset: None })
    }
}

impl Dates {
    fn read(self, record: &Record) -> Result<(Date, Clock), Fault> {
        let whole = |column: usize| match record.number(column)? {
            number @ 0.0..1e4 if number.fract() == 0.0 => Ok(number as u16),
            _ => Err(unlike(record, column, "a part of a date")),
        };
        let year = |column: Option<usize>| column.map_or(Ok(NO_YEAR), whole);
        let since_1970 = |column: usize, seconds: f64, offset| {
            let date = Date::of_days(seconds / DAY).ok_or_else(|| unlike(record, column, "a date after 1900"))?;
            Ok((date, Clock { seconds: seconds.rem_euclid(DAY), offset }))
        };
        match self {
            Self::Written(column) => parse_written(record.text(column)?)
                .map(|(date, clock)| (date, clock.unwrap_or_default()))
                .ok_or_else(|| unlike(record, column, "a date and time such as 2022-12-31 23:00")),
            // Their decimals seldom give a second exactly.
            Self::Serial(column) => {
                since_1970(column, ((record.number(column)?.clamp(0.0, 1e9) - SERIAL_1970) * DAY).round(), None)
            }
            Self::Unix(column, unit) => since_1970(column, record.number(column)? * unit, Some(0.0)),
            Self::Apart { year: years, month, day } => {
                let month = month_named(record.text(month)?).map_or_else(|| whole(month), Ok)?;
                Ok((Date::known(year(years)?, month, day.map_or(Ok(1), whole)?), Clock::default()))
            }
            Self::DayOfYear { year: years, day } => {
                let new_year = Date::known(years.map_or(Ok(2001), whole)?, 1, 1).read(Order::YearMonthDay);
                let days = f64::from(Day::since_1970(new_year)) + record.number(day)?.clamp(-1e6, 1e6) - 1.0;
                let (mut date, clock) = since_1970(day, (days * DAY).round(), None)?;
                date.numbers[0] = if years.is_some() { date.numbers[0] } else { NO_YEAR };
                Ok((date, clock))
            }
        }
    }
}

impl Layout {
    pub fn is_empty(&self) -> bool {
        self.dates.is_none() && self.parts.is_empty()
    }

    pub fn names_weekdays(&self) -> bool {
        self.parts.iter().any(|(_, part)| *part == Part::Weekday)
    }

    pub fn uses(&self, column: usize) -> bool {
        let dates = match self.dates {
            Some(Dates::Written(one) | Dates::Serial(one) | Dates::Unix(one, _)) => [Some(one), None, None],
            Some(Dates::Apart { year, month, day }) => [year, Some(month), day],
            Some(Dates::DayOfYear { year, day }) => [year, Some(day), None],
            None => [None; 3],
        };
        dates.contains(&Some(column)) || self.zones == Some(column) || self.parts.iter().any(|part| part.0 == column)
    }

    /// The seconds in one unit of the finest number that tells the time.
    pub fn unit(&self) -> Option<f64> {
        match (self.parts.first(), self.dates) {
            (Some((_, Part::Count { unit, .. })), _) => Some(*unit),
            (None, Some(Dates::Unix(_, unit))) => Some(unit),
            (None, Some(Dates::Serial(_))) => Some(DAY),
            _ => None,
        }
    }

    pub fn read(&self, record: &Record) -> Result<(Option<Date>, Clock), Fault> {
        let dated = self.dates.map(|dates| dates.read(record)).transpose()?;
        let mut clock = dated.map_or(Clock::default(), |(_, clock)| clock);
        for &(column, part) in &self.parts {
            let more = part.read(record, column)?;
            clock = Clock { seconds: clock.seconds + more.seconds, offset: more.offset.or(clock.offset) };
        }
        if let Some(column) = self.zones {
            let zone =
                parse_zone(record.text(column)?).ok_or_else(|| unlike(record, column, "a zone such as +01:00"))?;
            clock.offset = clock.offset.or(Some(zone));
        }
        if !(-1e11..1e11).contains(&clock.seconds) {
            return Err(record.fault("the time is beyond 1e11 s"));
        }
        Ok((dated.map(|(date, _)| date), Clock { offset: clock.offset.or(self.zone), ..clock }))
    }
}
