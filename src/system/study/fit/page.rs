//! fit.html.

use anyhow::Result;

use super::fitted::{Fitted, shown_unit};
use crate::model::three_digits;
use crate::package::xml::{escape, html_table};
use crate::physics::{DAY, HOUR};
use crate::system::report::charts::{self, Axis, Line};
use crate::system::report::{page, warnings};

pub fn fit_page(fitted: &Fitted) -> Result<String> {
    let table = |title, rows: Vec<_>| format!("<h2>{title}</h2>\n<div class=\"wide\">{}</div>\n", html_table(&rows));
    let mut body = warnings(&fitted.warnings) + &table("Values", fitted.value_table());
    if let Some(memory) = fitted.uncertainty.memory.filter(|memory| *memory > 0.0) {
        body += &format!(
            "<p>The errors are correlated over about {} s, which the intervals allow for.</p>\n",
            three_digits(memory)
        );
    }
    body += &table("Model less measurement", fitted.score_table());

    let (start, length) = (fitted.description.start, fitted.description.stop - fitted.description.start);
    let units = [(DAY, "d"), (HOUR, "h"), (60.0, "min")];
    let (size, name) = units.into_iter().find(|(size, _)| length >= 3.0 * size).unwrap_or((1.0, "s"));
    for (series, model) in fitted.series.iter().zip(&fitted.models) {
        let (unit, (factor, offset)) = shown_unit(&series.variable);
        let times: Vec<_> = series.probe.times.iter().map(|time| (time - start) / size).collect();
        let line = |name: String, values: &[f64]| Line {
            name,
            points: times.iter().zip(values).map(|(&time, value)| (time, factor * value + offset)).collect(),
        };
        let lines = [line(format!("Measured: {}", series.column), &series.measured), line("Model".to_owned(), model)];
        let held_from = times.get(series.fitted).copied();
        let title =
            format!("Time since the start, {name}{}", held_from.map_or("", |_| "; the shaded part is held back"));
        let plot = charts::traces(&lines, &Axis::plain(title, times.iter().copied()), unit, held_from)?;
        body += &format!("<h2>{}</h2>\n{plot}", escape(&series.probe.path));
    }
    Ok(page(&fitted.description.title, &format!("A fit in {} runs", fitted.runs), &body))
}
