//! The exact step of a wall whose links never change.
//!
//! Its cells' temperatures are a sum of independent *modes*, each of which relaxes at a rate of its own towards a weighted sum
//! of the temperatures on the two sides. By reciprocity, the same weights say through which side a mode's heat has come. So
//! energy closes however the step is cut.

use nalgebra::{DMatrix, SymmetricEigen};

use super::{CELLS, Cells, Conducted, FACES, Mesh};
use crate::physics::lanes::{LANES, Level, Quad, SimdBase, load, store, with_simd};
use crate::physics::numerics::{TINY, extremes, relaxation, sort_by_number};

/// The modes are found from the wall's answer at this rate, 1/s. Unlike the steady one, that exists between adiabatic faces.
const SHIFT: f64 = 1e-6;
/// Beyond this ratio of the cells' capacities, rounding would show in the temperatures of the light ones.
const MAX_CONTRAST: f64 = 1e9;

#[derive(Clone)]
struct Face {
    /// The store's share in its steady temperature.
    steady: f64,
    /// Its rise for a unit of each mode.
    rises: Cells,
}

/// Amplitudes count from the uniform temperature `origin`. States hold them, so the modes' order, sign and scale must stay.
pub struct Modes {
    level: Level,
    origin: f64,
    /// From side to side in steady state, W/K.
    conductance: f64,
    /// 1/s, rising.
    rates: Cells,
    /// The steady amplitudes for a kelvin at the store, and for one outside.
    weights: [Cells; 2],
    /// Of each mode: the cells' temperatures, whose squares times the capacities sum to 1.
    shapes: Vec<Cells>,
    capacities: Cells,
    faces: Vec<Face>,
    /// The length of the last step, and the share of its way that each mode goes in that.
    shares: (f64, Cells),
}

fn dot(one: &Cells, other: &Cells) -> f64 {
    one.iter().zip(other).map(|(a, b)| a * b).sum()
}

/// The lower half of (K + SHIFT·C)⁻¹, scaled by √C on both sides. Unlike K, it gives the slow modes all their digits.
fn responses(Mesh { capacities, links, .. }: &Mesh) -> DMatrix<f64> {
    // For each cell: the conductance of itself and all beyond, and its share of a rise of the cell before.
    let (mut beyond, mut kept, mut conductance) = ([0.0; CELLS], [0.0; CELLS], 1.0 / links[CELLS]);
    for cell in (0..CELLS).rev() {
        beyond[cell] = conductance + SHIFT * capacities[cell];
        kept[cell] = 1.0 / (1.0 + beyond[cell] * links[cell]);
        conductance = beyond[cell] * kept[cell];
    }
    let (mut matrix, mut before) = (DMatrix::zeros(CELLS, CELLS), 1.0 / links[0]);
    for fed in 0..CELLS {
        let mut rise = 1.0 / (before + beyond[fed]);
        for cell in fed..CELLS {
            rise *= if cell > fed { kept[cell] } else { 1.0 };
            // What is too small to matter could become subnormal.
            matrix[(cell, fed)] = (rise * (capacities[cell] * capacities[fed]).sqrt()).max(TINY);
        }
        before = 1.0 / (1.0 / (before + SHIFT * capacities[fed]) + links[fed + 1]);
    }
    matrix
}

impl Modes {
    /// `None` if the mesh has air gaps, or does not suit.
    pub fn new(mesh: &Mesh, origin: f64) -> Option<Self> {
        let (lightest, heaviest) = extremes(mesh.capacities);
        if !mesh.gaps.is_empty() || lightest * MAX_CONTRAST <= heaviest.max(1e-6) {
            return None;
        }
        let conductance = 1.0 / mesh.links.iter().sum::<f64>();
        let steady_heats = |behind: fn(&[f64], usize) -> &[f64]| -> Cells {
            std::array::from_fn(|at| mesh.capacities[at] * conductance * behind(&mesh.links, at).iter().sum::<f64>())
        };
        let heats = [steady_heats(|links, cell| &links[cell + 1..]), steady_heats(|links, cell| &links[..=cell])];

        let SymmetricEigen { eigenvalues, eigenvectors } = responses(mesh).symmetric_eigen();
        let mode = |(time, vector): (&f64, &[f64])| {
            let shape: Cells = std::array::from_fn(|cell| vector[cell] / mesh.capacities[cell].sqrt());
            // The 2 breaks the tie in a symmetrical wall.
            let sign = (2.0 * dot(&shape, &heats[0]) + dot(&shape, &heats[1])).signum();
            ((1.0 / time.max(TINY) - SHIFT).max(0.0), shape.map(|temperature| sign * temperature))
        };
        let mut modes: Vec<_> = eigenvalues.iter().zip(eigenvectors.as_slice().chunks(CELLS)).map(mode).collect();
        sort_by_number(&mut modes, |(rate, _)| *rate);

        let face = |face: &super::mesh::Face| Face {
            steady: (face.outward + mesh.outside()) * conductance,
            rises: std::array::from_fn(|mode| mesh.at_face(face, &modes[mode].1, [0.0; 2])),
        };
        Some(Self {
            level: Level::new(),
            origin,
            conductance,
            rates: std::array::from_fn(|mode| modes[mode].0),
            weights: heats.map(|heats| std::array::from_fn(|mode| dot(&modes[mode].1, &heats))),
            faces: mesh.faces.iter().map(face).collect(),
            shapes: modes.iter().map(|(_, shape)| *shape).collect(),
            capacities: mesh.capacities,
            shares: (0.0, [0.0; CELLS]),
        })
    }

