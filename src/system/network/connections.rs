//! The lines of `connections`, expanded into links between single variables.

use std::iter::successors;

use super::system::{Edge, End, Link, System};
use crate::input::quoted;
use crate::input::setting::suggestion;
use crate::model::{Carries, Causality, Kind, Role, Value, Variable};
use crate::system::read::Origin;

/// What a name in a connection stands for.
#[derive(Clone, PartialEq)]
enum Terminal {
    Variable(End),
    /// A fluid port, by its inlet temperature.
    Port(End),
    /// Any other connector, by its members.
    Group(Vec<End>),
}

/// Whether two members of connectors belong together, as an output and an input.
fn mate(output: &Variable, input: &Variable) -> bool {
    let [from, to] = [output, input].map(|variable| variable.membership.as_ref().map(|membership| &membership.name));
    (output.causality, input.causality) == (Causality::Output, Causality::Input) && from == to
}

pub struct Wiring<'a> {
    system: &'a mut System,
    /// The inputs at the head of each chain of ports, which something else must supply, and that chain.
    heads: Vec<(End, Origin, String)>,
}

impl<'a> Wiring<'a> {
    pub fn new(system: &'a mut System) -> Self {
        Self { system, heads: Vec::new() }
    }

    pub fn connect(&mut self, line: &str, origin: &Origin) -> Result<(), String> {
        let line = line.replace("<->", "->").replace('→', "->");
        let terminals = line.split("->").map(|name| self.resolve(name.trim())).collect::<Result<Vec<_>, _>>()?;
        let ports = |terminals: &[Terminal]| {
            terminals
                .iter()
                .map(|terminal| if let Terminal::Port(port) = terminal { Some(*port) } else { None })
                .collect::<Option<Vec<_>>>()
        };
        match &terminals[..] {
            [_] => Err(format!("{} connects nothing; write \"from -> to\"", quoted(&line))),
            [Terminal::Variable(from), Terminal::Variable(to)] => self.signal(*from, *to, origin),
            [Terminal::Group(one), Terminal::Group(other)] => self.groups(one, other, origin),
            [Terminal::Variable(pump), rest @ ..] if let Some(ports) = ports(rest) => {
                self.signal(*pump, self.flow(ports[0]), origin)?;
                self.chain(ports, origin)
            }
            all if let Some(ports) = ports(all) => self.chain(ports, origin),
            _ => Err(
                "a connection joins an output to an input, a group to a group, or fluid ports in the order of the flow"
                    .to_owned(),
            ),
        }
    }

    /// Naming an optional connector or variable gives it to its block.
    fn resolve(&mut self, path: &str) -> Result<Terminal, String> {
        let (block, name) = path.split_once('.').unwrap_or((path, ""));
        let members = &mut self.system.members;
        let Some(member) = members.iter().position(|member| member.name == block) else {
            let hint = suggestion(block, members.iter().map(|member| member.name.as_str()));
            return Err(format!("there is no block {}{hint}", quoted(block)));
        };
        members[member].instance.include(name);
        let schema = &members[member].instance.schema;
        let connector = schema.connectors.iter().position(|connector| connector.name == name);
        let end = |variable| End { member, variable };
        match (schema.position(name), connector) {
            (Some(variable), _) if schema.variables[variable].causality == Causality::Parameter => {
                Err(format!("{path} is a parameter and cannot be connected"))
            }
            (Some(variable), _) => Ok(Terminal::Variable(end(variable))),
            (None, Some(connector)) => Ok(match schema.members(connector).find(|(_, each)| each.is(Role::Inlet)) {
                Some((inlet, _)) => Terminal::Port(end(inlet)),
                None => Terminal::Group(schema.members(connector).map(|(variable, _)| end(variable)).collect()),
            }),
            (None, None) => {
                let signals = schema.declared().filter(|variable| variable.causality != Causality::Parameter);
                let names = schema.connectors.iter().map(|each| &each.name).chain(signals.map(|each| &each.name));
                let hint = suggestion(name, names.map(String::as_str));
                Err(format!("{block} has no port, input or output {}{hint}", quoted(name)))
            }
        }
    }

    fn flow(&self, port: End) -> End {
        self.system.of_port(port, Role::MassFlow)
    }

