//! `heatblocks fit`.

use std::path::PathBuf;
use std::sync::Mutex;

use anyhow::Result;

use super::export::Platforms;
use super::progress::{Progress, announce};
use super::systems::{Choice, Cores, assemble};
use super::{columns, say, warn};
use crate::package::Staged;
use crate::system::fit::{self, Files, Log};

#[derive(clap::Args)]
pub struct Fit {
    #[command(flatten)]
    choice: Choice,
    /// The measured table
    #[arg(long, value_name = "FILE")]
    data: PathBuf,
    /// What the table leaves unclear, as in "dd/mm, decimal comma"; if not given, as where the system reads the same file
    #[arg(long, value_name = "WORDS")]
    format: Option<String>,
    /// Hours east of UTC to bring its times into, if it states their zone; if not given, as for --format
    #[arg(long, value_name = "HOURS", allow_hyphen_values = true)]
    time_zone: Option<String>,
    /// An output and the column that measures it, as in "tank.T_sensor[9]=T_top" or "tank.T_mean=T in degC"
    #[arg(long = "match", value_name = "BLOCK.NAME=COLUMN", required = true)]
    matches: Vec<String>,
    /// A parameter, constant input or named value to fit, as in tank.U_side, or within bounds as in tank.volume="150..200 L"
    #[arg(long, value_name = "BLOCK.NAME", required = true)]
    vary: Vec<String>,
    /// The last part of the log, which is scored and not fitted, as in "30 %" or "2 h"
    #[arg(long, value_name = "SHARE_OR_TIME")]
    hold_back: Option<String>,
    /// Also write this block with its fitted values, as BLOCK.fmu
    #[arg(long, value_name = "BLOCK")]
    export: Vec<String>,
    /// The folder for fit.json, fitted.toml and fit.html
    #[arg(long, value_name = "DIR", default_value = "results")]
    out: PathBuf,
    #[command(flatten)]
    cores: Cores,
    #[command(flatten)]
    platforms: Platforms,
}

impl Fit {
    pub fn execute(self) -> Result<()> {
        Staged::spare("--data", &self.data);
        let binaries = self.platforms.binaries()?;
        let description = self.choice.description()?;
        let system = assemble(&fit::outline(&description, &self.matches))?;
        let log = Log {
            file: &self.data,
            matches: &self.matches,
            format: self.format.as_deref(),
            zone: self.time_zone.as_deref(),
            hold_back: self.hold_back.as_deref(),
        };
        let fit = fit::Fit::new(description, &system, &log, &self.vary)?;
        let files = Files::new(&self.out, &system, &self.export, binaries)?;
        fit.notes().for_each(|note| eprintln!("{note}"));
        announce(&fit.description, 1);
        let progress = Mutex::new(Progress::new());
        let tell = move |text: &str| progress.lock().iter_mut().for_each(|progress| progress.tell(text));
        let fitted = self.cores.pool()?.install(|| fit.run(tell))?;
        warn(fitted.warnings.clone());
        let fmus = files.write(&fitted)?;
        let [values, scores] = [fitted.value_table(), fitted.score_table()].map(|rows| columns(&rows));
        say(format!("{values}\n\n{scores}\n\nReport: {}", self.out.join("fit.html").display()));
        fmus.iter().for_each(|fmu| say(format!("FMU: {}", fmu.display())));
        Ok(())
    }
}
