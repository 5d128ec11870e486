//! Deciding which columns tell the time: by their names, and then by what they hold.

use super::calendar::Order;
use super::layout::{Dates, Layout, Part, weekday};
use super::names::{COUNTS, DATES, DAYS_OF_YEAR, END_KEYS, LENGTH_KEYS, MONTHS, TIMES, ZONES, zone_in};
use super::search::Search;
use super::written::{month_named, parse_written, parse_zone};
use crate::input::format::Format;
use crate::input::heading::{Heading, find, find_with_unit};
use crate::input::number::is_value;
use crate::input::table::Table;
use crate::input::{Fault, Remarks, quoted};
use crate::physics::{DAY, HOUR};

impl Layout {
    /// Where each value has a time column of its own, that of `value` is the nearest before it.
    pub fn of(table: &Table, value: usize, format: &Format, remarks: &mut Remarks) -> Result<Self, Fault> {
        let mut search = Search { table, format, remarks, layout: Self::default() };
        search.columns(value)?;
        let Search { mut layout, .. } = search;
        let used: Vec<_> = (0..table.headings.len())
            .filter(|&column| layout.uses(column))
            .map(|column| &table.headings[column])
            .collect();
        let spelled =
            |heading: &&Heading| Order::spelled_in(&format!("{} {}", heading.name, heading.unit).to_lowercase());
        layout.order = format.order.or(used.iter().find_map(spelled)).or(layout.order);
        remarks.warnings.extend(layout.parts.iter().filter_map(|(column, _)| table.doubt(*column)));
        layout.zone = used.iter().find_map(|heading| zone_in(heading));
        layout.marks_ends |= used.iter().any(|heading| END_KEYS.contains(&heading.key.as_str()));
        let has_days = layout.dates.is_some() || layout.names_weekdays() || layout.parts.is_empty();
        let is_unread = |&column: &usize| {
            !has_days && table.first.get(column).is_some_and(|day| !is_value(day) && weekday(day).is_none())
        };
        if let Some(column) = find(&table.headings, COUNTS[3].0).filter(is_unread) {
            let name = quoted(&table.headings[column].name);
            remarks.warn(table.header_line, format!("the column {name} is not used; a day is a number, or Mon to Sun"));
        }
        if let Some(column) = find(&table.headings, &ZONES).filter(|_| layout.dates.is_some()) {
            layout.zones = table.first.get(column).and_then(|zone| parse_zone(zone)).map(|_| column);
            if layout.zones.is_none() {
                let name = quoted(&table.headings[column].name);
                remarks.warn(table.header_line, format!("the column {name} is not used; a zone is read as in +01:00"));
            }
        }
        Ok(layout)
    }
}

