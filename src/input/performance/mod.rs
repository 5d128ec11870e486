//! A heat pump maker's table: heat and COP or power, by source and sink temperature and perhaps by speed.

mod cells;
mod label;

use std::collections::BTreeMap;

use self::cells::{Cell, cells};
use self::label::Quantity;
use super::{Fault, quantity};
use crate::physics::heat_pump::{MAX_EFFICIENCY, Rating, ideal_cop};
use crate::physics::numerics::extremes;
use crate::physics::{COLDEST, HOTTEST, ZERO_CELSIUS};

/// Two values of one thing may differ by this share. A COP and the power beside it are rounded more coarsely.
const AGREEMENT: f64 = 0.005;
const COP_AGREEMENT: f64 = 0.1;
/// With no unit, a table whose values are all under this is in kW.
const MOST_KILOWATTS: f64 = 1000.0;

pub struct Performance {
    pub ratings: Vec<Rating>,
    pub warnings: Vec<String>,
}

/// The values at one source, sink and speed: each by `Quantity`, with its line.
#[derive(Default)]
struct Entry {
    place: [f64; 3],
    values: [Option<(f64, u64)>; 3],
}

impl Entry {
    fn name(&self) -> String {
        format!("source {:.1} degC and sink {:.1} degC", self.place[0] - ZERO_CELSIUS, self.place[1] - ZERO_CELSIUS)
    }

    fn rating(&self) -> Result<Option<Rating>, Fault> {
        let [source, sink, speed] = self.place;
        let (capacity, (cop, line)) = match self.values {
            [Some((heat, _)), Some((power, _)), Some((cop, line))]
                if (heat / power / cop - 1.0).abs() > COP_AGREEMENT =>
            {
                let cause = format!("the COP is {cop}, but heat over power is {:.3}; check their units", heat / power);
                return Err(Fault::at(line, cause));
            }
            [Some((heat, _)), _, Some(cop)] => (heat, cop),
            [Some((heat, _)), Some((power, line)), None] => (heat, (heat / power, line)),
            [None, Some((power, _)), Some(cop)] => (power * cop.0, cop),
            _ => return Ok(None),
        };
        let (limit, name) = (MAX_EFFICIENCY * ideal_cop(source, sink), self.name());
        match cop {
            ..1.0 => Err(Fault::at(line, format!("the COP of {cop:.3} at {name} is under 1; check the units"))),
            _ if cop > limit => Err(Fault::at(
                line,
                format!(
                    "the COP of {cop:.2} at {name} is above or too near the Carnot limit; at most {limit:.2} is allowed"
                ),
            )),
            _ => Ok(Some(Rating { source, sink, capacity, cop, speed })),
        }
    }
}

/// Source and sink in K, and the speed. Of two axes with no names, the warmer is the sink.
fn place(cell: &Cell, rows_are_sinks: bool) -> Result<[f64; 3], Fault> {
    let [source, sink, speed] = cell.label.stated;
    let given = match cell.unassigned {
        Some([row, column]) => if rows_are_sinks { [column, row] } else { [row, column] }.map(Some),
        None => [source, sink],
    };
    let kelvin = |number: Option<f64>, name: &str| {
        let number = number.ok_or_else(|| format!("there is no {name} for this row; head its column {name}"))?;
        let unit = cell.label.temperature_unit.unwrap_or(if number < COLDEST { "degC" } else { "K" });
        let kelvin = quantity::convert(number, unit, "K", true)?;
        (COLDEST..=HOTTEST)
            .contains(&kelvin)
            .then_some(kelvin)
            .ok_or(format!("{name} = {number} {unit} is out of range"))
    };
    let both =
        kelvin(given[0], "T_source").and_then(|source| Ok([source, kelvin(given[1], "T_sink")?, speed.unwrap_or(0.0)]));
    both.map_err(|cause| Fault::at(cell.line, cause))
}

