//! Steps a phase-change store by backward Euler, corrected to second order, with error control.
//!
//! The trapezoidal rule differs from backward Euler by half the change of the heat flows. That *defect* estimates the error. It
//! is passed twice through the step's own linear solution, which damps its fast parts, and is then added. With F for
//! that solution, a large correction is 2F² − F³ of the defect instead, which damps the slow parts less.

use super::{BUNDLES, Flows, Store};
use crate::physics::implicit::{Holder, UNLIMITED, confine};
use crate::physics::lanes::LANES;
use crate::physics::numerics::{TINY, larger, smaller};

/// The first-order error that may be corrected, as a share of the heat that moves in a sub-step. Short ones, whose errors are
/// soon forgotten, may have the heat of `SLACK` seconds, up to the second share.
const TOLERANCES: [f64; 2] = [0.01, 0.04];
const SLACK: f64 = 2.5;
/// The share of that error which may be left.
const UNCORRECTED: f64 = 0.08;
/// The error that stale conductances may make, as a share of the heat that moves.
const STALE: f64 = 0.003;
/// An error that never counts, even where nothing moves, J.
const NEGLIGIBLE_HEAT: f64 = 1e-12;
/// Temperatures that differ by less agree, K.
const ROUNDING: f64 = 2e-9;
/// A sub-step of this share of the step stands, whatever its error.
const LEAST_SHARE: f64 = 1e-15;
/// Bounds the cost of a step.
const MAX_SUB_STEPS: u32 = 1000;

/// A sub-step that has been taken, but for any correction that waits in `work`.
struct Attempt {
    flows: Flows,
    correction: Option<Correction>,
    /// Joules.
    error: f64,
    tolerated: f64,
}

#[derive(Clone, Copy)]
struct Correction {
    /// To the flows: in all, and by the second pass.
    added: Flows,
    twice: Flows,
    /// Joules.
    size: f64,
}

fn plus(one: Flows, other: Flows) -> Flows {
    std::array::from_fn(|at| one[at] + other[at])
}

impl Store {
    /// Advances the loaded cells and nodes. Returns the means of the flows, and of each passage's `kept`.
    pub(super) fn march(&mut self, length: f64) -> (Flows, [f64; BUNDLES]) {
        let (mut remaining, mut sub_step, mut budget) = (length, length, MAX_SUB_STEPS);
        let (mut flows, mut kept, mut allowance) = (Flows::default(), [0.0; BUNDLES], None);
        loop {
            let sources = self.sources();
            let mut attempt = self.attempt(sub_step);
            // After a jump in an input the relative error does not fall with the sub-step, so each sub-step may
            // also spend a little of the whole step's tolerance, and none need beat rounding.
            let allowance = *allowance.get_or_insert(0.02 * attempt.tolerated + self.rounding + NEGLIGIBLE_HEAT);
            let ratio = (attempt.tolerated + allowance) / attempt.error.max(TINY);
            budget = (budget - 1).max(1);
            if ratio >= 1.0 || sub_step <= LEAST_SHARE * length || budget < MAX_SUB_STEPS / 2 {
                if let Some(Correction { added, twice, size }) = attempt.correction.filter(|_| ratio >= 1.0) {
                    attempt.flows = plus(attempt.flows, added);
                    if size > UNCORRECTED * attempt.tolerated {
                        let thrice = self.solve_again(-1.0 / sub_step, 2.0).0;
                        attempt.flows = plus(attempt.flows, plus(thrice, twice.map(|flow| -2.0 * flow)));
                    }
                    self.apply();
                    self.cut_back(&mut attempt.flows, sources, sub_step);
                }
                let share = sub_step / length;
                flows = plus(flows, attempt.flows.map(|flow| share * flow));
                kept.iter_mut().zip(&self.fluid.passages).for_each(|(mean, passage)| *mean += share * passage.kept);
                remaining -= sub_step;
                if remaining <= 0.0 {
                    return (flows, kept);
                }
                self.cells.each(|cell| (cell.start, cell.start_liquid) = (cell.enthalpy, cell.liquid));
                self.fluid.each_held(|node, _| node.start = node.temperature);
            } else {
                self.go_to_start();
            }
            sub_step = (sub_step * (0.8 * ratio.sqrt()).clamp(0.2, 3.0)).max(LEAST_SHARE * length);
            if budget < MAX_SUB_STEPS / 2 {
                sub_step = sub_step.max(remaining / f64::from(budget));
            }
            if 1.1 * sub_step > remaining {
                sub_step = remaining;
            }
        }
    }

