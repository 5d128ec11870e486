//! `heatblocks scop`.

use std::path::PathBuf;

use anyhow::{Context, Error, Result, ensure};
use serde_json::json;

use super::systems::assemble;
use super::{columns, say, warn};
use crate::blocks::heat_pump_label::{Declared, KIND, Label, label};
use crate::input::{quantity, setting};
use crate::model::{Instance, Value};
use crate::physics::heat_pump::season::Season;
use crate::physics::{COLDEST, HOTTEST, KILOWATT_HOUR, ZERO_CELSIUS};
use crate::system::Description;

/// The electricity's primary energy factor in the seasonal space heating efficiency.
const CONVERSION: f64 = 2.5;
const APPLICATIONS: [(&str, &str); 2] =
    [("low", "Low temperature, 35 degC"), ("medium", "Medium temperature, 55 degC")];

fn within(unit: &'static str, min: f64, max: f64) -> impl Fn(&str) -> Result<f64, String> + Clone {
    move |text| match quantity::parse(text, unit, true)? {
        value if (min..=max).contains(&value) => Ok(value),
        _ => Err(format!("it must be from {min} to {max} {}", unit.trim_matches('1'))),
    }
}

#[derive(clap::Args)]
pub struct Scop {
    /// A system file or an example, for its heat pumps; with none, the block as --set leaves it
    system: Option<PathBuf>,
    /// Change a parameter, as in file=table.csv, or with a system as in heatpump.u_min=0.3
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    /// The label's design load; if not given, the one that the unit just meets at -7 degC
    #[arg(long, value_name = "POWER", value_parser = within("W", 1.0, 1e10))]
    design: Option<f64>,
    /// The inlet of brine or water; 0 degC if not given, and "10 degC" for a water-to-water label
    #[arg(long, value_name = "TEMPERATURE", value_parser = within("K", COLDEST, HOTTEST), allow_hyphen_values = true)]
    source: Option<f64>,
    /// The label's degradation coefficient; if not given, it follows from P_standby
    #[arg(long, value_name = "NUMBER", value_parser = within("1", 0.1, 1.0))]
    cdh: Option<f64>,
    /// Print JSON, in SI
    #[arg(long)]
    json: bool,
}

impl Scop {
    pub fn execute(self) -> Result<()> {
        let declared = Declared { design_load: self.design, source: self.source, degradation: self.cdh };
        let labelled = |(name, instance): (String, Instance)| {
            Ok((name.clone(), label(&instance, &declared).map_err(Error::msg).context(name)?))
        };
        let labels = self.units()?.into_iter().map(labelled).collect::<Result<Vec<_>>>()?;
        if self.json {
            let all = labels.iter().map(|(name, label)| (name.clone(), as_json(label)));
            say(serde_json::to_string_pretty(&serde_json::Map::from_iter(all))?);
        } else {
            say(Vec::from_iter(labels.iter().map(|(name, label)| as_text(name, label))).join("\n\n"));
        }
        Ok(())
    }

    fn units(&self) -> Result<Vec<(String, Instance)>> {
        let Some(path) = &self.system else {
            let mut instance = Instance::new(&KIND);
            for assignment in &self.set {
                let assign =
                    |(name, value): (&str, &str)| setting::assign(&mut instance, name, Value::Text(value.into()));
                setting::split(assignment)
                    .and_then(assign)
                    .map_err(Error::msg)
                    .context(format!("--set {assignment}"))?;
            }
            instance.build().map_err(Error::msg)?;
            instance.context.notes.iter().for_each(|note| eprintln!("{note}"));
            warn(instance.context.warnings.drain(..));
            return Ok(vec![(KIND.name.to_owned(), instance)]);
        };
        let mut description = Description::load(path).map_err(Error::msg)?;
        self.set.iter().try_for_each(|assignment| description.assign("--set", assignment)).map_err(Error::msg)?;
        let system = assemble(&description)?;
        warn(system.warnings);
        let pumps = system.members.into_iter().filter(|member| member.instance.kind.name == KIND.name);
        let units: Vec<_> = pumps.map(|member| (member.name, member.instance)).collect();
        ensure!(!units.is_empty(), "{} has no {}", path.display(), KIND.name);
        Ok(units)
    }
}

fn efficiency(season: &Season, label: &Label) -> f64 {
    season.cop / CONVERSION - label.deduction
}

fn as_json(label: &Label) -> serde_json::Value {
    let entry = |season: &Result<Season, String>| match season {
        Ok(season) => json!({
            "SCOP": season.cop, "SCOP_on": season.active_cop, "eta_s": efficiency(season, label),
            "design_load": season.design_load, "backup_share": season.backup, "electricity": season.electricity,
        }),
        Err(cause) => json!({ "error": cause }),
    };
    APPLICATIONS.iter().zip(&label.seasons).map(|((key, _), season)| (*key, entry(season))).collect()
}

fn as_text(name: &str, label: &Label) -> String {
    let mut text = format!("{name}, by EN 14825 in the average climate");
    for ((_, title), season) in APPLICATIONS.iter().zip(&label.seasons) {
        text += &match season {
            Ok(season) => format!("\n\n{title}: {}", describe(season, label)),
            Err(cause) => format!("\n\n{title}: {cause}"),
        };
    }
    text
}

fn describe(season: &Season, label: &Label) -> String {
    let mut rows = vec![["  Outdoors", "Flow", "Load", "Heat", "COP", "Cycled"].map(str::to_owned)];
    rows.extend(season.points.iter().map(|point| {
        let [load, heat] = [point.load, point.heat.min(point.capacity)].map(|power| format!("{:.2} kW", power / 1e3));
        let [cop, cycled] = [point.cop, point.cycled_cop].map(|cop| format!("{cop:.2}"));
        [
            format!("  {} degC", point.outdoors),
            format!("{:.0} degC", point.sink - ZERO_CELSIUS),
            load,
            heat,
            cop,
            cycled,
        ]
    }));
    format!(
        "SCOP {:.2}, efficiency {:.0} %\n  Design load {:.2} kW, {:.0} kWh of electricity a year, {:.1} % of the heat from backup\n{}",
        season.cop,
        100.0 * efficiency(season, label),
        season.design_load / 1e3,
        season.electricity / KILOWATT_HOUR,
        100.0 * season.backup,
        columns(&rows)
    )
}
