//! Built blocks and the links between their variables.

use std::sync::Arc;

use crate::foreign::Foreign;
use crate::model::{Carries, Causality, Connector, Instance, Role, Variable};
use crate::system::read::Origin;

/// Mistakes found so far.
pub type Mistakes = Vec<(Origin, String)>;

/// What a member is there for. All but blocks are columns and formulas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Duty {
    Block,
    Input,
    Value,
    /// It steps last, and so sees the means of the same step.
    Figure,
}

pub struct Member {
    pub name: String,
    pub instance: Instance,
    /// Column and row in a diagram.
    pub position: (f64, f64),
    pub duty: Duty,
    /// For all but blocks: the path of what it stands for, and its formula if it has one.
    pub stands_for: String,
    pub formula: Option<String>,
    /// For a named value: its SI unit, where that is certain.
    pub unit: Option<String>,
    /// Whether it is a formula that never changes, and so need not step.
    pub is_constant: bool,
    pub origin: Origin,
    /// Another's FMU, which takes the place of a block's own code.
    pub foreign: Option<Arc<Foreign>>,
    /// The settings that were for the type that it was swapped for.
    pub dropped: Vec<String>,
}

impl Member {
    pub fn is_foreign(&self) -> bool {
        self.foreign.is_some()
    }

    /// Puts it into its start state, with the outputs that its present inputs lead to.
    pub fn start(&mut self, start: f64, stop: f64) -> Result<(), String> {
        let Some(foreign) = &self.foreign else { return self.instance.start_stepping(start) };
        let outcome = foreign.initialize(&mut self.instance, &self.name, [start, stop]);
        outcome.map_err(|cause| format!("{} at {start} s: {cause}", self.name))
    }

    /// What messages call it.
    pub fn title(&self) -> String {
        self.formula.as_ref().map_or(self.name.clone(), |formula| format!("{} = \"= {formula}\"", self.stands_for))
    }

    /// Its variable of that name, which may be optional.
    pub fn declared(&self, name: &str) -> Option<&Variable> {
        self.instance.schema.declared().find(|variable| variable.name == name)
    }

    pub fn has(&self, role: Role) -> bool {
        self.instance.schema.with_role(role).next().is_some()
    }

    /// Whether it is a store, whose outlets follow its inlets only slowly.
    pub fn is_store(&self) -> bool {
        self.has(Role::MeanTemperature)
    }
}

/// A variable of a member, by their indices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct End {
    pub member: usize,
    pub variable: usize,
}

#[derive(Clone, Debug)]
pub struct Link {
    pub from: End,
    pub to: End,
    pub origin: Origin,
}

/// A member, the name of one of its parameters, and a value.
pub type Presumed = (usize, String, f64);

/// A line of a diagram, between two members.
#[derive(Clone, Debug)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    /// `None` is a plain signal.
    pub carries: Option<Carries>,
    pub label: String,
}

pub struct System {
    pub title: String,
    pub start: f64,
    pub stop: f64,
    pub step: f64,
    /// Seconds between rows of the results.
    pub record: f64,
    /// Whether the file gives every block its place in a diagram.
    pub has_positions: bool,
    pub members: Vec<Member>,
    pub links: Vec<Link>,
    pub edges: Vec<Edge>,
    /// Parameters and inputs that were given a constant.
    pub constants: Vec<(End, Origin)>,
    /// The dimensions that formulas read before their blocks took them over, and as what.
    pub(super) presumed: Vec<Presumed>,
    /// The columns of the results.
    pub recorded: Vec<End>,
    pub warnings: Vec<String>,
}

impl System {
    /// The members that the file names, which come first.
    pub fn blocks(&self) -> &[Member] {
        &self.members[..self.members.partition_point(|member| member.duty == Duty::Block)]
    }

    pub fn variable(&self, end: End) -> &Variable {
        &self.members[end.member].instance.schema.variables[end.variable]
    }

    pub fn value(&self, end: End) -> f64 {
        let (member, variable) = (&self.members[end.member], self.variable(end));
        let foreign = member.foreign.as_ref().filter(|_| variable.causality == Causality::Output);
        foreign.and_then(|foreign| foreign.fetch(end.variable)).unwrap_or_else(|| member.instance.number(variable))
    }

    pub fn path(&self, end: End) -> String {
        let (member, variable) = (&self.members[end.member], self.variable(end));
        match (member.duty, variable.causality) {
            (Duty::Value | Duty::Figure, Causality::Output) => member.stands_for.clone(),
            _ => format!("{}.{}", member.name, variable.name),
        }
    }

