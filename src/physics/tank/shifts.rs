//! How far a sub-step may move the water.

use super::design::Design;

/// How many sub-steps it takes to move the water by one layer.
pub struct Shifts {
    /// When all is plug flow, which is exact.
    pub plug: f64,
    pub mixed: f64,
    /// While the routes shift, which a sub-step follows only to first order, and another flow of heat feels it.
    pub shifting: f64,
    /// For the water of jets, whose reach a sub-step holds as it found it.
    pub jet: f64,
}

impl Shifts {
    /// Errors grow with the share of the tank that a sub-step moves, so thinner layers may move further.
    pub fn new(design: &Design) -> Self {
        let most: f64 = if design.sharp { 0.98 } else { 0.8 };
        let count = |usual_share: f64| 1.0 / most.min(usual_share * design.fineness());
        Self { plug: count(1.0), mixed: count(0.25), shifting: count(0.04), jet: count(0.125) }
    }
}
