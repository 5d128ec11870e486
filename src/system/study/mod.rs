//! What is done with a whole system.

mod axis;
pub mod fit;
mod pack;
pub mod run;
mod sweep;
mod sweep_files;
mod trial;
mod varied;
mod worker;

pub use pack::pack;
pub use sweep::{Case, Sweep};
pub use trial::serve;
