//! The list of blocks. A new block needs its entry here and its `mod` line, and no other code outside its module.

use super::{
    active_wall, boiler, building, collector, controller, ground, heat_exchanger, heat_pump, hot_water_load, pcm_store,
    pipe, solar_heater, space_heating_load, tank, valve, wall, weather,
};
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
    BlockKind::of::<valve::Valve>(),
    BlockKind::of::<pipe::Pipe>(),
    BlockKind::of::<heat_exchanger::HeatExchanger>(),
    BlockKind::of::<boiler::Boiler>(),
    BlockKind::of::<building::Building>(),
    BlockKind::of::<ground::Ground>(),
    #[cfg(test)]
    BlockKind::of::<super::radiator::Radiator>(),
];
