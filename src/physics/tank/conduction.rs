//! Conduction between the layers, and their loss to the surroundings.

use super::design::{Design, MAX_LAYERS};
use crate::physics::lanes::{LANES, Quad, Simd, SimdBase, load, store};

/// The most of the difference to each neighbour that one update may even out, so that no ripple changes its sign.
pub const MAX_DIFFUSION: f64 = 0.25;

/// Conductances in W/K, which are 0 beyond the layers. The methods take temperatures in whole quads.
pub struct Conduction {
    /// Through each layer's top face.
    faces: [f64; MAX_LAYERS],
    largest: f64,
    losses: [f64; MAX_LAYERS],
}

impl Conduction {
    pub fn new(design: &Design) -> Self {
        Self {
            faces: std::array::from_fn(|layer| design.faces.get(layer).copied().unwrap_or_default()),
            largest: design.conductance,
            losses: std::array::from_fn(|layer| design.losses.get(layer).copied().unwrap_or_default()),
        }
    }

    /// Writes each layer's heat flow, and returns the total loss. Conduction and losses each come with a factor.
    #[inline(always)]
    pub fn flows<S: Simd>(&self, simd: S, scales: [f64; 2], ambient: f64, t: &[f64], flows: &mut [f64]) -> f64 {
        let (losses, flows) = (&self.losses[..t.len()], &mut flows[..t.len()]);
        let (mut below, mut loss) = (Quad::splat(simd, 0.0), Quad::splat(simd, -0.0));
        for quad in 0..t.len() / LANES {
            let lost = load(simd, losses, quad) * scales[1] * (load(simd, t, quad) - ambient);
            store(flows, quad, self.net_flow(t, quad, &mut below) * scales[0] - lost);
            loss += lost;
        }
        loss.reduce_sum()
    }

    /// Conduction alone, in as many updates as thin layers need. `per_watt` is the time over a layer's capacity.
    #[inline(always)]
    pub fn diffuse<S: Simd>(&self, simd: S, t: &mut [f64], per_watt: f64) {
        /// Bounds the cost of a sub-step that is longer than the pace asks. Conduction then acts too slowly.
        const MAX_UPDATES: f64 = 40.0;
        let updates = (self.largest * per_watt / MAX_DIFFUSION).ceil().clamp(1.0, MAX_UPDATES);
        let per_watt = (per_watt / updates).min(MAX_DIFFUSION / self.largest);
        for _ in 0..updates as u32 {
            let mut below = Quad::splat(simd, 0.0);
            for quad in 0..t.len() / LANES {
                let warmed = load(simd, t, quad) + self.net_flow(t, quad, &mut below) * per_watt;
                store(t, quad, warmed);
            }
        }
    }

    /// What is conducted into a quad's layers. `below` carries the flows down through the faces from quad to quad.
    #[inline(always)]
    fn net_flow<S: Simd>(&self, t: &[f64], quad: usize, below: &mut Quad<S>) -> Quad<S> {
        let (simd, next) = (below.simd, if LANES * (quad + 1) < t.len() { quad + 1 } else { quad });
        let here = load(simd, t, quad);
        let down = load(simd, &self.faces[..t.len()], quad) * (here.slide::<1>(load(simd, t, next)) - here);
        down - std::mem::replace(below, down).slide::<3>(down)
    }
}
