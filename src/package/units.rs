//! Units as FMI and SSP define them, and as people prefer to read them.

use std::collections::BTreeSet;

use super::xml::{Element, element};
use crate::input::quantity::{self, BASE_UNITS, Unit};
use crate::model::{Kind, Value, Variable};

const DISPLAY_UNITS: [(&str, &str); 5] = [("K", "degC"), ("J", "kWh"), ("J/m2", "kWh/m2"), ("m3", "l"), ("s", "h")];

fn display_of(unit: &str) -> Option<&'static str> {
    DISPLAY_UNITS.iter().find(|(si, _)| *si == unit).map(|(_, display)| *display)
}

pub fn is_difference(variable: &Variable) -> bool {
    variable.unit == "K" && variable.kind != Kind::Temperature
}

pub fn display_unit(variable: &Variable) -> Option<&'static str> {
    display_of(variable.unit).filter(|_| !is_difference(variable))
}

/// The unit that pages show. A lower-case l for litres would be taken for a 1.
pub fn readable_unit(variable: &Variable) -> &'static str {
    match display_unit(variable).unwrap_or(variable.unit) {
        "l" => "L",
        unit => unit,
    }
}

/// A value with its unit, in the display unit where there is one.
pub fn readable(variable: &Variable, value: &Value) -> String {
    let Value::Number(number) = value else { return value.to_string() };
    let unit = readable_unit(variable);
    let shown = quantity::convert(*number, variable.unit, unit, true).unwrap_or(*number);
    let rounded = if variable.kind == Kind::Temperature { format!("{shown:.6}") } else { format!("{shown:.6e}") };
    let unit = match unit {
        "" | "1" => String::new(),
        unit => format!(" {unit}"),
    };
    format!("{}{unit}", Value::Number(rounded.parse().unwrap_or(shown)))
}

/// One definition for each distinct unit. `prefix` is the XML namespace; only FMI, which has none, knows display units.
pub fn definitions<'a>(units: impl Iterator<Item = &'a str>, prefix: &str) -> Vec<Element> {
    let define = |name: &str| {
        let unit = Unit::parse(name).expect("the blocks use known units");
        let exponents = BASE_UNITS.into_iter().zip(unit.exponents).filter(|(_, exponent)| *exponent != 0);
        let base =
            exponents.fold(element(&format!("{prefix}BaseUnit")), |base, (name, exponent)| base.with(name, exponent));
        // Modelica tools know the litre as l, and people and their scripts write L.
        let names = display_of(name).into_iter().chain((name == "m3").then_some("L"));
        let display = names.filter(|_| prefix.is_empty()).map(|display| {
            let (factor, offset) = quantity::conversion(name, display, true).expect("display units match");
            element("DisplayUnit").with("name", display).with("factor", Value::Number(factor)).with("offset", offset)
        });
        let factor = Some(unit.factor).filter(|factor| *factor != 1.0);
        element(&format!("{prefix}Unit")).with("name", name).child(base.with_some("factor", factor)).children(display)
    };
    units.filter(|unit| !unit.is_empty()).collect::<BTreeSet<_>>().into_iter().map(define).collect()
}
