//! The values that a sweep gives one variable.

use anyhow::{Error, Result, bail, ensure};

use super::varied::{STEP, Varied, has_unit};
use crate::input::quantity::{self, ANY_UNIT};
use crate::input::setting;
use crate::model::{Kind, Value, Variable};
use crate::package::units::readable;
use crate::system::network::System;
use crate::system::read::Description;

pub const MAX_RUNS: usize = 100_000;

/// One `--vary`.
pub struct Axis {
    pub path: String,
    pub variable: Variable,
    pub values: Vec<Value>,
    /// The same as the runs are given them.
    pub settings: Vec<Value>,
    pub warning: Option<String>,
}

impl Axis {
    /// `block.name=`, `step=` or a named value, and then values or ranges `FROM..TO[:STEP]`, with commas between them.
    pub fn parse(text: &str, description: &Description, system: &System) -> Result<Self> {
        let (path, list) = setting::split(text).map_err(Error::msg)?;
        let varied = Varied::at(path, description, system)?;
        let variable = varied.variable.clone();
        ensure!(variable.unit != ANY_UNIT || !list.contains('='), "a named value takes numbers here, and no formula");
        let is_text = variable.kind == Kind::Text;
        let list = if is_text { list.to_owned() } else { spread_unit(list) };
        // Each value, and the number that shows its unit.
        let mut read = Vec::new();
        for item in list.split(',').map(|item| item.trim().trim_matches(['"', '\''])) {
            let Some((from, rest)) = item.split_once("..").filter(|_| !is_text) else {
                read.push((varied.read(item)?, item));
                continue;
            };
            for number in range(&varied, from, rest)? {
                read.push((setting::interpret(&variable, Value::Number(number)).map_err(Error::msg)?, from));
            }
        }
        let is_mixed = !is_text && read.iter().any(|(_, written)| has_unit(written));
        let bare = read.iter().find(|(value, written)| is_mixed && !has_unit(written) && *value != Value::Number(0.0));
        let warning = bare.map(|(value, _)| {
            let unit = if variable.unit == "1" { "a plain number".to_owned() } else { format!("in {}", variable.unit) };
            format!("--vary {path}: {value} has no unit, and so is {unit}; give each number a unit, or the last alone")
        });
        let settings = read.iter().map(|(value, written)| varied.setting(value, written)).collect();
        let values = read.into_iter().map(|(value, _)| value).collect();
        Ok(Self { path: path.to_owned(), variable, values, settings, warning })
    }

    pub fn label(&self, value: &Value) -> String {
        match value {
            Value::Number(seconds) if self.path == STEP => format!("{seconds} s"),
            _ if self.variable.unit == ANY_UNIT => value.to_string(),
            _ => readable(&self.variable, value),
        }
    }
}

/// Gives a unit that only the last number has to the others too: `200,300 L` or `200..400:100 L`.
pub fn spread_unit(list: &str) -> String {
    let Some((others, last)) =
        list.rsplit_once([',', ':']).into_iter().chain(list.rsplit_once("..")).max_by_key(|parts| parts.0.len())
    else {
        return list.to_owned();
    };
    let are_bare =
        others.split([',', ':']).flat_map(|part| part.split("..")).all(|part| part.trim().parse::<f64>().is_ok());
    let unit = if are_bare { quantity::split(last.trim()).1 } else { "" };
    [",", ":", ".."].iter().fold(list.to_owned(), |list, mark| list.replace(mark, &format!(" {unit}{mark}")))
}

fn range(varied: &Varied, from: &str, rest: &str) -> Result<impl Iterator<Item = f64> + use<>> {
    let variable = &varied.variable;
    let parse = |text, absolute| {
        quantity::parse(text, variable.unit, absolute)
            .map(|number| varied.of_own_fluid(number, text))
            .map_err(Error::msg)
    };
    let lacks_unit = has_unit(from) && rest.split_once(':').is_some_and(|(_, step)| !has_unit(step));
    let (to, step) = match rest.split_once(':') {
        Some((to, step)) => (to, parse(step, false)?),
        None if variable.kind == Kind::Integer => (rest, 1.0),
        None => bail!("a range of {} needs a step, as in FROM..TO:STEP", variable.name),
    };
    ensure!(has_unit(from) == has_unit(to), "give both ends of the range a unit, or neither");
    let (from, to) = (parse(from, variable.kind == Kind::Temperature)?, parse(to, variable.kind == Kind::Temperature)?);
    let steps = (to - from) / step + 1e-9;
    ensure!(
        (0.0..MAX_RUNS as f64).contains(&steps),
        "the step must lead from the start of the range to its end in under {MAX_RUNS} steps"
    );
    ensure!(
        steps >= 1.0 || !lacks_unit,
        "the step of {step} {} is longer than the range; give it a unit too",
        variable.unit
    );
    let tidy = |value: f64| format!("{value:.12e}").parse().unwrap_or(value);
    Ok((0..=steps as u32).map(move |index| tidy(from + f64::from(index) * step)))
}
