//! Columns and formulas as hidden members, linked to what they read and drive.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::connections::Wiring;
use super::system::{Duty, End, Link, Member, Mistakes, System};
use crate::blocks::{Reads, column_for, formula_for};
use crate::input::formula::{self, Dimension, Formula, Term, reserved_names};
use crate::input::quantity::{self, ANY_UNIT};
use crate::input::quoted;
use crate::input::setting::{self, suggestion};
use crate::model::{Causality, Instance, Kind, Role, Value, Variable};
use crate::system::read::{Description, FIGURES, Given, Origin, Setting, VALUES};

/// A setting that follows a column or a formula, a flow by volume, or a named one.
struct Entry<'a> {
    path: String,
    setting: &'a Setting,
    duty: Duty,
    /// The member whose setting it is.
    owner: Option<usize>,
}

/// What a name in a formula stands for.
#[derive(Clone)]
enum Source {
    /// A member's variable, which may be optional.
    Variable(usize, String),
    /// By its index.
    Entry(usize),
}

enum Stage {
    Waiting,
    Begun,
    Made(Made),
}

#[derive(Clone)]
struct Made {
    output: End,
    /// Its value, if that never changes.
    constant: Option<f64>,
    dimension: Dimension,
}

pub struct Formulas<'a> {
    system: &'a mut System,
    entries: Vec<Entry<'a>>,
    stages: Vec<Stage>,
    names: BTreeMap<String, Source>,
    folder: &'a Option<PathBuf>,
    /// Inputs of formulas, and the variables that they read. Those are followed up once all is connected.
    readings: Vec<(End, End, Origin)>,
}

