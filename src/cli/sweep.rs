//! `heatblocks sweep`.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use signal_hook::consts::{SIGINT, SIGTERM};

use super::progress::{Progress, announce};
use super::systems::{Choice, Cores, assemble};
use super::{columns, say, warn};
use crate::package::Staged;
use crate::system::{self, Case};

/// The table of an earlier sweep, which is kept until a new one is whole.
const EARLIER: &str = "sweep-earlier.csv";

#[derive(clap::Args)]
pub struct Sweep {
    #[command(flatten)]
    choice: Choice,
    /// The values of one axis, as in tank.volume="200,300 L", tank.nLayers=1..10, tank.volume="200..400:50 L" or step="1,5 min"
    #[arg(long, value_name = "BLOCK.NAME=VALUES", required = true)]
    vary: Vec<String>,
    /// The folder for sweep.csv and sweep.html
    #[arg(long, value_name = "DIR", default_value = "results")]
    out: PathBuf,
    #[command(flatten)]
    cores: Cores,
}

impl Sweep {
    pub fn execute(self) -> Result<()> {
        let description = self.choice.description()?;
        let system = assemble(&description)?;
        let sweep = Arc::new(system::Sweep::new(description, &system, &self.vary)?);
        warn(sweep.axes.iter().filter_map(|axis| axis.warning.clone()));
        let mut record = Record::new(&sweep, self.out.clone())?;
        announce(&sweep.description, sweep.count());
        let signal = Arc::new(AtomicUsize::new(0));
        for number in [SIGINT, SIGTERM] {
            signal_hook::flag::register_usize(number, Arc::clone(&signal), number as usize)?;
        }
        // The runs go on apart from this thread, so that an interruption need not wait for them.
        let (pool, (finished, arrivals), running) = (self.cores.pool()?, mpsc::channel(), Arc::clone(&sweep));
        pool.spawn(move || running.run(|case| drop(finished.send(case))));
        record.gather(&arrivals, || signal.load(Ordering::Relaxed) != 0);

        let outcomes = record.cases.iter().flat_map(|case| &case.outcome);
        warn(outcomes.flat_map(|outcome| outcome.warnings.clone()).collect::<BTreeSet<_>>());
        let (is_written, cases) = (record.write()?, &record.cases);
        if is_written {
            say(format!("{}\nPlots: {}", columns(&sweep.table(cases)), self.out.join("sweep.html").display()));
        }
        if cases.len() < sweep.count() {
            let kept = if is_written { format!(", which are in {}", record.table().display()) } else { String::new() };
            eprintln!("error: interrupted after {} of {} runs{kept}", cases.len(), sweep.count());
            // A shell stops its own loop only if the program dies of the signal.
            signal_hook::low_level::emulate_default_handler(signal.load(Ordering::Relaxed) as i32)?;
            bail!("interrupted");
        }
        let failures: Vec<_> = cases.iter().filter_map(|case| case.outcome.as_ref().err()).collect();
        ensure!(
            failures.is_empty(),
            "{} of {} runs failed, the first with: {:#}",
            failures.len(),
            cases.len(),
            failures[0]
        );
        Ok(())
    }
}

/// The finished runs. They are written out as they come, so that even a killed sweep keeps them.
struct Record<'a> {
    sweep: &'a system::Sweep,
    folder: PathBuf,
    cases: Vec<Case>,
    /// Whether the table in the folder is this sweep's.
    has_written: bool,
}

impl<'a> Record<'a> {
    fn new(sweep: &'a system::Sweep, folder: PathBuf) -> Result<Self> {
        // Learn now, not after hours, that the files cannot be written.
        for name in ["sweep.csv", "sweep.html", EARLIER] {
            Staged::new(&folder.join(name))?;
        }
        Ok(Self { sweep, folder, cases: Vec::new(), has_written: false })
    }

    fn table(&self) -> PathBuf {
        self.folder.join("sweep.csv")
    }

    /// Until all runs have ended, or the sweep is interrupted.
    fn gather(&mut self, arrivals: &Receiver<Case>, is_interrupted: impl Fn() -> bool) {
        const PAUSE: Duration = Duration::from_secs(1);
        let (mut progress, mut due, mut written) = (Progress::new(), Instant::now() + PAUSE, 0);
        while !is_interrupted() {
            match arrivals.recv_timeout(Duration::from_millis(100)) {
                Ok(case) => self.cases.push(case),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return,
            }
            progress.count(self.cases.len() as u64, self.sweep.count() as u64, "runs");
            let now = Instant::now();
            if now >= due && written < self.cases.len() {
                // A table that is open in a spreadsheet for a while must not end the sweep. The last write reports it.
                drop(self.write());
                (due, written) = (now + PAUSE.max(20 * now.elapsed()), self.cases.len());
            }
        }
        self.cases.extend(arrivals.try_iter().filter(|case| case.outcome.is_ok()));
    }

    /// Says whether there was anything to write.
    fn write(&mut self) -> Result<bool> {
        if self.cases.iter().all(|case| case.outcome.is_err()) {
            return Ok(false);
        }
        let is_whole = self.cases.len() == self.sweep.count();
        let copy = self.folder.join(EARLIER);
        if !is_whole && !self.has_written && self.table().is_file() && !copy.exists() {
            Staged::publish([Staged::new(&copy)?.holding(std::fs::read(self.table())?)?])?;
        }
        self.cases.sort_by_key(|case| case.index);
        self.sweep.write(&self.cases, &self.folder)?;
        self.has_written = true;
        if is_whole && copy.exists() {
            std::fs::remove_file(copy)?;
        }
        Ok(true)
    }
}
