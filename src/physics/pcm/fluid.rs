//! The fluid of a phase-change store: one *passage* for each bundle, with a *node* in each segment.
//!
//! A node is the mean temperature of the fluid in its segment. What leaves is nearer to the cell, by the share `tail` of the
//! steady exponential profile. So a node that holds no heat gives exactly ṁ·c·(1 − e^−NTU), and one that stands exchanges heat
//! by its plain conductance. A bed has one passage, which both bundles' circuits enter at their ends, and its nodes are mixed.

use super::cells::Four;
use super::{BUNDLES, Grid};
use crate::physics::Stream;
use crate::physics::lanes::LANES;
use crate::physics::numerics::{TINY, larger, relaxation, smaller};

/// At the first and the last cells of four segments' chains.
pub type Nodes = [Node; BUNDLES];

/// Those of four segments, side by side.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
pub struct Node {
    /// Where it holds heat: now, as the sub-step starts, and what the stage counts from.
    pub temperature: Four,
    pub start: Four,
    pub base: Four,
    /// Of the cell that it touches: the temperature and the liquid fraction.
    pub cell: Four,
    pub cell_liquid: Four,
    /// Heat capacity rates, W/K: of all that enters, and of the part that comes along the passage.
    pub rate: Four,
    pub upstream: Four,
    /// To the cell: the conductance and the heat flow.
    pub contact: Four,
    pub to_cell: Four,
    /// The shares of an excess over the cell that a steady flow leaves with: of what enters, and of the mean.
    kept: Four,
    pub tail: Four,
    /// The temperatures of what comes along the passage, and of what leaves.
    pub entering: Four,
    leaving: Four,
    /// A heat flow that is not yet accounted for.
    pub work: Four,
    /// In a linear solution the cell gets `source` less `grip` times its rise.
    pub source: Four,
    pub grip: Four,
    /// The cell's rise with no sources, and for a watt at each end of its chain.
    pub rise: Four,
    pub responses: [Four; BUNDLES],
    /// One over all the node's conductances, and the shares of the cell's rise that reach it and what leaves.
    pub resistance: Four,
    pub follows: [Four; 2],
    /// The change of what leaves, for a kelvin more into each passage.
    pub transfers: [Four; BUNDLES],
    /// Of what enters and of what leaves.
    pub changes: [Four; 2],
    /// In counterflow: the share of the other passage's change in that of what enters.
    pub echo: Four,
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
    #[inline(always)]
    pub fn is_active(&self) -> bool {
        self.feed.flows() || self.capacity > 0.0
    }
}

/// Where a segment lies among the nodes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Place {
    pub group: usize,
    pub lane: usize,
}

impl Place {
    /// Of the segment that a flow reaches after passing some.
    #[inline(always)]
    pub fn along(is_downward: bool, segments: usize, passed: usize) -> Self {
        let segment = if is_downward { segments - 1 - passed } else { passed };
        Self { group: segment / LANES, lane: segment % LANES }
    }
}

pub struct Fluid {
    /// Lanes beyond the last segment have no contact and no flow.
    pub nodes: Vec<Nodes>,
    pub segments: usize,
    pub passages: [Passage; BUNDLES],
    /// For each bundle: what enters, and the segment and passage where it leaves.
    pub streams: [Stream; BUNDLES],
    pub exits: [(Place, usize); BUNDLES],
    /// Whether a conductance or a rate has changed since the last factorisation.
    pub has_changed: bool,
}

impl Fluid {
    /// `capacities` are those of the whole passages, J/K.
    pub fn new(segments: usize, capacities: [f64; BUNDLES]) -> Self {
        Self {
            nodes: vec![[Node::idle(); BUNDLES]; segments.div_ceil(LANES)],
            segments,
            passages: capacities.map(|whole| Passage { capacity: whole / segments as f64, ..Passage::default() }),
            streams: Default::default(),
            exits: Default::default(),
            has_changed: true,
        }
    }

    #[inline(always)]
    pub fn route(&mut self, streams: [Stream; BUNDLES], downward: [bool; BUNDLES], is_bed: bool) {
        let exit = |bundle: usize| Place::along(downward[bundle], self.segments, self.segments - 1);
        (self.streams, self.exits) = (streams, [(exit(0), 0), (exit(1), usize::from(!is_bed))]);
        let (none, main) = (Stream::default(), usize::from(streams[1].rate > streams[0].rate));
        let routes = match is_bed {
            false => [(downward[0], streams[0], none), (downward[1], streams[1], none)],
            true if downward[0] == downward[1] => {
                [(downward[0], streams[0].joined(streams[1]), none), (false, none, none)]
            }
            true => [(downward[main], streams[main], streams[1 - main]), (false, none, none)],
        };
        for (index, passage) in self.passages.iter_mut().enumerate() {
            let was_active = passage.is_active();
            (passage.is_downward, passage.feed, passage.counter) = routes[index];
            if was_active && !passage.is_active() {
                self.nodes.iter_mut().for_each(|nodes| nodes[index].stop());
                self.has_changed = true;
            }
        }
    }

