//! Finds the values of a sheet, each with what its title, its column's headings and its row's labels say of it.
//!
//! That reads a long table, a grid for each quantity, and all mixes of the two in one way.

use super::label::{Axis, Label, Quantity, is_garbled};
use crate::input::lines::split;
use crate::input::number::{is_missing_word, parse_number};
use crate::input::{Fault, quoted};

const HOLES: [&str; 11] = ["", "-", "--", "---", "–", "—", "x", "na", "n/a", "#n/a", "nan"];
/// At most this many lines above the values are their headings.
const HEADER_LINES: usize = 3;

fn is_hole(field: &str) -> bool {
    HOLES.contains(&field.to_lowercase().as_str())
}

pub struct Cell {
    pub line: u64,
    pub value: f64,
    pub quantity: Quantity,
    pub label: Label,
    /// The temperatures of its row and its column, where nothing says which is the source.
    pub unassigned: Option<[f64; 2]>,
}

struct Header {
    columns: Vec<Label>,
    is_value: Vec<bool>,
    /// What the corner says of all values.
    corner: Label,
    /// Whether its columns name their quantities. Otherwise it heads a grid of one.
    is_named: bool,
}

impl Header {
    fn new(lines: &[Vec<String>]) -> Self {
        let mut columns = vec![Label::default(); lines.iter().map(Vec::len).max().unwrap_or(0)];
        for (index, fields) in lines.iter().enumerate() {
            // A spreadsheet saves a merged cell as its first column.
            let mut merged = Label::default();
            for (at, column) in columns.iter_mut().enumerate() {
                let field = fields.get(at).filter(|field| !field.is_empty());
                let is_merged = at > 1 && index + 1 < lines.len();
                let read = |field: &String| match is_garbled(field) || is_missing_word(field) {
                    true => Label::default(),
                    false => Label::new(field),
                };
                merged = field.map_or(if is_merged { merged } else { Label::default() }, read);
                *column = merged.within(*column);
            }
        }
        let names_quantity =
            |column: &Label| column.quantity.is_some() && (column.axis.is_none() || column.has_temperature());
        let is_named = columns.iter().skip(1).any(names_quantity);
        let mut is_value: Vec<_> = columns
            .iter()
            .map(|column| if is_named { names_quantity(column) } else { column.has_temperature() })
            .collect();
        // The first column labels the rows, unless another does.
        if !is_named || !is_value[1..].contains(&false) {
            is_value.iter_mut().take(1).for_each(|first| *first = false);
        }
        let first = columns.first().copied().filter(|_| !is_named).unwrap_or_default();
        let corner = Label { quantity: first.quantity, power_unit: first.power_unit, ..Label::default() };
        Self { columns, is_value, corner, is_named }
    }

    fn labelling(&self) -> impl Iterator<Item = (usize, &Label)> {
        self.columns.iter().enumerate().filter(|(at, _)| !self.is_value[*at])
    }

    fn names(&self, axis: Axis) -> bool {
        self.labelling().any(|(_, column)| column.axis.is_some_and(|named| named.0 == axis))
    }

    /// What the fields that are no values say of their row.
    fn row(&self, fields: &[String], number: impl Fn(&str) -> Option<f64>) -> Result<Label, String> {
        let (mut row, mut ranks) = (Label::default(), [0; 3]);
        let is_complete = self.names(Axis::Source) && self.names(Axis::Sink);
        for (at, column) in self.labelling() {
            let Some(field) = fields.get(at).filter(|field| !field.is_empty()) else { continue };
            let is_temperature = column.axis.is_some() || (at == 0 && !self.is_named && self.is_value.contains(&true));
            if is_temperature && number(field).is_none() && is_garbled(field) {
                return Err(format!(
                    "{} is not one number; write the source's inlet or the sink's outlet",
                    quoted(field)
                ));
            }
            let own =
                number(field).map_or_else(|| Label::new(field), |bare| Label { bare: Some(bare), ..Label::default() });
            let Some((axis, rank)) = column.axis else {
                let bare = own.bare.filter(|_| at == 0 && !self.names(Axis::Source) && !self.names(Axis::Sink));
                let stated = if is_complete { [None, None, own.stated[2]] } else { own.stated };
                row = row.within(Label { bare, stated, ..own });
                continue;
            };
            let (index, unit) = (axis as usize, own.temperature_unit.or(column.temperature_unit));
            let Some(value) = own.stated[index].or(own.bare).or(own.stated[1].filter(|_| axis == Axis::Source)) else {
                continue;
            };
            if rank == ranks[index] && row.stated[index] != Some(value) {
                return Err(format!("two columns could be the {axis:?}; remove or rename one").to_lowercase());
            }
            if rank > ranks[index] {
                (row.stated[index], ranks[index]) = (Some(value), rank);
                row.temperature_unit = row.temperature_unit.or(unit.filter(|_| axis != Axis::Speed));
            }
        }
        Ok(row)
    }
}

