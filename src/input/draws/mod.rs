//! Hot-water draws from a table: a log of flows or volumes, or a list of taps.

mod columns;
mod length;
mod period;
mod pulses;

#[cfg(feature = "cli")]
pub use columns::is_draws;
use columns::{Amount, Columns, Kind};
use pulses::{Draw, Shaping, TAP_RISE};

use super::format::Format;
use super::number::Usual;
use super::selection::{format_name, logged};
use super::time::{Layout, LeapDay, Timeline, duration};
use super::{Fault, Remarks, Tally, rounded};
use crate::physics::schedule::Schedule;
use crate::physics::{DAY, KILOWATT_HOUR, WATER_CP};

pub enum Draws {
    /// At the tap, kg/s.
    Flow(Schedule),
    /// W.
    Heat(Schedule),
}

/// What the user says of the file. Each may be left empty.
#[derive(Default)]
pub struct Request<'a> {
    pub column: &'a str,
    pub unit: &'a str,
    pub row_length: Option<f64>,
    pub format: Format,
}

/// Marks a value that a row lacks.
const MISSING: f64 = f64::MAX;

impl Draws {
    /// Taps of (start, energy, mass flow) that repeat every `period`.
    pub fn from_taps(taps: impl Iterator<Item = (f64, f64, f64)>, period: f64) -> Self {
        let pulses = taps
            .map(|(start, energy, flow)| (start, energy / (flow * WATER_CP * TAP_RISE), flow * WATER_CP * TAP_RISE));
        Self::Heat(Schedule::from_pulses(pulses, period))
    }

    /// Also gives the zone that the file's times are in, if it states one.
    pub fn parse(text: &str, request: &Request, remarks: &mut Remarks) -> Result<(Self, Option<f64>), Fault> {
        let mut columns = Columns::find(text, request, remarks)?;
        columns.selection.table.set_decimal_comma(request.format.decimal_comma);
        let layout = Layout::of(&columns.selection.table, columns.selection.column, &request.format, remarks)?;
        columns.length = columns.length.filter(|length| !layout.uses(length.column()));
        let (timeline, passes_midnight) = rows(&columns, &layout, request, remarks)?;
        let (summary, zone) = (timeline.summary(), timeline.zone);

        let shaping = Shaping {
            columns: &mut columns,
            layout: &layout,
            row_length: request.row_length,
            passes_midnight,
            remarks,
            timeline,
        };
        let (pulses, period, reading) = shaping.pulses()?;
        let total: f64 = pulses.iter().map(|pulse| pulse.1 * pulse.2).sum();
        let (total, unit) = if columns.is_heat() { (total / KILOWATT_HOUR, "kWh") } else { (total, "L") };
        let daily =
            if period == DAY { String::new() } else { format!(", {} {unit} a day", rounded(total * DAY / period)) };
        let format = if columns.is_dhwcalc { "DHWcalc profile" } else { format_name(text, layout.maker) };
        remarks.understood = format!(
            "{format}, {summary}; {reading}; {} {unit}, repeated every {}{daily}",
            rounded(total),
            duration(period)
        );
        let schedule = Schedule::from_pulses(
            pulses.into_iter().map(|(start, length, rate)| (start.rem_euclid(period), length, rate)),
            period,
        );
        Ok((if columns.is_heat() { Self::Heat(schedule) } else { Self::Flow(schedule) }, zone))
    }
}

/// The rows in SI, with nothing drawn where a value is missing, and whether their clock starts again.
fn rows(
    columns: &Columns,
    layout: &Layout,
    request: &Request,
    remarks: &mut Remarks,
) -> Result<(Timeline<Draw>, bool), Fault> {
    let table = &columns.selection.table;
    let length = columns.length.map(|length| length.reader(table, layout));
    // Only a flow holds from one row to the next.
    let leap_day = if columns.sum.is_none() && length.is_none() { LeapDay::Carried } else { LeapDay::Dropped };
    let mut latest = 0.0;
    let mut timeline =
        Timeline::read(table, layout, leap_day.unless_kept(&request.format), remarks, |record, start| {
            latest = start.max(latest);
            let amount = |amount: Option<Amount>| {
                amount.map_or(Ok(0.0), |amount| Ok(logged(record, amount.column)?.unwrap_or(MISSING)))
            };
            let draw = || {
                let length = length.as_ref().map_or(Ok(0.0), |length| length(record, start))?;
                Ok(Draw { rate: amount(columns.rate)?, sum: amount(columns.sum)?, length, is_missing: false })
            };
            columns.selection.has(record)?.then(draw).transpose()
        })?;
    let passes_midnight = !timeline.is_dated && !layout.is_empty() && timeline.rows.iter().any(|row| row.time > latest);
    if layout.is_empty() {
        let count = timeline.rows.len();
        let unclear =
            || Fault::whole(format!("has no column \"time\", and its {count} rows fill no year or day; set rowLength"));
        timeline.spread(request.row_length, remarks).ok_or_else(unclear)?;
    }
    if let Some(row) = timeline.rows.iter().find(|row| !timeline.is_dated && row.time < 0.0) {
        return Err(Fault::at(row.line, "the time is below 0"));
    }
    timeline.move_to(request.format.zone);
    timeline.leap_rows.report(remarks, "a row of 29 February is left out, since no year of a run has that day");
    for (amount, place) in [(columns.rate, Draw::rate as Place), (columns.sum, Draw::sum)] {
        let Some(amount) = amount else { continue };
        remarks.warnings.extend(table.doubt(amount.column));
        clean(&mut timeline, (amount, place), &columns.name(amount), !request.format.has_no_codes, remarks)?;
    }
    Ok((timeline, passes_midnight))
}

type Place = fn(&mut Draw) -> &mut f64;

/// Takes one column to SI, and its missing values and a meter's noise to 0.
fn clean(
    timeline: &mut Timeline<Draw>,
    (amount, place): (Amount, Place),
    name: &str,
    has_codes: bool,
    remarks: &mut Remarks,
) -> Result<(), Fault> {
    let usual = Usual::of(timeline.rows.iter_mut().map(|row| *place(&mut row.value)));
    let is_missing = |value: f64| value == MISSING || (has_codes && usual.is_code(value));
    let noise = 0.05 * usual.most;
    let most = match amount.kind {
        Kind::Flow => 1e4,
        _ => 1e15,
    };
    let (mut missing, mut negative) = (Tally::default(), Tally::default());
    for row in &mut timeline.rows {
        let value = *place(&mut row.value);
        *place(&mut row.value) = if is_missing(value) {
            missing.add(row.line);
            row.value.is_missing = true;
            0.0
        } else if value < -noise || value.min(1e30) * amount.factor > most {
            return Err(Fault::at(
                row.line,
                format!("{} = {value} is negative or far too large", name.trim_matches('"')),
            ));
        } else if value < 0.0 {
            negative.add(row.line);
            0.0
        } else {
            value * amount.factor
        };
    }
    if missing.count == timeline.rows.len() {
        return Err(Fault::at(missing.first_line, format!("{name} has no values")));
    }
    missing.report(remarks, &format!("{name} is missing or unavailable, and counts as no draw"));
    negative
        .report(remarks, &format!("{name} is a little negative, which is taken for a meter's noise and counts as 0"));
    Ok(())
}
