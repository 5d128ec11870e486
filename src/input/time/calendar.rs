//! Dates, in the real calendar and in that of a run, which has no 29 February.

use crate::physics::{DAY, MONTH_STARTS, YEAR};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    YearMonthDay,
    DayMonthYear,
    MonthDayYear,
}

impl Order {
    /// From a pattern such as `MM/DD/YYYY`, in lower case.
    pub fn spelled_in(text: &str) -> Option<Self> {
        let pair = |first: &str, second: &str| {
            ["/", ".", "-"].iter().any(|mark| text.contains(&[first, mark, second].concat()))
        };
        match () {
            () if pair("yy", "mm") => Some(Self::YearMonthDay),
            () if pair("dd", "mm") => Some(Self::DayMonthYear),
            () => pair("mm", "dd").then_some(Self::MonthDayYear),
        }
    }
}

/// Stands for the year of a date that has none.
pub const NO_YEAR: u16 = u16::MAX;

/// Three numbers as they were written, and their order if the date itself shows it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Date {
    pub numbers: [u16; 3],
    pub order: Option<Order>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Day {
    pub year: Option<i32>,
    pub month: u16,
    pub day: u16,
}

impl Date {
    pub fn known(year: u16, month: u16, day: u16) -> Self {
        Self { numbers: [year, month, day], order: Some(Order::YearMonthDay) }
    }

    /// From the days since 1970, within the years 1900 to 2500.
    pub fn of_days(days: f64) -> Option<Self> {
        let days = Some(days.floor()).filter(|days| (-25_567.0..193_000.0).contains(days))? as i32;
        let start = |year, month| Day { year: Some(year), month, day: 1 }.since_1970();
        let guess = 1971 + (f64::from(days) / 365.2425) as i32;
        let year = (guess - 3..=guess).rfind(|&year| start(year, 1) <= days)?;
        let month = (1..=12).rfind(|&month| start(year, month) <= days)?;
        Some(Self::known(year as u16, month, (days - start(year, month)) as u16 + 1))
    }

    /// `order` is for a date that does not show its own.
    pub fn read(self, order: Order) -> Day {
        let [year, month, day] = match (self.order.unwrap_or(order), self.numbers) {
            (Order::YearMonthDay, [month, day, NO_YEAR]) => [NO_YEAR, month, day],
            (Order::YearMonthDay, numbers) => numbers,
            (Order::DayMonthYear, [day, month, year]) | (Order::MonthDayYear, [month, day, year]) => [year, month, day],
        };
        let century = match year {
            ..50 => 2000,
            50..100 => 1900,
            _ => 0,
        };
        Day { year: (year != NO_YEAR).then_some(i32::from(year) + century), month, day }
    }
}

impl Day {
    pub fn is_leap_day(self) -> bool {
        (self.month, self.day) == (2, 29)
    }

    pub fn exists(self) -> bool {
        let month = usize::from(self.month);
        (1..=12).contains(&month)
            && (self.is_leap_day() || (1..=MONTH_STARTS[month] - MONTH_STARTS[month - 1]).contains(&self.day.into()))
    }

    /// From 0. 29 February counts as 1 March.
    pub fn of_year(self) -> i32 {
        MONTH_STARTS[usize::from(self.month.clamp(1, 12)) - 1] as i32 + i32::from(self.day) - 1
    }

    /// Those that have ended since 1970.
    pub fn leap_days(self) -> i32 {
        let until = |year: i32| year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
        until(self.year.unwrap_or(2000) - i32::from(self.month <= 2)) - until(1969)
    }

    /// With no year, in a leap year.
    pub fn since_1970(self) -> i32 {
        365 * (self.year.unwrap_or(2000) - 1970) + self.leap_days() + self.of_year()
    }

    pub fn is_sunday(self) -> bool {
        self.year.is_some() && self.since_1970().rem_euclid(7) == 3
    }
}

/// Seconds since New Year, or `None` on 29 February.
pub fn time_of_year(month: f64, day: f64, seconds: f64) -> Result<Option<f64>, String> {
    let date = Day { year: None, month: month as u16, day: day as u16 };
    match () {
        () if !date.exists() || month.fract() != 0.0 || day.fract() != 0.0 => {
            Err(format!("there is no day {day} in month {month}"))
        }
        () if !(0.0..=DAY).contains(&seconds) => Err("the time of day is not from 00:00 to 24:00".to_owned()),
        () => Ok((!date.is_leap_day()).then(|| f64::from(date.of_year()) * DAY + seconds)),
    }
}

/// Counts the years of a run of times where the stated ones cannot be used, as in a typical year, which mixes them.
#[derive(Default)]
pub struct Years {
    passed: f64,
    previous: f64,
}

impl Years {
    pub fn unwind(&mut self, time_of_year: f64) -> f64 {
        if time_of_year < self.previous - 0.9 * YEAR {
            self.passed += YEAR;
        }
        self.previous = time_of_year;
        self.passed + time_of_year
    }
}

#[cfg(test)]
mod tests {
    use super::{Date, Order};

    #[test]
    fn days_since_1970_are_those_of_unix_time() {
        for (days, date) in
            [(0, (1970, 1, 1)), (-25_567, (1900, 1, 1)), (11_016, (2000, 2, 29)), (20_088, (2024, 12, 31))]
        {
            let date = Date::known(date.0, date.1, date.2);
            assert_eq!((Date::of_days(days.into()), date.read(Order::YearMonthDay).since_1970()), (Some(date), days));
        }
    }
}
