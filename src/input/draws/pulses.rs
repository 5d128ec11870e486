//! Deciding how long each row's draw lasts.

use super::columns::{Columns, Kind};
use crate::input::time::{Layout, Spacing, Timeline, duration};
use crate::input::{Fault, Remarks, Tally};
use crate::physics::numerics::sort_by_number;
use crate::physics::{DAY, HOUR, WATER_CP};

/// A tap runs as long as its flow needs to carry its energy from 10 to 45 °C.
pub const TAP_RISE: f64 = 35.0;
/// For a list that gives no flows, kg/s.
const USUAL_TAP: f64 = 0.1;

#[derive(Clone, Copy)]
pub struct Draw {
    pub rate: f64,
    pub sum: f64,
    pub length: f64,
    pub is_missing: bool,
}

impl Draw {
    pub fn rate(&mut self) -> &mut f64 {
        &mut self.rate
    }

    pub fn sum(&mut self) -> &mut f64 {
        &mut self.sum
    }
}

/// Start, length and rate.
type Pulse = (f64, f64, f64);

pub struct Shaping<'a, 'text> {
    pub columns: &'a mut Columns<'text>,
    pub layout: &'a Layout,
    pub row_length: Option<f64>,
    /// Whether only the clock's starting again tells the days apart.
    pub passes_midnight: bool,
    pub timeline: Timeline<Draw>,
    pub remarks: &'a mut Remarks,
}

impl Shaping<'_, '_> {
    /// The draws, their period, and in words how the rows were read.
    pub fn pulses(mut self) -> Result<(Vec<Pulse>, f64, String), Fault> {
        let Columns { rate, sum, length, .. } = *self.columns;
        let names =
            Vec::from_iter([sum, rate].into_iter().flatten().map(|amount| self.columns.name(amount))).join(" and ");
        let is_meter = sum.is_some() && length.is_none() && self.is_meter();
        let is_tap = |draw: Draw| draw.sum == 0.0 || draw.rate > 0.0;
        let is_list = length.is_some()
            || (rate.is_some() && sum.is_some() && !is_meter && self.timeline.rows.iter().all(|row| is_tap(row.value)));
        if is_list {
            sort_by_number(&mut self.timeline.rows, |each| each.time);
            let period = self.whole_days(false);
            self.taps()?;
            return Ok((self.drawn(), period, format!("one draw a row, by {names}")));
        }
        if rate.is_some() && sum.is_some() {
            if let Some(dry) =
                self.timeline.rows.iter().find(|row| !is_meter && row.value.is_missing && !is_tap(row.value))
            {
                return Err(Fault::at(
                    dry.line,
                    "this draw has no flow; give it one, or set column to the one that counts",
                ));
            }
            let cause = format!("of {names}, only the second is used; the setting column chooses");
            self.remarks.warn(self.columns.selection.table.header_line, cause);
            self.columns.sum = None;
        }
        let sum = self.columns.sum;
        let name = sum.or(rate).map(|amount| self.columns.name(amount)).unwrap_or_default();
        if sum.is_some() && !is_meter {
            sort_by_number(&mut self.timeline.rows, |each| each.time);
        }
        self.timeline.ensure_order()?;
        let spacing = self.timeline.spacing();
        let reading = match sum {
            Some(_) if is_meter => self.meter_readings(),
            _ => {
                self.begin_intervals(spacing);
                if sum.is_some() { self.sums(spacing) } else { self.flows(spacing)? }
            }
        };
        let period = self.period(spacing);
        Ok((self.drawn(), period, format!("{name} {reading}")))
    }

    fn drawn(&self) -> Vec<Pulse> {
        let pulses = self.timeline.rows.iter().map(|row| (row.time, row.value.length, row.value.rate));
        pulses.filter(|(_, length, rate)| length * rate > 0.0).collect()
    }

