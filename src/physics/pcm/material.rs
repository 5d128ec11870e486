//! The enthalpy of a phase-change material. Temperatures here are relative to the middle of its melting range.

/// The enthalpy per kilogram is sensible heat plus `latent` times the liquid fraction, whatever the path taken.
/// Hysteresis only decides where the fraction may lie, so a cycle cannot create energy.
#[derive(Clone, Copy, Debug)]
pub struct Material {
    pub latent: f64,
    pub cp_solid: f64,
    pub cp_liquid: f64,
    /// Of the melting range; may be 0.
    pub width: f64,
    /// How much lower the freezing range lies.
    pub hysteresis: f64,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Phase {
    pub temperature: f64,
    pub liquid: f64,
    /// Of temperature against enthalpy.
    pub slope: f64,
}

impl Material {
    fn cp(&self, side: f64) -> f64 {
        if side > 0.0 { self.cp_liquid } else { self.cp_solid }
    }

    /// The liquid fraction on the curve whose range begins at `onset`.
    fn fraction_on(&self, onset: f64, enthalpy: f64) -> f64 {
        let with = |cp: f64| (enthalpy - cp * onset) / (self.latent + cp * self.width);
        let (solid, liquid) = (with(self.cp_solid), with(self.cp_liquid));
        (if self.cp_liquid > self.cp_solid { solid.min(liquid) } else { solid.max(liquid) }).clamp(0.0, 1.0)
    }

    /// The phase at an enthalpy, coming from the liquid fraction `before`.
    #[inline]
    pub fn phase(&self, enthalpy: f64, before: f64) -> Phase {
        let melting = self.fraction_on(-0.5 * self.width, enthalpy);
        let freezing = if self.hysteresis > 0.0 {
            self.fraction_on(-0.5 * self.width - self.hysteresis, enthalpy)
        } else {
            melting
        };
        let liquid = before.max(melting).min(freezing);
        let sensible = enthalpy - liquid * self.latent;
        let cp = self.cp(sensible);
        let changing = liquid > 0.0 && liquid < 1.0 && (liquid == melting || liquid == freezing);
        let slope = if changing { self.width / (self.latent + cp * self.width) } else { 1.0 / cp };
        Phase { temperature: sensible / cp, liquid, slope }
    }

    /// The enthalpy and the liquid fraction at a temperature, coming from the liquid fraction `before`.
    pub fn at(&self, temperature: f64, before: f64) -> (f64, f64) {
        /// A temperature this close to a sharp melting point is on it, K.
        const SHARP: f64 = 1e-9;
        let above_onset = temperature + 0.5 * self.width;
        let (least, most) = if self.width > SHARP {
            let fraction = |above: f64| (above / self.width.max(SHARP)).clamp(0.0, 1.0);
            (fraction(above_onset), fraction(above_onset + self.hysteresis))
        } else {
            (f64::from(above_onset > SHARP), f64::from(above_onset + self.hysteresis > -SHARP))
        };
        let liquid = before.max(least).min(most);
        (self.cp(temperature) * temperature + liquid * self.latent, liquid)
    }

    /// The steepest slope of temperature against enthalpy.
    pub fn steepest(&self) -> f64 {
        1.0 / self.cp_solid.min(self.cp_liquid)
    }
}
