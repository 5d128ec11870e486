//! The fluid of a phase-change store: one *passage* for each bundle, with a *node* in each segment.
//!
//! A node is the mean temperature of the fluid in its segment. What leaves is nearer to the cell, by the share `tail` of the
//! steady exponential profile. So a node that holds no heat gives exactly ṁ·c·(1 − e^−NTU), and one that stands exchanges heat
//! by its plain conductance. A bed has one passage, which both bundles' circuits enter at their ends, and its nodes are mixed.

use super::{BUNDLES, Grid, Phase};
use crate::physics::Stream;
use crate::physics::lanes::LANES;
use crate::physics::numerics::{TINY, larger, relaxation};

/// At the first and the last cell of a segment's chain.
pub type Nodes = [Node; BUNDLES];

#[derive(Clone, Copy, Debug, Default)]
pub struct Node {
    /// Where it holds heat: now and as the sub-step starts.
    pub temperature: f64,
    pub start: f64,
    /// The cell that it touches.
    pub cell: Phase,
    /// Heat capacity rates, W/K: of all that enters, and of the part that comes along the passage.
    pub rate: f64,
    pub upstream: f64,
    /// To the cell: the conductance and the heat flow.
    pub contact: f64,
    pub to_cell: f64,
    pub tail: f64,
    /// The temperatures of what comes along the passage, and of what leaves.
    pub entering: f64,
    pub leaving: f64,
    /// A heat flow, or the change of temperature that it makes, and an earlier such heat flow.
    pub work: f64,
    pub earlier_flow: f64,
    /// In a linear solution the cell gets `source` less `grip` times its rise.
    pub source: f64,
    pub grip: f64,
    /// The cell's rise with no sources, and for a watt at each end of its chain.
    pub rise: f64,
    pub responses: [f64; BUNDLES],
    /// One over all the node's conductances, and the shares of the cell's rise that reach it and what leaves.
    pub resistance: f64,
    pub follows: [f64; 2],
    /// In counterflow: the change of what enters, as a constant and a share of the other passage's.
    pub expected: [f64; 2],
    /// Of what enters and of what leaves.
    pub changes: [f64; 2],
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Passage {
    /// Of the fluid in one segment, J/K.
    pub capacity: f64,
    pub is_downward: bool,
    /// What enters at its first node, and in a bed the smaller flow that enters at the last.
    pub feed: Stream,
    counter: Stream,
    /// The share of a difference between two circuits' inlets that reaches their outlets.
    pub kept: f64,
}

impl Passage {
    #[inline]
    pub fn is_active(&self) -> bool {
        self.feed.flows() || self.capacity > 0.0
    }
}

pub struct Fluid {
    /// Filled up to whole lanes.
    pub nodes: Vec<Nodes>,
    pub segments: usize,
    pub passages: [Passage; BUNDLES],
    /// For each bundle: what enters, and the segment and passage where it leaves.
    pub streams: [Stream; BUNDLES],
    pub exits: [(usize, usize); BUNDLES],
}

/// The segment that a flow reaches after passing some.
#[inline(always)]
pub fn along(is_downward: bool, segments: usize, passed: usize) -> usize {
    if is_downward { segments - 1 - passed } else { passed }
}

impl Fluid {
    /// `capacities` are those of the whole passages, J/K.
    pub fn new(segments: usize, capacities: [f64; BUNDLES]) -> Self {
        Self {
            nodes: vec![Nodes::default(); segments.next_multiple_of(LANES)],
            segments,
            passages: capacities.map(|whole| Passage { capacity: whole / segments as f64, ..Passage::default() }),
            streams: Default::default(),
            exits: Default::default(),
        }
    }

    pub fn route(&mut self, streams: [Stream; BUNDLES], downward: [bool; BUNDLES], is_bed: bool) {
        let exit = |bundle: usize| along(downward[bundle], self.segments, self.segments - 1);
        (self.streams, self.exits) = (streams, [(exit(0), 0), (exit(1), usize::from(!is_bed))]);
        let (none, main) = (Stream::default(), usize::from(streams[1].rate > streams[0].rate));
        let routes = match is_bed {
            false => [(downward[0], streams[0], none), (downward[1], streams[1], none)],
            true if downward[0] == downward[1] => {
                [(downward[0], streams[0].joined(streams[1]), none), (false, none, none)]
            }
            true => [(downward[main], streams[main], streams[1 - main]), (false, none, none)],
        };
        for (index, (passage, route)) in self.passages.iter_mut().zip(routes).enumerate() {
            let was_active = passage.is_active();
            (passage.is_downward, passage.feed, passage.counter) = route;
            if was_active && !passage.is_active() {
                self.nodes.iter_mut().for_each(|nodes| nodes[index] = Node::default());
            }
        }
    }

