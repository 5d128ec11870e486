//! JSON as a table: its longest list of records, or its longest set of parallel lists.

use std::fmt::Write;

use serde_json::{Map, Number, Value};

use super::text::ensure_memory;
use super::{Fault, Remarks};

/// A parsed value takes this many times the room of its text, at most.
const GROWTH: usize = 40;
/// The table's reader looks no further for a header.
const MAX_FACTS: usize = 150;

pub fn is_json(text: &str) -> bool {
    text.trim_start().trim_start_matches('[').trim_start().starts_with('{')
}

/// Gives `attempt` the table, below a line `name: value` for each single value.
pub fn read<T>(text: &str, attempt: impl FnOnce(&str) -> Result<(T, Remarks), Fault>) -> Result<(T, Remarks), Fault> {
    ensure_memory(text.len().saturating_mul(GROWTH))?;
    let root: Value =
        serde_json::from_str(text).map_err(|error| Fault::whole(format!("is not valid JSON: {error}")))?;
    let mut contents = Contents::default();
    contents.gather("", &root, None);
    let (_, series, units) = contents.longest.ok_or_else(|| Fault::whole("is JSON, but holds no series of values"))?;
    let header_line = contents.facts.len() as u64 + 1;
    let by_entry = |fault: Fault| match fault.line.filter(|line| *line > header_line) {
        Some(line) => Fault::whole(format!("entry {}: {}", line - header_line, fault.cause)),
        None => Fault::whole(fault.cause),
    };
    let (value, remarks) = attempt(&(contents.facts.concat() + &table(series, units))).map_err(by_entry)?;
    let warnings = remarks.warnings.into_iter().map(by_entry).collect();
    Ok((value, Remarks { warnings, understood: format!("JSON, {}", remarks.understood) }))
}

#[derive(Default)]
struct Contents<'a> {
    facts: Vec<String>,
    /// Its rows, the series, and the units that stand beside it.
    longest: Option<(usize, &'a Value, Option<&'a Value>)>,
}

impl<'a> Contents<'a> {
    fn gather(&mut self, name: &str, value: &'a Value, units: Option<&'a Value>) {
        let rows = match value {
            Value::Array(records) if records.first().is_some_and(Value::is_object) => records.len(),
            Value::Object(members) => {
                for (key, member) in members {
                    // PVGIS writes a slope as {"slope": {"value": 30}}.
                    self.gather(if key == "value" { name } else { key }, member, members.get(&format!("{key}_units")));
                }
                lists(members).map(|(_, list)| list.len()).max().unwrap_or(0)
            }
            Value::Number(number) if self.facts.len() < MAX_FACTS => {
                return self.facts.push(format!("{}: {}\n", plain(name), as_float(number)));
            }
            Value::String(words) if self.facts.len() < MAX_FACTS && words.parse::<f64>().is_ok() => {
                return self.facts.push(format!("{}: {words}\n", plain(name)));
            }
            _ => 0,
        };
        if rows > self.longest.map_or(0, |longest| longest.0) {
            self.longest = Some((rows, value, units));
        }
    }
}

fn lists(members: &Map<String, Value>) -> impl Iterator<Item = (&String, &Vec<Value>)> {
    let lists = members.iter().filter_map(|(name, member)| Some((name, member.as_array()?)));
    lists.filter(|(_, list)| !list.first().is_some_and(Value::is_object))
}

/// To print a `Number` itself would take a second formatter into every FMU.
fn as_float(number: &Number) -> f64 {
    number.as_f64().unwrap_or(f64::NAN)
}

fn plain(words: &str) -> String {
    words.replace(|letter: char| letter.is_control() || letter == '"', " ")
}

fn table(series: &Value, units: Option<&Value>) -> String {
    let mut text = String::new();
    let mut write_row = |cells: &mut dyn Iterator<Item = Option<&Value>>| {
        for cell in cells {
            let _ = match cell {
                Some(Value::String(words)) => write!(text, "{}\t", plain(words)),
                Some(Value::Number(number)) => write!(text, "{}\t", as_float(number)),
                Some(Value::Bool(truth)) => write!(text, "{truth}\t"),
                _ => write!(text, "\t"),
            };
        }
        text.push('\n');
    };
    let heading = |name: &String| match units.and_then(|units| units[name].as_str()) {
        Some(unit) => Value::from(format!("{name} [{unit}]")),
        None => Value::from(name.as_str()),
    };
    if let Value::Array(records) = series {
        let names: Vec<_> = records[0].as_object().into_iter().flat_map(Map::keys).collect();
        write_row(&mut Vec::from_iter(names.iter().copied().map(heading)).iter().map(Some));
        records.iter().for_each(|record| write_row(&mut names.iter().map(|name| record.get(name))));
    } else {
        let columns: Vec<_> = series.as_object().into_iter().flat_map(lists).collect();
        write_row(&mut Vec::from_iter(columns.iter().map(|(name, _)| heading(name))).iter().map(Some));
        for row in 0..columns.iter().map(|(_, list)| list.len()).max().unwrap_or(0) {
            write_row(&mut columns.iter().map(|(_, list)| list.get(row)));
        }
    }
    text
}
