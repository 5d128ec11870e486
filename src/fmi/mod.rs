//! The FMI 2.0 functions, for Co-Simulation and Model Exchange.
//!
//! `abi` turns pointers into slices and catches panics. The rest is safe Rust.

#[allow(unsafe_code)]
mod abi;
mod blob;
mod calls;
mod component;
mod model_exchange;
mod resources;
mod variables;

pub use abi::co_simulation::*;
pub use abi::common::*;
pub use abi::model_exchange::*;
pub use abi::state::*;
pub use abi::types::*;
pub use abi::values::*;
