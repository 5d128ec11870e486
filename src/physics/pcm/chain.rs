//! A backward Euler step of one segment's chain of cells.

use super::{BUNDLES, Material, Phase};
use crate::physics::Stream;

#[derive(Clone, Copy, Debug, Default)]
pub struct Cell {
    pub mass: f64,
    pub enthalpy: f64,
    pub phase: Phase,
    /// To the next cell and to the surroundings, W/K.
    pub link: f64,
    pub loss: f64,
    /// Out through the wall connection, W.
    pub drawn: f64,
    /// The temperature that the heat flows of the last solution belong to.
    pub solved: f64,
    /// The Thomas algorithm's row.
    upper: f64,
    right: f64,
}

pub struct Chain<'a> {
    pub cells: &'a mut [Cell],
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
        let cell = &self.cells[index];
        let here = cell.phase.temperature;
        let mut flow = cell.loss * (self.ambient - here) - cell.drawn;
        if let Some(previous) = self.cells[..index].last() {
            flow += previous.link * (previous.phase.temperature - here);
        }
        if let Some(next) = self.cells.get(index + 1) {
            flow += cell.link * (next.phase.temperature - here);
        }
        flow + self.tubes_at(index).map(|tube| tube.rate * (tube.temperature - here)).sum::<f64>()
    }

    /// Newton's method in the enthalpies, from their present values. Says whether it converged.
    pub fn solve(&mut self, material: &Material, enthalpies: &[f64], fractions: &[f64], length: f64) -> bool {
        // A front gains about one cell in two iterations.
        if (0..2 * self.cells.len() + 8).any(|_| self.iterate(material, enthalpies, fractions, length) < 1e-10) {
            return true;
        }
        // One pass with no latent heat in the slopes is slow to melt, but conserves energy and makes no new extreme.
        for ((cell, &enthalpy), &liquid) in self.cells.iter_mut().zip(enthalpies).zip(fractions) {
            (cell.enthalpy, cell.phase) =
                (enthalpy, Phase { slope: material.steepest(), ..material.phase(enthalpy, liquid) });
        }
        self.iterate(material, enthalpies, fractions, length);
        false
    }

    /// Returns the largest difference between a temperature as linearised and as it really is.
    fn iterate(&mut self, material: &Material, enthalpies: &[f64], fractions: &[f64], length: f64) -> f64 {
        let per_time = 1.0 / length;
        // What the cells so far add to the next row: a conductance, and a heat flow.
        let (mut conductance, mut flow) = (0.0, 0.0);
        for (index, start) in enthalpies[..self.cells.len()].iter().enumerate() {
            let tubes: f64 = self.tubes_at(index).map(|tube| tube.rate).sum();
            let inflow = self.inflow(index);
            let cell = &mut self.cells[index];
            let holding = cell.mass * per_time + cell.phase.slope * (conductance + cell.loss + tubes);
            let pivot = 1.0 / (holding + cell.phase.slope * cell.link);
            cell.right = (inflow - cell.mass * per_time * (cell.enthalpy - start) + flow) * pivot;
            cell.upper = cell.link * pivot;
            (conductance, flow) = (cell.upper * holding, cell.link * cell.phase.slope * cell.right);
        }
        let (mut next_rise, mut mismatch) = (0.0, 0.0f64);
        for (cell, &liquid) in self.cells.iter_mut().zip(fractions).rev() {
            let change = cell.right + cell.upper * next_rise;
            next_rise = cell.phase.slope * change;
            cell.solved = cell.phase.temperature + next_rise;
            cell.enthalpy += change;
            cell.phase = material.phase(cell.enthalpy, liquid);
            mismatch = mismatch.max((cell.phase.temperature - cell.solved).abs() / (1.0 + cell.solved.abs()));
        }
        mismatch
    }
}
