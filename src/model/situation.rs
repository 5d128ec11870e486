//! What a block learns of its place in a system, to give advice on it.

use std::ops::Index;

use super::schema::Schema;
use super::values::{Parameter, Parameters, Signal};
use super::variable::Handle;
use crate::physics::sun::Site;

/// What an envelope wraps around a store.
#[derive(Clone, Copy, Debug)]
pub struct Enclosure {
    pub volume: f64,
    /// Whether it covers the ends too, and not the side alone.
    pub is_closed: bool,
}

/// The block at the other end of a heat connection.
pub struct Neighbour<'a> {
    pub name: &'a str,
    pub enclosure: Option<Enclosure>,
    /// Whether its ambient temperature is connected or set.
    pub has_ambient: bool,
}

pub struct Situation<'a> {
    pub schema: &'a Schema,
    pub parameters: &'a Parameters,
    /// The variables that are connected or set, as indices into the schema.
    pub given: Vec<usize>,
    pub neighbours: Vec<Neighbour<'a>>,
    /// The system's step, s.
    pub step: f64,
    /// Whether any block offers the outdoor air's temperature.
    pub has_weather: bool,
    /// Where the system's weather is.
    pub site: Option<Site>,
    /// The run's start and stop, s.
    pub run: (f64, f64),
}

impl Situation<'_> {
    pub fn gives(&self, handle: impl Handle) -> bool {
        self.schema.position_of(handle).is_some_and(|index| self.given.contains(&index))
    }

    pub fn name(&self, handle: impl Handle) -> &str {
        &self.schema.declared().find(|variable| handle.reaches(variable)).expect("the handle is this block's").name
    }

    /// Warns of those inputs that were left at a default which only serves to try the block alone.
    pub fn forgotten(&self, needed: impl IntoIterator<Item = Signal>) -> Vec<String> {
        let left = needed.into_iter().filter(|&input| !self.gives(input));
        left.map(|input| format!("{} is neither connected nor set, and keeps its default", self.name(input))).collect()
    }

    /// An input that is needed only if the system has weather to connect it to.
    pub fn outdoors(&self, input: Signal) -> Option<Signal> {
        self.has_weather.then_some(input)
    }
}

impl Index<Parameter> for Situation<'_> {
    type Output = f64;

    fn index(&self, parameter: Parameter) -> &f64 {
        &self.parameters[parameter]
    }
}
