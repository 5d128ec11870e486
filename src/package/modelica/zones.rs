//! A heat connector with several zones, as an array of heat ports.

use super::part::{HEAT_FLOW, HEAT_PORT, Part, Place, TEMPERATURE};
use super::syntax::{either, identifier, unconnected};
use crate::model::{Causality, Role, Schema, Variable};

fn with_role(schema: &Schema, connector: usize, role: Role) -> impl Iterator<Item = &Variable> {
    schema.declared().filter(move |each| each.connector() == Some(connector) && each.is(role))
}

pub fn is_zoned(schema: &Schema, connector: usize) -> bool {
    with_role(schema, connector, Role::SurfaceTemperature).count() > 1
}

/// What Modelica calls the temperature or the heat flow of a heat connector, or of one of its zones.
pub fn member(schema: &Schema, variable: &Variable) -> String {
    let (connector, role) = variable.connector().zip(variable.role).expect("it has a role in a connector");
    let name = format!(
        "{}_{}",
        identifier(&schema.connectors[connector].name),
        if role == Role::HeatFlow { "Q_flow" } else { "T" }
    );
    let before = with_role(schema, connector, role).take_while(|each| each.name != variable.name).count();
    if is_zoned(schema, connector) { format!("{name}_each[{}]", before + 1) } else { name }
}

/// `plain` is the block's other heat connector. On the side that gives heat flows, it serves the zones that are not connected.
pub fn parts(schema: &Schema, connector: usize, plain: &str) -> Vec<Part> {
    let (c, description) = (identifier(&schema.connectors[connector].name), &schema.connectors[connector].description);
    let temperatures: Vec<_> = with_role(schema, connector, Role::SurfaceTemperature).collect();
    let (count, size) = (temperatures.len(), format!("[{}]", temperatures.len()));
    let each = |equation: String| format!("for i in 1:{count} loop {equation}; end for");
    let own = |kind, suffix: &str, rest: &str, text: &str| {
        Part::new(kind, &format!("{c}_{suffix}"), rest, &format!("{description}: {text}"))
    };
    let port =
        Part::new(HEAT_PORT, &c, &size, &format!("{description}: the side from the bottom up, the floor and the lid"));
    let (is_loose, level) = (unconnected(&format!("{c}[i]")), format!("{c}[i].T = {c}_T_each[i]"));
    let is_unused = Vec::from_iter((1..=count).map(|zone| format!("cardinality({c}[{zone}])"))).join(" + ") + " == 0";
    let total = own(HEAT_FLOW, "Q_flow", "", "heat flow out of the store through all of them");
    let energy =
        own("Modelica.Units.SI.Energy", "E", "(nominal = 1e6, displayUnit = \"kWh\")", "its sum since the start");
    let mut parts = vec![
        own(TEMPERATURE, "T_each", &size, "temperatures of the store").with(each(level)),
        own(HEAT_FLOW, "Q_flow_each", &size, "heat flows out of the store"),
        energy.integrating(&total.name, Some(&is_unused)),
    ];
    if temperatures[0].causality == Causality::Output {
        let given = each(format!("{c}_Q_flow_each[i] = -{c}[i].Q_flow"));
        parts.extend([
            port.placed(Place::At(0, -60)).with(given),
            total.with(format!("{c}_Q_flow = sum({c}_Q_flow_each)")),
        ]);
        return parts;
    }
    let taken =
        each(either(&is_loose, &format!("{c}[i].T = {plain}_T"), &format!("{c}[i].Q_flow = {c}_Q_flow_each[i]")));
    let connected = format!("{c}_Q_flow = sum({c}.Q_flow)");
    let rest = format!("{plain}_Q_flow = sum({c}_Q_flow_each) - {c}_Q_flow");
    parts.extend([port.placed(Place::At(-100, -50)).with(taken), total.with(connected).with(rest)]);
    parts
}

/// Whether a variable is the heat flow of a plain heat connector that the block's zones work out.
pub fn is_served(schema: &Schema, variable: &Variable) -> bool {
    let has_zones = schema.present_connectors().any(|(index, _)| is_zoned(schema, index));
    has_zones && variable.connector().is_some_and(|connector| !is_zoned(schema, connector))
}
