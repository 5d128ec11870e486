//! The cells of a phase-change store, and the conductances between them and to the fluid.

use std::f64::consts::PI;

use crate::physics::numerics::{TINY, larger, smaller};
use crate::physics::wall::Shape;

/// The two bundles, in this order everywhere.
pub const BUNDLES: usize = 2;

#[derive(Clone, Copy, Debug)]
pub struct Conductivities {
    pub solid: f64,
    /// With convection.
    pub liquid: f64,
}

impl Conductivities {
    /// The mean between two temperatures.
    #[inline(always)]
    pub fn between(&self, one: f64, other: f64) -> f64 {
        let (low, high) = (smaller(smaller(one, other), 0.0), larger(larger(one, other), 0.0));
        match (low < 0.0, high > 0.0) {
            (_, false) => self.solid,
            (false, true) => self.liquid,
            (true, true) => self.solid + (self.liquid - self.solid) * high / larger(high - low, TINY),
        }
    }
}

/// The path from a bundle's fluid to the cell around it, in one segment.
#[derive(Clone, Copy, Debug)]
pub enum Contact {
    /// Conductances of a single core, W/K.
    Core { solid: f64, melt: f64 },
    /// Film and tube wall (W/K) in series with half a shell (conductance per conductivity, m).
    Shell { tube: f64, factor: f64 },
}

/// Every segment along the flow is the same chain of cells. With tubes, it runs from the charging ones out through the
/// shells around them, and in through the shells around the discharging ones. With capsules, it runs from their surface to
/// their middle.
#[derive(Clone, Debug)]
pub struct Grid {
    pub segments: usize,
    /// Of each cell in a chain, kg.
    pub masses: Vec<f64>,
    /// Conductance per conductivity between neighbours in a chain, m.
    pub links: Vec<f64>,
    pub contacts: [Contact; BUNDLES],
    pub conductivities: Conductivities,
    /// Whether the circuits of both bundles pass through one fluid, the first bundle's.
    pub is_bed: bool,
}

/// A tube bundle: outer area, and the coefficient from its fluid to its outer surface.
#[derive(Clone, Copy, Debug)]
pub struct Bundle {
    pub area: f64,
    pub coefficient: f64,
}

/// What holds the material in a bed: spheres of a diameter, or plates of a thickness that are wetted on both sides.
#[derive(Clone, Copy, Debug)]
pub enum Capsule {
    Sphere(f64),
    Plate(f64),
}

impl Grid {
    pub fn core(mass: f64, contacts: [Contact; BUNDLES]) -> Self {
        Self {
            segments: 1,
            masses: vec![mass],
            links: Vec::new(),
            contacts,
            conductivities: Conductivities { solid: 0.0, liquid: 0.0 },
            is_bed: false,
        }
    }

    /// Each tube owns an equal cylinder of the material. At least one bundle must have an area.
    pub fn shells(
        [mass, density, diameter]: [f64; 3],
        bundles: [Bundle; BUNDLES],
        [segments, shells]: [usize; 2],
        conductivities: Conductivities,
    ) -> Self {
        let lengths = bundles.map(|bundle| bundle.area / (PI * diameter * segments as f64));
        let section = mass / (density * segments as f64 * (lengths[0] + lengths[1]));
        let inner = 0.5 * diameter;
        // Written so that a thin film of material around the tubes loses no digits.
        let thickness = section / PI / ((inner * inner + section / PI).sqrt() + inner) / shells as f64;
        let radius = |position: f64| inner + position * thickness;
        let resistance =
            |length: f64, from: f64, to: f64| ((to - from) * thickness / radius(from)).ln_1p() / (2.0 * PI * length);

        // Mass, and resistance per resistivity towards the tube and away from it.
        let around = |length: f64| {
            (0..if length > 0.0 { shells } else { 0 }).map(move |shell| {
                let middle = shell as f64 + 0.5;
                let mass = density * length * 2.0 * PI * radius(middle) * thickness;
                (mass, resistance(length, middle - 0.5, middle), resistance(length, middle, middle + 0.5))
            })
        };
        let turned = around(lengths[1]).rev().map(|(mass, inward, outward)| (mass, outward, inward));
        let chain: Vec<_> = around(lengths[0]).chain(turned).collect();
        let halves = [chain[0].1, chain[chain.len() - 1].2];
        Self {
            segments,
            masses: chain.iter().map(|cell| cell.0).collect(),
            links: chain.windows(2).map(|pair| 1.0 / (pair[0].2 + pair[1].1)).collect(),
            contacts: std::array::from_fn(|index| Contact::Shell {
                tube: bundles[index].coefficient * bundles[index].area / segments as f64,
                factor: 1.0 / halves[index],
            }),
            conductivities,
            is_bed: false,
        }
    }

    /// `coefficient` is that from the fluid through the capsule's wall.
    pub fn bed(
        [mass, density, coefficient]: [f64; 3],
        capsule: Capsule,
        [segments, shells]: [usize; 2],
        conductivities: Conductivities,
    ) -> Self {
        // Positions run from the middle of a capsule. Rings of equal area make a sphere's shells thin where most of its mass is.
        let (shape, surface, grading) = match capsule {
            Capsule::Sphere(diameter) => (Shape::Sphere { radius: 0.0 }, 0.5 * diameter, 0.5),
            Capsule::Plate(thickness) => (Shape::Plane { area: 1.0 }, 0.5 * thickness, 1.0),
        };
        let count = mass / (density * segments as f64 * shape.volume(0.0, surface));
        let at = |shell: usize, part: f64| surface * (1.0 - (shell as f64 + part) / shells as f64).powf(grading);
        let factor = |from, to| count * shape.conduction_factor(from, to);
        let contact =
            Contact::Shell { tube: coefficient * count * shape.area(surface), factor: factor(at(0, 0.5), surface) };
        Self {
            segments,
            masses: (0..shells).map(|shell| density * count * shape.volume(at(shell, 1.0), at(shell, 0.0))).collect(),
            links: (1..shells).map(|shell| factor(at(shell, 0.5), at(shell, -0.5))).collect(),
            contacts: [contact, Contact::Core { solid: 0.0, melt: 0.0 }],
            conductivities,
            is_bed: true,
        }
    }

    pub fn cells(&self) -> usize {
        self.segments * self.masses.len()
    }

    /// From a bundle's fluid to the cell that touches it, by their temperatures and the cell's liquid fraction, W/K.
    #[inline(always)]
    pub fn contact(&self, bundle: usize, fluid: f64, cell: f64, liquid: f64) -> f64 {
        /// The core's coefficient changes over this first trace of melt rather than at once.
        const FIRST_MELT: f64 = 1e-4;
        match self.contacts[bundle] {
            Contact::Core { solid, melt } => solid + (melt - solid) * smaller(liquid / FIRST_MELT, 1.0),
            Contact::Shell { tube, factor } => {
                let shell = factor * self.conductivities.between(fluid, cell);
                tube * shell / (tube + shell)
            }
        }
    }
}
