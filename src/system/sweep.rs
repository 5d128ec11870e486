//! Running a system for every combination of some values.

use std::path::Path;

use anyhow::{Context, Error, Result, bail, ensure};
use rayon::prelude::*;

use super::assembly::System;
use super::figures::Figure;
use super::file::Description;
use super::staging::Staged;
use super::{report, run, summary};
use crate::input::{quantity, setting};
use crate::model::{Kind, Value, Variable};
use crate::package::units::readable;

const MAX_RUNS: usize = 100_000;

/// One `--vary`.
pub struct Axis {
    pub path: String,
    pub variable: Variable,
    pub values: Vec<Value>,
}

pub struct Outcome {
    pub figures: Vec<Figure>,
    final_values: Vec<(String, f64)>,
    pub warnings: Vec<String>,
}

pub struct Case {
    /// One for each axis.
    pub values: Vec<Value>,
    pub outcome: Result<Outcome>,
}

pub struct Sweep {
    pub description: Description,
    pub axes: Vec<Axis>,
}

impl Axis {
    /// `block.name=` and then values or ranges `FROM..TO[:STEP]`, with commas between them.
    fn parse(text: &str, system: &System) -> Result<Self> {
        let (path, list) = setting::split(text).map_err(Error::msg)?;
        let (block, name) = path.split_once('.').context("write block.name=values")?;
        let hint = setting::suggestion(block, system.members.iter().map(|member| member.name.as_str()));
        let member = system
            .members
            .iter()
            .find(|member| member.name == block)
            .with_context(|| format!("the system has no block {block:?}{hint}"))?;
        let variable = setting::settable(&member.instance, name).map_err(Error::msg)?.clone();
        let (list, mut values) =
            (if variable.kind == Kind::Text { list.to_owned() } else { spread_unit(list) }, Vec::new());
        for item in list.split(',').map(|item| item.trim().trim_matches(['"', '\''])) {
            match item.split_once("..").filter(|_| variable.kind != Kind::Text) {
                Some((from, rest)) => values.extend(range(&variable, from, rest)?.map(Value::Number)),
                None => values.push(Value::Text(item.to_owned())),
            }
        }
        let values = values
            .into_iter()
            .map(|value| setting::interpret(&variable, value))
            .collect::<Result<_, _>>()
            .map_err(Error::msg)?;
        Ok(Self { path: path.to_owned(), variable, values })
    }

    pub fn label(&self, value: &Value) -> String {
        readable(&self.variable, value)
    }
}

/// Gives a unit that only the last number has to the others too: `200,300 L` or `200..400:100 L`.
fn spread_unit(list: &str) -> String {
    let list = list.replace("..", "~");
    let parts: Vec<_> = list.split_inclusive([',', '~', ':']).collect();
    let number = |part: &str| part.trim_end_matches([',', '~', ':']).trim().to_owned();
    let spread = parts
        .split_last()
        .filter(|(_, others)| others.iter().all(|part| number(part).parse::<f64>().is_ok()))
        .map(|(last, others)| {
            let unit = quantity::split(last.trim()).1;
            others.iter().map(|part| format!("{} {unit}{}", number(part), &part[part.len() - 1..])).collect::<String>()
                + last
        });
    spread.unwrap_or(list.clone()).replace('~', "..")
}

fn range(variable: &Variable, from: &str, rest: &str) -> Result<impl Iterator<Item = f64> + use<>> {
    let parse = |text, absolute| quantity::parse(text, variable.unit, absolute).map_err(Error::msg);
    let has_unit = |text: &str| text.trim().parse::<f64>().is_err();
    let lacks_unit = has_unit(from) && rest.split_once(':').is_some_and(|(_, step)| !has_unit(step));
    let (to, step) = match rest.split_once(':') {
        Some((to, step)) => (to, parse(step, false)?),
        None if variable.kind == Kind::Integer => (rest, 1.0),
        None => bail!("a range of {} needs a step, as in FROM..TO:STEP", variable.name),
    };
    ensure!(has_unit(from) == has_unit(to), "give both ends of the range a unit, or neither");
    let (from, to) = (parse(from, variable.kind == Kind::Temperature)?, parse(to, variable.kind == Kind::Temperature)?);
    let steps = (to - from) / step + 1e-9;
    ensure!(
        (0.0..MAX_RUNS as f64).contains(&steps),
        "the step must lead from the start of the range to its end in under {MAX_RUNS} steps"
    );
    ensure!(
        steps >= 1.0 || !lacks_unit,
        "the step of {step} {} is longer than the range; give it a unit too",
        variable.unit
    );
    let tidy = |value: f64| format!("{value:.12e}").parse().unwrap_or(value);
    Ok((0..=steps as u32).map(move |index| tidy(from + f64::from(index) * step)))
}

