//! Weather in a table with named columns: TMY3, PVGIS and plain CSV.

use super::readings::{NAMES, Readings, Source};
use super::{PVGIS_OFFSET, labelled, site};
use crate::input::table::{Heading, Table, find, parse_number, split};
use crate::input::timestamp::Clock;
use crate::input::{Fault, quantity};
use crate::physics::climate::{AIR, DIFFUSE, DIRECT, GLOBAL, WIND};
use crate::physics::sun::Site;
use crate::physics::{DAY, HOUR};

/// Keys of the columns of a row.
const KEYS: [&[&str]; 6] = [
    &["dni", "sundni", "gb", "directnormal", "directnormalirradiance", "beamnormal"],
    &["dhi", "sundhi", "gd", "diffuse", "diffusehorizontal", "diffusehorizontalirradiance"],
    &["ghi", "sunghi", "g", "global", "globalhorizontal", "globalhorizontalirradiance"],
    &["tair", "tempair", "t2m", "drybulb", "airtemperature", "drybulbtemperature", "tamb", "temperature", "temp"],
    &["ir", "infrared", "ghiinfrared"],
    &["wind", "windspeed", "ws10m", "wspd"],
];

pub fn read(text: &str, fallback: Site) -> Result<Readings, Fault> {
    let is_header =
        |headings: &[Heading]| Clock::is_among(headings) && KEYS.iter().any(|keys| find(headings, keys).is_some());
    let table = Table::below(text, is_header)
        .ok_or_else(|| Fault::whole("is neither EPW nor a table with a header such as \"time,GHI,DNI,DHI,T_air\""))?;
    let mut warnings = Vec::new();
    let stated = stated_site(&table, fallback, &mut warnings)?;
    let site = stated.unwrap_or(fallback);
    let mut sources = [None; 6];
    for (quantity, source) in sources.iter_mut().enumerate() {
        *source = table.column(KEYS[quantity])?.map(|column| self::source(&table, quantity, column)).transpose()?;
    }
    let has = |quantity: usize| sources[quantity].is_some();
    if !has(AIR) || !(has(GLOBAL) || (has(DIRECT) && has(DIFFUSE))) {
        let lacking = if has(AIR) { "GHI, or both DNI and DHI" } else { "T_air" };
        return Err(Fault::at(table.header_line, format!("the header needs a column {lacking}")));
    }

    let pvgis = table.headings.iter().any(|heading| heading.key == "t2m");
    let (mut readings, mut clock) = (Readings::new(site, sources), Clock::of(&table, Some(site.time_zone))?);
    readings.warnings = warnings;
    let mut first_stamp = None;
    table.for_each_row(|record| {
        // PVGIS ends with a legend.
        if pvgis && record.text(0)?.starts_with(char::is_alphabetic) {
            return Ok(());
        }
        let Some((time, moved)) = clock.read(&record)? else { return Ok(()) };
        first_stamp.get_or_insert(time - moved);
        readings.push(time, &record)
    })?;

    let interval = readings.interval()?;
    let after_midnight = first_stamp.unwrap_or_default() % DAY;
    readings.lead = match labelled(table.preamble, PVGIS_OFFSET) {
        Some(offset) => 0.5 * interval - offset * HOUR,
        None if pvgis => 0.5 * interval,
        // The first row shows what a stamp marks: the start, the middle or the end of its interval.
        None if after_midnight == interval || after_midnight == 0.5 * interval => after_midnight,
        None => 0.0,
    };
    let tmy3 = find(&table.headings, &["etrn"]).is_some();
    (readings.sampled_at, readings.whole_years) = (if tmy3 { 1.0 } else { 0.5 }, tmy3 || pvgis);
    let sums = sources[..=GLOBAL].iter().flatten().any(|source| table.headings[source.column].unit.contains("Wh"));
    if sums && interval != HOUR {
        return Err(Fault::at(table.header_line, "Wh/m2 is taken only for hourly rows; give the irradiance in W/m2"));
    }
    if stated.is_none() {
        let Site { latitude, longitude, time_zone } = site;
        readings.warnings.push(Fault::whole(format!(
            "states no site, so the parameters hold: latitude {latitude}, longitude {longitude}, timeZone {time_zone}"
        )));
    }
    Ok(readings)
}

/// From lines such as `Latitude: 45`, or from the station line of TMY3.
fn stated_site(table: &Table, fallback: Site, warnings: &mut Vec<Fault>) -> Result<Option<Site>, Fault> {
    let label = |label| labelled(table.preamble, label);
    if let (Some(latitude), Some(longitude)) = (label("latitude"), label("longitude")) {
        let universal = table.headings.iter().any(|heading| heading.unit.eq_ignore_ascii_case("utc"));
        let by_longitude = if universal || (fallback.longitude - longitude).abs() > 1.0 {
            (longitude / 15.0).round() + 0.0
        } else {
            fallback.time_zone
        };
        let time_zone = label("time zone").or(label("timezone"));
        if time_zone.is_none() && !universal && by_longitude != fallback.time_zone {
            warnings.push(Fault::whole(format!("states no time zone, so its longitude gives {by_longitude}; a line \"Time zone: 1\" above the header sets it")));
        }
        let site = site(latitude, longitude, time_zone.unwrap_or(by_longitude));
        return site
            .map(Some)
            .ok_or_else(|| Fault::whole("the latitude, longitude or time zone above the header is out of range"));
    }
    let station = table.preamble.lines().find_map(|line| {
        let numbers: Vec<_> =
            split(line, table.delimiter()).iter().map(|field| parse_number(field, field.contains(','))).collect();
        numbers.get(3..)?.windows(3).find_map(|three| site(three[1]?, three[2]?, three[0]?))
    });
    match station {
        None if find(&table.headings, &["etrn"]).is_some() => {
            Err(Fault::at(1, "the TMY3 station line has no valid time zone, latitude and longitude"))
        }
        station => Ok(station),
    }
}

fn source(table: &Table, quantity: usize, column: usize) -> Result<Source, Fault> {
    // PVGIS puts a letter for the plane into the brackets.
    let unit = table.headings[column].unit.replace("Wh", "W");
    if ["", "h", "n"].iter().any(|blank| unit.eq_ignore_ascii_case(blank)) {
        return Ok(Source { may_be_kelvin: quantity == AIR, ..Source::standard(column) });
    }
    let standard = match quantity {
        AIR => "degC",
        WIND => "m/s",
        _ => "W/m2",
    };
    // Headers get their case changed whole.
    let spellings =
        [unit.clone(), unit.to_lowercase().replace('w', "W").replace('c', "C").replace('f', "F"), unit.to_uppercase()];
    let conversions = spellings.map(|unit| quantity::conversion(&unit, standard, quantity == AIR));
    let (factor, offset) =
        (conversions.iter().find(|conversion| conversion.is_ok()).unwrap_or(&conversions[0]).clone())
            .map_err(|cause| Fault::at(table.header_line, format!("{}: {cause}", NAMES[quantity])))?;
    Ok(Source { column, factor, offset, may_be_kelvin: false })
}
