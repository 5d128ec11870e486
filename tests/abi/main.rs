//! Tests of the C interface from Rust. They are one program because each takes long to link.

#![allow(unsafe_code)]

mod allocation;
mod decades;
mod header;
mod host;
mod importer;
mod random_calls;
mod threads;
