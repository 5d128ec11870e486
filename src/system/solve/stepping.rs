//! Advancing a system by its plan.
//!
//! The blocks of a fluid loop step again from saved states until the loop closes, so that no heat is lost between them
//! at any step size. Energies are summed once a step stands, so only states and held outputs have to be saved. Another's FMU
//! saves its own state. If it cannot, it steps in the first pass alone and its answer stands.

use super::loops::Loops;
use super::plan::Plan;
use super::routine::{Routine, Stage, Wire};
use super::signal_table::{Place, SignalTable, View};
use crate::model::{Block, Interval, Outcome};
use crate::system::network::{Link, System};

const MAX_PASSES: u32 = 40;

/// A member's block, for a run of steps.
struct Active<'a> {
    block: &'a mut dyn Block,
    state: &'a mut [f64],
    saved: &'a mut [f64],
}

/// A member's warning, and when it first gave it.
struct Warning {
    member: usize,
    text: &'static str,
    time: f64,
}

/// What a step keeps track of, apart from the blocks and their signals.
struct Notes {
    loops: Loops,
    warnings: Vec<Warning>,
    /// The values of the routine's held outputs before the step.
    held: Vec<f64>,
}

enum Fault {
    Refused { input: Place, value: f64 },
    Failed { member: usize, cause: &'static str },
}

pub struct Stepper {
    plan: Plan,
    table: SignalTable,
    routine: Routine,
    notes: Notes,
    /// Each member's state before the step.
    saved: Vec<Vec<f64>>,
}

impl Stepper {
    /// Starts every block.
    pub fn new(system: &mut System) -> Result<Self, String> {
        let plan = Plan::new(system);
        plan.start(system)?;
        let table = SignalTable::new(system)?;
        let routine = Routine::new(system, &plan, &table);
        plan.begin(system, routine.repeated.clone())?;
        // An FMU may give no outlet temperature before its first step.
        let guess =
            |link: &Link| system.variable(link.to).admit(system.value(link.from)).unwrap_or(system.value(link.to));
        let loops = Loops::new(plan.cuts.iter().map(guess));
        let notes = Notes { loops, warnings: Vec::new(), held: vec![0.0; routine.held.len()] };
        let saved = system.members.iter().map(|member| member.instance.values.state.clone()).collect();
        Ok(Self { plan, table, routine, notes, saved })
    }

    /// Takes a run of steps. The system's signals are up to date again after the last.
    pub fn advance(&mut self, system: &mut System, mut steps: impl Iterator<Item = Interval>) -> Result<(), String> {
        self.table.read(system);
        let parts = system.members.iter_mut().map(|member| member.instance.parts());
        let mut members: Vec<_> =
            parts.zip(&mut self.saved).map(|((block, _, state), saved)| Active { block, state, saved }).collect();
        let (mut table, known) = (self.table.view(), self.notes.warnings.len());
        let outcome = steps.try_for_each(|interval| {
            self.routine
                .step(&mut members, &mut table, &mut self.notes, interval)
                .map_err(|fault| (fault, interval.start))
        });
        self.table.write(system);
        for Warning { member, text, time } in &self.notes.warnings[known..] {
            system.warnings.push(format!("{} at {time} s: {text}", system.members[*member].name));
        }
        outcome.map_err(|(fault, time)| self.explain(system, fault, time))
    }

    #[cold]
    fn explain(&self, system: &System, fault: Fault, time: f64) -> String {
        match fault {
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
        self.notes.loops.warning()
    }
}

impl Routine {
    #[inline(always)]
    fn step(
        &self,
        members: &mut [Active],
        table: &mut View,
        Notes { loops, warnings, held }: &mut Notes,
        interval: Interval,
    ) -> Result<(), Fault> {
        for reading in &self.readings {
            let member = &members[reading.member];
            table[reading.place] = member.block.reading(reading.signal, member.state);
        }
        self.early.iter().try_for_each(|wire| wire.carry(table, table[wire.from]))?;
        for &member in &self.restored {
            let Active { state, saved, .. } = &mut members[member];
            saved.copy_from_slice(state);
        }
        held.iter_mut().zip(&self.held).for_each(|(value, &place)| *value = table[place]);
        let (mut pass, mut first) = (1, 0);
        loop {
            for (cut, closure) in self.cuts.iter().zip(&loops.closures) {
                cut.wire.carry(table, closure.guess)?;
            }
            for stage in &self.stages[first..self.repeated.end] {
                stage.step(members, table, interval, warnings)?;
            }
            let mut closed = true;
            for (cut, closure) in self.cuts.iter().zip(&mut loops.closures) {
                let (capacity, heat) = (table[cut.flow] * cut.cp, table[cut.heat_flow].abs());
                closed &= closure.closes(table[cut.wire.from], capacity * interval.length, heat * interval.length);
            }
            if closed {
                break;
            }
            if pass == MAX_PASSES {
                loops.give_up();
                break;
            }
            loops.correct(pass);
            (pass, first) = (pass + 1, self.repeated.start);
            for &member in &self.restored {
                let Active { state, saved, .. } = &mut members[member];
                state.copy_from_slice(saved);
            }
            held.iter().zip(&self.held).for_each(|(&value, &place)| table[place] = value);
        }
        loops.end_step();
        for stage in &self.stages[self.repeated.end..] {
            stage.step(members, table, interval, warnings)?;
        }
        for &(energy, power) in &self.integrals {
            table[energy] += table[power] * interval.length;
        }
        Ok(())
    }
}

impl Stage {
    #[inline(always)]
    fn step(
        &self,
        members: &mut [Active],
        table: &mut View,
        interval: Interval,
        warnings: &mut Vec<Warning>,
    ) -> Result<(), Fault> {
        self.wires.iter().try_for_each(|wire| wire.carry(table, table[wire.from]))?;
        let Active { block, state, .. } = &mut members[self.member];
        match block.step(table.signals(self.signals), state, interval) {
            Outcome::Fine => Ok(()),
            Outcome::Failure(cause) => Err(Fault::Failed { member: self.member, cause }),
            Outcome::Warning(text) => {
                Warning { member: self.member, text, time: interval.start }.add_to(warnings);
                Ok(())
            }
        }
    }
}

impl Warning {
    #[cold]
    fn add_to(self, warnings: &mut Vec<Self>) {
        if warnings.iter().all(|known| (known.member, known.text) != (self.member, self.text)) {
            warnings.push(self);
        }
    }
}

impl Wire {
    #[inline(always)]
    fn carry(&self, table: &mut View, value: f64) -> Result<(), Fault> {
        table[self.to] = if value >= self.min && value <= self.max { value } else { self.nearest_bound(value)? };
        Ok(())
    }

    #[cold]
    fn nearest_bound(&self, value: f64) -> Result<f64, Fault> {
        match (self.admitted[0]..=self.admitted[1]).contains(&value) {
            true => Ok(value.clamp(self.min, self.max)),
            false => Err(Fault::Refused { input: self.to, value }),
        }
    }
}
