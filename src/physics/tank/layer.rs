//! What a flow does to one layer: it passes as plug flow, or is stirred in.
//!
//! A fully mixed layer would smear the front between hot and cold water a little more at each step. So a layer holds two
//! *slabs* of water instead, with the front between them:
//!
//! ```text
//!        as the state holds it                as an upward flow sees it
//!
//!     1  +----------------+                   +------- ^ ------+
//!        |  warm slab     |  warmer by        |  lead          |  leaves first
//! front  +----------------+  `jump`           +----------------+
//!        |  cold slab     |                   |  trail         |  this share, colder by `fall`
//!     0  +----------------+                   +------- ^ ------+
//!         mean: `temperature`                      inflow
//! ```
//!
//! Plug flow pushes both slabs on, and the front passes from layer to layer undiluted. For a downward flow the cold slab
//! leads, and `fall` is negative. A stirred layer has no `jump`.
//!
//! Both kinds of flow are solved exactly for the inflow that they are given. So they conserve energy and make no new
//! extremes. `moved` is the share of a layer that flows through it in the sub-step.

use crate::physics::lanes::Number;
use crate::physics::numerics::{TINY, larger, relaxation, smaller};

/// The most that can be pushed at once. Nearer to a whole layer, rounding would spoil the sliver that stays.
pub const MAX_PUSH: f64 = 0.999;
/// A new jump in temperature must be this many times a layer's old one to replace it.
const LOYALTY: f64 = 2.0;

/// The water that leaves a layer in a sub-step. It begins at `first`, and its last share `late` is colder by `fall`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outflow<N> {
    pub first: N,
    pub fall: N,
    pub late: N,
}

impl<N: Number> Outflow<N> {
    #[inline(always)]
    pub fn uniform(temperature: N) -> Self {
        Self { first: temperature, fall: temperature.like(0.0), late: temperature.like(0.0) }
    }

    #[inline(always)]
    pub fn mean(self) -> N {
        self.first - self.late * self.fall
    }
}

/// A layer as the state holds it, or four.
#[derive(Clone, Copy)]
pub struct Layer<N> {
    pub temperature: N,
    pub front: N,
    pub jump: N,
}

impl Layer<f64> {
    /// The temperature of the slab that leaves first.
    #[inline(always)]
    pub fn lead(self, upward: bool) -> f64 {
        Slabs::new(self, upward).lead
    }
}

/// A layer as a flow sees it: a slab at `lead` leaves first, and the share `trail` behind it is colder by `fall`.
#[derive(Clone, Copy)]
pub struct Slabs<N> {
    layer: Layer<N>,
    upward: bool,
    lead: N,
    trail: N,
    fall: N,
}

/// Turns `front` and `jump` into `trail` and `fall`, and back.
#[inline(always)]
fn turn<N: Number>(upward: bool, share: N, difference: N) -> (N, N) {
    if upward { (share, difference) } else { (share.like(1.0) - share, share.like(0.0) - difference) }
}

impl<N: Number> Slabs<N> {
    #[inline(always)]
    pub fn new(layer: Layer<N>, upward: bool) -> Self {
        let (trail, fall) = turn(upward, layer.front, layer.jump);
        Self { layer, upward, lead: layer.temperature + trail * fall, trail, fall }
    }

    /// `per_moved` is 1 over `moved`.
    #[inline(always)]
    pub fn outflow(self, moved: N, per_moved: N) -> Outflow<N> {
        let (zero, one, reach) = (moved.like(0.0), moved.like(1.0), self.trail + moved);
        let late = ((reach - one).larger(zero) * per_moved).smaller(one);
        Outflow { first: self.lead, fall: N::pick(one.exceeds(reach), zero, self.fall), late }
    }

