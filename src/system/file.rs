//! A system as its TOML file and the command line describe it, before any name is looked up.

use std::path::{Path, PathBuf};

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::examples::{self, EXAMPLES};
use crate::input::setting::{self, suggestion};
use crate::input::{self, Fault, quantity, quoted};
use crate::model::Value;
use crate::physics::{DAY, HOUR};

const FORMAT: f64 = 1.0;
const KEYS: [&str; 7] = ["format", "title", "start", "stop", "step", "record", "connections"];

/// Where something was written.
#[derive(Clone, Debug)]
pub enum Origin {
    Line(u64),
    Flag(String),
}

#[derive(Clone, Debug)]
pub enum Given {
    Value(Value),
    /// Settings of the Column block that drives an input.
    Column(Vec<(String, String)>),
}

#[derive(Clone, Debug)]
pub struct Setting {
    pub name: String,
    pub given: Given,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub struct BlockEntry {
    pub name: String,
    pub line: u64,
    pub position: Option<(f64, f64)>,
    /// `type` is one of them.
    pub settings: Vec<Setting>,
}

#[derive(Clone, Debug)]
pub struct Description {
    /// The file's or the example's name.
    pub source: PathBuf,
    /// Where relative file names start.
    pub folder: Option<PathBuf>,
    pub title: String,
    pub start: f64,
    pub stop: f64,
    pub step: f64,
    pub record: Option<f64>,
    pub blocks: Vec<BlockEntry>,
    pub connections: Vec<(String, Origin)>,
}

impl Description {
    /// Takes a file if there is one of that name, else a built-in example.
    pub fn load(name: &Path) -> Result<Self, String> {
        let text = name.to_string_lossy();
        match examples::find(&text) {
            Some(example) if !name.is_file() => Self::parse(example, name).map_err(|fault| fault.in_file(name)),
            _ if !name.exists() => {
                let hint = suggestion(&text, EXAMPLES.map(|(name, _)| name));
                Err(format!("{text} is neither a file nor an example (`heatblocks new` lists those){hint}"))
            }
            _ => Ok(Self {
                folder: name.parent().map(Path::to_owned),
                ..input::read(name, |text| Self::parse(text, name))?
            }),
        }
    }

    pub fn parse(text: &str, source: &Path) -> Result<Self, Fault> {
        let reader = Reader { newlines: text.match_indices('\n').map(|(at, _)| at).collect() };
        let table = DeTable::parse(text).map_err(|error| {
            let line = reader.line(error.span().map_or(0, |span| span.start));
            Fault::at(
                line,
                format!("{}{}", error.message(), syntax_hint(text.lines().nth(line as usize - 1).unwrap_or_default())),
            )
        })?;
        let title = source.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let (blocks, connections) = Default::default();
        let mut system = Self {
            source: source.into(),
            folder: None,
            title,
            start: 0.0,
            stop: DAY,
            step: 60.0,
            record: None,
            blocks,
            connections,
        };
        // A newer file may have keys that this release lacks, so its version is the first thing to say.
        let (format, rest): (Vec<_>, Vec<_>) = table.get_ref().iter().partition(|(key, _)| key.get_ref() == "format");
        for (key, value) in format.into_iter().chain(rest) {
            let (line, key) = (reader.line(key.span().start), key.get_ref().as_ref());
            let fault = |cause: String| Fault::at(line, cause);
            match (key, value.get_ref()) {
                (_, DeValue::Table(settings)) => system.blocks.push(reader.block(key, line, settings)?),
                ("format", _) => match reader.scalar(value)? {
                    Value::Number(FORMAT) => {}
                    Value::Text(text) if text.trim().parse() == Ok(FORMAT) => {}
                    other => {
                        return Err(fault(format!(
                            "format = {other} is not known; this release reads format {FORMAT}"
                        )));
                    }
                },
                ("title", _) => system.title = reader.scalar(value)?.to_string(),
                ("start" | "stop" | "step" | "record", _) => {
                    system.set_time(key, &reader.scalar(value)?.to_string()).map_err(fault)?
                }
                ("connections", DeValue::Array(lines)) => {
                    for entry in lines.iter() {
                        system
                            .connections
                            .push((reader.scalar(entry)?.to_string(), Origin::Line(reader.line(entry.span().start))));
                    }
                }
                ("connections", _) => return Err(fault("connections must be a list of strings".to_owned())),
                _ => {
                    return Err(fault(format!(
                        "{} is neither a setting of the system nor a [block]{}",
                        quoted(key),
                        suggestion(key, KEYS)
                    )));
                }
            }
        }
        if system.blocks.is_empty() {
            return Err(Fault::whole("has no blocks; a block is a table such as [tank] with type = \"Tank\""));
        }
        Ok(system)
    }

