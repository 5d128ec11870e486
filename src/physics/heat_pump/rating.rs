//! One point of a data sheet, and the ideal cycle that it is measured against.

/// The largest share of the ideal COP that a rating may claim.
pub const MAX_EFFICIENCY: f64 = 0.95;

#[derive(Clone, Copy, Debug)]
pub struct Rating {
    /// The source inlet and the sink outlet.
    pub source: f64,
    pub sink: f64,
    pub capacity: f64,
    pub cop: f64,
    /// Any number that rises with the compressor's speed.
    pub speed: f64,
}

impl Rating {
    pub fn efficiency(&self) -> f64 {
        self.cop / ideal_cop(self.source, self.sink)
    }

    /// Whether the two are at the same temperatures.
    pub fn meets(&self, other: &Self) -> bool {
        (self.source - other.source).abs().max((self.sink - other.sink).abs()) < SAME_TEMPERATURE
    }
}

/// Temperatures closer than this are one, K.
pub const SAME_TEMPERATURE: f64 = 0.007;

/// Lifts under 30 K are bent towards 15 K: a compressor needs some pressure ratio to run.
fn effective(lift: f64) -> f64 {
    if lift >= 30.0 { lift } else { 15.0 + lift.max(0.0).powi(2) / 60.0 }
}

/// Carnot's, at the effective lift.
pub fn ideal_cop(cold: f64, hot: f64) -> f64 {
    hot / effective(hot - cold)
}

pub fn ideal_eer(cold: f64, hot: f64) -> f64 {
    cold / effective(hot - cold)
}