    fn link(&mut self, from: End, to: End, origin: &Origin) -> Result<(), String> {
        let system = &mut *self.system;
        let (output, input) = (system.variable(from), system.variable(to));
        let (from_path, to_path) = (system.path(from), system.path(to));
        let earlier = |origin: &Origin| match origin {
            Origin::Line(line) => format!("line {line}"),
            Origin::Flag(flag) => flag.clone(),
        };
        if output.causality != Causality::Output {
            return Err(format!("{from_path} is an input, and an output must stand before the arrow"));
        }
        if input.causality != Causality::Input {
            return Err(format!("{to_path} is an output, and an input must stand after the arrow"));
        }
        // A column, a formula or an FMU's variable with no unit takes that of the other end.
        let [given, taken] = [output, input].map(|variable| (variable.unit, variable.kind));
        let is_count = (given, taken) == (("", Kind::Integer), ("1", Kind::Real));
        if given != taken && ![given, taken].contains(&("", Kind::Real)) && !is_count {
            let unit = |unit: &'static str| if unit.is_empty() { "whole numbers" } else { unit };
            return Err(format!("{from_path} is in {}, and {to_path} in {}", unit(output.unit), unit(input.unit)));
        }
        if let Some(link) = system.links.iter().find(|link| link.to == to) {
            return Err(format!(
                "{to_path} is driven twice: by {from_path}, and by {} ({})",
                system.path(link.from),
                earlier(&link.origin)
            ));
        }
        if let Some((_, set_at)) = system.constants.iter().find(|(constant, _)| *constant == to) {
            return Err(format!("{to_path} is driven twice: by {from_path}, and by a constant ({})", earlier(set_at)));
        }
        system.links.push(Link { from, to, origin: origin.clone() });
        Ok(())
    }

    fn draw(&mut self, from: usize, to: usize, carries: Option<Carries>, label: String) {
        self.system.edges.push(Edge { from, to, carries, label });
    }

    pub fn signal(&mut self, from: End, to: End, origin: &Origin) -> Result<(), String> {
        self.link(from, to, origin)?;
        self.draw(from.member, to.member, None, format!("{} → {}", self.system.path(from), self.system.path(to)));
        Ok(())
    }

    /// Links each output of either connector to the other's input of the same name.
    fn groups(&mut self, one: &[End], other: &[End], origin: &Origin) -> Result<(), String> {
        let system = &*self.system;
        let every_pair = one.iter().flat_map(|&this| other.iter().flat_map(move |&that| [(this, that), (that, this)]));
        let pairs: Vec<_> = every_pair.filter(|&(from, to)| mate(system.variable(from), system.variable(to))).collect();
        let [one_path, other_path] = [one[0], other[0]].map(|end| system.connector_path(end));
        if pairs.is_empty() {
            return Err(format!("{one_path} and {other_path} have no output and input of the same name"));
        }
        let carries = system.connector(one[0]).map(|connector| connector.carries);
        pairs.iter().try_for_each(|&(from, to)| self.link(from, to, origin))?;
        self.draw(one[0].member, other[0].member, carries, format!("{one_path} → {other_path}"));
        Ok(())
    }

    /// Links the optional members that both sides of a heat connection have, however that was written.
    fn complete_heat_connection(&mut self, flow: &Link) {
        let system = &mut *self.system;
        let optional = |end: End| {
            let (schema, connector) = (&system.members[end.member].instance.schema, system.variable(end).connector());
            schema.declared().filter(move |each| each.option.is_some() && each.connector() == connector)
        };
        let mates = optional(flow.from).flat_map(|output| optional(flow.to).map(move |input| (output, input)));
        let names =
            mates.filter(|(output, input)| mate(output, input)).map(|(from, to)| [from.name.clone(), to.name.clone()]);
        for [output, input] in names.collect::<Vec<_>>() {
            let (from, to) = (system.include(flow.from.member, &output), system.include(flow.to.member, &input));
            if !system.is_supplied(to) {
                system.links.push(Link { from, to, origin: flow.origin.clone() });
            }
        }
    }

