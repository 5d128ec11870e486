//! A plan in the form that steps use: as places on the board.

use super::assembly::{End, Link, System};
use super::board::{Board, Place};
use super::plan::Plan;
use crate::model::Signal;

#[derive(Clone, Copy)]
pub struct Wire {
    pub from: Place,
    pub to: Place,
    /// Its index among the plan's `links`.
    pub link: u32,
    pub min: f64,
    pub max: f64,
}

/// Where a loop is cut.
pub struct Tear {
    pub wire: Wire,
    /// The heat flow and the mass flow of the port that the fluid leaves.
    pub heat_flow: Place,
    pub flow: Place,
    pub cp: f64,
}

/// An output that its block computes only when asked.
pub struct Reading {
    pub stage: usize,
    pub signal: Signal,
    pub place: Place,
}

pub struct Stage {
    pub member: usize,
    pub signals: Place,
    /// Carried just before it steps.
    pub wires: Vec<Wire>,
}

pub struct Circuit {
    pub readings: Vec<Reading>,
    /// Carried before any stage steps.
    pub early: Vec<Wire>,
    pub stages: Vec<Stage>,
    pub tears: Vec<Tear>,
    /// The first stage that a guess reaches.
    pub first_repeated: usize,
    /// Held outputs of ports whose flow can change from pass to pass.
    pub held: Vec<Place>,
    /// Pairs of an energy and the power that it sums.
    pub integrals: Vec<(Place, Place)>,
}

impl Circuit {
    pub fn new(system: &System, plan: &Plan, board: &Board) -> Self {
        let place = |end: End| board.place_of(system, end);
        let stage_of =
            |end: End| plan.order.iter().position(|&member| member == end.member).expect("each member steps");
        let wire = |link: &Link| {
            let (input, index) =
                (system.variable(link.to), plan.links().take_while(|other| other.to != link.to).count());
            Wire { from: place(link.from), to: place(link.to), link: index as u32, min: input.min, max: input.max }
        };
        let stage = |&member: &usize| {
            let wires = plan.forward.iter().filter(|link| link.to.member == member).map(wire).collect();
            Stage { member, signals: board.start(member), wires }
        };
        let tear = |link: &Link| {
            let [heat_flow, flow] =
                ["Q_flow", "m_flow"].map(|name| place(system.sibling(link.from, name).expect("ports have it")));
            Tear { wire: wire(link), heat_flow, flow, cp: system.fluid_cp(link.from) }
        };
        let reading =
            |end: End| Reading { stage: stage_of(end), signal: system.variable(end).signal(), place: place(end) };
        let integrals = |member: usize| {
            let pairs = system.members[member].instance.schema.integrals().iter();
            pairs.map(move |&(energy, power)| (board.place(member, energy), board.place(member, power)))
        };

        let first_repeated = plan.cuts.iter().map(|link| stage_of(link.to)).min().unwrap_or(plan.order.len());
        let on_demand = plan.early.iter().map(|link| link.from).filter(|&end| system.variable(end).on_demand);
        let repeated = plan.forward.iter().filter(|link| stage_of(link.from) >= first_repeated);
        let flows = repeated.filter(|link| system.variable(link.to).name.ends_with(".m_flow"));
        Self {
            readings: on_demand.map(reading).collect(),
            early: plan.early.iter().map(wire).collect(),
            stages: plan.order.iter().map(stage).collect(),
            tears: plan.cuts.iter().map(tear).collect(),
            first_repeated,
            held: flows.filter_map(|link| system.sibling(link.to, "T_out_held").map(place)).collect(),
            integrals: (0..system.members.len()).flat_map(integrals).collect(),
        }
    }
}
