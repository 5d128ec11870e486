//! HotWaterLoad: taps behind a tempering valve and a backup heater.

use super::column::advice_on_zone;
use super::load::Delivery;
use crate::input::draws::{Draws, Request};
use crate::input::{self, format::Format};
use crate::model::{
    Block, Build, Context, Declare, Interval, Outcome, Parameter, Parameters, Role, SET, Signal, Signals, Situation,
    Text, UNSET, array, choice, flatten, only_if, output, parameter, temperature_input, text, variables,
};
use crate::physics::schedule::Schedule;
use crate::physics::{DAY, HOUR, KILOWATT_HOUR, WATER_DENSITY, YEAR};

/// A household's day, as weights of the hours.
const HOUSEHOLD: [f64; 24] = [
    1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 5.0, 10.0, 9.0, 6.0, 4.0, 4.0, 5.0, 5.0, 3.0, 3.0, 4.0, 5.0, 7.0, 9.0, 8.0, 6.0, 3.0,
    2.0,
];

/// A tapping profile of Regulation (EU) 812/2013, annex VII. Times are written as hours and minutes, 705 for 07:05.
struct EuProfile {
    /// Draws of 0.105 kWh at 3 L/min.
    small: &'static [u32],
    /// Time, kWh and L/min.
    large: &'static [(u32, f64, f64)],
}

const EU_PROFILES: [EuProfile; 3] = [
    EuProfile {
        small: &[700, 730, 830, 930, 1130, 1145, 1800, 1815],
        large: &[(1245, 0.315, 4.0), (2030, 0.42, 4.0), (2130, 0.525, 5.0)],
    },
    EuProfile {
        small: &[
            700, 730, 801, 815, 830, 845, 900, 930, 1030, 1130, 1145, 1430, 1530, 1630, 1800, 1815, 1830, 1900, 2115,
        ],
        large: &[(705, 1.4, 6.0), (1245, 0.315, 4.0), (2030, 0.735, 4.0), (2130, 1.4, 6.0)],
    },
    EuProfile {
        small: &[
            700, 730, 745, 825, 830, 845, 900, 930, 1030, 1130, 1145, 1430, 1530, 1630, 1800, 1815, 1830, 1900, 2130,
        ],
        large: &[(705, 1.4, 6.0), (805, 3.605, 10.0), (1245, 0.315, 4.0), (2030, 0.735, 4.0), (2100, 3.605, 10.0)],
    },
];

impl EuProfile {
    fn draws(&self) -> Draws {
        let taps = self.small.iter().map(|&time| (time, 0.105, 3.0)).chain(self.large.iter().copied());
        let seconds = |time: u32| f64::from(time / 100) * HOUR + f64::from(time % 100) * 60.0;
        Draws::from_taps(taps.map(|(time, energy, flow)| (seconds(time), energy * KILOWATT_HOUR, flow / 60.0)), DAY)
    }
}

fn for_profile_1<Handle>(declaration: impl Declare<Handle>) -> impl Declare<Handle> {
    only_if("file", UNSET, only_if("profile", 1..=1, declaration))
}

variables! {
    pub struct Variables() {
        /// Delivery
        0 delivery: Delivery = flatten(Delivery::declare());
        /// Temperature at the tap
        10 T_set: Signal = temperature_input(318.15);
        /// Temperature of the cold water
        11 T_mains: Signal = temperature_input(283.15);
        /// Mass flow at the tap (step mean)
        12 m_flow_tap: Signal = output("kg/s");
        /// Draws with no file: 1 dailyVolume spread by shape, 2 EU profile S, 3 EU profile M, 4 EU profile L
        20 profile: Parameter = only_if("file", UNSET, choice(1, 1, 4));
        /// Volume at the tap each day, for profile 1
        21 dailyVolume: Parameter = for_profile_1(parameter("m3", 0.2, 0.0, 1e4));
        /// File of draws; empty uses profile
        22 file: Text = text().role(Role::File);
        /// Column of the file that holds the draws; empty finds it
        23 column: Text = only_if("file", SET, text());
        /// Unit of that column, if its heading has none
        24 unit: Text = only_if("file", SET, text());
        /// Longest time that a row of the file lasts; 0 decides from the rows
        25 rowLength: Parameter = only_if("file", SET, parameter("s", 0.0, 0.0, YEAR));
        /// What the file leaves unclear, such as dd/mm, h or decimal comma
        26 format: Text = only_if("file", SET, text());
        /// Hours east of UTC to bring times with a stated zone into; empty keeps their standard time
        27 timeZone: Text = only_if("file", SET, text());
        /// Weight of hour # of the day
        30 shape: [Parameter; 24] = for_profile_1(array(1, |hour| parameter("1", HOUSEHOLD[hour], 0.0, 1e6)));
    }
}

