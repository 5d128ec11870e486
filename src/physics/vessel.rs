//! The shapes of a store. Heights are in metres above its floor.

use std::f64::consts::PI;

use super::numerics::rising_root;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Upright = 1,
    Lying = 2,
    Cone = 3,
    Pyramid = 4,
}

#[derive(Clone, Copy, Debug)]
pub struct Vessel {
    pub form: Form,
    pub volume: f64,
    pub height: f64,
    /// By which each side widens upward, m/m.
    pub slope: f64,
    /// The floor's radius, or half its side.
    base: f64,
}

impl Vessel {
    /// `shape` counts the forms from 1.
    pub fn new(shape: usize, volume: f64, height: f64, slope: f64) -> Result<Self, String> {
        let form = [Form::Upright, Form::Lying, Form::Cone, Form::Pyramid][shape - 1];
        let slope = if shape > 2 { slope } else { 0.0 };
        let mut vessel = Self { form, volume, height, slope, base: 0.0 };
        let (spread, least) = (slope * height, vessel.plan() * height * (slope * height).powi(2) / 3.0);
        if volume < least * (1.0 - 1e-9) {
            return Err(format!(
                "volume = {volume} m3 is too small for height = {height} m and slope = {slope}: coming to a point, it would hold {least:.4} m3"
            ));
        }
        vessel.base = ((volume / (vessel.plan() * height) - spread * spread / 12.0).sqrt() - 0.5 * spread).max(0.0);
        Ok(vessel)
    }

    /// The arguments of `new`.
    pub fn dimensions(&self) -> [f64; 4] {
        [f64::from(self.form as u8), self.volume, self.height, self.slope]
    }

    /// The area of a cross-section over the square of its half width.
    fn plan(&self) -> f64 {
        if self.form == Form::Pyramid { 4.0 } else { PI }
    }

    /// Of a lying cylinder.
    pub fn length(&self) -> f64 {
        self.volume / (0.25 * PI * self.height * self.height)
    }

    pub fn half_width(&self, at: f64) -> f64 {
        match self.form {
            Form::Lying => (at * (self.height - at)).max(0.0).sqrt(),
            _ => self.base + self.slope * at,
        }
    }

    pub fn cross_section(&self, at: f64) -> f64 {
        match self.form {
            Form::Upright => self.volume / self.height,
            Form::Lying => 2.0 * self.half_width(at) * self.length(),
            _ => self.plan() * self.half_width(at).powi(2),
        }
    }

    /// Half the angle under which the wetted arc of a lying cylinder is seen from its axis.
    fn wetted_angle(&self, at: f64) -> f64 {
        (1.0 - 2.0 * at / self.height).clamp(-1.0, 1.0).acos()
    }

    pub fn volume_below(&self, at: f64) -> f64 {
        if self.form == Form::Lying {
            let angle = self.wetted_angle(at);
            return self.volume * (angle - angle.sin() * angle.cos()) / PI;
        }
        let top = self.half_width(at);
        self.plan() * at * (self.base * self.base + self.base * top + top * top) / 3.0
    }

    /// The share of the height under which a share of the volume lies.
    pub fn level(&self, share: f64) -> f64 {
        if self.form != Form::Lying && self.slope == 0.0 || share <= 0.0 || share >= 1.0 {
            return share;
        }
        rising_root(0.0, 1.0, |level| self.volume_below(level * self.height) - share * self.volume)
    }

    /// The surface between two heights. All of a lying cylinder counts as its side.
    pub fn side(&self, low: f64, high: f64) -> f64 {
        if self.form == Form::Lying {
            let ends = 2.0 * (self.volume_below(high) - self.volume_below(low)) / self.length();
            return ends + (self.wetted_angle(high) - self.wetted_angle(low)) * self.height * self.length();
        }
        self.plan() * (self.half_width(low) + self.half_width(high)) * (high - low) * self.slope.hypot(1.0)
    }

    pub fn floor(&self) -> f64 {
        self.cross_section(0.0)
    }

    pub fn lid(&self) -> f64 {
        self.cross_section(self.height)
    }

    /// The heights between which one of `SIDES` equal zones of the side lies.
    pub fn zone(&self, index: usize) -> (f64, f64) {
        (self.height * index as f64 / SIDES as f64, self.height * (index + 1) as f64 / SIDES as f64)
    }
}

/// The zones of the surface: those of the side from the bottom up, then the floor and the lid.
pub const SIDES: usize = 10;
pub const FLOOR: usize = SIDES;
pub const LID: usize = SIDES + 1;
pub const ZONES: usize = SIDES + 2;

pub fn by_zone<T: Copy>(side: [T; SIDES], floor: T, lid: T) -> [T; ZONES] {
    std::array::from_fn(|zone| *side.get(zone).unwrap_or(if zone == FLOOR { &floor } else { &lid }))
}
