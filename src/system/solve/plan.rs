//! The order in which a system's blocks step, and when each link is carried.
//!
//! Blocks step in the order of their signals, so each sees the means of the same step. Readings of a state, such as
//! a sensor, are taken at the step's start. A fluid loop is cut at a store's outlet.

use std::ops::Range;

use super::order::Order;
use crate::model::{Kind, Role};
use crate::system::network::{Duty, Link, System};

pub struct Plan {
    /// The members as they step, each with the links that are carried just before. One may step more than once.
    pub turns: Vec<(usize, Vec<Link>)>,
    /// Carried before any block steps: readings, and signals from blocks that step later.
    pub early: Vec<Link>,
    /// Where loops are cut.
    pub cuts: Vec<Link>,
}

impl Plan {
    pub fn new(system: &mut System) -> Self {
        let (mut early, links): (Vec<_>, Vec<_>) =
            direct_links(system).into_iter().partition(|link| is_reading(system, link));
        let Order { turns, backward, .. } = Order::new(system, links);
        let (cuts, delayed): (Vec<_>, Vec<_>) = backward.into_iter().partition(|link| system.carries_fluid(link));
        early.extend(delayed);
        Self { turns, early, cuts }
    }

    /// Ends the initialization of FMUs. `repeated` are the turns that a loop may take again.
    pub fn begin(&self, system: &mut System, repeated: Range<usize>) -> Result<(), String> {
        for (index, member) in system.members.iter_mut().enumerate() {
            let Some(foreign) = &member.foreign else { continue };
            let turns = Vec::from_iter((0..self.turns.len()).filter(|&turn| self.turns[turn].0 == index));
            let is_repeated = turns.len() > 1 || turns.iter().any(|turn| repeated.contains(turn));
            let outcome = foreign.begin(&mut member.instance, system.step, is_repeated);
            outcome.map_err(|cause| format!("{} at {} s: {cause}", member.name, system.start))?;
        }
        Ok(())
    }

    pub fn forward(&self) -> impl Iterator<Item = &Link> {
        self.turns.iter().flat_map(|(_, links)| links)
    }

    pub fn links(&self) -> impl Iterator<Item = &Link> {
        self.early.iter().chain(&self.cuts).chain(self.forward())
    }

    /// Starts every block thrice: first to have outputs at all, then with the inputs that those give, and once more for a start
    /// that follows another's, as the soil's follows its wall's.
    pub fn start(&self, system: &mut System) -> Result<(), String> {
        let (time, stop) = (system.start, system.stop);
        let (foreign, own): (Vec<_>, Vec<_>) =
            (0..system.members.len()).partition(|&at| system.members[at].is_foreign());
        own.into_iter().try_for_each(|member| system.members[member].start(time, stop))?;
        // An FMU's own start values may be ones that it cannot compute with, such as 0 K.
        for member in foreign {
            let links =
                self.links().filter(|link| link.to.member == member && !system.members[link.from.member].is_foreign());
            for link in Vec::from_iter(links) {
                drop(system.carry_at_start(link));
            }
            system.members[member].start(time, stop)?;
        }
        for &(member, _) in self.turns.iter().chain(&self.turns) {
            self.links().filter(|link| link.to.member == member).try_for_each(|link| system.carry_at_start(link))?;
            system.members[member].start(time, stop)?;
        }
        Ok(())
    }
}

impl System {
    fn carry_at_start(&mut self, link: &Link) -> Result<(), String> {
        let (source, input, value) = (&self.members[link.from.member], self.variable(link.to), self.value(link.from));
        // A formula may have read outputs that were not yet meant, and an FMU may have none yet. The first step refuses what is
        // still wrong.
        let value = match input.admit(value) {
            None if source.has(Role::Formula) || source.is_foreign() => return Ok(()),
            admitted => admitted.ok_or_else(|| self.refusal(link, value, self.start))?,
        };
        let input = input.signal();
        self.members[link.to.member].instance.values.signals[input] = value;
        Ok(())
    }

    /// Says why a link's input does not take a value.
    pub fn refusal(&self, link: &Link, value: f64, time: f64) -> String {
        let [from, to] = [link.from, link.to].map(|end| self.members[end.member].title());
        format!("{to} at {time} s, from {from}: {}", self.variable(link.to).refusal(value))
    }
}

/// Whether a link carries what stands as the step starts: a temperature of a state rather than a mean, or what a formula reads
/// of a block.
fn is_reading(system: &System, link: &Link) -> bool {
    let (output, source, target) =
        (system.variable(link.from), &system.members[link.from.member], &system.members[link.to.member]);
    let feeds_formula = source.duty == Duty::Block && target.has(Role::Formula) && target.duty != Duty::Figure;
    feeds_formula
        || output.on_demand
        || (output.kind == Kind::Temperature && output.reads_state && output.membership.is_none())
}

/// The links, with each flow that ports hand on traced back to where it is set.
fn direct_links(system: &mut System) -> Vec<Link> {
    let mut links = Vec::new();
    for mut link in system.links.clone() {
        let mut constant = None;
        for _ in 0..system.links.len() {
            let Some(upstream) = system.flow_behind(link.from) else { break };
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
