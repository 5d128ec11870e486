//! sweep.csv and sweep.html.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use anyhow::Result;

use super::sweep::{Case, Sweep};
use crate::input::quantity;
use crate::model::Value;
use crate::package::Staged;
use crate::package::units::readable_unit;
use crate::package::xml::{escape, html_table};
use crate::system::report::charts::{self, Axis, Line};
use crate::system::report::{page, warnings};

impl Sweep {
    /// Writes sweep.csv, in SI, and sweep.html. The cases are in the order of the grid, and need not be all of it.
    pub fn write(&self, cases: &[Case], folder: &Path) -> Result<()> {
        let figures = Self::figures(cases);
        // Runs of different FMUs may have different outputs.
        let mut known = HashSet::new();
        let finals = cases.iter().flat_map(|case| &case.outcome).flat_map(|outcome| &outcome.final_values);
        let outputs: Vec<_> = finals.map(|(name, _)| name).filter(|name| known.insert(*name)).collect();
        let mut table = csv::Writer::from_writer(Vec::new());
        let names = self
            .axes
            .iter()
            .map(|axis| &axis.path)
            .chain(figures.iter().map(|figure| &figure.key))
            .chain(outputs.iter().copied());
        table.write_record(names.map(String::as_str).chain(["error"]))?;
        for case in cases {
            let finals = case.outcome.iter().flat_map(|outcome| &outcome.final_values);
            let finals: HashMap<_, _> = finals.map(|(name, value)| (name, *value)).collect();
            let outputs = outputs.iter().map(|name| finals.get(name).copied());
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
        let page = Staged::new(&folder.join("sweep.html"))?.holding(sweep_page(self, cases)?)?;
        Staged::publish([Staged::new(&folder.join("sweep.csv"))?.holding(table.into_inner()?)?, page])
    }
}

/// Plots each figure against the first varied value, with a line for each combination of the others.
fn sweep_page(sweep: &Sweep, cases: &[Case]) -> Result<String> {
    let (first, count) = (&sweep.axes[0], sweep.axes[0].values.len());
    let unit = readable_unit(&first.variable);
    let place = |index: usize| match first.values[index] {
        Value::Number(number) => quantity::convert(number, first.variable.unit, unit, true).unwrap_or(number),
        Value::Text(_) => index as f64 + 1.0,
    };
    let title = if matches!(unit, "" | "1") { first.path.clone() } else { format!("{}, {unit}", first.path) };
    let axis = Axis::plain(title, (0..count).map(place));
    let mut plots = String::new();
    for figure in Sweep::headlines(cases) {
        let line = |cases: &[Case]| {
            let others = sweep
                .axes
                .iter()
                .zip(&cases[0].values)
                .skip(1)
                .map(|(axis, value)| format!("{} = {}", axis.path, axis.label(value)));
            let points = cases
                .iter()
                .filter_map(|case| Some((place(case.index % count), case.figure(&figure.key)?.displayed().0)));
            let mut points: Vec<_> = points.collect();
            points.sort_by(|a, b| a.0.total_cmp(&b.0));
            Line { name: others.collect::<Vec<_>>().join(", "), points }
        };
        let lines: Vec<_> = cases.chunk_by(|one, next| one.index / count == next.index / count).map(line).collect();
        plots += &format!(
            "<section><h2>{}</h2>\n{}</section>\n",
            escape(&figure.label),
            charts::lines(&lines, &axis, figure.displayed().1)?
        );
    }
    let errors: Vec<_> = cases.iter().filter_map(|case| Some(format!("{:#}", case.outcome.as_ref().err()?))).collect();
    let body = format!(
        "{}<div class=\"columns\">\n{plots}</div>\n<h2>All runs</h2>\n<div class=\"wide\">{}</div>\n",
        warnings(&errors),
        html_table(&sweep.table(cases))
    );
    let subtitle = match cases.len() {
        finished if finished < sweep.count() => format!("An unfinished sweep, {finished} of {} runs", sweep.count()),
        all => format!("A sweep of {all} runs"),
    };
    Ok(page(&sweep.description.title, &subtitle, &body))
}