    /// Calls `visit` with each node that holds heat, passage by passage from the bottom up, with its lane and its capacity.
    #[inline(always)]
    pub fn each_held(&mut self, mut visit: impl FnMut(&mut Node, usize, f64)) {
        for index in 0..BUNDLES {
            let capacity = self.passages[index].capacity;
            for segment in 0..if capacity > 0.0 { self.segments } else { 0 } {
                visit(&mut self.nodes[segment / LANES][index], segment % LANES, capacity);
            }
        }
    }

    /// As `Cells::balance`. If it `couples`, it first sets the conductances, which a sub-step then keeps. Returns the heat flow
    /// from each bundle.
    pub fn balance(&mut self, grid: &Grid, couples: bool, per_time: f64) -> [f64; BUNDLES] {
        for (index, passage) in self.passages.iter_mut().enumerate().filter(|(_, passage)| passage.is_active()) {
            let Passage { capacity, feed, counter, .. } = *passage;
            let (mut entering, mut kept) = (feed.temperature, f64::from(capacity == 0.0));
            for passed in 0..self.segments {
                let Place { group, lane } = Place::along(passage.is_downward, self.segments, passed);
                let node = &mut self.nodes[group][index];
                let (cell, joining) = (node.cell[lane], if passed + 1 == self.segments { counter.rate } else { 0.0 });
                if couples {
                    let fluid = if capacity > 0.0 { node.temperature[lane] } else { entering };
                    let contact = grid.contact(index, fluid, cell, node.cell_liquid[lane]);
                    let upstream = if passed > 0 { feed.rate - counter.rate } else { feed.rate };
                    self.has_changed |= node.couple(lane, contact, [upstream, upstream + joining], grid.is_bed);
                }
                let (contact, tail) = (node.contact[lane], node.tail[lane]);
                let pull = node.upstream[lane] * (entering - cell) + joining * (counter.temperature - cell);
                let drain = node.rate[lane] * tail + contact;
                let excess = if capacity > 0.0 {
                    let (excess, gain) = (node.temperature[lane] - cell, node.temperature[lane] - node.base[lane]);
                    node.work[lane] = pull - drain * excess - capacity * per_time * gain;
                    excess
                } else {
                    pull * (1.0 / larger(drain, TINY))
                };
                (node.to_cell[lane], node.entering[lane]) = (contact * excess, entering);
                (entering, kept) = (cell + tail * excess, kept * node.kept[lane]);
                node.leaving[lane] = entering;
            }
            passage.kept = kept;
        }
        let [(first, first_lane), (second, second_lane)] = [self.exit(0), self.exit(1)];
        let [one, other] = self.streams;
        [
            one.rate * (one.temperature - first.leaving[first_lane]),
            other.rate * (other.temperature - second.leaving[second_lane]),
        ]
    }

    #[inline(always)]
    pub fn exit(&self, bundle: usize) -> (&Node, usize) {
        let (Place { group, lane }, passage) = self.exits[bundle];
        (&self.nodes[group][passage % BUNDLES], lane % LANES)
    }

    /// The temperature at a bundle's outlet while nothing flows.
    #[inline(always)]
    pub fn standing(&self, bundle: usize) -> f64 {
        let ((node, lane), holds_heat) = (self.exit(bundle), self.passages[self.exits[bundle].1].capacity > 0.0);
        if holds_heat { node.temperature[lane] } else { node.cell[lane] }
    }

    /// How far the heat flows are off by now for having kept their conductances, W.
    #[inline(always)]
    pub fn staleness(&self, grid: &Grid) -> f64 {
        let mut sum = 0.0;
        for (index, passage) in self.passages.iter().enumerate().filter(|(_, passage)| passage.is_active()) {
            for segment in 0..self.segments {
                let (node, lane) = (&self.nodes[segment / LANES][index], segment % LANES);
                let fluid = if passage.capacity > 0.0 { node.temperature[lane] } else { node.entering[lane] };
                let (contact, held) =
                    (grid.contact(index, fluid, node.cell[lane], node.cell_liquid[lane]), node.contact[lane]);
                if contact != held {
                    // A slow flow gives up all its heat, whatever the contact.
                    let passing = node.rate[lane] / (node.rate[lane] + smaller(contact, held) + TINY);
                    let limit = if passage.capacity > 0.0 { 1.0 } else { passing };
                    sum += ((contact - held) * (fluid - node.cell[lane])).abs() * limit * limit;
                }
            }
        }
        sum
    }
}

impl Node {
    /// With no contact and no flow.
    fn idle() -> Self {
        Self { kept: [1.0; LANES], tail: [1.0; LANES], ..Self::default() }
    }

    #[cold]
    fn stop(&mut self) {
        *self = Self { cell: self.cell, cell_liquid: self.cell_liquid, ..Self::idle() };
    }

    /// Takes a contact and the two rates, and says whether they are new.
    #[inline(always)]
    fn couple(&mut self, lane: usize, contact: f64, [upstream, rate]: [f64; 2], is_mixed: bool) -> bool {
        if contact == self.contact[lane] && upstream == self.upstream[lane] && rate == self.rate[lane] {
            return false;
        }
        (self.contact[lane], self.upstream[lane], self.rate[lane]) = (contact, upstream, rate);
        if !is_mixed {
            let units = contact / larger(rate, TINY);
            let mean = relaxation(units).0;
            self.kept[lane] = if units < 30.0 { 1.0 - units * mean } else { 0.0 };
            self.tail[lane] = self.kept[lane] / mean;
        }
        true
    }
}
