//! The traits that a block implements.

use std::ops::Range;
use std::path::PathBuf;

use super::schema::Schema;
use super::scope::{Declare, Scope};
use super::situation::{Enclosure, Situation};
use super::values::{Parameters, Signal, Signals};
use crate::physics::sun::Site;
use crate::physics::vessel::Vessel;

/// One communication step, in seconds. Its length is above zero.
#[derive(Clone, Copy, Debug)]
pub struct Interval {
    pub start: f64,
    pub length: f64,
}

/// How a step went. The texts are static because a step may not allocate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Fine,
    Warning(&'static str),
    Failure(&'static str),
}

impl Outcome {
    /// Turns a failure into an error, and a warning into one of the context's unless it is `known`.
    pub fn note(self, time: f64, known: &mut Vec<&'static str>, context: &mut Context) -> Result<(), String> {
        match self {
            Self::Failure(cause) => return Err(format!("at {time} s, {cause}")),
            Self::Warning(text) if !known.contains(&text) => {
                known.push(text);
                context.warnings.push(format!("at {time} s, {text}"));
            }
            _ => {}
        }
        Ok(())
    }
}

/// One entry of the state that a Model Exchange host integrates.
#[derive(Clone, Debug)]
pub struct StateVariable {
    pub name: String,
    pub description: String,
    /// Fixes the value reference, whatever the parameters. Ids rise along the state and stay below 10 000.
    pub id: u32,
    /// `K`, `J/kg`, `s` or `1`.
    pub unit: &'static str,
    pub nominal: f64,
    /// The ids of the states that its derivative can depend on, for any parameter values; `None` is all of them.
    /// Unknown ids are skipped.
    pub coupled: Option<Vec<u32>>,
    /// The inputs that its derivative can depend on.
    pub inputs: Vec<Signal>,
    /// Whether these parameters make no use of it.
    pub is_idle: bool,
}

impl StateVariable {
    pub fn temperature(
        id: u32,
        name: String,
        description: String,
        coupled: Option<Vec<u32>>,
        inputs: Vec<Signal>,
    ) -> Self {
        Self { name, description, id, unit: "K", nominal: 300.0, coupled, inputs, is_idle: false }
    }
}

/// The behaviour of a block with its parameters fixed.
///
/// All that changes with time lives in `io` and `state`, which the instance saves and restores. `self` may hold
/// work space and caches, but no result may depend on what they held before the call.
pub trait Block: Send {
    fn state_len(&self) -> usize {
        0
    }

    /// Fills in the state at the start.
    fn start(&mut self, _io: &Signals, _state: &mut [f64]) {}

    /// Co-Simulation: advances the state with the inputs held, and writes the outputs. Must not allocate. A block with a
    /// state needs its own; for one without, a step is the same as its first instant.
    fn step(&mut self, io: &mut Signals, state: &mut [f64], interval: Interval) -> Outcome {
        assert!(state.is_empty(), "a block with a state must advance it");
        self.observe(io, state, interval.start, &mut []);
        Outcome::Fine
    }

    /// Writes the outputs of this instant, and the derivatives of the continuous states into `rates`.
    fn observe(&mut self, io: &mut Signals, state: &[f64], time: f64, rates: &mut [f64]);

    /// The value of an output that is declared as computed on demand.
    fn reading(&self, _output: Signal, _state: &[f64]) -> f64 {
        unreachable!("the block has no such output")
    }

    /// For a port whose outlet needs no input: the temperature that would leave at this instant, in either direction.
    fn outlet(&self, _outlet: Signal, _is_reversed: bool, _state: &[f64]) -> f64 {
        unreachable!("the block has no such outlet")
    }

    /// Co-Simulation: corrects what `observe` wrote, where it would mislead a host before the first step.
    fn before_first_step(&self, _io: &mut Signals) {}

    /// Describes the leading entries of the state, which are continuous.
    fn continuous_states(&self) -> Vec<StateVariable> {
        Vec::new()
    }

    /// The inputs that the start state can depend on.
    fn start_inputs(&self) -> Vec<Signal> {
        Vec::new()
    }

    fn indicator_count(&self) -> usize {
        0
    }

    /// Model Exchange: values that change sign when `switch` has something to do.
    fn indicators(&self, _io: &Signals, _state: &[f64], _indicators: &mut [f64]) {}

    /// Updates what is discrete in the state and the outputs.
    fn switch(&mut self, _io: &mut Signals, _state: &mut [f64]) {}

    /// Model Exchange: notes the path taken, once the solver has accepted a step. Derivatives stay as they are.
    fn remember(&self, _state: &mut [f64]) {}

    /// The entries of the state that `remember` changes and that bear on the derivatives. They are shares from 0 to 1.
    fn remembered(&self) -> Range<usize> {
        0..0
    }

    /// The entries of the state that only `start` and `switch` change, and that bear on the outputs of an instant.
    fn discrete(&self) -> Range<usize> {
        0..0
    }

    /// Whether a state that a solver has accepted is within the model's limits.
    fn verdict(&self, _state: &[f64]) -> Outcome {
        Outcome::Fine
    }

    /// Lets the port with this inlet be passed from its outlet's end, until told otherwise. Its variables then belong to that
    /// direction. A block to which the direction makes no difference does nothing.
    fn reverse(&mut self, _inlet: Signal, _is_reversed: bool) {}

    /// The specific heat that the fluid port with this inlet really uses, where that is not its parameter.
    fn imposed_cp(&self, _inlet: Signal) -> Option<f64> {
        None
    }

    /// For a block with no state: whether an output does not follow an input, with these parameters. A system then steps it early
    /// for that output, and again later, which spares a loop a guess.
    fn ignores(&self, _output: Signal, _input: Signal) -> bool {
        false
    }

    /// For a block with one output, which is of the step's start: whether that can change while the inputs do not. A system then
    /// leaves out none of its steps.
    fn counts_time(&self) -> bool {
        false
    }

    /// For a block that follows a timetable: a time from `time` on, before which that does not change.
    fn steady_until(&self, _time: f64) -> f64 {
        f64::INFINITY
    }

    /// Whether it is set up to cool its source, whatever that is connected to.
    fn is_chiller(&self) -> bool {
        false
    }

    /// Its outer surface, where another block can lie against that.
    fn outline(&self) -> Option<Vessel> {
        None
    }

    /// What it wraps around the store at its heat connector.
    fn enclosure(&self) -> Option<Enclosure> {
        None
    }

    /// Where its weather is.
    fn site(&self) -> Option<Site> {
        None
    }

    /// For a block that plays a column: the unit that it is written in, or nothing, and the size of its largest value.
    #[cfg(feature = "cli")]
    fn column(&self) -> Option<(&str, f64)> {
        None
    }

    /// Like `Build::advice`, for what only its file shows.
    fn advice_on_file(&self, _situation: &Situation) -> Vec<String> {
        Vec::new()
    }
}

/// What a block may use while it is built.
#[derive(Clone, Debug, Default)]
pub struct Context {
    /// The folder that relative file names are looked up in first.
    pub folder: Option<PathBuf>,
    pub warnings: Vec<String>,
    /// What was understood of each file that was read, in a line. Commands print it; an FMU keeps quiet.
    pub notes: Vec<String>,
}

impl Context {
    pub fn locate(&self, file: &str) -> PathBuf {
        let beside = self.folder.as_ref().map(|folder| folder.join(file));
        beside.filter(|path| path.exists()).unwrap_or_else(|| file.into())
    }
}

/// What a block's Modelica class needs beyond the declared variables. Expressions are in the class's own names.
#[derive(Clone, Copy, Debug)]
pub struct Modelica {
    /// The partial model that it shares with the blocks that it can be swapped for.
    pub interface: Option<&'static str>,
    /// The number of its continuous states that are not idle, and of those remembered, where parameters change that. Modelica
    /// needs it before it can call the library.
    pub states: Option<&'static str>,
    /// When its temperature outputs need no input after all, so that no loop through them is algebraic.
    pub temperatures_lag_if: Option<&'static str>,
}

impl Modelica {
    pub const PLAIN: Self = Self { interface: None, states: None, temperatures_lag_if: None };
}

/// How a block is declared and made.
pub trait Build: Block + Sized + 'static {
    const NAME: &'static str;
    const SUMMARY: &'static str;
    const MODEL_EXCHANGE: bool;
    const MODELICA: Modelica = Modelica::PLAIN;
    /// The manual page, in Markdown.
    const PAGE: &'static str;
    /// SVG paths on a 100 by 100 square, each with its fill as 0xRRGGBB.
    const ICON: &'static [(&'static str, u32)];

    type Variables;

    fn variables() -> impl Declare<Self::Variables>;

    /// Each parameter is within its range; this checks that they fit together.
    fn build(variables: Self::Variables, parameters: &Parameters, context: &mut Context) -> Result<Self, String>;

    /// Warnings about a use in a system that can run, but is seldom what was meant.
    fn advice(_variables: Self::Variables, _situation: &Situation) -> Vec<String> {
        Vec::new()
    }

    /// Brings a state that was serialised in an older format to today's layout.
    fn migrate(_variables: Self::Variables, _format: u32, _io: &Signals, _state: &mut Vec<f64>) {}
}

