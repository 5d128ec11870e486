//! The full load between and beyond a maker's rows: how heat pumps usually behave, corrected by kriging.
//!
//! The slopes were fitted to six tables of Viessmann, Stiebel Eltron and WAMAK. The validation scores them on other makers'.

use nalgebra::{DMatrix, DVector};

use super::rating::Rating;
use crate::physics::ZERO_CELSIUS;

/// Slopes are for this many kelvin.
const SPAN: f64 = 20.0;

/// What is expected of the logarithm of a quantity.
pub struct Expectation {
    value: fn(&Rating) -> f64,
    /// Of the source in °C, the sink in °C, and 1 for air.
    trend: fn(f64, f64, f64) -> f64,
    /// How much a model's own slopes, over the source and over the lift, may differ from the trend's.
    slopes: [f64; 2],
    /// How much sooner its departures fade along the source than along the sink.
    stretch: f64,
}

/// The share of the ideal COP is highest at the pressure ratio that the compressor was built for. It falls with a warm source,
/// whose exchangers must pass more heat.
pub const EFFICIENCY: Expectation = Expectation {
    value: Rating::efficiency,
    trend: |source, sink, air| {
        let lift = ((sink - source).clamp(15.0, 90.0) - 45.0) / SPAN;
        -(0.016 + 0.051 * lift) * lift - (0.097 * source + 0.076 * air * (source - 10.0).clamp(0.0, 25.0)) / SPAN
    },
    slopes: [0.1, 0.16],
    stretch: 1.25,
};

pub const CAPACITY: Expectation = Expectation {
    value: |rating| rating.capacity,
    trend: |source, sink, air| (0.503 * source - 0.025 * sink - 0.264 * air * (source - 20.0).max(0.0)) / SPAN,
    slopes: [0.1, 0.05],
    stretch: 3.0,
};

impl Expectation {
    /// A function of source and sink that meets the ratings, which must be at distinct temperatures.
    pub fn through<'a>(&'a self, ratings: &'a [Rating], is_air: bool) -> impl Fn(f64, f64) -> f64 + 'a {
        let trend = move |source, sink| (self.trend)(source - ZERO_CELSIUS, sink - ZERO_CELSIUS, f64::from(is_air));
        let mean = |of: &dyn Fn(&Rating) -> f64| ratings.iter().map(of).sum::<f64>() / ratings.len() as f64;
        let departure = |rating: &Rating| (self.value)(rating).ln() - trend(rating.source, rating.sink);
        let (level, middle) = (mean(&departure), [mean(&|each| each.source), mean(&|each| each.sink - each.source)]);
        let covariance = move |rating: &Rating, source: f64, sink: f64| {
            let by_source = (rating.source - middle[0]) * (source - middle[0]) * (self.slopes[0] / SPAN).powi(2);
            let lifts = (rating.sink - rating.source - middle[1]) * (sink - source - middle[1]);
            let distance = (self.stretch * (rating.source - source)).hypot(rating.sink - sink);
            10.0 + by_source + lifts * (self.slopes[1] / SPAN).powi(2) + 0.15 * 0.15 * (-distance / 60.0).exp()
        };
        let count = ratings.len();
        let system =
            DMatrix::from_fn(count, count, |row, at| covariance(&ratings[row], ratings[at].source, ratings[at].sink));
        let known = DVector::from_fn(count, |row, _| departure(&ratings[row]) - level);
        let weights = system.lu().solve(&known).expect("the covariances of distinct places are never singular");
        move |source, sink| {
            let terms = ratings.iter().zip(&weights).map(|(rating, weight)| weight * covariance(rating, source, sink));
            (level + trend(source, sink) + terms.sum::<f64>()).clamp(-50.0, 50.0).exp()
        }
    }
}
