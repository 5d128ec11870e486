//! The headline figures of a system, as far as it has the blocks for them.

use super::assembly::{End, Member, System};
use super::balance::Balance;
use crate::physics::{KILOWATT_HOUR, ZERO_CELSIUS};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Energy,
    EnergyPerArea,
    Share,
    Ratio,
    Temperature,
}

#[derive(Clone, Debug)]
pub struct Figure {
    /// Its name in summary.json and in a sweep's table.
    pub key: String,
    pub label: String,
    pub measure: Measure,
    /// In SI.
    pub value: f64,
}

impl Figure {
    /// The value in the unit that people read it in.
    pub fn displayed(&self) -> (f64, &'static str) {
        match self.measure {
            Measure::Energy => (self.value / KILOWATT_HOUR, "kWh"),
            Measure::EnergyPerArea => (self.value / KILOWATT_HOUR, "kWh/m²"),
            Measure::Share => (100.0 * self.value, "%"),
            Measure::Ratio => (self.value, ""),
            Measure::Temperature => (self.value - ZERO_CELSIUS, "°C"),
        }
    }

    pub fn text(&self) -> String {
        let (number, unit) = self.displayed();
        format!("{} {unit}", three_digits(number)).trim_end().to_owned()
    }
}

/// At least three significant digits, down to thousandths.
pub fn three_digits(number: f64) -> String {
    let decimals = [99.95, 9.995, 0.9995].iter().take_while(|&&limit| number.abs() < limit).count();
    format!("{:.decimals$}", if number.abs() < 5e-4 { 0.0 } else { number })
}

/// The energies since the start, which are what the report's bars show.
pub fn energies(system: &System) -> Vec<Figure> {
    let sum = |of: &dyn Fn(&Member) -> Option<f64>| system.members.iter().filter_map(of).reduce(|a, b| a + b);
    let of_kind =
        |kind: &'static str, name: &'static str| move |member: &Member| member.read(name).filter(|_| member.is(kind));
    let heating = |member: &Member| {
        member.read("E_el").filter(|_| {
            member.is("Tank") && ["heater1.P_max", "heater2.P_max"].iter().any(|power| member.read(power) > Some(0.0))
        })
    };
    let energies = [
        ("demand", "Heat demand", sum(&|member| member.read("E_demand"))),
        ("heat_from_store", "Heat from the store", sum(&|member| member.read("E_demand").and(member.read("fluid.E")))),
        ("backup", "Backup heat", sum(&|member| member.read("E_backup"))),
        ("collector_heat", "Collector heat", sum(&of_kind("Collector", "fluid.E")).map(|energy| -energy)),
        ("heater_sunlight", "Sunlight absorbed", sum(&of_kind("SolarHeater", "E_solar"))),
        ("heat_pump_heat", "Heat pump heat", sum(&of_kind("HeatPump", "sink.E")).map(|energy| -energy)),
        ("heat_pump_electricity", "Heat pump electricity", sum(&of_kind("HeatPump", "E_el"))),
        ("heater_electricity", "Tank heater electricity", sum(&heating)),
        ("outside_heat", "Heat from outside", outside_heat(system)),
        ("store_loss", "Store loss", sum(&|member| member.read("E_loss").filter(|_| member.is_store()))),
    ];
    let figure = |(key, label, value): (&str, &str, Option<f64>)| {
        Some(Figure { key: key.into(), label: label.into(), measure: Measure::Energy, value: value? })
    };
    energies.into_iter().filter_map(figure).collect()
}

/// What the stores' charging ports take from no loop of the system, as from a boiler that is not modelled.
fn outside_heat(system: &System) -> Option<f64> {
    let stores = (0..system.members.len()).filter(|&member| system.members[member].is_store());
    let ports = stores
        .flat_map(|member| ["charge", "charge2"].map(|port| system.find(member, &format!("{port}.T_in"))))
        .flatten();
    let has_flow = |inlet: &End| {
        system.sibling(*inlet, "m_flow").is_some_and(|flow| system.driver(flow).is_some() || system.value(flow) > 0.0)
    };

    let open = ports.filter(|inlet| has_flow(inlet) && !is_fed_by_a_port(system, *inlet));
    open.filter_map(|inlet| Some(system.value(system.sibling(inlet, "E")?))).reduce(|a, b| a + b)
}

fn is_fed_by_a_port(system: &System, inlet: End) -> bool {
    system.links.iter().any(|link| link.to == inlet && system.carries_fluid(link))
}

/// What heat pumps take from no loop of the system, as from the air. It is not the collectors' doing.
fn outside_source_heat(system: &System) -> f64 {
    let sources = (0..system.members.len()).filter_map(|member| system.find(member, "source.T_in"));
    let open = sources.filter(|&inlet| !is_fed_by_a_port(system, inlet));
    open.filter_map(|inlet| Some(system.value(system.sibling(inlet, "E")?))).sum()
}

pub fn figures(system: &System) -> Vec<Figure> {
    let mut figures = energies(system);
    let energy = |key: &str| figures.iter().find(|figure| figure.key == key).map(|figure| figure.value);
    let ratio = |above: Option<f64>, below: Option<f64>| {
        above.zip(below).map(|(above, below)| if below > 0.0 { above / below } else { 0.0 })
    };
    let bought = ["backup", "outside_heat", "heater_electricity", "heat_pump_electricity"]
        .into_iter()
        .filter_map(energy)
        .sum::<f64>()
        + outside_source_heat(system);
    let solar = energy("collector_heat").or(energy("heater_sunlight"));
    let area =
        system.members.iter().filter(|member| member.is("Collector")).filter_map(|member| member.read("area")).sum();
    let derived = [
        (
            "solar_fraction",
            "Solar fraction",
            Measure::Share,
            solar.and(ratio(energy("demand").map(|demand| demand - bought), energy("demand"))),
        ),
        ("collector_yield", "Collector yield", Measure::EnergyPerArea, ratio(energy("collector_heat"), Some(area))),
        (
            "seasonal_cop",
            "Seasonal COP",
            Measure::Ratio,
            ratio(energy("heat_pump_heat"), energy("heat_pump_electricity")),
        ),
    ];
    let derived = derived.into_iter().filter_map(|(key, label, measure, value)| {
        Some(Figure { key: key.into(), label: label.into(), measure, value: value? })
    });
    figures.splice(0..0, derived.collect::<Vec<_>>());
    for member in &system.members {
        let (key, label) = (format!("{}_temperature", member.name), format!("{} at the end", member.name));
        figures.extend(member.read("T_mean").map(|value| Figure { key, label, measure: Measure::Temperature, value }));
    }
    let (key, label) = ("energy_balance_error".into(), "Energy balance error".into());
    figures.push(Figure { key, label, measure: Measure::Share, value: Balance::of(system).error() });
    figures
}
