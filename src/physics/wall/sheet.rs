//! A metal sheet with cooling tubes inside the insulation (Sivoraksha, Markov and Petrov).

use std::f64::consts::PI;

use crate::physics::numerics::{TINY, relaxation};

#[derive(Clone, Copy, Debug)]
pub struct Sheet {
    /// The face of the wall that it lies in.
    pub face: usize,
    /// Thickness times conductivity, W/K.
    pub spreading: f64,
    pub half_pitch: f64,
    /// From the foot of half a tube to the coolant, per metre of tube, W/(m K).
    pub tube_conductance: f64,
}

impl Sheet {
    /// The tube's wall is a fin around laminar flow with Nu = 4.
    pub fn tube_conductance(diameter: f64, thickness: f64, conductivity: f64, coolant_conductivity: f64) -> f64 {
        let reach = 0.5 * diameter * (4.0 * coolant_conductivity / (diameter * conductivity * thickness)).sqrt();
        2.0 * PI * coolant_conductivity * reach.tanh() / reach
    }

    /// The conductance from the sheet's mean temperature to the coolant's inlet, W/K.
    ///
    /// `insulation` is the resistance of the inner and outer insulation in parallel, K/W, and `rate` the coolant's
    /// heat capacity rate. The result is exact in steady state, with the coolant warming along the tubes.
    pub fn conductance(&self, area: f64, insulation: f64, rate: f64) -> f64 {
        let reach = self.half_pitch / (insulation * area * self.spreading).sqrt();
        // Both series avoid subtracting nearly equal numbers.
        let fin = if reach < 1e-3 { reach * reach / 3.0 } else { reach / reach.tanh() - 1.0 };
        let to_coolant = insulation * fin + self.half_pitch / (self.tube_conductance * area);
        let whole = insulation + to_coolant;
        let units = 1.0 / (whole * rate.max(TINY));
        let warming = if units < 1e-5 { 0.5 * units } else { 1.0 / relaxation(units).0 - 1.0 };
        1.0 / (to_coolant + whole * warming)
    }
}
