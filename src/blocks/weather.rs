//! Weather: from a file, a synthetic year, or clear days.

use crate::input::weather::{DEFAULT_SITE, DEFAULT_YEAR, Request};
use crate::input::{self, format::Format};
use crate::model::{
    Block, Build, Context, Declare, Interval, Outcome, Parameter, Parameters, Role, Signal, Signals, Text, array,
    choice, integral, output, parameter, temperature_output, temperature_parameter, text, variables,
};
use crate::physics::climate::{self, AIR, DIFFUSE, DIRECT, GLOBAL, SKY, Series, WIND};
use crate::physics::numerics::wrap;
use crate::physics::sun::{Site, SunPath};
use crate::physics::{DAY, HOUR, KILOWATT_HOUR, YEAR, ZERO_CELSIUS};

/// Monthly figures of the ASHRAE IWEC year for Warsaw: global and diffuse kWh/m², mean °C, daily range in K.
const WARSAW: [[f64; 4]; 12] = [
    [17.0, 13.0, -1.1, 5.4],
    [33.0, 22.0, -1.8, 4.4],
    [69.0, 46.0, 3.4, 8.6],
    [111.0, 65.0, 8.3, 10.2],
    [155.0, 90.0, 13.7, 10.8],
    [141.0, 98.0, 16.9, 8.9],
    [157.0, 90.0, 17.8, 10.9],
    [137.0, 77.0, 17.7, 11.4],
    [91.0, 54.0, 12.8, 9.5],
    [50.0, 36.0, 8.8, 8.1],
    [25.0, 17.0, 3.5, 5.5],
    [13.0, 10.0, -0.2, 5.2],
];

/// Hardly any country's clocks are farther from the sun, h.
const FARTHEST_ZONE: f64 = 2.5;

variables! {
    pub struct Variables() {
        /// Sun
        0 sun: Sun = Sun::declare();
        /// Air temperature (step mean)
        10 T_air: Signal = temperature_output().role(Role::OutdoorAir).plotted(Some(" air"));
        /// Radiant temperature of the sky (step mean)
        11 T_sky: Signal = temperature_output();
        /// Wind speed (step mean)
        12 wind: Signal = output("m/s");
        /// Temperature of mains water
        13 T_mains: Signal = temperature_output();
        /// Temperature of undisturbed ground at groundDepth
        14 T_ground: Signal = temperature_output();
        /// Global horizontal irradiation since the start
        15 H_global: Signal = integral("J/m2", sun.GHI);
        /// Weather file, such as EPW, TMY3, PVGIS or plain CSV; empty generates the weather
        20 file: Text = text().role(Role::WeatherFile);
        /// Added to the times of the file
        21 timeShift: Parameter = parameter("s", 0.0, -DAY, DAY);
        /// Latitude, north positive, unless the file states it
        22 latitude: Parameter = parameter("deg", DEFAULT_SITE.latitude, -90.0, 90.0);
        /// Longitude, east positive, unless the file states it
        23 longitude: Parameter = parameter("deg", DEFAULT_SITE.longitude, -180.0, 180.0);
        /// Hours east of UTC, unless the file states it
        24 timeZone: Parameter = parameter("1", DEFAULT_SITE.time_zone, -14.0, 14.0);
        /// Calendar year that the sun's position is computed for
        25 year: Parameter = choice(DEFAULT_YEAR, 1900, 2100);
        /// Depth for T_ground
        26 groundDepth: Parameter = parameter("m", 2.0, 0.0, 100.0);
        /// Columns of the file that go by other names, as in GHI=Sun, T_air=Outside
        27 columns: Text = text();
        /// What the file leaves unclear, such as dd/mm, h or decimal comma
        28 format: Text = text();
        /// Weather with no file: 1 a year from the monthly values, 2 clear days
        30 generator: Parameter = choice(1, 1, 2);
        /// Picks the order of the days in the generated year
        31 seed: Parameter = choice(1, 0, 1_000_000);
        /// Wind speed of generated weather
        32 windSpeed: Parameter = parameter("m/s", 3.0, 0.0, 60.0);
        /// Clear days
        40 clear: ClearDay = ClearDay::declare();
        /// Month #
        100 month: [Month; 12] = array(10, |index| Month::declare(WARSAW[index]));
    }
}

