//! Where the water of the direct and stratifier ports goes.

use super::transport::{self, Passed};
use super::{Connection, Design, Drive, HEATERS, Heated, Port, Water, buoyancy};
use crate::physics::numerics::{larger, smooth_step};

/// A stratifier lets its inflow out gradually over this difference to a layer's temperature, K.
const STRATIFIER_BAND: f64 = 0.2;
/// An inflow must be this far out of place to count as overturning, K.
const NEUTRAL: f64 = 0.01;

/// Marks of what happens in a layer. One with `UP` alone or `DOWN` alone carries plug flow.
pub const UP: u8 = 1;
pub const DOWN: u8 = 2;
pub const STIRRED: u8 = UP | DOWN;

/// The flows of one layer, as heat capacity rates in W/K.
#[derive(Clone, Copy, Debug, Default)]
pub struct Route {
    /// Through the top face; negative downward.
    pub rise: f64,
    /// In from ports.
    pub feed: f64,
    /// `feed` times its temperature.
    pub feed_heat: f64,
    /// The part of `feed_heat` that buoyancy carries away from this layer at once, W.
    pub plume: f64,
    /// Heating that acts together with the flow, W.
    pub offset: f64,
    /// Marks that ports and heaters set.
    pub marks: u8,
}

/// What the flows are like, which sets the pace of the sub-steps.
#[derive(Clone, Copy)]
pub struct Pattern {
    /// The sum of the ports' rates.
    pub total: f64,
    /// The largest rate that enters one layer alone.
    strongest: f64,
    /// Whether any layer has a plume.
    pub overturns: bool,
    /// Whether all layers on the way carry plug flow.
    pub plug_only: bool,
    /// Whether the routes shift as the water moves, as with a stratifier or a plume.
    pub shifting: bool,
}

impl Pattern {
    /// Before any flow is added.
    pub const PLUG: Self = Self { total: 0.0, strongest: 0.0, overturns: false, plug_only: true, shifting: false };

    #[inline(always)]
    pub fn add(&mut self, rate: f64, enters_one_layer: bool) {
        self.plug_only &= self.total == 0.0;
        self.total += rate;
        self.strongest = larger(self.strongest, if enters_one_layer { rate } else { 0.0 });
    }

    #[inline(always)]
    pub fn overturn(&mut self) {
        (self.overturns, self.shifting, self.plug_only) = (true, true, false);
    }

    /// Whether no one inlet layer takes nearly all the flow.
    #[inline(always)]
    pub fn is_crowded(&self) -> bool {
        self.strongest < 0.85 * self.total
    }
}

/// Whether water that enters a layer sinks or rises out of it.
#[inline(always)]
pub fn is_misplaced(inlet: f64, temperatures: &[f64], layer: usize) -> bool {
    let sinks = layer > 0 && inlet < temperatures[layer - 1] - NEUTRAL;
    sinks || temperatures.get(layer + 1).is_some_and(|above| inlet > above + NEUTRAL)
}

pub struct Routing {
    pub routes: Vec<Route>,
    passed: Vec<Passed>,
}

impl Routing {
    pub fn new(layers: usize) -> Self {
        Self { routes: vec![Route::default(); layers], passed: vec![Passed::default(); layers] }
    }

    pub fn update(&mut self, design: &Design, drive: &Drive, temperatures: &[f64], heating: [f64; HEATERS]) -> Pattern {
        self.routes.fill(Route { marks: if design.sharp { 0 } else { STIRRED }, ..Route::default() });
        let mut pattern = Pattern { plug_only: design.sharp, ..Pattern::PLUG };
        for (port, stream) in design.ports.iter().zip(&drive.streams) {
            if !stream.flows() || port.is_coil() {
                continue;
            }
            pattern.add(stream.rate, port.shares.len() == 1);
            let inlet = stream.temperature;
            if let Connection::Direct { mixing } = port.connection {
                pattern.plug_only &= mixing == 0.0;
                for &(layer, share) in &port.shares {
                    self.feed(port, layer, share * stream.rate, inlet, if mixing > 0.0 { STIRRED } else { 0 });
                    if is_misplaced(inlet, temperatures, layer) {
                        self.routes[layer].plume += share * stream.rate * (inlet - temperatures[layer]);
                        pattern.overturn();
                    }
                }
            } else {
                self.stratify(port, stream.rate, inlet, temperatures);
                (pattern.plug_only, pattern.shifting) = (false, true);
            }
        }
        for (heater, _) in design.heaters.iter().zip(heating).filter(|(_, power)| *power > 0.0) {
            self.routes[heater.layer].marks = STIRRED;
            pattern.plug_only = false;
        }
        pattern
    }

