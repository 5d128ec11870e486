//! Stepping a system.
//!
//! A `plan` puts the blocks in `order` and picks where each fluid loop is *cut*: the one link whose value must be guessed, because
//! its source steps after its target. The `routine` is that plan as places in one `signal_table`. A `step` is repeated
//! until `loops` finds each guess confirmed. `stepping` takes quiet steps together as `strides`, which a `checkpoint` can undo, and the
//! `clock` counts them on their `grid`.
//!
//! ```text
//!   +--> collector --> tank --+       1. guess the tank's outlet
//!   |                         |       2. step the collector, then the tank
//!   +--------- / cut / -------+       3. compare with the guess; if it misses, correct it and go back to 2
//! ```

mod checkpoint;
mod clock;
mod delays;
mod grid;
mod loops;
mod order;
mod plan;
mod routine;
mod signal_table;
mod step;
mod stepping;
mod strides;

pub use clock::Clock;
