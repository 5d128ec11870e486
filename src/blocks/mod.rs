//! One module for each FMU: its variables, and how they bind to the physics.

mod active_wall;
mod collector;
mod column;
mod common;
mod controller;
mod envelope;
mod heat_pump;
mod hot_water_load;
mod load;
mod pcm_store;
mod solar;
mod solar_heater;
mod space_heating_load;
mod tank;
mod variant;
mod wall;
mod weather;

pub use variant::{START_VALUES_FILE, Variant};

use crate::model::BlockKind;

pub static CATALOGUE: &[BlockKind] = &[
    BlockKind::of::<tank::Tank>(),
    BlockKind::of::<wall::Wall>(),
    BlockKind::of::<active_wall::ActiveWall>(),
    BlockKind::of::<heat_pump::HeatPump>(),
    BlockKind::of::<pcm_store::PcmStore>(),
    BlockKind::of::<collector::Collector>(),
    BlockKind::of::<solar_heater::SolarHeater>(),
    BlockKind::of::<weather::Weather>(),
    BlockKind::of::<hot_water_load::HotWaterLoad>(),
    BlockKind::of::<space_heating_load::SpaceHeatingLoad>(),
    BlockKind::of::<controller::Controller>(),
];

/// Not in the catalogue, because it cannot run without a file.
pub static COLUMN: BlockKind = BlockKind::of::<column::Column>();
