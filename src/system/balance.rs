//! The energy balance of a whole system.
//!
//! Only what crosses the system's boundary counts. Heat that a closed loop or a wall connection passes between
//! blocks is left out, so any that goes missing on the way shows as an error.

use super::assembly::{End, System};

/// Energy outputs by name: whether they enter the system, and what to call them.
const BOUNDARY: [(&str, f64, &str); 6] = [
    ("E_solar", 1.0, "sunlight absorbed"),
    ("E_el", 1.0, "electricity"),
    ("E_backup", 1.0, "backup heat"),
    ("E_demand", -1.0, "heat delivered"),
    ("E_loss", -1.0, "heat lost"),
    ("E_stored", -1.0, "heat stored"),
];

/// Joules into the system; negative for what leaves or is stored.
pub struct Term {
    pub label: String,
    pub energy: f64,
}

pub struct Balance {
    pub terms: Vec<Term>,
}

impl Balance {
    pub fn of(system: &System) -> Self {
        let mut terms = Vec::new();
        for output in system.outputs() {
            let (member, name) = (&system.members[output.member], system.variable(output).name.as_str());
            let mut energy = system.value(output);
            let label = match BOUNDARY.iter().find(|(known, ..)| *known == name) {
                // The pump's electricity does not become heat in any block.
                _ if member.is("Controller") => continue,
                Some((_, sign, label)) => {
                    let to_wall = system
                        .find(output.member, "wall.E")
                        .filter(|&wall| name == "E_loss" && is_internal(system, wall));
                    energy = sign * (energy - to_wall.map_or(0.0, |wall| system.value(wall)));
                    (*label).to_owned()
                }
                None if name.ends_with(".E") && name != "wall.E" && !is_internal(system, output) => {
                    format!("through {}", &name[..name.len() - 2])
                }
                None => continue,
            };
            if energy != 0.0 {
                terms.push(Term { label: format!("{}: {label}", member.name), energy });
            }
        }
        Self { terms }
    }

    /// The larger of all that comes in and all that goes out, J.
    pub fn throughput(&self) -> f64 {
        let side = |sign: f64| self.terms.iter().fold(0.0, |sum: f64, term| sum + (sign * term.energy).max(0.0));
        side(1.0).max(side(-1.0))
    }

    /// As a share of the throughput, which counts as at least a joule so that rounding alone is no error.
    pub fn error(&self) -> f64 {
        self.terms.iter().map(|term| term.energy).sum::<f64>().abs() / self.throughput().max(1.0)
    }
}

/// Whether the energy of a port or a wall connection stays inside the system.
fn is_internal(system: &System, energy: End) -> bool {
    let Some(inlet) = system.sibling(energy, "T_in") else {
        let flow = system.sibling(energy, "Q_flow");
        let between_walls = |from: End, to: End| {
            system.variable(from).name == "store.Q_flow" && system.variable(to).name == "wall.Q_flow"
        };
        return system
            .links
            .iter()
            .any(|link| between_walls(link.from, link.to) && (flow == Some(link.from) || flow == Some(link.to)));
    };
    let upstream = |&inlet: &End| {
        let link = system.links.iter().find(|link| link.to == inlet && system.carries_fluid(link))?;
        system.sibling(link.from, "T_in")
    };
    std::iter::successors(upstream(&inlet), upstream).take(system.links.len()).any(|port| port == inlet)
}
