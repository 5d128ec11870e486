//! `heatblocks export`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::{Context, Error, Result, bail};
use rayon::prelude::*;

use super::{find_block, say, warn};
use crate::blocks::CATALOGUE;
use crate::input::setting;
use crate::model::{Instance, Schema, Value, advice_alone};
use crate::package::{Binaries, Fmu, Staged};

#[derive(clap::Args)]
pub struct Export {
    /// The blocks to write; all of them if none is named
    #[arg(value_name = "BLOCK")]
    blocks: Vec<String>,
    /// The folder to write to
    #[arg(long, value_name = "DIR", default_value = "fmus")]
    out: PathBuf,
    /// Change a start value in each block that has it, as in volume="300 L", or in one, as in Tank.nLayers=20
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    /// Add an optional connector or input to each block that has it, as in charge2, or to one, as in PcmStore.charge2
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    with: Vec<String>,
    #[command(flatten)]
    platforms: Platforms,
}

#[derive(clap::Args)]
pub struct Platforms {
    /// Add the library of another platform: a .so, .dll or .dylib of this release, or an FMU that holds some
    #[arg(long, value_name = "FILE")]
    binary: Vec<PathBuf>,
}

impl Platforms {
    pub fn binaries(&self) -> Result<Binaries> {
        self.binary.iter().for_each(|file| Staged::spare("--binary", file));
        Binaries::with(&self.binary)
    }
}

impl Export {
    pub fn execute(self) -> Result<()> {
        let named = self.blocks.iter().map(|name| find_block(name)).collect::<Result<Vec<_>>>()?;
        let chosen =
            CATALOGUE.iter().filter(|kind| named.is_empty() || named.iter().any(|named| named.name == kind.name));
        let mut instances: Vec<_> = chosen.map(Instance::new).collect();
        for option in &self.with {
            include(&mut instances, option.trim()).with_context(|| format!("--with {option}"))?;
        }
        let mut assignments: Vec<_> = self.set.iter().collect();
        assignments.sort_by_key(|assignment| {
            setting::split(assignment).is_ok_and(|(_, value)| setting::is_volume_flow(value))
        });
        let mut given = Vec::new();
        for assignment in assignments {
            given.extend(assign(&mut instances, assignment).with_context(|| format!("--set {assignment}"))?);
        }
        for instance in &instances {
            let block = instance.kind.name;
            let names = given.iter().filter(|(owner, _)| *owner == block).map(|(_, name)| *name);
            warn(advice_alone(instance, names).into_iter().map(|warning| format!("{block}: {warning}")));
        }
        write(instances, &self.out, &self.platforms)?.iter().for_each(|path| say(path.to_string_lossy()));
        Ok(())
    }
}

/// The instances that `NAME` or `BLOCK.NAME` is meant for, and the name alone.
fn addressed<'a, 'n>(instances: &'a mut [Instance], name: &'n str) -> (Vec<&'a mut Instance>, &'n str) {
    let qualified = name.split_once('.').filter(|(block, _)| CATALOGUE.iter().any(|kind| kind.name == *block));
    let (block, name) = qualified.map_or((None, name), |(block, name)| (Some(block), name));
    (instances.iter_mut().filter(|instance| block.is_none_or(|block| block == instance.kind.name)).collect(), name)
}

/// What a block always has may be asked for too, so that one command serves blocks that swap.
fn include(instances: &mut [Instance], name: &str) -> Result<()> {
    let (mut addressed, name) = addressed(instances, name);
    addressed.iter_mut().for_each(|instance| instance.include(name));
    let schemas = || addressed.iter().map(|instance| &instance.schema);
    let has_it = |schema: &Schema| {
        schema.by_name(name).is_some()
            || schema.options.iter().chain(schema.connectors.iter().map(|each| &each.name)).any(|known| known == name)
    };
    if !schemas().any(has_it) {
        let options: BTreeSet<_> =
            schemas().flat_map(Schema::declared).filter_map(|each| each.option.as_deref()).collect();
        let known = if options.is_empty() { "none".to_owned() } else { Vec::from_iter(options).join(", ") };
        bail!("no block that is exported has an option {name:?}; they have {known}");
    }
    Ok(())
}

