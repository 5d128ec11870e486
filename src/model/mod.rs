//! What all blocks share: how they declare variables, the trait they implement, and a running instance.

#[cfg(feature = "cli")]
mod alone;
mod block;
mod checksum;
mod continuous;
mod declare;
mod instance;
#[cfg(feature = "cli")]
mod listed;
mod meaning;
mod schema;
mod scope;
mod situation;
mod values;
mod variable;

#[cfg(feature = "cli")]
pub use alone::advice_alone;
pub use block::{Block, BlockKind, Build, Context, Interval, Modelica, Outcome, StateVariable};
pub use checksum::checksum;
pub use continuous::{Continuous, DERIVATIVE_OFFSET, STATE_OFFSET};
pub use declare::{
    choice, input, integral, output, parameter, temperature_input, temperature_output, temperature_parameter, text,
    whole_input, whole_output,
};
pub use instance::{Instance, Snapshot};
pub use meaning::{Carries, Condition, Connector, Energy, Membership, Role, SET, UNSET};
pub use schema::Schema;
pub(crate) use scope::variables;
pub use scope::{Declare, Scope, array, complete, counted, flatten, heat_source, only_for, only_if, optional};
pub use situation::{Enclosure, Neighbour, Situation};
pub use values::{MAX_SIGNALS, Parameter, Parameters, Signal, Signals, Text};
pub use variable::{Causality, Kind, Type, Value, Variable, not_finite, three_digits};
