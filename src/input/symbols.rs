//! The symbols that units are built from.

use crate::physics::{DAY, HOUR, KILOWATT_HOUR, YEAR, ZERO_CELSIUS};

/// `factor` and `offset` take a value in this unit to SI.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    /// Of kg, m, s, K and rad.
    pub exponents: [i32; 5],
    pub factor: f64,
    pub offset: f64,
}

pub const MASS_FLOW: [i32; 5] = [1, 0, -1, 0, 0];
pub const VOLUME_FLOW: [i32; 5] = [0, 3, -1, 0, 0];
pub const ANGLE: [i32; 5] = [0, 0, 0, 0, 1];
const MASS: [i32; 5] = [1, 0, 0, 0, 0];
const LENGTH: [i32; 5] = [0, 1, 0, 0, 0];
const VOLUME: [i32; 5] = [0, 3, 0, 0, 0];
pub const TIME: [i32; 5] = [0, 0, 1, 0, 0];
const SPEED: [i32; 5] = [0, 1, -1, 0, 0];
pub const TEMPERATURE: [i32; 5] = [0, 0, 0, 1, 0];
const ENERGY: [i32; 5] = [1, 2, -2, 0, 0];
const POWER: [i32; 5] = [1, 2, -3, 0, 0];

/// The US gallon of 231 cubic inches, and the International Table's Btu.
const GALLON: f64 = 3.785_411_784e-3;
const BTU: f64 = 1_055.055_852_62;

pub const fn unit(exponents: [i32; 5], factor: f64) -> Unit {
    Unit { exponents, factor, offset: 0.0 }
}

const SYMBOLS: &[(&[&str], Unit)] = &[
    (&["%"], unit([0; 5], 0.01)),
    (&["g"], unit(MASS, 1e-3)),
    (&["kg"], unit(MASS, 1.0)),
    (&["t"], unit(MASS, 1e3)),
    (&["lb", "lbs", "lbm"], unit(MASS, 0.453_592_37)),
    (&["mm"], unit(LENGTH, 1e-3)),
    (&["cm"], unit(LENGTH, 1e-2)),
    (&["dm"], unit(LENGTH, 0.1)),
    (&["m", "metre", "metres", "meter", "meters"], unit(LENGTH, 1.0)),
    (&["km"], unit(LENGTH, 1e3)),
    (&["in", "inch", "inches"], unit(LENGTH, 0.0254)),
    (&["ft"], unit(LENGTH, 0.3048)),
    (&["mL", "ml"], unit(VOLUME, 1e-6)),
    (&["L", "l", "litre", "litres", "liter", "liters", "ltr"], unit(VOLUME, 1e-3)),
    (&["gal", "gallon", "gallons", "USgal"], unit(VOLUME, GALLON)),
    (&["impgal"], unit(VOLUME, 4.546_09e-3)),
    (&["lpm", "LPM"], unit(VOLUME_FLOW, 1e-3 / 60.0)),
    (&["lph", "LPH"], unit(VOLUME_FLOW, 1e-3 / HOUR)),
    (&["gpm", "GPM"], unit(VOLUME_FLOW, GALLON / 60.0)),
    (&["gph", "GPH"], unit(VOLUME_FLOW, GALLON / HOUR)),
    (&["ms"], unit(TIME, 1e-3)),
    (&["s", "sec", "secs", "second", "seconds"], unit(TIME, 1.0)),
    (&["min", "mins", "minute", "minutes"], unit(TIME, 60.0)),
    (&["h", "hr", "hrs", "hour", "hours"], unit(TIME, HOUR)),
    (&["d", "day", "days"], unit(TIME, DAY)),
    (&["week", "weeks"], unit(TIME, 7.0 * DAY)),
    (&["a", "y", "yr", "year", "years"], unit(TIME, YEAR)),
    (&["mph"], unit(SPEED, 0.447_04)),
    (&["kn", "knots"], unit(SPEED, 1852.0 / HOUR)),
    (&["K", "kelvin"], unit(TEMPERATURE, 1.0)),
    (
        &["degC", "degc", "DegC", "DEGC", "°C", "°c", "ºC", "℃", "C", "Celsius", "GradC"],
        Unit { exponents: TEMPERATURE, factor: 1.0, offset: ZERO_CELSIUS },
    ),
    (
        &["degF", "degf", "DegF", "DEGF", "°F", "°f", "ºF", "F", "Fahrenheit"],
        Unit { exponents: TEMPERATURE, factor: 1.0 / 1.8, offset: ZERO_CELSIUS - 32.0 / 1.8 },
    ),
    (&["rad"], unit(ANGLE, 1.0)),
    (&["deg", "°"], unit(ANGLE, 1f64.to_radians())),
    (&["J"], unit(ENERGY, 1.0)),
    (&["kJ"], unit(ENERGY, 1e3)),
    (&["MJ"], unit(ENERGY, 1e6)),
    (&["GJ"], unit(ENERGY, 1e9)),
    (&["Wh", "Whr"], unit(ENERGY, HOUR)),
    (&["kWh", "kWhr"], unit(ENERGY, KILOWATT_HOUR)),
    (&["MWh"], unit(ENERGY, 1e3 * KILOWATT_HOUR)),
    (&["Btu", "BTU", "btu"], unit(ENERGY, BTU)),
    (&["kBtu", "kBTU"], unit(ENERGY, 1e3 * BTU)),
    (&["MMBtu", "MMBTU"], unit(ENERGY, 1e6 * BTU)),
    (&["W", "watt", "watts"], unit(POWER, 1.0)),
    (&["kW"], unit(POWER, 1e3)),
    (&["MW"], unit(POWER, 1e6)),
    (&["Btuh", "BTUH"], unit(POWER, BTU / HOUR)),
    (&["MBH"], unit(POWER, 1e3 * BTU / HOUR)),
];

pub fn symbol(name: &str) -> Option<Unit> {
    SYMBOLS.iter().find(|(names, _)| names.contains(&name)).map(|(_, unit)| *unit)
}

/// The symbol that a word is in another case, as headings have them. Milli and mega differ by case alone.
pub fn in_right_case(word: &str) -> &str {
    let is_unclear = ["mw", "mj", "mwh", "ml"].iter().any(|prefixed| word.eq_ignore_ascii_case(prefixed));
    let known = SYMBOLS.iter().flat_map(|(names, _)| *names).find(|name| name.eq_ignore_ascii_case(word));
    known.filter(|_| !is_unclear && symbol(word).is_none()).map_or(word, |name| name)
}
