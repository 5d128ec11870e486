//! The immersed coils.

use super::design::{Connection, Design, MAX_PORTS, Port};
use super::drive::Drive;
use crate::physics::numerics::{TINY, extremes, larger};

/// The conductance from a coil's fluid, as it enters each of its layers, to that layer.
#[derive(Clone, Default)]
struct Coil {
    /// The rate that the conductances belong to.
    rate: f64,
    conductances: Vec<f64>,
    largest: f64,
}

pub struct Coils {
    by_port: [Coil; MAX_PORTS],
    pub any: bool,
    /// The sum over flowing coils of their largest conductance to a layer, W/K.
    pub conductance: f64,
}

impl Coils {
    pub fn new(design: &Design) -> Self {
        let coil = |port: &Port| Coil { conductances: vec![0.0; port.shares.len()], ..Coil::default() };
        Self {
            by_port: design.ports.each_ref().map(coil),
            any: design.present_ports().iter().any(Port::is_coil),
            conductance: 0.0,
        }
    }

    /// Has the next `update` work out a port's conductances anew.
    pub fn forget(&mut self, port: usize) {
        self.by_port[port].rate = 0.0;
    }

    /// Brings the conductances up to date with the flows.
    pub fn update(&mut self, design: &Design, drive: &Drive) {
        self.conductance = 0.0;
        for ((port, stream), coil) in design.present_ports().iter().zip(&drive.streams).zip(&mut self.by_port) {
            let Connection::Coil { ua, nominal_rate, exponent } = port.connection else { continue };
            if stream.flows() && coil.rate != stream.rate {
                let ua = ua * (stream.rate / nominal_rate.max(TINY)).powf(exponent);
                for (conductance, (_, share)) in coil.conductances.iter_mut().zip(&port.shares) {
                    *conductance = stream.conductance(ua * share);
                }
                (coil.rate, coil.largest) = (stream.rate, extremes(coil.conductances.iter().copied()).1);
            }
            self.conductance += if stream.flows() { coil.largest } else { 0.0 };
        }
    }

    /// Adds to the layers' heat flows, and returns what each port gives. The conductances come with a factor.
    #[inline(always)]
    pub fn add_flows(
        &self,
        design: &Design,
        drive: &Drive,
        scale: f64,
        t: &[f64],
        flows: &mut [f64],
    ) -> [f64; MAX_PORTS] {
        let mut ports = [0.0; MAX_PORTS];
        for (port, layers) in self.flowing(design, drive) {
            let (stream, mut given) = (drive.streams[port], 0.0);
            let per_rate = 1.0 / (stream.rate + TINY);
            for (layer, conductance) in layers {
                let flow = scale * conductance * (stream.temperature - t[layer] - given * per_rate);
                flows[layer] += flow;
                given += flow;
            }
            ports[port] = given;
        }
        ports
    }

    /// By twice the pull: a coil also stirs, and the margin keeps both slabs within their sources.
    #[inline(always)]
    pub fn fade(&self, design: &Design, drive: &Drive, jump: &mut [f64], per_watt: f64) {
        for (_, layers) in self.flowing(design, drive) {
            layers.for_each(|(layer, pull)| jump[layer] *= larger(1.0 - 2.0 * pull * per_watt, 0.0));
        }
    }

    /// Each coil that flows: its port, and its layers with their conductances in the order of the flow.
    #[inline(always)]
    fn flowing(
        &self,
        design: &Design,
        drive: &Drive,
    ) -> impl Iterator<Item = (usize, impl Iterator<Item = (usize, f64)>)> {
        let flowing =
            (0..design.port_count).filter(|&port| design.ports[port].is_coil() && drive.streams[port].flows());
        flowing.map(|port| {
            let layers = design.ports[port].shares.iter().map(|&(layer, _)| layer);
            (port, layers.zip(self.by_port[port].conductances.iter().copied()))
        })
    }
}