variables! {
    pub struct Sun(): Sun {
        /// Direct normal irradiance (step mean)
        0 DNI: Signal = output("W/m2");
        /// Diffuse horizontal irradiance (step mean)
        1 DHI: Signal = output("W/m2");
        /// Global horizontal irradiance (step mean)
        2 GHI: Signal = output("W/m2").summed();
        /// Zenith angle in the middle of the step
        3 zenith: Signal = output("deg");
        /// Azimuth in the middle of the step, 0 south and +90 west
        4 azimuth: Signal = output("deg");
    }
}

variables! {
    pub struct ClearDay() {
        /// Lowest air temperature
        0 T_min: Parameter = temperature_parameter(287.15);
        /// Highest air temperature
        1 T_max: Parameter = temperature_parameter(298.15);
        /// Time of day of the highest temperature
        2 warmestAt: Parameter = parameter("s", 15.0 * HOUR, 0.0, DAY);
    }
}

variables! {
    pub struct Month(values: [f64; 4]) {
        /// Global horizontal irradiation
        0 H_global: Parameter = parameter("J/m2", values[0] * KILOWATT_HOUR, 0.0, 2e9);
        /// Diffuse horizontal irradiation; 0 estimates it
        1 H_diffuse: Parameter = parameter("J/m2", values[1] * KILOWATT_HOUR, 0.0, 2e9);
        /// Mean air temperature
        2 T_air: Parameter = temperature_parameter(((values[2] + ZERO_CELSIUS) * 100.0).round() / 100.0);
        /// Mean daily range of the air temperature
        3 dT_air: Parameter = parameter("K", values[3], 0.0, 40.0);
    }
}

pub struct Weather {
    v: Variables,
    site: Site,
    series: Series,
    sun: SunPath,
    /// For each day of the year.
    ground_and_mains: Vec<(f64, f64)>,
    /// The times that a file of less than whole years covers.
    covered: Option<(f64, f64)>,
}

impl Build for Weather {
    const NAME: &'static str = "Weather";
    const SUMMARY: &'static str = "Weather and sun position from a file or from monthly values";
    const MODEL_EXCHANGE: bool = false;
    const PAGE: &'static str = include_str!("../../docs/blocks/Weather.md");
    const ICON: &'static [(&'static str, u32)] = &[
        ("M12 38a26 26 0 1 0 52 0a26 26 0 1 0-52 0z", 0xf5_b8_20),
        ("M38 84a15 15 0 0 1 0-30a21 21 0 0 1 40-2a16 16 0 0 1 0 32z", 0xa9_b8_c6),
    ];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, context: &mut Context) -> Result<Self, String> {
        let given = Site { latitude: p[v.latitude], longitude: p[v.longitude], time_zone: p[v.timeZone] };
        let year = p.whole(v.year) as i32;
        let (site, sun, series) = if p.text(v.file).is_empty() {
            let sun = SunPath::new(given, year);
            let series = generate(&v, p, &sun, context)?;
            (given, sun, series)
        } else {
            let format = Format::parse(p.text(v.format), "")?;
            let request = Request { site: given, year, shift: p[v.timeShift], columns: p.text(v.columns), format };
            let file = input::read_for(context, p.text(v.file), |text, remarks| {
                input::weather::parse(text, &request, remarks)
            })?;
            (file.site, file.sun, file.series)
        };
        context.warnings.extend(doubt_of_site(given, site));
        let ground_and_mains = climate::ground_and_mains(&series, site.latitude < 0.0, p[v.groundDepth]);
        // One interval of grace at each end allows for where in its interval a row is stamped.
        let covered = (series.origin - series.interval, series.origin + series.duration() + series.interval);
        let covered = (series.duration() % YEAR != 0.0).then_some(covered);
        Ok(Self { v, site, series, sun, ground_and_mains, covered })
    }
}

