//! The rows of a weather file in any format: checking their values, and placing them in time.

use super::gaps;
use super::names::Beam;
use crate::input::number::is_missing_code;
use crate::input::table::Record;
use crate::input::time::{Timed, Timeline};
use crate::input::{Fault, Remarks, Tally};
use crate::physics::climate::{AIR, DIFFUSE, DIRECT, GLOBAL, Row, SKY, Series, WIND, swinbank_sky};
use crate::physics::sun::{Site, SunPath};
use crate::physics::{DAY, HOUR, STEFAN_BOLTZMANN, YEAR, ZERO_CELSIUS};

pub const NAMES: [&str; 6] = ["DNI", "DHI", "GHI", "air temperature", "infrared irradiance", "wind speed"];
/// What weather can be, in W/m², °C and m/s. Sensors read a little below zero at night.
const RANGES: [(f64, f64); 6] =
    [(-50.0, 1500.0), (-50.0, 1500.0), (-50.0, 2000.0), (-90.0, 70.0), (40.0, 800.0), (0.0, 90.0)];
/// Marks a missing value. NaN would trap in some hosts.
pub const MISSING: f64 = f64::MIN;
const DEFAULT_WIND: f64 = 3.0;

/// A column, and how to take it to W/m², °C or m/s.
#[derive(Clone, Copy)]
pub struct Source {
    pub column: usize,
    pub factor: f64,
    pub offset: f64,
    pub may_be_kelvin: bool,
    /// Whether `factor` gives the J/m² of a row instead.
    pub is_sum: bool,
}

impl Source {
    pub fn standard(column: usize) -> Self {
        Self { column, factor: 1.0, offset: 0.0, may_be_kelvin: false, is_sum: false }
    }
}

/// What a row's time marks.
#[derive(Clone, Copy)]
pub enum Timing {
    /// The end of the interval that its irradiance is the mean of.
    End,
    /// All was seen this many seconds after it.
    Instant(f64),
    /// The start, the middle or the end, as the first row shows by how long after midnight it is.
    ByFirstStamp(f64),
}

pub struct Readings {
    pub format: &'static str,
    /// Their names, where the format does not fix them.
    pub columns: Option<String>,
    pub site: Site,
    pub sources: [Option<Source>; 6],
    pub beam: Beam,
    /// The numbers as they stand in the file.
    pub timeline: Timeline<Row>,
    pub timing: Timing,
    /// Whether the file promises whole years, so that anything less was cut off.
    pub whole_years: bool,
}

pub fn raw_row(record: &Record, sources: &[Option<Source>; 6]) -> Result<Row, Fault> {
    let mut row = [MISSING; 6];
    for (raw, source) in row.iter_mut().zip(sources) {
        let Some(source) = source else { continue };
        *raw = record.optional_number(source.column)?.map_or(MISSING, |number| number.clamp(-1e12, 1e12));
    }
    Ok(row)
}

impl Readings {
    /// For a format that has its own way to tell the time.
    pub fn of_format(
        format: &'static str,
        site: Site,
        sources: [Option<Source>; 6],
        rows: Vec<Timed<Row>>,
        timing: Timing,
    ) -> Self {
        let timeline = Timeline { rows, is_dated: true, year: None, zone: None, leap_rows: Tally::default() };
        Self { format, columns: None, site, sources, beam: Beam::Normal, timeline, timing, whole_years: false }
    }

    /// The usual distance between rows.
    pub fn interval(&self) -> Result<f64, Fault> {
        let rows = &self.timeline.rows;
        if let Some(pair) = rows.windows(2).find(|pair| pair[1].time <= pair[0].time) {
            return Err(Fault::at(
                pair[1].line,
                "the time is not later than that of the row before; rows must be in order",
            ));
        }
        match self.timeline.spacing().step.round() {
            _ if rows.len() < 2 => Err(Fault::whole("has fewer than two rows of weather")),
            span if (10.0..=3.0 * HOUR).contains(&span) => Ok(span),
            span => {
                let hint = if self.timeline.is_dated {
                    ""
                } else {
                    "; times count as seconds unless the header says \"time [h]\", or format = \"h\""
                };
                Err(Fault::at(rows[1].line, format!("rows are {span} s apart, and must be 10 s to 3 h{hint}")))
            }
        }
    }

