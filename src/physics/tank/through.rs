//! The fast path to move the water when every flow runs through the whole tank, from one end to the other.
//!
//! The layers between the ends then all carry one flow, and can be pushed side by side. The result is that of `routing`
//! and `transport`, except that a stirred layer does not hand the rise of its outflow on to a stirred neighbour.

use super::buoyancy;
use super::design::{Connection, Design, HEATERS};
use super::drive::{Drive, Heated};
use super::jets::Jets;
use super::layer::{Outflow, Slabs, Stirring};
use super::route::{Pattern, is_misplaced};
use super::water::Water;
use crate::physics::Stream;
use crate::physics::lanes::{Quad, Simd, SimdBase};
use crate::physics::numerics::TINY;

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
        through.pattern.plug_only &= heating == [0.0; HEATERS];
        (all_through && (design.sharp || through.pattern.total == 0.0)).then_some(through)
    }

    /// Says whether the port's water, if any, runs through.
    #[inline(always)]
    fn add(&mut self, design: &Design, index: usize, stream: Stream, water: &Water, jets: &mut Jets) -> bool {
        let port = &design.ports[index];
        if !stream.flows() {
            return true;
        }
        if !port.runs_through {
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
        let left = if bottom.rate > top.rate {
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
        let offset_at =
            |end: usize| heated.into_iter().flatten().find(|&(layer, _)| layer == end).map(|(_, offset)| offset);
        let (first_offset, last_offset) = (offset_at(first), offset_at(last));
        if stirs_first || first_offset.is_some() {
            first_after = stir(water, first, at_ends, inlet + first_offset.unwrap_or(0.0) * per_main);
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
        if counter.rate > 0.0 || last_offset.is_some() {
            let fed = counter.heat - counter.plume + last_offset.unwrap_or(0.0);
            last_after = stir(water, last, at_ends, (net * leaving(water.layer(before(last))) + fed) * per_main);
        }
    }
    let left = [water.temperatures[first], leaving(water.layer(last))];
    push_all(simd, water, upward, inlet, [moved, per_moved]);
    for (layer, temperature) in [first_after, last_after, heated_after[0], heated_after[1]].into_iter().flatten() {
        water.fill(layer, temperature);
    }
    left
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
