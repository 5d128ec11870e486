//! The rows of a table with their times.

use super::calendar::Order;
use super::layout::{Dates, Layout, Part};
use super::placing::order_of;
use super::rows::{Kind, kind_of};
use crate::input::format::Format;
use crate::input::table::{Record, Table};
use crate::input::{Fault, Remarks, Tally, rounded};
use crate::physics::{DAY, HOUR, MONTH_NAMES, MONTH_STARTS, YEAR, month_of};

#[derive(Clone, Copy, Debug)]
pub struct Timed<T> {
    pub line: u64,
    pub time: f64,
    pub value: T,
}

/// What becomes of the last row of a 29 February.
#[derive(Clone, Copy, PartialEq)]
pub enum LeapDay {
    /// Its value holds into March.
    Carried,
    Dropped,
    /// The whole day stays, and the rows after it fall a day later.
    Kept,
}

impl LeapDay {
    pub fn unless_kept(self, format: &Format) -> Self {
        if format.keeps_leap_day { Self::Kept } else { self }
    }
}

pub struct Timeline<T> {
    /// Never empty. With no times in the table, each has its index for one.
    pub rows: Vec<Timed<T>>,
    pub is_dated: bool,
    /// The year that time 0 lies in, unless the dates have none or mix them.
    pub year: Option<i32>,
    /// The zone of the times in seconds east of UTC, if the file states one.
    pub zone: Option<f64>,
    /// Those that were left out.
    pub leap_rows: Tally,
}

/// How far apart rows are.
#[derive(Clone, Copy, Default)]
pub struct Spacing {
    /// The median. It is 0 if all rows have one time.
    pub step: f64,
    /// How many of the spans between rows are that step, and how many there are.
    pub on_step: usize,
    pub spans: usize,
}

impl Spacing {
    pub fn is_even(self) -> bool {
        self.spans > 0 && self.on_step == self.spans
    }

    /// As from a logger, which may have missed some rows.
    pub fn is_mostly_even(self) -> bool {
        self.is_even() || (self.on_step >= 3 && 5 * self.on_step >= 3 * self.spans)
    }
}

pub(super) fn runs_backwards(count: usize, time: impl Fn(usize) -> f64) -> bool {
    let falls = (1..count).filter(|&row| time(row) < time(row - 1)).count();
    falls > 9 * (1..count).filter(|&row| time(row) > time(row - 1)).count()
}

impl<T> Timeline<T> {
    /// `value` gets each row with its time of day, or since the start, and may pass over it.
    pub fn read(
        table: &Table,
        layout: &Layout,
        leap_day: LeapDay,
        remarks: &mut Remarks,
        mut value: impl FnMut(&Record, f64) -> Result<Option<T>, Fault>,
    ) -> Result<Self, Fault> {
        let (mut rows, mut dates, mut offsets) = (Vec::new(), Vec::new(), Vec::new());
        let (mut is_summed_up, mut next_table) = (false, None);
        table.for_each(|record| {
            match if next_table.is_some() { Kind::Remark } else { kind_of(&record, table, is_summed_up) } {
                Kind::Values => {
                    table.check_width(&record)?;
                    let (date, clock) = layout.read(&record)?;
                    is_summed_up = false;
                    let Some(value) = value(&record, clock.seconds)? else { return Ok(()) };
                    let time = if layout.is_empty() { rows.len() as f64 } else { clock.seconds };
                    rows.push(Timed { line: record.line, time, value });
                    dates.extend(date);
                    offsets.extend(date.map(|_| clock.offset.map(|offset| offset as f32)));
                }
                Kind::Remark => {}
                Kind::Summary => is_summed_up = true,
                Kind::NextTable => next_table = Some(record.line),
            }
            Ok(())
        })?;
        remarks
            .warnings
            .extend(next_table.map(|line| Fault::at(line, "another table begins here, and only the first is read")));
        if rows.is_empty() {
            return Err(Fault::at(table.header_line, "there are no rows below the header"));
        }
        let mut timeline =
            Self { rows, is_dated: !dates.is_empty(), year: None, zone: None, leap_rows: Tally::default() };
        if !timeline.is_dated {
            timeline.count_on(layout, remarks);
            return Ok(timeline);
        }
        let is_dotted = matches!(layout.dates, Some(Dates::Written(column))
            if table.first.get(column).is_some_and(|date| date.trim_start_matches(char::is_numeric).starts_with('.')));
        let order = layout
            .order
            .map_or_else(|| order_of(&timeline.rows, &dates, is_dotted.then_some(Order::DayMonthYear)), Ok)?;
        timeline.place(dates.into_iter().map(|date| date.read(order)).collect(), offsets, leap_day, remarks)?;
        if layout.maker == Some("EnergyPlus")
            && let Some(last_start) = timeline.rows.windows(2).rposition(|pair| pair[1].time < pair[0].time)
        {
            timeline.rows.drain(..=last_start);
            remarks.warn(
                timeline.rows[0].line,
                "the dates begin anew here, as after design days; the rows above are not read",
            );
        }
        Ok(timeline)
    }

