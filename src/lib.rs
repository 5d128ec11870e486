//! Thermal-storage models as FMI 2.0 FMUs.
//!
//! The product is the `heatblocks` program and the FMUs that it writes. The one Rust interface is [`fmi`], the C
//! functions of those FMUs.

// Without the program, much of what describes a block has no reader.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod blocks;
mod boundary;
mod direct;
pub mod fmi;
#[cfg(fuzzing)]
pub mod fuzz;
mod input;
mod model;
mod physics;

#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod foreign;
#[cfg(feature = "cli")]
mod package;
#[cfg(feature = "cli")]
mod system;

/// The program's entry point, public only so that `main` can reach it.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as run_program;

/// Stands in every build of the library, so that one from another release is never packed into an FMU.
const LIBRARY_MARK: &str = concat!("heatblocks library ", env!("CARGO_PKG_VERSION"), ";");
