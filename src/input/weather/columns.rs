//! Weather in a table with named columns, and what its maker means by its times.

use super::names::{self, has_air, has_irradiance};
use super::readings::{Readings, Timing, raw_row};
use super::site::{self, Preamble};
use super::{Request, dwd};
use crate::input::heading::{called, listed};
use crate::input::lines::split;
use crate::input::selection::locate;
use crate::input::table::{Heading, Table, find};
use crate::input::time::{Layout, LeapDay, Timeline};
use crate::input::{Fault, Remarks};
use crate::physics::climate::{DIFFUSE, DIRECT, GLOBAL};
use crate::physics::sun::Site;
use crate::physics::{DAY, HOUR};

#[derive(Clone, Copy, PartialEq)]
enum Maker {
    Tmy3,
    Pvgis,
    Sam,
    OpenMeteo,
    Dwd,
    Unknown,
}

impl Maker {
    fn of(table: &Table, preamble: &Preamble) -> Self {
        let has = |key: &str| find(&table.headings, &[key]).is_some();
        let has_pvgis_stamp = table.first.iter().any(|stamp| {
            stamp.len() == 13 && stamp.find(':') == Some(8) && stamp.bytes().filter(u8::is_ascii_digit).count() == 12
        });
        let has_row_of_names = table.preamble.lines().take(3).any(|line| {
            let names: Vec<_> = split(line, table.delimiter()).iter().map(|name| Heading::new(name)).collect();
            [&["latitude", "lat"][..], &["longitude", "lon", "long", "lng"]]
                .iter()
                .all(|keys| find(&names, keys).is_some())
        });
        match () {
            () if has("etrn") => Self::Tmy3,
            () if has_pvgis_stamp || preamble.irradiance_offset().is_some() => Self::Pvgis,
            () if preamble.number(&["utc offset seconds"]).is_some()
                || table.headings.iter().any(|heading| heading.key.starts_with("shortwaveradiation"))
                    && has("temperature2m") =>
            {
                Self::OpenMeteo
            }
            () if has_row_of_names && find(&table.headings, &["hour", "hr"]).is_some() => Self::Sam,
            () => Self::Unknown,
        }
    }

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Tmy3 => Some("TMY3"),
            Self::Pvgis => Some("PVGIS"),
            Self::Sam => Some("NSRDB or SAM CSV"),
            Self::OpenMeteo => Some("Open-Meteo"),
            Self::Dwd => Some("DWD test reference year"),
            Self::Unknown => None,
        }
    }
}

