//! The loss from an absorber through one pane of glass to the wind and the sky.

use super::air_gap::{Air, black_radiation, pair_emissivity};

#[derive(Clone, Copy, Debug)]
pub struct Cover {
    /// Width of the air gap, m.
    pub gap: f64,
    /// Degrees.
    pub tilt: f64,
    pub absorber_emissivity: f64,
    pub glass_emissivity: f64,
    /// Of the glass, m² K/W.
    pub resistance: f64,
}

impl Cover {
    /// The loss coefficient, W/(m² K), and the blend of air and sky temperature that it acts to.
    pub fn loss(&self, absorber: f64, air: f64, sky: f64, wind: f64) -> (f64, f64) {
        // McAdams.
        let convection = 5.7 + 3.8 * wind;
        let emissivity = pair_emissivity(self.absorber_emissivity, self.glass_emissivity, 1.0);
        let (mut inner, mut outer, mut result) = (air, air, (0.0, air));
        // The coefficients depend only weakly on the glass temperatures, so substitution converges quickly.
        for _ in 0..60 {
            let gap = Air::between(absorber, inner, self.gap);
            let nusselt = if absorber > inner { gap.tilted_nusselt(self.tilt) } else { 1.0 };
            let across = nusselt * gap.conductivity / self.gap + emissivity * black_radiation(absorber, inner);
            let radiation = self.glass_emissivity * black_radiation(outer, sky);
            let outside = convection + radiation;
            result = (1.0 / (1.0 / across + self.resistance + 1.0 / outside), air + (sky - air) * radiation / outside);
            let (flux, before) = (result.0 * (absorber - result.1), inner);
            outer = result.1 + flux / outside;
            inner = outer + flux * self.resistance;
            if (inner - before).abs() < 1e-9 {
                break;
            }
        }
        result
    }
}
