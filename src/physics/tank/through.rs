//! The fast path to move the water when every flow runs through the whole tank, from one end to the other.
//!
//! The layers between the ends then all carry one flow, and can be pushed side by side. The result is that of `routing`
//! and `transport`, except that a stirred layer does not hand the rise of its outflow on to a stirred neighbour. Where all layers
//! are stirred, `cascade` moves them.

use super::design::{Connection, Design, HEATERS};
use super::drive::{Drive, Heated};
use super::jets::Jets;
use super::layer::{Outflow, Slabs, Stirring};
use super::route::{Pattern, is_misplaced};
use super::water::Water;
use super::{buoyancy, cascade};
use crate::physics::Stream;
use crate::physics::lanes::{Quad, Simd, SimdBase};
use crate::physics::numerics::{TINY, larger, smaller};

/// What the ports bring into one end of the tank, as in a `Route`.
#[derive(Clone, Copy, Default)]
struct Feed {
    rate: f64,
    heat: f64,
    plume: f64,
    /// Whether a jet stirs the layer there.
    stirs: bool,
}

impl Feed {
    #[inline(always)]
    fn add(&mut self, stream: Stream, water: &Water, layer: usize, pattern: &mut Pattern) {
        self.rate += stream.rate;
        self.heat += stream.rate * stream.temperature;
        if is_misplaced(water.density, stream.temperature, water.profile(), layer) {
            let plume = stream.rate * (stream.temperature - water.temperatures[layer]);
            self.plume += plume;
            pattern.overturn(plume);
        }
    }

    #[inline(always)]
    fn add_jet(&mut self, stream: Stream, stirs: bool) {
        self.rate += stream.rate;
        self.heat += stream.rate * stream.temperature;
        self.stirs |= stirs;
    }
}

#[derive(Clone, Copy)]
pub struct Through {
    bottom: Feed,
    top: Feed,
    pub pattern: Pattern,
}

impl Through {
    /// `None` if a flow takes another way.
    #[inline(always)]
    pub fn find(
        design: &Design,
        drive: &Drive,
        water: &Water,
        heating: [f64; HEATERS],
        jets: &mut Jets,
    ) -> Option<Self> {
        jets.clear();
        let mut through = Self { bottom: Feed::default(), top: Feed::default(), pattern: Pattern::PLUG };
        let mut all_through = true;
        for index in 0..water.ports {
            all_through &= through.add(design, index, drive.streams[index], water, jets);
        }
        through.pattern.plug_only &= design.sharp && heating == [0.0; HEATERS];
        all_through.then_some(through)
    }

    /// Says whether the port's water, if any, runs through.
    #[inline(always)]
    fn add(&mut self, design: &Design, index: usize, stream: Stream, water: &Water, jets: &mut Jets) -> bool {
        let port = &design.ports[index];
        if !stream.flows() {
            return true;
        }
        if !port.runs_through || water.layers < 2 {
            return port.is_coil();
        }
        self.pattern.add(stream, water.temperatures[if port.upward { water.layers - 1 } else { 0 }], true);
        if let Connection::Jet { diameter } = port.connection {
            let mut stirs = false;
            let travels = jets.add(design, (index, diameter), stream, water.profile(), |_, _, here| stirs |= here);
            match port.upward {
                true => self.bottom.add_jet(stream, stirs),
                false => self.top.add_jet(stream, stirs),
            }
            self.pattern.plug_only = false;
            return !travels;
        }
        match port.upward {
            true => self.bottom.add(stream, water, 0, &mut self.pattern),
            false => self.top.add(stream, water, water.layers - 1, &mut self.pattern),
        }
        true
    }

    /// The heat that the flows take from a layer at this instant, W.
    #[inline(always)]
    pub fn cooling(&self, water: &Water, layer: usize) -> f64 {
        let (here, rise, top) = (water.temperatures[layer], self.bottom.rate - self.top.rate, water.layers - 1);
        let passing = match rise > 0.0 {
            true if layer > 0 => rise * (here - water.layer(layer - 1).lead(true)),
            false if layer < top => rise * (water.layer(layer + 1).lead(false) - here),
            _ => 0.0,
        };
        let fed = |feed: Feed, end: usize| if layer == end { feed.rate * here - (feed.heat - feed.plume) } else { 0.0 };
        passing + fed(self.bottom, 0) + fed(self.top, top)
    }

