//! Deciding which columns of a table hold the weather.

use super::readings::{NAMES, Source};
use super::site::Preamble;
use crate::input::heading::{Heading, as_unit, called, key_of, listed};
use crate::input::table::Table;
use crate::input::{Fault, Remarks, quantity, quoted};
use crate::physics::climate::{AIR, DIFFUSE, DIRECT, GLOBAL, SKY, WIND};

/// The setting `columns` calls the quantities by the first of their keys. The last is the beam on the horizontal.
#[rustfmt::skip]
const KEYS: [&[&str]; 7] = [
    &["dni", "sundni", "directnormal", "directnormalirradiance", "directnormalradiation", "beamnormal", "bni", "gbn", "dn",
      "dirnormrad", "allskysfcswdni", "beam", "beamirradiance", "gb", "direct"],
    &["dhi", "sundhi", "gd", "diffuse", "diffusehorizontal", "diffusehorizontalirradiance", "diffuseradiation",
      "diffuseirradiance", "dif", "df", "diffhorrad", "allskysfcswdiff", "gdh"],
    &["ghi", "sunghi", "g", "global", "globalhorizontal", "globalhorizontalirradiance", "shortwaveradiation", "gh",
      "globalradiation", "solarradiation", "globhorrad", "allskysfcswdwn", "ggh", "swgdn", "globalstrahlung"],
    &["tair", "tempair", "t2m", "drybulb", "airtemperature", "drybulbtemperature", "tamb", "temperature2m", "tdry",
      "drybulbtemp", "airtemp", "ambienttemperature", "ambienttemp", "ambient", "ta", "lufttemperatur", "temperature", "temp", "air"],
    &["ir", "infrared", "ghiinfrared", "infraredradiationdownwards", "horinfra", "allskysfclwdwn"],
    &["wind", "windspeed", "ws10m", "wspd", "windspeed10m", "ws", "ws2m", "ff", "windgeschwindigkeit"],
    &["bhi", "ebh", "directhorizontal", "beamhorizontal", "directradiation", "dirhorrad", "gbh"],
];
const BEAM: usize = 6;
/// Where no key fits, a name that has a word of each list.
const WORDS: [&[&[&str]]; 7] = [
    &[&["dni", "direct", "beam"], &["dni", "normal"]],
    &[&["dhi", "diffuse"]],
    &[&["ghi", "global", "solar"], &["ghi", "global", "radiation", "irradiance", "rad"]],
    &[&["temperature", "temp", "t", "te"], &["air", "amb", "ambient", "outdoor", "outside", "drybulb", "bulb", "2m"]],
    &[&["infrared", "longwave"]],
    &[&["wind"], &["speed", "velocity", "ve"]],
    &[&["direct", "beam"], &["horizontal", "horiz"]],
];
/// Words of columns that only resemble the weather.
#[rustfmt::skip]
const OTHERS: [&str; 27] = [
    "clear", "clearsky", "cs", "tilted", "tilt", "inclined", "plane", "poa", "illum", "illuminance", "source",
    "uncert", "uncertainty", "flag", "units", "type", "accumulated", "peak", "gust", "max", "std", "wet", "zone",
    "indoor", "upwelling", "extraterrestrial", "supply",
];

fn standard_unit(quantity: usize) -> &'static str {
    match quantity {
        AIR => "degC",
        WIND => "m/s",
        _ => "W/m2",
    }
}

/// PVGIS puts a letter for the plane into brackets: horizontal, normal or inclined.
fn plane(heading: &Heading) -> Option<&str> {
    heading.brackets.iter().map(String::as_str).find(|bracket| ["h", "n", "i"].contains(bracket))
}

/// As in `Global (tilted)`.
fn is_qualified(heading: &Heading) -> bool {
    heading.brackets.iter().any(|bracket| Heading::new(bracket).has_word(&OTHERS))
}

