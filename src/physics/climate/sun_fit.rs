//! Whether a series' irradiance belongs to the sun at its stated times.

use super::{DIFFUSE, DIRECT, GLOBAL, Series};
use crate::physics::sun::SunPath;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SunFit {
    Good,
    /// It would fit this many seconds later.
    Shifted(f64),
    Poor,
}

/// With all three irradiances `measured`, tests global = diffuse + direct · cos(zenith). Otherwise it can only test
/// that no more light arrives than the sun could send.
pub fn sun_fit(series: &Series, sun: &SunPath, measured: bool) -> SunFit {
    const SAMPLES: usize = 500;
    const STEP: f64 = 300.0;
    let bright: Vec<_> = (0..series.rows.len()).filter(|&row| series.rows[row][GLOBAL] > 20.0).collect();
    let samples = || bright.iter().step_by(bright.len() / SAMPLES + 1);
    let total: f64 = samples().map(|&row| series.rows[row][GLOBAL]).sum();
    let misfit = |shift: f64| {
        let error = |&row: &usize| {
            let (values, up) = (series.rows[row], sun.direction(series.middle(row) + shift).up.max(0.0));
            let unexplained = values[GLOBAL] - values[DIFFUSE] - values[DIRECT] * up;
            if measured { unexplained.abs() } else { (values[GLOBAL] - 1200.0 * up - 30.0).max(0.0) }
        };
        samples().map(error).sum::<f64>() / total.max(1.0)
    };
    let stated = misfit(0.0);
    if stated < 0.01 {
        return SunFit::Good;
    }
    // Nearer shifts come first, and win ties.
    let shifts = (1..=144).flat_map(|steps| [1.0, -1.0].map(|sign| sign * STEP * f64::from(steps)));
    let (shift, best) = shifts
        .map(|shift| (shift, misfit(shift)))
        .fold((0.0, stated), |best, next| if next.1 < best.1 { next } else { best });
    match () {
        () if best > 0.08 => SunFit::Poor,
        () if shift.abs() > 2.0 * STEP && best < 0.6 * stated => SunFit::Shifted(shift),
        () => SunFit::Good,
    }
}
