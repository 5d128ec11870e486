//! The material's part of a backward Euler step, for four segments at once.
//!
//! Conduction follows Kirchhoff's potential, the conductivity times the temperature above the melting point. That
//! keeps the heat flow right across a front between solid and melt.

use super::cells::{Cell, Cells, Four, Group, at_nodes, wide};
use super::fluid::Nodes;
use crate::physics::lanes::{LANES, Quad, SimdBase, with_simd};

impl Cells {
    /// Leaves in `work` the net heat flow into each cell, less what it has gained per time since the start. Returns the heat
    /// flow from the surroundings.
    pub fn balance(&mut self, nodes: &[Nodes], ambient: f64, per_time: f64) -> f64 {
        with_simd!(self.level, simd => {
            let mut from_ambient = 0.0;
            for (Group { cells, used }, nodes) in self.groups.iter_mut().zip(nodes.as_chunks().0) {
                let [from_first, from_last] = at_nodes(simd, nodes, |node| node.to_cell);
                let (mut gains, mut link, mut next) = (wide(simd, [0.0; LANES]), from_last, None);
                for cell in cells.iter_mut().rev() {
                    let (potential, gain) = (wide(simd, cell.potential), (-wide(simd, cell.temperature) + ambient) * cell.loss);
                    if let Some((next_potential, next_work)) = next {
                        link = (potential - next_potential) * -cell.link;
                        let next_work: &mut Four = next_work;
                        *next_work = (wide(simd, *next_work) - link).to_array();
                    }
                    let stored = (wide(simd, cell.enthalpy) - wide(simd, cell.start)) * (cell.mass * per_time);
                    cell.work = (gain - wide(simd, cell.drawn) + link - stored).to_array();
                    (gains, next) = (gains + gain, Some((potential, &mut cell.work)));
                }
                cells[0].work = (wide(simd, cells[0].work) + from_first).to_array();
                from_ambient += (gains * wide(simd, *used)).reduce_sum();
            }
            from_ambient
        })
    }

    /// Factorises each chain at its present slopes, and tells the nodes how its ends answer a heat flow.
    pub fn factorise(&mut self, nodes: &mut [Nodes], per_time: f64) {
        with_simd!(self.level, simd => {
            let (zero, one) = (Quad::splat(simd, 0.0), Quad::splat(simd, 1.0));
            for (Group { cells, .. }, nodes) in self.groups.iter_mut().zip(nodes.as_chunks_mut().0) {
                let (last, [mut grip, last_grip]) = (cells.len() - 1, at_nodes(simd, nodes, |node| node.grip));
                // What the cells so far add to the next row: a link, and the heat flow from a watt into the first.
                let (mut link, mut flow) = (zero, one);
                for (index, cell) in cells.iter_mut().enumerate() {
                    if index == last {
                        grip += last_grip;
                    }
                    (cell.row_slope, cell.row_stiffness) = (cell.slope, cell.stiffness);
                    let stiffness = wide(simd, cell.stiffness);
                    let holding = stiffness * link + wide(simd, cell.slope) * (grip + cell.loss) + cell.mass * per_time;
                    let pivot = one / (holding + stiffness * cell.link);
                    let (upper, response) = (pivot * cell.link, flow * pivot);
                    (cell.pivot, cell.upper, cell.responses[0]) = (pivot.to_array(), upper.to_array(), response.to_array());
                    (link, flow, grip) = (upper * holding, stiffness * cell.link * response, zero);
                }
                let (mut rises, mut direct) = ([zero; 2], wide(simd, cells[last].pivot));
                for cell in cells.iter_mut().rev() {
                    let (upper, stiffness) = (wide(simd, cell.upper), wide(simd, cell.stiffness));
                    let responses = [wide(simd, cell.responses[0]) + upper * rises[0], direct + upper * rises[1]];
                    cell.responses = [responses[0].to_array(), responses[1].to_array()];
                    (rises, direct) = ([stiffness * responses[0], stiffness * responses[1]], zero);
                }
                for (end, cell) in [&cells[0], &cells[last]].into_iter().enumerate() {
                    for (lane, nodes) in nodes.iter_mut().enumerate() {
                        nodes[end].responses = cell.responses.map(|response| response[lane] * cell.slope[lane]);
                    }
                }
            }
        });
    }

