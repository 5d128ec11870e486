//! One step of a system, by its routine.
//!
//! The blocks of a fluid loop step again from saved states until the loop closes, so that no heat is lost between them
//! at any step size. Energies are summed once a step stands, so only states and held outputs have to be saved. Another's FMU
//! saves its own state. If it cannot, it steps in the first pass alone and its answer stands.

use super::loops::Loops;
use super::routine::{Routine, Stage, Wire};
use super::signal_table::{Place, View};
use crate::model::{Block, Interval, Outcome};

const MAX_PASSES: u32 = 40;

/// A member's block, for a run of steps.
pub struct Active<'a> {
    pub block: &'a mut dyn Block,
    pub state: &'a mut [f64],
    pub saved: &'a mut [f64],
}

/// A member's warning, and when it first gave it.
pub struct Warning {
    pub member: usize,
    pub text: &'static str,
    pub time: f64,
}

/// What a step keeps track of, apart from the blocks and their signals.
pub struct Notes {
    pub loops: Loops,
    pub warnings: Vec<Warning>,
    /// The values of the routine's held outputs before the step.
    pub held: Vec<f64>,
}

pub enum Fault {
    /// The step was broken off, since it would be undone.
    Hopeless,
    Refused {
        input: Place,
        value: f64,
    },
    Failed {
        member: usize,
        cause: &'static str,
    },
}

impl Routine {
    /// The interval is a stride if it has a `count` of steps above 1. `is_hopeless` is asked before the loops' first two passes,
    /// with the number of those that are done.
    #[inline(always)]
    pub fn step(
        &self,
        members: &mut [Active],
        table: &mut View,
        Notes { loops, warnings, held }: &mut Notes,
        (interval, count): (Interval, u64),
        is_hopeless: impl Fn(&View, u32) -> bool,
    ) -> Result<(), Fault> {
        for reading in &self.readings {
            let member = &members[reading.member];
            table[reading.place] = member.block.reading(reading.signal, member.state);
        }
        self.early.iter().try_for_each(|wire| wire.carry(table, table[wire.from]))?;
        held.iter_mut().zip(&self.held).for_each(|(value, &place)| *value = table[place]);
        for stage in &self.stages[..self.repeated.start] {
            stage.step(members, table, (interval, count), warnings)?;
        }
        for &member in &self.restored {
            let Active { state, saved, .. } = &mut members[member];
            saved.copy_from_slice(state);
        }
        loops.begin_step(count);
        let mut pass = 1;
        loop {
            if pass <= 2 && is_hopeless(table, pass - 1) {
                return Err(Fault::Hopeless);
            }
            for (cut, closure) in self.cuts.iter().zip(&loops.closures) {
                cut.wire.carry(table, closure.guess)?;
            }
            for stage in &self.stages[self.repeated.clone()] {
                stage.step(members, table, (interval, count), warnings)?;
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
            pass += 1;
            for &member in &self.restored {
                let Active { state, saved, .. } = &mut members[member];
                state.copy_from_slice(saved);
            }
            held.iter().zip(&self.held).for_each(|(&value, &place)| table[place] = value);
        }
        loops.end_step();
        for stage in &self.stages[self.repeated.end..] {
            stage.step(members, table, (interval, count), warnings)?;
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
        (interval, count): (Interval, u64),
        warnings: &mut Vec<Warning>,
    ) -> Result<(), Fault> {
        self.wires.iter().try_for_each(|wire| wire.carry(table, table[wire.from]))?;
        let Active { block, state, .. } = &mut members[self.member];
        let outcome = match self.ticks {
            true if count > 1 => self.tick(*block, state, table, (interval, count)),
            _ => block.step(table.signals(self.signals), state, interval),
        };
        match outcome {
            Outcome::Fine => Ok(()),
            Outcome::Failure(cause) => Err(Fault::Failed { member: self.member, cause }),
            Outcome::Warning(text) => {
                Warning { member: self.member, text, time: interval.start }.add_to(warnings);
                Ok(())
            }
        }
    }

    /// Takes a stride step by step. It fails if what others read of the block changes on the way.
    fn tick(
        &self,
        block: &mut dyn Block,
        state: &mut [f64],
        table: &mut View,
        (Interval { start, length }, count): (Interval, u64),
    ) -> Outcome {
        let (length, mut first) = (length / count as f64, None);
        for index in 0..count {
            let interval = Interval { start: start + index as f64 * length, length };
            let outcome = block.step(table.signals(self.signals), state, interval);
            let value = self.output.map(|place| table[place]);
            if outcome != Outcome::Fine {
                return outcome;
            } else if *first.get_or_insert(value) != value {
                return Outcome::Failure("it changed within a stride");
            }
        }
        Outcome::Fine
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
