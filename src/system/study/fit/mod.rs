//! Fitting a system to a log.
//!
//! A *series* is one `measured` column and the output that should match it. Its *misses* are what was measured less what the
//! model gives. The `search` moves the `unknown`s to the least squares of the misses, and `uncertainty` says how well the log
//! fixes them, given how the misses hang together in time (`noise`).

mod files;
mod fitted;
mod log_format;
mod measured;
mod noise;
mod page;
mod problem;
mod search;
mod uncertainty;
mod unknown;

pub use files::Files;
pub use measured::Log;
pub use problem::{Fit, outline};
