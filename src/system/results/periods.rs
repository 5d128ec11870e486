//! A run's figures for each hour, day, month or year of the calendar.

use super::accounts::{Accounts, Totals};
use super::figure::Figure;
use super::figures::Figures;
use crate::physics::{DAY, HOUR, MONTH_NAMES, MONTH_STARTS, YEAR, month_of};
use crate::system::network::System;

#[derive(Clone, Copy, PartialEq)]
pub enum Length {
    Hour,
    Day,
    Month,
    Year,
}

impl Length {
    pub fn name(self) -> &'static str {
        match self {
            Self::Hour => "hour",
            Self::Day => "day",
            Self::Month => "month",
            Self::Year => "year",
        }
    }

    /// Of the period that holds `time`.
    fn end(self, time: f64) -> f64 {
        let after = |length: f64| ((time / length).floor() + 1.0) * length;
        match self {
            Self::Hour => after(HOUR),
            Self::Day => after(DAY),
            Self::Month => after(YEAR) - YEAR + MONTH_STARTS[month_of(time) + 1] as f64 * DAY,
            Self::Year => after(YEAR),
        }
    }

    /// Of the period that holds `time`, within the next longer one.
    pub fn label(self, time: f64) -> String {
        let month = month_of(time);
        match self {
            Self::Hour => format!("{:02}", (time.rem_euclid(DAY) / HOUR).floor()),
            Self::Day => format!("{}", (time.rem_euclid(YEAR) / DAY).floor() - MONTH_STARTS[month] as f64 + 1.0),
            Self::Month => MONTH_NAMES[month].to_owned(),
            Self::Year => format!("{}", (time / YEAR).floor() + 1.0),
        }
    }
}

pub struct Period {
    /// A time just after it begins.
    pub start: f64,
    pub figures: Vec<Figure>,
    /// The energies among them that a chart compares.
    pub energies: Vec<Figure>,
}

pub struct Periods {
    pub length: Length,
    pub closed: Vec<Period>,
    /// The time and the totals at which the period under way began.
    start: f64,
    before: Totals,
    /// When that period ends.
    due: f64,
}

impl Periods {
    pub fn new(system: &System, length: Length) -> Self {
        let (start, before) = (system.start, Totals::read(system));
        Self { length, closed: Vec::new(), start, before, due: length.end(start) }
    }

    /// Closes the period under way, if it or the run has ended.
    pub fn record(&mut self, system: &System, time: f64) {
        let just_after = time + 1e-6 * system.step;
        if just_after < self.due && time < system.stop {
            return;
        }
        let now = Totals::read(system);
        let accounts = Accounts { system, totals: &now.since(&self.before) };
        let figures = Figures::new(&accounts);
        self.closed.push(Period { start: self.start, figures: figures.all(), energies: figures.energies() });
        (self.start, self.before, self.due) = (just_after, now, self.length.end(just_after));
    }
}
