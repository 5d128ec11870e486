//! A maker's table as a full grid, so that a look-up costs the same at any size.
//!
//! The grid has a line through every temperature of the table, and more where those are far apart and around them. Nodes with
//! no row are guessed once. Beyond the grid, capacity and the share of the ideal COP hold.

use super::guess::{CAPACITY, EFFICIENCY};
use super::rating::{MAX_EFFICIENCY, Rating, SAME_TEMPERATURE, ideal_cop};
use crate::physics::numerics::{extremes, interpolate, sort_by_number};

/// The widest cell, and how far the grid reaches beyond the rows, K.
const CELL: f64 = 5.0;
const MARGIN: f64 = 25.0;
const MAX_NODES: usize = 2_000_000;

#[derive(Clone, Copy)]
struct Node {
    capacity: f64,
    efficiency: f64,
    /// Index into the part-load curves, if there are any.
    curve: usize,
}

pub struct Table {
    sources: Vec<f64>,
    sinks: Vec<f64>,
    /// Source by source.
    nodes: Vec<Node>,
    /// The COP over that at full load, by the share of the capacity.
    curves: Vec<Vec<(f64, f64)>>,
}

fn axis(temperatures: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut given: Vec<_> = temperatures.collect();
    let (low, high) = extremes(given.iter().copied());
    given.extend([low - MARGIN, high + MARGIN]);
    sort_by_number(&mut given, |each| *each);
    given.dedup_by(|next, kept| *next - *kept < SAME_TEMPERATURE);
    let divided = given.windows(2).flat_map(|pair| {
        let parts = ((pair[1] - pair[0]) / CELL - 1e-6).ceil();
        (0..parts as usize).map(move |part| pair[0] + (pair[1] - pair[0]) * part as f64 / parts)
    });
    divided.chain([high + MARGIN]).collect()
}

/// The cell that holds a temperature, and how far along it that lies.
fn locate(axis: &[f64], temperature: f64) -> (usize, f64) {
    let cell = axis[1..axis.len() - 1].partition_point(|&line| line <= temperature);
    (cell, ((temperature - axis[cell]) / (axis[cell + 1] - axis[cell])).clamp(0.0, 1.0))
}

fn distance(rating: &Rating, source: f64, sink: f64) -> f64 {
    (rating.source - source).powi(2) + (rating.sink - sink).powi(2)
}

/// At most `count` ratings, each as far as can be from those before.
fn spread(ratings: &[Rating], count: usize) -> Vec<Rating> {
    let (mut chosen, mut gaps) = (Vec::new(), vec![f64::MAX; ratings.len()]);
    while chosen.len() < count.min(ratings.len()) {
        let next = (0..gaps.len()).max_by(|&a, &b| gaps[a].total_cmp(&gaps[b])).map(|index| ratings[index]);
        let next = next.expect("there are ratings");
        gaps.iter_mut().zip(ratings).for_each(|(gap, each)| *gap = gap.min(distance(each, next.source, next.sink)));
        chosen.push(next);
    }
    chosen
}

/// A place's strongest row is its full load, since the envelope may forbid more. It is not if a higher speed is listed on both
/// sides of it.
fn is_full_load(top: &Rating, tops: &[Rating]) -> bool {
    // A top speed that only varies a little with the temperatures is still the top.
    let is_faster_on = |side: f64| {
        let on_its_line = tops.iter().filter(|other| (other.sink - top.sink).abs() < SAME_TEMPERATURE);
        on_its_line.filter(|other| side * (other.source - top.source) > 0.0).any(|other| other.speed > 1.15 * top.speed)
    };
    !(is_faster_on(-1.0) && is_faster_on(1.0))
}