    /// Any two of an amount, a rate and a length give the third.
    fn taps(&mut self) -> Result<(), Fault> {
        let (has_sum, has_length) = (self.columns.sum.is_some(), self.columns.length.is_some());
        let is_heat_by_flow = self.columns.is_heat() && self.columns.rate.is_some_and(|rate| rate.kind == Kind::Flow);
        let mut disagreeing = Tally::default();
        for row in &mut self.timeline.rows {
            let draw = &mut row.value;
            draw.rate *= if is_heat_by_flow { WATER_CP * TAP_RISE } else { 1.0 };
            if has_sum && has_length && draw.length > 0.0 && !(draw.is_missing && draw.sum == 0.0) {
                if draw.rate > 0.0 && !is_heat_by_flow && (draw.rate * draw.length - draw.sum).abs() > 0.05 * draw.sum {
                    disagreeing.add(row.line);
                }
                draw.rate = draw.sum / draw.length.max(1e-3);
                draw.length = draw.length.max(1e-3);
            } else if draw.sum > 0.0 {
                draw.length = draw.sum / draw.rate.max(1e-12);
                if draw.rate == 0.0 || draw.length > 1e9 {
                    return Err(Fault::at(row.line, "this draw has next to no flow, or no length"));
                }
            }
        }
        disagreeing.report(self.remarks, "the flow times the length is not the volume, and the volume counts");
        Ok(())
    }

    /// A meter's readings rise, but for a rare reset.
    fn is_meter(&mut self) -> bool {
        let sums = || self.timeline.rows.iter().filter(|row| !row.value.is_missing).map(|row| row.value.sum);
        let changes = || sums().zip(sums().skip(1)).map(|(before, after)| after - before);
        let (rises, falls) =
            (changes().filter(|change| *change > 0.0).count(), changes().filter(|change| *change < 0.0).count());
        let is_called_so = self.columns.is_called_meter() && rises > falls;
        if is_called_so || (rises > 20 * falls && changes().count() >= 9) {
            return true;
        }
        if falls == 0 && rises > 0 && self.columns.rate.is_none() {
            let cause = "the amounts never fall, and are read as one for each row; if a meter counts them up, put \"meter\" into the heading";
            self.remarks.warn(self.columns.selection.table.header_line, cause);
        }
        false
    }

    fn meter_readings(&mut self) -> String {
        let rows = &mut self.timeline.rows;
        rows.retain(|row| !row.value.is_missing || row.value.sum > 0.0);
        rows.dedup_by(|later, kept| later.time - kept.time < 1e-3);
        let mut resets = Tally::default();
        for row in 0..rows.len() {
            let next = rows.get(row + 1).copied().unwrap_or(rows[row]);
            let (length, drawn) = (next.time - rows[row].time, next.value.sum - rows[row].value.sum);
            if drawn < 0.0 {
                resets.add(next.line);
            }
            (rows[row].value.length, rows[row].value.rate) = (length, drawn.max(0.0) / length.max(1e-3));
        }
        resets.report(self.remarks, "the meter's reading falls, which counts as no draw");
        "is read as a meter that counts up".to_owned()
    }

    /// Hours 1 to 24 name their ends. A log from midnight to midnight has a last row that only closes it.
    fn begin_intervals(&mut self, spacing: Spacing) {
        let rows = &mut self.timeline.rows;
        let (first, last) = (rows[0], rows[rows.len() - 1]);
        let ends_at_midnight = rows.len() > 1 && last.time % DAY == 0.0 && spacing.step < DAY;
        let is_log = spacing.is_even() && rows.len() >= 12;
        if self.layout.marks_ends || (ends_at_midnight && is_log && first.time.rem_euclid(DAY) == spacing.step) {
            rows.iter_mut().for_each(|row| row.time -= spacing.step);
        } else if ends_at_midnight && first.time % DAY == 0.0 && self.columns.sum.is_none() && last.value.rate > 0.0 {
            if is_log && last.value.rate != first.value.rate {
                self.remarks.warn(last.line, "this row would begin a new day, and is left out");
            }
            rows.truncate(rows.len() - usize::from(is_log || last.value.rate == first.value.rate));
        }
    }

    /// The minute or the hour that the times count.
    fn unit(&self) -> Option<f64> {
        self.layout.unit().filter(|unit| *unit > 1.0 && !self.layout.parts.is_empty())
    }

