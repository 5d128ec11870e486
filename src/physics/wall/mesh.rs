//! Cutting a layered wall into a chain of cells.

use super::gap::{Gap, MAX_ITERATIONS};
use super::{CELLS, Cells, FACES, Faces, Shape, Side};
use crate::physics::numerics::larger;

/// Cells grow by this factor from each face of a layer to its middle, to resolve fast and slow changes alike.
const GROWTH: f64 = 1.3;
/// The trace of heat capacity that makes the outer face's temperature a state, J/(m² K).
const SKIN: f64 = 1.0;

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

/// A face between layers. It holds no heat, and lies within a link. Its numbers are resistances, K/W.
#[derive(Clone, Copy, Debug, Default)]
pub struct Face {
    pub link: usize,
    /// m².
    pub area: f64,
    /// From the cell or face before it, and of the whole layer or film before it.
    lead: f64,
    layer: f64,
    /// To the two ends of its link.
    pub before: f64,
    pub after: f64,
    /// To the store, and to the outermost face.
    pub inward: f64,
    pub outward: f64,
}

/// Link i leads to cell i from the cell before, or from the store. The link after the last cell leads to the outside.
pub struct Mesh {
    /// How many are in use. The others have no capacity.
    pub cells: usize,
    pub capacities: [f64; CELLS],
    /// K/W, as is the part of each that lies behind its last face.
    pub links: [f64; CELLS + 1],
    leads: [f64; CELLS + 1],
    /// From the inside out.
    pub faces: Vec<Face>,
    pub gaps: Vec<Gap>,
    /// Changes whenever a link does.
    pub revision: u64,
}

impl Mesh {
    /// `height` is that of the air gaps. With `has_skin`, the last cell is the outer face itself.
    pub fn new(shape: Shape, layers: &[Layer], height: f64, inner_film: f64, has_skin: bool) -> Self {
        let (mut capacities, mut leads, mut gaps) = ([0.0; CELLS], [0.0; CELLS + 1], Vec::new());
        let film = film_resistance(inner_film, shape.area(0.0));
        let mut faces = vec![Face { area: shape.area(0.0), lead: film, layer: film, ..Face::default() }];
        let (mut inner, mut cells) = (0.0, 0);
        for (layer, count) in layers.iter().zip(share_cells(layers, CELLS - usize::from(has_skin))) {
            let outer = inner + layer.thickness;
            let (lead, whole) = match layer.material {
                Material::Solid { conductivity, heat_capacity } => {
                    let resistance = |from, to| 1.0 / (conductivity * shape.conduction_factor(from, to));
                    let mut previous = inner;
                    for (from, to) in graded(inner, outer, count) {
                        let middle = 0.5 * (from + to);
                        capacities[cells] = heat_capacity * shape.volume(from, to);
                        leads[cells] = resistance(previous, middle);
                        (previous, cells) = (middle, cells + 1);
                    }
                    (resistance(previous, outer), resistance(inner, outer))
                }
                Material::Gap { inner_emissivity, outer_emissivity } => {
                    gaps.push(Gap::new(
                        faces.len(),
                        shape,
                        [inner, outer],
                        height,
                        [inner_emissivity, outer_emissivity],
                    ));
                    (0.0, 0.0)
                }
            };
            faces.push(Face { link: cells, area: shape.area(outer), lead, layer: whole, ..Face::default() });
            inner = outer;
        }
        if has_skin {
            capacities[cells] = SKIN * shape.area(inner);
            cells += 1;
        }
        let mut mesh = Self { cells, capacities, links: leads, leads, faces, gaps, revision: 0 };
        mesh.add_up();
        mesh
    }

    /// The temperatures at the two ends of a link. `sides` are those of the store and the outside.
    #[inline(always)]
    pub fn ends(&self, link: usize, cells: &Cells, sides: [f64; 2]) -> (f64, f64) {
        (if link > 0 { cells[link - 1] } else { sides[0] }, if link < self.cells { cells[link] } else { sides[1] })
    }

    #[inline]
    pub fn at_face(&self, face: &Face, cells: &Cells, sides: [f64; 2]) -> f64 {
        let (inner, outer) = self.ends(face.link, cells, sides);
        inner + (outer - inner) * (face.before / self.links[face.link])
    }

    pub fn outside(&self) -> f64 {
        self.leads[self.cells]
    }

    /// Sets the resistance from the outermost face to the outside.
    #[inline]
    pub fn set_outside(&mut self, resistance: f64) {
        if std::mem::replace(&mut self.leads[self.cells], resistance) != resistance {
            self.add_up();
        }
    }

    /// Gives each gap its resistance at these temperatures of the faces. Returns the largest relative change.
    #[inline]
    pub fn set_gaps(&mut self, temperatures: &Faces) -> f64 {
        let mut change = 0.0;
        for gap in &mut self.gaps {
            let (face, resistance) = (&mut self.faces[gap.face], gap.resistance(temperatures));
            change = larger(change, (face.layer - resistance).abs() / resistance);
            (face.lead, face.layer) = (resistance, resistance);
        }
        if change > 0.0 {
            self.add_up();
        }
        change
    }

    /// Only adds resistances, so steel beside foam loses no digits.
    fn add_up(&mut self) {
        self.links = self.leads;
        let mut last = Face::default();
        for face in &mut self.faces {
            face.before = face.lead + if face.link == last.link { last.before } else { 0.0 };
            face.inward = face.layer + last.inward;
            self.links[face.link] += face.lead;
            last = *face;
        }
        let mut next = Face { link: usize::MAX, ..Face::default() };
        for face in self.faces.iter_mut().rev() {
            face.after = if face.link == next.link { next.after + next.lead } else { self.leads[face.link] };
            face.outward = next.outward + next.layer;
            next = *face;
        }
        self.revision += 1;
    }

    /// The steady conductance from `store` to `far` with no sheet, and the gaps as they would then be, W/K.
    pub fn steady_conductance(&self, store: f64, far: Side) -> f64 {
        let (mut layers, mut conductance) = ([0.0; FACES], 0.0);
        self.faces.iter().zip(&mut layers).for_each(|(face, layer)| *layer = face.layer);
        let mut temperatures = [far.temperature; FACES];
        for _ in 0..MAX_ITERATIONS {
            self.gaps.iter().for_each(|gap| layers[gap.face] = 1.0 / gap.conductance(&temperatures));
            let last = std::mem::replace(&mut conductance, 1.0 / (layers.iter().sum::<f64>() + far.resistance));
            if (conductance - last).abs() < 1e-13 * conductance {
                break;
            }
            let mut temperature = store;
            for (face, layer) in temperatures.iter_mut().zip(layers) {
                temperature -= (store - far.temperature) * conductance * layer;
                *face = temperature;
            }
        }
        conductance
    }
}

/// An adiabatic face still needs a trace of conductance, or a massless wall would have no temperature.
pub fn film_resistance(coefficient: f64, area: f64) -> f64 {
    1.0 / (coefficient.max(1e-15) * area)
}

/// Deals out the cells to the layers with mass: two each, and the rest to those that heat soaks through slowest.
fn share_cells(layers: &[Layer], cells: usize) -> Vec<usize> {
    let mut counts: Vec<usize> = layers.iter().map(|layer| if layer.slowness() > 0.0 { 2 } else { 0 }).collect();
    for _ in counts.iter().sum()..cells {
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
