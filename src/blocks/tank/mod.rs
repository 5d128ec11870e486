//! Tank: a vessel of water in layers.

mod design;
mod variables;

use std::ops::Range;

use self::design::{PORT_NAMES, start_profile};
use self::variables::{Heater, Variables};
use super::common::{FluidPort, Probe, SENSORS};
use super::wall_connection::{Shell, WallConnection};
use crate::model::{
    Block, Build, Context, Declare, Interval, Modelica, Outcome, Parameters, Signal, Signals, Situation, StateVariable,
};
use crate::physics::lanes::{Simd, apart, is_best, with_best_simd, with_simd};
use crate::physics::numerics::{extremes, interpolate};
use crate::physics::tank::{self, Drive, HEATERS, Heat, MAX_PORTS, Stepped, USUAL_PORTS, Zones, sum_in_lanes};
use crate::physics::vessel::Vessel;
use crate::physics::{Stream, ZERO_CELSIUS};

pub struct Tank {
    v: Variables,
    physics: tank::Tank,
    vessel: Vessel,
    /// What its steps are compiled for; 0 is the general form.
    quads: usize,
    zones: Option<Zones>,
    ports: [(FluidPort, f64); MAX_PORTS],
    /// Each port for the direction that it is not passed in, and whether that is its usual one.
    turned: [(tank::Port, bool); MAX_PORTS],
    heaters: [Heater; HEATERS],
    /// The heaters' full powers, if either follows a `P_set`.
    full_powers: Option<[f64; HEATERS]>,
    probes: [Probe; SENSORS],
    /// Height and temperature, by height.
    profile: Vec<(f64, f64)>,
    /// The sum of the layer temperatures at the start.
    start_sum: f64,
}

impl Build for Tank {
    const NAME: &'static str = "Tank";
    const SUMMARY: &'static str = "Stratified water tank with up to ten ports and two electric heaters";
    const MODEL_EXCHANGE: bool = true;
    const MODELICA: Modelica = Modelica {
        interface: Some("PartialStore"),
        states: Some(
            "nLayers + sum({if kind == 3 then 1 else 0 for kind in {charge_kind, discharge_kind, charge2_kind, discharge2_kind, \
            port5_kind, port6_kind, port7_kind, port8_kind, port9_kind, port10_kind}})",
        ),
        ..Modelica::PLAIN
    };
    const PAGE: &'static str = include_str!("../../../docs/blocks/Tank.md");
    const ICON: &'static [(&'static str, u32)] = &[
        ("M12 18h76v6H12zM12 76h76v6H12z", 0x55_60_6b),
        ("M26 38V18q0-12 24-12t24 12v20z", 0xd6_45_33),
        ("M26 38h48v24H26z", 0xf2_b1_6b),
        ("M26 62v20q0 12 24 12t24-12V62z", 0x3b_7d_c4),
    ];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(mut v: Variables, p: &Parameters, context: &mut Context) -> Result<Self, String> {
        v.wall = v.wall.with_ambient(p, v.holder.T_amb);
        let vessel = design::vessel(&v, p)?;
        let mut physics = tank::Tank::new(design::design(&v, p, &vessel)?);
        design::check_ports(&v, p, context);
        let zones = p.has(v.zones.Q_flow).then(|| Zones::new(&vessel, &physics.design));
        if zones.is_some() {
            // So that no step allocates.
            physics.drawn();
        }
        let quads = if zones.is_none() && is_best(physics.level) { physics.quads() } else { 0 };
        let turned = v.ports().map(|port| (design::port(&port, p, true, &physics.design), false));
        let ports = v.ports().map(|port| (port.fluid, p[if p.whole(port.kind) == 3 { port.fluid.cp } else { v.cp }]));
        let (heaters, profile) = ([v.heater1, v.heater2], start_profile(&v, p)?);
        let mut start = vec![0.0; physics.state_len()];
        physics.start(&mut start, |height| interpolate(&profile, height));
        let start_sum = sum_in_lanes(&start[..physics.design.layers]);
        let probes = v.sensor.map(|sensor| Probe::among(p[sensor.height] * vessel.height, &physics.design.middles));
        let full_powers =
            heaters.iter().any(|heater| p.has(heater.P_set)).then(|| heaters.map(|heater| p[heater.P_max]));
        Ok(Self { v, physics, vessel, quads, zones, ports, turned, heaters, full_powers, probes, profile, start_sum })
    }

    fn migrate(_variables: Variables, format: u32, _io: &Signals, state: &mut Vec<f64>) {
        if format == 1 {
            tank::Tank::pad_slabs(state);
        }
    }

    fn advice(v: Variables, situation: &Situation) -> Vec<String> {
        let volume = situation[v.volume];
        let is_pool =
            !situation.gives(v.height) && !situation.gives(v.diameter) && volume > 20.0 * situation[v.height].powi(3);
        let pool = format!("volume = {volume} m3 makes a flat pool of the default height; a bare volume is in m3");
        let shell = Shell { volume, ambient: v.holder.T_amb, losses: &[v.U_side, v.U_top, v.U_bottom] };
        let is_missing = |heater: &Heater| situation.gives(heater.P_set) && situation[heater.P_max] == 0.0;
        let missing = [v.heater1, v.heater2].into_iter().filter(is_missing).map(|heater| {
            format!("{} has no effect while {} is 0", situation.name(heater.P_set), situation.name(heater.P_max))
        });
        let is_overruled = situation.gives(v.height) && situation[v.diameter] > 0.0 && situation[v.shape] == 1.0;
        let overruled = is_overruled.then(|| "height has no effect, since volume and diameter give it".to_owned());
        is_pool
            .then_some(pool)
            .into_iter()
            .chain(overruled)
            .chain(missing)
            .chain(v.wall.misfits(shell, situation))
            .collect()
    }
}

