//! A host's pointers as references and strings.

use std::ffi::{CStr, c_char};

use crate::input::encoding::from_utf_8_or_windows;

#[cold]
pub fn null(name: &str) -> String {
    format!("the argument {name} is NULL")
}

/// An empty array may be NULL.
#[inline]
pub unsafe fn array<'a, T>(pointer: *const T, length: usize, name: &str) -> Result<&'a [T], String> {
    match length {
        0 => Ok(&[]),
        _ if pointer.is_null() => Err(null(name)),
        _ => Ok(unsafe { std::slice::from_raw_parts(pointer, length) }),
    }
}

#[inline]
pub unsafe fn array_mut<'a, T>(pointer: *mut T, length: usize, name: &str) -> Result<&'a mut [T], String> {
    match length {
        0 => Ok(&mut []),
        _ if pointer.is_null() => Err(null(name)),
        _ => Ok(unsafe { std::slice::from_raw_parts_mut(pointer, length) }),
    }
}

#[inline]
pub unsafe fn place<'a, T>(pointer: *mut T, name: &str) -> Result<&'a mut T, String> {
    unsafe { pointer.as_mut() }.ok_or_else(|| null(name))
}

/// Strings should be UTF-8, but Windows hosts pass their code page too.
pub unsafe fn string(pointer: *const c_char) -> Option<String> {
    let bytes = (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }.to_bytes())?;
    Some(from_utf_8_or_windows(bytes.to_vec()))
}
