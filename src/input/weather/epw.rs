//! The EnergyPlus weather format.

use super::readings::{Readings, Source};
use super::{PVGIS_OFFSET, labelled, site};
use crate::input::Fault;
use crate::input::table::{Table, parse_number, split};
use crate::input::timestamp::{Years, time_of_year};
use crate::physics::HOUR;

/// The fields of direct, diffuse and global irradiance, dry bulb, infrared and wind.
const FIELDS: [usize; 6] = [14, 15, 13, 6, 12, 21];

pub fn table(text: &str) -> Option<Table<'_>> {
    Table::below(text, |fields| {
        fields.len() >= 9
            && fields[0].key == "location"
            && fields[6..].iter().any(|field| field.key.parse::<u64>().is_ok())
    })
}

pub fn read(text: &str, table: &Table) -> Result<Readings, Fault> {
    let location = split(text[table.preamble.len()..].lines().next().unwrap_or_default(), table.delimiter());
    let numbers: Vec<_> = location.iter().skip(6).map(|field| parse_number(field, field.contains(','))).collect();
    // A comma in an unquoted name moves the three numbers to the right.
    let site = numbers.windows(3).find_map(|three| site(three[0]?, three[1]?, three[2]?));
    let site =
        site.ok_or_else(|| Fault::at(table.header_line, "LOCATION has no valid latitude, longitude and time zone"))?;

    let mut readings = Readings::new(site, FIELDS.map(|field| Some(Source::standard(field))));
    let (mut header, mut years, mut whole_year) = (String::new(), Years::default(), true);
    table.for_each(|record| {
        if readings.times.is_empty() && record.number(0).is_err() {
            let line = record.fields.iter().collect::<Vec<_>>().join(",").to_ascii_lowercase();
            if line.starts_with("data periods") {
                // Spreadsheets add zeros and years to the dates.
                let is = |field: &str, date: [u32; 2]| {
                    field.split('/').take(2).map(|part| part.trim().parse().ok()).eq(date.map(Some))
                };
                whole_year = [[1, 1], [12, 31]].iter().all(|&date| record.fields.iter().any(|field| is(field, date)));
            }
            header += &(line + "\n");
            return Ok(());
        }
        let hour = record.number(3)?;
        if !(1.0..=24.0).contains(&hour) {
            return Err(record.fault(format!("hour {hour} is not from 1 to 24")));
        }
        match time_of_year(record.number(1)?, record.number(2)?, (hour - 1.0) * HOUR)
            .map_err(|cause| record.fault(cause))?
        {
            Some(start) => readings.push(years.unwind(start), &record),
            None => Ok(()),
        }
    })?;

    // Writers disagree on the minute field, so rows that share an hour divide it in their order.
    let per_hour = readings.times.chunk_by(|a, b| a.0 == b.0).next().map_or(1, <[_]>::len);
    for hour in readings.times.chunk_by_mut(|a, b| a.0 == b.0) {
        if hour.len() != per_hour {
            return Err(Fault::at(
                hour[0].1,
                format!("this hour has {} rows, and the first hour has {per_hour}", hour.len()),
            ));
        }
        hour.iter_mut().enumerate().for_each(|(part, (time, _))| *time += part as f64 * HOUR / per_hour as f64);
    }
    readings.whole_years = whole_year;
    readings.sampled_at = 1.0;
    if let Some(offset) = labelled(&header, PVGIS_OFFSET) {
        readings.lead = -(offset + 0.5 + site.time_zone) * HOUR;
        readings.sampled_at = 0.5;
    }
    Ok(readings)
}