type Builder = fn(&Parameters, &mut Context) -> Result<Box<dyn Block>, String>;

/// A catalogue entry: a block type with its Rust type erased.
#[derive(Debug)]
pub struct BlockKind {
    pub name: &'static str,
    pub summary: &'static str,
    pub model_exchange: bool,
    #[cfg(feature = "cli")]
    pub modelica: Modelica,
    #[cfg(feature = "cli")]
    pub page: &'static str,
    #[cfg(feature = "cli")]
    pub advice: fn(&Situation) -> Vec<String>,
    pub icon: &'static [(&'static str, u32)],
    pub migrate: fn(u32, &Signals, &mut Vec<f64>),
    pub(super) schema: fn() -> Schema,
    pub(super) build: Builder,
}

impl BlockKind {
    pub const fn of<B: Build>() -> Self {
        Self {
            name: B::NAME,
            summary: B::SUMMARY,
            model_exchange: B::MODEL_EXCHANGE,
            #[cfg(feature = "cli")]
            modelica: B::MODELICA,
            #[cfg(feature = "cli")]
            page: B::PAGE,
            #[cfg(feature = "cli")]
            advice: |situation| B::advice(Scope::collect(B::variables()).1, situation),
            icon: B::ICON,
            migrate: |format, io, state| B::migrate(Scope::collect(B::variables()).1, format, io, state),
            schema: || Scope::collect(B::variables()).0,
            build: |parameters, context| Ok(Box::new(B::build(Scope::collect(B::variables()).1, parameters, context)?)),
        }
    }
}
