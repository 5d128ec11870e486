//! Which outputs one call of the library gives, and which inputs it takes.
//!
//! To a Modelica tool, every result of a call depends on all its arguments. So outputs are sorted into *views* by the inputs
//! that they need, with a call for each. A store's outlets then need its states alone, and it adds no loop to a network.

use super::settings::is_plain;
use super::syntax::{element, identifier};
use super::zones;
use crate::model::{Causality, Instance, Kind, Role, Schema, Signal, Variable};

/// Which way the fluid is taken to run, whichever way it does. Modelica asks for what would leave at both ends.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Actual,
    Forward,
    Backward,
}

/// The inputs and outputs of one call, each with its name in the library and its Modelica expression.
pub struct View {
    pub inputs: Vec<(String, String)>,
    pub outputs: Vec<(String, String)>,
    group: Group,
}

impl View {
    pub fn are_readings(&self) -> bool {
        self.group == Group::Readings
    }
}

/// Outputs that need the same inputs still get calls of their own, so that a solver's calls do no more than it needs.
#[derive(Clone, Copy, PartialEq)]
enum Group {
    /// Read off the state.
    Readings,
    Connectors,
    Others,
}

pub struct Views<'a> {
    instance: &'a Instance,
    schema: &'a Schema,
    /// The first takes all inputs, and also gives the rates. The second takes those that the start depends on.
    pub all: Vec<View>,
}

impl<'a> Views<'a> {
    pub fn port(&self, variable: &Variable) -> String {
        variable.connector().map_or(String::new(), |index| identifier(&self.schema.connectors[index].name))
    }

    fn argument(&self, input: &Variable, way: Way) -> String {
        let p = self.port(input);
        match (input.role, way) {
            _ if is_plain(self.schema, input) => element(&input.name, "_in"),
            (Some(Role::MassFlow), Way::Actual) => format!("{p}_scale*{p}_m_flow"),
            (Some(Role::MassFlow), Way::Forward) => format!("{p}_scale*max({p}_m_flow, 0)"),
            (Some(Role::MassFlow), Way::Backward) => format!("{p}_scale*min({p}_m_flow, 0)"),
            (Some(Role::Inlet), Way::Actual) => format!("{p}_T_in"),
            (Some(Role::Inlet), Way::Forward) => format!("{p}_T_a"),
            (Some(Role::Inlet), Way::Backward) => format!("{p}_T_b"),
            _ => zones::member(self.schema, input),
        }
    }

    fn present(&self, signals: &[Signal]) -> impl Iterator<Item = &'a Variable> {
        self.schema.with_causality(Causality::Input).filter(|input| signals.contains(&input.signal()))
    }

    /// What an output needs. `way` holds for its own port.
    fn needs(&self, output: &Variable, way: Way) -> Vec<(String, String)> {
        let direction = if way == Way::Backward { "-1" } else { "1" };
        let may_lag = output.kind == Kind::Temperature && self.instance.kind.modelica.temperatures_lag_if.is_some();
        let need = |input: &'a Variable| {
            let is_own = input.connector() == output.connector();
            let live = self.argument(input, if is_own { way } else { Way::Actual });
            let constant =
                if is_own && input.is(Role::MassFlow) { direction.to_owned() } else { input.start.to_string() };
            (input.name.clone(), if may_lag { format!("(if lags then {constant} else {live})") } else { live })
        };
        self.present(&output.feed_through).map(need).collect()
    }

    fn add(&mut self, output: &Variable, way: Way, target: String) {
        let group = match is_plain(self.schema, output) {
            _ if output.on_demand || output.is_lagging_outlet() => Group::Readings,
            true => Group::Others,
            false => Group::Connectors,
        };
        let sign = if group == Group::Readings && way == Way::Backward { "-" } else { "" };
        let (inputs, output) = (self.needs(output, way), (format!("{sign}{}", output.name), target));
        match self.all[2..].iter_mut().find(|view| view.group == group && view.inputs == inputs) {
            Some(view) => view.outputs.push(output),
            None => self.all.push(View { inputs, outputs: vec![output], group }),
        }
    }

    pub fn new(instance: &'a Instance) -> Self {
        let schema = &instance.schema;
        let mut views = Self { instance, schema, all: Vec::new() };
        let live = |input: &Variable| (input.name.clone(), views.argument(input, Way::Actual));
        let energies = schema.variables.iter().filter(|variable| is_plain(schema, variable));
        let power = |energy: &Variable| {
            Some((schema.variables[schema.position_of(energy.integral_of?)?].name.clone(), element(&energy.name, "")))
        };
        let whole = schema.with_causality(Causality::Input).map(live).collect();
        let starting = views.present(&instance.block().start_inputs()).map(live).collect();
        views.all = vec![
            View { inputs: whole, outputs: energies.filter_map(power).collect(), group: Group::Others },
            View { inputs: starting, outputs: Vec::new(), group: Group::Others },
        ];
        for output in schema.with_causality(Causality::Output).filter(|output| output.integral_of.is_none()) {
            let p = views.port(output);
            match output.role {
                _ if is_plain(schema, output) => views.add(output, Way::Actual, element(&output.name, "")),
                Some(Role::MassFlow) => views.add(output, Way::Actual, format!("{p}_m_flow")),
                Some(Role::Outlet) if schema.sibling(output, Role::FlowOut).is_none() => {
                    views.add(output, Way::Actual, format!("{p}_T_out"));
                }
                Some(Role::Outlet) => {
                    views.add(output, Way::Forward, format!("{p}_T_forward"));
                    views.add(output, Way::Backward, format!("{p}_T_backward"));
                }
                Some(Role::SurfaceTemperature) => views.add(output, Way::Actual, zones::member(schema, output)),
                Some(Role::HeatFlow)
                    if schema.sibling(output, Role::Inlet).is_none() && !zones::is_served(schema, output) =>
                {
                    views.add(output, Way::Actual, zones::member(schema, output));
                }
                _ => {}
            }
        }
        views
    }
}
