//! A compression heat pump with no heat capacity of its own.

mod map;

pub use map::{MAX_EFFICIENCY, MAX_RATINGS, Map, Rating, ideal_cop};

use super::Stream;
use super::numerics::{rising_root, smooth_step};

/// Capacity fades over this last stretch inside the envelope, so that a solver meets no jump, K.
const EDGE: f64 = 0.1;

#[derive(Clone, Copy, Debug)]
pub enum Demand {
    /// Of the capacity.
    Share(f64),
    OutletTemperature(f64),
    Power(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Running = 0,
    NoDemand = 1,
    NoSourceFlow = 2,
    NoSinkFlow = 3,
    SourceTooCold = 4,
    SourceTooHot = 5,
    SinkTooCold = 6,
    SinkTooHot = 7,
    LimitedBySink = 8,
    LimitedBySource = 9,
}

#[derive(Clone, Copy, Debug)]
pub struct Operation {
    /// Into the sink, W.
    pub heat: f64,
    pub power: f64,
    pub status: Status,
}

pub struct HeatPump {
    pub map: Map,
    /// The COP falls by this share from full load to none.
    pub part_load_loss: f64,
    /// Limits of the source inlet.
    pub source_range: (f64, f64),
    /// The lowest sink inlet and the highest sink outlet.
    pub sink_range: (f64, f64),
    pub lowest_source_outlet: f64,
}

impl HeatPump {
    pub fn operate(&self, source: Stream, sink: Stream, demand: Demand) -> Operation {
        let stopped = |status| Operation { heat: 0.0, power: 0.0, status };
        let asked = match demand {
            Demand::Share(amount) | Demand::Power(amount) => amount > 0.0,
            Demand::OutletTemperature(outlet) => outlet > sink.temperature,
        };
        let (coldest_source, hottest_source) =
            (self.source_range.0.max(self.lowest_source_outlet), self.source_range.1);
        let obstacles = [
            (!asked, Status::NoDemand),
            (!source.flows(), Status::NoSourceFlow),
            (!sink.flows(), Status::NoSinkFlow),
            (source.temperature <= coldest_source, Status::SourceTooCold),
            (source.temperature >= hottest_source, Status::SourceTooHot),
            (sink.temperature <= self.sink_range.0, Status::SinkTooCold),
            (sink.temperature >= self.sink_range.1, Status::SinkTooHot),
        ];
        if let Some((_, status)) = obstacles.into_iter().find(|(stops, _)| *stops) {
            return stopped(status);
        }

        let inside = (source.temperature - self.source_range.0)
            .min(hottest_source - source.temperature)
            .min(sink.temperature - self.sink_range.0);
        let share = smooth_step(inside / EDGE) * if let Demand::Share(share) = demand { share } else { 1.0 };
        let full_load = |heat: f64| self.map.full_load(source.temperature, sink.after(-heat));
        let power = |heat: f64| {
            let (capacity, cop) = full_load(heat);
            heat / (cop * (1.0 - self.part_load_loss * (1.0 - heat / capacity).max(0.0))).max(1.0)
        };

        // Each limit in turn lowers the heat output to where it is just met.
        let sink_limit = sink.rate * (self.sink_range.1 - sink.temperature);
        let mut heat = match demand {
            Demand::OutletTemperature(outlet) => sink_limit.min(sink.rate * (outlet - sink.temperature)),
            _ => sink_limit,
        };
        heat = rising_root(0.0, heat, |heat| heat - share * full_load(heat).0);
        if let Demand::Power(wanted) = demand {
            heat = rising_root(0.0, heat, |heat| power(heat) - wanted);
        }
        let source_limit = source.rate * (source.temperature - self.lowest_source_outlet);
        let unfrozen = rising_root(0.0, heat, |heat| heat - power(heat) - source_limit);
        let status = match (unfrozen < heat, heat == sink_limit) {
            (true, _) => Status::LimitedBySource,
            (false, true) => Status::LimitedBySink,
            (false, false) => Status::Running,
        };
        Operation { heat: unfrozen, power: power(unfrozen).max(unfrozen - source_limit), status }
    }
}
