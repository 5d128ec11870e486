//! The C boundary: the only unsafe code.
//!
//! Every function here has one contract, the standard's: each pointer is NULL or valid for its stated length, and an
//! instance is used by one thread at a time.

#![allow(non_snake_case, clippy::missing_safety_doc)]

pub mod co_simulation;
pub mod common;
mod library_path;
mod logger;
pub mod model_exchange;
pub mod state;
pub mod types;
pub mod values;

use std::ffi::{CStr, CString};
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::calls::{Legal, Phase};
use super::component::Component;
use logger::Logger;
use types::{fmi2Component, fmi2Error, fmi2OK, fmi2Status, fmi2String};

/// What an `fmi2Component` points to.
struct Handle {
    component: Component,
    logger: Logger,
    /// Keeps the results of the last `fmi2GetString` alive.
    strings: Vec<CString>,
}

/// Runs one FMI call: checks that it is legal, catches a panic, and logs what went wrong.
#[inline(always)]
unsafe fn call(
    component: fmi2Component,
    function: &str,
    legal: Legal,
    body: impl FnOnce(&mut Handle) -> Result<(), String>,
) -> fmi2Status {
    // With no instance there is no logger to tell.
    let Some(handle) = (unsafe { component.cast::<Handle>().as_mut() }) else { return fmi2Error };
    let result = guarded(|| {
        legal.check(handle.component.interface, handle.component.progress.phase)?;
        body(handle)
    });
    match result {
        Ok(()) if handle.component.instance.context.warnings.is_empty() => fmi2OK,
        result => handle.report(function, result),
    }
}

impl Handle {
    #[cold]
    fn report(&mut self, function: &str, result: Result<(), String>) -> fmi2Status {
        // A warning is logged but not returned: OMSimulator would end the run.
        for warning in std::mem::take(&mut self.component.instance.context.warnings) {
            self.logger.warn(&warning);
        }
        let Err(cause) = result else { return fmi2OK };
        self.component.progress.phase = Phase::Error;
        self.logger.error(function, &cause);
        fmi2Error
    }
}

#[inline(always)]
fn guarded<T>(body: impl FnOnce() -> Result<T, String>) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|panic| Err(describe_panic(panic)))
}

#[cold]
fn describe_panic(panic: Box<dyn std::any::Any + Send>) -> String {
    let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
    format!("internal error in {} please report it: {}", crate::LIBRARY_MARK, text.unwrap_or("unknown"))
}

#[cold]
fn null(name: &str) -> String {
    format!("the argument {name} is NULL")
}

/// An empty array may be NULL.
#[inline]
unsafe fn array<'a, T>(pointer: *const T, length: usize, name: &str) -> Result<&'a [T], String> {
    match length {
        0 => Ok(&[]),
        _ if pointer.is_null() => Err(null(name)),
        _ => Ok(unsafe { std::slice::from_raw_parts(pointer, length) }),
    }
}

#[inline]
unsafe fn array_mut<'a, T>(pointer: *mut T, length: usize, name: &str) -> Result<&'a mut [T], String> {
    match length {
        0 => Ok(&mut []),
        _ if pointer.is_null() => Err(null(name)),
        _ => Ok(unsafe { std::slice::from_raw_parts_mut(pointer, length) }),
    }
}

#[inline]
unsafe fn place<'a, T>(pointer: *mut T, name: &str) -> Result<&'a mut T, String> {
    unsafe { pointer.as_mut() }.ok_or_else(|| null(name))
}

/// Strings should be UTF-8, but Windows hosts pass their code page too.
unsafe fn string(pointer: fmi2String) -> Option<String> {
    let bytes = (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }.to_bytes())?;
    Some(str::from_utf8(bytes).map_or_else(|_| encoding_rs::WINDOWS_1252.decode(bytes).0.into_owned(), str::to_owned))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_becomes_an_error_with_its_text() {
        let result: Result<(), String> = super::guarded(|| panic!("index {} is out of range", 7));
        assert!(result.unwrap_err().ends_with("index 7 is out of range"));
    }
}
