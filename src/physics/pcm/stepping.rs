//! Cutting a phase-change store's step into sub-steps, by their errors.

use super::stages::{Attempt, ROUNDING};
use super::{BUNDLES, Flows, Store};
use crate::physics::implicit::{Holder, UNLIMITED, confine};
use crate::physics::lanes::LANES;
use crate::physics::numerics::{TINY, larger, smaller};

/// The errors allowed in a sub-step, as shares of the heat that it moves and of that which the whole step does. After a jump
/// in an input the first alone could never be met. A `bend` is many times the error that it stands for.
const BEND: [f64; 2] = [0.012, 0.002];
const LASTING: [f64; 2] = [0.003, 1e-4];
/// A step shorter than this is soon forgotten, and may count as several, s.
const MEMORY: f64 = 600.0;
/// An error that never counts, even where nothing moves, J.
const NEGLIGIBLE_HEAT: f64 = 1e-12;
/// A sub-step of this share of the step stands, whatever its error.
const LEAST_SHARE: f64 = 1e-15;
/// Bounds the cost of a step.
const MAX_SUB_STEPS: u32 = 1000;

impl Store {
    /// Advances the loaded cells and nodes. Returns the means of the flows, and of each passage's `kept`.
    pub(super) fn march(&mut self, length: f64) -> (Flows, [f64; BUNDLES]) {
        // So many sub-steps of this length are left.
        let (mut count, mut sub_step, mut budget) = (1.0, length, MAX_SUB_STEPS);
        let (mut flows, mut kept, mut whole) = (Flows::default(), [0.0; BUNDLES], None);
        loop {
            let sources = self.sources();
            let Attempt { flows: mut means, moved, bend, lasting } = self.attempt(sub_step);
            let whole = *whole.get_or_insert(moved * (MEMORY / length).clamp(1.0, 10.0));
            let allowed = |shares: [f64; 2]| shares[0] * moved + shares[1] * whole + self.rounding + NEGLIGIBLE_HEAT;
            let ratio = smaller(allowed(BEND) / larger(bend, TINY), allowed(LASTING) / larger(lasting, TINY));
            budget = (budget - 1).max(1);
            let is_forced = budget < MAX_SUB_STEPS / 2;
            if ratio >= 1.0 || is_forced || sub_step <= LEAST_SHARE * length {
                self.cut_back(&mut means, sources, sub_step);
                let share = sub_step / length;
                flows = std::array::from_fn(|at| flows[at] + share * means[at]);
                kept = std::array::from_fn(|at| kept[at] + share * self.fluid.passages[at].kept);
                count -= 1.0;
                if count == 0.0 {
                    return (flows, kept);
                }
                self.stay();
            } else {
                self.go_to_start();
            }
            // Equal sub-steps share a factorisation.
            let growth = (0.9 * smaller(ratio, ratio.sqrt())).clamp(0.1, 4.0);
            let most = if is_forced { f64::from(budget) } else { count * sub_step / (LEAST_SHARE * length) };
            let wanted = smaller(count / growth, most).ceil();
            if wanted != count {
                (sub_step, count) = (sub_step * count / wanted, wanted);
            }
        }
    }

    /// The range of the temperatures of the cells and the nodes.
    #[inline(always)]
    fn range(&mut self) -> (f64, f64) {
        let (mut low, mut high) = self.cells.range;
        self.fluid.each_held(|node, lane, _| {
            (low, high) = (smaller(low, node.temperature[lane]), larger(high, node.temperature[lane]))
        });
        (low, high)
    }

    /// The range of all that can heat or cool a cell.
    #[inline(always)]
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

    #[inline(always)]
    fn cut_back(&mut self, flows: &mut Flows, range: (f64, f64), length: f64) {
        let of_bundle = |at: usize| self.fluid.streams[at].heat_range(range, 1.0 - self.fluid.passages[at].kept);
        let limits = [of_bundle(0), of_bundle(1), UNLIMITED];
        let (low, high) = self.range();
        let is_within = |at: usize| flows[at] >= limits[at].0 && flows[at] <= limits[at].1;
        if !(low >= range.0 && high <= range.1 && is_within(0) && is_within(1)) {
            self.confine(flows, limits, range, length);
        }
    }

    #[cold]
    fn confine(&mut self, flows: &mut Flows, limits: [(f64, f64); BUNDLES + 1], range: (f64, f64), length: f64) {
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
        self.fluid.each_held(|node, lane, capacity| {
            holders.push(Holder {
                value: node.temperature[lane],
                start: node.start[lane],
                capacity: capacity / length,
                range,
            });
        });
        confine(holders, flows, limits);
        let mut values = holders.iter().map(|holder| holder.value);
        let mut next = || values.next().expect("each has a holder");
        self.cells.each(|cell| cell.enthalpy = std::array::from_fn(|_| next()));
        self.fluid.each_held(|node, lane, _| node.temperature[lane] = next());
        self.survey();
    }
}
