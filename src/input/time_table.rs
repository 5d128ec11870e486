//! One column of a table against time.

use super::table::{Heading, Table, find};
use super::timestamp::Clock;
use super::{Fault, quantity, quoted};

pub struct Sample {
    pub line: u64,
    pub time: f64,
    pub value: f64,
}

/// Reads the times and one column, which may have no gaps. Times must rise.
pub fn samples(table: &Table, clock: &mut Clock, column: usize) -> Result<Vec<Sample>, Fault> {
    let mut samples: Vec<Sample> = Vec::new();
    table.for_each_row(|record| {
        let Some((time, _)) = clock.read(&record)? else { return Ok(()) };
        if samples.last().is_some_and(|last| time <= last.time) {
            return Err(record.fault("the time is not later than that of the row before"));
        }
        let value = record.number(column)?;
        if value.abs() > 1e15 {
            return Err(record.fault(format!("the value {value:e} is beyond 1e15")));
        }
        samples.push(Sample { line: record.line, time, value });
        Ok(())
    })?;
    if samples.is_empty() {
        return Err(Fault::at(table.header_line, "there are no rows below the header"));
    }
    Ok(samples)
}

/// The named column in `unit`. It is taken to be in the unit of its heading, else in `stated`, else in `unit`.
pub fn column(text: &str, name: &str, stated: &str, unit: &str, absolute: bool) -> Result<Vec<Sample>, Fault> {
    let Heading { key, unit: bracket } = Heading::new(name);
    let table = Table::below(text, |headings| Clock::is_among(headings) && find(headings, &[&key]).is_some());
    let table = table.ok_or_else(|| {
        let found = Table::below(text, Clock::is_among)
            .map(|table| table.headings.into_iter().map(|heading| heading.key).collect::<Vec<_>>());
        let hint = found.map_or(String::new(), |keys| format!("; it has {}", quoted(&keys.join(", "))));
        Fault::whole(format!("no header has both a column \"time\" and a column {}{hint}", quoted(name)))
    })?;
    let in_header = |cause| Fault::at(table.header_line, cause);
    // Brackets may hold a part of the name, as in "T (top)" or "T_sensor[9]".
    let fits = |heading: &Heading| {
        bracket.is_empty() || heading.unit.is_empty() || heading.unit.eq_ignore_ascii_case(&bracket)
    };
    let named = table.headings.iter().enumerate().filter(|(_, heading)| heading.key == key && fits(heading));
    let (exact, others): (Vec<_>, Vec<_>) = named.partition(|(_, heading)| heading.unit.eq_ignore_ascii_case(&bracket));
    let (column, heading) = match (&exact[..], &others[..]) {
        ([one], _) | ([], [one]) => *one,
        ([], []) => return Err(in_header(format!("there is no column {}", quoted(name)))),
        _ => return Err(in_header(format!("there are several columns {}; name one with its brackets", quoted(name)))),
    };
    let is_index = !bracket.is_empty() && bracket.bytes().all(|byte| byte.is_ascii_digit());
    let headed = if is_index { "" } else { &heading.unit };
    let convert = |from: &str| (!from.is_empty()).then(|| quantity::conversion(from, unit, absolute)).transpose();
    let (factor, offset) = match (convert(headed), convert(stated).map_err(in_header)?) {
        (Ok(Some(heading)), Some(given)) if heading != given => {
            return Err(in_header(format!("the column's heading has another unit than {}", quoted(stated))));
        }
        (_, Some(given)) => given,
        (heading, None) => heading.map_err(in_header)?.unwrap_or((1.0, 0.0)),
    };
    let mut samples = samples(&table, &mut Clock::of(&table, None)?, column)?;
    samples.iter_mut().for_each(|sample| sample.value = sample.value * factor + offset);
    Ok(samples)
}
