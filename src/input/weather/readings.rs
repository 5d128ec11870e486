//! The rows of a weather file in any format: checking values, placing them in time, and filling gaps.

use crate::input::Fault;
use crate::input::table::Record;
use crate::physics::climate::{AIR, GLOBAL, Row, SKY, Series, WIND, swinbank_sky};
use crate::physics::sun::Site;
use crate::physics::{HOUR, STEFAN_BOLTZMANN, YEAR, ZERO_CELSIUS};

pub const NAMES: [&str; 6] = ["DNI", "DHI", "GHI", "air temperature", "infrared irradiance", "wind speed"];
/// What weather can be, in W/m², °C and m/s. Sensors read a little below zero at night.
const RANGES: [(f64, f64); 6] =
    [(-50.0, 1500.0), (-50.0, 1500.0), (-50.0, 2000.0), (-90.0, 70.0), (40.0, 800.0), (0.0, 90.0)];
/// The longest gap that is filled.
const MAX_GAP: f64 = 6.0 * HOUR;
/// Marks a missing value. NaN would trap in some hosts.
const MISSING: f64 = f64::MIN;
const DEFAULT_WIND: f64 = 3.0;

/// A column, and how to take it to W/m², °C or m/s.
#[derive(Clone, Copy)]
pub struct Source {
    pub column: usize,
    pub factor: f64,
    pub offset: f64,
    pub may_be_kelvin: bool,
}

impl Source {
    pub fn standard(column: usize) -> Self {
        Self { column, factor: 1.0, offset: 0.0, may_be_kelvin: false }
    }
}

pub struct Readings {
    pub site: Site,
    pub present: [bool; 6],
    /// Stamp and line of each row.
    pub times: Vec<(f64, u64)>,
    /// How long before its stamp a row's interval begins.
    pub lead: f64,
    pub sampled_at: f64,
    /// Whether the format promises whole years, so that anything less was cut off.
    pub whole_years: bool,
    pub warnings: Vec<Fault>,
    sources: [Option<Source>; 6],
    rows: Vec<Row>,
}

/// 99, 99.9, 999, 9999, -999, -9900 and their like.
fn is_missing_code(value: f64) -> bool {
    let digits = value.abs().to_string().replace('.', "");
    value.abs() >= 99.0 && digits.trim_end_matches('0').bytes().all(|digit| digit == b'9')
}

impl Readings {
    pub fn new(site: Site, sources: [Option<Source>; 6]) -> Self {
        let present = sources.map(|source| source.is_some());
        let (times, warnings, rows) = Default::default();
        Self { site, present, times, lead: 0.0, sampled_at: 0.5, whole_years: false, warnings, sources, rows }
    }

    pub fn push(&mut self, time: f64, record: &Record) -> Result<(), Fault> {
        let mut row = [MISSING; 6];
        for (quantity, source) in self.sources.iter().enumerate() {
            let Some(source) = source else { continue };
            let Some(raw) = record.optional_number(source.column)? else { continue };
            let kelvin = source.may_be_kelvin && (180.0..345.0).contains(&raw);
            let value =
                if kelvin { raw - ZERO_CELSIUS } else { raw.clamp(-1e12, 1e12) * source.factor + source.offset };
            let (low, high) = RANGES[quantity];
            if (low..=high).contains(&value) {
                row[quantity] = if quantity <= GLOBAL { value.max(0.0) + 0.0 } else { value };
            } else if !(is_missing_code(raw) || (quantity == SKY && raw == 0.0)) {
                return Err(record.fault(format!(
                    "{} = {raw} is outside {low} to {high} and is no missing-value code",
                    NAMES[quantity]
                )));
            }
        }
        self.times.push((time, record.line));
        self.rows.push(row);
        Ok(())
    }

    /// The usual distance between rows.
    pub fn interval(&self) -> Result<f64, Fault> {
        if let Some(pair) = self.times.windows(2).find(|pair| pair[1].0 <= pair[0].0) {
            let cause = "the time is not later than that of the row before; rows must be in order and in standard time";
            return Err(Fault::at(pair[1].1, cause));
        }
        let mut spans: Vec<_> = self.times.windows(2).take(999).map(|pair| pair[1].0 - pair[0].0).collect();
        spans.sort_by(f64::total_cmp);
        match spans.get(spans.len().saturating_sub(1) / 2).map(|span| span.round()) {
            None => Err(Fault::whole("has fewer than two rows of weather")),
            Some(span) if (10.0..=3.0 * HOUR).contains(&span) => Ok(span),
            Some(span) => Err(Fault::at(
                self.times[1].1,
                format!(
                    "rows are {span} s apart, and must be 10 s to 3 h; times count as seconds unless the header says \"time [h]\""
                ),
            )),
        }
    }