fn by_key(headings: &[Heading], quantity: usize) -> Option<usize> {
    let units: &[&str] =
        if quantity == AIR || quantity == WIND { &[standard_unit(quantity)] } else { &["W/m2", "J/m2"] };
    let fits = |heading: &Heading, key: &str, is_exact: bool| match heading.key.strip_prefix(key) {
        Some(rest) if !is_qualified(heading) => {
            rest.is_empty() || (!is_exact && (rest == "instant" || units.iter().any(|unit| heading.is(key, unit))))
        }
        _ => false,
    };
    let column = |key: &str, is_exact| headings.iter().position(|heading| fits(heading, key, is_exact));
    KEYS[quantity].iter().find_map(|key| column(key, true).or_else(|| column(key, false)))
}

fn by_words(headings: &[Heading], quantity: usize) -> impl Iterator<Item = usize> {
    let fits = move |heading: &Heading| {
        let is_other =
            heading.has_word(&OTHERS) || (quantity == GLOBAL && heading.has_word(&["diffuse", "direct", "beam"]));
        WORDS[quantity].iter().all(|words| heading.has_word(words)) && !is_other && !is_qualified(heading)
    };
    (0..headings.len()).filter(move |&column| fits(&headings[column]))
}

pub fn has_irradiance(headings: &[Heading]) -> bool {
    [DIRECT, DIFFUSE, GLOBAL, BEAM]
        .into_iter()
        .any(|quantity| by_key(headings, quantity).or(by_words(headings, quantity).next()).is_some())
}

pub fn has_air(headings: &[Heading]) -> bool {
    by_key(headings, AIR).is_some()
}

/// The quantities and names of the setting `columns`, as in `GHI=SlrW_Avg, T_air=AirTC [degF]`.
pub fn assignments(setting: &str) -> Result<Vec<(usize, &str)>, String> {
    let assignment = |pair| {
        let (quantity, name) = str::split_once(pair, '=')?;
        Some((KEYS.iter().position(|keys| keys[0] == key_of(quantity))?, name.trim()))
    };
    let unclear = |pair| {
        format!(
            "columns takes GHI, DNI, DHI, BHI, T_air, IR and wind, as in \"GHI=Sun, T_air=Outside\", not {}",
            quoted(pair)
        )
    };
    setting
        .split(',')
        .filter(|pair| !pair.trim().is_empty())
        .map(|pair| assignment(pair).ok_or_else(|| unclear(pair)))
        .collect()
}

/// Whether the column of direct irradiance is on the horizontal.
#[derive(Clone, Copy, PartialEq)]
pub enum Beam {
    Normal,
    Horizontal,
    /// Its name does not say.
    Unstated,
}

