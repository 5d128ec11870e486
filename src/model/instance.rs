//! A block with its values. The FMI layer drives this, and the system runner starts and borrows it.

use std::path::PathBuf;
use std::sync::Arc;

use super::block::{Block, BlockKind, Context, Interval, Outcome};
use super::meaning::Role;
use super::schema::Schema;
use super::values::{Parameters, SUMMED, Signals, USUALLY_SUMMED, integrate};
use super::variable::{Causality, Kind, Value, Variable};

/// All the values of an instance: what is saved and restored.
#[derive(Clone, Debug)]
pub struct Snapshot {
    /// Shared, so that saving a state does not copy them.
    parameters: Arc<Parameters>,
    pub signals: Signals,
    /// Only absent variables lie beyond it, and those need no saving.
    signal_count: usize,
    pub state: Vec<f64>,
}

impl Snapshot {
    /// The start values of a schema, with no state yet.
    pub fn new(schema: &Schema) -> Self {
        let signals = std::array::from_fn(|place| schema.signals.get(place).copied().unwrap_or_default());
        let parameters = Arc::new(schema.parameters.clone());
        Self { parameters, signals, signal_count: schema.present_signals, state: Vec::new() }
    }

    /// Like `clone_from`, and free of allocation when the sizes agree.
    #[inline]
    pub fn copy_from(&mut self, other: &Self) {
        if !Arc::ptr_eq(&self.parameters, &other.parameters) {
            self.parameters = Arc::clone(&other.parameters);
        }
        self.signal_count = other.signal_count;
        self.signals[..other.signal_count].copy_from_slice(&other.signals[..other.signal_count]);
        if self.state.len() != other.state.len() || !self.state.is_empty() {
            self.state.clone_from(&other.state);
        }
    }

    /// As stored, which an output on demand is not.
    #[inline]
    fn number(&self, variable: &Variable) -> f64 {
        match variable.causality {
            Causality::Parameter => self.parameters.numbers[usize::from(variable.slot)],
            _ => self.signals[variable.signal()],
        }
    }

    pub fn value(&self, variable: &Variable) -> Value {
        match variable.kind {
            Kind::Text => Value::Text(self.parameters.texts[usize::from(variable.slot)].clone()),
            _ => Value::Number(self.number(variable)),
        }
    }

    /// Stores a value of the variable's type, unchecked.
    pub fn store(&mut self, variable: &Variable, value: Value) {
        let slot = usize::from(variable.slot);
        match (value, variable.causality) {
            (Value::Text(text), _) => Arc::make_mut(&mut self.parameters).texts[slot] = text,
            (Value::Number(number), Causality::Parameter) => Arc::make_mut(&mut self.parameters).numbers[slot] = number,
            (Value::Number(number), _) => self.signals[variable.signal()] = number,
        }
    }
}

pub struct Instance {
    pub kind: &'static BlockKind,
    pub schema: Schema,
    pub values: Snapshot,
    pub context: Context,
    /// Derivatives of the continuous states, as of the last `observe`.
    pub rates: Vec<f64>,
    /// The block, and the parameters that it was built from.
    built: Option<(Box<dyn Block>, Arc<Parameters>)>,
}

impl Instance {
    pub fn new(kind: &'static BlockKind) -> Self {
        Self::listed(kind, (kind.schema)())
    }

    /// With a schema that need not be its kind's.
    pub fn listed(kind: &'static BlockKind, schema: Schema) -> Self {
        let values = Snapshot::new(&schema);
        Self { kind, schema, values, context: Context::default(), rates: Vec::new(), built: None }
    }

    /// The value of a numeric variable. For an output the block must be started.
    #[inline]
    pub fn number(&self, variable: &Variable) -> f64 {
        if variable.on_demand {
            self.block().reading(variable.signal(), &self.values.state)
        } else {
            self.values.number(variable)
        }
    }

    /// The value of the first variable with a role.
    pub fn read(&self, role: Role) -> Option<f64> {
        self.schema.with_role(role).next().map(|variable| self.number(variable))
    }

    pub fn parameters(&self) -> &Parameters {
        &self.values.parameters
    }

    /// Gives the block what an option holds. `name` is that of the option, or of one of its variables; any other
    /// changes nothing.
    pub fn include(&mut self, name: &str) {
        if self.schema.include(name) {
            Arc::make_mut(&mut self.values.parameters).absent.clone_from(&self.schema.parameters.absent);
            self.values.signal_count = self.schema.present_signals;
        }
    }

    /// Sets a parameter or an input by name, checked. An optional one is included.
    pub fn set(&mut self, name: &str, value: Value) -> Result<(), String> {
        self.include(name);
        let variable = self.schema.by_name(name).ok_or_else(|| format!("{} has no variable {name}", self.kind.name))?;
        variable.check(&value)?;
        self.values.store(variable, value);
        Ok(())
    }

