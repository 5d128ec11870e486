//! Deciding which columns of a table tell the draws: by their units, and among those by their names.

use super::Request;
use super::length::Length;
use crate::input::heading::{Heading, find, find_with_unit, listed};
use crate::input::selection::{Selection, any_table, locate};
use crate::input::table::Table;
use crate::input::time::LENGTH_KEYS;
use crate::input::{Fault, Remarks, quantity, quoted, unheaded};
use crate::physics::WATER_DENSITY;

#[rustfmt::skip]
const FLOWS: [&str; 14] = [
    "flow", "flowrate", "draw", "mflow", "mflowtap", "massflow", "volumeflow", "drawrate", "dhw", "hotwater",
    "waterflow", "durchfluss", "volumenstrom", "zapfung",
];
const VOLUMES: [&str; 9] =
    ["volume", "drawvolume", "sum", "consumption", "litres", "liters", "gallons", "volumen", "menge"];
const HEATS: [&str; 8] = ["energy", "qtap", "q", "heat", "demand", "qdemand", "energie", "dhw"];
const METER_WORDS: [&str; 7] = ["meter", "counter", "total", "cumulative", "reading", "zählerstand", "state"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// kg/s.
    Flow,
    /// kg in a row.
    Volume,
    /// J in a row.
    Energy,
    /// W.
    Power,
}

/// With a unit, and what takes that to the kind's own.
const KINDS: [(Kind, &str, f64); 5] = [
    (Kind::Flow, "kg/s", 1.0),
    (Kind::Volume, "m3", WATER_DENSITY),
    (Kind::Volume, "kg", 1.0),
    (Kind::Energy, "J", 1.0),
    (Kind::Power, "W", 1.0),
];

#[derive(Clone, Copy)]
pub struct Amount {
    pub column: usize,
    pub kind: Kind,
    pub factor: f64,
}

impl Amount {
    fn in_unit(column: usize, unit: &str) -> Option<Self> {
        let converted = |(kind, to, scale): (Kind, &str, f64)| {
            Some(Self { column, kind, factor: quantity::conversion(unit, to, false).ok()?.0 * scale })
        };
        KINDS.into_iter().find_map(converted)
    }

    /// A log has many energies and powers, so those count only under their names.
    fn of(column: usize, heading: &Heading) -> Option<Self> {
        let keys = [&FLOWS[..], &VOLUMES, &HEATS, &[""]].concat();
        let amount = KINDS.iter().find_map(|(_, to, _)| Self::in_unit(column, heading.unit_for(to, &keys)?))?;
        (matches!(amount.kind, Kind::Flow | Kind::Volume) || amount.is_named(heading)).then_some(amount)
    }

    fn is_named(self, heading: &Heading) -> bool {
        let keys = if matches!(self.kind, Kind::Flow | Kind::Volume) {
            [&FLOWS[..], &VOLUMES].concat()
        } else {
            HEATS.to_vec()
        };
        let has_word = self.kind == Kind::Volume && heading.has_word(&["volume", "vol", "v", "amount"]);
        has_word || KINDS.iter().any(|(_, to, _)| keys.iter().any(|key| heading.is(key, to)))
    }
}

pub struct Columns<'a> {
    pub selection: Selection<'a>,
    /// A flow or a power.
    pub rate: Option<Amount>,
    /// A volume or an energy.
    pub sum: Option<Amount>,
    pub length: Option<Length>,
    /// Whether it is one column of bare numbers, as DHWcalc writes.
    pub is_dhwcalc: bool,
}

impl<'a> Columns<'a> {
    pub fn find(text: &'a str, request: &Request, remarks: &mut Remarks) -> Result<Self, Fault> {
        let amounts = |headings: &[Heading]| {
            Vec::from_iter(headings.iter().enumerate().filter_map(|(column, heading)| Amount::of(column, heading)))
        };
        let is_named = |headings: &[Heading]| find(headings, &[&FLOWS[..], &VOLUMES, &["entityid"]].concat()).is_some();
        if !request.column.is_empty() {
            return Self::single(Selection::named(text, request.column)?, request);
        }
        let table =
            locate(text, |headings| is_named(headings) || !amounts(headings).is_empty()).or_else(|| any_table(text));
        let table = table.ok_or_else(|| Fault::whole("holds no table with a header such as \"time,flow [L/min]\""))?;
        let found = amounts(&table.headings);
        if found.is_empty() || (!request.unit.is_empty() && found.len() == 1) {
            let named = found
                .first()
                .map(|amount| amount.column)
                .or(find(&table.headings, &[&FLOWS[..], &VOLUMES, &["state"]].concat()));
            let column = named.or((table.headings.len() <= 2).then(|| table.headings.len() - 1)).ok_or_else(|| {
                let cause = format!(
                    "no column is a flow or a volume, as \"flow [L/min]\" is; set column and unit to one of {}",
                    listed(&table.headings)
                );
                Fault::whole(cause)
            })?;
            return Self::single(Selection::of(table, column), request);
        }
        let [flow, volume, energy, power] =
            [Kind::Flow, Kind::Volume, Kind::Energy, Kind::Power].map(|kind| choose(&table, &found, kind));
        let is_named = |amount: &Amount| amount.is_named(&table.headings[amount.column]);
        let (rate, sum) = match (flow?, volume, energy?) {
            // Beside a flow, a volume of another name may be anything.
            (Some(flow), volume, energy) => (Some(flow), energy.or(volume.ok().flatten().filter(is_named))),
            (None, Ok(None), energy) => (power?, energy),
            (None, volume, _) => (None, volume?),
        };
        let used = [rate, sum].map(|amount| amount.map(|amount| amount.column));
        let bearing =
            found.iter().filter(|amount| is_named(amount) || amount.kind == Kind::Volume).map(|amount| amount.column);
        let mut unused = bearing
            .chain(find_with_unit(&table.headings, &FLOWS[..2], "kg/s"))
            .filter(|column| !used.contains(&Some(*column)));
        if let Some(column) = unused.next() {
            let name = quoted(&table.headings[column].name);
            remarks.warn(
                table.header_line,
                format!("the column {name} is not used; the settings column and unit choose it"),
            );
        }
        let column = used.into_iter().flatten().next().unwrap_or_default();
        Ok(Self { length: Length::of(&table), selection: Selection::of(table, column), rate, sum, is_dhwcalc: false })
    }

