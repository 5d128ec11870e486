//! What a whole run comes to: its figures, those of each year, and the warnings that they call for.

use super::accounts::{Accounts, Totals};
use super::figure::{Figure, Measure};
use super::figures::Figures;
use super::own_figures::own_figures;
use crate::model::{Energy, three_digits};
use crate::physics::{KILOWATT_HOUR, YEAR};
use crate::system::network::System;

pub struct Findings {
    pub figures: Vec<Figure>,
    /// The figures of each whole year, if the run is longer than one.
    pub years: Vec<Vec<Figure>>,
}

fn figures(system: &System, totals: &Totals) -> Vec<Figure> {
    Figures::new(&Accounts { system, totals }).all()
}

/// The whole years of a run so far, counted from its start.
#[derive(Default)]
pub struct Years {
    figures: Vec<Vec<Figure>>,
    /// At the end of the last.
    totals: Option<Totals>,
}

impl Years {
    /// When the year under way ends, if the run is longer than one and lasts until then.
    pub fn next_end(&self, system: &System) -> Option<f64> {
        let end = system.start + (self.figures.len() + 1) as f64 * YEAR;
        (system.stop - system.start > YEAR && end <= system.stop).then_some(end)
    }

    pub fn close_one(&mut self, system: &System) {
        let now = Totals::read(system);
        self.figures.push(figures(system, &self.totals.as_ref().map_or(now.clone(), |earlier| now.since(earlier))));
        self.totals = Some(now);
    }

    /// For the end of the run. It adds to the system's warnings.
    pub fn conclude(self, system: &mut System) -> Result<Findings, String> {
        let totals = Totals::read(system);
        let accounts = Accounts { system, totals: &totals };
        let warnings = [heavy_backups(&accounts), costly_delays(&accounts)].concat();
        system.warnings.extend(warnings);
        let mut all = figures(system, &totals);
        if let Some(whole_years) = &self.totals {
            let yearly = figures(system, &whole_years.divided(self.figures.len() as f64));
            all = all.into_iter().flat_map(|figure| with_yearly(figure, &yearly)).collect();
        }
        // They come first, and take the place of any that have their names.
        let mut figures = own_figures(system)?;
        all.retain(|figure| figures.iter().all(|own| own.key != figure.key));
        figures.extend(all);
        Ok(Findings { figures, years: self.figures })
    }
}

/// People read energies by the year. A yield has no other meaning, and an energy keeps its sum under its own key.
fn with_yearly(sum: Figure, yearly: &[Figure]) -> Vec<Figure> {
    let Some(mean) = yearly.iter().find(|figure| figure.key == sum.key) else { return vec![sum] };
    let mean = Figure { label: format!("{} a year", sum.label), value: mean.value, ..sum.clone() };
    match sum.measure {
        Measure::Energy => vec![Figure { key: format!("{}_per_year", sum.key), ..mean }, sum.headline_if(false)],
        Measure::EnergyPerArea => vec![mean],
        _ => vec![sum],
    }
}

fn costly_delays(accounts: &Accounts) -> Vec<String> {
    let warning = |(member, lost, heat): (usize, f64, f64)| {
        let (name, verb) = (&accounts.system.members[member].name, if lost > 0.0 { "loses" } else { "gains" });
        let [lost, heat] = [lost.abs(), heat].map(|energy| three_digits(energy / KILOWATT_HOUR));
        format!(
            "{name}: it cannot roll back, and by that delay its loop {verb} {lost} of {heat} kWh; a shorter step lessens this"
        )
    };
    accounts.delays().into_iter().filter(|(_, lost, heat)| lost.abs() > 0.005 * heat + 1.0).map(warning).collect()
}

fn heavy_backups(accounts: &Accounts) -> Vec<String> {
    let warning = |load: usize| {
        let [backup, demand] = [Energy::Backup, Energy::Demand].map(|role| accounts.sum(&[load], role));
        (backup > 0.5 * demand).then(|| {
            let cause = match backup < demand {
                true => "the water that reaches it is too cold for more",
                false => "it draws no flow until warm water reaches it, so a source that needs a flow to start needs a store too",
            };
            let [backup, demand] = [backup, demand].map(|energy| three_digits(energy / KILOWATT_HOUR));
            let name = &accounts.system.members[load].name;
            format!("{name}: its backup gives {backup} of {demand} kWh, over half of the demand; {cause}")
        })
    };
    accounts.having(Energy::Backup).into_iter().filter_map(warning).collect()
}