    /// The parameters and inputs whose values are not the block's defaults.
    pub fn changes(&self) -> impl Iterator<Item = (&Variable, Value)> {
        let defaults = Snapshot::new(&self.schema);
        let settable = self.schema.variables.iter().filter(|variable| variable.causality != Causality::Output);
        settable
            .map(|variable| (variable, self.values.value(variable)))
            .filter(move |(variable, value)| *value != defaults.value(variable))
    }

    /// The parameter that names a file to read, if it does, and where that file lies.
    pub fn file(&self) -> Option<(&Variable, PathBuf)> {
        let parameter = self.schema.variables.iter().find(|variable| variable.is_file())?;
        let name = self.values.value(parameter).to_string();
        (!name.is_empty()).then(|| (parameter, self.context.locate(&name)))
    }

    /// Says why a variable has no effect, if it has none.
    pub fn idleness(&self, variable: &Variable) -> Option<String> {
        variable.conditions.iter().find_map(|condition| {
            let parameter = self.schema.by_name(&condition.parameter).expect("conditions name parameters");
            let (chosen, state) = match self.values.value(parameter) {
                Value::Number(number) => (number as i32, format!("= {number}")),
                Value::Text(text) if text.is_empty() => (0, "is not set".to_owned()),
                Value::Text(_) => (1, "is set".to_owned()),
            };
            (!condition.holds(chosen))
                .then(|| format!("{} has no effect while {} {state}", variable.name, parameter.name))
        })
    }

    /// Makes the block match the parameters, and says whether it had to be built anew.
    #[inline]
    pub fn build(&mut self) -> Result<bool, String> {
        match &self.built {
            Some((_, parameters)) if Arc::ptr_eq(parameters, &self.values.parameters) => Ok(false),
            _ => self.rebuild(),
        }
    }

    #[cold]
    fn rebuild(&mut self) -> Result<bool, String> {
        let wanted = Arc::clone(&self.values.parameters);
        if let Some((_, parameters)) = self.built.as_mut().filter(|(_, parameters)| *parameters == wanted) {
            *parameters = wanted;
            return Ok(false);
        }
        let block = (self.kind.build)(&wanted, &mut self.context)?;
        self.rates = vec![0.0; block.continuous_states().len()];
        self.built = Some((block, wanted));
        Ok(true)
    }

    /// Takes a block that was made elsewhere, for the present parameters.
    pub fn adopt(&mut self, block: Box<dyn Block>) {
        self.built = Some((block, Arc::clone(&self.values.parameters)));
    }

    /// The block as last built, with the values that it works on.
    #[inline]
    pub fn parts(&mut self) -> (&mut dyn Block, &mut Signals, &mut Vec<f64>) {
        let (block, _) = self.built.as_mut().expect("the block is built before it is used");
        (block.as_mut(), &mut self.values.signals, &mut self.values.state)
    }

    #[inline]
    pub fn block(&self) -> &dyn Block {
        self.built.as_ref().expect("the block is built before it is used").0.as_ref()
    }

    /// Puts the block into its start state.
    pub fn start(&mut self) -> Result<(), String> {
        self.build()?;
        for &(energy, _) in &self.schema.integrals {
            self.values.signals[energy] = 0.0;
        }
        let (block, io, state) = self.parts();
        state.clear();
        state.resize(block.state_len(), 0.0);
        block.start(io, state);
        block.switch(io, state);
        Ok(())
    }

    /// Starts the block for Co-Simulation, with valid outputs.
    pub fn start_stepping(&mut self, time: f64) -> Result<(), String> {
        self.start()?;
        self.observe(time);
        let (block, io, _) = self.parts();
        block.before_first_step(io);
        Ok(())
    }

    /// Computes the outputs and the derivatives of this instant.
    pub fn observe(&mut self, time: f64) {
        let mut rates = std::mem::take(&mut self.rates);
        let (block, io, state) = self.parts();
        block.observe(io, state, time, &mut rates);
        self.rates = rates;
        for &(held, source) in &self.schema.held {
            self.values.signals[held] = self.values.signals[source];
        }
    }

    #[inline]
    pub fn step(&mut self, interval: Interval) -> Outcome {
        let (block, io, state) = self.parts();
        let outcome = block.step(io, state, interval);
        integrate(io, 0..USUALLY_SUMMED, interval.length);
        if self.schema.sums_many {
            integrate(&mut self.values.signals, USUALLY_SUMMED..SUMMED, interval.length);
        }
        outcome
    }
}
