//! The water, as a view of a flat state.

use std::ops::Range;

use super::density::Density;
use super::design::{Design, HEATERS, USUAL_PORTS};
use super::layer::Layer;
use crate::physics::lanes::{LANES, Quad, Simd, SimdBase, indices, load, store, where_only};

/// Where things lie in a state: the temperatures, the coils' outlet temperatures, the calls, the fronts and the jumps.
///
/// The arrays are whole quads long. That of the temperatures reaches into the coils' entries, which only Model Exchange uses.
#[derive(Clone, Copy)]
pub struct Layout {
    pub layers: usize,
    pub ports: usize,
    pub stride: usize,
}

impl Layout {
    /// `QUADS` above 0 promises that many, and the usual ports. The compiler then unrolls every loop over either.
    #[inline(always)]
    pub fn of<const QUADS: usize>(design: &Design) -> Self {
        match QUADS {
            0 => {
                Self { layers: design.layers, ports: design.port_count, stride: design.layers.next_multiple_of(LANES) }
            }
            // Saying so lets it drop the checks of bounds.
            _ => {
                let stride = LANES * QUADS;
                Self { layers: stride - (stride.wrapping_sub(design.layers) % LANES), ports: USUAL_PORTS, stride }
            }
        }
    }

    pub fn coil(self, port: usize) -> usize {
        self.layers + port
    }

    #[inline(always)]
    pub fn calls(self) -> Range<usize> {
        self.layers + self.ports..self.layers + self.ports + HEATERS
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.calls().end + 2 * self.stride
    }
}

/// An array for each field of `Layer`. What lies beyond `layers` means nothing, and is finite.
pub struct Water<'a> {
    pub layers: usize,
    pub ports: usize,
    pub density: Density,
    pub temperatures: &'a mut [f64],
    /// 1 for a thermostat that calls for heat.
    pub calls: &'a mut [f64],
    pub front: &'a mut [f64],
    pub jump: &'a mut [f64],
}

impl<'a> Water<'a> {
    #[inline(always)]
    pub fn of<const QUADS: usize>(state: &'a mut [f64], design: &Design) -> Self {
        let layout @ Layout { layers, ports, stride } = Layout::of::<QUADS>(design);
        let (temperatures, rest) = state[..layout.len()].split_at_mut(layout.calls().start);
        let (calls, rest) = rest.split_at_mut(HEATERS);
        let (front, jump) = rest.split_at_mut(stride);
        let (temperatures, jump) = (&mut temperatures[..stride], &mut jump[..stride]);
        Self { layers, ports, density: design.density, temperatures, calls, front, jump }
    }

    /// The same water. Seeing that all arrays have one length, the compiler drops most checks of their bounds.
    #[inline(always)]
    pub fn cut(&mut self, stride: usize) -> Water<'_> {
        Water {
            layers: self.layers,
            ports: self.ports,
            density: self.density,
            temperatures: &mut self.temperatures[..stride],
            calls: &mut self.calls[..HEATERS],
            front: &mut self.front[..stride],
            jump: &mut self.jump[..stride],
        }
    }

    /// Into room for three arrays. The calls stay as they are through a sub-step.
    #[inline(always)]
    pub fn save(&self, room: &mut [f64]) {
        let stride = self.temperatures.len();
        let room = &mut room[..3 * stride];
        room[..stride].copy_from_slice(self.temperatures);
        room[stride..2 * stride].copy_from_slice(self.front);
        room[2 * stride..].copy_from_slice(self.jump);
    }

    #[inline(always)]
    pub fn restore(&mut self, room: &[f64]) {
        let stride = self.temperatures.len();
        self.temperatures.copy_from_slice(&room[..stride]);
        self.front.copy_from_slice(&room[stride..2 * stride]);
        self.jump.copy_from_slice(&room[2 * stride..3 * stride]);
    }

    #[inline(always)]
    pub fn quads(&self) -> usize {
        self.temperatures.len() / LANES
    }

    /// The temperatures of the layers alone.
    #[inline(always)]
    pub fn profile(&self) -> &[f64] {
        &self.temperatures[..self.layers]
    }

    /// Of the temperatures. It rounds as `sum_in_lanes` does.
    #[inline(always)]
    pub fn sum<S: Simd>(&self, simd: S) -> f64 {
        let (last, mut sums) = (self.quads() - 1, Quad::splat(simd, -0.0));
        for quad in 0..last {
            sums += load(simd, self.temperatures, quad);
        }
        let is_layer = indices(simd, last).simd_lt(f64::from(self.layers as i32));
        (sums + where_only(is_layer, load(simd, self.temperatures, last))).reduce_sum()
    }

    #[inline(always)]
    pub fn layer(&self, at: usize) -> Layer<f64> {
        Layer { temperature: self.temperatures[at], front: self.front[at], jump: self.jump[at] }
    }

    #[inline(always)]
    pub fn set_layer(&mut self, at: usize, Layer { temperature, front, jump }: Layer<f64>) {
        (self.temperatures[at], self.front[at], self.jump[at]) = (temperature, front, jump);
    }

    #[inline(always)]
    pub fn quad<S: Simd>(&self, simd: S, at: usize) -> Layer<Quad<S>> {
        let (temperature, front) = (load(simd, self.temperatures, at), load(simd, self.front, at));
        Layer { temperature, front, jump: load(simd, self.jump, at) }
    }

    #[inline(always)]
    pub fn set_quad<S: Simd>(&mut self, at: usize, layers: Layer<Quad<S>>) {
        store(self.temperatures, at, layers.temperature);
        store(self.front, at, layers.front);
        store(self.jump, at, layers.jump);
    }

    /// Makes a layer uniform.
    #[inline(always)]
    pub fn fill(&mut self, at: usize, temperature: f64) {
        (self.temperatures[at], self.jump[at]) = (temperature, 0.0);
    }

    /// Any warming or cooling also stirs the layer.
    #[inline(always)]
    pub fn warm(&mut self, at: usize, kelvin: f64) {
        if kelvin != 0.0 {
            self.fill(at, self.temperatures[at] + kelvin);
        }
    }
}

pub fn sum_in_lanes(temperatures: &[f64]) -> f64 {
    let mut lanes = [0.0; LANES];
    temperatures.iter().enumerate().for_each(|(layer, temperature)| lanes[layer % LANES] += temperature);
    (lanes[0] + lanes[1]) + (lanes[2] + lanes[3])
}
