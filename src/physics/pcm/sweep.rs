//! The fluid's part of a linear solution: changes of temperature, handed on from segment to segment.

use super::BUNDLES;
use super::cells::wide;
use super::fluid::{Fluid, Node, Nodes, Place};
use crate::physics::lanes::{Quad, Simd, SimdBase};
use crate::physics::numerics::{TINY, larger};

/// For changes of what enters four segments: what drives each node beyond its cell, and the rise of that cell.
#[inline(always)]
fn answer<S: Simd>(simd: S, [one, other]: &Nodes, entering: [Quad<S>; BUNDLES]) -> [(Quad<S>, Quad<S>); BUNDLES] {
    let pushes = [
        wide(simd, one.resistance) * (wide(simd, one.work) + wide(simd, one.upstream) * entering[0]),
        wide(simd, other.resistance) * (wide(simd, other.work) + wide(simd, other.upstream) * entering[1]),
    ];
    let sources = [wide(simd, one.contact) * pushes[0], wide(simd, other.contact) * pushes[1]];
    [(pushes[0], one.rise_by(simd, sources)), (pushes[1], other.rise_by(simd, sources))]
}

impl Node {
    #[inline(always)]
    fn rise_by<S: Simd>(&self, simd: S, [first, last]: [Quad<S>; BUNDLES]) -> Quad<S> {
        wide(simd, self.rise) + wide(simd, self.responses[0]) * first + wide(simd, self.responses[1]) * last
    }

    #[inline(always)]
    fn pass_on<S: Simd>(&mut self, simd: S, (push, rise): (Quad<S>, Quad<S>)) {
        self.changes[1] = (wide(simd, self.tail) * push + wide(simd, self.follows[1]) * rise).to_array();
    }
}

impl Fluid {
    /// Eliminates each node's own temperature.
    #[inline(always)]
    pub fn factorise<S: Simd>(&mut self, simd: S, per_time: f64) {
        let one = Quad::splat(simd, 1.0);
        for nodes in &mut self.nodes {
            for (node, passage) in nodes.iter_mut().zip(&self.passages) {
                let (rate, tail, contact) = (wide(simd, node.rate), wide(simd, node.tail), wide(simd, node.contact));
                let holding = passage.capacity * per_time;
                let resistance = one / (rate * tail + contact + holding).max(TINY);
                let lag = (rate + holding) * resistance;
                (node.resistance, node.grip) = (resistance.to_array(), (contact * lag).to_array());
                node.follows = [(one - lag).to_array(), (one - tail * lag).to_array()];
            }
        }
        self.has_changed = false;
    }

    /// Ends the factorisation, once the cells have given their responses.
    #[inline(always)]
    pub fn find_transfers<S: Simd>(&mut self, simd: S) {
        for nodes in &mut self.nodes {
            for (from, to) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                let (source, target) = (&nodes[from], &nodes[to]);
                let through_cells =
                    wide(simd, target.follows[1]) * wide(simd, target.responses[from]) * wide(simd, source.contact);
                let passed = if from == to { through_cells + wide(simd, target.tail) } else { through_cells };
                nodes[to].transfers[from] =
                    (wide(simd, source.resistance) * wide(simd, source.upstream) * passed).to_array();
            }
        }
    }

    /// Changes the temperatures by the heat flows in `work`, and sets the sources. The cells must have been solved without those.
    /// Returns the change of the heat flow from each bundle.
    #[inline(always)]
    pub fn solve<S: Simd>(&mut self, simd: S) -> [f64; BUNDLES] {
        if !self.passages[0].is_active() && !self.passages[1].is_active() {
            return [0.0; BUNDLES];
        }
        for nodes in &mut self.nodes {
            let answers = answer(simd, nodes, [Quad::splat(simd, 0.0); BUNDLES]);
            nodes[0].pass_on(simd, answers[0]);
            nodes[1].pass_on(simd, answers[1]);
        }
        self.hand_on();
        for nodes in &mut self.nodes {
            let entering = [wide(simd, nodes[0].changes[0]), wide(simd, nodes[1].changes[0])];
            let answers = answer(simd, nodes, entering);
            for (index, node) in nodes.iter_mut().enumerate() {
                let (push, rise) = answers[index];
                node.source = (wide(simd, node.contact) * push).to_array();
                node.entering = (wide(simd, node.entering) + entering[index]).to_array();
                node.pass_on(simd, (push, rise));
                if self.passages[index].capacity > 0.0 {
                    let change = push + wide(simd, node.follows[0]) * rise;
                    node.temperature = (wide(simd, node.temperature) + change).to_array();
                }
            }
        }
        let ((first, first_lane), (second, second_lane)) = (self.exit(0), self.exit(1));
        [-self.streams[0].rate * first.changes[1][first_lane], -self.streams[1].rate * second.changes[1][second_lane]]
    }

    /// Finds the changes of what enters each segment, from those of what would leave it without them.
    #[inline(always)]
    fn hand_on(&mut self) {
        let [first, second] = self.passages;
        let is_downward = if first.feed.flows() { first.is_downward } else { second.is_downward };
        let is_counterflow = second.feed.flows() && second.is_downward != is_downward;
        if is_counterflow {
            self.anticipate();
        }
        let mut entering = [0.0; BUNDLES];
        for passed in 0..self.segments {
            let Place { group, lane } = Place::along(is_downward, self.segments, passed);
            let [one, other] = &mut self.nodes[group];
            if is_counterflow {
                entering[1] = other.changes[0][lane] + other.echo[lane] * entering[0];
            }
            (one.changes[0][lane], other.changes[0][lane]) = (entering[0], entering[1]);
            let leaving = |node: &Node| {
                node.changes[1][lane] + node.transfers[0][lane] * entering[0] + node.transfers[1][lane] * entering[1]
            };
            entering = [leaving(one), leaving(other)];
        }
    }

    /// Goes along the second passage, and finds how what enters it in each segment follows from what enters the first there.
    #[inline(always)]
    fn anticipate(&mut self) {
        // What enters the second passage, as a constant and a share of what leaves the first.
        let (mut constant, mut share) = (0.0, 0.0);
        for passed in 0..self.segments {
            let Place { group, lane } = Place::along(self.passages[1].is_downward, self.segments, passed);
            let [one, other] = &mut self.nodes[group];
            let returned = share / larger(1.0 - share * one.transfers[1][lane], 1e-16);
            let entering = constant + returned * (one.changes[1][lane] + one.transfers[1][lane] * constant);
            let echo = returned * one.transfers[0][lane];
            constant = other.changes[1][lane] + other.transfers[1][lane] * entering;
            share = other.transfers[0][lane] + other.transfers[1][lane] * echo;
            (other.changes[0][lane], other.echo[lane]) = (entering, echo);
        }
    }
}
