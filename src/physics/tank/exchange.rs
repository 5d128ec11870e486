//! The heat flows that move no water: conduction, losses, coils, heaters and the wall connection.

use super::{Connection, Design, Drive, HEATERS, Heat, PORTS, Water, buoyancy};
use crate::physics::numerics::{TINY, extremes};
use crate::physics::shell_loss;

/// The share of its way to equilibrium that a layer may go in one sub-step. With Heun's rule this keeps the
/// error of an exponential decay under 0.04 % of its height.
const MAX_RELAXATION: f64 = 0.06;
/// The same for conduction between neighbours, whose fastest modes need to be stable but not accurate.
const MAX_DIFFUSION: f64 = 0.25;
/// Below this share, Euler's rule is as accurate.
const EULER_RELAXATION: f64 = 0.004;

/// The conductance from a coil's fluid, as it enters each of its layers, to that layer.
#[derive(Clone, Default)]
struct Coil {
    rate: f64,
    conductances: Vec<f64>,
    largest: f64,
}

pub struct Exchange {
    coils: [Coil; PORTS],
    /// The sum over flowing coils of their largest conductance to a layer, W/K.
    coil_conductance: f64,
    largest_loss: f64,
    /// Loss and conduction together, with conduction counted on the scale of a twelfth of the height at the finest.
    slow_conductance: f64,
    /// Each layer's conductance to its neighbours and the surroundings.
    leaks: Vec<f64>,
    /// Net heat flow into each layer, W.
    pub flows: Vec<f64>,
    before: Vec<f64>,
}

impl Exchange {
    pub fn new(design: &Design) -> Self {
        let layers = design.layers;
        let largest_loss = extremes(design.losses.iter().copied()).1;
        Self {
            coils: design
                .ports
                .each_ref()
                .map(|port| Coil { conductances: vec![0.0; port.shares.len()], ..Coil::default() }),
            coil_conductance: 0.0,
            largest_loss,
            slow_conductance: largest_loss + 2.0 * design.conductance * (12.0 / layers as f64).powi(2).min(1.0),
            leaks: design.losses.iter().map(|loss| loss + 2.0 * design.conductance).collect(),
            flows: vec![0.0; layers],
            before: vec![0.0; layers],
        }
    }

    /// Brings the coils up to date with their flows.
    #[inline]
    pub fn prepare(&mut self, design: &Design, drive: &Drive) {
        self.coil_conductance = 0.0;
        for ((port, stream), coil) in design.ports.iter().zip(&drive.streams).zip(&mut self.coils) {
            let Connection::Coil { ua, nominal_rate, exponent } = port.connection else { continue };
            if !stream.flows() {
                continue;
            }
            if coil.rate != stream.rate {
                let ua = ua * (stream.rate / nominal_rate).powf(exponent);
                for (conductance, (_, share)) in coil.conductances.iter_mut().zip(&port.shares) {
                    *conductance = stream.conductance(ua * share);
                }
                (coil.rate, coil.largest) = (stream.rate, extremes(coil.conductances.iter().copied()).1);
            }
            self.coil_conductance += coil.largest;
        }
    }

    pub fn coils_flow(&self) -> bool {
        self.coil_conductance > 0.0
    }

    /// A layer's capacity over the longest accurate sub-step, W/K.
    #[inline]
    pub fn pace(&self, design: &Design) -> f64 {
        ((self.largest_loss + self.coil_conductance) * (1.0 / MAX_RELAXATION))
            .max(design.conductance * (2.0 / MAX_DIFFUSION))
    }

