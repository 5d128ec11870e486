//! What makes the fluid float or sink.

use crate::physics::ZERO_CELSIUS;
use crate::physics::numerics::larger;

/// The temperature at which water is densest, K.
const WATER_DENSEST: f64 = ZERO_CELSIUS + 3.9863;
const GRAVITY: f64 = 9.81;

#[derive(Clone, Copy, Debug)]
pub struct Density {
    /// 0 K for a fluid that is always denser when colder.
    pub densest: f64,
}

impl Density {
    pub const WATER: Self = Self { densest: WATER_DENSEST };
    pub const ANTIFREEZE: Self = Self { densest: 0.0 };

    /// The temperature above the densest at which the fluid is as light. Water at 1 °C floats like water at 7 °C.
    #[inline(always)]
    pub fn lightness(self, temperature: f64) -> f64 {
        larger(temperature, 2.0 * self.densest - temperature)
    }

    /// How it would be accelerated upward in the densest fluid, m/s².
    #[inline]
    pub fn lift(self, temperature: f64) -> f64 {
        /// Of glycol in water, 1/K.
        const EXPANSION: f64 = 4e-4;
        if self.densest == 0.0 {
            return GRAVITY * EXPANSION * temperature;
        }
        // Thiesen's formula.
        let celsius = self.lightness(temperature) - ZERO_CELSIUS;
        GRAVITY * (celsius + 288.9414) * (celsius - 3.9863).powi(2) / (508_929.2 * (celsius + 68.12963))
    }
}