impl Sweep {
    /// Checks the system and every value before anything runs.
    pub fn new(description: Description, varied: &[String]) -> Result<Self> {
        let system = System::assemble(&description).map_err(Error::msg)?;
        let mut axes: Vec<Axis> = Vec::new();
        for text in varied {
            let axis = Axis::parse(text, &system).with_context(|| format!("--vary {text}"))?;
            ensure!(axes.iter().all(|other| other.path != axis.path), "--vary names {} twice", axis.path);
            ensure!(
                system.links.iter().all(|link| system.path(link.to) != axis.path),
                "--vary {text}: a connection drives this input"
            );
            axes.push(axis);
        }
        let sweep = Self { description, axes };
        ensure!(sweep.count() <= MAX_RUNS, "the grid has more than {MAX_RUNS} runs");
        Ok(sweep)
    }

    pub fn count(&self) -> usize {
        self.axes.iter().fold(1, |count, axis| count.saturating_mul(axis.values.len()))
    }

    /// Runs on all cores. The first axis changes fastest. One run's failure does not stop the others.
    pub fn run(&self, finished: impl Fn() + Sync) -> Vec<Case> {
        let case = |mut index: usize| {
            let pick = |axis: &Axis| {
                let value = axis.values[index % axis.values.len()].clone();
                index /= axis.values.len();
                value
            };
            let values: Vec<_> = self.axes.iter().map(pick).collect();
            let outcome = self.run_one(&values);
            finished();
            Case { values, outcome }
        };
        (0..self.count()).into_par_iter().with_max_len(1).map(case).collect()
    }

    fn run_one(&self, values: &[Value]) -> Result<Outcome> {
        let mut description = self.description.clone();
        for (axis, value) in self.axes.iter().zip(values) {
            description.assign("--vary", &format!("{}={value}", axis.path)).map_err(Error::msg)?;
        }
        let mut system = System::assemble(&description).map_err(Error::msg)?;
        let figures = run::to_end(&mut system)?;
        Ok(Outcome { figures, final_values: summary::final_values(&system).collect(), warnings: system.warnings })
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

    /// The varied values and the headline figures, for people. The first row is the header.
    pub fn table(&self, cases: &[Case]) -> Vec<Vec<String>> {
        let figures = Self::figures(cases);
        let header =
            self.axes.iter().map(|axis| axis.path.clone()).chain(figures.iter().map(|figure| figure.label.clone()));
        let row = |case: &Case| {
            let cells = figures.iter().map(|figure| case.figure(&figure.key).map_or("-".to_owned(), Figure::text));
            self.axes.iter().zip(&case.values).map(|(axis, value)| axis.label(value)).chain(cells).collect()
        };
        [header.collect()].into_iter().chain(cases.iter().map(row)).collect()
    }

    /// Writes sweep.csv, in SI, and sweep.html.
    pub fn write(&self, cases: &[Case], folder: &Path) -> Result<()> {
        let figures = Self::figures(cases);
        let outputs =
            cases.iter().flat_map(|case| &case.outcome).next().map_or(&[][..], |outcome| &outcome.final_values);
        let mut table = csv::Writer::from_writer(Vec::new());
        let names = self
            .axes
            .iter()
            .map(|axis| &axis.path)
            .chain(figures.iter().map(|figure| &figure.key))
            .chain(outputs.iter().map(|(name, _)| name));
        table.write_record(names.map(String::as_str).chain(["error"]))?;
        for case in cases {
            let outputs =
                (0..outputs.len()).map(|index| case.outcome.as_ref().ok().map(|outcome| outcome.final_values[index].1));
            let numbers =
                figures.iter().map(|figure| case.figure(&figure.key).map(|figure| figure.value)).chain(outputs);
            let error = Value::Text(case.outcome.as_ref().err().map_or(String::new(), |error| format!("{error:#}")));
            let cells = case
                .values
                .iter()
                .cloned()
                .chain(numbers.map(|number| number.map_or(Value::Text(String::new()), Value::Number)));
            table.write_record(cells.chain([error]).map(|cell| match cell {
                // A spreadsheet would take it for a formula.
                Value::Text(text) if text.starts_with(['=', '+', '-', '@']) => format!("'{text}"),
                cell => cell.to_string(),
            }))?;
        }
        let page = Staged::new(&folder.join("sweep.html"))?.holding(report::sweep_page(self, cases)?)?;
        Staged::publish([Staged::new(&folder.join("sweep.csv"))?.holding(table.into_inner()?)?, page])
    }
}

impl Case {
    pub fn figure(&self, key: &str) -> Option<&Figure> {
        self.outcome.as_ref().ok()?.figures.iter().find(|figure| figure.key == key)
    }
}
