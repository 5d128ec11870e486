//! The weather and the sun's position in the middle of each step.
//!
//! Both are smooth for half an interval of the series at a time. Short steps read them from a cubic through four
//! samples of that stretch, which costs a third of computing them.

use super::{Row, Series};
use crate::physics::HOUR;
use crate::physics::sun::SunPath;

/// A `Row`, then the zenith angle and the azimuth in degrees.
pub type Moment = [f64; 8];
pub const ZENITH: usize = 6;
pub const AZIMUTH: usize = 7;

const LONGEST_STRETCH: f64 = 0.5 * HOUR;
/// Where a stretch is sampled, from 0 to 1: Chebyshev's points, which spread the error evenly.
const NODES: [f64; 4] = [0.038, 0.309, 0.691, 0.962];
/// Nearer than this to the zenith or the nadir, the azimuth turns too sharply for a cubic. Degrees.
const POLAR: f64 = 25.0;

pub struct Course {
    pub series: Series,
    pub sun: SunPath,
    /// Stretches per second.
    frequency: f64,
    /// The last stretch that was used, counted from the origin, with its cubic in Newton's form if it has one.
    stretch: (i64, Option<[Moment; 4]>),
}

impl Course {
    pub fn new(series: Series, sun: SunPath) -> Self {
        let half = 0.5 * series.interval;
        Self { frequency: (half / LONGEST_STRETCH).ceil() / half, stretch: (i64::MIN, None), series, sun }
    }

    /// The means over a step, and the sun in its middle.
    pub fn exactly(&self, start: f64, length: f64) -> Moment {
        let [direct, diffuse, global, air, sky, wind]: Row = self.series.mean(start, length);
        let (zenith, azimuth) = self.sun.direction(start + 0.5 * length).angles();
        [direct, diffuse, global, air, sky, wind, zenith, azimuth]
    }

    /// Like `exactly`, with the sun within 0.001°.
    #[inline(always)]
    pub fn over(&mut self, start: f64, length: f64) -> Moment {
        let (middle, reach) =
            ((start + 0.5 * length - self.series.origin) * self.frequency, 0.5 * length * self.frequency);
        let (index, into) = (middle as i64, middle - middle as i64 as f64);
        // Fewer steps than samples to a stretch would gain nothing.
        if reach < 0.125 && (into - 0.5).abs() + reach <= 0.5 + 1e-9 {
            if self.stretch.0 != index {
                self.stretch = (index, self.fit(index));
            }
            if let Some([first, second, third, fourth]) = &self.stretch.1 {
                let [a, b, c] = [into - NODES[0], into - NODES[1], into - NODES[2]];
                let mut moment: Moment =
                    std::array::from_fn(|at| first[at] + a * (second[at] + b * (third[at] + c * fourth[at])));
                if moment[AZIMUTH].abs() > 180.0 {
                    moment[AZIMUTH] -= 360f64.copysign(moment[AZIMUTH]);
                }
                return moment;
            }
        }
        self.exactly(start, length)
    }

    #[inline(never)]
    fn fit(&self, index: i64) -> Option<[Moment; 4]> {
        let mut terms =
            NODES.map(|node| self.exactly(self.series.origin + (index as f64 + node) / self.frequency, 0.0));
        if terms.iter().any(|sample| (sample[ZENITH] - 90.0).abs() > 90.0 - POLAR) {
            return None;
        }
        for node in 1..4 {
            let turn = terms[node][AZIMUTH] - terms[0][AZIMUTH];
            terms[node][AZIMUTH] -= if turn.abs() > 180.0 { 360f64.copysign(turn) } else { 0.0 };
        }
        for order in 1..4 {
            for node in (order..4).rev() {
                let per_span = 1.0 / (NODES[node] - NODES[node - order]);
                terms[node] = std::array::from_fn(|at| (terms[node][at] - terms[node - 1][at]) * per_span);
            }
        }
        Some(terms)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::sun::Site;
    use crate::physics::{DAY, YEAR};

    #[test]
    fn the_cubics_follow_the_sun_and_the_series() {
        for (latitude, interval, sampled_at) in
            [(0.0, HOUR, 1.0), (-33.0, 3.0 * HOUR, 0.5), (52.0, 900.0, 0.5), (85.0, HOUR, 0.0)]
        {
            let rows = (0..7).map(|row| [f64::from(row * row % 5) * 100.0; 6]).collect();
            let sun = SunPath::new(Site { latitude, longitude: 21.0, time_zone: 1.0 }, 2022);
            let mut course = Course::new(Series { rows, origin: 600.0, interval, sampled_at }, sun);
            let mut from_cubics = 0;
            for day in (-10..(YEAR / DAY) as i32).step_by(23) {
                for start in (0..1440).map(|minute| f64::from(day) * DAY + f64::from(minute) * 60.0) {
                    let (quick, exact) = (course.over(start, 60.0), course.exactly(start, 60.0));
                    from_cubics += usize::from(quick != exact);
                    for (at, (quick, exact)) in quick.into_iter().zip(exact).enumerate() {
                        let miss = if at == AZIMUTH {
                            (quick - exact + 180.0).rem_euclid(360.0) - 180.0
                        } else {
                            quick - exact
                        };
                        assert!(miss.abs() < if at < ZENITH { 1e-7 } else { 1e-3 }, "{latitude} {start} {at}: {miss}");
                    }
                }
            }
            assert!(from_cubics > 10_000, "{latitude}: {from_cubics}");
        }
    }
}
