//! Capacity and COP from a rating or a few points, with no assumption but the trend of the capacity.

use nalgebra::{DMatrix, DVector};

use super::rating::{MAX_EFFICIENCY, Rating, ideal_cop};
use crate::physics::ZERO_CELSIUS;
use crate::physics::numerics::extremes;

/// The logarithm of the usual trend of capacity: +3 % per kelvin of source, -0.4 % per kelvin of sink.
fn capacity_trend(source: f64, sink: f64) -> f64 {
    0.03 * (source - ZERO_CELSIUS).clamp(-40.0, 25.0) - 0.004 * (sink - ZERO_CELSIUS).clamp(0.0, 150.0)
}

/// Passes exactly through its ratings. Between them it interpolates the share of the ideal COP and the departure
/// from the capacity trend; outside them neither leaves the range of the ratings.
pub struct Points {
    efficiency: Surface,
    heat: Surface,
    /// The loss to defrosting at 0 °C.
    defrost: f64,
}

impl Points {
    /// Ratings at the same temperatures are averaged.
    pub fn new(ratings: &[Rating], defrost: f64) -> Self {
        let mut distinct: Vec<&Rating> = Vec::new();
        for rating in ratings {
            if !distinct.iter().any(|known| known.meets(rating)) {
                distinct.push(rating);
            }
        }
        let fit = |value: &dyn Fn(&Rating) -> f64| {
            let mean_at = |at: &&Rating| {
                let here = || ratings.iter().filter(move |rating| rating.meets(at));
                here().map(|rating| value(rating) - frost(defrost, rating.source).ln()).sum::<f64>()
                    / here().count() as f64
            };
            let places = distinct.iter().map(|rating| place(rating.source, rating.sink));
            Surface::through(places.collect(), &distinct.iter().map(mean_at).collect::<Vec<_>>())
        };
        let efficiency = fit(&|rating| rating.efficiency().ln());
        let heat = fit(&|rating| rating.capacity.ln() - capacity_trend(rating.source, rating.sink));
        Self { efficiency, heat, defrost }
    }

    /// The share of heat and COP that defrosting leaves.
    pub fn frost(&self, source: f64) -> f64 {
        frost(self.defrost, source)
    }

    pub fn heat(&self, source: f64, sink: f64, frost: f64) -> f64 {
        frost * (self.heat.at(place(source, sink)) + capacity_trend(source, sink)).exp()
    }

    pub fn cop(&self, source: f64, sink: f64, frost: f64) -> f64 {
        (frost * self.efficiency.at(place(source, sink)).exp()).min(MAX_EFFICIENCY) * ideal_cop(source, sink)
    }
}

/// The full capacity of a modulating unit, of which a certificate lists part loads.
pub struct Reserve {
    /// The logarithm of the strongest point's heat, less the trend.
    level: f64,
}

impl Reserve {
    pub fn new(ratings: &[Rating]) -> Self {
        let levels = ratings.iter().map(|rating| rating.capacity.ln() - Self::trend(rating.source, rating.sink));
        Self { level: extremes(levels).1 }
    }

    /// Inverters hold their speed back in mild weather.
    fn trend(source: f64, sink: f64) -> f64 {
        capacity_trend(source.min(ZERO_CELSIUS + 7.0), sink)
    }

    pub fn capacity(&self, source: f64, sink: f64) -> f64 {
        (self.level + Self::trend(source, sink)).exp()
    }
}

/// Frost grows fastest around 0 °C: warmer air does not freeze, and colder air is dry.
fn frost(loss: f64, air: f64) -> f64 {
    if loss == 0.0 { 1.0 } else { 1.0 - loss * (-((air - ZERO_CELSIUS) / 5.0).powi(2).min(100.0)).exp() }
}

/// Source temperature and lift.
type Place = (f64, f64);

fn place(source: f64, sink: f64) -> Place {
    (source, sink - source)
}

fn distance(one: Place, other: Place) -> f64 {
    ((one.0 - other.0).powi(2) + (one.1 - other.1).powi(2)).sqrt()
}

/// A constant plus cones around the places: kriging with a linear variogram. Along a line it is plain linear
/// interpolation that holds its end values.
struct Surface {
    cones: Vec<(Place, f64)>,
    constant: f64,
    range: (f64, f64),
}

impl Surface {
    fn through(places: Vec<Place>, values: &[f64]) -> Self {
        let count = places.len();
        // One row for each place, and one that makes the cones sum to 0.
        let system =
            DMatrix::from_fn(count + 1, count + 1, |row, column| match (places.get(row), places.get(column)) {
                (Some(&one), Some(&other)) => distance(one, other),
                _ => f64::from(row != column),
            });
        let known = DVector::from_fn(count + 1, |row, _| values.get(row).copied().unwrap_or(0.0));
        let solution = system.lu().solve(&known).expect("distances between distinct places are never singular");
        Self {
            cones: places.into_iter().zip(solution.iter().copied()).filter(|_| count > 1).collect(),
            constant: solution[count],
            range: extremes(values.iter().copied()),
        }
    }

    fn at(&self, place: Place) -> f64 {
        let cones: f64 = self.cones.iter().map(|&(own, cone)| distance(own, place) * cone).sum();
        (self.constant + cones).clamp(self.range.0, self.range.1)
    }
}
