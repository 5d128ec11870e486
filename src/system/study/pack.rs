//! A system as an SSP archive, for other masters.

use anyhow::{Context, Error, Result, bail};

use crate::blocks::{Reads, formula_for};
use crate::foreign::{Access, Foreign, Type, Use};
use crate::model::{Causality, Instance, Kind, Value};
use crate::package::{Fmu, Ssp, SspComponent, SspConnection, SspSource, SspVariable};
use crate::system::network::{End, Link, System};

pub fn pack(mut system: System) -> Result<Ssp> {
    system.allow_for_delays().map_err(Error::msg)?;
    let (mut converters, mut connections) = (Vec::new(), Vec::new());
    let row = system.members.iter().map(|member| member.position.1).fold(0.0, f64::max) + 1.0;
    for link in system.links.iter().filter_map(|link| without_carried_flows(&system, link)) {
        let [from, to] = [link.from, link.to].map(|end| (end.member, end.variable));
        let Some(instance) = converter(&system, &link)? else {
            connections.push(SspConnection { from, to });
            continue;
        };
        let place = |causality| instance.schema.variables.iter().position(|each| each.causality == causality);
        let end = |causality| (system.members.len() + converters.len(), place(causality).expect("a formula has both"));
        connections.push(SspConnection { from, to: end(Causality::Input) });
        connections.push(SspConnection { from: end(Causality::Output), to });
        let mut name = format!("unit_{}", converters.len() + 1);
        while system.members.iter().any(|member| member.name == name) {
            name.push('_');
        }
        converters.push(SspComponent::own(name, (converters.len() as f64, row), Fmu::new(instance)?));
    }
    let System { title, start, stop, step, record, members, .. } = system;
    let components = members.into_iter().map(|member| match &member.foreign {
        Some(foreign) => {
            let file = &foreign.archive.path;
            let source =
                SspSource::File(std::fs::read(file).with_context(|| format!("{} cannot be read", file.display()))?);
            let variables = foreign_variables(foreign, &member.instance);
            Ok(SspComponent { name: member.name, position: member.position, source, variables })
        }
        None => Ok(SspComponent::own(member.name, member.position, Fmu::new(member.instance)?)),
    });
    let components = components.chain(converters.into_iter().map(Ok)).collect::<Result<_>>()?;
    Ok(Ssp { title, start, stop, step, record, components, connections })
}

/// A flow that only the system hands on past an FMU is taken from where it comes.
/// If that is a constant, the input holds it already.
fn without_carried_flows(system: &System, link: &Link) -> Option<Link> {
    let is_carried = |end: End| {
        system.members[end.member].foreign.as_ref().is_some_and(|foreign| foreign.accesses[end.variable].is_none())
    };
    match system.flow_behind(link.from).filter(|_| is_carried(link.from)) {
        Some(input) => without_carried_flows(system, &Link { from: system.driver(input)?, ..link.clone() }),
        None => Some(link.clone()),
    }
}

/// In the FMU's own names and units.
fn foreign_variables(foreign: &Foreign, instance: &Instance) -> Vec<SspVariable> {
    let changes: Vec<_> = instance.changes().collect();
    let variables = instance.schema.variables.iter().zip(&foreign.accesses).map(|(variable, access)| {
        let Some(access) = access else { return SspVariable::default() };
        let scalar = &foreign.archive.model.scalars[access.scalar];
        let value = changes.iter().find(|(changed, _)| changed.name == variable.name).map(|(_, value)| match *value {
            Value::Number(number) if scalar.kind == Type::Boolean => Value::Text((number >= 0.5).to_string()),
            Value::Number(number) if scalar.kind == Type::Integer => Value::Text(format!("{number:.0}")),
            Value::Number(number) => Value::Number(access.to_fmu(number, scalar)),
            Value::Text(_) => value.clone(),
        });
        SspVariable {
            name: scalar.name.clone(),
            type_name: format!("{:?}", scalar.kind),
            unit: "",
            is_input: scalar.usage == Use::Input,
            is_result: scalar.usage == Use::Output && variable.causality == Causality::Output,
            value,
        }
    });
    variables.collect()
}

/// How an end is reached, if it is in another's FMU.
fn access(system: &System, end: End) -> Result<Option<Access>> {
    let Some(foreign) = &system.members[end.member].foreign else { return Ok(None) };
    match foreign.accesses[end.variable] {
        Some(access) if foreign.archive.model.scalars[access.scalar].usage != Use::Local => Ok(Some(access)),
        _ => bail!("{} is no output of the FMU itself, so another master cannot connect it", system.path(end)),
    }
}

/// The formula that a link needs between two units. Masters differ in whether they convert, and all run an FMU.
fn converter(system: &System, link: &Link) -> Result<Option<Instance>> {
    let linear = |end| {
        Ok::<_, Error>(
            access(system, end)?.map_or((1.0, 0.0), |access| (access.conversion.factor, access.conversion.offset)),
        )
    };
    let (from, to) = (linear(link.from)?, linear(link.to)?);
    if from == to {
        return Ok(None);
    }
    let (factor, offset, first) = (from.0 / to.0, (from.1 - to.1) / to.0, (system.value(link.to) - from.1) / from.0);
    // Some masters put 0 on every connected input at the start, which is no temperature in kelvin.
    let given = if from.1 == 0.0 && to.1 != 0.0 { format!("if(x == 0, {first}, x)") } else { "x".to_owned() };
    let text = format!("{given}*({factor}) + ({offset})");
    let mut instance = formula_for(&text, &[Reads { name: "x", kind: Kind::Real }], false).map_err(Error::msg)?;
    let input = instance.schema.with_causality(Causality::Input).next().expect("it reads x").signal();
    instance.values.signals[input] = first;
    Ok(Some(instance))
}
