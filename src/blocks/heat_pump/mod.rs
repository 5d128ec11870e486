//! HeatPump: lifts heat from one fluid loop to another.

mod data;
#[cfg(feature = "cli")]
pub mod label;
mod variables;

use std::ops::Range;

use self::variables::Variables;
use crate::model::{
    Block, Build, Context, Declare, Interval, Modelica, Outcome, Parameters, Signal, Signals, Situation, StateVariable,
};
use crate::physics::Stream;
use crate::physics::heat_pump::cycling::{CLOCK, Call, DEBT, RUNNING, STARTS, STATE_LEN, Times, Timing};
use crate::physics::heat_pump::{Demand, Duty, Machine, Status};
use crate::physics::numerics::TINY;

const STATUS_BITS: usize = 4;
const TIMERS: &str = "if u_min + t_run_min + t_rest_min + tau > 0 or file <> \"\" then 2 else 0";

pub struct HeatPump {
    v: Variables,
    heating: Machine,
    reversed: Machine,
    timing: Timing,
    /// Without timers it follows its inputs at once, also before a solver has handled the event.
    has_timers: bool,
    /// Modelica must know the number of states before it can read a file, so any file counts.
    has_states: bool,
    standby: f64,
    control: usize,
    source_cp: f64,
    sink_cp: f64,
}

/// What the inputs ask of the unit.
struct Task {
    source: Stream,
    sink: Stream,
    is_reversed: bool,
    duty: Duty,
}

impl Build for HeatPump {
    const NAME: &'static str = "HeatPump";
    const SUMMARY: &'static str = "Heat pump or chiller from a rating, data-sheet points or a maker's table";
    const MODEL_EXCHANGE: bool = true;
    const MODELICA: Modelica = Modelica { states: Some(TIMERS), ..Modelica::PLAIN };
    const PAGE: &'static str = include_str!("../../../docs/blocks/HeatPump.md");
    const ICON: &'static [(&'static str, u32)] = &[
        ("M18 24h64v56H18zM24 30v44h52V30z", 0x55_60_6b),
        ("M8 34h26v36H8z", 0x3b_7d_c4),
        ("M66 34h26v36H66z", 0xd6_45_33),
        ("M35 27a15 15 0 1 0 30 0a15 15 0 1 0-30 0z", 0x55_60_6b),
        ("M44 18l16 9-16 9z", 0xff_ff_ff),
    ];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, context: &mut Context) -> Result<Self, String> {
        let (heating, reversed) = (data::heating(&v, p, context)?, data::reversed(&v, p)?);
        if p[v.t_run_min] > 0.0 && !heating.can_cycle() {
            let warning =
                "with u_min = 0 it gives no heat while it runs on for t_run_min; an on/off unit has u_min = 1";
            context.warnings.push(warning.to_owned());
        }
        let timing = Timing::new(p[v.t_run_min], p[v.t_rest_min], p[v.tau]);
        let has_timers = timing.has_any() || heating.can_cycle();
        Ok(Self {
            v,
            heating,
            reversed,
            timing,
            has_timers,
            has_states: has_timers || !p.text(v.file).is_empty(),
            standby: p[v.P_standby],
            control: p.whole(v.control),
            source_cp: p[v.source.fluid.cp],
            sink_cp: p[v.sink.cp],
        })
    }

    fn advice(v: Variables, situation: &Situation) -> Vec<String> {
        situation.forgotten([v.source.fluid.m_flow, v.sink.m_flow])
    }

    /// Format 1 kept no state, and had no timers.
    fn migrate(v: Variables, format: u32, io: &Signals, state: &mut Vec<f64>) {
        if format == 1 {
            let running = [Status::Running, Status::LimitedBySink, Status::LimitedBySource];
            *state = vec![0.0; STATE_LEN];
            state[RUNNING] = f64::from(running.iter().any(|&status| io[v.status] == f64::from(status as u8)));
        }
    }
}

impl HeatPump {
    fn task(&self, io: &Signals, state: &[f64]) -> Task {
        let v = &self.v;
        let (source, sink) = (v.source.fluid.stream(io, self.source_cp), v.sink.stream(io, self.sink_cp));
        let demand = match self.control {
            1 => Demand::Share(io[v.u]),
            2 => Demand::SinkOutlet(io[v.T_set]),
            3 => Demand::Power(io[v.P_set]),
            _ => Demand::SourceOutlet(io[v.T_set]),
        };
        let is_reversed = io[v.cooling.cooling] >= 0.5;
        let machine = if is_reversed { &self.reversed } else { &self.heating };
        Task { source, sink, is_reversed, duty: machine.duty(source, sink, demand, self.timing.runs_on(state)) }
    }

