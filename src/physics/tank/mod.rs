//! A stratified water tank in equal layers, numbered from the bottom.
//!
//! `routing` says where the water goes and `exchange` gives every other heat flow. `step` advances the two in
//! turn, with `transport` and `buoyancy`; `rates` sums them into derivatives.

mod buoyancy;
mod design;
mod exchange;
mod rates;
mod routing;
mod step;
mod still;
mod thermostat;
mod transport;

pub use design::{Connection, Design, Heater, Port, Priority};

use super::Stream;
use exchange::Exchange;
use routing::Routing;
use transport::Outflow;

pub const PORTS: usize = 4;
pub const HEATERS: usize = 2;
pub const USUAL_LAYERS: usize = 12;

/// What acts on the tank from outside.
#[derive(Clone, Copy, Debug)]
pub struct Drive {
    pub streams: [Stream; PORTS],
    pub ambient: f64,
    /// Heat flow out through the wall connection, W.
    pub wall_flow: f64,
    pub set_points: [f64; HEATERS],
}

/// Heat flows across the tank's boundary, W.
#[derive(Clone, Copy, Debug, Default)]
pub struct Heat {
    pub ports: [f64; PORTS],
    pub heaters: [f64; HEATERS],
    /// To the surroundings, without the wall connection.
    pub loss: f64,
}

impl Heat {
    #[inline]
    fn add(&mut self, other: &Self, weight: f64) {
        self.ports.iter_mut().zip(other.ports).for_each(|(sum, heat)| *sum += weight * heat);
        self.heaters.iter_mut().zip(other.heaters).for_each(|(sum, heat)| *sum += weight * heat);
        self.loss += weight * other.loss;
    }
}

/// The water, as a view of a flat state.
///
/// With the sharp scheme a layer is two slabs: the lower fills `lower_share` of it, and the upper is warmer by
/// `contrast`. Their mean is `temperatures`.
struct Water<'a> {
    temperatures: &'a mut [f64],
    lower_share: &'a mut [f64],
    contrast: &'a mut [f64],
}

impl<'a> Water<'a> {
    #[inline(always)]
    fn of(state: &'a mut [f64], layers: usize) -> Self {
        let (temperatures, rest) = state.split_at_mut(layers);
        let (lower_share, rest) = rest[PORTS + HEATERS..].split_at_mut(layers);
        Self { temperatures, lower_share, contrast: &mut rest[..layers] }
    }
}

/// The tank's equations, with their work space.
///
/// The state is: layer temperatures, coil outlet temperatures (Model Exchange only), thermostats (1 when calling
/// for heat), lower shares, contrasts.
pub struct Tank {
    pub design: Design,
    has_heaters: bool,
    per_capacity: f64,
    routing: Routing,
    exchange: Exchange,
    outflows: Vec<Outflow>,
    /// The state before a sub-step, to take it again when a thermostat trips inside it.
    backup: Vec<f64>,
}

impl Tank {
    pub fn new(design: Design) -> Self {
        Self {
            has_heaters: design.heaters.iter().any(|heater| heater.power > 0.0),
            per_capacity: 1.0 / design.capacity,
            routing: Routing::new(design.layers),
            exchange: Exchange::new(&design),
            outflows: vec![Outflow::default(); design.layers],
            backup: vec![0.0; 3 * design.layers + PORTS + HEATERS],
            design,
        }
    }

    pub fn state_len(&self) -> usize {
        self.backup.len()
    }

    /// Starts from a temperature for each relative height.
    pub fn start(&self, state: &mut [f64], profile: impl Fn(f64) -> f64) {
        let layers = self.design.layers;
        let water = Water::of(state, layers);
        for (layer, temperature) in water.temperatures.iter_mut().enumerate() {
            *temperature = profile((layer as f64 + 0.5) / layers as f64);
        }
        buoyancy::pool(water.temperatures, water.contrast);
        for (index, port) in self.design.ports.iter().enumerate() {
            state[layers + index] = state[port.outlet];
        }
    }

    /// The temperature of the water that each port would deliver first.
    #[inline(always)]
    pub fn at_outlets(&self, state: &mut [f64]) -> [f64; PORTS] {
        let Water { temperatures, lower_share, contrast } = Water::of(state, self.design.layers);
        std::array::from_fn(|port| {
            let Port { outlet, upward, .. } = self.design.ports[port];
            temperatures[outlet] + contrast[outlet] * (lower_share[outlet] - if upward { 0.0 } else { 1.0 })
        })
    }
}
