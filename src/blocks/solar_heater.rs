//! SolarHeater: collector and store in one box, with three absorber faces.

use super::common::{FluidPort, HeatHolder, ROOM};
use super::solar::{Orientation, Solar};
use crate::model::{
    Block, Build, Context, Declare, Interval, Outcome, Parameter, Parameters, Role, Signal, Signals, Situation,
    StateVariable, array, flatten, input, parameter, temperature_input, temperature_output, variables,
};
use crate::physics::WATER_CP;
use crate::physics::cover::Cover;
use crate::physics::numerics::{TINY, relaxation};
use crate::physics::sky::Plane;

const FACES: usize = 3;

variables! {
    pub struct Variables() {
        /// Heat content
        0 holder: HeatHolder = flatten(HeatHolder::declare(ROOM, ROOM, "T_sky wind"));
        /// Sunlight
        10 solar: Solar = flatten(Solar::declare());
        /// Temperature of the water
        30 T_mean: Signal = temperature_output().needs("state").role(Role::MeanTemperature).plotted(Some(""));
        /// Radiant temperature of the sky
        31 T_sky: Signal = temperature_input(277.15);
        /// Wind speed
        32 wind: Signal = input("m/s", 2.0, 0.0, 100.0);
        /// Solar transmittance of the glass
        40 tau: Parameter = parameter("1", 0.85, 0.0, 1.0);
        /// Solar absorptance of the absorber
        41 alpha: Parameter = parameter("1", 0.95, 0.0, 1.0);
        /// Mass of the water
        42 mass: Parameter = parameter("kg", 40.5, 0.01, 1e8);
        /// Specific heat of the water
        43 cp: Parameter = parameter("J/(kg.K)", WATER_CP, 100.0, 2e4).role(Role::SpecificHeat);
        /// Fixed loss coefficient of the cover; 0 computes it
        44 U_cover: Parameter = parameter("W/(m2.K)", 0.0, 0.0, 1000.0);
        /// Width of the air gap between absorber and glass
        45 gap: Parameter = parameter("m", 0.025, 0.001, 0.5);
        /// Thermal emissivity of the absorber
        46 emissivity: Parameter = parameter("1", 0.95, 0.0, 1.0);
        /// Glass
        50 glass: Glass = Glass::declare();
        /// Insulation of back and sides
        55 insulation: Insulation = Insulation::declare();
        /// Face #
        60 face: [Face; FACES] = array(10, Face::declare);
        /// Discharging port
        120 discharge: FluidPort = FluidPort::declare(283.15, "state");
    }
}

variables! {
    pub struct Glass() {
        /// Thermal resistance
        0 R: Parameter = parameter("m2.K/W", 0.005, 0.0, 1.0);
        /// Thermal emissivity
        1 emissivity: Parameter = parameter("1", 0.88, 0.0, 1.0);
    }
}

variables! {
    pub struct Insulation() {
        /// Area
        0 area: Parameter = parameter("m2", 0.324, 0.0, 1e6);
        /// Thermal resistance
        1 R: Parameter = parameter("m2.K/W", 1.25, 1e-3, 1e12);
    }
}

variables! {
    pub struct Face(index: usize) {
        /// Orientation
        0 orientation: Orientation = flatten(Orientation::declare(34.8, 15.0 * (index as f64 - 1.0)));
        /// Area
        2 area: Parameter = parameter("m2", 0.135, 0.0, 1e6);
    }
}

/// The state is the water's temperature.
pub struct SolarHeater {
    v: Variables,
    faces: [(Plane, f64); FACES],
    area: f64,
    optical_efficiency: f64,
    cover: Cover,
    fixed_cover: Option<f64>,
    /// Of back and sides, W/K.
    insulation: f64,
    cp: f64,
    capacity: f64,
    start_temperature: f64,
}

impl Build for SolarHeater {
    const NAME: &'static str = "SolarHeater";
    const SUMMARY: &'static str = "Collector and store in one box, with three absorber faces";
    const MODEL_EXCHANGE: bool = true;
    const PAGE: &'static str = include_str!("../../docs/blocks/SolarHeater.md");
    const ICON: &'static [(&'static str, u32)] = &[
        ("M38 18a12 12 0 1 0 24 0a12 12 0 1 0-24 0z", 0xf5_b8_20),
        ("M6 62l26-24h36l26 24v28H6z", 0x1f_3f_77),
        ("M14 65l21-19h30l21 19v19H14z", 0xf2_b1_6b),
    ];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, _context: &mut Context) -> Result<Self, String> {
        let area: f64 = v.face.iter().map(|face| p[face.area]).sum();
        let tilt = v.face.iter().map(|face| p[face.area] * p[face.orientation.tilt]).sum::<f64>() / area.max(TINY);
        Ok(Self {
            v,
            faces: v.face.map(|face| (v.solar.plane(p, face.orientation), p[face.area])),
            area,
            optical_efficiency: p[v.tau] * p[v.alpha],
            cover: Cover {
                gap: p[v.gap],
                tilt,
                absorber_emissivity: p[v.emissivity],
                glass_emissivity: p[v.glass.emissivity],
                resistance: p[v.glass.R],
            },
            fixed_cover: Some(p[v.U_cover]).filter(|coefficient| *coefficient > 0.0),
            insulation: p[v.insulation.area] / p[v.insulation.R],
            cp: p[v.cp],
            capacity: p[v.mass] * p[v.cp],
            start_temperature: p[v.holder.T_start],
        })
    }

    fn advice(v: Variables, situation: &Situation) -> Vec<String> {
        let faces = v.face.iter().filter(|face| situation[face.area] > 0.0).map(|face| face.orientation);
        v.solar.advice(v.holder.T_amb, &Vec::from_iter(faces), situation)
    }
}

