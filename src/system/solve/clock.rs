//! Counting a run's steps.

use super::grid::Grid;
use super::stepping::Stepper;
use crate::system::network::System;

pub struct Clock {
    stepper: Stepper,
    pub grid: Grid,
    pub taken: u64,
}

impl Clock {
    /// Starts every block. Between rows, steps may be taken together.
    pub fn start(system: &mut System, steps_per_row: u64) -> Result<Self, String> {
        let grid = Grid::new(system, steps_per_row);
        let stepper = Stepper::new(system, &grid);
        system.hear_fmus();
        Ok(Self { stepper: stepper?, grid, taken: 0 })
    }

    pub fn has_ended(&self) -> bool {
        self.taken == self.grid.total
    }

    pub fn time(&self) -> f64 {
        self.grid.time(self.taken)
    }

    /// Takes at least one step, and goes on until `target` steps are taken or the run ends.
    pub fn advance(&mut self, system: &mut System, target: u64) -> Result<(), String> {
        let first = self.taken;
        self.taken = target.clamp(first + 1, self.grid.total);
        let outcome = self.stepper.advance(system, &self.grid, first..self.taken);
        system.hear_fmus();
        outcome?;
        if self.has_ended() {
            system.warnings.extend(self.stepper.loop_warning());
        }
        Ok(())
    }
}
