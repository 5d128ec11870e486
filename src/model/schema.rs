//! The table of a block's variables, and their ranges.

use std::fmt;

use super::values::{MAX_SIGNALS, Parameters, SUMMED, Signal};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Causality {
    Parameter,
    Input,
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Real,
    /// A Real that is an absolute temperature, as opposed to a difference in kelvin.
    Temperature,
    Integer,
    Text,
}

impl Kind {
    /// The FMI type.
    pub fn type_name(self) -> &'static str {
        match self {
            Self::Real | Self::Temperature => "Real",
            Self::Integer => "Integer",
            Self::Text => "String",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    Text(String),
}

impl fmt::Display for Value {
    /// Numbers come out in the shortest form that reads back exactly.
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) if *number == 0.0 || (1e-4..1e7).contains(&number.abs()) => write!(out, "{number}"),
            Self::Number(number) => write!(out, "{number:e}"),
            Self::Text(text) => out.write_str(text),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub description: String,
    pub reference: u32,
    pub causality: Causality,
    pub kind: Kind,
    /// In Modelica's spelling; empty for integers and strings.
    pub unit: &'static str,
    pub start: f64,
    pub min: f64,
    pub max: f64,
    /// For an output: the inputs that act on it at once, as indices into the schema.
    pub feed_through: Vec<usize>,
    /// For an output: whether it reads the block's continuous state.
    pub reads_state: bool,
    /// For an output: whether the block computes it only when asked, in `Block::reading`.
    pub on_demand: bool,
    /// Whether its time integral may be kept, in another variable.
    pub(super) summed: bool,
    /// For an output: the output whose time integral it is.
    pub integral_of: Option<Signal>,
    /// For an output: the output that it equals, unless a step holds it.
    pub held_from: Option<Signal>,
    pub(super) slot: u16,
}

impl Variable {
    /// The handle of an input or output.
    #[inline]
    pub fn signal(&self) -> Signal {
        debug_assert_ne!(self.causality, Causality::Parameter);
        Signal(self.slot as u8)
    }

    #[inline]
    pub fn allows(&self, number: f64) -> bool {
        // The bit test comes first: an ordered comparison with NaN would trap in some hosts.
        number.is_finite() && number >= self.min && number <= self.max
    }

    /// Says why `number` is refused: the variable, the value and what is allowed.
    #[cold]
    pub fn refusal(&self, number: f64) -> String {
        let unit = if matches!(self.unit, "" | "1") { String::new() } else { format!(" {}", self.unit) };
        let [value, min, max] = [number, self.min, self.max].map(Value::Number);
        let hint = match self.kind {
            _ if !number.is_finite() => "; it must be a finite number",
            Kind::Temperature if number < self.min => "; kelvin is expected, not degrees Celsius",
            _ if self.name.ends_with("m_flow") && number < 0.0 => "; reverse flow is not supported",
            _ => "",
        };
        format!("{} = {value}{unit} is outside the allowed range {min} to {max}{unit}{hint}", self.name)
    }

    pub fn check(&self, value: &Value) -> Result<(), String> {
        let name = &self.name;
        match (value, self.kind) {
            _ if self.causality == Causality::Output => Err(format!("{name} is an output and cannot be set")),
            (Value::Text(text), Kind::Text) if text.contains(char::is_control) => {
                Err(format!("{name} = {text:?} holds a control character"))
            }
            (Value::Text(_), Kind::Text) => Ok(()),
            (Value::Text(_), _) | (_, Kind::Text) => {
                Err(format!("{name} = {value} is not of type {}", self.kind.type_name()))
            }
            (&Value::Number(number), _) if !self.allows(number) => Err(self.refusal(number)),
            (Value::Number(number), Kind::Integer) if number.fract() != 0.0 => {
                Err(format!("{name} = {value} must be a whole number from {} to {}", self.min, self.max))
            }
            _ => Ok(()),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Schema {
    pub variables: Vec<Variable>,
    /// Index into `variables` for each value reference.
    by_reference: Vec<u16>,
    /// Pairs of an energy and the power that it sums.
    pub(super) integrals: Vec<(Signal, Signal)>,
    /// Pairs of a held output and its source.
    pub(super) held: Vec<(Signal, Signal)>,
    pub(super) parameters: Parameters,
    /// The start value of each signal.
    pub(super) signals: Vec<f64>,
}

impl Schema {
    const VACANT: u16 = u16::MAX;

    /// Adds a variable with its start value and returns its slot.
    pub(super) fn add(&mut self, mut variable: Variable) -> u16 {
        fn push<T>(values: &mut Vec<T>, value: T) -> u16 {
            values.push(value);
            (values.len() - 1) as u16
        }
        let slot = match (variable.causality, variable.kind) {
            (_, Kind::Text) => push(&mut self.parameters.texts, String::new()),
            (Causality::Parameter, _) => push(&mut self.parameters.numbers, variable.start),
            _ => self.add_signal(&variable),
        };
        variable.slot = slot;
        self.integrals.extend(variable.integral_of.map(|power| (variable.signal(), power)));
        self.held.extend(variable.held_from.map(|source| (variable.signal(), source)));
        let reference = variable.reference as usize;
        self.by_reference.resize(self.by_reference.len().max(reference + 1), Self::VACANT);
        assert_eq!(self.by_reference[reference], Self::VACANT, "{} reuses a value reference", variable.name);
        self.by_reference[reference] = push(&mut self.variables, variable);
        slot
    }

    fn add_signal(&mut self, variable: &Variable) -> u16 {
        let (slot, limit) = match variable.integral_of {
            Some(power) => (SUMMED + power.place(), 2 * SUMMED),
            None if variable.summed => (self.variables.iter().filter(|earlier| earlier.summed).count(), SUMMED),
            None => (self.signals.len().max(2 * SUMMED), MAX_SIGNALS),
        };
        assert!(slot < limit, "{} is one signal too many, or the integral of one that is not summed", variable.name);
        self.signals.resize(self.signals.len().max(slot + 1), 0.0);
        self.signals[slot] = variable.start;
        slot as u16
    }

    #[inline]
    pub fn by_reference(&self, reference: u32) -> Option<&Variable> {
        self.variables.get(usize::from(*self.by_reference.get(reference as usize)?))
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.variables.iter().position(|variable| variable.name == name)
    }

    pub fn by_name(&self, name: &str) -> Option<&Variable> {
        self.position(name).map(|index| &self.variables[index])
    }

    pub fn with_causality(&self, causality: Causality) -> impl Iterator<Item = &Variable> {
        self.variables.iter().filter(move |variable| variable.causality == causality)
    }

    pub fn signal_count(&self) -> usize {
        self.signals.len()
    }

    pub fn integrals(&self) -> &[(Signal, Signal)] {
        &self.integrals
    }
}
