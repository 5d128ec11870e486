//! The heat flows that move no water: conduction, losses, coils, heaters and the wall connection.

use super::buoyancy;
use super::coils::Coils;
use super::conduction::{Conduction, MAX_DIFFUSION};
use super::design::{Design, HEATERS, MAX_LAYERS, MAX_PORTS};
use super::drive::{Acting, Drive, Heat};
use super::water::Water;
use crate::physics::lanes::{LANES, Quad, Simd, SimdBase, apart, indices, load, store, where_only};
use crate::physics::numerics::{TINY, extremes, larger, smaller};

/// The share of its way to equilibrium that a layer may go in one sub-step. With Heun's rule this keeps the
/// error of an exponential decay under 0.03 % of its height.
const MAX_RELAXATION: f64 = 0.06;
/// Below this share, Euler's rule is accurate enough.
const EULER_RELAXATION: f64 = 0.004;
/// So many updates by that rule cost less than one by Heun's.
const MAX_EULER_UPDATES: f64 = 4.0;

pub struct Exchange {
    /// A layer's capacity over the longest accurate sub-step, W/K.
    pub pace: f64,
    conduction: Conduction,
    pub coils: Coils,
    /// What the zones of the surface take from each layer, W. It is empty with no zones.
    pub drawn: Vec<f64>,
    largest_loss: f64,
    /// Conduction to both neighbours, counted as if the layers were no thinner than the usual ones. Finer ripples
    /// need to die away, but not at an accurate pace.
    coarse_conduction: f64,
    /// The most that a layer conducts to its neighbours and the surroundings.
    leak: f64,
    /// The longest sub-step, over a layer's capacity, in which Euler's rule is stable and accurate with no coil flowing.
    slow: f64,
    /// The same in several updates. That is only for where conduction sets their length, since an error in the loss would last.
    slow_in_parts: f64,
}

impl Exchange {
    pub fn new(design: &Design) -> Self {
        let largest_loss = extremes(design.losses.iter().copied()).1;
        let coarse_conduction = 2.0 * design.conductance / design.fineness().powi(2);
        let leak = largest_loss + 2.0 * design.conductance;
        let slow = (EULER_RELAXATION / (largest_loss + coarse_conduction + TINY)).min(MAX_DIFFUSION / (leak + TINY));
        let mut exchange = Self {
            pace: 0.0,
            conduction: Conduction::new(design),
            coils: Coils::new(design),
            drawn: Vec::new(),
            largest_loss,
            coarse_conduction,
            leak,
            slow,
            slow_in_parts: if largest_loss * slow < 0.25 * EULER_RELAXATION { MAX_EULER_UPDATES * slow } else { slow },
        };
        exchange.set_pace();
        exchange
    }

    fn set_pace(&mut self) {
        self.pace = larger(
            (self.largest_loss + self.coils.conductance) / MAX_RELAXATION,
            self.coarse_conduction / MAX_DIFFUSION,
        );
    }

    /// Brings the coils up to date with their flows.
    #[inline(always)]
    pub fn prepare(&mut self, design: &Design, drive: &Drive) {
        if self.coils.any {
            self.coils.update(design, drive);
            self.set_pace();
        }
    }

    #[inline(always)]
    pub fn coils_flow(&self) -> bool {
        self.coils.conductance > 0.0
    }

    /// Whether coils or the surface's connections act.
    #[inline(always)]
    pub fn is_busy(&self, drive: &Drive) -> bool {
        self.coils_flow() || drive.wall.flow != 0.0 || !self.drawn.is_empty()
    }

    /// Writes the net heat flow into each layer, and returns the flows across the boundary. `t` is in whole quads.
    ///
    /// `per_watt` is the sub-step over a layer's capacity, or 0 for an instant. When a sub-step has to be longer than
    /// `pace` asks, conductances are held down so that it stays stable: the surroundings and the coils may each pull
    /// a layer a quarter of the way. Conduction that is too stiff for the sub-step is left out.
    #[inline(always)]
    pub fn heat_flows<S: Simd>(&self, simd: S, acting: Acting, t: &[f64], flows: &mut [f64], per_watt: f64) -> Heat {
        let Acting { design, drive, heating, .. } = acting;
        let held_down =
            |conductance: f64| if conductance * per_watt > 0.25 { 0.25 / (conductance * per_watt + TINY) } else { 1.0 };
        let scales = [f64::from(!is_stiff(design, per_watt)), held_down(self.largest_loss)];
        let loss = self.conduction.flows(simd, scales, drive.ambient, t, flows);
        add_heating(simd, design, heating, flows);
        if drive.wall.flow != 0.0 {
            drive.wall.distribute(&design.surface_shares, t, |layer, flow| flows[layer] -= flow);
        }
        flows.iter_mut().zip(&self.drawn).for_each(|(flow, drawn)| *flow -= drawn);
        let ports = self.coils.add_flows(drive, held_down(self.coils.conductance), t, flows);
        Heat { ports, heaters: heating, loss }
    }

    /// What pulls a layer's mean pulls both its slabs, so the jump between them fades as fast. A heater stirs its layer.
    #[inline(always)]
    pub fn fade<S: Simd>(&self, simd: S, design: &Design, heating: [f64; HEATERS], water: &mut Water, per_watt: f64) {
        let kept = larger(1.0 - self.leak * per_watt, 0.0);
        for quad in 0..water.quads() {
            // A trace ends the decay before it reaches the subnormal numbers, which are slow.
            let faded = load(simd, water.jump, quad) * kept + 1e-30;
            store(water.jump, quad, faded);
        }
        for (heater, power) in design.heaters.iter().zip(heating) {
            if power > 0.0 {
                water.jump[heater.layer] = 0.0;
            }
        }
    }

