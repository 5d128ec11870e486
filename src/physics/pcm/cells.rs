//! The cells of a phase-change store, with four segments side by side, and their phases.

use super::fluid::Nodes;
use super::{Conductivities, Grid, Material};
use crate::physics::lanes::{LANES, Mask, Number, Quad, Simd, SimdBase, SimdMask};
use crate::physics::numerics::{larger, smaller};

pub type Four = [f64; LANES];

#[inline(always)]
pub fn wide<S: Simd>(simd: S, four: Four) -> Quad<S> {
    Quad::load_array(simd, four)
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
    /// The enthalpy that the stage counts from.
    pub base: Four,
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
    /// The shares of its heat flow that it hands to the next cell, and of that cell's change in its own.
    pub onward: Four,
    pub back: Four,
    /// Its change of enthalpy for a watt into the chain's first cell, and into the last.
    pub responses: [Four; 2],
    /// A heat flow, or the change of enthalpy that it makes.
    pub work: Four,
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
    pub material: Material,
    conductivities: Conductivities,
    /// Of the temperatures, as last surveyed.
    pub range: (f64, f64),
    /// Whether a slope differs from that of the last factorisation.
    pub has_changed: bool,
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
        Self { groups, material, conductivities: grid.conductivities, range: (0.0, 0.0), has_changed: true }
    }

    #[inline(always)]
    pub fn each(&mut self, mut change: impl FnMut(&mut Cell)) {
        self.groups.iter_mut().for_each(|group| group.cells.iter_mut().for_each(&mut change));
    }

    /// Makes the present the start of a sub-step.
    #[inline(always)]
    pub fn stay<S: Simd>(&mut self, simd: S) {
        for group in &mut self.groups {
            for cell in &mut group.cells {
                let enthalpy = wide(simd, cell.enthalpy).to_array();
                (cell.start, cell.base, cell.start_liquid) = (enthalpy, enthalpy, cell.liquid);
            }
        }
    }

    /// Fills a field of every cell from values that are listed segment by segment, and says whether that changed any.
    #[inline(always)]
    pub fn gather<S: Simd>(&mut self, simd: S, values: &[f64], field: impl Fn(&mut Cell) -> &mut Four) -> bool {
        let mut same = Mask::splat(simd, true);
        for (index, group) in self.groups.iter_mut().enumerate() {
            let [a, b, c, d] = chains(values, index, group.cells.len());
            for at in 0..group.cells.len() {
                let (cell, new) = (&mut group.cells[at], wide(simd, [a[at], b[at], c[at], d[at]]));
                same &= wide(simd, std::mem::replace(field(cell), new.to_array())).simd_eq(new);
            }
        }
        !same.all_true()
    }

    /// The reverse of `gather`.
    #[inline(always)]
    pub fn scatter(&self, values: &mut [f64], read: impl Fn(&Cell) -> Four) {
        let values = std::cell::Cell::from_mut(values).as_slice_of_cells();
        for (index, group) in self.groups.iter().enumerate() {
            let [a, b, c, d] = chains(values, index, group.cells.len());
            for at in 0..group.cells.len() {
                // The last segment overwrites its copies.
                let four = read(&group.cells[at]);
                d[at].set(four[3]);
                c[at].set(four[2]);
                b[at].set(four[1]);
                a[at].set(four[0]);
            }
        }
    }

    /// Finds the phase of every cell from its enthalpy, and tells the nodes. Returns how far the temperatures and potentials
    /// were from that, K.
    #[inline(always)]
    pub fn survey<S: Simd>(&mut self, simd: S, nodes: &mut [Nodes]) -> f64 {
        let (material, Conductivities { solid, liquid }) = (self.material, self.conductivities);
        let (zero, mut same) = (Quad::splat(simd, 0.0), Mask::splat(simd, true));
        let (mut low, mut high, mut miss, mut potential_miss) = (zero + f64::MAX, zero + f64::MIN, zero, zero);
        for (Group { cells, .. }, nodes) in self.groups.iter_mut().zip(nodes) {
            for cell in cells.iter_mut() {
                let phase = material.phase(wide(simd, cell.enthalpy), wide(simd, cell.start_liquid));
                let conductivity = Quad::pick(phase.temperature.exceeds(zero), zero.like(liquid), zero.like(solid));
                let (potential, stiffness) = (conductivity * phase.temperature, conductivity * phase.slope);
                miss = miss.max((phase.temperature - wide(simd, cell.temperature)).abs());
                potential_miss = potential_miss.max((potential - wide(simd, cell.potential)).abs());
                same &=
                    phase.slope.simd_eq(wide(simd, cell.row_slope)) & stiffness.simd_eq(wide(simd, cell.row_stiffness));
                (cell.temperature, cell.potential) = (phase.temperature.to_array(), potential.to_array());
                (cell.liquid, cell.slope, cell.stiffness) =
                    (phase.liquid.to_array(), phase.slope.to_array(), stiffness.to_array());
                (low, high) = (low.min(phase.temperature), high.max(phase.temperature));
            }
            for (node, cell) in nodes.iter_mut().zip([&cells[0], &cells[cells.len() - 1]]) {
                (node.cell, node.cell_liquid) = (cell.temperature, cell.liquid);
            }
        }
        (self.range, self.has_changed) = ((low.reduce_min(), high.reduce_max()), !same.all_true());
        miss.reduce_max() + potential_miss.reduce_max() / larger(smaller(solid, liquid), 1e-3)
    }

    /// Gives every cell the steepest slopes. A step with those is slow to melt, but does not overshoot.
    pub fn steepen(&mut self) {
        let (slope, Conductivities { solid, liquid }) = (self.material.steepest(), self.conductivities);
        self.each(|cell| (cell.slope, cell.stiffness) = ([slope; LANES], [slope * solid.max(liquid); LANES]));
        self.has_changed = true;
    }

    /// Writes each segment's sum of mass times temperature, and returns the molten mass and the heat above an enthalpy.
    #[inline(always)]
    pub fn sums<S: Simd>(&self, simd: S, enthalpy: f64, profile: &mut [f64]) -> (f64, f64) {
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
    }
}

/// Of a group's four segments, among values that are listed segment by segment. The last stands in for those beyond it.
#[inline(always)]
fn chains<T>(values: &[T], group: usize, length: usize) -> [&[T]; LANES] {
    let mut chains = [values; LANES];
    for (lane, chain) in chains.iter_mut().enumerate() {
        *chain = &values[((LANES * group + lane) * length).min(values.len() - length)..][..length];
    }
    chains
}
