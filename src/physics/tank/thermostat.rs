//! The heaters and their thermostats.

use super::{Design, HEATERS, PORTS, Priority, Tank};

/// A thermostat trips this close to its threshold, K.
pub const TOLERANCE: f64 = 1e-4;
/// How much the heaters may warm the whole tank in a sub-step, K.
const MAX_WARMING: f64 = 1.0;

impl Design {
    /// Which thermostats call for heat.
    #[inline(always)]
    pub fn calls(&self, state: &[f64], layers: usize) -> [bool; HEATERS] {
        [0, 1].map(|heater| state[layers + PORTS + heater] > 0.0)
    }

    /// How far each thermostat is from tripping, K; negative once it should have.
    #[inline(always)]
    pub fn margins(&self, temperatures: &[f64], calls: [bool; HEATERS], set_points: [f64; HEATERS]) -> [f64; HEATERS] {
        let margin = |heater: usize| match &self.heaters[heater] {
            element if element.power <= 0.0 => 1.0,
            element if calls[heater] => set_points[heater] - temperatures[element.layer],
            element => temperatures[element.layer] - set_points[heater] + element.deadband,
        };
        [margin(0), margin(1)]
    }

    /// The power of each heater.
    #[inline(always)]
    pub(super) fn heating(&self, [first, second]: [bool; HEATERS]) -> [f64; HEATERS] {
        let power = |heater: usize, runs: bool| if runs { self.heaters[heater].power } else { 0.0 };
        [
            power(0, first && !(second && self.priority == Priority::Second)),
            power(1, second && !(first && self.priority == Priority::First)),
        ]
    }

    /// A layer's capacity over the longest sub-step that the heaters allow, W/K.
    #[inline(always)]
    pub(super) fn warming_pace(&self, heating: [f64; HEATERS], layers: usize) -> f64 {
        (heating[0] + heating[1]) * (1.0 / (MAX_WARMING * layers as f64))
    }
}

impl Tank {
    /// Trips the thermostats that are due, and returns which call for heat then.
    #[inline(always)]
    pub fn switch(&self, state: &mut [f64], set_points: [f64; HEATERS]) -> [bool; HEATERS] {
        let layers = self.design.layers;
        let mut calls = self.design.calls(state, layers);
        for (heater, margin) in self.design.margins(state, calls, set_points).into_iter().enumerate() {
            if margin <= TOLERANCE {
                calls[heater] = !calls[heater];
                state[layers + PORTS + heater] = f64::from(calls[heater]);
            }
        }
        calls
    }
}
