//! Guessing and correcting the temperatures at which fluid loops are cut.

use crate::physics::numerics::{TINY, larger, smaller};
use crate::physics::{COLDEST, HOTTEST};

/// A loop is closed when the heat lost or gained at its cut is within these shares of the heat that the port there
/// exchanged: in this step, and since the start. Small misses of either sign then need no second pass, and cannot add up.
const STEP_CLOSURE: f64 = 0.02;
const RUN_CLOSURE: f64 = 2e-4;
/// Or when its temperatures agree this well, K.
const AGREEMENT: f64 = 1e-4;

/// How far the loop at one cut has closed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Closure {
    pub guess: f64,
    /// What the source then gave.
    result: f64,
    /// What the difference of the two lost in the step, and what the source's port exchanged, J.
    lost: f64,
    heat: f64,
    /// Of the fluid that passed, J/K.
    capacity: f64,
    /// What the next guess adds to make up for earlier losses, K.
    amends: f64,
    /// The result of the step before, or 0 if the loop stood then.
    previous: f64,
    /// Sums over the earlier steps, J.
    total_lost: f64,
    total_heat: f64,
    /// Of the sizes of the losses in steps that did not close.
    total_open: f64,
}

impl Closure {
    /// Notes the outcome of a pass. `capacity` is that of the fluid that passed in the step, J/K.
    #[inline(always)]
    pub fn closes(&mut self, result: f64, capacity: f64, heat: f64) -> bool {
        let (lost, allowed) = (capacity * (result - self.guess), RUN_CLOSURE * heat + AGREEMENT * capacity);
        (self.result, self.lost, self.heat, self.capacity) = (result, lost, heat, capacity);
        lost.abs() <= allowed
            || (lost.abs() <= STEP_CLOSURE * heat
                && (self.total_lost + lost).abs() <= RUN_CLOSURE * self.total_heat + allowed)
    }
}

/// Broyden's method over all cuts.
#[derive(Clone)]
pub struct Loops {
    pub closures: Vec<Closure>,
    /// How the guesses must change with the misses, row by row.
    response: Vec<f64>,
    last_misses: Vec<f64>,
    last_changes: Vec<f64>,
    pub open_steps: u64,
    /// The steps in the last stride, and in the one before.
    counts: [u64; 2],
}

impl Loops {
    pub fn new(results: impl Iterator<Item = f64>) -> Self {
        let closures: Vec<_> = results.map(|result| Closure { guess: result, result, ..Closure::default() }).collect();
        let zeros = vec![0.0; closures.len()];
        Self {
            response: vec![0.0; closures.len().pow(2)],
            last_misses: zeros.clone(),
            last_changes: zeros,
            open_steps: 0,
            counts: [1; 2],
            closures,
        }
    }

    /// Takes over all that outlasts a step.
    pub fn take_from(&mut self, other: &Self) {
        self.closures.copy_from_slice(&other.closures);
        (self.open_steps, self.counts) = (other.open_steps, other.counts);
    }

    /// Stretches the trends to a stride of `count` steps, and lets each guess make up for a little of what was lost.
    #[inline(always)]
    pub fn begin_step(&mut self, count: u64) {
        let [last, before] = self.counts;
        self.counts = [count, last];
        if count != before {
            let stretch = (count + last) as f64 / (last + before) as f64;
            self.closures
                .iter_mut()
                .for_each(|each| each.guess = each.result + (each.guess - each.result) * stretch.min(2.0));
        }
        self.closures.iter_mut().for_each(|each| each.guess += each.amends * (last as f64 / count as f64).min(1.0));
    }

    /// Books the step, and carries the trend of each flowing loop on into the guess for the next.
    #[inline(always)]
    pub fn end_step(&mut self) {
        /// A larger change was a front passing, not a trend, K.
        const MAX_TREND: f64 = 1.0;
        for closure in &mut self.closures {
            (closure.total_lost, closure.total_heat) =
                (closure.total_lost + closure.lost, closure.total_heat + closure.heat);
            let (trend, flows) = (closure.result - closure.previous, closure.capacity > 0.0);
            closure.guess = if flows && trend.abs() < MAX_TREND { closure.result + trend } else { closure.result };
            closure.previous = if flows { closure.result } else { 0.0 };
            let most = 0.25 * STEP_CLOSURE * closure.heat;
            closure.amends = smaller(larger(0.5 * closure.total_lost, -most), most) / (closure.capacity + TINY);
        }
    }