/// Returns each block that it was for, with the variable's name.
fn assign<'a>(instances: &mut [Instance], assignment: &'a str) -> Result<Vec<(&'static str, &'a str)>> {
    let (name, value) = setting::split(assignment).map_err(Error::msg)?;
    let (mut addressed, name) = addressed(instances, name);
    if addressed.len() != 1 && addressed.iter().all(|instance| setting::settable(instance, name).is_err()) {
        let names =
            addressed.iter().flat_map(|instance| instance.schema.declared()).map(|variable| variable.name.as_str());
        bail!(
            "no block that is exported has a parameter or input {name:?}{}",
            setting::suggestion(name, names.filter(|known| *known != name))
        );
    }
    let (several, mut given) = (addressed.len() > 1, Vec::new());
    for instance in addressed.iter_mut().filter(|instance| !several || setting::settable(instance, name).is_ok()) {
        let block = instance.kind.name;
        let outcome = setting::assign(instance, name, Value::Text(value.to_owned())).map_err(Error::msg);
        if several {
            outcome.with_context(|| format!("in {block} (name the blocks to export, or write BLOCK.{name})"))
        } else {
            outcome
        }?;
        given.push((block, name));
    }
    Ok(given)
}

/// Writes all the FMUs or none, and returns their paths.
pub fn write(instances: Vec<Instance>, folder: &Path, platforms: &Platforms) -> Result<Vec<PathBuf>> {
    let binaries = platforms.binaries()?;
    let mut fmus = Vec::new();
    for instance in instances {
        let name = instance.kind.name;
        let mut fmu = Fmu::new(instance).context(name)?;
        fmu.instance.context.notes.iter().for_each(|note| eprintln!("{name}: {note}"));
        warn(fmu.instance.context.warnings.drain(..).map(|warning| format!("{name}: {warning}")));
        fmus.push(fmu);
    }
    let paths: Vec<_> = fmus.iter().map(|fmu| folder.join(format!("{}.fmu", fmu.instance.kind.name))).collect();
    let archives = fmus.into_par_iter().zip(&paths).map(|(fmu, path)| Ok((path.as_path(), fmu.archive(&binaries)?)));
    publish(archives.collect::<Result<_>>()?)?;
    Ok(paths)
}

/// Writes FMUs or SSP archives, with a note on each that replaces one with other values.
pub fn publish(archives: Vec<(&Path, Vec<u8>)>) -> Result<()> {
    let notes: Vec<_> = archives.iter().filter_map(|(path, archive)| note_on_replacing(path, archive)).collect();
    let staged = archives.into_iter().map(|(path, archive)| Staged::new(path)?.holding(archive));
    Staged::publish(staged.collect::<Result<Vec<_>>>()?)?;
    notes.iter().for_each(|note| eprintln!("note: {note}"));
    Ok(())
}

fn note_on_replacing(path: &Path, archive: &[u8]) -> Option<String> {
    let earlier = path.is_file().then(|| std::fs::read(path))?.ok()?;
    let Some((before, now)) = Fmu::settings_in(&earlier).zip(Fmu::settings_in(archive)) else {
        return Some(format!("{} replaces a file of another kind", path.display()));
    };
    let only_in = |one: &BTreeSet<String>, other| match Vec::from_iter(one.difference(other).map(String::as_str))[..] {
        [] => "the defaults".to_owned(),
        [a, b, c, _, _, ..] => format!("{a}, {b}, {c} and more"),
        ref few => few.join(", "),
    };
    let (had, has) = (only_in(&before, &now), only_in(&now, &before));
    let change = match () {
        () if before == now => return None,
        () if !before.is_empty() && before.is_subset(&now) => format!("it now has {has} too"),
        () if !now.is_empty() && now.is_subset(&before) => format!("it no longer has {had}"),
        () => format!("it had {had}, and now has {has}"),
    };
    Some(format!("{} replaces one with other values: {change}", path.display()))
}
