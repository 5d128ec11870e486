//! A description checked and turned into built blocks and the links between them.

use super::advice::advice;
use super::connections::{Edge, Wiring};
use super::file::{BlockEntry, Description, Given, Origin};
use crate::blocks::{CATALOGUE, COLUMN};
use crate::input::quoted;
use crate::input::setting::{self, suggestion};
use crate::model::{Causality, Instance, Kind, Value, Variable};

/// More steps than this would never end.
const MAX_STEPS: f64 = 1e11;

pub struct Member {
    pub name: String,
    pub instance: Instance,
    /// Column and row in a diagram.
    pub position: (f64, f64),
}

impl Member {
    /// The present value of a variable, if the block has it.
    pub fn read(&self, name: &str) -> Option<f64> {
        self.instance.schema.by_name(name).map(|variable| self.instance.number(variable))
    }

    pub fn is(&self, kind: &str) -> bool {
        self.instance.kind.name == kind
    }

    /// Whether it is a store, whose outlets follow its inlets only slowly.
    pub fn is_store(&self) -> bool {
        self.instance.schema.by_name("T_mean").is_some()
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

pub struct System {
    pub title: String,
    pub start: f64,
    pub stop: f64,
    pub step: f64,
    /// Seconds between rows of the results.
    pub record: f64,
    pub members: Vec<Member>,
    pub links: Vec<Link>,
    pub edges: Vec<Edge>,
    /// Parameters and inputs that were given a constant.
    pub constants: Vec<(End, Origin)>,
    pub warnings: Vec<String>,
}

/// Mistakes found so far. Each stage reports all of its own, and the next runs only if there were none.
type Mistakes = Vec<(Origin, String)>;

impl System {
    pub fn assemble(description: &Description) -> Result<Self, String> {
        let Description { start, stop, step, .. } = *description;
        if stop <= start || (stop - start) / step > MAX_STEPS {
            return Err(format!("stop = {stop} s must be after start = {start} s, by at most 1e11 steps of {step} s"));
        }
        let (members, links, edges, constants, warnings) = Default::default();
        let (title, record) = (description.title.clone(), description.record_interval());
        let mut system = Self { title, start, stop, step, record, members, links, edges, constants, warnings };
        let stages: [fn(&mut Self, &Description) -> Mistakes; 4] =
            [Self::create, Self::configure, Self::build, Self::check_fluids];
        for stage in stages {
            let mistakes: Vec<_> = stage(&mut system, description)
                .iter()
                .map(|(origin, cause)| description.locate(origin, cause))
                .collect();
            if !mistakes.is_empty() {
                return Err(mistakes.join("\n"));
            }
        }
        system.warnings.extend(advice(&system));
        Ok(system)
    }

    pub fn variable(&self, end: End) -> &Variable {
        &self.members[end.member].instance.schema.variables[end.variable]
    }

    pub fn path(&self, end: End) -> String {
        format!("{}.{}", self.members[end.member].name, self.variable(end).name)
    }

    pub fn find(&self, member: usize, name: &str) -> Option<End> {
        Some(End { member, variable: self.members[member].instance.schema.position(name)? })
    }

    /// Another variable in the group of `end`.
    pub fn sibling(&self, end: End, name: &str) -> Option<End> {
        self.find(end.member, &format!("{}.{name}", self.variable(end).name.rsplit_once('.')?.0))
    }

    /// The input whose flow `output` hands on, if it is a port's `m_flow_out`.
    pub fn flow_behind(&self, output: End) -> Option<End> {
        self.sibling(output, "m_flow").filter(|_| self.variable(output).name.ends_with(".m_flow_out"))
    }

    pub fn driver(&self, input: End) -> Option<End> {
        self.links.iter().find(|link| link.to == input).map(|link| link.from)
    }

    /// Whether a link or a constant gives a variable its value.
    pub fn is_supplied(&self, end: End) -> bool {
        self.driver(end).is_some() || self.constants.iter().any(|(constant, _)| *constant == end)
    }

    pub fn value(&self, end: End) -> f64 {
        self.members[end.member].instance.number(self.variable(end))
    }

    pub fn outputs(&self) -> impl Iterator<Item = End> {
        let all = self.members.iter().enumerate().flat_map(|(member, entry)| {
            (0..entry.instance.schema.variables.len()).map(move |variable| End { member, variable })
        });
        all.filter(|&end| self.variable(end).causality == Causality::Output)
    }

    /// Whether a link carries a fluid's temperature from one port to the next.
    pub fn carries_fluid(&self, link: &Link) -> bool {
        self.variable(link.from).name.ends_with(".T_out") && self.variable(link.to).name.ends_with(".T_in")
    }

    /// The specific heat that the port of `end` works with.
    pub fn fluid_cp(&self, end: End) -> f64 {
        let port = self.variable(end).name.rsplit_once('.').map_or("", |(port, _)| port);
        let imposed = self.members[end.member].instance.block().imposed_cp(port);
        imposed.or_else(|| Some(self.value(self.sibling(end, "cp")?))).unwrap_or_default()
    }

    fn create(&mut self, description: &Description) -> Mistakes {
        let columns = (description.blocks.len() as f64).sqrt().ceil() + 1.0;
        let mut mistakes = Vec::new();
        for (entry, place) in description.blocks.iter().zip(0..) {
            let names = || CATALOGUE.iter().map(|kind| kind.name);
            let Some((name, origin)) = entry.kind() else {
                mistakes.push((
                    Origin::Line(entry.line),
                    format!("[{}] needs a type: one of {}", entry.name, names().collect::<Vec<_>>().join(", ")),
                ));
                continue;
            };
            // Every other block is set a little lower, so that lines pass between them.
            let (column, row) = (f64::from(place) % columns, (f64::from(place) / columns).floor());
            let position = entry.position.unwrap_or((column, 1.5 * row + 0.6 * (column % 2.0)));
            match CATALOGUE.iter().find(|kind| kind.name == name) {
                Some(kind) => {
                    self.members.push(Member { name: entry.name.clone(), instance: Instance::new(kind), position })
                }
                None => mistakes.push((
                    origin.clone(),
                    format!("there is no block type {}{}", quoted(&name), suggestion(&name, names())),
                )),
            }
        }
        mistakes
    }

    fn configure(&mut self, description: &Description) -> Mistakes {
        let mut mistakes = Vec::new();
        for (member, entry) in description.blocks.iter().enumerate() {
            mistakes.extend(self.apply_settings(member, entry));
            let idle = entry
                .settings
                .iter()
                .find_map(|setting| setting::idle_warning(&self.members[member].instance, &setting.name));
            self.warnings.extend(idle.map(|warning| format!("{}: {warning}", entry.name)));
        }
        let mut wiring = Wiring::new(self);
        for (line, origin) in &description.connections {
            mistakes.extend(wiring.connect(line, origin).err().map(|cause| (origin.clone(), cause)));
        }
        if mistakes.is_empty() { wiring.loose_ends() } else { mistakes }
    }

    fn apply_settings(&mut self, member: usize, entry: &BlockEntry) -> Mistakes {
        let mut mistakes = Vec::new();
        // A type from the command line swaps the block, and the file's settings were written for the old one.
        let swapped = matches!(entry.kind(), Some((_, Origin::Flag(_))));
        let (dropped, settings): (Vec<_>, Vec<_>) = (entry.settings.iter().filter(|setting| setting.name != "type"))
            .partition(|setting| {
                swapped && matches!(setting.origin, Origin::Line(_)) && self.find(member, &setting.name).is_none()
            });
        if !dropped.is_empty() {
            let names: Vec<_> = dropped.iter().map(|setting| setting.name.as_str()).collect();
            self.warnings.push(format!(
                "{}: a {} has no use for {}",
                entry.name,
                self.members[member].instance.kind.name,
                names.join(", ")
            ));
        }
        for setting in settings {
            let instance = &mut self.members[member].instance;
            let outcome = match &setting.given {
                Given::Value(value) => setting::assign(instance, &setting.name, value.clone()).map(|()| {
                    self.constants.extend(self.find(member, &setting.name).map(|end| (end, setting.origin.clone())));
                }),
                Given::Column(keys) => self.add_column(member, &setting.name, keys, &setting.origin),
            };
            mistakes.extend(outcome.err().map(|cause| (setting.origin.clone(), format!("{}: {cause}", entry.name))));
        }
        mistakes
    }

    fn add_column(
        &mut self,
        member: usize,
        name: &str,
        keys: &[(String, String)],
        origin: &Origin,
    ) -> Result<(), String> {
        const KEYS: [&str; 3] = ["file", "column", "unit"];
        let input = setting::settable(&self.members[member].instance, name)?;
        if input.causality != Causality::Input {
            return Err(format!("{name} is a parameter, and only an input can follow a column"));
        }
        if let Some((key, _)) = keys.iter().find(|(key, _)| !KEYS.contains(&key.as_str())) {
            return Err(format!(
                "{name}: a column has file, column and unit, not {}{}",
                quoted(key),
                suggestion(key, KEYS)
            ));
        }
        if let Some(lacking) =
            KEYS[..2].iter().find(|needed| !keys.iter().any(|(key, value)| key == *needed && !value.is_empty()))
        {
            return Err(format!("{name}: a column needs a {lacking}"));
        }
        let mut instance = Instance::new(&COLUMN);
        instance.set("outputUnit", Value::Text(input.unit.to_owned()))?;
        instance.set("kind", Value::Number(if input.kind == Kind::Temperature { 2.0 } else { 1.0 }))?;
        keys.iter().try_for_each(|(key, value)| instance.set(key, Value::Text(value.clone())))?;

        let (owner, column) = (&self.members[member], self.members.len());
        let mut own_name = format!("{}_{}", owner.name, name.replace(['.', '[', ']'], "_"));
        while self.members.iter().any(|other| other.name == own_name) {
            own_name.push('_');
        }
        let lowest = self
            .members
            .iter()
            .filter(|other| !other.is(COLUMN.name))
            .map(|other| other.position.1)
            .fold(0.0, f64::max);
        let position = (self.members.iter().filter(|other| other.is(COLUMN.name)).count() as f64, lowest + 1.0);
        self.members.push(Member { name: own_name, instance, position });
        let ends = self.find(column, "y").zip(self.find(member, name));
        ends.map_or(Ok(()), |(from, to)| Wiring::new(self).signal(from, to, origin))
    }

    fn build(&mut self, description: &Description) -> Mistakes {
        let mut mistakes = Vec::new();
        for (index, member) in self.members.iter_mut().enumerate() {
            member.instance.context.folder.clone_from(&description.folder);
            if let Err(cause) = member.instance.build() {
                let of_column =
                    || self.links.iter().find(|link| link.from.member == index).map(|link| link.origin.clone());
                let origin = description.blocks.get(index).map(|entry| Origin::Line(entry.line)).or_else(of_column);
                mistakes.extend(origin.map(|origin| (origin, format!("{}: {cause}", member.name))));
            }
            self.warnings.extend(
                member.instance.context.warnings.drain(..).map(|warning| format!("{}: {warning}", member.name)),
            );
        }
        mistakes
    }

    fn check_fluids(&mut self, _: &Description) -> Mistakes {
        let mismatch = |link: &Link| {
            let [from, to] = [link.from, link.to].map(|end| (self.path(end), self.fluid_cp(end)));
            let cause = format!(
                "{} has cp = {} J/(kg.K) and {} has {}; give all ports of a loop the same cp (a direct tank port has the tank's)",
                from.0.trim_end_matches(".T_out"),
                from.1,
                to.0.trim_end_matches(".T_in"),
                to.1
            );
            (from.1 != to.1).then(|| (link.origin.clone(), cause))
        };
        // Where a loop closes, its mismatch would only be found again.
        let mut mistakes: Mistakes =
            self.links.iter().filter(|link| self.carries_fluid(link)).filter_map(mismatch).collect();
        mistakes.dedup_by(|a, b| matches!((&a.0, &b.0), (Origin::Line(a), Origin::Line(b)) if a == b));
        mistakes
    }
}
