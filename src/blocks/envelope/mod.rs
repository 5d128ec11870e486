//! What Wall and ActiveWall have in common: a layered envelope's variables, bound to the physics.

mod variables;

use std::f64::consts::PI;
use std::ops::Range;

pub use variables::*;

use crate::model::{Enclosure, Modelica, Outcome, Parameters, Signal, Signals, StateVariable};
use crate::physics::numerics::TINY;
use crate::physics::vessel::Vessel;
use crate::physics::wall::{self, Burial, CELLS, Conducted, Drive, Mesh, Shape, Sheet, Side, State};
use crate::physics::{COLDEST, HOTTEST, Stream};

/// The place in the state of what `E_stored` is counted from: the heat at the start, less that in transit to the soil.
const ORIGIN: usize = State::LEN;
/// Of the soil that `outer.k` is the conductivity of, J/(m³ K).
const SOIL_CAPACITY: f64 = 2e6;

/// The state is the wall's, then the origin, then any burial's.
pub struct Envelope {
    pub v: Variables,
    pub enclosure: Option<Enclosure>,
    /// Of a shape that is closed.
    pub outline: Option<Vessel>,
    wall: wall::Wall,
    /// With the connector `outer`.
    burial: Option<Burial>,
    /// Of the outer film, K/W.
    film: f64,
    bridge: f64,
    start_temperature: f64,
    starts_steady: bool,
    tells_beyond: bool,
    /// What the passive conductance was last asked for, and the answer.
    known_passive: ((f64, Side), f64),
}

impl Envelope {
    pub const DISCRETE: Range<usize> = ORIGIN..ORIGIN + 1;
    pub const MODELICA: Modelica = Modelica { interface: Some("PartialWall"), ..Modelica::PLAIN };

    pub fn new(v: Variables, p: &Parameters, sheet: Option<Sheet>) -> Self {
        let (radius, height) = (p[v.radius], p[v.height]);
        let (shape, gap_height) = match p.whole(v.shape) {
            1 => (Shape::Plane { area: p[v.area] }, height),
            2 => (Shape::Cylinder { radius, height, ends: 0.0 }, height),
            3 => (Shape::Sphere { radius }, 2.0 * radius),
            _ => (Shape::Cylinder { radius, height, ends: 2.0 * PI * radius * radius }, height),
        };
        let layers: Vec<_> = v.layer[..p.whole(v.nLayers)].iter().map(|layer| layer.resolve(p)).collect();
        let enclosure = match shape {
            Shape::Plane { .. } => None,
            Shape::Cylinder { ends, .. } => Some((PI * radius * radius * height, ends > 0.0)),
            Shape::Sphere { .. } => Some((4.0 / 3.0 * PI * radius.powi(3), true)),
        };
        let thickness: f64 = layers.iter().map(|layer| layer.thickness).sum();
        let outline = enclosure.filter(|(_, is_closed)| *is_closed).and_then(|_| {
            // The soil around a sphere is taken as that around a cylinder of its volume and diameter.
            let radius = radius + thickness;
            let height = if p.whole(v.shape) == 3 { 4.0 / 3.0 * radius } else { height + 2.0 * thickness };
            Vessel::new(1, PI * radius * radius * height, height, 0.0).ok()
        });
        let is_buried = p.has(v.outer.T);
        let mesh = Mesh::new(shape, &layers, gap_height, p[v.h_in], is_buried);
        let area = mesh.faces[layers.len()].area;
        let film = wall::film_resistance(p[v.h_out], area);
        Self {
            v,
            enclosure: enclosure.map(|(volume, is_closed)| Enclosure { volume, is_closed }),
            outline,
            wall: wall::Wall::new(mesh, sheet, (!is_buried).then_some(film), p[v.holder.T_start]),
            burial: is_buried.then(|| Burial::new((p[v.outer.k] * SOIL_CAPACITY).sqrt(), area)),
            film,
            bridge: p[v.UA_bridge],
            start_temperature: p[v.holder.T_start],
            starts_steady: p.whole(v.initialState) == 2,
            tells_beyond: p.has(v.store.beyond.T),
            known_passive: Default::default(),
        }
    }

    pub fn state_len(&self) -> usize {
        ORIGIN + 1 + self.burial.as_ref().map_or(0, |_| Burial::STATE)
    }

    /// Format 1 had no drift of the gaps, and neither it nor format 2 had modes.
    pub fn migrate(format: u32, state: &mut Vec<f64>) {
        let missing = 3usize.saturating_sub(format as usize);
        if state.len() > State::LEN - missing {
            state.splice(State::LEN - missing..State::LEN - missing, vec![0.0; missing]);
        }
    }

    /// The outside in steady state.
    #[inline]
    fn far(&self, io: &Signals) -> Side {
        let beyond = self.v.outer.beyond;
        match io[beyond.UA] > 0.0 {
            true => Side { temperature: io[beyond.T], resistance: wall::film_resistance(io[beyond.UA], 1.0) },
            false => Side { temperature: io[self.v.holder.T_amb], resistance: self.film },
        }
    }

    #[inline]
    fn drive(&self, io: &Signals, coolant: Stream) -> Drive {
        let far = self.far(io);
        Drive { store: io[self.v.store.T], coolant, near: far, far }
    }

    /// The temperature of a buried wall's outer face.
    pub fn skin(&self, state: &[f64]) -> f64 {
        state[self.wall.mesh.cells - 1]
    }

