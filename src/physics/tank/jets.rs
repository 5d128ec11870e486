//! The mixing that all jets together bring about in a sub-step. `jet` has what each one does.

use super::design::{Design, MAX_PORTS, Port};
use super::jet::{Eddies, Jet};
use super::layer::Layer;
use super::water::Water;
use crate::physics::Stream;
use crate::physics::numerics::{TINY, larger};

/// Inflow that the eddies spread as it enters.
#[derive(Clone, Copy, Default)]
struct Source {
    rate: f64,
    heat: f64,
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
        // A thick slab that is nearer to the water ahead than to the inflow is left over from another time. And with no jump,
        // the front means nothing.
        let is_own = jump > 1e-9 && (entered < 1.5 * self.reach || 3.0 * jump > contrast);
        let (lead, entered) = if is_own { (lead, entered) } else { (temperature, 0.0) };
        let entered = larger(entered, self.reach) + moved;
        let jump = sign * (lead - layer.temperature) / (entered + TINY);
        let fits = entered < 1.0 && jump >= 0.0 && jump <= sign * (lead - self.stream.temperature);
        if fits { Layer { front: if upward { entered } else { 1.0 - entered }, jump, ..layer } } else { layer }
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
        let (jet, layer) = (Jet::new(design, port, diameter, stream, temperatures), port.shares[0].0);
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
