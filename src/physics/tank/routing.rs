//! Where the water of the direct and stratifier ports goes.

use super::{Connection, Design, Drive, Port, Water};
use crate::physics::numerics::smooth_step;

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
    /// Marks that ports and heaters set.
    pub marks: u8,
}

pub struct Routing {
    pub routes: Vec<Route>,
    /// The sum of the ports' rates.
    pub total: f64,
    /// Whether any layer has a plume.
    pub overturns: bool,
    /// Whether all layers on the way carry plug flow.
    pub plug_only: bool,
    /// Whether the routes shift as the water moves, as with a stratifier or a plume.
    pub shifting: bool,
    /// Whether no one inlet layer takes nearly all the flow.
    pub crowded: bool,
}

impl Routing {
    pub fn new(layers: usize) -> Self {
        Self {
            routes: vec![Route::default(); layers],
            total: 0.0,
            overturns: false,
            plug_only: true,
            shifting: false,
            crowded: false,
        }
    }

    #[inline(always)]
    pub fn update(&mut self, design: &Design, drive: &Drive, temperatures: &[f64], heating: &[f64]) {
        self.routes[..temperatures.len()]
            .fill(Route { marks: if design.sharp { 0 } else { STIRRED }, ..Route::default() });
        (self.total, self.overturns, self.plug_only, self.shifting) = (0.0, false, design.sharp, false);
        let mut strongest = 0.0;
        for (port, stream) in design.ports.iter().zip(&drive.streams) {
            if !stream.flows() || port.is_coil() {
                continue;
            }
            self.plug_only &= self.total == 0.0 && port.connection == Connection::Direct { mixing: 0.0 };
            self.total += stream.rate;
            let concentrated = if port.shares.len() > 1 { 0.0 } else { stream.rate };
            strongest = if concentrated > strongest { concentrated } else { strongest };
            let inlet = stream.temperature;
            if let Connection::Direct { mixing } = port.connection {
                let marks = if mixing > 0.0 { STIRRED } else { 0 };
                for &(layer, share) in &port.shares {
                    self.inject(port, layer, share * stream.rate, inlet, marks);
                    let sinks = layer > 0 && inlet < temperatures[layer - 1] - NEUTRAL;
                    let rises = temperatures.get(layer + 1).is_some_and(|above| inlet > above + NEUTRAL);
                    if sinks || rises {
                        self.routes[layer].plume += share * stream.rate * (inlet - temperatures[layer]);
                        (self.overturns, self.plug_only) = (true, false);
                    }
                }
            } else {
                self.stratify(port, stream.rate, inlet, temperatures);
                self.shifting = true;
            }
        }
        (self.shifting, self.crowded) = (self.shifting || self.overturns, strongest < 0.85 * self.total);
        for (heater, _) in design.heaters.iter().zip(heating).filter(|(_, power)| **power > 0.0) {
            self.routes[heater.layer].marks = STIRRED;
            self.plug_only = false;
        }
    }

    /// Passes the layers from the inlet's end, and lets the inflow out at the first where it lies stably.
    fn stratify(&mut self, port: &Port, mut rate: f64, inlet: f64, temperatures: &[f64]) {
        let last = temperatures.len() - 1;
        for passed in 0..=last {
            let layer = if port.upward { passed } else { last - passed };
            let misfit = if port.upward { inlet - temperatures[layer] } else { temperatures[layer] - inlet };
            let share = if passed == last { 1.0 } else { smooth_step(1.0 - misfit / STRATIFIER_BAND) };
            if share > 0.0 {
                self.inject(port, layer, share * rate, inlet, 0);
                rate *= 1.0 - share;
            }
            if share == 1.0 {
                break;
            }
        }
    }

    /// Adds a flow from `layer` to the port's outlet.
    #[inline(always)]
    fn inject(&mut self, port: &Port, layer: usize, rate: f64, inlet: f64, marks: u8) {
        let direction = if port.upward { UP } else { DOWN };
        let route = &mut self.routes[layer];
        route.feed += rate;
        route.feed_heat += rate * inlet;
        route.marks |= marks | direction;
        self.routes[port.outlet].marks |= direction;
        let (faces, rise) = if layer < port.outlet { (layer..port.outlet, rate) } else { (port.outlet..layer, -rate) };
        self.routes[faces].iter_mut().for_each(|route| route.rise += rise);
    }

    /// Leaves all heat to the flow in a sub-step so long that a plume could overshoot.
    #[inline(always)]
    pub fn drop_plumes_beyond(&mut self, per_watt: f64) {
        if self.total * per_watt > 0.5 {
            self.routes.iter_mut().for_each(|route| route.plume = 0.0);
        }
    }

    /// Gives the plumes' heat to their layers, for buoyancy to spread. If it came with the flow instead, an outlet
    /// nearby would take water that has in truth long sunk or risen.
    #[inline(always)]
    pub(super) fn release_plumes(&self, water: &mut Water, per_watt: f64) {
        for ((route, temperature), contrast) in
            self.routes.iter().zip(water.temperatures.iter_mut()).zip(water.contrast.iter_mut())
        {
            if route.plume != 0.0 {
                (*temperature, *contrast) = (*temperature + per_watt * route.plume, 0.0);
            }
        }
    }

    /// The upward flow through a layer's bottom face.
    #[inline]
    pub fn rise_into(&self, layer: usize) -> f64 {
        if layer == 0 { 0.0 } else { self.routes[layer - 1].rise }
    }
}
