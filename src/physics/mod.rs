//! Heat transfer and solar geometry as plain Rust, in SI units. Nothing here knows of FMI or files.

pub mod air_gap;
pub mod climate;
pub mod collector;
pub mod cover;
pub mod exchanger;
pub mod ground;
pub mod heat_pump;
pub mod implicit;
pub mod lanes;
pub mod numerics;
pub mod pcm;
pub mod pipe;
pub mod room;
pub mod schedule;
pub mod shell_loss;
pub mod sky;
pub mod sun;
pub mod tank;
mod trigonometry;
pub mod vessel;
pub mod wall;

/// 0 °C in kelvin.
pub const ZERO_CELSIUS: f64 = 273.15;
/// The range of temperatures that the blocks accept, K. Any lower one was meant as Celsius.
pub const COLDEST: f64 = 150.0;
pub const HOTTEST: f64 = 2000.0;
/// W/(m² K⁴).
pub const STEFAN_BOLTZMANN: f64 = 5.670_374_419e-8;
/// Liquid water: J/(kg K) and kg/m³.
pub const WATER_CP: f64 = 4186.0;
pub const WATER_DENSITY: f64 = 1000.0;
/// Seconds.
pub const HOUR: f64 = 3600.0;
pub const DAY: f64 = 24.0 * HOUR;
pub const YEAR: f64 = 365.0 * DAY;
/// The days before each month, and before the next year. No year has a 29 February.
pub const MONTH_STARTS: [usize; 13] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
pub const MONTH_NAMES: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
/// Joules.
pub const KILOWATT_HOUR: f64 = 3.6e6;

/// From 0.
pub fn month_of(time: f64) -> usize {
    MONTH_STARTS[1..12].partition_point(|&start| start as f64 * DAY <= time.rem_euclid(YEAR))
}

/// A fluid that enters a block.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stream {
    /// Mass flow times specific heat, W/K.
    pub rate: f64,
    pub temperature: f64,
}

impl Stream {
    #[inline]
    pub fn flows(self) -> bool {
        self.rate > 0.0
    }

    /// The conductance from the inlet temperature to an isothermal surface behind `ua`: ṁ·c·(1 − e^−NTU).
    pub fn conductance(self, ua: f64) -> f64 {
        if self.flows() { -self.rate * (-ua / self.rate.max(numerics::TINY)).exp_m1() } else { 0.0 }
    }

    /// The least and the most heat that it can give up in `length` seconds and leave between `low` and `high`.
    pub fn heat_range(self, (low, high): (f64, f64), length: f64) -> (f64, f64) {
        (self.rate * length * (self.temperature - high), self.rate * length * (self.temperature - low))
    }

    /// The mix of two streams.
    pub fn joined(self, other: Self) -> Self {
        let rate = self.rate + other.rate;
        let pull = (other.temperature - self.temperature) * (other.rate / rate.max(numerics::TINY));
        Self { rate, temperature: self.temperature + pull }
    }

    /// The temperature after giving up `heat_flow`.
    #[inline]
    pub fn after(self, heat_flow: f64) -> f64 {
        self.temperature - heat_flow / (self.rate + numerics::TINY)
    }
}
