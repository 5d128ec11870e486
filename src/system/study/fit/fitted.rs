//! What a fit has found, and how people are told it.

use super::measured::Series;
use super::uncertainty::Uncertainty;
use super::unknown::Unknown;
use crate::input::quantity::{self, ANY_UNIT};
use crate::input::quoted;
use crate::model::{Value, Variable};
use crate::package::units::readable_unit;
use crate::physics::numerics::extremes;
use crate::system::read::Description;

pub struct Fitted {
    /// With the fitted values.
    pub description: Description,
    pub unknowns: Vec<Unknown>,
    pub values: Vec<f64>,
    pub uncertainty: Uncertainty,
    pub series: Vec<Series>,
    /// What the fitted system gives for each row of each series.
    pub models: Vec<Vec<f64>>,
    pub runs: usize,
    pub has_converged: bool,
    pub warnings: Vec<String>,
}

/// Of the model less the measurement.
pub struct Score {
    pub rows: usize,
    pub rms: f64,
    pub mean: f64,
    pub largest: f64,
}

impl Score {
    pub fn new(measured: &[f64], model: &[f64]) -> Self {
        let (errors, rows) = (|| measured.iter().zip(model).map(|(measured, model)| model - measured), measured.len());
        Self {
            rows,
            rms: (errors().map(|error| error * error).sum::<f64>() / rows as f64).sqrt(),
            mean: errors().sum::<f64>() / rows as f64,
            largest: errors().fold(0.0, |largest, error| error.abs().max(largest)),
        }
    }
}

fn rounded(number: f64, digits: usize) -> Value {
    Value::Number(format!("{number:.*e}", digits - 1).parse().unwrap_or(number))
}

/// The unit that people read a variable in, and the factor and the offset that lead to it.
pub fn shown_unit(variable: &Variable) -> (&'static str, (f64, f64)) {
    match readable_unit(variable) {
        "" | "1" | ANY_UNIT => ("", (1.0, 0.0)),
        unit => (unit, quantity::conversion(variable.unit, unit, true).unwrap_or((1.0, 0.0))),
    }
}

impl Series {
    /// A difference in its values.
    pub fn amount(&self, difference: f64) -> String {
        let (unit, (factor, offset)) = shown_unit(&self.variable);
        let unit = if offset == 0.0 { unit } else { self.variable.unit };
        format!("{} {unit}", rounded(factor * difference, 3)).trim_end().to_owned()
    }

    /// On the fitted rows, and on those held back if there are any.
    pub fn scores(&self, model: &[f64]) -> (Score, Option<Score>) {
        let (fitted, held) = self.measured.split_at(self.fitted);
        (Score::new(fitted, model), (!held.is_empty()).then(|| Score::new(held, &model[self.fitted..])))
    }
}

impl Fitted {
    /// The 95 % bounds, within the unknown's own.
    pub fn interval(&self, index: usize) -> [f64; 2] {
        let (unknown, half) = (&self.unknowns[index], self.uncertainty.half_widths[index]);
        [-half, half].map(|side| (self.values[index] + side).clamp(unknown.min, unknown.max))
    }

    pub fn paths(&self, unknowns: &[usize]) -> Vec<&str> {
        unknowns.iter().map(|&index| self.unknowns[index].path.as_str()).collect()
    }

    /// The first row is the header.
    pub fn value_table(&self) -> Vec<Vec<String>> {
        let row = |(index, unknown): (usize, &Unknown)| {
            let (unit, (factor, offset)) = shown_unit(&unknown.variable);
            let shown = |value: f64| rounded(factor * value + offset, 4).to_string();
            let interval = match self.uncertainty.half_widths[index].is_finite() {
                true => self.interval(index).map(shown).join(" to "),
                false => "not fixed by the log".to_owned(),
            };
            vec![unknown.path.clone(), shown(unknown.start), shown(self.values[index]), interval, unit.to_owned()]
        };
        let header = ["Name", "Start", "Fitted", "95 % interval", "Unit"].map(str::to_owned).into();
        [header].into_iter().chain(self.unknowns.iter().enumerate().map(row)).collect()
    }

    /// The first row is the header.
    pub fn score_table(&self) -> Vec<Vec<String>> {
        let mut rows =
            vec![["Output", "Measured by", "Rows", "RMS error", "Mean", "Largest"].map(str::to_owned).into()];
        for (series, model) in self.series.iter().zip(&self.models) {
            let (fitted, held) = series.scores(model);
            for (score, part) in [(fitted, "fitted")].into_iter().chain(held.map(|held| (held, "held back"))) {
                let names = [series.probe.path.clone(), series.column.clone(), format!("{} {part}", score.rows)];
                rows.push([names, [score.rms, score.mean, score.largest].map(|error| series.amount(error))].concat());
            }
        }
        rows
    }

    /// Warnings of all that should make one distrust the values.
    pub fn doubts(&self) -> Vec<String> {
        let Uncertainty { idle, rough, inseparable, memory, .. } = &self.uncertainty;
        let mut doubts = Vec::new();
        if !self.has_converged {
            doubts.push(format!("the fit was still improving after {} runs; fit again from fitted.toml", self.runs));
        }
        for path in self.paths(idle) {
            doubts.push(format!(
                "{path} has no effect on the matched outputs near its present value, so the log cannot fix it"
            ));
        }
        if !rough.is_empty() {
            let names = self.paths(rough).join(" and ");
            doubts.push(format!(
                "the model jumps with {names}, so the values and intervals are rough; \
                 drive it with measured flows and powers in place of thermostats, or give a tank more layers"
            ));
        }
        for set in inseparable {
            let names = self.paths(set).join(" and ");
            doubts.push(format!("the log cannot tell {names} apart; set one of them, or match more columns"));
        }
        for (index, (unknown, value)) in self.unknowns.iter().zip(&self.values).enumerate() {
            if [unknown.min, unknown.max].contains(value) && !idle.contains(&index) {
                doubts.push(format!(
                    "{} ends at its bound of {}, and the log asks for more",
                    unknown.path,
                    Value::Number(*value)
                ));
            }
        }
        if memory.is_none() {
            doubts.push("there are no more measured values than fitted ones, so there are no intervals".to_owned());
        }
        for (series, model) in self.series.iter().zip(&self.models) {
            let ((low, high), (fitted, held)) = (extremes(series.measured.iter().copied()), series.scores(model));
            let (path, column, range) = (&series.probe.path, quoted(&series.column), high - low);
            if range > 0.0 && fitted.rms > range {
                doubts.push(format!(
                    "{path} misses {column} by more than that column ever changes; check its unit and its times"
                ));
            }
            if held.is_some_and(|held| held.rms > 3.0 * fitted.rms + 1e-3 * range) {
                doubts.push(format!("{path} misses the rows held back by over three times as much as the fitted ones"));
            }
        }
        doubts
    }
}
