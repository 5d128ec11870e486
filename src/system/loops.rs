//! Guessing and correcting the temperatures at which fluid loops are cut.

use crate::physics::{COLDEST, HOTTEST};

/// A loop is closed when the heat lost or gained at its cut is within these shares of the heat that the port there
/// exchanged: in this step, and since the start. Small misses of either sign then need no second pass, and cannot add up.
const STEP_CLOSURE: f64 = 0.02;
const RUN_CLOSURE: f64 = 2e-4;
/// Or when its temperatures agree this well, K.
const AGREEMENT: f64 = 1e-4;

/// A link whose source steps after its target, so that the target must start from a guess.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cut {
    pub guess: f64,
    /// What the source then gave.
    pub result: f64,
    /// Of the fluid that passed in the step, J/K.
    pub capacity: f64,
    /// What the source's port exchanged in the step, J.
    pub heat: f64,
    /// The result of the step before, if the loop flowed then.
    previous: Option<f64>,
    /// Sums over the earlier steps, J.
    total_lost: f64,
    total_heat: f64,
}

impl Cut {
    #[inline]
    fn lost(&self) -> f64 {
        self.capacity * (self.result - self.guess)
    }

    #[inline]
    fn is_closed(&self) -> bool {
        let (lost, allowed) = (self.lost(), RUN_CLOSURE * self.heat + AGREEMENT * self.capacity);
        lost.abs() <= allowed
            || (lost.abs() <= STEP_CLOSURE * self.heat
                && (self.total_lost + lost).abs() <= RUN_CLOSURE * self.total_heat + allowed)
    }
}

/// Broyden's method over all cuts.
pub struct Loops {
    pub cuts: Vec<Cut>,
    /// How the guesses must change with the misses, row by row.
    response: Vec<f64>,
    last_misses: Vec<f64>,
    last_changes: Vec<f64>,
}

impl Loops {
    pub fn new(results: impl Iterator<Item = f64>) -> Self {
        let cuts: Vec<_> = results.map(|result| Cut { guess: result, result, ..Cut::default() }).collect();
        let zeros = vec![0.0; cuts.len()];
        Self { response: vec![0.0; cuts.len().pow(2)], last_misses: zeros.clone(), last_changes: zeros, cuts }
    }

    /// Books the last step, and carries the trend of each flowing loop on into the guess for the next.
    #[inline]
    pub fn begin_step(&mut self) {
        /// A larger change was a front passing, not a trend, K.
        const MAX_TREND: f64 = 1.0;
        for cut in &mut self.cuts {
            (cut.total_lost, cut.total_heat) = (cut.total_lost + cut.lost(), cut.total_heat + cut.heat);
            let now = (cut.capacity > 0.0).then_some(cut.result);
            let trend = now.zip(cut.previous).map(|(now, before)| now - before).filter(|trend| trend.abs() < MAX_TREND);
            (cut.guess, cut.previous) = (cut.result + trend.unwrap_or(0.0), now);
        }
    }

    #[inline]
    pub fn settled(&self) -> bool {
        self.cuts.iter().all(Cut::is_closed)
    }

    /// Moves the guesses for pass number `pass`, from 1.
    pub fn correct(&mut self, pass: u32) {
        /// No correction is larger than this, K.
        const MAX_CHANGE: f64 = 30.0;
        let count = self.cuts.len();
        let miss = |cut: &Cut| cut.result - cut.guess;
        // What was learnt can mislead across a kink, so it is dropped now and then.
        if pass % 8 == 1 {
            self.response.iter_mut().enumerate().for_each(|(at, entry)| *entry = f64::from(at / count == at % count));
        } else {
            self.last_misses.iter_mut().zip(&self.cuts).for_each(|(last, cut)| *last -= miss(cut));
            let (falls, norm) =
                (&self.last_misses, self.last_misses.iter().map(|fall| fall * fall).sum::<f64>().max(1e-20));
            for (row, change) in self.response.chunks_mut(count).zip(&self.last_changes) {
                let surprise = change - row.iter().zip(falls).map(|(entry, fall)| entry * fall).sum::<f64>();
                row.iter_mut().zip(falls).for_each(|(entry, fall)| *entry += surprise * fall / norm);
            }
        }
        self.last_misses.iter_mut().zip(&self.cuts).for_each(|(last, cut)| *last = miss(cut));
        for ((cut, row), change) in self.cuts.iter_mut().zip(self.response.chunks(count)).zip(&mut self.last_changes) {
            let wanted: f64 = row.iter().zip(&self.last_misses).map(|(entry, miss)| entry * miss).sum();
            let limit = MAX_CHANGE.max(miss(cut).abs());
            let guess = (cut.guess + wanted.clamp(-limit, limit)).clamp(COLDEST, HOTTEST);
            (*change, cut.guess) = (guess - cut.guess, guess);
        }
    }
}
