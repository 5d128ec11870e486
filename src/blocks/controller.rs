//! Controller: runs a pump by a temperature difference, by a thermostat or by PI control.

use super::common::{Electricity, MAX_FLOW, MAX_POWER, ROOM};
use crate::model::{
    Block, Build, Context, Declare, Energy, Interval, Outcome, Parameter, Parameters, Signal, Signals, Situation,
    choice, flatten, only_if, output, parameter, temperature_input, temperature_parameter, variables,
};
use crate::physics::HOUR;

variables! {
    pub struct Variables() {
        /// Pump
        0 electricity: Electricity = flatten(Electricity::declare("", Energy::Auxiliary));
        /// Mass flow of the pump
        2 m_flow: Signal = output("kg/s");
        /// 1 while the pump runs, else 0; in mode 3 anything between
        3 y: Signal = output("1");
        /// Temperature of the collector, for mode 1
        10 T_hot: Signal = temperature_input(ROOM);
        /// Temperature of the store where the loop leaves it, for mode 1
        11 T_cold: Signal = temperature_input(ROOM);
        /// Temperature of the store that T_limit or T_set applies to
        12 T_store: Signal = temperature_input(ROOM);
        /// Temperature at which the thermostat switches off, or that PI control holds
        13 T_set: Signal = only_if("mode", 2..=3, temperature_input(328.15));
        /// Mode: 1 differential thermostat, 2 plain thermostat, 3 PI control
        20 mode: Parameter = choice(1, 1, 3);
        /// Mass flow while the pump runs
        21 m_flow_nominal: Parameter = parameter("kg/s", 0.04, 0.0, MAX_FLOW);
        /// Electric power while the pump runs
        22 P_pump: Parameter = parameter("W", 30.0, 0.0, MAX_POWER);
        /// Excess of T_hot over T_cold that starts the pump
        23 dT_on: Parameter = only_if("mode", 1..=1, parameter("K", 6.0, 0.0, 100.0));
        /// Excess of T_hot over T_cold that stops the pump
        24 dT_off: Parameter = only_if("mode", 1..=1, parameter("K", 2.0, 0.0, 100.0));
        /// Store temperature that stops charging
        25 T_limit: Parameter = only_if("mode", 1..=1, temperature_parameter(363.15));
        /// Fall below T_limit or T_set at which the pump may start again
        26 deadband: Parameter = only_if("mode", 1..=2, parameter("K", 5.0, 0.0, 100.0));
        /// Cooling the store through a cold collector: 1 off, 2 on
        27 nightCooling: Parameter = only_if("mode", 1..=1, choice(1, 1, 2));
        /// Temperature of T_cold at which night cooling stops
        28 T_cooled: Parameter = only_if("mode", 1..=1, only_if("nightCooling", 2..=2, temperature_parameter(343.15)));
        /// Error that alone takes y from 0 to 1, for mode 3
        30 band: Parameter = only_if("mode", 3..=3, parameter("K", 5.0, 0.01, 1e4));
        /// Integral time, for mode 3; 0 leaves proportional control
        31 t_integral: Parameter = only_if("mode", 3..=3, parameter("s", 1800.0, 0.0, 1e8));
        /// Action: 1 y rises below T_set, 2 y rises above it
        32 action: Parameter = only_if("mode", 3..=3, choice(1, 1, 2));
    }
}

/// Entries of the state, each 1 or 0.
const CHARGING: usize = 0;
const FULL: usize = 1;
const COOLING: usize = 2;
/// PI control keeps this in the first entry instead.
const INTEGRAL: usize = 0;

pub struct Controller {
    v: Variables,
    settings: Settings,
}

enum Mode {
    Differential,
    Thermostat,
    /// The gain is in 1/K, and the reset rate in 1/s.
    Pi {
        gain: f64,
        reset: f64,
    },
}

struct Settings {
    mode: Mode,
    flow: f64,
    power: f64,
    on: f64,
    off: f64,
    limit: f64,
    deadband: f64,
    cooled: Option<f64>,
}

