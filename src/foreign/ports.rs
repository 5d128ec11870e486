//! The groups of an FMU's variables that are connectors.
//!
//! A group comes from the system file, from a terminal, or from names that begin alike. It is a connector if its members have the
//! names of one of our `SHAPES`.

use std::collections::BTreeMap;

use roxmltree::{Document, Node};

use super::archive::Archive;
use super::carried;
use super::entries::{Entries, unknown};
use super::model_description::{Model, Type, Use, children};
use super::units::Conversion;
use crate::input::quoted;
use crate::input::setting::suggestion;
use crate::model::{Carries, Causality, Connector, Kind, Membership, Role};
use crate::physics::{COLDEST, WATER_DENSITY};

/// A name, its unit, its role, and what it must be if not just an input or an output.
type Member = (&'static str, &'static str, Option<Role>, Option<Use>);

const CP: &str = "cp";
/// Each with how many of its first members it needs.
const SHAPES: [(Carries, usize, &[Member]); 3] = [
    (
        Carries::Fluid,
        3,
        &[
            ("m_flow", "kg/s", Some(Role::MassFlow), None),
            ("T_in", "K", Some(Role::Inlet), Some(Use::Input)),
            ("T_out", "K", Some(Role::Outlet), Some(Use::Output)),
            ("m_flow_out", "kg/s", Some(Role::FlowOut), Some(Use::Output)),
            ("T_out_held", "K", Some(Role::HeldOutlet), Some(Use::Output)),
            (CP, "J/(kg.K)", Some(Role::SpecificHeat), Some(Use::Parameter)),
        ],
    ),
    (
        Carries::Heat,
        2,
        &[("T", "K", Some(Role::SurfaceTemperature), None), ("Q_flow", "W", Some(Role::HeatFlow), None)],
    ),
    (
        Carries::Sun,
        2,
        &[
            ("DNI", "W/m2", None, None),
            ("DHI", "W/m2", None, None),
            ("GHI", "W/m2", None, None),
            ("zenith", "deg", None, None),
            ("azimuth", "deg", None, None),
        ],
    ),
];

/// What the system file says of one member of a port.
pub struct StatedMember {
    pub port: String,
    pub member: String,
    pub variable: String,
}

impl StatedMember {
    /// The name of the block's parameter that it sets, if it gives a specific heat and not a variable.
    pub fn sets(&self, archive: &Archive) -> Option<String> {
        let is_value = self.member == CP && archive.model.scalars.iter().all(|scalar| scalar.name != self.variable);
        is_value.then(|| format!("{}.{CP}", self.port))
    }
}

/// Scalars by the names that they have as members.
type Group<'a> = BTreeMap<&'a str, usize>;

pub fn connect(entries: &mut Entries, archive: &Archive, stated: &[StatedMember], is_load: bool) -> Result<(), String> {
    let model = &archive.model;
    let reals = model.scalars.iter().enumerate().filter(|(_, scalar)| scalar.kind == Type::Real);
    let reals: Group = reals.map(|(index, scalar)| (scalar.name.as_str(), index)).collect();
    let names = || SHAPES.iter().flat_map(|shape| shape.2).map(|member| member.0);
    let [mut own, mut by_terminal, mut by_name] = <[BTreeMap<&str, Group>; 3]>::default();
    for StatedMember { port, member, variable } in stated {
        if !names().any(|name| name == member) {
            return Err(format!(
                "ports.{port}: a port has no member {}{}",
                quoted(member),
                suggestion(member, names())
            ));
        }
        let scalar =
            reals.get(variable.as_str()).ok_or_else(|| format!("ports.{port}: {}", unknown(model, variable)))?;
        own.entry(port).or_default().insert(member, *scalar);
    }
    let terminals = archive.terminals.as_deref().map(Document::parse).transpose();
    let terminals = terminals.unwrap_or_else(|error| {
        entries.warnings.push(format!("its terminalsAndIcons.xml is broken, and is not used: {error}"));
        None
    });
    for terminal in terminals.iter().flat_map(Document::descendants).filter(|node| node.has_tag_name("Terminal")) {
        let members = terminal_members(terminal).filter_map(|(member, variable)| Some((member, *reals.get(variable)?)));
        by_terminal.extend(terminal.attribute("name").map(|name| (name, members.collect())));
    }
    for (name, &scalar) in &reals {
        if let Some((group, member)) = name.rsplit_once('.').filter(|(_, member)| names().any(|name| name == *member)) {
            by_name.entry(group).or_default().insert(member, scalar);
        }
    }
    for (name, group) in &own {
        add(entries, model, name, group, true).map_err(|cause| format!("ports.{name}: {cause}"))?;
    }
    for (name, group) in by_terminal.iter().chain(&by_name) {
        // One that does not fit is left as plain signals.
        drop(add(entries, model, name, group, false));
    }
    carried::add_net(entries, is_load);
    Ok(())
}

