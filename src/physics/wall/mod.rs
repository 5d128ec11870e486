//! One-dimensional conduction through a layered envelope, with air gaps and an optional cooled sheet.
//!
//! A wall of solid layers in air is linear, and `modes` steps it exactly. Gaps, a flowing coolant and soil change the links as it
//! runs. Such a wall is stepped by `stepping` and `ladder`.

mod burial;
mod gap;
mod ladder;
mod mesh;
mod modes;
mod shape;
mod sheet;
mod stepping;

pub use burial::Burial;
pub use mesh::{Layer, Material, Mesh, film_resistance};
pub use shape::Shape;
pub use sheet::Sheet;

use super::Stream;
use super::lanes::{LANES, Level, SimdBase, load, with_simd};
use super::numerics::{TINY, larger, smaller};
use ladder::Ladder;
use modes::Modes;

pub const MAX_LAYERS: usize = 8;
pub const FACES: usize = MAX_LAYERS + 1;
/// Cells with heat capacity. Their number is fixed so that Model Exchange takes any build-up.
pub const CELLS: usize = 40;
/// Heat flows into the wall: from the store, from the coolant, from the outside.
pub const BOUNDARIES: usize = 3;

/// Temperatures. Faces beyond the outermost repeat it.
pub type Cells = [f64; CELLS];
pub type Faces = [f64; FACES];

pub struct State<'a> {
    pub cells: &'a mut Cells,
    /// The faces that the gaps' conductances belong to, and the sum over the steps of how far those have been off.
    gaps: &'a mut Faces,
    drift: &'a mut f64,
    /// 1 while `cells` holds the modes' amplitudes instead of temperatures.
    is_modal: &'a mut f64,
}

impl<'a> State<'a> {
    pub const LEN: usize = CELLS + FACES + 2;

    #[inline]
    pub fn of(numbers: &'a mut [f64]) -> Self {
        let (cells, rest) = numbers.split_first_chunk_mut().expect("the state has its length");
        let (gaps, rest) = rest.split_first_chunk_mut().expect("the state has its length");
        let [drift, is_modal] = rest.first_chunk_mut().expect("the state has its length");
        Self { cells, gaps, drift, is_modal }
    }

    pub fn fill(&mut self, temperature: f64) {
        (*self.cells, *self.gaps) = ([temperature; CELLS], [temperature; FACES]);
        (*self.drift, *self.is_modal) = (0.0, 0.0);
    }
}

/// The outcome of a step or an instant.
#[derive(Default)]
pub struct Conducted {
    /// Means over a step, W.
    pub flows: [f64; BOUNDARIES],
    pub faces: Faces,
    /// Above the wall's origin, J.
    pub heat: f64,
}

/// What lies outside the outermost face: a temperature behind a resistance, K/W.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Side {
    pub temperature: f64,
    pub resistance: f64,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Drive {
    pub store: f64,
    pub coolant: Stream,
    /// The outside as it acts now, and in steady state.
    pub near: Side,
    pub far: Side,
}

/// How the coolant acts on the sheet.
#[derive(Clone, Copy)]
struct Cooling {
    /// To its inlet, W/K.
    conductance: f64,
    /// Of the heat flow. A slow coolant leaves beyond the sheet's mean temperature, as it does in steady state. In a transient
    /// that could take it beyond everything else too.
    limits: (f64, f64),
}

pub struct Wall {
    drive: Drive,
    pub mesh: Mesh,
    sheet: Option<Sheet>,
    /// The insulation and the coolant's rate that the sheet's conductance was last asked for, and the answer.
    known_cooling: ([f64; 2], f64),
    /// The temperature that its heat is counted from.
    origin: f64,
    modes: Option<Modes>,
    /// One for each length of sub-step.
    ladders: Vec<Ladder>,
    level: Level,
}

impl Wall {
    /// `film` is the resistance to the outside, if that never changes.
    pub fn new(mut mesh: Mesh, sheet: Option<Sheet>, film: Option<f64>, origin: f64) -> Self {
        let modes = film.and_then(|film| {
            mesh.set_outside(film);
            Modes::new(&mesh, origin)
        });
        let ladders = (0..=stepping::MAX_DEPTH).map(|_| Ladder::new()).collect();
        let (drive, known_cooling) = Default::default();
        Self { drive, mesh, sheet, known_cooling, origin, modes, ladders, level: Level::new() }
    }

