//! What a unit gives and draws at its temperatures, from whichever data its user has.

use super::points::{Points, Reserve};
use super::rating::ideal_eer;
use super::table::Table;

pub enum Map {
    /// With a reserve, the points are part loads.
    Points(Points, Option<Reserve>),
    Table(Table),
    Reversed(Reversed),
}

/// Cooling of the sink, from one rating.
pub struct Reversed {
    pub source: f64,
    pub sink: f64,
    pub capacity: f64,
    /// The share of the ideal EER.
    pub efficiency: f64,
}

/// A map at one source inlet. Its methods take the sink outlet.
pub struct Curve<'a> {
    map: &'a Map,
    source: f64,
    frost: f64,
}

impl Map {
    pub fn at(&self, source: f64) -> Curve<'_> {
        let frost = if let Self::Points(points, _) = self { points.frost(source) } else { 1.0 };
        Curve { map: self, source, frost }
    }

    pub fn has_speeds(&self) -> bool {
        matches!(self, Self::Table(table) if table.has_speeds())
    }
}

impl Curve<'_> {
    /// The heat that its data state, from which on down part load costs efficiency.
    pub fn stated(&self, sink: f64) -> f64 {
        match self.map {
            Map::Points(points, _) => points.heat(self.source, sink, self.frost),
            Map::Table(table) => table.capacity(self.source, sink),
            Map::Reversed(rated) => {
                let (colder, hotter) = (sink - rated.sink, self.source - rated.source);
                rated.capacity * (0.03 * colder.clamp(-40.0, 15.0) - 0.008 * hotter.clamp(-20.0, 40.0)).exp()
            }
        }
    }

    /// The most that the sink can be given, or in reverse relieved of, W.
    pub fn capacity(&self, sink: f64) -> f64 {
        match self.map {
            Map::Points(_, Some(reserve)) => self.stated(sink).max(reserve.capacity(self.source, sink)),
            _ => self.stated(sink),
        }
    }

    pub fn least_share(&self, sink: f64) -> f64 {
        if let Map::Table(table) = self.map { table.least_share(self.source, sink) } else { 0.0 }
    }

    /// The compressor's power. Unless the data have speeds, `part_load_loss` of the COP is gone at no load.
    pub fn power(&self, sink: f64, heat: f64, part_load_loss: f64) -> f64 {
        let share = heat / self.stated(sink);
        let part_load = 1.0 - part_load_loss * (1.0 - share).max(0.0);
        let cop = match self.map {
            Map::Points(points, _) => points.cop(self.source, sink, self.frost) * part_load,
            Map::Table(table) => table.cop(self.source, sink, share) * if table.has_speeds() { 1.0 } else { part_load },
            Map::Reversed(rated) => return heat / (rated.efficiency * ideal_eer(sink, self.source) * part_load),
        };
        heat / cop.max(1.0)
    }
}
