//! What the energy label of a configured heat pump would say.

use super::{HeatPump, data};
use crate::model::{BlockKind, Build, Instance, Scope};
use crate::physics::ZERO_CELSIUS;
use crate::physics::heat_pump::season::{APPLICATIONS, Season, Unit};

pub static KIND: BlockKind = BlockKind::of::<HeatPump>();

/// What the standard leaves to the maker.
pub struct Declared {
    pub design_load: Option<f64>,
    /// The inlet of brine or water.
    pub source: Option<f64>,
    pub degradation: Option<f64>,
}

pub struct Label {
    /// In the low and the medium application.
    pub seasons: [Result<Season, String>; 2],
    /// What the seasonal space heating efficiency deducts for controls, and for a source pump.
    pub deduction: f64,
}

/// The instance must be a heat pump.
pub fn label(instance: &Instance, declared: &Declared) -> Result<Label, String> {
    let (v, p) = (Scope::collect(HeatPump::variables()).1, instance.parameters());
    let (machine, is_air) = (data::heating(&v, p, &mut instance.context.clone())?, data::is_air(&v, p));
    if is_air && declared.source.is_some() {
        return Err("an air source is as warm as the outdoors; leave out --source".to_owned());
    }
    let source = (!is_air).then(|| declared.source.unwrap_or(ZERO_CELSIUS));
    let unit = Unit { machine: &machine, standby: p[v.P_standby], source, degradation: declared.degradation };
    let seasons = APPLICATIONS.map(|sinks| unit.season(sinks, declared.design_load));
    Ok(Label { seasons, deduction: if is_air { 0.03 } else { 0.08 } })
}