/// Where the parameters give a site that is not `used`, or one whose clocks are far from its sun.
fn doubt_of_site(given: Site, used: Site) -> Option<String> {
    let Site { latitude, longitude, time_zone } = used;
    let is_ignored =
        |part: fn(Site) -> f64| part(given) != part(DEFAULT_SITE) && (part(given) - part(used)).abs() > 0.4;
    if is_ignored(|site| site.latitude) || is_ignored(|site| site.longitude) || is_ignored(|site| site.time_zone) {
        return Some(format!(
            "the file's latitude {latitude}, longitude {longitude} and time zone {time_zone} hold, not the parameters"
        ));
    }
    let noon = (12.0 + time_zone - longitude / 15.0).rem_euclid(24.0);
    (given == used && (noon - 12.0).abs() > FARTHEST_ZONE).then(|| {
        let (minutes, fitting) = ((noon * 60.0) as u32, (longitude / 15.0).round() + 0.0);
        format!("at longitude {longitude} and timeZone {time_zone} the sun is highest at {}:{:02}; timeZone = {fitting} fits it", minutes / 60, minutes % 60)
    })
}

fn generate(v: &Variables, p: &Parameters, sun: &SunPath, context: &mut Context) -> Result<Series, String> {
    if p.whole(v.generator) == 2 {
        let air @ [coldest, warmest, _] =
            [v.clear.T_min, v.clear.T_max, v.clear.warmestAt].map(|parameter| p[parameter]);
        if coldest > warmest {
            return Err(format!("clear.T_min = {coldest} K must not be above clear.T_max = {warmest} K"));
        }
        return Ok(climate::clear_days(sun, air, p[v.windSpeed]));
    }
    let months = v.month.map(|month| climate::Month {
        global: p[month.H_global],
        diffuse: p[month.H_diffuse],
        air: p[month.T_air],
        range: p[month.dT_air],
    });
    if let Some((month, number)) = months.iter().zip(1..).find(|(month, _)| month.diffuse > month.global) {
        let climate::Month { diffuse, global, .. } = month;
        return Err(format!(
            "month[{number}].H_diffuse = {diffuse} J/m2 must not be above month[{number}].H_global = {global} J/m2"
        ));
    }
    let (series, dimmed) = climate::synthetic_year(sun, &months, p[v.windSpeed], p.whole(v.seed) as u64);
    if !dimmed.is_empty() {
        let latitude = p[v.latitude];
        context.warnings.push(format!(
            "H_global of the months {dimmed:?} is more than the sun gives at latitude {latitude}, and was cut"
        ));
    }
    Ok(series)
}

impl Weather {
    /// The means over a step, and the sun in its middle.
    fn report(&self, io: &mut Signals, start: f64, length: f64) {
        let (v, moment, middle) = (&self.v, self.series.mean(start, length), start + 0.5 * length);
        (io[v.sun.DNI], io[v.sun.DHI], io[v.sun.GHI]) = (moment[DIRECT], moment[DIFFUSE], moment[GLOBAL]);
        (io[v.sun.zenith], io[v.sun.azimuth]) = self.sun.direction(middle).angles();
        (io[v.T_air], io[v.T_sky], io[v.wind]) = (moment[AIR], moment[SKY], moment[WIND]);
        let day = (wrap(middle, YEAR).1 * (1.0 / DAY)) as i32;
        (io[v.T_ground], io[v.T_mains]) = self.ground_and_mains[day.min(364) as usize];
    }
}

impl Block for Weather {
    fn step(&mut self, io: &mut Signals, _state: &mut [f64], Interval { start, length }: Interval) -> Outcome {
        if self.covered.is_some_and(|(from, to)| start < from || start + length > to) {
            return Outcome::Failure(
                "the weather file does not cover this time, counted from 1 January; only whole years repeat",
            );
        }
        self.report(io, start, length);
        if length > 3.0 * HOUR {
            return Outcome::Warning(
                "one sun position cannot stand for a step of over 3 h; irradiance on tilted planes will be off",
            );
        }
        Outcome::Fine
    }

    fn observe(&mut self, io: &mut Signals, _state: &[f64], time: f64, _rates: &mut [f64]) {
        self.report(io, time, 0.0);
    }

    fn site(&self) -> Option<Site> {
        Some(self.site)
    }
}