    /// Hands temperature and flow from each port to the next. Naming the first port again closes the loop.
    fn chain(&mut self, mut ports: Vec<End>, origin: &Origin) -> Result<(), String> {
        let line = Vec::from_iter(ports.iter().map(|&port| self.system.connector_path(port))).join(" -> ");
        let closed = ports.len() > 1 && ports[0] == ports[ports.len() - 1];
        ports.truncate(ports.len() - usize::from(closed));
        let sets_flow = |port: &End| self.system.variable(self.flow(*port)).causality == Causality::Output;
        if let Some(load) = ports.iter().position(sets_flow).filter(|_| closed) {
            ports.rotate_left(load);
        }
        if let Some(load) = ports[1..].iter().find(|port| sets_flow(port)) {
            let name = &self.system.members[load.member].name;
            return Err(format!(
                "{name} sets the flow, so it must come first in an open chain, and be the only one that does in {line}"
            ));
        }
        let flow = self.flow(ports[0]);
        let inputs = [
            if sets_flow(&ports[0]) { self.system.flow_feeding(flow) } else { Some(flow) },
            (!closed).then_some(ports[0]),
        ];
        self.heads.extend(inputs.into_iter().flatten().map(|input| (input, origin.clone(), line.clone())));
        for hop in 0..ports.len() - usize::from(!closed) {
            let (from, to) = (ports[hop], ports[(hop + 1) % ports.len()]);
            self.link(self.system.of_port(from, Role::Outlet), to, origin)?;
            if hop + 1 < ports.len() {
                // The flow travels with its temperature, so a master that delays one delays both.
                let flow = self.system.sibling(from, Role::FlowOut).unwrap_or(self.flow(from));
                self.link(flow, self.flow(to), origin)?;
            }
            let label = [from, to].map(|port| self.system.connector_path(port)).join(" → ");
            self.draw(from.member, to.member, Some(Carries::Fluid), label);
        }
        Ok(())
    }

    /// Returns the chains whose flow or inlet temperature nothing supplies, and the flows that would be doubled.
    pub fn finish(mut self) -> Vec<(Origin, String)> {
        self.bypass_unconnected();
        let heat_flows: Vec<_> =
            self.system.links.iter().filter(|link| self.system.carries_heat(link)).cloned().collect();
        heat_flows.iter().for_each(|flow| self.complete_heat_connection(flow));
        let system = &*self.system;
        let handed_on = |input: &End| system.flow_feeding(system.driver(*input)?);
        let drives_itself =
            |input: End| successors(handed_on(&input), handed_on).take(system.links.len()).any(|end| end == input);
        let supplied = |input: End| system.is_supplied(input) && !drives_itself(input);
        let describe = |(input, origin, line): (End, Origin, String)| {
            let path = system.path(input);
            let cause = match system.variable(input).is(Role::Inlet).then(|| system.connector_path(input)) {
                Some(port) => format!("the chain is open; end it with \"-> {port}\" to close the loop, or set {path}"),
                None if drives_itself(input) => format!(
                    "{path} comes round the loop, and nothing sets it; write the loop on one line, and set its first flow"
                ),
                None => format!(
                    "nothing sets the flow; set {path}, or begin the line with a flow such as \"controller.m_flow ->\""
                ),
            };
            (origin, format!("{cause} (in {line})"))
        };
        let unsupplied = self.heads.into_iter().filter(|(input, ..)| !supplied(*input)).map(describe);
        unsupplied.chain(system.links.iter().filter_map(|link| doubled(system, link))).collect()
    }

    fn bypass_unconnected(&mut self) {
        let system = &mut *self.system;
        let is_unconnected =
            |&path: &End| !system.is_supplied(path) && !system.is_supplied(system.of_port(path, Role::Inlet));
        let paths = system.ends().filter(|&end| system.variable(end).is(Role::Bypass)).filter(is_unconnected);
        for path in Vec::from_iter(paths) {
            let variable = system.variable(path).clone();
            system.members[path.member].instance.values.store(&variable, Value::Number(2.0));
        }
    }
}

/// Refuses a link that hands a port's whole flow to a second port.
fn doubled(system: &System, link: &Link) -> Option<(Origin, String)> {
    let takes_flow = |link: &Link| {
        let own = [Role::FlowOut, Role::MassFlow].map(|role| system.sibling(link.from, role));
        system.driver(system.of_port(link.to, Role::MassFlow)).is_some_and(|driver| own.contains(&Some(driver)))
    };
    let is_twin = |other: &&Link| other.from == link.from && system.carries_fluid(other) && takes_flow(other);
    let first = system.links.iter().find(is_twin).filter(|first| first.to != link.to && is_twin(&link))?;
    let [from, one, other] = [link.from, first.to, link.to].map(|end| system.connector_path(end));
    let cause = format!(
        "the whole flow of {from} goes both to {one} and to {other}, so its heat would count twice; split it with a valve"
    );
    Some((link.origin.clone(), cause))
}
