//! What a `--vary` names, and how its numbers are read and handed to a run.

use anyhow::{Context, Error, Result, ensure};

use crate::input::formula::Dimension;
use crate::input::quantity::{self, ANY_UNIT, Unit};
use crate::input::setting;
use crate::model::{Kind, Value, Variable};
use crate::physics::WATER_DENSITY;
use crate::system::network::System;
use crate::system::read::Description;

pub const STEP: &str = "step";

pub struct Varied {
    /// The variable at a path, or one that stands for the step or for a named value.
    pub variable: Variable,
    /// Of its fluid, in the system as it is given.
    density: f64,
}

impl Varied {
    pub fn at(path: &str, description: &Description, system: &System) -> Result<Self> {
        let loose =
            |kind, unit, range| Ok(Self { variable: Variable::loose(path, kind, unit, range), density: WATER_DENSITY });
        if path == STEP {
            return loose(Kind::Real, "s", [1e-3, 1e11]);
        } else if description.value_named(path).is_some() {
            return loose(Kind::Temperature, ANY_UNIT, [f64::MIN, f64::MAX]);
        }
        let (block, name) = path.split_once('.').unwrap_or_default();
        let member = system.members.iter().find(|member| member.name == block);
        let instance = &member.with_context(|| description.unknown_path(path))?.instance;
        ensure!(system.links.iter().all(|link| system.path(link.to) != path), "a connection drives this input");
        let variable = setting::settable(instance, name).map_err(Error::msg)?;
        Ok(Self { density: setting::density(instance, variable), variable: variable.clone() })
    }

    fn is_by_volume(&self, written: &str) -> bool {
        setting::needs_density(&self.variable, &Value::Text(written.to_owned()))
    }

    /// Takes a number that was read from `written` as water to the block's fluid.
    pub fn of_own_fluid(&self, number: f64, written: &str) -> f64 {
        if self.is_by_volume(written) { number * (self.density / WATER_DENSITY) } else { number }
    }

    /// Checked, and in the variable's unit.
    pub fn read(&self, written: &str) -> Result<Value> {
        Ok(match setting::interpret(&self.variable, Value::Text(written.to_owned())).map_err(Error::msg)? {
            Value::Number(number) => Value::Number(self.of_own_fluid(number, written)),
            text => text,
        })
    }

    /// What a run is given for a value like the `written` one. A flow by volume stays one, since the density may be varied too.
    pub fn setting(&self, value: &Value, written: &str) -> Value {
        match *value {
            Value::Number(flow) if self.is_by_volume(written) => with_unit(flow / self.density, Some("m3/s")),
            Value::Number(number) if self.variable.unit == ANY_UNIT => with_unit(number, si_unit(written).as_deref()),
            _ => value.clone(),
        }
    }
}

pub fn si_unit(written: &str) -> Option<String> {
    Dimension::of_number(0.0, written).unit()
}

/// A named value keeps its unit, which its readers go by.
pub fn with_unit(number: f64, unit: Option<&str>) -> Value {
    let number = Value::Number(number);
    unit.filter(|unit| Unit::parse(unit).is_some())
        .map_or(number.clone(), |unit| Value::Text(format!("{number} {unit}")))
}

pub fn has_unit(written: &str) -> bool {
    !quantity::split(written.trim()).1.trim().is_empty()
}

/// A named value may be named with its table or without.
pub fn ensure_new<'a>(
    path: &'a str,
    earlier: impl IntoIterator<Item = &'a String>,
    description: &Description,
) -> Result<()> {
    let named = |path: &'a str| description.value_named(path).ok_or(path);
    ensure!(earlier.into_iter().all(|other| named(other) != named(path)), "--vary names {path} twice");
    Ok(())
}