    /// Plug flow, with `late` from `outflow`.
    ///
    /// The layer then holds up to four pieces. They are averaged into two slabs again, parted at the largest jump in
    /// temperature. So a front passes from layer to layer undiluted, and nothing is ever unmixed.
    #[inline(always)]
    pub fn push(self, moved: N, late: N, inflow: Outflow<N>) -> Layer<N> {
        // Temperatures count downward from the lead slab's, which keeps the digits when little moves.
        let (one, ahead) = (moved.like(1.0), self.lead - inflow.first);
        let entering = ahead + inflow.late * inflow.fall;
        let warming = moved * (late * self.fall - entering);
        let mean = self.trail * self.fall - warming;

        let (entry_jump, inflow_jump) = ((ahead - self.fall).size(), inflow.fall.size());
        let within_inflow = inflow_jump.exceeds(entry_jump);
        let new_trail = N::pick(within_inflow, moved * inflow.late, moved);
        let new_slab = N::pick(within_inflow, ahead + inflow.fall, entering);
        let reach = self.trail + moved;
        let keeps = one.exceeds(reach) & (one.like(LOYALTY) * self.layer.jump).exceeds(entry_jump.larger(inflow_jump));
        let fall = N::pick(keeps, mean, new_slab - mean) / (N::pick(keeps, reach, one - new_trail) + one.like(TINY));
        self.regrouped(warming, N::pick(keeps, reach, new_trail), fall)
    }

    #[inline(always)]
    fn regrouped(self, warming: N, trail: N, fall: N) -> Layer<N> {
        let (front, jump) = turn(self.upward, trail, fall);
        // Warm water under cold overturns.
        Layer { temperature: self.layer.temperature + warming, front, jump: jump.larger(fall.like(0.0)) }
    }
}

impl Slabs<f64> {
    /// `push` and its outflow in the usual case, where one temperature enters and only the lead slab leaves.
    #[inline(always)]
    pub fn push_simply(self, moved: f64, inflow: Outflow<f64>) -> Option<(Layer<f64>, Outflow<f64>)> {
        if self.trail + moved >= 1.0 || inflow.fall != 0.0 {
            return None;
        }
        let ahead = self.lead - inflow.first;
        let mean = self.trail * self.fall + moved * ahead;
        let (trail, fall) = match LOYALTY * self.layer.jump > (ahead - self.fall).abs() {
            true => (self.trail + moved, mean / (self.trail + moved + TINY)),
            false => (moved, (ahead - mean) / (1.0 - moved + TINY)),
        };
        Some((self.regrouped(-moved * ahead, trail, fall), Outflow::uniform(self.lead)))
    }
}

/// Flow through fully mixed layers.
#[derive(Clone, Copy)]
pub struct Stirring {
    pub moved: f64,
    /// How much of the layer's excess over the inflow is in the outflow.
    pub kept: f64,
    /// How much colder the outflow is for each kelvin by which the inflow rises over the sub-step.
    delay: f64,
}

impl Stirring {
    #[inline(always)]
    pub fn new(moved: f64) -> Self {
        let (kept, mean) = relaxation(moved);
        // In a longer sub-step a rise could carry the layer beyond its sources.
        Self { moved, kept, delay: if moved <= 1.0 { mean - 0.5 * kept } else { 0.0 } }
    }

    /// Returns the layer's new temperature and the mean of its outflow.
    #[inline(always)]
    pub fn apply(self, temperature: f64, inflow: f64, rise: f64) -> (f64, f64) {
        let lag = (temperature - inflow) * self.kept - rise * self.delay;
        (temperature - self.moved * lag, inflow + lag)
    }
}

/// How much the outflow of a stirred layer rose over the sub-step, held down where that is far from a straight line.
///
/// With it the next layer is right to third order, so thin layers need no shorter sub-steps than thick ones.
#[inline(always)]
pub fn outflow_rise(before: f64, mean: f64, after: f64) -> f64 {
    let (early, late) = (mean - before, after - mean);
    let limit = if early * late > 0.0 { 3.0 * smaller(early.abs(), late.abs()) } else { 0.0 };
    larger(smaller(after - before, limit), -limit)
}