    /// Sets `start`, `stop`, `step` or `record` from a quantity.
    pub fn set_time(&mut self, key: &str, text: &str) -> Result<(), String> {
        let seconds = quantity::parse(text, "s", false)
            .map_err(|cause| format!("{key}: {cause}. Write a time such as \"15 min\" or \"59 d\""))?;
        let least = if key == "start" { 0.0 } else { 1e-3 };
        if !(least..=1e11).contains(&seconds) {
            return Err(format!("{key} = {} s is outside the allowed range {least} to 1e11 s", Value::Number(seconds)));
        }
        match key {
            "start" => self.start = seconds,
            "stop" => self.stop = seconds,
            "step" => self.step = seconds,
            _ => self.record = Some(seconds),
        }
        Ok(())
    }

    /// Applies `block.name=value` from the command line.
    pub fn assign(&mut self, flag: &str, assignment: &str) -> Result<(), String> {
        let origin = format!("{flag} {assignment}");
        let (path, value) = setting::split(assignment).map_err(|cause| format!("{flag}: {cause}"))?;
        let (block, name) = path.split_once('.').ok_or_else(|| format!("{origin}: write block.name=value"))?;
        let hint = suggestion(block, self.blocks.iter().map(|entry| entry.name.as_str()));
        let entry = self.blocks.iter_mut().find(|entry| entry.name == block);
        entry
            .ok_or_else(|| format!("{origin}: the system has no block {}{hint}", quoted(block)))?
            .replace(name, value, &origin);
        Ok(())
    }

    pub fn set_weather(&mut self, file: &Path) -> Result<(), String> {
        let mut weathers =
            self.blocks.iter_mut().filter(|entry| entry.kind().is_some_and(|(kind, _)| kind == "Weather")).peekable();
        weathers.peek().ok_or("--weather: the system has no Weather block")?;
        weathers.for_each(|entry| entry.replace("file", &file.to_string_lossy(), "--weather"));
        Ok(())
    }