    #[cold]
    pub fn amplitudes(&self, cells: &Cells) -> Cells {
        let heats = std::array::from_fn(|cell| self.capacities[cell] * (cells[cell] - self.origin));
        std::array::from_fn(|mode| dot(&self.shapes[mode], &heats))
    }

    #[cold]
    pub fn cells(&self, amplitudes: &Cells) -> Cells {
        let rise =
            |cell: usize| self.shapes.iter().zip(amplitudes).map(|(shape, each)| shape[cell] * each).sum::<f64>();
        std::array::from_fn(|cell| self.origin + rise(cell))
    }

    #[inline]
    pub fn step(&mut self, amplitudes: &mut Cells, [inside, outside]: [f64; 2], length: f64) -> Conducted {
        if self.shares.0 != length {
            self.shares = (length, self.rates.map(|rate| rate * length * relaxation(rate * length).0));
        }
        let excesses = [inside - self.origin, outside - self.origin];
        if excesses == [0.0; 2] {
            // They would decay into the subnormal numbers, which are slow.
            amplitudes.iter_mut().filter(|each| each.abs() < TINY).for_each(|each| *each = 0.0);
        }
        let modes = &*self;
        with_simd!(modes.level, simd => {
            let zero = Quad::splat(simd, 0.0);
            let (mut entered, mut heat, mut still_ahead) = ([zero; 2], zero, [zero; CELLS / LANES]);
            for (quad, rest) in still_ahead.iter_mut().enumerate() {
                let weights = [load(simd, &modes.weights[0], quad), load(simd, &modes.weights[1], quad)];
                let before = load(simd, amplitudes, quad);
                let ahead = weights[0] * excesses[0] + weights[1] * excesses[1] - before;
                let change = ahead * load(simd, &modes.shares.1, quad);
                store(amplitudes, quad, before + change);
                entered = [entered[0] + weights[0] * change, entered[1] + weights[1] * change];
                heat += (weights[0] + weights[1]) * (before + change);
                *rest = ahead - change;
            }
            let (mut faces, mut temperature) = ([0.0; FACES], 0.0);
            for (index, result) in faces.iter_mut().enumerate() {
                if let Some(face) = modes.faces.get(index) {
                    let mut lag = zero;
                    for (quad, rest) in still_ahead.iter().enumerate() {
                        lag += *rest * load(simd, &face.rises, quad);
                    }
                    temperature = outside + face.steady * (inside - outside) - lag.reduce_sum();
                }
                *result = temperature;
            }
            let passing = modes.conductance * (inside - outside);
            let flows = [entered[0].reduce_sum() / length + passing, 0.0, entered[1].reduce_sum() / length - passing];
            Conducted { flows, faces, heat: heat.reduce_sum() }
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use crate::physics::wall::{Drive, Layer, Material, Mesh, Shape, Side, State, Wall, film_resistance};

    fn decades(low: f64, high: f64) -> impl Strategy<Value = f64> {
        (low..high).prop_map(|power| 10f64.powf(power))
    }

    /// From foil to a metre, and from vacuum panels to copper.
    fn layer() -> impl Strategy<Value = Layer> {
        let heat_capacity = prop_oneof![1 => Just(0.0), 5 => decades(3.0, 6.7)];
        (decades(-5.0, 0.0), decades(-2.5, 2.6), heat_capacity).prop_map(|(thickness, conductivity, heat_capacity)| {
            Layer { thickness, material: Material::Solid { conductivity, heat_capacity } }
        })
    }

    fn film() -> impl Strategy<Value = f64> {
        prop_oneof![1 => Just(0.0), 5 => decades(0.0, 12.0)]
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn one_step_gives_what_many_of_the_ladder_give(
            layers in prop::collection::vec(layer(), 1..=8),
            films in [film(), film()],
            length in decades(-1.0, 7.0),
        ) {
            let far = Side { temperature: 270.0, resistance: film_resistance(films[1], 1.0) };
            let [exact, stepped] = [(Some(far.resistance), 1), (None, 200)].map(|(film, steps)| {
                let mesh = Mesh::new(Shape::Plane { area: 1.0 }, &layers, 1.0, films[0], false);
                let (mut wall, mut state, mut heats) = (Wall::new(mesh, None, film, 300.0), [0.0; State::LEN], [0.0; 3]);
                State::of(&mut state).fill(290.0);
                wall.set_drive(Drive { store: 350.0, near: far, far, ..Drive::default() });
                for _ in 0..steps {
                    let each = length / f64::from(steps);
                    let flows = wall.advance(&mut State::of(&mut state), each).flows;
                    heats.iter_mut().zip(flows).for_each(|(heat, flow)| *heat += flow * each);
                }
                (heats, wall.rates(&state, &mut []))
            });
            let size = stepped.0[0].abs() + stepped.0[2].abs() + 1e-3;
            for (exact, stepped) in exact.0.into_iter().zip(stepped.0).chain([(exact.1.heat, stepped.1.heat)]) {
                prop_assert!((exact - stepped).abs() < 1e-4 * size, "{exact} and {stepped} J");
            }
            for (exact, stepped) in exact.1.faces.into_iter().zip(stepped.1.faces) {
                prop_assert!((exact - stepped).abs() < 1e-3, "{exact} and {stepped} K");
            }
        }
    }
}
