//! Summer time in a log that states no zone.

use super::calendar::Day;
use super::timeline::Timed;
use crate::input::Remarks;
use crate::physics::{DAY, HOUR};

/// Clocks change in the small hours of a Sunday, in these months on either side of the equator.
const MONTHS: [u16; 5] = [3, 4, 9, 10, 11];

/// The rows in summer time, found by an hour that is skipped or repeated. Times are those of the day.
pub fn summers<T>(rows: &[Timed<T>], days: &[Day], remarks: &mut Remarks) -> Vec<std::ops::Range<usize>> {
    let span = |row: usize| {
        f64::from(days[row].since_1970() - days[row - 1].since_1970()) * DAY + rows[row].time - rows[row - 1].time
    };
    // The first row after each change, and whether summer begins there.
    let mut changes: Vec<(usize, bool)> = Vec::new();
    for row in (1..rows.len()).filter(|&row| (HOUR..4.5 * HOUR).contains(&rows[row].time)) {
        if !MONTHS.contains(&days[row].month) || !days[row].is_sunday() {
            continue;
        }
        let beside = [row - 1, row + 1].into_iter().filter(|other| (1..rows.len()).contains(other)).map(span);
        let keeps_step = beside.clone().count() > 0
            && beside.clone().all(|step| step > 0.0 && step <= HOUR && (span(row).abs() - HOUR).abs() <= 1.1 * step);
        let is_skipped = keeps_step
            && beside.clone().all(|step| (span(row) - HOUR - step).abs() <= 0.1 * step)
            && rows[row].time >= 2.0 * HOUR;
        // A time that merely stands twice is no change, unless the rows are an hour apart.
        let is_repeated =
            rows[row].time < 4.0 * HOUR && (-HOUR..=0.0).contains(&span(row)) && (span(row) < 0.0 || keeps_step);
        if (is_skipped || is_repeated) && changes.last().is_none_or(|last| last.1 != is_skipped) {
            changes.push((row, is_skipped));
        }
    }
    if let Some(&(row, is_skipped)) = changes.first() {
        let how = if is_skipped { "skips" } else { "repeats" };
        remarks.warn(
            rows[row].line,
            format!("the clock {how} an hour here, as for summer time; the rows in summer time are moved back an hour"),
        );
    }
    let mut edges = Vec::from_iter(changes.first().filter(|first| !first.1).map(|_| 0));
    edges.extend(changes.iter().map(|change| change.0).chain([rows.len()]));
    edges.chunks_exact(2).map(|pair| pair[0]..pair[1]).collect()
}