impl Tank {
    #[inline(always)]
    fn port_count<const QUADS: usize>(&self) -> usize {
        if QUADS > 0 { USUAL_PORTS } else { self.physics.design.port_count }
    }

    #[inline(always)]
    fn drive<const QUADS: usize>(&self, io: &Signals) -> Drive {
        let mut streams = [Stream::default(); MAX_PORTS];
        for (stream, (port, cp)) in streams.iter_mut().zip(&self.ports[..self.port_count::<QUADS>()]) {
            *stream = port.stream(io, *cp);
        }
        Drive { streams, ambient: io[self.v.holder.T_amb], wall: self.v.wall.draw(io), set_points: self.set_points(io) }
    }

    #[inline(always)]
    fn set_points(&self, io: &Signals) -> [f64; HEATERS] {
        [io[self.heaters[0].T_set], io[self.heaters[1].T_set]]
    }

    #[inline(always)]
    fn take_offered_powers(&mut self, io: &Signals) {
        let Some(full_powers) = self.full_powers else { return };
        for (index, heater) in self.physics.design.heaters.iter_mut().enumerate() {
            heater.power = io[self.heaters[index].P_set].clamp(0.0, full_powers[index]);
        }
    }

    /// Returns the sum of their heat flows.
    fn take_zones(&mut self, io: &mut Signals) -> f64 {
        let Some(zones) = &self.zones else { return 0.0 };
        let flows = self.v.zones.all().map(|zone| io[zone.Q_flow]);
        zones.split(flows, self.physics.drawn());
        io[self.v.zones.Q_flow] = flows.iter().sum();
        io[self.v.zones.Q_flow]
    }

    #[inline(always)]
    fn step_with<const QUADS: usize>(
        &mut self,
        simd: impl Simd,
        io: &mut Signals,
        state: &mut [f64],
        length: f64,
    ) -> Outcome {
        self.take_offered_powers(io);
        let is_still = self.ports[..self.port_count::<QUADS>()].iter().all(|(port, _)| io[port.m_flow] <= 0.0);
        if is_still && io[self.v.wall.Q_flow] == 0.0 && (QUADS > 0 || self.zones.is_none()) {
            let held = (io[self.v.holder.T_amb], self.set_points(io));
            if let Some(stepped) = self.physics.still_step::<QUADS>(simd, state, held, length) {
                return self.report_step::<QUADS>(io, &[Stream::default(); MAX_PORTS], &stepped);
            }
        }
        apart(
            simd,
            #[inline(always)]
            move || {
                let (drive, drawn) = (self.drive::<QUADS>(io), if QUADS > 0 { 0.0 } else { self.take_zones(io) });
                let mut stepped = self.physics.step::<QUADS>(simd, state, &drive, length);
                stepped.heat.loss += drawn;
                self.report_step::<QUADS>(io, &drive.streams, &stepped)
            },
        )
    }

