//! Moving the water between the two ends of the tank, for `through`.

use super::cascade;
use super::design::HEATERS;
use super::drive::Heated;
use super::layer::{Outflow, Slabs, Stirring};
use super::route::{Pattern, is_misplaced};
use super::water::Water;
use crate::physics::Stream;
use crate::physics::lanes::{Quad, Simd, SimdBase};
use crate::physics::numerics::TINY;

/// What the ports bring into one end of the tank, as in a `Route`.
#[derive(Clone, Copy, Default)]
pub struct Feed {
    pub rate: f64,
    pub heat: f64,
    pub plume: f64,
    /// Whether a jet stirs the layer there.
    stirs: bool,
}

impl Feed {
    #[inline(always)]
    pub fn add(&mut self, stream: Stream, water: &Water, layer: usize, pattern: &mut Pattern) {
        self.rate += stream.rate;
        self.heat += stream.rate * stream.temperature;
        if is_misplaced(water.density, stream.temperature, water.profile(), layer) {
            let plume = stream.rate * (stream.temperature - water.temperatures[layer]);
            self.plume += plume;
            pattern.overturn(plume);
        }
    }

    #[inline(always)]
    pub fn add_jet(&mut self, stream: Stream, stirs: bool) {
        self.rate += stream.rate;
        self.heat += stream.rate * stream.temperature;
        self.stirs |= stirs;
    }
}

/// Moves the water the way of the `main` feed. Returns what left the layer where that enters, and the one at the far end.
#[inline(always)]
pub fn sweep<S: Simd>(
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

/// `sweep` for layers that are all stirred. Returns what left at the bottom and the top.
#[inline(never)]
pub fn flush(temperatures: &mut [f64], [bottom, top]: [Feed; 2], heated: Heated, per_watt: f64) -> [f64; 2] {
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
