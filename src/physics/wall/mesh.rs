//! Cutting a layered wall into a chain of nodes.

use super::{CELLS, Shape};
use crate::physics::air_gap::{Air, black_radiation, pair_emissivity};

/// Cells grow by this factor from each face of a layer to its middle, to resolve fast and slow changes alike.
const GROWTH: f64 = 1.3;

#[derive(Clone, Copy, Debug)]
pub enum Material {
    /// `heat_capacity` is per volume and may be 0.
    Solid {
        conductivity: f64,
        heat_capacity: f64,
    },
    Gap {
        inner_emissivity: f64,
        outer_emissivity: f64,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Layer {
    pub thickness: f64,
    pub material: Material,
}

impl Layer {
    /// The square root of the time that heat takes to soak through.
    fn slowness(&self) -> f64 {
        match self.material {
            Material::Solid { conductivity, heat_capacity } => self.thickness * (heat_capacity / conductivity).sqrt(),
            Material::Gap { .. } => 0.0,
        }
    }
}

/// A cell with heat capacity, or a face between layers with none.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    /// Its place in the state: cells first, then faces.
    pub entry: usize,
    pub capacity: f64,
    /// To the next node inward, or to the store, W/K.
    pub link: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Gap {
    /// The node on its outer face.
    pub node: usize,
    width: f64,
    height: f64,
    conduction_factor: f64,
    radiating_area: f64,
}

impl Gap {
    pub fn conductance(&self, inner: f64, outer: f64) -> f64 {
        let air = Air::between(inner, outer, self.width);
        air.vertical_nusselt(self.height / self.width) * air.conductivity * self.conduction_factor
            + self.radiating_area * black_radiation(inner, outer)
    }
}

pub struct Mesh {
    pub nodes: Vec<Node>,
    pub gaps: Vec<Gap>,
    /// From the last node to the surroundings, W/K.
    pub outer_link: f64,
    /// The node and the area of each face, from the inside out.
    pub faces: Vec<(usize, f64)>,
}

impl Mesh {
    /// `height` is that of the air gaps.
    pub fn new(shape: Shape, layers: &[Layer], height: f64, [inner_film, outer_film]: [f64; 2]) -> Self {
        // An adiabatic face still needs a trace of conductance, or a massless wall would have no temperature.
        let film = |coefficient: f64, depth| coefficient.max(1e-15) * shape.area(depth);
        let mut nodes = vec![Node { entry: CELLS, capacity: 0.0, link: film(inner_film, 0.0) }];
        let (mut gaps, mut faces) = (Vec::new(), vec![(0, shape.area(0.0))]);
        let (mut inner, mut next_cell) = (0.0, 0);
        for (layer, cells) in layers.iter().zip(share_cells(layers)) {
            let outer = inner + layer.thickness;
            let link = match layer.material {
                Material::Solid { conductivity, heat_capacity } => {
                    let mut previous = inner;
                    for (from, to) in graded(inner, outer, cells) {
                        let middle = 0.5 * (from + to);
                        let link = conductivity * shape.conduction_factor(previous, middle);
                        nodes.push(Node { entry: next_cell, capacity: heat_capacity * shape.volume(from, to), link });
                        (previous, next_cell) = (middle, next_cell + 1);
                    }
                    conductivity * shape.conduction_factor(previous, outer)
                }
                Material::Gap { inner_emissivity, outer_emissivity } => {
                    let emissivity =
                        pair_emissivity(inner_emissivity, outer_emissivity, shape.area(inner) / shape.area(outer));
                    gaps.push(Gap {
                        node: nodes.len(),
                        width: layer.thickness,
                        height,
                        conduction_factor: shape.conduction_factor(inner, outer),
                        radiating_area: emissivity * shape.area(inner),
                    });
                    0.0
                }
            };
            nodes.push(Node { entry: CELLS + faces.len(), capacity: 0.0, link });
            faces.push((nodes.len() - 1, shape.area(outer)));
            inner = outer;
        }
        Self { nodes, gaps, outer_link: film(outer_film, inner), faces }
    }

    /// The steady resistances from a node to the store and to the surroundings, K/W.
    pub fn resistances(&self, node: usize) -> (f64, f64) {
        let sum = |nodes: &[Node]| nodes.iter().map(|node| 1.0 / node.link).sum::<f64>();
        (sum(&self.nodes[..=node]), sum(&self.nodes[node + 1..]) + 1.0 / self.outer_link)
    }
}

/// Deals out the cells to the layers with mass: two each, and the rest to those that heat soaks through slowest.
fn share_cells(layers: &[Layer]) -> Vec<usize> {
    let mut counts: Vec<usize> = layers.iter().map(|layer| if layer.slowness() > 0.0 { 2 } else { 0 }).collect();
    for _ in counts.iter().sum()..CELLS {
        let need = |layer: usize| layers[layer].slowness().sqrt() / counts[layer] as f64;
        let neediest =
            (0..layers.len()).filter(|&layer| counts[layer] > 0).max_by(|&a, &b| need(a).total_cmp(&need(b)));
        neediest.into_iter().for_each(|layer| counts[layer] += 1);
    }
    counts
}

fn graded(inner: f64, outer: f64, cells: usize) -> impl Iterator<Item = (f64, f64)> {
    let widths = (0..cells).map(move |cell| GROWTH.powi(cell.min(cells - 1 - cell) as i32));
    let total: f64 = widths.clone().sum();
    widths.scan(inner, move |depth, width| {
        let from = *depth;
        *depth += (outer - inner) * width / total;
        Some((from, *depth))
    })
}
