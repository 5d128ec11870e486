//! What the jet from a real inlet stirs up.
//!
//! Its momentum makes a *fountain* around the inlet, which reaches as far as buoyancy lets it. If it is lighter or heavier than
//! the layers there, it also travels as a *plume* to where it lies stably, and draws their water along. Both act as an *eddy*
//! conductance between the layers.
//!
//! ```text
//!     |  hot          |        The fountain ends where the Richardson number, summed along its way, grows large.
//!     |~~~~~~~~~~~~~~~|        As the water around it cools, less resists it. So the mixed zone grows,
//!     |  mixed   ,-.  |        and the front above it stays steep.
//!  ==>|________ (   ) |
//! ```

use std::f64::consts::PI;
use std::ops::Range;

use super::design::{Design, Port};
use crate::physics::Stream;
use crate::physics::numerics::{TINY, smooth_step};

/// Where the Richardson number reaches 1 in uniform water, in diameters for each unit of the Froude number.
/// Fitted to measured draws.
const REACH: f64 = 0.2;
/// Its eddies' diffusivity at the inlet, over the jet's speed times its diameter. Fitted likewise.
const DIFFUSIVITY: f64 = 1.6;
/// With nothing to resist them, they fade over this many widths of the tank.
const FADE: f64 = 1.0;
/// Beyond this sum of the Richardson number, nothing is left of the fountain.
const SPENT: f64 = 18.0;
/// The water that a round jet draws in, per diameter of its way (Ricou and Spalding), and the factor in that of a plume.
const JET_ENTRAINMENT: f64 = 0.32;
const PLUME_ENTRAINMENT: f64 = 0.14;
/// A plume comes to rest gradually over this excess of its inlet, K.
const SETTLING_BAND: f64 = 0.5;

pub struct Eddies {
    /// Through each layer's top face, W/K.
    pub of_faces: Vec<f64>,
    /// The layers that an eddy or a source acts on lie within these.
    pub layers: Range<usize>,
}

impl Eddies {
    pub fn include(&mut self, layers: Range<usize>) {
        let Range { start, end } = if self.layers.is_empty() { &layers } else { &self.layers };
        self.layers = layers.start.min(*start)..layers.end.max(*end);
    }

    fn add(&mut self, face: usize, conductance: f64) {
        self.of_faces[face] += conductance;
        self.include(face..face + 2);
    }
}

/// One inflow, in SI.
pub struct Jet<'a> {
    design: &'a Design,
    temperatures: &'a [f64],
    stream: Stream,
    layer: usize,
    height: f64,
    diameter: f64,
    flow: f64,
    lift: f64,
    /// The square of the fountain's height in uniform water, times the buoyancy against it.
    strength: f64,
    /// The lifts of its own layer and of the next in the port's direction, which are needed most.
    nearest: [(usize, f64); 2],
}

impl<'a> Jet<'a> {
    #[inline(always)]
    pub fn new(design: &'a Design, port: &Port, diameter: f64, stream: Stream, temperatures: &'a [f64]) -> Self {
        let (layer, height, flow) = (port.shares[0].0, port.inlet_height, stream.rate / design.heat_per_volume);
        let next = if port.upward { (layer + 1).min(temperatures.len() - 1) } else { layer.saturating_sub(1) };
        Self {
            design,
            temperatures,
            stream,
            layer,
            height,
            diameter,
            flow,
            lift: design.density.lift(stream.temperature),
            strength: (REACH * flow / (0.25 * PI * diameter * diameter)).powi(2) * diameter + TINY,
            nearest: [
                (layer, design.density.lift(temperatures[layer])),
                (next, design.density.lift(temperatures[next])),
            ],
        }
    }

    #[inline(always)]
    fn lift_of(&self, layer: usize) -> f64 {
        let known = self.nearest.iter().find(|(near, _)| *near == layer);
        known.map_or_else(|| self.design.density.lift(self.temperatures[layer]), |&(_, lift)| lift)
    }

    /// From the inlet's layer on: each face with the layers before and behind it.
    fn faces(&self, upward: bool) -> impl Iterator<Item = (usize, usize, usize)> + use<> {
        let (start, count) = (self.layer, if upward { self.temperatures.len() - 1 - self.layer } else { self.layer });
        (0..count).map(move |passed| match upward {
            true => (start + passed, start + passed, start + passed + 1),
            false => (start - passed - 1, start - passed, start - passed - 1),
        })
    }

