//! The EnergyPlus weather format, and the table that Modelica's libraries make of it.

use super::readings::{Readings, Source, Timing, raw_row};
use super::site::{Preamble, in_fields};
use crate::input::lines::{DELIMITERS, Line, split, top_lines};
use crate::input::table::Table;
use crate::input::time::{Timed, Years, time_of_year};
use crate::input::{Fault, unheaded};
use crate::physics::HOUR;
use crate::physics::sun::Site;

/// The fields of direct, diffuse and global irradiance, dry bulb, infrared and wind.
const FIELDS: [usize; 6] = [14, 15, 13, 6, 12, 21];
/// Modelica has one time where EPW has five fields of the date and one of flags.
const DROPPED_BY_MODELICA: usize = 5;

/// The line LOCATION, and its delimiter.
pub fn location(text: &str) -> Option<(Line<'_>, u8)> {
    let is_location = |line: &Line| {
        line.text
            .trim_start_matches(['#', '"', ' ', '\t'])
            .get(..8)
            .is_some_and(|word| word.eq_ignore_ascii_case("location"))
    };
    top_lines(text).filter(is_location).find_map(|line| {
        let fits = |delimiter: &u8| {
            let fields = split(line.text, *delimiter);
            fields.len() >= 9
                && fields[0].trim_start_matches('#').len() == 8
                && fields[6..].iter().any(|field| field.ends_with(|last: char| last.is_ascii_digit()))
        };
        DELIMITERS[..4].iter().copied().find(fits).map(|delimiter| (line, delimiter))
    })
}

pub fn read(text: &str, (line, delimiter): (Line, u8)) -> Result<Readings, Fault> {
    let site = in_fields(&split(line.text, delimiter), 6, [0, 1, 2]);
    let site = site.ok_or_else(|| Fault::at(line.number, "LOCATION has no valid latitude, longitude and time zone"))?;
    match unheaded::is_modelica(text) || line.text.starts_with('#') {
        true => modelica(&unheaded::table(text).ok_or_else(|| Fault::whole("has no rows of weather"))?, site),
        false => energyplus(&Table::from_line(line, delimiter, Vec::new()), site),
    }
}

/// Each row has the irradiance of the interval before its time, as the libraries' ReaderTMY3 takes it.
fn modelica(table: &Table, site: Site) -> Result<Readings, Fault> {
    let (sources, mut rows) = (FIELDS.map(|field| Some(Source::standard(field - DROPPED_BY_MODELICA))), Vec::new());
    table.for_each(|record| {
        rows.push(Timed {
            line: record.line,
            time: record.number(0)?.clamp(-1e11, 1e11),
            value: raw_row(&record, &sources)?,
        });
        Ok(())
    })?;
    let declared = table
        .preamble
        .lines()
        .filter(|line| unheaded::declares_matrix(line))
        .find_map(|line| line.split_once('(')?.1.split_once(',')?.0.trim().parse::<usize>().ok());
    match (declared, rows.last()) {
        (Some(count), Some(last)) if count > rows.len() => Err(Fault::at(
            last.line,
            format!("the data end after {} of the {count} rows that the file declares", rows.len()),
        )),
        _ => Ok(Readings::of_format("Modelica weather", site, sources, rows, Timing::End)),
    }
}

fn energyplus(table: &Table, site: Site) -> Result<Readings, Fault> {
    let (sources, mut rows) = (FIELDS.map(|field| Some(Source::standard(field))), Vec::new());
    let (mut header, mut years, mut whole_years) = (String::new(), Years::default(), true);
    table.for_each(|record| {
        if rows.is_empty() && record.number(0).is_err() {
            let line = record.fields.iter().collect::<Vec<_>>().join(",").to_ascii_lowercase();
            if line.starts_with("data periods") {
                // Spreadsheets add zeros and years to the dates.
                let is = |field: &str, date: [u32; 2]| {
                    field.split('/').take(2).map(|part| part.trim().parse().ok()).eq(date.map(Some))
                };
                whole_years = [[1, 1], [12, 31]].iter().all(|&date| record.fields.iter().any(|field| is(field, date)));
            }
            header += &(line + "\n");
            return Ok(());
        }
        let hour = record.number(3)?;
        if !(1.0..=24.0).contains(&hour) {
            return Err(record.fault(format!("hour {hour} is not from 1 to 24")));
        }
        let start = time_of_year(record.number(1)?, record.number(2)?, (hour - 1.0) * HOUR)
            .map_err(|cause| record.fault(cause))?;
        let value = raw_row(&record, &sources)?;
        rows.extend(start.map(|start| Timed { line: record.line, time: years.unwind(start), value }));
        Ok(())
    })?;

    // Writers disagree on the minute field, so rows that share an hour divide it in their order.
    let per_hour = rows.chunk_by(|a, b| a.time == b.time).next().map_or(1, <[_]>::len);
    for hour in rows.chunk_by_mut(|a, b| a.time == b.time) {
        if hour.len() != per_hour {
            return Err(Fault::at(
                hour[0].line,
                format!("this hour has {} rows, and the first hour has {per_hour}", hour.len()),
            ));
        }
        hour.iter_mut().zip(1..).for_each(|(row, part)| row.time += f64::from(part) * HOUR / per_hour as f64);
    }
    // PVGIS writes its rows in UTC, whatever zone it states.
    let offset = Preamble { text: &header, delimiter: b'\t' }.irradiance_offset();
    let timing = offset.map_or(Timing::End, |hours| Timing::Instant((hours + site.time_zone) * HOUR));
    Ok(Readings { whole_years, ..Readings::of_format("EPW", site, sources, rows, timing) })
}
