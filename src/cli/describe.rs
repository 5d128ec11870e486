//! `heatblocks describe`.

use std::path::Path;

use anyhow::{Error, Result};

use super::systems::assemble;
use super::{columns, describe_fmu, find_block, say, warn};
use crate::blocks::CATALOGUE;
use crate::input::{self, Fault, survey::survey, time::duration};
use crate::model::{BlockKind, Instance};
use crate::package::variable_tables;
use crate::system::Description;

#[derive(clap::Args)]
pub struct Describe {
    /// The block or FMU whose variables to list, or a file of a system, weather, draws or inputs to say what is understood of
    #[arg(value_name = "BLOCK|FILE")]
    block: Option<String>,
    /// Write the variables as Markdown tables; with no block, those of all blocks
    #[arg(long)]
    markdown: bool,
}

impl Describe {
    pub fn execute(self) -> Result<()> {
        let is_file = |name: &&String| {
            find_block(name).is_err() && (Path::new(name).is_file() || name.contains(['.', '/', '\\']))
        };
        if let Some(name) = self.block.as_ref().filter(is_file) {
            let file = Path::new(name);
            return match file.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
                Some("fmu") => describe_fmu::execute(file),
                Some("toml") => describe_system(file),
                _ => describe_file(file),
            };
        }
        match (self.block.as_deref().map(find_block).transpose()?, self.markdown) {
            (Some(kind), true) => say(markdown(kind)),
            (None, true) => {
                say(
                    "# Variables\n\nWritten by `heatblocks describe --markdown`. Ranges are in the unit of the variable.",
                );
                CATALOGUE.iter().for_each(|kind| say(markdown(kind)));
            }
            (Some(kind), false) => {
                say(format!("{}: {}", kind.name, kind.summary));
                for (title, rows) in variable_tables(&Instance::new(kind)) {
                    say(format!("\n{title}\n{}", columns(&rows)));
                }
            }
            (None, false) => {
                let interfaces = |kind: &BlockKind| if kind.model_exchange { "CS, ME" } else { "CS" };
                let rows: Vec<_> = CATALOGUE
                    .iter()
                    .map(|kind| [kind.name, interfaces(kind), kind.summary].map(str::to_owned))
                    .collect();
                say(format!(
                    "{}\n\nCS is Co-Simulation, ME Model Exchange. `heatblocks describe BLOCK` lists a block's connectors and variables.",
                    columns(&rows)
                ));
            }
        }
        Ok(())
    }
}

/// Checks it as `run` would, and runs nothing.
fn describe_system(file: &Path) -> Result<()> {
    let description = Description::load(file).map_err(Error::msg)?;
    let system = assemble(&description)?;
    let [start, stop, step] = [system.start, system.stop, system.step].map(duration);
    say(format!("{}: a system, from {start} to {stop} in steps of {step}", file.display()));
    let blocks = description
        .blocks
        .iter()
        .map(|entry| [format!("  {}", entry.name), entry.kind().map(|kind| kind.0).unwrap_or_default()]);
    say(columns(&Vec::from_iter(blocks)));
    warn(system.warnings);
    Ok(())
}

fn describe_file(file: &Path) -> Result<()> {
    let ((), remarks) = input::read_with_remarks(file, survey).map_err(Error::msg)?;
    say(Fault::whole(remarks.understood).in_file(file));
    warn(remarks.warnings.iter().map(|warning| warning.in_file(file)));
    Ok(())
}

fn markdown(kind: &'static BlockKind) -> String {
    let mut text = format!("\n## {}", kind.name);
    for (title, rows) in variable_tables(&Instance::new(kind)) {
        text += &format!("\n\n### {title}\n\n| {} |\n|{}", rows[0].join(" | "), "---|".repeat(rows[0].len()));
        for row in &rows[1..] {
            text += &format!("\n| `{}` | {} |", row[0], row[1..].join(" | "));
        }
    }
    text
}
