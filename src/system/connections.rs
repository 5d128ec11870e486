//! The lines of `connections`, expanded into links between single variables.

use std::iter::successors;

use super::assembly::{End, Link, System};
use super::file::Origin;
use crate::input::quoted;
use crate::input::setting::suggestion;
use crate::model::{Causality, Kind};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Carries {
    Fluid,
    Heat,
    Signal,
}

/// A line of a diagram, between two members.
#[derive(Clone, Debug)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub carries: Carries,
    pub label: String,
}

/// What a name in a connection stands for.
#[derive(Clone, PartialEq)]
enum Terminal {
    Variable(End),
    /// A fluid port, by its inlet temperature.
    Port(End),
    Group(usize, String),
}

pub struct Wiring<'a> {
    system: &'a mut System,
    /// The inputs at the head of each chain of ports, which something else must supply.
    heads: Vec<(End, Origin)>,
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
            [Terminal::Group(from, from_name), Terminal::Group(to, to_name)] => {
                self.groups((*from, from_name), (*to, to_name), origin)
            }
            [Terminal::Variable(pump), rest @ ..] if let Some(ports) = ports(rest) => {
                self.signal(*pump, self.sibling(ports[0], "m_flow"), origin)?;
                self.chain(ports, origin)
            }
            all if let Some(ports) = ports(all) => self.chain(ports, origin),
            _ => Err(
                "a connection joins an output to an input, a group to a group, or fluid ports in the order of the flow"
                    .to_owned(),
            ),
        }
    }

    fn resolve(&self, path: &str) -> Result<Terminal, String> {
        let (block, name) = path.split_once('.').unwrap_or((path, ""));
        let members = &self.system.members;
        let unknown = || {
            format!(
                "there is no block {}{}",
                quoted(block),
                suggestion(block, members.iter().map(|member| member.name.as_str()))
            )
        };
        let member = members.iter().position(|member| member.name == block).ok_or_else(unknown)?;
        let connectable = members[member]
            .instance
            .schema
            .variables
            .iter()
            .filter(|variable| variable.causality != Causality::Parameter);
        let names: Vec<_> = connectable.map(|variable| variable.name.as_str()).collect();
        let groups = || names.iter().filter_map(|name| Some(name.rsplit_once('.')?.0));
        match (self.system.find(member, name), self.system.find(member, &format!("{name}.T_in"))) {
            (Some(_), _) if !names.contains(&name) => Err(format!("{path} is a parameter and cannot be connected")),
            (Some(end), _) => Ok(Terminal::Variable(end)),
            (None, Some(port)) => Ok(Terminal::Port(port)),
            _ if groups().any(|group| group == name) => Ok(Terminal::Group(member, name.to_owned())),
            _ => Err(format!(
                "{block} has no port, input or output {}{}",
                quoted(name),
                suggestion(name, groups().chain(names.iter().copied()))
            )),
        }
    }

    fn sibling(&self, port: End, name: &str) -> End {
        self.system.sibling(port, name).expect("every fluid port has this variable")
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
        // A Column converts its values to the input's unit.
        if (output.unit, output.kind) != (input.unit, input.kind) && (output.unit, output.kind) != ("", Kind::Real) {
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

    fn draw(&mut self, from: usize, to: usize, carries: Carries, label: String) {
        self.system.edges.push(Edge { from, to, carries, label });
    }

    pub fn signal(&mut self, from: End, to: End, origin: &Origin) -> Result<(), String> {
        self.link(from, to, origin)?;
        self.draw(
            from.member,
            to.member,
            Carries::Signal,
            format!("{} → {}", self.system.path(from), self.system.path(to)),
        );
        Ok(())
    }

    /// Links each output of either group to the other's input of the same name.
    fn groups(&mut self, one: (usize, &str), other: (usize, &str), origin: &Origin) -> Result<(), String> {
        let mut pairs = Vec::new();
        for ((from, from_group), (to, to_group)) in [(one, other), (other, one)] {
            for output in self.system.outputs().filter(|output| output.member == from) {
                let name = self.system.variable(output).name.strip_prefix(&format!("{from_group}."));
                let input = name.and_then(|name| self.system.find(to, &format!("{to_group}.{name}")));
                pairs.extend(
                    input
                        .filter(|&input| self.system.variable(input).causality == Causality::Input)
                        .map(|input| (output, input)),
                );
            }
        }
        let [one_path, other_path] =
            [one, other].map(|(member, group)| format!("{}.{group}", self.system.members[member].name));
        if pairs.is_empty() {
            return Err(format!("{one_path} and {other_path} have no output and input of the same name"));
        }
        pairs.iter().try_for_each(|&(from, to)| self.link(from, to, origin))?;
        let both_ways = pairs.iter().any(|(from, _)| from.member != pairs[0].0.member);
        self.draw(
            one.0,
            other.0,
            if both_ways { Carries::Heat } else { Carries::Signal },
            format!("{one_path} → {other_path}"),
        );
        Ok(())
    }

    /// Hands temperature and flow from each port to the next. Naming the first port again closes the loop.
    fn chain(&mut self, mut ports: Vec<End>, origin: &Origin) -> Result<(), String> {
        let closed = ports.len() > 1 && ports[0] == ports[ports.len() - 1];
        ports.truncate(ports.len() - usize::from(closed));
        let sets_flow = |port: &End| self.system.variable(self.sibling(*port, "m_flow")).causality == Causality::Output;
        if let Some(load) = ports.iter().position(sets_flow).filter(|_| closed) {
            ports.rotate_left(load);
        }
        if let Some(load) = ports[1..].iter().find(|port| sets_flow(port)) {
            let name = &self.system.members[load.member].name;
            return Err(format!(
                "{name} sets the flow, so it must come first in an open chain, and be the only load in its loop"
            ));
        }
        let inputs = [(!sets_flow(&ports[0])).then(|| self.sibling(ports[0], "m_flow")), (!closed).then_some(ports[0])];
        self.heads.extend(inputs.into_iter().flatten().map(|input| (input, origin.clone())));
        for hop in 0..ports.len() - usize::from(!closed) {
            let (from, to) = (ports[hop], ports[(hop + 1) % ports.len()]);
            self.link(self.sibling(from, "T_out"), to, origin)?;
            if hop + 1 < ports.len() {
                // The flow travels with its temperature, so a master that delays one delays both.
                let flow = self.system.sibling(from, "m_flow_out").unwrap_or(self.sibling(from, "m_flow"));
                self.link(flow, self.sibling(to, "m_flow"), origin)?;
            }
            let label = [from, to].map(|port| self.system.path(port).replace(".T_in", "")).join(" → ");
            self.draw(from.member, to.member, Carries::Fluid, label);
        }
        Ok(())
    }

    /// The chains whose flow or inlet temperature nothing supplies.
    pub fn loose_ends(self) -> Vec<(Origin, String)> {
        let system = &*self.system;
        let handed_on = |input: &End| system.flow_behind(system.driver(*input)?);
        let drives_itself =
            |input: End| successors(handed_on(&input), handed_on).take(system.links.len()).any(|end| end == input);
        let supplied = |input: End| system.is_supplied(input) && !drives_itself(input);
        let describe = |(input, origin): (End, Origin)| {
            let path = system.path(input);
            let cause = match path.strip_suffix(".T_in") {
                Some(port) => format!("the chain is open; end it with \"-> {port}\" to close the loop, or set {path}"),
                None if drives_itself(input) => format!(
                    "{path} comes round the loop, and nothing sets it; write the loop on one line, and set its first flow"
                ),
                None => format!(
                    "nothing sets the flow; set {path}, or begin the line with a flow such as \"controller.m_flow ->\""
                ),
            };
            (origin, cause)
        };
        self.heads.into_iter().filter(|(input, _)| !supplied(*input)).map(describe).collect()
    }
}
