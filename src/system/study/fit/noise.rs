//! How the misses of a fit hang together in time, and what that does to the error of an estimate.
//!
//! Misses are taken for white noise plus a drift that forgets itself exponentially. Each `Shape` of that on a grid is weighed
//! by its restricted likelihood, which allows for the part of a drift that the fit itself has swallowed. The spread of the
//! variances that the likely shapes give becomes the degrees of freedom of Student's t.

use std::iter::successors;
use std::ops::Range;

use nalgebra::{DMatrix, DVector};
use rayon::prelude::*;

use crate::physics::numerics::{extremes, interpolate};

#[derive(Clone, Copy)]
struct Shape {
    /// The drift's time constant, s.
    memory: f64,
    /// The white noise's share of the variance.
    white: f64,
}

impl Shape {
    /// The correlation of the drift over a gap.
    fn kept(self, gap: f64) -> f64 {
        if gap == 0.0 { 1.0 } else { (-gap / self.memory).exp() }
    }
}

struct Likelihood {
    shape: Shape,
    logarithm: f64,
    variance: f64,
}

pub struct Noise<'a> {
    times: &'a [f64],
    /// The rows of each series.
    series: &'a [Range<usize>],
    /// The RMS of each row's series.
    sizes: DVector<f64>,
    /// Each row with its series, in the order of time.
    merged: Vec<(usize, usize)>,
    /// Between the misses of the series.
    correlations: DMatrix<f64>,
    /// With weights that sum to 1. There are none if the model meets the log exactly.
    likely: Vec<(f64, Likelihood)>,
    freedom: f64,
}

impl<'a> Noise<'a> {
    /// `basis` spans what the fit could change, and has fewer columns than rows. `spacing` is the usual time between rows.
    pub fn new(
        times: &'a [f64],
        series: &'a [Range<usize>],
        spacing: f64,
        misses: &DVector<f64>,
        basis: &DMatrix<f64>,
    ) -> Self {
        let rms = |rows: Range<usize>| (misses.rows_range(rows.clone()).norm_squared() / rows.len() as f64).sqrt();
        let (mut sizes, mut merged) = (DVector::zeros(times.len()), Vec::new());
        for (index, rows) in series.iter().enumerate() {
            // A few rows say little of their own size.
            let size = rms(if rows.len() < 10 { 0..times.len() } else { rows.clone() });
            sizes.rows_range_mut(rows.clone()).fill(size.max(1e-6));
            merged.extend(rows.clone().map(|row| (row, index)));
        }
        merged.sort_by(|one, other| times[one.0].total_cmp(&times[other.0]));
        let mut correlations = DMatrix::identity(series.len(), series.len());
        for moment in merged.chunk_by(|one, other| times[one.0] == times[other.0]) {
            let share = |(row, index): (usize, usize)| misses[row] / sizes[row] / (series[index].len() as f64).sqrt();
            for (&one, &other) in moment.iter().flat_map(|one| moment.iter().map(move |other| (one, other))) {
                correlations[(one.1, other.1)] += if one == other { 0.0 } else { share(one) * share(other) };
            }
        }
        let freedom = (times.len() - basis.ncols()) as f64;
        let mut noise = Self { times, series, sizes, merged, correlations, likely: Vec::new(), freedom };
        // A column for each row: the basis, and last the miss.
        let rows = DMatrix::from_fn(basis.ncols() + 1, times.len(), |entry, row| {
            basis.get((row, entry)).filter(|_| entry < basis.ncols()).unwrap_or(&misses[row]) / noise.sizes[row]
        });
        noise.likely = noise.weigh(&rows, spacing);
        noise
    }

    /// Takes white noise, a drift or both, and one with more freedom only if it is clearly likelier.
    fn weigh(&self, rows: &DMatrix<f64>, spacing: f64) -> Vec<(f64, Likelihood)> {
        const WHITE_SHARES: [&[f64]; 3] = [&[1.0], &[0.0], &[0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.96]];
        const PRICE_OF_FREEDOM: f64 = 1.5;
        /// A log cannot rule long memories out, so they count less. With 1 all correlations of neighbouring rows would count
        /// alike; a little more brings made-up logs of many kinds nearest to 95 %.
        const DOUBT_OF_LONG_MEMORY: f64 = 1.2;
        let (first, last) = extremes(self.times.iter().copied());
        let memories = successors(Some(0.4 * spacing), |memory| Some(1.3 * memory));
        let memories: Vec<_> = memories.take_while(|&memory| 0.0 < memory && memory < last - first).collect();
        let family = |freedom: usize| {
            let memories = if freedom == 0 { &[0.0][..] } else { &memories };
            let shapes = memories
                .iter()
                .flat_map(|&memory| WHITE_SHARES[freedom].iter().map(move |&white| Shape { memory, white }));
            let all: Vec<_> =
                Vec::from_iter(shapes).into_par_iter().filter_map(|shape| self.likelihood(shape, rows)).collect();
            (extremes(all.iter().map(|each| each.logarithm)).1, PRICE_OF_FREEDOM * freedom as f64, all)
        };
        let families = (0..WHITE_SHARES.len()).map(family);
        let (best, _, all) = families.max_by(|a, b| (a.0 - a.1).total_cmp(&(b.0 - b.1))).expect("there are families");
        let weight = |each: &Likelihood| {
            let rows_remembered = if each.shape.memory > 0.0 { each.shape.memory / spacing } else { 0.0 };
            (each.logarithm - best).exp() * (1.0 + rows_remembered).powf(-DOUBT_OF_LONG_MEMORY)
        };
        let sum: f64 = all.iter().map(weight).sum();
        all.into_iter().map(|each| (weight(&each) / sum, each)).filter(|(weight, _)| *weight > 1e-6).collect()
    }

