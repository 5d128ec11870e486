//! The energy balance of a whole system.
//!
//! Only what crosses the system's boundary counts. Heat that a closed loop or a wall connection passes between
//! blocks is left out, so any that goes missing on the way shows as an error.

use super::accounts::{Accounts, Totals};
use crate::model::Energy;
use crate::system::network::System;

/// Joules into the system; negative for what leaves or is stored.
pub struct Term {
    pub label: String,
    pub energy: f64,
}

pub struct Balance {
    pub terms: Vec<Term>,
}

impl Balance {
    /// Since the start.
    pub fn of(system: &System) -> Self {
        Self::over(&Accounts { system, totals: &Totals::read(system) })
    }

    pub(super) fn over(accounts: &Accounts) -> Self {
        let (system, mut terms) = (accounts.system, Vec::new());
        for (end, role, energy) in accounts.totals.iter() {
            let (label, energy) = match (role, system.connector(end)) {
                (Energy::Sunlight, _) => ("sunlight absorbed".to_owned(), energy),
                (Energy::Heater | Energy::Compressor, _) => ("electricity".to_owned(), energy),
                (Energy::Fuel, _) => ("fuel".to_owned(), energy),
                (Energy::Gain, _) => ("gains from sun and people".to_owned(), energy),
                (Energy::Backup, _) => ("backup heat".to_owned(), energy),
                (Energy::Demand, _) => ("heat delivered".to_owned(), -energy),
                (Energy::Taken, _) => (format!("heat {}", if energy > 0.0 { "taken" } else { "given" }), -energy),
                (Energy::Loss, _) => ("heat lost".to_owned(), -accounts.lost(&[end.member])),
                (Energy::Stored, _) => ("heat stored".to_owned(), -energy),
                (Energy::Exchanged, Some(connector)) if !system.is_internal(end) => {
                    (format!("through {}", connector.name), energy)
                }
                (Energy::Exchanged | Energy::LossPassedOn | Energy::Auxiliary, _) => continue,
                (Energy::Cooling | Energy::CoolingDrive, _) => continue,
            };
            if energy != 0.0 {
                terms.push(Term { label: format!("{}: {label}", system.members[end.member].name), energy });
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
