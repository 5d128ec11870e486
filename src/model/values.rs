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
pub struct Signal(pub(super) u16);

impl Signal {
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
}

impl Parameters {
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

/// The inputs and outputs of one block. A fixed size spares every access its bounds check.
#[derive(Clone, Debug, PartialEq)]
pub struct Signals([f64; Self::CAPACITY]);

impl Signals {
    pub(super) const CAPACITY: usize = 64;
}

impl Default for Signals {
    fn default() -> Self {
        Self([0.0; Self::CAPACITY])
    }
}

impl Index<Signal> for Signals {
    type Output = f64;

    #[inline]
    fn index(&self, signal: Signal) -> &f64 {
        &self.0[usize::from(signal.0) % Self::CAPACITY]
    }
}

impl IndexMut<Signal> for Signals {
    #[inline]
    fn index_mut(&mut self, signal: Signal) -> &mut f64 {
        &mut self.0[usize::from(signal.0) % Self::CAPACITY]
    }
}