/// Pairs of a member's name and a variable's. The ends of a fluid port may be terminals of their own.
fn terminal_members<'a>(terminal: Node<'a, 'a>) -> impl Iterator<Item = (&'a str, &'a str)> {
    let ends = children(terminal, "Terminal").map(|end| (end.attribute("name"), end));
    let members = ends
        .chain([(None, terminal)])
        .flat_map(|(end, node)| children(node, "TerminalMemberVariable").map(move |member| (end, member)));
    members.filter_map(|(end, member)| {
        let name = match (end, member.attribute("memberName")?) {
            (None, name) => name,
            (Some("inlet"), "temperature") => "T_in",
            (Some("outlet"), "temperature") => "T_out",
            (Some("inlet"), "massFlow") => "m_flow",
            _ => return None,
        };
        Some((name, member.attribute("variableName")?))
    })
}

/// Says why a scalar cannot be a member.
fn misfit(entries: &Entries, model: &Model, scalar: usize, &(member, unit, _, usage): &Member) -> Option<String> {
    let (own, variable) = (&model.scalars[scalar], &entries.all[scalar].variable);
    let is_volume_flow = (variable.unit, unit) == ("m3/s", "kg/s");
    let cause = match usage {
        _ if variable.membership.is_some() => "belong to no other port".to_owned(),
        Some(usage) if usage != own.usage => format!("be of the causality {}", format!("{usage:?}").to_lowercase()),
        None if !matches!(own.usage, Use::Input | Use::Output) => "be an input or an output".to_owned(),
        _ if !["", unit].contains(&variable.unit) && !is_volume_flow => {
            format!("be in {unit}, and not in {}", variable.unit)
        }
        _ => return None,
    };
    Some(format!("to be its {member}, {} must {cause}", own.name))
}

fn add(entries: &mut Entries, model: &Model, name: &str, group: &Group, is_stated: bool) -> Result<(), String> {
    let is_whole = |&&(_, needed, members): &&(_, usize, &[Member])| {
        members[..needed].iter().all(|each| group.contains_key(each.0))
    };
    let &(carries, needed, members) = SHAPES
        .iter()
        .find(is_whole)
        .ok_or("a fluid port needs m_flow, T_in and T_out, and a heat connection T and Q_flow")?;
    let mut members: Vec<_> = members.iter().filter_map(|member| Some((*group.get(member.0)?, member))).collect();
    let checked = &members[..if is_stated { members.len() } else { needed }];
    checked.iter().find_map(|&(scalar, member)| misfit(entries, model, scalar, member)).map_or(Ok(()), Err)?;
    members.retain(|&(scalar, member)| misfit(entries, model, scalar, member).is_none());
    if entries.connectors.iter().any(|other| other.name == name) || entries.position(name).is_some() {
        return Err("the FMU has a variable or a port of that name".to_owned());
    } else if carries == Carries::Heat && model.scalars[members[0].0].usage == model.scalars[members[1].0].usage {
        return Err("one of T and Q_flow must be an input, and the other an output".to_owned());
    }
    let connector = entries.connectors.len();
    entries.connectors.push(Connector { name: name.to_owned(), description: String::new(), carries, is_source: false });
    let flow = entries.all[members[0].0].variable.name.clone();
    for &(scalar, &(member, unit, role, usage)) in &members {
        let entry = &mut entries.all[scalar];
        if usage == Some(Use::Parameter) {
            entry.is_present = true
        } else {
            entry.wire(model)
        }
        if entry.variable.unit.is_empty() && unit == "K" {
            entries
                .warnings
                .push(format!("{} has no unit, and is taken to be in K; set its unit in units", entry.variable.name));
        }
        if let Some(access) = entry.access.as_mut().filter(|access| access.conversion.unit == "m3/s") {
            access.conversion = Conversion { unit, factor: access.conversion.factor * WATER_DENSITY, offset: 0.0 };
            let variable = &mut entry.variable;
            [variable.start, variable.min, variable.max] = [variable.start, variable.min, variable.max]
                .map(|volume| (volume * WATER_DENSITY).clamp(f64::MIN, f64::MAX));
        }
        let variable = &mut entry.variable;
        (variable.unit, variable.role, variable.membership) =
            (unit, role, Some(Membership { connector, name: member.to_owned() }));
        (variable.kind, variable.min) = match unit {
            "K" => (Kind::Temperature, variable.min.max(COLDEST).min(variable.max)),
            "kg/s" => (Kind::Real, variable.min.max(-1e-6).min(variable.max)),
            _ => (Kind::Real, variable.min),
        };
        // As with a store, the temperature of a state is read as the step starts.
        variable.on_demand = variable.is(Role::SurfaceTemperature) && variable.causality == Causality::Output;
        if variable.is(Role::FlowOut) || (variable.is(Role::Outlet) && !variable.reads_state) {
            entry.needs.push(flow.clone());
        }
    }
    let fixed_cp = group.get(CP).map(|&scalar| entries.all[scalar].variable.start).filter(|cp| *cp > 0.0);
    carried::complete(entries, connector, fixed_cp);
    Ok(())
}
