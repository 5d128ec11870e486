//! Advancing a system one step.
//!
//! Blocks step in the order of their signals, so each sees the means of the same step. Readings of a state, such as
//! a sensor, are taken at the step's start. A fluid loop is cut at a store's outlet and repeated from saved states
//! until it closes, so that no heat is lost between blocks at any step size.

use super::assembly::{End, Link, System};
use super::loops::Loops;
use crate::model::{Interval, Kind, Outcome, Signal, Snapshot};

const MAX_PASSES: u32 = 40;

#[derive(Clone, Copy)]
struct Place {
    member: usize,
    signal: Signal,
    on_demand: bool,
}

#[derive(Clone, Copy)]
struct Wire {
    from: Place,
    to: End,
    input: Signal,
    range: (f64, f64),
}

/// Where a loop is cut.
struct Tear {
    wire: Wire,
    /// The heat flow and the mass flow of the port that the fluid leaves.
    heat_flow: Signal,
    flow: Signal,
    cp: f64,
}

struct Stage {
    member: usize,
    wires: Vec<Wire>,
    saved: Snapshot,
}

pub struct Stepper {
    /// Copied before any block steps.
    readings: Vec<Wire>,
    stages: Vec<Stage>,
    /// The first stage that a guess reaches.
    first_repeated: usize,
    tears: Vec<Tear>,
    loops: Loops,
    warned: Vec<(usize, &'static str)>,
    /// Steps in which a loop did not close.
    pub unsettled: u64,
}

/// Whether a link carries a temperature of the end of a step rather than a mean over it.
fn is_reading(system: &System, link: &Link) -> bool {
    let output = system.variable(link.from);
    output.kind == Kind::Temperature && output.reads_state && !output.name.contains(".T_out")
}

/// The links, with each flow that ports hand on traced back to where it is set.
fn direct_links(system: &mut System) -> Vec<Link> {
    let mut links = Vec::new();
    for mut link in system.links.clone() {
        let mut constant = None;
        for _ in 0..system.links.len() {
            let Some(upstream) = system
                .sibling(link.from, "m_flow")
                .filter(|_| system.variable(link.from).name.ends_with(".m_flow_out"))
            else {
                break;
            };
            match system.driver(upstream) {
                Some(driver) => link.from = driver,
                None => constant = Some(system.value(upstream)),
            }
        }
        match constant {
            Some(flow) => {
                let input = system.variable(link.to).signal();
                system.members[link.to.member].instance.values.signals[input] = flow;
            }
            None => links.push(link),
        }
    }
    links
}

/// Each next block is one that waits for nothing, or else only for stores' outlets, or else for the least.
fn order(system: &System, links: &[Link]) -> Vec<usize> {
    let mut order = Vec::new();
    let wait = |order: &[usize], member: usize| {
        let pending = links.iter().filter(|link| link.to.member == member && !order.contains(&link.from.member));
        let cost = |link: &Link| match (system.carries_fluid(link), system.members[link.from.member].is_store()) {
            (true, true) => 1,
            (true, false) => 2,
            (false, _) => 3,
        };
        (pending.map(cost).max(), system.members[member].is_store())
    };
    while let Some(next) =
        (0..system.members.len()).filter(|member| !order.contains(member)).min_by_key(|&member| wait(&order, member))
    {
        order.push(next);
    }
    order
}

impl Stepper {
    /// Starts every block.
    pub fn new(system: &mut System) -> Result<Self, String> {
        let (readings, links): (Vec<_>, Vec<_>) =
            direct_links(system).into_iter().partition(|link| is_reading(system, link));
        let order = order(system, &links);
        let rank = |end: End| order.iter().position(|&member| member == end.member);
        let (cut, links): (Vec<_>, Vec<_>) =
            links.into_iter().partition(|link| system.carries_fluid(link) && rank(link.from) >= rank(link.to));
        let wire = |link: &Link| {
            let output = system.variable(link.from);
            let (from, input) = (
                Place { member: link.from.member, signal: output.signal(), on_demand: output.on_demand },
                system.variable(link.to),
            );
            Wire { from, to: link.to, input: input.signal(), range: (input.min, input.max) }
        };
        let tear = |link: &Link| {
            let [heat_flow, flow] = ["Q_flow", "m_flow"]
                .map(|name| system.variable(system.sibling(link.from, name).expect("ports have it")).signal());
            Tear { wire: wire(link), heat_flow, flow, cp: system.fluid_cp(link.from) }
        };
        let stage = |&member: &usize| {
            let wires = links.iter().filter(|link| link.to.member == member).map(wire).collect();
            Stage { member, wires, saved: system.members[member].instance.values.clone() }
        };
        let mut stepper = Self {
            readings: readings.iter().map(wire).collect(),
            stages: order.iter().map(stage).collect(),
            first_repeated: cut.iter().filter_map(|link| rank(link.to)).min().unwrap_or(order.len()),
            tears: cut.iter().map(tear).collect(),
            loops: Loops::new(std::iter::empty()),
            warned: Vec::new(),
            unsettled: 0,
        };
        stepper.start(system)?;
        Ok(stepper)
    }

