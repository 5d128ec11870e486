//! Columns and formulas as hidden members, linked to what they read and drive.

use std::collections::BTreeMap;

use super::connections::Wiring;
use super::system::{Duty, End, Link, Member, Mistakes, System};
use crate::blocks::{Reads, column_for, formula_for};
use crate::input::formula::{self, Formula, reserved_names};
use crate::input::quantity::{self, ANY_UNIT};
use crate::input::quoted;
use crate::input::setting::{self, suggestion};
use crate::model::{Causality, Instance, Kind, Value, Variable};
use crate::system::read::{Description, FIGURES, Given, Origin, Setting, VALUES};

/// A setting that follows a column or a formula, or a named one.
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
    Made { output: End, constant: Option<f64> },
}

pub struct Formulas<'a> {
    system: &'a mut System,
    entries: Vec<Entry<'a>>,
    stages: Vec<Stage>,
    names: BTreeMap<String, Source>,
    /// Inputs of formulas, and the variables that they read. Those are followed up once all is connected.
    readings: Vec<(End, End, Origin)>,
}

impl<'a> Formulas<'a> {
    /// `settings` are those of the system's members that are no constants.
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
        Self { system, entries, stages, names, readings: Vec::new() }
    }

    /// Returns what `follow_up` needs.
    pub fn make_all(mut self) -> Result<Vec<(End, End, Origin)>, Mistakes> {
        let mistakes: Mistakes = (0..self.entries.len()).filter_map(|entry| self.make(entry, &[]).err()).collect();
        if mistakes.is_empty() { Ok(self.readings) } else { Err(mistakes) }
    }

    /// Makes an entry after those that it reads. `readers` wait for it.
    fn make(&mut self, index: usize, readers: &[usize]) -> Result<(), (Origin, String)> {
        const MAX_CHAIN: usize = 100;
        let Entry { path, setting, .. } = &self.entries[index];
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
            mistake.cause + &mistake.unknown.map_or(String::new(), |name| suggestion(&name, candidates))
        })?;
        Ok((formula, names.into_iter().map(str::to_owned).collect()))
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
        if let Some((end, input)) = &target {
            let density = setting::density(&self.system.members[end.member].instance, input);
            instance.set("density", Value::Number(density))?;
        }
        self.add(index, instance, None, None).map(drop)
    }

    fn make_formula(&mut self, index: usize, text: &str, mut formula: Formula, names: &[String]) -> Result<(), String> {
        let sources: Vec<_> = names.iter().map(|name| self.find(name)).collect();
        let constants: Option<Vec<_>> = sources.iter().map(|source| source.1).collect();
        let constant =
            constants.filter(|_| !formula.follows_time()).map(|inputs| formula.step(&inputs, &mut [], 0.0, 0.0));
        if constant.is_some_and(|constant| !constant.is_finite()) {
            return Err(format!("\"= {text}\" at {} s: {}", self.system.start, formula::NOT_FINITE));
        }
        let origin = self.entries[index].setting.origin.clone();
        match (self.target(index)?, constant) {
            (Some((end, variable)), Some(constant)) => {
                setting::assign(
                    &mut self.system.members[end.member].instance,
                    &variable.name,
                    Value::Number(constant),
                )?;
                self.system.constants.push((end, origin));
                self.stages[index] = Stage::Made { output: end, constant: Some(constant) };
                return Ok(());
            }
            (Some((_, variable)), None) if variable.causality != Causality::Input => {
                return Err("it is a parameter, so its formula may read only constants".to_owned());
            }
            (Some((end, _)), None)
                if names == [text] && self.system.members[sources[0].0.member].duty != Duty::Block =>
            {
                self.stages[index] = Stage::Made { output: sources[0].0, constant };
                return Wiring::new(self.system).signal(sources[0].0, end, &origin);
            }
            _ => {}
        }
        let reads =
            names.iter().zip(&sources).map(|(name, (end, _))| Reads { name, kind: self.system.variable(*end).kind });
        let instance = formula_for(text, &Vec::from_iter(reads), self.entries[index].duty == Duty::Figure)?;
        let member = self.add(index, instance, Some(text), constant)?;
        let inputs = self.system.ends_of(member).filter(|&end| self.system.variable(end).causality == Causality::Input);
        self.readings.extend(inputs.zip(sources).map(|(input, (source, _))| (input, source, origin.clone())));
        Ok(())
    }

    /// Where a name's value stands, and that value if it never changes.
    fn find(&mut self, name: &str) -> (End, Option<f64>) {
        match &self.names[name] {
            Source::Entry(entry) => match self.stages[*entry] {
                Stage::Made { output, constant } => (output, constant),
                _ => unreachable!("entries are made before their readers"),
            },
            Source::Variable(member, name) => {
                let end = self.system.include(*member, name);
                let is_fixed =
                    self.system.variable(end).causality == Causality::Parameter || self.system.is_constant(end);
                (end, is_fixed.then(|| self.system.value(end)))
            }
        }
    }

    fn add(
        &mut self,
        index: usize,
        instance: Instance,
        formula: Option<&str>,
        constant: Option<f64>,
    ) -> Result<usize, String> {
        let target = self.target(index)?;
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
            is_constant: constant.is_some(),
            origin: origin.clone(),
            foreign: None,
            dropped: Vec::new(),
        });
        let output = system.outputs().find(|output| output.member == member).expect("it has one");
        let signal = system.variable(output).signal();
        system.members[member].instance.values.signals[signal] = constant.unwrap_or_default();
        self.stages[index] = Stage::Made { output, constant };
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