    /// From 0 to 1: the heat that the two end layers are about to gain or lose, as a share of what the ports exchange. Between
    /// those the flow is exact.
    #[inline(always)]
    pub fn unsettled_share(&self, water: &Water) -> f64 {
        let top = water.layers - 1;
        let fronts = larger(self.bottom.rate, self.top.rate) * (water.jump[1] + water.jump[top - 1]);
        let unsettled = self.cooling(water, 0).abs() + self.cooling(water, top).abs() + fronts + self.pattern.plumes;
        smaller(unsettled / (self.pattern.exchanged + TINY), 1.0)
    }

    /// Moves the water, by less than `MAX_PUSH`, and returns the mean temperatures that left at the bottom and the top.
    #[inline(always)]
    pub fn advect<S: Simd>(
        &self,
        simd: S,
        (design, jets): (&Design, &mut Jets),
        water: &mut Water,
        heated: Heated,
        per_watt: f64,
    ) -> [f64; 2] {
        if self.pattern.overturns() {
            self.release_plumes(water, 0.5 * per_watt);
            buoyancy::mix_inversions(simd, water);
        }
        let (mut bottom, mut top) = (self.bottom, self.top);
        if jets.any() {
            let mut carried = [0.0; 2];
            let carry = |layer: usize, heat: f64| carried[usize::from(layer > 0)] += heat;
            jets.mix_before(design, &mut water.cut(water.layers), 0.5 * per_watt, true, carry);
            (bottom.heat, top.heat) = (bottom.heat - carried[0], top.heat - carried[1]);
        }
        let left = if !design.sharp {
            flush(&mut water.temperatures[..water.layers], [bottom, top], heated, per_watt)
        } else if bottom.rate > top.rate {
            sweep(simd, water, true, [bottom, top], heated, per_watt)
        } else {
            let [top, bottom] = sweep(simd, water, false, [top, bottom], heated, per_watt);
            [bottom, top]
        };
        if jets.any() {
            jets.mix_after(design, &mut water.cut(water.layers), 0.5 * per_watt);
        }
        if self.pattern.overturns() {
            self.release_plumes(water, 0.5 * per_watt);
        }
        left
    }

    #[inline(always)]
    fn release_plumes(&self, water: &mut Water, per_watt: f64) {
        water.warm(0, per_watt * self.bottom.plume);
        water.warm(water.layers - 1, per_watt * self.top.plume);
    }
}

/// `sweep` for layers that are all stirred. Returns what left at the bottom and the top.
#[inline(never)]
fn flush(temperatures: &mut [f64], [bottom, top]: [Feed; 2], heated: Heated, per_watt: f64) -> [f64; 2] {
    let (upward, layers) = (bottom.rate > top.rate, temperatures.len());
    let ([main, counter], [first, last]) =
        if upward { ([bottom, top], [0, layers - 1]) } else { ([top, bottom], [layers - 1, 0]) };
    let (net, per_main) = (main.rate - counter.rate, 1.0 / (main.rate + TINY));
    let (inlet, moved) = ((main.heat - main.plume) * per_main, net * per_watt);
    let left = if counter.rate == 0.0 {
        let warmed = heated.map(|heated| heated.map(|(layer, offset)| (layer, offset * per_main)));
        [inlet, cascade::flush(temperatures, upward, inlet, moved, warmed)]
    } else {
        // The ends carry more than the layers between them.
        let at_ends = Stirring::new(main.rate * per_watt);
        let between = heated.map(|heated| heated.filter(|&(layer, _)| layer != first && layer != last));
        let warmed = between.map(|heated| heated.map(|(layer, offset)| (layer - 1, offset / (net + TINY))));
        let (at_first, at_last);
        (temperatures[first], at_first) =
            at_ends.apply(temperatures[first], inlet + offset_at(heated, first) * per_main, 0.0);
        let passed = cascade::flush(&mut temperatures[1..layers - 1], upward, at_first, moved, warmed);
        let fed = net * passed + counter.heat - counter.plume + offset_at(heated, last);
        (temperatures[last], at_last) = at_ends.apply(temperatures[last], fed * per_main, 0.0);
        [at_first, at_last]
    };
    if upward { left } else { [left[1], left[0]] }
}

#[inline(always)]
fn offset_at(heated: Heated, layer: usize) -> f64 {
    match heated {
        [Some((at, offset)), _] | [_, Some((at, offset))] if at == layer => offset,
        _ => 0.0,
    }
}

