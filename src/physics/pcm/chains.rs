//! The material's part of a backward Euler stage, for four segments at once.
//!
//! Conduction follows Kirchhoff's potential, the conductivity times the temperature above the melting point. That
//! keeps the heat flow right across a front between solid and melt.

use super::cells::{Cell, Cells, Four, Group, wide};
use super::fluid::Nodes;
use crate::physics::lanes::{Quad, Simd, SimdBase};

impl Cells {
    /// Leaves in `work` the net heat flow into each cell, less what it has gained per time since its `base`. Returns the heat
    /// flow from the surroundings.
    #[inline(always)]
    pub fn balance<S: Simd>(&mut self, simd: S, nodes: &[Nodes], ambient: f64, per_time: f64) -> f64 {
        let mut from_ambient = Quad::splat(simd, 0.0);
        for (Group { cells, used }, [first, last]) in self.groups.iter_mut().zip(nodes) {
            let (mut gains, mut entering) = (Quad::splat(simd, 0.0), wide(simd, first.to_cell));
            let mut cells = cells.iter_mut().peekable();
            while let Some(cell) = cells.next() {
                let leaving = match cells.peek() {
                    Some(next) => (wide(simd, cell.potential) - wide(simd, next.potential)) * cell.link,
                    None => -wide(simd, last.to_cell),
                };
                let gain = (Quad::splat(simd, ambient) - wide(simd, cell.temperature)) * cell.loss;
                let stored = (wide(simd, cell.enthalpy) - wide(simd, cell.base)) * (cell.mass * per_time);
                cell.work = (entering - leaving + gain - wide(simd, cell.drawn) - stored).to_array();
                (gains, entering) = (gains + gain, leaving);
            }
            from_ambient += gains * wide(simd, *used);
        }
        from_ambient.reduce_sum()
    }

    /// Factorises each chain at its present slopes, and tells the nodes how its ends answer a heat flow.
    #[inline(always)]
    pub fn factorise<S: Simd>(&mut self, simd: S, nodes: &mut [Nodes], per_time: f64) {
        let (zero, one) = (Quad::splat(simd, 0.0), Quad::splat(simd, 1.0));
        for (Group { cells, .. }, nodes) in self.groups.iter_mut().zip(nodes) {
            let (last, mut grip) = (cells.len() - 1, wide(simd, nodes[0].grip));
            // What the cells so far add to the next row: a link, and the heat flow from a watt into the first.
            let (mut link, mut flow) = (zero, one);
            for (index, cell) in cells.iter_mut().enumerate() {
                if index == last {
                    grip += wide(simd, nodes[1].grip);
                }
                (cell.row_slope, cell.row_stiffness) = (cell.slope, cell.stiffness);
                let stiffness = wide(simd, cell.stiffness);
                let (own, onward) =
                    (wide(simd, cell.slope) * (grip + cell.loss) + cell.mass * per_time, stiffness * cell.link);
                let holding = stiffness * link + own;
                let pivot = one / (stiffness * link + (own + onward));
                (cell.pivot, cell.onward) = (pivot.to_array(), (onward * pivot).to_array());
                cell.responses[0] = (flow * pivot).to_array();
                (link, flow, grip) = (pivot * (holding * cell.link), flow * (onward * pivot), zero);
            }
            let (mut responses, mut stiffness, mut direct) = ([zero; 2], zero, wide(simd, cells[last].pivot));
            for cell in cells.iter_mut().rev() {
                let back = wide(simd, cell.pivot) * cell.link * stiffness;
                responses = [wide(simd, cell.responses[0]) + back * responses[0], direct + back * responses[1]];
                (cell.back, cell.responses) = (back.to_array(), [responses[0].to_array(), responses[1].to_array()]);
                (stiffness, direct) = (wide(simd, cell.stiffness), zero);
            }
            for (node, cell) in nodes.iter_mut().zip([&cells[0], &cells[last]]) {
                node.responses = [cell.rise(simd, cell.responses[0]), cell.rise(simd, cell.responses[1])];
            }
        }
        self.has_changed = false;
    }

    /// Turns the heat flows in `work` into changes of enthalpy, as if the fluid's sources were 0, and tells the nodes how far
    /// their cells rise.
    #[inline(always)]
    pub fn solve<S: Simd>(&mut self, simd: S, nodes: &mut [Nodes]) {
        for (Group { cells, .. }, nodes) in self.groups.iter_mut().zip(nodes) {
            let (mut passed, mut change) = (Quad::splat(simd, 0.0), Quad::splat(simd, 0.0));
            for cell in cells.iter_mut() {
                let flow = wide(simd, cell.work) + passed;
                (cell.work, passed) = ((flow * wide(simd, cell.pivot)).to_array(), flow * wide(simd, cell.onward));
            }
            for cell in cells.iter_mut().rev() {
                change = wide(simd, cell.work) + wide(simd, cell.back) * change;
                cell.work = change.to_array();
            }
            for (node, cell) in nodes.iter_mut().zip([&cells[0], &cells[cells.len() - 1]]) {
                node.rise = cell.rise(simd, cell.work);
            }
        }
    }

    /// Adds the changes in `work`, with what the fluid's sources do to them, and carries the temperatures and potentials along
    /// their slopes. Returns the change of the heat flow from the surroundings.
    #[inline(always)]
    pub fn complete<S: Simd>(&mut self, simd: S, nodes: &[Nodes]) -> f64 {
        let mut from_ambient = Quad::splat(simd, 0.0);
        for (Group { cells, used }, [first, last]) in self.groups.iter_mut().zip(nodes) {
            let (first, last, mut losses) = (wide(simd, first.source), wide(simd, last.source), Quad::splat(simd, 0.0));
            for cell in cells {
                let change = wide(simd, cell.work)
                    + wide(simd, cell.responses[0]) * first
                    + wide(simd, cell.responses[1]) * last;
                let rise = change * wide(simd, cell.row_slope);
                cell.enthalpy = (wide(simd, cell.enthalpy) + change).to_array();
                cell.temperature = (wide(simd, cell.temperature) + rise).to_array();
                cell.potential = (wide(simd, cell.potential) + change * wide(simd, cell.row_stiffness)).to_array();
                losses += rise * cell.loss;
            }
            from_ambient -= losses * wide(simd, *used);
        }
        from_ambient.reduce_sum()
    }
}

impl Cell {
    #[inline(always)]
    fn rise<S: Simd>(&self, simd: S, change: Four) -> Four {
        (wide(simd, change) * wide(simd, self.row_slope)).to_array()
    }
}
