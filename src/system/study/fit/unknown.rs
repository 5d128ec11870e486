//! A value that a fit looks for.

use anyhow::{Context, Result, bail, ensure};

use crate::input::quantity::ANY_UNIT;
use crate::input::setting;
use crate::model::{Kind, Value, Variable};
use crate::system::network::System;
use crate::system::read::Description;
use crate::system::study::axis::spread_unit;
use crate::system::study::trial;
use crate::system::study::varied::{STEP, Varied, has_unit, si_unit};

/// One `--vary`.
pub struct Unknown {
    pub path: String,
    pub variable: Variable,
    /// For a named value: the SI unit that it keeps.
    pub unit: Option<String>,
    pub start: f64,
    pub min: f64,
    pub max: f64,
    /// Whether the user gave the bounds.
    pub is_bounded: bool,
}

impl Unknown {
    /// `block.name` or a named value, and perhaps `=START` or `=FROM..TO`.
    pub fn parse(text: &str, description: &Description, system: &System) -> Result<Self> {
        let (path, given) = setting::split(text).unwrap_or((text.trim(), ""));
        let varied = Varied::at(path, description, system)?;
        let variable = varied.variable.clone();
        ensure!(
            path != STEP && matches!(variable.kind, Kind::Real | Kind::Temperature),
            "only a quantity that can take any value in its range is fitted; try the values of this one with `heatblocks sweep`"
        );
        let number = |text: &str| match varied.read(text)? {
            Value::Number(number) => Ok(number),
            Value::Text(text) => bail!("{text} is no number"),
        };
        let present = present_value(path, &variable, system)?;
        let bounds = spread_unit(given);
        let (start, min, max) = match bounds.split_once("..") {
            Some((from, to)) => {
                ensure!(has_unit(from) == has_unit(to), "give both bounds a unit, or neither");
                let (min, max) = (number(from)?, number(to)?);
                ensure!(min < max, "the lower bound comes first, and the two must differ");
                (present.clamp(min, max), min, max)
            }
            None if given.is_empty() => (present, variable.min, variable.max),
            None => (number(given)?, variable.min, variable.max),
        };
        ensure!(min < max, "its range leaves it no freedom");
        let unit = match variable.unit {
            ANY_UNIT if given.is_empty() => system.members[trial::output(system, path)?.member].unit.clone(),
            ANY_UNIT => si_unit(bounds.rsplit("..").next().unwrap_or_default()),
            _ => None,
        };
        Ok(Self { path: path.to_owned(), unit, start, min, max, is_bounded: bounds.contains(".."), variable })
    }

    /// The size of a large change from `value`, which makes unknowns of any unit comparable.
    pub fn scale(&self, value: f64) -> f64 {
        let range = self.max - self.min;
        let least = match self.start {
            _ if self.variable.kind == Kind::Temperature && self.variable.unit != ANY_UNIT => return range.min(10.0),
            0.0 if self.is_bounded => range,
            0.0 => range.min(10.0),
            start => start.abs(),
        };
        value.abs().max(0.1 * least).min(range)
    }

    pub fn moved(&self, value: f64, change: f64) -> f64 {
        (value + change * self.scale(value)).clamp(self.min, self.max)
    }
}

fn present_value(path: &str, variable: &Variable, system: &System) -> Result<f64> {
    if variable.unit == ANY_UNIT {
        let output = trial::output(system, path)?;
        ensure!(
            system.members[output.member].is_constant,
            "this value changes during the run, and only a constant is fitted"
        );
        return Ok(system.value(output));
    }
    let block = path.split_once('.').unwrap_or_default().0;
    let member = system.members.iter().position(|member| member.name == block).context("there is no such block")?;
    Ok(system.find(member, &variable.name).map_or(variable.start, |end| system.value(end)))
}
