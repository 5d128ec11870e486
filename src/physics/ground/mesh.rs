//! Bilinear finite elements in a vertical section of the soil.
//!
//! Rows are level. Columns follow the store's side, and straighten up further out. Both are finest at the store's surface and
//! its edges, and grow from there.

use super::AIR;
use super::band::Band;
use super::site::Site;
use crate::physics::numerics::sort_by_number;
use crate::physics::vessel::{SIDES, ZONES};

/// The finest cell, and the resistance of a bare surface as a thickness of soil, in shares of the store's radius.
const FINEST: f64 = 1.5e-3;
const CONTACT: f64 = 1e-4;
/// By which a cell is larger for each metre from the nearest fine place.
const GROWTH: f64 = 0.35;
/// The soil ends this many extents away.
const FAR: f64 = 25.0;

pub struct Mesh {
    /// With the surfaces' conductances on the diagonal, W/K.
    pub conductances: Band,
    /// J/K. They are 0 for the nodes inside the store.
    pub capacities: Vec<f64>,
    /// From each zone, and then from the air, to each node, W/K.
    pub links: [Vec<f64>; ZONES + 1],
    pub finest: f64,
}

/// Lines through all the marks, each of which has a place and the size of the cells beside it.
fn graded(mut marks: Vec<(f64, f64)>) -> Vec<f64> {
    sort_by_number(&mut marks, |each| each.0);
    let size = |at: f64| marks.iter().map(|(place, size)| size + GROWTH * (at - place).abs()).fold(f64::MAX, f64::min);
    let mut lines = vec![marks[0].0];
    for &(end, _) in &marks[1..] {
        let start = lines[lines.len() - 1];
        if end - start < 0.05 * size(end) {
            continue;
        }
        // Small paces count the cells that fit, and the lines then part that count evenly.
        let mut paces = vec![start];
        while let Some(&at) = paces.last().filter(|at| **at < end) {
            paces.push(at + size(at) / 16.0);
        }
        let cells = (paces.len() as f64 / 16.0).round().max(1.0) as usize;
        lines.extend((1..cells).map(|cell| paces[cell * (paces.len() - 1) / cells]).chain([end]));
    }
    lines
}

struct Grid<'a> {
    site: &'a Site,
    depths: Vec<f64>,
    /// Within the store's half width as shares of it, and then beyond it in metres.
    inner: Vec<f64>,
    outer: Vec<f64>,
}

impl<'a> Grid<'a> {
    fn new(site: &'a Site, finest: f64) -> Self {
        let (far, floor, zone) = (FAR * site.extent(), site.floor_depth(), site.vessel.height / SIDES as f64);
        let mut marks = vec![(0.0, finest), (floor, finest), (site.cover.max(0.0), finest)];
        marks.push(site.groundwater.map_or((far, far), |depth| (depth, depth - floor)));
        for upper in (1..SIDES).filter(|&upper| floor > upper as f64 * zone) {
            // Heat crowds around the edge of insulation.
            let [below, above] = [upper - 1, upper].map(|zone| site.resistances[zone] + finest / site.conductivity);
            let is_edge = below.max(above) > 2.0 * below.min(above);
            marks.push((floor - upper as f64 * zone, if is_edge { finest } else { 0.4 * zone }));
        }
        let mut beyond = vec![(0.0, finest), (far, far)];
        beyond.extend((site.apron_width > 0.0).then_some((site.apron_width, 2.0 * finest)));
        let inner = graded(vec![(0.0, 0.3), (1.0, finest / site.radius())]);
        Self { site, depths: graded(marks), inner, outer: graded(beyond) }
    }

    /// The column that follows the store's side.
    fn side(&self) -> usize {
        self.inner.len() - 1
    }

    fn columns(&self) -> usize {
        self.side() + self.outer.len()
    }

    fn node(&self, [row, column]: [usize; 2]) -> usize {
        row * self.columns() + column
    }

    /// Distance and depth.
    fn point(&self, [row, column]: [usize; 2]) -> [f64; 2] {
        let (depth, radius) = (self.depths[row], self.site.radius());
        let half_width = self.site.half_width(depth);
        let Some(beyond) = column.checked_sub(self.side()).map(|outer| self.outer[outer]) else {
            return [self.inner[column] * half_width, depth];
        };
        let top = self.site.half_width(0.0);
        // Columns straighten towards where they meet the surface. They never lean so far as to cross.
        [half_width + beyond + (top - half_width) * (beyond / (2.0 * radius)).min(1.0), depth]
    }

    /// Whether the cells under a row lie beside the store.
    fn is_beside(&self, row: usize) -> bool {
        let middle = self.depths.get(row + 1).map(|below| 0.5 * (self.depths[row] + below));
        middle.is_some_and(|depth| (self.site.cover..self.site.floor_depth()).contains(&depth))
    }
}

