//! One sub-step of a phase-change store, by Alexander's rule of second order.
//!
//! It has two *stages*, each a backward Euler step over the same share of the sub-step, so one factorisation serves both.
//! The second counts from a *base* far beyond the end of the first:
//!
//! ```text
//! start ──first──▶ · · · · · · LEAP times as far again · · · ▶ base ──second──▶ end
//! ```
//!
//! A stage is linear unless a cell begins or ends a phase in it. Then Newton's method repeats it.

use super::cells::{Group, wide};
use super::{Flows, Store};
use crate::physics::lanes::{Quad, SimdBase, with_simd};

/// The share of the sub-step that each stage takes, and what the first one's change counts for in the second.
const STAGE: f64 = 1.0 - std::f64::consts::FRAC_1_SQRT_2;
const LEAP: f64 = (1.0 - STAGE) / STAGE;
/// Temperatures that differ by less agree, K.
pub const ROUNDING: f64 = 2e-9;

/// A sub-step that has been taken. All but its flows are in joules.
pub struct Attempt {
    pub flows: Flows,
    pub moved: f64,
    /// How far the heat flows changed from stage to stage, which bounds the rule's own error.
    pub bend: f64,
    /// The errors of first order. The contacts and the wall's draw date from the start, and a stage treats a phase that began on
    /// the way as if it had held throughout.
    pub lasting: f64,
}

fn plus(one: Flows, other: Flows) -> Flows {
    [one[0] + other[0], one[1] + other[1], one[2] + other[2]]
}

impl Store {
    /// Makes the present the start of a sub-step.
    pub(super) fn stay(&mut self) {
        let cells = &mut self.cells;
        with_simd!(self.level, simd => cells.stay(simd));
        self.fluid.each_held(|node, _, _| (node.start, node.base) = (node.temperature, node.temperature));
    }

    pub(super) fn go_to_start(&mut self) {
        self.cells.each(|cell| (cell.enthalpy, cell.base) = (cell.start, cell.start));
        self.fluid.each_held(|node, _, _| (node.temperature, node.base) = (node.start, node.start));
        self.survey();
    }

    /// Finds the phases, and says whether the slopes had foretold them.
    pub(super) fn survey(&mut self) -> bool {
        let (cells, nodes) = (&mut self.cells, &mut self.fluid.nodes);
        let miss = with_simd!(self.level, simd => cells.survey(simd, nodes));
        miss < ROUNDING * (1.0 + 0.01 * (self.cells.range.1.abs() + self.cells.range.0.abs()))
    }

    /// Leaves the heat flows that are not yet accounted for in `work`, and returns those across the boundary. If it `couples`,
    /// it first sets what a sub-step holds.
    pub(super) fn balance(&mut self, couples: bool, per_time: f64) -> Flows {
        if couples {
            self.draw();
        }
        let [first, second] = self.fluid.balance(&self.grid, couples, per_time);
        let (cells, nodes, ambient) = (&mut self.cells, &self.fluid.nodes, self.drive.ambient);
        [first, second, with_simd!(self.level, simd => cells.balance(simd, nodes, ambient, per_time))]
    }

    /// Changes the temperatures by the heat flows in `work`, which conserves energy. Returns the change of the flows.
    fn solve(&mut self, per_time: f64) -> Flows {
        let is_stale = std::mem::replace(&mut self.factorised_for, per_time) != per_time;
        let (cells, fluid) = (&mut self.cells, &mut self.fluid);
        with_simd!(self.level, simd => {
            if is_stale || cells.has_changed || fluid.has_changed {
                fluid.factorise(simd, per_time);
                cells.factorise(simd, &mut fluid.nodes, per_time);
                fluid.find_transfers(simd);
            }
            cells.solve(simd, &mut fluid.nodes);
            let [first, second] = fluid.solve(simd);
            [first, second, cells.complete(simd, &fluid.nodes)]
        })
    }

    /// Repeats a stage whose slopes did not hold, until they do.
    fn iterate(&mut self, per_time: f64) -> Option<Flows> {
        // A front gains about one cell in two iterations.
        (0..2 * self.grid.masses.len() + 8).find_map(|_| {
            let flows = plus(self.balance(false, per_time), self.solve(per_time));
            self.survey().then_some(flows)
        })
    }

