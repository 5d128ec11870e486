//! ActiveWall: a Wall with a water-cooled metal sheet inside its insulation.

use std::ops::Range;

use super::common::FluidPort;
use super::envelope::{self, Envelope};
use crate::model::{
    Block, Build, Context, Declare, Enclosure, Interval, Modelica, Outcome, Parameter, Parameters, Signal, Signals,
    Situation, StateVariable, choice, flatten, output, parameter, temperature_output, variables,
};
use crate::physics::Stream;
use crate::physics::numerics::TINY;
use crate::physics::vessel::Vessel;
use crate::physics::wall::{self, MAX_LAYERS};

/// Where the sheet stops the outward loss altogether, the ratio is reported as this.
const MAX_PROTECTION: f64 = 1000.0;

variables! {
    pub struct Variables() {
        /// Envelope
        0 envelope: envelope::Variables = flatten(envelope::Variables::declare());
        /// Coolant
        200 coolant: Coolant = Coolant::declare();
        /// Sheet
        220 sheet: Sheet = Sheet::declare();
        /// Tubes
        230 tube: Tube = Tube::declare();
        /// Mean temperature of the sheet
        240 T_sheet: Signal = temperature_output().needs("inputs state").plotted(Some(" sheet"));
        /// Steady loss with the sheet idle
        241 Q_passive: Signal = output("W").needs("store.T T_amb outer.beyond.T outer.beyond.UA");
        /// Q_passive over Q_loss, at most 1000
        242 K_protection: Signal = output("1").needs("inputs state");
    }
}

variables! {
    pub struct Coolant() {
        /// Fluid
        0 fluid: FluidPort = flatten(FluidPort::declare(285.15, "inputs state"));
        /// Conductivity
        10 k: Parameter = parameter("W/(m.K)", 0.6, 0.01, 100.0);
    }
}

variables! {
    pub struct Sheet() {
        /// The layer that it lies behind
        0 after: Parameter = choice(1, 1, MAX_LAYERS as i32);
        /// Thickness
        1 thickness: Parameter = parameter("m", 0.002, 1e-6, 0.1);
        /// Conductivity
        2 k: Parameter = parameter("W/(m.K)", 50.0, 0.1, 1e4);
    }
}

variables! {
    pub struct Tube() {
        /// Distance from one tube to the next
        0 pitch: Parameter = parameter("m", 0.5, 0.005, 20.0);
        /// Diameter
        1 diameter: Parameter = parameter("m", 0.02, 0.001, 1.0);
        /// Wall thickness
        2 thickness: Parameter = parameter("m", 0.002, 1e-5, 0.1);
        /// Conductivity of the wall
        3 k: Parameter = parameter("W/(m.K)", 50.0, 0.1, 1e4);
    }
}

pub struct ActiveWall {
    v: Variables,
    envelope: Envelope,
    cp: f64,
    sheet_face: Signal,
}