    /// For times since the start.
    fn count_on(&mut self, layout: &Layout, remarks: &mut Remarks) {
        let rows = &mut self.rows;
        if rows.len() > 2 && runs_backwards(rows.len(), |row| rows[row].time) {
            rows.reverse();
        }
        if let [(_, Part::Colons { is_minutes: false })] = layout.parts[..] {
            let (mut midnights, mut before) = (Tally::default(), 0.0);
            for row in rows.iter_mut() {
                if std::mem::replace(&mut before, row.time) > row.time + 0.5 * DAY {
                    midnights.add(row.line);
                }
                row.time += midnights.count as f64 * DAY;
            }
            midnights.report(remarks, "the clock starts again, which is taken for the next day");
        }
        let (last, count) = (&rows[rows.len() - 1], rows.len() as f64);
        let counts_hours = [167.0, 168.0, 8759.0, 8760.0, 8783.0, 8784.0].contains(&last.time) && count >= last.time;
        if layout.is_bare && last.time > 0.0 && (last.time <= 48.0 || counts_hours) {
            let has_fractions = rows.iter().any(|row| row.time.fract() != 0.0);
            let (meant, unit) =
                if last.time <= 1.0 && has_fractions { ("shares of a day", "d") } else { ("hours", "h") };
            remarks.warn(
                last.line,
                format!(
                    "the rows end after {} s, since a bare time is in seconds; for {meant}, set format = \"{unit}\"",
                    last.time
                ),
            );
        }
    }

    /// Brings times with a stated zone into another.
    pub fn move_to(&mut self, zone: Option<f64>) {
        let Some((to, from)) = zone.zip(self.zone) else { return };
        self.rows.iter_mut().for_each(|row| row.time += to - from);
        self.zone = zone;
    }

    /// Times may stand twice, for a jump, but not fall.
    pub fn ensure_order(&self) -> Result<(), Fault> {
        match self.rows.windows(2).find(|pair| pair[1].time < pair[0].time) {
            Some(pair) => {
                Err(Fault::at(pair[1].line, "the time is not later than that of the row before; rows must be in order"))
            }
            None => Ok(()),
        }
    }

    pub fn spacing(&self) -> Spacing {
        let mut spans: Vec<_> =
            self.rows.windows(2).map(|pair| pair[1].time - pair[0].time).filter(|span| *span > 0.0).collect();
        let Some(last) = spans.len().checked_sub(1) else { return Spacing::default() };
        let step = *spans.select_nth_unstable_by(last / 2, f64::total_cmp).1;
        // A logger's clock may jitter.
        Spacing {
            step,
            on_step: spans.iter().filter(|span| (*span - step).abs() <= 0.1 * step).count(),
            spans: spans.len(),
        }
    }

    /// Gives times to rows that have none: `length` apart, or else spread over a year or a day.
    pub fn spread(&mut self, length: Option<f64>, remarks: &mut Remarks) -> Option<()> {
        let count = self.rows.len() as f64;
        let over = |span: &f64| {
            let minutes = span / 60.0 / count;
            minutes.fract() == 0.0 && 60.0 % minutes == 0.0
        };
        let step = match length {
            Some(length) => length,
            None => [YEAR, YEAR + DAY, DAY, 7.0 * DAY].into_iter().find(over)? / count,
        };
        if length.is_none() && step * count < YEAR {
            remarks.warnings.push(Fault::whole(format!(
                "has no times, so its {count} rows are taken for {} in steps of {}",
                duration(step * count),
                duration(step)
            )));
        }
        self.rows.iter_mut().for_each(|row| row.time *= step);
        Some(())
    }

    fn moment(&self, time: f64) -> String {
        if !self.is_dated {
            return duration(time);
        } else if time == YEAR && self.year.is_none() {
            return "31 Dec 24:00".to_owned();
        }
        let minutes = (time.round().rem_euclid(YEAR) / 60.0) as usize;
        let (month, passed) = (month_of(time.round()), (time.round() / YEAR).floor() as i32);
        let year = self.year.map_or(String::new(), |first| format!(" {}", first + passed));
        let day = minutes / 1440 - MONTH_STARTS[month] + 1;
        let later = if self.year.is_none() && passed > 0 { format!(" of year {}", passed + 1) } else { String::new() };
        format!("{day} {}{year} {:02}:{:02}{later}", MONTH_NAMES[month], minutes % 1440 / 60, minutes % 60)
    }

    /// The rows, their span and their step, in words.
    pub fn summary(&self) -> String {
        let (count, spacing) = (self.rows.len(), self.spacing());
        let [first, last] = [0, count - 1].map(|row| self.moment(self.rows[row].time));
        let zone = self.zone.map_or(String::new(), |zone| format!(" UTC{:+}", zone / HOUR));
        let step = match () {
            () if count == 1 => return format!("1 row at {first}{zone}"),
            () if spacing.is_even() => format!("every {}", duration(spacing.step)),
            () if spacing.is_mostly_even() => format!("mostly every {}", duration(spacing.step)),
            () => "at uneven steps".to_owned(),
        };
        let leap = if self.leap_rows.count > 0 { ", without 29 February" } else { "" };
        format!("{count} rows from {first} to {last}{zone}{leap}, {step}")
    }
}

/// In the unit that suits it.
pub fn duration(seconds: f64) -> String {
    let suits = |(unit, _): &(f64, &str)| seconds.abs() >= 3.0 * unit || (seconds != 0.0 && seconds % unit == 0.0);
    let (unit, name) = [(DAY, "d"), (HOUR, "h"), (60.0, "min")].into_iter().find(suits).unwrap_or((1.0, "s"));
    format!("{} {name}", rounded(seconds / unit))
}
