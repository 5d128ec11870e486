//! Reading a system file.

use std::path::Path;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::description::{BlockEntry, Description, FIGURES, Given, Origin, Setting, VALUES};
use super::examples::{self, EXAMPLES};
use crate::input::formula::reserved_names;
use crate::input::setting::suggestion;
use crate::input::{self, Fault, quoted};
use crate::model::Value;
use crate::physics::DAY;

const FORMAT: f64 = 1.0;
pub const KEYS: [&str; 8] = ["format", "title", "start", "stop", "step", "record", "columns", "connections"];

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
            _ => {
                let (system, remarks) = input::read_with_remarks(name, |text, _| Self::parse(text, name))?;
                let warnings = remarks.warnings.iter().map(|warning| warning.in_file(name)).collect();
                Ok(Self { folder: name.parent().map(Path::to_owned), warnings, ..system })
            }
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
        let (blocks, connections, values, figures, columns, watched) = Default::default();
        let mut system = Self {
            source: source.into(),
            folder: None,
            title,
            start: 0.0,
            stop: DAY,
            has_start: false,
            has_stop: false,
            step: 60.0,
            record: None,
            blocks,
            connections,
            values,
            figures,
            columns,
            watched,
            warnings: Vec::new(),
        };
        // A newer file may have keys that this release lacks, so its version is the first thing to say.
        let (format, rest): (Vec<_>, Vec<_>) = table.get_ref().iter().partition(|(key, _)| key.get_ref() == "format");
        for (key, value) in format.into_iter().chain(rest) {
            let (line, key) = (reader.line(key.span().start), key.get_ref().as_ref());
            let fault = |cause: String| Fault::at(line, cause);
            match (key, value.get_ref()) {
                (VALUES, DeValue::Table(named)) if !has_type(named) => system.values = reader.named(named)?,
                (FIGURES, DeValue::Table(named)) if !has_type(named) => system.figures = reader.named(named)?,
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
                ("connections", DeValue::Array(lines)) => system.connections = reader.strings(lines)?,
                ("columns", DeValue::Array(patterns)) => system.columns = Some(reader.strings(patterns)?),
                ("connections" | "columns", _) => return Err(fault(format!("{key} must be a list of strings"))),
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
}

fn has_type(table: &DeTable) -> bool {
    table.keys().any(|key| key.get_ref() == "type")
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
            DeValue::Boolean(truth) => return Ok(Value::Text(truth.to_string())),
            DeValue::Integer(whole) => {
                i64::from_str_radix(whole.as_str(), whole.radix()).ok().map(|whole| whole as f64)
            }
            DeValue::Float(float) => float.as_str().parse().ok(),
            _ => None,
        };
        let cause = || format!("a number or a string is expected here, not this {}", value.get_ref().type_str());
        number.map(Value::Number).ok_or_else(|| Fault::at(self.line(value.span().start), cause()))
    }

    fn strings(&self, items: &[Spanned<DeValue>]) -> Result<Vec<(String, Origin)>, Fault> {
        items
            .iter()
            .map(|item| Ok((self.scalar(item)?.to_string(), Origin::Line(self.line(item.span().start)))))
            .collect()
    }

    /// A table of named formulas.
    fn named(&self, table: &DeTable) -> Result<Vec<Setting>, Fault> {
        let mut settings = Vec::new();
        for (key, value) in table {
            self.flatten(key.get_ref(), value, &mut settings)?;
            let (line, name) = (self.line(key.span().start), key.get_ref().as_ref());
            let is_plain =
                name.starts_with(char::is_alphabetic) && name.chars().all(|each| each.is_alphanumeric() || each == '_');
            let cause = match () {
                () if settings.last().is_none_or(|setting| setting.name != name) => {
                    "must be a number, a formula or a column"
                }
                () if !is_plain => "must begin with a letter and hold only letters, digits and _",
                () if reserved_names()[0].contains(&name) => "has a meaning in formulas already; choose another name",
                () => continue,
            };
            return Err(Fault::at(line, format!("{} {cause}", quoted(name))));
        }
        Ok(settings)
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
            _ => self.scalar(value)?.into(),
        };
        if settings.iter().any(|setting| setting.name == name) {
            return Err(Fault::at(line, format!("{name} is set twice")));
        }
        settings.push(Setting { name: name.to_owned(), given, origin: Origin::Line(line) });
        Ok(())
    }
}
