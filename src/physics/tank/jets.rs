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

use super::design::{Design, MAX_PORTS, Port};
use super::layer::Layer;
use super::water::Water;
use crate::physics::Stream;
use crate::physics::numerics::{TINY, larger, smooth_step};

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

/// Inflow that the eddies spread as it enters.
#[derive(Clone, Copy, Default)]
struct Source {
    rate: f64,
    heat: f64,
}

pub struct Eddies {
    /// Through each layer's top face, W/K.
    pub of_faces: Vec<f64>,
    /// The layers that an eddy or a source acts on lie within these.
    layers: Range<usize>,
}

impl Eddies {
    fn include(&mut self, layers: Range<usize>) {
        let Range { start, end } = if self.layers.is_empty() { &layers } else { &self.layers };
        self.layers = layers.start.min(*start)..layers.end.max(*end);
    }

    fn add(&mut self, face: usize, conductance: f64) {
        self.of_faces[face] += conductance;
        self.include(face..face + 2);
    }
}

pub struct Jets {
    /// Of all jets together. If it is zero, so is all else here.
    pub rate: f64,
    pub eddies: Eddies,
    sources: Vec<Source>,
    small: Vec<Small>,
    /// Room to hold, for each layer, all that lies above it with itself: a capacity in layers, and a temperature.
    above: Vec<(f64, f64)>,
}

/// A fountain that ends within its own layer, where it stirs the slab that has entered.
#[derive(Clone, Copy)]
struct Small {
    port: usize,
    /// As a share of the layer.
    reach: f64,
    stream: Stream,
    /// As the sub-step found it.
    before: Layer<f64>,
}

impl Small {
    /// Parts the layer anew after the flow has passed, so that the water ahead of the slab stays as it was.
    fn regroup(&self, layer: Layer<f64>, upward: bool, moved: f64) -> Layer<f64> {
        let (sign, Layer { temperature, front, jump }) = (if upward { 1.0 } else { -1.0 }, self.before);
        let (lead, entered) = (self.before.lead(upward), if upward { front } else { 1.0 - front });
        let contrast = sign * (lead - self.stream.temperature);
        // A thick slab that is nearer to the water ahead than to the inflow is left over from another time.
        let (lead, entered) =
            if entered < 1.5 * self.reach || 3.0 * jump > contrast { (lead, entered) } else { (temperature, 0.0) };
        let entered = larger(entered, self.reach) + moved;
        let jump = sign * (lead - layer.temperature) / (entered + TINY);
        let fits = entered < 1.0 && jump >= 0.0 && jump <= sign * (lead - self.stream.temperature);
        if fits { Layer { front: if upward { entered } else { 1.0 - entered }, jump, ..layer } } else { layer }
    }
}

/// One inflow, in SI.
struct Jet<'a> {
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