    #[inline(always)]
    fn report_step<const QUADS: usize>(
        &self,
        io: &mut Signals,
        streams: &[Stream; MAX_PORTS],
        stepped: &Stepped,
    ) -> Outcome {
        for (index, stream) in streams[..self.port_count::<QUADS>()].iter().enumerate() {
            self.ports[index].0.report(io, *stream, stepped.heat.ports[index], || stepped.at_outlets[index]);
        }
        self.report(io, stepped.sum, &stepped.heat);
        let top = stepped.top;
        if is_liquid(stepped.coldest, top) && is_liquid(top, top) {
            Outcome::Fine
        } else {
            beyond_liquid(stepped.coldest, top)
        }
    }

    /// Writes the outputs but for the ports' and those on demand.
    #[inline(always)]
    fn report(&self, io: &mut Signals, sum: f64, heat: &Heat) {
        let (v, design) = (&self.v, &self.physics.design);
        self.heaters.iter().zip(heat.heaters).for_each(|(heater, power)| io[heater.P_el] = power);
        io[v.electricity.P_el] = heat.heaters[0] + heat.heaters[1];
        io[v.holder.Q_loss] = heat.loss + io[v.wall.Q_flow];
        io[v.holder.E_stored] = design.capacity * (sum - self.start_sum);
    }
}

#[inline(always)]
fn is_liquid(coldest: f64, hottest: f64) -> bool {
    coldest >= ZERO_CELSIUS - 0.5 && hottest <= ZERO_CELSIUS + 100.0
}

#[cold]
fn beyond_liquid(one: f64, other: f64) -> Outcome {
    match WallConnection::verdict(one.min(other)) {
        Outcome::Fine => {
            Outcome::Warning("the water has left 0 to 100 degC; the tank models neither freezing nor boiling")
        }
        verdict => verdict,
    }
}

impl Block for Tank {
    fn state_len(&self) -> usize {
        self.physics.state_len()
    }

    fn start(&mut self, _io: &Signals, state: &mut [f64]) {
        self.physics.start(state, |height| interpolate(&self.profile, height));
    }

    fn step(&mut self, io: &mut Signals, state: &mut [f64], interval: Interval) -> Outcome {
        let (level, length) = (self.physics.level, interval.length);
        match self.quads {
            2 => with_best_simd!(level, simd => self.step_with::<2>(simd, io, state, length)),
            3 => with_best_simd!(level, simd => self.step_with::<3>(simd, io, state, length)),
            4 => with_best_simd!(level, simd => self.step_with::<4>(simd, io, state, length)),
            _ => with_simd!(level, simd => self.step_with::<0>(simd, io, state, length)),
        }
    }

    fn observe(&mut self, io: &mut Signals, state: &[f64], _time: f64, rates: &mut [f64]) {
        self.take_offered_powers(io);
        let (drive, drawn) = (self.drive::<0>(io), self.take_zones(io));
        let mut heat = self.physics.rates(state, &drive, rates);
        heat.loss += drawn;
        for (index, (port, _)) in self.ports[..self.port_count::<0>()].iter().enumerate() {
            port.report(io, drive.streams[index], heat.ports[index], || 0.0);
            io[port.T_out] = self.physics.outlet_now(state, index);
        }
        self.report(io, sum_in_lanes(&state[..self.physics.design.layers]), &heat);
    }

