//! The tank as ordinary differential equations, smooth enough for a stiff solver.

use super::buoyancy;
use super::design::Port;
use super::drive::{Acting, Drive, Heat};
use super::route::{STIRRED, rise_into};
use super::solver::Tank;
use super::water::Layout;
use crate::physics::lanes::{LANES, with_simd};
use crate::physics::numerics::TINY;

/// A coil's outlet follows its steady value with this time constant, s. No outlet then depends on an inlet at
/// once, so a loop through the tank is never algebraic.
const COIL_LAG: f64 = 1.0;

impl Tank {
    /// The temperature that leaves a port at this instant.
    pub fn outlet_now(&self, state: &[f64], port: usize) -> f64 {
        self.outlet_of(&self.design.ports[port], state, port)
    }

    /// The same for a port that takes the place of number `index`.
    pub fn outlet_of(&self, port: &Port, state: &[f64], index: usize) -> f64 {
        state[if port.is_coil() { Layout::of::<0>(&self.design).coil(index) } else { port.outlet }]
    }

    /// Writes the derivatives of the layer and coil outlet temperatures, and returns the flows across the boundary.
    pub fn rates(&mut self, state: &[f64], drive: &Drive, rates: &mut [f64]) -> Heat {
        let layers = self.design.layers;
        let (temperatures, heating) = (&state[..layers], self.design.heating(self.calls(state)));
        self.exchange.prepare(&self.design, drive);
        self.routing.update(&self.design, drive, temperatures, heating);
        let (flows, lag_rates) = rates.split_at_mut(layers);
        let (acting, exchange) = (Acting { design: &self.design, drive, heating, has_moved: false }, &self.exchange);
        let (padded, exchanged) = self.room.split_at_mut(layers.next_multiple_of(LANES));
        padded[..layers].copy_from_slice(temperatures);
        let written = &mut exchanged[..padded.len()];
        let mut heat = with_simd!(self.level, simd => exchange.heat_flows(simd, acting, padded, written, 0.0));
        flows.copy_from_slice(&exchanged[..layers]);

        for (layer, route) in self.routing.routes.iter().enumerate() {
            flows[layer] += route.feed_heat - route.feed * temperatures[layer];
        }
        for (lower, upper) in (1..layers).map(|upper| (upper - 1, upper)) {
            let rise = self.routing.routes[lower].rise;
            let (from, to) = if rise > 0.0 { (lower, upper) } else { (upper, lower) };
            let face = if rise == 0.0 { temperatures[from] } else { self.face_temperature(temperatures, from, to) };
            let overturn = buoyancy::overturn(&self.design, temperatures[lower], temperatures[upper])
                + self.routing.jets.eddies.of_faces[lower] * (temperatures[lower] - temperatures[upper]);
            flows[lower] -= rise * (face - temperatures[lower]) + overturn;
            flows[upper] += rise * (face - temperatures[upper]) + overturn;
        }
        for (index, lag_rate) in lag_rates.iter_mut().enumerate().take(self.design.port_count) {
            let (port, stream) = (&self.design.ports[index], drive.streams[index]);
            let (outlet, steady_flow) = (self.outlet_now(state, index), heat.ports[index]);
            heat.ports[index] = stream.rate * (stream.temperature - outlet);
            *lag_rate = 0.0;
            if port.is_coil() {
                let steady = if stream.flows() { stream.after(steady_flow) } else { temperatures[port.outlet] };
                *lag_rate = (steady - outlet) / COIL_LAG;
                // What the lag holds back goes to the last layer, so that the balance closes at every instant.
                flows[port.outlet] += heat.ports[index] - steady_flow;
            }
        }
        flows.iter_mut().for_each(|flow| *flow /= self.design.capacity);
        heat
    }

    /// The temperature of the water that passes from one layer to the next.
    ///
    /// The sharp scheme leans it towards the downstream layer, as far as that makes no new extreme.
    fn face_temperature(&self, temperatures: &[f64], from: usize, to: usize) -> f64 {
        /// 1 would be van Leer's limiter. More keeps a front sharper, and much more makes steps out of a smooth slope.
        const STEEPNESS: f64 = 1.5;
        /// Rounds the limiter's corner where the profile is flat, K.
        const ROUNDING: f64 = 0.5;
        let (route, here) = (&self.routing.routes[from], temperatures[from]);
        if route.marks == STIRRED {
            return here;
        }
        let (from_below, from_above) = (rise_into(&self.routing.routes, from).max(0.0), (-route.rise).max(0.0));
        let inflow_heat = route.feed_heat
            + from_below * temperatures[from.saturating_sub(1)]
            + from_above * temperatures[(from + 1).min(temperatures.len() - 1)];
        let inflow = from_below + from_above + route.feed;
        let behind = STEEPNESS * (here * inflow - inflow_heat) / inflow.max(TINY);
        let ahead = temperatures[to] - here;
        let sum = behind + ahead;
        here + (behind * ahead).max(0.0) * sum / (sum * sum + ROUNDING * ROUNDING)
    }
}