impl Jet<'_> {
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
    fn contrast(&self, layer: usize) -> f64 {
        (self.lift_of(layer) - self.lift).abs()
    }

    /// What the jet meets as it enters a layer. The water beyond has a say, since the layer's mean hides a front that is leaving it.
    fn resistance(&self, layer: usize, upward: bool) -> f64 {
        let beyond = if upward { (layer + 1).min(self.temperatures.len() - 1) } else { layer.saturating_sub(1) };
        0.5 * (self.contrast(layer) + self.contrast(beyond))
    }

    #[inline(always)]
    fn fountain(&self, upward: bool, eddies: &mut Eddies) {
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
    fn reach(&self, upward: bool) -> f64 {
        /// The Richardson number at the edge of the mixed zone.
        const EDGE: f64 = 6.0;
        let thickness = self.design.edges[self.layer + 1] - self.design.edges[self.layer];
        (EDGE * self.strength / (self.resistance(self.layer, upward) + TINY)).sqrt() / thickness
    }

    /// Calls `settle` with each layer where a share of it comes to rest.
    ///
    /// With the way from the inlet as the mixing length, the eddies give the stratification of a filling box.
    fn plume(&self, eddies: &mut Eddies, mut settle: impl FnMut(usize, f64)) {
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

impl Jets {
    pub fn new(layers: usize) -> Self {
        Self {
            rate: 0.0,
            eddies: Eddies { of_faces: vec![0.0; layers], layers: 0..0 },
            sources: vec![Source::default(); layers],
            small: Vec::with_capacity(MAX_PORTS),
            above: vec![(0.0, 0.0); layers],
        }
    }

    #[inline(always)]
    pub fn any(&self) -> bool {
        self.rate > 0.0
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        if self.any() {
            self.rate = 0.0;
            for layer in std::mem::take(&mut self.eddies.layers) {
                (self.eddies.of_faces[layer], self.sources[layer]) = (0.0, Source::default());
            }
            self.small.clear();
        }
    }

    /// Adds the jet of port number `index`. `feed` is told each layer that takes a rate of it, and whether it is stirred there.
    /// Returns whether it travels as a plume.
    #[inline(never)]
    pub fn add(
        &mut self,
        design: &Design,
        (index, diameter): (usize, f64),
        stream: Stream,
        temperatures: &[f64],
        mut feed: impl FnMut(usize, f64, bool),
    ) -> bool {
        let port: &Port = &design.ports[index];
        let (layer, height, flow) = (port.shares[0].0, port.inlet_height, stream.rate / design.heat_per_volume);
        let next = if port.upward { (layer + 1).min(temperatures.len() - 1) } else { layer.saturating_sub(1) };
        let jet = Jet {
            design,
            temperatures,
            stream,
            layer,
            height,
            diameter,
            flow,
            lift: design.density.lift(stream.temperature),
            strength: (REACH * flow / (0.25 * PI * diameter * diameter)).powi(2) * diameter + TINY,
            nearest: [layer, next].map(|near| (near, design.density.lift(temperatures[near]))),
        };
        self.rate += stream.rate;
        jet.fountain(true, &mut self.eddies);
        jet.fountain(false, &mut self.eddies);
        let (reach, mut travels, mut stirs) = (jet.reach(port.upward), false, false);
        jet.plume(&mut self.eddies, |settled, share| {
            travels |= settled != layer;
            let (is_stirred, rate) = (reach >= 1.0 || settled != layer || share < 1.0, share * stream.rate);
            feed(settled, rate, is_stirred);
            if is_stirred {
                stirs = true;
                self.sources[settled].rate += rate;
                self.sources[settled].heat += rate * stream.temperature;
            } else if design.sharp {
                self.small.push(Small {
                    port: index,
                    reach,
                    stream,
                    before: Layer { temperature: 0.0, front: 0.0, jump: 0.0 },
                });
            }
        });
        if stirs {
            self.eddies.include(layer..layer + 1);
        }
        travels
    }

    /// The first half of a sub-step's mixing. Calls `carried` with each layer's heat that the flow then need not bring, W.
    ///
    /// If the flow brought it, an outlet nearby would take water that is in truth long mixed.
    #[inline(never)]
    pub fn mix_before(
        &mut self,
        design: &Design,
        water: &mut Water,
        per_watt: f64,
        may_carry: bool,
        mut carried: impl FnMut(usize, f64),
    ) {
        if !may_carry {
            self.sources.fill(Source::default());
        }
        self.diffuse(water, per_watt);
        for layer in self.eddies.layers.clone() {
            let source = &mut self.sources[layer];
            if source.rate > 0.0 {
                *source = Source { rate: 0.0, heat: source.heat - source.rate * water.temperatures[layer] };
                carried(layer, source.heat);
            }
        }
        for small in &mut self.small {
            small.before = water.layer(design.ports[small.port].shares[0].0);
        }
    }

    pub fn mix_after(&mut self, design: &Design, water: &mut Water, per_watt: f64) {
        for small in &self.small {
            let port = &design.ports[small.port];
            let layer = port.shares[0].0;
            water.set_layer(layer, small.regroup(water.layer(layer), port.upward, 2.0 * per_watt * small.stream.rate));
        }
        self.diffuse(water, per_watt);
    }

    /// A backward Euler step of the eddies and the sources. It works in heat flows, so none is lost however large the eddies.
    #[inline(always)]
    fn diffuse(&mut self, water: &mut Water, per_watt: f64) {
        let layers = self.eddies.layers.clone();
        if layers.is_empty() {
            return;
        }
        let (eddies, sources) = (&self.eddies.of_faces[layers.clone()], &self.sources[layers.clone()]);
        let (temperatures, jump) = (&mut water.temperatures[layers.clone()], &mut water.jump[layers.clone()]);
        let above = &mut self.above[layers];
        let eddy_below = |layer: usize| if layer > 0 { eddies[layer - 1] * per_watt } else { 0.0 };
        let (mut link, mut beyond) = (0.0, 0.0);
        for layer in (0..above.len()).rev() {
            let (Source { rate, heat }, own, eddy) = (sources[layer], temperatures[layer], eddy_below(layer));
            let capacity = 1.0 + rate * per_watt + link;
            beyond = own + ((heat - rate * own) * per_watt + link * (beyond - own)) / capacity;
            above[layer] = (capacity, beyond);
            link = eddy * capacity / (eddy + capacity);
        }
        let mut below = 0.0;
        for (layer, &(capacity, temperature)) in above.iter().enumerate() {
            let eddy = eddy_below(layer);
            below = temperature + (below - temperature) * eddy / (eddy + capacity);
            let stirring = 2.0 * (eddy + eddies[layer] * per_watt) + f64::from(sources[layer].heat != 0.0);
            temperatures[layer] = below;
            jump[layer] *= larger(1.0 - stirring, 0.0);
        }
    }
}
