//! The design calculation of a phase-change store for one day (Gorobets and Antypov, 2013).

/// One stage of a single core that exchanges heat with water and loses some to its surroundings.
#[derive(Clone, Copy, Debug)]
pub struct Stage {
    pub water: f64,
    /// To the water and to the surroundings, W/K.
    pub tubes: f64,
    pub loss: f64,
    pub ambient: f64,
}

/// The volume that holds `margin` times `heat` between `below_melting` kelvin under the melting point and all molten.
pub fn volume(heat: f64, margin: f64, density: f64, cp: f64, latent: f64, below_melting: f64) -> f64 {
    margin * heat / (density * (cp * below_melting + latent))
}

impl Stage {
    fn net_power(&self, core: f64) -> f64 {
        self.tubes * (self.water - core) + self.loss * (self.ambient - core)
    }

    /// The time to take a heat capacity from one temperature to another, if the water can do it at all.
    pub fn sensible(&self, capacity: f64, from: f64, to: f64) -> Option<f64> {
        let reaches = self.net_power(to) * (to - from) > 0.0;
        reaches.then(|| capacity / (self.tubes + self.loss) * (self.net_power(from) / self.net_power(to)).ln())
    }

    /// The time to take in `heat`, which is negative for freezing, at the melting point.
    pub fn latent(&self, heat: f64, melting_point: f64) -> Option<f64> {
        let power = self.net_power(melting_point);
        (power * heat > 0.0).then(|| heat / power)
    }
}
