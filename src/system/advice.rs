//! Warnings about systems that can run, but are seldom what was meant.

use std::f64::consts::PI;

use super::assembly::System;
use super::figures::three_digits;
use crate::physics::HOUR;

pub fn advice(system: &System) -> Vec<String> {
    let mut advice = Vec::new();
    for member in 0..system.members.len() {
        let causes = forgotten_inputs(system, member).into_iter().chain(slips(system, member));
        advice.extend(
            causes.chain(wall_misfits(system, member)).map(|cause| format!("{}: {cause}", system.members[member].name)),
        );
    }
    if system.stop - system.start < system.step {
        advice.push(format!(
            "the run lasts {} s, less than one step; a bare time is in seconds",
            system.stop - system.start
        ));
    }
    advice
}

fn is_given(system: &System, member: usize, name: &str) -> bool {
    system.find(member, name).is_some_and(|end| system.is_supplied(end))
}

/// Inputs whose defaults only serve to try the block alone.
fn forgotten_inputs(system: &System, member: usize) -> Vec<String> {
    let block = &system.members[member];
    let has_weather = system.members.iter().any(|other| other.is("Weather"));
    let outdoors = |name| has_weather.then_some(name);
    let has_sun = ["sun.DHI", "sun.GHI"].iter().any(|name| is_given(system, member, name));
    let needed = match block.instance.kind.name {
        "Collector" | "SolarHeater" => [(!has_sun).then_some("sun.DNI"), outdoors("T_amb")],
        "HotWaterLoad" => [Some("fluid.T_in"), None],
        "SpaceHeatingLoad" => [Some("fluid.T_in"), outdoors("T_air")],
        "HeatPump" => [Some("source.m_flow"), Some("sink.m_flow")],
        "Controller" if block.read("mode") == Some(1.0) => [Some("T_hot"), Some("T_cold")],
        "Controller" => [Some("T_store"), None],
        _ => [None; 2],
    };
    let forgotten = needed.into_iter().flatten().filter(|name| !is_given(system, member, name));
    forgotten.map(|name| format!("{name} is neither connected nor set, and keeps its default")).collect()
}

fn slips(system: &System, member: usize) -> Option<String> {
    let (block, given) = (&system.members[member], |name| is_given(system, member, name));
    match block.instance.kind.name {
        "Controller" if system.step > HOUR / 3.0 => {
            Some(format!("switches only between steps, and {} s is long for that", system.step))
        }
        "Tank" if !given("height") && block.read("volume")? > 20.0 * block.read("height")?.powi(3) => Some(format!(
            "volume = {} m3 makes a flat pool of the default height; a bare volume is in m3",
            block.read("volume")?
        )),
        "Wall" | "ActiveWall" if given("layer[1].thickness") && !given("layer[2].thickness") && !given("nLayers") => {
            Some("layer[2] keeps its default thickness; nLayers = 1 takes it away".to_owned())
        }
        _ => None,
    }
}

/// Where a tank and the wall around it disagree.
fn wall_misfits(system: &System, member: usize) -> Vec<String> {
    let wall = system.find(member, "wall.Q_flow").and_then(|flow| system.driver(flow)).map(|flow| flow.member);
    let Some(wall) = wall.filter(|&wall| system.members[member].is("Tank") && system.find(wall, "store.T").is_some())
    else {
        return Vec::new();
    };
    let [tank, envelope] =
        [member, wall].map(|member| move |name: &str| system.members[member].read(name).unwrap_or_default());
    let (name, mut misfits) = (&system.members[wall].name, Vec::new());
    let is_closed = envelope("shape") == 4.0;
    let own_losses = ["U_top", "U_side", "U_bottom"].map(|coefficient| tank(coefficient) > 0.0);
    if is_closed && own_losses.contains(&true) {
        misfits.push(format!("loses heat twice, by itself and through {name}; set U_top, U_side and U_bottom to 0"));
    }
    let enclosed = PI * envelope("radius").powi(2) * envelope("height");
    if is_closed && (enclosed / tank("volume") - 1.0).abs() > 0.1 {
        let [volume, enclosed] = [tank("volume"), enclosed].map(three_digits);
        misfits.push(format!("holds {volume} m3, and the radius and height of {name} enclose {enclosed} m3"));
    }
    if !own_losses.contains(&true) && is_given(system, member, "T_amb") && !is_given(system, wall, "T_amb") {
        misfits.push(format!("T_amb does not reach {name}, which has a T_amb of its own"));
    }
    misfits
}