    /// Computes `flows`, and returns the flows across the boundary.
    ///
    /// No conductance counts for more than `ceiling`. That keeps a sub-step stable when it has to be longer than
    /// `pace` asks.
    #[inline]
    pub fn heat_flows(
        &mut self,
        design: &Design,
        drive: &Drive,
        heating: [f64; HEATERS],
        t: &[f64],
        ceiling: f64,
    ) -> Heat {
        let mut heat = Heat { heaters: heating, ..Heat::default() };
        let (flows, losses) = (&mut self.flows[..t.len()], &design.losses[..t.len()]);
        let conductance = design.conductance.min(ceiling);
        let loss_scale = if self.largest_loss > ceiling { ceiling / self.largest_loss.max(TINY) } else { 1.0 };
        let mut from_below = 0.0;
        for layer in 0..t.len() {
            let to_above = conductance * (t[layer] - t[(layer + 1).min(t.len() - 1)]);
            let loss = loss_scale * losses[layer] * (t[layer] - drive.ambient);
            flows[layer] = from_below - to_above - loss;
            heat.loss += loss;
            from_below = to_above;
        }
        for (heater, power) in design.heaters.iter().zip(heating) {
            flows[heater.layer] += power;
        }
        if drive.wall_flow != 0.0 {
            let take = |layer: usize, flow| flows[layer] -= flow;
            shell_loss::distribute(drive.wall_flow, &design.surface_shares, t, drive.ambient, take);
        }
        if self.coil_conductance > 0.0 {
            let scale = (ceiling / self.coil_conductance.max(TINY)).min(1.0);
            for index in (0..PORTS).filter(|&index| design.ports[index].is_coil() && drive.streams[index].flows()) {
                for (&(layer, _), conductance) in design.ports[index].shares.iter().zip(&self.coils[index].conductances)
                {
                    let flow = scale * conductance * (drive.streams[index].after(heat.ports[index]) - t[layer]);
                    flows[layer] += flow;
                    heat.ports[index] += flow;
                }
            }
        }
        heat
    }

    /// Advances by `length` seconds, mixes what that inverts, and returns the mean flows across the boundary.
    #[inline]
    pub fn advance(
        &mut self,
        design: &Design,
        drive: &Drive,
        heating: [f64; HEATERS],
        water: &mut Water,
        length: f64,
    ) -> Heat {
        let per_watt = length / design.capacity;
        // Two neighbours, the surroundings and the coils may each pull a layer a quarter of the way.
        let ceiling = 0.25 * design.capacity / length.max(TINY);
        let stages = if self.coils_flow() || self.slow_conductance * per_watt > EULER_RELAXATION { 2 } else { 1 };
        if stages == 2 {
            buoyancy::pool(water.temperatures, water.contrast);
            self.before.copy_from_slice(water.temperatures);
        }
        // What pulls a layer's mean pulls both its slabs, so their contrast fades at the same rate.
        let kept = 1.0 - self.coil_conductance * per_watt;
        let mut mean = Heat::default();
        for _ in 0..stages {
            mean.add(&self.heat_flows(design, drive, heating, water.temperatures, ceiling), 1.0 / f64::from(stages));
            for (temperature, flow) in water.temperatures.iter_mut().zip(&self.flows) {
                *temperature += per_watt * flow;
            }
            buoyancy::pool(water.temperatures, water.contrast);
        }
        if stages == 2 {
            for (temperature, before) in water.temperatures.iter_mut().zip(&self.before) {
                *temperature = 0.5 * (*temperature + before);
            }
        }
        for (contrast, leak) in water.contrast.iter_mut().zip(&self.leaks) {
            *contrast *= (1.0 - leak * per_watt).max(0.0);
        }
        if kept < 1.0 {
            self.fade_at_coils(design, drive, water.contrast, per_watt);
        }
        mean
    }

    fn fade_at_coils(&self, design: &Design, drive: &Drive, contrast: &mut [f64], per_watt: f64) {
        for index in (0..PORTS).filter(|&index| design.ports[index].is_coil() && drive.streams[index].flows()) {
            for (&(layer, _), conductance) in design.ports[index].shares.iter().zip(&self.coils[index].conductances) {
                // Twice the pull: the coil also stirs, and the margin keeps both slabs within their sources.
                contrast[layer] *= (1.0 - 2.0 * conductance * per_watt).max(0.0);
            }
        }
    }
}
