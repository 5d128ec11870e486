//! Arithmetic on four numbers at once, with the best instructions that the processor has.
//!
//! Nothing here fuses or reorders operations, so every processor gives the same bits.

use std::ops::{Add, BitAnd, Div, Mul, Sub};

pub use fearless_simd::prelude::*;
pub use fearless_simd::{Level, f64x4 as Quad, mask64x4 as Mask};

use super::numerics;

pub const LANES: usize = 4;

/// Runs the body with `$simd` bound to a `Simd`. All that it calls with that must be inlined, or do the same again.
macro_rules! with_simd {
    ($level:expr, $simd:ident => $body:expr) => {{
        // Of the library's four levels for x86-64, two are enough, and each more would enlarge every FMU.
        #[cfg(target_arch = "x86_64")]
        match ($level.as_avx2(), $crate::physics::lanes::Level::baseline().as_sse2()) {
            (Some($simd), _) => $crate::physics::lanes::apart($simd, #[inline(always)] move || $body),
            (None, sse2) => {
                let $simd = sse2.expect("every x86-64 has SSE2");
                $crate::physics::lanes::apart($simd, #[inline(always)] move || $body)
            }
        }
        #[cfg(not(target_arch = "x86_64"))]
        fearless_simd::dispatch!($level, $simd => $body)
    }};
}
pub(crate) use with_simd;

/// Whether `with_best_simd` may be used.
pub fn is_best(level: Level) -> bool {
    #[cfg(target_arch = "x86_64")]
    if level.as_avx2().is_none() {
        return false;
    }
    let _ = level;
    true
}

/// `with_simd` for code that is worth compiling only for today's processors.
macro_rules! with_best_simd {
    ($level:expr, $simd:ident => $body:expr) => {{
        #[cfg(target_arch = "x86_64")]
        {
            let $simd = $level.as_avx2().expect("the level is the best");
            $crate::physics::lanes::apart($simd, #[inline(always)] move || $body)
        }
        #[cfg(not(target_arch = "x86_64"))]
        fearless_simd::dispatch!($level, $simd => $body)
    }};
}
pub(crate) use with_best_simd;

/// Runs inlined work as a function of its own, which keeps it out of the caller's hot code.
#[inline(never)]
pub fn apart<R>(simd: impl Simd, work: impl FnOnce() -> R) -> R {
    simd.vectorize(work)
}

/// The four values from `LANES · quad` on.
#[inline(always)]
pub fn load<S: Simd>(simd: S, values: &[f64], quad: usize) -> Quad<S> {
    Quad::load_array_ref(simd, &values.as_chunks().0[quad])
}

#[inline(always)]
pub fn store<S: Simd>(values: &mut [f64], quad: usize, new: Quad<S>) {
    new.store_array(&mut values.as_chunks_mut().0[quad]);
}

/// The indices of the values in a quad.
#[inline(always)]
pub fn indices<S: Simd>(simd: S, quad: usize) -> Quad<S> {
    Quad::load_array(simd, [0.0, 1.0, 2.0, 3.0]) + f64::from((LANES * quad) as i32)
}

/// The values where the mask holds, and 0 elsewhere.
#[inline(always)]
pub fn where_only<S: Simd>(mask: Mask<S>, values: Quad<S>) -> Quad<S> {
    (values.bitcast::<fearless_simd::i64x4<S>>() & mask.to_vector()).bitcast()
}

/// One number or four, for a formula that serves both.
pub trait Number: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> {
    type Truth: Copy + BitAnd<Output = Self::Truth>;

    /// A constant of the same width.
    fn like(self, value: f64) -> Self;
    fn size(self) -> Self;
    fn larger(self, other: Self) -> Self;
    fn smaller(self, other: Self) -> Self;
    fn exceeds(self, other: Self) -> Self::Truth;
    fn pick(condition: Self::Truth, yes: Self, no: Self) -> Self;
}

impl Number for f64 {
    type Truth = bool;

    #[inline(always)]
    fn like(self, value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn size(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn larger(self, other: Self) -> Self {
        numerics::larger(self, other)
    }

    #[inline(always)]
    fn smaller(self, other: Self) -> Self {
        numerics::smaller(self, other)
    }

    #[inline(always)]
    fn exceeds(self, other: Self) -> bool {
        self > other
    }

    #[inline(always)]
    fn pick(condition: bool, yes: Self, no: Self) -> Self {
        if condition { yes } else { no }
    }
}

impl<S: Simd> Number for Quad<S> {
    type Truth = Mask<S>;

    #[inline(always)]
    fn like(self, value: f64) -> Self {
        Self::splat(self.simd, value)
    }

    #[inline(always)]
    fn size(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn larger(self, other: Self) -> Self {
        self.max(other)
    }

    #[inline(always)]
    fn smaller(self, other: Self) -> Self {
        self.min(other)
    }

    #[inline(always)]
    fn exceeds(self, other: Self) -> Self::Truth {
        self.simd_gt(other)
    }

    #[inline(always)]
    fn pick(condition: Self::Truth, yes: Self, no: Self) -> Self {
        condition.select(yes, no)
    }
}
