//! Natural convection and radiation across a closed layer of air.

use super::{COLDEST, HOTTEST, STEFAN_BOLTZMANN};

/// A layer of dry air at 1 atm between two faces.
#[derive(Clone, Copy, Debug)]
pub struct Air {
    /// W/(m K).
    pub conductivity: f64,
    pub rayleigh: f64,
}

impl Air {
    pub fn between(one: f64, other: f64, width: f64) -> Self {
        let mean = (0.5 * (one + other)).clamp(COLDEST, HOTTEST);
        // The linear property fits of ISO 15099, annex B.
        let conductivity = 2.873e-3 + 7.76e-5 * mean;
        let viscosity = 3.723e-6 + 4.94e-8 * mean;
        let specific_heat = 1002.737 + 1.2324e-2 * mean;
        let density = 101_325.0 / (287.05 * mean);
        let buoyancy = 9.81 * (one - other).abs() / mean;
        Self {
            conductivity,
            rayleigh: buoyancy * width.powi(3) * density * density * specific_heat / (viscosity * conductivity),
        }
    }

    /// The Nusselt number of a vertical layer `aspect` times as high as wide (ElSherbiny, Raithby and Hollands, 1982).
    pub fn vertical_nusselt(self, aspect: f64) -> f64 {
        let rayleigh = self.rayleigh.max(1.0);
        let transition = 0.104 * rayleigh.powf(0.293) / (1.0 + (6310.0 / rayleigh).powf(1.36));
        (0.0605 * rayleigh.cbrt()).max((1.0 + transition.powi(3)).cbrt()).max(0.242 * (rayleigh / aspect).powf(0.272))
    }

    /// The Nusselt number of a layer heated from below and tilted by up to 75° (Hollands and others, 1976).
    pub fn tilted_nusselt(self, tilt: f64) -> f64 {
        let tilt = tilt.min(75.0).to_radians();
        let rayleigh = (self.rayleigh * tilt.cos()).max(1708.0);
        let onset = (1.0 - 1708.0 / rayleigh) * (1.0 - 1708.0 * (1.8 * tilt).sin().powf(1.6) / rayleigh);
        1.0 + 1.44 * onset + ((rayleigh / 5830.0).cbrt() - 1.0).max(0.0)
    }
}

/// The radiation between black faces per kelvin of their difference, W/(m² K).
pub fn black_radiation(one: f64, other: f64) -> f64 {
    let (one, other) = (one.clamp(COLDEST, HOTTEST), other.clamp(COLDEST, HOTTEST));
    STEFAN_BOLTZMANN * (one * one + other * other) * (one + other)
}

/// The emissivity of a pair of grey faces, on the area of the inner one, which is `area_ratio` of the outer.
pub fn pair_emissivity(inner: f64, outer: f64, area_ratio: f64) -> f64 {
    inner * outer / (outer + area_ratio * inner * (1.0 - outer)).max(1e-12)
}
