//! A compression heat pump with no heat capacity of its own.

pub mod cycling;
mod guess;
mod machine;
mod map;
mod points;
mod rating;
#[cfg(feature = "cli")]
pub mod season;
mod table;

pub use machine::{Demand, Duty, Machine, Status};
pub use map::{Map, Reversed};
pub use points::{Points, Reserve};
pub use rating::{MAX_EFFICIENCY, Rating, ideal_cop, ideal_eer};
pub use table::Table;
