//! Cutting a wall's step into quarters where it needs that, and following its air gaps.
//!
//! A gap keeps the conductance that it had at the faces in the state until they have moved enough to matter. So most steps
//! reuse the ladder of the step before.

use super::ladder::{Load, Trial};
use super::{BOUNDARIES, CELLS, Cells, Faces, State, Wall};
use crate::physics::implicit::{Holder, UNLIMITED, confine};

/// How often a step may be quartered, which bounds its cost.
pub const MAX_DEPTH: usize = 5;
/// The error allowed in a sub-step, as a share of the heat that crosses the boundaries in the whole step.
const TOLERANCE: f64 = 1e-3;
/// An error that never counts, J.
const NEGLIGIBLE_HEAT: f64 = 1e-9;
/// An overshoot that is only rounding, K.
const ROUNDING: f64 = 1e-9;
/// Changes of a gap's conductance, as shares: what a step may ignore, what those may add up to over the steps, and what one
/// sub-step can follow.
const SLOW: f64 = 2e-3;
const DRIFT: f64 = 4e-3;
const FAST: f64 = 0.02;

impl Wall {
    /// Puts the cells into steady state.
    pub fn steady(&mut self, state: &mut State) {
        const FOR_EVER: f64 = 1e40;
        let start = *state.cells;
        let sources = self.sources(&start);
        self.agree(state.gaps, 1e-12, |wall| {
            *state.cells = wall.attempt(&start, sources, FOR_EVER, 0).cells;
            wall.faces(state.cells, sources)
        });
    }

    #[inline(always)]
    fn attempt(&mut self, cells: &Cells, sources: (f64, f64), length: f64, depth: usize) -> Trial {
        if self.mesh.cells == 0 {
            return Trial { cells: *cells, flows: self.flows(cells, sources, &mut [0.0; CELLS]), error: 0.0 };
        }
        let load = Load { cells, cooling: self.cooling(sources), drive: &self.drive };
        self.ladders[depth].step(&self.mesh, self.sheet.map(|sheet| &self.mesh.faces[sheet.face]), load, length)
    }

    #[inline(always)]
    fn gap_change(&self, from: &Faces, to: &Faces) -> f64 {
        self.mesh.gaps.iter().map(|gap| gap.change(from, to)).sum()
    }

    /// Returns the mean flows, and the faces at the end. `allowance` is the error that it may have, J, and is worked out for
    /// the whole step.
    pub(super) fn sub_step(
        &mut self,
        state: &mut State,
        length: f64,
        depth: usize,
        allowance: Option<f64>,
    ) -> ([f64; BOUNDARIES], Faces) {
        let sources = self.sources(state.cells);
        if !self.mesh.gaps.is_empty() {
            self.mesh.set_gaps(state.gaps);
        }
        let mut trial = self.attempt(state.cells, sources, length, depth);
        let mut faces = self.faces(&trial.cells, sources);
        let change = self.gap_change(state.gaps, &faces);
        let mut is_fast = false;
        if change > SLOW {
            // Faces jump with the inputs, as far as no cell shields them.
            self.agree(state.gaps, 1e-4, |wall| wall.faces(state.cells, sources));
            trial = self.attempt(state.cells, sources, length, depth);
            faces = self.faces(&trial.cells, sources);
            is_fast = self.mesh.set_gaps(&faces) > FAST;
        }
        let moved = trial.flows.iter().map(|flow| flow.abs()).sum::<f64>() * length;
        let allowance = allowance.unwrap_or(TOLERANCE * moved + NEGLIGIBLE_HEAT);
        if (is_fast || trial.error * length > allowance) && depth < MAX_DEPTH {
            let mut means = [0.0; BOUNDARIES];
            for _ in 0..4 {
                let flows;
                (flows, faces) = self.sub_step(state, 0.25 * length, depth + 1, Some(0.5 * allowance));
                means.iter_mut().zip(flows).for_each(|(mean, flow)| *mean += 0.25 * flow);
            }
            return (means, faces);
        }
        if change > SLOW && self.mesh.cells > 0 {
            let means = self.faces(&self.ladders[depth].means(state.cells), sources);
            self.mesh.set_gaps(&means);
            trial = self.attempt(state.cells, sources, length, depth);
        }
        if self.cut_back(&mut trial, state.cells, sources, length) || change > SLOW {
            faces = self.faces(&trial.cells, sources);
        }
        *state.cells = trial.cells;
        *state.drift += change;
        if change > SLOW || *state.drift > DRIFT {
            (*state.gaps, *state.drift) = (faces, 0.0);
        }
        (trial.flows, faces)
    }

    /// Brings a trial into the range of its sources, and says whether it had left that.
    #[inline(always)]
    fn cut_back(&self, trial: &mut Trial, start: &Cells, range: (f64, f64), length: f64) -> bool {
        let (low, high) = self.extremes(&trial.cells);
        let (least, most) = self.drive.coolant.heat_range(range, 1.0);
        if low >= range.0 - ROUNDING && high <= range.1 + ROUNDING && (least..=most).contains(&trial.flows[1]) {
            return false;
        }
        // Heats are means over the step here, and so capacities are per second.
        let mut holders: [Holder; CELLS] = std::array::from_fn(|cell| Holder {
            value: trial.cells[cell],
            start: start[cell],
            capacity: self.mesh.capacities[cell] / length,
            range,
        });
        confine(&mut holders[..self.mesh.cells], &mut trial.flows, [UNLIMITED, (least, most), UNLIMITED]);
        trial.cells = holders.map(|holder| holder.value);
        true
    }
}