    /// Calls `visit` with each node that holds heat, passage by passage from the bottom up, and with its capacity.
    #[inline(always)]
    pub fn each_held(&mut self, mut visit: impl FnMut(&mut Node, f64)) {
        for (index, passage) in self.passages.iter().enumerate().filter(|(_, passage)| passage.capacity > 0.0) {
            self.nodes[..self.segments].iter_mut().for_each(|nodes| visit(&mut nodes[index], passage.capacity));
        }
    }

    /// As `Cells::balance`. With `COUPLES` it first sets the conductances, which a sub-step then keeps. Returns the heat flow from
    /// each bundle.
    pub fn balance<const COUPLES: bool>(&mut self, grid: &Grid, per_time: f64) -> [f64; BUNDLES] {
        for (index, passage) in self.passages.iter_mut().enumerate().filter(|(_, passage)| passage.is_active()) {
            let Passage { capacity, feed, counter, .. } = *passage;
            let (mut entering, mut kept) = (feed.temperature, f64::from(capacity == 0.0));
            for passed in 0..self.segments {
                let node = &mut self.nodes[along(passage.is_downward, self.segments, passed)][index];
                let (cell, joining) = (node.cell.temperature, f64::from(passed + 1 == self.segments) * counter.rate);
                if COUPLES {
                    node.upstream = feed.rate - f64::from(passed > 0) * counter.rate;
                    node.rate = node.upstream + joining;
                    node.contact =
                        grid.contact(index, if capacity > 0.0 { node.temperature } else { entering }, node.cell);
                    let (end, mean) = if grid.is_bed { (1.0, 1.0) } else { profile(node.contact, node.rate) };
                    (node.tail, kept) = (end / mean, kept * end);
                }
                let pull = node.upstream * (entering - cell) + joining * (counter.temperature - cell);
                let drain = node.rate * node.tail + node.contact;
                let excess = if capacity > 0.0 { node.temperature - cell } else { pull / larger(drain, TINY) };
                let stored = capacity * per_time * (node.temperature - node.start);
                node.work = if capacity > 0.0 { pull - drain * excess - stored } else { 0.0 };
                (node.to_cell, node.entering, node.leaving) =
                    (node.contact * excess, entering, cell + node.tail * excess);
                entering = node.leaving;
            }
            if COUPLES {
                passage.kept = kept;
            }
        }
        std::array::from_fn(|bundle| {
            self.streams[bundle].rate * (self.streams[bundle].temperature - self.exit(bundle).leaving)
        })
    }

    #[inline]
    pub fn exit(&self, bundle: usize) -> &Node {
        &self.nodes[self.exits[bundle].0][self.exits[bundle].1]
    }

    /// The temperature at a bundle's outlet while nothing flows.
    pub fn standing(&self, bundle: usize) -> f64 {
        let (node, holds_heat) = (self.exit(bundle), self.passages[self.exits[bundle].1].capacity > 0.0);
        if holds_heat { node.temperature } else { node.cell.temperature }
    }

    /// How far the heat flows are off by now for having kept their conductances, W.
    pub fn staleness(&self, grid: &Grid) -> f64 {
        let mut sum = 0.0;
        for (index, passage) in self.passages.iter().enumerate().filter(|(_, passage)| passage.is_active()) {
            for node in self.nodes[..self.segments].iter().map(|nodes| &nodes[index]) {
                let fluid = if passage.capacity > 0.0 { node.temperature } else { node.entering };
                let contact = grid.contact(index, fluid, node.cell);
                // A slow flow gives up all its heat, whatever the contact.
                let limit = if passage.capacity > 0.0 {
                    1.0
                } else {
                    node.rate / (node.rate + contact.min(node.contact) + TINY)
                };
                sum += ((contact - node.contact) * (fluid - node.cell.temperature)).abs() * limit * limit;
            }
        }
        sum
    }
}

/// The shares of the excess over the cell with which a steady flow leaves a segment, and has on average.
#[inline]
fn profile(contact: f64, rate: f64) -> (f64, f64) {
    let units = contact / larger(rate, TINY);
    let mean = relaxation(units).0;
    (if units < 30.0 { 1.0 - units * mean } else { 0.0 }, mean)
}
