//! Where the water of the direct and stratifier ports goes.

use super::buoyancy;
use super::density::Density;
use super::design::{Connection, Design, HEATERS, Port};
use super::drive::{Drive, Heated};
use super::jets::Jets;
use super::route::{DOWN, Pattern, Route, STIRRED, UP, is_misplaced, rise_into};
use super::transport::{self, Passed};
use super::water::Water;
use crate::physics::numerics::smooth_step;

/// A stratifier lets its inflow out gradually over this difference to a layer's temperature, K.
const STRATIFIER_BAND: f64 = 0.2;

pub struct Routing {
    pub routes: Vec<Route>,
    pub jets: Jets,
    passed: Vec<Passed>,
}

impl Routing {
    pub fn new(layers: usize) -> Self {
        Self {
            routes: vec![Route::default(); layers],
            jets: Jets::new(layers),
            passed: vec![Passed::default(); layers],
        }
    }

    pub fn update(&mut self, design: &Design, drive: &Drive, temperatures: &[f64], heating: [f64; HEATERS]) -> Pattern {
        self.routes.fill(Route { marks: if design.sharp { 0 } else { STIRRED }, ..Route::default() });
        let mut pattern = Pattern { plug_only: design.sharp, ..Pattern::PLUG };
        self.jets.clear();
        for (index, (port, stream)) in design.present_ports().iter().zip(&drive.streams).enumerate() {
            if !stream.flows() || port.is_coil() {
                continue;
            }
            pattern.add(*stream, temperatures[port.outlet], port.shares.len() == 1);
            let inlet = stream.temperature;
            if let Connection::Direct { mixing } = port.connection {
                pattern.plug_only &= mixing == 0.0;
                for &(layer, share) in &port.shares {
                    feed(
                        &mut self.routes,
                        port,
                        layer,
                        share * stream.rate,
                        inlet,
                        if mixing > 0.0 { STIRRED } else { 0 },
                    );
                    if is_misplaced(design.density, inlet, temperatures, layer) {
                        let plume = share * stream.rate * (inlet - temperatures[layer]);
                        self.routes[layer].plume += plume;
                        pattern.overturn(plume);
                    }
                }
            } else if let Connection::Jet { diameter } = port.connection {
                let fed = |layer, rate, is_stirred| {
                    feed(&mut self.routes, port, layer, rate, inlet, if is_stirred { STIRRED } else { 0 });
                };
                pattern.shifting |= self.jets.add(design, (index, diameter), *stream, temperatures, fed);
                pattern.plug_only = false;
            } else {
                self.stratify(design.density, port, stream.rate, inlet, temperatures);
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
    pub fn advect(&mut self, design: &Design, pattern: Pattern, water: &mut Water, heated: Heated, per_watt: f64) {
        heated.into_iter().flatten().for_each(|(layer, offset)| self.routes[layer].offset = offset);
        // In a sub-step so long that a plume could overshoot, its heat is left to the flow.
        let is_long = pattern.total * per_watt > 1.0;
        if is_long {
            self.routes.iter_mut().for_each(|route| route.plume = 0.0);
        }
        if pattern.overturns() {
            self.release_plumes(water, 0.5 * per_watt);
            buoyancy::mix_any_inversion(water.temperatures, water.jump, water.density);
        }
        if self.jets.any() {
            self.jets.mix_before(design, water, 0.5 * per_watt, !is_long, |layer, heat| {
                self.routes[layer].feed_heat -= heat
            });
        }
        transport::advect(&self.routes, water, &mut self.passed, per_watt);
        if self.jets.any() {
            self.jets.mix_after(design, water, 0.5 * per_watt);
        }
        if pattern.overturns() {
            self.release_plumes(water, 0.5 * per_watt);
        }
    }

    /// The mean temperature that left a layer in the last `advect`.
    #[inline(always)]
    pub fn left(&self, layer: usize) -> f64 {
        self.passed[layer].0.mean()
    }

    /// Passes the layers from the inlet's end, and lets the inflow out at the first where it lies stably.
    fn stratify(&mut self, density: Density, port: &Port, mut rate: f64, inlet: f64, temperatures: &[f64]) {
        let last = temperatures.len() - 1;
        for passed in 0..=last {
            let layer = if port.upward { passed } else { last - passed };
            let lighter = density.lightness(inlet) - density.lightness(temperatures[layer]);
            let misfit = if port.upward { lighter } else { -lighter };
            let share = if passed == last { 1.0 } else { smooth_step(1.0 - misfit / STRATIFIER_BAND) };
            if share > 0.0 {
                feed(&mut self.routes, port, layer, share * rate, inlet, 0);
                rate *= 1.0 - share;
            }
            if share == 1.0 {
                break;
            }
        }
    }

    /// Gives the plumes' heat to their layers, for buoyancy to spread. If it came with the flow instead, an outlet
    /// nearby would take water that has in truth long sunk or risen.
    fn release_plumes(&self, water: &mut Water, per_watt: f64) {
        self.routes.iter().enumerate().for_each(|(layer, route)| water.warm(layer, per_watt * route.plume));
    }
}

/// Adds a flow from `layer` to the port's outlet.
#[inline(always)]
fn feed(routes: &mut [Route], port: &Port, layer: usize, rate: f64, inlet: f64, marks: u8) {
    let direction = if port.upward { UP } else { DOWN };
    let route = &mut routes[layer];
    route.feed += rate;
    route.feed_heat += rate * inlet;
    route.marks |= marks | direction;
    routes[port.outlet].marks |= direction;
    let (faces, rise) = if layer < port.outlet { (layer..port.outlet, rate) } else { (port.outlet..layer, -rate) };
    routes[faces].iter_mut().for_each(|route| route.rise += rise);
}