    /// A variable that the member declares, which it is given if it is optional.
    pub fn include(&mut self, member: usize, name: &str) -> End {
        self.members[member].instance.include(name);
        self.find(member, name).expect("the member declares it")
    }

    /// Whether an output of a member does not follow one of its inputs within a step.
    pub fn ignores(&self, output: End, input: End) -> bool {
        let [output_signal, input_signal] = [output, input].map(|end| self.variable(end).signal());
        self.members[output.member].instance.block().ignores(output_signal, input_signal)
    }

    pub fn find(&self, member: usize, name: &str) -> Option<End> {
        Some(End { member, variable: self.members[member].instance.schema.position(name)? })
    }

    pub fn ends_of(&self, member: usize) -> impl Iterator<Item = End> + Clone + use<> {
        (0..self.members[member].instance.schema.variables.len()).map(move |variable| End { member, variable })
    }

    pub fn ends(&self) -> impl Iterator<Item = End> + Clone {
        (0..self.members.len()).flat_map(|member| self.ends_of(member))
    }

    pub fn outputs(&self) -> impl Iterator<Item = End> {
        self.ends().filter(|&end| self.variable(end).causality == Causality::Output)
    }

    pub fn with_role(&self, member: usize, role: Role) -> impl Iterator<Item = End> {
        self.ends_of(member).filter(move |&end| self.variable(end).is(role))
    }

    pub fn connector(&self, end: End) -> Option<&Connector> {
        Some(&self.members[end.member].instance.schema.connectors[self.variable(end).connector()?])
    }

    /// Whether `end` belongs to a port from which its block lifts heat.
    pub fn is_source(&self, end: End) -> bool {
        self.connector(end).is_some_and(|connector| connector.is_source)
    }

    /// The path of the connector that `end` belongs to, or else its own.
    pub fn connector_path(&self, end: End) -> String {
        let name = self.connector(end).map_or(&self.variable(end).name, |connector| &connector.name);
        format!("{}.{name}", self.members[end.member].name)
    }

    /// The variable with a role in the connector of `end`.
    pub fn sibling(&self, end: End, role: Role) -> Option<End> {
        let mut members = self.members[end.member].instance.schema.members(self.variable(end).connector()?);
        members.find(|(_, variable)| variable.is(role)).map(|(variable, _)| End { variable, ..end })
    }

    /// A variable that every fluid port has.
    pub fn of_port(&self, end: End, role: Role) -> End {
        self.sibling(end, role).unwrap_or_else(|| panic!("{} declares no {role:?}", self.connector_path(end)))
    }

    /// The input whose flow `output` hands on, if it does that.
    pub fn flow_behind(&self, output: End) -> Option<End> {
        self.variable(output).is(Role::FlowOut).then(|| self.of_port(output, Role::MassFlow))
    }

    /// The input whose flow `output` hands on, whole or in part.
    pub fn flow_feeding(&self, output: End) -> Option<End> {
        let variable = self.variable(output);
        let feeds = |input: &End| variable.feed_through.contains(&self.variable(*input).signal());
        let is_flow = variable.is(Role::FlowOut) || variable.is(Role::MassFlow);
        self.with_role(output.member, Role::MassFlow).find(feeds).filter(|_| is_flow)
    }

    pub fn driver(&self, input: End) -> Option<End> {
        self.links.iter().find(|link| link.to == input).map(|link| link.from)
    }

    pub fn is_constant(&self, end: End) -> bool {
        self.constants.iter().any(|(constant, _)| *constant == end)
    }

    /// Whether a link or a constant gives a variable its value.
    pub fn is_supplied(&self, end: End) -> bool {
        self.driver(end).is_some() || self.is_constant(end)
    }

    /// Whether a link carries a fluid's temperature from one port to the next.
    pub fn carries_fluid(&self, link: &Link) -> bool {
        matches!(self.variable(link.from).role, Some(Role::Outlet | Role::HeldOutlet))
            && self.variable(link.to).is(Role::Inlet)
    }

    /// Whether a link carries the heat flow of a heat connection.
    pub fn carries_heat(&self, link: &Link) -> bool {
        [link.from, link.to].iter().all(|&end| {
            self.variable(end).is(Role::HeatFlow)
                && self.connector(end).is_some_and(|connector| connector.carries == Carries::Heat)
        })
    }

    /// The specific heat that the port of `end` works with.
    pub fn fluid_cp(&self, end: End) -> f64 {
        let inlet = self.variable(self.of_port(end, Role::Inlet)).signal();
        let imposed = self.members[end.member].instance.block().imposed_cp(inlet);
        imposed.unwrap_or_else(|| self.value(self.of_port(end, Role::SpecificHeat)))
    }
}
