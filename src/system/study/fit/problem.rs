//! What is to be fitted to what, and the fit itself.

use std::sync::atomic::AtomicUsize;

use anyhow::{Context, Error, Result, ensure};

use super::fitted::{Fitted, Score};
use super::measured::{Log, Series};
use super::search::Search;
use super::uncertainty::Uncertainty;
use super::unknown::Unknown;
use crate::input::{quoted, setting};
use crate::system::network::System;
use crate::system::read::Description;
use crate::system::study::trial::{self, Probe};
use crate::system::study::varied::{ensure_new, with_unit};

/// The description that a fit is checked against, before the log has given it its times.
pub fn outline(description: &Description, matches: &[String]) -> Description {
    let mut outline = Description { stop: description.start + description.step, ..description.clone() };
    outline.watched.extend(matches.iter().filter_map(|text| Some(setting::split(text).ok()?.0.to_owned())));
    outline
}

pub struct Fit {
    pub description: Description,
    unknowns: Vec<Unknown>,
    series: Vec<Series>,
    warnings: Vec<String>,
}

impl Fit {
    /// Checks all that it can before anything runs. `system` is the `outline`, assembled.
    pub fn new(mut description: Description, system: &System, log: &Log, varied: &[String]) -> Result<Self> {
        let (mut unknowns, mut warnings) = (Vec::<Unknown>::new(), Vec::new());
        for text in varied {
            let unknown = Unknown::parse(text, &description, system).with_context(|| format!("--vary {text}"))?;
            ensure_new(&unknown.path, unknowns.iter().map(|other| &other.path), &description)?;
            unknowns.push(unknown);
        }
        let series = log.read(system, &mut description, &mut warnings)?;
        description.watched.extend(series.iter().map(|series| series.probe.path.clone()));
        let rows: usize = series.iter().map(|series| series.fitted).sum();
        ensure!(rows >= unknowns.len(), "{} values cannot be fitted to {rows} measured ones", unknowns.len());
        Ok(Self { description, unknowns, series, warnings })
    }

    /// What was understood of each column.
    pub fn notes(&self) -> impl Iterator<Item = String> {
        self.series.iter().map(|series| {
            let ((first, last), rows) = (series.span(), series.measured.len());
            format!("{}: {rows} rows of {}, from {first} to {last} s", series.probe.path, quoted(&series.column))
        })
    }

    fn with(&self, values: &[f64]) -> Result<Description> {
        let mut description = self.description.clone();
        for (unknown, &value) in self.unknowns.iter().zip(values) {
            description.vary(&unknown.path, with_unit(value, unknown.unit.as_deref())).map_err(Error::msg)?;
        }
        Ok(description)
    }

    /// Runs on all cores. `progress` is told a line after each run.
    pub fn run(self, progress: impl Fn(&str) + Sync) -> Result<Fitted> {
        let fitted_part = |series: &Series| Probe {
            path: series.probe.path.clone(),
            times: series.probe.times[..series.fitted].to_vec(),
        };
        let probes: Vec<_> = self.series.iter().map(fitted_part).collect();
        let group = |(index, series): (usize, &Series)| {
            let same_unit =
                |other: &Series| !other.variable.unit.is_empty() && other.variable.unit == series.variable.unit;
            std::iter::repeat_n(self.series.iter().position(same_unit).unwrap_or(index), series.fitted)
        };
        let first = &self.series[0];
        let search = Search {
            unknowns: &self.unknowns,
            measured: self.series.iter().flat_map(|series| &series.measured[..series.fitted]).copied().collect(),
            groups: self.series.iter().enumerate().flat_map(group).collect(),
            model: &|values| Ok(trial::run(&self.with(values)?, &probes)?.samples),
            progress: &|runs, model| {
                let score = Score::new(&first.measured[..first.fitted], model);
                progress(&format!("{runs} runs done, {} is off by {} RMS", first.probe.path, first.amount(score.rms)));
            },
            runs: AtomicUsize::new(0),
        };
        let solution = search.run()?;
        let runs = search.runs.into_inner();
        let uncertainty = Uncertainty::new(&self.unknowns, &self.series, &solution);

        let description = self.with(&solution.best.values)?;
        let whole = Vec::from_iter(self.series.iter().map(|series| series.probe.clone()));
        let outcome = trial::run(&description, &whole).context("the run with the fitted values failed")?;
        let mut samples = outcome.samples.into_iter();
        let models = self.series.iter().map(|series| samples.by_ref().take(series.measured.len()).collect()).collect();
        let mut fitted = Fitted {
            description,
            unknowns: self.unknowns,
            values: solution.best.values,
            uncertainty,
            series: self.series,
            models,
            runs,
            has_converged: solution.has_converged,
            warnings: [outcome.warnings, self.warnings].concat(),
        };
        fitted.warnings.extend(fitted.doubts());
        Ok(fitted)
    }
}
