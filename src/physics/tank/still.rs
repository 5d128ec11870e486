//! The short way through a step in which nothing flows, as in most of a tank's life.
//!
//! It is the general step with one sub-step of Euler's rule, less everything that is then idle.

use super::exchange::{add_heating, conduct_and_lose};
use super::thermostat::TOLERANCE;
use super::{HEATERS, Heat, PORTS, Tank, USUAL_LAYERS, Water, buoyancy};

#[inline(always)]
fn near_tripping([first, second]: [f64; HEATERS]) -> bool {
    first <= TOLERANCE || second <= TOLERANCE
}

impl Tank {
    /// `None` if the step is too long for this, or a thermostat trips in it. Then the general step must follow.
    #[inline(always)]
    pub fn still_step(
        &mut self,
        state: &mut [f64],
        ambient: f64,
        set_points: [f64; HEATERS],
        length: f64,
    ) -> Option<Heat> {
        if self.design.layers == USUAL_LAYERS {
            return self.still_step_into(&mut [0.0; USUAL_LAYERS], state, ambient, set_points, length);
        }
        let mut next = std::mem::take(&mut self.exchange.flows);
        let heat = self.still_step_into(&mut next, state, ambient, set_points, length);
        self.exchange.flows = next;
        heat
    }

    #[inline(always)]
    fn still_step_into(
        &self,
        next: &mut [f64],
        state: &mut [f64],
        ambient: f64,
        set_points: [f64; HEATERS],
        length: f64,
    ) -> Option<Heat> {
        let (design, layers, per_watt) = (&self.design, next.len(), length * self.per_capacity);
        let state = &mut state[..3 * layers + PORTS + HEATERS];
        let calls = design.calls(state, layers);
        let heating = design.heating(calls);

        if !self.exchange.is_slow(per_watt)
            || design.warming_pace(heating, layers) * per_watt > 1.0
            || near_tripping(design.margins(state, calls, set_points))
        {
            return None;
        }
        let water = Water::of(state, layers);
        let loss = conduct_and_lose(design.conductance, (&design.losses, 1.0), ambient, water.temperatures, next);
        add_heating(design, heating, next);
        next.iter_mut()
            .zip(&*water.temperatures)
            .for_each(|(next, temperature)| *next = temperature + per_watt * *next);
        buoyancy::pool(next, water.contrast);
        if near_tripping(design.margins(next, calls, set_points)) {
            return None;
        }
        water.temperatures.copy_from_slice(next);
        self.exchange.fade(water.contrast, per_watt);
        Some(Heat { ports: [0.0; PORTS], heaters: heating, loss })
    }
}
