//! The geometry of an envelope. Depths run outward from its inner face.

use std::f64::consts::PI;

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Plane {
        area: f64,
    },
    /// `ends` is the area of flat ends, which does not grow with depth.
    Cylinder {
        radius: f64,
        height: f64,
        ends: f64,
    },
    Sphere {
        radius: f64,
    },
}

impl Shape {
    pub fn area(self, depth: f64) -> f64 {
        match self {
            Self::Plane { area } => area,
            Self::Cylinder { radius, height, ends } => 2.0 * PI * (radius + depth) * height + ends,
            Self::Sphere { radius } => 4.0 * PI * (radius + depth).powi(2),
        }
    }

    /// Simpson's rule, which is exact for these areas.
    pub fn volume(self, from: f64, to: f64) -> f64 {
        (to - from) / 6.0 * (self.area(from) + 4.0 * self.area(0.5 * (from + to)) + self.area(to))
    }

    /// The steady conductance between two depths per unit of conductivity, m.
    pub fn conduction_factor(self, from: f64, to: f64) -> f64 {
        match self {
            Self::Plane { area } => area / (to - from),
            Self::Cylinder { height, .. } => {
                let growth = 2.0 * PI * height;
                growth / (growth * (to - from) / self.area(from)).ln_1p()
            }
            Self::Sphere { radius } => 4.0 * PI * (radius + from) * (radius + to) / (to - from),
        }
    }
}
