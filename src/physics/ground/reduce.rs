//! From the mesh to modes: Galerkin's projection onto a rational Krylov space.
//!
//! The modes give the mesh's own heat flows in steady state and at each of the time scales, and close ones between those.

use nalgebra::{DMatrix, SymmetricEigen};

use super::band::{Band, add_scaled, dot};
use super::mesh::Mesh;
use super::site::Site;
use super::{AIR, Ground, Mode};
use crate::physics::numerics::{TINY, sort_by_number};
use crate::physics::vessel::ZONES;

/// The number of time scales, the steady state among them. At every other one, all zones together stand for each.
const SCALES: usize = 15;
const OWN_SCALES: usize = SCALES.div_ceil(2);
/// The fastest of them, and the rate beyond which a mode counts as steady, 1/s.
const FASTEST_SCALE: f64 = 1.0 / 120.0;
const FASTEST_MODE: f64 = 1.0;

/// Temperature fields that are orthonormal under the capacities.
#[derive(Default)]
struct Basis(Vec<Vec<f64>>);

fn weighted(mesh: &Mesh, field: &[f64]) -> Vec<f64> {
    field.iter().zip(&mesh.capacities).map(|(temperature, capacity)| temperature * capacity).collect()
}

impl Basis {
    /// A field that adds nothing new is left out.
    fn add(&mut self, mesh: &Mesh, mut field: Vec<f64>) {
        let size = |field: &[f64]| dot(&weighted(mesh, field), field).sqrt();
        let before = size(&field);
        // Once is not enough for fields that are much alike.
        for _ in 0..2 {
            let heats = weighted(mesh, &field);
            self.0.iter().for_each(|known| add_scaled(&mut field, -dot(known, &heats), known));
        }
        let after = size(&field);
        if after > 1e-7 * before && after > 1e-100 {
            self.0.push(field.iter().map(|temperature| temperature / after).collect());
        }
    }

    /// Exactly `count` modes, which the inputs in `driving` excite.
    fn modes(&self, mesh: &Mesh, driving: std::ops::Range<usize>, count: usize) -> Vec<Mode> {
        let size = self.0.len();
        if size == 0 {
            return vec![Mode::default(); count];
        }
        let mut projected = DMatrix::zeros(size, size);
        for (row, flows) in self.0.iter().map(|field| mesh.conductances.times(field)).enumerate() {
            (0..=row).for_each(|column| projected[(row, column)] = dot(&flows, &self.0[column]));
        }
        let SymmetricEigen { eigenvalues, eigenvectors } = projected.symmetric_eigen();
        let onto_basis = |values: &Vec<f64>| Vec::from_iter(self.0.iter().map(|field| dot(field, values)));
        let (links, capacities) = (mesh.links.each_ref().map(onto_basis), onto_basis(&mesh.capacities));
        let mode = |(&rate, shape): (&f64, &[f64])| {
            let coupling = links.each_ref().map(|link| dot(link, shape));
            // With this scale the weights are shares, and the amplitude a temperature.
            let pull: f64 = coupling[driving.clone()].iter().map(|each| each.abs()).sum();
            let scale = pull / rate.max(1e-30);
            (rate > 0.0 && rate < FASTEST_MODE && pull > 1e-100).then(|| Mode {
                rate,
                weights: std::array::from_fn(
                    |input| if driving.contains(&input) { coupling[input] / pull } else { 0.0 },
                ),
                gains: std::array::from_fn(|zone| coupling[zone] * scale),
                capacity: if driving.start == AIR { 0.0 } else { dot(&capacities, shape) * scale },
            })
        };
        let mut modes: Vec<_> = eigenvalues.iter().zip(eigenvectors.as_slice().chunks(size)).filter_map(mode).collect();
        sort_by_number(&mut modes, |each| each.rate);
        modes.resize(count, Mode::default());
        modes
    }
}

