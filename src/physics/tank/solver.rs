//! The tank with its work space. `step`, `still` and `rates` add the ways to advance it.

use std::ops::Range;

use super::buoyancy;
use super::design::{Design, HEATERS, MAX_PORTS, Port, USUAL_PORTS};
use super::drive::{Heat, Stepped};
use super::exchange::Exchange;
use super::routing::Routing;
use super::shifts::Shifts;
use super::thermostat::calling;
use super::water::{Layout, Water};
use crate::physics::ZERO_CELSIUS;
use crate::physics::lanes::{LANES, Level, Simd};
use crate::physics::numerics::smaller;

/// The tank's equations, with their work space. The state is that of `Water`.
///
/// The steps take `QUADS`, as `Layout` explains.
pub struct Tank {
    pub design: Design,
    /// The instructions that the processor has.
    pub level: Level,
    pub(super) has_heaters: bool,
    pub(super) per_capacity: f64,
    pub(super) routing: Routing,
    pub(super) exchange: Exchange,
    pub(super) shifts: Shifts,
    /// The state before a sub-step, to take it again when a thermostat trips inside it.
    pub(super) backup: Vec<f64>,
    /// Two arrays in whole quads.
    pub(super) room: Vec<f64>,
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
            backup: vec![0.0; 3 * stride],
            room: vec![0.0; 2 * stride],
            design,
        }
    }

    pub fn state_len(&self) -> usize {
        Layout::of::<0>(&self.design).len()
    }

    /// The `QUADS` that the steps may be promised, or 0.
    pub fn quads(&self) -> usize {
        if self.design.port_count == USUAL_PORTS { self.design.layers.div_ceil(LANES) } else { 0 }
    }

    /// Room for what the zones take from each layer, W. Once asked for, it acts in every step.
    pub fn drawn(&mut self) -> &mut [f64] {
        self.exchange.drawn.resize(self.design.layers, 0.0);
        &mut self.exchange.drawn
    }

    /// Format 1 did not fill the fronts and the jumps up to whole quads.
    pub fn pad_slabs(state: &mut Vec<f64>) {
        let layers = state.len().saturating_sub(USUAL_PORTS + HEATERS) / 3;
        for end in [state.len(), state.len() - layers] {
            state.splice(end..end, vec![0.0; layers.next_multiple_of(LANES) - layers]);
        }
    }

    /// Starts from a temperature for each relative height.
    pub fn start(&self, state: &mut [f64], profile: impl Fn(f64) -> f64) {
        let (design, layout) = (&self.design, Layout::of::<0>(&self.design));
        let water = Water::of::<0>(state, design);
        for (temperature, middle) in water.temperatures.iter_mut().zip(&design.middles) {
            *temperature = profile(middle / design.edges[design.layers]);
        }
        buoyancy::mix_any_inversion(&mut water.temperatures[..design.layers], water.jump, design.density);
        for (index, port) in design.present_ports().iter().enumerate() {
            state[layout.coil(index)] = state[port.outlet];
        }
    }

    /// Which thermostats of a state call for heat.
    pub fn calls(&self, state: &[f64]) -> [bool; HEATERS] {
        calling(&state[self.calls_places()])
    }

    pub fn calls_places(&self) -> Range<usize> {
        Layout::of::<0>(&self.design).calls()
    }

    /// Exchanges a port for one of the same kind over the same layers.
    pub fn swap_port(&mut self, index: usize, other: &mut Port) {
        std::mem::swap(&mut self.design.ports[index], other);
        self.exchange.coils.forget(index);
    }

    pub fn switch(&self, state: &mut [f64], set_points: [f64; HEATERS]) {
        Water::of::<0>(state, &self.design).switch(&self.design, set_points);
    }

    /// Gives `work` the water, and room for one array as long.
    #[inline(always)]
    pub(super) fn on_quads<const QUADS: usize, R>(
        &mut self,
        state: &mut [f64],
        work: impl FnOnce(&mut Self, &mut Water, &mut [f64]) -> R,
    ) -> R {
        let mut water = Water::of::<QUADS>(state, &self.design);
        if QUADS > 0 {
            return work(self, &mut water, [[0.0; LANES]; QUADS].as_flattened_mut());
        }
        let (mut room, stride) = (std::mem::take(&mut self.room), water.temperatures.len());
        let result = work(self, &mut water, &mut room[..stride]);
        self.room = room;
        result
    }

    #[inline(always)]
    pub(super) fn stepped(&self, simd: impl Simd, water: &Water, heat: Heat) -> Stepped {
        let mut at_outlets = [0.0; MAX_PORTS];
        for (port, temperature) in self.design.ports[..water.ports].iter().zip(&mut at_outlets) {
            let layer = water.layer(port.outlet);
            *temperature = layer.temperature + layer.jump * (layer.front - port.lead_offset);
        }
        // Only water under its densest temperature can float, and it then lies on what is about as light.
        let mut coldest = water.temperatures[0];
        if coldest < 2.0 * water.density.densest - (ZERO_CELSIUS - 1.0) {
            coldest = water.profile().iter().copied().fold(coldest, smaller);
        }
        Stepped { heat, at_outlets, sum: water.sum(simd), coldest, top: water.temperatures[water.layers - 1] }
    }
}
