//! results.csv, written row by row.

use std::io::Write;

use anyhow::{Result, ensure};

use crate::model::Signal;
use crate::system::network::{End, System};

/// Room for a comma and any number. Copying a fixed length needs no call.
const CELL: usize = 32;

struct Column {
    end: End,
    /// For a power: its energy, and that energy's value in the row before.
    energy: Option<(Signal, f64)>,
    /// The last value and its text. Many columns repeat for hours, and formatting is most of the work.
    last: f64,
    text: [u8; CELL],
    length: usize,
}

impl Column {
    fn show(&mut self, value: f64, text: &str) {
        self.text[1..=text.len()].copy_from_slice(text.as_bytes());
        (self.last, self.length) = (value, 1 + text.len());
    }
}

pub struct Table<W> {
    out: W,
    columns: Vec<Column>,
    row: Vec<u8>,
    last_time: Option<f64>,
}

impl<W: Write> Table<W> {
    /// A name begins with its block's, and so cannot be taken for a formula.
    pub fn new(mut out: W, system: &System) -> Result<Self> {
        let column = |end: End| {
            let signal = system.variable(end).signal();
            let energy =
                system.members[end.member].instance.schema.integrals().iter().find(|(_, power)| *power == signal);
            let energy = energy.map(|&(energy, _)| (energy, 0.0));
            let mut column = Column { end, energy, last: 0.0, text: [b','; CELL], length: 0 };
            column.show(0.0, "0");
            column
        };
        let quoted =
            |name: String| if name.contains([',', '"']) { format!("\"{}\"", name.replace('"', "\"\"")) } else { name };
        let names: Vec<_> = system.recorded.iter().map(|&end| quoted(system.path(end))).collect();
        // The mark tells spreadsheets that the names are UTF-8.
        let mark = if names.iter().all(|name| name.is_ascii()) { "" } else { "\u{feff}" };
        writeln!(out, "{mark}time{}", String::from_iter(names.iter().flat_map(|name| [",", name])))?;
        Ok(Self {
            out,
            columns: system.recorded.iter().copied().map(column).collect(),
            row: vec![0; CELL * (names.len() + 2)],
            last_time: None,
        })
    }

    /// A power that has an energy is written as its mean since the row before.
    pub fn write(&mut self, system: &System, time: f64) -> Result<()> {
        let mut number = zmij::Buffer::new();
        let elapsed =
            self.last_time.replace(time).map(|last| time - last).filter(|elapsed| *elapsed > 1.5 * system.step);
        let stamp = number.format(time);
        let mut length = stamp.strip_suffix(".0").unwrap_or(stamp).len();
        self.row[..length].copy_from_slice(&stamp.as_bytes()[..length]);
        for column in &mut self.columns {
            let io = &system.members[column.end.member].instance.values.signals;
            let gained =
                column.energy.as_mut().map(|(energy, before)| io[*energy] - std::mem::replace(before, io[*energy]));
            let value =
                gained.zip(elapsed).map_or_else(|| system.value(column.end), |(gained, elapsed)| gained / elapsed);
            if value != column.last {
                ensure!(value.is_finite(), "{} is not a finite number at {time} s", system.path(column.end));
                column.show(value, number.format_finite(value + 0.0));
            }
            self.row[length..][..CELL].copy_from_slice(&column.text);
            length += column.length;
        }
        self.row[length] = b'\n';
        Ok(self.out.write_all(&self.row[..=length])?)
    }

    pub fn ends(&self) -> Vec<End> {
        self.columns.iter().map(|column| column.end).collect()
    }

    pub fn last_row(&self) -> impl Iterator<Item = f64> {
        self.columns.iter().map(|column| column.last)
    }

    pub fn finish(mut self) -> Result<()> {
        Ok(self.out.flush()?)
    }
}