/// With `may_repeat`, rows at the same temperatures may differ, as a certificate's do.
pub fn parse(text: &str, may_repeat: bool) -> Result<Performance, Fault> {
    // Some tables write 0 outside the envelope.
    let cells: Vec<_> = cells(text)?.into_iter().filter(|cell| cell.value != 0.0).collect();
    let rows_are_sinks =
        cells.iter().filter_map(|cell| cell.unassigned).map(|[row, column]| row - column).sum::<f64>() > 0.0;
    let unstated = |cell: &&Cell| cell.quantity != Quantity::Cop && cell.label.power_unit.is_none();
    let largest = extremes(cells.iter().filter(unstated).map(|cell| cell.value)).1;
    let stated = cells.iter().find_map(|cell| cell.label.power_unit.filter(|_| cell.quantity != Quantity::Cop));
    let assumed = stated.unwrap_or(if largest < MOST_KILOWATTS { "kW" } else { "W" });
    let mut warnings = Vec::new();
    if stated.is_none() && assumed == "kW" && !cells.is_empty() {
        warnings.push("no heading has a unit of power, and the numbers are small, so they are taken as kW".to_owned());
    }

    let mut entries: BTreeMap<_, Entry> = BTreeMap::new();
    for cell in &cells {
        let (place, unit) = (place(cell, rows_are_sinks)?, cell.label.power_unit.unwrap_or(assumed));
        let value = match cell.quantity {
            Quantity::Cop => Ok(cell.value),
            _ => quantity::convert(cell.value, unit, "W", false),
        };
        let value = value.map_err(|cause| Fault::at(cell.line, cause))?;
        if !(1e-3..=1e10).contains(&value) {
            return Err(Fault::at(cell.line, format!("{} is out of range for a heat, a power or a COP", cell.value)));
        }
        let key = place.map(|number| (100.0 * number).round() as i64);
        let is_taken = |entry: &Entry| entry.values[cell.quantity as usize].is_some();
        let copy = (0..).find(|&copy| !may_repeat || !entries.get(&(key, copy)).is_some_and(is_taken));
        let entry = entries.entry((key, copy.unwrap_or(0_u32))).or_insert(Entry { place, ..Entry::default() });
        let (known, line) = *entry.values[cell.quantity as usize].get_or_insert((value, cell.line));
        if (value / known - 1.0).abs() > AGREEMENT {
            let cause = format!(
                "this and line {line} disagree at {}; keep one model in a file, and give speeds a column \"speed\"",
                entry.name()
            );
            return Err(Fault::at(cell.line, cause));
        }
    }

    let (mut ratings, mut incomplete) = (Vec::new(), Vec::new());
    for entry in entries.values() {
        match entry.rating()? {
            Some(rating) => ratings.push(rating),
            None => incomplete.extend(entry.values.iter().flatten().map(|(_, line)| *line)),
        }
    }
    if ratings.is_empty() {
        return Err(Fault::whole(
            "no row has T_source, T_sink, Q, and COP or P; name those in a header, or title a grid of each",
        ));
    }
    if let Some(first) = incomplete.iter().min() {
        let count = incomplete.len();
        warnings.push(format!(
            "{count} values lack their heat, or COP and power, and are left out; the first is in line {first}"
        ));
    }
    Ok(Performance { ratings, warnings })
}

impl Performance {
    /// What was understood, in a line.
    pub fn summary(&self) -> String {
        let span = |of: fn(&Rating) -> f64| {
            let (low, high) = extremes(self.ratings.iter().map(of));
            format!("{low:.1} to {high:.1}")
        };
        format!(
            "a heat pump's table, {} rows, source {} degC, sink {} degC, heat {} kW, COP {}",
            self.ratings.len(),
            span(|row| row.source - ZERO_CELSIUS),
            span(|row| row.sink - ZERO_CELSIUS),
            span(|row| row.capacity / 1e3),
            span(|row| row.cop)
        )
    }
}
