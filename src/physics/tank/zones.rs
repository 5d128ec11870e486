//! Which layers lie behind each zone of the surface.

use super::design::Design;
use crate::physics::numerics::{TINY, overlap};
use crate::physics::vessel::{FLOOR, LID, SIDES, Vessel, ZONES};

/// The floor and the lid reach at least this far into the water, m. Their heat flows are held for a whole step, which a
/// thinner sheet of water could not bear.
const LEAST_DEPTH: f64 = 0.25;

/// For each zone, its layers with their shares of it.
pub struct Zones([Vec<(usize, f64)>; ZONES]);

impl Zones {
    pub fn new(vessel: &Vessel, design: &Design) -> Self {
        let (height, depth) = (vessel.height, LEAST_DEPTH.min(0.5 * vessel.height));
        Self(std::array::from_fn(|zone| {
            let (low, high) = match zone {
                FLOOR => (0.0, depth),
                LID => (height - depth, height),
                _ => vessel.zone(zone),
            };
            let part = |edges: &[f64]| match (overlap((edges[0], edges[1]), (low, high)), edges[0].max(low)) {
                (thickness, _) if thickness < 1e-9 * height => 0.0,
                (thickness, from) if zone < SIDES => vessel.side(from, from + thickness),
                (thickness, from) => vessel.volume_below(from + thickness) - vessel.volume_below(from),
            };
            let parts: Vec<_> = design.edges.windows(2).map(part).enumerate().filter(|(_, part)| *part > 0.0).collect();
            let whole = parts.iter().map(|(_, part)| part).sum::<f64>() + TINY;
            parts.into_iter().map(|(layer, part)| (layer, part / whole)).collect()
        }))
    }

    pub fn temperature(&self, zone: usize, temperatures: &[f64]) -> f64 {
        self.0[zone].iter().map(|&(layer, share)| share * temperatures[layer]).sum()
    }

    /// Writes what each layer gives for the zones' heat flows.
    pub fn split(&self, flows: [f64; ZONES], by_layer: &mut [f64]) {
        by_layer.fill(0.0);
        for (layers, flow) in self.0.iter().zip(flows) {
            layers.iter().for_each(|&(layer, share)| by_layer[layer] += share * flow);
        }
    }
}