pub fn sources(
    table: &Table,
    assigned: &[(usize, &str)],
    remarks: &mut Remarks,
) -> Result<([Option<Source>; 6], Beam), Fault> {
    let (headings, fault) = (&table.headings, |cause: String| Fault::at(table.header_line, cause));
    let given = |quantity: usize| assigned.iter().find(|pair| pair.0 == quantity).map(|pair| pair.1);
    let mut columns = [None; 7];
    for (quantity, column) in columns.iter_mut().enumerate() {
        *column = match given(quantity).map(|name| (name, called(headings, name))) {
            Some((_, found)) if found.len() == 1 => Some(found[0]),
            Some((name, _)) => {
                return Err(fault(format!("{} is not one column among {}", quoted(name), listed(headings))));
            }
            None => by_key(headings, quantity).map(|column| table.alone(column)).transpose()?,
        };
    }
    for quantity in 0..columns.len() {
        let is_needless = columns[quantity].is_some() || (quantity == BEAM && columns[DIRECT].is_some());
        let alike: Vec<_> =
            by_words(headings, quantity).filter(|column| !is_needless && !columns.contains(&Some(*column))).collect();
        if alike.len() > 1 {
            let names = listed(alike.iter().map(|&column| &headings[column]));
            remarks
                .warn(table.header_line, format!("the first of {names} is read; the setting columns chooses another"));
        }
        columns[quantity] = columns[quantity].or(alike.first().copied());
    }
    let beam = match columns[DIRECT].map(|column| &headings[column]) {
        None => Beam::Horizontal,
        Some(_) if given(DIRECT).is_some() => Beam::Normal,
        Some(heading)
            if matches!(plane(heading), Some("h" | "i"))
                || heading.brackets.iter().any(|bracket| bracket.contains("horiz")) =>
        {
            Beam::Horizontal
        }
        Some(heading)
            if plane(heading).is_none() && ["beam", "gb", "direct"].iter().any(|key| heading.is(key, "W/m2")) =>
        {
            Beam::Unstated
        }
        Some(_) => Beam::Normal,
    };
    columns[DIRECT] = columns[DIRECT].or(columns[BEAM]);
    if let Some(inclined) = columns[..=GLOBAL].iter().flatten().find(|&&column| plane(&headings[column]) == Some("i")) {
        let cause = format!("{} holds in-plane values, for an inclined plane", quoted(&headings[*inclined].name));
        match Preamble::of(table).number(&["slope"]) {
            Some(0.0) => {
                remarks.warn(table.header_line, format!("{cause}; its slope is 0, so they are read as horizontal"))
            }
            _ => {
                return Err(fault(format!(
                    "{cause}, and the weather needs horizontal ones; ask PVGIS for a slope of 0, or for a TMY"
                )));
            }
        }
    }
    let has = |quantity: usize| columns[quantity].is_some();
    if !has(AIR) || !(has(GLOBAL) || (has(DIRECT) && has(DIFFUSE))) {
        let lacking = if has(AIR) { "GHI, or both DNI and DHI" } else { "T_air" };
        return Err(fault(format!(
            "the header needs a column {lacking}; the setting columns can name one of {}",
            listed(headings)
        )));
    }
    let mut sources = [None; 6];
    for quantity in [DIRECT, DIFFUSE, GLOBAL, AIR, SKY, WIND] {
        let Some(column) = columns[quantity] else { continue };
        remarks.warnings.extend(table.doubt(column));
        sources[quantity] = Some(
            source(table, quantity, column, given(quantity))
                .map_err(|cause| fault(format!("{}: {cause}", NAMES[quantity])))?,
        );
    }
    Ok((sources, beam))
}

fn source(table: &Table, quantity: usize, column: usize, given: Option<&str>) -> Result<Source, String> {
    let (heading, standard) = (&table.headings[column], standard_unit(quantity));
    let in_name = [standard, "J/m2"].into_iter().find_map(|to| heading.unit_for(to, KEYS[quantity]));
    // Brackets may hold a plane or a label too, but a slash shows a unit.
    let in_brackets = heading
        .brackets
        .iter()
        .filter(|bracket| bracket.len() > 1 || plane(heading).is_none())
        .find_map(|bracket| as_unit(bracket));
    let unknown = Some(heading.unit.clone())
        .filter(|unit| unit.contains(['/', '°']) || (heading.brackets.is_empty() && !unit.is_empty()));
    let in_legend = Preamble::of(table).unit_of(&heading.name).map(|unit| as_unit(unit).unwrap_or(unit.to_owned()));
    let by_user = given.and_then(|name| as_unit(&Heading::new(name).unit));
    let Some(unit) = by_user.or(in_name.map(str::to_owned)).or(in_brackets).or(unknown).or(in_legend) else {
        return Ok(Source { may_be_kelvin: quantity == AIR, ..Source::standard(column) });
    };
    let sum = quantity::conversion(&unit, "J/m2", false).ok().filter(|_| standard == "W/m2");
    let (factor, offset) = sum.map_or_else(|| quantity::conversion(&unit, standard, quantity == AIR), Ok)?;
    Ok(Source { column, factor, offset, may_be_kelvin: false, is_sum: sum.is_some() })
}