    /// Notes a step that ends with some loop open.
    #[cold]
    pub fn give_up(&mut self) {
        self.open_steps += 1;
        self.closures.iter_mut().for_each(|closure| closure.total_open += closure.lost.abs());
    }

    /// A block's answer can jump, so that no guess closes a loop. That matters only if such steps lose more than the rest may.
    pub fn warning(&self) -> Option<String> {
        self.closures.iter().any(|closure| closure.total_open > RUN_CLOSURE * closure.total_heat).then(|| {
            let count = self.open_steps;
            format!("a fluid loop did not close in {count} of the steps; the energy balance error shows the effect")
        })
    }

    /// Moves the guesses after pass number `pass`, from 1.
    pub fn correct(&mut self, pass: u32) {
        /// No correction is larger than this, K.
        const MAX_CHANGE: f64 = 30.0;
        let count = self.closures.len();
        let miss = |closure: &Closure| closure.result - closure.guess;
        // At first a miss mostly moves on from cut to cut, which teaches nothing. And what was learnt can mislead across a kink,
        // so it is dropped now and then.
        if pass <= 2 || pass % 8 == 1 {
            self.response.fill(0.0);
            self.response.iter_mut().step_by(count + 1).for_each(|entry| *entry = 1.0);
        } else {
            self.last_misses.iter_mut().zip(&self.closures).for_each(|(last, closure)| *last -= miss(closure));
            let (falls, norm) =
                (&self.last_misses, self.last_misses.iter().map(|fall| fall * fall).sum::<f64>().max(1e-20));
            for (row, change) in self.response.chunks_mut(count).zip(&self.last_changes) {
                let surprise = change - row.iter().zip(falls).map(|(entry, fall)| entry * fall).sum::<f64>();
                row.iter_mut().zip(falls).for_each(|(entry, fall)| *entry += surprise * fall / norm);
            }
        }
        self.last_misses.iter_mut().zip(&self.closures).for_each(|(last, closure)| *last = miss(closure));
        for ((closure, row), change) in
            self.closures.iter_mut().zip(self.response.chunks(count)).zip(&mut self.last_changes)
        {
            let wanted: f64 = row.iter().zip(&self.last_misses).map(|(entry, miss)| entry * miss).sum();
            let limit = MAX_CHANGE.max(miss(closure).abs());
            let guess = (closure.guess + wanted.clamp(-limit, limit)).clamp(COLDEST, HOTTEST);
            (*change, closure.guess) = (guess - closure.guess, guess);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Loops;

    #[test]
    fn later_steps_make_up_for_a_loss() {
        let (mut loops, mut lost) = (Loops::new([300.0].into_iter()), 0.0);
        for step in 0..200 {
            let result = if step < 100 { 300.0 } else { 300.1 };
            loops.begin_step(1);
            lost += result - loops.closures[0].guess;
            loops.closures[0].closes(result, 1.0, 10.0);
            loops.end_step();
            if step == 100 {
                // The flow stops, so that no trend overshoots by as much.
                assert!((lost - 0.1).abs() < 1e-9);
                loops.closures[0].closes(result, 0.0, 0.0);
                loops.end_step();
            }
        }
        assert!(lost.abs() < 1e-9, "{lost}");
    }

    #[test]
    fn a_step_left_open_gives_a_warning_only_if_its_loss_matters() {
        for (miss, warns) in [(0.1, false), (0.3, true)] {
            let mut loops = Loops::new([300.0].into_iter());
            for _ in 0..1000 {
                assert!(loops.closures[0].closes(300.0, 1.0, 1.0));
                loops.end_step();
            }
            assert!(!loops.closures[0].closes(300.0 + miss, 1.0, 1.0));
            loops.give_up();
            assert_eq!(loops.warning().is_some(), warns);
        }
    }
}