impl Search<'_> {
    fn columns(&mut self, value: usize) -> Result<(), Fault> {
        let headings = &self.table.headings;
        let others = || (0..headings.len()).filter(|&column| column != value);
        let nearest = |column: usize| {
            (column..value.min(headings.len()))
                .rfind(|&twin| headings[twin].name == headings[column].name)
                .unwrap_or(column)
        };
        let named = |keys: &[&str]| {
            Vec::from_iter(keys.iter().filter_map(|key| find_with_unit(headings, &[key], "s")).map(nearest))
        };
        let (dates, mut times) = (named(&DATES), named(&TIMES));
        let counts = self.counts();
        let calendar = self.calendar(&counts);
        let tells_hour = |column: &usize| parse_written(self.first(*column)).is_some_and(|(_, clock)| clock.is_some());
        if dates.is_empty() && times.is_empty() && counts.is_empty() && calendar.is_none() {
            let starts = || others().filter(|&column| !LENGTH_KEYS.iter().any(|key| headings[column].is(key, "s")));
            // A table with no header, as Modelica's, begins with its times.
            let leads = |column: &usize| {
                *column == 0
                    && (self.table.is_unheaded() || headings[0].key == "t" || headings[0].unit_for("s", &[]).is_some())
            };
            let dated = || starts().filter(|&column| self.has_date(column, 12));
            let by_content = dated().find(tells_hour).or(starts().find(|&column| self.has_clock(column)));
            times.extend(by_content.or(dated().next()).or(starts().find(leads)));
        }
        let is_written = |column: &usize| self.has_date(*column, if dates.contains(column) { 8 } else { 10 });
        let mut written =
            dates.iter().chain(&times).copied().filter(is_written).min_by_key(|column| !tells_hour(column));
        let mut time =
            times.iter().chain(&dates).copied().find(|column| !is_written(column) && Some(*column) != written);
        if written.is_none() && calendar.is_none() {
            // A date under any name goes with a time of day, but not with the time since the start.
            let wants_date = time.map_or(counts.iter().all(|count| count.1 >= HOUR), |time| self.has_clock(time));
            written = others()
                .find(|&column| wants_date && self.has_date(column, 12) && (time.is_none() || !tells_hour(&column)));
        }
        if written.is_some() && time.is_none() && counts.is_empty() {
            time = written.map(|column| column + 1).filter(|&next| self.has_clock(next));
        }
        let is_called_date = |column: usize| headings[column].key.starts_with("dat");
        let serial = dates.iter().copied().find(|&column| {
            is_called_date(column) && self.first_number(column).is_some_and(|days| (2e4..8e4).contains(&days))
        });

        if let Some(column) = written {
            self.written(column);
            let has_hours = |text: &str| {
                parse_written(text).is_some_and(|(_, clock)| clock.is_some_and(|clock| clock.seconds != 0.0))
            };
            if (time.is_some() || !counts.is_empty()) && !self.any_row(column, has_hours) {
                self.time_of_day(time, &counts)?;
            }
        } else if let Some(column) = serial.filter(|&column| !self.extent(column).has_fractions) {
            self.layout.dates = Some(Dates::Serial(column));
            self.time_of_day(time.filter(|&time| time != column), &counts)?;
        } else if calendar.is_some() && self.fits_calendar(time, &counts) {
            self.layout.dates = calendar;
            self.time_of_day(
                time.filter(|&time| self.has_clock(time) || counts.iter().all(|count| count.1 == DAY)),
                &counts,
            )?;
        } else if let Some(column) = time {
            let day = counts.iter().find(|count| count.1 == DAY).map(|count| count.0);
            self.alone(column, is_called_date(column), day.or_else(|| self.weekdays()))?;
        } else {
            let day = counts.last().filter(|count| count.1 < DAY).and_then(|_| self.weekdays());
            self.layout.parts = self.chain(&[&counts[..], day.map(|column| (column, DAY)).as_slice()].concat());
            if calendar.is_some() && counts.last().is_some_and(|&(column, unit)| self.extent(column).most * unit <= DAY)
            {
                self.remarks.warn(self.table.header_line, "the month is not used, since no column tells the day");
            }
        }
        let clock = match (&self.layout.parts[..], &self.layout.dates) {
            ([(column, Part::Colons { .. }), ..], _) | ([], Some(Dates::Written(column))) => self.first(*column),
            _ => "",
        };
        if clock.matches(':').count() == 1 {
            self.layout.parts.extend(
                counts
                    .iter()
                    .filter(|count| count.1 == 1.0)
                    .map(|count| (count.0, Part::Count { unit: 1.0, from: 0.0 })),
            );
        }
        Ok(())
    }

    /// The columns of seconds, minutes, hours and days, with their units.
    fn counts(&self) -> Vec<(usize, f64)> {
        let headings = &self.table.headings;
        let holds_count = |&(column, unit): &(usize, f64)| match unit == DAY {
            true => self.first_number(column).or(weekday(self.first(column))).is_some(),
            false => !self.has_clock(column) && !self.has_date(column, 12),
        };
        let found = |with_short: bool| {
            let column = |(names, short, unit): (&[&str], &[&str], f64)| {
                Some((find(headings, names).or(find(headings, short).filter(|_| with_short))?, unit))
            };
            Vec::from_iter(COUNTS.into_iter().filter_map(column).filter(holds_count))
        };
        Some(found(true)).filter(|counts| counts.len() > 1).unwrap_or_else(|| found(false))
    }

    fn calendar(&self, counts: &[(usize, f64)]) -> Option<Dates> {
        let headings = &self.table.headings;
        let year = find(headings, &["year", "yr", "yyyy", "jahr"])
            .filter(|&year| self.first_number(year).is_some_and(|year| year > 0.0));
        let day =
            counts.iter().find(|count| count.1 == DAY && self.first_number(count.0).is_some()).map(|count| count.0);
        let month = find(headings, &MONTHS).or(find(headings, &["dd"]).and(find(headings, &["mm"])));
        match month.filter(|&month| self.first_number(month).is_some() || month_named(self.first(month)).is_some()) {
            Some(month) if day.is_some() || find(headings, &DAYS_OF_YEAR).is_none() => {
                Some(Dates::Apart { year, month, day })
            }
            _ => {
                let beside_year = day.filter(|&day| year.is_some() && self.first_number(day) != Some(0.0));
                Some(Dates::DayOfYear { year, day: find(headings, &DAYS_OF_YEAR).or(beside_year)? })
            }
        }
    }

    /// Beside a time that runs on from day to day, a month and a day only repeat it.
    fn fits_calendar(&self, time: Option<usize>, counts: &[(usize, f64)]) -> bool {
        let has_day = counts.iter().any(|count| count.1 == DAY) || find(&self.table.headings, &DAYS_OF_YEAR).is_some();
        match (counts.iter().rfind(|count| count.1 < DAY), time) {
            (Some(&(column, unit)), _) => has_day && self.extent(column).most * unit <= DAY,
            (None, Some(time)) => {
                has_day && (self.has_clock(time) || self.extent(time).most * self.unit(time).unwrap_or(1.0) <= DAY)
            }
            (None, None) => true,
        }
    }

    fn written(&mut self, column: usize) {
        self.layout.dates = Some(Dates::Written(column));
        let Some((date, clock)) = parse_written(self.first(column)) else { return };
        if self.table.headings[column].name.eq_ignore_ascii_case("Date/Time")
            && date.read(Order::MonthDayYear).year.is_none()
        {
            self.layout.maker = Some("EnergyPlus");
            (self.layout.order, self.layout.marks_ends) = (Some(Order::MonthDayYear), clock.is_some());
        }
    }
}
