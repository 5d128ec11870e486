//! The command line.

mod describe;
mod describe_fmu;
mod export;
mod fit;
mod modelica;
mod progress;
mod scop;
mod size;
mod sweep;
mod systems;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::{Parser, Subcommand};

use crate::blocks::CATALOGUE;
use crate::input::setting::suggestion;
use crate::model::BlockKind;

/// Thermal-storage models as FMI 2.0 FMUs, and system studies made of them
#[derive(Parser)]
#[command(name = "heatblocks", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Write FMUs
    Export(export::Export),
    /// Write the Modelica package HeatBlocks
    Modelica(modelica::Modelica),
    /// List the blocks, or the variables of one or of an FMU
    Describe(describe::Describe),
    /// Run a system, and write its results and a report
    Run(systems::Run),
    /// Run a system for a grid of values, on all cores
    Sweep(sweep::Sweep),
    /// Fit parameters of a system to measured columns, on all cores
    Fit(fit::Fit),
    /// Write a system as an SSP archive, for other masters
    Pack(systems::Pack),
    /// Write an example system out to edit, or list the examples
    New(systems::New),
    /// Work out a heat pump's seasonal COP by EN 14825, to check it against the label
    Scop(scop::Scop),
    /// Size a store for a heat demand
    #[command(subcommand)]
    Size(Sizing),
    /// One run of a study, which starts this itself
    #[command(hide = true)]
    Worker { folder: PathBuf },
}

#[derive(Subcommand)]
enum Sizing {
    /// A phase-change store for one day's heat
    Pcm(Box<size::SizePcm>),
}

pub fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Export(command) => command.execute(),
        Command::Modelica(command) => command.execute(),
        Command::Describe(command) => command.execute(),
        Command::Run(command) => command.execute(),
        Command::Sweep(command) => command.execute(),
        Command::Fit(command) => command.execute(),
        Command::Pack(command) => command.execute(),
        Command::New(command) => command.execute(),
        Command::Scop(command) => command.execute(),
        Command::Size(Sizing::Pcm(command)) => command.execute(),
        Command::Worker { folder } => crate::system::serve(&folder),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    format!("{error:#}").lines().for_each(|line| eprintln!("error: {line}"));
    ExitCode::FAILURE
}

/// Prints to standard output. A reader that has gone away, as `head` does, is no error.
fn say(text: impl AsRef<str>) {
    let _ = writeln!(std::io::stdout(), "{}", text.as_ref());
}

fn warn(warnings: impl IntoIterator<Item = String>) {
    warnings.into_iter().for_each(|warning| eprintln!("warning: {warning}"));
}

/// Rows as aligned columns.
fn columns<Row: AsRef<[String]>>(rows: &[Row]) -> String {
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.as_ref().get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<_> = (0..rows.first().map_or(0, |row| row.as_ref().len())).map(width).collect();
    let line = |row: &Row| {
        row.as_ref()
            .iter()
            .zip(&widths)
            .filter(|(_, width)| **width > 0)
            .map(|(cell, width)| format!("{cell:width$}  "))
            .collect::<String>()
    };
    rows.iter().map(|row| line(row).trim_end().to_owned()).collect::<Vec<_>>().join("\n")
}

fn find_block(name: &str) -> Result<&'static BlockKind> {
    let hint = || suggestion(name, CATALOGUE.iter().map(|kind| kind.name));
    let found = CATALOGUE.iter().find(|kind| kind.name.eq_ignore_ascii_case(name));
    found.with_context(|| format!("there is no block {name:?} (`heatblocks describe` lists them){}", hint()))
}
