//! Running a system for every combination of some values.

use anyhow::{Context, Error, Result, ensure};
use rayon::prelude::*;

use super::axis::{Axis, MAX_RUNS};
use super::trial::{self, Outcome};
use super::varied::{STEP, ensure_new};
use crate::model::Value;
use crate::package::Staged;
use crate::system::network::System;
use crate::system::read::Description;
use crate::system::results::Figure;

pub struct Case {
    /// Its place in the grid, where the first axis changes fastest.
    pub index: usize,
    /// One for each axis.
    pub values: Vec<Value>,
    pub outcome: Result<Outcome>,
}

pub struct Sweep {
    pub description: Description,
    pub axes: Vec<Axis>,
}

impl Sweep {
    /// Checks every value before anything runs. `system` is the description, assembled.
    pub fn new(description: Description, system: &System, varied: &[String]) -> Result<Self> {
        let mut axes: Vec<Axis> = Vec::new();
        for text in varied {
            let axis = Axis::parse(text, &description, system).with_context(|| format!("--vary {text}"))?;
            ensure_new(&axis.path, axes.iter().map(|other| &other.path), &description)?;
            if axis.variable.is_file() {
                axis.values.iter().for_each(|file| Staged::spare("--vary", file.to_string().as_ref()));
            }
            axes.push(axis);
        }
        let sweep = Self { description, axes };
        ensure!(sweep.count() <= MAX_RUNS, "the grid has more than {MAX_RUNS} runs");
        Ok(sweep)
    }

    pub fn count(&self) -> usize {
        self.axes.iter().fold(1, |count, axis| count.saturating_mul(axis.values.len()))
    }

    /// Runs on all cores, and hands over each case as it ends. One run's failure does not stop the others.
    pub fn run(&self, finished: impl Fn(Case) + Sync) {
        (0..self.count()).par_bridge().for_each(|index| {
            let mut rest = index;
            let pick = |axis: &Axis| {
                let place = rest % axis.values.len();
                rest /= axis.values.len();
                (axis.values[place].clone(), axis.settings[place].clone())
            };
            let (values, settings): (_, Vec<_>) = self.axes.iter().map(pick).unzip();
            finished(Case { index, outcome: self.run_one(&settings), values });
        });
    }

    fn run_one(&self, settings: &[Value]) -> Result<Outcome> {
        let mut description = self.description.clone();
        for (axis, value) in self.axes.iter().zip(settings) {
            match axis.path.as_str() {
                STEP => description.set_time(STEP, &value.to_string()),
                path => description.vary(path, value.clone()),
            }
            .map_err(Error::msg)?;
        }
        trial::run(&description, &[])
    }

    /// The figures that any run has, as one run gives them.
    pub fn figures(cases: &[Case]) -> Vec<&Figure> {
        let mut all: Vec<&Figure> = Vec::new();
        for figure in cases.iter().flat_map(|case| &case.outcome).flat_map(|outcome| &outcome.figures) {
            if all.iter().all(|known| known.key != figure.key) {
                all.push(figure);
            }
        }
        all
    }

    /// Those that are a headline of any run.
    pub fn headlines(cases: &[Case]) -> Vec<&Figure> {
        let is_headline = |key: &str| cases.iter().filter_map(|case| case.figure(key)).any(|figure| figure.is_headline);
        Self::figures(cases).into_iter().filter(|figure| is_headline(&figure.key)).collect()
    }

    /// The varied values and the headline figures, for people. The first row is the header.
    pub fn table(&self, cases: &[Case]) -> Vec<Vec<String>> {
        let figures = Self::headlines(cases);
        let header =
            self.axes.iter().map(|axis| axis.path.clone()).chain(figures.iter().map(|figure| figure.label.clone()));
        let row = |case: &Case| {
            let cells = figures.iter().map(|figure| case.figure(&figure.key).map_or("-".to_owned(), Figure::text));
            self.axes.iter().zip(&case.values).map(|(axis, value)| axis.label(value)).chain(cells).collect()
        };
        [header.collect()].into_iter().chain(cases.iter().map(row)).collect()
    }
}

impl Case {
    pub fn figure(&self, key: &str) -> Option<&Figure> {
        self.outcome.as_ref().ok()?.figures.iter().find(|figure| figure.key == key)
    }
}