    /// Advances the state by `length` seconds.
    #[inline]
    pub fn advance(&mut self, state: &mut State, length: f64) -> Conducted {
        if let Some(modes) = &mut self.modes {
            let is_linear = !self.drive.coolant.flows();
            if (std::mem::replace(state.is_modal, f64::from(is_linear)) != 0.0) != is_linear {
                *state.cells = if is_linear { modes.amplitudes(state.cells) } else { modes.cells(state.cells) };
            }
            if is_linear {
                return modes.step(state.cells, [self.drive.store, self.drive.near.temperature], length);
            }
        }
        let (flows, faces) = self.sub_step(state, length, 0, None);
        Conducted { flows, faces, heat: self.heat(state.cells) }
    }

    #[inline]
    pub fn set_drive(&mut self, drive: Drive) {
        self.drive = drive;
        self.mesh.set_outside(drive.near.resistance);
    }

    /// Above the origin, J.
    #[inline]
    pub fn heat(&self, cells: &Cells) -> f64 {
        let temperature = self.origin;
        with_simd!(self.level, simd => {
            let mut heat = (load(simd, cells, 0) - temperature) * load(simd, &self.mesh.capacities, 0);
            for quad in 1..CELLS / LANES {
                heat += (load(simd, cells, quad) - temperature) * load(simd, &self.mesh.capacities, quad);
            }
            heat.reduce_sum()
        })
    }

    /// The steady conductance with the gaps as last set and the sheet idle, W/K.
    #[inline]
    pub fn conductance(&self) -> f64 {
        1.0 / (self.mesh.faces[0].inward + self.mesh.faces[0].outward + self.drive.far.resistance)
    }

    /// The conductance and the temperature of all that the store sees through the wall in steady state.
    #[inline]
    pub fn beyond(&mut self) -> (f64, f64) {
        let Drive { far, coolant, .. } = self.drive;
        let conductance = self.cooling((0.0, 0.0)).map_or(0.0, |cooling| cooling.conductance);
        let face = &self.mesh.faces[self.sheet.filter(|_| coolant.flows()).map_or(0, |sheet| sheet.face)];
        let outward = face.outward + far.resistance;
        let kept = 1.0 / (1.0 + conductance * outward);
        (1.0 / (face.inward + outward * kept), far.temperature + (1.0 - kept) * (coolant.temperature - far.temperature))
    }

    /// Writes the cells' derivatives for a state.
    pub fn rates(&mut self, state: &[f64], rates: &mut [f64]) -> Conducted {
        let held = state.first_chunk().expect("the state has its length");
        let cells =
            &self.modes.as_ref().filter(|_| state[State::LEN - 1] != 0.0).map_or(*held, |modes| modes.cells(held));
        let (sources, mut faces, mut inflows) =
            (self.sources(cells), [self.drive.far.temperature; FACES], [0.0; CELLS]);
        self.agree(&mut faces, 1e-12, |wall| wall.faces(cells, sources));
        let flows = self.flows(cells, sources, &mut inflows);
        for ((rate, inflow), capacity) in rates.iter_mut().zip(inflows).zip(self.mesh.capacities) {
            *rate = inflow / capacity.max(TINY);
        }
        Conducted { flows, faces, heat: self.heat(cells) }
    }

    /// Repeats `find`, from the guess in `faces`, until the gaps agree with the faces that it gives.
    fn agree(&mut self, faces: &mut Faces, tolerance: f64, mut find: impl FnMut(&mut Self) -> Faces) {
        self.mesh.set_gaps(faces);
        for _ in 0..gap::MAX_ITERATIONS {
            *faces = find(self);
            if self.mesh.set_gaps(faces) < tolerance {
                break;
            }
        }
    }

