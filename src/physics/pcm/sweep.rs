//! The fluid's part of a linear solution: changes of temperature, handed on from segment to segment.

use super::BUNDLES;
use super::fluid::{Fluid, Node, Nodes, along};
use crate::physics::numerics::{TINY, larger};

/// For changes of what enters a segment: what drives each node beyond its cell, and the rise of that cell.
#[inline(always)]
fn answer([one, other]: &Nodes, entering: [f64; BUNDLES]) -> ([f64; BUNDLES], [f64; BUNDLES]) {
    let pushes = [
        one.resistance * (one.work + one.upstream * entering[0]),
        other.resistance * (other.work + other.upstream * entering[1]),
    ];
    let sources = [one.contact * pushes[0], other.contact * pushes[1]];
    (pushes, [one, other].map(|node| node.rise + node.responses[0] * sources[0] + node.responses[1] * sources[1]))
}

/// The change of what leaves the passage `to`, for a kelvin more into the passage `from`.
#[inline(always)]
fn transfer(nodes: &Nodes, from: usize, to: usize) -> f64 {
    let through_cells = nodes[to].follows[1] * nodes[to].responses[from] * nodes[from].contact;
    nodes[from].resistance * nodes[from].upstream * (through_cells + if from == to { nodes[to].tail } else { 0.0 })
}

impl Fluid {
    /// Eliminates each node's own temperature.
    pub fn factorise(&mut self, per_time: f64) {
        for (index, passage) in self.passages.iter().enumerate().filter(|(_, passage)| passage.is_active()) {
            let holding = passage.capacity * per_time;
            for node in self.nodes[..self.segments].iter_mut().map(|nodes| &mut nodes[index]) {
                node.resistance = 1.0 / larger(node.rate * node.tail + node.contact + holding, TINY);
                let lag = (node.rate + holding) * node.resistance;
                (node.grip, node.follows) = (node.contact * lag, [1.0 - lag, 1.0 - node.tail * lag]);
            }
        }
    }

    /// Turns the heat flows in `work` into changes, and sets the sources. The cells must have been solved without those. Returns
    /// the change of the heat flow from each bundle.
    pub fn solve(&mut self) -> [f64; BUNDLES] {
        let [first, second] = &self.passages;
        if !first.is_active() && !second.is_active() {
            return [0.0; BUNDLES];
        }
        let is_downward = if first.feed.flows() { first.is_downward } else { second.is_downward };
        let is_counterflow = second.feed.flows() && second.is_downward != is_downward;
        if is_counterflow {
            self.anticipate();
        }
        let mut entering = [0.0; BUNDLES];
        for passed in 0..self.segments {
            let nodes = &mut self.nodes[along(is_downward, self.segments, passed)];
            if is_counterflow {
                entering[1] = nodes[1].expected[0] + nodes[1].expected[1] * entering[0];
            }
            let (pushes, rises) = answer(nodes, entering);
            for (index, node) in nodes.iter_mut().enumerate() {
                let (push, rise) = (pushes[index], rises[index]);
                (node.source, node.work) = (node.contact * push, push + node.follows[0] * rise);
                node.changes = [entering[index], node.tail * push + node.follows[1] * rise];
                entering[index] = node.changes[1];
            }
        }
        std::array::from_fn(|bundle| -self.streams[bundle].rate * self.exit(bundle).changes[1])
    }

    /// Goes along the second passage, and finds how what enters it in each segment follows from what enters the first there.
    fn anticipate(&mut self) {
        // What enters the second passage, as a constant and a share of what leaves the first.
        let (mut constant, mut share) = (0.0, 0.0);
        for passed in 0..self.segments {
            let nodes = &mut self.nodes[along(self.passages[1].is_downward, self.segments, passed)];
            let (pushes, rises) = answer(nodes, [0.0; BUNDLES]);
            let leaving = [0, 1].map(|at| nodes[at].tail * pushes[at] + nodes[at].follows[1] * rises[at]);
            let echo = share / larger(1.0 - share * transfer(nodes, 1, 0), 1e-16);
            let expected =
                [constant + echo * (leaving[0] + transfer(nodes, 1, 0) * constant), echo * transfer(nodes, 0, 0)];
            constant = leaving[1] + transfer(nodes, 1, 1) * expected[0];
            share = transfer(nodes, 0, 1) + transfer(nodes, 1, 1) * expected[1];
            nodes[1].expected = expected;
        }
    }

    /// Adds the changes of the last solution.
    pub fn apply(&mut self) {
        for node in self.nodes[..self.segments].as_flattened_mut() {
            node.entering += node.changes[0];
        }
        self.each_held(|node, _| node.temperature += node.work);
    }

    /// Makes each node's `work` a heat flow, which is 0 where it can hold none.
    #[inline(always)]
    pub fn load(&mut self, mut flow: impl FnMut(&mut Node, f64) -> f64) {
        for nodes in &mut self.nodes[..self.segments] {
            for (node, passage) in nodes.iter_mut().zip(&self.passages) {
                node.work = if passage.capacity > 0.0 { flow(node, passage.capacity) } else { 0.0 };
            }
        }
    }
}
