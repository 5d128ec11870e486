//! Full-load capacity and COP as functions of the source inlet and the sink outlet.

use nalgebra::{SMatrix, SVector};

use crate::physics::ZERO_CELSIUS;
use crate::physics::numerics::extremes;

pub const MAX_RATINGS: usize = 8;
/// The largest share of the ideal COP that a rating may claim.
pub const MAX_EFFICIENCY: f64 = 0.95;

#[derive(Clone, Copy, Debug)]
pub struct Rating {
    pub source: f64,
    pub sink: f64,
    pub capacity: f64,
    pub cop: f64,
}

/// The Carnot COP, with lifts under 30 K bent towards 15 K: a compressor needs some pressure ratio to run.
pub fn ideal_cop(source: f64, sink: f64) -> f64 {
    let lift = sink - source;
    sink / if lift >= 30.0 { lift } else { 15.0 + lift.max(0.0).powi(2) / 60.0 }
}

/// The logarithm of the usual trend of capacity: +3 % per kelvin of source, -0.4 % per kelvin of sink.
fn capacity_trend(source: f64, sink: f64) -> f64 {
    0.03 * (source - ZERO_CELSIUS).clamp(-40.0, 25.0) - 0.004 * (sink - ZERO_CELSIUS).clamp(0.0, 150.0)
}

/// Passes exactly through its ratings. Between them it interpolates the share of the ideal COP and the departure
/// from the capacity trend; outside them neither leaves the range of the ratings.
pub struct Map {
    /// Source temperature and lift of each distinct rating.
    places: Vec<(f64, f64)>,
    efficiency: Surface,
    capacity: Surface,
    /// The loss to defrosting at 0 °C.
    defrost: f64,
}

impl Map {
    /// Ratings at the same temperatures are averaged.
    pub fn new(ratings: &[Rating], defrost: f64) -> Self {
        let place = |rating: &Rating| (rating.source, rating.sink - rating.source);
        let same = |one, other| distance(one, other) < 0.01;
        let mut places: Vec<(f64, f64)> = Vec::new();
        for rating in ratings {
            if !places.iter().any(|&known| same(known, place(rating))) {
                places.push(place(rating));
            }
        }
        let fit = |value: &dyn Fn(&Rating) -> f64| {
            let mean_at = |&at: &(f64, f64)| {
                let here = || ratings.iter().filter(move |rating| same(at, place(rating)));
                here().map(|rating| value(rating) - frost(defrost, rating.source).ln()).sum::<f64>()
                    / here().count() as f64
            };
            Surface::through(&places, &places.iter().map(mean_at).collect::<Vec<_>>())
        };
        let efficiency = fit(&|rating| (rating.cop / ideal_cop(rating.source, rating.sink)).ln());
        let capacity = fit(&|rating| rating.capacity.ln() - capacity_trend(rating.source, rating.sink));
        Self { places, efficiency, capacity, defrost }
    }

    /// Heat output (W) and COP.
    pub fn full_load(&self, source: f64, sink: f64) -> (f64, f64) {
        let distances = self.places.iter().map(|&place| distance(place, (source, sink - source)));
        let frost = frost(self.defrost, source);
        let efficiency = (frost * self.efficiency.at(distances.clone()).exp()).min(MAX_EFFICIENCY);
        (
            frost * (self.capacity.at(distances) + capacity_trend(source, sink)).exp(),
            efficiency * ideal_cop(source, sink),
        )
    }
}

/// Frost grows fastest around 0 °C: warmer air does not freeze, and colder air is dry.
fn frost(loss: f64, air: f64) -> f64 {
    if loss == 0.0 { 1.0 } else { 1.0 - loss * (-((air - ZERO_CELSIUS) / 5.0).powi(2).min(100.0)).exp() }
}

fn distance(one: (f64, f64), other: (f64, f64)) -> f64 {
    ((one.0 - other.0).powi(2) + (one.1 - other.1).powi(2)).sqrt()
}

/// A constant plus cones around the places: kriging with a linear variogram. Along a line it is plain linear
/// interpolation that holds its end values.
struct Surface {
    cones: Vec<f64>,
    constant: f64,
    range: (f64, f64),
}

impl Surface {
    fn through(places: &[(f64, f64)], values: &[f64]) -> Self {
        let count = places.len();
        // One row for each place, one that makes the cones sum to 0, and the identity for the rest.
        let system = SMatrix::<f64, { MAX_RATINGS + 1 }, { MAX_RATINGS + 1 }>::from_fn(|row, column| {
            match (places.get(row), places.get(column)) {
                (Some(&one), Some(&other)) => distance(one, other),
                _ if row.max(column) == count => f64::from(row != column),
                _ => f64::from(row == column),
            }
        });
        let known = SVector::from_fn(|row, _| values.get(row).copied().unwrap_or(0.0));
        let solution = system.lu().solve(&known).expect("distances between distinct places are never singular");
        Self {
            cones: solution.as_slice()[..count].to_vec(),
            constant: solution[count],
            range: extremes(values.iter().copied()),
        }
    }

    fn at(&self, distances: impl Iterator<Item = f64>) -> f64 {
        let cones: f64 = distances.zip(&self.cones).map(|(distance, cone)| distance * cone).sum();
        (self.constant + cones).clamp(self.range.0, self.range.1)
    }
}
