//! One of a study's many runs, which leaves no files.

use std::path::Path;

use anyhow::{Context, Error, Result, ensure};
use serde::{Deserialize, Serialize};

use super::{run, worker};
use crate::foreign;
use crate::input::quoted;
use crate::input::setting::suggestion;
use crate::system::network::{Duty, End, System};
use crate::system::read::{Description, VALUES};
use crate::system::results::{Figure, summary};
use crate::system::solve::Clock;

/// An output, and the rising times within the run at which it is wanted.
#[derive(Clone, Serialize, Deserialize)]
pub struct Probe {
    pub path: String,
    pub times: Vec<f64>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Outcome {
    pub figures: Vec<Figure>,
    pub final_values: Vec<(String, f64)>,
    /// What the probes read, one after the other.
    pub samples: Vec<f64>,
    pub warnings: Vec<String>,
}

/// With probes it gives their samples, and ends with the last. With none it gives the figures and the final values.
pub fn run(description: &Description, probes: &[Probe]) -> Result<Outcome> {
    match description.blocks.iter().any(|entry| entry.kind().is_some_and(|(kind, _)| kind == foreign::TYPE)) {
        true => worker::delegate(&(description, probes)),
        false => run_here(description, probes),
    }
}

/// What the process does that `run` has started.
pub fn serve(folder: &Path) -> Result<()> {
    worker::serve(folder, |(description, probes): (Description, Vec<Probe>)| run_here(&description, &probes))
}

fn run_here(description: &Description, probes: &[Probe]) -> Result<Outcome> {
    let mut system = System::assemble(description).map_err(Error::msg)?;
    let mut outcome = Outcome::default();
    if probes.is_empty() {
        outcome.figures = run::to_end(&mut system)?.figures;
        outcome.final_values = summary::final_values(&system).collect();
    } else {
        outcome.samples = sample(&mut system, probes)?;
    }
    Ok(Outcome { warnings: system.warnings, ..outcome })
}

/// A named value may be named without its table.
pub fn output(system: &System, path: &str) -> Result<End> {
    let outputs = system.outputs().filter(|end| system.members[end.member].duty != Duty::Figure);
    let all: Vec<_> = outputs.map(|end| (end, system.path(end))).collect();
    let found = all.iter().find(|(_, known)| known == path || *known == format!("{VALUES}.{path}"));
    found.map(|(end, _)| *end).with_context(|| {
        format!("the system has no output {}{}", quoted(path), suggestion(path, all.iter().map(|each| each.1.as_str())))
    })
}

fn sample(system: &mut System, probes: &[Probe]) -> Result<Vec<f64>> {
    let mut samplers = probes.iter().map(|probe| Sampler::new(system, probe)).collect::<Result<Vec<_>>>()?;
    // Strides would make the residuals jump as a parameter moves.
    let mut clock = Clock::start(system, 1).map_err(Error::msg)?;
    loop {
        samplers.iter_mut().try_for_each(|sampler| sampler.read(system, &clock))?;
        let Some(next) = samplers.iter().filter_map(Sampler::next_time).reduce(f64::min) else { break };
        // Both ends of the step that holds a time are needed.
        clock.advance(system, clock.grid.steps_until(next).saturating_sub(1)).map_err(Error::msg)?;
    }
    Ok(samplers.into_iter().flat_map(|sampler| sampler.samples).collect())
}

/// Reads an output as results.csv would have it, and linearly between the ends of steps.
struct Sampler<'a> {
    probe: &'a Probe,
    output: End,
    /// The energy, if the output is a power that has one.
    energy: Option<End>,
    /// The time, the output and the energy: when they were last read, and at the last sample.
    last_read: [f64; 3],
    last_sample: Option<[f64; 3]>,
    samples: Vec<f64>,
}

impl<'a> Sampler<'a> {
    fn new(system: &System, probe: &'a Probe) -> Result<Self> {
        let output = output(system, &probe.path)?;
        let power = Some(system.variable(output).signal());
        let energy = system.ends_of(output.member).find(|&end| system.variable(end).integral_of == power);
        Ok(Self { probe, output, energy, last_read: [0.0; 3], last_sample: None, samples: Vec::new() })
    }

    fn next_time(&self) -> Option<f64> {
        self.probe.times.get(self.samples.len()).copied()
    }

    fn read(&mut self, system: &System, clock: &Clock) -> Result<()> {
        let now = [clock.time(), system.value(self.output), self.energy.map_or(0.0, |end| system.value(end))];
        let before = std::mem::replace(&mut self.last_read, now);
        let is_due = |&time: &f64| clock.has_ended() || clock.grid.steps_until(time) <= clock.taken;
        while let Some(time) = self.next_time().filter(is_due) {
            let back = if clock.taken == 0 { 0.0 } else { (now[0] - time) / (now[0] - before[0]) };
            let [value, energy] = [1, 2].map(|at| now[at] + back * (before[at] - now[at]));
            let value = match self.last_sample.replace([time, value, energy]) {
                Some([then, _, had]) if self.energy.is_some() && time - then > 1.5 * system.step => {
                    (energy - had) / (time - then)
                }
                _ => value,
            };
            ensure!(value.is_finite(), "{} is not a finite number at {time} s", self.probe.path);
            self.samples.push(value);
        }
        Ok(())
    }
}