impl SolarHeater {
    /// Writes the optical outputs and returns the absorbed power.
    fn absorb(&self, io: &mut Signals, time: f64) -> f64 {
        let solar = &self.v.solar;
        let on_faces = solar.sun.light(io).map_or(0.0, |light| {
            let incident = self.faces.iter().map(|(plane, area)| (plane.incident(&light, time), area));
            incident.map(|(incident, area)| area * (incident.beam + incident.scattered)).sum()
        });
        io[solar.G_plane] = on_faces / self.area.max(TINY);
        io[solar.Q_solar] = self.optical_efficiency * on_faces;
        io[solar.Q_solar]
    }

    /// The heat loss at a water temperature, and the conductance behind it.
    fn loss(&self, io: &Signals, water: f64) -> (f64, f64) {
        let air = io[self.v.holder.T_amb];
        let computed = || self.cover.loss(water, air, io[self.v.T_sky], io[self.v.wind]);
        let (coefficient, surroundings) = self.fixed_cover.map_or_else(computed, |coefficient| (coefficient, air));
        (
            self.area * coefficient * (water - surroundings) + self.insulation * (water - air),
            self.area * coefficient + self.insulation,
        )
    }

    fn report(&self, io: &mut Signals, water: f64, from_fluid: f64, loss: f64) {
        let v = &self.v;
        v.discharge.report(io, v.discharge.stream(io, self.cp), from_fluid, || water);
        io[v.T_mean] = water;
        io[v.holder.Q_loss] = loss;
        io[v.holder.E_stored] = self.capacity * (water - self.start_temperature);
    }
}

impl Block for SolarHeater {
    fn state_len(&self) -> usize {
        1
    }

    fn start(&mut self, _io: &Signals, state: &mut [f64]) {
        state[0] = self.start_temperature;
    }

    /// Solves exactly with the cover's coefficient held, and renews that each time the water has moved a little.
    fn step(&mut self, io: &mut Signals, state: &mut [f64], interval: Interval) -> Outcome {
        const MAX_DRIFT: f64 = 0.2;
        const MAX_SUB_STEPS: i32 = 1000;
        let absorbed = self.absorb(io, interval.start + 0.5 * interval.length);
        let stream = self.v.discharge.stream(io, self.cp);
        let (mut remaining, mut from_fluid, mut lost) = (interval.length, 0.0, 0.0);
        for budget in (1..=MAX_SUB_STEPS).rev() {
            let (loss, conductance) = self.loss(io, state[0]);
            let fluid_flow = stream.rate * (stream.temperature - state[0]);
            let (rate, decay) =
                ((absorbed + fluid_flow - loss) / self.capacity, (conductance + stream.rate) / self.capacity);
            let drift =
                if self.fixed_cover.is_some() { 0.0 } else { rate.abs() * remaining * relaxation(decay * remaining).0 };
            let length = match drift > MAX_DRIFT {
                true => (MAX_DRIFT / rate.abs().max(TINY)).clamp(remaining / f64::from(budget).powi(2), remaining),
                false => remaining,
            };
            let (end, mean) = relaxation(decay * length);
            from_fluid += (fluid_flow - stream.rate * rate * length * mean) * length;
            lost += (loss + conductance * rate * length * mean) * length;
            state[0] += rate * length * end;
            remaining -= length;
            if remaining <= 0.0 {
                break;
            }
        }
        self.report(io, state[0], from_fluid / interval.length, lost / interval.length);
        Outcome::Fine
    }

    fn observe(&mut self, io: &mut Signals, state: &[f64], time: f64, rates: &mut [f64]) {
        let (absorbed, stream) = (self.absorb(io, time), self.v.discharge.stream(io, self.cp));
        let (from_fluid, loss) = (stream.rate * (stream.temperature - state[0]), self.loss(io, state[0]).0);
        rates[0] = (absorbed + from_fluid - loss) / self.capacity;
        self.report(io, state[0], from_fluid, loss);
        io[self.v.discharge.T_out] = state[0];
    }

    fn outlet(&self, _outlet: Signal, _is_reversed: bool, state: &[f64]) -> f64 {
        state[0]
    }

    fn continuous_states(&self) -> Vec<StateVariable> {
        let v = &self.v;
        let inputs =
            [&v.solar.sun.all()[..], &[v.holder.T_amb, v.T_sky, v.wind, v.discharge.m_flow, v.discharge.T_in]].concat();
        vec![StateVariable::temperature(1, "T".to_owned(), "Temperature of the water".to_owned(), None, inputs)]
    }

    fn imposed_cp(&self, _inlet: Signal) -> Option<f64> {
        Some(self.cp)
    }
}
