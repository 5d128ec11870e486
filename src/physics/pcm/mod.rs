//! A phase-change store with two tube bundles or a bed of capsules, by the enthalpy method.
//!
//! Temperatures in this module are relative to the melting point.

mod cells;
mod chains;
mod fluid;
mod grid;
mod material;
pub mod materials;
pub mod sizing;
mod stages;
mod stepping;
mod sweep;

use std::ops::Range;

pub use grid::{BUNDLES, Bundle, Capsule, Conductivities, Contact, Grid};
pub use material::{Material, Phase};

use super::Stream;
use super::implicit::Holder;
use super::lanes::{LANES, Level, with_simd};
use super::numerics::TINY;
use super::shell_loss::WallDraw;
use cells::Cells;
use fluid::Fluid;

pub const MAX_SEGMENTS: usize = 10 * LANES;
/// Circuit i runs through bundle i modulo `BUNDLES`. Two that flow at once share its tubes in proportion to their rates.
pub const CIRCUITS: usize = 2 * BUNDLES;

/// Heat flows into the store: from each bundle, and from the surroundings.
type Flows = [f64; BUNDLES + 1];

#[derive(Clone, Copy, Debug, Default)]
pub struct Drive {
    pub streams: [Stream; CIRCUITS],
    /// Whether a bundle is passed against its usual direction: charging runs down from the top, discharging up.
    pub reversed: [bool; BUNDLES],
    pub ambient: f64,
    pub wall: WallDraw,
}

/// The fluid in a bundle, or for the first bundle that in the bed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Holdup {
    pub mass: f64,
    pub cp: f64,
}

/// The outcome of a step or an instant.
pub struct Report {
    /// Heat flows: from each circuit, and to the surroundings.
    pub from_circuits: [f64; CIRCUITS],
    pub loss: f64,
    /// The temperature at each bundle's outlet while nothing flows.
    pub standing: [f64; BUNDLES],
    /// Since the start, J.
    pub heat: f64,
    /// Of the material: the molten share, the lowest temperature, and each segment's mean.
    pub liquid: f64,
    pub coldest: f64,
    pub profile: [f64; MAX_SEGMENTS],
}

/// The state is the enthalpy (J/kg) of each cell, that of the fluid in each segment of the bundles that hold any, and then each
/// cell's liquid fraction. Only hysteresis needs the last, and only then is it kept up.
pub struct Store {
    pub drive: Drive,
    pub grid: Grid,
    level: Level,
    cells: Cells,
    fluid: Fluid,
    /// One over the length of the stage that they were last factorised for.
    factorised_for: f64,
    /// For each entry of the fluid in the state: its bundle and specific heat.
    pub held: Vec<(usize, f64)>,
    /// At the start: the temperature, and a cell's enthalpy and liquid fraction.
    origin: (f64, (f64, f64)),
    has_loss: bool,
    /// The heat that rounding makes uncertain, J.
    rounding: f64,
    /// For each cell: its share of the mass, and work space for the wall's draw.
    shares: Vec<f64>,
    temperatures: Vec<f64>,
    drawn: Vec<f64>,
    is_drawn: bool,
    holders: Vec<Holder>,
}

impl Store {
    /// `start` is a temperature, and the liquid fraction where that leaves it open.
    pub fn new(grid: Grid, material: Material, holdups: [Holdup; BUNDLES], loss: f64, start: (f64, f64)) -> Self {
        let mass = grid.masses.iter().sum::<f64>() * grid.segments as f64;
        let holding = (0..BUNDLES).filter(|&bundle| holdups[bundle].mass > 0.0);
        let mut store = Self {
            drive: Drive::default(),
            level: Level::new(),
            factorised_for: 0.0,
            cells: Cells::new(&grid, material, loss),
            fluid: Fluid::new(grid.segments, holdups.map(|holdup| holdup.mass * holdup.cp)),
            held: holding.flat_map(|bundle| vec![(bundle, holdups[bundle].cp); grid.segments]).collect(),
            origin: (start.0, material.at(start.0, start.1)),
            has_loss: loss > 0.0,
            rounding: 1e-13 * mass * (material.at(100.0, 1.0).0 - material.at(-100.0, 0.0).0),
            shares: grid.masses.repeat(grid.segments).iter().map(|cell| cell / mass).collect(),
            temperatures: vec![0.0; grid.cells()],
            drawn: vec![0.0; grid.cells()],
            is_drawn: false,
            holders: Vec::with_capacity((grid.masses.len() + BUNDLES) * grid.segments.next_multiple_of(LANES)),
            grid,
        };
        store.survey();
        store
    }

    /// The place of the liquid fractions in the state, which they end.
    pub fn fractions(&self) -> Range<usize> {
        let first = self.shares.len() + self.held.len();
        first..first + self.shares.len()
    }

    pub fn has_hysteresis(&self) -> bool {
        self.cells.material.hysteresis > 0.0
    }

    pub fn start(&self, state: &mut [f64]) {
        let (temperature, (enthalpy, liquid)) = self.origin;
        let (enthalpies, rest) = state.split_at_mut(self.shares.len());
        enthalpies.fill(enthalpy);
        rest.fill(liquid);
        rest.iter_mut().zip(&self.held).for_each(|(entry, (_, cp))| *entry = cp * temperature);
    }

    /// Of each cell, with its share of the mass.
    pub fn phases(&self, state: &[f64]) -> impl Iterator<Item = (Phase, f64)> {
        let cells = state.iter().zip(&state[self.fractions()]).zip(&self.shares);
        cells.map(|((&enthalpy, &liquid), &share)| (self.cells.material.phase(enthalpy, liquid), share))
    }

