//! Bringing a formula's result to the unit of the variable that it sets.

use super::system::{End, System};
use crate::input::formula::{Dimension, Term};
use crate::input::{quoted, setting};
use crate::model::Role;

/// No liquid has a lower specific heat, J/(kg K).
const GAS_CP: f64 = 1200.0;

impl System {
    pub(super) fn dimension(&self, end: End) -> Dimension {
        Dimension::of_variable(self.variable(end), self.members[end.member].is_foreign())
    }

    /// Of the fluid whose flow `end` is.
    pub fn density(&self, end: End) -> f64 {
        setting::density(&self.members[end.member].instance, self.variable(end))
    }

    /// The density to multiply by, if a flow by volume sets a mass flow, and what is doubtful.
    pub(super) fn adapt(&self, result: &Term, target: Option<End>) -> (Option<f64>, Option<String>) {
        let (dimension, text) = (&result.dimension, quoted(&result.text));
        let Some(end) = target else {
            let doubt = || format!("{text} is a sum of temperatures; write a difference in K");
            return (None, dimension.is_sum_of_temperatures().then(doubt));
        };
        let variable = Term { text: self.variable(end).name.clone(), dimension: self.dimension(end) };
        if !dimension.is_volume_flow() || !variable.dimension.is_mass_flow() {
            return (None, result.clash(&variable));
        }
        let has_gas = self.sibling(end, Role::SpecificHeat).is_some_and(|cp| self.value(cp) < GAS_CP);
        if dimension.may_hold_density_of_air() && (has_gas || self.is_source(end)) {
            let doubt = format!(
                "a bare factor in {text} is taken for the density of air; write it as 1.2 kg/m3, or else as 120 %"
            );
            return (None, Some(doubt));
        }
        let doubt = || format!("{text} is a flow by volume, so a part with no unit is in m3/s; give it one");
        (Some(self.density(end)), dimension.has_bare_part.then(doubt))
    }
}
