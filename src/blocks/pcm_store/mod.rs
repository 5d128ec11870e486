//! PcmStore: a phase-change store with a charging and a discharging tube bundle, or with a bed of capsules.

mod variables;

use std::ops::Range;

use super::common::{FluidPort, Probe, SENSORS};
use super::wall_connection::{Shell, WallConnection};
use crate::model::{
    Block, Build, Context, Declare, Interval, Modelica, Outcome, Parameters, Signal, Signals, Situation, StateVariable,
};
use crate::physics::Stream;
use crate::physics::numerics::extremes;
use crate::physics::pcm::{BUNDLES, CIRCUITS, Drive, MAX_SEGMENTS, Report, Store};
use crate::physics::shell_loss::WallDraw;
use variables::{MAX_SHELLS, Variables};

pub struct PcmStore {
    v: Variables,
    store: Store,
    ports: [(FluidPort, f64); CIRCUITS],
    reversed: [bool; CIRCUITS],
    probes: [Probe; SENSORS],
    melting_point: f64,
}

impl Build for PcmStore {
    const NAME: &'static str = "PcmStore";
    const SUMMARY: &'static str = "Phase-change store with a charging and a discharging tube bundle";
    const MODEL_EXCHANGE: bool = true;
    const MODELICA: Modelica = Modelica {
        interface: Some("PartialStore"),
        states: Some(
            "if model_ == 2 and geometry > 1 then nSegments*((if dT_hysteresis > 0 then 2 else 1)*nShells + 1) else \
            (if dT_hysteresis > 0 then 2 else 1)*(if model_ == 1 then 1 else \
            max(1, nSegments*nShells*sum({if area < 1e-6 then 0 else 1 for area in {charge_area, discharge_area}}))) + \
            (if model_ == 1 then 1 else nSegments)*((if charge_area < 1e-6 or charge_volume < 1e-9 then 0 else 1) + \
            (if discharge_area < 1e-6 or discharge_volume < 1e-9 then 0 else 1))",
        ),
        ..Modelica::PLAIN
    };
    const PAGE: &'static str = include_str!("../../../docs/blocks/PcmStore.md");
    const ICON: &'static [(&'static str, u32)] = &[
        ("M8 20h84v60H8z", 0x55_60_6b),
        ("M12 24h76v52H12z", 0xdd_e6_ee),
        ("M14 50a20 20 0 1 0 40 0a20 20 0 1 0-40 0z", 0xf2_b1_6b),
        ("M26 50a8 8 0 1 0 16 0a8 8 0 1 0-16 0z", 0xd6_45_33),
        ("M64 37a7 7 0 1 0 14 0a7 7 0 1 0-14 0zM64 63a7 7 0 1 0 14 0a7 7 0 1 0-14 0z", 0x3b_7d_c4),
    ];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(mut v: Variables, p: &Parameters, _context: &mut Context) -> Result<Self, String> {
        v.wall = v.wall.with_ambient(p, v.holder.T_amb);
        let store = v.store(p);
        Ok(Self {
            v,
            ports: [v.charge.fluid, v.discharge.fluid, v.charge2, v.discharge2].map(|port| (port, p[port.cp])),
            reversed: [false; CIRCUITS],
            probes: v.sensor.map(|sensor| Probe::new(p[sensor.height], store.grid.segments)),
            melting_point: p[v.T_melt],
            store,
        })
    }

    fn advice(v: Variables, situation: &Situation) -> Vec<String> {
        let volume = situation[v.mass] / situation[v.rho] + v.fluid_volumes(situation.parameters).iter().sum::<f64>();
        v.wall.misfits(Shell { volume, ambient: v.holder.T_amb, losses: &[v.UA_loss] }, situation)
    }
}

impl PcmStore {
    fn take_inputs(&mut self, io: &Signals) {
        let relative = |stream: Stream| Stream { temperature: stream.temperature - self.melting_point, ..stream };
        let wall = self.v.wall.draw(io);
        self.store.drive = Drive {
            streams: self.ports.map(|(port, cp)| relative(port.stream(io, cp))),
            // The two circuits of a bundle run the same way, which is backward if either does.
            reversed: std::array::from_fn(|bundle| self.reversed[bundle] || self.reversed[bundle + BUNDLES]),
            ambient: io[self.v.holder.T_amb] - self.melting_point,
            wall: WallDraw { beyond: wall.beyond - self.melting_point, ..wall },
        };
    }