    /// Writes all outputs but `status`, which in Model Exchange may change only at events. `shares` are of the time.
    fn report(&self, io: &mut Signals, state: &[f64], task: &Task, shares: Times) {
        let (v, Task { source, sink, is_reversed, duty }) = (&self.v, task);
        let (heat, working) = (shares.delivering * duty.heat, shares.delivering * duty.power);
        let power = shares.running * (duty.power + self.heating.auxiliary) + (1.0 - shares.running) * self.standby;
        let (taken, given) = if *is_reversed { (heat, heat + working) } else { (heat - working, heat) };
        let (at_source, at_sink) = if *is_reversed { (-given, taken) } else { (taken, -given) };
        v.source.fluid.report(io, *source, at_source, || source.temperature);
        v.sink.report(io, *sink, at_sink, || sink.temperature);
        (io[v.electricity.P_el], io[v.Q_loss]) = (power, power - working);
        (io[v.COP], io[v.EER]) = (given / power.max(TINY), taken / power.max(TINY));
        (io[v.cooling.Q_cooling], io[v.cooling.P_el_cooling]) = if *is_reversed { (heat, power) } else { (0.0, 0.0) };
        io[v.starts] = state[STARTS];
    }

    fn inputs(&self) -> Vec<Signal> {
        let (v, source) = (&self.v, &self.v.source.fluid);
        vec![v.u, v.T_set, v.P_set, v.cooling.cooling, source.m_flow, source.T_in, v.sink.m_flow, v.sink.T_in]
    }
}

impl Block for HeatPump {
    fn state_len(&self) -> usize {
        STATE_LEN
    }

    fn start(&mut self, _io: &Signals, state: &mut [f64]) {
        self.timing.start(state);
    }

    fn step(&mut self, io: &mut Signals, state: &mut [f64], Interval { length, .. }: Interval) -> Outcome {
        let task = self.task(io, state);
        let Times { running, delivering } = self.timing.step(state, task.duty.call, length);
        self.report(io, state, &task, Times { running: (running / length).min(1.0), delivering: delivering / length });
        io[self.v.status] = f64::from(task.duty.status(state[RUNNING] > 0.5) as u8);
        Outcome::Fine
    }

    fn observe(&mut self, io: &mut Signals, state: &[f64], _time: f64, rates: &mut [f64]) {
        let task = self.task(io, state);
        let called = f64::from(task.duty.call == Call::Whole);
        let untimed = (Times { running: called, delivering: called }, 0.0);
        let (shares, debt) = if self.has_timers { self.timing.rates(state, task.duty.call) } else { untimed };
        (rates[CLOCK], rates[DEBT]) = (f64::from(self.has_timers), debt);
        self.report(io, state, &task, shares);
    }

    fn continuous_states(&self) -> Vec<StateVariable> {
        let timer = |id, name: &str, description: &str, coupled, inputs| {
            let state = StateVariable::temperature(id, name.to_owned(), description.to_owned(), Some(coupled), inputs);
            StateVariable { unit: "s", nominal: 1e4, is_idle: !self.has_states, ..state }
        };
        vec![
            timer(1, "clock", "Time since the start, for the timers", vec![], vec![]),
            timer(2, "debt", "Running time that cycling was asked for and has not yet given", vec![1], self.inputs()),
        ]
    }

    fn start_inputs(&self) -> Vec<Signal> {
        self.inputs()
    }

    fn indicator_count(&self) -> usize {
        STATUS_BITS
    }

    /// One for each bit of the status that is due, so that any change of it changes a sign, and none jumps back after the event.
    fn indicators(&self, io: &Signals, state: &[f64], indicators: &mut [f64]) {
        let duty = self.task(io, state).duty;
        let status = duty.status(self.timing.will_run(state, duty.call)) as u8;
        indicators.iter_mut().zip(0..).for_each(|(sign, bit)| *sign = if status >> bit & 1 == 0 { 1.0 } else { -1.0 });
    }

    fn switch(&mut self, io: &mut Signals, state: &mut [f64]) {
        let duty = self.task(io, state).duty;
        self.timing.switch(state, duty.call);
        io[self.v.status] = f64::from(duty.status(state[RUNNING] > 0.5) as u8);
    }

    fn discrete(&self) -> Range<usize> {
        RUNNING..STATE_LEN
    }

    fn is_chiller(&self) -> bool {
        self.control == 4
    }
}
