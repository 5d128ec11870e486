//! A stratified water tank in equal layers, numbered from the bottom.
//!
//! `routing` says where the water goes and `exchange` gives every other heat flow. `step` advances the two in turn, and
//! `rates` sums them into derivatives. `still` and `through` are short ways for the commonest steps.

mod buoyancy;
mod coils;
mod conduction;
mod design;
mod exchange;
mod layer;
mod rates;
mod routing;
mod step;
mod still;
mod sub_step;
#[cfg(test)]
mod tests;
mod thermostat;
mod through;
mod transport;
mod trip;
mod water;

pub use design::{Connection, Design, Heater, Port, Priority};

use super::Stream;
use super::lanes::{LANES, Level, Simd};
use exchange::Exchange;
use routing::Routing;
use step::Shifts;
use water::Water;

pub const PORTS: usize = 4;
pub const HEATERS: usize = 2;
pub const USUAL_LAYERS: usize = 12;
pub const MAX_LAYERS: usize = 100;

/// What acts on the tank from outside.
#[derive(Clone, Copy, Debug)]
pub struct Drive {
    pub streams: [Stream; PORTS],
    pub ambient: f64,
    /// Heat flow out through the wall connection, W.
    pub wall_flow: f64,
    pub set_points: [f64; HEATERS],
}

/// All that is held for one sub-step.
#[derive(Clone, Copy)]
struct Acting<'a> {
    design: &'a Design,
    drive: &'a Drive,
    /// The power of each heater.
    heating: [f64; HEATERS],
}

/// The layers that are being heated, each once, with the part of their heating that acts together with the flow, W.
type Heated = [Option<(usize, f64)>; HEATERS];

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

/// What a step leaves to report.
pub struct Stepped {
    /// Means over the step.
    pub heat: Heat,
    /// The temperature of the water that each port would deliver first.
    pub at_outlets: [f64; PORTS],
    /// Of the layer temperatures.
    pub sum: f64,
    pub bottom: f64,
    pub top: f64,
}

/// The tank's equations, with their work space. The state is that of `Water`.
///
/// The steps take `USUAL`, which promises `USUAL_LAYERS`. The compiler then unrolls every loop over the layers.
pub struct Tank {
    pub design: Design,
    /// The instructions that the processor has.
    pub level: Level,
    has_heaters: bool,
    per_capacity: f64,
    routing: Routing,
    exchange: Exchange,
    shifts: Shifts,
    /// The state before a sub-step, to take it again when a thermostat trips inside it.
    backup: Vec<f64>,
    /// An array and a state, both in whole quads.
    room: Vec<f64>,
}

impl Tank {
    pub fn new(design: Design) -> Self {
        let stride = design.layers.next_multiple_of(LANES);
        Self {
            level: Level::new(),
            has_heaters: design.heaters.iter().any(|heater| heater.power > 0.0),
            per_capacity: 1.0 / design.capacity,
            routing: Routing::new(design.layers),
            exchange: Exchange::new(&design),
            shifts: Shifts::new(&design),
            backup: vec![0.0; Water::state_len(design.layers)],
            room: vec![0.0; stride + Water::state_len(stride)],
            design,
        }
    }

    pub fn state_len(&self) -> usize {
        self.backup.len()
    }

    /// Starts from a temperature for each relative height.
    pub fn start(&self, state: &mut [f64], profile: impl Fn(f64) -> f64) {
        let layers = self.design.layers;
        let water = Water::of(state, layers, layers);
        for (layer, temperature) in water.temperatures.iter_mut().enumerate() {
            *temperature = profile((layer as f64 + 0.5) / layers as f64);
        }
        buoyancy::pool_anywhere(water.temperatures, water.contrast);
        for (index, port) in self.design.ports.iter().enumerate() {
            state[Water::coil_place(layers, index)] = state[port.outlet];
        }
    }

    /// Gives `work` the water in whole quads, by way of a copy if need be, and room for one array as long.
    #[inline(always)]
    fn on_quads<const USUAL: bool, R>(
        &mut self,
        state: &mut [f64],
        work: impl FnOnce(&mut Self, &mut Water, &mut [f64]) -> R,
    ) -> R {
        if USUAL {
            return work(self, &mut Water::of(state, USUAL_LAYERS, USUAL_LAYERS), &mut [0.0; USUAL_LAYERS]);
        }
        let (layers, mut all_room) = (self.design.layers, std::mem::take(&mut self.room));
        let (stride, mut original) = (layers.next_multiple_of(LANES), Water::of(state, layers, layers));
        let (room, spare) = all_room.split_at_mut(stride);
        let mut copy = Water::of(spare, layers, stride);
        if stride > layers {
            copy.copy_from(&original);
        }
        let result = work(self, &mut if stride > layers { &mut copy } else { &mut original }.cut(stride), room);
        if stride > layers {
            original.copy_from(&copy);
        }
        self.room = all_room;
        result
    }

    #[inline(always)]
    fn stepped(&self, simd: impl Simd, water: &Water, heat: Heat) -> Stepped {
        let mut at_outlets = [0.0; PORTS];
        for (port, temperature) in self.design.ports.iter().zip(&mut at_outlets) {
            let layer = water.layer(port.outlet);
            *temperature = layer.temperature + layer.contrast * (layer.lower_share - port.lead_offset);
        }
        let (bottom, top) = (water.temperatures[0], water.temperatures[water.layers - 1]);
        Stepped { heat, at_outlets, sum: water.sum(simd), bottom, top }
    }
}
