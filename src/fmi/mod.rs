//! The FMI 2.0 functions, for Co-Simulation and Model Exchange.
//!
//! `abi` turns pointers into slices and catches panics. The rest is safe Rust.

#[allow(unsafe_code)]
mod abi;
mod blob;
mod calls;
mod component;
mod derivatives;
mod fast_path;
mod model_exchange;
mod resources;
mod shortcuts;
mod variables;

pub use abi::co_simulation::*;
pub use abi::common::*;
pub use abi::model_exchange::*;
pub use abi::state::*;
pub use abi::types::*;
pub use abi::values::*;

/// Gives `body` a right checksum, so that the fuzzer gets past it, and steps from the state if it is accepted.
#[cfg(fuzzing)]
pub(crate) fn fuzz_state(guid: &str, body: &[u8]) {
    let mut component =
        component::Component::new(guid, calls::Interface::CoSimulation, None).expect("the block exists");
    let sealed = [body, &crate::model::checksum(body).to_le_bytes()].concat();
    if blob::decode(&sealed, &component).and_then(|saved| component.restore(&saved)).is_ok() {
        drop(component.step(component.progress.time, 60.0));
        (0..250).for_each(|reference| drop(component.get_number(reference, crate::model::Type::Real)));
    }
}