    fn single(selection: Selection<'a>, request: &Request) -> Result<Self, Fault> {
        let (table, heading, column) = (&selection.table, selection.heading(), selection.column);
        let is_dhwcalc = is_dhwcalc(table);
        let own = KINDS.iter().find_map(|(_, to, _)| heading.unit_for(to, &FLOWS)).unwrap_or(&heading.unit);
        let unit = [request.unit, own, if is_dhwcalc { "L/h" } else { "" }].into_iter().find(|unit| !unit.is_empty());
        let name = selection.name();
        let Some(amount) = unit.and_then(|unit| Amount::in_unit(column, unit)) else {
            let cause = match unit {
                Some(unit) => format!(
                    "the unit {} of {name} is none of a flow, a volume or heat; try L/min, or set unit",
                    quoted(unit)
                ),
                None => format!("{name} needs a unit: in brackets, as in \"flow [L/min]\", or by the setting unit"),
            };
            return Err(Fault::at(table.header_line, cause));
        };
        let to = KINDS.iter().find(|(_, to, _)| quantity::conversion(request.unit, to, false).is_ok());
        to.map(|(_, to, _)| selection.unit("", request.unit, to, false)).transpose()?;
        let is_rate = matches!(amount.kind, Kind::Flow | Kind::Power);
        Ok(Self {
            length: Length::of(table),
            rate: is_rate.then_some(amount),
            sum: (!is_rate).then_some(amount),
            is_dhwcalc,
            selection,
        })
    }

    pub fn is_heat(&self) -> bool {
        self.sum.or(self.rate).is_some_and(|amount| matches!(amount.kind, Kind::Energy | Kind::Power))
    }

    pub fn name(&self, amount: Amount) -> String {
        match amount.column == self.selection.column {
            true => self.selection.name(),
            false => quoted(&self.selection.table.headings[amount.column].name),
        }
    }

    pub fn is_called_meter(&self) -> bool {
        self.sum.is_some_and(|sum| self.selection.table.headings[sum.column].has_word(&METER_WORDS))
    }
}

/// The only column of a kind, or the only one with a name for draws.
fn choose(table: &Table, found: &[Amount], kind: Kind) -> Result<Option<Amount>, Fault> {
    let of_kind: Vec<_> = found.iter().copied().filter(|amount| amount.kind == kind).collect();
    let named: Vec<_> =
        of_kind.iter().copied().filter(|amount| amount.is_named(&table.headings[amount.column])).collect();
    match (&of_kind[..], &named[..]) {
        ([], _) => Ok(None),
        ([one], _) | (_, [one]) => Ok(Some(*one)),
        _ => {
            let names = listed(of_kind.iter().map(|amount| &table.headings[amount.column]));
            Err(Fault::at(table.header_line, format!("any of {names} could be the draws; set column to one of them")))
        }
    }
}

fn is_dhwcalc(table: &Table) -> bool {
    table.headings.len() == 1 && unheaded::is_bare(table)
}

/// Whether a text is meant as draws, be it sound or not.
#[cfg(feature = "cli")]
pub fn is_draws(text: &str) -> bool {
    let has_draws = |headings: &[Heading]| {
        let amounts = || headings.iter().filter_map(|heading| Some((Amount::of(0, heading)?, heading)));
        let is_water = |amount: Amount| matches!(amount.kind, Kind::Flow | Kind::Volume);
        // Any log may have a flow, but none has the energy or the length of each draw beside it.
        let is_list = find_with_unit(headings, &LENGTH_KEYS, "s").is_some()
            || amounts().any(|(amount, _)| amount.kind == Kind::Energy);
        amounts().any(|(amount, heading)| {
            is_water(amount)
                && (is_list || amount.is_named(heading) || heading.has_word(&["water", "dhw", "draw", "tap"]))
        })
    };
    locate(text, has_draws).is_some() || unheaded::table(text).is_some_and(|table| is_dhwcalc(&table))
}
