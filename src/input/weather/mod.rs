//! Weather files: EPW and its Modelica form, TMY2, and tables with named columns.

mod columns;
mod dwd;
mod epw;
mod gaps;
mod names;
mod readings;
mod site;
mod tmy2;

use names::Beam;

use super::format::Format;
use super::{Fault, Remarks, rounded};
use crate::physics::climate::{AIR, DIFFUSE, DIRECT, GLOBAL, Series, SunFit, erbs_diffuse_fraction, sun_fit};
use crate::physics::sun::{LOW_SUN, Site, SunPath, extraterrestrial};
use crate::physics::{KILOWATT_HOUR, YEAR, ZERO_CELSIUS};

/// Warsaw.
pub const DEFAULT_SITE: Site = Site { latitude: 52.17, longitude: 20.97, time_zone: 1.0 };
pub const DEFAULT_YEAR: i32 = 2022;

pub struct Request<'a> {
    /// For a file that states none.
    pub site: Site,
    pub year: i32,
    /// Added to the file's times.
    pub shift: f64,
    /// Names of columns, as in `GHI=Sun, T_air=Outside`.
    pub columns: &'a str,
    pub format: Format,
}

impl Default for Request<'_> {
    fn default() -> Self {
        Self { site: DEFAULT_SITE, year: DEFAULT_YEAR, shift: 0.0, columns: "", format: Format::default() }
    }
}

pub struct WeatherFile {
    pub site: Site,
    pub sun: SunPath,
    pub series: Series,
}

/// Whether a text is meant as weather, be it sound or not.
#[cfg(feature = "cli")]
pub fn is_weather(text: &str) -> bool {
    epw::location(text).is_some()
        || tmy2::site(text).is_some()
        || dwd::table(text).is_some()
        || super::selection::locate(text, names::has_irradiance).is_some()
}

pub fn parse(text: &str, request: &Request, remarks: &mut Remarks) -> Result<WeatherFile, Fault> {
    let readings = match (epw::location(text), tmy2::site(text)) {
        (Some(location), _) => epw::read(text, location)?,
        (None, Some(site)) => tmy2::read(text, site)?,
        (None, None) => columns::read(text, request, remarks)?,
    };
    let (interval, site, beam) = (readings.interval()?, readings.site, readings.beam);
    let columns = readings.columns.as_ref().map_or(String::new(), |names| format!("; columns {names}"));
    let rows = format!("{}, {}{columns}", readings.format, readings.timeline.summary());
    let sun = SunPath::new(site, request.year);
    let (mut series, mut present) = readings.into_series(interval, request.shift, &sun, remarks)?;
    if present[DIRECT] && is_horizontal(beam, &series, present, remarks) {
        present = add_up_horizontal(&mut series, present);
    }
    complete_irradiance(&mut series, &sun, present);

    let mut warn = |cause: String| remarks.warnings.push(Fault::whole(cause));
    if series.duration() < 0.9 * YEAR {
        warn("covers only part of a year, so T_mains and T_ground, which need the yearly mean, are off".to_owned());
    }
    let [latitude, longitude] = [site.latitude, site.longitude].map(|degrees| (degrees * 1e4).round() / 1e4);
    let place = format!("latitude {latitude}, longitude {longitude}, time zone {}", site.time_zone);
    match sun_fit(&series, &sun, present == [true; 3]) {
        SunFit::Good => {}
        SunFit::Shifted(more) => warn(format!(
            "the irradiance does not fit the sun at its stated times ({place}); it fits with timeShift = {} s",
            request.shift + more
        )),
        SunFit::Poor => warn(format!("the irradiance does not fit the sun at {place}, with any timeShift")),
    }
    let sum = |quantity: usize| series.rows.iter().map(|row| row[quantity]).sum::<f64>();
    let (global, air) = (sum(GLOBAL) * interval / KILOWATT_HOUR, sum(AIR) / series.rows.len() as f64 - ZERO_CELSIUS);
    remarks.understood = format!("{rows}; {place}; {} kWh/m2 global, mean air {air:.1} degC", rounded(global));
    Ok(WeatherFile { site, sun, series })
}

/// A beam that makes up the global irradiance with the diffuse one is on the horizontal.
fn is_horizontal(beam: Beam, series: &Series, present: [bool; 3], remarks: &mut Remarks) -> bool {
    if beam != Beam::Unstated {
        return beam == Beam::Horizontal;
    }
    if present != [true; 3] {
        remarks.warnings.push(Fault::whole(
            "its beam is taken to be normal to the sun; name it DNI, or BHI if it is on the horizontal",
        ));
        return false;
    }
    let unexplained: f64 = series.rows.iter().map(|row| (row[GLOBAL] - row[DIFFUSE] - row[DIRECT]).abs()).sum();
    unexplained < 0.05 * series.rows.iter().map(|row| row[DIRECT]).sum::<f64>()
}

/// Turns a beam on the horizontal into the global or diffuse irradiance that is lacking.
fn add_up_horizontal(series: &mut Series, present: [bool; 3]) -> [bool; 3] {
    for row in &mut series.rows {
        if !present[GLOBAL] {
            row[GLOBAL] = row[DIRECT] + row[DIFFUSE];
        } else if !present[DIFFUSE] {
            row[DIFFUSE] = (row[GLOBAL] - row[DIRECT]).max(0.0);
        }
    }
    [false, true, true]
}

/// Works out the irradiances that a file lacks. It has the global one, or both others.
fn complete_irradiance(series: &mut Series, sun: &SunPath, [direct, diffuse, global]: [bool; 3]) {
    for index in (0..series.rows.len()).filter(|_| !(direct && diffuse && global)) {
        let time = series.middle(index);
        let (row, up, outside) = (&mut series.rows[index], sun.direction(time).up.max(0.0), extraterrestrial(time));
        if !global {
            row[GLOBAL] = row[DIFFUSE] + row[DIRECT] * up;
        } else if direct {
            row[DIFFUSE] = (row[GLOBAL] - row[DIRECT] * up).max(0.0);
        } else {
            if !diffuse {
                let clearness = row[GLOBAL] / (outside * up.max(LOW_SUN));
                row[DIFFUSE] = row[GLOBAL] * if up > LOW_SUN { erbs_diffuse_fraction(clearness) } else { 1.0 };
            }
            row[DIRECT] =
                ((row[GLOBAL] - row[DIFFUSE]) / up.max(LOW_SUN)).clamp(0.0, if up > 0.0 { outside } else { 0.0 });
        }
    }
}
