//! Collector: a solar thermal collector by its ISO 9806 data sheet.

use super::common::{FluidPort, HeatHolder, ROOM};
use super::solar::{Orientation, SUN, Solar};
use crate::model::{
    Block, Build, Context, Declare, Interval, Modelica, Outcome, Parameter, Parameters, Role, Signal, Signals,
    Situation, StateVariable, array, choice, flatten, only_if, output, parameter, temperature_output, variables,
};
use crate::physics::Stream;
use crate::physics::collector::{self, AngleModifier, Exposure, Flows};
use crate::physics::sky::Plane;

const MODIFIERS: [f64; 8] = [1.0, 0.99, 0.98, 0.97, 0.94, 0.9, 0.8, 0.5];

variables! {
    /// With `a5` at 0 every output follows every input at once.
    pub struct Variables() {
        /// Heat content
        0 holder: HeatHolder = flatten(HeatHolder::declare(ROOM, ROOM, "inputs"));
        /// Sunlight
        10 solar: Solar = flatten(Solar::declare());
        /// Orientation
        30 orientation: Orientation = flatten(Orientation::declare(45.0, 0.0));
        /// Temperature at the outlet end, for a controller
        35 T_sensor: Signal = temperature_output().needs("inputs state").plotted(Some(""));
        /// Incidence angle modifier of the beam; 0 in the dark
        36 K_beam: Signal = output("1").needs(SUN);
        /// Area that the coefficients refer to
        40 area: Parameter = parameter("m2", 4.0, 1e-3, 1e7).role(Role::Aperture);
        /// Peak efficiency for beam irradiance
        41 eta0: Parameter = parameter("1", 0.8, 0.0, 1.0);
        /// Linear loss coefficient, on the mean fluid temperature
        42 a1: Parameter = parameter("W/(m2.K)", 3.7, 0.0, 100.0);
        /// Quadratic loss coefficient
        43 a2: Parameter = parameter("W/(m2.K2)", 0.009, 0.0, 1.0);
        /// Heat capacity; may be 0
        44 a5: Parameter = parameter("J/(m2.K)", 7000.0, 0.0, 1e7);
        /// Incidence angle modifier of diffuse light
        45 Kd: Parameter = parameter("1", 0.9, 0.0, 2.0);
        /// Incidence angle modifier of the beam: 1 from b0, 2 from K_angle
        46 angleModel: Parameter = choice(1, 1, 2);
        /// Coefficient of the modifier 1 - b0 (1/cos - 1)
        47 b0: Parameter = only_if("angleModel", 1..=1, parameter("1", 0.1, 0.0, 1.0));
        /// Incidence angle modifier at # times 10 degrees
        50 K_angle: [Parameter; 8] = only_if("angleModel", 2..=2, array(1, |index| parameter("1", MODIFIERS[index], 0.0, 2.0)));
        /// Fluid
        100 fluid: FluidPort = FluidPort::declare(ROOM, "inputs state");
    }
}

/// The state is the temperature of each half.
pub struct Collector {
    v: Variables,
    physics: collector::Collector,
    plane: Plane,
    modifier: AngleModifier,
    area: f64,
    per_area: f64,
    eta0: f64,
    diffuse_modifier: f64,
    cp: f64,
    start_temperature: f64,
    is_reversed: bool,
}

impl Build for Collector {
    const NAME: &'static str = "Collector";
    const SUMMARY: &'static str = "Solar thermal collector by ISO 9806";
    const MODEL_EXCHANGE: bool = true;
    const MODELICA: Modelica = Modelica { temperatures_lag_if: Some("a5 >= 1e-3"), ..Modelica::PLAIN };
    const PAGE: &'static str = include_str!("../../docs/blocks/Collector.md");
    const ICON: &'static [(&'static str, u32)] = &[
        ("M8 22a14 14 0 1 0 28 0a14 14 0 1 0-28 0z", 0xf5_b8_20),
        ("M40 36h56L66 90H10z", 0x55_60_6b),
        ("M43 41h45L63 85H18z", 0x1f_3f_77),
        ("M57 41h3L35 85h-3zM72 41h3L50 85h-3z", 0xf2_b1_6b),
    ];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, _context: &mut Context) -> Result<Self, String> {
        let table = v.K_angle.iter().zip(1..).map(|(&value, tens)| (10.0 * f64::from(tens), p[value]));
        let modifier = match p.whole(v.angleModel) {
            1 => AngleModifier::Secant { b0: p[v.b0] },
            _ => AngleModifier::Table([(0.0, 1.0)].into_iter().chain(table).chain([(90.0, 0.0)]).collect()),
        };
        Ok(Self {
            v,
            // With no loss at all there would be no stagnation temperature, and a trace of capacity is none.
            physics: collector::Collector {
                a1: p[v.a1].max(1e-6),
                a2: p[v.a2],
                a5: if p[v.a5] < 1e-3 { 0.0 } else { p[v.a5] },
            },
            plane: v.solar.plane(p, v.orientation),
            modifier,
            area: p[v.area],
            per_area: 1.0 / p[v.area],
            eta0: p[v.eta0],
            diffuse_modifier: p[v.Kd],
            cp: p[v.fluid.cp],
            start_temperature: p[v.holder.T_start],
            is_reversed: false,
        })
    }

    fn advice(v: Variables, situation: &Situation) -> Vec<String> {
        v.solar.advice(v.holder.T_amb, &[v.orientation], situation)
    }
}

