//! Warnings about systems that can run, but are seldom what was meant. The blocks give most of them.

use super::system::{Link, System};
use crate::model::{Neighbour, Role, Situation};

pub fn advice(system: &System) -> Vec<String> {
    let mut advice = Vec::new();
    for (index, member) in system.members.iter().enumerate() {
        let situation = situation(system, index);
        let causes =
            [(member.instance.kind.advice)(&situation), member.instance.block().advice_on_file(&situation)].concat();
        advice.extend(causes.into_iter().map(|cause| format!("{}: {cause}", member.name)));
    }
    if system.stop - system.start < system.step {
        advice.push(format!(
            "the run lasts {} s, less than one step; a bare time is in seconds",
            system.stop - system.start
        ));
    }
    advice
}

fn situation(system: &System, member: usize) -> Situation<'_> {
    let neighbour = |link: &Link| {
        let other = &system.members[link.from.member];
        Neighbour {
            name: &other.name,
            enclosure: other.instance.block().enclosure(),
            has_ambient: system.with_role(link.from.member, Role::Ambient).any(|input| system.is_supplied(input)),
        }
    };
    let heat_links = system.links.iter().filter(|link| link.to.member == member && system.carries_heat(link));
    let instance = &system.members[member].instance;
    Situation {
        schema: &instance.schema,
        parameters: instance.parameters(),
        given: system.ends_of(member).filter(|&end| system.is_supplied(end)).map(|end| end.variable).collect(),
        neighbours: heat_links.map(neighbour).collect(),
        step: system.step,
        has_weather: system.members.iter().any(|other| other.has(Role::OutdoorAir)),
        site: system.members.iter().find_map(|other| other.instance.block().site()),
        run: (system.start, system.stop),
    }
}