/// Moves the water the way of the `main` feed. Returns what left the layer where that enters, and the one at the far end.
#[inline(always)]
fn sweep<S: Simd>(
    simd: S,
    water: &mut Water,
    upward: bool,
    [main, counter]: [Feed; 2],
    heated: Heated,
    per_watt: f64,
) -> [f64; 2] {
    let (first, last) = if upward { (0, water.layers - 1) } else { (water.layers - 1, 0) };
    let (net, per_main) = (main.rate - counter.rate, 1.0 / (main.rate + TINY));
    let (moved, inlet) = (net * per_watt, (main.heat - main.plume) * per_main);
    let per_moved = 1.0 / (moved + TINY);
    let leaving = |layer| Slabs::new(layer, upward).outflow(moved, per_moved).mean();
    let before = |layer: usize| if upward { layer - 1 } else { layer + 1 };

    let (mut first_after, mut last_after, mut heated_after) = (None, None, [None; HEATERS]);
    let is_heated = heated[0].is_some() || heated[1].is_some();
    let stirs_first = counter.rate > 0.0 || main.plume != 0.0 || main.stirs;
    if stirs_first || is_heated {
        let at_ends = Stirring::new(main.rate * per_watt);
        if stirs_first || has_heater(heated, first) {
            first_after = stir(water, first, at_ends, inlet + offset_at(heated, first) * per_main);
        }
        if is_heated {
            let between = if counter.rate > 0.0 { Stirring::new(moved) } else { at_ends };
            let in_order = if (heated[0] < heated[1]) == upward { heated } else { [heated[1], heated[0]] };
            for (heated, after) in in_order.into_iter().zip(&mut heated_after) {
                if let Some((layer, offset)) = heated.filter(|&(layer, _)| layer != first && layer != last) {
                    *after = stir(water, layer, between, leaving(water.layer(before(layer))) + offset / (net + TINY));
                }
            }
        }
        if counter.rate > 0.0 || has_heater(heated, last) {
            let fed = counter.heat - counter.plume + offset_at(heated, last);
            last_after = stir(water, last, at_ends, (net * leaving(water.layer(before(last))) + fed) * per_main);
        }
    }
    let left = [water.temperatures[first], leaving(water.layer(last))];
    push_all(simd, water, upward, inlet, [moved, per_moved]);
    refill(water, [first_after, last_after]);
    if is_heated {
        refill(water, heated_after);
    }
    left
}

#[inline(always)]
fn has_heater(heated: Heated, layer: usize) -> bool {
    matches!(heated, [Some((at, _)), _] | [_, Some((at, _))] if at == layer)
}

#[inline(always)]
fn refill(water: &mut Water, [one, other]: [Option<(usize, f64)>; 2]) {
    if let Some((layer, temperature)) = one {
        water.fill(layer, temperature);
    }
    if let Some((layer, temperature)) = other {
        water.fill(layer, temperature);
    }
}

/// For the push, a stirred layer stands in with the temperature of its outflow. Returns what it must get afterwards.
#[inline(always)]
fn stir(water: &mut Water, layer: usize, stirring: Stirring, inflow: f64) -> Option<(usize, f64)> {
    let (after, mean) = stirring.apply(water.temperatures[layer], inflow, 0.0);
    water.fill(layer, mean);
    Some((layer, after))
}

#[inline(always)]
fn push_all<S: Simd>(simd: S, water: &mut Water, upward: bool, inlet: f64, [moved, per_moved]: [f64; 2]) {
    let (moved, per_moved) = (Quad::splat(simd, moved), Quad::splat(simd, per_moved));
    for beyond in water.layers..water.temperatures.len() {
        water.fill(beyond, inlet);
    }
    let mut upstream = Outflow::uniform(Quad::splat(simd, inlet));
    for passed in 0..water.quads() {
        let quad = if upward { passed } else { water.quads() - 1 - passed };
        let slabs = Slabs::new(water.quad(simd, quad), upward);
        let outflow = slabs.outflow(moved, per_moved);
        let inflow = Outflow {
            first: shifted(upward, upstream.first, outflow.first),
            fall: shifted(upward, upstream.fall, outflow.fall),
            late: shifted(upward, upstream.late, outflow.late),
        };
        water.set_quad(quad, slabs.push(moved, outflow.late, inflow));
        upstream = outflow;
    }
}

/// For each layer of a quad, the value of the layer before it.
#[inline(always)]
fn shifted<S: Simd>(upward: bool, upstream: Quad<S>, own: Quad<S>) -> Quad<S> {
    if upward { upstream.slide::<3>(own) } else { own.slide::<1>(upstream) }
}
