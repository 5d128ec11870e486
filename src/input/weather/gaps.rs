//! Rows and values that a weather file lacks.

use super::readings::{MISSING, NAMES};
use crate::input::Fault;
use crate::input::time::Timed;
use crate::physics::HOUR;
use crate::physics::climate::{AIR, Row, Series};
use crate::physics::sun::SunPath;

/// The longest gap that is filled.
const MAX_GAP: f64 = 6.0 * HOUR;

/// Puts in an empty row for each that the file skips. Also returns the line of every row.
pub fn regularise(given: Vec<Timed<Row>>, interval: f64) -> Result<(Vec<Row>, Vec<u64>), Fault> {
    let (mut rows, mut lines) = (Vec::with_capacity(given.len()), Vec::with_capacity(given.len()));
    for &Timed { time, line, value } in &given {
        let place = (time - given[0].time) / interval;
        let skipped = place.round() - rows.len() as f64;
        if (place - place.round()).abs() > 0.05 || skipped < 0.0 {
            return Err(Fault::at(line, format!("the row is off the grid of {interval} s that the others follow")));
        }
        if skipped * interval > MAX_GAP || rows.len() > 2 * given.len() + 1000 {
            let hours = skipped * interval / HOUR;
            let cause = format!(
                "{hours:.1} h of rows are missing before this one; gaps of up to 6 h are filled, if they are few"
            );
            return Err(Fault::at(line, cause));
        }
        rows.resize(place.round() as usize, [MISSING; 6]);
        rows.push(value);
        lines.resize(rows.len(), line);
    }
    Ok((rows, lines))
}

/// Some stations leave the irradiance out at night, and a line across the dawn would light the dark.
pub fn darken_nights(series: &mut Series, quantity: usize, sun: &SunPath) {
    for row in 0..series.rows.len() {
        if series.rows[row][quantity] == MISSING && sun.direction(series.middle(row)).up < 0.0 {
            series.rows[row][quantity] = 0.0;
        }
    }
}

/// Draws straight lines across short gaps. Longer ones are a fault, unless the quantity can be estimated.
pub fn fill(series: &mut Series, quantity: usize, lines: &[u64]) -> Result<Option<Fault>, Fault> {
    let (rows, name) = (&mut series.rows, NAMES[quantity]);
    let (mut start, mut first_line, mut count) = (0, None, 0);
    while let Some(ahead) = rows[start..].iter().position(|row| row[quantity] == MISSING) {
        start += ahead;
        let length = rows[start..].iter().take_while(|row| row[quantity] == MISSING).count();
        let end = start + length;
        let (before, after) =
            (start.checked_sub(1).map(|row| rows[row][quantity]), rows.get(end).map(|row| row[quantity]));
        match before.or(after).zip(after.or(before)).filter(|_| length as f64 * series.interval <= MAX_GAP) {
            Some((before, after)) => {
                for (row, place) in rows[start..end].iter_mut().zip(1..) {
                    row[quantity] = before + (after - before) * f64::from(place) / (length + 1) as f64;
                }
            }
            None if quantity > AIR => {}
            None => {
                let hours = length as f64 * series.interval / HOUR;
                return Err(Fault::at(
                    lines[start],
                    format!("{name} is missing for {hours:.1} h from here; gaps of up to 6 h are filled"),
                ));
            }
        }
        first_line.get_or_insert(lines[start]);
        (start, count) = (end, count + length);
    }
    let warning = |line| Fault::at(line, format!("{count} missing values of {name}, the first here, were filled in"));
    Ok(first_line.filter(|_| count < rows.len()).map(warning))
}
