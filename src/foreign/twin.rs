//! An FMU that we exported. It runs as any other does, and its *twin*, the block that it came from, says what its variables mean.

use super::archive::Archive;
use super::entries::{Entries, Wishes};
use super::model_description::Model;
use crate::blocks::{CATALOGUE, Variant};
use crate::model::{BlockKind, Causality, Instance, Kind, Membership, Role, Signal, Variable};

pub fn kind_of(model: &Model) -> Option<&'static BlockKind> {
    // The GUID ends in a checksum of the start values.
    let block = |guid: &str| guid.get(..guid.len().saturating_sub(9)).map(str::to_owned);
    CATALOGUE.iter().find(|&kind| block(&Variant { kind, start_values: String::new() }.guid()) == block(&model.guid))
}

/// The FMU may be of another release, and have variables that the block lacks or lack some that it has.
pub fn explain(entries: &mut Entries, model: &Model, kind: &'static BlockKind, wishes: &Wishes) -> Result<(), String> {
    let schema = Instance::new(kind).schema;
    let signals = || schema.declared().filter(|variable| variable.causality != Causality::Parameter);
    let name_of = |signal: Signal| signals().find(|each| each.signal() == signal).map(|each| each.name.clone());
    let has = |name: &str| model.scalars.iter().any(|scalar| scalar.name == name);
    for (name, option) in schema.absent.iter().filter_map(|each| Some((&each.name, each.option.as_ref()?))) {
        if !has(name) && ((wishes.is_set)(name) || (wishes.is_wired)(name) || (wishes.is_wired)(option)) {
            return Err(format!("the FMU was exported without {option}; export it again --with {option}"));
        }
    }
    for (entry, scalar) in entries.all.iter_mut().zip(&model.scalars) {
        let Some(own) = schema.declared().find(|own| own.name == scalar.name && own.kind != Kind::Text) else {
            continue;
        };
        entry.needs = own.feed_through.iter().copied().filter_map(name_of).collect();
        entry.integral_of = own.integral_of.and_then(name_of).filter(|power| has(power));
        let mut variable = Variable::clone(own);
        (variable.name, variable.start) = (entry.variable.name.clone(), entry.variable.start);
        (variable.integral_of, variable.held_from) = (None, None);
        variable.conditions.retain(|condition| has(&condition.parameter));
        if let Some(Membership { connector, .. }) = &mut variable.membership {
            let own = &schema.connectors[*connector];
            let known = entries.connectors.iter().position(|known| known.name == own.name);
            *connector = known.unwrap_or(entries.connectors.len());
            entries.connectors.extend(known.is_none().then(|| own.clone()));
        }
        entry.variable = variable;
        if own.causality == Causality::Parameter { entry.is_present = true } else { entry.wire(model) }
    }
    Ok(())
}

/// The twin with the parameters of `instance`, built, if it has fluid ports or a heat connection to say something of.
pub fn build(archive: &Archive, instance: &Instance) -> Result<Option<Instance>, String> {
    let has_ports = instance.schema.with_role(Role::HeatFlow).next().is_some();
    let Some(mut twin) = kind_of(&archive.model).filter(|_| has_ports).map(Instance::new) else { return Ok(None) };
    for scalar in &archive.model.scalars {
        twin.include(&scalar.name);
        let Some(own) = twin.schema.by_name(&scalar.name).filter(|own| own.causality == Causality::Parameter) else {
            continue;
        };
        let given = instance.schema.by_name(&scalar.name).filter(|given| given.kind == own.kind && !given.is_file());
        if let Some(value) = given.map(|given| instance.values.value(given)).or(scalar.start.clone()) {
            twin.set(&scalar.name, value)?;
        }
    }
    let folder = twin.file().map(|_| archive.unpack()).transpose()?;
    twin.context.folder = folder.as_ref().map(|folder| folder.path().join("resources"));
    twin.build()?;
    Ok(Some(twin))
}