    /// Starts twice: first to have outputs at all, then with the inputs that those give.
    fn start(&mut self, system: &mut System) -> Result<(), String> {
        let time = system.start;
        system.members.iter_mut().try_for_each(|member| member.instance.start_stepping(time))?;
        for stage in &self.stages {
            let others = self.readings.iter().chain(self.tears.iter().map(|tear| &tear.wire));
            for wire in others.filter(|wire| wire.to.member == stage.member).chain(&stage.wires) {
                wire.carry(system, wire.from.read(system), time)?;
            }
            system.members[stage.member].instance.start_stepping(time)?;
        }
        self.loops = Loops::new(self.tears.iter().map(|tear| tear.wire.from.read(system)));
        Ok(())
    }

    #[inline]
    pub fn step(&mut self, system: &mut System, interval: Interval) -> Result<(), String> {
        for wire in &self.readings {
            wire.carry(system, wire.from.read(system), interval.start)?;
        }
        self.loops.begin_step();
        for pass in 0..MAX_PASSES {
            for (tear, cut) in self.tears.iter().zip(&self.loops.cuts) {
                tear.wire.carry(system, cut.guess, interval.start)?;
            }
            self.pass(system, interval, pass == 0)?;
            for (tear, cut) in self.tears.iter().zip(&mut self.loops.cuts) {
                let io = &system.members[tear.wire.from.member].instance.values.signals;
                let rate = io[tear.flow] * tear.cp;
                cut.result = io[tear.wire.from.signal];
                (cut.capacity, cut.heat) = (rate * interval.length, io[tear.heat_flow].abs() * interval.length);
            }
            if self.loops.settled() {
                return Ok(());
            }
            if pass + 1 < MAX_PASSES {
                self.loops.correct(pass + 1);
                for stage in &self.stages[self.first_repeated..] {
                    system.members[stage.member].instance.values.copy_from(&stage.saved);
                }
            }
        }
        self.unsettled += 1;
        Ok(())
    }

    #[inline]
    fn pass(&mut self, system: &mut System, interval: Interval, first: bool) -> Result<(), String> {
        for (index, stage) in self.stages.iter_mut().enumerate().skip(if first { 0 } else { self.first_repeated }) {
            for wire in &stage.wires {
                wire.carry(system, wire.from.read(system), interval.start)?;
            }
            let member = &mut system.members[stage.member];
            if first && index >= self.first_repeated {
                stage.saved.copy_from(&member.instance.values);
            }
            match member.instance.step(interval) {
                Outcome::Fine => {}
                Outcome::Failure(cause) => return Err(format!("{} at {} s: {cause}", member.name, interval.start)),
                Outcome::Warning(text) if self.warned.contains(&(stage.member, text)) => {}
                Outcome::Warning(text) => {
                    self.warned.push((stage.member, text));
                    system.warnings.push(format!("{} at {} s: {text}", member.name, interval.start));
                }
            }
        }
        Ok(())
    }
}

impl Place {
    #[inline]
    fn read(self, system: &System) -> f64 {
        let instance = &system.members[self.member].instance;
        if self.on_demand {
            instance.block().reading(self.signal, &instance.values.state)
        } else {
            instance.values.signals[self.signal]
        }
    }
}

impl Wire {
    #[inline]
    fn carry(&self, system: &mut System, value: f64, time: f64) -> Result<(), String> {
        if !(value >= self.range.0 && value <= self.range.1) {
            return Err(self.refusal(system, value, time));
        }
        system.members[self.to.member].instance.values.signals[self.input] = value;
        Ok(())
    }

    #[cold]
    fn refusal(&self, system: &System, value: f64, time: f64) -> String {
        let [from, to] = [self.from.member, self.to.member].map(|member| &system.members[member].name);
        format!("{to} at {time} s, from {from}: {}", system.variable(self.to).refusal(value))
    }
}