    pub fn into_series(mut self) -> Result<(Series, Vec<Fault>), Fault> {
        let interval = self.interval()?;
        let lines = self.regularise(interval)?;
        let mut series =
            Series { rows: self.rows, origin: self.times[0].0 - self.lead, interval, sampled_at: self.sampled_at };
        // A closing row that repeats New Year.
        if series.duration() > YEAR && series.duration() % YEAR == interval {
            series.rows.pop();
        }
        if self.whole_years && series.duration() % YEAR != 0.0 {
            let days = series.duration() / (24.0 * HOUR);
            return Err(Fault::at(
                lines[lines.len() - 1],
                format!("the data end after {days:.2} days, and the format needs a whole year"),
            ));
        }
        for quantity in (0..6).filter(|&quantity| self.present[quantity]) {
            self.warnings.extend(fill_gaps(&mut series, quantity, &lines)?);
        }
        for row in &mut series.rows {
            row[AIR] += ZERO_CELSIUS;
            row[SKY] = if row[SKY] == MISSING {
                swinbank_sky(row[AIR])
            } else {
                (row[SKY].max(0.0) / STEFAN_BOLTZMANN).sqrt().sqrt()
            };
            row[WIND] = if row[WIND] == MISSING { DEFAULT_WIND } else { row[WIND] };
        }
        Ok((series, self.warnings))
    }

    /// Puts in an empty row for each that the file skips. Returns the line of every row.
    fn regularise(&mut self, interval: f64) -> Result<Vec<u64>, Fault> {
        let (mut rows, mut lines) = (Vec::with_capacity(self.rows.len()), Vec::with_capacity(self.rows.len()));
        for (&(time, line), &row) in self.times.iter().zip(&self.rows) {
            let place = (time - self.times[0].0) / interval;
            let skipped = place.round() - rows.len() as f64;
            if (place - place.round()).abs() > 0.05 || skipped < 0.0 {
                return Err(Fault::at(line, format!("the row is off the grid of {interval} s that the others follow")));
            }
            if skipped * interval > MAX_GAP || rows.len() > 2 * self.rows.len() + 1000 {
                return Err(Fault::at(
                    line,
                    format!(
                        "{:.1} h of rows are missing before this one; gaps of up to 6 h are filled, if they are few",
                        skipped * interval / HOUR
                    ),
                ));
            }
            rows.resize(place.round() as usize, [MISSING; 6]);
            rows.push(row);
            lines.resize(rows.len(), line);
        }
        self.rows = rows;
        Ok(lines)
    }
}

/// Draws straight lines across short gaps. Longer ones are a fault, unless the quantity can be estimated.
fn fill_gaps(series: &mut Series, quantity: usize, lines: &[u64]) -> Result<Option<Fault>, Fault> {
    let (rows, name) = (&mut series.rows, NAMES[quantity]);
    let (mut start, mut first_line, mut count) = (0, None, 0);
    while let Some(ahead) = rows[start..].iter().position(|row| row[quantity] == MISSING) {
        start += ahead;
        let length = rows[start..].iter().take_while(|row| row[quantity] == MISSING).count();
        let end = start + length;
        let (before, after) =
            (start.checked_sub(1).map(|row| rows[row][quantity]), rows.get(end).map(|row| row[quantity]));
        match before.or(after).zip(after.or(before)).filter(|_| length as f64 * series.interval <= MAX_GAP) {
            Some((before, after)) => {
                for (row, place) in rows[start..end].iter_mut().zip(1..) {
                    row[quantity] = before + (after - before) * f64::from(place) / (length + 1) as f64;
                }
            }
            None if quantity > AIR => {}
            None => {
                let hours = length as f64 * series.interval / HOUR;
                return Err(Fault::at(
                    lines[start],
                    format!("{name} is missing for {hours:.1} h from here; gaps of up to 6 h are filled"),
                ));
            }
        }
        first_line.get_or_insert(lines[start]);
        (start, count) = (end, count + length);
    }
    let warning = |line| Fault::at(line, format!("{count} missing values of {name}, the first here, were filled in"));
    Ok(first_line.filter(|_| count < rows.len()).map(warning))
}