    /// A Kalman filter turns the misses and the basis into what was new in each row.
    fn likelihood(&self, shape: Shape, rows: &DMatrix<f64>) -> Option<Likelihood> {
        let size = rows.nrows();
        let (mut products, mut determinant, mut news) = (DMatrix::<f64>::zeros(size, size), 0.0, vec![0.0; size]);
        for series in self.series {
            let (mut drifts, mut doubt, mut before) = (vec![0.0; size], 0.0, f64::NEG_INFINITY);
            for (row, &time) in rows.as_slice().chunks(size).zip(self.times).take(series.end).skip(series.start) {
                let kept = shape.kept(time - std::mem::replace(&mut before, time));
                doubt = kept * kept * doubt + (1.0 - shape.white) * (1.0 - kept * kept);
                let variance = doubt + shape.white;
                for ((new, drift), entry) in news.iter_mut().zip(&mut drifts).zip(row) {
                    *new = entry - kept * *drift;
                    *drift = kept * *drift + doubt / variance * *new;
                }
                for (column, one) in products.as_mut_slice().chunks_mut(size).zip(&news) {
                    column.iter_mut().zip(&news).for_each(|(sum, other)| *sum += one / variance * other);
                }
                (doubt, determinant) = (doubt * shape.white / variance, determinant + variance.ln());
            }
        }
        // The last pivot is what remains of the misses once the basis has taken its part.
        let pivots = products.cholesky()?.l_dirty().diagonal().map(|pivot| pivot * pivot);
        let (rest, taken) = (pivots[size - 1], pivots.iter().take(size - 1).map(|pivot| pivot.ln()).sum::<f64>());
        let logarithm = -0.5 * (self.freedom * rest.ln() + determinant + taken);
        logarithm.is_finite().then_some(Likelihood { shape, logarithm, variance: rest / self.freedom })
    }

    /// The variance of a weighted sum of misses that are all drift.
    fn variance_of(&self, influence: &[f64], shape: Shape, correlations: &DMatrix<f64>) -> f64 {
        let (mut earlier, mut before, mut sum) = (vec![0.0; self.series.len()], f64::NEG_INFINITY, 0.0);
        for &(row, series) in &self.merged {
            let kept = shape.kept(self.times[row] - std::mem::replace(&mut before, self.times[row]));
            earlier.iter_mut().for_each(|sum| *sum *= kept);
            let own = influence[row] * self.sizes[row];
            let shared: f64 = earlier.iter().zip(&correlations.column(series)).map(|(sum, share)| sum * share).sum();
            (sum, earlier[series]) = (sum + own * (own + 2.0 * shared), earlier[series] + own);
        }
        sum
    }

    /// Half of the 95 % interval of an estimate whose error is the sum of the misses times `influence`.
    pub fn half_width(&self, influence: &[f64]) -> f64 {
        if self.likely.is_empty() {
            return 0.0;
        }
        // A fit makes the misses of series cancel, which must not pass for precision.
        let apart = DMatrix::identity(self.series.len(), self.series.len());
        let of = |shape| {
            self.variance_of(influence, shape, &self.correlations).max(self.variance_of(influence, shape, &apart))
        };
        let white = of(Shape { memory: 0.0, white: 1.0 });
        let logarithm = |(weight, Likelihood { shape, variance, .. }): &(f64, Likelihood)| {
            (*weight, (variance * (shape.white * white + (1.0 - shape.white) * of(*shape))).ln())
        };
        let logarithms: Vec<_> = self.likely.par_iter().map(logarithm).collect();
        let total: f64 = logarithms.iter().map(|(weight, _)| weight).sum();
        let mean = logarithms.iter().map(|(weight, each)| weight * each).sum::<f64>() / total;
        let spread: f64 = logarithms.iter().map(|(weight, each)| weight * (each - mean).powi(2)).sum();
        student(1.0 / (0.5 * spread + 1.0 / self.freedom)) * (0.5 * mean).exp()
    }

    /// The likeliest time over which the misses are correlated, s.
    pub fn memory(&self) -> f64 {
        self.likely.iter().max_by(|one, other| one.0.total_cmp(&other.0)).map_or(0.0, |(_, each)| each.shape.memory)
    }
}

/// The 97.5 % point of Student's t, from one degree of freedom up.
fn student(freedom: f64) -> f64 {
    const BY_INVERSE: [(f64, f64); 10] = [
        (0.0, 1.960),
        (0.05, 2.086),
        (0.1, 2.228),
        (0.2, 2.571),
        (0.25, 2.776),
        (1.0 / 3.0, 3.182),
        (0.5, 4.303),
        (2.0 / 3.0, 6.017),
        (0.8, 8.028),
        (1.0, 12.706),
    ];
    interpolate(&BY_INVERSE, 1.0 / freedom)
}
