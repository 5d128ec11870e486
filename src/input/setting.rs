//! Turning what a user wrote for a variable into a checked value.

use super::quantity::{self, Unit};
use super::quoted;
use crate::model::{Causality, Instance, Kind, Role, Value, Variable};
use crate::physics::WATER_DENSITY;

/// `; did you mean X?` for the candidate nearest to a misspelt name, or nothing.
pub fn suggestion<'a>(wrong: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    let wrong = wrong.to_lowercase().chars().take(100).collect::<String>();
    let likeness = |name: &str| {
        let name = name.to_lowercase();
        let part_of = name.ends_with(&format!(".{wrong}")) || (wrong.len() > 2 && name.starts_with(&wrong));
        strsim::normalized_damerau_levenshtein(&wrong, &name).max(if part_of { 0.6 } else { 0.0 })
    };
    let scored = candidates.into_iter().map(|name| (likeness(name), name)).filter(|(score, _)| *score >= 0.5);
    scored
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
        .map_or(String::new(), |(_, name)| format!("; did you mean {name}?"))
}

/// The parameter or input of that name, which may be optional.
pub fn settable<'a>(instance: &'a Instance, name: &str) -> Result<&'a Variable, String> {
    let block = instance.kind.name;
    match instance.schema.declared().find(|variable| variable.name == name) {
        Some(variable) if variable.causality == Causality::Output => {
            Err(format!("{name} is an output of {block} and cannot be set"))
        }
        Some(variable) => Ok(variable),
        None => {
            let names = instance.schema.declared().filter(|variable| variable.causality != Causality::Output);
            let hint = suggestion(name, names.map(|variable| variable.name.as_str()));
            let hint = if hint.is_empty() { format!("; `heatblocks describe {block}` lists them") } else { hint };
            Err(format!("{block} has no parameter or input {}{hint}", quoted(name)))
        }
    }
}

/// Reads text as a quantity where the variable is a number.
pub fn interpret(variable: &Variable, given: Value) -> Result<Value, String> {
    let value = match given {
        Value::Text(text) if variable.kind != Kind::Text => {
            let number = quantity::parse(&text, variable.unit, variable.kind == Kind::Temperature);
            let choices =
                if variable.kind == Kind::Integer { format!(" ({})", variable.description) } else { String::new() };
            Value::Number(number.map_err(|cause| format!("{}: {cause}{choices}", variable.name))?)
        }
        // A column's number, or a time zone.
        Value::Number(_) if variable.kind == Kind::Text && !variable.is_file() => Value::Text(given.to_string()),
        given => given,
    };
    let hint = |cause: String| match value {
        Value::Number(number) if cause.contains("Celsius") => format!("{cause} (or write \"{number} degC\")"),
        _ => cause,
    };
    variable.check(&value).map_err(hint)?;
    Ok(value)
}

/// Such a setting needs the density, and so must come after a block's others.
pub fn is_volume_flow(text: &str) -> bool {
    Unit::parse(quantity::split(text.trim()).1).is_some_and(Unit::is_volume_flow)
}

/// Whether a mass flow is given by volume.
pub fn needs_density(variable: &Variable, given: &Value) -> bool {
    variable.unit == "kg/s" && matches!(given, Value::Text(text) if is_volume_flow(text))
}

/// Of the fluid that a variable's connector carries: the block's own where it holds that fluid, and else water.
pub fn density(instance: &Instance, variable: &Variable) -> f64 {
    let own = instance.read(Role::Density).filter(|density| *density != WATER_DENSITY);
    let (Some(own), Some(inlet)) = (own, instance.schema.sibling(variable, Role::Inlet).map(Variable::signal)) else {
        return WATER_DENSITY;
    };
    // A coil shows by keeping its own specific heat when that of the block's fluid changes.
    let Some(held) = instance.schema.with_role(Role::SpecificHeat).find(|cp| cp.connector().is_none()) else {
        return own;
    };
    let (mut trial, marked) = (Instance::new(instance.kind), instance.number(held).next_down());
    trial.values = instance.values.clone();
    trial.values.store(held, Value::Number(marked));
    if trial.build().is_ok() && trial.block().imposed_cp(inlet) != Some(marked) { WATER_DENSITY } else { own }
}

pub fn assign(instance: &mut Instance, name: &str, given: Value) -> Result<(), String> {
    let variable = settable(instance, name)?.clone();
    let is_by_volume = needs_density(&variable, &given);
    let value = match interpret(&variable, given)? {
        Value::Number(of_water) if is_by_volume => {
            Value::Number(of_water * (density(instance, &variable) / WATER_DENSITY))
        }
        value => value,
    };
    instance.set(name, value)
}

/// Splits `NAME=VALUE`.
pub fn split(assignment: &str) -> Result<(&str, &str), String> {
    let (name, value) =
        assignment.split_once('=').ok_or_else(|| format!("{} is not of the form NAME=VALUE", quoted(assignment)))?;
    Ok((name.trim(), value.trim().trim_matches(['"', '\''])))
}