impl Build for ActiveWall {
    const NAME: &'static str = "ActiveWall";
    const SUMMARY: &'static str = "Wall with a water-cooled sheet inside its insulation";
    const MODEL_EXCHANGE: bool = true;
    const MODELICA: Modelica = Envelope::MODELICA;
    const PAGE: &'static str = include_str!("../../docs/blocks/ActiveWall.md");
    const ICON: &'static [(&'static str, u32)] = &[
        ("M14 8h14v84H14z", 0xd6_45_33),
        ("M28 8h50v84H28z", 0xf0_cf_65),
        ("M52 8h4v84h-4zM78 8h8v84h-8z", 0x55_60_6b),
        ("M46 28a8 8 0 1 0 16 0a8 8 0 1 0-16 0zM46 72a8 8 0 1 0 16 0a8 8 0 1 0-16 0z", 0x3b_7d_c4),
    ];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, _context: &mut Context) -> Result<Self, String> {
        let (after, layers) = (p.whole(v.sheet.after), p.whole(v.envelope.nLayers));
        if after > layers {
            return Err(format!("sheet.after = {after} must be from 1 to nLayers = {layers}"));
        }
        let tube = v.tube;
        let sheet = wall::Sheet {
            face: after,
            spreading: p[v.sheet.thickness] * p[v.sheet.k],
            half_pitch: 0.5 * p[tube.pitch],
            tube_conductance: wall::Sheet::tube_conductance(
                p[tube.diameter],
                p[tube.thickness],
                p[tube.k],
                p[v.coolant.k],
            ),
        };
        let envelope = Envelope::new(v.envelope, p, Some(sheet));
        Ok(Self { v, envelope, cp: p[v.coolant.fluid.cp], sheet_face: v.envelope.T_face[after] })
    }

    fn advice(v: Variables, situation: &Situation) -> Vec<String> {
        v.envelope.advice(situation)
    }

    fn migrate(_v: Variables, format: u32, _io: &Signals, state: &mut Vec<f64>) {
        Envelope::migrate(format, state);
    }
}

impl ActiveWall {
    fn coolant(&self, io: &Signals) -> Stream {
        self.v.coolant.fluid.stream(io, self.cp)
    }

    fn report(&mut self, io: &mut Signals, from_coolant: f64, rounded: fn(f64) -> f64) {
        let (coolant, sheet) = (self.coolant(io), io[self.sheet_face]);
        self.v.coolant.fluid.report(io, coolant, from_coolant, || sheet);
        let passive = self.envelope.passive_loss(io, rounded);
        let loss = io[self.v.envelope.holder.Q_loss] * passive.signum();
        let ratio = passive.abs() / loss.max(passive.abs() / MAX_PROTECTION).max(TINY);
        io[self.v.T_sheet] = sheet;
        io[self.v.Q_passive] = passive;
        io[self.v.K_protection] = if passive == 0.0 { 1.0 } else { ratio };
    }
}

impl Block for ActiveWall {
    fn state_len(&self) -> usize {
        self.envelope.state_len()
    }

    fn start(&mut self, io: &Signals, state: &mut [f64]) {
        self.envelope.start(io, state, self.coolant(io));
    }

    fn step(&mut self, io: &mut Signals, state: &mut [f64], interval: Interval) -> Outcome {
        let from_coolant = self.envelope.step(io, state, self.coolant(io), interval.length);
        self.report(io, from_coolant, |kelvin| (16.0 * kelvin).round() / 16.0);
        self.envelope.verdict(state)
    }

    fn observe(&mut self, io: &mut Signals, state: &[f64], _time: f64, rates: &mut [f64]) {
        let from_coolant = self.envelope.observe(io, state, self.coolant(io), rates);
        self.report(io, from_coolant, |kelvin| kelvin);
    }

    fn reading(&self, _output: Signal, state: &[f64]) -> f64 {
        self.envelope.skin(state)
    }

    fn before_first_step(&self, io: &mut Signals) {
        self.envelope.before_first_step(io);
    }

    fn continuous_states(&self) -> Vec<StateVariable> {
        // The sheet can lie behind any cell, and its conductance depends on the gaps anywhere in the wall.
        Envelope::continuous_states(|_| (None, [self.start_inputs(), vec![self.v.envelope.outer.Q_flow]].concat()))
    }

    fn discrete(&self) -> Range<usize> {
        Envelope::DISCRETE
    }

    fn verdict(&self, state: &[f64]) -> Outcome {
        self.envelope.verdict(state)
    }

    fn outline(&self) -> Option<Vessel> {
        self.envelope.outline
    }

    fn enclosure(&self) -> Option<Enclosure> {
        self.envelope.enclosure
    }

    fn start_inputs(&self) -> Vec<Signal> {
        let port = &self.v.coolant.fluid;
        [self.envelope.inputs(), vec![port.m_flow, port.T_in]].concat()
    }
}
