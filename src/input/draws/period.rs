//! Deciding after how long a table of draws repeats.

use super::pulses::Shaping;
use crate::input::time::{Spacing, duration};
use crate::physics::DAY;

impl Shaping<'_, '_> {
    /// The days that the rows reach, from time 0 or with dates from the first row's day. The last row may only close a day.
    pub fn whole_days(&self, closes_day: bool) -> f64 {
        let (first, last) = (self.timeline.rows[0].time, self.timeline.rows[self.timeline.rows.len() - 1].time);
        let first_day = if self.timeline.is_dated { (first / DAY).floor() } else { 0.0 };
        let reached = (last / DAY).floor() + f64::from(!closes_day) - first_day;
        let days = match () {
            () if self.layout.names_weekdays() => 7.0,
            // A draw at 00:30 that ends the list belongs to the evening before.
            () if self.passes_midnight => reached.min(((last - first) / DAY).floor() + 1.0),
            () => reached,
        };
        days.max(1.0) * DAY
    }

    /// A record that begins at any hour and lasts whole days repeats after those.
    pub fn period(&mut self, spacing: Spacing) -> f64 {
        let (first, last) = (self.timeline.rows[0], self.timeline.rows[self.timeline.rows.len() - 1]);
        let closes_day = last.time > first.time
            && last.time % DAY == 0.0
            && last.value.rate == 0.0
            && !(spacing.is_even() && spacing.step == DAY);
        let days = self.whole_days(closes_day);
        let has_pauses = self.timeline.rows.iter().any(|row| row.value.rate == 0.0);
        let is_record = first.value.rate == 0.0 || (spacing.is_mostly_even() && (has_pauses || spacing.spans >= 11));
        let is_settled = days == DAY || self.layout.names_weekdays();
        if !is_record || is_settled || first.time % DAY == 0.0 && (self.timeline.is_dated || first.time == 0.0) {
            return days;
        }
        let span = last.time - first.time
            + if spacing.is_even() && (last.time - first.time) % DAY != 0.0 { spacing.step } else { 0.0 };
        let own = (span / DAY).round() * DAY;
        if own > 0.0 && (span - own).abs() <= 0.05 * DAY {
            return own;
        }
        if span < 0.75 * days {
            let cause = format!(
                "the rows span {}, and repeat after {} with no draws in the rest",
                duration(span),
                duration(days)
            );
            self.remarks.warn(last.line, cause);
        }
        days
    }
}
