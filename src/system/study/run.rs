//! Running a system from start to stop.

use std::io::BufWriter;
use std::path::Path;

use anyhow::{Error, Result};

use crate::package::Staged;
use crate::system::network::System;
use crate::system::report;
use crate::system::results::history::History;
use crate::system::results::{Findings, Table, Years, summary};
use crate::system::solve::Clock;

struct Run {
    clock: Clock,
    years: Years,
}

impl Run {
    fn new(system: &mut System) -> Result<Self> {
        Ok(Self { clock: Clock::start(system, steps_per_row(system)).map_err(Error::msg)?, years: Years::default() })
    }

    /// Goes on until `target` steps are taken, a year ends or the run does.
    fn advance(&mut self, system: &mut System, target: u64) -> Result<()> {
        let year_end = self.years.next_end(system).map_or(u64::MAX, |end| self.clock.grid.steps_until(end));
        self.clock.advance(system, target.min(year_end)).map_err(Error::msg)?;
        while self.years.next_end(system).is_some_and(|end| self.clock.grid.steps_until(end) <= self.clock.taken) {
            self.years.close_one(system);
        }
        Ok(())
    }
}

fn steps_per_row(system: &System) -> u64 {
    (system.record / system.step).round().max(1.0) as u64
}

/// Runs with no record, leaving the final values in the system.
pub fn to_end(system: &mut System) -> Result<Findings> {
    let mut run = Run::new(system)?;
    while !run.clock.has_ended() {
        run.advance(system, u64::MAX)?;
    }
    run.years.conclude(system).map_err(Error::msg)
}

/// Runs and writes results.csv, summary.json and report.html. `progress` is told how many steps of how many are taken.
pub fn into_folder(system: &mut System, folder: &Path, mut progress: impl FnMut(u64, u64)) -> Result<Findings> {
    let parameters = report::parameters(system);
    let mut run = Run::new(system)?;
    let [table, json, page] =
        ["results.csv", "summary.json", "report.html"].map(|name| Staged::new(&folder.join(name)));
    let (mut table, json, page) = (table?, json?, page?);
    let mut results = Table::new(BufWriter::with_capacity(1 << 16, &mut table.file), system)?;
    let steps_per_row = steps_per_row(system);
    let mut history = History::new(system, results.ends(), steps_per_row as f64 * system.step);
    loop {
        let (time, ended) = (run.clock.time(), run.clock.has_ended());
        if run.clock.taken % steps_per_row == 0 || ended {
            results.write(system, time)?;
            history.add_row(results.last_row());
        }
        history.record(system, time);
        if ended {
            break;
        }
        progress(run.clock.taken, run.clock.grid.total);
        run.advance(system, run.clock.grid.mark_after(run.clock.taken))?;
    }
    results.finish()?;
    let findings = run.years.conclude(system).map_err(Error::msg)?;
    let page = page.holding(report::run_page(system, &findings, &history, &parameters)?)?;
    Staged::publish([table, json.holding(summary::json(system, &findings)?)?, page])?;
    Ok(findings)
}
