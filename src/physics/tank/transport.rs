//! Moving the water along its routes for one sub-step.
//!
//! Each layer is solved exactly for what flows into it, from upstream to downstream. That conserves energy and
//! makes no new extremes however much water moves.

use super::Water;
use super::routing::{DOWN, Route, STIRRED, UP};
use crate::physics::numerics::{TINY, relaxation};

/// A new jump in temperature must be this many times a layer's old one to replace it.
const LOYALTY: f64 = 2.0;

/// The water that leaves a layer in a sub-step: `split` of it at `first`, then the rest at `second`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outflow {
    first: f64,
    second: f64,
    split: f64,
}

impl Outflow {
    #[inline(always)]
    fn uniform(temperature: f64) -> Self {
        Self { first: temperature, second: temperature, split: 1.0 }
    }

    #[inline(always)]
    pub fn mean(self) -> f64 {
        self.second + self.split * (self.first - self.second)
    }
}

/// `per_rate` turns a heat capacity rate into the share of a layer that it moves: the sub-step over the capacity.
#[inline(always)]
pub fn advect(routes: &[Route], water: &mut Water, outflows: &mut [Outflow], per_rate: f64) {
    let layers = water.temperatures.len();
    let (routes, outflows) = (&routes[..layers], &mut outflows[..layers]);
    let mut sweep = Sweep { per_rate, decay: (0.0, 1.0) };
    // A layer that takes nothing from above has all its sources below it. The others wait for the way down.
    let (mut passing, mut falls) = (Outflow::default(), false);
    for (layer, route) in routes.iter().enumerate() {
        if route.rise < 0.0 {
            falls = true;
            continue;
        }
        passing = match route.rise * per_rate {
            moved if route.marks == 0 && moved > 0.0 && moved < 1.0 => push::<true>(water, layer, moved, passing),
            _ => sweep.solve(routes, water, outflows, layer),
        };
        outflows[layer] = passing;
    }
    for (layer, route) in routes.iter().enumerate().rev().take_while(|_| falls).filter(|(_, route)| route.rise < 0.0) {
        outflows[layer] = match -route.rise * per_rate {
            moved if route.marks == 0 && moved < 1.0 => push::<false>(water, layer, moved, outflows[layer + 1]),
            _ => sweep.solve(routes, water, outflows, layer),
        };
    }
}

struct Sweep {
    per_rate: f64,
    /// Neighbours mostly carry the same flow, so the last exponential is worth remembering.
    decay: (f64, f64),
}

impl Sweep {
    /// Any layer, whatever meets in it. Returns what leaves.
    fn solve(&mut self, routes: &[Route], water: &mut Water, outflows: &[Outflow], layer: usize) -> Outflow {
        let (route, below) = (&routes[layer], if layer == 0 { 0.0 } else { routes[layer - 1].rise });
        let (from_below, from_above) =
            (if below > 0.0 { below } else { 0.0 }, if route.rise < 0.0 { -route.rise } else { 0.0 });
        let rate = from_below + from_above + route.feed;
        let mut inflow = match (below > 0.0, route.rise < 0.0) {
            (true, false) => outflows[layer - 1],
            (false, true) => outflows[layer + 1],
            (true, true) => {
                let (lower, upper) = (outflows[layer - 1].mean(), outflows[layer + 1].mean());
                Outflow::uniform(lower + (upper - lower) * from_above / (from_below + from_above + TINY))
            }
            (false, false) if rate == 0.0 => return Outflow::uniform(water.temperatures[layer]),
            (false, false) => Outflow::uniform(0.0),
        };
        if route.feed > 0.0 {
            let (passing, per_total) = (from_below + from_above, 1.0 / (rate + TINY));
            let fed = route.feed_heat - route.plume;
            inflow.first = (passing * inflow.first + fed) * per_total;
            inflow.second = (passing * inflow.second + fed) * per_total;
        }
        let marks = route.marks
            | if route.plume != 0.0 { STIRRED } else { 0 }
            | if below > 0.0 || route.rise > 0.0 { UP } else { 0 }
            | if below < 0.0 || route.rise < 0.0 { DOWN } else { 0 };
        match rate * self.per_rate {
            moved if marks == UP && moved < 1.0 => push::<true>(water, layer, moved, inflow),
            moved if marks == DOWN && moved < 1.0 => push::<false>(water, layer, moved, inflow),
            moved => {
                if self.decay.0 != moved {
                    self.decay = (moved, relaxation(moved).0);
                }
                let lag = (water.temperatures[layer] - inflow.mean()) * self.decay.1;
                water.temperatures[layer] -= moved * lag;
                water.contrast[layer] = 0.0;
                Outflow::uniform(inflow.mean() + lag)
            }
        }
    }
}

