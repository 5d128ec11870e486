//! One column of a table against time.

use super::format::Format;
use super::heading::find_with_unit;
use super::number::Usual;
use super::quantity::{self, ANY_UNIT, Unit};
use super::selection::{Selection, format_name, logged};
use super::time::{END_KEYS, LENGTH_KEYS, Layout, LeapDay, Timed, Timeline, duration};
use super::{Fault, Remarks, Tally, quoted, rounded, unheaded};
use crate::physics::{KILOWATT_HOUR, WATER_DENSITY};

pub type Sample = Timed<f64>;

pub struct Request<'a> {
    pub name: &'a str,
    /// The column's unit, if its heading has none. With neither it is `unit`.
    pub stated: &'a str,
    pub unit: &'a str,
    /// Whether the zero of a temperature scale counts.
    pub absolute: bool,
    /// Of a flow by volume, kg/m³.
    pub density: f64,
    pub format: &'a Format,
}

pub struct Column {
    /// Those that have a value, and at least one. Times rise.
    pub samples: Vec<Sample>,
    /// How long the first row lasts, if each value is for the time before its row.
    pub lead: Option<f64>,
    /// Seconds east of UTC, if the file states its zone.
    pub zone: Option<f64>,
    pub names_weekdays: bool,
    /// The unit that the values were written in, or nothing.
    #[cfg(feature = "cli")]
    pub unit: String,
}

impl Column {
    /// The times from which the values hold.
    pub fn changes(&self) -> Vec<(f64, f64)> {
        let start = |row: usize| match (self.lead, row) {
            (None, _) => self.samples[row].time,
            (Some(lead), 0) => self.samples[0].time - lead,
            (Some(_), _) => self.samples[row - 1].time,
        };
        self.samples.iter().enumerate().map(|(row, sample)| (start(row), sample.value)).collect()
    }
}

pub fn column(text: &str, request: &Request, remarks: &mut Remarks) -> Result<Column, Fault> {
    let mut selection = Selection::named(text, request.name)?;
    selection.table.set_decimal_comma(request.format.decimal_comma);
    let (table, name) = (&selection.table, selection.name());
    let mut layout = Layout::of(table, selection.column, request.format, remarks)?;
    layout.is_bare &= !unheaded::is_modelica(text);
    let mut timeline = values(&selection, &layout, request.format, remarks)?;
    for keys in [&LENGTH_KEYS[..], &END_KEYS] {
        let unused = find_with_unit(&table.headings, keys, "s")
            .filter(|&column| column != selection.column && !layout.uses(column));
        let cause = |column: usize| {
            format!(
                "the column {} is not used: each value holds until the next row",
                quoted(&table.headings[column].name)
            )
        };
        remarks.warnings.extend(unused.map(|column| Fault::at(table.header_line, cause(column))));
    }
    let summary = timeline.summary();
    if !layout.marks_ends {
        warn_of_holding(&timeline, unheaded::is_modelica(text), remarks);
    }
    keep_last_of_each_time(&mut timeline, remarks);

    let lead = layout.marks_ends.then(|| timeline.spacing().step);
    let from = unit_of(&selection, request, &mut timeline, lead)?;
    let from = from.as_str();
    let conversion =
        if from.is_empty() { Ok((1.0, 0.0)) } else { quantity::conversion(from, request.unit, request.absolute) };
    let (mut factor, offset) = conversion.map_err(Fault::whole)?;
    if request.unit != ANY_UNIT && Unit::parse(from).is_some_and(Unit::is_volume_flow) {
        factor *= request.density / WATER_DENSITY;
    }
    let mut column = Column {
        samples: timeline.rows,
        lead,
        zone: timeline.zone,
        names_weekdays: layout.names_weekdays(),
        #[cfg(feature = "cli")]
        unit: from.to_owned(),
    };
    let shown = if from.is_empty() && request.unit != ANY_UNIT { request.unit } else { from };
    let ends = if lead.is_some() { ", each for the time before it" } else { "" };
    remarks.understood =
        format!("{}, {summary}{ends}; {name} {}", format_name(text, layout.maker), extent(&column, shown));
    column.samples.iter_mut().for_each(|sample| sample.value = sample.value * factor + offset);
    Ok(column)
}

/// Empty if nothing states it. A simulation's energies of each step are turned into powers here.
fn unit_of(
    selection: &Selection,
    request: &Request,
    timeline: &mut Timeline<f64>,
    lead: Option<f64>,
) -> Result<String, Fault> {
    let Request { name, stated, unit, absolute, .. } = *request;
    match (selection.unit(name, stated, unit, absolute), lead.filter(|lead| *lead >= 1e-3)) {
        // The C of T_C may stand for cold.
        (Ok(from @ ("C" | "F")), _)
            if stated.is_empty() && from != selection.heading().unit && timeline.rows[0].value > 220.0 =>
        {
            Ok(String::new())
        }
        (Err(fault), Some(lead)) => {
            let sum = selection.unit(name, stated, &format!("s {unit}"), false).map_err(|_| fault)?;
            let mut before = timeline.rows[0].time - lead;
            timeline
                .rows
                .iter_mut()
                .for_each(|row| row.value /= (row.time - std::mem::replace(&mut before, row.time)).max(1e-3));
            Ok(format!("{sum}/s"))
        }
        (from, _) => from.map(str::to_owned),
    }
}

