//! The times of a table's rows, as seconds of a calendar with no 29 February.
//!
//! `columns` decides which columns tell the time and `notation` how. `layout` reads them in one row, and `timeline`
//! settles what only all the rows together show: the order of day and month, the years, and changes of the clock.

mod calendar;
mod clock_changes;
mod columns;
mod layout;
mod names;
mod notation;
mod placing;
mod rows;
mod search;
mod timeline;
mod written;

pub use calendar::{Order, Years, time_of_year};
pub use layout::Layout;
pub use names::{END_KEYS, LENGTH_KEYS, is_named};
pub use timeline::{LeapDay, Spacing, Timed, Timeline, duration};
pub use written::{parse_clock, parse_written, parse_zone};
