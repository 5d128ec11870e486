//! The cells of a phase-change store, with four segments side by side, and their phases.

use super::fluid::{Node, Nodes};
use super::{Conductivities, Grid, Material, Phase};
use crate::physics::lanes::{LANES, Level, Number, Quad, Simd, SimdBase, with_simd};
use crate::physics::numerics::{larger, smaller};

pub type Four = [f64; LANES];

#[inline(always)]
pub fn wide<S: Simd>(simd: S, four: Four) -> Quad<S> {
    Quad::load_array(simd, four)
}

/// A number from the fluid at the first cells of four chains, and at the last.
#[inline(always)]
pub fn at_nodes<S: Simd>(simd: S, nodes: &[Nodes; LANES], read: impl Fn(&Node) -> f64) -> [Quad<S>; 2] {
    let four = |end: usize| [read(&nodes[0][end]), read(&nodes[1][end]), read(&nodes[2][end]), read(&nodes[3][end])];
    [wide(simd, four(0)), wide(simd, four(1))]
}

/// The same place in four chains.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
pub struct Cell {
    pub mass: f64,
    /// To the next cell, per conductivity, m.
    pub link: f64,
    /// To the surroundings, W/K.
    pub loss: f64,
    /// As the sub-step starts: the enthalpy and the liquid fraction.
    pub start: Four,
    pub start_liquid: Four,
    /// Out through the wall connection, W.
    pub drawn: Four,
    pub enthalpy: Four,
    pub liquid: Four,
    pub temperature: Four,
    pub potential: Four,
    /// Of the last two, against enthalpy.
    pub slope: Four,
    pub stiffness: Four,
    /// Its row of the Thomas algorithm, and the slopes that this was made with.
    pub row_slope: Four,
    pub row_stiffness: Four,
    pub pivot: Four,
    pub upper: Four,
    /// Its change of enthalpy for a watt into the chain's first cell, and into the last.
    pub responses: [Four; 2],
    /// A heat flow, or the change of enthalpy that it makes.
    pub work: Four,
    /// An earlier heat flow in `work`: that at the start, and then that of the correction.
    pub earlier_flow: Four,
}

/// Four chains. Lanes beyond the last segment begin each step as copies of it, and count for nothing.
#[derive(Clone)]
pub struct Group {
    pub cells: Vec<Cell>,
    /// 1 or 0.
    pub used: Four,
}

pub struct Cells {
    pub groups: Vec<Group>,
    pub level: Level,
    pub material: Material,
    conductivities: Conductivities,
    /// Of the temperatures, as last surveyed.
    pub range: (f64, f64),
}

impl Cells {
    /// Each cell takes its share by mass of the conductance `loss`.
    pub fn new(grid: &Grid, material: Material, loss: f64) -> Self {
        let per_mass = loss / (grid.masses.iter().sum::<f64>() * grid.segments as f64);
        let cell = |(&mass, &link)| Cell { mass, link, loss: per_mass * mass, ..Cell::default() };
        let cells: Vec<_> = grid.masses.iter().zip(grid.links.iter().chain(&[0.0])).map(cell).collect();
        let group = |first: usize| Group {
            cells: cells.clone(),
            used: std::array::from_fn(|lane| f64::from(first + lane < grid.segments)),
        };
        let groups = (0..grid.segments).step_by(LANES).map(group).collect();
        Self { groups, level: Level::new(), material, conductivities: grid.conductivities, range: (0.0, 0.0) }
    }

    #[inline(always)]
    pub fn each(&mut self, mut change: impl FnMut(&mut Cell)) {
        self.groups.iter_mut().for_each(|group| group.cells.iter_mut().for_each(&mut change));
    }

    /// Fills a field of every cell from values that are listed segment by segment.
    #[inline(always)]
    pub fn gather(&mut self, values: &[f64], field: impl Fn(&mut Cell) -> &mut Four) {
        let length = self.groups[0].cells.len();
        for (index, group) in self.groups.iter_mut().enumerate() {
            let chain = |lane: usize| &values[((LANES * index + lane) * length).min(values.len() - length)..][..length];
            let lanes = chain(0).iter().zip(chain(1)).zip(chain(2)).zip(chain(3));
            for (cell, (((&a, &b), &c), &d)) in group.cells.iter_mut().zip(lanes) {
                *field(cell) = [a, b, c, d];
            }
        }
    }

