//! Getting and setting variables.

use std::ffi::CString;

use libc::size_t;

use super::handle::{Handle, call};
use super::types::*;
use crate::boundary::pointers::{array, array_mut, null, string};
use crate::fmi::calls;
use crate::model::{Type, Value};

#[inline(always)]
unsafe fn get<T>(
    c: fmi2Component,
    function: &str,
    (vr, nvr, value): (*const fmi2ValueReference, size_t, *mut T),
    mut one: impl FnMut(&mut Handle, u32) -> Result<T, String>,
) -> fmi2Status {
    unsafe {
        call(c, function, calls::ALWAYS, |fmu| {
            for (&reference, value) in array(vr, nvr, "vr")?.iter().zip(array_mut(value, nvr, "value")?) {
                *value = one(fmu, reference)?;
            }
            Ok(())
        })
    }
}

#[inline(always)]
unsafe fn set<T: Copy>(
    c: fmi2Component,
    function: &str,
    (vr, nvr, value): (*const fmi2ValueReference, size_t, *const T),
    one: impl Fn(&mut Handle, u32, T) -> Result<(), String>,
) -> fmi2Status {
    unsafe {
        call(c, function, calls::SETTING, |fmu| {
            let mut pairs = array(vr, nvr, "vr")?.iter().zip(array(value, nvr, "value")?);
            pairs.try_for_each(|(&reference, &value)| one(fmu, reference, value))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2GetReal(
    c: fmi2Component,
    vr: *const fmi2ValueReference,
    nvr: size_t,
    value: *mut fmi2Real,
) -> fmi2Status {
    // Many hosts get and set one value at a time.
    if nvr == 1
        && let Some(fmu) = unsafe { c.cast::<Handle>().as_ref() }
        && let Some(number) = unsafe { vr.as_ref() }.and_then(|&reference| fmu.component.get_by_shortcut(reference))
        && let Some(value) = unsafe { value.as_mut() }
    {
        *value = number;
        return fmi2OK;
    }
    unsafe { get_reals(c, vr, nvr, value) }
}

/// With the caller's signature, so that the caller needs no stack frame.
#[inline(never)]
unsafe extern "C" fn get_reals(
    c: fmi2Component,
    vr: *const fmi2ValueReference,
    nvr: size_t,
    value: *mut fmi2Real,
) -> fmi2Status {
    let one = |fmu: &mut Handle, reference| match fmu.component.get_by_shortcut(reference) {
        Some(number) => Ok(number),
        None => fmu.component.get_number(reference, Type::Real),
    };
    unsafe { get(c, "fmi2GetReal", (vr, nvr, value), one) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2GetInteger(
    c: fmi2Component,
    vr: *const fmi2ValueReference,
    nvr: size_t,
    value: *mut fmi2Integer,
) -> fmi2Status {
    let one = |fmu: &mut Handle, reference| Ok(fmu.component.get_number(reference, Type::Integer)? as fmi2Integer);
    unsafe { get(c, "fmi2GetInteger", (vr, nvr, value), one) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2GetBoolean(
    c: fmi2Component,
    vr: *const fmi2ValueReference,
    nvr: size_t,
    value: *mut fmi2Boolean,
) -> fmi2Status {
    let one = |fmu: &mut Handle, reference| Ok(fmu.component.get_number(reference, Type::Boolean)? as fmi2Boolean);
    unsafe { get(c, "fmi2GetBoolean", (vr, nvr, value), one) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2GetString(
    c: fmi2Component,
    vr: *const fmi2ValueReference,
    nvr: size_t,
    value: *mut fmi2String,
) -> fmi2Status {
    let mut first = true;
    let one = |fmu: &mut Handle, reference| {
        if std::mem::take(&mut first) {
            fmu.strings.clear();
        }
        fmu.strings.push(CString::new(fmu.component.get_text(reference)?).unwrap_or_default());
        Ok(fmu.strings[fmu.strings.len() - 1].as_ptr())
    };
    unsafe { get(c, "fmi2GetString", (vr, nvr, value), one) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2SetReal(
    c: fmi2Component,
    vr: *const fmi2ValueReference,
    nvr: size_t,
    value: *const fmi2Real,
) -> fmi2Status {
    if nvr == 1
        && let (Some(fmu), Some(&reference), Some(&value)) =
            unsafe { (c.cast::<Handle>().as_mut(), vr.as_ref(), value.as_ref()) }
        && fmu.component.set_by_shortcut(reference, value)
    {
        return fmi2OK;
    }
    unsafe { set_reals(c, vr, nvr, value) }
}

#[inline(never)]
unsafe extern "C" fn set_reals(
    c: fmi2Component,
    vr: *const fmi2ValueReference,
    nvr: size_t,
    value: *const fmi2Real,
) -> fmi2Status {
    let one = |fmu: &mut Handle, reference, value| match fmu.component.set_by_shortcut(reference, value) {
        true => Ok(()),
        false => fmu.component.set_number(reference, Type::Real, value),
    };
    unsafe { set(c, "fmi2SetReal", (vr, nvr, value), one) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2SetInteger(
    c: fmi2Component,
    vr: *const fmi2ValueReference,
    nvr: size_t,
    value: *const fmi2Integer,
) -> fmi2Status {
    let one = |fmu: &mut Handle, reference, value| fmu.component.set_number(reference, Type::Integer, f64::from(value));
    unsafe { set(c, "fmi2SetInteger", (vr, nvr, value), one) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2SetBoolean(
    c: fmi2Component,
    vr: *const fmi2ValueReference,
    nvr: size_t,
    value: *const fmi2Boolean,
) -> fmi2Status {
    let one = |fmu: &mut Handle, reference, value| fmu.component.set_number(reference, Type::Boolean, f64::from(value));
    unsafe { set(c, "fmi2SetBoolean", (vr, nvr, value), one) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2SetString(
    c: fmi2Component,
    vr: *const fmi2ValueReference,
    nvr: size_t,
    value: *const fmi2String,
) -> fmi2Status {
    let one = |fmu: &mut Handle, reference, value| {
        let text = unsafe { string(value) }.ok_or_else(|| null(&format!("value of value reference {reference}")))?;
        fmu.component.set(reference, Type::String, Value::Text(text))
    };
    unsafe { set(c, "fmi2SetString", (vr, nvr, value), one) }
}
