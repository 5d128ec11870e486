//! A backward Euler step of one segment's chain of cells.
//!
//! Conduction follows Kirchhoff's potential, the conductivity times the temperature above the melting point. That
//! keeps the heat flow right across a front between solid and melt.

use super::{BUNDLES, Conductivities, Material, Phase};
use crate::physics::Stream;

#[derive(Clone, Copy, Debug, Default)]
pub struct Cell {
    pub mass: f64,
    pub enthalpy: f64,
    pub phase: Phase,
    /// To the next cell, per conductivity, m.
    pub link: f64,
    /// To the surroundings, W/K.
    pub loss: f64,
    /// Out through the wall connection, W.
    pub drawn: f64,
    /// The temperature that the heat flows of the last solution belong to.
    pub solved: f64,
    /// The slope of the potential against enthalpy, and the rest of the Thomas algorithm's row.
    stiffness: f64,
    upper: f64,
    right: f64,
}

impl Cell {
    pub fn new(mass: f64, link: f64, loss: f64) -> Self {
        Self { mass, link, loss, ..Self::default() }
    }
}

pub struct Chain<'a> {
    pub cells: &'a mut [Cell],
    pub conductivities: Conductivities,
    /// At the first and the last cell: the conductance to the fluid, and its temperature.
    pub tubes: [Stream; BUNDLES],
    pub ambient: f64,
}

impl Chain<'_> {
    fn tubes_at(&self, index: usize) -> impl Iterator<Item = &Stream> {
        self.tubes.iter().zip([0, self.cells.len() - 1]).filter(move |&(_, cell)| cell == index).map(|(tube, _)| tube)
    }

    /// The net heat flow into a cell, W.
    #[inline]
    pub fn inflow(&self, index: usize) -> f64 {
        let (cell, potential) =
            (&self.cells[index], |cell: &Cell| self.conductivities.potential(cell.phase.temperature));
        let mut flow = cell.loss * (self.ambient - cell.phase.temperature) - cell.drawn;
        if let Some(previous) = self.cells[..index].last() {
            flow += previous.link * (potential(previous) - potential(cell));
        }
        if let Some(next) = self.cells.get(index + 1) {
            flow += cell.link * (potential(next) - potential(cell));
        }
        flow + self.tubes_at(index).map(|tube| tube.rate * (tube.temperature - cell.phase.temperature)).sum::<f64>()
    }

    /// Newton's method in the enthalpies, from their present values. Says whether it converged.
    pub fn solve(&mut self, material: &Material, enthalpies: &[f64], fractions: &[f64], length: f64) -> bool {
        // A front gains about one cell in two iterations.
        for _ in 0..2 * self.cells.len() + 8 {
            self.cells
                .iter_mut()
                .for_each(|cell| cell.stiffness = cell.phase.slope * self.conductivities.at(cell.phase.temperature));
            if self.iterate(material, enthalpies, fractions, length) < 1e-10 {
                return true;
            }
        }
        // One pass with the steepest slopes is slow to melt, but conserves energy and does not overshoot.
        for ((cell, &enthalpy), &liquid) in self.cells.iter_mut().zip(enthalpies).zip(fractions) {
            (cell.enthalpy, cell.phase) =
                (enthalpy, Phase { slope: material.steepest(), ..material.phase(enthalpy, liquid) });
            cell.stiffness = material.steepest() * self.conductivities.solid.max(self.conductivities.liquid);
        }
        self.iterate(material, enthalpies, fractions, length);
        false
    }

    /// Returns how far the linearised temperatures and potentials are from the real ones.
    fn iterate(&mut self, material: &Material, enthalpies: &[f64], fractions: &[f64], length: f64) -> f64 {
        let per_time = 1.0 / length;
        // What the cells so far add to the next row: a link, and a heat flow.
        let (mut link, mut flow) = (0.0, 0.0);
        for (index, start) in enthalpies[..self.cells.len()].iter().enumerate() {
            let tubes: f64 = self.tubes_at(index).map(|tube| tube.rate).sum();
            let inflow = self.inflow(index);
            let cell = &mut self.cells[index];
            let holding = cell.mass * per_time + cell.stiffness * link + cell.phase.slope * (cell.loss + tubes);
            let pivot = 1.0 / (holding + cell.stiffness * cell.link);
            cell.right = (inflow - cell.mass * per_time * (cell.enthalpy - start) + flow) * pivot;
            cell.upper = cell.link * pivot;
            (link, flow) = (cell.upper * holding, cell.link * cell.stiffness * cell.right);
        }
        let (mut next_rise, mut mismatch) = (0.0, 0.0f64);
        for (cell, &liquid) in self.cells.iter_mut().zip(fractions).rev() {
            let (change, before) = (cell.right + cell.upper * next_rise, cell.phase.temperature);
            next_rise = cell.stiffness * change;
            cell.solved = before + cell.phase.slope * change;
            cell.enthalpy += change;
            cell.phase = material.phase(cell.enthalpy, liquid);
            let now = cell.phase.temperature;
            let crossed = if (now > 0.0) == (before > 0.0) { 0.0 } else { now.abs() };
            mismatch = mismatch.max(((now - cell.solved).abs() + crossed) / (1.0 + cell.solved.abs()));
        }
        mismatch
    }
}
