//! Systems of blocks: reading their files, running them, and writing results.
//!
//! `file` reads a `Description`; `assembly` and `connections` check it into a `System`; `stepping` advances that
//! by a `plan`; `run` records it for `results`, `summary` and `report`.

mod advice;
mod assembly;
mod balance;
mod board;
mod circuit;
mod connections;
mod delays;
pub mod examples;
mod figures;
mod file;
mod history;
mod loops;
mod plan;
mod report;
mod results;
pub mod run;
pub mod staging;
mod stepping;
pub mod summary;
pub mod sweep;

pub use assembly::System;
pub use figures::Figure;
pub use file::Description;
