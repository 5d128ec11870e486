//! `heatblocks describe House.fmu`.

use std::path::Path;

use anyhow::{Error, Result};

use super::{columns, say, warn};
use crate::foreign::{Archive, Layout, Scalar, Type, Use, Wishes};
use crate::model::Value;

/// Runs no code of the FMU.
pub fn execute(file: &Path) -> Result<()> {
    let archive = Archive::open(file).map_err(Error::msg)?;
    let model = &archive.model;
    warn(archive.library().err());
    say(format!("{}: {}", model.name, model.description).trim_end_matches([':', ' ']));
    let facts = [
        (!model.tool.is_empty(), format!("made by {}", model.tool)),
        (!archive.platforms().is_empty(), format!("binaries for {}", archive.platforms().join(", "))),
        (true, format!("{} roll back", if model.can_roll_back { "can" } else { "cannot" })),
        (!model.can_vary_step, "one length of step".to_owned()),
        (model.is_once_per_process, "one instance in a process".to_owned()),
        (model.needs_tool, "needs its tool to run".to_owned()),
    ];
    let facts = Vec::from_iter(facts.into_iter().filter_map(|(holds, fact)| holds.then_some(fact)));
    say(format!("FMI 2.0 Co-Simulation; {}", facts.join("; ")));

    let none = &|_: &str| false;
    let wishes =
        Wishes { is_wired: none, is_set: none, is_watched: none, is_reserved: none, units: &[], is_load: false };
    // An FMU may have more ports than a system has room for.
    let schema = Layout::new(&archive, &[], &wishes)
        .map_err(|cause| warn([cause]))
        .map(|layout| layout.schema)
        .unwrap_or_default();
    let connectors = schema.present_connectors().map(|(index, connector)| {
        let members =
            schema.members(index).filter(|(_, each)| model.scalars.iter().any(|scalar| scalar.name == each.name));
        let members = Vec::from_iter(members.map(|(_, member)| member.name.as_str())).join(", ");
        vec![connector.name.clone(), format!("{:?}", connector.carries).to_lowercase(), members]
    });
    table("Connectors", &["Name", "Carries", "Variables"], connectors);
    let titles = [
        ("Parameters", Use::Parameter),
        ("Inputs", Use::Input),
        ("Outputs", Use::Output),
        ("Local variables", Use::Local),
    ];
    for (title, usage) in titles {
        let rows = model.scalars.iter().filter(|scalar| scalar.usage == usage).map(row);
        table(title, &["Name", "Unit", "Start", "Range", "Description"], rows);
    }
    Ok(())
}

fn table(title: &str, header: &[&str], rows: impl Iterator<Item = Vec<String>>) {
    let rows: Vec<_> = [header.iter().map(|name| name.to_string()).collect()].into_iter().chain(rows).collect();
    if rows.len() > 1 {
        say(format!("\n{title}\n{}", columns(&rows)));
    }
}

/// In the FMU's own unit.
fn row(scalar: &Scalar) -> Vec<String> {
    let is_stated = |bound: f64| bound.abs() < if scalar.kind == Type::Real { 1e60 } else { f64::from(i32::MAX) };
    let [min, max] = [scalar.min, scalar.max].map(|bound| is_stated(bound).then_some(Value::Number(bound)));
    let range = match (min, max) {
        _ if !scalar.items.is_empty() => {
            Vec::from_iter(scalar.items.iter().map(|(name, value)| format!("{value} {name}"))).join(", ")
        }
        (Some(min), Some(max)) => format!("{min} to {max}"),
        (Some(min), None) => format!("from {min}"),
        (None, Some(max)) => format!("up to {max}"),
        (None, None) => String::new(),
    };
    let unit = if scalar.unit.is_empty() { format!("{:?}", scalar.kind) } else { scalar.unit.clone() };
    let start = scalar.start.as_ref().map(Value::to_string).unwrap_or_default();
    vec![scalar.name.clone(), unit, start, range, scalar.description.clone()]
}
