//! Cutting a host's step into sub-steps, at the pace of the flows and at each trip of a thermostat.

use super::thermostat::TOLERANCE;
use super::{Drive, HEATERS, Heat, PORTS, Tank, USUAL_LAYERS, Water, buoyancy, transport};

/// Bounds the cost of a step. Past it, sub-steps grow longer than accuracy asks, and stay stable.
const MAX_SUB_STEPS: u32 = 20_000;
/// The share of a layer that a sub-step may move: when all is plug flow, which is exact, and otherwise.
const MAX_PLUG_SHIFT: f64 = 0.98;
const MAX_MIXED_SHIFT: f64 = 0.125;
/// The same while the routes shift, which a sub-step follows only to first order, and another flow of heat feels it.
const MAX_SHIFTING_SHIFT: f64 = 0.04;

impl Tank {
    /// Advances by `length` seconds and returns the mean flows across the boundary.
    #[inline(always)]
    pub fn step(&mut self, state: &mut [f64], drive: &Drive, length: f64) -> Heat {
        // The same code twice: with the count a constant, the compiler unrolls every loop over the layers.
        match self.design.layers {
            USUAL_LAYERS => self.step_layers(USUAL_LAYERS, state, drive, length),
            layers => self.step_layers(layers, state, drive, length),
        }
    }

    #[inline(always)]
    fn step_layers(&mut self, layers: usize, state: &mut [f64], drive: &Drive, length: f64) -> Heat {
        let state = &mut state[..3 * layers + PORTS + HEATERS];
        self.exchange.prepare(&self.design, drive);
        let moving =
            self.design.ports.iter().zip(&drive.streams).any(|(port, stream)| stream.flows() && !port.is_coil());
        let (mut mean, mut remaining, mut budget) = (Heat::default(), length, MAX_SUB_STEPS);
        loop {
            let calls = if self.has_heaters { self.switch(state, drive.set_points) } else { [false; HEATERS] };
            let mut heating = self.design.heating(calls);
            if moving {
                self.routing.update(&self.design, drive, &state[..layers], &heating);
            }
            let wanted = remaining * self.pace(layers, moving, heating);
            let mut sub_step = remaining;
            if wanted > self.design.capacity {
                sub_step /= (wanted / self.design.capacity).ceil().min(f64::from(budget));
            }
            // Half the budget is kept for getting to the end of the step.
            let locates = self.has_heaters && budget > MAX_SUB_STEPS / 2;
            if locates {
                self.backup[..state.len()].copy_from_slice(state);
            } else if self.has_heaters {
                self.cap_at_set_points(state, drive, &mut heating, sub_step);
            }
            let flows = loop {
                let flows = self.sub_step(Water::of(state, layers), drive, heating, moving, sub_step);
                budget = (budget - 1).max(1);
                let margins = |state: &[f64]| self.design.margins(state, calls, drive.set_points);
                let after = if locates { margins(state) } else { [1.0; HEATERS] };
                if after.iter().all(|margin| *margin >= 0.0) || budget < MAX_SUB_STEPS / 4 {
                    break flows;
                }
                state.copy_from_slice(&self.backup);
                sub_step *= share_before_trip(margins(state), after);
            };
            if sub_step == length {
                return flows;
            }
            mean.add(&flows, sub_step / length);
            remaining -= sub_step;
            if remaining <= 0.0 {
                return mean;
            }
        }
    }

    /// A layer's capacity over the longest accurate sub-step, W/K.
    #[inline(always)]
    fn pace(&self, layers: usize, moving: bool, heating: [f64; HEATERS]) -> f64 {
        let larger = |one: f64, other: f64| if one > other { one } else { other };
        let pace = larger(self.exchange.pace, self.design.warming_pace(heating, layers));
        if !moving {
            return pace;
        }
        let exact = self.routing.plug_only && !self.exchange.coils_flow();
        let per_shift = match (
            exact,
            self.routing.shifting && (self.routing.crowded || self.exchange.coils_flow() || heating != [0.0; HEATERS]),
        ) {
            (true, _) => 1.0 / MAX_PLUG_SHIFT,
            (false, false) => 1.0 / MAX_MIXED_SHIFT,
            (false, true) => 1.0 / MAX_SHIFTING_SHIFT,
        };
        larger(pace, self.routing.total * per_shift)
    }

    /// Returns the mean flows across the boundary.
    #[inline(always)]
    fn sub_step(
        &mut self,
        mut water: Water,
        drive: &Drive,
        heating: [f64; HEATERS],
        moving: bool,
        length: f64,
    ) -> Heat {
        let (design, per_watt) = (&self.design, length * self.per_capacity);
        if !moving {
            return self.exchange.advance(design, drive, heating, &mut water, per_watt);
        }
        // Half of what is strong acts before the water moves and half after, which makes the whole of second order.
        let strong = self.exchange.coils_flow() || heating != [0.0; HEATERS] || drive.wall_flow != 0.0;
        // A sub-step that flushes whole layers must end with the flush, as the real tank does.
        let before = if self.routing.total * per_watt > 1.0 {
            1.0
        } else if strong {
            0.5
        } else {
            0.0
        };
        let earlier =
            (before > 0.0).then(|| self.exchange.advance_aside(design, drive, heating, &mut water, before * per_watt));
        if self.routing.overturns {
            self.routing.drop_plumes_beyond(per_watt);
            self.routing.release_plumes(&mut water, 0.5 * per_watt);
            buoyancy::pool(water.temperatures, water.contrast);
        }
        transport::advect(&self.routing.routes, &mut water, &mut self.outflows, per_watt);
        if self.routing.overturns {
            self.routing.release_plumes(&mut water, 0.5 * per_watt);
        }
        let mut flows = self.exchange.advance(design, drive, heating, &mut water, (1.0 - before) * per_watt);
        if let Some(earlier) = earlier {
            let later = std::mem::take(&mut flows);
            flows.add(&earlier, before);
            flows.add(&later, 1.0 - before);
        }
        for ((port, stream), flow) in design.ports.iter().zip(&drive.streams).zip(&mut flows.ports) {
            if stream.flows() && !port.is_coil() {
                *flow = stream.rate * (stream.temperature - self.outflows[port.outlet].mean());
            }
        }
        flows
    }

    /// Turns each heater down so that it cannot overshoot in a sub-step whose trips are not located.
    #[cold]
    fn cap_at_set_points(&self, state: &[f64], drive: &Drive, heating: &mut [f64; HEATERS], length: f64) {
        let running = heating.iter().filter(|power| **power > 0.0).count().max(1) as f64;
        for ((heater, set_point), power) in self.design.heaters.iter().zip(drive.set_points).zip(heating) {
            let room: f64 = state[heater.layer..self.design.layers].iter().map(|t| (set_point - t).max(0.0)).sum();
            *power = power.min(room * self.design.capacity / (running * length));
        }
    }
}

/// The share of a sub-step to try next, after it overran a thermostat.
#[cold]
fn share_before_trip(before: [f64; HEATERS], after: [f64; HEATERS]) -> f64 {
    let overrun = before.into_iter().zip(after).filter(|&(_, after)| after < 0.0);
    let shares = overrun.map(|(before, after)| (before - 0.5 * TOLERANCE) / (before - after).max(TOLERANCE));
    // The floor keeps up the progress where a temperature lingers near its threshold and then plunges.
    shares.fold(1.0, f64::min).max(0.05)
}