impl Collector {
    /// Turns the order of the state into that of the flow, and back.
    #[inline(always)]
    fn in_order(&self, [first, second]: [f64; 2]) -> [f64; 2] {
        if self.is_reversed { [second, first] } else { [first, second] }
    }

    /// Writes the optical outputs. Returns the conditions, and the halves' temperatures above the ambient.
    #[inline(always)]
    fn expose(&self, io: &mut Signals, state: &[f64], time: f64) -> (Exposure, [f64; 2]) {
        let v = &self.v;
        let (mut irradiance, mut modifier, mut absorbed) = (0.0, 0.0, 0.0);
        if let Some(light) = v.solar.sun.light(io) {
            let incident = self.plane.incident(&light, time);
            (irradiance, modifier) = (incident.beam + incident.scattered, self.modifier.at(incident.cos_incidence));
            absorbed = self.eta0 * (modifier * incident.beam + self.diffuse_modifier * incident.scattered);
        }
        io[v.solar.G_plane] = irradiance;
        io[v.K_beam] = modifier;
        io[v.solar.Q_solar] = absorbed * self.area;
        let (fluid, ambient) = (v.fluid.stream(io, self.cp), io[v.holder.T_amb]);
        let stream = Stream { rate: fluid.rate * self.per_area, temperature: fluid.temperature - ambient };
        (Exposure { absorbed, stream }, self.in_order([state[0], state[1]]).map(|half| half - ambient))
    }

    #[inline(always)]
    fn report(&self, io: &mut Signals, halves: [f64; 2], flows: Flows) -> [f64; 2] {
        let v = &self.v;
        let [first, second] = halves.map(|excess| excess + io[v.holder.T_amb]);
        v.fluid.report(io, v.fluid.stream(io, self.cp), flows.from_fluid * self.area, || second);
        io[v.T_sensor] = second;
        io[v.holder.Q_loss] = flows.loss * self.area;
        io[v.holder.E_stored] = self.area * self.physics.a5 * (0.5 * (first + second) - self.start_temperature);
        [first, second]
    }
}

impl Block for Collector {
    fn state_len(&self) -> usize {
        2
    }

    fn start(&mut self, _io: &Signals, state: &mut [f64]) {
        state.fill(self.start_temperature);
    }

    fn step(&mut self, io: &mut Signals, state: &mut [f64], interval: Interval) -> Outcome {
        let (exposure, mut halves) = self.expose(io, state, interval.start + 0.5 * interval.length);
        let flows = self.physics.step(&exposure, &mut halves, interval.length);
        state.copy_from_slice(&self.in_order(self.report(io, halves, flows)));
        Outcome::Fine
    }

    fn observe(&mut self, io: &mut Signals, state: &[f64], time: f64, rates: &mut [f64]) {
        let (exposure, mut halves) = self.expose(io, state, time);
        let (flows, derivatives) = self.physics.rates(&exposure, &mut halves);
        rates.copy_from_slice(&self.in_order(derivatives));
        self.report(io, halves, flows);
    }

    fn reverse(&mut self, _inlet: Signal, is_reversed: bool) {
        self.is_reversed = is_reversed;
    }

    fn continuous_states(&self) -> Vec<StateVariable> {
        let v = &self.v;
        let inputs = [&v.solar.sun.all()[..], &[v.holder.T_amb, v.fluid.m_flow, v.fluid.T_in]].concat();
        let describe = |(id, end)| {
            let description = format!("Temperature of the half at the {end}");
            StateVariable::temperature(id, format!("T[{id}]"), description, Some((1..=id).collect()), inputs.clone())
        };
        [(1, "inlet"), (2, "outlet")].map(describe).into()
    }
}
