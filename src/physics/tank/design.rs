//! A tank's fixed data, resolved into layers.

use super::density::Density;
use crate::physics::numerics::{extremes, overlap};
use crate::physics::vessel::{SIDES, Vessel};

pub const USUAL_PORTS: usize = 4;
pub const MAX_PORTS: usize = 10;
pub const HEATERS: usize = 2;
pub const USUAL_LAYERS: usize = 12;
pub const MAX_LAYERS: usize = 100;

/// Keeps a height that lies on a boundary between layers from falling either way by rounding.
const NUDGE: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Connection {
    /// The inflow spreads over `mixing` of the height.
    Direct {
        mixing: f64,
    },
    /// A direct inflow from a pipe, which mixes as far as its jet reaches.
    Jet {
        diameter: f64,
    },
    Stratifier,
    /// The conductance is `ua · (rate / nominal_rate)^exponent`.
    Coil {
        ua: f64,
        nominal_rate: f64,
        exponent: f64,
    },
}

#[derive(Clone, Debug)]
pub struct Port {
    pub connection: Connection,
    /// Above the floor, m.
    pub inlet_height: f64,
    pub outlet: usize,
    pub upward: bool,
    /// 0 if the upper slab leaves first, and 1 if the lower does.
    pub lead_offset: f64,
    /// Whether its water enters one end layer alone, and leaves by the other.
    pub runs_through: bool,
    /// The layers that take a direct inflow or hold the coil, each with its share, in the order of the flow.
    pub shares: Vec<(usize, f64)>,
}

impl Port {
    /// The heights are relative, and `edges` are those of a `Design`.
    pub fn new(connection: Connection, height_in: f64, height_out: f64, edges: &[f64]) -> Self {
        let layers = edges.len() - 1;
        let upward = height_out > height_in || (height_out == height_in && height_out > 0.5);
        let (low, high) = (height_in.min(height_out), height_in.max(height_out));
        let lowest = layer_at(low, edges);
        let highest = layer_at(high - 2.0 * NUDGE, edges).max(lowest);
        let (inlet, outlet) = if upward { (lowest, highest) } else { (highest, lowest) };
        let zone = match connection {
            Connection::Direct { mixing } => {
                let bottom = (if upward { height_in } else { height_in - mixing }).clamp(0.0, 1.0 - mixing);
                (bottom, bottom + mixing)
            }
            Connection::Jet { .. } | Connection::Stratifier => (0.0, 0.0),
            Connection::Coil { .. } => (low, high),
        };
        let mut shares: Vec<_> = (0..layers)
            .map(|layer| (layer, overlap(span(layer, edges), zone)))
            .filter(|&(_, share)| share > NUDGE)
            .collect();
        if shares.is_empty() {
            shares.push((inlet, 1.0));
        }
        let total: f64 = shares.iter().map(|(_, share)| share).sum();
        shares.iter_mut().for_each(|(_, share)| *share /= total);
        if !upward {
            shares.reverse();
        }
        let is_unmixed = matches!(connection, Connection::Direct { mixing: 0.0 } | Connection::Jet { .. });
        let runs_through = is_unmixed && (lowest, highest) == (0, layers - 1);
        let inlet_height = height_in * edges[layers];
        Self { connection, inlet_height, outlet, upward, lead_offset: f64::from(!upward), runs_through, shares }
    }

    pub fn is_coil(&self) -> bool {
        matches!(self.connection, Connection::Coil { .. })
    }
}

/// An electric element with its thermostat in the same layer.
#[derive(Clone, Copy, Debug)]
pub struct Heater {
    pub power: f64,
    pub layer: usize,
    pub deadband: f64,
}

impl Heater {
    pub fn new(power: f64, height: f64, deadband: f64, edges: &[f64]) -> Self {
        /// With no element, the thermostat must never call, K.
        const ENDLESS: f64 = 1e6;
        Self { power, layer: layer_at(height, edges), deadband: if power > 0.0 { deadband } else { ENDLESS } }
    }
}

/// The heater that locks the other out while it heats.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Priority {
    First,
    Second,
    Neither,
}

