//! Weather as a series of equal intervals, and ways to make one.

mod correlations;
mod sun_fit;
mod synthetic;

pub use correlations::{clear_days, erbs_diffuse_fraction, ground_and_mains, swinbank_sky};
pub use sun_fit::{SunFit, sun_fit};
pub use synthetic::{Month, synthetic_year};

use super::numerics::wrap;

/// Columns of a row: direct normal, diffuse and global irradiance (W/m²), air and sky temperature (K), wind (m/s).
pub const DIRECT: usize = 0;
pub const DIFFUSE: usize = 1;
pub const GLOBAL: usize = 2;
pub const AIR: usize = 3;
pub const SKY: usize = 4;
pub const WIND: usize = 5;
pub type Row = [f64; 6];

/// Irradiances hold for their whole interval. The other columns are samples, with straight lines between them.
pub struct Series {
    pub rows: Vec<Row>,
    /// The time at which the first interval begins.
    pub origin: f64,
    pub interval: f64,
    /// Where in its interval a sample was taken: 0, 0.5 or 1.
    pub sampled_at: f64,
}

impl Series {
    pub fn duration(&self) -> f64 {
        self.rows.len() as f64 * self.interval
    }

    pub fn middle(&self, row: usize) -> f64 {
        self.origin + (row as f64 + 0.5) * self.interval
    }

    /// The means over a step. The series repeats.
    #[inline]
    pub fn mean(&self, start: f64, length: f64) -> Row {
        let count = self.rows.len();
        let per_interval = 1.0 / self.interval;
        let (from, span) = (wrap((start - self.origin) * per_interval, count as f64).1, length * per_interval);
        let first = from as i64 as usize;
        let into = from - first as f64;
        // The allowance keeps a step that ends on a boundary within its row.
        if into + span <= 1.0 + 1e-9 {
            return self.within(first, into + 0.5 * span);
        }
        let (periods, rest) = wrap(span, count as f64);
        let mut mean = [0.0; 6];
        let mut add =
            |row: Row, weight: f64| mean.iter_mut().zip(row).for_each(|(sum, value)| *sum += weight / span * value);
        if periods > 0.0 {
            self.rows.iter().for_each(|&row| add(row, periods));
        }
        let (mut row, mut into, mut left) = (first, into, rest);
        while left > 0.0 {
            let part = left.min(1.0 - into);
            add(self.within(row, into + 0.5 * part), part);
            (row, into, left) = ((row + 1) % count, 0.0, left - part);
        }
        mean
    }

    #[inline]
    fn within(&self, row: usize, position: f64) -> Row {
        let (last, past_sample) = (self.rows.len() - 1, position - self.sampled_at);
        let neighbour = match past_sample < 0.0 {
            true => row.checked_sub(1).unwrap_or(last),
            false if row == last => 0,
            false => row + 1,
        };
        let (mut values, other) = (self.rows[row], &self.rows[neighbour]);
        for column in AIR..=WIND {
            values[column] += past_sample.abs() * (other[column] - values[column]);
        }
        values
    }
}
