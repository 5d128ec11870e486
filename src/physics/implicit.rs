//! A stepper for stiff heat networks: backward Euler, extrapolated to second order, with error control.
//!
//! Each sub-step is taken whole and in two halves. The difference estimates the error and is then removed.
//! Extrapolation alone can overshoot a little, so the result is cut back into the range of its sources, and the
//! heat that this moves is returned to the cells. Energy is conserved and no new extreme appears.

use super::numerics::TINY;

/// The first-order error allowed in a sub-step, as a share of the heat that moves in it.
const TOLERANCE: f64 = 0.01;
/// An error that never counts, even where nothing moves or holds heat, J.
const NEGLIGIBLE_HEAT: f64 = 1e-12;
/// A sub-step of this share of the step stands, whatever its error.
const LEAST_SHARE: f64 = 1e-15;
/// Bounds the cost of a step.
const MAX_SUB_STEPS: u32 = 1000;

/// A network whose vector is its state followed by the heat that crossed each boundary.
pub trait Network {
    /// The joules in one unit of each entry: heat capacities, 0 for what holds no heat, then -1 for each heat that
    /// enters and 1 for each that leaves. The weighted sum of the vector never changes.
    fn weights(&self) -> &[f64];

    /// Takes one backward Euler step, adding to the boundary heats. Returns any error (J) that it knows of
    /// and that halving the step might not reveal.
    fn euler(&mut self, vector: &mut [f64], length: f64) -> f64;

    /// Writes the range that each entry may reach from `start` within `length`.
    fn ranges(&self, start: &[f64], length: f64, ranges: &mut [(f64, f64)]);

    /// Makes dependent entries consistent after extrapolation.
    fn settle(&self, _vector: &mut [f64]) {}
}

pub const UNLIMITED: (f64, f64) = (-1e100, 1e100);

pub struct Stepper {
    start: Vec<f64>,
    whole: Vec<f64>,
    halves: Vec<f64>,
    ranges: Vec<(f64, f64)>,
}

impl Stepper {
    pub fn new(entries: usize) -> Self {
        let vector = vec![0.0; entries];
        Self { start: vector.clone(), whole: vector.clone(), halves: vector, ranges: vec![UNLIMITED; entries] }
    }

    /// Advances `state` by `length` seconds and returns the heat across each boundary, J.
    pub fn advance<const N: usize>(&mut self, network: &mut impl Network, state: &mut [f64], length: f64) -> [f64; N] {
        let held = state.len();
        let (mut heats, mut remaining, mut sub_step, mut budget) = ([0.0; N], length, length, MAX_SUB_STEPS);
        let mut allowance = None;
        while remaining > 0.0 {
            self.start[..held].copy_from_slice(state);
            self.whole.copy_from_slice(&self.start);
            self.halves.copy_from_slice(&self.start);
            network.euler(&mut self.whole, sub_step);
            let known =
                network.euler(&mut self.halves, 0.5 * sub_step) + network.euler(&mut self.halves, 0.5 * sub_step);
            let error = known + distance(network.weights(), &self.whole, &self.halves);
            let moved = distance(network.weights(), &self.start, &self.halves);
            // After a jump in an input the relative error does not fall with the sub-step, so each sub-step may
            // also spend a little of the whole step's tolerance, and none need beat rounding.
            let allowance = *allowance.get_or_insert_with(|| {
                0.02 * TOLERANCE * moved + 1e-13 * weighted_size(network.weights(), &self.start) + NEGLIGIBLE_HEAT
            });
            let ratio = (TOLERANCE * moved + allowance) / error.max(TINY);
            budget = (budget - 1).max(1);
            if ratio >= 1.0 || sub_step <= LEAST_SHARE * length || budget < MAX_SUB_STEPS / 2 {
                network.ranges(&self.start, sub_step, &mut self.ranges);
                let result = if self.extrapolate(network.weights(), held) { &mut self.whole } else { &mut self.halves };
                network.settle(result);
                state.copy_from_slice(&result[..held]);
                heats.iter_mut().zip(&result[held..]).for_each(|(sum, heat)| *sum += heat);
                remaining -= sub_step;
            }
            sub_step = (sub_step * (0.8 * ratio.sqrt()).clamp(0.2, 3.0)).max(LEAST_SHARE * length);
            if budget < MAX_SUB_STEPS / 2 {
                sub_step = sub_step.max(remaining / f64::from(budget));
            }
            if 1.1 * sub_step > remaining {
                sub_step = remaining;
            }
        }
        heats
    }

    /// Leaves the extrapolated result in `whole`, or says that it cannot be brought into range.
    fn extrapolate(&mut self, weights: &[f64], held: usize) -> bool {
        let mut surplus = 0.0;
        for (((value, half), &(low, high)), weight) in
            self.whole.iter_mut().zip(&self.halves).zip(&self.ranges).zip(weights)
        {
            let free = half + (half - *value);
            *value = free.max(low).min(high);
            surplus += weight * (*value - free);
        }
        if surplus == 0.0 {
            return true;
        }
        // Cells give in proportion to how far they have just moved, which leaves untouched ones alone.
        let room = |value: f64, start: f64, (low, high): (f64, f64)| {
            (if surplus > 0.0 { value - low } else { high - value }).min((value - start).abs())
        };
        let total: f64 =
            (0..held).map(|cell| weights[cell] * room(self.whole[cell], self.start[cell], self.ranges[cell])).sum();
        if total < surplus.abs() {
            return false;
        }
        for cell in (0..held).filter(|&cell| weights[cell] > 0.0) {
            self.whole[cell] -= surplus / total.max(TINY) * room(self.whole[cell], self.start[cell], self.ranges[cell]);
        }
        true
    }
}

fn distance(weights: &[f64], one: &[f64], other: &[f64]) -> f64 {
    weights.iter().zip(one).zip(other).map(|((weight, one), other)| (weight * (one - other)).abs()).sum()
}

fn weighted_size(weights: &[f64], vector: &[f64]) -> f64 {
    weights.iter().zip(vector).map(|(weight, value)| (weight * value).abs()).sum()
}
