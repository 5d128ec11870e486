//! What a file is taken for when no block says what it wants of it.

use super::draws::{self, Draws};
use super::format::Format;
use super::heading::listed;
use super::number::{is_missing_word, parse_number};
use super::quantity::{ANY_UNIT, Unit};
use super::selection::{any_table, locate};
use super::time::{Layout, is_named};
use super::{Fault, Remarks, performance, time_table, weather};
use crate::physics::WATER_DENSITY;

/// Each column takes a reading of the file.
const MAX_COLUMNS: usize = 6;

/// Reads it as weather, as draws, as a heat pump's table or as a table of inputs, whichever it is.
pub fn survey(text: &str, remarks: &mut Remarks) -> Result<(), Fault> {
    let mut own = Remarks::default();
    let refusal = match () {
        () if weather::is_weather(text) => {
            weather::parse(text, &weather::Request::default(), &mut own).err().map(|fault| (fault, "weather"))
        }
        () if draws::is_draws(text) => {
            Draws::parse(text, &draws::Request::default(), &mut own).err().map(|fault| (fault, "draws"))
        }
        () if locate(text, is_named).is_none()
            && let Ok(maker) = performance::parse(text, true) =>
        {
            remarks.understood = maker.summary();
            remarks.warnings.extend(maker.warnings.into_iter().map(Fault::whole));
            return Ok(());
        }
        () => return table(text, remarks),
    };
    let Some((fault, kind)) = refusal else {
        remarks.warnings.append(&mut own.warnings);
        remarks.understood = own.understood;
        return Ok(());
    };
    // Any log may have an irradiance or a flow among its columns.
    table(text, remarks).map_err(|_| fault.clone())?;
    remarks.warnings.push(Fault { cause: format!("as {kind} it is refused: {}", fault.cause), ..fault });
    Ok(())
}

fn table(text: &str, remarks: &mut Remarks) -> Result<(), Fault> {
    let (table, format) = (any_table(text).ok_or_else(|| Fault::whole("holds no table"))?, Format::default());
    let layout = Layout::of(&table, usize::MAX, &format, &mut Remarks::default())?;
    let is_number =
        |text: &String| is_missing_word(text) || [false, true].iter().any(|&comma| parse_number(text, comma).is_some());
    let has_values = |column: &usize| {
        !layout.uses(*column)
            && !table.headings[*column].name.is_empty()
            && table.first.get(*column).is_some_and(is_number)
    };
    let columns: Vec<_> = (0..table.headings.len()).filter(has_values).collect();
    if columns.is_empty() {
        return Err(Fault::at(table.header_line, "there is no column of numbers beside the times"));
    }
    for &column in columns.iter().take(MAX_COLUMNS) {
        let heading = &table.headings[column];
        let stated = if Unit::parse(&heading.unit).is_some() { "" } else { "1" };
        let request = time_table::Request {
            name: &heading.name,
            stated,
            unit: ANY_UNIT,
            absolute: true,
            density: WATER_DENSITY,
            format: &format,
        };
        let mut own = Remarks::default();
        match time_table::column(text, &request, &mut own) {
            Err(fault) => own.warnings = vec![fault],
            Ok(_) if remarks.understood.is_empty() => remarks.understood = own.understood,
            Ok(_) => remarks.understood += &own.understood[own.understood.find("; ").unwrap_or(0)..],
        }
        own.warnings.retain(|warning| !remarks.warnings.contains(warning));
        remarks.warnings.append(&mut own.warnings);
    }
    if remarks.understood.is_empty() {
        return Err(remarks.warnings.remove(0));
    }
    if let Some(more) = columns.get(MAX_COLUMNS..).filter(|more| !more.is_empty()) {
        remarks.understood += &format!("; also {}", listed(more.iter().map(|&column| &table.headings[column])));
    }
    Ok(())
}
