//! Hot-water draws from a table: flows against time, or a list of taps with their energy.

use super::table::{Heading, Table, find};
use super::time_table::{Sample, samples};
use super::timestamp::Clock;
use super::{Fault, quantity};
use crate::physics::schedule::Schedule;
use crate::physics::{DAY, WATER_CP, WATER_DENSITY};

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

    /// The draws repeat after the last day that the table reaches.
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let is_header =
            |headings: &[Heading]| Clock::is_among(headings) && find(headings, &FLOWS.map(|(key, _)| key)).is_some();
        let table = Table::below(text, is_header);
        let table = table.ok_or_else(|| {
            Fault::whole("no header has both a column \"time\" and a column such as \"flow [L/min]\"")
        })?;
        let mut flows = amounts(&table, &FLOWS, &[("kg/s", 1.0), ("m3/s", WATER_DENSITY)])?.unwrap_or_default();
        let days = |last: &Sample| (last.time / DAY).floor() + 1.0;
        if let Some(energies) = amounts(&table, &ENERGIES, &[("J", 1.0)])? {
            if let Some(dry) = flows.iter().find(|flow| flow.value < 1e-4) {
                return Err(Fault::at(dry.line, "a tap needs a flow of at least 0.0001 kg/s"));
            }
            let taps = flows.iter().zip(&energies).map(|(flow, energy)| (flow.time, energy.value, flow.value));
            return Ok(Self::from_taps(taps, days(&flows[flows.len() - 1]) * DAY));
        }
        // A last row at midnight only closes the day before.
        if flows.len() > 1 && flows.last().is_some_and(|last| last.time % DAY == 0.0 && last.value == 0.0) {
            flows.pop();
        }
        let period = days(&flows[flows.len() - 1]) * DAY;
        let spans: Vec<_> = flows.windows(2).map(|pair| pair[1].time - pair[0].time).collect();
        let evenly_spaced = spans.first().filter(|first| spans.iter().all(|span| (span - **first).abs() < 1e-6));
        let closed = flows.iter().any(|flow| flow.value == 0.0);
        // A table that never states a zero flow lists only the minutes or hours with a draw.
        let row_length =
            Clock::of(&table, None)?.unit().filter(|unit| *unit > 1.0 && !closed).or(evenly_spaced.copied());
        if row_length.is_none() && !closed {
            return Err(Fault::at(
                flows[0].line,
                "it is unclear when a draw ends; add a row with flow 0 at the end of each",
            ));
        }
        let until_next = spans.iter().copied().chain([period - flows[flows.len() - 1].time]);
        let pulses = flows
            .iter()
            .zip(until_next)
            .map(|(flow, span)| (flow.time, row_length.unwrap_or(span).min(span), flow.value));
        Ok(Self::Flow(Schedule::from_pulses(pulses, period)))
    }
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
