//! Writers of modelDescription.xml, .fmu and .ssp.

mod archive;
mod binaries;
mod documentation;
mod fmu;
pub mod icon;
mod model_description;
pub mod modelica;
mod ssp;
mod staging;
mod terminals;
pub mod units;
pub mod xml;

pub use binaries::Binaries;
pub use documentation::variable_tables;
pub use fmu::Fmu;
pub use ssp::{Ssp, SspComponent, SspConnection, SspSource, SspVariable};
pub use staging::Staged;
