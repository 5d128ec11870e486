//! What all blocks share: how they declare variables, the trait they implement, and a running instance.

mod block;
mod continuous;
mod declare;
mod instance;
mod schema;
mod values;

pub use block::{Block, BlockKind, Build, Context, Interval, Outcome, StateVariable};
pub use continuous::{Continuous, DERIVATIVE_OFFSET, STATE_OFFSET};
pub(crate) use declare::variables;
pub use declare::{
    Declare, Scope, array, choice, flatten, input, integral, output, parameter, temperature_input, temperature_output,
    temperature_parameter, text, whole_output,
};
pub use instance::{Instance, Snapshot};
pub use schema::{Causality, Kind, Schema, Value, Variable};
pub use values::{MAX_SIGNALS, Parameter, Parameters, Signal, Signals, Text};
