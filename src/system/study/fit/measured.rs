//! The measured columns of a fit, and the part of them that a run covers.

use std::path::Path;

use anyhow::{Context, Error, Result, ensure};

use super::log_format::{log_format, read_column};
use crate::input::format::Format;
use crate::input::quantity::{self, ANY_UNIT, Unit};
use crate::input::{quoted, setting, time_table};
use crate::model::{Kind, Variable, three_digits};
use crate::physics::numerics::extremes;
use crate::physics::{COLDEST, DAY};
use crate::system::network::{Duty, System};
use crate::system::read::Description;
use crate::system::study::trial::{self, Probe};

pub struct Log<'a> {
    pub file: &'a Path,
    /// Each is `OUTPUT=COLUMN`, perhaps followed by `in UNIT`.
    pub matches: &'a [String],
    /// As the keys `format` and `timeZone`.
    pub format: Option<&'a str>,
    pub zone: Option<&'a str>,
    /// A share or a time.
    pub hold_back: Option<&'a str>,
}

pub struct Series {
    pub probe: Probe,
    pub column: String,
    /// The output.
    pub variable: Variable,
    /// In its unit.
    pub measured: Vec<f64>,
    /// How many of the rows are fitted. The rest are held back.
    pub fitted: usize,
}

impl Series {
    fn read(text: &str, file: &Path, format: &Format, system: &System, warnings: &mut Vec<String>) -> Result<Self> {
        let (path, column) = setting::split(text).map_err(|_| Error::msg("write OUTPUT=COLUMN"))?;
        let output = trial::output(system, path)?;
        let (column, stated) =
            column.rsplit_once(" in ").filter(|(_, unit)| Unit::parse(unit).is_some()).unwrap_or((column, ""));
        let variable = system.variable(output).clone();
        let is_temperature = variable.kind == Kind::Temperature;
        let is_formula = system.members[output.member].duty != Duty::Block;
        // A flow may be measured by volume.
        let is_mass_flow = system.members[output.member].unit.as_deref() == Some("kg/s");
        let unit = match variable.unit {
            "" if is_mass_flow => "kg/s",
            "" => ANY_UNIT,
            unit => unit,
        };
        let request = time_table::Request {
            name: column.trim(),
            stated: stated.trim(),
            unit,
            absolute: is_temperature || is_formula,
            density: system.density(output),
            format,
        };
        let read = read_column(file, &request, system, warnings)?;
        let (times, measured): (_, Vec<_>) = read.samples.iter().map(|sample| (sample.time, sample.value)).unzip();
        let coldest = extremes(measured.iter().copied()).0;
        // An FMU may give a difference as a temperature.
        let is_absolute = is_temperature && (!system.members[output.member].is_foreign() || variable.min >= COLDEST);
        ensure!(
            !is_absolute || coldest >= COLDEST,
            "the column holds {coldest} K; if it is in Celsius, write \"{path}={column} in degC\""
        );
        let probe = Probe { path: system.path(output), times };
        Ok(Self { probe, column: column.trim().to_owned(), variable, fitted: measured.len(), measured })
    }

    pub fn span(&self) -> (f64, f64) {
        extremes(self.probe.times.iter().copied())
    }

    /// The median time between rows, or 0 if there is one row.
    pub fn spacing(&self) -> f64 {
        let mut gaps: Vec<_> = self.probe.times.windows(2).map(|pair| pair[1] - pair[0]).collect();
        gaps.sort_by(f64::total_cmp);
        gaps.get(gaps.len() / 2).copied().unwrap_or_default()
    }

    /// Returns how many rows it has dropped.
    fn keep_between(&mut self, start: f64, stop: f64) -> usize {
        let times = &self.probe.times;
        let (all, kept) =
            (times.len(), times.partition_point(|&at| at < start)..times.partition_point(|&at| at <= stop));
        (self.probe.times, self.measured) = (times[kept.clone()].to_vec(), self.measured[kept.clone()].to_vec());
        self.fitted = kept.len();
        all - kept.len()
    }
}

fn span(series: &[Series]) -> (f64, f64) {
    extremes(series.iter().flat_map(|series| <[f64; 2]>::from(series.span())))
}

impl Log<'_> {
    /// Gives the description the log's times where it has none of its own.
    pub fn read(
        &self,
        system: &System,
        description: &mut Description,
        warnings: &mut Vec<String>,
    ) -> Result<Vec<Series>> {
        let format = log_format(self.file, [self.format, self.zone], system)?;
        let read = |text: &String| {
            Series::read(text, self.file, &format, system, warnings).with_context(|| format!("--match {text}"))
        };
        let mut all = self.matches.iter().map(read).collect::<Result<Vec<_>>>()?;
        let spacing = extremes(all.iter().map(Series::spacing)).0;
        let (first, last) = span(&all);
        warnings.extend(follow(description, first, last, spacing));
        let Description { start, stop, step, .. } = *description;
        for series in &mut all {
            let dropped = series.keep_between(start - 1e-6 * step, stop + 1e-6 * step);
            let (column, run) = (quoted(&series.column), format!("the run from {start} to {stop} s"));
            ensure!(
                series.fitted > 0,
                "no row of {column} lies in {run}: the log goes from {first} to {last} s, \
                 counted from 1 January; set --start and --stop"
            );
            warnings.extend(
                (dropped > 0).then(|| format!("{dropped} rows of {column} lie outside {run}, and are not used")),
            );
        }
        if spacing > 0.0 && step > 2.0 * spacing {
            let spacing = three_digits(spacing);
            warnings.push(format!(
                "the log has a row every {spacing} s, which steps of {step} s cannot follow; set --step"
            ));
        }
        if let Some(text) = self.hold_back {
            hold_back(&mut all, text).with_context(|| format!("--hold-back {text}"))?;
        }
        Ok(all)
    }
}

/// A log that begins soon after time 0 may be of a test that began then. One that begins days later is dated.
fn follow(description: &mut Description, first: f64, last: f64, spacing: f64) -> Option<String> {
    let is_late = !description.has_start && spacing > 0.0 && first > 2.0 * spacing;
    let is_dated = is_late && first >= DAY && (!description.has_stop || first < description.stop);
    if is_dated {
        description.start = first;
    }
    if !description.has_stop {
        let steps = ((last - description.start) / description.step - 1e-6).ceil().max(1.0);
        description.stop = description.start + steps * description.step;
    }
    (is_late && !is_dated).then(|| {
        format!("the run starts at 0 s and the log at {first} s; if the test began with the log, set --start {first}")
    })
}

fn hold_back(all: &mut [Series], text: &str) -> Result<()> {
    let (first, last) = span(all);
    ensure!(
        !quantity::split(text.trim()).1.trim().is_empty(),
        "write a share such as \"30 %\", or a time such as \"2 h\""
    );
    let length = match text.contains('%') {
        true => quantity::parse(text, "1", false).map(|share| share * (last - first)),
        false => quantity::parse(text, "s", false),
    };
    let length = length.map_err(Error::msg)?;
    ensure!(length > 0.0 && length < last - first, "it must be a part of the {} s that the log spans", last - first);
    for series in all {
        series.fitted = series.probe.times.partition_point(|&time| time <= last - length);
        ensure!(series.fitted > 0, "that leaves no row of {} to fit", quoted(&series.column));
    }
    Ok(())
}
