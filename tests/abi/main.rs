//! Tests of the C interface from Rust. They are one program because each takes long to link.

#![allow(unsafe_code)]

mod allocation;
mod decades;
mod header;
mod host;
mod importer;
mod random_calls;
mod threads;

/// `THOROUGH=1 cargo test` takes the full sizes, which are too slow for every change.
fn effort(full: u32, quick: u32) -> u32 {
    if std::env::var_os("THOROUGH").is_some() { full } else { quick }
}
