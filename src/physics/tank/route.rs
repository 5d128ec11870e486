//! The flows through one layer, and what the flows through the tank are like.

use super::density::Density;
use crate::physics::Stream;
use crate::physics::numerics::{TINY, larger, smaller};

/// An inflow must be this far out of place to count as overturning, K.
const NEUTRAL: f64 = 0.01;

/// Marks of what happens in a layer. One with `UP` alone or `DOWN` alone carries plug flow.
pub const UP: u8 = 1;
pub const DOWN: u8 = 2;
pub const STIRRED: u8 = UP | DOWN;

/// The flows of one layer, as heat capacity rates in W/K.
#[derive(Clone, Copy, Debug, Default)]
pub struct Route {
    /// Through the top face; negative downward.
    pub rise: f64,
    /// In from ports.
    pub feed: f64,
    /// `feed` times its temperature.
    pub feed_heat: f64,
    /// The part of `feed_heat` that buoyancy carries away from this layer at once, W.
    pub plume: f64,
    /// Heating that acts together with the flow, W.
    pub offset: f64,
    /// Marks that ports and heaters set.
    pub marks: u8,
}

/// What the flows are like, which sets the pace of the sub-steps.
#[derive(Clone, Copy)]
pub struct Pattern {
    /// The sum of the ports' rates.
    pub total: f64,
    /// The largest rate that enters one layer alone.
    pub strongest: f64,
    /// The sizes of the heat flows that buoyancy carries away from the inlets, and of those that the ports exchange, W.
    pub plumes: f64,
    pub exchanged: f64,
    /// Whether all layers on the way carry plug flow.
    pub plug_only: bool,
    /// Whether the routes shift as the water moves, as with a stratifier or a jet that travels.
    pub shifting: bool,
}

impl Pattern {
    /// Before any flow is added.
    pub const PLUG: Self =
        Self { total: 0.0, strongest: 0.0, plumes: 0.0, exchanged: 0.0, plug_only: true, shifting: false };

    #[inline(always)]
    pub fn add(&mut self, Stream { rate, temperature }: Stream, outlet: f64, enters_one_layer: bool) {
        self.exchanged += rate * (temperature - outlet).abs();
        self.plug_only &= self.total == 0.0;
        self.total += rate;
        self.strongest = larger(self.strongest, if enters_one_layer { rate } else { 0.0 });
    }

    #[inline(always)]
    pub fn overturn(&mut self, plume: f64) {
        (self.plumes, self.plug_only) = (self.plumes + plume.abs() + TINY, false);
    }

    #[inline(always)]
    pub fn overturns(&self) -> bool {
        self.plumes > 0.0
    }

    /// From 0 to 1: how much of the heat takes a way that shifts as the water moves.
    #[inline(always)]
    pub fn shifting_share(&self) -> f64 {
        if self.shifting { 1.0 } else { smaller(self.plumes / (self.exchanged + TINY), 1.0) }
    }

    /// Whether no one inlet layer takes nearly all the flow.
    #[inline(always)]
    pub fn is_crowded(&self) -> bool {
        self.strongest < 0.85 * self.total
    }
}

/// Whether water that enters a layer sinks or rises out of it.
#[inline(always)]
pub fn is_misplaced(density: Density, inlet: f64, temperatures: &[f64], layer: usize) -> bool {
    let inlet = density.lightness(inlet);
    let sinks = layer > 0 && inlet < density.lightness(temperatures[layer - 1]) - NEUTRAL;
    sinks || temperatures.get(layer + 1).is_some_and(|&above| inlet > density.lightness(above) + NEUTRAL)
}

/// The upward flow through a layer's bottom face.
#[inline(always)]
pub fn rise_into(routes: &[Route], layer: usize) -> f64 {
    if layer == 0 { 0.0 } else { routes[layer - 1].rise }
}