    fn reading(&self, output: Signal, state: &[f64]) -> f64 {
        let (v, design) = (&self.v, &self.physics.design);
        let temperatures = &state[..design.layers];
        match self.probes.get(output.after(v.T_sensor[0])) {
            Some(probe) => probe.read(temperatures),
            None if output == v.T_mean => sum_in_lanes(temperatures) / design.layers as f64,
            None => match self.zones.as_ref().filter(|_| output != v.wall.T) {
                // Each zone has two signals.
                Some(zones) => zones.temperature(output.after(v.zones.side[0].T) / 2, temperatures),
                None => temperatures.iter().zip(&design.surface_shares).map(|(t, share)| t * share).sum(),
            },
        }
    }

    fn outlet(&self, outlet: Signal, is_reversed: bool, state: &[f64]) -> f64 {
        let index = self.ports.iter().position(|(port, _)| port.T_out == outlet).expect("it is one of the ports'");
        let (other, was_reversed) = &self.turned[index];
        let port = if is_reversed == *was_reversed { &self.physics.design.ports[index] } else { other };
        self.physics.outlet_of(port, state, index)
    }

    fn continuous_states(&self) -> Vec<StateVariable> {
        const OUTLET_IDS: u32 = 200;
        let layers = 1..=self.physics.design.layers as u32;
        let port_inputs = |port: &FluidPort| [port.m_flow, port.T_in];
        let inputs: Vec<_> = (self.ports.iter().flat_map(|(port, _)| port_inputs(port)))
            .chain([self.v.holder.T_amb])
            .chain(self.v.wall.inputs())
            .chain(self.v.zones.all().map(|zone| zone.Q_flow))
            .chain(self.heaters.iter().flat_map(|heater| [heater.T_set, heater.P_set]))
            .collect();
        // A stratifier, a coil or the wall connection ties each layer to all others.
        let water = layers.clone().map(|layer| {
            let description = format!("Temperature of layer {layer}, counted from the bottom");
            StateVariable::temperature(layer, format!("T[{layer}]"), description, None, inputs.clone())
        });
        let outlets = self.ports[..self.port_count::<0>()].iter().zip(PORT_NAMES).zip(OUTLET_IDS..).map(
            |(((port, _), name), id)| {
                let description = format!("Outlet temperature of {name} as a coil, in Model Exchange");
                let coupled = Some(layers.clone().chain([id]).collect());
                let state = StateVariable::temperature(
                    id,
                    format!("{name}.T_coil"),
                    description,
                    coupled,
                    port_inputs(port).into(),
                );
                StateVariable { is_idle: !self.physics.design.ports[(id - OUTLET_IDS) as usize].is_coil(), ..state }
            },
        );
        water.chain(outlets).collect()
    }

    fn indicator_count(&self) -> usize {
        HEATERS
    }

    fn indicators(&self, io: &Signals, state: &[f64], indicators: &mut [f64]) {
        let design = &self.physics.design;
        let calls = self.physics.calls(state);
        let margins = design.margins(state, calls, self.set_points(io));
        // With this sign an indicator does not jump back when its thermostat trips, so there is one event and not two.
        for ((indicator, margin), calls) in indicators.iter_mut().zip(margins).zip(calls) {
            *indicator = if calls { -margin } else { margin };
        }
    }

    fn switch(&mut self, io: &mut Signals, state: &mut [f64]) {
        self.physics.switch(state, self.set_points(io));
    }

    fn discrete(&self) -> Range<usize> {
        self.physics.calls_places()
    }

    fn verdict(&self, state: &[f64]) -> Outcome {
        let (coldest, hottest) = extremes(state[..self.physics.design.layers].iter().copied());
        if is_liquid(coldest, hottest) { Outcome::Fine } else { beyond_liquid(coldest, hottest) }
    }

    fn reverse(&mut self, inlet: Signal, is_reversed: bool) {
        for (index, (other, was_reversed)) in self.turned.iter_mut().enumerate() {
            if self.ports[index].0.T_in == inlet && std::mem::replace(was_reversed, is_reversed) != is_reversed {
                self.physics.swap_port(index, other);
            }
        }
    }

    fn outline(&self) -> Option<Vessel> {
        Some(self.vessel)
    }

    fn imposed_cp(&self, inlet: Signal) -> Option<f64> {
        self.ports.iter().find(|(port, _)| port.T_in == inlet).map(|(_, cp)| *cp)
    }
}