    /// `None` while no coolant flows. It must leave within the range of the `sources`.
    #[inline(always)]
    fn cooling(&mut self, sources: (f64, f64)) -> Option<Cooling> {
        let Drive { coolant, far, .. } = self.drive;
        let sheet = self.sheet.as_ref().filter(|_| coolant.flows())?;
        let face = &self.mesh.faces[sheet.face];
        let outward = face.outward + far.resistance;
        let insulation = face.inward * outward / (face.inward + outward);
        if self.known_cooling.0 != [insulation, coolant.rate] {
            self.known_cooling = ([insulation, coolant.rate], sheet.conductance(face.area, insulation, coolant.rate));
        }
        Some(Cooling { conductance: self.known_cooling.1, limits: coolant.heat_range(sources, 1.0) })
    }

    /// A face's temperature with the sheet idle.
    #[inline]
    fn idle(&self, cells: &Cells, face: &mesh::Face) -> f64 {
        self.mesh.at_face(face, cells, [self.drive.store, self.drive.near.temperature])
    }

    /// The sheet's face and the heat flow into it, while coolant flows.
    #[inline(always)]
    fn sheet_flow(&mut self, cells: &Cells, sources: (f64, f64)) -> Option<(mesh::Face, f64)> {
        let (Cooling { conductance, limits }, face) = (self.cooling(sources)?, self.mesh.faces[self.sheet?.face]);
        let resistance = face.before * face.after / self.mesh.links[face.link] + 1.0 / conductance.max(TINY);
        let flow = (self.drive.coolant.temperature - self.idle(cells, &face)) / resistance;
        Some((face, smaller(larger(flow, limits.0), limits.1)))
    }

    #[inline]
    fn faces(&mut self, cells: &Cells, sources: (f64, f64)) -> Faces {
        let (cooled, mut faces) = (self.sheet_flow(cells, sources), [0.0; FACES]);
        let mut temperature = 0.0;
        for (index, result) in faces.iter_mut().enumerate() {
            if let Some(face) = self.mesh.faces.get(index) {
                temperature = self.idle(cells, face);
                if let Some((sheet, flow)) = cooled.as_ref().filter(|(sheet, _)| sheet.link == face.link) {
                    let shared = smaller(face.before, sheet.before) * smaller(face.after, sheet.after);
                    temperature += flow * shared / self.mesh.links[face.link];
                }
            }
            *result = temperature;
        }
        faces
    }

    /// Returns the flows across the boundary, and adds the net flow into each cell to `inflows`.
    fn flows(&mut self, cells: &Cells, sources: (f64, f64), inflows: &mut Cells) -> [f64; BOUNDARIES] {
        let (sheet, from_coolant) = self.sheet_flow(cells, sources).unwrap_or_default();
        let mut flows = [0.0, from_coolant, 0.0];
        for (link, resistance) in self.mesh.links[..=self.mesh.cells].iter().enumerate() {
            let (inner, outer) = self.mesh.ends(link, cells, [self.drive.store, self.drive.near.temperature]);
            let fed = if link == sheet.link { from_coolant } else { 0.0 };
            let entering = (inner - outer - fed * sheet.after) / resistance;
            let leaving = (inner - outer + fed * sheet.before) / resistance;
            if link > 0 {
                inflows[link - 1] -= entering
            } else {
                flows[0] = entering
            }
            if link < self.mesh.cells { inflows[link] += leaving } else { flows[2] = -leaving }
        }
        flows
    }

    #[inline]
    fn extremes(&self, cells: &Cells) -> (f64, f64) {
        with_simd!(self.level, simd => {
            let (mut low, mut high) = (load(simd, cells, 0), load(simd, cells, 0));
            for quad in 1..CELLS / LANES {
                (low, high) = (low.min(load(simd, cells, quad)), high.max(load(simd, cells, quad)));
            }
            (low.reduce_min(), high.reduce_max())
        })
    }

    /// The range of all that can heat or cool a cell.
    #[inline]
    fn sources(&self, cells: &Cells) -> (f64, f64) {
        let Drive { store, near, coolant, .. } = self.drive;
        let others = [store, near.temperature, if coolant.flows() { coolant.temperature } else { store }];
        others.into_iter().fold(self.extremes(cells), |(low, high), other| (smaller(low, other), larger(high, other)))
    }
}
