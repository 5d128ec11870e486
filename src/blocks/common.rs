//! Groups of variables that several blocks share. Sharing them is what makes blocks interchangeable.

use crate::model::{
    Energy, Parameter, Role, Signal, Signals, input, integral, output, parameter, temperature_input,
    temperature_output, temperature_parameter, variables,
};
use crate::physics::numerics::TINY;
use crate::physics::{Stream, WATER_CP};

/// 20 °C.
pub const ROOM: f64 = 293.15;
/// The largest mass flow that a port takes, kg/s.
pub const MAX_FLOW: f64 = 1e6;
/// The largest heat flow or power that an input or parameter may state, W.
pub const MAX_POWER: f64 = 1e10;
pub const SENSORS: usize = 10;

variables! {
    /// `outlet_needs` lists what the outlet temperature depends on at one instant.
    pub struct FluidPort(inlet: f64, outlet_needs: &'static str): Fluid {
        /// Mass flow
        0 m_flow: Signal = input("kg/s", 0.0, -1e-6, MAX_FLOW).role(Role::MassFlow);
        /// Inlet temperature
        1 T_in: Signal = temperature_input(inlet).role(Role::Inlet);
        /// Outlet temperature (step mean)
        2 T_out: Signal = temperature_output().needs(outlet_needs).role(Role::Outlet);
        /// Heat flow into the block (step mean)
        3 Q_flow: Signal = output("W").needs("m_flow T_in").needs(outlet_needs).summed().role(Role::HeatFlow);
        /// Heat into the block since the start
        4 E: Signal = integral("J", Q_flow).counts_as(Energy::Exchanged);
        /// Specific heat of the fluid
        5 cp: Parameter = parameter("J/(kg.K)", WATER_CP, 100.0, 2e4).role(Role::SpecificHeat);
        /// Mass flow that left with T_out, for the next block of the loop
        6 m_flow_out: Signal = output("kg/s").needs("m_flow").role(Role::FlowOut);
        /// Outlet temperature of the last step with flow, to close a pumped loop in a master that delays signals
        7 T_out_held: Signal = temperature_output().needs(outlet_needs).holds(T_out).role(Role::HeldOutlet);
    }
}

impl FluidPort {
    #[inline(always)]
    pub fn stream(&self, io: &Signals, cp: f64) -> Stream {
        // A smaller flow carries less heat than rounding leaves in the outlet temperature.
        let flow = io[self.m_flow];
        Stream { rate: if flow > 1e-15 { flow * cp } else { 0.0 }, temperature: io[self.T_in] }
    }

    /// Reports a heat flow into the block. `standing` is the temperature at the outlet when nothing flows.
    #[inline(always)]
    pub fn report(&self, io: &mut Signals, stream: Stream, heat_flow: f64, standing: impl FnOnce() -> f64) {
        io[self.Q_flow] = heat_flow;
        if stream.flows() {
            let outlet = stream.after(heat_flow);
            (io[self.T_out], io[self.T_out_held], io[self.m_flow_out]) = (outlet, outlet, io[self.m_flow]);
        } else {
            (io[self.T_out], io[self.m_flow_out]) = (standing(), 0.0);
        }
    }
}

variables! {
    /// What every block that holds heat has.
    pub struct HeatHolder(start: f64, ambient: f64, loss_needs: &'static str) {
        /// Temperature at the start
        0 T_start: Parameter = temperature_parameter(start);
        /// Temperature of the surroundings
        1 T_amb: Signal = temperature_input(ambient).role(Role::Ambient);
        /// Heat gained since the start
        2 E_stored: Signal = output("J").needs("state").counts_as(Energy::Stored);
        /// Heat loss (step mean)
        3 Q_loss: Signal = output("W").needs("T_amb state").needs(loss_needs).summed();
        /// Heat lost since the start
        4 E_loss: Signal = integral("J", Q_loss).counts_as(Energy::Loss);
    }
}

variables! {
    pub struct Electricity(needs: &'static str, serves: Energy) {
        /// Electric power (step mean)
        0 P_el: Signal = output("W").needs(needs).summed();
        /// Electricity used since the start
        1 E_el: Signal = integral("J", P_el).counts_as(serves);
    }
}

variables! {
    pub struct Sensor(index: usize) {
        /// Relative height
        0 height: Parameter = parameter("1", (2 * index + 1) as f64 / (2 * SENSORS) as f64, 0.0, 1.0).role(Role::SensorHeight);
    }
}

/// Reads a profile of equal parts at one height, linearly between the middles of the parts.
#[derive(Clone, Copy)]
pub struct Probe {
    lower: usize,
    upper: usize,
    weight: f64,
}

impl Probe {
    pub fn new(height: f64, parts: usize) -> Self {
        let position = (height * parts as f64 - 0.5).clamp(0.0, (parts - 1) as f64);
        let lower = position as usize;
        Self { lower, upper: (lower + 1).min(parts - 1), weight: position - lower as f64 }
    }

    /// For parts whose middles are at any rising heights.
    pub fn among(height: f64, middles: &[f64]) -> Self {
        let lower = middles[1..].partition_point(|&middle| middle <= height);
        let upper = (lower + 1).min(middles.len() - 1);
        let along = (height - middles[lower]) / (middles[upper] - middles[lower] + TINY);
        Self { lower, upper, weight: along.clamp(0.0, 1.0) }
    }

    #[inline(always)]
    pub fn read(&self, profile: &[f64]) -> f64 {
        profile[self.lower] + self.weight * (profile[self.upper] - profile[self.lower])
    }
}
