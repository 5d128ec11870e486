//! Dates and times in a table, as seconds of a calendar with no 29 February.

use super::table::{Heading, Record, Table, find};
use super::{Fault, quantity, quoted};
use crate::physics::{DAY, HOUR, MONTH_STARTS, YEAR};

const MONTHS: [&str; 12] = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const STAMP_KEYS: &[&str] = &[
    "datetime",
    "timestamp",
    "timestamps",
    "timeutc",
    "timestamputc",
    "timestampsutc",
    "localtime",
    "time",
    "date",
    "start",
];
/// Columns of elapsed time that carry their unit in their name.
const ELAPSED_KEYS: [(&str, f64); 11] = [
    ("times", 1.0),
    ("starts", 1.0),
    ("second", 1.0),
    ("seconds", 1.0),
    ("timemin", 60.0),
    ("minute", 60.0),
    ("minutes", 60.0),
    ("timeh", HOUR),
    ("hour", HOUR),
    ("hours", HOUR),
    ("day", DAY),
];

/// Seconds since New Year, or `None` on 29 February.
pub fn time_of_year(month: f64, day: f64, seconds: f64) -> Result<Option<f64>, String> {
    let index = (month.clamp(1.0, 12.0) as usize) - 1;
    let days = (MONTH_STARTS[index + 1] - MONTH_STARTS[index]) as f64;
    match () {
        () if (month, day) == (2.0, 29.0) => Ok(None),
        () if month != (index + 1) as f64 || day.fract() != 0.0 || !(1.0..=days).contains(&day) => {
            Err(format!("there is no day {day} in month {month}"))
        }
        () if !(0.0..=DAY).contains(&seconds) => Err("the time of day is not from 00:00 to 24:00".to_owned()),
        () => Ok(Some((MONTH_STARTS[index] as f64 + day - 1.0) * DAY + seconds)),
    }
}

/// Counts the years of a run of times. The stated years cannot be used: typical years mix them.
#[derive(Default)]
pub struct Years {
    passed: f64,
    previous: f64,
}

impl Years {
    pub fn unwind(&mut self, time_of_year: f64) -> f64 {
        if time_of_year < self.previous - 0.9 * YEAR {
            self.passed += YEAR;
        }
        self.previous = time_of_year;
        self.passed + time_of_year
    }
}

/// The numbers of a written date and time.
struct Written {
    /// Month and day, unless `ambiguous`: then the two leading numbers as they stand.
    date: (f64, f64),
    ambiguous: bool,
    seconds: f64,
    /// Seconds east of UTC.
    offset: Option<f64>,
}

fn parse_written(text: &str) -> Option<Written> {
    let text = text.to_ascii_lowercase().replace("a.m", "am").replace("p.m", "pm");
    let zone_at = text.find(':').and_then(|colon| text[colon..].find(['+', '-']).map(|sign| colon + sign));
    let (text, zone) = text.split_at(zone_at.unwrap_or(text.len()));
    let words: Vec<_> = text.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()).collect();
    let mut digits: Vec<_> =
        text.split(|letter: char| !letter.is_ascii_digit()).filter(|run| !run.is_empty()).collect();
    // 20180101:0010 and 201801010010.
    if digits.first()?.len() >= 8 {
        let pairs = |run| (0..str::len(run) / 2).map(move |pair| &run[2 * pair..2 * pair + 2]);
        digits = [&digits[0][..4]]
            .into_iter()
            .chain(pairs(&digits[0][4..]))
            .chain(digits[1..].iter().copied().flat_map(pairs))
            .collect();
    }
    let numbers: Vec<f64> =
        digits.iter().map(|run| run.parse().ok().filter(|_| run.len() < 10)).collect::<Option<_>>()?;
    let named = words
        .iter()
        .find_map(|word| MONTHS.iter().position(|month| word.starts_with(month)))
        .map(|index| index as f64 + 1.0);
    let year_first = digits[0].len() == 4;
    let (date, ambiguous, clock) = match (named, &numbers[..]) {
        (Some(month), [first, second, clock @ ..]) => {
            ((month, if year_first { *second } else { *first }), false, clock)
        }
        (None, [_, month, day, clock @ ..]) if year_first => ((*month, *day), false, clock),
        (None, [day, month, _, clock @ ..])
            if text.trim_start_matches(|letter: char| letter.is_ascii_digit()).starts_with('.') =>
        {
            ((*month, *day), false, clock)
        }
        (None, [first, second, _, clock @ ..]) if !text.split_whitespace().next()?.contains(':') => {
            ((*first, *second), true, clock)
        }
        _ => return None,
    };
    let part = |index: usize| clock.get(index).copied().unwrap_or(0.0);
    let has = |word: &str| words.contains(&word);
    let hour = if has("am") || has("pm") { part(0) % 12.0 + if has("pm") { 12.0 } else { 0.0 } } else { part(0) };
    let offset = match zone.replace(':', "").parse::<i16>() {
        Ok(hours) if zone.len() <= 3 => Some(f64::from(hours) * HOUR),
        Ok(both) => Some(f64::from(both / 100) * HOUR + f64::from(both % 100) * 60.0),
        Err(_) if zone.is_empty() => (has("z") || has("utc") || has("gmt")).then_some(0.0),
        Err(_) => return None,
    };
    (part(1) < 60.0 && part(2) < 60.0).then_some(Written {
        date,
        ambiguous,
        seconds: hour * HOUR + part(1) * 60.0 + part(2),
        offset,
    })
}