impl Table {
    /// Of rows at the same temperatures and speed, one counts.
    pub fn new(ratings: &[Rating], is_air: bool) -> Result<Self, String> {
        let (sources, sinks) = (axis(ratings.iter().map(|row| row.source)), axis(ratings.iter().map(|row| row.sink)));
        let count = sources.len() * sinks.len();
        if count > MAX_NODES {
            return Err("the table has too many different temperatures; round them to 0.1 K".to_owned());
        }
        let mut table = Self { sources, sinks, nodes: Vec::new(), curves: Vec::new() };
        let mut rows: Vec<_> = ratings.iter().map(|row| (table.nearest(row), *row)).collect();
        rows.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.speed.total_cmp(&b.1.speed)));
        rows.dedup_by(|a, b| a.0 == b.0 && a.1.speed == b.1.speed);
        let places: Vec<_> = rows.chunk_by(|a, b| a.0 == b.0).collect();
        let strongest = |place: &&[(usize, Rating)]| {
            place.iter().map(|row| row.1).max_by(|a, b| a.capacity.total_cmp(&b.capacity)).expect("a place has rows")
        };
        let tops: Vec<_> = places.iter().map(strongest).collect();
        let has_speeds = tops.len() < rows.len();
        let full: Vec<_> = tops.iter().copied().filter(|top| !has_speeds || is_full_load(top, &tops)).collect();
        table.fill(&full, is_air);
        if has_speeds {
            table.add_curves(&places);
        }
        Ok(table)
    }

    fn nearest(&self, rating: &Rating) -> usize {
        let line = |axis, temperature| {
            let (cell, along) = locate(axis, temperature);
            cell + usize::from(along > 0.5)
        };
        line(&self.sources, rating.source) * self.sinks.len() + line(&self.sinks, rating.sink)
    }

    fn temperatures(&self) -> impl Iterator<Item = (f64, f64)> {
        self.sources.iter().flat_map(|&source| self.sinks.iter().map(move |&sink| (source, sink)))
    }

    fn fill(&mut self, full: &[Rating], is_air: bool) {
        // A large table leaves little to guess, and all its rows would make that slow.
        let anchors = spread(full, (10 * MAX_NODES / (self.sources.len() * self.sinks.len())).min(200));
        let (capacity, efficiency) = (CAPACITY.through(&anchors, is_air), EFFICIENCY.through(&anchors, is_air));
        let (worst, best) = extremes(full.iter().map(Rating::efficiency));
        let (least, most) = extremes(full.iter().map(|row| row.capacity));
        let guessed = |(source, sink)| Node {
            capacity: capacity(source, sink).clamp(0.3 * least, 2.5 * most),
            efficiency: efficiency(source, sink).clamp(0.5 * worst, (1.2 * best).min(MAX_EFFICIENCY)),
            curve: 0,
        };
        self.nodes = self.temperatures().map(guessed).collect();
        for row in full {
            let node = self.nearest(row);
            self.nodes[node] = Node { capacity: row.capacity, efficiency: row.efficiency(), curve: 0 };
        }
    }

    /// Each node takes the curve of the nearest place that has one.
    fn add_curves(&mut self, places: &[&[(usize, Rating)]]) {
        let mut owners = Vec::new();
        for place in places {
            let full = self.nodes[place[0].0];
            let point = |(_, row): &(usize, Rating)| (row.capacity / full.capacity, row.efficiency() / full.efficiency);
            let mut curve: Vec<_> = place.iter().map(point).filter(|point| point.0 < 1.0).collect();
            sort_by_number(&mut curve, |each| each.0);
            if !curve.is_empty() {
                curve.push((1.0, 1.0));
                self.curves.push(curve);
                owners.push(place[0].1);
            }
        }
        let nearest = |(source, sink)| {
            let gap = |index: &usize| distance(&owners[*index], source, sink);
            (0..owners.len()).min_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap_or(0)
        };
        let chosen: Vec<_> = self.temperatures().map(nearest).collect();
        self.nodes.iter_mut().zip(chosen).for_each(|(node, curve)| node.curve = curve);
    }

    pub fn has_speeds(&self) -> bool {
        !self.curves.is_empty()
    }

    fn blend(&self, source: f64, sink: f64, of: impl Fn(&Node) -> f64) -> f64 {
        let ((row, down), (column, across)) = (locate(&self.sources, source), locate(&self.sinks, sink));
        let along = |row: usize| {
            let first = row * self.sinks.len() + column;
            (1.0 - across) * of(&self.nodes[first]) + across * of(&self.nodes[first + 1])
        };
        (1.0 - down) * along(row) + down * along(row + 1)
    }

    pub fn capacity(&self, source: f64, sink: f64) -> f64 {
        self.blend(source, sink, |node| node.capacity)
    }

    /// The share of the capacity at the lowest speed, or 0 with no speeds.
    pub fn least_share(&self, source: f64, sink: f64) -> f64 {
        if self.has_speeds() { self.blend(source, sink, |node| self.curves[node.curve][0].0) } else { 0.0 }
    }

    /// At a share of the capacity, which matters only with speeds.
    pub fn cop(&self, source: f64, sink: f64, share: f64) -> f64 {
        let part_load = |node: &Node| self.curves.get(node.curve).map_or(1.0, |curve| interpolate(curve, share));
        self.blend(source, sink, |node| node.efficiency * part_load(node)).min(MAX_EFFICIENCY) * ideal_cop(source, sink)
    }
}