/// Plug flow of less than a whole layer through a layer of two slabs. Returns what left.
///
/// What is in the layer afterwards is averaged into two slabs again, parted at the largest jump in temperature. So a
/// front passes from layer to layer undiluted, and nothing is ever unmixed.
#[inline(always)]
fn push<const UPWARD: bool>(water: &mut Water, layer: usize, moved: f64, inflow: Outflow) -> Outflow {
    let (mean, lower_share, contrast) = (water.temperatures[layer], water.lower_share[layer], water.contrast[layer]);
    // The lead slab is the one that leaves first; `step` is how much warmer it is than the one that trails it.
    let (trail_share, step) = if UPWARD { (lower_share, contrast) } else { (1.0 - lower_share, -contrast) };
    let lead = mean + trail_share * step;
    let (behind, step, outflow) = if trail_share + moved < 1.0 && inflow.split == 1.0 {
        // Nearly always: one temperature enters, and only lead water leaves.
        water.temperatures[layer] = mean + moved * (inflow.first - lead);
        let (held, ahead) = (trail_share * step, lead - inflow.first);
        if LOYALTY * contrast > (ahead - step).abs() {
            (trail_share + moved, (held + moved * ahead) / (trail_share + moved + TINY), Outflow::uniform(lead))
        } else {
            (moved, ahead - held / (1.0 - moved + TINY), Outflow::uniform(lead))
        }
    } else {
        let result = regroup(lead, trail_share, step, moved, inflow);
        water.temperatures[layer] = mean + moved * (inflow.mean() - result.2.mean());
        result
    };
    let contrast = if UPWARD { step } else { -step };
    water.lower_share[layer] = if UPWARD { behind } else { 1.0 - behind };
    // Warm water under cold overturns.
    water.contrast[layer] = if contrast > 0.0 { contrast } else { 0.0 };
    outflow
}

/// The general case of `push`, with up to four pieces left. Returns the trailing share, the step and the outflow.
fn regroup(lead: f64, trail_share: f64, step: f64, moved: f64, inflow: Outflow) -> (f64, f64, Outflow) {
    let (trail, lead_share, early) = (lead - step, 1.0 - trail_share, moved * inflow.split);
    let lead_left = if lead_share > moved { lead_share - moved } else { 0.0 };
    let pieces =
        [(lead_left, lead), (1.0 - moved - lead_left, trail), (early, inflow.first), (moved - early, inflow.second)];
    let (entry_jump, inflow_jump) = ((inflow.first - trail).abs(), (inflow.second - inflow.first).abs());
    let old_jump = if lead_left > 0.0 { LOYALTY * step.abs() } else { -1.0 };
    let (front, back) = if old_jump > entry_jump && old_jump > inflow_jump {
        (pieces[0], blend(&pieces[1..]))
    } else if entry_jump >= inflow_jump {
        (blend(&pieces[..2]), (moved, inflow.mean()))
    } else {
        (blend(&pieces[..3]), pieces[3])
    };
    let outflow = match () {
        () if lead_share >= moved || step == 0.0 => Outflow::uniform(lead),
        () if lead_share > 0.0 => Outflow { first: lead, second: trail, split: lead_share / (moved + TINY) },
        () => Outflow::uniform(trail),
    };
    (back.0, front.1 - back.1, outflow)
}

/// The total share and the mean temperature of pieces.
#[inline(always)]
fn blend(pieces: &[(f64, f64)]) -> (f64, f64) {
    let ((first_share, first), rest) = (pieces[0], &pieces[1..]);
    let (share, excess) =
        rest.iter().fold((first_share, 0.0), |(sum, excess), (share, t)| (sum + share, excess + share * (t - first)));
    (share, first + excess / (share + TINY))
}