    /// How long a row lasts in a table that lists only the minutes or hours with a draw.
    fn listed_length(&self, spacing: Spacing) -> Option<f64> {
        let rows = &self.timeline.rows;
        let from_midnight = spacing.is_even() && rows[0].time % DAY == 0.0;
        let spans = || rows.windows(2).map(|pair| pair[1].time - pair[0].time);
        let least = spans().fold(f64::MAX, f64::min);
        let is_grid = (1.0..=HOUR).contains(&least) && spans().all(|span| span % least == 0.0);
        let adjoining = spans().filter(|span| *span == least).count();
        match self.unit().filter(|unit| rows.iter().all(|row| row.time % unit == 0.0)) {
            Some(_) if from_midnight && spacing.step <= HOUR && (rows.len() as f64 * spacing.step) % DAY == 0.0 => {
                Some(spacing.step)
            }
            Some(unit) => Some(unit),
            None if from_midnight || (spacing.is_mostly_even() && spacing.step <= HOUR) => Some(spacing.step),
            None => (is_grid && adjoining >= 3 && 5 * adjoining >= spacing.spans).then_some(least),
        }
    }

    fn sums(&mut self, spacing: Spacing) -> String {
        let is_log = spacing.is_mostly_even() && self.timeline.rows.iter().any(|row| row.value.sum == 0.0);
        let length = self.row_length.or(is_log.then_some(spacing.step)).or(self.listed_length(spacing));
        let tap = if self.columns.is_heat() { USUAL_TAP * WATER_CP * TAP_RISE } else { USUAL_TAP };
        for draw in self.timeline.rows.iter_mut().map(|row| &mut row.value) {
            draw.length = length.unwrap_or(draw.sum / tap).max(1e-3);
            draw.rate = draw.sum / draw.length;
        }
        length.map_or("is drawn at 6 L/min".to_owned(), |length| format!("is drawn within {}", duration(length)))
    }

    fn flows(&mut self, spacing: Spacing) -> Result<String, Fault> {
        let rows = &self.timeline.rows;
        let rates = || rows.windows(2).map(|pair| (pair[0].value.rate, pair[1].value.rate));
        let has_zero = rows.iter().any(|row| row.value.rate == 0.0);
        // A list of changes would not say the same twice.
        let is_log = spacing.is_even() || (spacing.is_mostly_even() && rates().any(|(before, after)| before == after));
        let lists_minutes =
            !rates().any(|(before, after)| before > 0.0 && after == 0.0) && self.listed_length(spacing) == Some(60.0);
        let longest = match self.row_length {
            Some(length) => Some(length),
            None if !has_zero => {
                let unclear =
                    "it is unclear when a draw ends; add a row with flow 0 at the end of each, or set rowLength";
                Some(self.listed_length(spacing).or(self.unit()).ok_or_else(|| Fault::at(rows[0].line, unclear))?)
            }
            None if is_log && !(lists_minutes && spacing.step > HOUR) => Some(spacing.step),
            None => lists_minutes.then_some(60.0),
        };
        let lists_units = !has_zero && longest == self.unit();
        let is_stepped = self.row_length.is_none() && longest == Some(spacing.step) && !lists_units;
        let end = ((rows[rows.len() - 1].time / DAY).floor() + 1.0) * DAY;
        let (mut cut, mut held, mut hidden) = (Tally::default(), Tally::default(), Tally::default());
        let rows = &mut self.timeline.rows;
        for row in 0..rows.len() {
            let next = rows.get(row + 1).copied();
            let (span, line, draw) =
                (next.map_or(end, |next| next.time) - rows[row].time, rows[row].line, &mut rows[row].value);
            // A logger's clock may jitter.
            let is_cut = longest
                .is_some_and(|longest| span > if is_stepped && next.is_some() { 1.5 * longest } else { longest });
            draw.length = longest.filter(|_| is_cut).unwrap_or(span);
            match () {
                () if draw.rate == 0.0 => {}
                () if span == 0.0 && self.timeline.is_dated => hidden.add(line),
                () if is_cut && !lists_units && (next.is_some() || (has_zero && !is_stepped)) => cut.add(line),
                // No tap of 2 L/min runs for hours.
                () if !is_log && draw.length > HOUR && draw.rate >= 1.0 / 30.0 && !self.columns.is_heat() => {
                    held.add(line)
                }
                () => {}
            }
        }
        hidden.report(self.remarks, "the next row has the same time, and replaces this one");
        if self.row_length.is_none() {
            let length = duration(longest.unwrap_or_default());
            cut.report(self.remarks, &format!("a gap follows this row, and its flow is taken to last {length} only; rowLength sets how long it may hold"));
            held.report(
                self.remarks,
                "this flow holds for over an hour, until the next row; set rowLength to how long a row may last",
            );
        }
        Ok(longest
            .map_or("holds until the next row".to_owned(), |length| format!("holds for {} a row", duration(length))))
    }
}