    /// Turns the heat flows in `work` into changes of enthalpy, as if the fluid's sources were 0, and tells the nodes how far
    /// their cells rise.
    pub fn solve(&mut self, nodes: &mut [Nodes]) {
        with_simd!(self.level, simd => {
            for (Group { cells, .. }, nodes) in self.groups.iter_mut().zip(nodes.as_chunks_mut::<LANES>().0) {
                let mut passed = Quad::splat(simd, 0.0);
                for cell in cells.iter_mut() {
                    let flow = wide(simd, cell.work) + passed;
                    cell.work = (flow * wide(simd, cell.pivot)).to_array();
                    passed = flow * (wide(simd, cell.row_stiffness) * wide(simd, cell.upper));
                }
                let mut rise = Quad::splat(simd, 0.0);
                for cell in cells.iter_mut().rev() {
                    let change = wide(simd, cell.work) + wide(simd, cell.upper) * rise;
                    (cell.work, rise) = (change.to_array(), wide(simd, cell.row_stiffness) * change);
                }
                for (end, cell) in [&cells[0], &cells[cells.len() - 1]].into_iter().enumerate() {
                    let rises = (wide(simd, cell.work) * wide(simd, cell.row_slope)).to_array();
                    nodes.iter_mut().zip(rises).for_each(|(nodes, rise)| nodes[end].rise = rise);
                }
            }
        });
    }

    /// Adds what the fluid's sources do to the changes in `work`. Returns the change of the heat flow from the surroundings,
    /// and the size of the changes in joules.
    pub fn complete(&mut self, nodes: &[Nodes]) -> (f64, f64) {
        with_simd!(self.level, simd => {
            let (mut from_ambient, mut size) = (0.0, 0.0);
            for (Group { cells, used }, nodes) in self.groups.iter_mut().zip(nodes.as_chunks().0) {
                let [first, last] = at_nodes(simd, nodes, |node| node.source);
                let (mut losses, mut sizes) = (Quad::splat(simd, 0.0), Quad::splat(simd, 0.0));
                for Cell { work, responses, row_slope, loss, mass, .. } in cells {
                    let change = wide(simd, *work) + wide(simd, responses[0]) * first + wide(simd, responses[1]) * last;
                    *work = change.to_array();
                    losses += change * wide(simd, *row_slope) * *loss;
                    sizes += change.abs() * *mass;
                }
                from_ambient -= (losses * wide(simd, *used)).reduce_sum();
                size += (sizes * wide(simd, *used)).reduce_sum();
            }
            (from_ambient, size)
        })
    }

    /// Leaves in `work` what the trapezoidal rule adds to the heat flows of a finished step. Returns the sizes of that and of
    /// the step's own flows, W.
    pub fn defect(&mut self, per_time: f64) -> (f64, f64) {
        with_simd!(self.level, simd => {
            let (mut defect, mut moved) = (0.0, 0.0);
            for Group { cells, used } in &mut self.groups {
                let (mut defects, mut flows) = (Quad::splat(simd, 0.0), Quad::splat(simd, 0.0));
                for cell in cells {
                    let flow = (wide(simd, cell.enthalpy) - wide(simd, cell.start)) * (cell.mass * per_time);
                    let added = (wide(simd, cell.earlier_flow) - flow) * 0.5;
                    (cell.work, defects, flows) = (added.to_array(), defects + added.abs(), flows + flow.abs());
                }
                defect += (defects * wide(simd, *used)).reduce_sum();
                moved += (flows * wide(simd, *used)).reduce_sum();
            }
            (defect, moved)
        })
    }

    /// Turns the changes in `work` back into heat flows, and adds a multiple of those of the time before.
    pub fn reload(&mut self, per_time: f64, multiple: f64) {
        with_simd!(self.level, simd => for group in &mut self.groups {
            for cell in &mut group.cells {
                let flow = wide(simd, cell.work) * (cell.mass * per_time) + wide(simd, cell.earlier_flow) * multiple;
                (cell.work, cell.earlier_flow) = (flow.to_array(), flow.to_array());
            }
        });
    }
}