    /// The reverse of `gather`.
    #[inline(always)]
    pub fn scatter(&self, values: &mut [f64], read: impl Fn(&Cell, usize) -> f64) {
        for (segment, chain) in values.chunks_exact_mut(self.groups[0].cells.len()).enumerate() {
            let cells = &self.groups[segment / LANES].cells;
            chain.iter_mut().zip(cells).for_each(|(value, cell)| *value = read(cell, segment % LANES));
        }
    }

    /// Finds the phase of every cell, and tells the nodes. With `MOVES` it first adds the changes in `work`, and returns how far
    /// the temperatures and potentials are from what the slopes foretold, K.
    pub fn survey<const MOVES: bool>(&mut self, nodes: &mut [Nodes]) -> f64 {
        let (material, Conductivities { solid, liquid }) = (self.material, self.conductivities);
        with_simd!(self.level, simd => {
            let zero = Quad::splat(simd, 0.0);
            let (mut low, mut high, mut miss, mut potential_miss) = (zero + f64::MAX, zero + f64::MIN, zero, zero);
            for (Group { cells, .. }, nodes) in self.groups.iter_mut().zip(nodes.as_chunks_mut::<LANES>().0) {
                for cell in cells.iter_mut() {
                    let change = wide(simd, cell.work);
                    let enthalpy = if MOVES { wide(simd, cell.enthalpy) + change } else { wide(simd, cell.start) };
                    let phase = material.phase(enthalpy, wide(simd, cell.start_liquid));
                    let conductivity = Quad::pick(phase.temperature.exceeds(zero), zero.like(liquid), zero.like(solid));
                    let potential = conductivity * phase.temperature;
                    if MOVES {
                        let foretold = wide(simd, cell.temperature) + wide(simd, cell.slope) * change;
                        miss = miss.max((phase.temperature - foretold).abs());
                        let foretold = wide(simd, cell.potential) + wide(simd, cell.stiffness) * change;
                        potential_miss = potential_miss.max((potential - foretold).abs());
                    }
                    (cell.enthalpy, cell.liquid) = (enthalpy.to_array(), phase.liquid.to_array());
                    (cell.temperature, cell.potential) = (phase.temperature.to_array(), potential.to_array());
                    (cell.slope, cell.stiffness) = (phase.slope.to_array(), (phase.slope * conductivity).to_array());
                    (low, high) = (low.min(phase.temperature), high.max(phase.temperature));
                }
                for (end, cell) in [&cells[0], &cells[cells.len() - 1]].into_iter().enumerate() {
                    for (lane, nodes) in nodes.iter_mut().enumerate() {
                        nodes[end].cell = Phase { temperature: cell.temperature[lane], liquid: cell.liquid[lane], slope: 0.0 };
                    }
                }
            }
            self.range = (low.reduce_min(), high.reduce_max());
            miss.reduce_max() + potential_miss.reduce_max() / larger(smaller(solid, liquid), 1e-3)
        })
    }

    /// Gives every cell the steepest slopes. A step with those is slow to melt, but does not overshoot.
    pub fn steepen(&mut self) {
        let (slope, Conductivities { solid, liquid }) = (self.material.steepest(), self.conductivities);
        self.each(|cell| (cell.slope, cell.stiffness) = ([slope; LANES], [slope * solid.max(liquid); LANES]));
    }

    /// Writes each segment's sum of mass times temperature, and returns the molten mass and the heat above an enthalpy.
    pub fn sums(&self, enthalpy: f64, profile: &mut [f64]) -> (f64, f64) {
        with_simd!(self.level, simd => {
            let (mut molten, mut heat) = (0.0, 0.0);
            for (Group { cells, used }, profile) in self.groups.iter().zip(profile.as_chunks_mut().0) {
                let mut sums = [Quad::splat(simd, 0.0); 3];
                for cell in cells {
                    sums[0] += wide(simd, cell.temperature) * cell.mass;
                    sums[1] += wide(simd, cell.liquid) * cell.mass;
                    sums[2] += (wide(simd, cell.enthalpy) - enthalpy) * cell.mass;
                }
                *profile = sums[0].to_array();
                molten += (sums[1] * wide(simd, *used)).reduce_sum();
                heat += (sums[2] * wide(simd, *used)).reduce_sum();
            }
            (molten, heat)
        })
    }
}
