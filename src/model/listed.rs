//! Blocks whose variables are listed while the program runs, as another's FMU has them, and not declared in code.

use super::block::BlockKind;
use super::meaning::Connector;
use super::schema::Schema;
use super::values::MAX_SIGNALS;
use super::variable::{Causality, Kind, Value, Variable};

impl Schema {
    /// With no variables yet. The first signal stands in for the outputs that have none.
    pub fn listing(connectors: Vec<Connector>) -> Self {
        let mut schema = Self::default();
        (schema.connectors, schema.signals) = (connectors, vec![0.0]);
        schema
    }

    /// Returns its index. `start` counts only for a text.
    pub fn list(&mut self, mut variable: Variable, start: Option<Value>, has_signal: bool) -> Result<usize, String> {
        fn push<T>(values: &mut Vec<T>, value: T, limit: usize, what: &str) -> Result<u16, String> {
            values.push(value);
            let slot = u16::try_from(values.len() - 1).ok().filter(|slot| usize::from(*slot) <= limit);
            slot.ok_or_else(|| format!("more than {limit} of its variables are {what}"))
        }
        variable.slot = match (variable.kind, variable.causality) {
            (Kind::Text, _) => {
                push(&mut self.parameters.texts, start.map(|text| text.to_string()).unwrap_or_default(), 65_535, "set")?
            }
            (_, Causality::Parameter) => push(&mut self.parameters.numbers, variable.start, 65_535, "set")?,
            _ if has_signal => push(&mut self.signals, variable.start, MAX_SIGNALS - 1, "connected or in formulas")?,
            _ => 0,
        };
        self.variables.push(variable);
        self.present_signals = self.signals.len();
        Ok(self.variables.len() - 1)
    }

    /// Says by name which inputs act on an output at once, and which power it sums.
    pub fn relate(&mut self, output: usize, needs: &[String], integral_of: Option<&str>) {
        let signal = |name: &str| self.by_name(name).map(Variable::signal);
        let (needs, power) = (needs.iter().filter_map(|name| signal(name)).collect(), integral_of.and_then(signal));
        let variable = &mut self.variables[output];
        (variable.feed_through, variable.integral_of) = (needs, power);
        self.integrals.extend(power.map(|power| (variable.signal(), power)));
    }
}

impl BlockKind {
    /// It lasts as long as the program.
    pub fn renamed(self, name: &'static str, icon: &'static [(&'static str, u32)]) -> &'static Self {
        Box::leak(Box::new(Self { name, icon, ..self }))
    }
}
