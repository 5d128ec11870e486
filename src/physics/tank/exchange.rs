//! The heat flows that move no water: conduction, losses, coils, heaters and the wall connection.

use super::{Connection, Design, Drive, HEATERS, Heat, PORTS, USUAL_LAYERS, Water, buoyancy};
use crate::physics::numerics::{TINY, extremes, sum};
use crate::physics::shell_loss;

/// The share of its way to equilibrium that a layer may go in one sub-step. With Heun's rule this keeps the
/// error of an exponential decay under 0.03 % of its height.
const MAX_RELAXATION: f64 = 0.06;
/// The same for conduction between neighbours, whose fastest modes need to be stable but not accurate.
const MAX_DIFFUSION: f64 = 0.25;
/// Below this share, Euler's rule is accurate enough.
const EULER_RELAXATION: f64 = 0.004;

/// The conductance from a coil's fluid, as it enters each of its layers, to that layer.
#[derive(Clone, Default)]
struct Coil {
    rate: f64,
    conductances: Vec<f64>,
    largest: f64,
}

pub struct Exchange {
    /// A layer's capacity over the longest accurate sub-step, W/K.
    pub pace: f64,
    /// Net heat flow into each layer, W.
    pub flows: Vec<f64>,
    coils: [Coil; PORTS],
    has_coils: bool,
    /// The sum over flowing coils of their largest conductance to a layer, W/K.
    coil_conductance: f64,
    largest_loss: f64,
    /// Loss and conduction together, with conduction counted on the scale of the usual layers at the finest.
    slow_conductance: f64,
    /// The most that a layer conducts to its neighbours and the surroundings.
    leak: f64,
    before: Vec<f64>,
}

impl Exchange {
    pub fn new(design: &Design) -> Self {
        let (layers, largest_loss) = (design.layers, extremes(design.losses.iter().copied()).1);
        let mut exchange = Self {
            pace: 0.0,
            flows: vec![0.0; layers],
            coils: design
                .ports
                .each_ref()
                .map(|port| Coil { conductances: vec![0.0; port.shares.len()], ..Coil::default() }),
            has_coils: design.ports.iter().any(super::Port::is_coil),
            coil_conductance: 0.0,
            largest_loss,
            slow_conductance: largest_loss
                + 2.0 * design.conductance * (USUAL_LAYERS as f64 / layers as f64).powi(2).min(1.0),
            leak: largest_loss + 2.0 * design.conductance,
            before: vec![0.0; layers],
        };
        exchange.set_pace(design);
        exchange
    }

    fn set_pace(&mut self, design: &Design) {
        self.pace = ((self.largest_loss + self.coil_conductance) / MAX_RELAXATION)
            .max(2.0 * design.conductance / MAX_DIFFUSION);
    }

    /// Brings the coils up to date with their flows.
    #[inline(always)]
    pub fn prepare(&mut self, design: &Design, drive: &Drive) {
        if self.has_coils {
            self.prepare_coils(design, drive);
        }
    }

    fn prepare_coils(&mut self, design: &Design, drive: &Drive) {
        self.coil_conductance = 0.0;
        for ((port, stream), coil) in design.ports.iter().zip(&drive.streams).zip(&mut self.coils) {
            let Connection::Coil { ua, nominal_rate, exponent } = port.connection else { continue };
            if stream.flows() && coil.rate != stream.rate {
                let ua = ua * (stream.rate / nominal_rate.max(TINY)).powf(exponent);
                for (conductance, (_, share)) in coil.conductances.iter_mut().zip(&port.shares) {
                    *conductance = stream.conductance(ua * share);
                }
                (coil.rate, coil.largest) = (stream.rate, extremes(coil.conductances.iter().copied()).1);
            }
            self.coil_conductance += if stream.flows() { coil.largest } else { 0.0 };
        }
        self.set_pace(design);
    }

    #[inline(always)]
    pub fn coils_flow(&self) -> bool {
        self.coil_conductance > 0.0
    }

