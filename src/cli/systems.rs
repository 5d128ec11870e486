//! `heatblocks run`, `pack` and `new`, and the flags that all commands on a system share.

use std::path::PathBuf;

use anyhow::{Context, Error, Result, ensure};

use super::export::Platforms;
use super::progress::{Progress, announce};
use super::{columns, say, warn};
use crate::input::setting::suggestion;
use crate::package::Staged;
use crate::system::examples::{self, EXAMPLES};
use crate::system::{self, Description, System, run};

/// A system, and what overrides its file.
#[derive(clap::Args)]
pub struct Choice {
    /// A system file, or the name of a built-in example
    system: PathBuf,
    /// Change a parameter, an input or a named value, as in tank.volume="300 L"
    #[arg(long, value_name = "BLOCK.NAME=VALUE")]
    set: Vec<String>,
    /// The weather file to use
    #[arg(long, value_name = "FILE")]
    weather: Option<PathBuf>,
    /// The step, as in "15 min"
    #[arg(long, value_name = "TIME", allow_hyphen_values = true)]
    step: Option<String>,
    /// When to start, counted from 1 January
    #[arg(long, value_name = "TIME", allow_hyphen_values = true)]
    start: Option<String>,
    /// When to stop, counted from 1 January, as in "7 d"
    #[arg(long, value_name = "TIME", allow_hyphen_values = true)]
    stop: Option<String>,
}

impl Choice {
    pub fn description(&self) -> Result<Description> {
        Staged::spare("the command", &self.system);
        let mut description = Description::load(&self.system).map_err(Error::msg)?;
        self.set.iter().try_for_each(|assignment| description.assign("--set", assignment)).map_err(Error::msg)?;
        self.weather.iter().try_for_each(|file| description.set_weather(file)).map_err(Error::msg)?;
        for (key, time) in [("step", &self.step), ("start", &self.start), ("stop", &self.stop)] {
            set_time(&mut description, key, time.as_deref())?;
        }
        Ok(description)
    }
}

#[derive(clap::Args)]
pub struct Cores {
    /// How many runs at once; as many as there are cores if not given
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u16).range(1..=4096))]
    jobs: Option<u16>,
}

impl Cores {
    pub fn pool(&self) -> Result<rayon::ThreadPool> {
        Ok(rayon::ThreadPoolBuilder::new().num_threads(self.jobs.map_or(0, usize::from)).build()?)
    }
}

fn set_time(description: &mut Description, key: &str, time: Option<&str>) -> Result<()> {
    time.map_or(Ok(()), |time| description.set_time(key, time)).map_err(|cause| Error::msg(format!("--{cause}")))
}

#[derive(clap::Args)]
pub struct Run {
    #[command(flatten)]
    choice: Choice,
    /// The time between rows of results.csv
    #[arg(long, value_name = "TIME", allow_hyphen_values = true)]
    record: Option<String>,
    /// What to record, by names or patterns, as in "tank.T_sensor[*],*.P_el"; everything if not given
    #[arg(long, value_name = "PATTERNS")]
    columns: Vec<String>,
    /// The folder for results.csv, summary.json and report.html
    #[arg(long, value_name = "DIR", default_value = "results")]
    out: PathBuf,
}

impl Run {
    pub fn execute(self) -> Result<()> {
        let mut description = self.choice.description()?;
        set_time(&mut description, "record", self.record.as_deref())?;
        if !self.columns.is_empty() {
            description.set_columns(&self.columns);
        }
        let mut system = assemble(&description)?;
        let known = system.warnings.len();
        warn(system.warnings.clone());
        announce(&description, 1);
        let mut progress = Progress::new();
        let findings =
            run::into_folder(&mut system, &self.out, move |done, steps| progress.count(done, steps, "steps"));
        warn(system.warnings.drain(known..));
        let headlines = findings?.figures.into_iter().filter(|figure| figure.is_headline);
        let rows: Vec<_> = headlines.map(|figure| [format!("  {}", figure.label), figure.text()]).collect();
        say(format!("{}\n{}\nReport: {}", system.title, columns(&rows), self.out.join("report.html").display()));
        Ok(())
    }
}

#[derive(clap::Args)]
pub struct Pack {
    #[command(flatten)]
    choice: Choice,
    /// The archive to write; the system's name with .ssp if not given
    #[arg(long, value_name = "FILE.ssp")]
    out: Option<PathBuf>,
    #[command(flatten)]
    platforms: Platforms,
}

impl Pack {
    pub fn execute(self) -> Result<()> {
        let system = assemble(&self.choice.description()?)?;
        warn(system.warnings.clone());
        let ssp = system::pack(system)?;
        let out = self
            .out
            .unwrap_or_else(|| PathBuf::from(self.choice.system.file_name().unwrap_or_default()).with_extension("ssp"));
        ensure!(
            out.extension().is_some_and(|extension| extension == "ssp"),
            "--out {} must end in .ssp, which masters go by",
            out.display()
        );
        super::export::publish(vec![(&out, ssp.archive(&self.platforms.binaries()?)?)])?;
        warn(ssp.bound_only().map(|name| {
            format!("{name}: its values are only in the parameter bindings, which some masters ignore, FMPy among them")
        }));
        say(out.to_string_lossy());
        // OMSimulator ignores the archive's times. Standard output stays the path alone, for scripts.
        eprintln!("To run it: OMSimulator --startTime={} --stopTime={} \"{}\"", ssp.start, ssp.stop, out.display());
        Ok(())
    }
}

#[derive(clap::Args)]
pub struct New {
    /// The example to write out; lists them if not given
    example: Option<String>,
    /// The file to write, which must not exist; the example's name with .toml if not given
    #[arg(long, value_name = "FILE", requires = "example")]
    out: Option<PathBuf>,
}

impl New {
    pub fn execute(self) -> Result<()> {
        let Some(name) = self.example else {
            let row = |(name, text): (&str, &str)| {
                [name.to_owned(), Description::parse(text, name.as_ref()).map_or(String::new(), |system| system.title)]
            };
            say(format!(
                "{}\n\n`heatblocks new EXAMPLE` writes one out to edit; `heatblocks run EXAMPLE` runs it as it is.",
                columns(&EXAMPLES.map(row))
            ));
            return Ok(());
        };
        let names = EXAMPLES.map(|(name, _)| name);
        let text = examples::find(&name).with_context(|| {
            format!("there is no example {name:?} among {}{}", names.join(", "), suggestion(&name, names))
        })?;
        let out = self.out.unwrap_or_else(|| format!("{name}.toml").into());
        ensure!(out.symlink_metadata().is_err(), "{} exists already; name another file with --out", out.display());
        Staged::publish([Staged::new(&out)?.holding(text)?])?;
        say(out.to_string_lossy());
        Ok(())
    }
}

/// Also says what was understood of the files, and keeps them from being replaced.
pub fn assemble(description: &Description) -> Result<System> {
    let system = System::assemble(description).map_err(Error::msg)?;
    for member in &system.members {
        member.instance.context.notes.iter().for_each(|note| eprintln!("{}: {note}", member.name));
        member.instance.file().iter().for_each(|(_, file)| Staged::spare(&member.name, file));
    }
    Ok(system)
}
