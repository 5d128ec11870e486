//! Hot-water draws from a table: flows against time, or a list of taps with their energy.

use super::table::{Heading, Table, find};
use super::time_table::{Sample, samples};
use super::timestamp::Clock;
use super::{Fault, quantity};
use crate::physics::schedule::Schedule;
use crate::physics::{DAY, HOUR, WATER_CP, WATER_DENSITY};

/// Keys of columns, with the unit that each carries in its name.
const FLOWS: [(&str, &str); 7] = [
    ("flow", ""),
    ("flowrate", ""),
    ("draw", ""),
    ("mflow", "kg/s"),
    ("flowkgs", "kg/s"),
    ("flowlmin", "L/min"),
    ("flowlh", "L/h"),
];
const ENERGIES: [(&str, &str); 2] = [("energy", ""), ("energykwh", "kWh")];

/// A tap runs as long as its flow needs to carry its energy from 10 to 45 °C.
const TAP_RISE: f64 = 35.0;

pub enum Draws {
    /// At the tap, kg/s.
    Flow(Schedule),
    /// W.
    Heat(Schedule),
}

impl Draws {
    /// Taps of (start, energy, mass flow) that repeat every `period`.
    pub fn from_taps(taps: impl Iterator<Item = (f64, f64, f64)>, period: f64) -> Self {
        let pulses = taps
            .map(|(start, energy, flow)| (start, energy / (flow * WATER_CP * TAP_RISE), flow * WATER_CP * TAP_RISE));
        Self::Heat(Schedule::from_pulses(pulses, period))
    }

    /// The days that the table reaches repeat. They begin at time 0, or with dates on the first row's day.
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let is_header =
            |headings: &[Heading]| Clock::is_among(headings) && find(headings, &FLOWS.map(|(key, _)| key)).is_some();
        let table = Table::below(text, is_header);
        let table = table.ok_or_else(|| {
            Fault::whole("no header has both a column \"time\" and a column such as \"flow [L/min]\"")
        })?;
        let mut flows = amounts(&table, &FLOWS, &[("kg/s", 1.0), ("m3/s", WATER_DENSITY)])?.unwrap_or_default();
        let unit = Clock::of(&table, None)?.unit();
        let first_day = if unit.is_some() { 0.0 } else { (flows[0].time / DAY).floor() };
        let period_to = |last: &Sample| ((last.time / DAY).floor() + 1.0 - first_day) * DAY;
        if let Some(energies) = amounts(&table, &ENERGIES, &[("J", 1.0)])? {
            if let Some(dry) = flows.iter().find(|flow| flow.value < 1e-4) {
                return Err(Fault::at(dry.line, "a tap needs a flow of at least 0.0001 kg/s"));
            }
            let period = period_to(&flows[flows.len() - 1]);
            let taps = flows.iter().zip(&energies).map(|(flow, energy)| (flow.time % period, energy.value, flow.value));
            return Ok(Self::from_taps(taps, period));
        }
        let closed = flows.iter().any(|flow| flow.value == 0.0);
        let spacing = spacing(&flows);
        if let [first, .., last] = &flows[..]
            && last.time % DAY == 0.0
        {
            // A last row at midnight closes the day before, with no flow or with that of the first midnight.
            if last.value == 0.0 || (first.time % DAY == 0.0 && first.value == last.value && spacing != Some(DAY)) {
                flows.pop();
            } else if spacing.is_some_and(|spacing| spacing < DAY) {
                return Err(Fault::at(
                    last.line,
                    "this row begins a new day; a time marks where a flow begins, so count from 0",
                ));
            }
        }
        let period = period_to(&flows[flows.len() - 1]);
        let spans: Vec<_> = flows.windows(2).map(|pair| pair[1].time - pair[0].time).collect();
        // A table that never states a zero flow lists only the minutes or hours with a draw, or else all from midnight on.
        let is_row_length = |spacing: &f64| closed || *spacing <= HOUR || flows[0].time % DAY == 0.0;
        let row_length = unit.filter(|unit| *unit > 1.0 && !closed).or(spacing.filter(is_row_length));
        if row_length.is_none() && !closed {
            return Err(Fault::at(
                flows[0].line,
                "it is unclear when a draw ends; add a row with flow 0 at the end of each",
            ));
        }
        let until_next = spans.iter().copied().chain([first_day * DAY + period - flows[flows.len() - 1].time]);
        let pulses = flows
            .iter()
            .zip(until_next)
            .map(|(flow, span)| (flow.time % period, row_length.unwrap_or(span).min(span), flow.value));
        Ok(Self::Flow(Schedule::from_pulses(pulses, period)))
    }
}

/// The time between rows, if it is always the same.
fn spacing(rows: &[Sample]) -> Option<f64> {
    let mut spans = rows.windows(2).map(|pair| pair[1].time - pair[0].time);
    spans.next().filter(|first| spans.all(|span| (span - first).abs() < 1e-6))
}

/// The column with one of `keys`, in the first of `units` that it converts to, times that unit's factor.
fn amounts(table: &Table, keys: &[(&str, &str)], units: &[(&str, f64)]) -> Result<Option<Vec<Sample>>, Fault> {
    let Some(&(key, implied)) = keys.iter().find(|(key, _)| find(&table.headings, &[key]).is_some()) else {
        return Ok(None);
    };
    let column = table.column(&[key])?.unwrap_or_default();
    let unit = Some(table.headings[column].unit.as_str()).filter(|unit| !unit.is_empty()).unwrap_or(implied);
    let factor = units.iter().find_map(|(to, factor)| Some(quantity::conversion(unit, to, false).ok()?.0 * factor));
    let unclear = || {
        Fault::at(
            table.header_line,
            format!("the column {key:?} needs a unit in brackets, such as \"{key} [{}]\"", units[0].0),
        )
    };
    let factor = factor.ok_or_else(unclear)?;
    let mut samples = samples(table, &mut Clock::of(table, None)?, column)?;
    for sample in &mut samples {
        sample.value *= factor;
        if !(0.0..=if units[0].0 == "J" { 1e12 } else { 1e4 }).contains(&sample.value) {
            return Err(Fault::at(
                sample.line,
                format!("{key} = {} {} is negative or far too large", sample.value, units[0].0),
            ));
        }
    }
    Ok(Some(samples))
}
