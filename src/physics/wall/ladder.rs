//! One step of a wall's chain of cells, with its links fixed.
//!
//! Four backward Euler steps of different lengths are taken side by side, and their changes are added with weights. That
//! puts Σ weight/(1 + share·x) in the place of e^−x: of second order, positive, and within 0.016 of it for every x. Each of
//! the four conserves energy, and so does their sum.

use super::mesh::{Face, Mesh};
use super::{BOUNDARIES, CELLS, Cells, Cooling, Drive};
use crate::physics::lanes::{LANES, Level, Quad, Simd, SimdBase, load, store, with_simd};
use crate::physics::numerics::TINY;

type Four = [f64; LANES];

const SHARES: Four = [0.2, 0.3, 0.4, 0.6];
const WEIGHTS: Four = [8.5, -94.0 / 3.0, 28.0, -25.0 / 6.0];
/// Weight times share, which gives means over the step.
const MEANS: Four = [1.7, -9.4, 11.2, -2.5];
/// A multiple of their difference from those of another rule of second order, which estimates the error.
const ERRORS: Four = [0.4, -1.6, 1.6, -0.4];

/// A cell, with all that lies outside it reduced to one resistance and one temperature.
#[derive(Clone, Copy, Default)]
struct Rung {
    /// The weight of the next cell's reduced temperature in its own.
    outer: Four,
    /// The weight of the cell before it in its new temperature.
    inner: Four,
    /// Its rise for a watt into the sheet.
    response: Four,
}

/// What a step did.
pub struct Trial {
    pub cells: Cells,
    /// Means, W.
    pub flows: [f64; BOUNDARIES],
    pub error: f64,
}

/// The chain, reduced for one length of step.
pub struct Ladder {
    level: Level,
    /// That length, and the mesh's revision.
    made_for: (f64, u64),
    rungs: [Rung; CELLS],
    /// From the store to the first cell's reduced temperature, W/K.
    entry: Four,
    /// For a watt into the sheet: the flows from the store and from the outside, and the sheet's rise.
    responses: [Four; 3],
    /// Of each cell in the last step: how much warmer it was than the one before, and how it changed.
    rises: Cells,
    changes: [Four; CELLS],
}

impl Ladder {
    pub fn new() -> Self {
        Self {
            level: Level::new(),
            made_for: (0.0, 0),
            rungs: [Rung::default(); CELLS],
            entry: Four::default(),
            responses: Default::default(),
            rises: [0.0; CELLS],
            changes: [Four::default(); CELLS],
        }
    }

    /// `sheet` is the face that `cooling` acts on. The mesh must use all its cells, or one.
    #[inline(always)]
    pub fn step(&mut self, mesh: &Mesh, sheet: Option<&Face>, load: Load, length: f64) -> Trial {
        if self.made_for != (length, mesh.revision) {
            self.made_for = (length, mesh.revision);
            let ladder = &mut *self;
            with_simd!(ladder.level, simd => ladder.reduce(simd, mesh, sheet, length));
        }
        match mesh.cells {
            1 => with_simd!(self.level, simd => self.solve::<_, 1>(simd, mesh, sheet, load)),
            _ => with_simd!(self.level, simd => self.solve::<_, CELLS>(simd, mesh, sheet, load)),
        }
    }

    /// The cells' means over the last step, which began with `cells`.
    pub fn means(&self, cells: &Cells) -> Cells {
        with_simd!(self.level, simd => self.weighted(simd, cells, MEANS))
    }

    /// From the outside in. Unlike the usual form of the tridiagonal solution, this never subtracts conductances.
    #[inline(always)]
    fn reduce<S: Simd>(&mut self, simd: S, mesh: &Mesh, sheet: Option<&Face>, length: f64) {
        let (count, zero, one) = (mesh.cells, Quad::splat(simd, 0.0), Quad::splat(simd, 1.0));
        let per_time = one / (Quad::load_array(simd, SHARES) * length);
        // A watt into the sheet divides between the ends of its link.
        let (link, to_inner, to_outer) = sheet.map_or((0, 0.0, 0.0), |face| {
            (face.link, face.after / mesh.links[face.link], face.before / mesh.links[face.link])
        });
        let (mut conductance, mut fed) = (one / mesh.links[count], zero);
        for (cell, rung) in self.rungs[..count].iter_mut().enumerate().rev() {
            let total = conductance + per_time * mesh.capacities[cell];
            let inner = one / (total * mesh.links[cell] + 1.0);
            fed = (fed + if cell == link { to_outer } else { f64::from(cell + 1 == link) * to_inner }) * inner;
            let (outer, response) = (conductance / total, fed * mesh.links[cell]);
            *rung = Rung { outer: outer.to_array(), inner: inner.to_array(), response: response.to_array() };
            conductance = total * inner;
        }
        self.entry = conductance.to_array();
        let Some(face) = sheet else { return };
        let (mut rise, mut at_sheet) = (zero, zero + face.before * to_inner);
        for (cell, rung) in self.rungs[..count].iter_mut().enumerate() {
            rise = Quad::load_array(simd, rung.response) + Quad::load_array(simd, rung.inner) * rise;
            rung.response = rise.to_array();
            at_sheet += rise * if cell == link { to_outer } else { f64::from(cell + 1 == link) * to_inner };
        }
        let to_store = fed + f64::from(link == 0) * to_inner;
        let to_outside = rise / mesh.links[count] + f64::from(link == count) * to_outer;
        self.responses = [(-to_store).to_array(), (-to_outside).to_array(), at_sheet.to_array()];
    }

