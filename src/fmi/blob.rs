//! The serialised form of an FMU state.
//!
//! `HBLK`, the format version as a little-endian u32, the contents in the postcard format, and the CRC-32 of all
//! that. Variables are stored by value reference, so a release that adds some still reads older states. Formats differ
//! only in the layout of some blocks' states, which `Build::migrate` brings up to date.

use super::calls::{Interface, Phase};
use super::component::{Component, Progress, Saved, check_time};
use crate::model::{Causality, Schema, Snapshot, Value, Variable, checksum};

const MAGIC: &[u8; 4] = b"HBLK";
const VERSION: u32 = 3;

/// Block name; Model Exchange or not, phase, time, stop time and flags; numbers; strings; the block's state.
type Contents<'a> = (&'a str, (bool, u8, f64, f64, [bool; 5]), Vec<(u32, f64)>, Vec<(u32, String)>, Vec<f64>);

pub fn encode(saved: &Saved, schema: &Schema) -> Result<Vec<u8>, String> {
    let (mut numbers, mut texts) = (Vec::new(), Vec::new());
    for variable in &schema.variables {
        match saved.values.value(variable) {
            Value::Number(number) => numbers.push((variable.reference, number)),
            Value::Text(text) => texts.push((variable.reference, text)),
        }
    }
    let Progress { phase, time, stop, advanced, stepped, needs_start, stale, late_inputs } = saved.progress;
    let flags = [advanced, stepped, needs_start, stale, late_inputs];
    let header = (saved.interface == Interface::ModelExchange, phase as u8, time, stop, flags);
    let contents: Contents = (saved.kind.name, header, numbers, texts, saved.values.state.clone());
    let mut blob =
        postcard::to_extend(&contents, [*MAGIC, VERSION.to_le_bytes()].concat()).map_err(|error| error.to_string())?;
    blob.extend(checksum(&blob).to_le_bytes());
    Ok(blob)
}

pub fn decode(blob: &[u8], component: &Component) -> Result<Saved, String> {
    let damaged = |cause: &str| format!("the serialised state of {} bytes is damaged: {cause}", blob.len());
    let (checked, stated) = blob.split_last_chunk().ok_or_else(|| damaged("it is too short"))?;
    let framed = checked.strip_prefix(MAGIC).and_then(<[u8]>::split_first_chunk);
    let (version, body) = framed.ok_or_else(|| damaged("it does not begin as a heatblocks state"))?;
    if checksum(checked).to_le_bytes() != *stated {
        return Err(damaged("its checksum is wrong"));
    }
    let version = u32::from_le_bytes(*version);
    if !(1..=VERSION).contains(&version) {
        return Err(format!(
            "the serialised state has format version {version}, and this FMU reads up to {VERSION}; export newer FMUs"
        ));
    }
    let (name, (model_exchange, phase, time, stop, flags), numbers, texts, state): Contents =
        postcard::from_bytes(body).map_err(|error| damaged(&error.to_string()))?;

    let (kind, schema) = (component.instance.kind, &component.instance.schema);
    if name != kind.name {
        return Err(format!("the serialised state is of a {name:?}, and this is a {}", kind.name));
    }
    let mut values = Snapshot::new(schema);
    let numbers = numbers.into_iter().map(|(reference, number)| (reference, Value::Number(number)));
    for (reference, value) in numbers.chain(texts.into_iter().map(|(reference, text)| (reference, Value::Text(text)))) {
        let unknown = || match schema.absent.iter().find(|each| each.reference == reference) {
            Some(Variable { option: Some(option), .. }) => {
                format!("the serialised state has {option}, which this FMU lacks; export it --with {option}")
            }
            _ => {
                format!("the serialised state has value reference {reference}, which this FMU lacks; export newer FMUs")
            }
        };
        let variable = schema.by_reference(reference).ok_or_else(unknown)?;
        match value {
            Value::Number(number) if variable.causality == Causality::Output && number.is_finite() => {}
            _ => variable.check(&value).map_err(|cause| damaged(&cause))?,
        }
        values.store(variable, value);
    }
    if !state.iter().all(|entry| entry.is_finite() && entry.abs() < 1e30) {
        return Err(damaged("it holds a number that no state can be"));
    }
    values.state = state;
    if version < VERSION {
        (kind.migrate)(version, &values.signals, &mut values.state);
    }

    check_time("time", time).and(check_time("stopTime", stop)).map_err(|cause| damaged(&cause))?;
    let interface = if model_exchange { Interface::ModelExchange } else { Interface::CoSimulation };
    let phase =
        Phase::ALL.into_iter().find(|known| *known as u8 == phase).ok_or_else(|| damaged("its phase is unknown"))?;
    let [advanced, stepped, needs_start, stale, late_inputs] = flags;
    let progress = Progress { phase, time, stop, advanced, stepped, needs_start, stale, late_inputs };
    let saved = Saved { kind, interface, progress, values };
    component.check_origin(&saved).map(|()| saved)
}