/// The rows that have a value, in order.
fn values(
    selection: &Selection,
    layout: &Layout,
    format: &Format,
    remarks: &mut Remarks,
) -> Result<Timeline<f64>, Fault> {
    const MISSING: f64 = f64::MAX;
    let (table, name) = (&selection.table, selection.name());
    let mut timeline = Timeline::read(table, layout, LeapDay::Carried.unless_kept(format), remarks, |record, _| {
        selection.has(record)?.then(|| Ok(logged(record, selection.column)?.unwrap_or(MISSING))).transpose()
    })?;
    if layout.is_empty() {
        let no_times = || Fault::at(table.header_line, "there is no column of times; name it \"time\"");
        timeline.spread(None, remarks).ok_or_else(no_times)?;
    }
    timeline.move_to(format.zone);
    timeline.ensure_order()?;
    timeline.leap_rows.report(remarks, "a row of 29 February is left out, since no year of a run has that day");
    remarks.warnings.extend(table.doubt(selection.column));

    let usual = Usual::of(timeline.rows.iter().map(|row| row.value));
    let (mut empty, mut coded) = (Tally::default(), Tally::default());
    timeline.rows.retain(|row| {
        let is_missing = row.value == MISSING || (!format.has_no_codes && usual.is_code(row.value));
        if is_missing {
            if row.value == MISSING { &mut empty } else { &mut coded }.add(row.line);
        }
        !is_missing
    });
    empty.report(remarks, &format!("{name} is missing or unavailable, so the value beside it holds"));
    coded.report(
        remarks,
        &format!(
            "{name} has a missing-value code, so the value beside it holds; format = \"no codes\" takes it as it is"
        ),
    );
    match timeline.rows.iter().copied().find(|row| row.value.abs() > 1e15) {
        Some(row) => Err(Fault::at(row.line, format!("the value {:e} is beyond 1e15", row.value))),
        None if timeline.rows.is_empty() => Err(Fault::at(table.header_line, format!("{name} has no values"))),
        None => Ok(timeline),
    }
}

/// Where holding each value until the next row is hardly what the file means.
fn warn_of_holding(timeline: &Timeline<f64>, is_modelica: bool, remarks: &mut Remarks) {
    let (spacing, pairs) =
        (timeline.spacing(), || timeline.rows.windows(2).map(|pair| (pair[0], pair[1], pair[1].time - pair[0].time)));
    let mut gaps = Tally::default();
    if spacing.is_mostly_even() {
        pairs()
            .filter(|(before, _, span)| *span > 10.0 * spacing.step && before.value != 0.0)
            .for_each(|(_, after, _)| gaps.add(after.line));
    }
    gaps.report(
        remarks,
        &format!(
            "rows are missing before this one in a log of one every {}, and the last value holds",
            duration(spacing.step)
        ),
    );

    // A table that writes a jump as two rows means straight lines elsewhere.
    if is_modelica || (!timeline.is_dated && pairs().any(|(.., span)| span == 0.0)) {
        let swing = pairs().map(|(before, after, _)| (after.value - before.value).abs()).fold(0.0, f64::max);
        let length = timeline.rows[timeline.rows.len() - 1].time - timeline.rows[0].time;
        let ramp =
            pairs().find(|(before, after, span)| (after.value - before.value).abs() * span > 0.02 * swing * length);
        let cause = "the value holds until this row, where Modelica would draw a straight line; add rows between them";
        remarks.warnings.extend(ramp.map(|(_, after, _)| Fault::at(after.line, cause)));
    }
}

/// Two rows at one time are a jump. More of them, or with dates, are a clock too coarse for its rows.
fn keep_last_of_each_time(timeline: &mut Timeline<f64>, remarks: &mut Remarks) {
    let mut lost = Tally::default();
    for rows in timeline.rows.chunk_by(|a, b| a.time == b.time).filter(|rows| timeline.is_dated || rows.len() > 2) {
        if rows.iter().any(|row| row.value != rows[0].value) {
            lost.add(rows[0].line);
        }
    }
    lost.report(remarks, "rows with other values have the same time, and the last of them counts");
    timeline.rows.dedup_by(|later, kept| later.time == kept.time && (*kept = *later, true).1);
}

/// The range and the total of the values, which are still in the file's unit.
fn extent(column: &Column, unit: &str) -> String {
    let values = || column.samples.iter().map(|sample| sample.value);
    let (least, most) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
    let held = |pair: &[Sample]| pair[usize::from(column.lead.is_some())].value * (pair[1].time - pair[0].time);
    let (first, last, lead) = (column.samples[0], column.samples[column.samples.len() - 1], column.lead.unwrap_or(0.0));
    let (integral, span) =
        (column.samples.windows(2).map(held).sum::<f64>() + first.value * lead, last.time - first.time + lead);
    let in_unit = |to| quantity::conversion(unit, to, false).ok().map(|(factor, _)| integral * factor);
    let total = match (in_unit("W"), in_unit("kg/s"), in_unit("W/m2")) {
        _ if span == 0.0 => String::new(),
        (Some(joules), ..) => format!(", {} kWh in all", rounded(joules / KILOWATT_HOUR)),
        (_, Some(mass), _) => {
            format!(", {} {} in all", rounded(mass), if in_unit("m3/s").is_some() { "L" } else { "kg" })
        }
        (.., Some(joules)) => format!(", {} kWh/m2 in all", rounded(joules / KILOWATT_HOUR)),
        _ => format!(", mean {}", rounded(integral / span)),
    };
    let unit = if ["", "1"].contains(&unit) { String::new() } else { format!(" {unit}") };
    format!("from {} to {}{unit}{total}", rounded(least), rounded(most))
}
