//! Sines and angles in degrees, good to 1e-9, for the sun's position.
//!
//! They are needed several times in every step of a solar system, where the C library's versions, which are exact
//! to the last bit, would take a sixth of the whole run.

use super::numerics::{TINY, alternating_series, polynomial};

/// For angles within a few turns of 0.
#[inline(always)]
pub fn sin_cos(degrees: f64) -> (f64, f64) {
    /// Adding this rounds a number to a whole one, which then stands in the lowest bits.
    const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;
    let half_turns = degrees * (1.0 / 180.0) + ROUNDER;
    let x = (degrees - 180.0 * (half_turns - ROUNDER)).to_radians();
    let sin = x * polynomial(x * x, const { alternating_series::<8>(1, 2) });
    let cos = polynomial(x * x, const { alternating_series::<8>(0, 2) });
    let sign = half_turns.to_bits() << 63;
    (f64::from_bits(sin.to_bits() ^ sign), f64::from_bits(cos.to_bits() ^ sign))
}

/// The angle of the point (x, y), from -180 to 180.
#[inline(always)]
pub fn angle(y: f64, x: f64) -> f64 {
    const TAN_22_5: f64 = std::f64::consts::SQRT_2 - 1.0;
    let (rise, run) = (y.abs(), x.abs());
    // Turned back by 0°, 45° or 90°, to within 22.5° of the x axis.
    let (turned, rise, run) = match () {
        () if rise <= TAN_22_5 * run => (0.0, rise, run),
        () if run <= TAN_22_5 * rise => (90.0, -run, rise),
        () => (45.0, rise - run, rise + run),
    };
    let slope = rise / (run + TINY);
    let series = [
        1.0,
        -1.0 / 3.0,
        1.0 / 5.0,
        -1.0 / 7.0,
        1.0 / 9.0,
        -1.0 / 11.0,
        1.0 / 13.0,
        -1.0 / 15.0,
        1.0 / 17.0,
        -1.0 / 19.0,
    ];
    let acute = turned + (slope * polynomial(slope * slope, series)).to_degrees();
    (if x < 0.0 { 180.0 - acute } else { acute }).copysign(y)
}

#[cfg(test)]
mod tests {
    #[test]
    fn both_agree_with_the_standard_library() {
        for tenths in -7200..=7200 {
            let degrees = f64::from(tenths) / 10.0;
            let ((sin, cos), exact) = (super::sin_cos(degrees), degrees.to_radians().sin_cos());
            assert!((sin - exact.0).abs() < 1e-9 && (cos - exact.1).abs() < 1e-9, "{degrees}");
            assert!((super::angle(exact.0, exact.1).to_radians() - exact.0.atan2(exact.1)).abs() < 1e-9, "{degrees}");
        }
    }
}
