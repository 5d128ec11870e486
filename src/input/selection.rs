//! Finding a table of times in a text, and the column that a user names in it.

use super::heading::{Heading, called, find, listed};
use super::number::is_value;
use super::table::{Record, Table};
use super::time::is_named;
use super::{Fault, quantity, quoted, unheaded};

/// The table whose headings are `wanted`. A header that names its times too goes before any other.
pub fn locate(text: &str, wanted: impl Fn(&[Heading]) -> bool) -> Option<Table<'_>> {
    if unheaded::is_modelica(text) {
        return unheaded::table(text).filter(|table| wanted(&table.headings));
    }
    Table::below(text, |headings| wanted(headings) && is_named(headings)).or_else(|| {
        Table::below(text, |headings| wanted(headings) && is_worded(headings)).filter(|table| !table.first.is_empty())
    })
}

/// A row of values may hold a wanted name too. Later columns may be called 1, 2 and so on.
fn is_worded(headings: &[Heading]) -> bool {
    let is_name = |heading: &Heading| !is_value(&heading.name) || heading.name.parse::<u8>().is_ok();
    !is_value(&headings[0].name) && headings.iter().all(is_name)
}

/// The table, whatever its columns are.
pub fn any_table(text: &str) -> Option<Table<'_>> {
    let bare = || unheaded::table(text).filter(unheaded::is_bare);
    let is_header = |headings: &[Heading]| {
        is_worded(headings) && headings.iter().rev().take(2).any(|heading| !heading.name.is_empty())
    };
    bare().or_else(|| locate(text, is_header)).or_else(|| unheaded::table(text))
}

/// What the note on a file calls its format.
pub fn format_name(text: &str, maker: Option<&'static str>) -> &'static str {
    if unheaded::is_modelica(text) { "Modelica table" } else { maker.unwrap_or("table") }
}

/// Home Assistant lists each entity's states below the other's.
fn entity_columns(headings: &[Heading]) -> Option<(usize, usize)> {
    find(headings, &["entityid"]).zip(find(headings, &["state"]))
}

pub struct Selection<'a> {
    pub table: Table<'a>,
    pub column: usize,
    /// The entity that was named.
    entity: Option<String>,
    /// The column that names each row's entity.
    entities: Option<usize>,
}

impl<'a> Selection<'a> {
    pub fn of(table: Table<'a>, column: usize) -> Self {
        Self { entities: entity_columns(&table.headings).map(|(entities, _)| entities), table, column, entity: None }
    }

    /// By its heading, by its number from 1, or by its entity.
    pub fn named(text: &'a str, name: &str) -> Result<Self, Fault> {
        if let Some(table) = locate(text, |headings| !called(headings, name).is_empty()) {
            return match called(&table.headings, name)[..] {
                [column] => Ok(Self::of(table, column)),
                ref several => {
                    let names = listed(several.iter().map(|&column| &table.headings[column]));
                    let cause = format!(
                        "there are several columns {}: {names}; name one in full, or by its number",
                        quoted(name)
                    );
                    Err(Fault::at(table.header_line, cause))
                }
            };
        }
        let table =
            any_table(text).ok_or_else(|| Fault::whole(format!("holds no table with a column {}", quoted(name))))?;
        let number = name.trim().trim_start_matches('C').parse::<usize>().ok();
        match (number.filter(|number| (1..=table.headings.len()).contains(number)), entity_columns(&table.headings)) {
            (Some(number), _) => Ok(Self::of(table, number - 1)),
            (None, Some((_, column))) => {
                let selection = Self { entity: Some(name.to_owned()), ..Self::of(table, column) };
                let is_absent = selection
                    .table
                    .for_each(|record| if selection.has(&record)? { Err(record.fault("")) } else { Ok(()) })
                    .is_ok();
                if is_absent { Err(Fault::whole(format!("has no entity {}", quoted(name)))) } else { Ok(selection) }
            }
            _ => {
                let by_number = if table.is_unheaded() { "; a column may be named by its number" } else { "" };
                Err(Fault::whole(format!(
                    "has no column {}; it has {}{by_number}",
                    quoted(name),
                    listed(&table.headings)
                )))
            }
        }
    }

    pub fn heading(&self) -> &Heading {
        &self.table.headings[self.column]
    }

    /// For a message.
    pub fn name(&self) -> String {
        match self.entity.as_deref().unwrap_or(&self.heading().name) {
            number if self.table.is_unheaded() && number.parse::<usize>().is_ok() => format!("column {number}"),
            name => quoted(name),
        }
    }

    /// Whether a row belongs to the selection.
    pub fn has(&self, record: &Record) -> Result<bool, Fault> {
        let Some(column) = self.entities else { return Ok(true) };
        let (own, first) =
            (record.text(column).unwrap_or_default(), self.table.first.get(column).map_or("", String::as_str));
        match &self.entity {
            Some(entity) => Ok(own.eq_ignore_ascii_case(entity)),
            None if own == first => Ok(true),
            None => Err(record.fault(format!("there are several entities; name one, as in column = {}", quoted(own)))),
        }
    }

    /// The column's unit: as `stated`, else as its heading has it. It converts to `to`, and is empty if neither says.
    pub fn unit<'u>(&'u self, name: &str, stated: &'u str, to: &str, absolute: bool) -> Result<&'u str, Fault> {
        let (heading, fault) = (self.heading(), |cause| Fault::at(self.table.header_line, cause));
        let convert = |from: &str| quantity::conversion(from, to, absolute).map_err(fault);
        // Any name ends in some unit, so only a known quantity goes by that.
        let in_name = heading.unit_for(to, &[]).filter(|_| to != quantity::ANY_UNIT);
        // Brackets that the user had to name are a part of the name, as in "T (top)".
        let is_label = Heading::new(name).unit == heading.unit
            && convert(&heading.unit).is_err()
            && quantity::Unit::parse(&heading.unit).is_none();
        match stated {
            "" => {
                let unit = in_name.unwrap_or(if is_label { "" } else { &heading.unit });
                let hint =
                    |fault: Fault| Fault { cause: format!("{}: {}", quoted(&heading.name), fault.cause), ..fault };
                if unit.is_empty() { Ok(unit) } else { convert(unit).map(|_| unit).map_err(hint) }
            }
            _ => match (convert(stated)?, convert(&heading.unit)) {
                (given, Ok(own))
                    if !heading.unit.is_empty() && ((given.0 / own.0 - 1.0).abs() > 1e-9 || given.1 != own.1) =>
                {
                    Err(fault(format!("the column's heading has another unit than {}", quoted(stated))))
                }
                _ => Ok(stated),
            },
        }
    }
}

/// A logged value: a number or the state of a switch. A row that ends early has none.
pub fn logged(record: &Record, column: usize) -> Result<Option<f64>, Fault> {
    let Ok(text) = record.text(column) else { return Ok(None) };
    record.optional_number(column).or_else(|fault| {
        let state = ["off", "on", "false", "true"].iter().position(|word| text.eq_ignore_ascii_case(word));
        state.map(|state| Some((state % 2) as f64)).ok_or(fault)
    })
}
