//! Systems of blocks. The rooms stand in the order that data flows, and each imports only from those above it.
//!
//! ```text
//! read       text to a description: the file, overrides, examples
//! network    a description to checked blocks and links
//! solve      the order of steps, loops, stepping
//! results    recording, balance, figures, files
//! report     the page
//! study      what is done with a whole system: run, sweep, fit, pack
//! ```

mod network;
mod read;
mod report;
mod results;
mod solve;
mod study;
#[cfg(test)]
mod tests;

pub use network::System;
pub use read::{Description, examples};
pub use study::{Case, Sweep, fit, pack, run, serve};
