//! The outer face of a wall in Co-Simulation, where it gives its temperature to soil and is told a heat flow.
//!
//! The soil sees one temperature for a whole step, and answers a change of it with a large flow. Drawn from the face of
//! insulation, which holds almost no heat, that flow would swing the face further each step. So the wall conducts into a
//! *stand-in*, a half-infinite solid much like the soil, whose surface is the temperature that it gives:
//!
//! ```text
//! wall ──▶ transit ──▶ soil          the stand-in is fed transit/(LAG steps)
//! ```
//!
//! The *transit* is the heat that has left the wall and that the soil has not yet taken. While the soil takes too little it
//! grows, and the surface warms. The stand-in resists at every frequency as the soil does, so that loop is equally damped
//! at any step. It holds no heat of its own: energy closes exactly, and the soil follows a few steps late.

use std::f64::consts::{LN_10, PI};

use super::Side;

/// In steps, for soil like the stand-in. It leaves room for soil twice as effusive in a master that delays both signals.
const LAG: f64 = 3.0;
/// The stand-in is a sum of lags, one for each decade of time. The last never forgets, and so holds the absolute temperature.
const RATES: [f64; 12] = [1e2, 1e1, 1.0, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 0.0];

/// Its state is the transit (J), the longest of the recent steps, and the temperature of each lag.
pub struct Burial {
    /// Effusivity times area.
    uptake: f64,
    /// Of each lag, K/J.
    gains: [f64; RATES.len()],
}

impl Burial {
    pub const STATE: usize = 2 + RATES.len();

    pub fn new(effusivity: f64, area: f64) -> Self {
        // The solid's impedance is 1/(uptake·√s), and 1/√s is the integral of 1/(π·√rate·(s + rate)) over all rates.
        let slowest = RATES[RATES.len() - 2] / 10f64.sqrt();
        let weight = |rate: f64| if rate > 0.0 { LN_10 * rate.sqrt() } else { 2.0 * slowest.sqrt() };
        Self { uptake: effusivity * area, gains: RATES.map(|rate| weight(rate) / (PI * effusivity * area)) }
    }

    pub fn start(state: &mut [f64], temperature: f64) {
        state.fill(0.0);
        state[Self::STATE - 1] = temperature;
    }

    /// Takes a step in which the soil draws `drawn` watts. `conductance` is the soil's in steady state, or 0.
    ///
    /// `conduct` steps the wall against what it is given, and returns the mean flow out of its face. This returns the heat
    /// that the transit gained.
    pub fn step(
        &self,
        state: &mut [f64],
        [drawn, conductance]: [f64; 2],
        length: f64,
        conduct: impl FnOnce(Side) -> f64,
    ) -> f64 {
        let [transit, longest, lags @ ..] = state else { unreachable!("the state has its length") };
        // What a long step left in transit must not be fed within a few short ones.
        *longest = length.max(*longest - 0.1 * length);
        // Over long steps a thin or small body of soil takes more than a half-infinite one.
        let delay = LAG * *longest * (1.0 + conductance * longest.sqrt() / self.uptake);
        let (mut rises, mut unfed) = (self.gains, 0.0);
        for ((lag, rise), rate) in lags.iter_mut().zip(&mut rises).zip(RATES) {
            let kept = 1.0 / (1.0 + rate * length);
            (*lag, *rise) = (*lag * kept, *rise * kept * length / delay);
            unfed += *lag;
        }
        // The wall's own flow acts within the step, so no wall is too heavy.
        let rise: f64 = rises.iter().sum();
        let side = Side { temperature: unfed + rise * (*transit - drawn * length), resistance: rise * length };
        let gained = (conduct(side) - drawn) * length;
        *transit += gained;
        lags.iter_mut().zip(rises).for_each(|(lag, rise)| *lag += rise * *transit);
        gained
    }
}
