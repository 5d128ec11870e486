//! A system's energies over some period, by their roles.

use crate::model::{Energy, Role};
use crate::system::network::{End, System};

/// The value of every energy that has a role, J, and of what else is counted from the start.
#[derive(Clone)]
pub struct Totals(Vec<(End, Role, f64)>);

impl Totals {
    /// Since the start.
    pub fn read(system: &System) -> Self {
        let is_sum = |role: &Role| matches!(role, Role::Energy(_) | Role::Discomfort | Role::Starts);
        Self(
            system
                .ends()
                .filter_map(|end| Some((end, system.variable(end).role.filter(is_sum)?, system.value(end))))
                .collect(),
        )
    }

    pub fn since(&self, earlier: &Self) -> Self {
        Self(self.0.iter().zip(&earlier.0).map(|(now, before)| (now.0, now.1, now.2 - before.2)).collect())
    }

    pub fn divided(&self, divisor: f64) -> Self {
        Self(self.0.iter().map(|&(end, role, energy)| (end, role, energy / divisor)).collect())
    }

    /// The energies.
    pub fn iter(&self) -> impl Iterator<Item = (End, Energy, f64)> {
        self.0.iter().filter_map(
            |&(end, role, sum)| if let Role::Energy(energy) = role { Some((end, energy, sum)) } else { None },
        )
    }

    pub fn counts(&self, role: Role) -> impl Iterator<Item = (End, f64)> {
        self.0.iter().filter(move |entry| entry.1 == role).map(|entry| (entry.0, entry.2))
    }
}

/// The ports of a line that lie on no closed loop, so that their heat crosses the system's boundary.
pub struct OpenLine {
    pub members: Vec<usize>,
    /// Net, into the system.
    pub heat: f64,
    /// Whether a heat pump lifts its heat, which then comes from the surroundings.
    pub is_source: bool,
    /// Whether its heat can go nowhere but to heat pumps' sources, as through a buffer or an exchanger.
    pub feeds_sources: bool,
}

pub struct Accounts<'a> {
    pub system: &'a System,
    pub totals: &'a Totals,
}

impl Accounts<'_> {
    pub fn has(&self, member: usize, role: Energy) -> bool {
        self.totals.iter().any(|entry| (entry.0.member, entry.1) == (member, role))
    }

    /// The members that have an energy of this role.
    pub fn having(&self, role: Energy) -> Vec<usize> {
        (0..self.system.members.len()).filter(|&member| self.has(member, role)).collect()
    }

    fn sum_where(&self, role: Energy, counts: impl Fn(End) -> bool) -> f64 {
        self.totals.iter().filter(|entry| entry.1 == role && counts(entry.0)).fold(0.0, |sum, entry| sum + entry.2)
    }

    pub fn sum(&self, members: &[usize], role: Energy) -> f64 {
        self.sum_where(role, |end| members.contains(&end.member))
    }

    /// What members take in through their source ports.
    pub fn lifted(&self, members: &[usize]) -> f64 {
        self.sum_where(Energy::Exchanged, |end| members.contains(&end.member) && self.system.is_source(end))
    }

    /// What members give off through their other connectors.
    pub fn given(&self, members: &[usize]) -> f64 {
        -self.sum_where(Energy::Exchanged, |end| members.contains(&end.member) && !self.system.is_source(end))
    }

    /// What leaves the system from members as loss, and not into a wall that is part of it.
    pub fn lost(&self, members: &[usize]) -> f64 {
        let to_wall = |end: End| members.contains(&end.member) && self.system.is_internal(end);
        self.sum(members, Energy::Loss) - self.sum_where(Energy::LossPassedOn, to_wall)
    }

    /// Whether heat that a member takes is what the system is there for.
    pub fn uses_heat(&self, member: usize) -> bool {
        self.has(member, Energy::Demand) || self.system.members[member].has(Role::RoomTemperature)
    }

    /// For each closed loop with an FMU that cannot roll back: that FMU, the heat that went missing in the loop, and the
    /// most that passed a port of it.
    pub fn delays(&self) -> Vec<(usize, f64, f64)> {
        let system = self.system;
        let steps_once =
            |member: usize| system.members[member].foreign.as_ref().is_some_and(|foreign| !foreign.rolls_back);
        let delay = |mut inlets: Vec<End>| {
            inlets.retain(|&inlet| system.driver(inlet).is_some() && system.is_internal(inlet));
            let member = inlets.iter().map(|inlet| inlet.member).find(|&member| steps_once(member))?;
            let heat =
                |&inlet: &End| self.sum_where(Energy::Exchanged, |end| system.sibling(end, Role::Inlet) == Some(inlet));
            Some((
                member,
                -inlets.iter().map(heat).sum::<f64>(),
                inlets.iter().map(heat).fold(0.0, |most, heat| heat.abs().max(most)),
            ))
        };
        if (0..system.members.len()).any(steps_once) {
            system.lines().into_iter().filter_map(delay).collect()
        } else {
            Vec::new()
        }
    }

    pub fn open_lines(&self) -> Vec<OpenLine> {
        let (system, sides) = (self.system, self.system.sides());
        let is_cold = |side: &&Vec<End>| {
            side.iter().any(|&inlet| self.system.is_source(inlet))
                && !side.iter().any(|inlet| self.uses_heat(inlet.member))
        };
        let open = |mut inlets: Vec<End>| {
            inlets.retain(|&inlet| system.may_flow(inlet) && !system.is_internal(inlet));
            let on_line = |end| system.sibling(end, Role::Inlet).is_some_and(|inlet| inlets.contains(&inlet));
            (!inlets.is_empty()).then(|| OpenLine {
                members: inlets.iter().map(|inlet| inlet.member).collect(),
                heat: self.sum_where(Energy::Exchanged, on_line),
                is_source: inlets.iter().any(|&inlet| self.system.is_source(inlet)),
                feeds_sources: sides.iter().filter(is_cold).any(|side| side.contains(&inlets[0])),
            })
        };
        system.lines().into_iter().filter_map(open).collect()
    }
}
