//! `heatblocks describe`.

use std::path::Path;

use anyhow::{Error, Result};

use super::{columns, find_block, say, warn};
use crate::blocks::CATALOGUE;
use crate::input::{self, Fault, survey::survey};
use crate::model::{BlockKind, Instance};
use crate::package::variable_tables;

#[derive(clap::Args)]
pub struct Describe {
    /// The block whose variables to list, or a file of weather, draws or inputs to say what is understood of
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
            return describe_file(Path::new(name));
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