    fn way_to(&self, height: f64) -> f64 {
        (height - self.height).abs()
    }

    /// The buoyancy between the inflow and a layer, m/s². Where that helps the jet on, it turns it into a plume over the same way.
    #[inline(always)]
    fn contrast(&self, layer: usize) -> f64 {
        (self.lift_of(layer) - self.lift).abs()
    }

    /// What the jet meets as it enters a layer. The water beyond has a say, since the layer's mean hides a front that is leaving it.
    #[inline(always)]
    fn resistance(&self, layer: usize, upward: bool) -> f64 {
        let beyond = if upward { (layer + 1).min(self.temperatures.len() - 1) } else { layer.saturating_sub(1) };
        0.5 * (self.contrast(layer) + self.contrast(beyond))
    }

    #[inline(always)]
    pub fn fountain(&self, upward: bool, eddies: &mut Eddies) {
        let (design, per_strength) = (self.design, 1.0 / self.strength);
        let (mut richardson, mut reached) = (0.0, 0.0);
        for (face, here, next) in self.faces(upward) {
            // To stir a layer, it must reach that layer's middle.
            let (way, beyond) = (self.way_to(design.edges[face + 1]), self.way_to(design.middles[next]));
            richardson += self.contrast(here) * per_strength * (way * way - reached * reached);
            if richardson > SPENT {
                break;
            }
            reached = way;
            let richardson = richardson + self.resistance(next, upward) * per_strength * (beyond * beyond - way * way);
            if richardson > SPENT {
                break;
            }
            let left = (-richardson - (way / (FADE * design.width)).min(50.0)).exp();
            let strongest = DIFFUSIVITY * self.stream.rate * design.width * design.width / (0.25 * PI * self.diameter);
            eddies.add(face, strongest * left / design.spacing(face));
        }
    }

    /// The share of its own layer that the fountain stirs. It may be above 1.
    #[inline(always)]
    pub fn reach(&self, upward: bool) -> f64 {
        /// The Richardson number at the edge of the mixed zone.
        const EDGE: f64 = 6.0;
        let thickness = self.design.edges[self.layer + 1] - self.design.edges[self.layer];
        (EDGE * self.strength / (self.resistance(self.layer, upward) + TINY)).sqrt() / thickness
    }

    /// Calls `settle` with each layer where a share of it comes to rest.
    ///
    /// With the way from the inlet as the mixing length, the eddies give the stratification of a filling box.
    pub fn plume(&self, eddies: &mut Eddies, mut settle: impl FnMut(usize, f64)) {
        let (design, density) = (self.design, self.design.density);
        let buoyancy = self.lift - self.lift_of(self.layer);
        let sign = if buoyancy > 0.0 { 1.0 } else { -1.0 };
        // The plume's flow over the inlet's, and that times its temperature.
        let (mut left, mut dilution, mut heat, mut end) = (1.0, 1.0, self.stream.temperature, self.layer);
        for (face, here, next) in self.faces(buoyancy > 0.0) {
            let misfit = |dilution: f64, heat: f64| {
                sign * dilution * (density.lightness(heat / dilution) - density.lightness(self.temperatures[next]))
            };
            if here == self.layer && misfit(dilution, heat) <= 0.0 {
                break;
            }
            let way = self.way_to(design.edges[face + 1]);
            let by_buoyancy =
                PLUME_ENTRAINMENT * (buoyancy.abs() * way.powi(5) / (self.flow * self.flow + TINY)).cbrt();
            let drawn = (JET_ENTRAINMENT * way / self.diameter).hypot(by_buoyancy).min(1e6);
            heat += (1.0 + drawn - dilution) * self.temperatures[here];
            dilution = 1.0 + drawn;
            let going = left * smooth_step(misfit(dilution, heat) / SETTLING_BAND);
            if going < left {
                settle(here, left - going);
            }
            eddies.add(face, going * self.stream.rate * drawn * way / design.spacing(face));
            (left, end) = (going, next);
            if left == 0.0 {
                return;
            }
        }
        settle(end, left);
    }
}