    /// Brings the liquid fractions up to date with the enthalpies.
    pub fn settle(&self, state: &mut [f64]) {
        let (enthalpies, fractions) = state.split_at_mut(self.fractions().start);
        for (&enthalpy, liquid) in enthalpies.iter().zip(fractions) {
            *liquid = self.cells.material.phase(enthalpy, *liquid).liquid;
        }
    }

    pub fn advance(&mut self, state: &mut [f64], length: f64) -> Report {
        self.load(state);
        let (flows, kept) = self.march(length);
        self.cells.scatter(&mut state[..self.shares.len()], |cell| cell.enthalpy);
        self.write_held(state, |node, lane, _| node.temperature[lane]);
        if self.has_hysteresis() {
            self.cells.scatter(&mut state[self.fractions()], |cell| cell.liquid);
        }
        self.report(flows, kept)
    }

    /// Writes the derivatives of the enthalpies.
    pub fn rates(&mut self, state: &[f64], rates: &mut [f64]) -> Report {
        self.load(state);
        let flows = self.balance(true, 0.0);
        self.cells.scatter(&mut rates[..self.shares.len()], |cell| cell.work.map(|flow| flow / cell.mass));
        self.write_held(rates, |node, lane, capacity| node.work[lane] / capacity);
        self.report(flows, self.fluid.passages.map(|passage| passage.kept))
    }

    fn load(&mut self, state: &[f64]) {
        let Drive { streams, reversed, .. } = &self.drive;
        // Two circuits in a bundle have the same NTU, and so act as their mix does.
        let joined = |bundle: usize| match streams[bundle + BUNDLES] {
            second if second.flows() => streams[bundle].joined(second),
            _ => streams[bundle],
        };
        self.fluid.route([joined(0), joined(1)], [!reversed[0], reversed[1]], self.grid.is_bed);
        let mut held = state[self.shares.len()..].iter().zip(&self.held);
        self.fluid.each_held(|node, lane, _| {
            node.temperature[lane] = held.next().map_or(0.0, |(enthalpy, (_, cp))| enthalpy / cp);
        });
        let fractions = self.has_hysteresis().then(|| &state[self.fractions()]);
        let (cells, enthalpies) = (&mut self.cells, &state[..self.shares.len()]);
        // Most steps start where the last one ended, and their phases are known.
        let is_new = with_simd!(self.level, simd => {
            cells.gather(simd, enthalpies, |cell| &mut cell.enthalpy)
                | fractions.is_some_and(#[inline(always)] |fractions| cells.gather(simd, fractions, |cell| &mut cell.liquid))
        });
        self.stay();
        if is_new {
            self.survey();
        }
    }

    /// Writes a temperature or its derivative, of each node that holds heat, as an enthalpy.
    #[inline(always)]
    fn write_held(&mut self, entries: &mut [f64], read: impl Fn(&fluid::Node, usize, f64) -> f64) {
        let mut held = entries[self.shares.len()..].iter_mut().zip(&self.held);
        self.fluid.each_held(|node, lane, capacity| {
            held.next().into_iter().for_each(|(entry, (_, cp))| *entry = cp * read(node, lane, capacity));
        });
    }

    /// Shares out the wall's heat flow by the present temperatures, and returns the size of the change, W.
    #[inline(always)]
    fn draw(&mut self) -> f64 {
        if self.drive.wall.flow != 0.0 || self.is_drawn { self.draw_anew() } else { 0.0 }
    }

    fn draw_anew(&mut self) -> f64 {
        let mut change = 0.0;
        self.is_drawn = self.drive.wall.flow != 0.0;
        self.cells.scatter(&mut self.temperatures, |cell| cell.temperature);
        self.drive.wall.distribute(&self.shares, &self.temperatures, |cell, flow| {
            let flow = if self.is_drawn { flow } else { 0.0 };
            change += (std::mem::replace(&mut self.drawn[cell], flow) - flow).abs();
        });
        let (cells, drawn) = (&mut self.cells, &self.drawn);
        with_simd!(self.level, simd => cells.gather(simd, drawn, |cell| &mut cell.drawn));
        change
    }

    fn report(&mut self, flows: Flows, kept: [f64; BUNDLES]) -> Report {
        let mut profile = [0.0; MAX_SEGMENTS];
        let (molten, mut heat) = {
            let (cells, origin, profile) = (&self.cells, self.origin.1.0, &mut profile);
            with_simd!(self.level, simd => cells.sums(simd, origin, profile))
        };
        self.fluid.each_held(|node, lane, capacity| heat += capacity * (node.temperature[lane] - self.origin.0));
        let (segments, per_mass) = (self.grid.segments, self.shares[0] / self.grid.masses[0]);
        profile[..segments].iter_mut().for_each(|sum| *sum *= per_mass * segments as f64);
        let from_circuit = |circuit: usize| {
            let (own, bundle) = (self.drive.streams[circuit], circuit % BUNDLES);
            let (joined, kept) = (self.fluid.streams[bundle], if self.grid.is_bed { 0.0 } else { kept[bundle] });
            let own_part = own.rate * (own.temperature - joined.temperature) * (1.0 - kept);
            own.rate / joined.rate.max(TINY) * flows[bundle] + own_part
        };
        Report {
            from_circuits: std::array::from_fn(from_circuit),
            loss: -flows[BUNDLES],
            standing: [self.fluid.standing(0), self.fluid.standing(1)],
            heat,
            liquid: (molten * per_mass).min(1.0),
            coldest: self.cells.range.0,
            profile,
        }
    }
}
