//! Running a system from start to stop.

use std::io::BufWriter;
use std::path::Path;

use anyhow::{Error, Result, ensure};

use super::assembly::{Member, System};
use super::figures::{Figure, figures};
use super::history::History;
use super::results::Results;
use super::staging::Staged;
use super::stepping::Stepper;
use super::{report, summary};
use crate::model::Interval;

/// The clock of a run. Times are computed from a count of steps, so they do not drift.
struct Run {
    stepper: Stepper,
    taken: u64,
    total: u64,
}

impl Run {
    fn new(system: &mut System) -> Result<Self> {
        let total = Self::steps_until(system, system.stop).max(1);
        Ok(Self { stepper: Stepper::new(system).map_err(Error::msg)?, taken: 0, total })
    }

    fn steps_until(system: &System, time: f64) -> u64 {
        ((time - system.start) / system.step - 1e-6).ceil() as u64
    }

    /// The last step is cut short if need be.
    fn time(&self, system: &System) -> f64 {
        if self.taken < self.total { system.start + self.taken as f64 * system.step } else { system.stop }
    }

    /// Takes at least one step, and goes on until `target` steps are taken or the run ends.
    fn advance(&mut self, system: &mut System, target: u64) -> Result<()> {
        let (first, total) = (self.taken, self.total);
        self.taken = target.clamp(first + 1, total);
        let (origin, step, stop) = (system.start, system.step, system.stop);
        let interval = |index: u64| {
            let start = origin + index as i64 as f64 * step;
            Interval { start, length: if index + 1 < total { step } else { stop - start } }
        };
        self.stepper.advance(system, (first..self.taken).map(interval)).map_err(Error::msg)
    }

    fn finish(self, system: &mut System) -> Vec<Figure> {
        system.warnings.extend(self.stepper.loop_warning());
        figures(system)
    }
}

/// Runs with no record, leaving the final values in the system.
pub fn to_end(system: &mut System) -> Result<Vec<Figure>> {
    let mut run = Run::new(system)?;
    run.advance(system, u64::MAX)?;
    Ok(run.finish(system))
}

/// Runs and writes results.csv, summary.json and report.html. `progress` is told the share that is done.
pub fn into_folder(system: &mut System, folder: &Path, mut progress: impl FnMut(f64)) -> Result<Vec<Figure>> {
    ensure_is_no_input(system, &folder.join("results.csv"))?;
    let parameters = report::parameters(system);
    let mut run = Run::new(system)?;
    let [table, json, page] =
        ["results.csv", "summary.json", "report.html"].map(|name| Staged::new(&folder.join(name)));
    let (mut table, json, page) = (table?, json?, page?);
    let mut results = Results::new(BufWriter::with_capacity(1 << 16, &mut table.file), system)?;
    let mut history = History::new(system);
    let steps_per_row = (system.record / system.step).round().max(1.0) as u64;
    loop {
        let (time, ended) = (run.time(system), run.taken == run.total);
        if run.taken % steps_per_row == 0 || ended {
            results.write(system, time)?;
        }
        history.record(system, time);
        if ended {
            break;
        }
        progress(run.taken as f64 / run.total as f64);
        let next_row = (run.taken + 1).next_multiple_of(steps_per_row);
        run.advance(system, next_row.min(Run::steps_until(system, history.next_due())))?;
    }
    results.finish()?;
    let figures = run.finish(system);
    let page = page.holding(report::run_page(system, &figures, &history, &parameters)?)?;
    Staged::publish([table, json.holding(summary::json(system, &figures)?)?, page])?;
    Ok(figures)
}

/// Results may feed another run, which must then not replace them.
fn ensure_is_no_input(system: &System, destination: &Path) -> Result<()> {
    let Ok(existing) = destination.canonicalize() else { return Ok(()) };
    for Member { name, instance, .. } in &system.members {
        let is_read = instance.file().is_some_and(|file| file.canonicalize().is_ok_and(|file| file == existing));
        ensure!(!is_read, "{name} reads {}, which the run would replace; choose another --out", destination.display());
    }
    Ok(())
}
