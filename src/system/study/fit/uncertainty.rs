//! How well a log fixes the unknowns, from the slopes at the best fit.

use nalgebra::{DMatrix, DVector};

use super::measured::Series;
use super::noise::Noise;
use super::search::{BLIND, Solution};
use super::unknown::Unknown;
use crate::physics::numerics::extremes;

/// The log is weak on a combination of unknowns whose squared effect, as for `BLIND`, is under this.
const WEAK: f64 = 0.02;
/// An interval is wide if its half is more than this share of the unknown's scale.
const WIDE: f64 = 0.2;

pub struct Uncertainty {
    /// Half of each 95 % interval. It is infinite where the log says nothing.
    pub half_widths: Vec<f64>,
    /// The unknowns that have no effect on the matched outputs.
    pub idle: Vec<usize>,
    /// The unknowns with which the model jumps.
    pub rough: Vec<usize>,
    /// Sets of unknowns that can make up for each other.
    pub inseparable: Vec<Vec<usize>>,
    /// The time over which the misses are correlated, s. `None` if the fit leaves no row to judge by.
    pub memory: Option<f64>,
}

impl Uncertainty {
    pub fn new(unknowns: &[Unknown], series: &[Series], solution: &Solution) -> Self {
        let lengths: Vec<_> = solution.slopes.column_iter().map(|column| column.norm()).collect();
        let idle: Vec<_> = (0..unknowns.len()).filter(|&index| lengths[index] == 0.0).collect();
        let mut slopes = solution.slopes.clone();
        slopes.column_iter_mut().zip(&lengths).for_each(|(mut column, length)| column /= length.max(f64::MIN_POSITIVE));
        let mut normal = slopes.tr_mul(&slopes);
        normal.fill_diagonal(1.0);
        let axes = normal.symmetric_eigen();
        let combinations = || axes.eigenvalues.iter().copied().zip(axes.eigenvectors.column_iter());
        let part_in = |below: f64, index: usize| -> f64 {
            combinations().filter(|(effect, _)| *effect < below).map(|(_, axis)| axis[index].powi(2)).sum()
        };

        // Each combination that the log sees: its effect on the rows at a length of 1, and the change that this takes.
        let seen = combinations().filter(|(effect, _)| *effect >= BLIND).map(|(effect, axis)| axis / effect.sqrt());
        let (effects, changes): (Vec<DVector<f64>>, Vec<_>) =
            seen.map(|change| (&slopes * &change, change)).filter(|(effect, _)| effect.norm() > 0.5).unzip();
        let basis = DMatrix::from_fn(slopes.nrows(), effects.len(), |row, column| effects[column][row]);
        let (mut times, mut rows) = (Vec::new(), Vec::new());
        for series in series {
            rows.push(times.len()..times.len() + series.fitted);
            times.extend(&series.probe.times[..series.fitted]);
        }
        let spacing = extremes(series.iter().map(Series::spacing)).1;
        let noise =
            (basis.ncols() < times.len()).then(|| Noise::new(&times, &rows, spacing, &solution.best.misses, &basis));
        let in_scales = |index: usize| match &noise {
            Some(noise) if !idle.contains(&index) && part_in(BLIND, index) < 1e-4 => {
                let influence =
                    &basis * DVector::from_fn(changes.len(), |axis, _| changes[axis][index] / lengths[index]);
                // The search may have ended in a dent, or on its way, short of where the slopes point.
                let is_settled = solution.has_converged && solution.rough.is_empty();
                let shortfall = if is_settled { 0.0 } else { influence.dot(&solution.best.misses).abs() };
                noise.half_width(influence.as_slice()) + shortfall
            }
            _ => f64::INFINITY,
        };
        let widths: Vec<_> = (0..unknowns.len()).map(in_scales).collect();

        let mut inseparable: Vec<Vec<usize>> = Vec::new();
        for (_, axis) in combinations().filter(|(effect, _)| *effect < WEAK) {
            let mut set: Vec<_> = (0..unknowns.len()).filter(|&index| axis[index].abs() > 0.1).collect();
            if set.iter().any(|&index| widths[index] > WIDE) {
                let joined = inseparable.extract_if(.., |other| other.iter().any(|index| set.contains(index)));
                set.extend(Vec::from_iter(joined.flatten()));
                set.sort_unstable();
                set.dedup();
                inseparable.push(set);
            }
        }
        let scales = unknowns.iter().zip(&solution.best.values).map(|(unknown, &value)| unknown.scale(value));
        let half_widths = scales.zip(widths).map(|(scale, width)| scale * width).collect();
        Self {
            half_widths,
            idle,
            rough: solution.rough.clone(),
            inseparable,
            memory: noise.map(|noise| noise.memory()),
        }
    }
}
