//! What a column holds, as the search for a table's times asks it.

use super::calendar::Order;
use super::layout::{Layout, weekday};
use super::rows::{Kind, kind_of};
use super::written::{parse_clock, parse_written};
use crate::input::Remarks;
use crate::input::format::Format;
use crate::input::number::parse_number;
use crate::input::table::{Record, Table};

/// What all the numbers of a column are like.
pub struct Extent {
    pub least: f64,
    pub most: f64,
    pub has_fractions: bool,
    /// The most digits of a number that has zeros before it, as 0010 has.
    pub padded: usize,
    /// Whether the last two digits are always under 60.
    pub is_sexagesimal: bool,
}

pub struct Search<'a> {
    pub table: &'a Table<'a>,
    pub format: &'a Format,
    pub remarks: &'a mut Remarks,
    pub layout: Layout,
}

impl Search<'_> {
    pub fn first(&self, column: usize) -> &str {
        // A row may have more fields than the header has names, which reading it then reports.
        self.table.first.get(column).filter(|_| column < self.table.headings.len()).map_or("", String::as_str)
    }

    pub fn first_number(&self, column: usize) -> Option<f64> {
        parse_number(self.first(column), false).or_else(|| parse_number(self.first(column), true))
    }

    pub fn has_clock(&self, column: usize) -> bool {
        parse_clock(self.first(column), false).is_some()
    }

    /// A number is a date only if it has all the digits of one, as 202203141530 has.
    pub fn has_date(&self, column: usize, fewest_digits: usize) -> bool {
        let text = self.first(column);
        let is_compact = text.len() >= fewest_digits && ["19", "20"].iter().any(|century| text.starts_with(century));
        let is_number =
            self.first_number(column).is_some() && !(is_compact && text.bytes().all(|byte| byte.is_ascii_digit()));
        let orders = [Order::DayMonthYear, Order::MonthDayYear, Order::YearMonthDay];
        !is_number && parse_written(text).is_some_and(|(date, _)| orders.iter().any(|&order| date.read(order).exists()))
    }

    pub fn extent(&self, column: usize) -> Extent {
        let mut extent =
            Extent { least: f64::MAX, most: f64::MIN, has_fractions: false, padded: 0, is_sexagesimal: true };
        self.find_row(|record| {
            let (Ok(text), Ok(number)) = (record.text(column), record.number(column)) else { return false };
            (extent.least, extent.most) = (extent.least.min(number), extent.most.max(number));
            extent.has_fractions |= number.fract() != 0.0;
            extent.is_sexagesimal &= number % 100.0 < 60.0;
            if text.len() > extent.padded && text.starts_with('0') && text.bytes().all(|byte| byte.is_ascii_digit()) {
                extent.padded = text.len();
            }
            false
        });
        extent
    }

    /// A column of any name that holds several days of the week, and nothing else.
    pub fn weekdays(&self) -> Option<usize> {
        (0..self.table.headings.len()).find(|&column| {
            let first = weekday(self.first(column));
            first.is_some()
                && self.any_row(column, |text| weekday(text).is_some_and(|day| Some(day) != first))
                && !self.any_row(column, |text| weekday(text).is_none())
        })
    }

    pub fn any_row(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        self.find_row(|record| record.text(column).is_ok_and(&test))
    }

    /// Passes over totals: the sum of a column of times would make them seem to run on. Reading the rows finds any fault again.
    fn find_row(&self, mut is_wanted: impl FnMut(&Record) -> bool) -> bool {
        let (mut is_summed_up, mut is_found) = (false, false);
        let _ = self.table.for_each(|record| {
            is_summed_up = kind_of(&record, self.table, is_summed_up) == Kind::Summary;
            is_found = !is_summed_up && is_wanted(&record);
            if is_found { Err(record.fault("")) } else { Ok(()) }
        });
        is_found
    }
}
