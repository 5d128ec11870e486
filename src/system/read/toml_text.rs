//! A description as the text of a system file, with all that the command line changed.

use super::description::{Description, FIGURES, Given, Origin, Setting, VALUES};
use crate::model::Value;

impl Description {
    pub fn to_toml(&self) -> String {
        let mut text = format!("format = 1\ntitle = {}\n", string(&self.title));
        let times = [("start", Some(self.start)), ("stop", Some(self.stop)), ("step", Some(self.step))];
        for (key, time) in times.into_iter().chain([("record", self.record)]) {
            text.extend(time.map(|seconds| format!("{key} = \"{seconds} s\"\n")));
        }
        text.extend(self.columns.as_ref().map(|patterns| list("columns", patterns)));
        if !self.connections.is_empty() {
            text += &list("connections", &self.connections);
        }
        for (table, named) in [(VALUES, &self.values), (FIGURES, &self.figures)] {
            if !named.is_empty() {
                text += &format!("\n[{table}]\n{}", String::from_iter(named.iter().map(line)));
            }
        }
        for entry in &self.blocks {
            text += &format!("\n[{}]\n{}", key(&entry.name), String::from_iter(entry.settings.iter().map(line)));
            text.extend(entry.position.map(|(column, row)| format!("position = [{column}, {row}]\n")));
        }
        text
    }
}

/// TOML takes JSON's strings.
fn string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

fn key(name: &str) -> String {
    let is_bare = name.chars().all(|letter| letter.is_ascii_alphanumeric() || "_-".contains(letter));
    if is_bare { name.to_owned() } else { string(name) }
}

fn list(name: &str, items: &[(String, Origin)]) -> String {
    format!("{name} = [\n{}]\n", String::from_iter(items.iter().map(|(item, _)| format!("    {},\n", string(item)))))
}

fn line(setting: &Setting) -> String {
    let value = match &setting.given {
        Given::Value(Value::Text(text)) => string(text),
        Given::Value(number) => number.to_string(),
        Given::Formula(formula) => string(&format!("= {formula}")),
        Given::Column(keys) => {
            let pairs = keys.iter().map(|(name, value)| format!("{} = {}", key(name), string(value)));
            format!("{{ {} }}", Vec::from_iter(pairs).join(", "))
        }
    };
    format!("{} = {value}{}\n", key(&setting.name), if setting.origin.is_varied() { " # fitted" } else { "" })
}
