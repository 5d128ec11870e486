//! A stratified water tank in layers of equal volume, numbered from the bottom.
//!
//! Begin with `layer`, which explains how a layer keeps a front. A Co-Simulation step then goes this way:
//!
//! ```text
//! step         cuts it into sub-steps, by the flows (`shifts`) and at each trip of a thermostat (`thermostat`, `trip`)
//!   sub_step   alternates two things:
//!     routing, transport    where the ports' water goes, and moving it, with what `jets` stir up
//!     exchange              all else: `conduction` and loss, `coils`, heaters, the wall or `zones`, and then `buoyancy`
//! ```
//!
//! `rates` sums the same flows into derivatives for Model Exchange. `still` and `through` are fast paths for the
//! commonest steps, and the second moves its water with `ends` and `cascade`.
//!
//! Words used throughout:
//!
//! - A *rate* is a heat capacity rate, mass flow times specific heat, in W/K.
//! - `per_watt` is a sub-step's length over a layer's heat capacity: the kelvin by which a watt warms a layer in it.
//! - A *pace* is the inverse of the longest `per_watt` that is accurate, in W/K.
//! - A *quad* is four layers side by side in one vector register. Vector code must be inlined into the function that
//!   picks the processor's instructions, which is why so much here is `#[inline(always)]`.

mod buoyancy;
mod cascade;
mod coils;
mod conduction;
mod density;
mod design;
mod drive;
mod ends;
mod exchange;
mod jet;
mod jets;
mod layer;
mod rates;
mod route;
mod routing;
mod shifts;
mod solver;
mod step;
mod still;
mod sub_step;
#[cfg(test)]
mod tests;
mod thermostat;
mod through;
mod transport;
mod trip;
mod water;
mod zones;

pub use density::Density;
pub use design::{
    Connection, Design, HEATERS, Heater, MAX_LAYERS, MAX_PORTS, Port, Priority, USUAL_LAYERS, USUAL_PORTS,
};
pub use drive::{Drive, Heat, Stepped};
pub use solver::Tank;
pub use water::sum_in_lanes;
pub use zones::Zones;
