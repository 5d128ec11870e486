//! The fast path to move the water when every flow runs through the whole tank, from one end to the other.
//!
//! The layers between the ends then all carry one flow, and can be pushed side by side. The result is that of `routing`
//! and `transport`, except that a stirred layer does not hand the rise of its outflow on to a stirred neighbour. Where all layers
//! are stirred, `cascade` moves them.

use super::buoyancy;
use super::design::{Connection, Design, HEATERS};
use super::drive::{Drive, Heated};
use super::ends::{Feed, flush, sweep};
use super::jets::Jets;
use super::route::Pattern;
use super::water::Water;
use crate::physics::Stream;
use crate::physics::lanes::Simd;
use crate::physics::numerics::{TINY, larger, smaller};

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
