//! Wall: a layered envelope between a store and its surroundings.

use std::ops::Range;

use super::envelope::{Envelope, Variables};
use crate::model::{
    Block, Build, Context, Declare, Enclosure, Interval, Modelica, Outcome, Parameters, Signal, Signals, Situation,
    StateVariable,
};
use crate::physics::Stream;
use crate::physics::vessel::Vessel;
use crate::physics::wall::CELLS;

pub struct Wall(Envelope);

impl Build for Wall {
    const NAME: &'static str = "Wall";
    const SUMMARY: &'static str = "Layered envelope with heat capacity and air gaps";
    const MODEL_EXCHANGE: bool = true;
    const MODELICA: Modelica = Envelope::MODELICA;
    const PAGE: &'static str = include_str!("../../docs/blocks/Wall.md");
    const ICON: &'static [(&'static str, u32)] = &[
        ("M14 8h14v84H14z", 0xd6_45_33),
        ("M28 8h26v84H28z", 0xf0_cf_65),
        ("M54 8h24v84H54z", 0xe0_b3_3c),
        ("M78 8h8v84h-8z", 0x55_60_6b),
    ];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, _context: &mut Context) -> Result<Self, String> {
        Ok(Self(Envelope::new(v, p, None)))
    }

    fn advice(v: Variables, situation: &Situation) -> Vec<String> {
        v.advice(situation)
    }

    fn migrate(_v: Variables, format: u32, _io: &Signals, state: &mut Vec<f64>) {
        Envelope::migrate(format, state);
    }
}

impl Block for Wall {
    fn state_len(&self) -> usize {
        self.0.state_len()
    }

    fn start(&mut self, io: &Signals, state: &mut [f64]) {
        self.0.start(io, state, Stream::default());
    }

    fn step(&mut self, io: &mut Signals, state: &mut [f64], interval: Interval) -> Outcome {
        self.0.step(io, state, Stream::default(), interval.length);
        self.0.verdict(state)
    }

    fn observe(&mut self, io: &mut Signals, state: &[f64], _time: f64, rates: &mut [f64]) {
        self.0.observe(io, state, Stream::default(), rates);
    }

    fn reading(&self, _output: Signal, state: &[f64]) -> f64 {
        self.0.skin(state)
    }

    fn before_first_step(&self, io: &mut Signals) {
        self.0.before_first_step(io);
    }

    fn continuous_states(&self) -> Vec<StateVariable> {
        let v = &self.0.v;
        Envelope::continuous_states(|cell| {
            let (is_first, is_last) = (cell == 1, cell == CELLS as u32);
            // Where no layer has mass, the outer face is the first cell.
            let inputs = [(is_first, v.store.T), (is_last, v.holder.T_amb), (is_first || is_last, v.outer.Q_flow)];
            (Some(vec![cell - 1, cell, cell + 1]), inputs.iter().filter(|input| input.0).map(|input| input.1).collect())
        })
    }

    fn discrete(&self) -> Range<usize> {
        Envelope::DISCRETE
    }

    fn verdict(&self, state: &[f64]) -> Outcome {
        self.0.verdict(state)
    }

    fn outline(&self) -> Option<Vessel> {
        self.0.outline
    }

    fn enclosure(&self) -> Option<Enclosure> {
        self.0.enclosure
    }

    fn start_inputs(&self) -> Vec<Signal> {
        self.0.inputs()
    }
}