    /// Port, layer and conductance of each piece of a flowing coil, in the order of the flow.
    fn coil_pieces<'a>(
        coils: &'a [Coil],
        design: &'a Design,
        drive: &'a Drive,
    ) -> impl Iterator<Item = (usize, usize, f64)> {
        let flowing = (0..PORTS).filter(|&port| design.ports[port].is_coil() && drive.streams[port].flows());
        flowing.flat_map(|port| {
            design.ports[port]
                .shares
                .iter()
                .zip(&coils[port].conductances)
                .map(move |(&(layer, _), &conductance)| (port, layer, conductance))
        })
    }

    /// Computes `flows`, and returns the flows across the boundary.
    ///
    /// `per_watt` is the sub-step over a layer's capacity, or 0 for an instant. When a sub-step has to be longer than
    /// `pace` asks, conductances are held down so that it stays stable: two neighbours, the surroundings and the
    /// coils may each pull a layer a quarter of the way.
    #[inline(always)]
    pub fn heat_flows(
        &mut self,
        design: &Design,
        drive: &Drive,
        heating: [f64; HEATERS],
        t: &[f64],
        per_watt: f64,
    ) -> Heat {
        let held_down =
            |conductance: f64| if conductance * per_watt > 0.25 { 0.25 / (conductance * per_watt + TINY) } else { 1.0 };
        let [conduction, loss_scale] = match self.leak * per_watt > 0.25 {
            true => [design.conductance * held_down(design.conductance), held_down(self.largest_loss)],
            false => [design.conductance, 1.0],
        };
        let mut heat = Heat { heaters: heating, ..Heat::default() };
        let flows = &mut self.flows[..t.len()];
        heat.loss = conduct_and_lose(conduction, (&design.losses, loss_scale), drive.ambient, t, flows);
        add_heating(design, heating, flows);
        if drive.wall_flow != 0.0 {
            shell_loss::distribute(drive.wall_flow, &design.surface_shares, t, drive.ambient, |layer, flow| {
                flows[layer] -= flow
            });
        }
        if self.coils_flow() {
            heat.ports = self.add_coils(design, drive, t, held_down(self.coil_conductance));
        }
        heat
    }

    fn add_coils(&mut self, design: &Design, drive: &Drive, t: &[f64], scale: f64) -> [f64; PORTS] {
        let mut given = [0.0; PORTS];
        Self::coil_pieces(&self.coils, design, drive).for_each(|(port, layer, conductance)| {
            let flow = scale * conductance * (drive.streams[port].after(given[port]) - t[layer]);
            self.flows[layer] += flow;
            given[port] += flow;
        });
        given
    }

    /// What pulls a layer's mean pulls both its slabs, so their contrast fades as fast.
    #[inline(always)]
    pub fn fade(&self, contrast: &mut [f64], per_watt: f64) {
        let kept = if self.leak * per_watt < 1.0 { 1.0 - self.leak * per_watt } else { 0.0 };
        // Adding and taking away a trace ends the decay before it reaches the subnormal numbers, which are slow.
        contrast.iter_mut().for_each(|contrast| *contrast = (*contrast * kept + 1e-30) - 1e-30);
    }

    /// Whether one step of Euler's rule is stable and accurate, with no coil flowing.
    #[inline(always)]
    pub fn is_slow(&self, per_watt: f64) -> bool {
        self.slow_conductance * per_watt <= EULER_RELAXATION && self.leak * per_watt <= MAX_DIFFUSION
    }

    /// Advances by one sub-step, mixes what that inverts, and returns the mean flows across the boundary.
    #[inline(always)]
    pub fn advance(
        &mut self,
        design: &Design,
        drive: &Drive,
        heating: [f64; HEATERS],
        water: &mut Water,
        per_watt: f64,
    ) -> Heat {
        self.fade(water.contrast, per_watt);
        if self.coils_flow() || !self.is_slow(per_watt) {
            return self.heun(design, drive, heating, water, per_watt);
        }
        self.euler(design, drive, heating, water, per_watt)
    }

    /// `advance`, kept out of the caller's hot code.
    #[inline(never)]
    pub fn advance_aside(
        &mut self,
        design: &Design,
        drive: &Drive,
        heating: [f64; HEATERS],
        water: &mut Water,
        per_watt: f64,
    ) -> Heat {
        self.advance(design, drive, heating, water, per_watt)
    }

    #[inline(always)]
    fn euler(
        &mut self,
        design: &Design,
        drive: &Drive,
        heating: [f64; HEATERS],
        water: &mut Water,
        per_watt: f64,
    ) -> Heat {
        let heat = self.heat_flows(design, drive, heating, water.temperatures, per_watt);
        let flows = &self.flows[..water.temperatures.len()];
        water.temperatures.iter_mut().zip(flows).for_each(|(temperature, flow)| *temperature += per_watt * flow);
        buoyancy::pool(water.temperatures, water.contrast);
        heat
    }

    /// The mean of the start and of two Euler steps from it, which is of second order and overshoots nothing.
    fn heun(
        &mut self,
        design: &Design,
        drive: &Drive,
        heating: [f64; HEATERS],
        water: &mut Water,
        per_watt: f64,
    ) -> Heat {
        buoyancy::pool(water.temperatures, water.contrast);
        self.before.copy_from_slice(water.temperatures);
        let mut mean = Heat::default();
        for _ in 0..2 {
            mean.add(&self.euler(design, drive, heating, water, per_watt), 0.5);
        }
        water
            .temperatures
            .iter_mut()
            .zip(&self.before)
            .for_each(|(temperature, before)| *temperature = 0.5 * (*temperature + before));
        // Twice the pull: a coil also stirs, and the margin keeps both slabs within their sources.
        Self::coil_pieces(&self.coils, design, drive)
            .for_each(|(_, layer, conductance)| water.contrast[layer] *= (1.0 - 2.0 * conductance * per_watt).max(0.0));
        mean
    }
}

/// Writes each layer's heat flow by conduction and loss, and returns the total loss. The losses come with a factor.
#[inline(always)]
pub fn conduct_and_lose(
    conductance: f64,
    (losses, scale): (&[f64], f64),
    ambient: f64,
    t: &[f64],
    flows: &mut [f64],
) -> f64 {
    let (flows, losses, last) = (&mut flows[..t.len()], &losses[..t.len()], t.len() - 1);
    for layer in 0..t.len() {
        flows[layer] = scale * losses[layer] * (ambient - t[layer]);
    }
    let loss = -sum(flows);
    if last > 0 {
        flows[0] += conductance * (t[1] - t[0]);
        flows[last] += conductance * (t[last - 1] - t[last]);
    }
    for layer in 1..last {
        flows[layer] += conductance * ((t[layer + 1] - t[layer]) - (t[layer] - t[layer - 1]));
    }
    loss
}

#[inline(always)]
pub fn add_heating(design: &Design, heating: [f64; HEATERS], flows: &mut [f64]) {
    if heating != [0.0; HEATERS] {
        design.heaters.iter().zip(heating).for_each(|(heater, power)| flows[heater.layer] += power);
    }
}
