//! A description to checked blocks and the links between them.

mod advice;
mod assembly;
mod connections;
mod dimensions;
mod fmus;
mod formulas;
mod recording;
mod system;
mod topology;
mod units;

pub use system::{Duty, Edge, End, Link, Member, System};