/// The seconds of `7:30` or `07:30:15`.
fn parse_colons(text: &str) -> Option<f64> {
    match text.split(':').map(|part| part.parse::<u16>().ok().map(f64::from)).collect::<Option<Vec<_>>>()?[..] {
        [hours, minutes @ ..60.0] => Some(hours * HOUR + minutes * 60.0),
        [hours, minutes @ ..60.0, seconds @ ..60.0] => Some(hours * HOUR + minutes * 60.0 + seconds),
        _ => None,
    }
}

/// Where a table keeps its times.
enum Layout {
    /// A number, and the seconds in one of its units.
    Elapsed(usize, f64),
    /// Hours and minutes since the start, written as 07:30.
    Colons(usize),
    /// The same in two columns.
    HourAndMinute(usize, usize),
    /// A written date, perhaps with the time of day in a second column.
    Written(usize, Option<usize>),
    /// Month, day, hour and perhaps minute.
    Parts([usize; 3], Option<usize>),
}

pub struct Clock {
    layout: Layout,
    day_first: bool,
    /// Whether the heading says UTC.
    universal: bool,
    /// Hours east of UTC, to bring times with a stated zone into. With none they are taken as they stand.
    time_zone: Option<f64>,
    years: Years,
    begun: bool,
}

impl Clock {
    pub fn is_among(headings: &[Heading]) -> bool {
        find(headings, STAMP_KEYS).or(find(headings, &ELAPSED_KEYS.map(|(key, _)| key))).is_some()
    }

    pub fn of(table: &Table, time_zone: Option<f64>) -> Result<Self, Fault> {
        let column = |key: &str| find(&table.headings, &[key]);
        let mut clock = Self {
            layout: Layout::Elapsed(0, 1.0),
            day_first: false,
            universal: false,
            time_zone,
            years: Years::default(),
            begun: false,
        };
        if let (Some(month), Some(day), Some(hour)) = (column("month"), column("day"), column("hour")) {
            clock.layout = Layout::Parts([month, day, hour], column("minute"));
        } else if let Some(stamp) = table.column(STAMP_KEYS)? {
            let heading = &table.headings[stamp];
            clock.universal = heading.key.ends_with("utc") || heading.unit.eq_ignore_ascii_case("utc");
            clock.layout = match column("date").filter(|_| heading.key == "time") {
                Some(date) => Layout::Written(date, Some(stamp)),
                None => Layout::Written(stamp, None),
            };
            clock.survey(table, stamp)?;
        } else if let (Some(hour), Some(minute)) = (column("hour"), column("minute")) {
            clock.layout = Layout::HourAndMinute(hour, minute);
        } else if let Some(elapsed) =
            ELAPSED_KEYS.iter().find_map(|&(key, unit)| Some(Layout::Elapsed(column(key)?, unit)))
        {
            clock.layout = elapsed;
        } else {
            return Err(Fault::at(table.header_line, "there is no column of times; name it \"time\""));
        }
        Ok(clock)
    }

    /// Finds out whether the column holds plain numbers, and whether its dates have the day or the month first.
    fn survey(&mut self, table: &Table, stamp: usize) -> Result<(), Fault> {
        let (mut numeric, mut decided, mut doubtful) = (None, false, None);
        table.for_each(|record| {
            if numeric.is_none()
                && matches!(self.layout, Layout::Written(_, None))
                && record.text(stamp).is_ok_and(|text| parse_colons(text).is_some())
            {
                (self.layout, numeric, decided) = (Layout::Colons(stamp), Some(false), true);
            }
            let compact_date = |text: &str| text.len() >= 12 && text.bytes().all(|byte| byte.is_ascii_digit());
            let is_number = || record.number(stamp).is_ok() && !record.text(stamp).is_ok_and(compact_date);
            if *numeric.get_or_insert_with(|| matches!(self.layout, Layout::Written(_, None)) && is_number()) || decided
            {
                return Ok(());
            }
            match self.written(&record) {
                Ok(Written { date: (first, second), ambiguous: true, .. }) if first.max(second) <= 12.0 => {
                    doubtful = doubtful.take().or((first != second).then_some((record.line, first, second)));
                }
                Ok(Written { date, ambiguous, .. }) => (self.day_first, decided) = (ambiguous && date.0 > 12.0, true),
                Err(_) => {}
            }
            Ok(())
        })?;
        if numeric == Some(true) {
            let unit = &table.headings[stamp].unit;
            let seconds = if unit.is_empty() { Ok(1.0) } else { quantity::convert(1.0, unit, "s", false) };
            self.layout = Layout::Elapsed(stamp, seconds.map_err(|cause| Fault::at(table.header_line, cause))?);
        }
        match doubtful.filter(|_| !decided) {
            Some((line, first, second)) => Err(Fault::at(
                line,
                format!("{first}/{second} could be day/month or month/day; write dates as 2022-12-31"),
            )),
            None => Ok(()),
        }
    }

