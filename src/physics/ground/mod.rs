//! The soil around a sunken store.
//!
//! Conduction is linear, so it is solved once, when the block is built, and boiled down to a few *modes*:
//!
//! ```text
//! site     the soil, the store's place in it, and its insulation
//! mesh     finite elements in a vertical section, some thousands of nodes
//! reduce   their answers to each input at time scales from a minute to centuries, projected onto independent modes
//! ```
//!
//! Each mode relaxes towards a weighted sum of the inputs at a rate of its own. A step is then exact, and costs the same after
//! decades as on the first day. Temperatures here are excesses over the soil's at the start.

mod band;
mod mesh;
mod reduce;
mod site;

pub use site::Site;

use super::numerics::relaxation;
use super::vessel::ZONES;

/// The temperatures of the zones, and then of the air. A store with one temperature uses the first alone.
pub type Inputs = [f64; ZONES + 1];
const AIR: usize = ZONES;

#[derive(Clone, Default)]
struct Mode {
    /// 1/s. It is 0 for a mode that only fills up the count.
    rate: f64,
    weights: Inputs,
    /// Each zone's heat flow for each kelvin that the mode has yet to go, W/K.
    gains: [f64; ZONES],
    /// Of the heat that came from the store, J/K.
    capacity: f64,
}

pub struct Ground {
    modes: Vec<Mode>,
    /// Each zone's steady heat flow for each input, W/K.
    steady: [Inputs; ZONES],
    /// The step that the relaxations belong to, and for each mode the mean share of its way that is still ahead.
    relaxed: (f64, Vec<f64>),
}

/// Heat flows, W.
pub struct Flows {
    /// Out of the store.
    pub zones: [f64; ZONES],
    pub storing: f64,
}

fn dot(one: &Inputs, other: &Inputs) -> f64 {
    one.iter().zip(other).map(|(a, b)| a * b).sum()
}

impl Ground {
    pub fn mode_count(&self) -> usize {
        self.modes.len()
    }

    pub fn settle(&self, state: &mut [f64], inputs: &Inputs) {
        self.modes.iter().zip(state).for_each(|(mode, amplitude)| *amplitude = dot(&mode.weights, inputs));
    }

    /// What the store has given the soil and the soil still holds, J.
    pub fn heat(&self, state: &[f64]) -> f64 {
        self.modes.iter().zip(state).map(|(mode, amplitude)| mode.capacity * amplitude).sum()
    }

    /// The steady conductance of all zones together, and the share of it that leads to the air.
    pub fn conductance(&self) -> (f64, f64) {
        let whole: f64 = self.steady.iter().flat_map(|zone| &zone[..ZONES]).sum();
        let to_air: f64 = self.steady.iter().map(|zone| -zone[AIR]).sum();
        (whole.max(0.0), (to_air / whole.max(1e-30)).clamp(0.0, 1.0))
    }

    fn steady_flows(&self, inputs: &Inputs) -> Flows {
        Flows { zones: self.steady.each_ref().map(|zone| dot(zone, inputs)), storing: 0.0 }
    }

    pub fn rates(&self, state: &[f64], inputs: &Inputs, rates: &mut [f64]) -> Flows {
        let mut flows = self.steady_flows(inputs);
        for ((mode, amplitude), rate) in self.modes.iter().zip(state).zip(rates) {
            let ahead = dot(&mode.weights, inputs) - amplitude;
            flows.zones.iter_mut().zip(mode.gains).for_each(|(flow, gain)| *flow += gain * ahead);
            *rate = mode.rate * ahead;
            flows.storing += mode.capacity * *rate;
        }
        flows
    }

    /// Returns the means over the step.
    pub fn step(&mut self, state: &mut [f64], inputs: &Inputs, length: f64) -> Flows {
        if std::mem::replace(&mut self.relaxed.0, length) != length {
            self.relaxed
                .1
                .iter_mut()
                .zip(&self.modes)
                .for_each(|(mean, mode)| *mean = relaxation(mode.rate * length).0);
        }
        let mut flows = self.steady_flows(inputs);
        for ((mode, amplitude), mean) in self.modes.iter().zip(state).zip(&self.relaxed.1) {
            let (before, ahead) = (*amplitude, mean * (dot(&mode.weights, inputs) - *amplitude));
            flows.zones.iter_mut().zip(mode.gains).for_each(|(flow, gain)| *flow += gain * ahead);
            *amplitude += mode.rate * length * ahead;
            flows.storing += mode.capacity * (*amplitude - before);
        }
        flows.storing /= length;
        flows
    }
}
