//! The steady running of a compression heat pump, within its envelope.
//!
//! *Heat* is what the sink is given, or in reverse relieved of. It is never negative.

use super::cycling::Call;
use super::map::{Curve, Map};
use crate::physics::Stream;
use crate::physics::numerics::{TINY, rising_root, smooth_step};

/// Capacity fades over this last stretch inside the envelope, so that a solver meets no jump, K.
const EDGE: f64 = 0.1;
/// A call for this share of the least modulation is one for all of it.
const WHOLE: f64 = 1.0 - 1e-9;

#[derive(Clone, Copy, Debug)]
pub enum Demand {
    /// Of the capacity.
    Share(f64),
    SinkOutlet(f64),
    Power(f64),
    SourceOutlet(f64),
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
    CycleRunning = 10,
    CycleResting = 11,
    RunningOn = 12,
    Waiting = 13,
}

/// What the unit does while it runs, and whether it is wanted.
#[derive(Clone, Copy, Debug)]
pub struct Duty {
    pub heat: f64,
    /// The compressor's.
    pub power: f64,
    pub call: Call,
    /// As far as no timer has a say.
    pub status: Status,
}

impl Duty {
    fn stopped(call: Call, status: Status) -> Self {
        Self { heat: 0.0, power: 0.0, call, status }
    }

    pub fn status(&self, is_running: bool) -> Status {
        match (self.call, is_running) {
            (Call::Part(_), true) => Status::CycleRunning,
            (Call::Part(_), false) => Status::CycleResting,
            (Call::None, true) => Status::RunningOn,
            (Call::Whole, false) => Status::Waiting,
            _ => self.status,
        }
    }
}

/// One direction of a unit.
pub struct Machine {
    pub map: Map,
    /// 1 if it warms the sink, and -1 if it cools it.
    pub sign: f64,
    /// The COP falls by this share from full load to none.
    pub part_load_loss: f64,
    pub least_share: f64,
    /// Of fans and pumps, which `Demand::Power` includes.
    pub auxiliary: f64,
    /// Limits of the inlets.
    pub source_range: (f64, f64),
    pub sink_range: (f64, f64),
    /// It turns down rather than drive the source's outlet beyond this. The sink's has the end of its range.
    pub source_outlet_limit: f64,
}

impl Machine {
    pub fn can_cycle(&self) -> bool {
        self.least_share > 0.0 || self.map.has_speeds()
    }

    /// With no demand, the duty is the least modulation if the unit `may_run_on`.
    pub fn duty(&self, source: Stream, sink: Stream, demand: Demand, may_run_on: bool) -> Duty {
        let is_asked = match demand {
            Demand::Share(share) => share > 0.0,
            Demand::Power(power) => power > if self.can_cycle() { 0.0 } else { self.auxiliary },
            Demand::SinkOutlet(outlet) => self.sign * (outlet - sink.temperature) > 0.0,
            Demand::SourceOutlet(outlet) => self.sign * (source.temperature - outlet) > 0.0,
        };
        if !is_asked && !may_run_on {
            return Duty::stopped(Call::None, Status::NoDemand);
        }
        let obstacles = [
            (!source.flows(), Status::NoSourceFlow),
            (!sink.flows(), Status::NoSinkFlow),
            (source.temperature <= self.source_range.0, Status::SourceTooCold),
            (self.sign > 0.0 && source.temperature <= self.source_outlet_limit, Status::SourceTooCold),
            (source.temperature >= self.source_range.1, Status::SourceTooHot),
            (sink.temperature <= self.sink_range.0, Status::SinkTooCold),
            (sink.temperature >= self.sink_range.1, Status::SinkTooHot),
        ];
        if let Some((_, status)) = obstacles.into_iter().find(|(stops, _)| *stops) {
            return Duty::stopped(Call::Blocked, if is_asked { status } else { Status::NoDemand });
        }
        let running = Running::new(self, source, sink);
        if !is_asked {
            return Duty { call: Call::None, status: Status::NoDemand, ..running.least() };
        }
        running.cycling(demand).unwrap_or_else(|| running.meeting(demand))
    }
}

/// A machine between two flows.
struct Running<'a> {
    machine: &'a Machine,
    curve: Curve<'a>,
    source: Stream,
    sink: Stream,
    /// The share of the capacity that the envelope's edge leaves.
    fade: f64,
}

