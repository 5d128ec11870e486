//! A phase-change store with two tube bundles, by the enthalpy method.
//!
//! Temperatures in this module are relative to the melting point.

mod chain;
mod grid;
mod material;
pub mod sizing;

pub use grid::{BUNDLES, Bundle, Conductivities, Contact, Grid};
pub use material::{Material, Phase};

use super::implicit::{Network, UNLIMITED};
use super::numerics::extremes;
use super::{Stream, shell_loss};
use chain::{Cell, Chain};

/// Heats: from each bundle, to the surroundings, through the wall connection.
pub const BOUNDARIES: usize = BUNDLES + 2;

#[derive(Clone, Copy, Debug, Default)]
pub struct Drive {
    pub streams: [Stream; BUNDLES],
    pub ambient: f64,
    pub wall_flow: f64,
}

/// The state is the enthalpy of each cell (J/kg), then its liquid fraction.
pub struct Store {
    pub drive: Drive,
    pub grid: Grid,
    pub material: Material,
    has_loss: bool,
    /// Of the mass, for each cell.
    pub shares: Vec<f64>,
    weights: Vec<f64>,
    cells: Vec<Cell>,
    /// Of each cell, as last surveyed.
    pub temperatures: Vec<f64>,
    /// For each segment and bundle: the fluid's temperature as it enters, and its conductance to the cell.
    entries: Vec<[Stream; BUNDLES]>,
}

impl Store {
    /// Each cell takes its share by mass of the conductance `loss`.
    pub fn new(grid: Grid, material: Material, loss: f64) -> Self {
        let mut weights = grid.masses.repeat(grid.segments);
        let mass: f64 = weights.iter().sum();
        let shares: Vec<_> = weights.iter().map(|cell| cell / mass).collect();
        let links = grid.links.iter().copied().chain([0.0]).cycle();
        let cells = weights
            .iter()
            .zip(&shares)
            .zip(links)
            .map(|((&mass, share), link)| Cell::new(mass, link, loss * share))
            .collect();
        weights.resize(2 * grid.cells(), 0.0);
        weights.extend([-1.0, -1.0, 1.0, 1.0]);
        Self {
            drive: Drive::default(),
            cells,
            temperatures: vec![0.0; grid.cells()],
            entries: vec![[Stream::default(); BUNDLES]; grid.segments],
            grid,
            material,
            has_loss: loss > 0.0,
            shares,
            weights,
        }
    }

    /// Finds the phase of every cell.
    pub fn survey(&mut self, state: &[f64]) {
        let (enthalpies, fractions) = state.split_at(self.cells.len());
        for (((cell, temperature), &enthalpy), &liquid) in
            self.cells.iter_mut().zip(&mut self.temperatures).zip(enthalpies).zip(fractions)
        {
            (cell.enthalpy, cell.phase) = (enthalpy, self.material.phase(enthalpy, liquid));
            *temperature = cell.phase.temperature;
        }
    }

    pub fn temperatures_of(&self, state: &[f64]) -> impl Iterator<Item = f64> {
        let (enthalpies, fractions) = state.split_at(self.cells.len());
        enthalpies.iter().zip(fractions).map(|(&enthalpy, &liquid)| self.material.phase(enthalpy, liquid).temperature)
    }

    /// As last surveyed.
    pub fn liquid_fraction(&self) -> f64 {
        self.cells.iter().zip(&self.shares).map(|(cell, share)| cell.phase.liquid * share).sum::<f64>().min(1.0)
    }

    /// The heat held above an enthalpy, J.
    pub fn heat_above(&self, state: &[f64], enthalpy: f64) -> f64 {
        state[..self.cells.len()].iter().zip(&self.weights).map(|(cell, mass)| mass * (cell - enthalpy)).sum()
    }

    /// Sets the tubes' conductances and the wall's draw from the state.
    fn couple(&mut self, state: &[f64]) {
        self.survey(state);
        self.cells.iter_mut().for_each(|cell| cell.drawn = 0.0);
        if self.drive.wall_flow != 0.0 {
            let take = |index: usize, flow| self.cells[index].drawn = flow;
            shell_loss::distribute(self.drive.wall_flow, &self.shares, &self.temperatures, self.drive.ambient, take);
        }
        for bundle in 0..BUNDLES {
            let mut fluid = self.drive.streams[bundle];
            for segment in self.grid.along(bundle) {
                let cell = self.cells[self.grid.touching(bundle, segment)].phase;
                let rate = fluid.conductance(self.grid.contact(bundle, fluid.temperature, cell));
                self.entries[segment][bundle] = Stream { rate, temperature: fluid.temperature };
                fluid.temperature = fluid.after(rate * (fluid.temperature - cell.temperature));
            }
        }
    }

