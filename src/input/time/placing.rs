//! From the dates of all rows to their times in a run.

use super::calendar::{Date, Day, Order, Years, time_of_year};
use super::clock_changes::summers;
use super::timeline::{LeapDay, Timed, Timeline};
use crate::input::{Fault, Remarks, Tally};
use crate::physics::{DAY, HOUR, YEAR};

/// The order that makes sense of the dates. `usual` is the custom of their spelling, if it has one.
pub fn order_of<T>(rows: &[Timed<T>], dates: &[Date], usual: Option<Order>) -> Result<Order, Fault> {
    use Order::{DayMonthYear, MonthDayYear, YearMonthDay};
    if dates.iter().all(|date| date.order.is_some()) {
        return Ok(YearMonthDay);
    }
    let valid = |order: Order| dates.iter().take_while(|date| date.read(order).exists()).count();
    let steps = |order: Order| {
        let changes = dates.windows(2).filter(|pair| pair[0] != pair[1]);
        changes.map(move |pair| pair[1].read(order).since_1970() - pair[0].read(order).since_1970())
    };
    let is_daily = |order: Order| steps(order).count() > 0 && steps(order).all(|step| step.abs() == 1);
    let is_sorted = |order: Order| steps(order).all(|step| step > 0) || steps(order).all(|step| step < 0);
    // A year of two digits comes first only if nothing else fits.
    let [day_first, month_first, year_first] = [DayMonthYear, MonthDayYear, YearMonthDay].map(valid);
    let are_years_days =
        dates.len() > 2 && is_daily(YearMonthDay) && !is_daily(DayMonthYear) && !is_daily(MonthDayYear);
    if year_first == dates.len() && (day_first.max(month_first) < year_first || are_years_days) {
        return Ok(YearMonthDay);
    }
    if day_first != month_first || day_first < dates.len() {
        return Ok(if day_first >= month_first { DayMonthYear } else { MonthDayYear });
    }
    // One row a day could as well be one a month.
    let has_hours = dates.windows(2).any(|pair| pair[0] == pair[1]);
    let only = |test: &dyn Fn(Order) -> bool| {
        (test(DayMonthYear) != test(MonthDayYear)).then(|| if test(DayMonthYear) { DayMonthYear } else { MonthDayYear })
    };
    let decided = usual.or_else(|| only(&is_sorted)).or_else(|| only(&is_daily).filter(|_| has_hours));
    match (decided, dates.iter().zip(rows).find(|(date, _)| date.read(DayMonthYear) != date.read(MonthDayYear))) {
        (None, Some((Date { numbers: [first, second, _], .. }, row))) => Err(Fault::at(
            row.line,
            format!(
                "{first}/{second} could be day/month or month/day; set format = \"dd/mm\" or \"mm/dd\", or write dates as 2022-12-31"
            ),
        )),
        _ => Ok(decided.unwrap_or(DayMonthYear)),
    }
}

/// A typical year takes each month from another year.
fn mixes_years<T>(rows: &[Timed<T>], days: &[Day]) -> bool {
    (1..days.len()).filter(|&row| days[row].year != days[row - 1].year).any(|row| {
        let on = f64::from(days[row].of_year() - days[row - 1].of_year()) * DAY + rows[row].time - rows[row - 1].time;
        let is_seam = on <= DAY && !(2..28).contains(&days[row].day) && rows.len() >= 24;
        on > 0.0 && (is_seam || (days[row].year < days[row - 1].year && on <= 32.0 * DAY))
    })
}

impl<T> Timeline<T> {
    /// Turns times of day into times since the first New Year, in the least of the `offsets`, which is standard time.
    pub(super) fn place(
        &mut self,
        mut days: Vec<Day>,
        mut offsets: Vec<Option<f32>>,
        leap_day: LeapDay,
        remarks: &mut Remarks,
    ) -> Result<(), Fault> {
        for (row, day) in self.rows.iter().zip(&days) {
            time_of_year(day.month.into(), day.day.into(), row.time).map_err(|cause| Fault::at(row.line, cause))?;
        }
        let instant = |row: usize| {
            f64::from(days[row].since_1970()) * DAY + self.rows[row].time - f64::from(offsets[row].unwrap_or(0.0))
        };
        if super::timeline::runs_backwards(days.len(), instant) {
            self.rows.reverse();
            days.reverse();
            offsets.reverse();
        }
        let is_typical = days.iter().any(|day| day.year.is_none()) || mixes_years(&self.rows, &days);
        self.year = days.iter().filter_map(|day| day.year).min().filter(|_| !is_typical);
        self.zone = offsets.iter().flatten().map(|offset| f64::from(*offset)).reduce(f64::min);
        if self.zone.is_none() && !is_typical {
            summers(&self.rows, &days, remarks).into_iter().for_each(|summer| offsets[summer].fill(Some(HOUR as f32)));
        }
        let (mut years, standard) = (Years::default(), self.zone.unwrap_or(0.0));
        let (mut left_out, mut index) = (Tally::default(), 0);
        let begins_march =
            |row: usize| days.get(row).is_some_and(|day| day.of_year() == 59 && self.rows[row].time == 0.0);
        let ends_leap_day =
            |row: &usize| days[*row].is_leap_day() && !days.get(row + 1).is_some_and(|next| next.is_leap_day());
        // The last row of 29 February stands for the start of March if it tells how February ended.
        let carried: Vec<_> = (0..days.len())
            .filter(|row| leap_day != LeapDay::Kept && ends_leap_day(row))
            .filter(|&row| !begins_march(row + 1) && (leap_day == LeapDay::Carried || self.rows[row].time == 0.0))
            .collect();
        let mut kept_days = 0;
        self.rows.retain_mut(|row| {
            let (day, offset, is_carried) = (days[index], offsets[index], carried.binary_search(&index).is_ok());
            let before = days[index.saturating_sub(1)];
            index += 1;
            if leap_day == LeapDay::Kept {
                kept_days += if is_typical {
                    i32::from(before.is_leap_day() && day != before)
                } else {
                    day.leap_days() - before.leap_days()
                };
            } else if day.is_leap_day() && !is_carried {
                left_out.add(row.line);
                return false;
            }
            let of_year = f64::from(day.of_year()) * DAY + if is_carried { 0.0 } else { row.time };
            row.time = match day.year.zip(self.year) {
                Some((year, first)) => f64::from(year - first) * YEAR + of_year,
                None => years.unwind(of_year),
            };
            row.time += f64::from(kept_days) * DAY;
            row.time -= offset.map_or(0.0, |offset| f64::from(offset) - standard);
            true
        });
        self.leap_rows = left_out;
        match self.rows.is_empty() {
            true => Err(Fault::whole("has only rows of 29 February, which no year of a run has")),
            false => Ok(()),
        }
    }
}
