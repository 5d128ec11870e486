//! A system as its TOML file and the command line describe it, before any name is looked up.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::blocks::CATALOGUE;
use crate::input::setting::{self, suggestion};
use crate::input::{Fault, quantity, quoted};
use crate::model::{Instance, Role, Value};
use crate::physics::HOUR;

/// The tables of named formulas.
pub const VALUES: &str = "values";
pub const FIGURES: &str = "figures";

const VARY: &str = "--vary";

/// Where something was written.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Origin {
    Line(u64),
    Flag(String),
}

impl Origin {
    /// Whether a study chose the value, which is then in SI.
    pub fn is_varied(&self) -> bool {
        matches!(self, Self::Flag(flag) if flag.starts_with(VARY))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Given {
    Value(Value),
    /// The file, column and unit that an input follows.
    Column(Vec<(String, String)>),
    /// What follows the equals sign, on one line.
    Formula(String),
}

impl From<Value> for Given {
    fn from(value: Value) -> Self {
        match &value {
            Value::Text(text) if let Some(formula) = text.trim_start().strip_prefix('=') => {
                Self::Formula(Vec::from_iter(formula.split_whitespace()).join(" ").replace(['−', '–'], "-"))
            }
            _ => Self::Value(value),
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Setting {
    pub name: String,
    pub given: Given,
    pub origin: Origin,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct BlockEntry {
    pub name: String,
    pub line: u64,
    pub position: Option<(f64, f64)>,
    /// `type` is one of them.
    pub settings: Vec<Setting>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Description {
    /// The file's or the example's name.
    pub source: PathBuf,
    /// Where relative file names start.
    pub folder: Option<PathBuf>,
    pub title: String,
    pub start: f64,
    pub stop: f64,
    /// Whether they were given, and are not the defaults.
    pub has_start: bool,
    pub has_stop: bool,
    pub step: f64,
    pub record: Option<f64>,
    pub blocks: Vec<BlockEntry>,
    pub connections: Vec<(String, Origin)>,
    pub values: Vec<Setting>,
    pub figures: Vec<Setting>,
    /// Names and patterns of what is recorded, if not everything.
    pub columns: Option<Vec<(String, Origin)>>,
    /// Paths that a study reads, which may be an FMU's local variables.
    pub watched: Vec<String>,
    /// On the file as a text.
    pub warnings: Vec<String>,
}

impl Description {
    /// Up to this many steps, a run records each by default, and takes each alone.
    pub const SHORT_RUN: u64 = 20_200;

    /// Sets `start`, `stop`, `step` or `record` from a quantity.
    pub fn set_time(&mut self, key: &str, text: &str) -> Result<(), String> {
        let seconds = quantity::parse(text, "s", false)
            .map_err(|cause| format!("{key}: {cause}. Write a time such as \"15 min\" or \"59 d\""))?;
        let least = if key == "start" { 0.0 } else { 1e-3 };
        if !(least..=1e11).contains(&seconds) {
            return Err(format!("{key} = {} s is outside the allowed range {least} to 1e11 s", Value::Number(seconds)));
        }
        match key {
            "start" => (self.start, self.has_start) = (seconds, true),
            "stop" => (self.stop, self.has_stop) = (seconds, true),
            "step" => self.step = seconds,
            _ => self.record = Some(seconds),
        }
        Ok(())
    }

    /// The place among the values of one that is named with or without its table.
    pub fn value_named(&self, path: &str) -> Option<usize> {
        let name = path.strip_prefix(VALUES).and_then(|rest| rest.strip_prefix('.')).unwrap_or(path);
        self.values.iter().position(|value| value.name == name)
    }

    /// Says why a path leads to no block.
    pub fn unknown_path(&self, path: &str) -> String {
        let values = self.values.iter().map(|value| value.name.as_str());
        match path.split_once('.') {
            Some((VALUES, name)) => format!("the system has no value {}{}", quoted(name), suggestion(name, values)),
            Some((block, _)) => {
                let hint = suggestion(block, self.blocks.iter().map(|entry| entry.name.as_str()));
                format!("the system has no block {}{hint}", quoted(block))
            }
            None => format!("write block.name=value, or name one of the [{VALUES}]{}", suggestion(path, values)),
        }
    }

    /// Applies `block.name=value` from the command line.
    pub fn assign(&mut self, flag: &str, assignment: &str) -> Result<(), String> {
        let origin = format!("{flag} {assignment}");
        let (path, value) = setting::split(assignment).map_err(|cause| format!("{flag}: {cause}"))?;
        self.put(path, Value::Text(value.to_owned()), origin)
    }

    /// Gives a variable or a named value what a study has chosen for it.
    pub fn vary(&mut self, path: &str, value: Value) -> Result<(), String> {
        let origin = format!("{VARY} {path}={value}");
        self.put(path, value, origin)
    }

    fn put(&mut self, path: &str, value: Value, flag: String) -> Result<(), String> {
        if let Some(index) = self.value_named(path) {
            (self.values[index].given, self.values[index].origin) = (value.into(), Origin::Flag(flag));
            return Ok(());
        }
        let unknown = format!("{flag}: {}", self.unknown_path(path));
        let (block, name) = path.split_once('.').unwrap_or_default();
        self.blocks.iter_mut().find(|entry| entry.name == block).ok_or(unknown)?.replace(name, value, &flag);
        Ok(())
    }

    /// Takes lists of patterns from the command line, with commas between them.
    pub fn set_columns(&mut self, lists: &[String]) {
        let mut depth = 0;
        // A name may hold commas in its brackets.
        let mut ends_one = |letter| {
            depth += i32::from(letter == '[') - i32::from(letter == ']');
            letter == ',' && depth <= 0
        };
        let joined = lists.join(",");
        let patterns = joined.split(&mut ends_one).map(str::trim).filter(|each| !each.is_empty());
        self.columns = Some(patterns.map(|each| (each.to_owned(), Origin::Flag("--columns".to_owned()))).collect());
    }

    pub fn set_weather(&mut self, file: &Path) -> Result<(), String> {
        let mut found = false;
        for entry in &mut self.blocks {
            let name = entry.kind().map(|(name, _)| name).unwrap_or_default();
            let Some(kind) = CATALOGUE.iter().find(|kind| kind.name == name) else { continue };
            for parameter in Instance::new(kind).schema.with_role(Role::WeatherFile) {
                entry.replace(&parameter.name, Value::Text(file.to_string_lossy().into()), "--weather");
                found = true;
            }
        }
        found.then_some(()).ok_or("--weather: the system has no Weather block".to_owned())
    }

    /// The seconds between rows of the results, unless the system states them.
    pub fn record_interval(&self) -> f64 {
        self.record.unwrap_or(if (self.stop - self.start) / self.step <= Self::SHORT_RUN as f64 {
            self.step
        } else {
            HOUR.min((self.stop - self.start) / 1000.0)
        })
    }

    pub fn locate(&self, origin: &Origin, cause: &str) -> String {
        match origin {
            Origin::Line(line) => Fault::at(*line, cause).in_file(&self.source),
            Origin::Flag(flag) => format!("{flag}: {cause}"),
        }
    }
}

impl BlockEntry {
    pub fn kind(&self) -> Option<(String, &Origin)> {
        self.settings.iter().find_map(|setting| match &setting.given {
            Given::Value(kind) if setting.name == "type" => Some((kind.to_string(), &setting.origin)),
            _ => None,
        })
    }

    /// A type from the command line swaps the block, and the file's settings were written for the old one.
    pub fn is_for_another_type(&self, setting: &Setting) -> bool {
        matches!((self.kind(), &setting.origin), (Some((_, Origin::Flag(_))), Origin::Line(_)))
    }

    fn replace(&mut self, name: &str, value: Value, flag: &str) {
        self.settings.retain(|setting| setting.name != name);
        self.settings.push(Setting {
            name: name.to_owned(),
            given: value.into(),
            origin: Origin::Flag(flag.to_owned()),
        });
    }
}