    #[inline(always)]
    pub fn is_slow(&self, per_watt: f64) -> bool {
        per_watt <= self.slow
    }

    /// Advances by one sub-step, mixes what that inverts, and returns the mean flows across the boundary.
    #[inline(always)]
    pub fn advance<S: Simd>(
        &self,
        simd: S,
        acting: Acting,
        water: &mut Water,
        room: &mut [f64],
        per_watt: f64,
    ) -> Heat {
        let Acting { design, drive, heating, .. } = acting;
        self.fade(simd, design, heating, water, per_watt);
        if self.is_busy(drive) || per_watt > self.slow_in_parts {
            let water = water.cut(water.temperatures.len());
            return apart(
                simd,
                #[inline(always)]
                move || self.advance_fully(simd, acting, water, per_watt),
            );
        }
        let (mut loss, mut left) = (0.0, per_watt);
        loop {
            let part = smaller(left, self.slow);
            let lost = self.advance_slowly(simd, (design, drive.ambient, heating), water, room, part);
            (loss, left) =
                (loss + lost * if part == per_watt { 1.0 } else { part / larger(per_watt, TINY) }, left - part);
            if left <= 0.0 {
                return Heat { ports: [0.0; MAX_PORTS], heaters: heating, loss };
            }
        }
    }

    /// Euler's rule, for a slow sub-step with no coil and no wall. Returns the loss.
    #[inline(always)]
    pub fn advance_slowly<S: Simd>(
        &self,
        simd: S,
        (design, ambient, heating): (&Design, f64, [f64; HEATERS]),
        water: &mut Water,
        flows: &mut [f64],
        per_watt: f64,
    ) -> f64 {
        let loss = self.conduction.flows(simd, [1.0; 2], ambient, water.temperatures, flows);
        add_heating(simd, design, heating, &mut flows[..water.temperatures.len()]);
        add_scaled(simd, water.temperatures, flows, per_watt);
        buoyancy::mix_inversions(simd, water);
        loss
    }

    /// With all that can act, for a sub-step of any length.
    #[inline(always)]
    fn advance_fully<S: Simd>(&self, simd: S, acting: Acting, mut water: Water, per_watt: f64) -> Heat {
        let (mut flows, mut result, stride) = ([0.0; MAX_LAYERS], [0.0; MAX_LAYERS], water.temperatures.len());
        let mut water = water.cut(stride);
        let (flows, result, stiff) = (&mut flows[..stride], &mut result[..stride], is_stiff(acting.design, per_watt));
        // A heater keeps its layer as warm as those above, and its thermostat must see that. So it acts last.
        let heats = acting.heating != [0.0; HEATERS];
        if stiff {
            self.conduction.diffuse(simd, water.temperatures, if heats { per_watt } else { 0.5 * per_watt });
        }
        fade_by_wall(acting, &mut water, per_watt);
        // Heun's rule takes the mean of the flows at the start and after a trial step of Euler's.
        let heun = self.coils_flow() || !self.is_slow(per_watt);
        let (stages, weight) = if heun { (2, 0.5) } else { (1, 1.0) };
        if heun && acting.has_moved {
            buoyancy::mix_inversions(simd, &mut water);
        }
        result.copy_from_slice(water.temperatures);
        let mut mean = Heat::default();
        for stage in 1..=stages {
            mean.add(&self.heat_flows(simd, acting, water.temperatures, flows, per_watt), weight);
            add_scaled(simd, result, flows, weight * per_watt);
            match stage < stages {
                true => add_scaled(simd, water.temperatures, flows, per_watt),
                false => water.temperatures.copy_from_slice(result),
            }
            buoyancy::mix_inversions(simd, &mut water);
        }
        self.coils.fade(water.jump, per_watt);
        if stiff && !heats {
            self.conduction.diffuse(simd, water.temperatures, 0.5 * per_watt);
        }
        mean
    }
}

/// Whether conduction needs updates of its own, as between thin layers in a long sub-step.
#[inline(always)]
fn is_stiff(design: &Design, per_watt: f64) -> bool {
    design.conductance * per_watt > 0.6 * MAX_DIFFUSION
}

/// The wall takes a share of each layer's excess over what lies beyond, and so as much of its jump.
#[inline(always)]
fn fade_by_wall(Acting { design, drive, .. }: Acting, water: &mut Water, per_watt: f64) {
    if drive.wall.flow != 0.0 {
        let (t, jump) = (&*water.temperatures, &mut *water.jump);
        drive.wall.distribute(&design.surface_shares, t, |layer, flow| {
            jump[layer] *= larger(1.0 - flow.abs() * per_watt / ((t[layer] - drive.wall.beyond).abs() + TINY), 0.0);
        });
    }
}

#[inline(always)]
fn add_scaled<S: Simd>(simd: S, temperatures: &mut [f64], flows: &[f64], per_watt: f64) {
    for quad in 0..temperatures.len() / LANES {
        let warmed = load(simd, temperatures, quad) + load(simd, flows, quad) * per_watt;
        store(temperatures, quad, warmed);
    }
}

#[inline(always)]
fn add_heating<S: Simd>(simd: S, design: &Design, heating: [f64; HEATERS], flows: &mut [f64]) {
    for (heater, power) in design.heaters.iter().zip(heating) {
        if power <= 0.0 {
            continue;
        }
        for quad in 0..flows.len() / LANES {
            let heated = indices(simd, quad).simd_eq(f64::from(heater.layer as i32));
            store(flows, quad, load(simd, flows, quad) + where_only(heated, Quad::splat(simd, power)));
        }
    }
}