    pub(super) fn go_to_start(&mut self) {
        self.fluid.each_held(|node, _| node.temperature = node.start);
        self.cells.survey::<false>(&mut self.fluid.nodes);
    }

    /// Leaves the heat flows that are not yet accounted for in `work`, and returns those across the boundary.
    pub(super) fn balance<const COUPLES: bool>(&mut self, per_time: f64) -> Flows {
        if COUPLES {
            self.draw();
        }
        let [first, second] = self.fluid.balance::<COUPLES>(&self.grid, per_time);
        [first, second, self.cells.balance(&self.fluid.nodes, self.drive.ambient, per_time)]
    }

    /// Turns the heat flows in `work` into changes. Returns the change of the flows, and the size of the changes in joules.
    fn solve(&mut self) -> (Flows, f64) {
        self.cells.solve(&mut self.fluid.nodes);
        let [first, second] = self.fluid.solve();
        let (from_ambient, mut size) = self.cells.complete(&self.fluid.nodes);
        self.fluid.each_held(|node, capacity| size += capacity * node.work.abs());
        ([first, second, from_ambient], size)
    }

    /// Solves for the heat flows that would make the last changes, and a `multiple` of those that the last solution was for.
    fn solve_again(&mut self, per_time: f64, multiple: f64) -> (Flows, f64) {
        self.cells.reload(per_time, multiple);
        self.fluid.load(|node, capacity| {
            node.earlier_flow = capacity * per_time * node.work + multiple * node.earlier_flow;
            node.earlier_flow
        });
        self.solve()
    }

    /// Adds the changes in `work`, and says whether the slopes held for them.
    fn apply(&mut self) -> bool {
        self.fluid.apply();
        let miss = self.cells.survey::<true>(&mut self.fluid.nodes);
        miss < ROUNDING * (1.0 + 0.01 * (self.cells.range.1.abs() + self.cells.range.0.abs()))
    }

    /// One iteration of Newton's method, from the `flows` that `balance` gave. Each conserves energy.
    fn iterate(&mut self, flows: Flows, per_time: f64) -> (Flows, bool) {
        self.fluid.factorise(per_time);
        self.cells.factorise(&mut self.fluid.nodes, per_time);
        (plus(flows, self.solve().0), self.apply())
    }

