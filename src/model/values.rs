//! Where the values of variables are kept, and the handles that blocks reach them with.

use std::ops::{Index, IndexMut};

/// Handle of a numeric parameter.
#[derive(Clone, Copy, Debug)]
pub struct Parameter(pub(super) u16);

/// Handle of a string parameter.
#[derive(Clone, Copy, Debug)]
pub struct Text(pub(super) u16);

/// Handle of an input or output.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Signal(pub(super) u8);

impl Signal {
    #[inline(always)]
    pub fn place(self) -> usize {
        usize::from(self.0)
    }

    /// Its place in an array that begins with `first`; far out of range if it comes before that.
    pub fn after(self, first: Self) -> usize {
        usize::from(self.0.wrapping_sub(first.0))
    }
}

/// The parameter values of one block. Integers are held as whole floats.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parameters {
    pub(super) numbers: Vec<f64>,
    pub(super) texts: Vec<String>,
    /// The optional inputs and outputs that were not asked for.
    pub(super) absent: Vec<Signal>,
}

impl Parameters {
    /// Whether the block has an optional input or output. An absent input keeps its start value.
    pub fn has(&self, signal: Signal) -> bool {
        !self.absent.contains(&signal)
    }

    pub fn whole(&self, parameter: Parameter) -> usize {
        self[parameter] as usize
    }

    pub fn text(&self, text: Text) -> &str {
        &self.texts[usize::from(text.0)]
    }
}

impl Index<Parameter> for Parameters {
    type Output = f64;

    fn index(&self, parameter: Parameter) -> &f64 {
        &self.numbers[usize::from(parameter.0)]
    }
}

pub const MAX_SIGNALS: usize = 1 << u8::BITS;

/// The inputs and outputs of one block, which fill its beginning. Every `Signal` fits, so no access is checked.
pub type Signals = [f64; MAX_SIGNALS];

/// `Signals` begin with this many places for powers, and as many for their integrals.
pub(super) const SUMMED: usize = 16;
/// Few blocks use more of them.
pub(super) const USUALLY_SUMMED: usize = 10;

/// Adds a step to the integrals of some places at once.
#[inline(always)]
pub(super) fn integrate(io: &mut Signals, places: std::ops::Range<usize>, length: f64) {
    for power in places {
        io[SUMMED + power] += io[power] * length;
    }
}

impl Index<Signal> for Signals {
    type Output = f64;

    #[inline(always)]
    fn index(&self, signal: Signal) -> &f64 {
        &self[signal.place()]
    }
}

impl IndexMut<Signal> for Signals {
    #[inline(always)]
    fn index_mut(&mut self, signal: Signal) -> &mut f64 {
        &mut self[signal.place()]
    }
}