    /// The heat that the flows take from a layer at this instant, W.
    #[inline(always)]
    pub fn cooling(&self, water: &Water, layer: usize) -> f64 {
        let (route, below, here) = (&self.routes[layer], rise_into(&self.routes, layer), water.temperatures[layer]);
        let from_below = if below > 0.0 { below * (here - water.layer(layer - 1).lead(true)) } else { 0.0 };
        let from_above = if route.rise < 0.0 { route.rise * (water.layer(layer + 1).lead(false) - here) } else { 0.0 };
        from_below + from_above + route.feed * here - (route.feed_heat - route.plume)
    }

    /// Moves the water. `per_watt` is the sub-step over a layer's capacity.
    pub fn advect(&mut self, pattern: Pattern, water: &mut Water, heated: Heated, per_watt: f64) {
        heated.into_iter().flatten().for_each(|(layer, offset)| self.routes[layer].offset = offset);
        // In a sub-step so long that a plume could overshoot, its heat is left to the flow.
        if pattern.total * per_watt > 1.0 {
            self.routes.iter_mut().for_each(|route| route.plume = 0.0);
        }
        if pattern.overturns {
            self.release_plumes(water, 0.5 * per_watt);
            buoyancy::pool_anywhere(water.temperatures, water.contrast);
        }
        transport::advect(&self.routes, water, &mut self.passed, per_watt);
        if pattern.overturns {
            self.release_plumes(water, 0.5 * per_watt);
        }
    }

    /// The mean temperature that left a layer in the last `advect`.
    #[inline(always)]
    pub fn left(&self, layer: usize) -> f64 {
        self.passed[layer].0.mean()
    }

    /// Passes the layers from the inlet's end, and lets the inflow out at the first where it lies stably.
    fn stratify(&mut self, port: &Port, mut rate: f64, inlet: f64, temperatures: &[f64]) {
        let last = temperatures.len() - 1;
        for passed in 0..=last {
            let layer = if port.upward { passed } else { last - passed };
            let misfit = if port.upward { inlet - temperatures[layer] } else { temperatures[layer] - inlet };
            let share = if passed == last { 1.0 } else { smooth_step(1.0 - misfit / STRATIFIER_BAND) };
            if share > 0.0 {
                self.feed(port, layer, share * rate, inlet, 0);
                rate *= 1.0 - share;
            }
            if share == 1.0 {
                break;
            }
        }
    }

    /// Adds a flow from `layer` to the port's outlet.
    #[inline(always)]
    fn feed(&mut self, port: &Port, layer: usize, rate: f64, inlet: f64, marks: u8) {
        let direction = if port.upward { UP } else { DOWN };
        let route = &mut self.routes[layer];
        route.feed += rate;
        route.feed_heat += rate * inlet;
        route.marks |= marks | direction;
        self.routes[port.outlet].marks |= direction;
        let (faces, rise) = if layer < port.outlet { (layer..port.outlet, rate) } else { (port.outlet..layer, -rate) };
        self.routes[faces].iter_mut().for_each(|route| route.rise += rise);
    }

    /// Gives the plumes' heat to their layers, for buoyancy to spread. If it came with the flow instead, an outlet
    /// nearby would take water that has in truth long sunk or risen.
    fn release_plumes(&self, water: &mut Water, per_watt: f64) {
        self.routes.iter().enumerate().for_each(|(layer, route)| water.warm(layer, per_watt * route.plume));
    }
}

/// The upward flow through a layer's bottom face.
#[inline(always)]
pub fn rise_into(routes: &[Route], layer: usize) -> f64 {
    if layer == 0 { 0.0 } else { routes[layer - 1].rise }
}
