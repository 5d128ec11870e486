//! One sub-step: the water moves, and all other heat flows act before and after that.

use super::design::HEATERS;
use super::drive::{Acting, Drive, Heat, Heated};
use super::route::Pattern;
use super::solver::Tank;
use super::through::Through;
use super::water::Water;
use crate::physics::lanes::Simd;
use crate::physics::numerics::{larger, smaller};

/// How the water moves in a sub-step.
pub enum Movement {
    Through(Through),
    /// Along the routes that the tank's `routing` holds.
    Routed(Pattern),
}

impl Movement {
    #[inline(always)]
    pub fn pattern(&self) -> &Pattern {
        let (Self::Through(Through { pattern, .. }) | Self::Routed(pattern)) = self;
        pattern
    }
}

impl Tank {
    /// Returns the mean flows across the boundary.
    ///
    /// If it `locates` trips, it breaks off where a heater has passed its set point, since the flow could hide that again.
    /// The caller then sees the overrun, and undoes the sub-step.
    #[inline(always)]
    pub(super) fn sub_step(
        &mut self,
        simd: impl Simd,
        water: &mut Water,
        room: &mut [f64],
        (drive, heating, locates): (&Drive, [f64; HEATERS], bool),
        movement: &Movement,
        length: f64,
    ) -> Heat {
        let (design, per_watt) = (&self.design, length * self.per_capacity);
        let (mut separate, moved) = (heating, movement.pattern().total * per_watt);
        let heated = if moved > 0.0 { self.take_offsets(water, movement, &mut separate) } else { [None; HEATERS] };
        let acting = Acting { design, drive, heating: separate, has_moved: false };
        // Half of what is strong acts before the water moves and half after, which makes the whole of second order.
        let strong = self.exchange.is_busy(drive) || heating != [0.0; HEATERS];
        let before = match moved {
            // A sub-step that flushes whole layers must end with the flush, as the real tank does.
            1.0.. => 1.0,
            0.0 => 0.0,
            _ if strong => 0.5,
            _ => 0.0,
        };
        let mut flows = Heat::default();
        if before > 0.0 {
            flows.add(&self.exchange.advance(simd, acting, water, room, before * per_watt), before);
            let passed = |index: usize| {
                heating[index] > 0.0 && water.temperatures[design.heaters[index].layer] > drive.set_points[index]
            };
            if locates && (passed(0) || passed(1)) {
                return flows;
            }
        }
        let ends = match movement {
            Movement::Through(through) if through.pattern.total == 0.0 => [0.0; 2],
            Movement::Through(through) => {
                through.advect(simd, (design, &mut self.routing.jets), water, heated, per_watt)
            }
            Movement::Routed(pattern) => {
                // A view of its own lets the compiler keep this one in registers.
                self.routing.advect(design, *pattern, &mut water.cut(water.layers), heated, per_watt);
                [0.0; 2]
            }
        };
        let acting = Acting { has_moved: moved > 0.0, ..acting };
        flows.add(&self.exchange.advance(simd, acting, water, room, (1.0 - before) * per_watt), 1.0 - before);
        for ((port, stream), flow) in design.ports[..water.ports].iter().zip(&drive.streams).zip(&mut flows.ports) {
            if stream.flows() && !port.is_coil() {
                let left = match movement {
                    Movement::Through(_) => ends[usize::from(port.upward)],
                    Movement::Routed(_) => self.routing.left(port.outlet),
                };
                *flow = stream.rate * (stream.temperature - left);
            }
        }
        Heat { heaters: heating, ..flows }
    }

    /// Takes from `heating` what only makes up for the flow through its layer. That part acts together with the flow. If
    /// it acted before, heat would rise that the flow in truth carries off.
    #[inline(always)]
    fn take_offsets(&self, water: &Water, movement: &Movement, heating: &mut [f64; HEATERS]) -> Heated {
        let mut heated: Heated = [None; HEATERS];
        for (index, power) in heating.iter_mut().enumerate().filter(|(_, power)| **power > 0.0) {
            let layer = self.design.heaters[index].layer;
            let cooling = match movement {
                Movement::Through(through) => through.cooling(water, layer),
                Movement::Routed(_) => self.routing.cooling(water, layer),
            };
            let (place, taken) = match heated[0] {
                Some((first, taken)) if first == layer => (0, taken),
                _ => (index, 0.0),
            };
            let offset = smaller(larger(cooling - taken, 0.0), *power);
            (heated[place], *power) = (Some((layer, taken + offset)), *power - offset);
        }
        heated
    }
}
