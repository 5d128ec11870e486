//! Reports: single HTML files with inline SVG, no scripts and nothing to fetch.

mod charts;
mod diagram;

use anyhow::Result;

use super::assembly::{End, System};
use super::balance::Balance;
use super::figures::{Figure, three_digits};
use super::history::{History, Trace};
use super::sweep::{Case, Sweep};
use crate::input::quantity;
use crate::model::{Causality, Value};
use crate::package::units::{readable, readable_unit};
use crate::package::xml::{escape, html_table};
use crate::physics::{DAY, HOUR, KILOWATT_HOUR, ZERO_CELSIUS};
use charts::{Axis, Line};

fn page(title: &str, subtitle: &str, body: &str) -> String {
    let (title, style) = (escape(title), include_str!("style.css"));
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>{title}</title>\n<style>\n{style}</style>\n</head>\n\
         <body>\n<h1>{title}</h1>\n<p>{subtitle}, with heatblocks {}.</p>\n{body}</body>\n</html>\n",
        env!("CARGO_PKG_VERSION")
    )
}

fn duration(seconds: f64) -> String {
    let (size, unit) = [(DAY, "d"), (HOUR, "h"), (60.0, "min")]
        .into_iter()
        .find(|(size, _)| seconds % size == 0.0)
        .unwrap_or((1.0, "s"));
    format!("{} {unit}", seconds / size)
}

fn warnings<'a>(warnings: impl IntoIterator<Item = &'a String>) -> String {
    warnings.into_iter().map(|warning| format!("<p class=\"warning\">{}</p>\n", escape(warning))).collect()
}

pub fn run_page(system: &System, figures: &[Figure], history: &History, parameters: &str) -> Result<String> {
    let card = |figure: &Figure| format!("<div><b>{}</b>{}</div>\n", figure.text(), escape(&figure.label));
    let mut body = format!("<div class=\"figures\">\n{}</div>\n", figures.iter().map(card).collect::<String>());
    body += &warnings(&system.warnings);
    body += &diagram::diagram(system);
    if history.bars.iter().any(|bar| !bar.energies.is_empty()) {
        body += &format!("<h2>Energy by {}</h2>\n{}", history.period, charts::bars(&history.bars)?);
    }
    for map in &history.maps {
        body += &format!(
            "<h2>Temperature over height and time: {}</h2>\n{}",
            escape(&map.name),
            charts::temperature_map(map, system.start)?
        );
    }
    body += &week(system, history)?;
    body += &balance(system);
    body += &format!("<h2>Parameters</h2>\n<div class=\"columns\">\n{parameters}</div>\n");
    Ok(page(
        &system.title,
        &format!("{} in steps of {}", duration(system.stop - system.start), duration(system.step)),
        &body,
    ))
}

fn week(system: &System, history: &History) -> Result<String> {
    let mut section = format!(
        "<h2>{}</h2>\n",
        if history.week == (system.start, system.stop) { "The run in detail" } else { "A typical week" }
    );
    for (powers, unit, shown) in
        [(false, "°C", (|kelvin| kelvin - ZERO_CELSIUS) as fn(f64) -> f64), (true, "kW", |watts| watts / 1e3)]
    {
        let line = |trace: &Trace| Line {
            name: trace.name.clone(),
            points: trace.points.iter().map(|&(time, value)| (time, shown(value))).collect(),
        };
        let active = |trace: &&Trace| trace.is_power() == powers && trace.points.iter().any(|point| point.1 != 0.0);
        let lines: Vec<_> = history.traces.iter().filter(active).map(line).collect();
        if !lines.is_empty() {
            section += &charts::lines(&lines, &Axis::time(history.week), unit, false)?;
        }
    }
    Ok(section)
}

