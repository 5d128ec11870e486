//! Formulas: text to `words`, by the `grammar` to a `tree` that is evaluated without allocating.
//!
//! No expression crate fits: a number may carry a unit, names hold dots, brackets and hyphens, and some `functions` remember.

#[cfg(feature = "cli")]
mod dimension;
mod functions;
mod grammar;
#[cfg(feature = "cli")]
mod inspection;
mod tree;
mod words;

#[cfg(feature = "cli")]
pub use dimension::Dimension;
pub use functions::reserved_names;
#[cfg(feature = "cli")]
pub use inspection::{Term, inspect};
pub use tree::Formula;

pub const MAX_LENGTH: usize = 2000;
pub const MAX_NESTING: usize = 32;
/// Different variables and values in one formula.
pub const MAX_NAMES: usize = 32;

pub const NOT_FINITE: &str = "its value is not a finite number; look for a division by 0, or bounds in the wrong order";

#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    pub cause: String,
    /// The name that is not known, for a suggestion.
    pub unknown: Option<String>,
}

impl From<String> for Mistake {
    fn from(cause: String) -> Self {
        Self { cause, unknown: None }
    }
}

/// Reads what follows the `=`. Also returns those of the `known` names that it reads, in the order of its inputs.
pub fn parse<'a>(text: &str, known: &[&'a str]) -> Result<(Formula, Vec<&'a str>), Mistake> {
    if text.chars().count() > MAX_LENGTH {
        return Err(format!("a formula may have {MAX_LENGTH} characters; move parts of it into [values]").into());
    }
    grammar::formula(&words::split(text, known)?, known, &mut ())
}