    /// Works in differences of temperature, so that the large weights cost no digits.
    #[inline(always)]
    fn solve<S: Simd, const COUNT: usize>(
        &mut self,
        simd: S,
        mesh: &Mesh,
        sheet: Option<&Face>,
        acting: Load,
    ) -> Trial {
        let (Load { cells, drive, cooling }, zero) = (acting, Quad::splat(simd, 0.0));
        let (rungs, changes) = (&self.rungs, &mut self.changes);
        store(
            &mut self.rises,
            0,
            load(simd, cells, 0) - Quad::load_array(simd, [drive.store, cells[0], cells[1], cells[2]]),
        );
        for quad in 1..CELLS / LANES {
            store(&mut self.rises, quad, load(simd, cells, quad) - load(simd, &cells[LANES - 1..], quad - 1));
        }
        // The reduced temperature, above the cell before.
        let outside = drive.near.temperature - cells[COUNT - 1];
        let mut reduced = zero + outside;
        for cell in (0..COUNT).rev() {
            let pull = Quad::load_array(simd, rungs[cell].outer) * reduced;
            reduced = pull + self.rises[cell];
            changes[cell] = (pull - Quad::load_array(simd, rungs[cell].inner) * reduced).to_array();
        }
        let mut last = zero;
        for cell in 0..COUNT {
            last = Quad::load_array(simd, changes[cell]) + Quad::load_array(simd, rungs[cell].inner) * last;
            changes[cell] = last.to_array();
        }
        let mut flows = [-Quad::load_array(simd, self.entry) * reduced, zero, (-last + outside) / mesh.links[COUNT]];

        if let (Some(face), Some(Cooling { conductance, limits })) = (sheet, cooling) {
            let (link, [from_store, from_outside, at_sheet]) = (face.link, self.responses);
            let (mut inner, mut outer) = (zero + drive.store, zero + drive.near.temperature);
            if link > 0 {
                inner = Quad::load_array(simd, changes[link - 1]) + cells[link - 1];
            }
            if link < COUNT {
                outer = Quad::load_array(simd, changes[link]) + cells[link];
            }
            let idle = inner + (outer - inner) * (face.before / mesh.links[link]);
            let resistance = Quad::load_array(simd, at_sheet) + 1.0 / conductance.max(TINY);
            let flow = ((-idle + drive.coolant.temperature) / resistance).max(limits.0).min(limits.1);
            for (rung, change) in rungs.iter().zip(&mut changes[..COUNT]) {
                *change = (Quad::load_array(simd, *change) + Quad::load_array(simd, rung.response) * flow).to_array();
            }
            flows[0] += Quad::load_array(simd, from_store) * flow;
            flows[1] = flow;
            flows[2] += Quad::load_array(simd, from_outside) * flow;
        }
        let mut trial = Trial { cells: self.weighted(simd, cells, WEIGHTS), flows: [0.0; BOUNDARIES], error: 0.0 };
        for (mean, flow) in trial.flows.iter_mut().zip(flows) {
            *mean = (flow * Quad::load_array(simd, MEANS)).reduce_sum();
            trial.error += (flow * Quad::load_array(simd, ERRORS)).reduce_sum().abs();
        }
        trial
    }

    #[inline(always)]
    fn weighted<S: Simd>(&self, simd: S, cells: &Cells, weights: Four) -> Cells {
        let mut result = [0.0; CELLS];
        let weights = Quad::load_array(simd, weights);
        for (quad, &[a, b, c, d]) in self.changes.as_chunks::<LANES>().0.iter().enumerate() {
            let first = (Quad::load_array(simd, a) * weights).deinterleave(Quad::load_array(simd, b) * weights);
            let second = (Quad::load_array(simd, c) * weights).deinterleave(Quad::load_array(simd, d) * weights);
            let halves = (first.0 + first.1).deinterleave(second.0 + second.1);
            store(&mut result, quad, load(simd, cells, quad) + (halves.0 + halves.1));
        }
        result
    }
}

/// What a step starts from, and what acts on it.
#[derive(Clone, Copy)]
pub struct Load<'a> {
    pub cells: &'a Cells,
    pub drive: &'a Drive,
    pub cooling: Option<Cooling>,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rule_is_of_second_order_and_near_the_exponential_everywhere() {
        let moment = |weights: Four, power| (0..LANES).map(|at| weights[at] * SHARES[at].powi(power)).sum::<f64>();
        let moments = [(WEIGHTS, 0, 1.0), (WEIGHTS, 1, 1.0), (WEIGHTS, 2, 0.5), (ERRORS, 0, 0.0), (ERRORS, 1, 0.0)];
        assert!(moments.iter().all(|&(weights, power, exact)| (moment(weights, power) - exact).abs() < 1e-13));
        assert!((0..LANES).all(|at| (WEIGHTS[at] * SHARES[at] - MEANS[at]).abs() < 1e-14));
        for x in (-30..60).map(|tenths| 10f64.powf(f64::from(tenths) / 10.0)) {
            let rule: f64 = (0..LANES).map(|at| WEIGHTS[at] / (1.0 + SHARES[at] * x)).sum();
            assert!(rule > 0.0 && (rule - (-x).exp()).abs() < 0.016, "{x}");
        }
    }
}
