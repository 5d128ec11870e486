//! One module for each FMU: its variables, and how they bind to the physics.

mod active_wall;
mod boiler;
mod building;
mod catalogue;
mod collector;
mod column;
mod common;
mod controller;
mod envelope;
mod formula;
mod ground;
mod heat_exchanger;
mod heat_pump;
mod hot_water_load;
mod load;
#[cfg(feature = "cli")]
pub mod pcm_sizing;
mod pcm_store;
mod pipe;
#[cfg(test)]
mod radiator;
mod solar;
mod solar_heater;
mod space_heating_load;
mod tank;
mod valve;
mod variant;
mod wall;
mod wall_connection;
mod weather;

pub use catalogue::CATALOGUE;
#[cfg(feature = "cli")]
pub use column::{column_for, format_of};
#[cfg(feature = "cli")]
pub use formula::{Reads, formula_for};
#[cfg(feature = "cli")]
pub use heat_pump::label as heat_pump_label;
pub use variant::{START_VALUES_FILE, Variant};
