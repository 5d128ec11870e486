//! Least squares within bounds: Levenberg and Marquardt's method with a trust region, whose runs go side by side.
//!
//! Changes are in units of each unknown's `scale`. Misses are in units of the RMS of all that share their unit, so a gain of 1
//! in the cost is about one standard deviation of an unknown.

use std::sync::atomic::{AtomicUsize, Ordering};

use anyhow::{Context, Result};
use nalgebra::{DMatrix, DVector};
use rayon::prelude::*;

use super::unknown::Unknown;
use crate::physics::numerics::{extremes, rising_root};

/// With each unknown's slopes scaled to a length of 1, a combination of unknowns has a squared effect from 0 to their count.
/// Under this, the slopes are not exact enough to show that it has any.
pub const BLIND: f64 = 1e-6;

struct Stage {
    /// Slopes are taken this far to each side.
    span: f64,
    most_rounds: usize,
    /// It ends at a smaller gain than this for each row.
    least_gain: f64,
}

const COARSE: Stage = Stage { span: 0.1, most_rounds: 20, least_gain: 1e-2 };
const FINE: Stage = Stage { span: 0.01, most_rounds: 60, least_gain: 1e-5 };
/// For a model that jumps, as thermostats make it. Only wide slopes show its trend.
const WIDE: Stage = Stage { span: 0.25, most_rounds: 20, least_gain: 1e-3 };

type Model<'a> = dyn Fn(&[f64]) -> Result<Vec<f64>> + Sync + 'a;

pub struct Search<'a> {
    pub unknowns: &'a [Unknown],
    pub measured: Vec<f64>,
    /// For each row, a number that the rows of one unit share.
    pub groups: Vec<usize>,
    pub model: &'a Model<'a>,
    /// Is told the count of runs, and the best model so far.
    pub progress: &'a (dyn Fn(usize, &[f64]) + Sync),
    pub runs: AtomicUsize,
}

pub struct Point {
    pub values: Vec<f64>,
    pub model: Vec<f64>,
    /// One over the RMS of each row's group.
    weights: DVector<f64>,
    /// Weighted.
    pub misses: DVector<f64>,
    cost: f64,
}

struct Slopes {
    matrix: DMatrix<f64>,
    rough: Vec<usize>,
}

pub struct Solution {
    pub best: Point,
    /// Of the weighted model, with a column for each unknown.
    pub slopes: DMatrix<f64>,
    /// The unknowns whose fine slopes differ much between the two sides.
    pub rough: Vec<usize>,
    pub has_converged: bool,
}

