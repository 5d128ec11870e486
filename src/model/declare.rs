//! The vocabulary in which a block declares each of its variables, once.

use std::marker::PhantomData;

use super::schema::{Causality, Kind, Schema, Variable};
use super::values::{Parameter, Signal, Text};
use crate::physics::{COLDEST, HOTTEST};

/// Defines a struct of handles together with the variables behind them.
///
/// A field reads `offset name: Handle = declaration;` under its description. The field's name is the variable's
/// name. Its value reference is the sum of the offsets on the way to it, so adding a field renumbers nothing.
/// A struct may be a field of another, which prefixes its names and descriptions.
macro_rules! variables {
    (
        $(#[$meta:meta])*
        $vis:vis struct $name:ident($($argument:ident: $argument_type:ty),*) {
            $($(#[doc = $doc:literal])* $offset:literal $field:ident: $handle:ty = $declaration:expr;)*
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy)]
        #[allow(non_snake_case)]
        $vis struct $name {
            // The instance sums integrals itself, so some handles are never read.
            $($(#[doc = $doc])* #[allow(dead_code)] pub $field: $handle,)*
        }

        impl $name {
            #[allow(non_snake_case)]
            $vis fn declare($($argument: $argument_type),*) -> impl $crate::model::Declare<Self> {
                move |scope: &mut $crate::model::Scope| {
                    $(let $field = scope.field($offset, stringify!($field), concat!($($doc),*), $declaration);)*
                    Self { $($field),* }
                }
            }
        }
    };
}
pub(crate) use variables;

/// Something that adds variables to a schema and yields their handles.
pub trait Declare<Handle> {
    fn declare(self, scope: &mut Scope) -> Handle;
}

impl<Handle, Function: FnOnce(&mut Scope) -> Handle> Declare<Handle> for Function {
    fn declare(self, scope: &mut Scope) -> Handle {
        self(scope)
    }
}

/// A schema under construction, and the place in it that is being declared.
#[derive(Default)]
pub struct Scope {
    schema: Schema,
    /// Name and description of each enclosing field.
    path: Vec<(String, String)>,
    reference: u32,
    /// Dependency lists by output. They may name inputs that are declared later.
    needs: Vec<(usize, String)>,
}

impl Scope {
    pub fn collect<Handles>(declaration: impl Declare<Handles>) -> (Schema, Handles) {
        let mut scope = Self::default();
        let handles = declaration.declare(&mut scope);
        for (output, needs) in &scope.needs {
            resolve(&mut scope.schema, *output, needs);
        }
        (scope.schema, handles)
    }

    pub fn field<Handle>(&mut self, offset: u32, name: &str, doc: &str, declaration: impl Declare<Handle>) -> Handle {
        self.path.push((name.to_owned(), doc.trim().to_owned()));
        self.reference += offset;
        let handle = declaration.declare(self);
        self.reference -= offset;
        self.path.pop();
        handle
    }

    fn add<Handle>(&mut self, Declaration { mut variable, needs, .. }: Declaration<Handle>) -> u16 {
        for (name, description) in &self.path {
            if variable.name.is_empty() {
                variable.name.clone_from(name);
                variable.description.clone_from(description);
            } else {
                let (initial, rest) = description.split_at(1);
                variable.name = format!("{}.{name}", variable.name);
                variable.description = format!("{}: {}{rest}", variable.description, initial.to_lowercase());
            }
        }
        variable.reference = self.reference;
        self.needs.push((self.schema.variables.len(), needs));
        self.schema.add(variable)
    }
}

fn resolve(schema: &mut Schema, output: usize, needs: &str) {
    let name = schema.variables[output].name.clone();
    let group = name.rsplit_once('.').map_or("", |(group, _)| group);
    let mut inputs = Vec::new();
    for need in needs.split_whitespace() {
        match need {
            "state" => schema.variables[output].reads_state = true,
            "inputs" => inputs.extend(
                (0..schema.variables.len()).filter(|&index| schema.variables[index].causality == Causality::Input),
            ),
            _ => inputs.push(
                (schema.position(&format!("{group}.{need}")).or_else(|| schema.position(need)))
                    .unwrap_or_else(|| panic!("{name} needs the undeclared {need}")),
            ),
        }
    }
    inputs.sort_unstable();
    inputs.dedup();
    schema.variables[output].feed_through = inputs;
}

/// One variable, before it has a name.
pub struct Declaration<Handle> {
    variable: Variable,
    needs: String,
    handle: PhantomData<Handle>,
}

impl<Handle> Declaration<Handle> {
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
            feed_through: Vec::new(),
            reads_state: false,
            on_demand: false,
            summed: false,
            integral_of: None,
            held_from: None,
            slot: 0,
        };
        Self { variable, needs: String::new(), handle: PhantomData }
    }
}

impl Declaration<Signal> {
    /// Lists what an output depends on at one instant: inputs by name (those of its own group by their last
    /// part), `inputs` for all of them, and `state`.
    pub fn needs(mut self, names: &str) -> Self {
        self.needs = format!("{} {names}", self.needs);
        self
    }

    /// Lets an `integral` sum it.
    pub fn summed(mut self) -> Self {
        self.variable.summed = true;
        self
    }

    /// Makes it an output that steps may leave as it is, and that otherwise equals `source`.
    pub fn holds(mut self, source: Signal) -> Self {
        self.variable.held_from = Some(source);
        self
    }

    /// Makes it an output that follows from the state alone, and that `Block::reading` computes only when asked.
    pub fn on_demand(mut self) -> Self {
        self.variable.on_demand = true;
        self.needs("state")
    }
}

impl Declare<Parameter> for Declaration<Parameter> {
    fn declare(self, scope: &mut Scope) -> Parameter {
        Parameter(scope.add(self))
    }
}

impl Declare<Signal> for Declaration<Signal> {
    fn declare(self, scope: &mut Scope) -> Signal {
        Signal(scope.add(self) as u8)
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
pub fn text() -> impl Declare<Text> {
    |scope: &mut Scope| Text(scope.add(Declaration::<Text>::new(Causality::Parameter, Kind::Text, "", UNBOUNDED)))
}

/// The range must hold 0, which some hosts put on every connected input at the start.
pub fn input(unit: &'static str, start: f64, min: f64, max: f64) -> Declaration<Signal> {
    assert!(min <= 0.0 && max >= 0.0);
    Declaration::new(Causality::Input, Kind::Real, unit, [start, min, max])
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
    declaration.variable.integral_of = Some(power);
    declaration
}

/// Elements `name[1]`, `name[2]` …, `stride` value references apart. A `#` in the description becomes the
/// element's number; `element` gets its index from 0.
pub fn array<Handle, Element: Declare<Handle>, const N: usize>(
    stride: u32,
    element: impl Fn(usize) -> Element,
) -> impl Declare<[Handle; N]> {
    move |scope: &mut Scope| {
        let (name, description) = scope.path.pop().unwrap_or_default();
        let handles = std::array::from_fn(|index| {
            let number = (index + 1).to_string();
            let (name, description) = (format!("{name}[{number}]"), description.replace('#', &number));
            scope.field(stride * index as u32, &name, &description, element(index))
        });
        scope.path.push((name, description));
        handles
    }
}

/// Declares a group's variables without the name of the field that holds it.
pub fn flatten<Handle>(group: impl Declare<Handle>) -> impl Declare<Handle> {
    move |scope: &mut Scope| {
        let field = scope.path.pop();
        let handle = group.declare(scope);
        scope.path.extend(field);
        handle
    }
}
