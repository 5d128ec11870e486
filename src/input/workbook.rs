//! An Excel workbook as text: its visible sheets, with tabs between the cells and a line for each row.

use std::fmt::Write;
use std::io::Cursor;

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::Fault;
use super::text::{SHEET_MARK, ensure_memory};
use crate::physics::DAY;

/// A small archive can unpack to any size.
const MAX_UNPACKED: u128 = 1 << 30;
const MAX_ROWS: u32 = 1 << 20;
const MAX_COLUMNS: u32 = 1 << 14;

pub fn as_text(bytes: &[u8]) -> Result<String, Fault> {
    let refusal = |cause: &dyn std::fmt::Display| {
        Fault::whole(format!(
            "is a compressed archive or a spreadsheet, but no .xlsx workbook that can be read ({cause}); unpack it, or save it as CSV"
        ))
    };
    let unpacked = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|error| refusal(&error))?.decompressed_size();
    match unpacked.unwrap_or_default() {
        size @ ..=MAX_UNPACKED => ensure_memory(2 * size as usize)?,
        size => return Err(Fault::whole(format!("unpacks to {size} bytes, more than a workbook's limit of 1 GiB"))),
    }
    sheets(bytes).map_err(|error| refusal(&error))
}

fn sheets(bytes: &[u8]) -> Result<String, XlsxError> {
    let (mut workbook, mut text) = (Xlsx::new(Cursor::new(bytes))?, String::new());
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.visible != SheetVisible::Visible || sheet.typ != SheetType::WorkSheet {
            continue;
        }
        text += &format!("{SHEET_MARK}{}\n", sheet.name);
        let (mut cells, mut row, mut column) = (workbook.worksheet_cells_reader(&sheet.name)?, 0, 0);
        while let Some(cell) = cells.next_cell()? {
            let place = cell.get_position();
            if *cell.get_value() == DataRef::Empty {
                continue;
            }
            if place < (row, column)
                || place.0 >= MAX_ROWS
                || place.1 >= MAX_COLUMNS
                || text.len() as u128 > MAX_UNPACKED
            {
                return Err(XlsxError::Unexpected("its cells are out of order, or too many"));
            }
            let tabs = if place.0 > row { place.1 } else { place.1 - column };
            text.extend((row..place.0).map(|_| '\n').chain((0..tabs).map(|_| '\t')));
            (row, column) = place;
            write_cell(&mut text, cell.get_value());
        }
        text.push('\n');
    }
    Ok(text)
}

fn write_cell(text: &mut String, cell: &DataRef) {
    let plain = |words: &str| words.replace(|letter: char| letter.is_control() || letter == '"', " ");
    let _ = match cell {
        DataRef::Int(number) => write!(text, "{number}"),
        DataRef::Float(number) => write!(text, "{number}"),
        DataRef::Bool(truth) => write!(text, "{truth}"),
        DataRef::SharedString(words) => write!(text, "{}", plain(words)),
        DataRef::String(words) | DataRef::DateTimeIso(words) | DataRef::DurationIso(words) => {
            write!(text, "{}", plain(words))
        }
        DataRef::DateTime(moment) => write!(text, "{}", written(moment)),
        DataRef::Error(error) => write!(text, "{error}"),
        DataRef::Empty => Ok(()),
    };
}

/// A time of day that was filled down past midnight is still no date.
fn written(moment: &ExcelDateTime) -> String {
    if moment.is_duration() || moment.as_f64() < 367.0 {
        let milliseconds = (moment.as_f64() * DAY * 1e3).round() as i64;
        let (minutes, seconds) = (milliseconds / 60_000, (milliseconds % 60_000) as f64 / 1e3);
        return format!("{:02}:{:02}:{seconds:06.3}", minutes / 60, minutes % 60);
    }
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}.{milli:03}")
}