impl Search<'_> {
    pub fn run(&self) -> Result<Solution> {
        let start = self.evaluate(self.unknowns.iter().map(|unknown| unknown.start).collect(), None);
        let scanned = self.best_of(self.scattered(), start.as_ref().ok());
        let mut best = match (start, scanned) {
            (Ok(start), Some(other)) if start.cost <= other.cost => start,
            (_, Some(other)) => other,
            (start, None) => start.context("the run with the start values failed")?,
        };
        // Wide slopes may reach values that the system refuses, where fine ones do not.
        drop(self.descend(&mut best, &COARSE));
        let (Slopes { matrix, rough }, has_converged) = self.descend(&mut best, &FINE)?;
        let wide = if rough.is_empty() { None } else { self.descend(&mut best, &WIDE).ok() };
        let (slopes, has_converged) =
            wide.map_or((matrix, has_converged), |(slopes, has_converged)| (slopes.matrix, has_converged));
        Ok(Solution { best, slopes, rough, has_converged })
    }

    /// Returns the last slopes, and whether nothing more was to be gained.
    fn descend(&self, best: &mut Point, stage: &Stage) -> Result<(Slopes, bool)> {
        let (least_gain, mut radius) = (stage.least_gain * self.measured.len() as f64, 0.5);
        for _ in 0..stage.most_rounds {
            let slopes = self.slopes(best, stage.span)?;
            let better = self.improve(best, &slopes.matrix, &mut radius, 0.1 * least_gain);
            if better.is_none_or(|better| std::mem::replace(best, better).cost - best.cost < least_gain) {
                return Ok((slopes, true));
            }
        }
        Ok((self.slopes(best, stage.span)?, false))
    }

    fn evaluate(&self, values: Vec<f64>, best: Option<&Point>) -> Result<Point> {
        let model = (self.model)(&values);
        let runs = self.runs.fetch_add(1, Ordering::Relaxed) + 1;
        let model = model?;
        (self.progress)(runs, best.map_or(&model, |best| &best.model));
        let mut sums = vec![(0.0, 0.0); self.groups.iter().max().map_or(0, |last| last + 1)];
        for ((&group, measured), model) in self.groups.iter().zip(&self.measured).zip(&model) {
            // No miss counts as less than rounding.
            let square = (measured - model).powi(2) + (1e-10 * measured).powi(2) + 1e-60;
            sums[group] = (sums[group].0 + square, sums[group].1 + 1.0);
        }
        let cost = sums.iter().filter(|sum| sum.1 > 0.0).map(|(squares, rows)| rows * (squares / rows).ln()).sum();
        let weights =
            DVector::from_fn(model.len(), |row, _| (sums[self.groups[row]].1 / sums[self.groups[row]].0).sqrt());
        let misses = DVector::from_fn(model.len(), |row, _| weights[row] * (self.measured[row] - model[row]));
        Ok(Point { values, model, weights, misses, cost })
    }

    /// Values that the system refuses are passed over.
    fn best_of(&self, candidates: Vec<Vec<f64>>, best: Option<&Point>) -> Option<Point> {
        let points = candidates.into_par_iter().filter_map(|values| self.evaluate(values, best).ok());
        points.min_by(|one, other| one.cost.total_cmp(&other.cost))
    }

    /// Starts that are spread evenly between the user's bounds, in case the cost has several valleys.
    fn scattered(&self) -> Vec<Vec<f64>> {
        let count = self.unknowns.iter().filter(|unknown| unknown.is_bounded).count() as i32;
        // The golden ratio, carried over to several dimensions.
        let ratio = rising_root(1.0, 2.0, |ratio| ratio.powi(count + 1) - ratio - 1.0);
        let point = |index: i32| {
            let mut stride = f64::from(index);
            let place = |unknown: &Unknown| match unknown.is_bounded {
                true => {
                    stride /= ratio;
                    unknown.min + (0.5 + stride).fract() * (unknown.max - unknown.min)
                }
                false => unknown.start,
            };
            self.unknowns.iter().map(place).collect()
        };
        (0..8 * count).map(point).collect()
    }

    /// Central differences, or one-sided at a bound and where the system refuses a value.
    fn slopes(&self, at: &Point, span: f64) -> Result<Slopes> {
        let side = |index: usize, change: f64| {
            let mut values = at.values.clone();
            values[index] = self.unknowns[index].moved(values[index], change);
            (values != at.values).then(|| self.evaluate(values, Some(at))).transpose()
        };
        let column = |(index, unknown): (usize, &Unknown)| {
            let (below, above) = match rayon::join(|| side(index, -span), || side(index, span)) {
                (Err(cause), Err(_) | Ok(None)) | (Ok(None), Err(cause)) => {
                    return Err(cause.context(format!("{} cannot be changed from {}", unknown.path, at.values[index])));
                }
                (below, above) => (below.ok().flatten(), above.ok().flatten()),
            };
            let [below, above] = [&below, &above].map(|side| side.as_ref().unwrap_or(at));
            let slope = |from: &Point, to: &Point| {
                let distance = (to.values[index] - from.values[index]) / unknown.scale(at.values[index]);
                DVector::from_fn(at.model.len(), |row, _| match to.model[row] - from.model[row] {
                    rounding if rounding.abs() <= 1e-12 * at.model[row].abs() => 0.0,
                    rise => at.weights[row] * rise / distance,
                })
            };
            let (whole, has_two_sides) = (slope(below, above), below.values != at.values && above.values != at.values);
            let is_rough = has_two_sides && (slope(at, above) - slope(below, at)).norm() > 0.5 * whole.norm();
            Ok((whole, is_rough))
        };
        let (columns, is_rough): (Vec<_>, Vec<_>) =
            self.unknowns.par_iter().enumerate().map(column).collect::<Result<_>>()?;
        Ok(Slopes {
            matrix: DMatrix::from_columns(&columns),
            rough: (0..columns.len()).filter(|&index| is_rough[index]).collect(),
        })
    }

    /// A better point within the radius, which it adapts. There is none if the slopes promise less than `least_gain`.
    fn improve(&self, at: &Point, slopes: &DMatrix<f64>, radius: &mut f64, least_gain: f64) -> Option<Point> {
        let (mut normal, mut pull) = (slopes.tr_mul(slopes), slopes.tr_mul(&at.misses));
        for (index, (unknown, &value)) in self.unknowns.iter().zip(&at.values).enumerate() {
            let is_pinned = value == if pull[index] > 0.0 { unknown.max } else { unknown.min };
            if is_pinned || normal[(index, index)] == 0.0 {
                normal.fill_row(index, 0.0);
                normal.fill_column(index, 0.0);
                (pull[index], normal[(index, index)]) = (0.0, 1.0);
            }
            // This keeps unknowns that only make up for each other from wandering off.
            normal[(index, index)] *= 1.0 + BLIND;
        }
        let axes = normal.symmetric_eigen();
        let pulls = axes.eigenvectors.tr_mul(&pull);
        let step = |damping: f64| {
            &axes.eigenvectors
                * pulls.zip_map(&axes.eigenvalues, |pull, curvature| pull / (curvature.max(0.0) + damping))
        };
        let least = 1e-14 * extremes(axes.eigenvalues.iter().copied()).1;
        let full = step(least);
        if full.dot(&pull) <= least_gain {
            return None;
        }
        let candidate = |length: f64| {
            let most = least + pull.norm() / length;
            let step = step(rising_root(least.ln(), most.ln(), |damping| length - step(damping.exp()).norm()).exp());
            let moves = self.unknowns.iter().zip(&at.values).zip(&step);
            moves.map(|((unknown, &value), &change)| unknown.moved(value, change)).collect()
        };
        let mut length = radius.min(full.norm());
        for _ in 0..3 {
            let found = self.best_of([length, length / 3.0].map(candidate).into(), Some(at));
            if let Some(better) = found.filter(|found| found.cost < at.cost) {
                *radius = (2.0 * length).max(0.5 * *radius);
                return Some(better);
            }
            length /= 9.0;
        }
        None
    }
}