#[derive(Clone, Debug)]
pub struct Design {
    pub layers: usize,
    /// Whether layers keep a front inside them; otherwise each is fully mixed.
    pub sharp: bool,
    /// Of one layer, J/K.
    pub capacity: f64,
    /// J/(m³ K).
    pub heat_per_volume: f64,
    pub density: Density,
    /// Above the floor, m: the layers' bottoms and then the lid, and the middles of their volumes.
    pub edges: Vec<f64>,
    pub middles: Vec<f64>,
    /// Of a cube or a cylinder with the mean cross-section, roughly, m.
    pub width: f64,
    /// Through each layer's top face, and the largest of those, W/K.
    pub faces: Vec<f64>,
    pub conductance: f64,
    /// From each layer to the surroundings, W/K.
    pub losses: Vec<f64>,
    /// Each layer's share of the outer surface.
    pub surface_shares: Vec<f64>,
    /// Only the first `port_count` can flow.
    pub ports: [Port; MAX_PORTS],
    pub port_count: usize,
    pub heaters: [Heater; HEATERS],
    pub priority: Priority,
}

impl Design {
    /// A tank with no loss, no heaters and the usual count of ports. `conductivity` is in W/(m K).
    pub fn bare(vessel: &Vessel, layers: usize, heat_per_volume: f64, conductivity: f64) -> Self {
        let level = |layer: f64| vessel.height * vessel.level(layer / layers as f64);
        let edges: Vec<_> = (0..=layers).map(|layer| level(layer as f64)).collect();
        let middles: Vec<_> = (0..layers).map(|layer| level(layer as f64 + 0.5)).collect();
        let face = |(pair, &edge): (&[f64], &f64)| conductivity * vessel.cross_section(edge) / (pair[1] - pair[0]);
        let faces: Vec<_> = middles.windows(2).zip(&edges[1..]).map(face).chain([0.0]).collect();
        let mut design = Self {
            layers,
            sharp: layers > 1,
            capacity: vessel.volume * heat_per_volume / layers as f64,
            heat_per_volume,
            density: Density::WATER,
            width: (vessel.volume / vessel.height).sqrt(),
            conductance: extremes(faces.iter().copied()).1,
            losses: vec![0.0; layers],
            surface_shares: Vec::new(),
            ports: std::array::from_fn(|_| Port::new(Connection::Direct { mixing: 0.0 }, 0.0, 1.0, &edges)),
            port_count: USUAL_PORTS,
            heaters: [Heater::new(0.0, 0.0, 1.0, &edges); HEATERS],
            priority: Priority::Neither,
            faces,
            edges,
            middles,
        };
        let surfaces = design.surfaces(vessel, [1.0; 3]);
        design.surface_shares = surfaces.iter().map(|part| part / surfaces.iter().sum::<f64>()).collect();
        design
    }

    /// From the middle of a layer to that of the next above, m.
    pub fn spacing(&self, layer: usize) -> f64 {
        self.middles[layer + 1] - self.middles[layer]
    }

    pub fn present_ports(&self) -> &[Port] {
        &self.ports[..self.port_count]
    }

    /// How many layers there are to each of the usual ones, and at least 1. Sub-steps are paced for the usual layers.
    pub fn fineness(&self) -> f64 {
        (self.layers as f64 / USUAL_LAYERS as f64).max(1.0)
    }

    /// Each layer's surface, with the bottom, side and top weighted as given.
    pub fn surfaces(&self, vessel: &Vessel, [bottom, side, top]: [f64; 3]) -> Vec<f64> {
        let mut surfaces: Vec<_> = self.edges.windows(2).map(|pair| side * vessel.side(pair[0], pair[1])).collect();
        surfaces[0] += bottom * vessel.floor();
        surfaces[self.layers - 1] += top * vessel.lid();
        surfaces
    }

    /// What falls to one layer of values given for equal heights.
    pub fn share_of_zones(&self, values: [f64; SIDES], layer: usize) -> f64 {
        let zone = |zone: usize| (zone as f64 / SIDES as f64, (zone + 1) as f64 / SIDES as f64);
        let share = |index| overlap(zone(index), span(layer, &self.edges)) * SIDES as f64;
        values.iter().enumerate().map(|(index, value)| value * share(index)).sum()
    }
}

fn layer_at(height: f64, edges: &[f64]) -> usize {
    let lid = edges.len() - 1;
    edges[1..lid].partition_point(|&edge| edge <= (height + NUDGE) * edges[lid])
}

/// In relative heights.
fn span(layer: usize, edges: &[f64]) -> (f64, f64) {
    let height = edges[edges.len() - 1];
    (edges[layer] / height, edges[layer + 1] / height)
}
