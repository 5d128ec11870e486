//! Moving the water along its routes for one sub-step.
//!
//! Each layer is solved exactly for what flows into it, from upstream to downstream. That conserves energy and
//! makes no new extremes however much water moves.

use super::Water;
use super::routing::{DOWN, Routing, UP};
use crate::physics::numerics::{TINY, relaxation};

/// The water that leaves a layer in a sub-step: `split` of it at `first`, then the rest at `second`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outflow {
    first: f64,
    second: f64,
    split: f64,
}

impl Outflow {
    fn uniform(temperature: f64) -> Self {
        Self { first: temperature, second: temperature, split: 1.0 }
    }

    #[inline]
    pub fn mean(self) -> f64 {
        self.second + self.split * (self.first - self.second)
    }
}

/// `per_rate` turns a heat capacity rate into the share of a layer that it moves: the sub-step over the capacity.
pub fn advect(routing: &Routing, water: &mut Water, outflows: &mut [Outflow], per_rate: f64) {
    let layers = routing.routes.len();
    // Neighbours mostly carry the same flow, so the exponential is worth remembering.
    let mut decay = (0.0, 1.0);
    let mut solve = |layer: usize| {
        let route = &routing.routes[layer];
        let below = routing.rise_into(layer);
        let (from_below, from_above) = (below.max(0.0), (-route.rise).max(0.0));
        let rate = from_below + from_above + route.feed;
        if rate == 0.0 {
            outflows[layer] = Outflow::uniform(water.temperatures[layer]);
            return;
        }
        let mut inflow = match (from_below > 0.0, from_above > 0.0) {
            (true, false) => outflows[layer - 1],
            (false, true) => outflows[layer + 1],
            (true, true) => {
                let (lower, upper) = (outflows[layer - 1].mean(), outflows[layer + 1].mean());
                Outflow::uniform(lower + (upper - lower) * from_above / (from_below + from_above).max(TINY))
            }
            (false, false) => Outflow::uniform(0.0),
        };
        if route.feed > 0.0 {
            let (passing, per_total) = (from_below + from_above, 1.0 / rate.max(TINY));
            inflow.first = (passing * inflow.first + route.feed_heat) * per_total;
            inflow.second = (passing * inflow.second + route.feed_heat) * per_total;
        }
        let marks = route.marks
            | if below > 0.0 || route.rise > 0.0 { UP } else { 0 }
            | if below < 0.0 || route.rise < 0.0 { DOWN } else { 0 };
        let moved = rate * per_rate;
        let outflow = if (marks == UP || marks == DOWN) && moved <= 1.0 {
            push(water, layer, marks == UP, moved, inflow)
        } else {
            if decay.0 != moved {
                decay = (moved, relaxation(moved).0);
            }
            water.contrast[layer] = 0.0;
            Outflow::uniform(inflow.mean() + (water.temperatures[layer] - inflow.mean()) * decay.1)
        };
        // Written as a change, so that what one layer loses the next one gains to the last bit.
        water.temperatures[layer] += if moved <= 1.0 {
            moved * (inflow.mean() - outflow.mean())
        } else {
            moved * decay.1 * (inflow.mean() - water.temperatures[layer])
        };
        outflows[layer] = outflow;
    };
    // A layer that takes nothing from above has all its sources below it; the others wait for the way down.
    for pass in 0..2 * layers {
        let (layer, falling) = if pass < layers { (pass, false) } else { (2 * layers - 1 - pass, true) };
        if (routing.routes[layer].rise < 0.0) == falling {
            solve(layer);
        }
    }
}

/// Plug flow through a layer of two slabs. Updates the slabs but not their mean, and returns what left.
///
/// Up to four pieces are in the layer afterwards. They are averaged into two again, parted at the largest jump
/// in temperature, so a front passes from layer to layer undiluted.
#[inline]
fn push(water: &mut Water, layer: usize, upward: bool, moved: f64, inflow: Outflow) -> Outflow {
    /// A new jump must be this many times the old one to replace it.
    const LOYALTY: f64 = 2.0;
    let (mean, lower_share, contrast) = (water.temperatures[layer], water.lower_share[layer], water.contrast[layer]);
    let (lower, upper) = (mean - (1.0 - lower_share) * contrast, mean + lower_share * contrast);
    let (lead, lead_share, trail) =
        if upward { (upper, 1.0 - lower_share, lower) } else { (lower, lower_share, upper) };

    let lead_left = (lead_share - moved).max(0.0);
    let early = moved * inflow.split;
    let pieces =
        [(lead_left, lead), (1.0 - moved - lead_left, trail), (early, inflow.first), (moved - early, inflow.second)];
    let old_jump = if lead_left > 0.0 { LOYALTY * contrast } else { -1.0 };
    let (entry_jump, inflow_jump) = ((inflow.first - trail).abs(), (inflow.second - inflow.first).abs());
    let (front, back) = if old_jump > entry_jump.max(inflow_jump) {
        (pieces[0], blend(&pieces[1..]))
    } else if entry_jump >= inflow_jump {
        (blend(&pieces[..2]), (moved, inflow.mean()))
    } else {
        (blend(&pieces[..3]), pieces[3])
    };
    let (lower, upper) = if upward { (back, front) } else { (front, back) };
    water.lower_share[layer] = lower.0;
    // Warm water under cold overturns.
    water.contrast[layer] = (upper.1 - lower.1).max(0.0);

    if lead_left > 0.0 {
        Outflow::uniform(lead)
    } else if lead_share > 0.0 {
        Outflow { first: lead, second: trail, split: lead_share / moved.max(TINY) }
    } else {
        Outflow::uniform(trail)
    }
}

/// The total share and the mean temperature of pieces.
#[inline]
fn blend(pieces: &[(f64, f64)]) -> (f64, f64) {
    let ((first_share, first), rest) = (pieces[0], &pieces[1..]);
    let (share, excess) =
        rest.iter().fold((first_share, 0.0), |(sum, excess), (share, t)| (sum + share, excess + share * (t - first)));
    (share, first + excess / share.max(1e-12))
}