    fn written(&self, record: &Record) -> Result<Written, Fault> {
        let text = match self.layout {
            Layout::Written(date, Some(time)) => format!("{} {}", record.text(date)?, record.text(time)?),
            Layout::Written(column, None)
            | Layout::Elapsed(column, _)
            | Layout::Colons(column)
            | Layout::HourAndMinute(column, _)
            | Layout::Parts([column, ..], _) => record.text(column)?.to_owned(),
        };
        parse_written(&text)
            .ok_or_else(|| record.fault(format!("{} is not a date and time such as 2022-12-31 23:00", quoted(&text))))
    }

    /// The seconds in one unit of a column of elapsed time.
    pub fn unit(&self) -> Option<f64> {
        match self.layout {
            Layout::Elapsed(_, unit) => Some(unit),
            Layout::Colons(_) => Some(1.0),
            Layout::HourAndMinute(..) => Some(60.0),
            _ => None,
        }
    }

    /// The sum of some columns, each with its unit in seconds.
    fn elapsed(&mut self, record: &Record, parts: &[(usize, f64)]) -> Result<Option<(f64, f64)>, Fault> {
        /// Unix time passed this in 1995. No table begins so long after its own start.
        const UNIX_TIME: f64 = 8e8;
        let seconds = |&(column, unit): &(usize, f64)| Ok(record.number(column)?.clamp(-1e12, 1e12) * unit);
        match (parts.iter().map(seconds).sum::<Result<f64, Fault>>()?, std::mem::replace(&mut self.begun, true)) {
            (UNIX_TIME.., false) => {
                Err(record.fault("this looks like Unix time; write dates, or the time since 1 January"))
            }
            (time @ 0.0..1e11, _) => Ok(Some((time, 0.0))),
            _ => Err(record.fault("the time is not from 0 to 1e11 s")),
        }
    }

    /// The time of a row, and by how much it was moved from its stated zone. `None` on 29 February.
    pub fn read(&mut self, record: &Record) -> Result<Option<(f64, f64)>, Fault> {
        let ((month, day), seconds, offset) = match self.layout {
            Layout::Elapsed(column, unit) => return self.elapsed(record, &[(column, unit)]),
            Layout::Colons(column) => {
                let text = record.text(column)?;
                let time = parse_colons(text)
                    .ok_or_else(|| record.fault(format!("{} is not a time such as 07:30", quoted(text))))?;
                return Ok(Some((time, 0.0)));
            }
            Layout::HourAndMinute(hour, minute) => return self.elapsed(record, &[(hour, HOUR), (minute, 60.0)]),
            Layout::Parts([month, day, hour], minute) => {
                let minute = minute.map_or(Ok(0.0), |minute| record.number(minute))?.clamp(-1e6, 1e6);
                (
                    (record.number(month)?, record.number(day)?),
                    record.number(hour)?.clamp(-1e6, 1e6) * HOUR + minute * 60.0,
                    None,
                )
            }
            Layout::Written(..) => {
                let Written { date: (first, second), ambiguous, seconds, offset } = self.written(record)?;
                (if ambiguous && self.day_first { (second, first) } else { (first, second) }, seconds, offset)
            }
        };
        let moved = self
            .time_zone
            .zip(offset.or(self.universal.then_some(0.0)))
            .map_or(0.0, |(zone, offset)| zone * HOUR - offset);
        let time = time_of_year(month, day, seconds).map_err(|cause| record.fault(cause))?;
        Ok(time.map(|time| (self.years.unwind(time) + moved, moved)))
    }
}

#[cfg(test)]
mod tests {
    use super::parse_written;

    #[test]
    fn spellings_of_one_instant_agree() {
        for text in [
            "2021-03-14 15:30",
            "2021-03-14T15:30:00.000",
            "2021/3/14 15:30",
            "20210314:1530",
            "202103141530",
            "14.03.2021 15:30",
            "14 Mar 2021 15:30",
            "14-Mar-21 15:30",
            "March 14, 2021 3:30 PM",
            "3/14/2021 3:30:00 pm",
            "3/14/2021 3:30 p.m.",
        ] {
            let written = parse_written(text).unwrap_or_else(|| panic!("{text}"));
            assert_eq!((written.date, written.seconds, written.offset), ((3.0, 14.0), 55800.0, None), "{text}");
        }
    }

    #[test]
    fn zones_are_read() {
        let offsets = ["Z", "+05:30", "-0800", "+01"]
            .map(|zone| parse_written(&format!("2021-03-14T15:30{zone}")).unwrap().offset);
        assert_eq!(offsets, [0.0, 19800.0, -28800.0, 3600.0].map(Some));
    }
}
