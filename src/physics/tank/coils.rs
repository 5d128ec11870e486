//! The immersed coils.

use super::design::{Connection, Design, MAX_PORTS, Port};
use super::drive::Drive;
use crate::physics::numerics::{TINY, extremes, larger};

#[derive(Clone, Default)]
struct Coil {
    /// The rate that the conductances belong to.
    rate: f64,
    /// Its layers in the order of the flow, each with the conductance to it from the fluid that enters it.
    conductances: Vec<(usize, f64)>,
    largest: f64,
}

pub struct Coils {
    by_port: [Coil; MAX_PORTS],
    pub any: bool,
    /// The ports of those that flow.
    flowing: Vec<usize>,
    /// The sum over flowing coils of their largest conductance to a layer, W/K.
    pub conductance: f64,
}

impl Coils {
    pub fn new(design: &Design) -> Self {
        let coil = |port: &Port| Coil { conductances: port.shares.clone(), ..Coil::default() };
        Self {
            by_port: design.ports.each_ref().map(coil),
            any: design.present_ports().iter().any(Port::is_coil),
            flowing: Vec::with_capacity(MAX_PORTS),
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
        self.flowing.clear();
        for (index, (port, stream)) in design.present_ports().iter().zip(&drive.streams).enumerate() {
            let Connection::Coil { ua, nominal_rate, exponent } = port.connection else { continue };
            if !stream.flows() {
                continue;
            }
            let coil = &mut self.by_port[index];
            if coil.rate != stream.rate {
                let ua = ua * (stream.rate / nominal_rate.max(TINY)).powf(exponent);
                for (entry, &(layer, share)) in coil.conductances.iter_mut().zip(&port.shares) {
                    *entry = (layer, stream.conductance(ua * share));
                }
                (coil.rate, coil.largest) = (stream.rate, extremes(coil.conductances.iter().map(|entry| entry.1)).1);
            }
            self.conductance += coil.largest;
            self.flowing.push(index);
        }
    }

    /// Adds to the layers' heat flows, and returns what each port gives. The conductances come with a factor.
    #[inline(always)]
    pub fn add_flows(&self, drive: &Drive, scale: f64, t: &[f64], flows: &mut [f64]) -> [f64; MAX_PORTS] {
        let (mut ports, flows) = ([0.0; MAX_PORTS], &mut flows[..t.len()]);
        for &port in &self.flowing {
            let (stream, mut given) = (drive.streams[port], 0.0);
            let per_rate = 1.0 / (stream.rate + TINY);
            for &(layer, conductance) in &self.by_port[port].conductances {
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
    pub fn fade(&self, jump: &mut [f64], per_watt: f64) {
        for &port in &self.flowing {
            for &(layer, pull) in &self.by_port[port].conductances {
                jump[layer] *= larger(1.0 - pull * (2.0 * per_watt), 0.0);
            }
        }
    }
}