impl Build for Controller {
    const NAME: &'static str = "Controller";
    const SUMMARY: &'static str = "Thermostat, differential thermostat or PI controller, with its pump";
    const MODEL_EXCHANGE: bool = false;
    const PAGE: &'static str = include_str!("../../docs/blocks/Controller.md");
    const ICON: &'static [(&'static str, u32)] =
        &[("M10 18h80v64H10z", 0x55_60_6b), ("M18 64h18V32h46v4H64v32H18zM40 36v28h20V36z", 0xff_ff_ff)];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, _context: &mut Context) -> Result<Self, String> {
        let (on, off) = (p[v.dT_on], p[v.dT_off]);
        if off > on {
            return Err(format!("dT_off = {off} K must not be above dT_on = {on} K"));
        }
        let settings = Settings {
            mode: match p.whole(v.mode) {
                1 => Mode::Differential,
                2 => Mode::Thermostat,
                _ => Mode::Pi {
                    gain: [1.0, -1.0][p.whole(v.action) - 1] / p[v.band],
                    reset: f64::from(p[v.t_integral] > 0.0) / p[v.t_integral].max(1e-6),
                },
            },
            flow: p[v.m_flow_nominal],
            power: p[v.P_pump],
            on,
            off,
            limit: p[v.T_limit],
            deadband: p[v.deadband],
            cooled: (p.whole(v.nightCooling) == 2).then_some(p[v.T_cooled]),
        };
        Ok(Self { v, settings })
    }

    fn advice(v: Variables, situation: &Situation) -> Vec<String> {
        let sensors = if situation[v.mode] == 1.0 { vec![v.T_hot, v.T_cold] } else { vec![v.T_store] };
        let mut advice = situation.forgotten(sensors);
        if situation.step > HOUR / 3.0 {
            advice.push(format!("switches only between steps, and {} s is long for that", situation.step));
        }
        advice
    }
}

/// A switch with memory: `reset` wins, then `set`, else it stays.
fn latch(state: &mut f64, set: bool, reset: bool) -> bool {
    let on = !reset && (set || *state != 0.0);
    *state = f64::from(on);
    on
}

/// The integral grows only as far as the output can follow, so it does not wind up.
fn pi_control(integral: &mut f64, proportional: f64, reset: f64) -> f64 {
    let (least, most) = (integral.min(-proportional), integral.max(1.0 - proportional));
    *integral = (*integral + proportional * reset).clamp(least, most);
    (proportional + *integral).clamp(0.0, 1.0)
}

impl Controller {
    fn report(&self, io: &mut Signals, on: f64) {
        io[self.v.y] = on;
        io[self.v.m_flow] = on * self.settings.flow;
        io[self.v.electricity.P_el] = on * self.settings.power;
    }
}

impl Block for Controller {
    fn state_len(&self) -> usize {
        3
    }

    fn step(&mut self, io: &mut Signals, state: &mut [f64], interval: Interval) -> Outcome {
        let (v, p) = (&self.v, &self.settings);
        let (store, cold, excess) = (io[v.T_store], io[v.T_cold], io[v.T_hot] - io[v.T_cold]);
        let on = match p.mode {
            Mode::Differential => {
                let charging = latch(&mut state[CHARGING], excess > p.on, excess <= p.off);
                let full = latch(&mut state[FULL], store >= p.limit, store < p.limit - p.deadband);
                let cooling = p.cooled.is_some_and(|cooled| {
                    latch(
                        &mut state[COOLING],
                        -excess > p.on && cold > cooled + p.deadband,
                        -excess <= p.off || cold <= cooled,
                    )
                });
                f64::from((charging && !full) || cooling)
            }
            Mode::Thermostat => {
                f64::from(latch(&mut state[CHARGING], store < io[v.T_set] - p.deadband, store >= io[v.T_set]))
            }
            Mode::Pi { gain, reset } => {
                pi_control(&mut state[INTEGRAL], gain * (io[v.T_set] - store), reset * interval.length)
            }
        };
        self.report(io, on);
        Outcome::Fine
    }

    fn observe(&mut self, io: &mut Signals, _state: &[f64], _time: f64, _rates: &mut [f64]) {
        self.report(io, 0.0);
    }
}