    /// The seconds between rows of the results, unless the system states them.
    pub fn record_interval(&self) -> f64 {
        const MOST_ROWS_AT_EVERY_STEP: f64 = 20_200.0;
        self.record.unwrap_or(if (self.stop - self.start) / self.step <= MOST_ROWS_AT_EVERY_STEP {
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

    fn replace(&mut self, name: &str, value: &str, flag: &str) {
        // A file on the command line is relative to where the user stands, not to the system's file.
        let absolute = (name == "file").then(|| std::path::absolute(value).ok()).flatten();
        let value = absolute.map_or(value.to_owned(), |path| path.to_string_lossy().into_owned());
        self.settings.retain(|setting| setting.name != name);
        self.settings.push(Setting {
            name: name.to_owned(),
            given: Given::Value(Value::Text(value)),
            origin: Origin::Flag(flag.to_owned()),
        });
    }
}

fn syntax_hint(line: &str) -> &'static str {
    let (key, value) = line.split_once('=').unwrap_or(("", line));
    match () {
        () if line.contains(['“', '”', '„', '‘', '’']) => "; use straight quotes",
        () if line.contains('\u{a0}') => "; the line holds a no-break space",
        () if value.contains('\\') => "; put a Windows path in 'single quotes'",
        () if key.contains('[') && !key.contains('"') => "; put a name with brackets in quotes, as in \"layer[1].k\"",
        () if !key.is_empty() && !value.contains(['"', '\'']) => {
            "; text, and a number with a unit, go in quotes, as in \"300 L\""
        }
        () => "",
    }
}

struct Reader {
    newlines: Vec<usize>,
}

impl Reader {
    fn line(&self, offset: usize) -> u64 {
        self.newlines.partition_point(|&newline| newline < offset) as u64 + 1
    }

    fn scalar(&self, value: &Spanned<DeValue>) -> Result<Value, Fault> {
        let number = match value.get_ref() {
            DeValue::String(text) => return Ok(Value::Text(text.to_string())),
            DeValue::Integer(whole) => {
                i64::from_str_radix(whole.as_str(), whole.radix()).ok().map(|whole| whole as f64)
            }
            DeValue::Float(float) => float.as_str().parse().ok(),
            _ => None,
        };
        let cause = || format!("a number or a string is expected here, not this {}", value.get_ref().type_str());
        number.map(Value::Number).ok_or_else(|| Fault::at(self.line(value.span().start), cause()))
    }

    fn block(&self, name: &str, line: u64, table: &DeTable) -> Result<BlockEntry, Fault> {
        // Such names are safe in connections, in every output format and as file names.
        if !name.starts_with(char::is_alphabetic)
            || !name.chars().all(|letter| letter.is_alphanumeric() || "_-".contains(letter))
        {
            return Err(Fault::at(
                line,
                format!(
                    "the block name {} must begin with a letter and hold only letters, digits, _ and -",
                    quoted(name)
                ),
            ));
        }
        let mut entry = BlockEntry { name: name.to_owned(), line, position: None, settings: Vec::new() };
        for (key, value) in table {
            let (line, key) = (self.line(key.span().start), key.get_ref().as_ref());
            if key == "position" {
                let numbers: Vec<_> = value
                    .get_ref()
                    .as_array()
                    .into_iter()
                    .flat_map(|array| array.iter())
                    .map(|item| self.scalar(item))
                    .collect();
                entry.position = match numbers[..] {
                    [Ok(Value::Number(column)), Ok(Value::Number(row))]
                        if column.abs() <= 100.0 && row.abs() <= 100.0 =>
                    {
                        Some((column, row))
                    }
                    _ => return Err(Fault::at(line, "position must be [column, row], each from -100 to 100")),
                };
            } else if KEYS.contains(&key) {
                return Err(Fault::at(
                    line,
                    format!("{key} must stand above the first [block]; here it belongs to [{name}]"),
                ));
            } else {
                self.flatten(key, value, &mut entry.settings)?;
            }
        }
        Ok(entry)
    }

    /// Tables become dotted names, and lists become `name[1]`, `name[2]` and so on.
    fn flatten(&self, name: &str, value: &Spanned<DeValue>, settings: &mut Vec<Setting>) -> Result<(), Fault> {
        let line = self.line(value.span().start);
        let given = match value.get_ref() {
            DeValue::Table(table) if table.keys().any(|key| ["file", "column"].contains(&key.get_ref().as_ref())) => {
                let pairs =
                    table.iter().map(|(key, value)| Ok((key.get_ref().to_string(), self.scalar(value)?.to_string())));
                Given::Column(pairs.collect::<Result<_, Fault>>()?)
            }
            DeValue::Table(table) => {
                return table.iter().try_for_each(|(key, value)| match key.get_ref().parse::<u32>() {
                    Ok(element) => self.flatten(&format!("{name}[{element}]"), value, settings),
                    Err(_) => self.flatten(&format!("{name}.{}", key.get_ref()), value, settings),
                });
            }
            DeValue::Array(items) => {
                return items
                    .iter()
                    .zip(1..)
                    .try_for_each(|(item, element)| self.flatten(&format!("{name}[{element}]"), item, settings));
            }
            _ => Given::Value(self.scalar(value)?),
        };
        if settings.iter().any(|setting| setting.name == name) {
            return Err(Fault::at(line, format!("{name} is set twice")));
        }
        settings.push(Setting { name: name.to_owned(), given, origin: Origin::Line(line) });
        Ok(())
    }
}
