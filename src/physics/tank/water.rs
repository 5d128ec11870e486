//! The water, as a view of a flat state.

use super::layer::Layer;
use super::{HEATERS, PORTS};
use crate::physics::lanes::{LANES, Quad, Simd, SimdBase, load, store};

/// With the sharp scheme a layer is two slabs: the lower fills `lower_share` of it, and the upper is warmer by
/// `contrast`. Their mean is `temperatures`.
///
/// Work on quads needs the arrays to be whole quads long. What lies beyond `layers` then means nothing, and is finite.
pub struct Water<'a> {
    pub layers: usize,
    pub temperatures: &'a mut [f64],
    /// 1 for a thermostat that calls for heat.
    pub calls: &'a mut [f64],
    pub lower_share: &'a mut [f64],
    pub contrast: &'a mut [f64],
}

impl<'a> Water<'a> {
    /// The length of a state whose arrays are `stride` long: the temperatures, the coils' outlet temperatures (for Model
    /// Exchange), the calls, the lower shares and the contrasts.
    pub const fn state_len(stride: usize) -> usize {
        3 * stride + PORTS + HEATERS
    }

    pub const fn coil_place(stride: usize, port: usize) -> usize {
        stride + port
    }

    pub const fn call_place(stride: usize, heater: usize) -> usize {
        stride + PORTS + heater
    }

    #[inline(always)]
    pub fn of(state: &'a mut [f64], layers: usize, stride: usize) -> Self {
        let (temperatures, rest) = state[..Self::state_len(stride)].split_at_mut(stride);
        let (calls, rest) = rest[PORTS..].split_at_mut(HEATERS);
        let (lower_share, contrast) = rest.split_at_mut(stride);
        Self { layers, temperatures, calls, lower_share, contrast: &mut contrast[..stride] }
    }

    /// The same water. Seeing that all arrays have one length, the compiler drops most checks of their bounds.
    #[inline(always)]
    pub fn cut(&mut self, stride: usize) -> Water<'_> {
        Water {
            layers: self.layers,
            temperatures: &mut self.temperatures[..stride],
            calls: &mut self.calls[..HEATERS],
            lower_share: &mut self.lower_share[..stride],
            contrast: &mut self.contrast[..stride],
        }
    }

    #[inline(always)]
    pub fn copy_from(&mut self, other: &Water) {
        let layers = self.layers;
        self.temperatures[..layers].copy_from_slice(&other.temperatures[..layers]);
        self.lower_share[..layers].copy_from_slice(&other.lower_share[..layers]);
        self.contrast[..layers].copy_from_slice(&other.contrast[..layers]);
        self.calls[..HEATERS].copy_from_slice(&other.calls[..HEATERS]);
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

    /// Of the temperatures. It rounds as `numerics::sum` does.
    #[inline(always)]
    pub fn sum<S: Simd>(&self, simd: S) -> f64 {
        let (whole, mut sums) = (self.layers / LANES, Quad::splat(simd, -0.0));
        for quad in 0..whole {
            sums += load(simd, self.temperatures, quad);
        }
        self.profile()[LANES * whole..].iter().fold(sums.reduce_sum(), |sum, temperature| sum + temperature)
    }

    #[inline(always)]
    pub fn layer(&self, at: usize) -> Layer<f64> {
        Layer { temperature: self.temperatures[at], lower_share: self.lower_share[at], contrast: self.contrast[at] }
    }

    #[inline(always)]
    pub fn set_layer(&mut self, at: usize, Layer { temperature, lower_share, contrast }: Layer<f64>) {
        (self.temperatures[at], self.lower_share[at], self.contrast[at]) = (temperature, lower_share, contrast);
    }

    #[inline(always)]
    pub fn quad<S: Simd>(&self, simd: S, at: usize) -> Layer<Quad<S>> {
        let (temperature, lower_share) = (load(simd, self.temperatures, at), load(simd, self.lower_share, at));
        Layer { temperature, lower_share, contrast: load(simd, self.contrast, at) }
    }

    #[inline(always)]
    pub fn set_quad<S: Simd>(&mut self, at: usize, layers: Layer<Quad<S>>) {
        store(self.temperatures, at, layers.temperature);
        store(self.lower_share, at, layers.lower_share);
        store(self.contrast, at, layers.contrast);
    }

    /// Makes a layer uniform.
    #[inline(always)]
    pub fn fill(&mut self, at: usize, temperature: f64) {
        (self.temperatures[at], self.contrast[at]) = (temperature, 0.0);
    }

    /// Any warming or cooling also stirs the layer.
    #[inline(always)]
    pub fn warm(&mut self, at: usize, kelvin: f64) {
        if kelvin != 0.0 {
            self.fill(at, self.temperatures[at] + kelvin);
        }
    }
}
