//! Cutting a host's step into sub-steps, at the pace of the flows and at each trip of a thermostat.

use super::thermostat::TOLERANCE;
use super::{Drive, HEATERS, Heat, Tank, Water, transport};

/// Bounds the cost of a step. Past it, sub-steps grow longer than accuracy asks, and stay stable.
const MAX_SUB_STEPS: u32 = 20_000;
/// The share of a layer that a sub-step may move: when all is plug flow, which is exact, and otherwise.
const MAX_PLUG_SHIFT: f64 = 0.98;
const MAX_MIXED_SHIFT: f64 = 0.125;
/// The share of the tank that a sub-step may move while an inflow overturns, which is of first order.
const MAX_OVERTURNING_SHIFT: f64 = 0.005;
/// How much the heaters may warm the whole tank in a sub-step, K.
const MAX_WARMING: f64 = 1.0;

impl Tank {
    /// Advances by `length` seconds and returns the heat that crossed the boundary, J.
    #[inline]
    pub fn step(&mut self, state: &mut [f64], drive: &Drive, length: f64) -> Heat {
        self.exchange.prepare(&self.design, drive);
        let moving =
            self.design.ports.iter().zip(&drive.streams).any(|(port, stream)| stream.flows() && !port.is_coil());
        let has_heaters = self.design.heaters.iter().any(|heater| heater.power > 0.0);
        let (mut heat, mut remaining, mut budget) = (Heat::default(), length, MAX_SUB_STEPS);
        while remaining > 0.0 {
            let margins = if has_heaters { self.switch(state, drive) } else { [1.0; HEATERS] };
            let mut heating = self.design.heating(state);
            if moving {
                self.routing.update(&self.design, drive, &state[..self.design.layers], &heating);
            }
            let wanted = remaining * self.pace(moving, heating);
            let mut sub_step = remaining;
            if wanted > self.design.capacity {
                sub_step /= (wanted / self.design.capacity).ceil().min(f64::from(budget));
            }
            // Half the budget is kept for getting to the end of the step.
            let locates = has_heaters && budget > MAX_SUB_STEPS / 2;
            if locates {
                self.backup.copy_from_slice(state);
            } else if has_heaters {
                self.cap_at_set_points(state, drive, &mut heating, sub_step);
            }
            let flows = loop {
                let flows = self.sub_step(state, drive, heating, moving, sub_step);
                budget = (budget - 1).max(1);
                let Some(share) =
                    locates.then(|| share_before_trip(margins, self.design.margins(state, drive))).flatten()
                else {
                    break flows;
                };
                if budget < MAX_SUB_STEPS / 4 {
                    break flows;
                }
                state.copy_from_slice(&self.backup);
                sub_step *= share;
            };
            heat.add(&flows, sub_step);
            remaining -= sub_step;
        }
        heat
    }

    /// A layer's capacity over the longest accurate sub-step, W/K.
    #[inline]
    fn pace(&self, moving: bool, heating: [f64; HEATERS]) -> f64 {
        let mut pace = self.exchange.pace(&self.design);
        let power: f64 = heating.iter().sum();
        if power > 0.0 {
            pace = pace.max(power / (MAX_WARMING * self.design.layers as f64));
        }
        if moving {
            let exact = self.routing.plug_only && !self.exchange.coils_flow();
            let mut shift = if exact { MAX_PLUG_SHIFT } else { MAX_MIXED_SHIFT };
            if self.routing.overturns {
                shift = shift.min(MAX_OVERTURNING_SHIFT * self.design.layers as f64);
            }
            pace = pace.max(self.routing.total / shift);
        }
        pace
    }

    /// Returns the mean flows across the boundary.
    #[inline]
    fn sub_step(
        &mut self,
        state: &mut [f64],
        drive: &Drive,
        heating: [f64; HEATERS],
        moving: bool,
        length: f64,
    ) -> Heat {
        let design = &self.design;
        let mut water = Water::of(state, design.layers);
        if moving {
            transport::advect(&self.routing, &mut water, &mut self.outflows, length / design.capacity);
        }
        let mut flows = self.exchange.advance(design, drive, heating, &mut water, length);
        if moving {
            for ((port, stream), flow) in design.ports.iter().zip(&drive.streams).zip(&mut flows.ports) {
                if stream.flows() && !port.is_coil() {
                    *flow = stream.rate * (stream.temperature - self.outflows[port.outlet].mean());
                }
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

/// If a thermostat was overrun, the share of the sub-step to try next.
#[inline]
fn share_before_trip(before: [f64; HEATERS], after: [f64; HEATERS]) -> Option<f64> {
    let overrun = before.into_iter().zip(after).filter(|&(_, after)| after < 0.0);
    // The floor keeps up the progress where a temperature lingers near its threshold and then plunges.
    overrun
        .map(|(before, after)| ((before - 0.5 * TOLERANCE) / (before - after).max(TOLERANCE)).max(0.05))
        .reduce(f64::min)
}
