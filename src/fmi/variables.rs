//! Getting and setting variables by value reference.

use super::calls::{Interface, Phase};
use super::component::Component;
use crate::model::{Causality, DERIVATIVE_OFFSET, Kind, Schema, Type, Value, Variable, not_finite};

#[inline]
fn typed(schema: &Schema, reference: u32, wanted: Type) -> Option<&Variable> {
    schema.by_reference(reference).filter(|variable| match variable.kind {
        Kind::Real | Kind::Temperature => wanted == Type::Real,
        Kind::Integer => wanted == Type::Integer,
        Kind::Text => wanted == Type::String,
    })
}

impl Component {
    #[cold]
    fn unknown(&self, reference: u32, wanted: Type) -> String {
        let block = self.instance.kind.name;
        match self.instance.schema.by_reference(reference) {
            Some(variable) => format!(
                "value reference {reference} is {}, of type {} and not {wanted:?}",
                variable.name,
                variable.kind.type_name()
            ),
            None if self.local(reference).is_some() && wanted == Type::Real => {
                format!(
                    "value reference {reference} is a derivative of {block} or a state in Co-Simulation, and cannot be set"
                )
            }
            None => format!(
                "{block} has no {wanted:?} variable with value reference {reference}; modelDescription.xml lists them"
            ),
        }
    }

    pub fn get_number(&mut self, reference: u32, wanted: Type) -> Result<f64, String> {
        let is_given = |variable: &Variable| variable.causality != Causality::Output;
        if !typed(&self.instance.schema, reference, wanted).is_some_and(is_given) {
            self.refresh()?;
        }
        if let Some(variable) = typed(&self.instance.schema, reference, wanted) {
            return finite(variable, self.instance.number(variable));
        }
        let (position, is_derivative) =
            self.local(reference).filter(|_| wanted == Type::Real).ok_or_else(|| self.unknown(reference, wanted))?;
        if !is_derivative {
            return Ok(self.state(position));
        }
        // In Co-Simulation the outputs are step means, which looking at the instant must not replace.
        let rate = if self.interface == Interface::CoSimulation {
            let means = self.instance.values.signals;
            self.instance.observe(self.progress.time);
            let rate = self.derivative(position);
            self.instance.values.signals = means;
            rate
        } else {
            self.derivative(position)
        };
        if rate.is_finite() { Ok(rate) } else { Err(not_finite("a derivative")) }
    }

    /// For a state or a derivative: its place in the list of states, and whether it is a derivative.
    fn local(&self, reference: u32) -> Option<(usize, bool)> {
        let (state, is_derivative) =
            reference.checked_sub(DERIVATIVE_OFFSET).map_or((reference, false), |state| (state, true));
        Some((self.listed.position_of(state)?, is_derivative))
    }

    pub fn get_text(&self, reference: u32) -> Result<String, String> {
        let variable = typed(&self.instance.schema, reference, Type::String)
            .ok_or_else(|| self.unknown(reference, Type::String))?;
        Ok(self.instance.values.value(variable).to_string())
    }

    pub fn set_number(&mut self, reference: u32, wanted: Type, number: f64) -> Result<(), String> {
        match self.listed.position_of(reference) {
            // Several hosts set states this way, for their Jacobians or for every evaluation.
            Some(position) if self.interface == Interface::ModelExchange && wanted == Type::Real => {
                self.set_state(position, number)
            }
            _ => self.set(reference, wanted, Value::Number(number)),
        }
    }

    pub fn set(&mut self, reference: u32, wanted: Type, value: Value) -> Result<(), String> {
        let variable =
            typed(&self.instance.schema, reference, wanted).ok_or_else(|| self.unknown(reference, wanted))?;
        let (progress, values) = (&mut self.progress, &mut self.instance.values);
        let integrating = matches!(progress.phase, Phase::Event | Phase::ContinuousTime);
        let value = match (value, variable.causality) {
            (Value::Number(number), Causality::Input) if number.is_finite() => {
                // Some masters put 0 on every connected input until its source has stepped.
                let may_be_temperature = variable.kind == Kind::Temperature || variable.unit.is_empty();
                if number == 0.0 && may_be_temperature && !progress.stepped {
                    return Ok(());
                }
                // A solver may try any value. Only one that it keeps to the end of a step is an error.
                self.trials.retain(|trial| trial.0 != reference);
                let admitted = variable.admit(number);
                self.trials.extend((integrating && admitted.is_none()).then_some((reference, number)));
                Value::Number(if integrating {
                    number.clamp(variable.min, variable.max)
                } else {
                    admitted.unwrap_or(number)
                })
            }
            (value, _) => value,
        };
        variable.check(&value)?;
        if values.value(variable) == value {
            return Ok(());
        }
        if variable.causality == Causality::Parameter && progress.advanced {
            return Err(format!(
                "{} = {value} comes too late: parameters are fixed once time has advanced",
                variable.name
            ));
        }
        values.store(variable, value);
        let restarts = variable.causality == Causality::Parameter || !(integrating || progress.stepped);
        progress.needs_start |= restarts && !progress.advanced;
        progress.late_inputs |= !restarts && !progress.stepped && progress.phase == Phase::Event;
        progress.stale |= self.interface == Interface::ModelExchange;
        Ok(())
    }
}

#[inline(always)]
fn finite(variable: &Variable, number: f64) -> Result<f64, String> {
    if number.is_finite() { Ok(number) } else { Err(not_finite(&variable.name)) }
}
