//! Writers of modelDescription.xml, .fmu and .ssp.

mod archive;
mod binaries;
mod documentation;
mod fmu;
mod model_description;
mod ssp;
pub mod units;
pub mod xml;

pub use binaries::Binaries;
pub use documentation::variable_tables;
pub use fmu::Fmu;
pub use ssp::{Ssp, SspComponent, SspConnection};
