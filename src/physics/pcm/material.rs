//! The enthalpy of a phase-change material. Temperatures here are relative to the middle of its melting range.

use crate::physics::lanes::Number;

/// The enthalpy per kilogram is sensible heat plus `latent` times the liquid fraction, whatever the path taken.
/// Hysteresis only decides where the fraction may lie, so a cycle cannot create energy.
#[derive(Clone, Copy, Debug)]
pub struct Material {
    latent: f64,
    /// Of the melting range; may be 0.
    width: f64,
    /// How much lower the freezing range lies.
    pub hysteresis: f64,
    /// Below and above the melting point.
    sides: [Side; 2],
}

#[derive(Clone, Copy, Debug)]
struct Side {
    cp: f64,
    /// Against enthalpy: the slope of temperature, and within the range those of the liquid fraction and of temperature.
    slope: f64,
    melting: f64,
    melting_slope: f64,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Phase<N = f64> {
    pub temperature: N,
    pub liquid: N,
    /// Of temperature against enthalpy.
    pub slope: N,
}

impl Material {
    /// `cp` is that of the solid and of the melt.
    pub fn new(latent: f64, cp: [f64; 2], width: f64, hysteresis: f64) -> Self {
        let side = |cp: f64| {
            let melting = 1.0 / (latent + cp * width);
            Side { cp, slope: 1.0 / cp, melting, melting_slope: width * melting }
        };
        Self { latent, width, hysteresis, sides: cp.map(side) }
    }

    /// The liquid fraction on the curve whose range begins at `onset`.
    #[inline(always)]
    fn fraction_on<N: Number>(&self, onset: f64, h: N) -> N {
        let [cold, warm] = &self.sides;
        let solid = (h - h.like(cold.cp * onset)) * h.like(cold.melting);
        let liquid = (h - h.like(warm.cp * onset)) * h.like(warm.melting);
        let fraction = if warm.cp > cold.cp { solid.smaller(liquid) } else { solid.larger(liquid) };
        fraction.larger(h.like(0.0)).smaller(h.like(1.0))
    }

    /// The phase at the enthalpy `h`, coming from the liquid fraction `before`.
    #[inline(always)]
    pub fn phase<N: Number>(&self, h: N, before: N) -> Phase<N> {
        let ([cold, warm], zero) = (&self.sides, h.like(0.0));
        let mut liquid = self.fraction_on(-0.5 * self.width, h);
        // Above 0 while the phase changes.
        let mut changing = liquid.smaller(h.like(1.0) - liquid);
        if self.hysteresis > 0.0 {
            let (melting, freezing) = (liquid, self.fraction_on(-0.5 * self.width - self.hysteresis, h));
            liquid = before.larger(melting).smaller(freezing);
            let is_between = liquid.exceeds(melting) & freezing.exceeds(liquid);
            changing = N::pick(is_between, zero, liquid.smaller(h.like(1.0) - liquid));
        }
        let sensible = h - liquid * h.like(self.latent);
        let is_warm = sensible.exceeds(zero);
        let slope = N::pick(is_warm, h.like(warm.slope), h.like(cold.slope));
        let melting_slope = N::pick(is_warm, h.like(warm.melting_slope), h.like(cold.melting_slope));
        Phase { temperature: sensible * slope, liquid, slope: N::pick(changing.exceeds(zero), melting_slope, slope) }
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
        (self.sides[usize::from(temperature > 0.0)].cp * temperature + liquid * self.latent, liquid)
    }

    /// The steepest slope of temperature against enthalpy.
    pub fn steepest(&self) -> f64 {
        self.sides[0].slope.max(self.sides[1].slope)
    }
}
