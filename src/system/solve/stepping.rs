//! Advancing a system by its plan, in steps and in strides.

use std::ops::Range;

use super::checkpoint::Checkpoint;
use super::grid::Grid;
use super::loops::Loops;
use super::plan::Plan;
use super::routine::Routine;
use super::signal_table::{SignalTable, View};
use super::step::{Active, Fault, Notes, Warning};
use super::strides::Strides;
use crate::physics::numerics::smaller;
use crate::system::network::{Link, System};

pub struct Stepper {
    plan: Plan,
    table: SignalTable,
    course: Course,
    /// Each member's state before the step.
    saved: Vec<Vec<f64>>,
}

/// What takes the steps.
struct Course {
    routine: Routine,
    notes: Notes,
    strides: Strides,
    /// Before the stride that is being tried, and before the one that it has to confirm.
    checkpoints: [Checkpoint; 2],
}

impl Stepper {
    /// Starts every block.
    pub fn new(system: &mut System, grid: &Grid) -> Result<Self, String> {
        let plan = Plan::new(system);
        plan.start(system)?;
        let table = SignalTable::new(system)?;
        let routine = Routine::new(system, &plan, &table);
        plan.begin(system, if grid.has_strides() { 0..usize::MAX } else { routine.repeated.clone() })?;
        // An FMU may give no outlet temperature before its first step.
        let guess =
            |link: &Link| system.variable(link.to).admit(system.value(link.from)).unwrap_or(system.value(link.to));
        let loops = Loops::new(plan.cuts.iter().map(guess));
        let notes = Notes { loops, warnings: Vec::new(), held: vec![0.0; routine.held.len()] };
        let saved = system.members.iter().map(|member| member.instance.values.state.clone()).collect();
        let (strides, checkpoints) =
            (Strides::new(system, &plan, &routine, &table), [(); 2].map(|()| Checkpoint::new(&table, &notes)));
        Ok(Self { plan, table, course: Course { routine, notes, strides, checkpoints }, saved })
    }

    /// Takes a run of steps. The system's signals are up to date again after the last.
    pub fn advance(&mut self, system: &mut System, grid: &Grid, steps: Range<u64>) -> Result<(), String> {
        self.table.read(system);
        let parts = system.members.iter_mut().map(|member| member.instance.parts());
        let mut members: Vec<_> =
            parts.zip(&mut self.saved).map(|((block, _, state), saved)| Active { block, state, saved }).collect();
        let known = self.course.notes.warnings.len();
        let outcome = self.course.take(&mut members, &mut self.table.view(), grid, steps);
        self.table.write(system);
        for Warning { member, text, time } in &self.course.notes.warnings[known..] {
            system.warnings.push(format!("{} at {time} s: {text}", system.members[*member].name));
        }
        outcome.map_err(|(fault, time)| self.explain(system, fault, time))
    }

    #[cold]
    fn explain(&self, system: &System, fault: Fault, time: f64) -> String {
        match fault {
            Fault::Hopeless => unreachable!("such a step is undone"),
            Fault::Refused { input, value } => {
                let link = self.plan.links().find(|link| self.table.place_of(system, link.to) == input);
                system.refusal(link.expect("wires come from links"), value, time)
            }
            Fault::Failed { member, cause } => {
                let member = &system.members[member];
                let cause = member.foreign.as_ref().map_or(cause.to_owned(), |foreign| foreign.failure());
                format!("{} at {time} s: {cause}", member.title())
            }
        }
    }

    /// For the end of the run.
    pub fn loop_warning(&self) -> Option<String> {
        self.course.notes.loops.warning()
    }
}

impl Course {
    /// A fault comes with its time.
    fn take(
        &mut self,
        members: &mut [Active],
        table: &mut View,
        grid: &Grid,
        steps: Range<u64>,
    ) -> Result<(), (Fault, f64)> {
        let Self { routine, notes, strides, checkpoints: [tried, unconfirmed] } = self;
        // The steps up to `at` stand, but for the `last` if those were a stride.
        let (mut at, mut last, mut mark, mut must_confirm) = (steps.start, 1, steps.start, false);
        while at < steps.end {
            let mut count = 1;
            if grid.has_strides() && !must_confirm {
                if at >= mark {
                    let steady = members.iter().map(|member| member.block.steady_until(grid.time(at)));
                    let before_jump = grid.steps_within(steady.fold(f64::INFINITY, smaller)).max(at + 1);
                    mark = grid.mark_after(at).min(steps.end).min(before_jump);
                }
                count = strides.length(at, mark - at - 1);
            }
            if count > 1 {
                tried.save(members, table, notes);
            }
            let interval = grid.interval(at, count);
            let outcome = routine.step(members, table, notes, (interval, count), |table, passes| {
                last > 1 && strides.has_moved(table, passes)
            });
            if grid.has_strides() {
                let change = strides.change(table);
                let agrees = outcome.is_ok() && (last == 1 || change.is_small());
                must_confirm = false;
                if count > 1 && (!agrees || tried.has_news(notes)) {
                    tried.restore(members, table, notes);
                    strides.refuse(at, count, table);
                    must_confirm = last > 1;
                    continue;
                } else if last > 1 && !agrees {
                    unconfirmed.restore(members, table, notes);
                    at -= last;
                    strides.refuse(at, std::mem::replace(&mut last, 1), table);
                    continue;
                }
                strides.follow(change, [last, count]);
                if count > 1 {
                    std::mem::swap(tried, unconfirmed);
                }
            }
            outcome.map_err(|fault| (fault, interval.start))?;
            (at, last) = (at + count, count);
        }
        Ok(())
    }
}
