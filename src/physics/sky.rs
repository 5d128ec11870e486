//! Irradiance on a tilted plane.

use super::sun::{Direction, extraterrestrial};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SkyModel {
    /// Liu and Jordan.
    Isotropic,
    HayDavies,
    Perez,
}

/// Direct normal, diffuse horizontal and global horizontal irradiance (W/m²), and the way to the sun.
#[derive(Clone, Copy, Debug)]
pub struct Sunlight {
    pub direct: f64,
    pub diffuse: f64,
    pub global: f64,
    pub sun: Direction,
}

/// W/m² on a plane.
#[derive(Clone, Copy, Debug, Default)]
pub struct Incident {
    /// From the sun and the bright sky around it.
    pub beam: f64,
    /// From the rest of the sky and from the ground.
    pub scattered: f64,
    pub cos_incidence: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Plane {
    normal: Direction,
    sin_tilt: f64,
    albedo: f64,
    model: SkyModel,
}

impl Plane {
    pub fn new(tilt: f64, azimuth: f64, albedo: f64, model: SkyModel) -> Self {
        Self { normal: Direction::from_angles(tilt, azimuth), sin_tilt: tilt.to_radians().sin(), albedo, model }
    }

    /// The beam counts even with the sun just below the horizon: in a mean over sunrise it is real.
    #[inline(always)]
    pub fn incident(&self, light: &Sunlight, time: f64) -> Incident {
        let cos_incidence = self.normal.dot(light.sun).clamp(0.0, 1.0);
        // Shares of the diffuse light that come from around the sun and from the horizon.
        let (circumsolar, horizon) = match self.model {
            _ if light.sun.up <= 0.0 || light.diffuse < 1e-6 => (0.0, 0.0),
            SkyModel::Isotropic => (0.0, 0.0),
            SkyModel::HayDavies => ((light.direct / extraterrestrial(time)).min(1.0), 0.0),
            SkyModel::Perez => perez(light, time),
        };
        // The floor is the cosine of 85°.
        let halo = if circumsolar > 0.0 { circumsolar * cos_incidence / light.sun.up.max(0.087) } else { 0.0 };
        let dome = (1.0 - circumsolar) * 0.5 * (1.0 + self.normal.up) + horizon * self.sin_tilt;
        Incident {
            beam: light.direct * cos_incidence + light.diffuse * (halo + dome.min(0.0)).max(0.0),
            scattered: light.diffuse * dome.max(0.0) + light.global * self.albedo * 0.5 * (1.0 - self.normal.up),
            cos_incidence,
        }
    }
}

/// The brightening coefficients F1 and F2 of Perez and others (Solar Energy 44, 1990), for all sites.
fn perez(light: &Sunlight, time: f64) -> (f64, f64) {
    /// The upper clearness of each bin, then f11, f12, f13, f21, f22, f23.
    const BINS: [(f64, [f64; 6]); 8] = [
        (1.065, [-0.008, 0.588, -0.062, -0.060, 0.072, -0.022]),
        (1.23, [0.130, 0.683, -0.151, -0.019, 0.066, -0.029]),
        (1.5, [0.330, 0.487, -0.221, 0.055, -0.064, -0.026]),
        (1.95, [0.568, 0.187, -0.295, 0.109, -0.152, -0.014]),
        (2.8, [0.873, -0.392, -0.362, 0.226, -0.462, 0.001]),
        (4.5, [1.132, -1.237, -0.412, 0.288, -0.823, 0.056]),
        (6.2, [1.060, -1.600, -0.359, 0.264, -1.127, 0.131]),
        (f64::MAX, [0.678, -0.327, -0.250, 0.156, -1.377, 0.251]),
    ];
    let up = light.sun.up.clamp(0.0, 1.0);
    let zenith = up.acos();
    // Kasten and Young.
    let air_mass = 1.0 / (up + 0.50572 * (96.07995 - zenith.to_degrees()).powf(-1.6364));
    let brightness = light.diffuse * air_mass / extraterrestrial(time);
    let slant = 1.041 * zenith.powi(3);
    let clearness = (1.0 + light.direct / light.diffuse.max(1e-6) + slant) / (1.0 + slant);
    let f = BINS.iter().find(|(upper, _)| clearness < *upper).unwrap_or(&BINS[7]).1;
    ((f[0] + f[1] * brightness + f[2] * zenith).max(0.0), f[3] + f[4] * brightness + f[5] * zenith)
}
