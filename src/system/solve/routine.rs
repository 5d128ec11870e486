//! A plan in the form that steps use: as places on the table.

use std::ops::Range;

use super::plan::Plan;
use super::signal_table::{Place, SignalTable};
use crate::model::{Role, Signal};
use crate::system::network::{End, Link, System};

#[derive(Clone, Copy)]
pub struct Wire {
    pub from: Place,
    pub to: Place,
    pub min: f64,
    pub max: f64,
    /// The range with what counts as rounding beyond it.
    pub admitted: [f64; 2],
}

/// Where a loop is cut.
pub struct Cut {
    pub wire: Wire,
    /// The heat flow and the mass flow of the port that the fluid leaves.
    pub heat_flow: Place,
    pub flow: Place,
    pub cp: f64,
}

/// An output that its block computes only when asked.
pub struct Reading {
    pub member: usize,
    pub signal: Signal,
    pub place: Place,
}

pub struct Stage {
    pub member: usize,
    pub signals: Place,
    /// Carried just before it steps.
    pub wires: Vec<Wire>,
    /// Whether its block takes every step of a stride, and that block's output if another reads it.
    pub ticks: bool,
    pub output: Option<Place>,
}

pub struct Routine {
    pub readings: Vec<Reading>,
    /// Carried before any stage steps.
    pub early: Vec<Wire>,
    pub stages: Vec<Stage>,
    pub cuts: Vec<Cut>,
    /// The stages from the first that a guess reaches to the last that answers one.
    pub repeated: Range<usize>,
    /// The members among those that have a state.
    pub restored: Vec<usize>,
    /// Held outputs of ports whose flow can change from pass to pass.
    pub held: Vec<Place>,
    /// Pairs of an energy and the power that it sums, but for ports that never flow.
    pub integrals: Vec<(Place, Place)>,
}

impl Routine {
    pub fn new(system: &System, plan: &Plan, table: &SignalTable) -> Self {
        let place = |end: End| table.place_of(system, end);
        let members = || plan.turns.iter().map(|(member, _)| *member);
        let wire = |link: &Link| {
            let input = system.variable(link.to);
            Wire {
                from: place(link.from),
                to: place(link.to),
                min: input.min,
                max: input.max,
                admitted: input.admitted(),
            }
        };
        let stage = |(member, links): &(usize, Vec<Link>)| Stage {
            member: *member,
            signals: table.start(*member),
            wires: links.iter().map(wire).collect(),
            ticks: system.members[*member].instance.block().counts_time(),
            output: plan.links().find(|link| link.from.member == *member).map(|link| place(link.from)),
        };
        let cut = |link: &Link| {
            let [heat_flow, flow] = [Role::HeatFlow, Role::MassFlow].map(|role| place(system.of_port(link.from, role)));
            Cut { wire: wire(link), heat_flow, flow, cp: system.fluid_cp(link.from) }
        };
        let reading =
            |end: End| Reading { member: end.member, signal: system.variable(end).signal(), place: place(end) };
        let integrals = |member: usize| {
            let schema = &system.members[member].instance.schema;
            let is_idle_port = move |power| {
                let end = End { member, variable: schema.position_of(power).expect("its integral is present") };
                system.sibling(end, Role::MassFlow).is_some() && !system.may_flow(end)
            };
            let pairs = schema.integrals().iter().filter(move |(_, power)| !is_idle_port(*power));
            pairs.map(move |&(energy, power)| (table.place(member, energy), table.place(member, power)))
        };

        let first = members().position(|member| plan.cuts.iter().any(|link| link.to.member == member)).unwrap_or(0);
        let end = members()
            .rposition(|member| plan.cuts.iter().any(|link| link.from.member == member))
            .map_or(0, |last| last + 1);
        let has_state = |&member: &usize| !system.members[member].instance.values.state.is_empty();
        // An FMU's are on the table since its last step.
        let is_asked_for = |&end: &End| system.variable(end).on_demand && !system.members[end.member].is_foreign();
        let on_demand = plan.early.iter().map(|link| link.from).filter(is_asked_for);
        let repeated = plan.forward().filter(|link| members().skip(first).any(|member| member == link.from.member));
        let flows = repeated.filter(|link| system.variable(link.to).is(Role::MassFlow));
        Self {
            readings: on_demand.map(reading).collect(),
            early: plan.early.iter().map(wire).collect(),
            stages: plan.turns.iter().map(stage).collect(),
            cuts: plan.cuts.iter().map(cut).collect(),
            restored: members().take(end).skip(first).filter(has_state).collect(),
            repeated: first..end,
            held: flows.filter_map(|link| system.sibling(link.to, Role::HeldOutlet).map(place)).collect(),
            integrals: (0..system.members.len()).flat_map(integrals).collect(),
        }
    }
}
