//! Cutting a host's step into sub-steps, at the pace of the flows and at each trip of a thermostat.

use super::design::HEATERS;
use super::drive::{Drive, Heat, Stepped};
use super::layer::MAX_PUSH;
use super::route::Pattern;
use super::solver::Tank;
use super::sub_step::Movement;
use super::through::Through;
use super::trip::Search;
use super::water::Water;
use crate::physics::lanes::Simd;
use crate::physics::numerics::{larger, smaller};

/// Bounds the cost of a step. Past it, sub-steps grow longer than accuracy asks, and stay stable.
const MAX_SUB_STEPS: u32 = 20_000;

impl Tank {
    /// Advances by `length` seconds.
    #[inline(always)]
    pub fn step<const QUADS: usize>(
        &mut self,
        simd: impl Simd,
        state: &mut [f64],
        drive: &Drive,
        length: f64,
    ) -> Stepped {
        self.on_quads::<QUADS, _>(
            state,
            #[inline(always)]
            |tank, water, room| {
                let heat = tank.sub_steps(simd, water, room, drive, length);
                tank.stepped(simd, water, heat)
            },
        )
    }

    /// Returns the mean flows across the boundary.
    #[inline(always)]
    fn sub_steps(&mut self, simd: impl Simd, water: &mut Water, room: &mut [f64], drive: &Drive, length: f64) -> Heat {
        let layers = water.layers;
        self.exchange.prepare(&self.design, drive);
        let (mut mean, mut remaining, mut budget) = (Heat::default(), length, MAX_SUB_STEPS);
        let mut search: Option<Search> = None;
        loop {
            let calls = if self.has_heaters { water.switch(&self.design, drive.set_points) } else { [false; HEATERS] };
            let mut heating = if self.has_heaters { self.design.heating(calls) } else { [0.0; HEATERS] };
            let mut movement = match Through::find(&self.design, drive, water, heating, &mut self.routing.jets) {
                Some(through) => Movement::Through(through),
                None => Movement::Routed(self.routing.update(&self.design, drive, water.profile(), heating)),
            };
            let (mut wanted, mut sub_step) =
                (remaining * self.pace(layers, movement.pattern(), heating, 1.0), remaining);
            if let Movement::Through(through) = &movement
                && wanted > self.design.capacity
                && self.design.sharp
                && heating == [0.0; HEATERS]
                && !self.exchange.is_busy(drive)
            {
                wanted = remaining * self.pace(layers, &through.pattern, heating, through.unsettled_share(water));
            }
            if wanted > self.design.capacity {
                sub_step /= (wanted * self.per_capacity).ceil().min(f64::from(budget));
                if movement.pattern().total * sub_step * self.per_capacity >= MAX_PUSH {
                    movement = Movement::Routed(self.routing.update(&self.design, drive, water.profile(), heating));
                }
            }

            // Half the budget is kept for getting to the end of the step.
            let locates = self.has_heaters && budget > MAX_SUB_STEPS / 2;
            if locates {
                sub_step = search.map_or(sub_step, |search| smaller(search.length(), sub_step));
                water.save(&mut self.backup);
            } else if self.has_heaters {
                self.cap_at_set_points(water.profile(), drive, &mut heating, sub_step);
            }
            let flows = self.sub_step(simd, water, room, (drive, heating, locates), &movement, sub_step);
            budget = (budget - 1).max(1);
            if locates {
                let after = self.design.margins(water.temperatures, calls, drive.set_points);
                if after[0] < 0.0 || after[1] < 0.0 {
                    water.restore(&self.backup);
                    let before = self.design.margins(water.temperatures, calls, drive.set_points);
                    search = Some(Search::overrun(search, sub_step, before, after));
                    continue;
                }
                search = search.and_then(|search| search.passed(sub_step, after));
            }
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

    /// A layer's capacity over the longest accurate sub-step, W/K. Stirred layers count by the share that is `unsettled`.
    #[inline(always)]
    fn pace(&self, layers: usize, pattern: &Pattern, heating: [f64; HEATERS], unsettled: f64) -> f64 {
        let coils_flow = self.exchange.coils_flow();
        // The error grows with the square of the sub-step.
        let mixed = larger(self.shifts.plug, self.shifts.mixed * unsettled.sqrt());
        let shifts = if pattern.plug_only && !coils_flow {
            self.shifts.plug
        } else if pattern.is_crowded() || coils_flow || heating != [0.0; HEATERS] {
            larger(mixed, self.shifts.shifting * pattern.shifting_share())
        } else {
            mixed
        };
        let moving = larger(pattern.total * shifts, self.routing.jets.rate * self.shifts.jet);
        larger(larger(self.exchange.pace, self.design.warming_pace(heating, layers)), moving)
    }

    /// Turns each heater down so that it cannot overshoot in a sub-step whose trips are not located.
    #[cold]
    fn cap_at_set_points(&self, profile: &[f64], drive: &Drive, heating: &mut [f64; HEATERS], length: f64) {
        let running = heating.iter().filter(|power| **power > 0.0).count().max(1) as f64;
        for ((heater, set_point), power) in self.design.heaters.iter().zip(drive.set_points).zip(heating) {
            let room: f64 = profile[heater.layer..].iter().map(|t| (set_point - t).max(0.0)).sum();
            *power = power.min(room * self.design.capacity / (running * length));
        }
    }
}
