//! What goes into a step of the tank, and what comes out of it.

use super::design::{Design, HEATERS, MAX_PORTS};
use crate::physics::Stream;
use crate::physics::shell_loss::WallDraw;

/// What acts on the tank from outside.
#[derive(Clone, Copy, Debug)]
pub struct Drive {
    pub streams: [Stream; MAX_PORTS],
    pub ambient: f64,
    pub wall: WallDraw,
    pub set_points: [f64; HEATERS],
}

/// All that is held for one sub-step.
#[derive(Clone, Copy)]
pub struct Acting<'a> {
    pub design: &'a Design,
    pub drive: &'a Drive,
    /// The power of each heater.
    pub heating: [f64; HEATERS],
    /// Whether the water has moved since buoyancy last acted.
    pub has_moved: bool,
}

/// The layers that are being heated, each once, with the part of their heating that acts together with the flow, W.
pub type Heated = [Option<(usize, f64)>; HEATERS];

/// Heat flows across the tank's boundary, W.
#[derive(Clone, Copy, Debug, Default)]
pub struct Heat {
    pub ports: [f64; MAX_PORTS],
    pub heaters: [f64; HEATERS],
    /// To the surroundings, without the wall connection.
    pub loss: f64,
}

impl Heat {
    #[inline]
    pub(super) fn add(&mut self, other: &Self, weight: f64) {
        self.ports.iter_mut().zip(other.ports).for_each(|(sum, heat)| *sum += weight * heat);
        self.heaters.iter_mut().zip(other.heaters).for_each(|(sum, heat)| *sum += weight * heat);
        self.loss += weight * other.loss;
    }
}

/// What a step leaves to report.
pub struct Stepped {
    /// Means over the step.
    pub heat: Heat,
    /// The temperature of the water that each port would deliver first.
    pub at_outlets: [f64; MAX_PORTS],
    /// Of the layer temperatures.
    pub sum: f64,
    pub coldest: f64,
    pub top: f64,
}