fn balance(system: &System) -> String {
    let balance = Balance::of(system);
    let side = |title: &str, sign: f64| {
        let terms = balance.terms.iter().filter(|term| sign * term.energy > 0.0);
        let total = ("Total".to_owned(), terms.clone().map(|term| term.energy).sum());
        let rows = terms.map(|term| (term.label.clone(), term.energy)).chain([total]);
        let rows = rows.map(|(label, energy): (String, f64)| [label, three_digits(energy.abs() / KILOWATT_HOUR)]);
        html_table(&[[title.to_owned(), "kWh".to_owned()]].into_iter().chain(rows).collect::<Vec<_>>())
    };
    format!(
        "<h2>Energy balance</h2>\n<div class=\"columns\">\n{}{}</div>\n<p>The two sides differ by {:.1e} of the throughput.</p>\n",
        side("In, or taken from storage", 1.0),
        side("Out, or put into storage", -1.0),
        balance.error()
    )
}

/// The parameters and constant inputs of every block. Call it before the run overwrites any input.
pub fn parameters(system: &System) -> String {
    let mut html = String::new();
    for (index, member) in system.members.iter().enumerate() {
        let header = || vec![["Name".to_owned(), "Value".to_owned()]];
        let (mut given, mut defaults) = (header(), header());
        for (at, variable) in member.instance.schema.variables.iter().enumerate() {
            let end = End { member: index, variable: at };
            if variable.causality != Causality::Output && system.driver(end).is_none() {
                let value = member.instance.values.value(variable);
                let stated = system.constants.iter().any(|(constant, _)| *constant == end)
                    || matches!(&value, Value::Text(text) if !text.is_empty());
                (if stated { &mut given } else { &mut defaults })
                    .push([variable.name.clone(), readable(variable, &value)]);
            }
        }
        html += &format!(
            "<section><h3>{} ({})</h3>\n{}<details><summary>Defaults</summary>\n{}</details></section>\n",
            escape(&member.name),
            member.instance.kind.name,
            if given.len() > 1 { html_table(&given) } else { String::new() },
            html_table(&defaults)
        );
    }
    html
}

/// Plots each figure against the first varied value, with a line for each combination of the others.
pub fn sweep_page(sweep: &Sweep, cases: &[Case]) -> Result<String> {
    let first = &sweep.axes[0];
    let unit = readable_unit(&first.variable);
    let place = |index: usize| match first.values[index] {
        Value::Number(number) => quantity::convert(number, first.variable.unit, unit, true).unwrap_or(number),
        Value::Text(_) => index as f64 + 1.0,
    };
    let title = if matches!(unit, "" | "1") { first.path.clone() } else { format!("{}, {unit}", first.path) };
    let axis = Axis::plain(title, (0..first.values.len()).map(place));
    let mut plots = String::new();
    for figure in Sweep::figures(cases) {
        let line = |cases: &[Case]| {
            let others = sweep
                .axes
                .iter()
                .zip(&cases[0].values)
                .skip(1)
                .map(|(axis, value)| format!("{} = {}", axis.path, axis.label(value)));
            let points = cases
                .iter()
                .enumerate()
                .filter_map(|(index, case)| Some((place(index), case.figure(&figure.key)?.displayed().0)));
            let mut points: Vec<_> = points.collect();
            points.sort_by(|a, b| a.0.total_cmp(&b.0));
            Line { name: others.collect::<Vec<_>>().join(", "), points }
        };
        let lines: Vec<_> = cases.chunks(first.values.len()).map(line).collect();
        plots += &format!(
            "<section><h2>{}</h2>\n{}</section>\n",
            escape(&figure.label),
            charts::lines(&lines, &axis, figure.displayed().1, true)?
        );
    }
    let errors: Vec<_> = cases.iter().filter_map(|case| Some(format!("{:#}", case.outcome.as_ref().err()?))).collect();
    let body = format!(
        "{}<div class=\"columns\">\n{plots}</div>\n<h2>All runs</h2>\n<div class=\"wide\">{}</div>\n",
        warnings(&errors),
        html_table(&sweep.table(cases))
    );
    Ok(page(&sweep.description.title, &format!("A sweep of {} runs", cases.len()), &body))
}