    fn attempt(&mut self, length: f64) -> Attempt {
        let per_time = 1.0 / length;
        let first = self.balance::<true>(per_time);
        self.cells.each(|cell| cell.earlier_flow = cell.work);
        self.fluid.each_held(|node, _| node.earlier_flow = node.work);
        let (mut flows, mut converged) = self.iterate(first, per_time);
        let foretold = flows;
        // A front gains about one cell in two iterations.
        let mut iterations = 0..2 * self.grid.masses.len() + 8;
        while !converged && iterations.next().is_some() {
            let present = self.balance::<false>(per_time);
            (flows, converged) = self.iterate(present, per_time);
        }
        if !converged {
            self.go_to_start();
            self.balance::<false>(per_time);
            self.cells.steepen();
            flows = self.iterate(first, per_time).0;
        }

        let (mut defect, mut moved) = self.cells.defect(per_time);
        self.fluid.load(|node, capacity| {
            let flow = capacity * per_time * (node.temperature - node.start);
            (defect, moved) = (defect + 0.5 * (node.earlier_flow - flow).abs(), moved + flow.abs());
            0.5 * (node.earlier_flow - flow)
        });
        moved += (flows.iter().sum::<f64>() - self.drive.wall.flow).abs();
        let tolerance = (SLACK * per_time).clamp(TOLERANCES[0], TOLERANCES[1]);
        let tolerated = tolerance * moved * length;
        // Two errors that no correction makes up for. The contacts and the wall's draw date from the start. And where a phase
        // began or ended on the way, the slopes at the end would damp the defect as if they had held throughout.
        let stale = 0.5 * (self.fluid.staleness(&self.grid) + self.draw());
        let kink: f64 = flows.iter().zip(foretold).map(|(flow, foretold)| 0.5 * (flow - foretold).abs()).sum();
        let lasting = (stale * tolerance / STALE + kink) * length;
        let mut attempt = Attempt { flows, correction: None, error: lasting + defect * length, tolerated };
        if !converged {
            attempt.error += moved * length;
        } else if defect * length > UNCORRECTED * tolerated {
            let once = self.solve().0;
            let (twice, size) = self.solve_again(per_time, 0.0);
            let added = std::array::from_fn(|at| 0.5 * (first[at] - flows[at]) + once[at] + twice[at]);
            (attempt.error, attempt.correction) = (lasting + size, Some(Correction { added, twice, size }));
        }
        attempt
    }

    /// The range of the temperatures of the cells and the nodes.
    fn range(&mut self) -> (f64, f64) {
        let (mut low, mut high) = self.cells.range;
        self.fluid.each_held(|node, _| (low, high) = (smaller(low, node.temperature), larger(high, node.temperature)));
        (low, high)
    }

    /// The range of all that can heat or cool a cell.
    fn sources(&mut self) -> (f64, f64) {
        let ((mut low, mut high), wall) = (self.range(), self.drive.wall);
        let mut admit = |acts: bool, other| {
            if acts {
                (low, high) = (smaller(low, other), larger(high, other));
            }
        };
        self.drive.streams.iter().for_each(|stream| admit(stream.flows(), stream.temperature));
        admit(self.has_loss, self.drive.ambient);
        admit(wall.conductance > 0.0, wall.beyond);
        // The wall connection is a given heat flow, which no temperature bounds.
        admit(wall.flow != 0.0, -1e30 * wall.flow.signum());
        (low - ROUNDING, high + ROUNDING)
    }

    fn cut_back(&mut self, flows: &mut Flows, range: (f64, f64), length: f64) {
        let of_bundle = |at: usize| self.fluid.streams[at].heat_range(range, 1.0 - self.fluid.passages[at].kept);
        let limits = [of_bundle(0), of_bundle(1), UNLIMITED];
        let (low, high) = self.range();
        if low >= range.0 && high <= range.1 && flows.iter().zip(limits).all(|(flow, to)| (to.0..=to.1).contains(flow))
        {
            return;
        }
        // Heats are means over the sub-step here, and so capacities are per second.
        let (holders, material) = (&mut self.holders, self.cells.material);
        holders.clear();
        for group in &self.cells.groups {
            for (cell, lane) in group.cells.iter().flat_map(|cell| (0..LANES).map(move |lane| (cell, lane))) {
                let at = |temperature| material.at(temperature, cell.start_liquid[lane]).0;
                let (value, start) = (cell.enthalpy[lane], cell.start[lane]);
                let capacity = group.used[lane] * cell.mass / length;
                holders.push(Holder { value, start, capacity, range: (at(range.0), at(range.1)) });
            }
        }
        self.fluid.each_held(|node, capacity| {
            holders.push(Holder { value: node.temperature, start: node.start, capacity: capacity / length, range });
        });
        confine(holders, flows, limits);
        let mut values = holders.iter().map(|holder| holder.value);
        let mut next = || values.next().expect("each has a holder");
        self.cells.each(|cell| (cell.enthalpy, cell.work) = (std::array::from_fn(|_| next()), [0.0; LANES]));
        self.fluid.each_held(|node, _| node.temperature = next());
        self.cells.survey::<true>(&mut self.fluid.nodes);
    }
}
