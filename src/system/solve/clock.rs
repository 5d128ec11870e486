//! Counting a run's steps. Times are computed from that count, so they do not drift.

use super::stepping::Stepper;
use crate::model::Interval;
use crate::system::network::System;

pub struct Clock {
    stepper: Stepper,
    pub taken: u64,
    pub total: u64,
}

impl Clock {
    /// Starts every block.
    pub fn start(system: &mut System) -> Result<Self, String> {
        let total = Self::steps_until(system, system.stop).max(1);
        let stepper = Stepper::new(system);
        system.hear_fmus();
        Ok(Self { stepper: stepper?, taken: 0, total })
    }

    pub fn steps_until(system: &System, time: f64) -> u64 {
        ((time - system.start) / system.step - 1e-6).ceil() as u64
    }

    pub fn has_ended(&self) -> bool {
        self.taken == self.total
    }

    /// The last step is cut short if need be.
    pub fn time(&self, system: &System) -> f64 {
        if self.has_ended() { system.stop } else { system.start + self.taken as f64 * system.step }
    }

    /// Takes at least one step, and goes on until `target` steps are taken or the run ends.
    pub fn advance(&mut self, system: &mut System, target: u64) -> Result<(), String> {
        let (first, total) = (self.taken, self.total);
        self.taken = target.clamp(first + 1, total);
        let (origin, step, stop) = (system.start, system.step, system.stop);
        let interval = |index: u64| {
            let start = origin + index as i64 as f64 * step;
            Interval { start, length: if index + 1 < total { step } else { stop - start } }
        };
        let outcome = self.stepper.advance(system, (first..self.taken).map(interval));
        system.hear_fmus();
        outcome?;
        if self.has_ended() {
            system.warnings.extend(self.stepper.loop_warning());
        }
        Ok(())
    }
}
