//! Text to a description of a system, and back.

mod description;
pub mod examples;
mod toml_file;
mod toml_text;

pub use description::{BlockEntry, Description, FIGURES, Given, Origin, Setting, VALUES};
pub use toml_file::KEYS;