pub fn read(text: &str, request: &Request, remarks: &mut Remarks) -> Result<Readings, Fault> {
    let assigned = names::assignments(request.columns).map_err(Fault::whole)?;
    let is_assigned = |headings: &[Heading]| assigned.iter().any(|(_, name)| !called(headings, name).is_empty());
    let test_year = dwd::table(text);
    let is_test_year = test_year.is_some();
    let table = test_year.or_else(|| locate(text, |headings| is_assigned(headings) || has_irradiance(headings)));
    let mut table = table.or_else(|| locate(text, has_air)).ok_or_else(|| {
        Fault::whole("is neither EPW nor a table with a header such as \"time,GHI,DNI,DHI,T_air\"; the setting columns names other columns")
    })?;
    table.set_decimal_comma(request.format.decimal_comma);
    let preamble = Preamble::of(&table);
    let maker = if is_test_year { Maker::Dwd } else { Maker::of(&table, &preamble) };
    let (sources, beam) = names::sources(&table, &assigned, remarks)?;
    let first_column = sources.iter().flatten().map(|source| source.column).min().unwrap_or_default();
    let layout = Layout::of(&table, first_column, &request.format, remarks)?;
    let mut timeline =
        Timeline::read(&table, &layout, LeapDay::Dropped, remarks, |record, _| raw_row(record, &sources).map(Some))?;
    if layout.is_empty() {
        timeline
            .spread(None, remarks)
            .ok_or_else(|| Fault::at(table.header_line, "there is no column of times; name it \"time\""))?;
    }

    let after_midnight = timeline.rows[0].time.rem_euclid(DAY);
    let in_seconds = preamble.number(&["utc offset seconds"]).map(|seconds| seconds / HOUR);
    let stated_zone = in_seconds.or(preamble.zone(&["time zone", "timezone", "tz", "utc offset"]));
    let is_universal = maker == Maker::Pvgis
        || (maker == Maker::OpenMeteo && stated_zone == Some(0.0))
        || table.preamble.lines().any(|line| line.trim_end().ends_with(" in UTC"));
    timeline.zone = timeline.zone.or(is_universal.then_some(0.0));
    let site = match maker {
        Maker::Dwd => {
            dwd::site(&table).map_or_else(|| site_of(&table, Some(dwd::TIME_ZONE), None, request.site, remarks), Ok)?
        }
        _ => {
            let local_zone = preamble.zone(&["local time zone"]);
            let own_zone = stated_zone.filter(|_| maker != Maker::OpenMeteo || !is_universal);
            timeline.zone = timeline.zone.or(local_zone.and(own_zone).map(|hours| hours * HOUR));
            site_of(&table, local_zone.or(own_zone), timeline.zone, request.site, remarks)?
        }
    };
    timeline.move_to(Some(site.time_zone * HOUR));
    timeline.zone = None;
    if maker == Maker::Dwd {
        let later = dwd::clock_less_stamps(&table, site);
        timeline.rows.iter_mut().for_each(|row| row.time += later);
    }

    let is_instant = [GLOBAL, DIRECT, DIFFUSE]
        .iter()
        .find_map(|&quantity| sources[quantity])
        .is_some_and(|source| table.headings[source.column].key.ends_with("instant"));
    let timing = match maker {
        Maker::Pvgis => Timing::Instant(preamble.irradiance_offset().unwrap_or(0.0) * HOUR),
        Maker::Sam if find(&table.headings, &["minute", "min"]).is_some() => Timing::Instant(0.0),
        Maker::OpenMeteo if is_instant => Timing::Instant(0.0),
        Maker::Tmy3 | Maker::Dwd | Maker::OpenMeteo => Timing::End,
        _ if layout.marks_ends => Timing::End,
        _ => Timing::ByFirstStamp(after_midnight),
    };
    let used = listed(sources.iter().flatten().map(|source| &table.headings[source.column]));
    Ok(Readings {
        format: maker.name().or(layout.maker).unwrap_or("table"),
        columns: (maker == Maker::Unknown).then_some(used),
        whole_years: false,
        site,
        sources,
        beam,
        timeline,
        timing,
    })
}

/// From lines such as `Latitude: 45`, from the station line of TMY3, or else from the parameters.
fn site_of(
    table: &Table,
    zone: Option<f64>,
    stamps_zone: Option<f64>,
    fallback: Site,
    remarks: &mut Remarks,
) -> Result<Site, Fault> {
    if let Some((latitude, longitude)) = Preamble::of(table).place() {
        let is_elsewhere = stamps_zone.is_some() || (fallback.longitude - longitude).abs() > 1.0;
        let guess = if is_elsewhere { (longitude / 15.0).round() + 0.0 } else { fallback.time_zone };
        let of_stamps = stamps_zone.filter(|seconds| *seconds != 0.0).map(|seconds| seconds / HOUR);
        if zone.is_none() && stamps_zone.is_none() && guess != fallback.time_zone {
            let cause = format!(
                "states no time zone, so its longitude gives {guess}; a line \"Time zone: 1\" above the header sets it"
            );
            remarks.warnings.push(Fault::whole(cause));
        }
        let site = site::checked(latitude, longitude, zone.or(of_stamps).unwrap_or(guess));
        return site
            .ok_or_else(|| Fault::whole("the latitude, longitude or time zone above the header is out of range"));
    }
    let station = table
        .preamble
        .lines()
        .take_while(|line| !line.to_lowercase().contains("latitude"))
        .find_map(|line| site::in_fields(&split(line, table.delimiter()), 3, [1, 2, 0]));
    if station.is_none() && find(&table.headings, &["etrn"]).is_some() {
        return Err(Fault::at(1, "the TMY3 station line has no valid time zone, latitude and longitude"));
    }
    Ok(station.unwrap_or_else(|| {
        let site @ Site { latitude, longitude, time_zone } =
            Site { time_zone: zone.filter(|zone| zone.abs() <= 14.0).unwrap_or(fallback.time_zone), ..fallback };
        let cause = format!(
            "states no site, so the parameters hold: latitude {latitude}, longitude {longitude}, timeZone {time_zone}"
        );
        remarks.warnings.push(Fault::whole(cause));
        site
    }))
}