impl<'a> Running<'a> {
    fn new(machine: &'a Machine, source: Stream, sink: Stream) -> Self {
        let ((coldest, hottest), range) = (machine.source_range, machine.sink_range);
        let sink_inside = if machine.sign > 0.0 { sink.temperature - range.0 } else { range.1 - sink.temperature };
        let inside = (source.temperature - coldest).min(hottest - source.temperature).min(sink_inside);
        Self { machine, curve: machine.map.at(source.temperature), source, sink, fade: smooth_step(inside / EDGE) }
    }

    fn outlet(&self, heat: f64) -> f64 {
        self.sink.after(-self.machine.sign * heat)
    }

    fn power(&self, heat: f64) -> f64 {
        self.curve.power(self.outlet(heat), heat, self.machine.part_load_loss)
    }

    /// What the source gives, or in reverse takes.
    fn source_heat(&self, heat: f64, power: f64) -> f64 {
        heat - self.machine.sign * power
    }

    /// The heats that bring each outlet to a temperature.
    fn sink_heat_to(&self, outlet: f64) -> f64 {
        self.machine.sign * self.sink.rate * (outlet - self.sink.temperature)
    }

    fn source_heat_to(&self, outlet: f64) -> f64 {
        self.machine.sign * self.source.rate * (self.source.temperature - outlet)
    }

    fn least_share(&self, outlet: f64) -> f64 {
        self.machine.least_share.max(self.curve.least_share(outlet))
    }

    fn least(&self) -> Duty {
        self.limited(|outlet| self.least_share(outlet), Demand::Share(1.0))
    }

    /// The duty if the demand is under the least modulation.
    fn cycling(&self, demand: Demand) -> Option<Duty> {
        let machine = self.machine;
        let is_above =
            matches!(demand, Demand::Share(share) if share >= machine.least_share && !machine.map.has_speeds());
        let least = (machine.can_cycle() && !is_above).then(|| self.least())?;
        let (asked, given) = match demand {
            Demand::Share(share) => (share, self.least_share(self.outlet(least.heat))),
            Demand::SinkOutlet(outlet) => (self.sink_heat_to(outlet), least.heat),
            Demand::Power(power) => (power, least.power + machine.auxiliary),
            Demand::SourceOutlet(outlet) => (self.source_heat_to(outlet), self.source_heat(least.heat, least.power)),
        };
        (asked < WHOLE * given).then(|| Duty { call: Call::Part(asked / given.max(TINY)), ..least })
    }

    fn meeting(&self, demand: Demand) -> Duty {
        let share = if let Demand::Share(share) = demand { share } else { 1.0 };
        self.limited(|_| share, demand)
    }

    /// Each limit in turn lowers the heat to where it is just met. `share` of the capacity may follow the outlet.
    fn limited(&self, share: impl Fn(f64) -> f64, demand: Demand) -> Duty {
        let machine = self.machine;
        let sink_limit =
            self.sink_heat_to(if machine.sign > 0.0 { machine.sink_range.1 } else { machine.sink_range.0 });
        let mut heat = match demand {
            Demand::SinkOutlet(outlet) => sink_limit.min(self.sink_heat_to(outlet)),
            _ => sink_limit,
        };
        heat = rising_root(0.0, heat, |heat| {
            let outlet = self.outlet(heat);
            heat - self.fade * share(outlet) * self.curve.capacity(outlet)
        });
        let up_to_source =
            |heat, most: f64| rising_root(0.0, heat, |heat| self.source_heat(heat, self.power(heat)) - most);
        heat = match demand {
            Demand::Power(wanted) => rising_root(0.0, heat, |heat| self.power(heat) + machine.auxiliary - wanted),
            Demand::SourceOutlet(outlet) => up_to_source(heat, self.source_heat_to(outlet)),
            _ => heat,
        };
        let (power, source_limit) = (self.power(heat), self.source_heat_to(machine.source_outlet_limit));
        if self.source_heat(heat, power) <= source_limit {
            let status = if heat == sink_limit { Status::LimitedBySink } else { Status::Running };
            return Duty { heat, power, call: Call::Whole, status };
        }
        let heat = up_to_source(heat, source_limit);
        // The root is exact only to rounding, and a small flow would show that in its outlet.
        let power = if machine.sign > 0.0 { self.power(heat).max(heat - source_limit) } else { self.power(heat) };
        Duty { heat, power, call: Call::Whole, status: Status::LimitedBySource }
    }
}
