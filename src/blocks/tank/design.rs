//! A tank's parameters, resolved into layers.

use std::f64::consts::PI;

use super::variables::{Port, Variables};
use crate::model::{Context, Parameters};
use crate::physics::WATER_CP;
use crate::physics::numerics::sort_by_number;
use crate::physics::tank::{self, Density, Design, MAX_PORTS, Priority, USUAL_PORTS};
use crate::physics::vessel::Vessel;

pub const PORT_NAMES: [&str; MAX_PORTS] =
    ["charge", "discharge", "charge2", "discharge2", "port5", "port6", "port7", "port8", "port9", "port10"];
/// Labels state the standing loss with the water this much warmer than the room, K.
const RATED_EXCESS: f64 = 45.0;

pub fn vessel(v: &Variables, p: &Parameters) -> Result<Vessel, String> {
    let (shape, volume, diameter) = (p.whole(v.shape), p[v.volume], p[v.diameter]);
    if shape != 1 || diameter == 0.0 {
        return Vessel::new(shape, volume, p[v.height], p[v.slope]);
    }
    match volume / (0.25 * PI * diameter * diameter).max(1e-20) {
        height @ 0.01..=200.0 => Vessel::new(shape, volume, height, 0.0),
        height => Err(format!("volume = {volume} m3 and diameter = {diameter} m give a height of {height:.2e} m")),
    }
}

fn losses(v: &Variables, p: &Parameters, vessel: &Vessel, design: &Design) -> Result<Vec<f64>, String> {
    let mut losses = design.surfaces(vessel, [p[v.U_bottom], p[v.U_side], p[v.U_top]]);
    for (layer, loss) in losses.iter_mut().enumerate() {
        *loss += design.share_of_zones(v.UA_zone.map(|zone| p[zone]), layer);
    }
    match (p[v.standingLoss] / RATED_EXCESS, losses.iter().sum::<f64>()) {
        (0.0, _) => Ok(losses),
        (_, ..1e-20) => Err("standingLoss scales the U values, and those are all 0".to_owned()),
        (rated, sum) => Ok(losses.iter().map(|loss| loss * rated / sum).collect()),
    }
}

/// With `is_turned`, for the flow from its outlet to its inlet.
pub fn port(port: &Port, p: &Parameters, is_turned: bool, design: &Design) -> tank::Port {
    let [from, to] = if is_turned { [port.height_out, port.height_in] } else { [port.height_in, port.height_out] };
    tank::Port::new(port.connection(p), p[from], p[to], &design.edges)
}

pub fn design(v: &Variables, p: &Parameters, vessel: &Vessel) -> Result<Design, String> {
    let bare = Design::bare(vessel, p.whole(v.nLayers), p[v.rho] * p[v.cp], p[v.k_eff]);
    let last_port = v.ports().iter().rposition(|port| p.has(port.fluid.m_flow));
    Ok(Design {
        sharp: bare.sharp && p.whole(v.scheme) == 1,
        density: [Density::WATER, Density::ANTIFREEZE][p.whole(v.buoyancy) - 1],
        losses: losses(v, p, vessel, &bare)?,
        ports: v.ports().map(|each| port(&each, p, false, &bare)),
        port_count: last_port.map_or(USUAL_PORTS, |last| last + 1),
        heaters: [v.heater1, v.heater2]
            .map(|heater| tank::Heater::new(p[heater.P_max], p[heater.height], p[heater.deadband], &bare.edges)),
        priority: [Priority::First, Priority::Second, Priority::Neither][p.whole(v.priority) - 1],
        ..bare
    })
}

/// Warns of what is set for a port and has no effect.
pub fn check_ports(v: &Variables, p: &Parameters, context: &mut Context) {
    for (port, name) in v.ports().iter().zip(PORT_NAMES) {
        let (own, cp, kind) = (p[port.fluid.cp], p[v.cp], p.whole(port.kind));
        if kind != 3 && own != cp && own != WATER_CP {
            context
                .warnings
                .push(format!("{name}.cp = {own} is not used: only a coil has a fluid of its own, and cp = {cp}"));
        }
        if kind == 1 && p[port.diameter] > 0.0 && p[port.mixing] > 0.0 {
            context
                .warnings
                .push(format!("{name}.mixing is not used: with a diameter, the jet decides how far it mixes"));
        }
    }
}

/// Height and temperature, by height.
pub fn start_profile(v: &Variables, p: &Parameters) -> Result<Vec<(f64, f64)>, String> {
    let mut points: Vec<_> =
        v.profile[..p.whole(v.nProfile)].iter().map(|point| (p[point.height], p[point.T])).collect();
    sort_by_number(&mut points, |each| each.0);
    if let Some(pair) = points.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Err(format!(
            "two points have profile[i].height = {}; each of the nProfile points needs its own",
            pair[0].0
        ));
    }
    if points.is_empty() {
        points.push((0.5, p[v.holder.T_start]));
    }
    Ok(points)
}
