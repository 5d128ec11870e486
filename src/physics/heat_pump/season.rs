//! The seasonal COP of EN 14825, for the average climate and a flow temperature that follows the weather.

use super::machine::Machine;
use super::map::Map;
use crate::physics::numerics::interpolate;
use crate::physics::{HOUR, ZERO_CELSIUS};

/// The hours at each whole degree outdoors, from -10 to 15 °C.
const BINS: [u16; 26] = [
    1, 25, 23, 24, 27, 68, 91, 89, 165, 173, 240, 280, 320, 357, 356, 303, 330, 326, 348, 335, 315, 215, 169, 151, 105,
    74,
];
/// The outdoor temperatures of the test points E and A to D, °C.
const OUTDOORS: [f64; 5] = [-10.0, -7.0, 2.0, 7.0, 12.0];
/// The flow temperatures at those points, in the low and the medium application.
pub const APPLICATIONS: [[f64; 5]; 2] = [[35.0, 34.0, 30.0, 27.0, 24.0], [55.0, 52.0, 42.0, 36.0, 30.0]];
/// Hours a year: at the design load, and for a unit that only heats with its thermostat off or switched off.
const FULL_LOAD_HOURS: f64 = 2066.0;
const IDLE_HOURS: f64 = 179.0 + 3672.0;

pub struct Unit<'a> {
    pub machine: &'a Machine,
    pub standby: f64,
    /// The inlet of brine or water; `None` is outdoor air.
    pub source: Option<f64>,
    /// The standard's Cdh. With `None` it follows from the stand-by power.
    pub degradation: Option<f64>,
}

pub struct TestPoint {
    pub outdoors: f64,
    pub sink: f64,
    pub load: f64,
    pub capacity: f64,
    /// What the unit gives while it runs, and its COP then.
    pub heat: f64,
    pub cop: f64,
    /// With the loss of cycling.
    pub cycled_cop: f64,
}

pub struct Season {
    pub design_load: f64,
    pub points: [TestPoint; 5],
    /// The share of the demand that is left to an electric backup.
    pub backup: f64,
    /// Without the idle hours, and with them.
    pub active_cop: f64,
    pub cop: f64,
    /// J a year.
    pub electricity: f64,
}

/// The load as a share of the design load.
fn part_load(outdoors: f64) -> f64 {
    (16.0 - outdoors) / 26.0
}

impl Unit<'_> {
    fn point(&self, outdoors: f64, sink: f64, design_load: f64) -> TestPoint {
        let Self { machine, standby, .. } = *self;
        let (source, sink) = (self.source.unwrap_or(outdoors + ZERO_CELSIUS), sink + ZERO_CELSIUS);
        let (curve, load) = (machine.map.at(source), design_load * part_load(outdoors));
        let capacity = curve.capacity(sink);
        let heat = match machine.map {
            // A certificate's points are the very ones that the label was worked out from.
            Map::Points(_, Some(_)) => curve.stated(sink),
            _ => load.clamp(capacity * machine.least_share.max(curve.least_share(sink)).min(1.0), capacity),
        };
        let power = curve.power(sink, heat, machine.part_load_loss) + machine.auxiliary;
        let (running, kept) = ((load / heat).min(1.0), self.degradation.unwrap_or(1.0 - standby / power));
        let is_allowed =
            (machine.source_range.0..=machine.source_range.1).contains(&source) && sink <= machine.sink_range.1;
        TestPoint {
            outdoors,
            sink,
            load,
            capacity: if is_allowed { capacity } else { 0.0 },
            heat,
            cop: heat / power,
            cycled_cop: heat / power * running / (kept * running + 1.0 - kept),
        }
    }

    /// With no design load, it is the one that the unit just meets at -7 °C.
    pub fn season(&self, sinks: [f64; 5], design_load: Option<f64>) -> Result<Season, String> {
        let design_load = design_load.unwrap_or_else(|| self.point(-7.0, sinks[1], 1.0).capacity / part_load(-7.0));
        if design_load == 0.0 {
            return Err(format!("the unit's limits do not let it give {} degC at -7 degC outdoors", sinks[1]));
        }
        let points: [_; 5] = std::array::from_fn(|index| self.point(OUTDOORS[index], sinks[index], design_load));
        // Above the last point, the standard goes on along the line through the last two.
        let along = |of: fn(&TestPoint) -> f64, outdoors: f64| {
            let beyond = (of(&points[4]) - of(&points[3])) / 5.0 * (outdoors - 12.0).max(0.0);
            interpolate(&points.each_ref().map(|point| (point.outdoors, of(point))), outdoors) + beyond
        };
        let (mut demand, mut backup, mut driven) = (0.0, 0.0, 0.0);
        for (hours, outdoors) in BINS.map(f64::from).into_iter().zip((-10..).map(f64::from)) {
            let load = design_load * part_load(outdoors);
            let given = along(|point| point.capacity, outdoors).clamp(0.0, load);
            demand += hours * load;
            backup += hours * (load - given);
            driven += hours * given / along(|point| point.cycled_cop, outdoors).max(0.1);
        }
        let (active_cop, yearly) = (demand / (backup + driven), design_load * FULL_LOAD_HOURS * HOUR);
        let electricity = yearly / active_cop + self.standby * IDLE_HOURS * HOUR;
        Ok(Season { design_load, points, backup: backup / demand, active_cop, cop: yearly / electricity, electricity })
    }
}
