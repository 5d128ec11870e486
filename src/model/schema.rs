//! The table of a block's variables and connectors.

use super::meaning::{Connector, Role};
use super::values::{MAX_SIGNALS, Parameters, SUMMED, Signal, USUALLY_SUMMED};
use super::variable::{Causality, Handle, Kind, Variable};

/// Hands out the places where values are kept, and notes their start values.
#[derive(Default)]
pub(super) struct Slots {
    parameters: Parameters,
    signals: Vec<f64>,
    summed: usize,
}

fn push<T>(values: &mut Vec<T>, value: T) -> u16 {
    values.push(value);
    (values.len() - 1) as u16
}

impl Slots {
    pub fn assign(&mut self, variable: &Variable) -> u16 {
        let (slot, limit) = match (variable.causality, variable.integral_of) {
            _ if variable.kind == Kind::Text => return push(&mut self.parameters.texts, String::new()),
            (Causality::Parameter, _) => return push(&mut self.parameters.numbers, variable.start),
            (_, Some(power)) => (SUMMED + power.place(), 2 * SUMMED),
            _ if variable.summed => (self.summed, SUMMED),
            _ => (self.signals.len().max(2 * SUMMED), MAX_SIGNALS),
        };
        assert!(slot < limit, "{} is one signal too many, or the integral of one that is not summed", variable.name);
        self.summed += usize::from(variable.summed);
        self.signals.resize(self.signals.len().max(slot + 1), 0.0);
        self.signals[slot] = variable.start;
        slot as u16
    }
}

#[derive(Clone, Debug, Default)]
pub struct Schema {
    /// Those that the block has. Including an option appends to them, so an index stays valid.
    pub variables: Vec<Variable>,
    /// The optional variables that were not asked for. They have slots all the same.
    pub absent: Vec<Variable>,
    /// The options that were included, in that order.
    pub options: Vec<String>,
    /// Absent ones too.
    pub connectors: Vec<Connector>,
    /// Index into `variables` for each value reference.
    by_reference: Vec<u16>,
    /// Pairs of an energy and the power that it sums.
    pub(super) integrals: Vec<(Signal, Signal)>,
    /// Whether any of those lies beyond the usual places.
    pub(super) sums_many: bool,
    /// The places up to the last signal that is not absent.
    pub present_signals: usize,
    /// Pairs of a held output and its source.
    pub(super) held: Vec<(Signal, Signal)>,
    pub(super) parameters: Parameters,
    /// The start value of each signal.
    pub(super) signals: Vec<f64>,
}

impl Schema {
    const VACANT: u16 = u16::MAX;

    pub(super) fn new(variables: Vec<Variable>, connectors: Vec<Connector>, slots: Slots) -> Self {
        let Slots { parameters, signals, .. } = slots;
        let mut schema = Self { absent: variables, connectors, parameters, signals, ..Self::default() };
        schema.admit(None);
        schema
    }

    /// Moves the variables of an option, or those of none, from `absent` to `variables`.
    fn admit(&mut self, option: Option<&str>) {
        for variable in self.absent.extract_if(.., |variable| variable.option.as_deref() == option) {
            self.integrals.extend(variable.integral_of.map(|power| (variable.signal(), power)));
            self.held.extend(variable.held_from.map(|source| (variable.signal(), source)));
            let reference = variable.reference as usize;
            self.by_reference.resize(self.by_reference.len().max(reference + 1), Self::VACANT);
            assert_eq!(self.by_reference[reference], Self::VACANT, "{} reuses a value reference", variable.name);
            self.by_reference[reference] = push(&mut self.variables, variable);
        }
        self.sums_many = self.integrals.iter().any(|(_, power)| power.place() >= USUALLY_SUMMED);
        let present = self.variables.iter().filter(|variable| variable.causality != Causality::Parameter);
        self.present_signals = present.map(|variable| variable.signal().place() + 1).max().unwrap_or(0);
        let signals = self.absent.iter().filter(|variable| variable.causality != Causality::Parameter);
        self.parameters.absent = signals.map(Variable::signal).collect();
    }

    /// Says whether `name` was an absent option, or a variable of one.
    pub(super) fn include(&mut self, name: &str) -> bool {
        let named = |variable: &&Variable| variable.name == name || variable.option.as_deref() == Some(name);
        let Some(option) = self.absent.iter().find(named).and_then(|variable| variable.option.clone()) else {
            return false;
        };
        self.admit(Some(&option));
        self.options.push(option);
        true
    }

    /// The absent variables too.
    pub fn declared(&self) -> impl Iterator<Item = &Variable> + Clone {
        self.variables.iter().chain(&self.absent)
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

    /// `None` if the variable is absent.
    pub fn position_of(&self, handle: impl Handle) -> Option<usize> {
        self.variables.iter().position(|variable| handle.reaches(variable))
    }

    pub fn with_causality(&self, causality: Causality) -> impl Iterator<Item = &Variable> {
        self.variables.iter().filter(move |variable| variable.causality == causality)
    }

    pub fn with_role(&self, role: Role) -> impl Iterator<Item = &Variable> {
        self.variables.iter().filter(move |variable| variable.is(role))
    }

    /// The variables of a connector, with their indices. An absent connector has none.
    pub fn members(&self, connector: usize) -> impl Iterator<Item = (usize, &Variable)> {
        self.variables.iter().enumerate().filter(move |(_, variable)| variable.connector() == Some(connector))
    }

    /// The variable with a role in the connector of another.
    pub fn sibling(&self, variable: &Variable, role: Role) -> Option<&Variable> {
        self.members(variable.connector()?).map(|(_, member)| member).find(|member| member.is(role))
    }

    /// The connectors that the block has, with their indices.
    pub fn present_connectors(&self) -> impl Iterator<Item = (usize, &Connector)> {
        self.connectors.iter().enumerate().filter(|(index, _)| self.members(*index).next().is_some())
    }

    pub fn signal_count(&self) -> usize {
        self.signals.len()
    }

    pub fn integrals(&self) -> &[(Signal, Signal)] {
        &self.integrals
    }
}
