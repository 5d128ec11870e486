//! What the report draws, gathered during a run in a bounded amount of memory.

use super::envelope::{Envelope, Points};
use super::periods::{Length, Periods};
use crate::model::{Energy, Role};
use crate::physics::{DAY, YEAR};
use crate::system::network::{End, System};

/// Beyond this a table by month would be too long to read.
const LONGEST_BY_MONTH: f64 = 30.0 * YEAR;

/// A column that is plotted before the reader picks any.
pub struct Featured {
    /// In the rows.
    pub place: usize,
    pub label: String,
    /// Negative for heat that a block gives, which people read as positive.
    pub sign: f64,
}

pub struct History {
    /// The outputs in each row.
    pub columns: Vec<End>,
    pub featured: Vec<Featured>,
    /// Seconds between rows.
    pub interval: f64,
    /// The featured columns are kept apart, so that they stay fine however many others there are.
    envelopes: [Envelope; 2],
    row: Vec<f32>,
    /// In a length that suits the run.
    pub periods: Periods,
    /// Where those are years.
    pub months: Option<Periods>,
}

impl History {
    pub fn new(system: &System, columns: Vec<End>, interval: f64) -> Self {
        let duration = system.stop - system.start;
        let lengths = [(2.0 * DAY, Length::Hour), (62.0 * DAY, Length::Day), (3.0 * YEAR, Length::Month)];
        let length = lengths.iter().find(|(longest, _)| duration <= *longest).map_or(Length::Year, |each| each.1);
        let featured: Vec<_> = system.outputs().filter_map(|output| featured(system, output, &columns)).collect();
        let (first, others) = (0..columns.len()).partition(|&place| featured.iter().any(|each| each.place == place));
        let rows = (duration / interval).ceil() as usize + 1;
        Self {
            columns,
            featured,
            interval,
            envelopes: [first, others].map(|places| Envelope::new(places, rows, interval)),
            row: Vec::new(),
            periods: Periods::new(system, length),
            months: (length == Length::Year && duration <= LONGEST_BY_MONTH)
                .then(|| Periods::new(system, Length::Month)),
        }
    }

    pub fn record(&mut self, system: &System, time: f64) {
        self.months.iter_mut().chain([&mut self.periods]).for_each(|periods| periods.record(system, time));
    }

    pub fn add_row(&mut self, values: impl Iterator<Item = f64>) {
        self.row.clear();
        self.row.extend(values.map(|value| (value as f32).clamp(f32::MIN, f32::MAX)));
        self.envelopes.iter_mut().for_each(|envelope| envelope.push(&self.row));
    }

    pub fn points(&self, place: usize) -> Points {
        self.envelopes.iter().find_map(|envelope| envelope.points(place)).expect("every column is in an envelope")
    }
}

/// A temperature that its block wants plotted, or the power behind an energy that matters, if that is recorded.
fn featured(system: &System, output: End, columns: &[End]) -> Option<Featured> {
    let (member, variable) = (&system.members[output.member], system.variable(output));
    let has = |role| member.has(Role::Energy(role));
    let gives_heat = (has(Energy::Sunlight) && !member.is_store()) || has(Energy::Compressor) || has(Energy::Fuel);
    let is_source = system.is_source(output);
    let (label, sign) = match variable.energy() {
        None => (variable.plotted?, 1.0),
        Some(Energy::Exchanged) if has(Energy::Demand) => (" from store", 1.0),
        Some(Energy::Exchanged) if member.has(Role::RoomTemperature) => (" heat", 1.0),
        Some(Energy::Exchanged) if gives_heat && !is_source => (" heat", -1.0),
        Some(Energy::Sunlight) if member.is_store() => (" sunlight", 1.0),
        Some(Energy::Heater | Energy::Compressor) => (" electricity", 1.0),
        Some(Energy::Taken) => (" heat", 1.0),
        Some(Energy::Backup) => (" backup", 1.0),
        Some(Energy::Loss) if !member.is_store() && !gives_heat => (" loss", 1.0),
        Some(_) => return None,
    };
    let shown = match variable.energy() {
        Some(_) => End { variable: member.instance.schema.position_of(variable.integral_of?)?, ..output },
        None => output,
    };
    let place = columns.iter().position(|&column| column == shown)?;
    Some(Featured { place, label: format!("{}{label}", member.name), sign })
}
