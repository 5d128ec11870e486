//! A store's place in the ground. Depths count down from the surface, and distances out from the store's axis.

use std::f64::consts::PI;

use crate::physics::vessel::{FLOOR, Form, LID, SIDES, Vessel, ZONES};

pub struct Site {
    pub vessel: Vessel,
    /// The depth of the lid.
    pub cover: f64,
    pub conductivity: f64,
    /// J/(m³ K).
    pub heat_capacity: f64,
    /// The depth at which the soil keeps its start temperature.
    pub groundwater: Option<f64>,
    /// m² K/W: of each zone, of the film on the surface, and of the apron.
    pub resistances: [f64; ZONES],
    pub film: f64,
    pub apron_resistance: f64,
    /// Of insulation on the ground around the store.
    pub apron_width: f64,
}

impl Site {
    pub fn floor_depth(&self) -> f64 {
        self.cover + self.vessel.height
    }

    /// The largest half width.
    pub fn radius(&self) -> f64 {
        self.vessel.half_width(self.vessel.height).max(self.vessel.half_width(0.5 * self.vessel.height))
    }

    /// How far the store's heat is felt, roughly.
    pub fn extent(&self) -> f64 {
        let half_length = if self.vessel.form == Form::Lying { 0.5 * self.vessel.length() } else { 0.0 };
        (self.radius() + self.apron_width).max(self.floor_depth()).max(half_length)
    }

    /// Of the store at a depth, or of its nearer end. A point is blunted, so that the mesh has something to hold on to.
    pub fn half_width(&self, depth: f64) -> f64 {
        let height = (self.floor_depth() - depth).clamp(0.0, self.vessel.height);
        self.vessel.half_width(height).max(0.02 * self.radius())
    }

    /// The length of a level line around the store, at a distance from its axis.
    ///
    /// This carries the third dimension: the lines are circles, or squares whose corners round off outside the store, or for a
    /// lying cylinder those of a capsule with the same surface.
    pub fn perimeter(&self, distance: f64) -> f64 {
        2.0 * PI * distance
            + match self.vessel.form {
                Form::Pyramid => (8.0 - 2.0 * PI) * distance.min(self.radius()),
                Form::Lying => 2.0 * (self.vessel.length() - self.radius()).max(0.0),
                _ => 0.0,
            }
    }

    /// The zones at the two ends. A lying cylinder has only a side.
    pub fn floor_and_lid(&self) -> [usize; 2] {
        if self.vessel.form == Form::Lying { [0, SIDES - 1] } else { [FLOOR, LID] }
    }

    pub fn side_at(&self, depth: f64) -> usize {
        (((self.floor_depth() - depth) / self.vessel.height * SIDES as f64) as usize).min(SIDES - 1)
    }

    /// From each zone straight to the air, W/K.
    pub fn exposed(&self) -> [f64; ZONES] {
        let area = |zone: usize| match (zone, self.vessel.zone(zone)) {
            (FLOOR, _) => 0.0,
            (LID, _) => f64::from(self.cover <= 0.0) * self.vessel.lid(),
            (_, (low, high)) => self.vessel.side(self.floor_depth().clamp(low, high), high),
        };
        std::array::from_fn(|zone| area(zone) / (self.resistances[zone] + self.film))
    }
}