    /// Takes one quantity to its unit. A few impossible values are spikes, and more of them a wrong column or unit.
    fn convert(&mut self, quantity: usize, interval: f64, remarks: &mut Remarks) -> Result<(), Fault> {
        let Some(source) = self.sources[quantity] else {
            self.timeline.rows.iter_mut().for_each(|row| row.value[quantity] = MISSING);
            return Ok(());
        };
        let ((low, high), factor) = (RANGES[quantity], source.factor / if source.is_sum { interval } else { 1.0 });
        let (mut spikes, mut first, mut last_code) = (Tally::default(), None, MISSING);
        for row in &mut self.timeline.rows {
            let raw = row.value[quantity];
            let is_kelvin = source.may_be_kelvin && (180.0..345.0).contains(&raw);
            let value = if is_kelvin { raw - ZERO_CELSIUS } else { raw.max(-1e13) * factor + source.offset };
            row.value[quantity] = MISSING;
            if raw != MISSING && (low..=high).contains(&value) {
                row.value[quantity] = if quantity <= GLOBAL { value.max(0.0) + 0.0 } else { value };
            } else if raw == MISSING || raw == last_code || is_missing_code(raw) || (quantity == SKY && raw == 0.0) {
                last_code = raw;
            } else {
                spikes.add(row.line);
                first.get_or_insert(raw);
            }
        }
        let Some(raw) = first else { return Ok(()) };
        let cause = format!("{} = {raw} is outside {low} to {high} and is no missing-value code", NAMES[quantity]);
        if spikes.count > (self.timeline.rows.len() / 200).max(2) {
            return Err(Fault::at(
                spikes.first_line,
                format!("{cause}, like {} more; is the unit right?", spikes.count - 1),
            ));
        }
        spikes.report(remarks, &format!("{cause}, so it counts as missing"));
        Ok(())
    }

    /// Gives up irradiances that hold nothing, where the others can stand in.
    fn drop_empty_irradiances(&mut self, remarks: &mut Remarks) {
        let most = [DIRECT, DIFFUSE, GLOBAL]
            .map(|quantity| self.timeline.rows.iter().map(|row| row.value[quantity]).fold(MISSING, f64::max));
        let is_lit = most.map(|most| most > 0.0);
        // An overcast day has no direct light, but no day has global light alone.
        let is_empty =
            [most[DIRECT] == MISSING || !(is_lit[DIRECT] || is_lit[DIFFUSE]), !is_lit[DIFFUSE], !is_lit[GLOBAL]];
        let can_derive = is_lit[GLOBAL] || (is_lit[DIFFUSE] && most[DIRECT] != MISSING);
        for quantity in [DIRECT, DIFFUSE, GLOBAL].into_iter().filter(|&quantity| can_derive && is_empty[quantity]) {
            if self.sources[quantity].take().is_some() {
                remarks.warnings.push(Fault::whole(format!(
                    "has no {} above 0, so that is derived from the other irradiances",
                    NAMES[quantity]
                )));
            }
        }
        let brightest = most.into_iter().fold(0.0, f64::max);
        if brightest > 0.0 && brightest < 5.0 {
            remarks.warnings.push(Fault::whole(format!("its irradiance is at most {brightest} W/m2; if it is in another unit, put that into the heading's brackets")));
        }
    }

    /// Also says which of the irradiances the series has.
    pub fn into_series(
        mut self,
        interval: f64,
        shift: f64,
        sun: &SunPath,
        remarks: &mut Remarks,
    ) -> Result<(Series, [bool; 3]), Fault> {
        (0..6).try_for_each(|quantity| self.convert(quantity, interval, remarks))?;
        self.drop_empty_irradiances(remarks);
        let (lead, sampled_at) = match self.timing {
            Timing::End => (interval, 1.0),
            Timing::Instant(later) => (0.5 * interval - later, 0.5),
            Timing::ByFirstStamp(time) => (if time == interval || time == 0.5 * interval { time } else { 0.0 }, 0.5),
        };
        let origin = self.timeline.rows[0].time - lead + shift;
        let (rows, lines) = gaps::regularise(self.timeline.rows, interval)?;
        let mut series = Series { rows, origin, interval, sampled_at };
        // A closing row that repeats New Year.
        if series.duration() > YEAR && series.duration() % YEAR == interval {
            series.rows.pop();
        }
        if self.whole_years && series.duration() % YEAR != 0.0 {
            let cause =
                format!("the data end after {:.2} days, and the format needs a whole year", series.duration() / DAY);
            return Err(Fault::at(lines[lines.len() - 1], cause));
        }
        let present = self.sources.map(|source| source.is_some());
        for quantity in (0..6).filter(|&quantity| present[quantity]) {
            if quantity <= GLOBAL {
                gaps::darken_nights(&mut series, quantity, sun);
            }
            remarks.warnings.extend(gaps::fill(&mut series, quantity, &lines)?);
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
        Ok((series, [present[DIRECT], present[DIFFUSE], present[GLOBAL]]))
    }
}
