//! A job in a process of its own.
//!
//! An FMU may allow one instance in a process, keep its state in globals, or crash. So each run of a study that has one gets a
//! process. The job and its answer pass through files, since an FMU may print anything.

use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;

const JOB: &str = "job";
const ANSWER: &str = "answer";

/// Starts this program's hidden command `worker`, which must `serve` the job.
pub fn delegate<Answer: DeserializeOwned>(job: &impl Serialize) -> Result<Answer> {
    let folder = tempfile::Builder::new().prefix("heatblocks-").tempdir()?;
    fs::write(folder.path().join(JOB), postcard::to_allocvec(job).map_err(Error::msg)?)?;
    let mut command = Command::new(env::current_exe()?);
    // What it unpacks then goes with this folder, even if it crashes.
    command.arg("worker").arg(folder.path()).env(if cfg!(windows) { "TMP" } else { "TMPDIR" }, folder.path());
    let mut worker = command.stdin(Stdio::piped()).spawn().context("no process could be started for the run")?;
    let _lifeline = worker.stdin.take();
    let status = worker.wait()?;
    let answer = fs::read(folder.path().join(ANSWER)).ok().and_then(|bytes| postcard::from_bytes(&bytes).ok());
    let answer: Result<Answer, String> =
        answer.with_context(|| format!("an FMU ended the run's process ({status})"))?;
    answer.map_err(Error::msg)
}

pub fn serve<Job: DeserializeOwned, Answer: Serialize>(
    folder: &Path,
    work: impl FnOnce(Job) -> Result<Answer>,
) -> Result<()> {
    let job = postcard::from_bytes(&fs::read(folder.join(JOB))?).map_err(Error::msg)?;
    // Ctrl-C is for the study to answer. However that ends, it closes this pipe.
    signal_hook::flag::register(
        signal_hook::consts::SIGINT,
        std::sync::Arc::<std::sync::atomic::AtomicBool>::default(),
    )?;
    let own = folder.to_owned();
    std::thread::spawn(move || {
        drop(std::io::stdin().read_to_end(&mut Vec::new()));
        drop(fs::remove_dir_all(own));
        std::process::exit(1);
    });
    let answer = work(job).map_err(|error| format!("{error:#}"));
    Ok(fs::write(folder.join(ANSWER), postcard::to_allocvec(&answer).map_err(Error::msg)?)?)
}
