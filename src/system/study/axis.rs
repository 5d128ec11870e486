//! The values that a sweep gives one variable.

use anyhow::{Context, Error, Result, bail, ensure};

use crate::input::quantity::{self, ANY_UNIT};
use crate::input::setting;
use crate::model::{Kind, Value, Variable};
use crate::package::units::readable;
use crate::system::network::System;
use crate::system::read::Description;

pub const STEP: &str = "step";
pub const MAX_RUNS: usize = 100_000;

/// One `--vary`.
pub struct Axis {
    pub path: String,
    pub variable: Variable,
    pub values: Vec<Value>,
}

impl Axis {
    /// `block.name=`, `step=` or a named value, and then values or ranges `FROM..TO[:STEP]`, with commas between them.
    pub fn parse(text: &str, description: &Description, system: &System) -> Result<Self> {
        let (path, list) = setting::split(text).map_err(Error::msg)?;
        let variable = varied(path, description, system)?;
        ensure!(variable.unit != ANY_UNIT || !list.contains('='), "a named value takes numbers here, and no formula");
        let (list, mut values) =
            (if variable.kind == Kind::Text { list.to_owned() } else { spread_unit(list) }, Vec::new());
        for item in list.split(',').map(|item| item.trim().trim_matches(['"', '\''])) {
            match item.split_once("..").filter(|_| variable.kind != Kind::Text) {
                Some((from, rest)) => values.extend(range(&variable, from, rest)?.map(Value::Number)),
                None => values.push(Value::Text(item.to_owned())),
            }
        }
        let values = values
            .into_iter()
            .map(|value| setting::interpret(&variable, value))
            .collect::<Result<_, _>>()
            .map_err(Error::msg)?;
        Ok(Self { path: path.to_owned(), variable, values })
    }

    pub fn label(&self, value: &Value) -> String {
        match value {
            Value::Number(seconds) if self.path == STEP => format!("{seconds} s"),
            _ if self.variable.unit == ANY_UNIT => value.to_string(),
            _ => readable(&self.variable, value),
        }
    }
}

/// The variable at a path, or one that stands for the step or for a named value.
pub fn varied(path: &str, description: &Description, system: &System) -> Result<Variable> {
    if path == STEP {
        return Ok(Variable::loose(path, Kind::Real, "s", [1e-3, 1e11]));
    } else if description.value_named(path).is_some() {
        return Ok(Variable::loose(path, Kind::Temperature, ANY_UNIT, [f64::MIN, f64::MAX]));
    }
    let (block, name) = path.split_once('.').unwrap_or_default();
    let member = system.members.iter().find(|member| member.name == block);
    let member = member.with_context(|| description.unknown_path(path))?;
    ensure!(system.links.iter().all(|link| system.path(link.to) != path), "a connection drives this input");
    setting::settable(&member.instance, name).cloned().map_err(Error::msg)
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

fn range(variable: &Variable, from: &str, rest: &str) -> Result<impl Iterator<Item = f64> + use<>> {
    let parse = |text, absolute| quantity::parse(text, variable.unit, absolute).map_err(Error::msg);
    let has_unit = |text: &str| text.trim().parse::<f64>().is_err();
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
