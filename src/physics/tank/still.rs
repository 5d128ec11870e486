//! The fast path through a step in which nothing flows, as in most of a tank's life.
//!
//! It is the general step with one sub-step of Euler's rule, less everything that is then idle.

use super::design::{HEATERS, MAX_PORTS};
use super::drive::{Heat, Stepped};
use super::solver::Tank;
use super::thermostat::{TOLERANCE, calling};
use super::water::Water;
use crate::physics::lanes::Simd;

#[inline(always)]
fn near_tripping([first, second]: [f64; HEATERS]) -> bool {
    first <= TOLERANCE || second <= TOLERANCE
}

impl Tank {
    /// `None` if the step is too long for this, or a thermostat trips in it. Then the general step must follow.
    ///
    /// `held` are the ambient temperature and the set points.
    #[inline(always)]
    pub fn still_step<const QUADS: usize>(
        &mut self,
        simd: impl Simd,
        state: &mut [f64],
        held: (f64, [f64; HEATERS]),
        length: f64,
    ) -> Option<Stepped> {
        self.on_quads::<QUADS, _>(
            state,
            #[inline(always)]
            |tank, water, room| match calling(water.calls) {
                // The same code twice: with the calls a constant, the compiler drops all that heats.
                [false, false] => tank.stand(simd, water, room, [false; HEATERS], held, length),
                calls => tank.stand(simd, water, room, calls, held, length),
            },
        )
    }

    #[inline(always)]
    fn stand(
        &mut self,
        simd: impl Simd,
        water: &mut Water,
        room: &mut [f64],
        calls: [bool; HEATERS],
        (ambient, set_points): (f64, [f64; HEATERS]),
        length: f64,
    ) -> Option<Stepped> {
        let (design, per_watt) = (&self.design, length * self.per_capacity);
        let heating = design.heating(calls);
        if !self.exchange.is_slow(per_watt)
            || (calls != [false; HEATERS] && design.warming_pace(heating, water.layers) * per_watt > 1.0)
            || near_tripping(design.margins(water.temperatures, calls, set_points))
        {
            return None;
        }
        let (temperatures, jump) = self.backup[..2 * water.jump.len()].split_at_mut(water.jump.len());
        temperatures.copy_from_slice(water.temperatures);
        jump.copy_from_slice(water.jump);
        self.exchange.fade(simd, design, heating, water, per_watt);
        let loss = self.exchange.advance_slowly(simd, (design, ambient, heating), water, room, per_watt);
        if near_tripping(design.margins(water.temperatures, calls, set_points)) {
            water.temperatures.copy_from_slice(temperatures);
            water.jump.copy_from_slice(jump);
            return None;
        }
        Some(self.stepped(simd, water, Heat { ports: [0.0; MAX_PORTS], heaters: heating, loss }))
    }
}
