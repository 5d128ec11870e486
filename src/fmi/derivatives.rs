//! Directional derivatives, by central differences of the very values that a host would get.

use super::component::Component;
use crate::model::{Causality, Kind, Role, Type};

/// Of a known's size.
const NUDGE: f64 = 1e-6;

impl Component {
    /// Each known is varied alone, so that the result is linear in the seeds even where the equations have a corner.
    pub fn directional_derivative(
        &mut self,
        unknowns: &[u32],
        knowns: &[u32],
        seeds: &[f64],
        results: &mut [f64],
    ) -> Result<(), String> {
        if let Some(seed) = seeds.iter().find(|seed| !seed.is_finite()) {
            return Err(format!("dvKnown holds {seed}; it must be finite numbers"));
        }
        self.ensure_started()?;
        unknowns.iter().try_for_each(|&unknown| self.continuous_value(unknown).map(drop))?;
        results.fill(0.0);
        let (here, trials) = (self.save(), std::mem::take(&mut self.trials));
        let outcome = knowns.iter().zip(seeds).try_for_each(|(&known, &seed)| {
            let [low, high] = self.interval_around(known)?;
            for (value, weight) in [(low, -seed), (high, seed)].into_iter().filter(|_| seed != 0.0) {
                let evaluated = self.vary(known, value).and_then(|()| {
                    unknowns.iter().zip(&mut *results).try_for_each(|(&unknown, result)| {
                        *result += self.continuous_value(unknown)? * (weight / (high - low));
                        Ok(())
                    })
                });
                self.restore(&here).and(evaluated)?;
            }
            Ok(())
        });
        self.trials = trials;
        outcome
    }

    /// PyFMI asks for all outputs at once. A whole number changes only at events, and so has no slope.
    fn continuous_value(&mut self, unknown: u32) -> Result<f64, String> {
        let is_whole = self.instance.schema.by_reference(unknown).is_some_and(|output| output.kind == Kind::Integer);
        if is_whole { Ok(0.0) } else { self.get_number(unknown, Type::Real) }
    }

    /// It ends at a bound of the range, and at no flow.
    fn interval_around(&mut self, known: u32) -> Result<[f64; 2], String> {
        let value = self.get_number(known, Type::Real)?;
        let (size, least, most) = match self.instance.schema.by_reference(known) {
            _ if let Some(position) = self.listed.position_of(known) => {
                (self.listed.nominals().nth(position).unwrap_or(1.0), f64::MIN, f64::MAX)
            }
            Some(flow) if flow.causality == Causality::Input && flow.is(Role::MassFlow) => (0.1, 0.0, flow.max),
            Some(given)
                if given.causality == Causality::Input
                    || (given.causality == Causality::Parameter && !self.progress.advanced) =>
            {
                (if given.start == 0.0 { 1.0 } else { given.start.abs() }, given.min, given.max)
            }
            _ => {
                return Err(format!(
                    "value reference {known} is no input, no state, and no parameter before time advances"
                ));
            }
        };
        let (value, nudge) = (value.max(least), NUDGE * size.max(value.abs()));
        Ok([(value - nudge).max(least), (value + nudge).min(most)])
    }

    fn vary(&mut self, known: u32, value: f64) -> Result<(), String> {
        match self.listed.position_of(known) {
            Some(position) => self.set_state(position, value),
            None => self.set_number(known, Type::Real, value),
        }
    }
}