impl<'a> Formulas<'a> {
    /// `settings` are those of the system's members that are no constants, or need a density.
    pub fn new(system: &'a mut System, description: &'a Description, settings: Vec<(usize, &'a Setting)>) -> Self {
        let (mut entries, mut names) = (Vec::new(), BTreeMap::new());
        for (member, Member { name, instance, .. }) in system.members.iter().enumerate() {
            for variable in instance.schema.declared().filter(|variable| variable.kind != Kind::Text) {
                names.insert(format!("{name}.{}", variable.name), Source::Variable(member, variable.name.clone()));
            }
        }
        for (member, setting) in settings {
            let path = format!("{}.{}", system.members[member].name, setting.name);
            names.insert(path.clone(), Source::Entry(entries.len()));
            entries.push(Entry { path, setting, duty: Duty::Input, owner: Some(member) });
        }
        for (table, duty, named) in
            [(VALUES, Duty::Value, &description.values), (FIGURES, Duty::Figure, &description.figures)]
        {
            for setting in named {
                let path = format!("{table}.{}", setting.name);
                names.insert(path.clone(), Source::Entry(entries.len()));
                // A figure may report a value under the same name.
                names.entry(setting.name.clone()).or_insert(Source::Entry(entries.len()));
                entries.push(Entry { path, setting, duty, owner: None });
            }
        }
        let stages = entries.iter().map(|_| Stage::Waiting).collect();
        Self { system, entries, stages, names, folder: &description.folder, readings: Vec::new() }
    }

    /// Returns what `follow_up` needs.
    pub fn make_all(mut self) -> Result<Vec<(End, End, Origin)>, Mistakes> {
        // A flow by volume needs its block's density, and the choice that makes its port a coil.
        let mut order = Vec::from_iter(0..self.entries.len());
        order.sort_by_key(|&index| {
            let Entry { owner, setting, .. } = self.entries[index];
            let variable = owner.and_then(|member| self.system.members[member].declared(&setting.name));
            !variable.is_some_and(|variable| variable.is(Role::Density) || variable.kind == Kind::Integer)
        });
        let mistakes: Mistakes = order.into_iter().filter_map(|entry| self.make(entry, &[]).err()).collect();
        if mistakes.is_empty() { Ok(self.readings) } else { Err(mistakes) }
    }

    /// Makes an entry after those that it reads. `readers` wait for it.
    fn make(&mut self, index: usize, readers: &[usize]) -> Result<(), (Origin, String)> {
        const MAX_CHAIN: usize = 100;
        let Entry { path, setting, owner, .. } = &self.entries[index];
        let (path, origin) = (path.clone(), setting.origin.clone());
        let mistake = |cause: String| (origin.clone(), format!("{path}: {cause}"));
        if let Some(first) = readers.iter().position(|&reader| reader == index) {
            let circle: String =
                readers[first..].iter().map(|&each| format!("{} reads ", self.entries[each].path)).collect();
            return Err(mistake(format!("formulas go round in a circle: {circle}{path}")));
        } else if readers.len() > MAX_CHAIN {
            return Err(mistake(format!("formulas may build on each other {MAX_CHAIN} deep")));
        } else if !matches!(self.stages[index], Stage::Waiting) {
            return Ok(());
        }
        self.stages[index] = Stage::Begun;
        let text = match &setting.given {
            Given::Column(keys) => return self.make_column(index, keys).map_err(mistake),
            Given::Formula(text) => text.clone(),
            Given::Value(value) if owner.is_some() => return self.make_constant(index, value.clone()).map_err(mistake),
            Given::Value(value) => in_si(&value.to_string()).map_err(mistake)?.to_string(),
        };
        let (formula, names) = self.parse(&text).map_err(mistake)?;
        for name in &names {
            let Source::Entry(other) = self.names[name] else { continue };
            if self.entries[other].duty == Duty::Figure && self.entries[index].duty != Duty::Figure {
                return Err(mistake(format!(
                    "{name} is a figure, which is known only at the end; move it to [{VALUES}]"
                )));
            }
            self.make(other, &[readers, &[index]].concat())?;
            if matches!(self.stages[other], Stage::Begun) {
                // Its mistake is reported already.
                return Ok(());
            }
        }
        self.make_formula(index, &text, formula, &names).map_err(mistake)
    }

    fn parse(&self, text: &str) -> Result<(Formula, Vec<String>), String> {
        let known: Vec<_> = self.names.keys().map(String::as_str).collect();
        let (formula, names) = formula::parse(text, &known).map_err(|mistake| {
            let candidates = known.iter().copied().chain(reserved_names().into_iter().flatten());
            let hint = |name: String| quantity::in_another_case(&name).unwrap_or_else(|| suggestion(&name, candidates));
            mistake.cause + &mistake.unknown.map_or(String::new(), hint)
        })?;
        Ok((formula, names.into_iter().map(str::to_owned).collect()))
    }

    /// Whether a text that is no quantity would be a formula, if it had the sign of one.
    pub fn would_read(&self, text: &str) -> bool {
        in_si(text).is_err() && self.parse(text).is_ok()
    }

    /// The variable that an entry sets, if it is a block's.
    fn target(&mut self, index: usize) -> Result<Option<(End, Variable)>, String> {
        let Entry { owner: Some(member), setting, .. } = self.entries[index] else { return Ok(None) };
        let variable = setting::settable(&self.system.members[member].instance, &setting.name)?.clone();
        Ok(Some((self.system.include(member, &setting.name), variable)))
    }

    fn make_column(&mut self, index: usize, keys: &[(String, String)]) -> Result<(), String> {
        let target = self.target(index)?;
        if self.entries[index].duty == Duty::Figure {
            return Err(format!("a figure is a formula; put the column into [{VALUES}]"));
        } else if target.as_ref().is_some_and(|(_, variable)| variable.causality != Causality::Input) {
            return Err("it is a parameter, and only an input can follow a column".to_owned());
        }
        let mut instance = column_for(target.as_ref().map(|(_, input)| input), keys)?;
        if let Some((end, _)) = target {
            instance.set("density", Value::Number(self.system.density(end)))?;
        }
        // Only its file tells its unit. A fault in that is reported with those of the blocks.
        instance.context.folder.clone_from(self.folder);
        let written = (target.is_none() && instance.build().is_ok()).then(|| instance.block().column()).flatten();
        let dimension = written.map(|(unit, size)| Dimension::of_values(size, unit)).unwrap_or_default();
        self.add(index, instance, None, None, dimension).map(drop)
    }

    /// For an entry that is a block's.
    fn make_constant(&mut self, index: usize, value: Value) -> Result<(), String> {
        let (end, variable) = self.target(index)?.expect("it has an owner");
        setting::assign(&mut self.system.members[end.member].instance, &variable.name, value)?;
        self.system.constants.push((end, self.entries[index].setting.origin.clone()));
        let (constant, dimension) = (Some(self.system.value(end)), self.system.dimension(end));
        self.stages[index] = Stage::Made(Made { output: end, constant, dimension });
        Ok(())
    }

    /// Warns where its units clash. Returns its dimension, and the density that a flow by volume needs.
    fn inspect(&mut self, index: usize, text: &str, reads: &[Term], target: Option<End>) -> (Dimension, Option<f64>) {
        let Entry { path, setting, .. } = &self.entries[index];
        if let Given::Value(written) = &setting.given {
            return (Dimension::of_number(text.parse().unwrap_or_default(), &written.to_string()), None);
        }
        let (result, clashes) = formula::inspect(text, reads);
        let (density, doubt) = self.system.adapt(&result, target);
        // Its readers need not say the same again.
        let dimension = if doubt.is_some() { Dimension::default() } else { result.dimension };
        self.system.warnings.extend(clashes.into_iter().chain(doubt).map(|cause| format!("{path}: {cause}")));
        (dimension, density)
    }

    fn make_formula(&mut self, index: usize, text: &str, mut formula: Formula, names: &[String]) -> Result<(), String> {
        let sources: Vec<_> = names.iter().map(|name| self.find(name)).collect();
        let constants: Option<Vec<_>> = sources.iter().map(|source| source.constant).collect();
        let constant =
            constants.filter(|_| !formula.follows_time()).map(|inputs| formula.step(&inputs, &mut [], 0.0, 0.0));
        if constant.is_some_and(|constant| !constant.is_finite()) {
            return Err(format!("\"= {text}\" at {} s: {}", self.system.start, formula::NOT_FINITE));
        }
        let (origin, target) = (self.entries[index].setting.origin.clone(), self.target(index)?);
        let term = |(name, source): (&String, &Made)| Term { text: name.clone(), dimension: source.dimension.clone() };
        let terms = Vec::from_iter(names.iter().zip(&sources).map(term));
        let (dimension, density) = self.inspect(index, text, &terms, target.as_ref().map(|(end, _)| *end));
        let computed = density.map_or(text.to_owned(), |density| format!("({text})*{density}"));
        match (target, constant) {
            (Some(_), Some(constant)) => {
                return self.make_constant(index, Value::Number(constant * density.unwrap_or(1.0)));
            }
            (Some((_, variable)), None) if variable.causality != Causality::Input => {
                return Err("it is a parameter, so its formula may read only constants".to_owned());
            }
            (Some((end, _)), None)
                if names == [computed.as_str()]
                    && self.system.members[sources[0].output.member].duty != Duty::Block =>
            {
                self.stages[index] = Stage::Made(Made { dimension: self.system.dimension(end), ..sources[0] });
                return Wiring::new(self.system).signal(sources[0].output, end, &origin);
            }
            _ => {}
        }
        let reads = names
            .iter()
            .zip(&sources)
            .map(|(name, source)| Reads { name, kind: self.system.variable(source.output).kind });
        let instance = formula_for(&computed, &Vec::from_iter(reads), self.entries[index].duty == Duty::Figure)?;
        let member = self.add(index, instance, Some(text), constant, dimension)?;
        let inputs = self.system.ends_of(member).filter(|&end| self.system.variable(end).causality == Causality::Input);
        self.readings.extend(inputs.zip(sources).map(|(input, source)| (input, source.output, origin.clone())));
        Ok(())
    }

    fn find(&mut self, name: &str) -> Made {
        match &self.names[name] {
            Source::Entry(entry) => match &self.stages[*entry] {
                Stage::Made(made) => made.clone(),
                _ => unreachable!("entries are made before their readers"),
            },
            Source::Variable(member, name) => {
                let system = &mut *self.system;
                let output = system.include(*member, name);
                let (variable, is_set) = (system.variable(output), system.is_constant(output));
                let constant = (variable.causality == Causality::Parameter || is_set).then(|| system.value(output));
                if matches!(variable.role, Some(Role::Dimension(_))) && !is_set {
                    system.presumed.push((*member, name.clone(), system.value(output)));
                }
                Made { output, constant, dimension: system.dimension(output) }
            }
        }
    }

    fn add(
        &mut self,
        index: usize,
        instance: Instance,
        formula: Option<&str>,
        constant: Option<f64>,
        dimension: Dimension,
    ) -> Result<usize, String> {
        let target = self.target(index)?;
        let dimension = target.as_ref().map_or(dimension, |(end, _)| self.system.dimension(*end));
        let (system, Entry { path, setting, duty, .. }) = (&mut *self.system, &self.entries[index]);
        let (owner, own) = path.split_once('.').unwrap_or_default();
        let mut name = format!("{owner}_{}", own.replace(|letter: char| !letter.is_alphanumeric(), "_"));
        while system.members.iter().any(|other| other.name == name) {
            name.push('_');
        }
        let (blocks, hidden) = system.members.split_at(system.blocks().len());
        let position = (hidden.len() as f64, blocks.iter().map(|other| other.position.1).fold(0.0, f64::max) + 1.0);
        let (member, origin) = (system.members.len(), setting.origin.clone());
        let (stands_for, formula) = (path.clone(), formula.map(str::to_owned));
        system.members.push(Member {
            name,
            instance,
            position,
            duty: *duty,
            stands_for,
            formula,
            unit: dimension.unit(),
            is_constant: constant.is_some(),
            origin: origin.clone(),
            foreign: None,
            dropped: Vec::new(),
        });
        let output = system.outputs().find(|output| output.member == member).expect("it has one");
        let signal = system.variable(output).signal();
        system.members[member].instance.values.signals[signal] = constant.unwrap_or_default();
        self.stages[index] = Stage::Made(Made { output, constant, dimension });
        target.map_or(Ok(()), |(to, _)| Wiring::new(system).signal(output, to, &origin))?;
        Ok(member)
    }
}

/// "2*hour" would pass for a quantity, and is a formula without its sign.
fn in_si(text: &str) -> Result<Value, String> {
    match quantity::split(text.trim()).1.trim_start().starts_with(['*', '/']) {
        true => Err(format!("{} is no quantity", quoted(text))),
        false => quantity::parse(text, ANY_UNIT, true).map(Value::Number),
    }
    .map_err(|cause| format!("{cause}; a formula begins with ="))
}

/// Links each input of a formula to the output behind what it reads, or else gives it that constant.
pub fn follow_up(system: &mut System, readings: Vec<(End, End, Origin)>) {
    for (to, read, origin) in readings {
        match system.driver(read).or((system.variable(read).causality == Causality::Output).then_some(read)) {
            Some(from) if !system.members[from.member].is_constant => system.links.push(Link { from, to, origin }),
            _ => {
                let (input, value) = (system.variable(to).signal(), system.value(read));
                system.members[to.member].instance.values.signals[input] = value;
            }
        }
    }
}
