//! The short way to set inputs, step and get outputs in a running Co-Simulation, which is nearly all that hosts do.
//!
//! Nothing here can fail or panic. It declines instead, and the whole call is then made the long way. Numbers are
//! compared by their bits, because comparing a NaN traps in some hosts.

use super::calls::{Interface, Phase};
use super::component::{Component, MAX_TIME, MIN_STEP, Progress};
use crate::model::{Causality, Kind, Schema, Signal};

/// Rises with the number, and puts NaN beyond the infinities.
#[inline(always)]
fn rank(number: f64) -> i64 {
    let bits = number.to_bits() as i64;
    bits ^ ((bits >> 63) as u64 >> 1) as i64
}

#[derive(Clone, Copy)]
enum Shortcut {
    None,
    /// With the ranks of its range.
    Input(Signal, i64, i64),
    Output(Signal),
}

/// By value reference.
pub struct Shortcuts(Vec<Shortcut>);

impl Shortcuts {
    pub fn new(schema: &Schema) -> Self {
        let signals = schema.variables.iter().filter(|variable| variable.causality != Causality::Parameter);
        let shortcut = |reference| match schema.by_reference(reference) {
            Some(variable) if matches!(variable.kind, Kind::Real | Kind::Temperature) => match variable.causality {
                Causality::Input => Shortcut::Input(variable.signal(), rank(variable.min), rank(variable.max)),
                Causality::Output if !variable.on_demand => Shortcut::Output(variable.signal()),
                _ => Shortcut::None,
            },
            _ => Shortcut::None,
        };
        Self((0..=signals.map(|variable| variable.reference).max().unwrap_or(0)).map(shortcut).collect())
    }
}

impl Component {
    /// Whether a step begins exactly where the last ended, and needs no other check.
    #[inline(always)]
    pub fn goes_on(&self, start: f64, length: f64) -> bool {
        matches!(self.progress, Progress { phase: Phase::Stepping, needs_start: false, .. })
            && self.interface == Interface::CoSimulation
            && start.to_bits() == self.progress.time.to_bits()
            && (MIN_STEP.to_bits()..=MAX_TIME.to_bits()).contains(&length.to_bits())
            && start + length <= self.progress.stop
    }

    #[inline(always)]
    pub fn set_by_shortcut(&mut self, reference: u32, value: f64) -> bool {
        match (self.progress, self.shortcuts.0.get(reference as usize)) {
            (Progress { phase: Phase::Stepping, advanced: true, .. }, Some(&Shortcut::Input(signal, min, max)))
                if (min..=max).contains(&rank(value)) =>
            {
                self.instance.values.signals[signal] = value;
                true
            }
            _ => false,
        }
    }

    #[inline(always)]
    pub fn get_by_shortcut(&self, reference: u32) -> Option<f64> {
        match (self.progress, self.shortcuts.0.get(reference as usize)) {
            (Progress { needs_start: false, stale: false, .. }, Some(&Shortcut::Output(signal))) => {
                Some(self.instance.values.signals[signal]).filter(|value| value.is_finite())
            }
            _ => None,
        }
    }
}