    fn chain(&mut self, segment: usize) -> Chain<'_> {
        let length = self.grid.masses.len();
        Chain {
            cells: &mut self.cells[segment * length..][..length],
            conductivities: self.grid.conductivities,
            tubes: self.entries[segment],
            ambient: self.drive.ambient,
        }
    }

    /// The heat flows across the boundary with each cell at its `solved` temperature.
    fn boundary_flows(&self) -> [f64; BOUNDARIES] {
        let from = |bundle: usize| (0..self.grid.segments).map(|segment| self.tube_flow(bundle, segment)).sum();
        let loss = self.cells.iter().map(|cell| cell.loss * (cell.solved - self.drive.ambient)).sum();
        [from(0), from(1), loss, self.drive.wall_flow]
    }

    fn tube_flow(&self, bundle: usize, segment: usize) -> f64 {
        let entry = self.entries[segment][bundle];
        entry.rate * (entry.temperature - self.cells[self.grid.touching(bundle, segment)].solved)
    }

    /// Writes the derivatives of the enthalpies and returns the heat flows across the boundary.
    pub fn rates(&mut self, state: &[f64], rates: &mut [f64]) -> [f64; BOUNDARIES] {
        self.couple(state);
        self.cells.iter_mut().for_each(|cell| cell.solved = cell.phase.temperature);
        for (segment, rates) in rates.chunks_mut(self.grid.masses.len()).enumerate() {
            let chain = self.chain(segment);
            rates.iter_mut().enumerate().for_each(|(cell, rate)| *rate = chain.inflow(cell) / chain.cells[cell].mass);
        }
        self.boundary_flows()
    }

    /// Solves the segments along one bundle's flow, handing its fluid on. Returns how far that moved the fluid's
    /// temperatures, and whether every chain converged.
    fn sweep(&mut self, bundle: usize, start: &[f64], length: f64) -> (f64, bool) {
        let (mut fluid, mut moved, mut converged) = (self.drive.streams[bundle], 0.0f64, true);
        let (material, chain_length) = (self.material, self.grid.masses.len());
        let (enthalpies, fractions) = start.split_at(self.cells.len());
        for segment in self.grid.along(bundle) {
            let old = std::mem::replace(&mut self.entries[segment][bundle].temperature, fluid.temperature);
            moved = moved.max((old - fluid.temperature).abs());
            let first = segment * chain_length;
            converged &= self.chain(segment).solve(&material, &enthalpies[first..], &fractions[first..], length);
            fluid.temperature = fluid.after(self.tube_flow(bundle, segment));
        }
        (moved, converged)
    }
}

impl Network for Store {
    fn weights(&self) -> &[f64] {
        &self.weights
    }

    fn euler(&mut self, vector: &mut [f64], length: f64) -> f64 {
        self.couple(vector);
        let flowing = self.drive.streams.map(Stream::flows);
        let mut converged = self.sweep(usize::from(flowing[1]), vector, length).1;
        if flowing == [true; BUNDLES] && self.grid.segments > 1 {
            // In counterflow each bundle's inlet temperatures wait for the other's.
            for bundle in (0..40).map(|pass| pass % BUNDLES) {
                let moved;
                (moved, converged) = self.sweep(bundle, vector, length);
                if moved < 1e-8 {
                    break;
                }
            }
        }
        let (flows, cells) = (self.boundary_flows(), self.cells.len());
        for (index, cell) in self.cells.iter().enumerate() {
            (vector[index], vector[cells + index]) = (cell.enthalpy, cell.phase.liquid);
        }
        vector[2 * cells..].iter_mut().zip(flows).for_each(|(heat, flow)| *heat += flow * length);

        // The tubes' conductances date from the start of the step, and can change abruptly late in it.
        let mut stale = if converged { 0.0 } else { flows.iter().map(|flow| flow.abs()).sum() };
        for (segment, entries) in self.entries.iter().enumerate() {
            for (bundle, entry) in entries.iter().enumerate().filter(|&(bundle, _)| flowing[bundle]) {
                let cell = self.cells[self.grid.touching(bundle, segment)].phase;
                let now = self.drive.streams[bundle].conductance(self.grid.contact(bundle, entry.temperature, cell));
                stale += 0.5 * ((now - entry.rate) * (entry.temperature - cell.temperature)).abs();
            }
        }
        stale * length
    }

    fn ranges(&self, start: &[f64], length: f64, ranges: &mut [(f64, f64)]) {
        ranges.fill(UNLIMITED);
        let cells = self.cells.len();
        let temperatures = self.temperatures_of(start);
        let inlets = self.drive.streams.iter().filter(|stream| stream.flows()).map(|stream| stream.temperature);
        let (low, high) = extremes(temperatures.chain(inlets).chain(self.has_loss.then_some(self.drive.ambient)));
        // The wall connection is a given heat flow, which no temperature bounds.
        let low = if self.drive.wall_flow > 0.0 { -1e30 } else { low };
        let high = if self.drive.wall_flow < 0.0 { 1e30 } else { high };
        for (cell, range) in ranges[..cells].iter_mut().enumerate() {
            let at = |temperature| self.material.at(temperature, start[cells + cell]).0;
            *range = (at(low - 2e-9), at(high + 2e-9));
        }
        for (range, stream) in ranges[2 * cells..].iter_mut().zip(self.drive.streams) {
            *range = stream.heat_range((low, high), length);
        }
    }

    fn settle(&self, vector: &mut [f64]) {
        let (enthalpies, fractions) = vector.split_at_mut(self.cells.len());
        for (&enthalpy, liquid) in enthalpies.iter().zip(fractions) {
            *liquid = self.material.phase(enthalpy, *liquid).liquid;
        }
    }
}
