//! The heaters' thermostats.

use super::{Design, Drive, HEATERS, PORTS, Priority, Tank};

/// A thermostat trips this close to its threshold, K.
pub const TOLERANCE: f64 = 1e-4;

impl Design {
    #[inline]
    fn calls(&self, state: &[f64], heater: usize) -> bool {
        state[self.layers + PORTS + heater] != 0.0
    }

    /// How far a thermostat's layer is above the threshold that it is waiting for.
    #[inline]
    pub fn above_threshold(&self, state: &[f64], set_point: f64, heater: usize) -> f64 {
        let element = &self.heaters[heater];
        state[element.layer] - set_point + if self.calls(state, heater) { 0.0 } else { element.deadband }
    }

    /// How far each thermostat is from tripping; negative once it should have.
    #[inline]
    pub(super) fn margins(&self, state: &[f64], drive: &Drive) -> [f64; HEATERS] {
        std::array::from_fn(|heater| {
            let above = self.above_threshold(state, drive.set_points[heater], heater);
            match (self.heaters[heater].power > 0.0, self.calls(state, heater)) {
                (false, _) => 1.0,
                (true, false) => above,
                (true, true) => -above,
            }
        })
    }

    /// The power of each heater.
    #[inline]
    pub(super) fn heating(&self, state: &[f64]) -> [f64; HEATERS] {
        let (first, second) = (self.calls(state, 0), self.calls(state, 1));
        let runs = [
            first && !(second && self.priority == Priority::Second),
            second && !(first && self.priority == Priority::First),
        ];
        std::array::from_fn(|heater| if runs[heater] { self.heaters[heater].power } else { 0.0 })
    }
}

impl Tank {
    /// Trips the thermostats that are due, and returns the margins afterwards.
    #[inline]
    pub fn switch(&self, state: &mut [f64], drive: &Drive) -> [f64; HEATERS] {
        let mut margins = self.design.margins(state, drive);
        for (heater, margin) in margins.iter_mut().enumerate().filter(|(_, margin)| **margin <= TOLERANCE) {
            state[self.design.layers + PORTS + heater] = f64::from(!self.design.calls(state, heater));
            *margin = self.design.heaters[heater].deadband - *margin;
        }
        margins
    }
}