    fn report(&self, io: &mut Signals, report: &Report) {
        let (v, segments) = (&self.v, self.store.grid.segments);
        for (circuit, (port, cp)) in self.ports.iter().enumerate() {
            let standing = || self.melting_point + report.standing[circuit % BUNDLES];
            port.report(io, port.stream(io, *cp), report.from_circuits[circuit], standing);
        }
        io[v.holder.Q_loss] = report.loss + self.store.drive.wall.flow;
        io[v.holder.E_stored] = report.heat;
        io[v.liquidFraction] = report.liquid;
        io[v.T_mean] = self.melting_point + report.profile[..segments].iter().sum::<f64>() / segments as f64;
        for (probe, &output) in self.probes.iter().zip(&v.T_sensor) {
            io[output] = self.melting_point + probe.read(&report.profile);
        }
    }
}

impl Block for PcmStore {
    fn state_len(&self) -> usize {
        self.store.fractions().end
    }

    fn start(&mut self, _io: &Signals, state: &mut [f64]) {
        self.store.start(state);
    }

    fn step(&mut self, io: &mut Signals, state: &mut [f64], interval: Interval) -> Outcome {
        self.take_inputs(io);
        let report = self.store.advance(state, interval.length);
        self.report(io, &report);
        WallConnection::verdict(self.melting_point + report.coldest)
    }

    fn observe(&mut self, io: &mut Signals, state: &[f64], _time: f64, rates: &mut [f64]) {
        self.take_inputs(io);
        let report = self.store.rates(state, rates);
        self.report(io, &report);
    }

    /// Only `wall.T`, which is the mean temperature.
    fn reading(&self, _output: Signal, state: &[f64]) -> f64 {
        self.melting_point + self.store.phases(state).map(|(phase, share)| phase.temperature * share).sum::<f64>()
    }

    fn continuous_states(&self) -> Vec<StateVariable> {
        let (v, grid) = (&self.v, &self.store.grid);
        let ports = self.ports.iter().flat_map(|(port, _)| [port.m_flow, port.T_in]);
        let inputs: Vec<_> = ports.chain([v.holder.T_amb]).chain(v.wall.inputs()).collect();
        let describe = |segment: usize, id: usize, name: &str, what: &str| StateVariable {
            name: format!("segment[{}].{name}", segment + 1),
            description: format!("Enthalpy of {what} in segment {} from the bottom", segment + 1),
            id: id as u32,
            unit: "J/kg",
            nominal: 1e5,
            // The wall connection draws on each cell by its temperature relative to all others.
            coupled: None,
            inputs: inputs.clone(),
            is_idle: false,
        };
        let cells = (0..grid.cells()).map(|index| {
            let (segment, cell) = (index / grid.masses.len(), index % grid.masses.len() + 1);
            let what = format!("cell {cell} from the {}", if grid.is_bed { "surface" } else { "charging tubes" });
            describe(segment, segment * 2 * MAX_SHELLS + cell, &format!("h[{cell}]"), &what)
        });
        let fluids = self.store.held.iter().enumerate().map(|(index, &(bundle, _))| {
            let (segment, first) = (index % grid.segments, MAX_SEGMENTS * (2 * MAX_SHELLS + bundle) + 1);
            describe(segment, first + segment, &format!("h_fluid[{}]", bundle + 1), &format!("fluid {}", bundle + 1))
        });
        cells.chain(fluids).collect()
    }

    fn remember(&self, state: &mut [f64]) {
        self.store.settle(state);
    }

    fn remembered(&self) -> Range<usize> {
        if self.store.has_hysteresis() { self.store.fractions() } else { 0..0 }
    }

    fn verdict(&self, state: &[f64]) -> Outcome {
        WallConnection::verdict(
            self.melting_point + extremes(self.store.phases(state).map(|(phase, _)| phase.temperature)).0,
        )
    }

    fn reverse(&mut self, inlet: Signal, is_reversed: bool) {
        let circuits = self.ports.iter().zip(&mut self.reversed);
        circuits.filter(|((port, _), _)| port.T_in == inlet).for_each(|(_, reversed)| *reversed = is_reversed);
    }
}
