//! Where a run's steps lie in time. Times are computed from their count, so they do not drift.

use crate::model::Interval;
use crate::physics::HOUR;
use crate::system::network::System;
use crate::system::read::Description;

/// With very short steps, progress is still told this often.
const MOST_BETWEEN_MARKS: u64 = 3600;
/// Strides save little where steps are longer than this, s.
const LONGEST_STEP: f64 = 300.0;

pub struct Grid {
    start: f64,
    step: f64,
    stop: f64,
    pub total: u64,
    /// No stride passes a multiple of this.
    per_row: u64,
    has_strides: bool,
}

impl Grid {
    pub fn new(system: &System, per_row: u64) -> Self {
        let System { start, step, stop, .. } = *system;
        let may_undo = system.members.iter().all(|member| member.foreign.as_ref().is_none_or(|fmu| fmu.may_stride()));
        let grid = Self { start, step, stop, total: 0, per_row, has_strides: false };
        let total = grid.steps_until(stop).max(1);
        let is_worth_it = per_row > 3 && step <= LONGEST_STEP && total > Description::SHORT_RUN;
        Self { total, has_strides: may_undo && is_worth_it, ..grid }
    }

    pub fn has_strides(&self) -> bool {
        self.has_strides
    }

    pub fn steps_until(&self, time: f64) -> u64 {
        ((time - self.start) / self.step - 1e-6).ceil() as u64
    }

    /// The whole steps that end by `time`.
    pub fn steps_within(&self, time: f64) -> u64 {
        ((time - self.start) / self.step + 1e-6) as u64
    }

    /// After so many steps. The last is cut short if need be.
    pub fn time(&self, taken: u64) -> f64 {
        if taken == self.total { self.stop } else { self.start + taken as i64 as f64 * self.step }
    }

    #[inline(always)]
    pub fn interval(&self, first: u64, count: u64) -> Interval {
        let start = self.start + first as i64 as f64 * self.step;
        Interval {
            start,
            length: if first + count < self.total { count as i64 as f64 * self.step } else { self.stop - start },
        }
    }

    /// The next row or full hour. A single step leads up to each such *mark*, and a run that pauses only there is the same
    /// run whatever it records of itself.
    pub fn mark_after(&self, taken: u64) -> u64 {
        let hour = (((self.time(taken) + 2e-6 * self.step) / HOUR).floor() + 1.0) * HOUR;
        let counted = [self.per_row, MOST_BETWEEN_MARKS].map(|steps| (taken + 1).next_multiple_of(steps));
        self.steps_until(hour).max(taken + 1).min(counted[0]).min(counted[1]).min(self.total)
    }
}