impl Mesh {
    pub fn new(site: &Site) -> Self {
        let finest = (FINEST * site.radius()).min(2e-3 * site.vessel.height).max(0.05 * FINEST * site.radius());
        let grid = Grid::new(site, finest);
        let (rows, columns) = (grid.depths.len(), grid.columns());
        let zeros = vec![0.0; rows * columns];
        let conductances = Band::zeros(zeros.len(), columns + 1);
        let mut mesh = Self { conductances, links: std::array::from_fn(|_| zeros.clone()), capacities: zeros, finest };
        for row in 0..rows - 1 {
            let first = if grid.is_beside(row) { grid.side() } else { 0 };
            (first..columns - 1).for_each(|column| mesh.add_cell(&grid, row, column));
        }
        mesh.add_surfaces(&grid);
        for node in (0..rows * columns).filter(|&node| mesh.capacities[node] == 0.0) {
            mesh.conductances.add(node, node, 1.0);
        }
        mesh
    }

    fn add_cell(&mut self, grid: &Grid, row: usize, column: usize) {
        const GAUSS: [f64; 2] = [0.211_324_865_405_187, 0.788_675_134_594_813];
        let corners = [[row, column], [row, column + 1], [row + 1, column], [row + 1, column + 1]];
        let (nodes, distances) = (corners.map(|corner| grid.node(corner)), corners.map(|corner| grid.point(corner)[0]));
        let height = grid.depths[row + 1] - grid.depths[row];
        for (out, down) in GAUSS.into_iter().flat_map(|out| GAUSS.map(|down| (out, down))) {
            let shares = [(1.0 - out) * (1.0 - down), out * (1.0 - down), (1.0 - out) * down, out * down];
            let (by_out, by_down) = ([down - 1.0, 1.0 - down, -down, down], [out - 1.0, -out, 1.0 - out, out]);
            let [distance, width, lean] =
                [shares, by_out, by_down].map(|weights| weights.iter().zip(distances).map(|(a, b)| a * b).sum::<f64>());
            let volume = 0.25 * width * height * grid.site.perimeter(distance);
            let gradient = |at: usize| [by_out[at] / width, (by_down[at] - by_out[at] * lean / width) / height];
            for one in 0..4 {
                self.capacities[nodes[one]] += grid.site.heat_capacity * volume * shares[one];
                for other in 0..=one {
                    let ([a, b], [c, d]) = (gradient(one), gradient(other));
                    self.conductances.add(nodes[one], nodes[other], grid.site.conductivity * volume * (a * c + b * d));
                }
            }
        }
    }

    /// Joins the edge between two nodes to an input, or with `None` to the start temperature.
    fn add_edge(&mut self, grid: &Grid, ends: [[usize; 2]; 2], input: Option<usize>, resistance: f64) {
        let ([one, other], site) = (ends.map(|end| grid.point(end)), grid.site);
        let length = (one[0] - other[0]).hypot(one[1] - other[1]);
        let resistance = resistance.max(CONTACT * site.radius() / site.conductivity);
        for (end, (near, far)) in ends.into_iter().zip([(one[0], other[0]), (other[0], one[0])]) {
            let (node, conductance) =
                (grid.node(end), 0.5 * length * site.perimeter((2.0 * near + far) / 3.0) / resistance);
            self.conductances.add(node, node, conductance);
            input.into_iter().for_each(|input| self.links[input][node] += conductance);
        }
    }

    fn add_surfaces(&mut self, grid: &Grid) {
        let (site, side, last) = (grid.site, grid.side(), grid.depths.len() - 1);
        let beside: Vec<_> = (0..last).filter(|&row| grid.is_beside(row)).collect();
        let (lid_row, floor_row) = (beside.first().copied().unwrap_or(0), beside.last().map_or(0, |row| row + 1));
        let [floor, lid] = site.floor_and_lid();
        for column in 0..grid.columns() - 1 {
            let along = |row: usize| [[row, column], [row, column + 1]];
            if column < side {
                self.add_edge(grid, along(floor_row), Some(floor), site.resistances[floor]);
            }
            if column < side && lid_row > 0 {
                self.add_edge(grid, along(lid_row), Some(lid), site.resistances[lid]);
            }
            if column >= side || lid_row > 0 {
                let is_apron = column >= side
                    && grid.outer[column - side] + grid.outer[column - side + 1] < 2.0 * site.apron_width;
                self.add_edge(grid, along(0), Some(AIR), site.film + f64::from(is_apron) * site.apron_resistance);
            }
            self.add_edge(grid, along(last), None, 0.0);
        }
        for row in beside {
            let zone = site.side_at(0.5 * (grid.depths[row] + grid.depths[row + 1]));
            self.add_edge(grid, [[row, side], [row + 1, side]], Some(zone), site.resistances[zone]);
        }
    }
}
