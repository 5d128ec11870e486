//! One figure of a run.

use serde::{Deserialize, Serialize};

use crate::model::three_digits;
use crate::physics::{HOUR, KILOWATT_HOUR, ZERO_CELSIUS};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Measure {
    Energy,
    EnergyPerArea,
    Share,
    Ratio,
    Temperature,
    /// A temperature difference summed over time.
    DegreeHours,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Figure {
    /// Its name in summary.json and in a sweep's table.
    pub key: String,
    pub label: String,
    pub measure: Measure,
    /// In SI.
    pub value: f64,
    /// Whether people are shown it. Files hold the others too.
    pub is_headline: bool,
}

impl Figure {
    pub fn new(key: &str, label: &str, measure: Measure, value: f64) -> Self {
        Self { key: key.to_owned(), label: label.to_owned(), measure, value: value + 0.0, is_headline: true }
    }

    pub fn headline_if(self, is_headline: bool) -> Self {
        Self { is_headline, ..self }
    }

    /// The value in the unit that people read it in.
    pub fn displayed(&self) -> (f64, &'static str) {
        match self.measure {
            Measure::Energy => (self.value / KILOWATT_HOUR, "kWh"),
            Measure::EnergyPerArea => (self.value / KILOWATT_HOUR, "kWh/m²"),
            Measure::Share => (100.0 * self.value, "%"),
            Measure::Ratio => (self.value, ""),
            Measure::DegreeHours => (self.value / HOUR, "K h"),
            Measure::Temperature => (self.value - ZERO_CELSIUS, "°C"),
        }
    }

    pub fn text(&self) -> String {
        let (number, unit) = self.displayed();
        format!("{} {unit}", three_digits(number)).trim_end().to_owned()
    }
}
