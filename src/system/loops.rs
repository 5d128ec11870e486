//! Guessing and correcting the temperatures at which fluid loops are cut.

use crate::physics::{COLDEST, HOTTEST};

/// A link whose source steps after its target, so that the target must start from a guess.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cut {
    pub guess: f64,
    /// What the source then gave.
    pub result: f64,
    /// By how much the result may miss the guess; `None` while nothing flows.
    pub tolerance: Option<f64>,
    /// The result of the step before, if the loop flowed then.
    previous: Option<f64>,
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

    /// Carries the trend of a flowing loop on, which mostly spares a second pass.
    #[inline]
    pub fn predict(&mut self) {
        /// A larger change was a front passing, not a trend, K.
        const MAX_TREND: f64 = 1.0;
        for cut in &mut self.cuts {
            let now = cut.tolerance.map(|_| cut.result);
            let trend = now.zip(cut.previous).map(|(now, before)| now - before).filter(|trend| trend.abs() < MAX_TREND);
            (cut.guess, cut.previous) = (cut.result + trend.unwrap_or(0.0), now);
        }
    }

    #[inline]
    pub fn settled(&self) -> bool {
        self.cuts.iter().all(|cut| cut.tolerance.is_none_or(|tolerance| (cut.result - cut.guess).abs() <= tolerance))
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
