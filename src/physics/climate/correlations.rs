//! Published estimates of what a weather source leaves out.

use std::f64::consts::TAU;

use super::{AIR, Series};
use crate::physics::numerics::{extremes, wrap};
use crate::physics::sun::{SunPath, extraterrestrial};
use crate::physics::{DAY, MONTH_STARTS, YEAR, ZERO_CELSIUS};

/// The temperature of a clear sky from that of the air, both in kelvin (Swinbank, 1963).
pub fn swinbank_sky(air: f64) -> f64 {
    0.0552 * air * air.sqrt()
}

/// The diffuse share of an hour's global irradiation, from its clearness index (Erbs, Klein and Duffie, 1982).
pub fn erbs_diffuse_fraction(clearness: f64) -> f64 {
    match clearness {
        ..=0.22 => 1.0 - 0.09 * clearness,
        ..=0.8 => 0.9511 + clearness * (-0.1604 + clearness * (4.388 + clearness * (-16.638 + clearness * 12.336))),
        _ => 0.165,
    }
}

/// A year of clear days at sea level: Hottel's beam (1976) and Liu and Jordan's diffuse transmittance (1960).
///
/// The air follows a sine from `coldest` to `warmest`, which it reaches `warmest_at` seconds after midnight.
pub fn clear_days(sun: &SunPath, [coldest, warmest, warmest_at]: [f64; 3], wind: f64) -> Series {
    const INTERVAL: f64 = 600.0;
    let row = |index: i32| {
        let time = (f64::from(index) + 0.5) * INTERVAL;
        let air = 0.5 * (warmest + coldest + (warmest - coldest) * (TAU * (time - warmest_at) / DAY).cos());
        let up = sun.direction(time).up.max(0.0);
        let beam = 0.1281 + 0.7569 * (-0.3872 / up.max(0.001)).exp();
        let outside = if up > 0.0 { extraterrestrial(time) } else { 0.0 };
        let (direct, diffuse) = (outside * beam, outside * up * (0.271 - 0.294 * beam));
        [direct, diffuse, diffuse + direct * up, air, swinbank_sky(air), wind]
    };
    Series { rows: (0..(YEAR / INTERVAL) as i32).map(row).collect(), origin: 0.0, interval: INTERVAL, sampled_at: 0.5 }
}

/// For each day of the year, the temperature of the ground at `depth` and of mains water.
///
/// The ground follows Kusuda and Achenbach (1965) with a diffusivity of 0.05 m² a day. The mains follow Burch and
/// Christensen (2007). Both need only the mean and the swing of the monthly air temperatures.
pub fn ground_and_mains(series: &Series, southern: bool, depth: f64) -> Vec<(f64, f64)> {
    let mut months = [(0.0, 0.0); 12];
    for (index, row) in series.rows.iter().enumerate() {
        let day = (wrap(series.middle(index), YEAR).1 / DAY) as usize;
        let (sum, count) = &mut months[MONTH_STARTS[1..12].partition_point(|&start| start <= day)];
        (*sum, *count) = (*sum + row[AIR], *count + 1.0);
    }
    let mean = months.iter().map(|month| month.0).sum::<f64>() / series.rows.len() as f64;
    let (low, high) =
        extremes(months.iter().filter(|month| month.1 > 0.0).map(|(sum, count)| sum / f64::max(*count, 1.0)));
    let amplitude = 0.5 * (high - low);

    let coldest_day = if southern { 197.5 } else { 15.0 };
    let damping = depth * (TAU / (2.0 * 365.0 * 0.05)).sqrt();
    let above_44_fahrenheit = 1.8 * (mean - ZERO_CELSIUS) - 12.0;
    let (ratio, lag) = ((0.4 + 0.01 * above_44_fahrenheit).clamp(0.0, 1.0), 35.0 - above_44_fahrenheit);
    let on = |day: i32| {
        let phase = TAU * (f64::from(day + 1) - coldest_day) / 365.0;
        let mains = mean + 6.0 / 1.8 - ratio * amplitude * (phase - TAU * lag / 365.0).cos();
        (mean - amplitude * (-damping).exp() * (phase - damping).cos(), mains.max(ZERO_CELSIUS + 1.0))
    };
    (0..365).map(on).collect()
}
