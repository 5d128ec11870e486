//! The vocabulary in which a block declares each of its variables, once.

use std::marker::PhantomData;

use super::meaning::{Energy, Role};
use super::scope::{Declare, Draft, Scope};
use super::values::{Parameter, Signal, Text};
use super::variable::{Causality, Kind, Variable};
use crate::physics::{COLDEST, HOTTEST};

/// One variable, before it has a name.
pub struct Declaration<Handle> {
    /// Boxed, and handled out of line, since the code of a thousand declarations would fill much of an FMU.
    draft: Box<Draft>,
    handle: PhantomData<Handle>,
}

impl<Handle> Declaration<Handle> {
    #[inline(never)]
    fn new(causality: Causality, kind: Kind, unit: &'static str, [start, min, max]: [f64; 3]) -> Self {
        let variable = Variable {
            name: String::new(),
            description: String::new(),
            reference: 0,
            causality,
            kind,
            unit,
            start,
            min,
            max,
            role: None,
            membership: None,
            option: None,
            conditions: Vec::new(),
            plotted: None,
            feed_through: Vec::new(),
            reads_state: false,
            on_demand: false,
            summed: false,
            integral_of: None,
            held_from: None,
            slot: 0,
        };
        Self { draft: Box::new(Draft { variable, needs: String::new() }), handle: PhantomData }
    }

    pub fn role(mut self, role: Role) -> Self {
        self.draft.variable.role = Some(role);
        self
    }
}

#[cfg(feature = "cli")]
impl Variable {
    /// A parameter of no block, to read and check values with.
    pub fn loose(name: &str, kind: Kind, unit: &'static str, [min, max]: [f64; 2]) -> Self {
        let declaration = Declaration::<Parameter>::new(Causality::Parameter, kind, unit, [min, min, max]);
        Self { name: name.to_owned(), ..declaration.draft.variable }
    }
}

impl Declaration<Signal> {
    /// Lists what an output depends on at one instant: inputs by name (those of its own group by their last
    /// part), `inputs` for all of them, and `state`.
    #[inline(never)]
    pub fn needs(mut self, names: &str) -> Self {
        self.draft.needs = format!("{} {names}", self.draft.needs);
        self
    }

    /// Gives it a place in the block's balance.
    pub fn counts_as(self, energy: Energy) -> Self {
        self.role(Role::Energy(energy))
    }

    /// Has reports plot this temperature, labelled with the block's name and then `label`.
    pub fn plotted(mut self, label: Option<&'static str>) -> Self {
        self.draft.variable.plotted = label;
        self
    }

    /// Lets an `integral` sum it.
    pub fn summed(mut self) -> Self {
        self.draft.variable.summed = true;
        self
    }

    /// Makes it an output that steps may leave as it is, and that otherwise equals `source`.
    pub fn holds(mut self, source: Signal) -> Self {
        self.draft.variable.held_from = Some(source);
        self
    }

    /// Makes it an output that follows from the state alone, and that `Block::reading` computes only when asked.
    pub fn on_demand(mut self) -> Self {
        self.draft.variable.on_demand = true;
        self.needs("state")
    }
}

impl Declare<Parameter> for Declaration<Parameter> {
    fn declare(self, scope: &mut Scope) -> Parameter {
        Parameter(scope.add(self.draft))
    }
}

impl Declare<Signal> for Declaration<Signal> {
    fn declare(self, scope: &mut Scope) -> Signal {
        Signal(scope.add(self.draft) as u8)
    }
}

impl Declare<Text> for Declaration<Text> {
    fn declare(self, scope: &mut Scope) -> Text {
        Text(scope.add(self.draft))
    }
}

const UNBOUNDED: [f64; 3] = [0.0, f64::MIN, f64::MAX];

pub fn parameter(unit: &'static str, start: f64, min: f64, max: f64) -> Declaration<Parameter> {
    Declaration::new(Causality::Parameter, Kind::Real, unit, [start, min, max])
}

pub fn temperature_parameter(kelvin: f64) -> Declaration<Parameter> {
    Declaration::new(Causality::Parameter, Kind::Temperature, "K", [kelvin, COLDEST, HOTTEST])
}

/// An Integer parameter: a count, or one of the alternatives that its description lists.
pub fn choice(start: i32, min: i32, max: i32) -> Declaration<Parameter> {
    Declaration::new(Causality::Parameter, Kind::Integer, "", [start, min, max].map(f64::from))
}

/// A String parameter that starts empty.
pub fn text() -> Declaration<Text> {
    Declaration::new(Causality::Parameter, Kind::Text, "", UNBOUNDED)
}

/// The range must hold 0, which some hosts put on every connected input at the start.
pub fn input(unit: &'static str, start: f64, min: f64, max: f64) -> Declaration<Signal> {
    assert!(min <= 0.0 && max >= 0.0);
    Declaration::new(Causality::Input, Kind::Real, unit, [start, min, max])
}

pub fn whole_input() -> Declaration<Signal> {
    Declaration::new(Causality::Input, Kind::Integer, "", [0.0, -1e9, 1e9])
}

pub fn temperature_input(kelvin: f64) -> Declaration<Signal> {
    Declaration::new(Causality::Input, Kind::Temperature, "K", [kelvin, COLDEST, HOTTEST])
}

pub fn output(unit: &'static str) -> Declaration<Signal> {
    Declaration::new(Causality::Output, Kind::Real, unit, UNBOUNDED)
}

pub fn temperature_output() -> Declaration<Signal> {
    Declaration::new(Causality::Output, Kind::Temperature, "K", UNBOUNDED)
}

pub fn whole_output() -> Declaration<Signal> {
    Declaration::new(Causality::Output, Kind::Integer, "", UNBOUNDED)
}

/// An output that the instance keeps as the time integral of `power`, which must be `summed`.
pub fn integral(unit: &'static str, power: Signal) -> Declaration<Signal> {
    let mut declaration = output(unit);
    declaration.draft.variable.integral_of = Some(power);
    declaration
}
