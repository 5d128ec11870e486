//! A closed air gap in a wall.

use super::{Faces, Shape};
use crate::physics::air_gap::{Air, black_radiation, pair_emissivity};

/// Of a search for the temperatures at which gaps agree with their faces.
pub const MAX_ITERATIONS: usize = 40;

#[derive(Clone, Copy, Debug)]
pub struct Gap {
    /// The face behind it.
    pub face: usize,
    width: f64,
    height: f64,
    conduction_factor: f64,
    radiating_area: f64,
    /// The temperatures that its resistance was last asked for, and the answer.
    known: ([f64; 2], f64),
}

impl Gap {
    pub fn new(face: usize, shape: Shape, [inner, outer]: [f64; 2], height: f64, emissivities: [f64; 2]) -> Self {
        let emissivity = pair_emissivity(emissivities[0], emissivities[1], shape.area(inner) / shape.area(outer));
        Self {
            face,
            width: outer - inner,
            height,
            conduction_factor: shape.conduction_factor(inner, outer),
            radiating_area: emissivity * shape.area(inner),
            known: ([f64::MAX; 2], 0.0),
        }
    }

    #[inline]
    fn sides(&self, faces: &Faces) -> [f64; 2] {
        [faces[self.face - 1], faces[self.face]]
    }

    pub fn conductance(&self, faces: &Faces) -> f64 {
        let [inner, outer] = self.sides(faces);
        let air = Air::between(inner, outer, self.width);
        air.vertical_nusselt(self.height / self.width) * air.conductivity * self.conduction_factor
            + self.radiating_area * black_radiation(inner, outer)
    }

    #[inline]
    pub fn resistance(&mut self, faces: &Faces) -> f64 {
        if self.known.0 != self.sides(faces) {
            self.known = (self.sides(faces), 1.0 / self.conductance(faces));
        }
        self.known.1
    }

    /// A cheap estimate of the share by which its conductance changes, on the high side.
    ///
    /// Convection grows with about the cube root of the difference, and radiation with the cube of the mean.
    #[inline]
    pub fn change(&self, from: &Faces, to: &Faces) -> f64 {
        /// Below this difference air is as good as still, K.
        const STILL: f64 = 0.01;
        let ([inner, outer], [new_inner, new_outer]) = (self.sides(from), self.sides(to));
        let (difference, sum) = (inner - outer, inner + outer);
        (new_inner - new_outer - difference).abs() / (3.0 * (difference.abs() + STILL))
            + 3.0 * (new_inner + new_outer - sum).abs() / (sum.abs() + STILL)
    }
}