/// Solves for the field at a rate of change.
fn solver(mesh: &Mesh, rate: f64) -> Band {
    let mut matrix = mesh.conductances.clone();
    mesh.capacities.iter().enumerate().for_each(|(node, capacity)| matrix.add(node, node, rate * capacity));
    matrix.factored()
}

/// A zone's heat flow, for the field that a kelvin of an input makes.
///
/// A node between two zones meets their mean. If it met each, it would short-circuit them.
fn into_soil(mesh: &Mesh, all_zones: &[f64], [zone, input]: [usize; 2], field: &[f64]) -> f64 {
    let water = |node: usize| if input == AIR { 0.0 } else { mesh.links[input][node] / (all_zones[node] + TINY) };
    mesh.links[zone].iter().zip(field).enumerate().map(|(node, (link, soil))| link * (water(node) - soil)).sum()
}

impl Ground {
    /// Without `has_zones`, the whole surface has the first zone's temperature and heat flow.
    ///
    /// `None` if the mesh's cells differ so much in size that rounding spoils its solution.
    pub fn new(site: &Site, has_zones: bool) -> Option<Self> {
        let (mut mesh, mut exposed) = (Mesh::new(site), site.exposed());
        let zones = if has_zones { ZONES } else { 1 };
        for zone in zones..ZONES {
            let link = std::mem::replace(&mut mesh.links[zone], vec![0.0; mesh.capacities.len()]);
            add_scaled(&mut mesh.links[0], 1.0, &link);
            exposed[0] += std::mem::take(&mut exposed[zone]);
        }
        let diffusivity = site.conductivity / site.heat_capacity;
        let slowest = diffusivity / (1.5 * site.extent()).powi(2);
        let fastest = (diffusivity / (2.0 * mesh.finest).powi(2)).min(FASTEST_SCALE).max(1e3 * slowest);

        // The air has modes of its own. All the land warms and cools with it, and that heat is none of the store's.
        let (mut of_store, mut of_air) = (Basis::default(), Basis::default());
        // With a uniform field among them, the modes conserve heat as the mesh does.
        of_store.add(&mesh, vec![1.0; mesh.capacities.len()]);
        let mut steady = [[0.0; ZONES + 1]; ZONES];
        let mut all_zones = vec![0.0; mesh.capacities.len()];
        mesh.links[..zones].iter().for_each(|link| add_scaled(&mut all_zones, 1.0, link));
        for scale in 0..SCALES {
            let along = (scale as f64 - 1.0) / (SCALES - 2) as f64;
            let solver = solver(&mesh, if scale == 0 { 0.0 } else { slowest * (fastest / slowest).powf(along) });
            // The answer to a kelvin lies between 0 and 1, but for the elements' own ripples.
            let answer = |links: &Vec<f64>| {
                Some(solver.solve(links.clone())).filter(|field| field.iter().all(|kelvin| kelvin.abs() < 3.0))
            };
            if scale % 2 == 1 {
                of_air.add(&mesh, answer(&mesh.links[AIR])?);
                of_store.add(&mesh, answer(&all_zones)?);
                continue;
            }
            for input in (0..zones).chain([AIR]) {
                let field = answer(&mesh.links[input])?;
                for zone in (0..zones).filter(|_| scale == 0) {
                    let to_air = exposed[zone] * (f64::from(zone == input) - f64::from(input == AIR));
                    steady[zone][input] = into_soil(&mesh, &all_zones, [zone, input], &field) + to_air;
                }
                if input == AIR { &mut of_air } else { &mut of_store }.add(&mesh, field);
            }
        }
        let count = 1 + zones * OWN_SCALES + SCALES - OWN_SCALES;
        let modes = [of_store.modes(&mesh, 0..zones, count), of_air.modes(&mesh, AIR..AIR + 1, SCALES)].concat();
        Some(Self { relaxed: (0.0, vec![1.0; modes.len()]), modes, steady })
    }
}