/// Puts the numbers that no name claims on the axes that are left.
fn place(row: Label, column: Label, title: Label) -> (Label, Option<[f64; 2]>) {
    let mut label = row.within(column);
    if let (Some((axis, _)), Some(bare)) = (column.axis, column.bare) {
        label.stated[axis as usize].get_or_insert(bare);
    }
    let free = [row.bare, column.bare.filter(|_| column.axis.is_none())];
    let mut unassigned = None;
    match (&mut label.stated, free) {
        ([None, None, _], [Some(row), Some(column)]) => unassigned = Some([row, column]),
        ([missing @ None, Some(_), _] | [Some(_), missing @ None, _], _) => *missing = free[0].or(free[1]),
        ([missing @ None, None, _], _) if title.stated[1].is_some() => *missing = free[0].or(free[1]),
        _ => {}
    }
    (label.within(title), unassigned)
}

/// The one that most lines hold. A comma may be a decimal one, so it comes last.
fn lines(text: &str) -> Vec<(u64, Vec<String>)> {
    let rows = || text.lines().zip(1..).filter(|(line, _)| !line.trim_start().starts_with('#'));
    let count = |delimiter: u8| rows().filter(|(line, _)| line.contains(char::from(delimiter))).count();
    let delimiter = [b'\t', b';', b'|', b','].into_iter().find(|&each| 2 * count(each) > count(b',').max(2));
    let fields = |line: &str| match delimiter {
        Some(delimiter) => split(line, delimiter),
        // A unit in brackets belongs to the name before it.
        None => line.replace(" [", "[").replace(" (", "(").split_whitespace().map(str::to_owned).collect(),
    };
    rows()
        .map(|(line, number)| (number, fields(line)))
        .filter(|row| row.1.iter().any(|field| !field.is_empty()))
        .collect()
}

/// True if some number has a comma that cannot part thousands, or all that have a mark have commas.
fn has_decimal_commas(lines: &[(u64, Vec<String>)]) -> bool {
    let is_numeric = |field: &&String| field.bytes().all(|byte| b"0123456789+-.,".contains(&byte));
    let numbers = || lines.iter().flat_map(|line| &line.1).filter(is_numeric);
    numbers().any(|field| field.rsplit_once(',').is_some_and(|(_, after)| after.len() != 3 && !after.contains('.')))
        || (numbers().any(|field| field.contains(',')) && !numbers().any(|field| field.contains('.')))
}

pub fn cells(text: &str) -> Result<Vec<Cell>, Fault> {
    let lines = lines(text);
    let decimal_comma = has_decimal_commas(&lines);
    let number = |field: &str| parse_number(field, decimal_comma);
    let (mut cells, mut title, mut headings) = (Vec::new(), Label::default(), Vec::new());
    let (mut header, mut above) = (Header::new(&[]), Vec::<String>::new());
    for (line, mut fields) in lines {
        let is_blank = |at: usize| fields.get(at).is_none_or(String::is_empty);
        // Merged cells down the side. A row with no label at all is the heading of another grid.
        if header.labelling().any(|(at, _)| !is_blank(at)) && is_blank(0) && header.is_value.first() == Some(&false) {
            fields[0] = above.first().cloned().unwrap_or_default();
        }
        let row = header.row(&fields, number).map_err(|cause| Fault::at(line, cause))?;
        let values =
            || fields.iter().zip(&header.columns).zip(&header.is_value).filter(|each| *each.1).map(|each| each.0);
        let is_title =
            !fields[0].is_empty() && fields[1..].iter().all(String::is_empty) && number(&fields[0]).is_none();
        if is_title {
            let own = Label { bare: None, axis: None, ..Label::new(&fields[0]) };
            title = own.within(Label { power_unit: title.power_unit.filter(|_| own.quantity.is_none()), ..title });
            headings.clear();
            // The next grid has a header of its own, even if that begins with a number.
            if !header.is_named {
                header = Header::new(&[]);
            }
            continue;
        }
        if !row.has_temperature() || !header.is_value.contains(&true) {
            if headings.len() == HEADER_LINES {
                headings.remove(0);
            }
            headings.push(fields);
            (header, above) = (Header::new(&headings), Vec::new());
            continue;
        }
        if fields.iter().skip(header.columns.len()).any(|field| !field.is_empty()) {
            return Err(Fault::at(
                line,
                "the row has more fields than its header; is a decimal comma also the delimiter?",
            ));
        }
        let is_unheaded = |&(at, column): &(usize, &Label)| at > 0 && column.axis.is_none() && !header.is_named;
        let mut unheaded = header.labelling().filter(is_unheaded).filter_map(|(at, _)| fields.get(at));
        if let Some(field) = unheaded.find(|field| number(field).is_some()) {
            return Err(Fault::at(line, format!("the heading over {} is not one temperature", quoted(field))));
        }
        for (field, column) in values().filter(|(field, _)| !is_hole(field)) {
            let own = number(field).map_or_else(|| Label::new(field), |_| Label::default());
            let value = number(field).or(own.bare.filter(|_| own.power_unit.is_some()));
            let value = value.ok_or_else(|| Fault::at(line, format!("{} is not a number", quoted(field))))?;
            let (mut label, unassigned) = place(row, column.within(header.corner), title);
            label.power_unit = own.power_unit.or(label.power_unit);
            let unnamed = || Fault::at(line, "no title or heading says whether these values are Q, P or COP");
            cells.push(Cell { line, value, quantity: label.quantity.ok_or_else(unnamed)?, label, unassigned });
        }
        headings.clear();
        above = fields;
    }
    Ok(cells)
}
