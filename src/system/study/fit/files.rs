//! What a fit writes: fit.json, fitted.toml, fit.html, and FMUs of the fitted blocks.

use std::path::{Path, PathBuf};

use anyhow::{Context, Error, Result, ensure};
use serde_json::{Map, json};

use super::fitted::{Fitted, Score};
use super::page::fit_page;
use crate::model::{Context as Surroundings, Value};
use crate::package::{Binaries, Fmu, Staged};
use crate::system::network::System;
use crate::system::read::{Description, Given, Origin, Setting};

pub struct Files {
    folder: PathBuf,
    reports: [Staged; 3],
    /// The members to export, in their order.
    exports: Vec<(usize, PathBuf, Staged)>,
    binaries: Binaries,
}

impl Files {
    /// Learns now, not after hours, that a file cannot be written.
    pub fn new(folder: &Path, system: &System, exported: &[String], binaries: Binaries) -> Result<Self> {
        for name in exported {
            let block = system.blocks().iter().find(|member| member.name == *name);
            let block = block.with_context(|| format!("--export {name}: the system has no such block"))?;
            ensure!(!block.is_foreign(), "--export {name}: it is an FMU already, and fitted.toml has its values");
        }
        let [json, toml, page] = ["fit.json", "fitted.toml", "fit.html"].map(|name| Staged::new(&folder.join(name)));
        let mut exports = Vec::new();
        for (index, member) in system.blocks().iter().enumerate().filter(|(_, member)| exported.contains(&member.name))
        {
            let path = folder.join(format!("{}.fmu", member.name));
            exports.push((index, path.clone(), Staged::new(&path)?));
        }
        Ok(Self { folder: folder.canonicalize()?, reports: [json?, toml?, page?], exports, binaries })
    }

    /// Returns the paths of the FMUs.
    pub fn write(self, fitted: &Fitted) -> Result<Vec<PathBuf>> {
        let mut system = System::assemble(&fitted.description).map_err(Error::msg)?;
        let texts = [summary(fitted)?, moved(&fitted.description, &system, &self.folder).to_toml(), fit_page(fitted)?];
        let mut files: Vec<_> = self.reports.into_iter().zip(texts).map(|(file, text)| file.holding(text)).collect();
        let mut paths = Vec::new();
        for (member, path, file) in self.exports.into_iter().rev() {
            files.push(file.holding(Fmu::new(system.members.remove(member).instance)?.archive(&self.binaries)?));
            paths.insert(0, path);
        }
        Staged::publish(files.into_iter().collect::<Result<Vec<_>>>()?)?;
        Ok(paths)
    }
}

fn summary(fitted: &Fitted) -> Result<String> {
    let by_path = |entry: &dyn Fn(usize) -> serde_json::Value| -> Map<_, _> {
        fitted.unknowns.iter().enumerate().map(|(index, unknown)| (unknown.path.clone(), entry(index))).collect()
    };
    let score =
        |Score { rows, rms, mean, largest }| json!({"rows": rows, "rms": rms, "mean": mean, "largest": largest});
    let matches = fitted.series.iter().zip(&fitted.models).map(|(series, model)| {
        let (own, held) = series.scores(model);
        json!({"output": series.probe.path, "column": series.column, "fitted": score(own), "held_back": held.map(score)})
    });
    let summary = json!({
        "format": 1,
        "title": fitted.description.title,
        "values": by_path(&|index| json!(fitted.values[index])),
        "intervals": by_path(&|index| json!(fitted.interval(index))),
        "inseparable": Vec::from_iter(fitted.uncertainty.inseparable.iter().map(|set| fitted.paths(set))),
        "no_effect": fitted.paths(&fitted.uncertainty.idle),
        "matches": Vec::from_iter(matches),
        "correlation_time": fitted.uncertainty.memory,
        "converged": fitted.has_converged,
        "runs": fitted.runs,
        "warnings": fitted.warnings,
    });
    Ok(serde_json::to_string_pretty(&summary)? + "\n")
}

/// The description as a file in `folder` must have it: with paths that lead from there, and with nothing that a swap dropped.
fn moved(description: &Description, system: &System, folder: &Path) -> Description {
    let relocate = |setting: &mut Setting, names_file: bool| {
        let file = match &mut setting.given {
            Given::Column(keys) => keys.iter_mut().find(|(key, _)| key == "file").map(|(_, file)| file),
            Given::Value(Value::Text(file)) if names_file && !file.is_empty() => Some(file),
            _ => None,
        };
        let beside = description.folder.clone().filter(|_| matches!(setting.origin, Origin::Line(_)));
        if let Some(file) = file
            && let Ok(found) = (Surroundings { folder: beside, ..Surroundings::default() }).locate(file).canonicalize()
        {
            *file = relative(&found, folder).to_string_lossy().into_owned();
        }
    };
    let mut moved = description.clone();
    moved.values.iter_mut().for_each(|setting| relocate(setting, false));
    for (entry, member) in moved.blocks.iter_mut().zip(&system.members) {
        entry.settings.retain(|setting| !member.dropped.contains(&setting.name));
        for setting in &mut entry.settings {
            relocate(setting, member.declared(&setting.name).is_some_and(|variable| variable.is_file()));
        }
    }
    moved
}

/// Both are canonical. A file that shares no folder with `folder` keeps its whole path.
fn relative(file: &Path, folder: &Path) -> PathBuf {
    let shared = folder.ancestors().enumerate().filter(|(_, above)| above.parent().is_some());
    let found = shared.into_iter().find_map(|(up, above)| Some((up, file.strip_prefix(above).ok()?)));
    found.map_or(file.to_owned(), |(up, rest)| PathBuf::from_iter(std::iter::repeat_n("..", up)).join(rest))
}
