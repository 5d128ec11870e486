//! The file that this library was loaded from, for hosts that name no resources folder.

use std::ffi::c_void;
use std::path::PathBuf;

/// Any address inside the library.
static ANCHOR: u8 = 0;

#[cfg(unix)]
pub fn library_path() -> Option<PathBuf> {
    use std::ffi::{CStr, OsStr};
    use std::os::unix::ffi::OsStrExt;

    let mut info: libc::Dl_info = unsafe { std::mem::zeroed() };
    let found =
        unsafe { libc::dladdr((&raw const ANCHOR).cast::<c_void>(), &mut info) } != 0 && !info.dli_fname.is_null();
    std::path::absolute(OsStr::from_bytes(found.then(|| unsafe { CStr::from_ptr(info.dli_fname) })?.to_bytes())).ok()
}

/// cbindgen:ignore
#[cfg(windows)]
pub fn library_path() -> Option<PathBuf> {
    use std::ffi::OsString;
    use std::os::windows::ffi::OsStringExt;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetModuleHandleExW(flags: u32, address: *const c_void, module: *mut *mut c_void) -> i32;
        fn GetModuleFileNameW(module: *mut c_void, name: *mut u16, size: u32) -> u32;
    }
    const FROM_ADDRESS_WITHOUT_REFERENCE: u32 = 4 | 2;

    let (mut module, mut name) = (std::ptr::null_mut(), vec![0; 32_768]);
    if unsafe { GetModuleHandleExW(FROM_ADDRESS_WITHOUT_REFERENCE, (&raw const ANCHOR).cast(), &mut module) } == 0 {
        return None;
    }
    let length = unsafe { GetModuleFileNameW(module, name.as_mut_ptr(), name.len() as u32) };
    (length > 0).then(|| OsString::from_wide(&name[..length as usize]).into())
}