pub struct HotWaterLoad {
    v: Variables,
    draws: Draws,
    /// Of the file's times, in seconds east of UTC.
    zone: Option<f64>,
    cp: f64,
}

impl Build for HotWaterLoad {
    const NAME: &'static str = "HotWaterLoad";
    const SUMMARY: &'static str = "Hot-water taps with a tempering valve and a backup heater";
    const MODEL_EXCHANGE: bool = false;
    const PAGE: &'static str = include_str!("../../docs/blocks/HotWaterLoad.md");
    const ICON: &'static [(&'static str, u32)] = &[
        ("M10 28h26v-9H24v-8h32v8H44v9h16q22 0 22 26H66q0-10-8-10H10z", 0x55_60_6b),
        ("M74 60l10 20a11 11 0 1 1-20 0z", 0xd6_45_33),
    ];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, context: &mut Context) -> Result<Self, String> {
        let cp = p[v.delivery.fluid.cp];
        if !p.text(v.file).is_empty() {
            let request = Request {
                column: p.text(v.column),
                unit: p.text(v.unit),
                row_length: Some(p[v.rowLength]).filter(|length| *length >= 1e-3),
                format: Format::parse(p.text(v.format), p.text(v.timeZone))?,
            };
            let (draws, zone) =
                input::read_for(context, p.text(v.file), |text, remarks| Draws::parse(text, &request, remarks))?;
            return Ok(Self { v, draws, zone, cp });
        }
        let weight: f64 = v.shape.iter().map(|&hour| p[hour]).sum();
        let draws = match p.whole(v.profile) {
            1 if weight < 1e-9 => {
                return Err("shape[1] to shape[24] are all 0; at least one must be above 0".to_owned());
            }
            1 => {
                let flow = |weighting: Parameter| p[v.dailyVolume] * WATER_DENSITY * p[weighting] / (weight * HOUR);
                let hours: Vec<_> = v
                    .shape
                    .iter()
                    .zip(0..)
                    .map(|(&weighting, hour)| (f64::from(hour) * HOUR, flow(weighting)))
                    .collect();
                Draws::Flow(Schedule::new(&hours, DAY, true))
            }
            profile => EU_PROFILES[profile - 2].draws(),
        };
        Ok(Self { v, draws, zone: None, cp })
    }

    fn advice(v: Variables, situation: &Situation) -> Vec<String> {
        situation.forgotten([v.delivery.fluid.T_in])
    }
}

impl Block for HotWaterLoad {
    fn step(&mut self, io: &mut Signals, _state: &mut [f64], Interval { start, length }: Interval) -> Outcome {
        let (cold, wanted) = (io[self.v.T_mains], io[self.v.T_set]);
        let per_kilogram = self.cp * (wanted - cold).max(0.0);
        let (flow, demand) = match &mut self.draws {
            Draws::Flow(flows) => {
                let flow = flows.mean(start, length).max(0.0);
                (flow, flow * per_kilogram)
            }
            Draws::Heat(heat) => {
                let demand = heat.mean(start, length).max(0.0);
                (demand / per_kilogram.max(self.cp), demand)
            }
        };
        io[self.v.m_flow_tap] = flow;
        self.v.delivery.deliver(io, demand, (cold, wanted), self.cp, 1.0);
        Outcome::Fine
    }

    /// Before the first step nothing has been drawn.
    fn observe(&mut self, io: &mut Signals, _state: &[f64], _time: f64, _rates: &mut [f64]) {
        self.v.delivery.deliver(io, 0.0, (io[self.v.T_mains], io[self.v.T_set]), self.cp, 1.0);
    }

    fn steady_until(&self, time: f64) -> f64 {
        let (Draws::Flow(schedule) | Draws::Heat(schedule)) = &self.draws;
        schedule.steady_until(time)
    }

    fn advice_on_file(&self, situation: &Situation) -> Vec<String> {
        Vec::from_iter(advice_on_zone(self.zone, situation))
    }
}