    pub fn start(&mut self, io: &Signals, state: &mut [f64], coolant: Stream) {
        State::of(state).fill(self.start_temperature);
        if self.starts_steady {
            self.wall.set_drive(self.drive(io, coolant));
            self.wall.steady(&mut State::of(state));
        }
        state[ORIGIN] = self.wall.heat(State::of(state).cells);
        if self.burial.is_some() {
            let skin = self.skin(state);
            Burial::start(&mut state[ORIGIN + 1..], skin);
        }
    }

    /// Returns the heat flow from the coolant, as does `observe`.
    #[inline]
    pub fn step(&mut self, io: &mut Signals, state: &mut [f64], coolant: Stream, length: f64) -> f64 {
        let (drive, outer) = (self.drive(io, coolant), self.v.outer);
        let (own, buried) = state.split_at_mut(ORIGIN + 1);
        let mut result = Conducted::default();
        let mut conduct = |near| {
            self.wall.set_drive(Drive { near, ..drive });
            result = self.wall.advance(&mut State::of(own), length);
            -result.flows[2]
        };
        if let Some(burial) = &self.burial {
            let gained = burial.step(buried, [io[outer.Q_flow], io[outer.beyond.UA]], length, conduct);
            own[ORIGIN] -= gained;
        } else {
            conduct(drive.near);
        }
        self.report(io, state, &result)
    }

    /// A prescribed heat flow is the one thing that can drive a wall to any temperature.
    #[inline]
    pub fn verdict(&self, state: &[f64]) -> Outcome {
        match self.burial.is_some() && !(COLDEST..=HOTTEST).contains(&self.skin(state)) {
            true => Outcome::Failure(
                "outer.Q_flow has driven the outer face outside 150 to 2000 K: it is more than the wall can pass, or it \
                swings because outer.k is too low for what is connected",
            ),
            false => Outcome::Fine,
        }
    }

    pub fn observe(&mut self, io: &mut Signals, state: &[f64], coolant: Stream, rates: &mut [f64]) -> f64 {
        let mut drive = self.drive(io, coolant);
        if self.burial.is_some() {
            drive.near.temperature = self.skin(state);
        }
        self.wall.set_drive(drive);
        let result = self.wall.rates(state, rates);
        if self.burial.is_some() {
            let skin = self.wall.mesh.cells - 1;
            rates[skin] -= io[self.v.outer.Q_flow] / self.wall.mesh.capacities[skin];
        }
        self.report(io, state, &result)
    }

    #[inline]
    fn report(&mut self, io: &mut Signals, state: &[f64], Conducted { flows, faces, heat }: &Conducted) -> f64 {
        let (v, &[from_store, from_coolant, from_outside]) = (&self.v, flows);
        let ambient = io[v.holder.T_amb];
        let bridged = self.bridge * (io[v.store.T] - ambient);
        io[v.store.Q_flow] = from_store + bridged;
        io[v.holder.Q_loss] = bridged + if self.burial.is_some() { io[v.outer.Q_flow] } else { -from_outside };
        io[v.holder.E_stored] = heat - state[ORIGIN];
        io[v.UA] = self.wall.conductance() + self.bridge;
        if self.tells_beyond {
            let (conductance, temperature) = self.wall.beyond();
            io[v.store.beyond.UA] = conductance + self.bridge;
            io[v.store.beyond.T] = ambient + (temperature - ambient) * conductance / (conductance + self.bridge + TINY);
        }
        for (&output, &face) in v.T_face.iter().zip(faces) {
            io[output] = face;
        }
        from_coolant
    }

    /// The steady loss at the present inputs with no coolant. The outputs must be current.
    ///
    /// The gaps' conductances are those for the temperatures as `rounded`, so that they need not be found in every step.
    pub fn passive_loss(&mut self, io: &Signals, rounded: fn(f64) -> f64) -> f64 {
        let (store, far) = (io[self.v.store.T], self.far(io));
        let conductance = if self.wall.mesh.gaps.is_empty() {
            self.wall.conductance()
        } else {
            let case = (rounded(store), Side { temperature: rounded(far.temperature), ..far });
            if self.known_passive.0 != case {
                self.known_passive = (case, self.wall.mesh.steady_conductance(case.0, case.1));
            }
            self.known_passive.1
        };
        conductance * (store - far.temperature) + self.bridge * (store - io[self.v.holder.T_amb])
    }

    /// A cold wall on a hot store draws a spike for an instant. A host would apply it for a whole step.
    pub fn before_first_step(&self, io: &mut Signals) {
        if !self.starts_steady {
            io[self.v.store.Q_flow] = 0.0;
            io[self.v.holder.Q_loss] = 0.0;
        }
    }

    /// `dependencies` gives the cells and the inputs that a cell's derivative depends on.
    pub fn continuous_states(dependencies: impl Fn(u32) -> (Option<Vec<u32>>, Vec<Signal>)) -> Vec<StateVariable> {
        let describe = |cell| {
            let (coupled, inputs) = dependencies(cell);
            let description = format!("Temperature of cell {cell}, counted from the inside");
            StateVariable::temperature(cell, format!("T[{cell}]"), description, coupled, inputs)
        };
        (1..=CELLS as u32).map(describe).collect()
    }

    /// The inputs that the start can depend on.
    pub fn inputs(&self) -> Vec<Signal> {
        vec![self.v.store.T, self.v.holder.T_amb, self.v.outer.beyond.T, self.v.outer.beyond.UA]
    }
}
