//! The store's side of the heat connection to a wall.

use super::common::MAX_POWER;
use crate::model::{
    Energy, Outcome, Parameter, Parameters, Role, Signal, Signals, Situation, input, integral, optional,
    temperature_input, temperature_output, three_digits, variables,
};
use crate::physics::COLDEST;
use crate::physics::shell_loss::WallDraw;

variables! {
    pub struct WallConnection(): Heat {
        /// Mean temperature of the store's surface
        0 T: Signal = temperature_output().on_demand().role(Role::SurfaceTemperature);
        /// Heat flow out of the store
        1 Q_flow: Signal = input("W", 0.0, -MAX_POWER, MAX_POWER).summed().role(Role::HeatFlow);
        /// Heat out of the store since the start, which is part of E_loss
        2 E: Signal = integral("J", Q_flow).counts_as(Energy::LossPassedOn);
        /// Beyond the wall
        3 beyond: Beyond = optional(Beyond::declare());
    }
}

variables! {
    pub struct Beyond() {
        /// Temperature, which takes the place of T_amb in splitting Q_flow
        0 T: Signal = temperature_input(293.15);
        /// Steady conductance to it
        1 UA: Signal = input("W/K", 0.0, 0.0, 1e30);
    }
}

/// A store's own loss coefficients, and its volume.
pub struct Shell<'a> {
    pub volume: f64,
    pub ambient: Signal,
    /// Of the side, and then of any other parts.
    pub losses: &'a [Parameter],
}

impl WallConnection {
    /// Without the input `beyond`, the store's own surroundings stand in for it.
    pub fn with_ambient(mut self, p: &Parameters, ambient: Signal) -> Self {
        self.beyond.T = if p.has(self.beyond.T) { self.beyond.T } else { ambient };
        self
    }

    pub fn inputs(&self) -> [Signal; 3] {
        [self.Q_flow, self.beyond.T, self.beyond.UA]
    }

    #[inline(always)]
    pub fn draw(&self, io: &Signals) -> WallDraw {
        WallDraw { flow: io[self.Q_flow], beyond: io[self.beyond.T], conductance: io[self.beyond.UA] }
    }

    /// A prescribed heat flow is the one thing that can drive a store to any temperature.
    #[inline(always)]
    pub fn verdict(coldest: f64) -> Outcome {
        if coldest < COLDEST - 1e-6 {
            Outcome::Failure("wall.Q_flow has cooled the store below 150 K: it draws more heat than the store holds")
        } else {
            Outcome::Fine
        }
    }

    /// Where a store and the wall around it disagree.
    pub fn misfits(&self, shell: Shell, situation: &Situation) -> Vec<String> {
        let Some(wall) = situation.neighbours.first() else { return Vec::new() };
        let (name, mut misfits) = (wall.name, Vec::new());
        let loses = |parts: &[Parameter]| parts.iter().any(|&coefficient| situation[coefficient] > 0.0);
        if let Some(enclosure) = wall.enclosure {
            let covered = if enclosure.is_closed { shell.losses } else { &shell.losses[..1] };
            if loses(covered) {
                let names: Vec<_> = covered.iter().map(|&coefficient| situation.name(coefficient)).collect();
                misfits.push(format!("loses heat twice, by itself and through {name}; set {} to 0", names.join(", ")));
            }
            if (enclosure.volume / shell.volume - 1.0).abs() > 0.1 {
                let [volume, enclosed] = [shell.volume, enclosure.volume].map(three_digits);
                misfits.push(format!("holds {volume} m3, and the dimensions of {name} enclose {enclosed} m3"));
            }
        }
        if !loses(shell.losses) && situation.gives(shell.ambient) && !wall.has_ambient {
            misfits.push(format!("T_amb does not reach {name}, which has a T_amb of its own"));
        }
        misfits
    }
}