    /// Sets the second stage's base, and leaves its heat flows in `work`.
    fn leap(&mut self, per_time: f64) {
        let groups = &mut self.cells.groups;
        with_simd!(self.level, simd => for group in groups {
            for cell in &mut group.cells {
                let leap = (wide(simd, cell.enthalpy) - wide(simd, cell.start)) * LEAP;
                (cell.base, cell.work) = ((wide(simd, cell.start) + leap).to_array(), (leap * (cell.mass * per_time)).to_array());
            }
        });
        self.fluid.each_held(|node, lane, capacity| {
            let leap = LEAP * (node.temperature[lane] - node.start[lane]);
            (node.base[lane], node.work[lane]) = (node.start[lane] + leap, leap * capacity * per_time);
        });
    }

    /// Takes both stages from the flows at the start. Returns their flows, and how far those are from what the slopes foretold.
    ///
    /// Unless it `is_careful`, it gives up if a stage was not linear.
    fn stages(&mut self, at_start: Flows, per_time: f64, is_careful: bool) -> Option<([Flows; 2], f64)> {
        let (mut flows, mut before, mut kink) = ([at_start; 2], at_start, 0.0);
        for (stage, weight) in [STAGE, 1.0 - STAGE].into_iter().enumerate() {
            if stage == 1 {
                self.leap(per_time);
            }
            let foretold = plus(before, self.solve(per_time));
            before = match (is_careful || stage == 1) && !self.survey() {
                false => foretold,
                true if is_careful => self.iterate(per_time)?,
                true => return None,
            };
            kink += 0.5 * weight * (0..3).map(|at| (before[at] - foretold[at]).abs()).sum::<f64>();
            flows[stage] = before;
        }
        Some((flows, kink))
    }

    pub(super) fn attempt(&mut self, length: f64) -> Attempt {
        let per_time = 1.0 / (STAGE * length);
        let at_start = self.balance(true, per_time);
        let stages = self.stages(at_start, per_time, false).or_else(|| {
            self.restart();
            self.stages(at_start, per_time, true)
        });
        let (flows, kink) = match stages {
            Some(([first, second], kink)) => {
                (std::array::from_fn(|at| first[at] + STAGE * (second[at] - first[at])), kink)
            }
            None => {
                self.restart();
                self.cells.steepen();
                let flows = plus(at_start, self.solve(1.0 / length));
                self.survey();
                (flows, 0.0)
            }
        };
        let (bend, changes) = self.measure();
        let moved = changes + (flows[0] + flows[1] + flows[2] - self.drive.wall.flow).abs() * length;
        let lasting = (0.5 * (self.fluid.staleness(&self.grid) + self.draw()) + kink) * length;
        // Newton's method can circle around a narrow phase, until a sub-step is short enough to land in it.
        Attempt { flows, moved, bend, lasting: if stages.is_some() { lasting } else { 100.0 * moved } }
    }

    fn restart(&mut self) {
        self.go_to_start();
        self.balance(false, 0.0);
    }

    /// The sizes of the difference between the two stages' changes, and of the whole change, J.
    fn measure(&mut self) -> (f64, f64) {
        /// The second stage's change less the first's, times `LEAP`, is the whole change less this times the base's.
        const BASE: f64 = 1.0 + 1.0 / LEAP;
        let groups = &self.cells.groups;
        let (mut bend, mut changes) = with_simd!(self.level, simd => {
            let mut sums = [Quad::splat(simd, 0.0); 2];
            for Group { cells, used } in groups {
                let [mut bend, mut changes] = [Quad::splat(simd, 0.0); 2];
                for cell in cells {
                    let start = wide(simd, cell.start);
                    let change = wide(simd, cell.enthalpy) - start;
                    bend += (change - (wide(simd, cell.base) - start) * BASE).abs() * cell.mass;
                    changes += change.abs() * cell.mass;
                }
                sums = [sums[0] + bend * wide(simd, *used), sums[1] + changes * wide(simd, *used)];
            }
            (sums[0].reduce_sum(), sums[1].reduce_sum())
        });
        self.fluid.each_held(|node, lane, capacity| {
            let (change, leap) = (node.temperature[lane] - node.start[lane], node.base[lane] - node.start[lane]);
            (bend, changes) = (bend + capacity * (change - leap * BASE).abs(), changes + capacity * change.abs());
        });
        (bend / LEAP, changes)
    }
}
